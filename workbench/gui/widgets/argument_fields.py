"""The `prm` and `sa` that an entry hands to a paradigm, each shown only where it has a use or a value."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QWidget

from workbench.dix import parameters
from workbench.dix.entry import Part
from workbench.dix.tag_descriptions import describe_tag, tags_starting
from workbench.gui.session import Session
from workbench.gui.widgets.basics import boxed, label, row, show_text, undo_in_document
from workbench.gui.widgets.suggestions import CompletingField, Offer
from workbench.messages import tr


class ArgumentFields(QWidget):
    edited = Signal(str)
    """With the new arguments."""
    entered = Signal()

    def __init__(self, session: Session, prefix: str = "") -> None:
        super().__init__()
        self._session = session
        self._prm = QLineEdit()
        self._sa = CompletingField(
            lambda typed: Offer(0, tags_starting(session.document, typed)),
            lambda name: describe_tag(session.document, name),
        )
        self.fields = self._prm, self._sa
        self._boxes = []
        for editor, name, title in (
            (self._prm, "prm", tr("Letters (prm)")),
            (self._sa, "sa", tr("Tag (sa)")),
        ):
            editor.setObjectName(prefix + name)
            editor.setAccessibleName(title)
            editor.setPlaceholderText(tr("none", "parameter"))
            editor.setToolTip(tr("What stands for each {name} slot in the paradigm's rows", name=name))
            editor.textEdited.connect(self._typed)
            editor.returnPressed.connect(self.entered)
            undo_in_document(editor)
            self._boxes.append(boxed(row(label(title), editor)))
        self.setLayout(row(*self._boxes))

    def show_reference(self, reference: Part) -> bool:
        """Whether there is anything to show."""
        slots = self._session.forms.slots_of(reference.text)
        shown = False
        for box, editor, slot, value in zip(
            self._boxes,
            self.fields,
            (parameters.LETTERS_SLOT, parameters.TAG_SLOT),
            parameters.values(reference.right),
        ):
            wanted = slot in slots or bool(value) or editor.hasFocus()
            show_text(editor, value)
            box.setVisible(wanted)
            shown |= wanted
        return shown

    def _typed(self) -> None:
        self.edited.emit(parameters.arguments(self._prm.text(), self._sa.text().strip("<> ")))
