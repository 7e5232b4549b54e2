"""The Statistics page: lemmas and forms by part of speech, and what paradigm reuse saves."""

from typing import Any

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QHideEvent, QPainter, QPaintEvent, QShowEvent
from PySide6.QtWidgets import QGridLayout, QLabel, QProgressBar, QWidget

from workbench.dix.document import Change
from workbench.gui.pages.page import Page
from workbench.gui.session import Place, Session
from workbench.gui.styled_text import Run, chip
from workbench.gui.theme import colours
from workbench.gui.widgets.basics import Refusal, boxed, button, column, label, row, split
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table
from workbench.messages import number, tr
from workbench.paradigms.statistics.numbers import figure
from workbench.paradigms.statistics.reuse import StateCounts
from workbench.paradigms.statistics.summary import (
    NO_TAG,
    PartOfSpeech,
    Statistics,
    beyond_the_total,
    forms_in_words,
    methods,
    times_the_minimum,
)
from workbench.worker.client import Job

_TOTALS = {
    "entries": tr("entries"),
    "paradigms": tr("paradigms"),
    "lemmas": tr("lemmas"),
    "forms": tr("forms"),
    "states": tr("states in the minimal analyser"),
}
_METHODS = (
    tr("Every entry gets its own copy of each paradigm, as it is written."),
    tr("Each paradigm is minimised before it is copied."),
    tr("Entries that begin or end with the same paradigm share one copy."),
    tr("What every method comes to in the end, and what is exported."),
)
_NO_STATES = StateCounts(no_reuse=0, minimised_paradigms=0, prefix_and_suffix_reuse=0, minimum=0)


class _Bar(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.share = 0.0
        self.setFixedHeight(6)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours().chip))
            length = max(2.0, self.share * self.width()) if self.share else 0
            painter.fillRect(QRectF(0, 0, length, self.height()), QColor(colours().accent))


class _ReuseChart(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._lines: list[tuple[QLabel, QLabel, _Bar]] = []
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(3)
        grid.setHorizontalSpacing(14)
        grid.setColumnStretch(0, 1)
        for at, ((name, _), meaning) in enumerate(zip(methods(_NO_STATES), _METHODS)):
            count, ratio, bar = label(), label(tone="muted"), _Bar()
            count.setAccessibleDescription(name)
            grid.setRowMinimumHeight(4 * at, 6)
            grid.addWidget(label(name), 4 * at + 1, 0)
            for place, each in enumerate((count, ratio), 1):
                grid.addWidget(each, 4 * at + 1, place, Qt.AlignmentFlag.AlignRight)
            grid.addWidget(bar, 4 * at + 2, 0, 1, 3)
            grid.addWidget(label(meaning, "muted", wrap=True, scale=0.92), 4 * at + 3, 0, 1, 3)
            self._lines.append((count, ratio, bar))

    def show_counts(self, states: StateCounts) -> None:
        sizes = [size for _, size in methods(states)]
        for (count, ratio, bar), size in zip(self._lines, sizes):
            count.setText(figure(size) if size else "–")
            ratio.setText(times_the_minimum(size, states))
            bar.share = size / max(1, *sizes)
            bar.update()


class StatisticsPage(Page):
    name, title = "statistics", tr("Statistics")
    manual = "graphs#statistics"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._job: Job | None = None
        self._counts: Statistics | None = None
        self._counted_revision = self._job_revision = -1
        self._cut_short = False
        self._totals = {name: (label(scale=1.6), label(tone="muted")) for name in _TOTALS}
        for name, (total, _) in self._totals.items():
            total.setObjectName(f"total-{name}")
        self._state, self._refusal = label(), Refusal()
        self._state.setObjectName("statistics-state")
        self._progress = QProgressBar(textVisible=False)
        self._progress.setAccessibleName(tr("Progress"))
        self._progress.setMaximumSize(160, 10)
        self._button = button("", "count-statistics", self._count_or_cancel)
        self.table = Table[PartOfSpeech](
            "parts-of-speech",
            tr("Lemmas and forms by part of speech"),
            [
                Column(tr("Part of speech"), self._tag, 8),
                Column("", lambda part: [Run(part["description"], "muted")], 13),
                Column(tr("Lemmas"), lambda part: figure(part["lemmas"]), 6, numeric=True),
                Column(tr("Forms"), forms_in_words, 14, self._forms_tip, numeric=True),
            ],
            several=True,
        )
        self._chart = _ReuseChart()
        source = tr("States before minimising, as in Figure 7 of Ortiz-Rojas et al. (2005).")
        heading = label(tr("What paradigm reuse saves"), scale=1.15)
        reuse = column(heading, label(source, "muted", wrap=True), self._chart, None, margin=10, spacing=3)
        totals = row(*(column(*pair, spacing=0) for pair in self._totals.values()), None, spacing=36)
        top = column(totals, row(self._button, self._state, self._progress, None, spacing=10), self._refusal)
        top.setContentsMargins(16, 10, 16, 4)
        halves = split("statistics-split", boxed(column(self.table, margin=10)), boxed(reuse), (680, 520))
        layout = column(top, halves, spacing=0)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.table)

        self.table.sortable(self._list)
        self.table.chosen.connect(self._show_entries)
        session.loaded.connect(self._forget)
        session.problems_changed.connect(self._show_state)
        self._show_counts()

    @staticmethod
    def _tag(part: PartOfSpeech) -> list[Run]:
        return chip(part["tag"], first=True)[1:] if part["tag"] else [Run(NO_TAG, "muted")]

    @staticmethod
    def _forms_tip(part: PartOfSpeech) -> str:
        if part["endless"]:
            return tr(
                "A cyclic paradigm or a regular expression repeats. Forms that pass no loop are counted."
            )
        return tr("Pairs of a surface form and an analysis")

    def _show_entries(self, part: PartOfSpeech) -> None:
        if part["tag"]:
            self.session.go(Place("entries", filter=("tag", part["tag"])))

    def _forget(self) -> None:
        self._counts = None
        self._show_counts()

    def refresh(self) -> None:
        self._stop()
        self._refusal.say("")
        self._job_revision, self._cut_short = self.session.document.revision, False
        request = {"do": "statistics", "text": self.session.snapshot(), "name": self.session.file.name}
        self._job = Job(request, self.session.post, self._answer)
        self._answer("progress", (0, tr("Reading the dictionary")))

    def follow(self, change: Change) -> None:
        self._show_state()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._cut_short and self.session.ready:
            self.refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        """No job outlives the window, or works for a page that nobody looks at."""
        if self._job and not event.spontaneous():
            self._cut_short = True
            self._stop()

    def _stop(self) -> None:
        if self._job:
            self._job.cancel()
            self._job = None

    def _count_or_cancel(self) -> None:
        if self._job:
            self._stop()
            self._show_state()
        else:
            self.refresh()

    def _answer(self, topic: str, result: Any) -> None:
        if topic == "progress":
            self._progress.setValue(round(100 * result[0]))
            self._state.setText(f"{result[1]}…")
            self._show_state()
            return
        self._job = None
        if topic == "done":
            self._counts, self._counted_revision = result, self._job_revision
        else:
            self._refusal.say(result)
        self._show_counts()

    def _show_state(self) -> None:
        self._progress.setVisible(bool(self._job))
        self._button.setText(
            tr("Cancel") if self._job else tr("Count again") if self._counts else tr("Count", "verb")
        )
        if self._job:
            return
        if not self._counts:
            self._state.setText(tr("Nothing has been counted yet."))
        elif self._counted_revision != self.session.document.revision:
            self._state.setText(tr("▲ The dictionary has been edited since these figures were counted."))
        elif self.session.problem_count:
            self._state.setText(tr("▲ The dictionary has errors. Its faulty entries are not counted."))
        else:
            self._state.setText(tr("✓ These figures are those of the analyser as it is now."))

    def _show_counts(self) -> None:
        counts = self._counts
        numbers, remarks = dict.fromkeys(_TOTALS, "–"), {}
        if counts:
            totals = counts["entries"], counts["paradigms"], counts["lemmas"], counts["forms"]
            numbers = dict(zip(_TOTALS, map(figure, [*totals, counts["states"]["minimum"]])))
            if counts["endless"]:
                remarks["forms"] = f", {beyond_the_total(counts)}"
            if left_out := counts["entries_left_out"]:
                remarks["entries"] = " " + tr("({n} not in the analyser)", n=number(left_out))
        for name, (total, caption) in self._totals.items():
            total.setText(numbers[name])
            caption.setText(_TOTALS[name] + remarks.get(name, ""))
        self._chart.show_counts(counts["states"] if counts else _NO_STATES)
        self.table.empty_text = (
            tr("Add some entries, and their lemmas and forms are counted here.")
            if counts
            else tr("Lemmas and forms are counted here, by part of speech.")
        )
        self._list()
        self._show_state()

    def _list(self) -> None:
        parts = self._counts["parts_of_speech"] if self._counts else []
        ordered = self.table.in_order(
            parts,
            [
                lambda part: part["tag"].casefold(),
                lambda part: part["description"].casefold(),
                lambda part: part["lemmas"],
                lambda part: (part["endless"], part["forms"]),
            ],
        )
        self.table.fill(ordered, self.table.current)
