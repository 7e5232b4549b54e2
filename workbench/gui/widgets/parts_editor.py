"""Edit any sequence of parts: identities, pairs, regular expressions and paradigms."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QGridLayout, QLineEdit, QToolButton, QWidget

from workbench.dix.entry import Entry, Part
from workbench.gui.session import Session
from workbench.gui.widgets.argument_fields import ArgumentFields
from workbench.gui.widgets.basics import button, column, drop_down, row, show_text, undo_in_document
from workbench.gui.widgets.fields import ParadigmField, run_left_to_right, side_field
from workbench.messages import tr

_KINDS = {
    "i": tr("Same", "part"),
    "p": tr("Pair", "part"),
    "par": tr("Paradigm"),
    "re": tr("Pattern"),
    "ig": tr("Queue", "part"),
}
_HINTS = {
    "i": tr("Letters on both sides"),
    "p": tr("Surface side"),
    "re": tr("Regular expression"),
    "ig": tr("Words after the inflected one"),
}


class _Row(NamedTuple):
    widget: QWidget
    left: QLineEdit
    right: QLineEdit
    arguments: ArgumentFields | None
    controls: list[QWidget]


class PartsEditor(QWidget):
    edited = Signal(object)
    """With a key that is the same for each keystroke in one field, or None."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.parts: list[Part] = []
        self._rows: list[_Row] = []
        self._list = column(spacing=4)
        self._add = button(
            tr("Add part"), "add-part", lambda: self._rearrange([*self.parts, Part("p", "")], -1), flat=True
        )
        self.setLayout(column(self._list, row(self._add, None), spacing=2))

    def show_parts(self, parts: Sequence[Part]) -> None:
        same_shape = [part.kind for part in parts] == [part.kind for part in self.parts]
        self.parts = list(parts)
        if not same_shape:
            for widget, *_ in self._rows:
                widget.setParent(None)
                widget.deleteLater()
            self._rows = [self._row(number, part) for number, part in enumerate(parts)]
            # Tab would come to new fields last of all in the window.
            for one, following in pairwise(
                [self._add, *(c for each in self._rows for c in each.controls), self._add]
            ):
                QWidget.setTabOrder(one, following)
        for (_, left, right, arguments, _), part in zip(self._rows, parts):
            show_text(left, part.text)
            show_text(right, part.right)
            if arguments:
                arguments.setVisible(arguments.show_reference(part))

    def _row(self, number: int, part: Part) -> _Row:
        kind = drop_down(f"part-{number}-kind", tr("Kind of part {number}", number=number + 1), _KINDS)
        kind.setCurrentIndex(kind.findData(part.kind))
        kind.activated.connect(lambda: self._retype(number, kind))
        left: QLineEdit
        if part.kind == "par":
            left = ParadigmField(self._session, str, partial(self._with_paradigm, number))
            left.picked.connect(lambda name: self._type(number, *self._reference(number, name)[1:]))
        else:
            left = QLineEdit() if part.kind == "re" else side_field(self._session)
            left.setPlaceholderText(_HINTS[part.kind])
            left.textEdited.connect(lambda text: self._type(number, text=text))
        right = side_field(self._session)
        run_left_to_right(right)
        right.setPlaceholderText(tr("Lemma and <tags>"))
        right.textEdited.connect(lambda text: self._type(number, right=text))
        for side, name in ((left, "text"), (right, "right")):
            side.setObjectName(f"part-{number}-{name}")
            side.setAccessibleName(
                tr("Part {number}: {side}", number=number + 1, side=side.placeholderText())
            )
            undo_in_document(side)
        up, remove = QToolButton(), QToolButton()
        up.setText("↑")
        remove.setText("×")
        for tool, name, words in ((up, "up", tr("Move up")), (remove, "remove", tr("Remove this part"))):
            tool.setObjectName(f"part-{number}-{name}")
            tool.setToolTip(words)
            tool.setAccessibleName(words)
        up.setEnabled(number > 0)
        up.clicked.connect(lambda: self._move_up(number))
        remove.clicked.connect(lambda: self._remove(number))
        arguments = ArgumentFields(self._session, f"part-{number}-") if part.kind == "par" else None
        if arguments:
            arguments.edited.connect(lambda text: self._type(number, right=text))
        widget = QWidget()
        grid = QGridLayout(widget)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        grid.addWidget(kind, 0, 0)
        grid.addLayout(row(left, up, remove, spacing=3), 0, 1)
        grid.addWidget(right, 1, 1)  # a lemma with its tags needs a line to itself
        if arguments:
            grid.addWidget(arguments, 2, 1)
        right.setVisible(part.kind == "p")
        self._list.addWidget(widget)
        return _Row(
            widget,
            left,
            right,
            arguments,
            [kind, left, right, up, remove, *(arguments.fields if arguments else ())],
        )

    def _reference(self, number: int, name: str) -> Part:
        return self._session.forms.reference(name, self.parts[number])

    def _with_paradigm(self, number: int, name: str) -> Entry:
        return Entry("", (*self.parts[:number], self._reference(number, name), *self.parts[number + 1 :]))

    def _type(self, number: int, text: str | None = None, right: str | None = None) -> None:
        old = self.parts[number]
        self.parts[number] = Part(
            old.kind, old.text if text is None else text, old.right if right is None else right
        )
        self.edited.emit((number, text is None))

    def _retype(self, number: int, box: QComboBox) -> None:
        old, kind = self.parts[number], box.currentData()
        if kind != old.kind:
            text = "" if "par" in (kind, old.kind) else old.text
            new = Part(kind, text, text if kind == "p" else "")
            self._rearrange([*self.parts[:number], new, *self.parts[number + 1 :]], number)

    def _move_up(self, number: int) -> None:
        parts = list(self.parts)
        parts.insert(number - 1, parts.pop(number))
        self._rearrange(parts, number - 1)

    def _remove(self, number: int) -> None:
        parts = self.parts[:number] + self.parts[number + 1 :]
        self._rearrange(parts, max(0, number - 1) if parts else None)

    def _rearrange(self, parts: list[Part], focus: int | None = None) -> None:
        self.show_parts(parts)
        self.edited.emit(None)
        if focus is not None:
            self._rows[focus].widget.show()
            self._rows[focus].left.setFocus()
