"""Export the dictionary's forms as a list."""

import os
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QFileDialog, QProgressBar, QWidget

from workbench.errors import DixError
from workbench.formats.form_lists.writing import FORMATS
from workbench.gui.dialogs.dialog import Dialog, form
from workbench.gui.session import Session
from workbench.gui.widgets.basics import boxed, button, drop_down, field, label, row
from workbench.messages import plural, tr
from workbench.worker.client import Job

_ERRORS_SHOWN = 5


class ExportFormsDialog(Dialog):
    manual = "import#export"

    def __init__(self, parent: QWidget, session: Session, title: str) -> None:
        super().__init__(parent, tr("Export forms"), tr("Export"), self._start)
        self._session, self._title = session, title
        self._job: Job | None = None
        self._replaceable = ""
        """The file that the user has agreed to replace."""
        titles = {name: each.title for name, each in FORMATS.items()}
        self._format = drop_down("forms-format", tr("Format"), titles)
        self._example = label(tone="muted")
        self._target = field("forms-target", tr("File"))
        folder = Path(session.file.path).absolute().parent if session.file.path else Path.home()
        self._target.setText(str(folder / f"{Path(title).stem}-forms.txt"))
        chooser = boxed(row(self._target, button(tr("Choose…"), "forms-choose", self._choose)))
        self._fields = boxed(
            form({tr("Format"): self._format, tr("Looks like"): self._example, tr("File"): chooser})
        )
        self._progress = QProgressBar(textVisible=False)
        self._progress.setAccessibleName(tr("Progress"))
        self._progress.hide()
        self._state = label(tr("Lists every form of the dictionary as it is now, saved or not."), wrap=True)
        self._state.setObjectName("forms-state")
        self._format.currentIndexChanged.connect(self._format_chosen)
        self._format_chosen()
        self.setMinimumWidth(self.fontMetrics().height() * 40)
        self.finished.connect(self._stop)
        self.present(self._fields, self._progress, self._state)
        self._format.setFocus()

    def _format_chosen(self) -> None:
        chosen = FORMATS[self._format.currentData()]
        self._example.setText(chosen.example)
        stem, suffix = os.path.splitext(self._target.text())
        if any(suffix == each.suffix for each in FORMATS.values()):
            self._target.setText(stem + chosen.suffix)

    def _choose(self) -> None:
        chosen, _ = QFileDialog.getSaveFileName(self, tr("Export forms"), self._target.text())
        if chosen:
            self._target.setText(chosen)
            self._replaceable = chosen

    def _start(self) -> str | None:
        target = os.path.expanduser(self._target.text().strip())
        if not target or os.path.isdir(target):
            return tr("Give the file a name")
        if not os.path.isdir(Path(target).parent):
            return tr("There is no folder {folder}", folder=Path(target).parent)
        try:
            self._session.file.refuse_as_output(target)
        except DixError as error:
            return str(error)
        agreed, self._replaceable = self._replaceable, target
        if os.path.exists(target) and target != agreed:
            return tr("{name} is there already; press Export again to replace it", name=Path(target).name)
        request = {"do": "export-forms", "text": self._session.snapshot(), "name": self._title}
        request |= {"format": self._format.currentData(), "target": target}
        self._job = Job(request, self._session.post, self._answer)
        self._answer("progress", (0, tr("Reading the dictionary")))
        return None

    def _answer(self, topic: str, result: Any) -> None:
        working = topic == "progress"
        self._fields.setEnabled(not working)
        self.confirm.setEnabled(not working)
        self._progress.setVisible(working)
        self.cancel.setText(tr("Close") if topic == "done" else tr("Cancel"))
        self.cancel.setFocus()
        if working:
            self._progress.setValue(round(100 * result[0]))
            self._state.setText(f"{result[1]}…")
        elif topic == "done":
            written = plural(result["written"], "{n} form", "{n} forms")
            done = f"✓ {Path(self._replaceable).name}: {written}"
            self._state.setText("\n▲ ".join([done, *result["notes"]]))
        else:
            self._state.setText(tr("Nothing was exported."))
            self.refusal.say("\n● ".join(result.split("\n")[:_ERRORS_SHOWN]))
        self.adjustSize()

    def _stop(self) -> None:
        if self._job:
            self._job.cancel()
