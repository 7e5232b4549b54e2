"""The button that says, and chooses, how the preview tries the dictionary: kind, variants and ACX file."""

import os
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any, cast

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QFileDialog, QMenu, QToolButton

from workbench.errors import DixError, explain
from workbench.formats.acx import read_acx
from workbench.formats.apertium_names import acx_beside
from workbench.gui import outside_changes
from workbench.gui.session import Session
from workbench.gui.styled_text import tooltip
from workbench.live.preview import counted
from workbench.live.previewer import Survey, question
from workbench.live.survey import Kind

_KINDS = {"monolingual": "Monolingual", "bilingual": "Bilingual", "post-generation": "Post-generation"}
_VARIANTS = {
    "v": ("Variant", "All"),
    "alt": ("Alternative", "None"),
    "vl": ("Left variant", "None"),
    "vr": ("Right variant", "None"),
}
"""Each attribute's name, and which of the entries that have it count when no value is chosen."""


def _literal(text: str) -> str:
    return text.replace("&", "&&")


class PreviewOptions(QToolButton):
    changed = Signal()
    """What the preview shows no longer holds."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.choices: dict[str, str] = {}
        """By `kind`, `acx` and the variant attributes; only what differs from the default."""
        self.refusal = ""
        """Why the ACX file is not used."""
        self._survey = Survey(kind="monolingual", variants={})
        self._acx_stamp: tuple[int, int] | None = None
        self._menu = QMenu(self)
        self._menu.aboutToShow.connect(self._fill_menu)
        self.setMenu(self._menu)
        self.setObjectName("preview-options")
        self.setAccessibleName("Preview options")
        self.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.setStyleSheet("QToolButton::menu-indicator { image: none; }")
        self._watch = QTimer(self)
        self._watch.timeout.connect(self._follow_acx)
        session.answered.connect(self._answered)
        self._apply()

    @property
    def kind(self) -> Kind:
        return cast(Kind, self.choices.get("kind", self._survey["kind"]))

    @property
    def plain(self) -> bool:
        """Whether the preview compiles as examples and changes do."""
        return self.choices.keys() <= {"kind"}

    def restore(self, stored: object) -> None:
        """Takes what `choices` once was, and passes over anything else."""
        items = stored.items() if isinstance(stored, dict) else ()
        self.choices = {
            key: value
            for key, value in items
            if isinstance(value, str) and (value in _KINDS if key == "kind" else key in (*_VARIANTS, "acx"))
        }
        self._choose("acx", self.choices.get("acx", ""))

    def _choose(self, key: str, value: str) -> None:
        self.choices = {each: chosen for each, chosen in (self.choices | {key: value}).items() if chosen}
        self._apply()

    def _apply(self) -> None:
        equivalents, self.refusal, self._acx_stamp = {}, "", self._stamp()
        self._watch.stop()
        if "acx" in self.choices:
            self._watch.start(outside_changes.POLL_MS)
            try:
                equivalents = read_acx(self.choices["acx"])
            except (OSError, DixError) as error:
                self.refusal = f"The ACX file is not used. {explain(error)}"
        self._session.worker.ask("survey", question(self.choices, equivalents))
        self._announce()

    def _stamp(self) -> tuple[int, int] | None:
        try:
            status = os.stat(self.choices.get("acx", ""))
        except (OSError, ValueError):
            return None
        return status.st_mtime_ns, status.st_size

    def _follow_acx(self) -> None:
        if self._stamp() != self._acx_stamp:
            self._apply()

    def _answered(self, topic: str, survey: Any) -> None:
        if topic == "survey":
            before, self._survey = self.kind, survey
            if self.kind != before:
                self._announce()

    def _announce(self) -> None:
        chosen = [self.choices[key] for key in _VARIANTS if key in self.choices]
        chosen += [Path(self.choices["acx"]).name] if "acx" in self.choices else []
        words, metrics = " · ".join(chosen or [_KINDS[self.kind]]), self.fontMetrics()
        shortened = metrics.elidedText(words, Qt.TextElideMode.ElideMiddle, 11 * metrics.height())
        self.setText(f"{_literal(shortened)} ▾")
        self.setAccessibleDescription(words)
        self.setToolTip(tooltip(f"{words}\nChoose the preview's variant, ACX file and kind of dictionary"))
        self.changed.emit()

    def _fill_menu(self) -> None:
        for old in self._menu.findChildren(QMenu):
            old.deleteLater()
        self._menu.clear()
        for key, (title, default) in _VARIANTS.items():
            counts = self._survey["variants"].get(key, {})
            if key in self.choices:  # though its last entry may have gone
                counts = {self.choices[key]: 0} | counts
            if counts:
                values = {
                    name: f"{name}\t{counted(counts[name], 'entry', 'entries')}" for name in sorted(counts)
                }
                self._add_choice(key, f"{title} ({key})", {"": default, **values})
        files = {path: Path(path).name for path in self._acx_files()}
        acx = self._add_choice("acx", "Equivalent characters", {"": "None", **files})
        acx.addSeparator()
        acx.addAction("Another ACX file…", self._browse)
        self._add_choice("kind", "Kind", {"": f"{_KINDS[self._survey['kind']]}, as detected", **_KINDS})

    def _add_choice(self, key: str, title: str, values: Mapping[str, str]) -> QMenu:
        current = self.choices.get(key, "")
        menu = self._menu.addMenu(_literal(f"{title}: " + values[current].partition("\t")[0]))
        group = QActionGroup(menu)
        for value, words in values.items():
            action = menu.addAction(_literal(words))
            action.setCheckable(True)
            action.setChecked(value == current)
            action.triggered.connect(partial(self._picked, key, value))
            group.addAction(action)
        return menu

    def _picked(self, key: str, value: str, _checked: bool = True) -> None:
        self._choose(key, value)

    def _acx_files(self) -> list[str]:
        dictionary = self._session.file.path
        beside = [str(acx_beside(dictionary))] if dictionary and acx_beside(dictionary).is_file() else []
        return beside + ([self.choices["acx"]] if "acx" in self.choices else [])

    def _browse(self) -> None:
        folder = os.path.dirname(self.choices.get("acx") or self._session.file.path or "")
        path, _ = QFileDialog.getOpenFileName(
            self, "Equivalent characters for the preview", folder, "ACX files (*.acx);;All files (*)"
        )
        if path:
            self._choose("acx", path)
