"""Edit the ACX file beside the dictionary."""

from pathlib import Path

from PySide6.QtWidgets import QLineEdit, QWidget

from workbench.dix.alphabet_edits import character_name
from workbench.dix.source_file import SourceFile
from workbench.errors import DixError, explain
from workbench.formats.acx import parse_acx
from workbench.formats.acx_edits import NEW_ACX, with_equivalents
from workbench.formats.apertium_names import acx_beside
from workbench.gui.dialogs.dialog import Dialog
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, chip
from workbench.gui.widgets.basics import button, field, label, row, tell
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.letter_grid import glyph
from workbench.gui.widgets.table import Table
from workbench.messages import tr


def edit_equivalents(parent: QWidget, session: Session) -> None:
    if session.file.path is None:
        tell(
            parent,
            tr("Save the dictionary first."),
            tr("Equivalent characters are kept in an ACX file beside it."),
        )
        return
    try:
        EquivalentsDialog(parent, acx_beside(session.file.path))
    except (OSError, DixError) as error:
        tell(parent, tr("The equivalent characters could not be read."), explain(error))


class EquivalentsDialog(Dialog):
    manual = "entries#alphabet"

    def __init__(self, parent: QWidget, path: Path) -> None:
        self._path, self._file = path, SourceFile(path)
        self._text = self._read()
        self._equivalents = parse_acx(self._text, str(path))
        super().__init__(
            parent,
            tr("Equivalent characters"),
            tr("Save {file}", file=path.name.replace("&", "&&")),
            self._save,
        )
        self._table = Table[str](
            "equivalents",
            tr("Equivalent characters"),
            [
                Column(
                    tr("Where entries have"),
                    lambda c: [Run(glyph(c), bold=True), Run(f"   {character_name(c)}", "muted")],
                ),
                Column(
                    tr("Text may also have"),
                    lambda c: [run for other in self._equivalents[c] for run in chip(glyph(other))],
                    tip=lambda c: "\n".join(
                        f"{glyph(other)}  {character_name(other)}" for other in self._equivalents[c]
                    ),
                    editor=lambda c: QLineEdit(self._equivalents[c]),
                    store=lambda c, line: self._set(c, line.text()),
                ),
            ],
        )
        self._table.empty_text = tr(
            "None yet. For instance, let ş stand for ș, or a curly apostrophe for a straight one."
        )
        self._table.delete_pressed.connect(self._remove)
        self._character = field("acx-character", tr("Character"), tr("Character in entries"))
        self._others = field("acx-equivalents", tr("Its equivalents"), tr("Its equivalents in text"))
        self._remover = button(tr("Remove"), "remove-equivalent", self._remove)
        adding = row(
            self._character,
            self._others,
            button(tr("Add"), "add-equivalent", self._add),
            self._remover,
        )
        self._list()
        self.resize(self.fontMetrics().height() * 36, self.fontMetrics().height() * 24)
        about = tr(
            "An analyser exported with this file also accepts these characters in place of the dictionary's."
        )
        self.present(label(about, "muted", wrap=True), self._table, adding)

    def _read(self) -> str:
        return self._file.read() if self._path.exists() else NEW_ACX

    def _set(self, character: str, others: str) -> None:
        self._equivalents[character] = "".join(dict.fromkeys(others.replace(" ", "")))
        self._equivalents = {each: kept for each, kept in self._equivalents.items() if kept}
        self._list(character)

    def _list(self, current: str | None = None) -> None:
        self._table.fill(list(self._equivalents), current, 0)
        self._remover.setEnabled(bool(self._equivalents))

    def _add(self) -> str:
        """Gives the reason for a refusal."""
        character, others = self._character.text(), self._others.text().strip()
        fits = len(character) == 1 and bool(others)
        refusal = "" if fits else tr("Give one character, and one or more equivalents")
        self.refusal.say(refusal)
        if fits:
            self._set(character, self._equivalents.get(character, "") + others)
            self._character.clear()
            self._others.clear()
            self._character.setFocus()
        return refusal

    def _remove(self) -> None:
        if self._table.current:
            self._set(self._table.current, "")

    def _save(self) -> str:
        if (self._character.text() or self._others.text()) and (refusal := self._add()):
            return refusal
        try:
            if self._read() != self._text:
                return tr(
                    "{file} was changed by another program; cancel, and open it again", file=self._path.name
                )
            self._file.write(with_equivalents(self._text, self._equivalents))
        except (OSError, DixError) as error:
            return explain(error)
        return ""
