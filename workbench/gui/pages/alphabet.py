"""The Alphabet page: the characters that words are made of, and those it lacks."""

from collections.abc import Iterator
from itertools import islice

from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent

from workbench.dix import alphabet_edits
from workbench.dix.pieces import Piece
from workbench.gui.dialogs.equivalents import edit_equivalents
from workbench.gui.pages.page import Page
from workbench.gui.session import Session
from workbench.gui.widgets.basics import Refusal, boxed, button, column, field, label, row, split
from workbench.gui.widgets.letter_grid import LetterGrid
from workbench.messages import plural, tr

_PIECES_AT_ONCE = 2000


class AlphabetPage(Page):
    name, title, manual = "alphabet", tr("Alphabet"), "entries#alphabet"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._lacking: list[str] = []
        self._used: set[str] | None = None  # as of the last whole reading
        self._seen: set[str] = set()
        self._unread: Iterator[Piece] = iter(())
        self._reader = QTimer(self)
        self._reader.timeout.connect(self._read_some)
        self._typed = field("new-letters", tr("Letters to add"), tr("Type or paste letters to add"))
        self._refusal = Refusal()
        self._grid = LetterGrid("letters", tr("The alphabet"))
        self._grid.empty_text = tr(
            "The alphabet lists the characters that words are made of.\nType or paste them above."
        )
        self._missing = LetterGrid("missing-letters", tr("Characters that the alphabet lacks"))
        self._count, self._verdict = label(tone="muted", wrap=True), label(wrap=True)
        self._remove = button(tr("Remove"), "remove-letters", self._remove_selected)
        self._add_all = button("", "add-missing-letters", lambda: self._add("".join(self._lacking)))
        self._add_some = button(
            tr("Add selected"), "add-selected-letters", lambda: self._add(self._missing.selected)
        )
        equivalents = button(
            tr("Equivalent characters…"), "edit-equivalents", lambda: edit_equivalents(self, session)
        )
        footer = row(self._count, equivalents, self._remove)
        footer.setStretch(0, 1)
        top = row(self._typed, button(tr("Add"), "add-letters", self._add_typed))
        own = boxed(column(top, self._refusal, self._grid, footer, margin=10))
        heading = label(tr("Used, but not in the alphabet"), scale=1.15)
        lacking = column(
            heading, self._verdict, self._missing, row(self._add_all, self._add_some, None), margin=10
        )
        self.setLayout(column(split("alphabet-split", own, boxed(lacking), (820, 380))))
        self.setFocusProxy(self._typed)

        self._typed.returnPressed.connect(self._add_typed)
        self._grid.delete_pressed.connect(self._remove_selected)
        self._missing.itemActivated.connect(lambda item: self._add(item.text()))
        for grid in (self._grid, self._missing):
            grid.itemSelectionChanged.connect(self._enable_buttons)

    def refresh(self) -> None:
        self._seen, self._unread = set(), iter(self.session.document.pieces)
        self._reader.start(0)
        self._grid.show_letters(self.session.document.outline.alphabet)
        self._read_some()
        if self._reader.isActive():
            self._show_missing()

    def hideEvent(self, event: QHideEvent) -> None:
        """Reading on would slow the page that the user has gone to."""
        if self._reader.isActive():
            self._reader.stop()
            self._stale = True

    def _read_some(self) -> None:
        """All the entries at once would freeze the window."""
        pieces = list(islice(self._unread, _PIECES_AT_ONCE))
        self._seen |= alphabet_edits.used_characters(pieces)
        if len(pieces) < _PIECES_AT_ONCE:
            self._reader.stop()
            self._used = self._seen
            self._show_missing()

    def _show_missing(self) -> None:
        self._lacking, others = alphabet_edits.missing_among(self._used or set(), self.session.document)
        self._missing.show_letters(self._lacking + others)
        letters, lacking = len(self._grid.letters), len(self._lacking)
        self._count.setText(
            plural(
                letters,
                "{n} character. It tells analysis where a word ends.",
                "{n} characters. They tell analysis where a word ends.",
            )
        )
        verdict = (
            plural(lacking, "Entries use {n} letter that it lacks.", "Entries use {n} letters that it lacks.")
            if lacking
            else "✓ " + tr("It has every letter that entries use.")
        )
        if others:
            verdict += " " + tr("Add a sign such as - or ' only if it should never end a word.")
        self._verdict.setText(tr("Reading the entries…") if self._used is None else verdict)
        self._add_all.setText(plural(lacking, "Add {n} letter", "Add {n} letters"))
        self._add_all.setVisible(bool(self._lacking))
        self._add_some.setVisible(bool(self._missing.letters))
        self._enable_buttons()

    def _enable_buttons(self) -> None:
        self._remove.setEnabled(bool(self._grid.selectedItems()))
        self._add_some.setEnabled(bool(self._missing.selectedItems()))

    def _add(self, letters: str) -> None:
        self._refusal.say(self.session.edit(lambda: alphabet_edits.added(self.session.document, letters)))

    def _add_typed(self) -> None:
        self._add(self._typed.text())
        if self._refusal.isHidden():
            self._typed.clear()
            self._grid.scrollToBottom()

    def _remove_selected(self) -> None:
        letters = self._grid.selected
        self._refusal.say(self.session.edit(lambda: alphabet_edits.removed(self.session.document, letters)))
