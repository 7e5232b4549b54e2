"""Read the dictionary in another encoding, after seeing how its words would read."""

from collections.abc import Iterable

from PySide6.QtWidgets import QWidget

from workbench.dix.document import Splice
from workbench.dix.recoding import ENCODINGS, Recoding
from workbench.gui.dialogs.dialog import EditDialog, form
from workbench.gui.session import Session
from workbench.gui.styled_text import Run
from workbench.gui.widgets.basics import drop_down, label
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table
from workbench.messages import tr

_ABOUT = tr(
    "Choose the encoding in which these words read rightly. The file's declaration is corrected to match. "
    "Nothing is written until you save, and Undo takes it back."
)


class ReopenDialog(EditDialog):
    manual = "files#encodings"

    def __init__(self, parent: QWidget, session: Session, on_disk: str, earlier: list[str]) -> None:
        """The encoding that is chosen is added to the `earlier` ones."""
        super().__init__(
            parent, session, tr("Reopen in another encoding"), tr("Reopen"), on_disk.count("\n") + 1
        )
        self._earlier = earlier
        self._recoding = Recoding(session.document.text, on_disk, session.file.encoding)
        self._encoding = drop_down(
            "reopen-encoding", tr("Encoding"), {name: f"{name}: {use}" for name, use in ENCODINGS.items()}
        )
        self._sample = Table[tuple[str, str]](
            "reopen-sample",
            tr("Words from the file"),
            [
                Column(tr("Reads now"), lambda pair: [Run(pair[0], "muted")]),
                Column(tr("Would read"), lambda pair: [Run(pair[1], bold=True)]),
            ],
        )
        self._sample.empty_text = tr(
            "The file has only ASCII characters, which read the same in all of these."
        )
        self._encoding.setCurrentIndex(self._encoding.findData(self._recoding.likeliest()))
        self._encoding.currentIndexChanged.connect(self._show_sample)
        self.accepted.connect(lambda: earlier.append(self._encoding.currentData()))
        self._show_sample()
        self.resize(self.fontMetrics().height() * 34, self.fontMetrics().height() * 26)
        self.present(label(_ABOUT, "muted", wrap=True), form({tr("Encoding"): self._encoding}), self._sample)
        self._encoding.setFocus()

    def _show_sample(self) -> None:
        self.refusal.say("")
        self._sample.fill(self._recoding.sample(self._encoding.currentData()))

    def splices(self) -> Iterable[Splice]:
        return self._recoding.splices(self._encoding.currentData(), self._earlier)
