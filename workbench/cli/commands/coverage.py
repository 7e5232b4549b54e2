"""`dix coverage`."""

import argparse
from collections.abc import Iterator
from itertools import islice

from workbench.cli.common import (
    open_document,
    refuse_errors,
)
from workbench.cli.output import json_line, progress, warn, write_all, write_lines
from workbench.corpus.census import Census, letters_of
from workbench.corpus.phrases import Plan
from workbench.corpus.tally import SHELF, Tally
from workbench.corpus.texts import Texts
from workbench.effort import heavy_work
from workbench.live.engine import Engine

_LISTED = 20


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("dictionary")
    parser.add_argument(
        "texts",
        nargs="+",
        metavar="text",
        help="a file or folder: plain or CoNLL-U; may be gzip, bzip2 or xz",
    )
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    parser.add_argument(
        "--top", type=int, metavar="N", help=f"list N unknown words (default: {_LISTED}; with --json, all)"
    )
    parser.add_argument("--own-language", action="store_true", help="leave out sentences in other languages")
    parser.add_argument("--encoding", default="", help="that of the texts, if it is not detected")


def run(arguments: argparse.Namespace) -> int:
    if arguments.top is not None and arguments.top < 0:
        arguments.usage_error("--top takes a number of words, 0 or more")
    census = Census()
    with heavy_work():
        engine = Engine(open_document(arguments.dictionary))
        texts = Texts(arguments.texts, letters_of(engine.document), arguments.encoding)
        refuse_errors(arguments.dictionary, engine.compiler("lr"))
        with progress("Reading") as show:
            census.read(texts, Plan(engine.document.text, own_language=arguments.own_language), show)
        with progress("Counting"):
            tally, phrases = Tally(engine), iter(census.phrases())
            while some := list(islice(phrases, SHELF)):
                tally.add((phrase.text, phrase.own) for phrase in some)
            tally.catch_up()
    warn(*texts.notes)
    most = arguments.top if arguments.top is not None or arguments.json else _LISTED
    unknown = sorted(tally.unknown.items(), key=lambda item: (-item[1], item[0]))[:most]
    if arguments.json:
        report = {
            "tokens": tally.tokens,
            "known": tally.known,
            "ambiguous": tally.ambiguous,
            "readings": tally.readings,
            "set_aside": census.foreign,
            "unknown": unknown,
        }
        write_all([json_line(report)])
    else:
        write_lines(_report(tally, census, unknown))
    return 0


def _report(tally: Tally, census: Census, unknown: list[tuple[str, int]]) -> Iterator[str]:
    tokens, known, width = tally.tokens or 1, tally.known or 1, len(f"{tally.tokens:,}")
    yield f"Tokens     {tally.tokens:{width},}"
    yield f"Known      {tally.known:{width},}  {tally.known / tokens:.2%}"
    yield f"Ambiguous  {tally.ambiguous:{width},}  {tally.readings / known:.2f} readings for each known token"
    yield f"Unknown    {tally.tokens - tally.known:{width},}  {len(tally.unknown):,} different"
    if census.foreign:
        yield f"Set aside  {census.foreign:{width},}  of {census.sentences:,} sentences, as foreign"
    if unknown:
        yield "\n    Count  Coverage if added  Word"
    reached = tally.known
    for word, times in unknown:
        reached += times
        yield f"{times:9,}  {reached / tokens:17.2%}  {word}"
