"""What a transducer learnt from sentence pairs makes of a sentence, with its best path."""

import os
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, QTemporaryDir
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFileDialog, QProgressBar, QSizePolicy, QWidget

from workbench.gui import settings
from workbench.gui.dialogs.sentence_pairs import choose_pairs
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, tooltip
from workbench.gui.widgets.basics import Refusal, boxed, button, column, drop_down, hint, label, row
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table
from workbench.messages import number, plural, tr
from workbench.translation.stochastic.topic import question
from workbench.worker.client import Job

_WAYS = {
    "": tr("Default"),
    "copy": tr("Copy"),
    "endings": tr("Adapt case and ending"),
    "letters": tr("Translate letter by letter"),
    "near": tr("Take for a word spelt alike"),
    "any": tr("Take for any known word"),
}
_INVITATION = tr(
    "There is no model for this direction yet. Choose Learn… to make one from sentences with their"
    " translations, and compare it with the dictionaries."
)
_MAX_LETTERS = 240
_LEAST_SHOWN = 0.001

_Step = dict[str, Any]


class LearntPanel(QWidget):
    manual = "learning#in-the-window"

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._text, self._reverse = "", False
        self._job: Job | None = None
        self._edition = 0
        self._reports: dict[str, str] = {}
        """How the learning of each model went."""
        self._unsaved: dict[str, str] = {}
        """The model for each direction, while the dictionary has no file."""
        self._scratch: QTemporaryDir | None = None
        self._build()
        session.answered.connect(self._take_answer)
        session.loaded.connect(self._refresh)
        self._await_model()
        self._show_state()

    def _build(self) -> None:
        self._learn = button(tr("Learn…"), "learn", lambda: choose_pairs(self, self._session, self._start))
        self._open = button(tr("Open model…"), "open-model", self._open_model)
        self._progress = QProgressBar(textVisible=False)
        self._progress.setAccessibleName(tr("Learning"))
        self._progress.setFixedHeight(8)
        self._stop = button(tr("Cancel"), "cancel-learning", self._cancel, flat=True)
        self._working = boxed(row(self._progress, self._stop))
        self._state, self._refusal = label("", "muted", wrap=True), Refusal()
        self._state.setObjectName("learnt-state")
        self._result = label(wrap=True, scale=1.15)
        self._result.setObjectName("learnt-translation")
        self._result.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        for wrapped in (self._state, self._refusal, self._result):  # a long word must not widen the page
            wrapped.setMinimumWidth(1)
        columns = [
            Column(tr("Word"), _word, 14),
            Column(tr("Produced"), _produced, 11),
            Column(tr("Probability"), _probability, 10, _exact_probability, numeric=True),
        ]
        self._path = Table("learnt-path", tr("Best path"), columns)
        self._way = drop_down("learnt-unknown", tr("Unknown words"), _WAYS)
        self._way.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._way.currentIndexChanged.connect(self._refresh)
        ways = row(label(tr("Unknown words")), self._way)
        ways.setStretch(1, 1)
        self._found = boxed(column(self._result, self._path, ways))
        self._invitation = hint(_INVITATION)
        heading = row(label(tr("Learnt from pairs")), None, self._learn, self._open)
        layout = column(heading, self._working, self._state, self._refusal, self._found, self._invitation)
        for filling in (self._found, self._invitation):
            layout.setStretchFactor(filling, 1)
        self.setLayout(layout)

    def show_sentence(self, text: str, reverse: bool) -> None:
        if reverse != self._reverse:
            self._refusal.say("")
            self._await_model()
        self._text, self._reverse = text, reverse
        self._refresh()

    @property
    def _direction(self) -> str:
        return "rl" if self._reverse else "lr"

    def _beside(self) -> str:
        """Where this direction's model is kept, or "" if the dictionary has no file."""
        path = self._session.file.path
        return f"{os.path.splitext(os.path.abspath(path))[0]}.{self._direction}.model" if path else ""

    def _model(self) -> str:
        opened = settings.recall_for(self._beside(), "models", "")
        places = opened, self._beside(), self._unsaved.get(self._direction)
        return next((place for place in places if place and os.path.isfile(place)), "")

    def _adopt(self, model: str, beside: str, direction: str) -> None:
        if beside:
            settings.remember_for(beside, "models", model)
        else:
            self._unsaved[direction] = model
        self._edition += 1
        self._await_model()
        self._refresh()

    def _open_model(self) -> None:
        folder = os.path.dirname(self._beside())
        chosen, _ = QFileDialog.getOpenFileName(
            self, tr("Open model"), folder, tr("Models (*.model);;All files (*)")
        )
        if chosen:
            self._adopt(chosen, self._beside(), self._direction)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _refresh(self) -> None:
        model = self._model()
        asked = question(model, self._text, self._way.currentData(), self._edition)
        self._session.worker.ask("learnt", asked if model and self.isVisible() else "")
        self._show_state()

    def _show_state(self) -> None:
        model = self._model()
        self._found.setVisible(bool(model))
        self._invitation.setVisible(not model)
        self._invitation.setText("" if self._job else _INVITATION)
        self._working.setVisible(bool(self._job))
        self._learn.setEnabled(not self._job)
        self._open.setEnabled(not self._job)
        if not self._job:
            self._state.setText(self._reports.get(model) or os.path.basename(model))
        self._state.setVisible(bool(self._job or model))
        self._state.setToolTip(tooltip(model) if model else "")

    def _take_answer(self, topic: str, result: Any) -> None:
        if topic != "learnt":
            return
        self._refusal.say(result.get("error", ""))
        if "error" in result:
            self._show_path("", [], "")
            return
        self._way.setItemText(0, tr("{way} (default)", way=_WAYS[result["unknown"]]))
        ending = {"word": "", "output": "", "probability": result["ending"], "known": True}
        steps = [*result["path"], ending] if result["path"] else []
        self._show_path(result["translation"], steps, tr("Type a sentence to see its best path."))

    def _await_model(self) -> None:
        self._show_path("", [], tr("Loading the model…"))

    def _show_path(self, translation: str, steps: list[_Step], otherwise: str) -> None:
        self._result.setText(translation[:_MAX_LETTERS] + "…" * (len(translation) > _MAX_LETTERS))
        self._result.setVisible(bool(translation))
        self._path.empty_text = otherwise
        self._path.fill(steps)

    def _start(self, paths: list[str]) -> None:
        model = beside = self._beside()
        if not beside:
            self._scratch = self._scratch or QTemporaryDir()
            model = self._scratch.filePath(f"{self._direction}.model")
        request = {"do": "learn", "paths": paths, "reverse": self._reverse, "model": model}
        self._job = Job(request, self._session.post, partial(self._hear, model, beside, self._direction))
        self._refusal.say("")
        self.destroyed.connect(self._job.cancel)
        self._show_progress(0, tr("Reading the sentence pairs"))
        self._show_state()
        self._stop.setFocus()

    def _show_progress(self, share: float, activity: str) -> None:
        self._progress.setValue(round(100 * share))
        self._state.setText(f"{activity}…")

    def _hear(self, model: str, beside: str, direction: str, topic: str, result: Any) -> None:
        if topic == "progress":
            self._show_progress(*result)
            return
        self._cancel()
        if topic == "done":
            kept = tr("Saved beside the dictionary.") if beside else tr("Kept until the window closes.")
            self._reports[model] = f"{_report(result)} {kept}"
            self._adopt(model, beside, direction)
        else:
            self._refusal.say(result)

    def _cancel(self) -> None:
        if self._job:
            self._job.cancel()
            self._job, focused = None, self._stop.hasFocus()
            self._show_state()
            if focused:
                self._learn.setFocus()


def _report(result: dict[str, Any]) -> str:
    said = [plural(result["pairs"], "Learnt from {n} pair", "Learnt from {n} pairs")]
    if result["left_out"]:
        said.append(
            plural(result["left_out"], "{n} empty or too long left out", "{n} empty or too long left out")
        )
    if result["bleu"] is not None:
        said.append(tr("BLEU {bleu:.1f} on a random split", bleu=result["bleu"]))
    return "; ".join(said) + "."


def _word(step: _Step) -> list[Run]:
    if step["known"]:
        return [Run(step["word"]) if step["word"] else Run(tr("end of sentence"), "muted")]
    taken = step["taken_for"]
    note = tr("unknown, as {word}", word=taken) if taken else tr("unknown", "of a word")
    return [Run(f"*{step['word']}", "warning", bold=True), Run(f"  {note}", "muted")]


def _produced(step: _Step) -> list[Run]:
    return [Run(step["output"]) if step["output"] or not step["word"] else Run(tr("nothing"), "muted")]


def _probability(step: _Step) -> str:
    chance = step["probability"]
    return "–" if chance is None else "<" * (chance < _LEAST_SHOWN) + number(max(chance, _LEAST_SHOWN), ".3f")


def _exact_probability(step: _Step) -> str:
    return "" if step["probability"] is None else number(step["probability"], ".3g")
