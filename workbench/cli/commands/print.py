"""`dix print`."""

import argparse

from workbench.cli.common import open_network
from workbench.cli.output import progress, write_all
from workbench.files import refuse_overwriting
from workbench.formats.att_writer import alphabet_listing, section_listings


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-a", "--alpha", action="store_true", help="list the alphabet and the tags instead")
    parser.add_argument("-H", "--hfst", action="store_true", help="write ε, space and tab as HFST does")
    parser.add_argument("transducer", nargs="?", help="a .bin file or a dictionary (default: standard input)")
    parser.add_argument("output", nargs="?", help="(default: standard output)")


def run(arguments: argparse.Namespace) -> int:
    refuse_overwriting(arguments.output, arguments.transducer)
    with progress("Reading"):
        network = open_network(arguments.transducer)
    if arguments.alpha:
        write_all([alphabet_listing(network)], arguments.output)
    else:
        write_all(section_listings(network, "hfst" if arguments.hfst else "lttoolbox"), arguments.output)
    return 0
