"""A dialog that only shows a table."""

from PySide6.QtWidgets import QWidget

from workbench.gui.dialogs.dialog import Dialog
from workbench.gui.widgets.basics import label
from workbench.messages import tr


class ListingDialog(Dialog):
    def __init__(self, parent: QWidget, title: str, introduction: str, table: QWidget, manual: str) -> None:
        super().__init__(parent, title, tr("Close"), lambda: "")
        self.manual = manual
        self.cancel.hide()
        size_for_table(self, 22)
        self.present(label(introduction, wrap=True), table)


def size_for_table(dialog: Dialog, lines: int, across: int = 60) -> None:
    """Both are in lines of text."""
    height = dialog.fontMetrics().height()
    room = dialog.screen().availableSize() * 0.9
    dialog.resize(min(height * across, room.width()), min(height * lines, room.height()))
