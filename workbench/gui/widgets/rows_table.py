"""The rows of a paradigm, edited in place."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QComboBox, QLineEdit

from workbench.dix import attributes, paradigm_edits, rows, slots
from workbench.dix.catalogue import described
from workbench.dix.entry import Entry
from workbench.dix.pieces import Piece
from workbench.dix.rows import Cells
from workbench.dix.tag_descriptions import describe_tags
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, side_runs
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.fields import continuations_field, side_field, use_box
from workbench.gui.widgets.marks import mark_column
from workbench.gui.widgets.table import Table
from workbench.messages import tr


class RowsTable(Table[Piece]):
    refused = Signal(str)
    """With the reason, or "" when an edit went through."""
    pasted = Signal(str)

    def __init__(self, session: Session) -> None:
        self._session = session
        super().__init__(
            "rows",
            tr("Rows"),
            [
                mark_column(session),
                self._cell(tr("Ending"), 10, "ending", lambda: side_field(session)),
                self._cell(tr("Lemma ending"), 10, "lemma_ending", lambda: side_field(session)),
                self._cell(tr("Tags"), 20, "tags", lambda: side_field(session, bare_tags=True)),
                self._cell(tr("Continues with"), 12, "continuations", lambda: continuations_field(session)),
                Column(tr("Used for"), self._use, 8, None, False, self._use_editor, self._store_use),
                self._attribute("v"),
                self._attribute("w"),
            ],
            several=True,
        )
        self.empty_text = tr(
            "Each row is one form: its ending, the ending of the lemma, and its tags.\n"
            "Choose Add row, or paste rows from a spreadsheet."
        )
        triggers = Table.EditTrigger
        self.setEditTriggers(triggers.DoubleClicked | triggers.EditKeyPressed | triggers.AnyKeyPressed)

    def _cell(self, title: str, share: int, name: str, make: Callable[[], QLineEdit]) -> Column[Piece]:
        def editor(row: Piece) -> QLineEdit | None:
            if not (cells := rows.cells_of(row.entry)):
                return None
            line = make()
            line.setText(rows.write_cell(cells, name))
            return line

        def store(row: Piece, line: QLineEdit) -> None:
            if (cells := rows.cells_of(row.entry)) and line.text() != rows.write_cell(cells, name):
                changed = rows.read_cell(cells, name, line.text(), self._session.document.outline)
                self._store(row, rows.with_cells(row.entry, changed))

        def tip(row: Piece) -> str:
            if cells := rows.cells_of(row.entry):
                return (
                    describe_tags(self._session.document, cells.tags)
                    if name == "tags"
                    else rows.write_cell(cells, name)
                )
            return tr("This row has several parts; press Enter to edit them")

        return Column(title, lambda row: _shown(row.entry, name), share, tip, False, editor, store)

    def _attribute(self, name: str) -> Column[Piece]:
        return Column(
            attributes.LABELS[name],
            lambda row: row.entry.attributes.get(name, ""),
            6,
            editor=lambda row: QLineEdit(row.entry.attributes.get(name, "")),
            store=lambda row, line: self._store(row, attributes.with_values(row.entry, {name: line.text()})),
        )

    def _use(self, row: Piece) -> list[Run]:
        use = attributes.use_of(row.entry)
        return [Run(attributes.SHORT_USES[use], "" if use else "muted")]

    def _use_editor(self, row: Piece) -> QComboBox:
        box = use_box(attributes.use_of(row.entry))
        for number, words in enumerate(attributes.SHORT_USES.values()):
            box.setItemText(number, words)
        box.activated.connect(lambda: self.commitData(box))
        return box

    def _store_use(self, row: Piece, box: QComboBox) -> None:
        if box.currentData() != attributes.use_of(row.entry):
            self._store(row, attributes.with_use(row.entry, box.currentData()))

    def _store(self, row: Piece, entry: Entry) -> None:
        if entry != row.entry:
            session = self._session
            self.refused.emit(session.edit(lambda: paradigm_edits.row_changed(session.document, row, entry)))

    def copied(self, item: Piece) -> str:
        return rows.as_spreadsheet_line(item.entry)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.pasted.emit(QApplication.clipboard().text())
        else:
            super().keyPressEvent(event)


def _shown(row: Entry, name: str) -> list[Run]:
    cells = rows.cells_of(row)
    if cells is None:
        if name == "tags":
            parts = (
                f"[{slots.called(part.text, part.right)}]" if part.kind == "par" else described(part)
                for part in row.parts
            )
            return side_runs("  ".join(parts))
        return (
            [Run(tr("broken", "of a row") if row.fault else tr("several parts"), "muted")]
            if name == "ending"
            else []
        )
    if name == "continuations":
        return [Run(", ".join(cells.continuations))]
    text: str = getattr(cells, name)
    if not text and name != "tags" and cells != Cells():
        return [Run("∅", "muted")]
    return side_runs(text.replace(" ", "␣") if name != "tags" else text, bold=name == "ending")
