"""The list of problems, each a link to its place."""

from PySide6.QtWidgets import QTabWidget

from workbench.errors import Problem
from workbench.gui.session import Place, Session
from workbench.gui.styled_text import Run
from workbench.gui.widgets.table import Column, Table


class ProblemsPanel(QTabWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.table = Table[Problem](
            "problems",
            "Problems",
            [
                Column("", lambda _: [Run("●", "error")], 0, lambda _: "Error"),
                Column("Problem", lambda problem: problem.message, 30),
                Column("Where", lambda problem: [Run(problem.where, "accent")], 9),
                Column("Line", lambda problem: f"{problem.line:,}", 8, numeric=True),
            ],
        )
        self.addTab(self.table, "Problems")
        self.table.clicked.connect(lambda: self._go(self.table.current))
        self.table.chosen.connect(self._go)
        session.problems_changed.connect(self._refresh)
        session.answered.connect(self._answered)

    def _answered(self, topic: str) -> None:
        if topic == "report" and not self.table.empty_text:
            self.table.empty_text = "✓ No errors: the dictionary compiles."
            self.table.viewport().update()

    def _refresh(self) -> None:
        count, listed = self._session.problem_count, len(self._session.problems)
        cut = f", {listed:,} listed" if count > listed else ""
        self.setTabText(0, f"Problems ({count:,}{cut})" if count else "Problems")
        self.table.fill(self._session.problems)

    def _go(self, problem: Problem | None) -> None:
        if problem is None or not self._session.ready:
            return
        piece = self._session.document.pieces.at(problem.offset)
        if piece and piece.is_entry and not piece.entry.fault:
            self._session.reveal(piece)
        else:  # only the source can show broken XML
            self._session.go(Place("source", line=problem.line))
