"""The Grammar page: write rules for multiword units, and watch them match."""

import json
from functools import partial
from typing import Any

from PySide6.QtGui import QHideEvent, QShowEvent, QTextCursor
from PySide6.QtWidgets import QCheckBox, QStackedWidget, QWidget

from workbench.dix.document import Change
from workbench.gui.dialogs.dialog import ask_name
from workbench.gui.dialogs.idiom import IdiomDialog
from workbench.gui.pages.page import History, Page
from workbench.gui.session import Place, Session
from workbench.gui.styled_text import Run
from workbench.gui.widgets.basics import (
    Refusal,
    boxed,
    button,
    column,
    field,
    hint,
    label,
    row,
    show_text,
    split,
)
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.concordance_table import ConcordanceTable
from workbench.gui.widgets.grammar_editor import GrammarEditor
from workbench.gui.widgets.graph_canvas import GraphCanvas
from workbench.gui.widgets.monolingual_only import MonolingualOnly
from workbench.gui.widgets.table import Table
from workbench.messages import plural, tr
from workbench.paradigms.graph.picture import Picture
from workbench.sentences.concordance import TOPIC, Answer, Hit, Question
from workbench.sentences.grammar_file import HEAD, NEW_GRAMMAR, read_grammar_text, shipped_grammars
from workbench.sentences.reading import MAX_SENTENCE
from workbench.sentences.rule import Fault

_PURPOSE = tr(
    "A grammar finds multiword units that other words can split, such as “take [it] for granted”.\n"
    "It is a plain text file, saved with the dictionary and beside it."
)
_NO_RULE = tr("Put the cursor in a rule that has no error, to see its graph and its matches.")
_WAITING = tr("Reading the grammar…")
_NO_TEXT = tr("Type a sentence above, or load a corpus, to see what the rule matches.")
_FAULT_ROWS = 3


class GrammarPage(Page):
    name, title = "grammar", tr("Grammar")
    manual = "grammar-editor"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._grammar = session.grammar
        self._asked = self._rule = self._sought = self._last_example = ""
        self._verb = self._phrase = ""  # in the idiom form
        self._dialog: IdiomDialog | None = None
        self._editor, self._trouble, self._about = GrammarEditor(session), Refusal(), label(tone="muted")
        self._faults = Table[Fault](
            "grammar-errors",
            tr("Errors in the grammar"),
            [
                Column(
                    tr("Place"),
                    lambda fault: [
                        Run(
                            "● " + tr("line {line}, column {column}", line=fault.line, column=fault.column),
                            "error",
                        )
                    ],
                    5,
                ),
                Column(tr("Error"), lambda fault: fault.message, 28),
            ],
        )
        self._faults.horizontalHeader().hide()
        self._faults.hide()
        self._graph, self._whole_gaps = GraphCanvas(), QCheckBox(tr("Spell out gaps"))
        self._graph.setAccessibleName(tr("The rule's graph"))
        self._sentence = field("grammar-sentence", tr("Sentence"), tr("Type a sentence to try the rule on"))
        self._sentence.setMaxLength(MAX_SENTENCE)
        self._hits, self._searched = ConcordanceTable(), label(tone="muted", wrap=True)
        self._load_corpus = button(
            tr("Load a corpus"), "load-corpus", partial(session.go, Place("corpus")), True
        )
        self._graph.show_picture(Picture(notice=_WAITING))
        self._stack = QStackedWidget()
        self._stack.addWidget(self._first_steps())
        self._stack.addWidget(self._desk())
        whole = MonolingualOnly(session, self.name, self._stack)
        self.setLayout(column(self._trouble, whole, spacing=0))
        self.setFocusProxy(whole)

        self._editor.textChanged.connect(lambda: self._grammar.set_text(self._editor.source))
        self._editor.document().undoAvailable.connect(self.history_changed)
        self._editor.document().redoAvailable.connect(self.history_changed)
        self._editor.cursorPositionChanged.connect(self._ask)
        self._sentence.textEdited.connect(self._grammar.set_sentence)
        self._faults.clicked.connect(lambda: self._go_to_fault(self._faults.current))
        self._faults.chosen.connect(self._go_to_fault)
        self._hits.clicked.connect(lambda: self._open_sentence(self._hits.current))
        self._hits.chosen.connect(self._open_sentence)
        self._whole_gaps.toggled.connect(self._graph.start_afresh)
        for signal in (self._grammar.changed, self._grammar.sentence_changed, self._grammar.file_changed):
            signal.connect(self._show)
        for signal in (self._whole_gaps.toggled, session.corpus.changed):
            signal.connect(self._ask)
        session.answered.connect(self._answered)

    @property
    def history(self) -> History:
        return self._editor

    def _first_steps(self) -> QWidget:
        steps = [
            button(tr("New idiom…"), "first-idiom", self._new_idiom),
            button(tr("Write a rule"), "first-rule", partial(self._start, NEW_GRAMMAR)),
            *(
                button(tr("Copy the grammar “{name}”", name=name), f"copy-{name}", partial(self._copy, name))
                for name in shipped_grammars()
            ),
        ]
        page = boxed(column(None, hint(_PURPOSE), row(None, *steps, None), None, margin=24, spacing=16))
        page.setFocusProxy(steps[0])
        return page

    def _desk(self) -> QWidget:
        bar = row(
            button(tr("New idiom…"), "new-idiom", self._new_idiom),
            self._about,
            self._whole_gaps,
            margin=6,
            spacing=12,
        )
        bar.setStretchFactor(self._about, 1)
        self._about.setMinimumWidth(1)  # a long file name must not widen the page
        writing = boxed(column(bar, self._editor, spacing=0))
        extent = row(self._searched, self._load_corpus)
        extent.setStretch(0, 1)
        matches = boxed(column(column(self._sentence, extent, margin=6, spacing=3), self._hits, spacing=0))
        results = split("grammar-results-split", self._graph, matches, (140, 300), vertical=True)
        both = split("grammar-text-split", writing, results, (500, 720))
        desk = boxed(column(both, self._faults, spacing=0))  # an error's advice needs the whole width
        QWidget.setTabOrder(self._editor, self._faults)
        desk.setFocusProxy(self._editor)
        return desk

    def refresh(self) -> None:
        self._editor.restyle()
        self._show()

    def follow(self, change: Change) -> None:
        """The worker answers again unasked."""

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._show()

    def hideEvent(self, event: QHideEvent) -> None:
        self._ask()

    def place(self) -> Place:
        return Place(self.name, line=self._editor.line)

    def show_place(self, place: Place) -> None:
        if place.line and place.line != self._editor.line:
            self._editor.go_to(place.line)

    def find_text(self) -> None:
        ask_name(
            self,
            tr("Find in the grammar"),
            tr("Find"),
            tr("The next place that has this text."),
            self._sought,
            self._find,
        )

    def _find(self, text: str) -> str:
        self._sought, document = text, self._editor.document()
        for start in (self._editor.textCursor(), QTextCursor(document)):
            if not (found := document.find(text, start)).isNull():
                self._editor.setTextCursor(found)
                return ""
        return tr("The grammar does not have that.")

    def _show(self) -> None:
        if not self.isVisible():
            return
        grammar, editor = self._grammar, self._editor
        if grammar.text != editor.source:
            editor.blockSignals(True)  # what Qt cannot show must not count as an edit
            (editor.replace_all if editor.source else editor.setPlainText)(grammar.text)
            editor.blockSignals(False)
            editor.restyle()
        self._stack.setCurrentIndex(int(bool(grammar.text) or editor.document().isUndoAvailable()))
        self._stack.setFocusProxy(self._stack.currentWidget() or editor)
        self._trouble.say(grammar.trouble)
        show_text(self._sentence, grammar.sentence)
        self._ask()

    def _start(self, text: str) -> None:
        self._editor.replace_all(text)
        lines = enumerate(text.split("\n"), 1)
        self._editor.go_to(next((n for n, line in lines if line.startswith("rule ")), text.count("\n") + 1))
        self._editor.setFocus()

    def _copy(self, name: str) -> None:
        self._start(read_grammar_text(name))

    def _new_idiom(self) -> None:
        self._dialog = IdiomDialog(self, self.session, self._add_rule)
        self._dialog.typed.connect(self._read_idiom)
        self._dialog.finished.connect(self._dialog_closed)

    def _read_idiom(self, verb: str, phrase: str) -> None:
        self._verb, self._phrase, self._asked = verb, phrase, ""
        self._ask()

    def _dialog_closed(self) -> None:
        self._dialog, self._verb, self._phrase = None, "", ""

    def _add_rule(self, rule: str, example: str) -> None:
        """It is tried on its own words at once, unless the user has typed a sentence."""
        self._editor.add_rule(rule if self._grammar.text else HEAD + rule)
        if self._grammar.sentence in ("", self._last_example):
            self._last_example = example
            self._grammar.set_sentence(example)
        self._sentence.setFocus()
        self._sentence.selectAll()

    def _go_to_fault(self, fault: Fault | None) -> None:
        if fault:
            self._editor.go_to(fault.line, fault.column)
            self._editor.setFocus()

    def _open_sentence(self, hit: Hit | None) -> None:
        if hit:
            self._grammar.set_sentence(hit.sentence)
            self.session.go(Place("sentences"))

    def _ask(self) -> None:
        grammar, corpus, text = self._grammar, self.session.corpus, ""
        if self.isVisible() and self.session.ready:
            paths, gaps = corpus.paths if corpus.index else [], self._whole_gaps.isChecked()
            asked = Question(
                grammar.text,
                self._editor.line,
                grammar.sentence,
                paths,
                corpus.index,
                gaps,
                self._phrase,
                self._verb,
            )
            text = json.dumps(asked)
        if text != self._asked:
            self._asked = text
            self.session.worker.ask(TOPIC, text)

    def _answered(self, topic: str, result: Any) -> None:
        if topic != TOPIC or not self._asked:
            return
        answer = Answer.from_json(result)
        if answer.state == "searching":
            self.session.worker.ask(TOPIC, self._asked)
        self._editor.patterns = answer.patterns
        self._show_faults(answer)
        if answer.rule != self._rule:
            self._rule = answer.rule
            self._graph.start_afresh()
        self._graph.show_picture(answer.picture if answer.rule else Picture(notice=_NO_RULE))
        has_corpus = bool(self.session.corpus.index)
        has_text = has_corpus or bool(self._grammar.sentence.strip())
        why_empty = tr("No matches.") if has_text else _NO_TEXT
        self._hits.empty_text = why_empty if answer.rule and answer.state != "searching" else ""
        self._hits.fill(list(answer.hits), self._hits.current)
        self._load_corpus.setVisible(not has_corpus)
        extent = f"{answer.rule}: {_extent(answer, has_corpus)}" if answer.rule and has_text else ""
        self._searched.setText(" ".join([extent, *answer.notes]).strip())
        if self._dialog:
            self._dialog.take(answer.verb, answer.forms)

    def _show_faults(self, answer: Answer) -> None:
        faults = answer.faults
        rules = plural(answer.rule_count, "{n} rule", "{n} rules")
        errors = ", " + plural(len(faults), "{n} error", "{n} errors") if faults else ""
        self._about.setText(f"{self._grammar.title}: {rules}{errors}")
        self._editor.show_faults(faults)
        self._faults.fill(faults, self._faults.current)
        row_height = round(self.fontMetrics().height() * 1.65)
        self._faults.setFixedHeight(min(len(faults), _FAULT_ROWS) * row_height + 2)
        self._faults.setVisible(bool(faults))


def _extent(answer: Answer, has_corpus: bool) -> str:
    count = sum(hit.number > 0 or not has_corpus for hit in answer.hits)
    matches = plural(count, "{n} match", "{n} matches")
    if not has_corpus:
        return tr("{matches} in the typed sentence.", matches=matches)
    said = {
        "searching": tr("{matches} in {sentences} so far…"),
        "done": tr("{matches} in the whole corpus, {sentences}."),
        "matches": tr("stopped at {matches}, in the first {sentences} of the corpus."),
        "sentences": tr("{matches} in the first {sentences} of the corpus; no more are searched."),
    }[answer.state]
    return said.format(matches=matches, sentences=plural(answer.searched, "{n} sentence", "{n} sentences"))
