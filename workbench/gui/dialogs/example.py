"""Add or edit an example."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPlainTextEdit, QRadioButton, QWidget

from workbench.checks.examples.syntax import Example, checked
from workbench.errors import DixError
from workbench.gui.dialogs.dialog import Dialog, form
from workbench.gui.pinned import Pinned
from workbench.gui.widgets.basics import field, label
from workbench.messages import tr

_MOST_TOLD = 4


class ExampleDialog(Dialog):
    manual = "changes#examples"

    def __init__(self, parent: QWidget, pinned: Pinned, old: Example | None = None) -> None:
        title, verb = (tr("Edit example"), tr("Save")) if old else (tr("New example"), tr("Add"))
        super().__init__(parent, title, verb, self._store)
        self._pinned, self._old = pinned, old
        self.example: Example | None = None
        self._word = field("example-word", tr("Word"))
        self._right = QRadioButton(tr("It has exactly these analyses, one to a line:"))
        self._wrong = QRadioButton(tr("It must not be accepted"))
        self._wrong.setObjectName("example-wrong")
        self._analyses = QPlainTextEdit()
        self._analyses.setObjectName("example-analyses")
        self._analyses.setAccessibleName(tr("Analyses"))
        self._analyses.setPlaceholderText(tr("cat<n><pl>"))
        self._analyses.setTabChangesFocus(True)
        self._analyses.setMaximumHeight(self.fontMetrics().lineSpacing() * 7)
        self._now = label(tone="muted", wrap=True)
        self._now.setFixedHeight(self.fontMetrics().lineSpacing() * 3 + 2)  # or typing would move the buttons
        self._now.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._offered = ""  # the analyses as they were filled in, which the next word may replace

        self._right.toggled.connect(self._analyses.setEnabled)
        self._word.textChanged.connect(lambda word: pinned.probe(word.strip()))
        pinned.probed.connect(self._offer)
        self.finished.connect(lambda: pinned.probe(""))
        self._right.setChecked(True)
        if old:
            self._word.setText(old.word)
            self._analyses.setPlainText("\n".join(old.analyses))
            self._wrong.setChecked(not old.analyses)
        self.present(form({tr("Word"): self._word}), self._right, self._analyses, self._wrong, self._now)

    def _typed(self) -> str:
        return self._analyses.document().toRawText().replace("\u2029", "\n")  # with its no-break spaces

    def _offer(self, analyses: list[str]) -> None:
        found = ", ".join(analyses[:_MOST_TOLD] + ["…"] * bool(analyses[_MOST_TOLD:]))
        if found:
            self._now.setText(tr("The dictionary now reads it as {analyses}", analyses=found))
        else:
            self._now.setText(tr("The dictionary does not know it now."))
        if self._old is None and self._typed() == self._offered:
            self._offered = "\n".join(analyses)
            self._analyses.setPlainText(self._offered)

    def _store(self) -> str:
        word = self._word.text().strip()
        analyses = [line.strip() for line in self._typed().split("\n") if line.strip()]
        if not word:
            return tr("Type the word.")
        if self._right.isChecked() and not analyses:
            return tr("Type the word's analyses, or choose that it must not be accepted.")
        if word in self._pinned.by_word and not (self._old and self._old.word == word):
            return tr("{word} has an example already; edit that one.", word=word)
        try:
            new = self.example = checked(word, analyses if self._right.isChecked() else [])
        except DixError as error:
            return str(error)
        old = self._old
        return self._pinned.change(lambda file: file.replace({old: new}) if old else file.pin([new]))
