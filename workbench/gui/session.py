"""One open dictionary: its document, indexes and worker, with their events as signals."""

import gc
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from workbench.checks.findings.board import Board
from workbench.checks.findings.topic import question
from workbench.dix.catalogue import Catalogue
from workbench.dix.document import Change, Document, Splice
from workbench.dix.pieces import Piece, scan_blocks
from workbench.dix.source_file import SourceFile
from workbench.effort import heavy_work
from workbench.errors import DixError, Problem
from workbench.gui.corpus import Corpus
from workbench.gui.grammar import SessionGrammar
from workbench.gui.pacing import run_a_slice
from workbench.live.forms import Forms
from workbench.paradigms.cells import Cells
from workbench.worker.channel import Joined
from workbench.worker.client import WorkerClient


class Place(NamedTuple):
    """Somewhere to go: a page, and on it an entry, a name or a line."""

    page: str
    piece: Piece | None = None
    name: str = ""
    line: int = 0
    filter: tuple[str, str] | None = None
    """What to filter by, and the text."""


class Session(QObject):
    loaded = Signal()
    changed = Signal(object)
    """With the `Change`."""
    answered = Signal(str, object)
    """A topic, and the worker's answer for the current text."""
    problems_changed = Signal()
    going = Signal(object)
    """To a `Place`."""
    saved = Signal()
    """The file has a new text, whoever wrote it."""
    closing = Signal()
    _posted = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.file = SourceFile()
        self.ready = False
        self.board = Board()
        self.faulty: dict[Piece, list[Problem]] = {}
        """The errors and warnings of each piece, errors first."""
        self._unplaced: dict[str, Any] = {}  # answers that came before the text was read
        empty = Document("")
        self._adopt(empty, Catalogue(), Cells(empty))
        self._unedited: str | None = None
        self.worker = WorkerClient(lambda: self.text, self.post, self._answer)
        self.filter_problems("")
        self.corpus = Corpus(self)
        self.grammar = SessionGrammar(self)
        self._typing: tuple[Hashable, int] | None = None
        self._slices: Iterator[None] = iter(())
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._load_some)
        self._posted.connect(self._call, Qt.ConnectionType.QueuedConnection)

    def post(self, function: Callable[[], None]) -> None:
        """Have a function called on the window's thread."""
        self._posted.emit(function)

    def _call(self, function: Callable[[], None]) -> None:
        function()

    @property
    def text(self) -> str:
        """Also while it is being read. Until the first edit it need not be put together from its pieces."""
        return self.document.text if self._unedited is None else self._unedited

    def snapshot(self) -> Joined:
        """The text as it is now, for a job, without the stall of putting it together."""
        return Joined(self.document.pieces.block_texts() if self._unedited is None else [self._unedited])

    def load(self, text: str, file: SourceFile) -> None:
        self.file, self.ready, self._unedited = file, False, text
        self.worker.start()
        self._slices = self._loading(text)
        self._timer.start(0)

    def close(self) -> None:
        self.closing.emit()
        self._timer.stop()
        self.corpus.cancel()
        self.worker.close()
        gc.unfreeze()

    def _loading(self, text: str) -> Iterator[None]:
        blocks, catalogue = [], Catalogue()
        for block in scan_blocks(text):
            blocks.append(block)
            catalogue.add(block.pieces)
            yield
        document = Document(blocks)
        cells = Cells(document)
        yield from cells.warm_up()
        self._adopt(document, catalogue, cells)

    def _load_some(self) -> None:
        with heavy_work():
            unfinished = run_a_slice(self._slices)
            gc.freeze()  # or each full collection would walk the whole dictionary, and freeze the window
        if not unfinished:
            self._timer.stop()
            self.ready = True
            self.loaded.emit()
            self._place_problems()

    def _adopt(self, document: Document, catalogue: Catalogue, cells: Cells) -> None:
        self.document, self.catalogue, self.cells = document, catalogue, cells
        document.listeners.append(self._tell_worker)
        catalogue.follow(document)
        self.forms = Forms(catalogue)
        document.listeners.append(self.changed.emit)

    def _tell_worker(self, change: Change) -> None:
        if self.ready:
            self._unedited = None
        self.worker.edit(change.splices)

    def _answer(self, topic: str, result: Any) -> None:
        if topic in ("report", "findings"):
            self._unplaced[topic] = result
            if self.ready:
                self._place_problems()
        self.answered.emit(topic, result)

    def _place_problems(self) -> None:
        answers, self._unplaced, had_errors = self._unplaced, {}, bool(self.board.errors)
        if "report" in answers:
            self.board.take_errors(self.document, answers["report"])
        if "findings" in answers:
            self.board.take_findings(self.document, answers["findings"])
        elif not had_errors and not self.board.errors:
            return
        self.faulty = self.board.faulty()
        self.problems_changed.emit()

    @property
    def modified(self) -> bool:
        """Whether the dictionary or its grammar has unsaved work."""
        return self.document.modified or self.grammar.modified

    @property
    def problem_count(self) -> int:
        """How many errors there are."""
        return self.board.totals()["error"]

    def filter_problems(self, text: str) -> None:
        self.worker.ask("findings", question(text))

    def edit(self, splices: Callable[[], Iterable[Splice]], typing: Hashable = None) -> str:
        """Apply one undo step; returns why it was refused, or "".

        Successive edits with the same `typing` key make one step.
        """
        try:
            batch = list(splices())
        except DixError as error:
            return str(error)
        self.document.apply(
            batch, join=typing is not None and self._typing == (typing, self.document.revision)
        )
        self._typing = typing, self.document.revision
        return ""

    def go(self, place: Place) -> None:
        self.going.emit(place)

    def reveal(self, piece: Piece | None) -> None:
        """Go to a piece on the page that edits it."""
        if piece is None or piece.block is None:
            return
        container = piece.container
        if piece in self.catalogue.listings:
            self.go(Place("entries", piece))
        elif container and container.markup.name == "pardef":
            self.go(Place("paradigms", piece, container.name))
        else:
            self.go(Place("source", piece))
