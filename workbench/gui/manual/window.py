"""The manual's window. There is one, and it stays usable while a dialog is open."""

from typing import ClassVar

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QCloseEvent, QKeySequence, QShortcut, QTextCursor
from PySide6.QtWidgets import QApplication, QWidget

from workbench.formats import manual
from workbench.gui import theme
from workbench.gui.manual.page_view import PageView
from workbench.gui.widgets.basics import button, column, field, label, row
from workbench.gui.widgets.page_list import PageList
from workbench.messages import tr

_FIRST_SIZE = QSize(1060, 760)
HOME = "window"


class ManualWindow(QWidget):
    shown: ClassVar["ManualWindow | None"] = None

    def __init__(self) -> None:
        super().__init__()
        self.setWindowTitle(tr("Manual — Dix Workbench"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(_FIRST_SIZE.boundedTo(self.screen().availableSize() - QSize(0, 40)))
        self.view = PageView()
        self._behind: list[tuple[str, int]] = []
        self._topics = PageList({title: dict(topics) for title, topics in manual.contents().items()}, 14)
        self._search = field(
            "manual-search", tr("Search the manual"), tr("Search the manual"), clearable=True
        )
        self._back = button(tr("← Back"), "manual-back", self._go_back, flat=True)
        self._nowhere = label(tone="muted")
        right = column(row(self._back, None, self._nowhere, self._search, margin=6), self.view, spacing=0)
        self.setLayout(row(self._topics, right, spacing=0))

        self._topics.picked.connect(self.go)
        self.view.followed.connect(self.go)
        self._search.textChanged.connect(self._filter)
        self._search.returnPressed.connect(self._find_next)
        keys = QKeySequence.StandardKey
        QShortcut(keys.Find, self, self._search.setFocus)
        QShortcut(keys.Back, self, self._go_back)
        for each in (keys.Close, keys.Cancel):
            QShortcut(each, self, self.close)

    def restyle(self) -> None:
        self.setStyleSheet(theme.sheet())
        self._topics.restyle()
        self._search.setFixedWidth(self.fontMetrics().height() * 16)
        if self.view.page:
            self._resume(*self._place())

    def go(self, link: str) -> None:
        page, _, heading = link.partition("#")
        if self.view.page:
            self._behind.append(self._place())
        self._show(page, heading)
        if self._search.text().strip() and not heading:
            self._find_next()

    def _place(self) -> tuple[str, int]:
        return self.view.page, self.view.verticalScrollBar().value()

    def _show(self, page: str, heading: str = "") -> None:
        self.view.show_page(page, heading)
        self._topics.mark(page)
        self._back.setEnabled(bool(self._behind))

    def _resume(self, page: str, scrolled: int) -> None:
        self._show(page)
        self.view.verticalScrollBar().setValue(scrolled)

    def _go_back(self) -> None:
        if self._behind:
            self._resume(*self._behind.pop())

    def _filter(self, words: str) -> None:
        found = [name for name in self._topics.names if manual.mentions(name, words)]
        self._topics.offer(found)
        self._nowhere.setText("" if found else tr("No page has these words."))
        if found and self.view.page not in found:
            self.go(found[0])
        else:
            self.view.moveCursor(QTextCursor.MoveOperation.Start)
            self._find_next()

    def _find_next(self) -> None:
        words = self._search.text().strip()
        if not self.view.find(words):
            self.view.moveCursor(QTextCursor.MoveOperation.Start)
            self.view.find(words)

    def closeEvent(self, event: QCloseEvent) -> None:
        ManualWindow.shown = None


def open_manual(link: str) -> None:
    if not (window := ManualWindow.shown):
        window = ManualWindow.shown = ManualWindow()
        window.restyle()
    window.show()
    window.go(link)
    window.view.setFocus()
    window.raise_()
    window.activateWindow()


def explain_screen(otherwise: QWidget) -> None:
    """Open the page that the focused widget, or the nearest one around it, names as its `manual`."""
    widget: QWidget | None = QApplication.focusWidget()
    while widget and not hasattr(widget, "manual"):
        widget = widget.parentWidget()
    open_manual(getattr(widget or otherwise, "manual", HOME))


def offer_help(dialog: QWidget) -> None:
    """The main window's keys do not reach a dialog."""
    QShortcut(QKeySequence("F1"), dialog, lambda: explain_screen(dialog))
