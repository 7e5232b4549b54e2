"""The ranked paradigms for a new word, and the question that tells them apart."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from workbench.dix import slots
from workbench.dix.tag_descriptions import describe_tag, describe_tags
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, side_runs
from workbench.gui.widgets.basics import button, label, row
from workbench.gui.widgets.table import Column, Table
from workbench.live.preview import counted
from workbench.paradigms.guessing.questions import MAX_ANSWERS
from workbench.paradigms.guessing.topic import Offer

CORPUS_COLUMN = 3
_LISTED = 12


def chance(offer: Offer) -> str:
    return "<1%" if offer.score < 0.01 else f"{offer.score:.0%}"


def word_runs(offer: Offer) -> list[Run]:
    return [Run(offer.entries[0].lemma, bold=True), Run(" "), *side_runs(offer.tags)]


def forms_made(session: Session, offer: Offer) -> str:
    return session.forms.sample(offer.entries[0])


def model_forms(session: Session, offer: Offer) -> list[Run]:
    model = None if offer.model is None else session.document.pieces.at(offer.model)
    return [Run(session.forms.sample(model.entry))] if model else [Run("no word yet", "muted")]


def in_corpus(offer: Offer) -> list[Run]:
    if not offer.sought:
        return []
    return [Run(f"{len(offer.seen)} of {counted(offer.sought, 'form')}", "" if offer.seen else "muted")]


def corpus_tip(offer: Offer) -> str:
    lines = [f"{form} ×{count:,}" for form, count in offer.seen.items()]
    heading = [f"{len(offer.seen)} of {counted(offer.sought, 'form')} in the corpus"] * bool(offer.sought)
    return "\n".join(heading + lines[:_LISTED] + ["…"] * bool(lines[_LISTED:]))


def offers_table(session: Session) -> Table[Offer]:
    def paradigms(offer: Offer) -> list[Run]:
        return [Run(" + ".join(name for entry in offer.entries for name in slots.references(entry)), "muted")]

    return Table[Offer](
        "offers",
        "Paradigms that fit",
        [
            Column("Chance", chance, 8, numeric=True),
            Column("Lemma", word_runs, 17, lambda offer: describe_tags(session.document, offer.tags)),
            Column("Forms", partial(forms_made, session), 20),
            Column("In the corpus", in_corpus, 12, corpus_tip),
            Column("Like", partial(model_forms, session), 15),
            Column("Paradigm", paradigms, 12),
        ],
    )


class QuestionBar(QWidget):
    answered = Signal(str, str)
    """The cell, and its form."""
    forgotten = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._cell, self._answers = "", list[str]()
        self._words = label(wrap=True)
        self._words.setObjectName("question")
        self._buttons = [button("", f"answer-{n + 1}", partial(self._answer, n)) for n in range(MAX_ANSWERS)]
        self._forget = button("Forget answers", "forget-answers", self.forgotten.emit, flat=True)
        line = row(self._words, *self._buttons, self._forget)
        line.setStretch(0, 1)
        self.setLayout(line)
        self.setMinimumHeight(self.fontMetrics().height() * 2)  # so that the table does not jump
        self.ask(None, False)

    def ask(self, question: tuple[str, list[str]] | None, any_answered: bool) -> None:
        self._cell, self._answers = question or ("", [])
        shown = [answer if self._cell else self._described(answer) for answer in self._answers]
        forms = [form for form in shown if form]
        if not self._cell:
            self._words.setText("What kind of word is it?" if question else "")
        else:
            choice = f"{', '.join(forms[:-1])} or {forms[-1]}" if forms[1:] else f"is there {forms[0]}"
            self._words.setText(f"{self._described(self._cell)}: {choice}?")
        for number, each in enumerate(self._buttons):
            each.setVisible(number < len(shown))
            if number < len(shown):
                each.setText(f"&{number + 1}  " + (shown[number] or "No such form").replace("&", "&&"))
        self._forget.setVisible(any_answered)

    def _described(self, tags: str) -> str:
        words = (describe_tag(self._session.document, name) or name for name in tags.split())
        return ", ".join(words).capitalize()

    def _answer(self, number: int) -> None:
        self.answered.emit(self._cell, self._answers[number])
