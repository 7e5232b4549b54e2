"""Add, rename, retype and delete sections. Each change is made at once, as its own undo step."""

from collections.abc import Callable, Iterable

from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from workbench.dix import section_edits
from workbench.dix.document import Splice
from workbench.dix.outline import SECTION_TYPES
from workbench.dix.pieces import Piece
from workbench.gui.dialogs.dialog import Dialog
from workbench.gui.session import Session
from workbench.gui.styled_text import Run
from workbench.gui.widgets.basics import button, field, label, row
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table
from workbench.messages import number, tr


def _type(section: Piece) -> str:
    return section.markup.attributes.get("type", "")


class SectionsDialog(Dialog):
    manual = "entries#sections"

    def __init__(self, parent: QWidget, session: Session) -> None:
        super().__init__(parent, tr("Sections"), tr("Add section"), self._add)
        self._session, self._document = session, session.document
        self._counts: dict[Piece, int] = {}
        self._table = Table[Piece](
            "sections",
            tr("Sections"),
            [
                Column(
                    tr("Name"),
                    lambda tag: tag.name,
                    8,
                    editor=lambda tag: QLineEdit(tag.name),
                    store=self._rename,
                ),
                Column(tr("Type"), _type, 8, editor=self._type_editor, store=self._retype),
                Column(
                    tr("What it holds"),
                    lambda tag: [Run(SECTION_TYPES.get(_type(tag), tr("Not a known type")), "muted")],
                    24,
                ),
                Column(tr("Entries"), lambda tag: number(self._counts.get(tag, 0)), 5, numeric=True),
            ],
        )
        self._name = field("name", tr("Name of a new section"), tr("Name of a new section"))
        self._table.delete_pressed.connect(self._delete)
        self.cancel.setText(tr("Close"))
        self._refresh()
        self.resize(self.fontMetrics().height() * 46, self.fontMetrics().height() * 22)
        hint = label(tr("Double-click a name or a type to change it."), "muted")
        self.present(
            row(hint, None, button(tr("Delete section"), "delete-section", self._delete)),
            self._table,
            self._name,
        )

    def _refresh(self) -> None:
        self._counts = {tag: len(self._document.entries_of(tag)) for tag in self._document.outline.sections}
        self._table.fill(list(self._counts), or_row=max(0, self._table.currentIndex().row()))

    def _edit(self, splices: Callable[[], Iterable[Splice]]) -> str:
        refusal = self._session.edit(splices)
        self.refusal.say(refusal)
        self._refresh()
        return refusal

    def _type_editor(self, section: Piece) -> QComboBox:
        box = QComboBox()
        box.addItems(list(dict.fromkeys([*SECTION_TYPES, _type(section)])))
        box.setCurrentText(_type(section))
        box.activated.connect(lambda: self._table.commitData(box))
        return box

    def _rename(self, section: Piece, line: QLineEdit) -> None:
        self._edit(lambda: [section_edits.renamed(self._document, section, line.text().strip())])

    def _retype(self, section: Piece, box: QComboBox) -> None:
        self._edit(lambda: [section_edits.retyped(self._document, section, box.currentText())])

    def _delete(self) -> None:
        if section := self._table.current:
            self._edit(lambda: section_edits.removed(self._document, section))

    def _add(self) -> str | None:
        if refusal := self._edit(lambda: [section_edits.added(self._document, self._name.text().strip())]):
            return refusal
        self._name.clear()
        self._table.select(len(self._table.items) - 1, 1)
        return None
