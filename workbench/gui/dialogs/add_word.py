"""Add word: type any form of a word, or paste a list, and choose among ranked paradigms."""

from collections.abc import Iterator

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QCheckBox, QComboBox, QDialogButtonBox, QTabWidget, QWidget

from workbench.dix import alphabet_edits, entry_edits
from workbench.dix.document import Change, Splice
from workbench.dix.tag_descriptions import describe_tag
from workbench.errors import DixError
from workbench.gui.dialogs.dialog import EditDialog, form
from workbench.gui.dialogs.listing import size_for_table
from workbench.gui.session import Place, Session
from workbench.gui.styled_text import Run, html
from workbench.gui.widgets.basics import boxed, button, column, field, label, rich_label, row
from workbench.gui.widgets.inflection_table import InflectionTable
from workbench.gui.widgets.offers import CORPUS_COLUMN, QuestionBar, offers_table
from workbench.gui.widgets.word_review import WordReview
from workbench.messages import plural, tr
from workbench.paradigms.guessing import additions, word_list
from workbench.paradigms.guessing.topic import MAX_WORDS, Answer, Guess, Offer, asking
from workbench.paradigms.guessing.word_list import Request, WordList

_STEERING = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


class Draft(Place):
    """A new entry to write by hand, with `name` as its lemma."""


class AddWordDialog(EditDialog):
    manual = "add-word"

    def __init__(self, parent: QWidget, session: Session, word: str = "", reveal: bool = True) -> None:
        """With `reveal`, the window then goes to the new entry."""
        super().__init__(parent, session, tr("Add word"), tr("Add"), 1)
        self._categories: list[str] | None = None
        self._asked = WordList([], titled=False)
        self._answers: dict[str, str] = {}
        self._guess: Guess | None = None
        self._awaited = self._entered = self._closed = False
        self._word = field("new-word", tr("Word"), tr("A lemma or any of its forms"))
        self._forms = field("known-forms", tr("Other forms"), tr("Optional; commas between them"))
        self._category = QComboBox()
        self._category.setObjectName("part-of-speech")
        self._category.setAccessibleName(tr("Part of speech"))
        self._category.addItem(tr("Any"), "")
        self._category.setMinimumContentsLength(14)
        self._category.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._question, self._list = QuestionBar(session), WordReview(session)
        self._tabs, self._offers = QTabWidget(), offers_table(session)
        self._table = InflectionTable(
            session, "new-forms", label(tr("The forms it would have"), "muted"), editable=False
        )
        self._warning = rich_label()
        self._warning.setObjectName("already-there")
        self._letters = QCheckBox()
        self._letters.setObjectName("declare-letters")
        self._letters.setChecked(True)
        self._lay_out()

        self._word.setText(word)
        for each in (self._word, self._forms):
            each.installEventFilter(self)
            each.textChanged.connect(self._start_over)
        self._category.activated.connect(self._start_over)
        self._tabs.currentChanged.connect(self._start_over)
        self._list.text.textChanged.connect(self._ask)
        self._list.changed.connect(self._show_offers)
        self._question.answered.connect(self._narrow)
        self._question.forgotten.connect(self._forget_answers)
        self._offers.current_changed.connect(self._picked)
        self._offers.chosen.connect(self.confirm.click)
        self._list.table.chosen.connect(self._offers.setFocus)
        self.finished.connect(self._stop_asking)
        session.answered.connect(self._answered)
        if reveal:
            session.changed.connect(self._reveal)
        session.corpus.changed.connect(self._follow_corpus)
        self._table.counts_option.setChecked(True)
        self._show_offers()
        self._follow_corpus()
        self._word.setFocus()

    def _lay_out(self) -> None:
        fields = {
            tr("&Word"): self._word,
            tr("&Part of speech"): self._category,
            tr("Other &forms"): self._forms,
        }
        top = row(*(form({title: widget}) for title, widget in fields.items()), spacing=14)
        self._tabs.addTab(boxed(column(top, self._question, margin=8)), tr("&One word"))
        self._tabs.addTab(self._list, tr("A &list"))
        self._tabs.setAccessibleName(tr("How many words"))
        by_hand = button(tr("Write by &hand…"), "write-by-hand", self._write_by_hand)
        self.buttons.addButton(by_hand, QDialogButtonBox.ButtonRole.ResetRole)
        choice = row(self._offers, self._table, spacing=12)
        choice.setStretch(0, 2)
        choice.setStretch(1, 1)
        notes = self._warning, self._letters, self.refusal
        self.setLayout(column(self._tabs, choice, *notes, self.buttons, margin=14, spacing=8))
        size_for_table(self, 38, 70)

    @property
    def _many(self) -> bool:
        return self._tabs.currentWidget() is self._list

    @property
    def chosen(self) -> list[Offer]:
        return self._list.review.chosen if self._many else list(filter(None, [self._offers.current]))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent):
            if event.key() in _STEERING:
                self._offers.keyPressEvent(event)
                return True
            pasted = QApplication.clipboard().text() if event.matches(QKeySequence.StandardKey.Paste) else ""
            if watched is self._word and pasted.strip().splitlines()[1:]:
                self._tabs.setCurrentWidget(self._list)
                self._list.text.setPlainText(pasted)
                self._list.table.setFocus()
                return True
        return super().eventFilter(watched, event)

    def _follow_corpus(self) -> None:
        if not self._closed:
            self._offers.setColumnHidden(CORPUS_COLUMN, not self.session.corpus.index)
            self._list.show_corpus(bool(self.session.corpus.index))
            self._ask()

    def _start_over(self) -> None:
        self._answers = {}
        self._ask()

    def _forget_answers(self) -> None:
        self._word.setFocus()
        self._start_over()

    def _narrow(self, cell: str, answer: str) -> None:
        self._word.setFocus()  # the button may go
        self._answers[cell] = answer
        self._ask()

    def _ask(self) -> None:
        outline = self.session.document.outline
        self.refusal.say("")
        if self._many:
            lines = list(filter(str.strip, self._list.text.toPlainText().splitlines()))
            if len(lines) > MAX_WORDS:
                self.refusal.say(
                    tr(
                        "A list can have at most {limit} words; this one has {count:,}",
                        limit=MAX_WORDS,
                        count=len(lines),
                    )
                )
                lines = []
            self._asked = word_list.read(lines, outline.symbols, outline.alphabet)
        else:
            forms = tuple(filter(None, word_list.fields(self._forms.text(), outline.alphabet)))
            word = word_list.tidy(self._word.text(), outline.alphabet)
            self._asked = WordList([Request(word, self._category.currentData(), forms)], titled=False)
        page = self._tabs.widget(0)
        one_word = (page.sizeHint().height() if page else 0) + self._tabs.tabBar().sizeHint().height() + 6
        self._tabs.setFixedHeight(self.height() // 2 if self._many else one_word)
        self._awaited, self._entered = True, False
        answers = None if self._many else self._answers
        self.session.worker.ask("guess", asking(self._asked.requests, answers, self.session.corpus.index))

    def _stop_asking(self) -> None:
        self._awaited, self._closed = False, True
        self.session.worker.ask("guess", "")

    def _answered(self, topic: str, answer: Answer) -> None:
        if topic != "guess" or not self._awaited:
            return
        self._awaited = False
        if self._categories is None:
            self._categories = answer["categories"]
            for name in self._categories:
                words = describe_tag(self.session.document, name)
                self._category.addItem(f"{words} ({name})" if words else name, name)
        for guess in answer["guesses"]:
            guess["offers"] = list(map(Offer.received, guess["offers"]))
        if self._many:
            self._list.review.take(self._asked, answer["guesses"])
            self._list.table.fill(self._list.review.lines, self._list.table.current, 0)
        else:
            self._guess = answer["guesses"][0]
            self._question.ask(self._guess["question"], bool(self._answers))
        self._show_offers()
        if self._entered:
            self._confirmed()

    def _show_offers(self) -> None:
        line = self._list.table.current if self._many else None
        if self._many:
            self._guess = line.guess if line else None
        self._offers.empty_text = self._why_none()
        self._offers.fill(self._guess["offers"] if self._guess else [], line.offer if line else None, 0)
        self._show_choice()

    def _why_none(self) -> str:
        if self._categories is None:
            return tr("Learning from the dictionary…")
        if not self._categories:
            return tr("No paradigm of this dictionary inflects words. Make one, or choose Write by hand.")
        if not self._guess or not any(request.word for request in self._asked.requests):
            return (
                ""
                if self._many
                else tr("Type a word. The paradigms that fit it are listed, the likeliest first.")
            )
        return self._guess["fault"] or tr("No paradigm fits. Check what you typed, or choose Write by hand.")

    def _picked(self) -> None:
        if self._many and (line := self._list.table.current) and self._offers.current:
            line.picked = self._offers.currentIndex().row()
        self._show_choice()

    def _show_choice(self) -> None:
        offer, chosen = self._offers.current, self.chosen
        entries = offer.entries if offer else []
        self._table.setVisible(bool(offer))
        self._table.show_forms(entries[0].lemma if entries else "", [(entry, None) for entry in entries])
        self._list.show_choices()
        there = (offer and offer.existing) or (self._guess["analysed_by"] if self._guess else [])
        self._warn_of(there)
        letters = additions.missing_letters(self.session.document, chosen)
        listed = " ".join([*letters[:20], *"…" * bool(letters[20:])])
        self._letters.setText(tr("Add {letters} to the &alphabet", letters=listed))
        self._letters.setVisible(bool(letters))
        if self._many:
            self.confirm.setText(plural(len(chosen), "Add {n} word", "Add {n} words"))
        else:
            self.confirm.setText(tr("Add anyway") if there else tr("Add"))

    def _warn_of(self, offsets: list[int]) -> None:
        document, sample = self.session.document, self.session.forms.sample
        places = "; ".join(
            tr("{forms} (line {line:,})", forms=sample(piece.entry), line=document.line_of(piece))
            for piece in filter(None, map(document.pieces.at, offsets[:3]))
        )
        self._warning.setText(
            html([Run("▲ " + tr("Already in the dictionary: {places}", places=places), "warning")])
        )
        self._warning.setVisible(bool(offsets))

    def _confirmed(self) -> None:
        """Enter may come before the answer for the last key, and must not add what is still on show."""
        self._entered = self._awaited
        if not self._awaited:
            self._expected = max(1, len(self.chosen))
            super()._confirmed()

    def splices(self) -> Iterator[Splice]:
        document, chosen = self.session.document, self.chosen
        entry_edits.main_section(document)
        if not chosen:
            raise DixError(tr("There is no word to add") if self._offers.items else self._why_none())
        if chosen[0].repeats:
            raise DixError(tr("{lemma} already has this entry", lemma=chosen[0].entries[0].lemma))
        if self._letters.isChecked():
            yield from alphabet_edits.added(document, additions.missing_letters(document, chosen))
        yield from additions.added(self.session.catalogue, chosen)

    def _set_working(self, working: bool) -> None:
        super()._set_working(working)
        if not working:
            (self._list.table if self._many else self._word).setFocus()

    def _reveal(self, change: Change) -> None:
        added = {offer.entries[0].parts for offer in self.chosen}
        new = (piece for piece in change.touched if piece.block and piece.is_entry)
        self.session.reveal(next((piece for piece in new if piece.entry.parts in added), None))

    def _write_by_hand(self) -> None:
        line = self._list.table.current
        word = (line.request.word if line else "") if self._many else self._asked.requests[0].word
        self.reject()
        self.session.go(Draft("entries", name=word))
