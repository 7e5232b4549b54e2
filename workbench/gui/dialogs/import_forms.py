"""Import a list of forms or a spelling dictionary, with a preview of how it is read."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QFileDialog, QProgressBar, QRadioButton, QWidget

from workbench.errors import DixError, explain
from workbench.formats.affixes.reading import affix_files
from workbench.formats.form_lists.lines import Layout
from workbench.formats.form_lists.preview import Line, preview
from workbench.formats.form_lists.reading import FORMATS, Unread
from workbench.gui.dialogs.dialog import Dialog
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, side_runs
from workbench.gui.widgets.basics import boxed, button, column, field, label, row
from workbench.gui.widgets.list_layout import LayoutFields
from workbench.gui.widgets.table import Column, Table
from workbench.live.preview import counted
from workbench.worker.client import Job

_FILTER = (
    "All files (*);;Lists of forms (*.txt *.tsv *.csv *.dic *.speling);;"
    "Spelling dictionaries (*.dic *.aff *.mwl *.mwl.gz *.wl)"
)
_AFFIX_FILTER = "Affix files (*.aff *.dat);;All files (*)"
_AFFIX_HINT = "Only for a spelling dictionary; NAME.aff is found beside NAME.dic"
_PURPOSE = (
    "Choose a list of inflected forms: lt-expand pairs, speling, UniMorph or another table, or DELAF.\n"
    "Or choose a spelling dictionary: Hunspell, Aspell or ispell.\n"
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
        super().__init__(parent, "Import forms or a spelling dictionary", "Import", self._start)
        self._session, self._folder, self._take = session, folder, take
        self._job: Job | None = None
        self._sampling: Job | None = None
        self._layout: Layout | None = None
        self._revision = session.document.revision
        self._source = field("import-source", "File", "The list to import")
        self._affixes = field("import-affixes", "Affix file", _AFFIX_HINT)
        self._fields = LayoutFields()
        columns = [
            Column[Line]("Line", lambda line: [Run(str(line.number or ""), "muted")], 3, numeric=True),
            Column[Line]("As written", lambda line: _as_written(line.text), 18),
            Column[Line]("Form", lambda line: side_runs(line.surface, bold=True), 8),
            Column[Line]("Analysis", _reading, 22),
        ]
        self._table = Table("import-preview", "Some lines, as they are read", columns)
        self._table.empty_text = _PURPOSE
        self._notes = label(tone="muted", wrap=True)
        self._notes.setObjectName("import-notes")
        new = QRadioButton("Make a new dictionary")
        new.setChecked(True)
        self._add = QRadioButton(f"Add to {open_title.replace('&', '&&')}")
        self._add.setObjectName("import-add")
        target = boxed(row(new, self._add, None, spacing=20))
        captions = label("File"), label("Affix file")
        captions[0].setMinimumWidth(captions[1].sizeHint().width())
        choose_affixes = button("Choose…", "import-choose-affixes", self._choose_affixes)
        choose_affixes.setAccessibleName("Choose the affix file")
        choosers = (
            row(captions[0], self._source, button("Choose…", "import-choose", self._choose), spacing=10),
            row(captions[1], self._affixes, choose_affixes, spacing=10),
        )
        body = column(*choosers, self._fields, self._table, self._notes, target, spacing=10)
        body.setStretchFactor(self._table, 1)
        target.setVisible(bool(open_title))
        self._body = boxed(body)
        self._state = label(tone="muted")
        self._bar = QProgressBar(textVisible=False)
        self._bar.setAccessibleName("Progress")
        self._progress = boxed(row(self._state, self._bar, spacing=10))
        self._progress.hide()

        self._source.textChanged.connect(self._source_changed)
        self._affixes.textChanged.connect(self._source_changed)
        self._fields.changed.connect(self._show_preview)
        self.finished.connect(self._stop)
        _size_for_table(self, 35)
        self.present(self._body, self._progress)
        self._show_preview()

    @property
    def _path(self) -> Path:
        return Path(os.path.expanduser(self._source.text().strip()))

    def _choose(self) -> None:
        chosen, _ = QFileDialog.getOpenFileName(self, "Import", str(self._folder), _FILTER)
        self._source.setText(chosen or self._source.text())

    def _choose_affixes(self) -> None:
        chosen, _ = QFileDialog.getOpenFileName(self, "Affix file", str(self._folder), _AFFIX_FILTER)
        self._affixes.setText(chosen or self._affixes.text())

    def _affix_request(self) -> dict[str, Any] | None:
        """None for a list of forms. Raises `DixError` if a spelling dictionary lacks one of its files."""
        given = self._fields.given
        if given.format in FORMATS or not os.path.isfile(self._path):
            return None
        files = affix_files(self._path, os.path.expanduser(self._affixes.text().strip()))
        if not files and not given.format:
            return None
        if not files or not os.path.isfile(files[1]):
            raise DixError(f"There is no file {files[1]}" if files else "Choose the affix file too")
        return {"do": "import", "source": files[0], "affixes": files[1], "layout": given}

    def _source_changed(self) -> None:
        self._fields.reset()
        self._show_preview()

    def _show_preview(self) -> None:
        self._stop()
        self._layout, self._table.empty_text = None, _PURPOSE
        self._affixes.setPlaceholderText(_AFFIX_HINT)
        self._fill([], [])
        try:
            if request := self._affix_request():
                # All the rules must be read, which is too slow for the window's thread.
                self._sampling = Job({**request, "preview": True}, self._session.post, self._sampled)
                self._affixes.setPlaceholderText(request["affixes"])
                self._table.empty_text = "Reading the rules and words…"
            elif os.path.isfile(self._path):
                shown = preview(self._path, self._fields.given)
                self._fields.show_layout(shown.layout, shown.headings)
                self._layout = shown.layout
                self._fill(shown.lines, shown.notes)
        except (DixError, OSError) as error:
            self.refusal.say(explain(error))

    def _sampled(self, topic: str, result: Any) -> None:
        if topic == "error":
            self._table.empty_text = _PURPOSE
            self._fill([], [], result.split("\n")[0])
        elif topic != "progress":
            self._fields.show_layout(Layout(result["format"], self._fields.given.encoding), [])
            note = (
                f"A sample, out of {counted(result['words'], 'word')}. Each will be a stem with a paradigm."
            )
            self._fill([Line(*fields) for fields in result["lines"]], [note])

    def _fill(self, lines: list[Line], notes: list[str], refusal: str = "") -> None:
        self._table.fill(lines)
        self._notes.setText(" ".join(notes))
        self._notes.setVisible(bool(notes))
        self.refusal.say(refusal)

    def _start(self) -> str | None:
        try:
            request = self._affix_request()
        except DixError as error:
            return str(error)
        if not request:
            self._show_preview()
            if not self._layout:
                missing = (
                    f"There is no file {self._path}" if self._source.text() else "Choose the list to import"
                )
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
        for job in filter(None, (self._job, self._sampling)):
            job.cancel()


def report_import(parent: QWidget, name: str, result: dict[str, Any]) -> None:
    """List the lines that could not be read, and what a spelling dictionary has that was left out."""
    unread, count = [Unread(*fields) for fields in result["unread"]], result["unread_count"]
    line = Column[Unread]("Line", lambda each: str(each.line), 3, numeric=True)
    if "affixes" in result:
        title, words = "What was left out", f"{name} was imported, except for the following."
        file = Column[Unread]("File", lambda each: each.text, 6)
        columns = [file, line, Column[Unread]("What", lambda each: each.cause, 30)]
    else:
        title = "Lines that were not read"
        words = f"{counted(count, 'line')} of {name} could not be read. The rest was imported."
        text = Column[Unread]("As written", lambda each: _as_written(each.text), 14)
        columns = [line, text, Column[Unread]("Why it was not read", lambda each: each.cause, 24)]
    table = Table("import-unread", title, columns, several=True)
    table.fill(unread)
    if count > len(unread):
        words += f" These are the first {len(unread):,}; the command dix import lists them all."
    dialog = Dialog(parent, title, "Close", lambda: "")
    dialog.cancel.hide()
    _size_for_table(dialog, 22)
    dialog.present(label(words, wrap=True), table)


def _size_for_table(dialog: Dialog, lines: int) -> None:
    height = dialog.fontMetrics().height()
    room = dialog.screen().availableSize() * 0.9
    dialog.resize(min(height * 60, room.width()), min(height * lines, room.height()))
