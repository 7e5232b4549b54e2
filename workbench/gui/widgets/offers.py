"""The ranked paradigms for a new word, and the question that tells them apart."""

from collections.abc import Iterable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from workbench.dix import slots
from workbench.dix.tag_descriptions import describe_tag, describe_tags
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, side_runs
from workbench.gui.widgets.basics import button, label, row
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table
from workbench.messages import number, plural, tr
from workbench.paradigms.guessing.questions import MAX_ANSWERS
from workbench.paradigms.guessing.topic import Offer

CORPUS_COLUMN = 3
_LISTED = 12


def chance(offer: Offer) -> str:
    return "<" * (offer.score < 0.01) + number(max(0.01, offer.score), ".0%")


def word_runs(offer: Offer) -> list[Run]:
    return [Run(offer.entries[0].lemma, bold=True), Run(" "), *side_runs(offer.tags)]


def forms_made(session: Session, offer: Offer) -> str:
    return session.forms.sample(offer.entries[0])


def model_forms(session: Session, offer: Offer) -> list[Run]:
    model = None if offer.model is None else session.document.pieces.at(offer.model)
    return [Run(session.forms.sample(model.entry))] if model else [Run(tr("no word yet"), "muted")]


def paradigms(offer: Offer) -> list[Run]:
    return [Run(" + ".join(name for entry in offer.entries for name in slots.references(entry)), "muted")]


def in_words(session: Session, tags: Iterable[str]) -> str:
    """A tag with no description stays as it is spelt."""
    described = ((name, describe_tag(session.document, name)) for name in tags)
    return ", ".join(words[:1].lower() + words[1:] or name for name, words in described)


def in_corpus(offer: Offer) -> list[Run]:
    if not offer.sought:
        return []
    found = plural(offer.sought, "{seen:,} of {n} form", "{seen:,} of {n} forms", seen=len(offer.seen))
    return [Run(found, "" if offer.seen else "muted")]


def corpus_tip(offer: Offer) -> str:
    if not offer.sought:
        return ""
    heading = plural(
        offer.sought,
        "{seen:,} of {n} form in the corpus",
        "{seen:,} of {n} forms in the corpus",
        seen=len(offer.seen),
    )
    lines = [f"{form} ×{number(count)}" for form, count in offer.seen.items()]
    return "\n".join([heading, *lines[:_LISTED], *"…" * bool(lines[_LISTED:])])


def offers_table(session: Session) -> Table[Offer]:
    return Table[Offer](
        "offers",
        tr("Paradigms that fit"),
        [
            Column(tr("Chance"), chance, 9, numeric=True),
            Column(tr("Lemma"), word_runs, 17, lambda offer: describe_tags(session.document, offer.tags)),
            Column(tr("Forms"), partial(forms_made, session), 20),
            Column(tr("In the corpus"), in_corpus, 12, corpus_tip),
            Column(tr("Like", "the model word"), partial(model_forms, session), 15),
            Column(tr("Paradigm"), paradigms, 12),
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
        self._forget = button(tr("Forget answers"), "forget-answers", self.forgotten.emit, flat=True)
        line = row(self._words, *self._buttons, self._forget)
        line.setStretch(0, 1)
        self.setLayout(line)
        self.setMinimumHeight(self.fontMetrics().height() * 2)  # so that the table does not jump
        self.ask(None, False)

    def ask(self, question: tuple[str, list[str]] | None, any_answered: bool) -> None:
        self._cell, self._answers = question or ("", [])
        shown = [answer if self._cell else self._described(answer) for answer in self._answers]
        self._words.setText(self._question() if question else "")
        for at, each in enumerate(self._buttons):
            each.setVisible(at < len(shown))
            if at < len(shown):
                each.setText(f"&{at + 1}  " + (shown[at] or tr("No such form")).replace("&", "&&"))
        self._forget.setVisible(any_answered)

    def _question(self) -> str:
        if not self._cell:
            return tr("What kind of word is it?")
        cell = self._described(self._cell)
        *forms, last = filter(None, self._answers)
        if not forms:
            return tr("{cell}: is there {form}?", cell=cell, form=last)
        return tr("{cell}: {forms} or {last}?", cell=cell, forms=", ".join(forms), last=last)

    def _described(self, tags: str) -> str:
        words = in_words(self._session, tags.split())
        return words[:1].upper() + words[1:]

    def _answer(self, at: int) -> None:
        self.answered.emit(self._cell, self._answers[at])
