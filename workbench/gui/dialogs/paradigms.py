"""Make, clone and delete paradigms, and edit a row of any shape."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from workbench.dix import notation, paradigm_edits, symbol_edits
from workbench.dix.document import Splice
from workbench.dix.entry import Entry, Part
from workbench.dix.pieces import Piece
from workbench.dix.tag_descriptions import describe_tag
from workbench.errors import DixError
from workbench.gui.dialogs.dialog import Dialog, form
from workbench.gui.session import Session
from workbench.gui.widgets.basics import field, label
from workbench.gui.widgets.entry_form import EntryForm
from workbench.gui.widgets.fields import side_field


class NewParadigmDialog(Dialog):
    """Names the paradigm after a model word. With `original`, the rows are copied from there."""

    def __init__(
        self, parent: QWidget, session: Session, made: Callable[[str], None], original: str = ""
    ) -> None:
        super().__init__(parent, "Clone paradigm" if original else "New paradigm", "Create", self._create)
        self._session, self._made, self._original = session, made, original
        self._word = field("model-word", "Model word", "A word that inflects this way: vez")
        self._ending = field("model-ending", "Its ending", "The letters that change, if any: z")
        self._tag = side_field(session, bare_tags=True)
        self._tag.setObjectName("model-tag")
        self._tag.setPlaceholderText("A tag: n, adj, vblex…")
        self._name = field("name", "Name")
        rows: dict[str, QWidget] = {"Model word": self._word}
        if original:
            self._ending.setText(session.forms.lemma_ending(original))
            self._tag.setText(original.partition("__")[2])
        else:
            rows |= {"Its ending": self._ending, "Part of speech": self._tag}
        for each in (self._word, self._ending, self._tag):
            each.textChanged.connect(self._propose_name)
        hint = (
            f"Starts with the rows of {original}."
            if original
            else "A paradigm lists the endings that words share."
        )
        self.setMinimumHeight(self.fontMetrics().height() * (0 if original else 17))
        self.present(label(hint, "muted", wrap=True), form({**rows, "Name": self._name}), None)

    def _part_of_speech(self) -> str:
        return self._tag.text().strip(" <>")

    def _propose_name(self) -> None:
        if not self._name.isModified():
            word, ending = self._word.text().strip(), self._ending.text().strip()
            self._name.setText(paradigm_edits.conventional_name(word, ending, self._part_of_speech()))

    def _splices(self, name: str) -> list[Splice]:
        document, ending, tag = self._session.document, self._ending.text().strip(), self._part_of_speech()
        if self._original:
            return [paradigm_edits.cloned(document, self._original, name)]
        if not self._word.text().strip().endswith(ending):
            raise DixError(f"The model word does not end in {ending}")
        ending = notation.literal(ending)
        rows = [Entry("", (Part("p", ending, ending + notation.tag(tag)),))] if tag else []
        undeclared = {tag: describe_tag(document, tag)} if tag and tag not in document.outline.symbols else {}
        declaration = [symbol_edits.added(document, undeclared)] if undeclared else []
        return [*declaration, paradigm_edits.added(document, name, rows)]

    def _create(self) -> str:
        name = self._name.text().strip()
        refusal = self._session.edit(lambda: self._splices(name))
        if not refusal:
            self._made(name)
        return refusal


class RowDialog(Dialog):
    def __init__(self, parent: QWidget, session: Session, row: Piece) -> None:
        editor = EntryForm(session, is_row=True)

        def change() -> str:
            return session.edit(lambda: paradigm_edits.row_changed(session.document, row, editor.entry))

        super().__init__(parent, "Edit row", "Change row", change)
        self.close_on_edit(session)
        editor.show_entry(row.entry)
        self.resize(self.fontMetrics().height() * 38, self.fontMetrics().height() * 22)
        self.present(editor, None)
