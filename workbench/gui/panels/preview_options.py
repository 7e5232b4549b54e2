"""The button that says, and chooses, how the preview tries the dictionary: kind, variants, files and tags."""

import os
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any, cast

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QFileDialog, QMenu, QToolButton

from workbench.corpus.forgiving import NO_SOUNDS, read_sounds, shipped_sounds, sounds_named_by
from workbench.errors import DixError, explain
from workbench.formats.acx import read_acx
from workbench.formats.apertium_names import acx_beside
from workbench.gui import outside_changes
from workbench.gui.session import Session
from workbench.gui.styled_text import tooltip
from workbench.live.previewer import Survey, question
from workbench.live.survey import Kind
from workbench.lookup.forgiving.sounds import SoundRule
from workbench.messages import plural, tr

_KINDS = {
    "monolingual": tr("Monolingual"),
    "bilingual": tr("Bilingual"),
    "post-generation": tr("Post-generation"),
}
_VARIANTS = {
    "v": (tr("Variant"), tr("All", "variants")),
    "alt": (tr("Alternative"), tr("None", "variant")),
    "vl": (tr("Left variant"), tr("None", "variant")),
    "vr": (tr("Right variant"), tr("None", "variant")),
}
"""Each attribute's name, and which of the entries that have it count when no value is chosen."""
_TAGS = {"": tr("As in the dictionary"), "eagles": tr("EAGLES codes (Spanish)")}
_FILES = {
    "acx": (tr("Equivalent characters for the preview"), tr("ACX files") + " (*.acx)"),
    "sounds": (tr("Sound rules for similar words"), tr("Sound rules") + " (*.txt)"),
}
"""The choices that can be files, with the title and the filter of their dialogs."""


def _literal(text: str) -> str:
    return text.replace("&", "&&")


class PreviewOptions(QToolButton):
    changed = Signal()
    """What the preview shows no longer holds."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.choices: dict[str, str] = {}
        """By `kind`, `acx`, `sounds`, `tags` and the variant attributes; only what is not the default."""
        self.refusal = ""
        """Why a chosen file is not used."""
        self.sounds: tuple[SoundRule, ...] = ()
        self._survey = Survey(kind="monolingual", variants={})
        self._stamps: list[tuple[int, int] | None] = []
        self._menu = QMenu(self)
        self._menu.aboutToShow.connect(self._fill_menu)
        self.setMenu(self._menu)
        self.setObjectName("preview-options")
        self.setAccessibleName(tr("Preview options"))
        self.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.setStyleSheet("QToolButton::menu-indicator { image: none; }")
        self._watch = QTimer(self)
        self._watch.timeout.connect(self._follow_files)
        session.answered.connect(self._answered)
        session.loaded.connect(self._follow_name)
        self._apply()

    @property
    def kind(self) -> Kind:
        return cast(Kind, self.choices.get("kind", self._survey["kind"]))

    @property
    def plain(self) -> bool:
        """Whether the preview compiles as examples and changes do."""
        return self.choices.keys() <= {"kind", "sounds", "tags"}

    @property
    def eagles(self) -> bool:
        return self.choices.get("tags") == "eagles" and self.kind == "monolingual"

    def restore(self, stored: object) -> None:
        """Takes what `choices` once was, and passes over anything else."""
        items = stored.items() if isinstance(stored, dict) else ()
        listed = {"kind": _KINDS, "tags": _TAGS}
        self.choices = {
            key: value
            for key, value in items
            if isinstance(value, str) and (key in (*_VARIANTS, *_FILES) or value in listed.get(key, ()))
        }
        self._choose("acx", self.choices.get("acx", ""))

    def _choose(self, key: str, value: str) -> None:
        self.choices = {each: chosen for each, chosen in (self.choices | {key: value}).items() if chosen}
        self._apply()

    def _apply(self) -> None:
        equivalents, self.refusal, self._stamps = {}, "", list(map(self._stamp, _FILES))
        self._watch.stop()
        if self.choices.keys() & _FILES:
            self._watch.start(outside_changes.POLL_MS)
        try:
            self.sounds = read_sounds(self.choices.get("sounds") or self._usual_sounds())
        except (OSError, DixError) as error:
            self.sounds, self.refusal = (
                (),
                tr("The sound rules are not used. {reason}", reason=explain(error)),
            )
        if "acx" in self.choices:
            try:
                equivalents = read_acx(self.choices["acx"])
            except (OSError, DixError) as error:
                self.refusal = tr("The ACX file is not used. {reason}", reason=explain(error))
        self._session.worker.ask("survey", question(self.choices, equivalents))
        self._announce()

    def _usual_sounds(self) -> str:
        return sounds_named_by(self._session.file.path)

    def _follow_name(self) -> None:
        if "sounds" not in self.choices and self.sounds != read_sounds(self._usual_sounds()):
            self._apply()

    def _stamp(self, key: str) -> tuple[int, int] | None:
        try:
            status = os.stat(self.choices.get(key, ""))
        except (OSError, ValueError):
            return None
        return status.st_mtime_ns, status.st_size

    def _follow_files(self) -> None:
        if list(map(self._stamp, _FILES)) != self._stamps:
            self._apply()

    def _answered(self, topic: str, survey: Any) -> None:
        if topic == "survey":
            before, self._survey = self.kind, survey
            if self.kind != before:
                self._announce()

    def _announce(self) -> None:
        chosen = [self.choices[key] for key in _VARIANTS if key in self.choices]
        chosen += [Path(self.choices["acx"]).name] if "acx" in self.choices else []
        chosen += ["EAGLES"] * self.eagles
        words, metrics = " · ".join(chosen or [_KINDS[self.kind]]), self.fontMetrics()
        shortened = metrics.elidedText(words, Qt.TextElideMode.ElideMiddle, 11 * metrics.height())
        self.setText(f"{_literal(shortened)} ▾")
        self.setAccessibleDescription(words)
        self.setToolTip(
            tooltip(f"{words}\n" + tr("Choose the preview's variant, ACX file, sound rules, tags and kind"))
        )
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
                    name: f"{name}\t" + plural(counts[name], "{n} entry", "{n} entries")
                    for name in sorted(counts)
                }
                self._add_choice(key, f"{title} ({key})", {"": default, **values})
        files = {path: Path(path).name for path in self._acx_files()}
        acx = self._add_choice("acx", tr("Equivalent characters"), {"": tr("None", "file"), **files})
        acx.addSeparator()
        acx.addAction(tr("Another ACX file…"), partial(self._browse, "acx"))
        if self.kind == "monolingual":
            sounds = self._add_choice("sounds", tr("Sound rules"), self._sound_choices())
            sounds.addSeparator()
            sounds.addAction(tr("Another file…"), partial(self._browse, "sounds"))
            self._add_choice("tags", tr("Tags"), _TAGS)
        detected = tr("{kind}, as detected", kind=_KINDS[self._survey["kind"]])
        self._add_choice("kind", tr("Kind"), {"": detected, **_KINDS})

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

    def _sound_choices(self) -> dict[str, str]:
        names = {name: name for name in shipped_sounds()} | {NO_SOUNDS: tr("None", "sound rules")}
        if (own := self.choices.get("sounds")) and own not in names:
            names[own] = Path(own).name
        return {"": tr("{rules}, by the file's name", rules=names[self._usual_sounds()]), **names}

    def _browse(self, key: str) -> None:
        title, files = _FILES[key]
        folder = os.path.dirname(self.choices.get(key, "")) or os.path.dirname(self._session.file.path or "")
        path, _ = QFileDialog.getOpenFileName(self, title, folder, f"{files};;" + tr("All files") + " (*)")
        if path:
            self._choose(key, path)
