"""`dix trim`."""

import argparse
import sys

from workbench.automata.trimming import trimmed
from workbench.cli.common import open_network
from workbench.cli.output import progress, size_lines, warn, write_all, write_lines
from workbench.errors import DixError
from workbench.files import refuse_overwriting, write_whole
from workbench.formats.binary_writer import encode


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-s",
        "--match-section",
        action="append",
        default=[],
        metavar="ID@TYPE",
        help="trim this section only against the bilingual section of the same name; may be repeated",
    )
    parser.add_argument("analyser", help="a .bin file, or a dictionary to compile left to right")
    parser.add_argument("bilingual", nargs="?", help="likewise (default: standard input)")
    parser.add_argument("output", nargs="?", help="the .bin file to write (default: standard output)")


def run(arguments: argparse.Namespace) -> int:
    output = arguments.output if arguments.output != "-" else None
    if not output and sys.stdout.isatty():
        arguments.usage_error("name the file to write")
    refuse_overwriting(output, arguments.analyser, arguments.bilingual)
    with progress("Trimming"):
        analyser, bilingual = open_network(arguments.analyser), open_network(arguments.bilingual)
        result = trimmed(analyser, bilingual, arguments.match_section)
        content, sizes = encode(result)
    if not sizes:
        raise DixError(
            f"{arguments.analyser}: {arguments.bilingual or '<stdin>'} translates none of its analyses; "
            "check that the bilingual dictionary reads this language"
        )
    for name in arguments.match_section:
        if name not in analyser.sections or name not in bilingual.sections:
            warn(f"Warning: section {name} is not in both transducers")
    for name in analyser.sections:
        if name not in result.sections:
            warn(f"Warning: section {name} is empty after trimming, and is left out")
    if output:
        write_whole(output, content)
        write_lines(size_lines(sizes))
    else:
        write_all([content])
        warn(*size_lines(sizes))
    return 0
