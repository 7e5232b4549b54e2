"""The narrow first column that marks an entry or row as faulty, one-way or disabled."""

from workbench.dix import attributes
from workbench.dix.pieces import Piece
from workbench.gui.session import Session
from workbench.gui.styled_text import Run
from workbench.gui.widgets.table import Column

_MARKS = {"LR": "→", "RL": "←", "off": "⊘"}


def mark_column(session: Session) -> Column[Piece]:
    def mark(piece: Piece) -> list[Run]:
        if piece in session.faulty:
            return [Run("●", "error")]
        return [Run(_MARKS.get(attributes.use_of(piece.entry), ""), "muted")]

    def explained(piece: Piece) -> str:
        problems = [problem.message for problem in session.faulty.get(piece, [])]
        return "\n".join(problems) or f"Used for: {attributes.USES[attributes.use_of(piece.entry)]}"

    return Column("", mark, 0, explained)
