"""The pages, the preview and the problems, and the way back and forward between places."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QStackedWidget, QWidget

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
from workbench.gui.widgets.page_list import PageList
from workbench.messages import tr

_HISTORY = 100


class Workspace(QWidget):
    moved = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.behind: list[Place] = []
        self.ahead: list[Place] = []
        self._wanted: Place | None = None  # asked for while the file was being read
        self._stack = QStackedWidget()
        self.entries, self.paradigms = EntriesPage(session), ParadigmsPage(session)
        self.symbols, self.source = SymbolsPage(session), SourcePage(session)
        sentences = SentencesPage(session)
        self.pair, self.translate = Pair.of(session), TranslatePage(session)
        self.pair_pages: list[Page] = [self.translate, ProposalsPage(session)]
        groups: dict[str, list[Page]] = {
            tr("Edit", "group of pages"): [
                self.entries,
                self.paradigms,
                self.symbols,
                AlphabetPage(session),
                self.source,
            ],
            tr("Check", "group of pages"): [
                ExamplesPage(session),
                ChangesPage(session),
                StatisticsPage(session),
            ],
            tr("Grow", "group of pages"): [CorpusPage(session), SuggestionsPage(session)],
            tr("Text", "group of pages"): [sentences, GrammarPage(session)],
            tr("Pair", "group of pages"): self.pair_pages,
        }
        self.pages = [page for pages in groups.values() for page in pages]
        self.preview, self.problems = PreviewPanel(session), ProblemsPanel(session)
        titles = {group: {page.name: page.title for page in pages} for group, pages in groups.items()}
        self._list = PageList(titles, 8)
        self._list.mark(self.entries.name)
        for page in self.pages:
            self._stack.addWidget(page)
        below = split("panels-split", self.preview, self.problems, (560, 640))
        self.setLayout(
            row(self._list, split("main-split", self._stack, below, (470, 230), vertical=True), spacing=0)
        )

        self._list.picked.connect(lambda name: self.go(Place(name), focus=False))
        self._list.itemClicked.connect(lambda: self.page.setFocus())  # the arrow keys stay in the list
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
        self._list.restyle()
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
        hidden = [] if self.pair.bilingual else self.pair_pages
        self._list.offer([page.name for page in self.pages if page not in hidden])
        if self._session.ready and self.page in hidden:
            self.resume(Place(self.entries.name))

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
        self._list.mark(self.page.name)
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
