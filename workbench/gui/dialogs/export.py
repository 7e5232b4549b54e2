"""Export the analyser and the generator."""

from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QCheckBox, QFileDialog, QGridLayout, QProgressBar, QWidget

from workbench.errors import DixError
from workbench.formats.apertium_names import acx_beside, binary_names
from workbench.gui.dialogs.dialog import Dialog
from workbench.gui.session import Session
from workbench.gui.widgets.basics import button, field, label
from workbench.worker.client import Job

_DIRECTIONS = {"lr": "Analyser (left to right)", "rl": "Generator (right to left)"}
_ERRORS_SHOWN = 5


class ExportDialog(Dialog):
    def __init__(self, parent: QWidget, session: Session, title: str) -> None:
        super().__init__(parent, "Export", "Export", self._start)
        self._session, self._title = session, title
        self._job: Job | None = None
        path = session.file.path
        self._folder = field("export-folder", "Folder")
        self._folder.setText(str(Path(path).absolute().parent if path else Path.home()))
        self._acx = field("export-acx", "ACX file", "None", clearable=True)
        self._acx.setText(str(acx_beside(path)) if path and acx_beside(path).exists() else "")
        grid = QGridLayout()
        for line, words, editor, browse in (
            (0, "Folder", self._folder, self._choose_folder),
            (3, "Equivalent characters", self._acx, self._choose_acx),
        ):
            grid.addWidget(label(words), line, 0)
            grid.addWidget(editor, line, 1)
            grid.addWidget(button("Choose…", f"choose-{line}", browse), line, 2)
        names, self._targets = binary_names(title), {}
        for line, (direction, words) in enumerate(_DIRECTIONS.items(), 1):
            wanted, name = QCheckBox(words), field(f"export-{direction}", words)
            wanted.setChecked(direction in names)
            name.setText(names.get(direction, ""))
            grid.addWidget(wanted, line, 0)
            grid.addWidget(name, line, 1, 1, 2)
            self._targets[direction] = wanted, name
        self._progress = QProgressBar(textVisible=False)
        self._progress.hide()
        self._state = label(
            "Compiles the dictionary as it is now, saved or not, into files for lt-proc.", "muted", True
        )
        self._state.setObjectName("export-state")
        self.setMinimumWidth(self.fontMetrics().height() * 36)
        self.finished.connect(self._stop)
        self.present(grid, self._progress, self._state)

    def _choose_folder(self) -> None:
        self._folder.setText(
            QFileDialog.getExistingDirectory(self, "Export to", self._folder.text()) or self._folder.text()
        )

    def _choose_acx(self) -> None:
        chosen, _ = QFileDialog.getOpenFileName(
            self, "Equivalent characters", self._folder.text(), "ACX (*.acx)"
        )
        self._acx.setText(chosen or self._acx.text())

    def _start(self) -> str | None:
        folder = Path(self._folder.text()).expanduser()
        names = {
            direction: name.text().strip()
            for direction, (wanted, name) in self._targets.items()
            if wanted.isChecked()
        }
        if not folder.is_dir():
            return f"There is no folder {folder}"
        if not names or not all(names.values()) or len(set(names.values())) < len(names):
            return "Choose what to export, and give each file its own name"
        targets = {direction: str(folder / name) for direction, name in names.items()}
        try:
            for path in targets.values():
                self._session.file.refuse_as_output(path)
        except DixError as error:
            return str(error)
        request = {"do": "export", "text": self._session.document.text, "name": self._title}
        self._job = Job(
            {**request, "targets": targets, "acx": self._acx.text()}, self._session.post, self._answer
        )
        self._answer("progress", (0, "Reading the dictionary"))
        return None

    def _answer(self, topic: str, result: Any) -> None:
        self.confirm.setEnabled(topic != "progress")
        self._progress.setVisible(topic == "progress")
        self.cancel.setText("Close" if topic == "done" else "Cancel")
        if topic == "progress":
            self._progress.setValue(round(100 * result[0]))
            self._state.setText(f"{result[1]}…")
        elif topic == "done":
            self._state.setText("\n".join(f"✓ {line}" for line in result))
            self.cancel.setFocus()
        else:
            errors = result.split("\n")
            more = (
                f"\n… and {len(errors) - _ERRORS_SHOWN:,} more, under Problems"
                if errors[_ERRORS_SHOWN:]
                else ""
            )
            self._state.setText("Nothing was exported.")
            self.refusal.say("\n● ".join(errors[:_ERRORS_SHOWN]) + more)
        self.adjustSize()

    def _stop(self) -> None:
        if self._job:
            self._job.cancel()
