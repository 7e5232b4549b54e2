"""The chosen entry: its form, its forms and its source. Each keystroke edits the dictionary."""

from collections.abc import Hashable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QScrollArea

from workbench.dix import bulk_edits, entry_edits, notation
from workbench.dix.document import Splice
from workbench.dix.entry import Entry, Part
from workbench.dix.pieces import Piece
from workbench.errors import DixError
from workbench.gui import styled_text
from workbench.gui.dialogs.word import WordDialog
from workbench.gui.session import Place, Session
from workbench.gui.styled_text import Run
from workbench.gui.widgets.basics import Refusal, boxed, button, column, hint, rich_label, row
from workbench.gui.widgets.entry_form import EntryForm
from workbench.gui.widgets.inflection_table import InflectionTable
from workbench.gui.widgets.marks import severity_mark
from workbench.gui.widgets.translation_notes import TranslationNotes
from workbench.gui.widgets.undefined_tags import UndefinedTags
from workbench.messages import number, tr
from workbench.paradigms.inflection.forms import Source
from workbench.translation import bilingual_entries


class Inspector(QScrollArea):
    added = Signal()
    cancelled = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.piece: Piece | None = None
        self.drafting = False
        self._bilingual = False
        self._visits = 0
        self._title = rich_label()
        self._links = rich_label(self._follow)
        self._links.setObjectName("entry-links")
        self._links.setAccessibleName(tr("Links of the entry"))
        self._refusal, self._problems = Refusal(), rich_label()
        self._problems.setObjectName("entry-problems")
        self._undefined = UndefinedTags(session)
        self.form = EntryForm(session)
        self._table = InflectionTable(session, "entry-table", self._links)
        self._table.view.setMinimumHeight(self.fontMetrics().height() * 5)
        self._notes = TranslationNotes(session)
        self._notes.hide()
        self._add = button(tr("Add entry"), "confirm-entry", self._add_draft)
        self._add.setDefault(True)
        self._draft_buttons = boxed(
            row(self._add, button(tr("Cancel"), "cancel-entry", self.cancelled.emit), None)
        )
        # Problems come and go as one types, so they are below the fields, which must not jump.
        above = self._title, self.form, self._undefined, self._problems, self._refusal, self._draft_buttons
        self._body = boxed(column(*above, self._table, self._notes, spacing=4))
        self._hint = hint(tr("Choose an entry to see and change it."))
        self.setWidget(boxed(column(self._hint, self._body, margin=12)))
        self.setWidgetResizable(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setMinimumWidth(self.fontMetrics().height() * 22)
        self.form.edited.connect(self._edited)
        self.form.entered.connect(self._add_draft)
        self.form.paradigm.editingFinished.connect(self._check_paradigm)
        self.form.section.activated.connect(self._move)
        session.problems_changed.connect(self._show_problems)
        self.show_piece(None)

    def set_bilingual(self, bilingual: bool) -> None:
        """A bilingual entry has two words, and no forms."""
        self._bilingual = bilingual
        self.form.set_bilingual(bilingual)
        self._table.setVisible(not bilingual)
        self._notes.setVisible(bilingual)

    def show_piece(self, piece: Piece | None, another: bool = True) -> None:
        """`another` unless it is the same entry, changed."""
        self.piece, self.drafting = piece, False
        self._visits += another
        self._body.setVisible(piece is not None)
        self._hint.setVisible(piece is None)
        if piece:
            self.form.stem_follows_lemma = False
            self._show(piece.entry, piece.container, another)

    def draft(self, lemma: str) -> None:
        """A new entry, which is not in the dictionary until it is added."""
        self.piece, self.drafting = None, True
        self._body.show()
        self._hint.hide()
        self.form.stem_follows_lemma = not self._bilingual
        sections = self._session.document.outline.sections
        section = entry_edits.main_section(self._session.document) if sections else None
        if self._bilingual:
            self._show(Entry("", (Part("p", notation.literal(lemma)),)), section, another=True)
            self.form.first_field.setFocus()
            return
        self._show(Entry(lemma, (Part("i", notation.literal(lemma)), Part("par", ""))), section, another=True)
        if lemma:
            self.form.paradigm.suggest()
        else:
            self.form.lemma.setFocus()

    def _show(self, entry: Entry, section: Piece | None, another: bool) -> None:
        sections = self._session.document.outline.sections
        self.form.section.clear()
        self.form.section.addItems(
            [f"{tag.name} ({tag.markup.attributes.get('type', '?')})" for tag in sections]
        )
        self.form.section.setCurrentIndex(sections.index(section) if section in sections else -1)
        self.form.show_entry(entry, another)
        self.form.setVisible(not entry.fault)
        self._draft_buttons.setVisible(self.drafting)
        self._refusal.say("")
        self.show_forms()

    def show_forms(self) -> None:
        entry, document = self.form.entry, self._session.document
        self._undefined.check([entry])
        self._show_problems()
        if self._bilingual:
            self._title.setText(self._heading(self._notes.title(entry) or tr("New entry")))
            self._notes.show_entry(entry, self.piece)
            return
        tags = notation.tags(self._session.forms.spelt(entry)[1].partition("+")[0])[:1]
        title = entry.title or (tr("New entry") if self.drafting else tr("No lemma"))
        chips = styled_text.html(
            run for name in tags for run in [Run(" "), *styled_text.chip(name, first=True)]
        )
        self._title.setText(self._heading(title) + chips)
        self._table.show_forms(*self.word())
        names = {at: name for at, name in enumerate(entry.paradigms, 2) if name}
        if self.piece and self.piece.block:
            names |= {
                0: tr("Line {line}", line=number(document.line_of(self.piece))),
                1: tr("Full table, graph"),
            }
            self._links.setToolTip(styled_text.tooltip(self.piece.source[:2000]))
        links = (styled_text.link(at, name.replace(" ", "\xa0")) for at, name in names.items())
        self._links.setText(" &nbsp;·&nbsp; ".join(links))

    def _heading(self, text: str) -> str:
        size = self.font().pointSizeF() * 1.5
        return f'&lrm;<span style="font-size:{size}pt">{styled_text.html([Run(text)])}</span>'

    def word(self) -> tuple[str, list[Source]]:
        """The lemma, and the entries that make its forms."""
        session, entry = self._session, self.form.entry
        lemma = entry.lemma or notation.letters(session.forms.spelt(entry)[1].partition("<")[0])
        if self.piece not in session.catalogue.listings or self.piece is None:
            return lemma, [(entry, None)]
        return lemma, [(piece.entry, piece) for piece in session.forms.same_word(self.piece)]

    def show_larger(self) -> None:
        if self.piece and not self._bilingual:
            WordDialog(self, self._session, self.word)

    def _show_problems(self) -> None:
        problems = self._session.faulty.get(self.piece, []) if self.piece else []
        marked = ((severity_mark(problem.severity), problem.message) for problem in problems)
        lines = (styled_text.html([Run(f"{mark.text} {message}", mark.colour)]) for mark, message in marked)
        self._problems.setText("<br>".join(lines))
        self._problems.setVisible(bool(problems))

    def _follow(self, link: int) -> None:
        if link > 1:
            self._session.go(Place("paradigms", name=self.form.entry.paradigms[link - 2]))
        elif link:
            self.show_larger()
        else:
            self._session.go(Place("source", self.piece))

    def _edited(self, field: Hashable) -> None:
        piece, entry, document = self.piece, self.form.entry, self._session.document
        if piece:
            typing = None if field is None else (self._visits, field)
            self._refusal.say(
                self._session.edit(lambda: [entry_edits.changed(document, piece, entry)], typing)
            )
        else:
            self._refusal.say("")
            self.show_forms()

    def _check_paradigm(self) -> None:
        """Only a whole name changes the entry, so say why a part of one has not."""
        typed, kept = self.form.paradigm.text(), self.form.entry.paradigms[:1]
        if self.piece and self.form.paradigm.isVisible() and kept and [typed] != kept:
            self._refusal.say(
                tr("No paradigm is called “{typed}”, so the entry keeps {name}", typed=typed, name=kept[0])
            )

    def _section(self) -> Piece:
        sections, chosen = self._session.document.outline.sections, self.form.section.currentIndex()
        return (
            sections[chosen]
            if 0 <= chosen < len(sections)
            else entry_edits.main_section(self._session.document)
        )

    def _move(self) -> None:
        if piece := self.piece:
            document = self._session.document
            self._refusal.say(
                self._session.edit(lambda: bulk_edits.moved(document, [piece], self._section()))
            )

    def _finished_draft(self) -> Entry:
        entry, typed = self.form.entry, self.form.paradigm.text()
        if self.form.paradigm.isVisible() and typed not in self._session.document.outline.paradigms:
            raise DixError(
                tr(
                    "There is no paradigm {name}; choose one, or use Edit as parts to spell the word out",
                    name=typed,
                )
                if typed
                else tr("Choose a paradigm, or use Edit as parts to spell the word out")
            )
        if (not entry.title and not entry.paradigms) or (self.form.stem.isVisible() and not entry.title):
            raise DixError(tr("Type a lemma"))
        return entry

    def _draft_added(self) -> list[Splice]:
        document = self._session.document
        if not self._bilingual:
            return [entry_edits.added_in_order(document, self._section(), self._finished_draft())]
        self.form.sides.check_filled()
        return bilingual_entries.written_entry_added(document, self.form.entry, self._section())

    def _add_draft(self) -> None:
        if self.drafting:
            refusal = self._session.edit(self._draft_added)
            self._refusal.say(refusal)
            if not refusal:
                self.added.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.drafting:
            self.cancelled.emit()
        else:
            super().keyPressEvent(event)
