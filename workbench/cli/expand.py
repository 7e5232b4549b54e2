"""`dix expand`."""

import argparse

from workbench.cli.common import add_variants, write_all
from workbench.dix.document import Document
from workbench.dix.source_file import SourceFile
from workbench.formats.pair_list import pair_list


def configure(parser: argparse.ArgumentParser) -> None:
    add_variants(parser)
    parser.add_argument("dictionary")
    parser.add_argument("output", nargs="?", help="(default: standard output)")


def run(arguments: argparse.Namespace) -> int:
    file = SourceFile(arguments.dictionary)
    if arguments.output:
        file.refuse_as_output(arguments.output)
    chosen = {"v": arguments.var, "alt": arguments.alt, "vl": arguments.var_left, "vr": arguments.var_right}
    write_all(pair_list(Document(file.read()), file.name, chosen), arguments.output)
    return 0
