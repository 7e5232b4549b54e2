"""The frame of every dialog: it stays open, and says why, if what was typed is refused."""

import time
from collections.abc import Callable, Iterable, Iterator, Mapping

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from workbench.dix.document import Splice
from workbench.errors import DixError
from workbench.gui.manual.window import offer_help
from workbench.gui.pacing import SLICE_SECONDS
from workbench.gui.session import Session
from workbench.gui.widgets.basics import Item, Refusal, column, field, label
from workbench.messages import number, tr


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
        self.cancel = self.buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        self.buttons.accepted.connect(self._confirmed)
        self.buttons.rejected.connect(self.reject)
        offer_help(self)

    def present(self, *items: Item) -> None:
        self.setLayout(column(*items, self.refusal, self.buttons, margin=16, spacing=10))
        self.open()
        fields = [each for each in self.findChildren(QLineEdit) if each.isVisible()]
        if fields:
            fields[0].setFocus()
            fields[0].selectAll()

    def event(self, event: QEvent) -> bool:
        """Qt makes no room for wrapped text, such as a long refusal, and would squash the fields."""
        handled = super().event(event)
        if event.type() == QEvent.Type.LayoutRequest and (layout := self.layout()):
            needed = layout.totalMinimumHeightForWidth(self.width())
            if self.height() < (needed := min(needed, self.screen().availableSize().height())):
                self.resize(self.width(), needed)
        return handled

    def close_on_edit(self, session: Session) -> None:
        """For a dialog that holds places in the text, which any edit may move."""
        session.changed.connect(self.close)

    def _confirmed(self) -> None:
        refusal = self._act()
        self.refusal.say(refusal or "")
        if refusal == "":
            self.accept()


class EditDialog(Dialog):
    """Makes one undo step of `splices`, worked out in slices, since there may be tens of thousands."""

    def __init__(self, parent: QWidget, session: Session, title: str, verb: str, expected: int) -> None:
        super().__init__(parent, title, verb, self._start)
        self.session, self._expected, self._verb = session, expected, verb
        self._coming: Iterator[Splice] = iter(())
        self._splices: list[Splice] = []
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._gather)
        self.finished.connect(self._timer.stop)
        self.close_on_edit(session)

    def splices(self) -> Iterable[Splice]:
        raise NotImplementedError

    def _start(self) -> None:
        def lazily() -> Iterator[Splice]:
            yield from self.splices()

        self._coming, self._splices, self._verb = lazily(), [], self.confirm.text()
        self._set_working(True)

    def _set_working(self, working: bool) -> None:
        for child in self.findChildren(QWidget, options=Qt.FindChildOption.FindDirectChildrenOnly):
            child.setEnabled(not working or child is self.buttons)
        self.confirm.setEnabled(not working)
        self.confirm.setText(self._verb)
        self.confirm.setAccessibleName(self._verb if working else "")  # its text is then a percentage
        if working:
            self._timer.start(0)
        else:
            self._timer.stop()

    def _gather(self) -> None:
        deadline = time.perf_counter() + SLICE_SECONDS
        try:
            for splice in self._coming:
                self._splices.append(splice)
                if time.perf_counter() > deadline:
                    self.confirm.setText(number(min(1, len(self._splices) / self._expected), ".0%"))
                    return
        except DixError as error:
            self._set_working(False)
            self.refusal.say(str(error))
            return
        self._timer.stop()
        self.session.edit(lambda: self._splices)
        self.accept()


def form(rows: Mapping[str, QWidget]) -> QFormLayout:
    layout = QFormLayout()
    layout.setContentsMargins(0, 0, 0, 0)
    for title, widget in rows.items():
        layout.addRow(title, widget)
    return layout


def ask_name(parent: QWidget, title: str, verb: str, hint: str, name: str, act: Callable[[str], str]) -> None:
    line = field("name", tr("Name"))
    line.setText(name)
    dialog = Dialog(parent, title, verb, lambda: act(line.text().strip()))
    dialog.present(label(hint, wrap=True), form({tr("Name"): line}))
