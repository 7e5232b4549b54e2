"""Export the analyser and the generator."""

import os
import shlex
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QComboBox, QFileDialog, QGridLayout, QLineEdit, QProgressBar, QWidget

from workbench.dix.variant_names import variant_names
from workbench.formats.apertium_names import acx_beside, binary_names, direction_from, lt_proc_options
from workbench.gui import settings
from workbench.gui.dialogs.dialog import Dialog
from workbench.gui.session import Session
from workbench.gui.widgets.basics import button, drop_down, field, label
from workbench.messages import number, tr
from workbench.worker.client import Job

_DIRECTIONS = {"lr": tr("Analyser (left to right)"), "rl": tr("Generator (right to left)")}
_FORMATS = {
    "bin": tr("Binary for lt-proc (.bin)"),
    "hfst": tr("AT&T text for HFST"),
    "foma": tr("AT&T text for foma"),
}
_SIDES = {"lr": tr("This language is on its left"), "rl": tr("This language is on its right")}
_VARIANTS = {
    "v": (tr("Variant"), tr("All variants")),
    "alt": (tr("Alternative"), tr("None", "no variant")),
    "vl": (tr("Left variant"), tr("None", "no variant")),
    "vr": (tr("Right variant"), tr("None", "no variant")),
}
"""For each attribute, its title and what choosing no value means."""
_ERRORS_SHOWN = 5

_Choice = TypeVar("_Choice", QCheckBox, QComboBox, QLineEdit)


class ExportDialog(Dialog):
    manual = "export#the-export-dialog"

    def __init__(self, parent: QWidget, session: Session, title: str) -> None:
        super().__init__(parent, tr("Export"), tr("Export"), self._start)
        self._session, self._title = session, title
        self._job: Job | None = None
        self._path = os.path.abspath(session.file.path) if session.file.path else ""
        self._grid = QGridLayout()
        self._grid.setColumnStretch(1, 1)
        self._choices: dict[str, QCheckBox | QComboBox | QLineEdit] = {}
        self._add_files()
        self._add_contents()
        self._restore(settings.recall_for(self._path, "exports", dict[str, Any]()))
        self._format.currentIndexChanged.connect(self._follow_format)
        self._bilingual.textChanged.connect(self._guess_side)
        self._progress = QProgressBar(textVisible=False)
        self._progress.setAccessibleName(tr("Progress"))
        self._progress.hide()
        self._state = label(tr("Compiles the dictionary as it is now, saved or not."), "muted", True)
        self._state.setObjectName("export-state")
        self._state.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._next_step = ""
        self.setMinimumWidth(self.fontMetrics().height() * 38)
        self.finished.connect(self._stop)
        self.present(self._grid, self._progress, self._state)

    def _add_files(self) -> None:
        self._folder = self._add_path("folder", tr("Folder"), "", self._choose_folder)
        self._folder.setText(str(Path(self._path).parent if self._path else Path.home()))
        self._format = self._add("format", tr("Format"), drop_down("export-format", tr("Format"), _FORMATS))
        names, self._targets = binary_names(self._title), {}
        for direction, words in _DIRECTIONS.items():
            wanted = self._choices[f"{direction}-wanted"] = QCheckBox(words)
            name = self._add(direction, wanted, field(f"export-{direction}", words))
            name.setText(names.get(direction, ""))
            wanted.setChecked(True)
            wanted.toggled.connect(name.setEnabled)
            wanted.setChecked(direction in names)
            self._targets[direction] = wanted, name

    def _add_contents(self) -> None:
        self._variants = {}
        for attribute, values in variant_names(self._session.document.text).items():
            words, nothing = _VARIANTS[attribute]
            box = drop_down(f"export-{attribute}", words, {"": nothing} | {value: value for value in values})
            self._variants[attribute] = self._add(attribute, words, box)
        self._acx = self._add_path(
            "acx",
            tr("Equivalent characters"),
            tr("None", "no file"),
            lambda: self._choose(self._acx, "ACX (*.acx)"),  # untranslated
        )
        self._acx.setText(
            str(acx_beside(self._path)) if self._path and acx_beside(self._path).exists() else ""
        )
        self._bilingual = self._add_path(
            "bilingual",
            tr("Trim the analyser to"),
            tr("No bilingual dictionary: keep every word"),
            lambda: self._choose(self._bilingual, tr("Bilingual dictionaries") + " (*.dix *.metadix *.bin)"),
        )
        self._side = self._add("side", label(), drop_down("export-side", tr("Side of this language"), _SIDES))
        self._side.setEnabled(False)
        self._bilingual.textChanged.connect(
            lambda path: self._side.setEnabled(bool(path.strip()) and not path.endswith(".bin"))
        )

    def _add(self, key: str, title: str | QWidget, widget: _Choice, span: int = 2) -> _Choice:
        line = self._grid.rowCount()
        self._grid.addWidget(label(title) if isinstance(title, str) else title, line, 0)
        self._grid.addWidget(widget, line, 1, 1, span)
        self._choices[key] = widget
        return widget

    def _add_path(self, key: str, title: str, absent: str, browse: Callable[[], None]) -> QLineEdit:
        editor = self._add(key, title, field(f"export-{key}", title, absent, clearable=bool(absent)), 1)
        chooser = button(tr("Choose…"), f"choose-{key}", browse)
        chooser.setAccessibleName(tr("Choose: {what}", what=title))
        self._grid.addWidget(chooser, self._grid.rowCount() - 1, 2)
        return editor

    def _restore(self, stored: dict[str, Any]) -> None:
        for key, widget in self._choices.items():
            value = stored.get(key)
            if isinstance(widget, QCheckBox) and isinstance(value, bool):
                widget.setChecked(value)
            elif isinstance(widget, QComboBox) and isinstance(value, str):
                widget.setCurrentIndex(max(0, widget.findData(value)))
            elif isinstance(widget, QLineEdit) and isinstance(value, str):
                widget.setText(value)

    def _remember(self) -> None:
        values = {key: _value(widget) for key, widget in self._choices.items()}
        if not values["acx"] and not acx_beside(self._path).exists():
            del values["acx"]  # none was turned down, so one that is made later is offered
        settings.remember_for(self._path, "exports", values)

    def _follow_format(self) -> None:
        old, new = (".att", ".bin") if self._format.currentData() == "bin" else (".bin", ".att")
        for _, name in self._targets.values():
            if name.text().endswith(old):
                name.setText(name.text().removesuffix(old) + new)

    def _guess_side(self, bilingual: str) -> None:
        if direction := direction_from(self._title, bilingual):
            self._side.setCurrentIndex(self._side.findData(direction))

    def _choose_folder(self) -> None:
        self._folder.setText(
            QFileDialog.getExistingDirectory(self, tr("Export to"), self._folder.text())
            or self._folder.text()
        )

    def _choose(self, editor: QLineEdit, kinds: str) -> None:
        start = editor.text() or self._folder.text()
        chosen, _ = QFileDialog.getOpenFileName(self, editor.accessibleName(), start, kinds)
        editor.setText(chosen or editor.text())

    def _typed_path(self, editor: QLineEdit) -> str:
        """A relative path starts at the dictionary."""
        typed = os.path.expanduser(editor.text().strip())
        return typed and os.path.join(os.path.dirname(self._path), typed)

    def _start(self) -> str | None:
        folder, acx, bilingual = map(self._typed_path, (self._folder, self._acx, self._bilingual))
        names = {
            direction: name.text().strip()
            for direction, (wanted, name) in self._targets.items()
            if wanted.isChecked()
        }
        if not os.path.isdir(folder):
            return tr("There is no folder {folder}", folder=folder) if folder else tr("Choose a folder")
        if not names or not all(names.values()) or len(set(names.values())) < len(names):
            return tr("Choose what to export, and give each file its own name")
        targets = {direction: os.path.join(folder, name) for direction, name in names.items()}
        for source, refusal in (
            (self._path, tr("this is the dictionary itself; choose another name for the output")),
            (acx, tr("this is the file of equivalent characters; choose another name for the output")),
            (bilingual, tr("this is the bilingual dictionary; choose another name for the output")),
        ):
            for path in filter(os.path.exists, targets.values()):
                if os.path.exists(source) and os.path.samefile(path, source):
                    return f"{path}: {refusal}"
        if self._path:
            self._remember()
        request = {
            "do": "export",
            "text": self._session.snapshot(),
            "name": self._title,
            "targets": targets,
            "format": self._format.currentData(),
            "variants": {attribute: box.currentData() for attribute, box in self._variants.items()},
            "acx": acx,
            "bilingual": bilingual,
            "bilingual_direction": self._side.currentData(),
        }
        self._next_step = self._how_to_run(targets)
        self._job = Job(request, self._session.post, self._answer)
        self._answer("progress", (0, tr("Reading the dictionary")))
        return None

    def _how_to_run(self, targets: dict[str, str]) -> str:
        if self._format.currentData() != "bin":
            return ""
        direction, path = next(iter(targets.items()))
        command = shlex.join(["lt-proc", *lt_proc_options(self._title, direction), path])
        return tr("To run it: {command}", command=command)

    def _answer(self, topic: str, result: Any) -> None:
        self.confirm.setEnabled(topic != "progress")
        self._progress.setVisible(topic == "progress")
        self.cancel.setText(tr("Close") if topic == "done" else tr("Cancel"))
        if topic == "progress":
            self._progress.setValue(round(100 * result[0]))
            self._state.setText(f"{result[1]}…")
        elif topic == "done":
            self._state.setText("\n".join([*(f"✓ {line}" for line in result), self._next_step]).strip())
            self.cancel.setFocus()
        else:
            self._state.setText(tr("Nothing was exported."))
            self.refusal.say(self._first_errors(result.split("\n")))
        self.adjustSize()

    def _first_errors(self, errors: list[str]) -> str:
        first, rest = "\n● ".join(errors[:_ERRORS_SHOWN]), len(errors) - _ERRORS_SHOWN
        if rest <= 0:
            return first
        if errors[0].startswith(f"{self._title}:"):
            return f"{first}\n" + tr("… and {n} more, under Problems", n=number(rest))
        return f"{first}\n" + tr("… and {n} more", n=number(rest))

    def _stop(self) -> None:
        if self._job:
            self._job.cancel()


def _value(widget: QCheckBox | QComboBox | QLineEdit) -> object:
    if isinstance(widget, QCheckBox):
        return widget.isChecked()
    return widget.currentData() if isinstance(widget, QComboBox) else widget.text()
