"""`dix diff`."""

import argparse
from collections.abc import Iterator

from workbench.checks.changes.comparison import Changed, Lemma, by_lemma, compare, finished
from workbench.cli.output import progress, warn, write_all
from workbench.dix.document import Document
from workbench.dix.source_file import SourceFile
from workbench.formats.pair_list import MARKS
from workbench.live.engine import Engine

LIMIT = 200_000


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--limit",
        type=int,
        default=LIMIT,
        metavar="N",
        help=f"list at most N pairs gained and N lost (default: {LIMIT})",
    )
    parser.add_argument("old")
    parser.add_argument("new")


def run(arguments: argparse.Namespace) -> int:
    if arguments.limit < 1:
        arguments.usage_error("--limit must be 1 or more")
    old_text, text = SourceFile(arguments.old).read(), SourceFile(arguments.new).read()
    with progress("Comparing"):
        engine = Engine(Document(text))
        found = compare(engine, arguments.new, old_text, arguments.old, arguments.limit)
        groups = finished(by_lemma(found, engine.document))
    write_all(_lines(groups))
    for verb, surplus in (("gained", found.gained), ("lost", found.lost)):
        if surplus.exact:
            continue
        if len(surplus.pairs) == arguments.limit:
            cause = "raise --limit to list more"
        elif surplus.endless:
            cause = "a loop gives endlessly many, and only some of its shortest are listed"
        else:
            cause = "the search stopped early; a higher --limit lets it go further, except in loops"
        warn(f"dix diff: at least {len(surplus.pairs):,} pairs {verb}; {cause}")
    return 0


def _lines(groups: dict[Lemma, list[Changed]]) -> Iterator[str]:
    for lemma in sorted(groups):
        yield "".join(
            f"{'+' if gained else '-'}{form}{MARKS[restriction]}{analysis}\n"
            for analysis, gained, form, restriction in sorted(groups[lemma])
        )
