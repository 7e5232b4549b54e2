"""The Corpus page: how much of a text the dictionary knows, and the words to add next."""

from collections.abc import Iterator

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent, QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QWidget

from workbench.corpus.topic import Answer, Figures, asking
from workbench.corpus.worklist import Row
from workbench.dix import alphabet_edits
from workbench.dix.document import Change, Splice
from workbench.gui.dialogs.add_word import AddWordDialog
from workbench.gui.pages.page import Page
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, html, plain_text
from workbench.gui.widgets.basics import Refusal, boxed, button, column, hint, label, rich_label, row, split
from workbench.gui.widgets.corpus_bar import CorpusBar
from workbench.gui.widgets.coverage_plot import CoveragePlot
from workbench.gui.widgets.offers import forms_made, word_runs
from workbench.gui.widgets.unknown_words import contexts_table, unknown_table
from workbench.live.preview import counted
from workbench.paradigms.guessing import additions
from workbench.paradigms.guessing.topic import Offer

_PURPOSE = (
    "Open some text in the dictionary's language to see how much of it is known, and to add the commonest "
    "unknown words with one key each.\nPlain text or CoNLL-U, also packed with gzip, bzip2 or xz."
)
_ROWS = 60
"""More are listed as the user nears the end."""
_PAUSE_MS = 30
"""Between two parts of a long count, so that the worker's other topics get their turn."""


class _AddAndStay(AddWordDialog):
    def _reveal(self, change: Change) -> None:
        """The next unknown word matters more here than the new entry."""


class CorpusPage(Page):
    name, title = "corpus", "Corpus"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._corpus, self._most = session.corpus, _ROWS
        self._current = False  # whether the rows are for the text as it is now
        self._entered: list[str] = []  # words to add as soon as they are
        self._added: list[str] = []  # to go back to after Undo
        self._wanted = ""  # the word to select when it is listed
        self._bar, self._plot = CorpusBar(session), CoveragePlot()
        self.table, self._contexts = unknown_table(session), contexts_table()
        self._coverage, self._details = label(scale=1.5), label(tone="muted", wrap=True)
        self._coverage.setObjectName("coverage")
        self._details.setObjectName("coverage-details")
        self._details.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._done, self._refusal = rich_label(), Refusal()
        self._done.setObjectName("last-added")
        self._done.setWordWrap(False)
        self._actions = [
            button("Add (Enter)", "add-unknown", self._enter),
            button("Choose… (Shift+Enter)", "choose-otherwise", self._choose),
            button("Skip (Delete)", "skip-unknown", self._skip),
        ]
        self._restore = button("", "restore-skipped", self._restore_skipped, flat=True)
        self._first_step = button("Choose files…", "choose-texts", self._bar.choose_files)
        self._stack = QStackedWidget()
        self._stack.addWidget(self._empty_pane())
        self._stack.addWidget(self._working_pane())
        self.setLayout(column(self._bar, self._stack, spacing=0))
        self._again = QTimer(self, singleShot=True, interval=_PAUSE_MS)

        self._again.timeout.connect(self._ask)
        self.table.current_changed.connect(self._picked)
        self.table.chosen.connect(self._enter)
        self.table.doubleClicked.disconnect()  # too easily done for something that edits
        self.table.doubleClicked.connect(self._choose)
        self.table.delete_pressed.connect(self._skip)
        self.table.verticalScrollBar().valueChanged.connect(self._list_more)
        for keys in ("Shift+Return", "Shift+Enter"):
            QShortcut(QKeySequence(keys), self.table, self._choose, context=Qt.ShortcutContext.WidgetShortcut)
        self._corpus.changed.connect(self._start_over)
        session.answered.connect(self._answered)
        session.changed.connect(self._outdate)

    def _empty_pane(self) -> QWidget:
        folder = button("Choose a folder…", "choose-folder", self._bar.choose_folder)
        return boxed(
            column(None, hint(_PURPOSE), row(None, self._first_step, folder, None), None, spacing=14)
        )

    def _working_pane(self) -> QWidget:
        below = column(self._done, self._refusal, row(*self._actions, None, self._restore), margin=8)
        left = column(self.table, below, spacing=0)
        left.setStretch(0, 1)
        figures = column(self._coverage, self._details, self._plot, margin=8, spacing=2)
        figures.setStretch(2, 1)
        right = column(figures, self._contexts, spacing=0)
        right.setStretch(0, 1)
        right.setStretch(1, 1)
        return split("corpus-split", boxed(left), boxed(right), (740, 480))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._ask()

    def hideEvent(self, event: QHideEvent) -> None:
        self._entered.clear()
        self.session.worker.ask("coverage", "")

    def refresh(self) -> None:
        self._bar.refresh()
        had_focus = self.hasFocus()
        self._stack.setCurrentIndex(bool(self._corpus.index))
        self.setFocusProxy(self.table if self._corpus.index else self._first_step)
        if had_focus:
            self.setFocus()
        self._show_current()

    def _start_over(self) -> None:
        self._most, self._entered, self._added, self._wanted = _ROWS, [], [], ""
        self.table.fill([])
        self._show_figures(None, "Counting…")
        self._say([])
        self.renew()
        self._ask()

    def _outdate(self) -> None:
        self._current = False
        self._say([])

    def _ask(self) -> None:
        if self.isVisible():
            corpus = self._corpus
            question = asking(corpus.index, corpus.own_language, self._most, corpus.skipped)
            self.session.worker.ask("coverage", corpus.index and question)

    def _list_more(self) -> None:
        last = self.table.rowAt(self.table.viewport().height() - 1)
        if len(self.table.items) >= self._most and not 0 <= last < self._most - _ROWS // 3:
            self._most += _ROWS
            self._ask()

    def _answered(self, topic: str, answer: Answer) -> None:
        if topic != "coverage" or not self.session.ready:
            return
        if answer["unfinished"]:
            self._again.start()
        if "error" in answer:
            self.table.fill([])
            self._show_figures(None, answer["error"])
        elif "figures" in answer:
            self._show_figures(answer["figures"])
        else:
            self._details.setText(f"Counting… {answer['counted']:.0%}")
        if "rows" in answer:
            self._show_rows(answer["rows"], answer["unfinished"])
        self._show_current()
        while self._current and self._entered:
            word = self._entered.pop(0)
            if found := next((each for each in self.table.items if each["word"] == word), None):
                self._add(found)

    def _show_figures(self, figures: Figures | None, instead: str = "") -> None:
        self._plot.show_figures(figures)
        self._coverage.setText(f"{figures['known'] / (figures['tokens'] or 1):.2%} known" if figures else "")
        self.table.empty_text = instead
        if figures:
            known = figures["known"] or 1
            instead = (
                f"{counted(figures['tokens'], 'token')}; {counted(figures['gains'][-1][0], 'unknown word')}. "
                f"Of the known tokens {figures['ambiguous'] / known:.0%} are ambiguous; "
                f"they have {figures['readings'] / known:.2f} readings on average."
            )
        self._details.setText(instead)

    def _show_rows(self, rows: list[Row], unfinished: bool) -> None:
        current = self.table.current
        while self._added and any(self._added[-1] in each["forms"] for each in rows):
            self._wanted = self._added.pop()
        wanted = self._wanted or (current["word"] if current else "")
        for each in rows:
            each["offer"] = each["offer"] and Offer.received(each["offer"])
        at = next((number for number, each in enumerate(rows) if wanted in each["forms"]), None)
        if unfinished and at is None and len(rows) < len(self.table.items):
            return  # the user's place is further down
        self._current, self._wanted = True, ""
        self.table.empty_text = "Guessing paradigms…" if unfinished else "No unknown word is left."
        self.table.fill(rows, or_row=max(0, self.table.currentIndex().row()) if at is None else at)

    def _picked(self) -> None:
        self._wanted = ""
        self._refusal.say("")
        self._show_current()

    def _show_current(self) -> None:
        current = self.table.current
        self._contexts.fill(current["contexts"] if current else [])
        for each in self._actions:
            each.setEnabled(bool(current))
        self._restore.setText(f"Bring back {len(self._corpus.skipped):,} skipped")
        self._restore.setVisible(bool(self._corpus.skipped))

    def _say(self, runs: list[Run]) -> None:
        self._done.setText("&lrm;" + html(runs))
        self._done.setAccessibleDescription(plain_text(runs))

    def _enter(self) -> None:
        """A key may come before the answer to the last edit, when the places in the rows no longer hold."""
        self.table.setFocus()
        if not (current := self.table.current):
            return
        if not current["offer"]:
            self._choose()
        elif self._current:
            self._add(current)
        else:
            self._entered.append(current["word"])
            self.table.select(min(self.table.currentIndex().row() + 1, len(self.table.items) - 1))

    def _add(self, unknown: Row) -> None:
        if not (offer := unknown["offer"]):
            return
        document = self.session.document
        letters = additions.missing_letters(document, [offer])

        def splices() -> Iterator[Splice]:
            yield from alphabet_edits.added(document, letters)
            yield from additions.added(self.session.catalogue, [offer])

        refusal = self.session.edit(splices)
        if not refusal:
            self._added.append(unknown["word"])
            self._drop(unknown)
            forms = Run(f"\u200e: {forms_made(self.session, offer)}\u200e.")
            alphabet = Run(f" The alphabet gains {' '.join(letters)}\u200e." * bool(letters))
            undo = Run(f" {QKeySequence(QKeySequence.StandardKey.Undo).toString()} takes it back.", "muted")
            self._say([Run("✓ Added ", "good"), *word_runs(offer), forms, alphabet, undo])
        self._refusal.say(refusal)

    def _drop(self, unknown: Row) -> None:
        rest = [each for each in self.table.items if each is not unknown]
        self.table.fill(rest, self.table.current, self.table.currentIndex().row())
        self._show_current()

    def _choose(self) -> None:
        if current := self.table.current:
            word, offer = current["word"], current["offer"]
            # The capital that starts a sentence is no part of the word.
            lower = offer and offer.entries[0].lemma.islower()
            self.table.setFocus()
            _AddAndStay(self, self.session, word.lower() if lower else word).open()

    def _skip(self) -> None:
        if current := self.table.current:
            self._corpus.set_skipped([*self._corpus.skipped, *current["forms"]])
            self._drop(current)
            self._say([Run("Skipped "), Run(current["word"], bold=True)])
            self.table.setFocus()
            self._ask()

    def _restore_skipped(self) -> None:
        self._wanted = self._corpus.skipped[0]
        self._corpus.set_skipped([])
        self._say([])
        self.table.setFocus()
        self._ask()
