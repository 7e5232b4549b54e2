"""The preview's results with EAGLES codes, and with similar words, guesses and wildcard matches."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import Signal

from workbench.corpus import forgiving_topic
from workbench.corpus.forgiving import Suggestion
from workbench.corpus.forgiving_topic import Hints
from workbench.dix.tag_descriptions import describe_tags
from workbench.formats.eagles import shipped_tagset
from workbench.gui.panels.results import BETWEEN_RESULTS, Results, unbroken
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, html, linked, side_runs
from workbench.live.preview import Preview, Result, Row
from workbench.lookup.forgiving.sounds import SoundRule
from workbench.messages import number, tr

MAX_HELPED = 25
"""How many unknown words of a text get similar words and guesses."""
_SIMILAR, _GUESSES = 3, 2
_GUESSED, _ALIKE = tr("guessed"), tr("similar")


class CodedResults(Results):
    eagles = False

    def _coded(self, reading: str) -> str:
        return shipped_tagset().coded(reading) if self.eagles else reading

    def _row(self, row: Row) -> str:
        if self._generating:
            row = row.copy()
            row["given"] = self._coded(row["given"])
        return super()._row(row)

    def _result(self, result: Result) -> str:
        return super()._result(Result(text=self._coded(result["text"]), entries=result["entries"]))


class Readings(CodedResults):
    meant = Signal(str, str)
    """A word of the text, and the one that was chosen for it."""
    headings = (_GUESSED, _ALIKE)

    def __init__(self, session: Session, name: str) -> None:
        super().__init__(session, name, False)
        self.sounds: Sequence[SoundRule] = ()
        self._hints: dict[str, Hints] = {}  # they stay until newer ones come, so that edits do not flicker
        self._question, self._guessing = "", False
        session.answered.connect(self._answered)

    def show_answer(self, preview: Preview) -> None:
        super().show_answer(preview)
        self._ask()

    def _ask(self) -> None:
        rows = [row for row in self.preview["rows"] if self._is_helped(row)]
        words = [row["given"] for row in sorted(rows, key=lambda row: "search" not in row)[:MAX_HELPED]]
        if (question := forgiving_topic.question(words, self.sounds, self._guessing)) != self._question:
            self._question = question
            self._session.worker.ask("similar", question)

    def _answered(self, topic: str, hints: Any) -> None:
        if topic == "similar":
            self._hints, self._guessing = hints, True
            self.show_preview(self.preview)
            self._ask()

    def _is_helped(self, row: Row) -> bool:
        return not row["results"] and "note" not in row and "kind" not in self.preview

    def _row(self, row: Row) -> str:
        word, hints = row["given"], self._hints.get(row["given"])
        if "search" in row:
            return f"<tr>{self._word_cell(word)}{_wide_cell(self._matches(word, hints))}</tr>"
        if not hints or not self._is_helped(row):
            return super()._row(row)
        offered = map(Suggestion._make, hints["suggestions"][:_SIMILAR])
        similar = [self._suggestion(word, each, best=not rank) for rank, each in enumerate(offered)]
        guesses = [self._guess(*each) for each in hints["guesses"][:_GUESSES]]
        return super()._row(row) + self._line(_GUESSED, guesses) + self._line(_ALIKE, similar)

    def _line(self, title: str, items: list[str]) -> str:
        heading = f'<td align="right" style="padding-right:18px">{html([Run(title, "muted")])}</td>'
        return f"<tr>{heading}{_wide_cell(BETWEEN_RESULTS.join(items))}</tr>" if items else ""

    def _matches(self, pattern: str, hints: Hints | None) -> str:
        if not hints or not hints["suggestions"]:
            return html([Run(tr("no form matches") if hints else tr("searching…"), "muted")])
        items = [self._offer(pattern, form, [], analyses) for form, analyses, _ in hints["suggestions"]]
        items += [html([Run(tr("and more; add letters to narrow the search"), "muted")])] * hints["more"]
        return BETWEEN_RESULTS.join(items)

    def _suggestion(self, typed: str, suggestion: Suggestion, best: bool) -> str:
        """To keep to one line, only the best shows a reading; the tooltips have them all."""
        form, analyses, score = suggestion
        details = [Run("\u200e " + number(score, ".0%"), "muted")]
        if best and analyses:
            reading = self._coded(analyses[0])
            details += [
                Run(" "),
                *side_runs(reading[len(form) :] if reading.startswith(f"{form}<") else reading),
            ]
            details += [Run(f" +{len(analyses) - 1}", "muted")] * (len(analyses) > 1)
        return self._offer(typed, form, details, analyses)

    def _offer(self, typed: str, form: str, details: list[Run], analyses: list[str]) -> str:
        tip = "\n".join([*map(self._coded, analyses), tr("Click to put it in the text")])
        target = self._register(partial(self.meant.emit, typed, form))
        return "&lrm;" + linked(target, unbroken([Run(form, "accent", bold=True), *details]), tip)

    def _guess(self, analysis: str, lemma: str, score: float) -> str:
        tags = describe_tags(self._session.document, analysis)
        tip = tr("A guess: {tags}\nClick to add {lemma}", tags=tags, lemma=lemma)
        runs = [*side_runs(self._coded(analysis)), Run(" " + number(score, ".0%"), "muted")]
        return "&lrm;" + linked(self._register(partial(self.add_word.emit, lemma)), unbroken(runs), tip)


def _wide_cell(content: str) -> str:
    return f'<td colspan="2"><div dir="ltr">{content}</div></td>'
