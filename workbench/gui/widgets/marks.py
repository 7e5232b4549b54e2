"""The narrow first column that marks an entry or row as faulty, one-way or disabled."""

from collections.abc import Iterable

from workbench.dix import attributes
from workbench.dix.pieces import Piece
from workbench.errors import Problem
from workbench.gui.session import Session
from workbench.gui.styled_text import Run
from workbench.gui.widgets.columns import Column
from workbench.messages import tr

_MARKS = {"LR": "→", "RL": "←", "off": "⊘"}
_SEVERITIES = {"error": Run("●", "error"), "warning": Run("▲", "warning"), "hint": Run("○", "muted")}


def severity_mark(severity: str) -> Run:
    return _SEVERITIES.get(severity, Run(""))


def gravest_mark(problems: Iterable[Problem]) -> Run:
    severities = {problem.severity for problem in problems}
    return next((mark for severity, mark in _SEVERITIES.items() if severity in severities), Run(""))


def mark_column(session: Session) -> Column[Piece]:
    def mark(piece: Piece) -> list[Run]:
        if piece in session.faulty:
            return [gravest_mark(session.faulty[piece])]
        return [Run(_MARKS.get(attributes.use_of(piece.entry), ""), "muted")]

    def explained(piece: Piece) -> str:
        problems = [problem.message for problem in session.faulty.get(piece, [])]
        return "\n".join(problems) or tr(
            "Used for: {use}", use=attributes.USES[attributes.use_of(piece.entry)]
        )

    return Column("", mark, 0, explained)
