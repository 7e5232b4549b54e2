"""The errors and findings that the worker last sent, tied to their pieces and laid out by kind.

Errors come first and by themselves, so each half keeps the revision that it was found in.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from workbench.checks.findings.finding import KINDS, Kind
from workbench.checks.findings.topic import SILENCED, Answer, matching
from workbench.dix.document import Document
from workbench.dix.pieces import Piece
from workbench.errors import Problem
from workbench.live.report import Report
from workbench.messages import tr

_KINDS = {**KINDS, SILENCED: Kind(SILENCED, tr("Silenced"))}
_FEW = 3


class Placed(NamedTuple):
    problem: Problem
    piece: Piece | None
    """Unlike the offset and the line, it stays right while other parts of the text are edited."""
    revision: int
    under_heading: bool = False


class Heading(NamedTuple):
    code: str
    kind: Kind
    total: int
    members: list[Placed]
    """There may be fewer than `total`."""
    open: bool


class Board:
    def __init__(self) -> None:
        self.errors: list[Placed] = []
        self.findings: list[Placed] = []
        """The first ones of each kind, and the silencing comments."""
        self.checked = False
        """Whether findings have come at all."""
        self._error_count = 0
        self._counts: Mapping[str, int] = {}
        self._filter = ""
        self._matches: list[Placed] = []
        self._match_counts: Mapping[str, int] = {}

    def take_errors(self, document: Document, report: Report) -> None:
        self.errors, self._error_count = _placed(document, report["problems"]), report["problem_count"]

    def take_findings(self, document: Document, answer: Answer) -> None:
        self.checked, self._filter = True, answer["filter"]
        self.findings, self._counts = _placed(document, answer["problems"]), answer["counts"]
        self._matches, self._match_counts = _placed(document, answer["matches"]), answer["match_counts"]

    def totals(self) -> Counter[str]:
        """By severity."""
        totals = Counter({"error": self._error_count})
        for code, count in self._counts.items():
            totals[_KINDS[code].severity] += count
        return totals

    def problems(self) -> Iterator[Placed]:
        """The gravest first."""
        yield from self.errors
        for severity in ("warning", "hint"):
            yield from (each for each in self.findings if each.problem.severity == severity)

    def faulty(self) -> dict[Piece, list[Problem]]:
        """The errors and warnings of each piece."""
        faulty: dict[Piece, list[Problem]] = {}
        for problem, piece, *_ in self.problems():
            if piece and problem.severity != "hint":
                faulty.setdefault(piece, []).append(problem)
        return faulty

    def rows(self, opened: Mapping[str, bool]) -> list[Heading | Placed]:
        """`opened` has the kinds that the user opened or closed. A lone finding needs no heading."""
        wanted = set(matching((each.problem for each in self.errors), self._filter))
        counts = self._match_counts if self._filter else self._counts
        groups = defaultdict(list)
        for each in self.errors:
            if each.problem in wanted:
                groups[each.problem.code].append(each)
        for each in self._matches if self._filter else self.findings:
            groups[each.problem.code].append(each)
        rows: list[Heading | Placed] = []
        for code, kind in _KINDS.items():
            members = groups[code]
            if len(members) > 1 or (members and code == SILENCED):
                few = len(members) <= _FEW and code != SILENCED
                is_open = opened.get(code, few or kind.severity == "error" or bool(self._filter))
                rows.append(Heading(code, kind, counts.get(code, len(members)), members, is_open))
                members = [each._replace(under_heading=True) for each in members if is_open]
            rows += members
        return rows


def _placed(document: Document, sent: Iterable[Any]) -> list[Placed]:
    problems = map(Problem.received, sent)
    return [Placed(problem, document.pieces.at(problem.offset), document.revision) for problem in problems]
