"""The worker's answer to the window's standing question: what is there to warn of?"""

from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any, TypedDict

from workbench.checks.findings.checker import Checker
from workbench.checks.findings.finding import KINDS, SEVERITIES
from workbench.checks.findings.silencing import Silence, silences
from workbench.dix.catalogue import folded
from workbench.errors import Fix, Problem
from workbench.live.engine import Engine
from workbench.messages import plural, tr

MAX_OF_A_KIND = 500
SILENCED = "silenced"
"""The code and severity under which the silencing comments are listed."""


class Answer(TypedDict):
    problems: list[Any]
    """The first ones of each kind, each the fields of a `Problem`."""
    counts: dict[str, int]
    """By code."""
    filter: str
    matches: list[Any]
    """As `problems`, but of those that the filter lets through. Empty if there is no filter."""
    match_counts: dict[str, int]


def question(filter_text: str = "") -> str:
    """Never empty, since that would switch the topic off."""
    return f"?{filter_text}"


def matching(problems: Iterable[Problem], filter_text: str) -> list[Problem]:
    """Those with every word of the filter, whatever its case and accents."""
    words = folded(filter_text).split()
    return [problem for problem in problems if _has_all(problem, words)]


def _has_all(problem: Problem, words: list[str]) -> bool:
    title = KINDS[problem.code].title if problem.code in KINDS else ""
    severity = f"{problem.severity} {SEVERITIES.get(problem.severity, '')}"
    text = folded(f"{problem.message} {problem.where} {problem.code} {severity} {title}")
    return all(word in text for word in words)


class FindingsTopic:
    def __init__(self, engine: Engine) -> None:
        self._document = engine.document
        self._checker = Checker(engine)

    def answer(self, text: str, checkpoint: Callable[[], None]) -> Answer:
        report = self._checker.report(checkpoint)
        problems = [*report.problems, *self._silences(report.silenced)]
        filter_text, matches = text[1:], []
        for start in range(0, len(problems) if filter_text else 0, MAX_OF_A_KIND):
            checkpoint()
            matches += matching(problems[start : start + MAX_OF_A_KIND], filter_text)
        (first, counts), (first_matches, match_counts) = (
            _first_of_each_kind(problems),
            _first_of_each_kind(matches),
        )
        return Answer(
            problems=first,
            counts=counts,
            filter=filter_text,
            matches=first_matches,
            match_counts=match_counts,
        )

    def _silences(self, hidden: Counter[Silence]) -> Iterable[Problem]:
        pieces = self._document.pieces
        for piece, silence in silences(self._document):
            title = KINDS[silence.code].title if silence.code in KINDS else silence.code
            if count := hidden[silence]:
                message = plural(count, "{kind}: hides {n} finding", "{kind}: hides {n} findings", kind=title)
            else:
                message = tr("{kind}: hides nothing now", kind=title)
            offset, fix = pieces.offset_of(piece), Fix(tr("Unsilence"), "remove")
            where = silence.subject or tr("everywhere")
            yield Problem(pieces.line_at(offset), SILENCED, message, where, offset, SILENCED, (fix,))


def _first_of_each_kind(problems: Iterable[Problem]) -> tuple[list[Problem], dict[str, int]]:
    first, counts = [], Counter[str]()
    for problem in problems:
        counts[problem.code] += 1
        if counts[problem.code] <= MAX_OF_A_KIND:
            first.append(problem)
    return first, dict(counts)
