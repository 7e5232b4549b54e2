"""The frame of every dialog: it stays open, and says why, if what was typed is refused."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from workbench.gui.widgets.basics import Item, Refusal, column, field, label


class Dialog(QDialog):
    def __init__(self, parent: QWidget, title: str, verb: str, act: Callable[[], str | None]) -> None:
        """`act` returns the reason for a refusal, "" for success, or None to leave the dialog open."""
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(self.fontMetrics().height() * 27)
        self._act = act
        self.refusal = Refusal()
        self.buttons = QDialogButtonBox()
        self.confirm = self.buttons.addButton(verb, QDialogButtonBox.ButtonRole.AcceptRole)
        self.confirm.setObjectName("confirm")
        self.confirm.setDefault(True)
        self.cancel = self.buttons.addButton("Cancel", QDialogButtonBox.ButtonRole.RejectRole)
        self.buttons.accepted.connect(self._confirmed)
        self.buttons.rejected.connect(self.reject)

    def present(self, *items: Item) -> None:
        self.setLayout(column(*items, self.refusal, self.buttons, margin=16, spacing=10))
        self.open()
        fields = [each for each in self.findChildren(QLineEdit) if each.isVisible()]
        if fields:
            fields[0].setFocus()
            fields[0].selectAll()

    def _confirmed(self) -> None:
        refusal = self._act()
        self.refusal.say(refusal or "")
        if refusal == "":
            self.accept()


def form(rows: dict[str, QWidget]) -> QFormLayout:
    layout = QFormLayout()
    for title, widget in rows.items():
        layout.addRow(title, widget)
    return layout


def ask_name(parent: QWidget, title: str, verb: str, hint: str, name: str, act: Callable[[str], str]) -> None:
    line = field("name", "Name")
    line.setText(name)
    dialog = Dialog(parent, title, verb, lambda: act(line.text().strip()))
    dialog.present(label(hint, wrap=True), form({"Name": line}))
