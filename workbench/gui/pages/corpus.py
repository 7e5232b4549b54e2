"""The Corpus page: how much of a text the dictionary knows, and the words to add next."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent, QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import QSizePolicy, QStackedWidget, QWidget

from workbench.corpus.topic import Answer, Figures, asking
from workbench.corpus.worklist import MAX_OFFERS, Row
from workbench.dix import alphabet_edits
from workbench.dix.document import Splice
from workbench.gui.dialogs.add_word import AddWordDialog
from workbench.gui.pages.page import Page
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, html, plain_text
from workbench.gui.widgets.basics import Refusal, boxed, button, column, hint, label, rich_label, row, split
from workbench.gui.widgets.corpus_bar import CorpusBar
from workbench.gui.widgets.coverage_plot import CoveragePlot
from workbench.gui.widgets.offers import forms_made, word_runs
from workbench.gui.widgets.table import Table
from workbench.gui.widgets.unknown_words import Choices, contexts_table, unknown_table
from workbench.messages import plural, tr
from workbench.paradigms.guessing import additions
from workbench.paradigms.guessing.topic import Offer

_PURPOSE = tr(
    "Open some text in the dictionary's language to see how much of it is known, and to add the commonest "
    "unknown words with one key each.\nPlain text or CoNLL-U, also packed with gzip, bzip2 or xz."
)
_ROWS = 60
"""More are listed as the user nears the end."""
_PAUSE_MS = 30
"""Between two parts of a long count, so that the worker's other topics get their turn."""


def _described(figures: Figures) -> str:
    known = figures["known"] or 1
    return tr(
        "{tokens}; {unknown}. Of the known tokens {ambiguous:.0%} are ambiguous; "
        "they have {readings:.2f} readings on average.",
        tokens=plural(figures["tokens"], "{n} token", "{n} tokens"),
        unknown=plural(figures["gains"][-1][0], "{n} unknown word", "{n} unknown words"),
        ambiguous=figures["ambiguous"] / known,
        readings=figures["readings"] / known,
    )


class CorpusPage(Page):
    name, title = "corpus", tr("Corpus")
    manual = "corpus"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._corpus, self._most = session.corpus, _ROWS
        self._current = False  # whether the rows are for the text as it is now
        self._entered: list[tuple[str, int]] = []  # words to add as soon as they are, and by which offer
        self._added: list[str] = []  # to go back to after Undo
        self._wanted = ""  # the word to select when it is listed
        self._bar, self._plot = CorpusBar(session), CoveragePlot()
        self.table, self._choices, self._contexts = unknown_table(session), Choices(session), contexts_table()
        self._coverage, self._details = label(scale=1.5), label(tone="muted", wrap=True)
        self._coverage.setObjectName("coverage")
        self._details.setObjectName("coverage-details")
        self._details.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._done, self._refusal = rich_label(), Refusal()
        self._done.setObjectName("last-added")
        self._done.setWordWrap(False)
        self._actions = [
            button(tr("Add (Enter)"), "add-unknown", self._enter),
            button(tr("Other… (Shift+Enter)"), "choose-otherwise", self._choose),
            button(tr("Skip (Delete)"), "skip-unknown", self._skip),
        ]
        self._restore = button("", "restore-skipped", self._restore_skipped, flat=True)
        self._first_step = button(tr("Choose files…"), "choose-texts", self._bar.choose_files)
        self._stack = QStackedWidget()
        self._stack.addWidget(self._empty_pane())
        self._stack.addWidget(self._working_pane())
        self.setLayout(column(self._bar, self._stack, spacing=0))
        self._again = QTimer(self, singleShot=True, interval=_PAUSE_MS)

        self._again.timeout.connect(self._ask)
        self.table.current_changed.connect(self._picked)
        self.table.verticalScrollBar().valueChanged.connect(self._list_more)
        for table in (self.table, self._choices):
            self._bind_keys(table)
        self._corpus.changed.connect(self._start_over)
        session.answered.connect(self._answered)
        session.changed.connect(self._outdate)

    def _bind_keys(self, table: Table[Row] | Choices) -> None:
        table.chosen.connect(self._enter)
        table.doubleClicked.disconnect()  # too easily done for something that edits
        table.doubleClicked.connect(self._choose)
        table.delete_pressed.connect(self._skip)
        keys = {str(rank + 1): partial(self._take, rank) for rank in range(MAX_OFFERS)}
        for key, action in (keys | {"Shift+Return": self._choose, "Shift+Enter": self._choose}).items():
            # PySide ignores a context that is given along with the action.
            QShortcut(QKeySequence(key), table, action).setContext(Qt.ShortcutContext.WidgetShortcut)

    def _empty_pane(self) -> QWidget:
        folder = button(tr("Choose a folder…"), "choose-folder", self._bar.choose_folder)
        return boxed(
            column(None, hint(_PURPOSE), row(None, self._first_step, folder, None), None, spacing=14)
        )

    def _working_pane(self) -> QWidget:
        said = row(self._done, self._restore)
        said.setStretch(0, 1)
        said.addStrut(self._restore.sizeHint().height())
        choices = row(self._choices, column(*self._actions, spacing=2), spacing=8)
        below = column(said, self._refusal, choices, spacing=2)
        below.setContentsMargins(8, 2, 8, 6)
        left = split("corpus-choices", self.table, boxed(below), (500, 1), vertical=True)
        figures = column(self._coverage, self._details, self._plot, margin=8, spacing=2)
        figures.setStretch(2, 1)
        right = column(figures, self._contexts, spacing=0)
        right.setStretch(0, 1)
        right.setStretch(1, 1)
        return split("corpus-split", left, boxed(right), (740, 480))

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
        self._show_figures(None, tr("Counting…"))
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
            self._details.setText(tr("Counting… {share:.0%}", share=answer["counted"]))
        if "rows" in answer:
            self._show_rows(answer["rows"], answer["unfinished"])
        self._show_current()
        while self._current and self._entered:
            word, rank = self._entered.pop(0)
            if found := next((each for each in self.table.items if each["word"] == word), None):
                self._add(found, rank)

    def _show_figures(self, figures: Figures | None, instead: str = "") -> None:
        self._plot.show_figures(figures)
        self.table.empty_text = instead
        share = figures["known"] / (figures["tokens"] or 1) if figures else 0
        self._coverage.setText(tr("{share:.2%} known", share=share) if figures else "")
        self._details.setText(_described(figures) if figures else instead)

    def _show_rows(self, rows: list[Row], unfinished: bool) -> None:
        current = self.table.current
        while self._added and any(self._added[-1] in each["forms"] for each in rows):
            self._wanted = self._added.pop()
        wanted = self._wanted or (current["word"] if current else "")
        for each in rows:
            each["offers"] = list(map(Offer.received, each["offers"]))
        at = next((number for number, each in enumerate(rows) if wanted in each["forms"]), None)
        if unfinished and at is None and len(rows) < len(self.table.items):
            return  # the user's place is further down
        self._current, self._wanted = True, ""
        self.table.empty_text = tr("Guessing paradigms…") if unfinished else tr("No unknown word is left.")
        self.table.fill(rows, or_row=max(0, self.table.currentIndex().row()) if at is None else at)

    def _picked(self) -> None:
        self._wanted = ""
        self._refusal.say("")
        self._show_current()

    def _show_current(self) -> None:
        current = self.table.current
        self._contexts.fill(current["contexts"] if current else [])
        if (offers := current["offers"] if current else []) is not self._choices.items:
            same = [each.entries for each in offers] == [each.entries for each in self._choices.items]
            self._choices.fill(offers, or_row=max(0, self._choices.currentIndex().row()) if same else 0)
        for each in self._actions:
            each.setEnabled(bool(current))
        skipped = len(self._corpus.skipped)
        self._restore.setText(plural(skipped, "Bring back {n} skipped", "Bring back {n} skipped"))
        self._restore.setVisible(bool(skipped))

    def _say(self, runs: list[Run]) -> None:
        runs = runs or [Run(tr("Enter adds the marked entry; 1, 2 or 3 adds that one."), "muted")]
        self._done.setText("&lrm;" + html(runs))
        self._done.setAccessibleDescription(plain_text(runs))

    def _enter(self) -> None:
        if self._choices.items:
            self._take(self._choices.currentIndex().row())
        else:
            self._choose()

    def _take(self, rank: int) -> None:
        """A key may come before the answer to the last edit, when the places in the rows no longer hold."""
        self.table.setFocus()
        if not (current := self.table.current) or rank >= len(current["offers"]):
            return
        if self._current:
            self._add(current, rank)
        else:
            self._entered.append((current["word"], rank))
            self.table.select(min(self.table.currentIndex().row() + 1, len(self.table.items) - 1))

    def _add(self, unknown: Row, rank: int) -> None:
        if rank >= len(unknown["offers"]):
            return
        document, offer = self.session.document, unknown["offers"][rank]
        letters = additions.missing_letters(document, [offer])

        def splices() -> Iterator[Splice]:
            yield from alphabet_edits.added(document, letters)
            yield from additions.added(self.session.catalogue, [offer])

        refusal = self.session.edit(splices)
        if not refusal:
            self._drop(unknown)
            self._report(unknown, offer, letters)
        self._refusal.say(refusal)

    def _report(self, unknown: Row, offer: Offer, letters: str = "") -> None:
        self._added.append(unknown["word"])
        runs = [Run(f"✓ {tr('Added', 'before a word')} ", "good"), *word_runs(offer)]
        forms = forms_made(self.session, offer)
        runs.append(Run("\u200e  " if forms == offer.entries[0].lemma else f"\u200e: {forms}\u200e. "))
        if letters:
            runs.append(Run(tr("The alphabet gains {letters}.", letters=" ".join(letters) + "\u200e") + " "))
        undo = QKeySequence(QKeySequence.StandardKey.Undo).toString(QKeySequence.SequenceFormat.NativeText)
        self._say([*runs, Run(tr("{keys} takes it back.", keys=undo), "muted")])

    def _drop(self, unknown: Row) -> None:
        rest = [each for each in self.table.items if each is not unknown]
        self.table.fill(rest, self.table.current, self.table.currentIndex().row())
        self._show_current()

    def _choose(self) -> None:
        if not (current := self.table.current):
            return
        word, offers = current["expression"] or current["word"], current["offers"]
        if offers and offers[0].entries[0].lemma.islower():  # a sentence's capital is no part of the word
            word = word.lower()
        self.table.setFocus()
        dialog = AddWordDialog(self, self.session, word, reveal=False)
        dialog.accepted.connect(lambda: self._report(current, dialog.chosen[0]))
        dialog.open()

    def _skip(self) -> None:
        if current := self.table.current:
            self._corpus.set_skipped([*self._corpus.skipped, *current["forms"]])
            self._drop(current)
            self._say(
                [
                    Run(tr("Skipped", "before a word") + " "),
                    Run(current["expression"] or current["word"], bold=True),
                ]
            )
            self.table.setFocus()
            self._ask()

    def _restore_skipped(self) -> None:
        self._wanted = self._corpus.skipped[0]
        self._corpus.set_skipped([])
        self._say([])
        self.table.setFocus()
        self._ask()
