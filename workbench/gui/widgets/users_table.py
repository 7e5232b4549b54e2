"""The entries and rows that use a paradigm or a tag, each a link to its place."""

from collections.abc import Iterable

from workbench.dix.pieces import Piece
from workbench.gui.session import Session
from workbench.gui.styled_text import ARROW, Run, side_runs
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table
from workbench.messages import tr


def user_runs(session: Session, piece: Piece) -> list[Run]:
    if piece in session.catalogue.listings or not piece.container:
        return [Run(piece.entry.title or tr("(no lemma)"), "accent")]
    return [Run(tr("a row of") + " ", "muted"), Run(piece.container.name, "accent")]


class UsersTable(Table[Piece]):
    def __init__(self, session: Session, name: str) -> None:
        self._session = session
        super().__init__(
            name,
            tr("Used by"),
            [
                Column[Piece](tr("Used by"), lambda piece: user_runs(session, piece), 10),
                Column[Piece](tr("Which gives"), self._example, 16),
            ],
        )
        self.empty_text = tr("Nothing uses it.")
        self.chosen.connect(session.reveal)

    def show_users(self, users: Iterable[Piece]) -> None:
        """Paradigms first."""
        self.fill(sorted(users, key=self._session.catalogue.listings.__contains__))

    def _example(self, piece: Piece) -> list[Run]:
        left, right = self._session.forms.spelt(piece.entry)
        return [*side_runs(left or "∅"), Run(f" {ARROW} ", "muted"), *side_runs(right)]
