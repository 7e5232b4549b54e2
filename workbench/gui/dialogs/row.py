"""Edit a paradigm's row of any shape."""

from PySide6.QtWidgets import QWidget

from workbench.dix import paradigm_edits
from workbench.dix.pieces import Piece
from workbench.gui.dialogs.dialog import Dialog
from workbench.gui.session import Session
from workbench.gui.widgets.entry_form import EntryForm
from workbench.messages import tr


class RowDialog(Dialog):
    manual = "paradigms#rows"

    def __init__(self, parent: QWidget, session: Session, row: Piece) -> None:
        editor = EntryForm(session, is_row=True)

        def change() -> str:
            return session.edit(lambda: paradigm_edits.row_changed(session.document, row, editor.entry))

        super().__init__(parent, tr("Edit row"), tr("Change row"), change)
        self.close_on_edit(session)
        editor.show_entry(row.entry)
        self.resize(self.fontMetrics().height() * 38, self.fontMetrics().height() * 22)
        self.present(editor, None)
