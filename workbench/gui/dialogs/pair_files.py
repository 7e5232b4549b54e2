"""Choose the monolingual dictionaries of a bilingual one."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from workbench.dix.source_file import SourceFile
from workbench.errors import DixError, explain
from workbench.gui.dialogs.dialog import Dialog, form
from workbench.gui.pair import SIDES, Pair, Side
from workbench.gui.widgets.basics import boxed, button, field, label, row

_FILTER = "Dictionaries (*.dix *.metadix *.xml);;All files (*)"


class PairFilesDialog(Dialog):
    def __init__(self, parent: QWidget, pair: Pair) -> None:
        super().__init__(parent, "Dictionaries of the pair", "Use these", self._use)
        self._pair = pair
        own = pair.session.file.path
        self._own = Path(own).resolve() if own else None
        self._folder = self._own.parent if self._own else Path.home()
        self._fields = {side: field(f"{side}-dictionary", f"{side.title()} dictionary") for side in SIDES}
        rows = {}
        for side, line in self._fields.items():
            line.setText(str(pair.paths.get(side, "")))
            browse = button("Browse…", f"browse-{side}", partial(self._browse, side))
            browse.setAccessibleName(f"Browse for the {side} dictionary")
            language = pair.language(side)
            rows[side.title() + f" ({language})" * (language != side)] = boxed(row(line, browse))
        self.setMinimumWidth(self.fontMetrics().height() * 38)
        about = "Choose the monolingual dictionary for each side of this bilingual one."
        self.present(label(about, wrap=True), form(rows))

    def _browse(self, side: Side) -> None:
        path, _ = QFileDialog.getOpenFileName(self, f"The {side} dictionary", str(self._folder), _FILTER)
        if path:
            self._fields[side].setText(path)

    def _use(self) -> str:
        paths: dict[Side, Path] = {}
        for side, line in self._fields.items():
            if not line.text().strip():
                return f"Choose the {side} dictionary."
            path = paths[side] = self._folder / line.text().strip()
            try:
                SourceFile(path).read()
            except (OSError, DixError) as error:
                return explain(error)
            if path.resolve() == self._own:
                return f"{path.name} is the bilingual dictionary itself. Choose a monolingual one."
        self._pair.use(paths)
        return ""
