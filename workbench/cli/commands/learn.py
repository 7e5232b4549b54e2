"""`dix learn`."""

import argparse
import json
from collections.abc import Iterator
from statistics import fmean, stdev
from typing import Any

from workbench.cli.output import progress, write_lines
from workbench.files import refuse_overwriting
from workbench.formats.sentence_pairs import read_pairs
from workbench.translation.alignment import MAX_WORDS
from workbench.translation.stochastic.learning import ORDER, TEST_SHARE, learn, score, split_scores
from workbench.translation.stochastic.model import MAX_ORDER, refuse_replacing
from workbench.translation.stochastic.unknown_words import WAYS

MAX_SPLITS = 100
_LISTED = 20


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("source", help="sentences, one to a line; or a TSV or TMX with their translations")
    add("target", nargs="?", help="their translations, line for line")
    add("model", help="the file to write")
    add(
        "--order",
        type=int,
        choices=range(1, MAX_ORDER + 1),
        default=ORDER,
        metavar="K",
        help=f"how many symbols the model sees at once, from 1 to {MAX_ORDER} (default {ORDER})",
    )
    add("--unknown", choices=WAYS, help="the way with unknown words (default: the best on held-out pairs)")
    add("--test", nargs="+", metavar="FILE", help="report BLEU on these pairs: two files, a TSV or a TMX")
    add("--splits", type=int, default=0, metavar="N", help="report BLEU on N random splits of the pairs")
    add("--seed", type=int, default=0, metavar="S", help="for the splits (default 0)")
    add("--json", action="store_true", help="write the report as JSON")


def run(arguments: argparse.Namespace) -> int:
    tests, order, unknown = arguments.test or [], arguments.order, arguments.unknown or ""
    if len(tests) > 2:
        arguments.usage_error("--test takes two files, or one TSV or TMX")
    if not 0 <= arguments.splits <= MAX_SPLITS:
        arguments.usage_error(f"--splits takes a number up to {MAX_SPLITS}")
    refuse_overwriting(arguments.model, arguments.source, arguments.target, *tests)
    pairs = read_pairs(arguments.source, arguments.target)
    test_pairs = read_pairs(*tests) if tests else []
    refuse_replacing(arguments.model)
    with progress("Learning"):
        model, left_out, scores = learn(pairs, order, unknown)
        model.save(arguments.model)
    with progress("Testing"):
        report = {
            "pairs": len(pairs) - len(left_out),
            "left_out": [place + 1 for place in left_out],
            "order": order,
            "unknown": model.unknown,
            "held_out": scores,
            "bleu": score(model, test_pairs) if tests else None,
            "splits": list(split_scores(pairs, arguments.splits, arguments.seed, order, unknown))
            if arguments.splits
            else [],
        }
    lines = [json.dumps(report)] if arguments.json else _in_words(report, chosen=not unknown)
    write_lines(lines)
    return 0


def _in_words(report: dict[str, Any], chosen: bool) -> Iterator[str]:
    yield f"Sentence pairs learnt from: {report['pairs']:,}, at order {report['order']}"
    if left_out := report["left_out"]:
        more = f" and {len(left_out) - _LISTED:,} more" if left_out[_LISTED:] else ""
        numbers = ", ".join(map(str, left_out[:_LISTED]))
        yield f"Left out, for a side that is empty or over {MAX_WORDS} words: pair {numbers}{more}"
    yield f"Unknown words are {WAYS[report['unknown']]} (--unknown {report['unknown']})"
    if report["held_out"]:
        scores = ", ".join(f"{way} {bleu:.1f}" for way, bleu in report["held_out"].items())
        yield f"  Chosen by BLEU on held-out pairs with such words: {scores}"
    elif chosen:
        yield "  No held-out pair had such a word to choose a way by"
    if report["bleu"] is not None:
        yield f"BLEU on the test pairs: {report['bleu']:.2f}"
    splits = report["splits"]
    for number, bleu in enumerate(splits, 1):
        yield f"BLEU on split {number}, with {TEST_SHARE:.0%} of the pairs held out: {bleu:.2f}"
    if len(splits) > 1:
        yield f"Mean BLEU: {fmean(splits):.2f}, standard deviation {stdev(splits):.2f}"
