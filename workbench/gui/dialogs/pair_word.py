"""Add word for a pair: a word on each side, added to whichever of the three dictionaries lack it."""

from itertools import pairwise

from PySide6.QtWidgets import QDialogButtonBox, QWidget

from workbench.dix.document import Splice
from workbench.dix.pieces import Piece
from workbench.dix.tag_descriptions import describe_tag
from workbench.errors import DixError
from workbench.gui.dialogs.dialog import Dialog, form
from workbench.gui.pair import SIDES, Pair, Side, title_of, window_of
from workbench.gui.styled_text import Run, html, side_runs
from workbench.gui.widgets.basics import button, column, drop_down, rich_label, row
from workbench.gui.widgets.word_side import WordSide, has_it
from workbench.messages import tr
from workbench.translation.bilingual_entries import ARROWS, DIRECTIONS, Habits, Word, sides
from workbench.translation.pair_words import Standing, likeliest

_NAMED = 3


class PairWordDialog(Dialog):
    manual = "pair-words#add-word"

    def __init__(
        self, parent: QWidget, pair: Pair, side: Side = "left", word: str = "", translation: str = ""
    ) -> None:
        """`word` is typed in on its `side`, and `translation` on the other: a form, or a lemma with tags."""
        super().__init__(parent, tr("Add word"), tr("Add"), self._add)
        self._pair, self._habits = pair, Habits(pair.session.document)
        self._halves = [WordSide(pair, each) for each in SIDES]
        self._words: tuple[Word, Word] | None = None
        self._standing = Standing([], [], [])
        self._entered = self._direction_chosen = False
        self._category = drop_down("part-of-speech", tr("Part of speech"), {"": tr("Any", "part of speech")})
        self._direction = drop_down("direction", tr("Direction"), _directions(pair))
        self._category.setMinimumContentsLength(18)
        self._outcome = rich_label()
        self._outcome.setObjectName("bilingual-status")
        self._outcome.setMinimumHeight(self.fontMetrics().height() * 7 // 2)
        self._choose = button(tr("Choose the dictionaries…"), "choose-pair", pair.choose)
        self._lay_out()

        for half in self._halves:
            half.changed.connect(self._settle)
            half.word.textChanged.connect(self._typed)
            half.table.chosen.connect(self.confirm.click)
        self._category.activated.connect(self._ask)
        self._direction.activated.connect(self._direction_picked)
        pair.changed.connect(self._follow_pair)
        pair.edited.connect(self.close)  # the choices hold places in the texts
        self.finished.connect(self._stop_asking)
        own, other = self._halves if side == "left" else self._halves[::-1]
        own.word.setText(word)
        other.word.setText(translation)
        self._follow_pair()
        self.open()
        (other if word else own).word.setFocus()

    def _lay_out(self) -> None:
        self.buttons.addButton(self._choose, QDialogButtonBox.ButtonRole.ResetRole)
        options = form({tr("&Part of speech"): self._category}), form({tr("&Direction"): self._direction})
        below = row(*options, None, spacing=18), self._outcome, self.refusal, self.buttons
        layout = column(row(*self._halves, spacing=18), *below, margin=14, spacing=8)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        # Tab goes from word to word first; the arrow keys reach each table from its word.
        stops = [
            *(half.word for half in self._halves),
            *(half.table for half in self._halves),
            self._category,
        ]
        for before, after in pairwise(stops):
            self.setTabOrder(before, after)
        height, room = self.fontMetrics().height(), self.screen().availableSize() * 0.9
        self.resize(min(height * 74, room.width()), min(height * 34, room.height()))

    def _follow_pair(self) -> None:
        self._choose.setVisible(self._pair.troubled)
        for half, side in zip(self._halves, SIDES):
            half.follow(self._pair.member(side))
        self._ask()

    def _stop_asking(self) -> None:
        self._pair.changed.disconnect(self._follow_pair)
        for half in self._halves:
            half.follow(None)

    def _ask(self) -> None:
        for half in self._halves:
            half.ask(self._category.currentData())

    def _typed(self) -> None:
        self._entered = False
        self.refusal.say("")

    def _direction_picked(self) -> None:
        self._direction_chosen = True
        self._show_outcome()

    @property
    def _awaited(self) -> bool:
        return any(map(self._pair.reading, SIDES)) or any(half.awaited for half in self._halves)

    def _settle(self) -> None:
        for half in self._halves:
            for name in half.categories:
                if self._category.findData(name) < 0:
                    words = describe_tag((half.member or self._pair.session).document, name)
                    self._category.addItem(f"{words} ({name})" if words else name, name)
        lefts, rights = (half.candidates for half in self._halves)
        both = likeliest(lefts, rights) if lefts and rights else None
        for number, half in enumerate(self._halves):
            half.settle(both[number] if both else half.table.current)
        self._words = None
        if both:
            left, right = (choice.word for choice in both)
            # A word that no dictionary describes takes its part of speech from the other.
            left, right = (Word(a.lemma, a.tags or b.tags[:1]) for a, b in ((left, right), (right, left)))
            self._words, self._standing = (
                (left, right),
                Standing.of(self._pair.session.catalogue, left, right),
            )
            if not self._direction_chosen:
                self._direction.setCurrentIndex(self._direction.findData(self._standing.direction))
        self._show_outcome()
        if self._entered:
            self._confirmed()

    def _show_outcome(self) -> None:
        self._outcome.setText("<br>".join(map(html, self._outcome_lines())))

    def _outcome_lines(self) -> list[list[Run]]:
        if not self._words:
            return [
                [Run(tr("Type the word on each side. Each dictionary that lacks it gets an entry."), "muted")]
            ]
        session, standing, direction = self._pair.session, self._standing, self._direction.currentData()
        if standing.has(direction):
            return [[Run(has_it(session, standing.same[0]))]]
        left, right = self._words
        entry = self._habits.entry(left, right, direction)
        one, other = (side_runs(side, bold=True) for side in sides(entry))
        gets = Run("+ " + tr("{file} gets:", file=title_of(session)) + " ")
        lines = [[gets, *one, Run(f"\u200e  {ARROWS[direction]}  \u200e"), *other]]
        lines[0] += [Run(", " + tr("with {paradigm}", paradigm=name)) for name in entry.paradigms]
        if standing.from_left:
            lines.append([_other_translations(left, _named(standing.from_left, 1), direction == "RL")])
        if standing.from_right:
            lines.append([_other_translations(right, _named(standing.from_right, 0), direction == "LR")])
        return lines

    def _confirmed(self) -> None:
        """Enter may come before the answer for the last key, and must not add what is still on show."""
        self._entered = self._awaited
        if not self._entered:
            super()._confirmed()

    def _add(self) -> str | None:
        if not self._words:
            lacking = next(half for half in self._halves if not half.table.items)
            lacking.word.setFocus()
            return lacking.fault or tr("Type the word on each side")
        session = self._pair.session
        try:  # all are worked out before any is made, so that a refusal changes nothing
            edits = [(half.member, half.splices()) for half in self._halves]
            edits.append((session, self._bilingual_splices(*self._words)))
        except DixError as error:
            return str(error)
        if not any(splices for _, splices in edits):
            return tr("There is nothing to add: the dictionaries have these words already")
        self._pair.edited.disconnect(self.close)
        typed = [half.form for half in self._halves]
        for member in dict.fromkeys(member for member, _ in edits):
            if member:
                member.document.apply(splice for own, some in edits if own is member for splice in some)
        self._pair.word_added.emit(*typed)
        if window_of(session).workspace.page.name == "entries":
            session.reveal(next(reversed(Standing.of(session.catalogue, *self._words).same), None))
        return ""

    def _bilingual_splices(self, left: Word, right: Word) -> list[Splice]:
        direction = self._direction.currentData()
        if self._standing.has(direction):
            return []
        if not left.tags:
            raise DixError(tr("Type the part of speech after a word, as in {word}<n>", word=left.lemma))
        return self._habits.added(left, right, direction)


def _directions(pair: Pair) -> dict[str, str]:
    ways = dict(DIRECTIONS)
    if pair.codes:
        left, right = pair.codes.values()
        for key, source, target in (("LR", left, right), ("RL", right, left)):
            ways[key] = tr("{source} to {target} only", source=source, target=target)
    return {key: f"{ARROWS[key]}  {words}" for key, words in ways.items()}


def _other_translations(word: Word, others: str, spared: bool) -> Run:
    if spared:
        return Run(
            tr("{word} already translates as {others}, which stays so.", word=word.lemma, others=others),
            "muted",
        )
    said = tr(
        "{word} already translates as {others}; this gives it another translation.",
        word=word.lemma,
        others=others,
    )
    return Run(f"▲ {said}", "warning")


def _named(pieces: list[Piece], side: int) -> str:
    lemmas = list(dict.fromkeys(Word.of(sides(piece.entry)[side]).lemma for piece in pieces))
    return ", ".join(lemmas[:_NAMED] + ["…"] * bool(lemmas[_NAMED:]))
