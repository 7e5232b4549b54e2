"""The pages, the preview and the problems, and the way back and forward between places."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStackedWidget, QWidget

from workbench.gui.dialogs.add_word import AddWordDialog
from workbench.gui.dialogs.pair_word import PairWordDialog
from workbench.gui.pages.alphabet import AlphabetPage
from workbench.gui.pages.changes import ChangesPage
from workbench.gui.pages.corpus import CorpusPage
from workbench.gui.pages.entries import EntriesPage
from workbench.gui.pages.examples import ExamplesPage
from workbench.gui.pages.grammar import GrammarPage
from workbench.gui.pages.page import Page
from workbench.gui.pages.paradigms import ParadigmsPage
from workbench.gui.pages.proposals import ProposalsPage
from workbench.gui.pages.sentences import SentencesPage
from workbench.gui.pages.source import SourcePage
from workbench.gui.pages.statistics import StatisticsPage
from workbench.gui.pages.suggestions import SuggestionsPage
from workbench.gui.pages.symbols import SymbolsPage
from workbench.gui.pages.translate import TranslatePage
from workbench.gui.pair import Pair, Side
from workbench.gui.panels.preview import PreviewPanel
from workbench.gui.panels.problems import ProblemsPanel
from workbench.gui.session import Place, Session
from workbench.gui.widgets.basics import row, split

_HISTORY = 100


class Workspace(QWidget):
    moved = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.behind: list[Place] = []
        self.ahead: list[Place] = []
        self._wanted: Place | None = None  # asked for while the file was being read
        self._list, self._stack = QListWidget(), QStackedWidget()
        self.entries, self.paradigms = EntriesPage(session), ParadigmsPage(session)
        self.symbols, self.source = SymbolsPage(session), SourcePage(session)
        sentences = SentencesPage(session)
        self.pair, self.translate = Pair.of(session), TranslatePage(session)
        self.pair_pages: list[Page] = [self.translate, ProposalsPage(session)]
        groups: dict[str, list[Page]] = {
            "Edit": [self.entries, self.paradigms, self.symbols, AlphabetPage(session), self.source],
            "Check": [ExamplesPage(session), ChangesPage(session), StatisticsPage(session)],
            "Grow": [CorpusPage(session), SuggestionsPage(session)],
            "Text": [sentences, GrammarPage(session)],
            "Pair": self.pair_pages,
        }
        self.pages = [page for pages in groups.values() for page in pages]
        self.preview, self.problems = PreviewPanel(session), ProblemsPanel(session)
        self._list.setObjectName("pages")
        self._list.setAccessibleName("Pages")
        self._list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._items: list[QListWidgetItem] = []
        for title, pages in groups.items():
            QListWidgetItem(title.upper(), self._list).setFlags(Qt.ItemFlag.NoItemFlags)
            for page in pages:
                self._items.append(QListWidgetItem(page.title, self._list))
                self._stack.addWidget(page)
        self._list.setCurrentItem(self._items[0])
        below = split("panels-split", self.preview, self.problems, (560, 640))
        self.setLayout(
            row(self._list, split("main-split", self._stack, below, (470, 230), vertical=True), spacing=0)
        )

        self._list.currentItemChanged.connect(self._page_picked)
        self.preview.readings.add_word.connect(self.add_word)
        sentences.add_word.connect(self.add_word)
        self.translate.add_word.connect(self._add_to_pair)
        self.pair.changed.connect(self._offer_pair)
        self._offer_pair()
        session.going.connect(self.go)
        session.loaded.connect(self._loaded)

    @property
    def page(self) -> Page:
        return self.pages[self._stack.currentIndex()]

    def restyle(self) -> None:
        small = self.font()
        small.setPointSizeF(small.pointSizeF() * 0.82)
        small.setBold(True)
        for item in map(self._list.item, range(self._list.count())):
            if not item.flags():
                item.setFont(small)
        self._list.setFixedWidth(self.fontMetrics().height() * 8)
        for page in self.pages:
            page.renew()
        self.source.view.restyle()
        self.preview.repaint_results()

    def loading(self) -> None:
        self._stack.setEnabled(False)
        self.preview.text.setFocus()

    def _loaded(self) -> None:
        self._stack.setEnabled(True)
        if self._wanted:
            self.resume(self._wanted)

    def _offer_pair(self) -> None:
        """Only a bilingual dictionary has the last group."""
        for number in range(self._list.count() - len(self.pair_pages) - 1, self._list.count()):
            self._list.setRowHidden(number, not self.pair.bilingual)
        if self._session.ready and not self.pair.bilingual and self.page in self.pair_pages:
            self.resume(Place(self.entries.name))

    def _page_picked(self, item: QListWidgetItem) -> None:
        page = next((page for page, own in zip(self.pages, self._items) if own is item), self.page)
        if page is not self.page:
            self.go(Place(page.name), focus=False)

    def go(self, place: Place, focus: bool = True) -> None:
        here = self.page.place()
        if place != Place(here.page):
            self.behind = [*self.behind[-_HISTORY:], here]
            self.ahead = []
        self.resume(place)
        if focus:
            self.page.setFocus()

    def back(self) -> None:
        self._travel(self.behind, self.ahead)

    def forward(self) -> None:
        self._travel(self.ahead, self.behind)

    def _travel(self, origin: list[Place], destination: list[Place]) -> None:
        if origin:
            destination.append(self.page.place())
            self.resume(origin.pop())
            self.page.setFocus()

    def resume(self, place: Place) -> None:
        """Show a place without adding to the history."""
        number = next((number for number, page in enumerate(self.pages) if page.name == place.page), 0)
        self._stack.setCurrentIndex(number)
        self._list.setCurrentItem(self._items[number])
        self._wanted = None if self._session.ready else place
        if self._session.ready:
            self.page.show_place(place)
        self.moved.emit()

    def add_word(self, word: str = "") -> None:
        if self._session.ready and self.pair.bilingual:
            self._add_to_pair("left", word)
        elif self._session.ready:
            AddWordDialog(self, self._session, word).open()

    def _add_to_pair(self, side: Side, word: str) -> None:
        PairWordDialog(self, self.pair, side, word)
