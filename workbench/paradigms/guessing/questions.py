"""The one question that best tells candidates apart: "luces or luzes?".

A question is about a cell of `Table.cells`. The best is the one whose answer is hardest to foresee,
and so tells most.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from math import log2
from typing import NamedTuple

from workbench.effort import Checkpoint
from workbench.paradigms.guessing.candidates import Candidate, shared_out

_CONSIDERED = 12
MAX_ANSWERS = 4
_WORTH_OFFERING = 0.01
_TAG_COST = 0.02
"""In bits: of two cells that tell about as much, people know the plainer one better."""


class Question(NamedTuple):
    cell: str
    """Its tags; "" asks which tags all the word's forms have."""
    answers: list[str]
    """Forms, or those tags, the likeliest first. "" is the answer that there is no such form."""


def _answer(candidate: Candidate, cell: str) -> str:
    found = candidate.frame.table.cells.get(cell, "")
    return candidate.spelt(found) if cell and found else found


def narrowed(
    candidates: Sequence[Candidate], answers: Mapping[str, str], checkpoint: Checkpoint = lambda: None
) -> list[Candidate]:
    """Those that agree with the answers, which are given by cell."""
    kept = []
    for candidate in candidates:
        checkpoint()
        if all(_answer(candidate, cell) == answer for cell, answer in answers.items()):
            kept.append(candidate)
    return shared_out(kept)


def best_question(candidates: Sequence[Candidate], checkpoint: Checkpoint = lambda: None) -> Question | None:
    """None if one candidate is all but certain, or no cell separates them."""
    likely = [each for each in candidates[:_CONSIDERED] if each.score >= _WORTH_OFFERING / 10]
    total = sum(candidate.score for candidate in likely)
    shares = defaultdict[str, defaultdict[str, float]](lambda: defaultdict(float))
    for candidate in likely:
        checkpoint()
        for cell in candidate.frame.table.cells:
            shares[cell][_answer(candidate, cell)] += candidate.score / total
    best, most = None, (False, 0.0)
    for cell, by_answer in shares.items():
        by_answer[""] += 1 - sum(by_answer.values())
        offered = [pair for pair in Counter(by_answer).most_common(MAX_ANSWERS) if pair[1] >= _WORTH_OFFERING]
        answers = [answer for answer, _ in offered]
        bits = -sum(share * log2(share) for _, share in offered) / (1 + _TAG_COST * cell.count(" "))
        # Whether a form exists at all is harder to say than which of two is right.
        worth = (len(answers) > 1, bits / 2 if "" in answers[:2] else bits)
        if worth[0] and worth > most:
            best, most = Question(cell, sorted(answers, key=lambda answer: not answer)), worth
    return best
