"""`dix propose`."""

import argparse
from collections import deque

from workbench.cli.common import (
    open_document,
    open_engine,
)
from workbench.cli.output import json_line, progress, warn, write_all
from workbench.effort import heavy_work
from workbench.formats.sentence_pairs import read_pairs
from workbench.translation.alignment import MAX_WORDS
from workbench.translation.proposals.entered import Entered, key_of
from workbench.translation.proposals.proposal import Proposal
from workbench.translation.proposals.proposing import propose


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("left", help="the dictionary of the left language")
    parser.add_argument("right", help="the dictionary of the right language")
    parser.add_argument("left_text", help="sentences in the left language, one a line; or a TSV or TMX")
    parser.add_argument("right_text", nargs="?", help="their translations, line for line")
    parser.add_argument("--bilingual", metavar="FILE", help="leave out the pairs that this dictionary has")
    parser.add_argument("--json", action="store_true", help="print one JSON object a line")


def run(arguments: argparse.Namespace) -> int:
    pairs = read_pairs(arguments.left_text, arguments.right_text)
    with heavy_work(), progress("Aligning"):
        entered = Entered(open_document(arguments.bilingual)) if arguments.bilingual else None
        found = propose(open_engine(arguments.left), open_engine(arguments.right), pairs)
        proposals = found["proposals"]
        if entered:
            deque(entered.catch_up(), maxlen=0)
            proposals = [each for each in proposals if key_of(each["left"], each["right"]) not in entered]
    if found["too_long"]:
        note = f"pairs left out for having over {MAX_WORDS} words on a side: {found['too_long']:,}"
        warn(f"{arguments.left_text}: {note}; put each sentence on a line of its own")
    if not found["proposals"]:
        advice = "check that the texts are in the order of the dictionaries"
        warn(f"{arguments.left_text}: no two known words were aligned; {advice}")
    write_all(map(json_line if arguments.json else _for_people, proposals))
    return 0


def _for_people(proposal: Proposal) -> str:
    example = proposal["examples"][0]
    return (
        f"{proposal['score']:.2f}  {proposal['left']} : {proposal['right']}  ({proposal['count']:,}×)\n"
        f"      {_marked(example['left'], *example['left_span'])}\n"
        f"      {_marked(example['right'], *example['right_span'])}\n"
    )


def _marked(sentence: str, start: int, end: int) -> str:
    return f"{sentence[:start]}[{sentence[start:end]}]{sentence[end:]}"
