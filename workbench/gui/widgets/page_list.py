"""The list at the left of a window: pages, under the titles of their groups."""

from collections.abc import Collection, Mapping

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QApplication, QListWidget, QListWidgetItem

from workbench.messages import tr


class PageList(QListWidget):
    picked = Signal(str)
    """With the name of the page that the user went to."""

    def __init__(self, groups: Mapping[str, Mapping[str, str]], lines_wide: int) -> None:
        """A group gives the title for each page's name."""
        super().__init__()
        self.setObjectName("pages")
        self.setAccessibleName(tr("Pages"))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._lines_wide = lines_wide
        self._groups: list[tuple[QListWidgetItem, list[str]]] = []
        self._items: dict[str, QListWidgetItem] = {}
        for title, pages in groups.items():
            heading = QListWidgetItem(title.upper(), self)
            heading.setFlags(Qt.ItemFlag.NoItemFlags)
            self._groups.append((heading, list(pages)))
            self._items |= {name: QListWidgetItem(words, self) for name, words in pages.items()}
        self.names = list(self._items)
        self.currentItemChanged.connect(self._moved)

    def _moved(self, item: QListWidgetItem) -> None:
        for name in (name for name, own in self._items.items() if own is item):
            self.picked.emit(name)

    def mark(self, name: str) -> None:
        """Show which page is open."""
        with QSignalBlocker(self):
            self.setCurrentRow(self.row(self._items[name]) if name in self._items else -1)

    def offer(self, names: Collection[str]) -> None:
        """Hide the other pages, and the groups that are left empty."""
        for heading, pages in self._groups:
            heading.setHidden(not any(name in names for name in pages))
        for name, item in self._items.items():
            item.setHidden(name not in names)

    def restyle(self) -> None:
        small = QApplication.font()
        small.setPointSizeF(small.pointSizeF() * 0.82)
        small.setBold(True)
        for heading, _ in self._groups:
            heading.setFont(small)
        self.setFixedWidth(self.fontMetrics().height() * self._lines_wide)
