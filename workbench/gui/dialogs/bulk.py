"""Change many entries at once, after seeing what each becomes."""

from collections.abc import Iterable

from PySide6.QtWidgets import QComboBox, QSizePolicy, QStackedWidget, QWidget

from workbench.dix import attributes, bulk_edits, layout, slots
from workbench.dix.document import Splice
from workbench.dix.entry import Entry
from workbench.dix.pieces import Piece
from workbench.errors import DixError
from workbench.gui.dialogs.dialog import EditDialog
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, closed_off
from workbench.gui.widgets.basics import drop_down, row
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.fields import ParadigmField, use_box
from workbench.gui.widgets.table import Table
from workbench.messages import plural, tr

_ACTIONS = {
    "paradigm": tr("Change the paradigm to"),
    "use": tr("Use them for"),
    "section": tr("Move them to the section"),
    "disable": tr("Disable them"),
    "delete": tr("Delete them"),
}


class BulkDialog(EditDialog):
    manual = "entries#many-entries-at-once"

    def __init__(
        self, parent: QWidget, session: Session, pieces: list[Piece], action: str = "paradigm"
    ) -> None:
        super().__init__(
            parent,
            session,
            plural(len(pieces), "Change {n} entry", "Change {n} entries"),
            tr("Apply"),
            len(pieces),
        )
        self._pieces = pieces
        self._action = drop_down("bulk-action", tr("What to do"), _ACTIONS)
        first = pieces[0].entry
        self._paradigm = ParadigmField(
            session, lambda: first.lemma, lambda name: session.forms.with_paradigm(first, name)
        )
        self._use, self._section = use_box(), QComboBox()
        self._section.addItems([tag.name for tag in session.document.outline.sections])
        self._section.setAccessibleName(tr("Section"))
        self._value = QStackedWidget()
        for name, editor in zip(_ACTIONS, (self._paradigm, self._use, self._section, QWidget(), QWidget())):
            editor.setObjectName(f"bulk-{name}")
            self._value.addWidget(editor)
        self._value.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self._preview = Table[Piece](
            "bulk-preview",
            tr("Preview"),
            [
                Column(tr("Lemma"), lambda piece: piece.entry.title, 7),
                Column(tr("Now"), lambda piece: self._shown(piece.entry, piece.container), 15),
                Column(tr("Becomes"), self._outcome, 15),
            ],
        )
        self._preview.fill(pieces)
        for changed in (
            self._action.currentIndexChanged,
            self._paradigm.textChanged,
            self._use.activated,
            self._section.activated,
        ):
            changed.connect(self._update)
        self._action.setCurrentIndex(self._action.findData(action))
        self.resize(self.fontMetrics().height() * 52, self.fontMetrics().height() * 30)
        self.present(row(self._action, self._value), self._preview)

    def _update(self) -> None:
        self._value.setCurrentIndex(self._action.currentIndex())
        self.confirm.setText(tr("Delete") if self._action.currentData() == "delete" else tr("Apply"))
        self._preview.viewport().update()

    def _changed(self, entry: Entry) -> Entry:
        action, paradigm = self._action.currentData(), self._paradigm.text()
        if action == "paradigm" and paradigm in self.session.document.outline.paradigms:
            return self.session.forms.with_paradigm(entry, paradigm)
        if action in ("use", "disable"):
            return attributes.with_use(entry, self._use.currentData() if action == "use" else "off")
        return entry

    def _target(self) -> Piece:
        return self.session.document.outline.sections[self._section.currentIndex()]

    def _shown(self, entry: Entry, section: Piece | None) -> list[Run]:
        action = self._action.currentData()
        if action == "section":
            return [Run(section.name if section else "")]
        if action in ("use", "disable"):
            return [Run(attributes.USES[attributes.use_of(entry)])]
        return [
            Run(closed_off(self.session.forms.sample(entry))),
            Run("   " + ", ".join(slots.references(entry)), "muted"),
        ]

    def _outcome(self, piece: Piece) -> list[Run]:
        action = self._action.currentData()
        if action == "delete":
            return [Run("× " + tr("deleted", "entry"), "error")]
        entry = piece.entry if piece.entry.fault else self._changed(piece.entry)
        section = self._target() if action == "section" else piece.container
        if entry == piece.entry and section is piece.container:
            return [Run(tr("unchanged", "entry"), "muted")]
        if action == "paradigm" and not self.session.forms.makes_its_lemma(entry):
            return [Run("▲ " + tr("lemma does not fit") + "   ", "warning"), *self._shown(entry, section)]
        return self._shown(entry, section)

    def splices(self) -> Iterable[Splice]:
        action, document = self._action.currentData(), self.session.document
        if action == "delete":
            return layout.removed(document, self._pieces)
        if action == "section":
            return bulk_edits.moved(document, self._pieces, self._target())
        if action == "paradigm" and self._paradigm.text() not in document.outline.paradigms:
            raise DixError(tr("Choose a paradigm"))
        return bulk_edits.changed(document, self._pieces, self._changed)
