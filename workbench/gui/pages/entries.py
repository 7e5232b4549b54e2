"""The Entries page: a filterable table, and the chosen entry beside it."""

from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox

from workbench.dix import attributes, layout
from workbench.dix.document import Change
from workbench.dix.pieces import Piece
from workbench.dix.search import search
from workbench.errors import DixError
from workbench.gui.dialogs.add_word import Draft
from workbench.gui.dialogs.bulk import BulkDialog
from workbench.gui.dialogs.sections import SectionsDialog
from workbench.gui.pacing import Chore
from workbench.gui.pages.page import Page
from workbench.gui.pair import Pair
from workbench.gui.session import Place, Session
from workbench.gui.styled_text import Run, side_runs
from workbench.gui.widgets import bilingual_columns
from workbench.gui.widgets.basics import Refusal, boxed, button, column, drop_down, field, label, row, split
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.inspector import Inspector
from workbench.gui.widgets.marks import mark_column
from workbench.gui.widgets.table import Table
from workbench.messages import number, plural, tr
from workbench.translation.bilingual_search import BilingualIndex

_FIELDS = {
    "anything": (tr("Anything"), tr("Filter by lemma, form, paradigm or tag")),
    "lemma": (tr("Lemma"), tr("Part of a lemma")),
    "form": (tr("Form"), tr("An inflected form")),
    "paradigm": (tr("Paradigm"), tr("Part of a paradigm's name")),
    "tag": (tr("Tag"), tr("Tags, such as: n f")),
    "section": (tr("Section"), tr("Part of a section's name")),
    "pattern": (tr("Pattern"), tr("A regular expression on the lemma, such as: ción$")),
}
_BILINGUAL_FIELDS = {
    "anything": (tr("Anything"), tr("Filter by either lemma, paradigm or tag")),
    "lemma": (tr("Left lemma"), tr("Part of a lemma on the left")),
    "right": (tr("Right lemma"), tr("Part of a lemma on the right")),
    **{key: _FIELDS[key] for key in ("paradigm", "tag", "section")},
    "pattern": (tr("Pattern"), tr("A regular expression on either lemma, such as: ción$")),
}


class EntriesPage(Page):
    name, title, manual = "entries", tr("Entries"), "entries"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._with_form: list[Piece] = []
        self._asked = self._bilingual = False
        self._index = BilingualIndex(session.catalogue)
        self._indexer = Chore(self)
        self._filter = field("entry-filter", tr("Filter entries"), clearable=True)
        self._field = drop_down("entry-filter-field", tr("Filter by"), {})
        self._field.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self._refusal, self._count = Refusal(), label(tone="muted")
        self._change = button(tr("Change selected…"), "change-entries", self.change_selected)
        self._delete = button(tr("Delete"), "delete-entry", self.delete)
        self._columns = self._monolingual_columns()
        self.table = Table[Piece]("entries", tr("Entries"), self._columns, several=True)
        self.table.empty_text = tr("Reading the dictionary…")
        self.inspector = Inspector(session)
        top = row(self._filter, self._field, button(tr("New entry"), "new-entry", self.start_entry))
        sections = button(tr("Sections…"), "edit-sections", lambda: SectionsDialog(self, session))
        footer = row(self._count, None, sections, self._change, self._delete)
        listing = boxed(column(top, self._refusal, self.table, footer, margin=10))
        self.setLayout(column(split("entries-split", listing, self.inspector, (740, 460))))
        self.setFocusProxy(self.table)

        self._filter.textChanged.connect(self._filter_changed)
        self._filter.returnPressed.connect(self._filter_entered)
        self._field.currentIndexChanged.connect(self._filter_changed)
        self.table.sortable(self.refresh)
        self.table.current_changed.connect(self._show_current)
        self.table.chosen.connect(self._edit_current)
        self.table.delete_pressed.connect(self.delete)
        self.inspector.cancelled.connect(self._draft_cancelled)
        self.inspector.added.connect(self.table.setFocus)
        session.answered.connect(self._answered)
        session.loaded.connect(self._fit_columns)
        session.problems_changed.connect(lambda: self.table.repaint_column(0))
        Pair.of(session).changed.connect(self._follow_kind)
        self._list_fields()

    def _monolingual_columns(self) -> list[Column[Piece]]:
        return [
            mark_column(self.session),
            Column(tr("Lemma"), lambda piece: self._listed(piece, 0) or [Run(tr("no lemma"), "muted")], 10),
            Column(tr("Stem"), lambda piece: side_runs(self._listed(piece, 1)), 9),
            Column(tr("Paradigm"), lambda piece: self._listed(piece, 2), 10),
            Column(
                tr("Forms"),
                lambda piece: [Run(self.session.forms.sample(piece.entry), "muted")],
                15,
                slow=True,
            ),
        ]

    @property
    def _fields(self) -> dict[str, tuple[str, str]]:
        return _BILINGUAL_FIELDS if self._bilingual else _FIELDS

    def _list_fields(self) -> None:
        with QSignalBlocker(self._field):
            self._field.clear()
            for key, (words, _) in self._fields.items():
                self._field.addItem(words, key)
        self._filter.setPlaceholderText(self._fields["anything"][1])

    def _follow_kind(self) -> None:
        bilingual = Pair.of(self.session).bilingual
        if self._index.catalogue is not self.session.catalogue or bilingual != self._bilingual:
            self._index = BilingualIndex(self.session.catalogue)
            self._indexer.start(self._index.warm_up() if bilingual else iter(()))
        if bilingual == self._bilingual:
            return
        self._bilingual, self._with_form = bilingual, []
        # Both kinds have five columns, so the table's model keeps its shape.
        self._columns[:] = (
            bilingual_columns.columns(self.session) if bilingual else self._monolingual_columns()
        )
        self.table.model().headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(self._columns) - 1)
        self.table.share_width([each.share for each in self._columns])
        self._list_fields()
        self.inspector.set_bilingual(bilingual)
        self.renew()

    def _fit_columns(self) -> None:
        """Where most entries are spelt out, their pairs need the room."""
        catalogue = self.session.catalogue
        if not self._bilingual and catalogue.spelt_out_count() * 2 > len(catalogue.listings):
            self.table.share_width([0, 8, 22, 7, 7])

    def _edit_current(self) -> None:
        self.inspector.form.first_field.setFocus()
        self.inspector.form.first_field.end(False)

    def _listed(self, piece: Piece, cell: int) -> str:
        listing = self.session.catalogue.listings.get(piece)
        return listing[cell] if listing else ""

    def _filter_changed(self) -> None:
        self._filter.setPlaceholderText(self._fields[self._field.currentData()][1])
        self._with_form = []
        self._asked = not self._bilingual and self._field.currentData() in ("anything", "form")
        self.session.worker.ask("entries-of-form", self._filter.text().strip() if self._asked else "")
        self._list(None, 0)

    def _filter_entered(self) -> None:
        """Goes on to the entries found, or to adding the word that is known to be missing."""
        if self.table.items or self._asked or self._field.currentData() not in ("anything", "lemma"):
            self.table.setFocus()
        else:
            self.start_entry()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down and self._filter.hasFocus():
            self.table.setFocus()
        else:
            super().keyPressEvent(event)

    def _answered(self, topic: str, offsets: Any) -> None:
        # Only the first answer counts: an entry should not leave the table while it is being edited.
        if topic == "entries-of-form" and self._asked and self.session.ready:
            self._asked = False
            self._with_form = list(filter(None, map(self.session.document.pieces.at, offsets)))
            if self._with_form:
                self._list(self.table.current if self.table.currentIndex().row() > 0 else None, 0)

    def _list(self, current: Piece | None, or_row: int, another: bool = True) -> None:
        catalogue = self.session.catalogue
        if self._index.catalogue is not catalogue:  # another text was loaded
            self._index = BilingualIndex(catalogue)
        with_form = [piece for piece in self._with_form if piece in catalogue.listings]
        try:
            text, by = self._filter.text(), self._field.currentData()
            found = (
                self._index.search(text, by) if self._bilingual else search(catalogue, text, by, with_form)
            )
            self._refusal.say("")
        except DixError as error:
            found = []
            self._refusal.say(str(error))
        filtered = len(found) < len(catalogue.listings)
        if filtered and current in catalogue.listings and current is not None and current not in found:
            found.insert(max(0, or_row), current)
        self.table.empty_text = (
            tr("No entry matches the filter. New entry adds this word.")
            if catalogue.listings
            else self._first_step()
        )
        found = self.table.in_order(found, self._sort_keys())
        listed = current if current in catalogue.listings else None
        if listed and found is catalogue.entries():
            or_row = catalogue.number_of(listed)  # spares the table a search
        self.table.fill(found, listed, or_row)
        if not self.inspector.drafting or current:
            self._show_current(another)

    def _first_step(self) -> str:
        if self._bilingual:
            return tr("Each entry pairs a word with its translation.\nChoose New entry.")
        purpose = tr("Entries are the words of the dictionary: a stem, and the paradigm that inflects it.")
        if self.session.document.outline.paradigms:
            return purpose + "\n" + tr("Choose Add word, or New entry.")
        return purpose + "\n" + tr("Make a paradigm on the Paradigms page, then choose New entry.")

    def _sort_keys(self) -> list[Any]:
        if self._bilingual:
            return bilingual_columns.sort_keys(self.session, self._index)
        listings, faulty, forms = self.session.catalogue.listings, self.session.faulty, self.session.forms
        return [
            lambda piece: (
                "" if piece in faulty else (piece.entry.attributes and attributes.use_of(piece.entry)) or "~"
            ),
            lambda piece: listings[piece].lemma_key,
            lambda piece: listings[piece].stem_key,
            lambda piece: listings[piece].paradigm.lower(),
            forms.sort_key,
        ]

    def _show_current(self, another: bool = True) -> None:
        total, shown, selected = (
            len(self.session.catalogue.listings),
            len(self.table.items),
            len(self.table.selected),
        )
        count = (
            plural(total, "{n} entry", "{n} entries")
            if shown == total
            else plural(total, "{shown} of {n} entry", "{shown} of {n} entries", shown=number(shown))
        )
        if selected > 1:
            count += ", " + plural(selected, "{n} selected", "{n} selected")
        self._count.setText(count)
        self._change.setEnabled(selected > 0)
        self._delete.setEnabled(selected > 0)
        self.inspector.show_piece(self.table.current, another)

    def refresh(self) -> None:
        self._list(
            self.table.current, -1 if self.inspector.drafting else max(0, self.table.currentIndex().row())
        )
        if self.inspector.drafting:
            self.inspector.show_forms()

    def follow(self, change: Change) -> None:
        listings, at, current = (
            self.session.catalogue.listings,
            self.table.currentIndex().row(),
            self.table.current,
        )
        came = [piece for piece in change.touched if piece in listings]
        went = [piece for piece in change.touched if piece.block is None and piece.is_entry]
        retyped = len(change.splices) == len(came) == 1 and went == [current] and not self.inspector.drafting
        if self.session.catalogue.mend(self.table.items, change):
            retyped = retyped and self.table.items[at : at + 1] == came
        if retyped:
            self.table.items[at] = came[0]  # it stays in its row, whatever the filter and the order now say
            self._with_form = [came[0] if piece is current else piece for piece in self._with_form]
            self.table.repaint_row(at)
            self._show_current(another=False)
        else:
            self._list(
                came[0] if len(came) == 1 else None if self.inspector.drafting else current,
                -1 if self.inspector.drafting else max(at, 0),
            )
            if self.inspector.drafting:
                self.inspector.show_forms()

    def start_entry(self, lemma: str = "") -> None:
        self.table.select(-1)
        self.inspector.draft(lemma or ("" if self.table.items else self._filter.text().strip()))

    def _draft_cancelled(self) -> None:
        self._show_current()
        (self.table if self.table.items else self._filter).setFocus()

    def delete(self) -> None:
        if len(self.table.selected) > 1:
            self.change_selected("delete")
        else:
            self.session.edit(lambda: layout.removed(self.session.document, self.table.selected))

    def change_selected(self, action: str = "paradigm") -> None:
        if self.table.selected:
            BulkDialog(self, self.session, self.table.selected, action)

    def place(self) -> Place:
        current = self.table.current
        return Place(self.name, current, current.entry.title if current else "")

    def show_place(self, place: Place) -> None:
        listings = self.session.catalogue.listings
        if isinstance(place, Draft):  # later, since whoever comes here gives the table the focus
            QTimer.singleShot(0, self, lambda: self.start_entry(place.name))
            return
        piece = place.piece
        if place.filter:
            self._field.setCurrentIndex(max(0, self._field.findData(place.filter[0])))
            self._filter.setText(place.filter[1])
        if piece not in listings and place.name:  # it was edited since
            piece = next(iter(self.session.catalogue.entries_called(place.name)), None)
        if piece in listings:
            if self._filter.text() and piece not in self.table.items:
                self._filter.clear()
            self._list(piece, 0)
            self.table.scrollTo(self.table.currentIndex(), Table.ScrollHint.PositionAtCenter)

    def find_text(self) -> None:
        self._filter.setFocus()
        self._filter.selectAll()
