"""A list of new words, each with the paradigm it will get, to look over before adding them."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from workbench.gui.session import Session
from workbench.gui.styled_text import Run
from workbench.gui.widgets import offers
from workbench.gui.widgets.basics import button, column, label, row
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table
from workbench.messages import plural, tr
from workbench.paradigms.guessing.review import Line, Review
from workbench.paradigms.guessing.topic import Offer

_MARKS = {
    "add": Run("✓ " + tr("Add")),
    "unsure": Run("? " + tr("Add, unsure"), "warning"),
    "title": Run("✕ " + tr("Title row"), "muted"),
    "left-out": Run("✕ " + tr("Left out"), "muted"),
    "known": Run("✕ " + tr("Already there"), "muted"),
    "no-fit": Run("● " + tr("Nothing fits"), "error"),
}


class WordReview(QWidget):
    changed = Signal()
    """Another line is current, or one was left out or put back."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.review = Review()
        self.text = QPlainTextEdit()
        self.text.setObjectName("word-list")
        self.text.setAccessibleName(tr("Words, one to a line"))
        self.text.setPlaceholderText(
            tr("Paste or type here. After a word and a comma, its part of speech or other forms.")
        )
        self.text.setTabChangesFocus(True)
        self.text.setFixedWidth(self.fontMetrics().height() * 12)
        self.text.setTabStopDistance(self.fontMetrics().height() * 2)

        def chosen(show: Callable[[Offer], str | list[Run]]) -> Callable[[Line], str | list[Run]]:
            return lambda line: show(line.offer) if line.offer else ""

        self.table = Table[Line](
            "word-review",
            tr("Words to add"),
            [
                Column(tr("Word"), lambda line: line.request.word, 10),
                Column(tr("Action"), lambda line: [_MARKS[line.state]], 11),
                Column(tr("Lemma"), chosen(offers.word_runs), 14),
                Column(tr("Forms"), chosen(lambda offer: offers.forms_made(session, offer)), 20),
                Column(tr("In the corpus"), chosen(offers.in_corpus), 10),
                Column(tr("Chance"), chosen(offers.chance), 6, numeric=True),
            ],
        )
        self.table.empty_text = tr("Paste or type words on the left.")
        self._count = label(tone="muted")
        self._toggle = button(tr("Leave out"), "leave-out", self._toggled)
        self._toggle.setToolTip(tr("Space", "the key"))
        self.setLayout(
            row(
                column(label(tr("A word to a line"), "muted"), self.text),
                column(self.table, row(self._count, None, self._toggle)),
                margin=8,
            )
        )
        self.table.current_changed.connect(self.changed)
        self.table.delete_pressed.connect(self._toggled)
        space = QShortcut(QKeySequence(Qt.Key.Key_Space), self.table, self._toggled)
        space.setContext(Qt.ShortcutContext.WidgetShortcut)
        self.changed.connect(self.show_choices)

    def show_corpus(self, shown: bool) -> None:
        self.table.setColumnHidden(len(self.table.columns) - 2, not shown)

    def show_choices(self) -> None:
        line, lines = self.table.current, self.review.lines
        self._toggle.setEnabled(bool(line and line.offer and not line.offer.repeats))
        self._toggle.setText(tr("Put in") if line and not line.included else tr("Leave out"))
        unsure = sum(line.state == "unsure" for line in lines)
        count = plural(
            len(lines),
            "{chosen:,} of {n} word to add",
            "{chosen:,} of {n} words to add",
            chosen=len(self.review.chosen),
        )
        if unsure:
            count += ", " + plural(unsure, "{n} unsure", "{n} unsure")
        self._count.setText(count if lines else "")
        self.table.viewport().update()

    def _toggled(self) -> None:
        if line := self.table.current:
            line.wanted = not line.included
            self.changed.emit()
