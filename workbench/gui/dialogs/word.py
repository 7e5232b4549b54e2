"""A word's inflection table and graph, with room to read them."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDialog, QTabWidget, QWidget

from workbench.gui.manual.window import offer_help
from workbench.gui.session import Session
from workbench.gui.widgets.basics import boxed, button, column, row
from workbench.gui.widgets.graph_view import GraphView
from workbench.gui.widgets.inflection_table import InflectionTable
from workbench.messages import tr
from workbench.paradigms.inflection.forms import Source


class WordDialog(QDialog):
    manual = "tables"

    def __init__(
        self, parent: QWidget, session: Session, word: Callable[[], tuple[str, list[Source]]]
    ) -> None:
        """`word` gives the lemma and its entries as they are now, the chosen entry first."""
        super().__init__(parent)
        self._word = word
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._table, self._graph = InflectionTable(session, "word-table", None), GraphView(session)
        self._tabs = QTabWidget()
        self._tabs.tabBar().setAccessibleName(tr("Views of the word"))
        self._tabs.addTab(boxed(column(self._table, margin=6)), tr("Table"))
        self._tabs.addTab(self._graph, tr("Graph"))
        self.setLayout(
            column(self._tabs, row(None, button(tr("Close"), "close-word", self.close)), margin=10)
        )
        self.resize(parent.window().size() * 0.85)
        for name in ("undo", "redo"):  # a dialog shuts out the keys of its window
            self.addActions(parent.window().findChildren(QAction, name))
        self._tabs.currentChanged.connect(self._refresh)
        self._tabs.tabBarClicked.connect(self._enter_tab, Qt.ConnectionType.QueuedConnection)
        session.changed.connect(self._refresh)
        session.going.connect(self._refresh)
        offer_help(self)
        self.open()
        self._refresh()

    def _enter_tab(self) -> None:
        (self._graph if self._tabs.currentIndex() else self._table.view).setFocus()

    def _refresh(self) -> None:
        lemma, sources = self._word()
        self.setWindowTitle(lemma)
        if self._tabs.currentIndex() == 0:
            self._table.show_forms(lemma, sources)
        elif piece := sources[0][1]:
            self._graph.show_entry(piece)
