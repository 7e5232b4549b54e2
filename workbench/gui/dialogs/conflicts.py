"""Choose between one's own change of an entry and another program's."""

import re
from collections.abc import Callable
from difflib import SequenceMatcher
from textwrap import dedent

from PySide6.QtGui import QColor, QFont, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QButtonGroup, QGridLayout, QPlainTextEdit, QRadioButton, QWidget

from workbench.dix.display import displayed
from workbench.dix.document import Document, Splice
from workbench.dix.merge import Conflict
from workbench.gui.dialogs.dialog import Dialog
from workbench.gui.session import Session
from workbench.gui.styled_text import Run
from workbench.gui.theme import colours, fixed_font
from workbench.gui.widgets.basics import label, row
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table
from workbench.messages import number, plural, tr

_CHOICES = {"ours": tr("Keep mine"), "theirs": tr("Take the file's"), "both": tr("Keep both")}
_WORDS = re.compile(r"\w+|\s+|.")
_MAX_COMPARED = 1500


def _show_against(view: QPlainTextEdit, text: str, other: str) -> None:
    """The words that the other version lacks stand out."""
    view.clear()
    plain, marked = QTextCharFormat(), QTextCharFormat()
    marked.setFontWeight(QFont.Weight.Bold)
    marked.setBackground(QColor(colours().notice))
    marked.setForeground(QColor(colours().warning))
    words, others = _WORDS.findall(text), _WORDS.findall(other)
    matcher = SequenceMatcher(None, words[:_MAX_COMPARED], others[:_MAX_COMPARED])
    cursor = QTextCursor(view.document())
    for verdict, start, end, _, _ in matcher.get_opcodes():
        cursor.insertText("".join(words[start:end]), plain if verdict == "equal" else marked)
    cursor.insertText("".join(words[_MAX_COMPARED:]), plain)
    view.moveCursor(QTextCursor.MoveOperation.Start)


class ConflictsDialog(Dialog):
    manual = "files#changes-from-outside"

    def __init__(
        self,
        parent: QWidget,
        session: Session,
        conflicts: list[Conflict],
        done: Callable[[list[Splice]], None],
    ) -> None:
        super().__init__(parent, tr("Conflicting changes"), tr("Merge"), self._finish)
        self._document, self._conflicts = session.document, conflicts
        self.close_on_edit(session)
        self._kept: dict[Conflict, str] = {}
        self._table = Table[Conflict](
            "conflicts",
            tr("Conflicts"),
            [
                Column(tr("Line"), lambda conflict: number(self._line(conflict)), 3),
                Column(tr("Where"), self._where, 10),
                Column(tr("Choice"), self._choice, 6),
            ],
            several=True,
        )
        self._texts = QPlainTextEdit(), QPlainTextEdit()
        grid = QGridLayout()
        for place, (title, text) in enumerate(zip((tr("Mine"), tr("The file's")), self._texts)):
            text.setReadOnly(True)
            text.setTabChangesFocus(True)
            text.setAccessibleName(title)
            text.setFont(fixed_font(self.font()))
            text.setPlaceholderText(tr("Deleted"))
            grid.addWidget(label(title, "muted"), 0, place)
            grid.addWidget(text, 1, place)
        self._group = QButtonGroup(self)
        for place, (keep, words) in enumerate(_CHOICES.items()):
            choice = QRadioButton(words)
            choice.setObjectName(f"keep-{keep}")
            self._group.addButton(choice, place)
        self._group.idClicked.connect(self._choose)
        self._table.current_changed.connect(self._show_current)
        self.accepted.connect(lambda: done([each.resolved(self._kept[each]) for each in conflicts]))
        self.cancel.setText(tr("Later"))
        about = plural(
            len(conflicts),
            "Another program changed the file in {n} place that you changed too. Everything else merges.",
            "Another program changed the file in {n} places that you changed too. Everything else merges.",
        )
        self.resize(self.fontMetrics().height() * 52, self.fontMetrics().height() * 28)
        self.present(
            label(about, wrap=True),
            self._table,
            grid,
            row(*self._group.buttons(), None, spacing=18),
        )
        self._table.fill(conflicts, conflicts[0])
        self._show_current()

    def _start(self, conflict: Conflict) -> int:
        return conflict.end - len(conflict.ours.lstrip())

    def _line(self, conflict: Conflict) -> int:
        return self._document.pieces.line_at(self._start(conflict))

    def _where(self, conflict: Conflict) -> str:
        pieces = Document((conflict.ours.strip() or conflict.theirs.strip())[:2000]).pieces
        here = self._document.pieces.at(self._start(conflict))
        names = [here.container.name if here and here.container else ""]
        names += [piece.entry.title if piece.is_entry else piece.name for piece in pieces][:1]
        return ": ".join(filter(None, dict.fromkeys(names)))

    def _choice(self, conflict: Conflict) -> list[Run]:
        return (
            [Run(_CHOICES[self._kept[conflict]])]
            if conflict in self._kept
            else [Run(tr("● not chosen"), "warning")]
        )

    def _show_current(self) -> None:
        if conflict := self._table.current:
            ours, theirs = (
                dedent(displayed(each[:20_000])).strip() for each in (conflict.ours, conflict.theirs)
            )
            _show_against(self._texts[0], ours, theirs)
            _show_against(self._texts[1], theirs, ours)
            self._group.setExclusive(False)
            for keep, choice in zip(_CHOICES, self._group.buttons()):
                choice.setChecked(self._kept.get(conflict) == keep)
            self._group.setExclusive(True)

    def _choose(self, place: int) -> None:
        self._kept |= dict.fromkeys(self._table.selected, list(_CHOICES)[place])
        undecided = [at for at, conflict in enumerate(self._conflicts) if conflict not in self._kept]
        if undecided:
            self._table.select(undecided[0])
        self._table.viewport().update()

    def _finish(self) -> str:
        left = len(self._conflicts) - len(self._kept)
        return (
            plural(left, "Choose what to keep in {n} more place", "Choose what to keep in {n} more places")
            if left
            else ""
        )
