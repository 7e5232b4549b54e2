"""Choose the monolingual dictionaries of a bilingual one."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from workbench.dix.source_file import SourceFile
from workbench.errors import DixError, explain
from workbench.gui.dialogs.dialog import Dialog, form
from workbench.gui.pair import SIDE_TITLES, SIDES, Pair, Side
from workbench.gui.widgets.basics import boxed, button, field, label, row
from workbench.messages import tr

_FILTER = tr("Dictionaries (*.dix *.metadix *.xml);;All files (*)")
_TITLES: dict[Side, str] = {"left": tr("Left dictionary"), "right": tr("Right dictionary")}


class PairFilesDialog(Dialog):
    manual = "pairs#finding-the-dictionaries"

    def __init__(self, parent: QWidget, pair: Pair) -> None:
        super().__init__(parent, tr("Dictionaries of the pair"), tr("Use these"), self._use)
        self._pair = pair
        own = pair.session.file.path
        self._own = Path(own).resolve() if own else None
        self._folder = self._own.parent if self._own else Path.home()
        self._fields = {side: field(f"{side}-dictionary", _TITLES[side]) for side in SIDES}
        rows = {}
        for side, line in self._fields.items():
            line.setText(str(pair.paths.get(side, "")))
            browse = button(tr("Choose…"), f"browse-{side}", partial(self._browse, side))
            browse.setAccessibleName(tr("Choose: {what}", what=_TITLES[side]))
            code = f" ({pair.codes[side]})" if pair.codes else ""
            rows[SIDE_TITLES[side] + code] = boxed(row(line, browse))
        self.setMinimumWidth(self.fontMetrics().height() * 38)
        about = tr("Choose the monolingual dictionary for each side of this bilingual one.")
        self.present(label(about, wrap=True), form(rows))

    def _browse(self, side: Side) -> None:
        path, _ = QFileDialog.getOpenFileName(self, _TITLES[side], str(self._folder), _FILTER)
        if path:
            self._fields[side].setText(path)

    def _use(self) -> str:
        paths: dict[Side, Path] = {}
        for side, line in self._fields.items():
            if not line.text().strip():
                return tr("Choose a dictionary for each side.")
            path = paths[side] = self._folder / line.text().strip()
            try:
                SourceFile(path).read()
            except (OSError, DixError) as error:
                return explain(error)
            if path.resolve() == self._own:
                return tr(
                    "{file} is the bilingual dictionary itself. Choose a monolingual one.", file=path.name
                )
        self._pair.use(paths)
        return ""
