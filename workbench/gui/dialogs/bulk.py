"""Change many entries at once, after seeing what each becomes."""

from collections.abc import Iterable

from PySide6.QtWidgets import QComboBox, QStackedWidget, QWidget

from workbench.dix import attributes, bulk_edits, layout, slots
from workbench.dix.document import Splice
from workbench.dix.entry import Entry
from workbench.dix.pieces import Piece
from workbench.errors import DixError
from workbench.gui.dialogs.dialog import EditDialog
from workbench.gui.session import Session
from workbench.gui.styled_text import Run
from workbench.gui.widgets.basics import row
from workbench.gui.widgets.fields import ParadigmField, use_box
from workbench.gui.widgets.table import Column, Table
from workbench.live.preview import counted

_ACTIONS = {
    "paradigm": "Change the paradigm to",
    "use": "Use them for",
    "section": "Move them to the section",
    "disable": "Disable them",
    "delete": "Delete them",
}


class BulkDialog(EditDialog):
    def __init__(
        self, parent: QWidget, session: Session, pieces: list[Piece], action: str = "paradigm"
    ) -> None:
        super().__init__(
            parent, session, f"Change {counted(len(pieces), 'entry', 'entries')}", "Apply", len(pieces)
        )
        self._pieces = pieces
        self._action = QComboBox()
        self._action.setObjectName("bulk-action")
        self._action.setAccessibleName("What to do")
        for key, words in _ACTIONS.items():
            self._action.addItem(words, key)
        first = pieces[0].entry
        self._paradigm = ParadigmField(
            session, lambda: first.lemma, lambda name: session.forms.with_paradigm(first, name)
        )
        self._use, self._section = use_box(), QComboBox()
        self._section.addItems([tag.name for tag in session.document.outline.sections])
        self._section.setAccessibleName("Section")
        self._value = QStackedWidget()
        for name, editor in zip(_ACTIONS, (self._paradigm, self._use, self._section, QWidget(), QWidget())):
            editor.setObjectName(f"bulk-{name}")
            self._value.addWidget(editor)
        self._value.setFixedHeight(self._paradigm.sizeHint().height())
        self._preview = Table[Piece](
            "bulk-preview",
            "Preview",
            [
                Column("Lemma", lambda piece: piece.entry.title, 7),
                Column("Now", lambda piece: self._shown(piece.entry, piece.container), 15),
                Column("Becomes", self._outcome, 15),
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
        self.confirm.setText("Delete" if self._action.currentData() == "delete" else "Apply")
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
            Run(self.session.forms.sample(entry)),
            Run("   " + ", ".join(slots.references(entry)), "muted"),
        ]

    def _outcome(self, piece: Piece) -> list[Run]:
        action = self._action.currentData()
        if action == "delete":
            return [Run("× deleted", "error")]
        entry = piece.entry if piece.entry.fault else self._changed(piece.entry)
        section = self._target() if action == "section" else piece.container
        if entry == piece.entry and section is piece.container:
            return [Run("unchanged", "muted")]
        misfit = action == "paradigm" and not self.session.forms.makes_its_lemma(entry)
        return [Run("▲ lemma does not fit   " * misfit, "warning"), *self._shown(entry, section)]

    def splices(self) -> Iterable[Splice]:
        action, document = self._action.currentData(), self.session.document
        if action == "delete":
            return layout.removed(document, self._pieces)
        if action == "section":
            return bulk_edits.moved(document, self._pieces, self._target())
        if action == "paradigm" and self._paradigm.text() not in document.outline.paradigms:
            raise DixError("Choose a paradigm")
        return bulk_edits.changed(document, self._pieces, self._changed)
