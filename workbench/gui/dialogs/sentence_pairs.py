"""Ask where the sentence pairs are."""

import os
from collections.abc import Callable

from PySide6.QtWidgets import QFileDialog, QLineEdit, QWidget

from workbench.gui import settings
from workbench.gui.dialogs.dialog import Dialog, form
from workbench.gui.session import Session
from workbench.gui.widgets.basics import boxed, button, field, label, row
from workbench.messages import tr
from workbench.shipped import SAMPLES

_SAMPLE = SAMPLES / "spanish-english.tsv"
_ABOUT = tr(
    "Choose one TSV or TMX file of sentences with their translations, or two text files that go line for"
    " line. The language on the left of the bilingual dictionary comes first."
)


def choose_pairs(parent: QWidget, session: Session, then: Callable[[list[str]], object]) -> None:
    """`then` gets one path or two, as `read_pairs` takes them."""
    _PairsDialog(parent, os.path.abspath(session.file.path) if session.file.path else "", then)


class _PairsDialog(Dialog):
    manual = "learning#sentence-pairs"

    def __init__(self, parent: QWidget, dictionary: str, then: Callable[[list[str]], object]) -> None:
        super().__init__(parent, tr("Sentence pairs"), tr("Use these pairs"), self._check)
        self._dictionary = dictionary
        self._fields = (
            field("pairs-source", tr("Sentences"), tr("A TSV, a TMX, or the first text file")),
            field("pairs-target", tr("Translations"), tr("None for a TSV or TMX"), clearable=True),
        )
        for editor, path in zip(self._fields, _offered(dictionary)):
            editor.setText(path)
        self.accepted.connect(lambda: then(self._paths()))
        self.setMinimumWidth(self.fontMetrics().height() * 36)
        rows = {editor.accessibleName(): self._with_chooser(editor) for editor in self._fields}
        self.present(label(_ABOUT, wrap=True), form(rows))

    def _with_chooser(self, editor: QLineEdit) -> QWidget:
        chooser = button(tr("Choose…"), f"choose-{editor.objectName()}", lambda: self._choose(editor))
        chooser.setAccessibleName(tr("Choose: {what}", what=editor.accessibleName()))
        return boxed(row(editor, chooser))

    def _choose(self, editor: QLineEdit) -> None:
        start = editor.text() or os.path.dirname(self._fields[0].text() or self._dictionary)
        chosen, _ = QFileDialog.getOpenFileName(self, editor.accessibleName(), start)
        editor.setText(chosen or editor.text())
        if editor is self._fields[0] and chosen.lower().endswith((".tsv", ".tmx")):
            self._fields[1].clear()

    def _paths(self) -> list[str]:
        """A relative path starts at the dictionary."""
        typed = (os.path.expanduser(editor.text().strip()) for editor in self._fields)
        return [os.path.join(os.path.dirname(self._dictionary), path) for path in typed if path]

    def _check(self) -> str:
        if not self._fields[0].text().strip():
            return tr("Choose the file of sentences")
        for path in self._paths():
            if not os.path.isfile(path):
                return tr("There is no file {path}", path=path)
        settings.remember_for(self._dictionary, "sentence_pairs", self._paths())
        return ""


def _offered(dictionary: str) -> list[str]:
    if last := settings.recall_for(dictionary, "sentence_pairs", list[object]()):
        return list(map(str, last))
    # A sample opens as a copy with no file.
    is_sample = not dictionary or (SAMPLES / os.path.basename(dictionary)).exists()
    return [str(_SAMPLE)] if is_sample and _SAMPLE.exists() else []
