"""Analyse and Generate: the dictionary at work on what is typed, following every edit."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import QUrl, Signal
from PySide6.QtWidgets import QPlainTextEdit, QTabWidget, QTextBrowser

from workbench.dix.tag_descriptions import describe_tags
from workbench.gui import styled_text
from workbench.gui.panels.word_notes import WordNotes
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, html, side_runs
from workbench.gui.widgets.basics import boxed, column, field, label, tell
from workbench.gui.widgets.suggestions import Suggestions
from workbench.live.preview import Preview, Result, Row
from workbench.lookup.stream import unescaped


def _cell(content: str) -> str:
    return f'<td style="padding-right:18px"><div dir="ltr">{content}</div></td>'


class Results(QTextBrowser):
    add_word = Signal(str)

    def __init__(self, session: Session, name: str, generating: bool, hint: str) -> None:
        super().__init__()
        self._session, self._generating = session, generating
        self._links: list[int | Callable[[], None]] = []  # an entry's offset, or something to do
        self._html = ""
        self.preview = Preview(rows=[], summary="", stream="", completions=[])
        self.setObjectName(name)
        self.setAccessibleName("Generated forms" if generating else "Readings")
        self.setPlaceholderText(hint)
        self.setFrameShape(QTextBrowser.Shape.NoFrame)
        self.setOpenLinks(False)
        self.anchorClicked.connect(self._follow)
        self.notes = None if generating else WordNotes(self, session, self._register)
        if self.notes:
            self.notes.updated.connect(lambda: self.show_preview(self.preview))
            self.notes.refused.connect(self._not_pinned)

    def _register(self, action: Callable[[], None]) -> int:
        self._links.append(action)
        return len(self._links) - 1

    def _not_pinned(self, reason: str) -> None:
        if reason:
            tell(self, "The example could not be pinned.", reason)

    def show_answer(self, preview: Preview) -> None:
        if self.notes:
            self.notes.see(preview)
        self.show_preview(preview)

    def show_preview(self, preview: Preview) -> None:
        self.preview, self._links = preview, []
        self.setAccessibleDescription(preview["stream"])
        rows = "".join(map(self._row, preview["rows"]))
        page = f'<table cellspacing="0" cellpadding="3">{rows}</table>' if rows else ""
        if "error" in preview:
            page = html([Run(f"● {preview['error']}", "error")])
        if page != self._html:  # most edits change nothing here
            scrolled, self._html = self.verticalScrollBar().value(), page
            self.setHtml(page)
            self.verticalScrollBar().setValue(scrolled)

    def _row(self, row: Row) -> str:
        results = " &nbsp;&nbsp;&nbsp; ".join(map(self._result, row["results"]))
        if self.notes is None:
            return f"<tr>{_cell(results)}{_cell(html(side_runs(row['given'])))}</tr>"
        word = row["given"]
        if not results:
            remedy = self.notes.loss(word) or styled_text.link(
                self._register(partial(self.add_word.emit, word)), "Add word"
            )
            results = html([Run("● unknown   ", "error")]) + remedy
        room = self.fontMetrics().height() * 8  # or long readings would squeeze the links onto several lines
        pin = f'<td align="right" width="{room}"><div dir="ltr">{self.notes.pin(row)}</div></td>'
        return f"<tr>{_cell(html([Run(word)]))}{_cell(results)}{pin}</tr>"

    def _result(self, result: Result) -> str:
        runs = (
            [Run(unescaped(result["text"]), bold=True)]
            if self._generating
            else side_runs(result["text"], bold=True)
        )
        runs = [run._replace(text=run.text.replace(" ", "\xa0")) for run in runs]
        self._links += result["entries"]
        first = len(self._links) - len(result["entries"])
        tip = f"{describe_tags(self._session.document, result['text'])}\nClick to open the entry".strip()
        others = (
            styled_text.link(link, f"({link - first + 1})")
            for link in range(first + 1, min(first + 5, len(self._links)))
        )
        return "&nbsp;".join([styled_text.linked(first, runs, tip), *others])

    def _follow(self, url: QUrl) -> None:
        target = self._links[int(url.fragment())]
        if callable(target):
            target()
        else:
            self._session.reveal(self._session.document.pieces.at(target))


class PreviewPanel(QTabWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._completing = False
        self.text = QPlainTextEdit()
        self.text.setObjectName("analysis-input")
        self.text.setAccessibleName("Text to analyse")
        self.text.setPlaceholderText("Type or paste some text")
        self.text.setTabChangesFocus(True)
        self.text.document().setDocumentMargin(1)
        self.readings = Results(
            session, "analysis-output", False, "Its readings appear here, and follow each edit."
        )
        self.lexical_form = field(
            "generation-input", "Lemma to generate", "A lemma, alone or with tags: casa<n>", True
        )
        self.forms = Results(
            session, "generation-output", True, "Its forms appear here, and follow each edit."
        )
        self._suggestions = Suggestions[str](self.lexical_form, self._complete, self._last_tag)
        self._summary = label(tone="muted")
        self._summary.setContentsMargins(0, 0, 10, 6)
        self.setCornerWidget(self._summary)
        self.addTab(boxed(column(self.text, self.readings, margin=8, spacing=4)), "Analyse")
        self.addTab(boxed(column(self.lexical_form, self.forms, margin=8, spacing=4)), "Generate")

        self.text.textChanged.connect(self._text_changed)
        self.text.document().documentLayout().documentSizeChanged.connect(self._fit_input)
        self.lexical_form.textChanged.connect(lambda text: session.worker.ask("generate", text))
        self.lexical_form.textEdited.connect(self._want_completions)
        self.currentChanged.connect(self._summarise)
        session.answered.connect(self._answered)
        session.loaded.connect(self.repaint_results)
        self._fit_input()

    def _text_changed(self) -> None:
        # toPlainText would turn no-break spaces into spaces.
        self._session.worker.ask("analyse", self.text.document().toRawText().replace("\u2029", "\n"))

    def _fit_input(self) -> None:
        lines = min(2, max(1, int(self.text.document().size().height())))
        self.text.setFixedHeight(lines * self.text.fontMetrics().lineSpacing() + 14)

    def _want_completions(self) -> None:
        self._completing = True

    def _answered(self, topic: str, preview: Any) -> None:
        if topic == "analyse":
            self.readings.show_answer(preview)
        elif topic == "generate":
            self.forms.show_answer(preview)
            if self._completing:
                self._completing = False
                typed = self.lexical_form.text()
                unfinished = not preview["rows"] or typed.count("<") > typed.count(">")
                self._suggestions.offer(preview["completions"] if unfinished else [])
        self._summarise()

    def _summarise(self) -> None:
        self._summary.setText((self.forms if self.currentIndex() else self.readings).preview["summary"])

    def _complete(self, choice: str) -> None:
        self.lexical_form.setText(choice)

    def _last_tag(self, choice: str) -> str:
        return describe_tags(self._session.document, choice[choice.rfind("<") :]) if "<" in choice else ""

    def repaint_results(self) -> None:
        self._fit_input()
        for results in (self.readings, self.forms):
            results.show_preview(results.preview)

    def focus_on(self, generating: bool) -> None:
        self.setCurrentIndex(generating)
        editor = self.lexical_form if generating else self.text
        editor.setFocus()
        editor.selectAll()
