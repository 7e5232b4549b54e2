"""`dix coverage`."""

import argparse
import json
import sys
from collections.abc import Iterator
from itertools import islice

from workbench.cli.common import open_document, progress, write_all
from workbench.corpus.census import Census, letters_of
from workbench.corpus.phrases import Plan
from workbench.corpus.tally import SHELF, Tally
from workbench.corpus.texts import Texts
from workbench.effort import heavy_work
from workbench.errors import DixError
from workbench.live.engine import Engine

_LISTED = 20
_WIDTH = 50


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
        if problems := engine.compiler("lr").problems():
            raise DixError.listing(arguments.dictionary, problems)
        with progress("Reading".ljust(_WIDTH)):
            census.read(texts, Plan(engine.document.text, own_language=arguments.own_language), _show)
        with progress("Counting"):
            tally, phrases = Tally(engine), iter(census.phrases())
            while some := list(islice(phrases, SHELF)):
                tally.add((phrase.text, phrase.own) for phrase in some)
            tally.catch_up()
    sys.stderr.writelines(f"{note}\n" for note in texts.notes)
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
        write_all([json.dumps(report, ensure_ascii=False) + "\n"], None)
    else:
        write_all(["\n".join(_report(tally, census, unknown)) + "\n"], None)
    return 0


def _show(share: float, activity: str) -> None:
    if sys.stderr.isatty():
        print(f"\r{share:4.0%} {activity}".ljust(_WIDTH), end="", file=sys.stderr, flush=True)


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
