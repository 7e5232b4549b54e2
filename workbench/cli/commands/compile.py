"""`dix compile`."""

import argparse
import os

from workbench.cli.output import progress, size_lines, write_lines
from workbench.cli.variants import add_variant_flags
from workbench.compiler import one_off
from workbench.compiler.options import Options
from workbench.dix.encoding import decode
from workbench.dix.source_file import SourceFile
from workbench.files import read_whole, write_whole
from workbench.formats.att_reader import is_att, read_att
from workbench.formats.binary_writer import encode

_JOB_SIZE = 50_000


def configure(parser: argparse.ArgumentParser) -> None:
    add_variant_flags(parser)
    for short, long, meaning in (
        ("-d", "--debug", "start each entry's output with its line number"),
        ("-H", "--hfst", "AT&T text is HFST's, in which ε is a letter"),
        ("-S", "--no-split", "do not split AT&T text into words and punctuation"),
        ("-j", "--jobs", f"start a new section every {_JOB_SIZE:,} entries, as lt-comp does"),
        ("-V", "--verbose", "accepted for lt-comp's sake; it changes nothing"),
    ):
        parser.add_argument(short, long, action="store_true", help=meaning)
    parser.add_argument(
        "direction",
        choices=["lr", "rl", "u"],
        help="lr makes an analyser, rl a generator, u a transducer for lt-restrict",
    )
    parser.add_argument("dictionary", help="a .dix or .metadix file, or AT&T text")
    parser.add_argument("output")
    parser.add_argument("acx", nargs="?", help="equivalent characters, for an analyser")


def run(arguments: argparse.Namespace) -> int:
    options, file = _options(arguments), SourceFile(arguments.dictionary)
    content = read_whole(arguments.dictionary)
    file.refuse_as_output(arguments.output)
    with progress("Compiling"):
        if is_att(content):
            swap, split = options.direction == "rl", not arguments.no_split
            binary, sizes = encode(read_att(content, file.name, swap=swap, hfst=arguments.hfst, split=split))
        else:
            binary, sizes = encode(one_off.compiled(decode(content, file.name)[0], options, file.name))
    write_whole(arguments.output, binary)
    write_lines(size_lines(sizes))
    return 0


def _options(arguments: argparse.Namespace) -> Options:
    if {"lr": arguments.var_left, "rl": arguments.var_right}.get(arguments.direction):
        arguments.usage_error("-l goes with rl, and -r with lr")
    jobs = arguments.jobs or not os.environ.get("LT_JOBS", "no").startswith("n")
    size = os.environ.get("LT_MAX_SECTION_ENTRIES", str(_JOB_SIZE * jobs))
    if not size.isdecimal():
        arguments.usage_error("LT_MAX_SECTION_ENTRIES must be a whole number")
    options = Options(
        "rl" if arguments.direction == "rl" else "lr",
        arguments.var,
        arguments.alt,
        arguments.var_left,
        arguments.var_right,
        boundaries=arguments.keep_boundaries,
        unrestricted=arguments.direction == "u",
        line_numbers=arguments.debug,
        section_size=int(size),
    )
    if arguments.acx and arguments.direction == "lr":
        from workbench.formats.acx import read_acx

        options = options._replace(equivalents=read_acx(arguments.acx))
    return options
