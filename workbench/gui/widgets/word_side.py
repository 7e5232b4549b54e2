"""One language's half of Add word for a pair: the word, and what it is or could be in that dictionary."""

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from workbench.dix import alphabet_edits, notation
from workbench.dix.document import Splice
from workbench.dix.pieces import Piece
from workbench.dix.tag_descriptions import describe_tags
from workbench.gui.pair import SIDE_TITLES, Pair, Side, title_of
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, side_runs
from workbench.gui.widgets import offers
from workbench.gui.widgets.basics import column, field, label
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table
from workbench.messages import tr
from workbench.paradigms.guessing import additions, word_list
from workbench.paradigms.guessing.topic import Answer, Offer, asking
from workbench.paradigms.guessing.word_list import Request
from workbench.translation.bilingual_entries import Word
from workbench.translation.pair_words import Choice, Chooser

_STEERING = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


def has_it(session: Session, piece: Piece) -> str:
    line = session.document.line_of(piece)
    return "✓ " + tr("{file} has it, on line {line:,}.", file=title_of(session), line=line)


class WordSide(QWidget):
    changed = Signal()
    """There are other choices, or the user has picked another."""

    def __init__(self, pair: Pair, side: Side) -> None:
        super().__init__()
        self._pair, self._side = pair, side
        self.member: Session | None = None
        self._chooser: Chooser | None = None
        self.categories: list[str] = []
        self.awaited = self._picked = False
        self.fault = self._category = ""
        language = pair.codes.get(side, SIDE_TITLES[side])
        self.word = field(
            f"{side}-word", tr("Word ({language})", language=language), tr("A lemma or any of its forms")
        )
        self.table = Table[Choice](
            f"{side}-choices", tr("What the word is ({language})", language=language), self._columns()
        )
        self._status = label(wrap=True)
        self._status.setObjectName(f"{side}-status")
        self._status.setMinimumHeight(self.fontMetrics().height() * 2)  # so that the table does not jump
        self._status.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.setLayout(
            column(label(self.word.accessibleName(), scale=1.1), self.word, self.table, self._status)
        )
        self.word.installEventFilter(self)
        self.word.textChanged.connect(lambda: self.ask(self._category))
        self.table.current_changed.connect(self._pick)

    def _columns(self) -> list[Column[Choice]]:
        def chance(choice: Choice) -> list[Run]:
            return [
                Run(offers.chance(choice.offer) if choice.offer else tr("✓ has it") if choice.piece else "")
            ]

        def forms(choice: Choice) -> str:
            entry = choice.offer.entries[0] if choice.offer else choice.piece and choice.piece.entry
            return self.member.forms.sample(entry) if entry and self.member else ""

        def like(choice: Choice) -> list[Run]:
            return offers.model_forms(self.member, choice.offer) if self.member and choice.offer else []

        def meanings(choice: Choice) -> str:
            return describe_tags((self.member or self._pair.session).document, choice.word.side)

        return [
            Column(tr("Chance"), chance, 9, numeric=True),
            Column(tr("Lemma"), lambda choice: side_runs(choice.word.lexical.side, bold=True), 15, meanings),
            Column(tr("Forms"), forms, 17),
            Column(tr("Like"), like, 13),
        ]

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent) and event.key() in _STEERING:
            self.table.keyPressEvent(event)
            return True
        return False

    def follow(self, member: Session | None) -> None:
        """Ask another dictionary from now on, or none."""
        if self.member:
            self.member.answered.disconnect(self._answered)
            self.member.worker.ask("guess", "")
        self.member, self._chooser = member, Chooser(member.document) if member else None
        if member:
            member.answered.connect(self._answered)
            self._status.clear()

    @property
    def _typed(self) -> Word:
        """Tags may follow the word, as in `casa<n><f>`. The lemma is plain text here."""
        lemma, tags = Word.of(self.word.text().replace("# ", " "))
        alphabet = self.member.document.outline.alphabet if self.member else ""
        form = word_list.tidy(notation.unescaped(lemma), alphabet)
        return Word(form, tags or tuple(filter(None, [self._category]))).lexical

    @property
    def form(self) -> str:
        return self._typed.lemma

    def ask(self, category: str) -> None:
        self._category, self._picked = category, False
        request = Request(self._typed.lemma, "".join(self._typed.tags[:1]))
        self.fault, self.awaited = request.fault, bool(self.member)
        if self.member:
            self.table.empty_text = self.table.empty_text or tr("Learning from the dictionary…")
            self.member.worker.ask("guess", asking([request], {}, self.member.corpus.index))
        else:
            self._show([])

    def _answered(self, topic: str, answer: Answer) -> None:
        if topic == "guess" and self.awaited and self._chooser:
            self.awaited, self.categories, guess = False, answer["categories"], answer["guesses"][0]
            guess["offers"] = list(map(Offer.received, guess["offers"]))
            self._show(self._chooser.choices(*self._typed, guess))

    def _show(self, choices: list[Choice]) -> None:
        form, tags = self._typed
        if not choices and form and not self.fault and not self._pair.reading(self._side):
            choices = [Choice(Word(notation.literal(form), tags))]
        self.table.empty_text = self.fault or tr(
            "Type the word. What it could be is listed, the likeliest first."
        )
        self.table.fill(choices, or_row=0)
        self.changed.emit()

    def _pick(self) -> None:
        self._picked = True
        self.changed.emit()

    @property
    def candidates(self) -> list[Choice]:
        """All choices, until the user picks one."""
        return [self.table.current] if self._picked and self.table.current else self.table.items

    def settle(self, choice: Choice | None) -> None:
        """Mark a choice, and say what it means for this dictionary."""
        self.table.fill(self.table.items, choice)
        self._status.setText(self._outcome(choice))

    def _outcome(self, choice: Choice | None) -> str:
        if not self.member:
            if self._pair.reading(self._side):
                return tr("Reading the dictionary…")
            if self._side in self._pair.troubles:
                return self._pair.troubles[self._side]
            return "○ " + tr("No dictionary is chosen for this side, so only the bilingual entry is added.")
        name = title_of(self.member)
        if not choice:
            return ""
        if choice.piece:
            return has_it(self.member, choice.piece)
        if not choice.offer:
            return "▲ " + tr("No paradigm of {file} fits, so the word is not added there.", file=name)
        entries = choice.offer.entries
        paradigms = " + ".join(paradigm for entry in entries for paradigm in entry.paradigms)
        letters = " ".join(additions.missing_letters(self.member.document, [choice.offer]))
        said = tr(
            "{file} gets {lemma}, with {paradigm}.", file=name, lemma=entries[0].lemma, paradigm=paradigms
        )
        return f"+ {said}" + (" " + tr("Its alphabet gets {letters}.", letters=letters) if letters else "")

    def splices(self) -> list[Splice]:
        if not (self.member and self.table.current and (offer := self.table.current.offer)):
            return []
        document = self.member.document
        letters = alphabet_edits.added(document, additions.missing_letters(document, [offer]))
        return [*letters, *additions.added(self.member.catalogue, [offer])]
