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
from workbench.gui.dialogs.listing import ListingDialog, size_for_table
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, side_runs
from workbench.gui.widgets.basics import boxed, button, column, field, label, row
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.list_layout import LayoutFields
from workbench.gui.widgets.table import Table
from workbench.messages import plural, tr
from workbench.worker.client import Job

_FILTER = ";;".join(
    [
        tr("All files") + " (*)",
        tr("Lists of forms") + " (*.txt *.tsv *.csv *.dic *.speling)",
        tr("Spelling dictionaries") + " (*.dic *.aff *.mwl *.mwl.gz *.wl)",
    ]
)
_AFFIX_FILTER = ";;".join([tr("Affix files") + " (*.aff *.dat)", tr("All files") + " (*)"])
_AFFIX_HINT = tr("Only for a spelling dictionary; NAME.aff is found beside NAME.dic")
_PURPOSE = tr(
    "Choose a list of inflected forms: lt-expand pairs, speling, UniMorph or another table, or DELAF.\n"
    "Or choose a spelling dictionary: Hunspell, Aspell or ispell.\n"
    "Words that inflect alike will share a paradigm."
)


def _as_written(text: str) -> str:
    return text.replace("\t", " ⇥ ")


def _reading(line: Line) -> list[Run]:
    if line.cause:
        return [Run("● " + tr("Not read: {cause}", cause=line.cause), "error")]
    return [*side_runs(line.analysis), Run(f" {line.remark}", "muted")]


class ImportDialog(Dialog):
    manual = "import"

    def __init__(
        self,
        parent: QWidget,
        session: Session,
        open_title: str,
        folder: Path,
        take: Callable[[Path, dict[str, Any]], None],
    ) -> None:
        """`open_title` names the dictionary that could be added to. `take` gets the job's result."""
        super().__init__(parent, tr("Import forms or a spelling dictionary"), tr("Import"), self._start)
        self._session, self._folder, self._take = session, folder, take
        self._job: Job | None = None
        self._sampling: Job | None = None
        self._layout: Layout | None = None
        self._revision = session.document.revision
        self._source = field("import-source", tr("File"), tr("The list to import"))
        self._affixes = field("import-affixes", tr("Affix file"), _AFFIX_HINT)
        self._fields = LayoutFields()
        columns = [
            Column[Line](tr("Line"), lambda line: [Run(str(line.number or ""), "muted")], 3, numeric=True),
            Column[Line](tr("As written"), lambda line: _as_written(line.text), 18),
            Column[Line](tr("Form"), lambda line: side_runs(line.surface, bold=True), 8),
            Column[Line](tr("Analysis"), _reading, 22),
        ]
        self._table = Table("import-preview", tr("Some lines, as they are read"), columns)
        self._table.empty_text = _PURPOSE
        self._notes = label(tone="muted", wrap=True)
        self._notes.setObjectName("import-notes")
        new = QRadioButton(tr("Make a new dictionary"))
        new.setChecked(True)
        self._add = QRadioButton(tr("Add to {name}", name=open_title.replace("&", "&&")))
        self._add.setObjectName("import-add")
        target = boxed(row(new, self._add, None, spacing=20))
        captions = label(tr("File")), label(tr("Affix file"))
        captions[0].setMinimumWidth(captions[1].sizeHint().width())
        choose_affixes = button(tr("Choose…"), "import-choose-affixes", self._choose_affixes)
        choose_affixes.setAccessibleName(tr("Choose the affix file"))
        chooser = row(
            captions[0], self._source, button(tr("Choose…"), "import-choose", self._choose), spacing=10
        )
        self._affix_chooser = boxed(row(captions[1], self._affixes, choose_affixes, spacing=10))
        body = column(
            chooser, self._affix_chooser, self._fields, self._table, self._notes, target, spacing=10
        )
        body.setStretchFactor(self._table, 1)
        target.setVisible(bool(open_title))
        self._body = boxed(body)
        self._state = label(tone="muted")
        self._bar = QProgressBar(textVisible=False)
        self._bar.setAccessibleName(tr("Progress"))
        self._progress = boxed(row(self._state, self._bar, spacing=10))
        self._progress.hide()

        self._source.textChanged.connect(self._source_changed)
        self._affixes.textChanged.connect(self._source_changed)
        self._fields.changed.connect(self._show_preview)
        self.finished.connect(self._stop)
        size_for_table(self, 35)
        self.present(self._body, self._progress)
        self._show_preview()

    @property
    def _path(self) -> Path:
        return Path(os.path.expanduser(self._source.text().strip()))

    def _choose(self) -> None:
        chosen, _ = QFileDialog.getOpenFileName(self, tr("Import"), str(self._folder), _FILTER)
        self._source.setText(chosen or self._source.text())

    def _choose_affixes(self) -> None:
        chosen, _ = QFileDialog.getOpenFileName(self, tr("Affix file"), str(self._folder), _AFFIX_FILTER)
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
            raise DixError(
                tr("There is no file {path}", path=files[1]) if files else tr("Choose the affix file too")
            )
        return {"do": "import", "source": files[0], "affixes": files[1], "layout": given}

    def _source_changed(self) -> None:
        self._fields.reset()
        self._show_preview()

    def _show_preview(self) -> str:
        """Returns why the file cannot be read, or ""."""
        fault = ""
        self._stop()
        self._layout, self._table.empty_text = None, _PURPOSE
        self._affixes.setPlaceholderText(_AFFIX_HINT)
        self._fill([], [])
        try:
            if request := self._affix_request():
                # All the rules must be read, which is too slow for the window's thread.
                self._sampling = Job({**request, "preview": True}, self._session.post, self._sampled)
                self._affixes.setPlaceholderText(request["affixes"])
                self._table.empty_text = tr("Reading the rules and words…")
            elif os.path.isfile(self._path):
                shown = preview(self._path, self._fields.given)
                self._fields.show_layout(shown.layout, shown.headings)
                self._layout = shown.layout
                self._fill(shown.lines, shown.notes)
        except (DixError, OSError) as error:
            self.refusal.say(fault := explain(error))
        self._affix_chooser.setVisible(not self._layout or bool(self._affixes.text()))
        return fault

    def _sampled(self, topic: str, result: Any) -> None:
        if topic == "error":
            self._table.empty_text = _PURPOSE
            self._fill([], [], result.split("\n")[0])
        elif topic != "progress":
            self._fields.show_layout(Layout(result["format"], self._fields.given.encoding), [])
            note = plural(
                result["words"],
                "A sample, out of {n} word. Each will be a stem with a paradigm.",
                "A sample, out of {n} words. Each will be a stem with a paradigm.",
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
            if fault := self._show_preview():
                return fault
            if not self._source.text():
                return tr("Choose the list to import")
            if not self._layout:
                return tr("There is no file {path}", path=self._path)
            request = {"do": "import", "source": str(self._path), "layout": self._layout}
        if self._add.isChecked():
            request["text"], self._revision = self._session.snapshot(), self._session.document.revision
        self._job = Job(request, self._session.post, self._answer)
        self._answer("progress", (0, tr("Reading the list")))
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
            self.refusal.say(tr("The dictionary changed meanwhile, so nothing was added; import again"))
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
    line = Column[Unread](tr("Line"), lambda each: str(each.line), 3, numeric=True)
    if "affixes" in result:
        title, words = (
            tr("What was left out"),
            tr("{name} was imported, except for the following.", name=name),
        )
        file = Column[Unread](tr("File"), lambda each: each.text, 6)
        columns = [file, line, Column[Unread](tr("What"), lambda each: each.cause, 30)]
    else:
        title = tr("Lines that were not read")
        words = plural(
            count,
            "{n} line of {name} could not be read. The rest was imported.",
            "{n} lines of {name} could not be read. The rest was imported.",
            name=name,
        )
        text = Column[Unread](tr("As written"), lambda each: _as_written(each.text), 14)
        columns = [line, text, Column[Unread](tr("Why it was not read"), lambda each: each.cause, 24)]
    table = Table("import-unread", title, columns, several=True)
    table.fill(unread)
    if count > len(unread):
        words += " " + tr(
            "These are the first {count:,}; the command dix import lists them all.", count=len(unread)
        )
    ListingDialog(parent, title, words, table, "affixes" if "affixes" in result else "import")
