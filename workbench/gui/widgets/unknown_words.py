"""The tables of the Corpus page: unknown words, and one word's likeliest entries and contexts."""

from collections.abc import Callable
from functools import partial
from unicodedata import bidirectional

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QSizePolicy

from workbench.corpus.expressions import Line
from workbench.corpus.worklist import MAX_OFFERS, Row
from workbench.dix import notation
from workbench.gui.session import Session
from workbench.gui.styled_text import Run
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.offers import chance, forms_made, in_words, paradigms, word_runs
from workbench.gui.widgets.table import Table
from workbench.messages import number, tr
from workbench.paradigms.guessing.topic import Offer

_LEAD = 30


def unknown_table(session: Session) -> Table[Row]:
    def forms(row: Row) -> list[Run]:
        if row["expression"]:
            return [Run(row["expression"], bold=True)]
        others = (f"\u200e, {form}\u200e {number(times)}" for form, times in list(row["forms"].items())[1:])
        return [Run(row["word"], bold=True), Run("".join(others), "muted")]

    def entry(row: Row) -> list[Run]:
        return word_runs(row["offers"][0]) if row["offers"] else [Run(tr("no paradigm fits"), "muted")]

    def likeliest(show: Callable[[Offer], str]) -> Callable[[Row], str]:
        return lambda row: show(row["offers"][0]) if row["offers"] else ""

    return Table[Row](
        "unknown-words",
        tr("Unknown words, the commonest first"),
        [
            Column(
                tr("Count", "times in a corpus"),
                lambda row: number(row["forms"][row["word"]]),
                6,
                numeric=True,
            ),
            Column(tr("Unknown", "a word"), forms, 17),
            Column(tr("Likeliest entry"), entry, 18),
            Column(tr("With the forms"), likeliest(partial(forms_made, session)), 18),
            Column(tr("Chance"), likeliest(chance), 8, numeric=True),
        ],
    )


class Choices(Table[Offer]):
    """One word's likeliest entries, each beside the key that adds it."""

    def __init__(self, session: Session) -> None:
        def looks(offer: Offer) -> tuple[str, str, str]:
            return offer.entries[0].lemma, offer.tags, forms_made(session, offer)

        def meaning(offer: Offer) -> list[Run]:
            lemma, tags, forms = looks(offer)
            runs = [] if forms == lemma else [Run(f"{forms}\u200e  ")]
            if list(map(looks, self.items)).count(looks(offer)) > 1:
                return [*runs, *paradigms(offer)]
            return [*runs, Run(in_words(session, notation.tags(tags)), "muted")]

        columns = [
            Column[Offer](
                tr("Key", "of the keyboard"),
                lambda offer: [Run(str(self.items.index(offer) + 1), "accent", True)],
                0,
            ),
            Column[Offer](tr("Entry"), word_runs, 15),
            Column[Offer](tr("Forms"), meaning, 24),
            Column[Offer](tr("Chance"), chance, 5, numeric=True),
        ]
        super().__init__("entry-choices", tr("Entries for the word; its number adds one"), columns)
        self.horizontalHeader().hide()
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(200, MAX_OFFERS * round(self.fontMetrics().height() * 1.65))

    minimumSizeHint = sizeHint


def contexts_table() -> Table[Line]:
    def marked(line: Line) -> list[Run]:
        """Only so much comes before the word that it stays in sight."""
        before, form, after = line
        if len(before) > _LEAD:
            before = "…" + before[-_LEAD:].split(" ", 1)[-1]
        runs = [Run(before.lstrip()), Run(form, "accent", True), Run(after)]
        right_to_left = bidirectional(form[0]) in ("R", "AL")
        return [Run("\u202b"), *runs, Run("\u202c")] if right_to_left else runs

    return Table[Line]("contexts", tr("Contexts"), [Column(tr("In the corpus"), marked, tip="".join)])
