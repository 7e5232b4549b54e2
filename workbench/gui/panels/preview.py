"""The preview: the dictionary at work on what is typed, following every edit."""

from typing import Any, NamedTuple
from unicodedata import bidirectional

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QLineEdit, QPlainTextEdit, QTabWidget

from workbench.dix.tag_descriptions import describe_tags
from workbench.gui.panels.preview_options import PreviewOptions
from workbench.gui.panels.readings import CodedResults, Readings
from workbench.gui.session import Session
from workbench.gui.styled_text import tooltip
from workbench.gui.widgets.basics import Refusal, boxed, column, field, label, row
from workbench.gui.widgets.suggestions import Suggestions
from workbench.live.survey import Kind
from workbench.lookup.forgiving.wildcards import respelt
from workbench.messages import tr

_MARGINS = 24


class _Wording(NamedTuple):
    tab: str
    given: str
    prompt: str
    shown: str
    empty: str


_WORDINGS: dict[Kind, list[_Wording]] = {
    "monolingual": [
        _Wording(
            tr("Analyse"),
            tr("Text to analyse"),
            tr("Type or paste some text, or search with ? and *"),
            tr("Readings"),
            tr("Readings appear here, and follow each edit."),
        ),
        _Wording(
            tr("Generate"),
            tr("Lemma to generate"),
            tr("A lemma, alone or with tags: casa<n>, casa pl"),
            tr("Generated forms"),
            tr("Generated forms appear here, and follow each edit."),
        ),
    ],
    "bilingual": [
        _Wording(
            tr("Left to right"),
            tr("Lemmas to translate"),
            tr("Lemmas of the left side, one to a line: casa<n>"),
            tr("Translations"),
            tr("Translations appear here, and follow each edit."),
        ),
        _Wording(
            tr("Right to left"),
            tr("Lemma to translate"),
            tr("A lemma of the right side, alone or with tags"),
            tr("Translations"),
            tr("Translations appear here, and follow each edit."),
        ),
    ],
    "post-generation": [
        _Wording(
            tr("Rewrite"),
            tr("Text to rewrite"),
            tr("Text as it is generated, with its marks: ~de el mar"),
            tr("Rewritten words"),
            tr("Rewritten words appear here, and follow each edit."),
        )
    ],
}


class PreviewPanel(QTabWidget):
    manual = "preview"

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.tabBar().setAccessibleName(tr("Preview"))
        self._completing = ""  # the topic whose next answer is to be offered
        self.text = QPlainTextEdit()
        self.text.setObjectName("analysis-input")
        self.text.setTabChangesFocus(True)
        self.text.document().setDocumentMargin(1)
        self.readings = Readings(session, "analysis-output")
        self.lexical_form = field("generation-input", "", clearable=True)
        self.forms = CodedResults(session, "generation-output", True)
        self._suggestions = {
            "analyse": Suggestions[str](self.text, self._complete_text, self._last_tag),
            "generate": Suggestions[str](self.lexical_form, self.lexical_form.setText, self._last_tag),
        }
        self._summary, self._refusal = label(tone="muted"), Refusal()
        self._summary.setObjectName("preview-summary")
        self._summary.setMinimumWidth(1)  # or a long one would widen the panel
        self.options = PreviewOptions(session)
        corner = row(self._summary, self.options)
        corner.setContentsMargins(0, 0, 6, 2)
        self.setCornerWidget(boxed(corner))
        self.addTab(boxed(column(self.text, self._refusal, self.readings, margin=8, spacing=4)), "")
        self.addTab(boxed(column(self.lexical_form, self.forms, margin=8, spacing=4)), "")

        self.text.textChanged.connect(self._text_changed)
        self.text.document().documentLayout().documentSizeChanged.connect(self._fit_input)
        self.lexical_form.textChanged.connect(lambda text: session.worker.ask("generate", text))
        self.lexical_form.textChanged.connect(self.forms.forget_place)
        self.lexical_form.textEdited.connect(self._want_completions)
        self.readings.meant.connect(self._respell)
        self.currentChanged.connect(self._summarise)
        self.options.changed.connect(self._options_changed)
        session.answered.connect(self._answered)
        session.loaded.connect(self.repaint_results)
        self._options_changed()
        self._fit_input()

    def _options_changed(self) -> None:
        wordings = _WORDINGS[self.options.kind]
        for index, wording in enumerate(wordings):
            editor: QLineEdit | QPlainTextEdit = self.lexical_form if index else self.text
            results = self.forms if index else self.readings
            self.setTabText(index, wording.tab)
            editor.setAccessibleName(wording.given)
            editor.setPlaceholderText(wording.prompt)
            results.eagles = self.options.eagles
            results.setAccessibleName(wording.shown)
            results.setPlaceholderText(wording.empty)
        self.setTabVisible(1, len(wordings) > 1)
        self._refusal.say(self.options.refusal)
        self.readings.sounds = self.options.sounds
        if self.readings.notes:
            self.readings.notes.start_afresh(may_pin=self.options.plain)
        self._session.worker.ask("analyse", self._typed_text())
        self._session.worker.ask("generate", self.lexical_form.text())

    def _typed_text(self) -> str:
        # toPlainText would turn no-break spaces into spaces.
        return self.text.document().toRawText().replace("\u2029", "\n")

    def _text_changed(self) -> None:
        text = self._typed_text()
        self._suggestions["analyse"].close()
        self.readings.forget_place()
        self._align_input(text)
        self._completing = "analyse" if self.text.hasFocus() and "\n" not in text else ""
        self._session.worker.ask("analyse", text)

    def _align_input(self, text: str) -> None:
        """Arabic and Hebrew start at the right, as they do in every field of one line."""
        kinds = (kind for kind in map(bidirectional, text[:200]) if kind in ("L", "R", "AL"))
        side = Qt.AlignmentFlag.AlignLeft if next(kinds, "L") == "L" else Qt.AlignmentFlag.AlignRight
        option = self.text.document().defaultTextOption()
        if not option.alignment() & side:
            option.setAlignment(side | Qt.AlignmentFlag.AlignAbsolute)
            self.text.document().setDefaultTextOption(option)

    def _fit_input(self) -> None:
        lines = min(2, max(1, int(self.text.document().size().height())))
        self.text.setFixedHeight(lines * self.text.fontMetrics().lineSpacing() + 14)

    def _want_completions(self) -> None:
        self._completing = "generate"

    def _answered(self, topic: str, preview: Any) -> None:
        if topic not in self._suggestions:
            return
        (self.readings if topic == "analyse" else self.forms).show_answer(preview)
        if topic == self._completing:
            self._completing = ""
            typed = self._typed_text() if topic == "analyse" else self.lexical_form.text()
            found = any(each["results"] for each in preview["rows"])
            unfinished = not found or typed.count("<") > typed.count(">")
            self._suggestions[topic].offer(preview["completions"] if unfinished else [])
        self._summarise()

    def _summarise(self) -> None:
        """In the room that the tabs leave; the tooltip has all of it."""
        summary = (self.forms if self.currentIndex() else self.readings).preview["summary"]
        room = self.width() - self.tabBar().sizeHint().width() - self.options.sizeHint().width() - _MARGINS
        self._summary.setText(self.fontMetrics().elidedText(summary, Qt.TextElideMode.ElideRight, room))
        self._summary.setToolTip(tooltip(summary))
        self.cornerWidget().adjustSize()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._summarise()
        super().resizeEvent(event)

    def _complete_text(self, choice: str) -> None:
        self.text.selectAll()
        self.text.insertPlainText(choice)
        self._completing = ""

    def _respell(self, typed: str, meant: str) -> None:
        self._complete_text(respelt(self._typed_text(), typed, meant))  # one step for the field's undo
        self.text.setFocus()

    def _last_tag(self, choice: str) -> str:
        return describe_tags(self._session.document, choice[choice.rfind("<") :]) if "<" in choice else ""

    def repaint_results(self) -> None:
        self._fit_input()
        for results in (self.readings, self.forms):
            results.show_preview(results.preview)

    def focus_on(self, generating: bool) -> None:
        generating = generating and self.isTabVisible(1)
        self.setCurrentIndex(generating)
        editor = self.lexical_form if generating else self.text
        editor.setFocus()
        editor.selectAll()
