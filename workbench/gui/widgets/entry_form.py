"""The fields of one entry. A stem and a paradigm stay two fields; anything else is a list of parts."""

from collections.abc import Hashable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from workbench.dix import attributes
from workbench.dix.entry import Entry, Part
from workbench.gui.session import Session
from workbench.gui.widgets.argument_fields import ArgumentFields
from workbench.gui.widgets.basics import button, drop_down, field, label, row, show_text, undo_in_document
from workbench.gui.widgets.fields import ParadigmField, side_field, use_box
from workbench.gui.widgets.parts_editor import PartsEditor
from workbench.gui.widgets.side_fields import SideFields, is_word_pair
from workbench.messages import tr
from workbench.translation.bilingual_entries import DIRECTIONS


def is_plain(entry: Entry) -> bool:
    return [part.kind for part in entry.parts] == ["i", "par"]


class EntryForm(QWidget):
    edited = Signal(object)
    """`entry` has changed. With a key that is the same for each keystroke in one field, or None."""
    entered = Signal()

    def __init__(self, session: Session, is_row: bool = False) -> None:
        super().__init__()
        self._session, self._is_row = session, is_row
        self.entry = Entry("", ())
        self.stem_follows_lemma = False
        self._bilingual = False
        self._as_parts = self._all_attributes = False
        self.lemma = field("lemma", tr("Lemma"))
        self.stem = side_field(session)
        self.stem.setObjectName("stem")
        self.stem.setAccessibleName(tr("Stem"))
        self.paradigm = ParadigmField(session, self.lemma.text, self._with_paradigm)
        self.paradigm.setObjectName("paradigm")
        self._arguments = ArgumentFields(session)
        self.sides = SideFields(session)
        self._parts = PartsEditor(session)
        self._use = use_box()
        self._use.setObjectName("use")
        self.section = drop_down("section", tr("Section"), {})
        self._attributes: dict[str, QLineEdit] = {}
        self._parts_button = button("", "toggle-parts", self._toggle_parts, flat=True)
        self._more_button = button("", "toggle-attributes", self._toggle_attributes, flat=True)

        self._form = form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setVerticalSpacing(5)
        form.addRow(tr("Lemma"), self.lemma)
        form.addRow(tr("Stem"), self.stem)
        form.addRow(tr("Paradigm"), self.paradigm)
        form.addRow(tr("Parameter"), self._arguments)
        self.sides.add_rows(form)
        form.addRow(self._parts)
        self._use_title = label(tr("Used for"))
        form.addRow(self._use_title, self._use)
        form.addRow(tr("Section"), self.section)
        form.addRow(row(self._parts_button, self._more_button, None))

        self.lemma.textEdited.connect(self._lemma_typed)
        self.stem.textEdited.connect(self._stem_typed)
        self.paradigm.picked.connect(lambda name: self._change(self._with_paradigm(name), "paradigm"))
        self._arguments.edited.connect(self._arguments_typed)
        self._arguments.entered.connect(self.entered)
        self.sides.edited.connect(lambda parts, key: self._change(self.entry._replace(parts=parts), key))
        self.sides.entered.connect(self.entered)
        self._parts.edited.connect(
            lambda key: self._change(self.entry._replace(parts=tuple(self._parts.parts)), key)
        )
        self._use.activated.connect(
            lambda: self._change(attributes.with_use(self.entry, self._use.currentData()))
        )
        for each in (self.lemma, self.stem, self.paradigm):
            undo_in_document(each)
            each.returnPressed.connect(self.entered)

    def set_bilingual(self, bilingual: bool) -> None:
        self._bilingual = bilingual
        self._use_title.setText(tr("Direction") if bilingual else tr("Used for"))
        self._use.setAccessibleName(self._use_title.text())
        for key in DIRECTIONS:
            self._use.setItemText(
                self._use.findData(key), (DIRECTIONS if bilingual else attributes.USES)[key]
            )

    @property
    def first_field(self) -> QLineEdit:
        return self.sides.lemmas[0] if self._bilingual and not self._as_parts else self.lemma

    def show_entry(self, entry: Entry, another: bool = True) -> None:
        """`another` unless it is the same entry, changed."""
        self.entry = entry
        plain = is_word_pair(entry) if self._bilingual else is_plain(entry)
        self._as_parts = not plain or self._is_row or (self._as_parts and not another)
        show_text(self.lemma, entry.lemma)
        if self._as_parts:
            self._parts.show_parts(entry.parts)
        elif self._bilingual:
            self.sides.show_parts(entry.parts, another)
        else:
            show_text(self.stem, entry.parts[0].text)
            show_text(self.paradigm, entry.parts[1].text)
        self._use.setCurrentIndex(self._use.findData(attributes.use_of(entry)))
        wanted = [*(attributes.LABELS if self._all_attributes else ()), *entry.attributes]
        for name in wanted:
            if name not in self._attributes and name not in ("r", "i"):
                self._add_attribute(name)
        for name, editor in self._attributes.items():
            show_text(editor, entry.attributes.get(name, ""))
            self._form.setRowVisible(editor, name in wanted or (editor.hasFocus() and not another))
        as_stem = not self._as_parts and not self._bilingual
        named = not self._bilingual or bool(entry.lemma) or (self.lemma.hasFocus() and not another)
        self._form.setRowVisible(self.lemma, named and not self._is_row)
        self._form.setRowVisible(self.stem, as_stem)
        self._form.setRowVisible(self.paradigm, as_stem)
        self.sides.show_rows(self._form, self._bilingual and not self._as_parts)
        has_arguments = as_stem and self._arguments.show_reference(entry.parts[1])
        self._form.setRowVisible(self._arguments, has_arguments)
        self._form.setRowVisible(self._parts, self._as_parts)
        self._form.setRowVisible(self.section, self._all_attributes and not self._is_row)
        simply = tr("Edit as two words") if self._bilingual else tr("Edit as stem and paradigm")
        self._parts_button.setText(simply if self._as_parts else tr("Edit as parts"))
        self._parts_button.setVisible(plain and not self._is_row)
        self._more_button.setText(tr("Fewer attributes") if self._all_attributes else tr("More attributes"))

    def _add_attribute(self, name: str) -> None:
        title = attributes.LABELS.get(name, name)
        above = next(reversed(self._attributes.values()), self.section)
        editor = self._attributes[name] = field(f"attribute-{name}", title)
        editor.textEdited.connect(
            lambda text: self._change(attributes.with_values(self.entry, {name: text}), name)
        )
        undo_in_document(editor)
        self._form.insertRow(self._form.rowCount() - 1, label(title), editor)
        QWidget.setTabOrder(above, editor)

    def _toggle_parts(self) -> None:
        self._as_parts = not self._as_parts
        self.show_entry(self.entry, another=False)

    def _toggle_attributes(self) -> None:
        self._all_attributes = not self._all_attributes
        self.show_entry(self.entry, another=False)
        if self._all_attributes:  # the button has moved out of sight
            self._attributes["v"].setFocus()

    def _with_paradigm(self, name: str) -> Entry:
        return self._session.forms.with_paradigm(self.entry, name, restem=self.stem_follows_lemma)

    def _lemma_typed(self, lemma: str) -> None:
        entry = self.entry._replace(lemma=lemma)
        if self.stem_follows_lemma and not self._as_parts:
            entry = self._session.forms.with_paradigm(entry, entry.parts[1].text, restem=True)
        self._change(entry, "lemma")

    def _stem_typed(self, stem: str) -> None:
        self.stem_follows_lemma = False
        self._change(self.entry._replace(parts=(Part("i", stem), *self.entry.parts[1:])), "stem")

    def _arguments_typed(self, arguments: str) -> None:
        stem, reference = self.entry.parts
        self._change(self.entry._replace(parts=(stem, reference._replace(right=arguments))), "arguments")

    def _change(self, entry: Entry, typing: Hashable = None) -> None:
        self.show_entry(entry, another=False)
        self.edited.emit(typing)
