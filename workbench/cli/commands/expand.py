"""`dix expand`."""

import argparse

from workbench.cli.output import warn, write_all
from workbench.cli.variants import add_variant_flags
from workbench.dix.document import Document
from workbench.dix.source_file import SourceFile
from workbench.formats.form_lists.writing import FORMATS, Export
from workbench.formats.pair_list import pair_list


def configure(parser: argparse.ArgumentParser) -> None:
    add_variant_flags(parser)
    parser.add_argument("--format", choices=FORMATS, default="pairs", help="(default: pairs)")
    parser.add_argument("dictionary")
    parser.add_argument("output", nargs="?", help="(default: standard output)")


def run(arguments: argparse.Namespace) -> int:
    file = SourceFile(arguments.dictionary)
    if arguments.output:
        file.refuse_as_output(arguments.output)
    chosen = {"v": arguments.var, "alt": arguments.alt, "vl": arguments.var_left, "vr": arguments.var_right}
    document = Document(file.read())
    if arguments.format == "pairs":
        write_all(pair_list(document, file.name, chosen, arguments.keep_boundaries), arguments.output)
        return 0
    export = Export(document, file.name, arguments.format, chosen)
    write_all(export.chunks(for_file=arguments.output not in (None, "-")), arguments.output)
    for note in export.notes():
        warn(f"{file.name}: {note}")
    return 0
