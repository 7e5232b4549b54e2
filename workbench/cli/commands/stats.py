"""`dix stats`."""

import argparse
from collections.abc import Iterator, Sequence

from workbench.cli.common import refuse_errors
from workbench.cli.output import json_line, progress, write_all, write_lines
from workbench.compiler.compiler import Compiler
from workbench.compiler.options import Options
from workbench.dix.document import Document
from workbench.dix.source_file import SourceFile
from workbench.paradigms.statistics.numbers import figure
from workbench.paradigms.statistics.summary import (
    NO_TAG,
    Statistics,
    beyond_the_total,
    forms_in_words,
    methods,
    statistics,
    times_the_minimum,
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("dictionary")
    parser.add_argument("--json", action="store_true", help="print one JSON object")


def run(arguments: argparse.Namespace) -> int:
    file = SourceFile(arguments.dictionary)
    with progress("Counting"):
        compiler = Compiler(Document(file.read()), Options())
        refuse_errors(file.name, compiler)
        counts = statistics(compiler)
    if arguments.json:
        write_all([json_line(counts)])
    else:
        write_lines(_report(counts))
    return 0


def _report(counts: Statistics) -> Iterator[str]:
    left_out, states = counts["entries_left_out"], counts["states"]
    yield from _table(
        [
            ("Entries", figure(counts["entries"]), f"{left_out:,} not in the analyser" if left_out else ""),
            ("Paradigms", figure(counts["paradigms"]), ""),
            ("Lemmas", figure(counts["lemmas"]), ""),
            ("Forms", figure(counts["forms"]), beyond_the_total(counts)),
        ]
    )
    yield ""
    parts = [
        (part["tag"] or NO_TAG, figure(part["lemmas"]), forms_in_words(part), part["description"])
        for part in counts["parts_of_speech"]
    ]
    yield from _table([("Part of speech", "Lemmas", "Forms", ""), *parts])
    yield ""
    sizes = [(name, figure(count), times_the_minimum(count, states), "") for name, count in methods(states)]
    yield from _table([("Method", "States", "Of minimum", ""), *sizes])


def _table(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    """Each row is a name, some numbers and a remark."""
    widths = [max(map(len, column)) for column in zip(*rows)]
    for name, *numbers, remark in rows:
        yield "  ".join([name.ljust(widths[0]), *map(str.rjust, numbers, widths[1:]), remark]).rstrip()
