"""Import a list of forms, with a preview of how its first lines are read."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QFileDialog, QProgressBar, QRadioButton, QWidget

from workbench.errors import DixError, explain
from workbench.formats.form_lists.lines import Layout
from workbench.formats.form_lists.preview import Line, preview
from workbench.formats.form_lists.reading import Unread
from workbench.gui.dialogs.dialog import Dialog
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, side_runs
from workbench.gui.widgets.basics import boxed, button, column, field, label, row
from workbench.gui.widgets.list_layout import LayoutFields
from workbench.gui.widgets.table import Column, Table
from workbench.live.preview import counted
from workbench.worker.client import Job

_FILTER = "All files (*);;Lists of forms (*.txt *.tsv *.csv *.dic *.speling)"
_PURPOSE = (
    "Choose a list of inflected forms: lt-expand pairs, speling, UniMorph or another table, or DELAF.\n"
    "Words that inflect alike will share a paradigm."
)


def _as_written(text: str) -> str:
    return text.replace("\t", " ⇥ ")


def _reading(line: Line) -> list[Run]:
    if line.cause:
        return [Run(f"● Not read: {line.cause}", "error")]
    return [*side_runs(line.analysis), Run(f" {line.remark}", "muted")]


class ImportDialog(Dialog):
    def __init__(
        self,
        parent: QWidget,
        session: Session,
        open_title: str,
        folder: Path,
        take: Callable[[Path, dict[str, Any]], None],
    ) -> None:
        """`open_title` names the dictionary that could be added to. `take` gets the job's result."""
        super().__init__(parent, "Import a list of forms", "Import", self._start)
        self._session, self._folder, self._take = session, folder, take
        self._job: Job | None = None
        self._layout: Layout | None = None
        self._revision = session.document.revision
        self._source = field("import-source", "File", "The list to import")
        self._fields = LayoutFields()
        columns = [
            Column[Line]("Line", lambda line: [Run(str(line.number or ""), "muted")], 3, numeric=True),
            Column[Line]("As written", lambda line: _as_written(line.text), 18),
            Column[Line]("Form", lambda line: side_runs(line.surface, bold=True), 8),
            Column[Line]("Analysis", _reading, 22),
        ]
        self._table = Table("import-preview", "The first lines, as they are read", columns)
        self._table.empty_text = _PURPOSE
        self._notes = label(tone="muted", wrap=True)
        self._notes.setObjectName("import-notes")
        new = QRadioButton("Make a new dictionary")
        new.setChecked(True)
        self._add = QRadioButton(f"Add to {open_title.replace('&', '&&')}")
        self._add.setObjectName("import-add")
        target = boxed(row(new, self._add, None, spacing=20))
        chooser = row(
            label("File"), self._source, button("Choose…", "import-choose", self._choose), spacing=10
        )
        body = column(chooser, self._fields, self._table, self._notes, target, spacing=10)
        body.setStretchFactor(self._table, 1)
        target.setVisible(bool(open_title))
        self._body = boxed(body)
        self._state = label(tone="muted")
        self._bar = QProgressBar(textVisible=False)
        self._bar.setAccessibleName("Progress")
        self._progress = boxed(row(self._state, self._bar, spacing=10))
        self._progress.hide()

        self._source.textChanged.connect(self._source_changed)
        self._fields.changed.connect(self._show_preview)
        self.finished.connect(self._stop)
        _size_for_table(self, 35)
        self.present(self._body, self._progress)
        self._show_preview()

    @property
    def _path(self) -> Path:
        return Path(os.path.expanduser(self._source.text().strip()))

    def _choose(self) -> None:
        chosen, _ = QFileDialog.getOpenFileName(self, "Import a list of forms", str(self._folder), _FILTER)
        self._source.setText(chosen or self._source.text())

    def _source_changed(self) -> None:
        self._fields.reset()
        self._show_preview()

    def _show_preview(self) -> None:
        self._layout, lines, notes, refusal = None, [], [], ""
        if os.path.isfile(self._path):
            try:
                shown = preview(self._path, self._fields.given)
            except (DixError, OSError) as error:
                refusal = explain(error)
            else:
                self._fields.show_layout(shown.layout, shown.headings)
                self._layout, lines, notes = shown.layout, shown.lines, shown.notes
        self._table.fill(lines)
        self._notes.setText(" ".join(notes))
        self._notes.setVisible(bool(notes))
        self.refusal.say(refusal)

    def _start(self) -> str | None:
        self._show_preview()
        if not self._layout:
            missing = f"There is no file {self._path}" if self._source.text() else "Choose the list to import"
            return self.refusal.text().removeprefix("● ") or missing
        request = {"do": "import", "source": str(self._path), "layout": self._layout}
        if self._add.isChecked():
            request["text"], self._revision = self._session.document.text, self._session.document.revision
        self._job = Job(request, self._session.post, self._answer)
        self._answer("progress", (0, "Reading the list"))
        self.cancel.setFocus()
        return None

    def _answer(self, topic: str, result: Any) -> None:
        working = topic == "progress"
        self._body.setEnabled(not working)
        self.confirm.setEnabled(not working)
        self._progress.setVisible(working)
        if working:
            self._bar.setValue(round(100 * result[0]))
            self._state.setText(f"{result[1]}…")
        elif topic == "error":
            self.refusal.say("\n● ".join(result.split("\n")[:5]))
        elif "splices" in result and self._revision != self._session.document.revision:
            self.refusal.say("The dictionary changed meanwhile, so nothing was added; import again")
        else:
            source = self._path
            self.accept()
            self._take(source, result)

    def _stop(self) -> None:
        if self._job:
            self._job.cancel()


def report_import(parent: QWidget, name: str, result: dict[str, Any]) -> None:
    """List the lines that could not be read."""
    unread, count = [Unread(*fields) for fields in result["unread"]], result["unread_count"]
    columns = [
        Column[Unread]("Line", lambda each: str(each.line), 3, numeric=True),
        Column[Unread]("As written", lambda each: _as_written(each.text), 14),
        Column[Unread]("Why it was not read", lambda each: each.cause, 24),
    ]
    table = Table("import-unread", "Lines that were not read", columns, several=True)
    table.fill(unread)
    words = f"{counted(count, 'line')} of {name} could not be read. The rest was imported."
    if count > len(unread):
        words += f" These are the first {len(unread):,}; the command dix import lists them all."
    dialog = Dialog(parent, "Lines that were not read", "Close", lambda: "")
    dialog.cancel.hide()
    _size_for_table(dialog, 22)
    dialog.present(label(words, wrap=True), table)


def _size_for_table(dialog: Dialog, lines: int) -> None:
    height = dialog.fontMetrics().height()
    room = dialog.screen().availableSize() * 0.9
    dialog.resize(min(height * 60, room.width()), min(height * lines, room.height()))
