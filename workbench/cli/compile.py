"""`dix compile`."""

import argparse

from workbench.cli.common import add_variants, progress, write_all
from workbench.compiler.compiler import Compiler
from workbench.compiler.options import Options
from workbench.dix.document import Document
from workbench.dix.source_file import SourceFile
from workbench.files import write_whole
from workbench.formats.binary_writer import encode


def configure(parser: argparse.ArgumentParser) -> None:
    add_variants(parser)
    parser.add_argument("direction", choices=["lr", "rl"], help="lr makes an analyser, rl a generator")
    parser.add_argument("dictionary")
    parser.add_argument("output")
    parser.add_argument("acx", nargs="?", help="equivalent characters, for an analyser")


def run(arguments: argparse.Namespace) -> int:
    if arguments.var_left if arguments.direction == "lr" else arguments.var_right:
        arguments.usage_error("-l goes with rl, and -r with lr")
    options = Options(
        arguments.direction, arguments.var, arguments.alt, arguments.var_left, arguments.var_right
    )
    if arguments.acx and arguments.direction == "lr":
        from workbench.formats.acx import read_acx

        options = options._replace(equivalents=read_acx(arguments.acx))
    file = SourceFile(arguments.dictionary)
    file.refuse_as_output(arguments.output)
    with progress("Compiling"):
        content, sizes = encode(Compiler(Document(file.read()), options).compiled(file.name))
    write_whole(arguments.output, content)
    write_all((f"{name} {states} {arcs}\n" for name, states, arcs in sizes), None)
    return 0
