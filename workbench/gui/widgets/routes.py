"""Each word's way through a pair's dictionaries, with links to the entries and to what would mend it."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from workbench.gui.pair import title_of
from workbench.gui.relay import Relay
from workbench.gui.styled_text import Run, html, link, side_runs
from workbench.gui.widgets.basics import column, rich_label
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table
from workbench.messages import tr
from workbench.translation.word_for_word import MARKS, STAGES, Route, Stage

_FAILED: dict[Stage, str] = {
    "analysis": tr("unknown word"),
    "bilingual": tr("no translation"),
    "generation": tr("no form", "is generated"),
}
_ENTRIES_LINKED = 2

_Link = tuple[str, Callable[[], None]]


class Row(NamedTuple):
    word: int
    surface: str
    route: Route
    used: bool


class RoutesView(QWidget):
    add_word = Signal(str, str)
    """The side, and the word."""

    def __init__(self, relay: Relay) -> None:
        super().__init__()
        self._relay = relay
        columns = [
            Column[Row](tr("Word"), _word, 7, lambda row: row.surface),
            Column[Row](tr("Analysis"), partial(_stage, "analysis"), 15, lambda row: row.route.analysis),
            Column[Row](tr("Bilingual"), partial(_stage, "bilingual"), 15, lambda row: row.route.translation),
            Column[Row](tr("Generation"), partial(_stage, "generation"), 8, lambda row: row.route.output),
        ]
        self.table = Table("routes", tr("Each word at each stage"), columns)
        self._detail = rich_label(lambda number: self._offered[number][1]())
        self._detail.setObjectName("route-links")
        self._detail.setAccessibleName(tr("Entries and fixes"))
        self._offered: list[_Link] = []
        self.setLayout(column(self.table, self._detail))
        self.table.current_changed.connect(self._describe)
        self.table.chosen.connect(self._open)

    def show_words(self, every_reading: bool) -> None:
        """A reading that fails is always shown, though another may stand in for it."""
        rows = [
            Row(number, word.surface, route, not rank)
            for number, word in enumerate(self._relay.words)
            for rank, route in enumerate(word.routes)
            if every_reading or route.failure or (not rank and any(map(str.isalnum, word.surface)))
        ]
        was = self.table.current
        same = (
            row for row in rows if was and row[:2] == was[:2] and row.route.analysis == was.route.analysis
        )
        kept = next(same, None) if self.table.hasFocus() else None
        self.table.fill(rows, kept or _first_failure(rows) or next(same, None), 0)
        self._describe()

    def mend_first(self) -> None:
        """Go to the fix for the first word that fails."""
        if row := _first_failure(self.table.items):
            self._open(row)

    def _describe(self) -> None:
        row = self.table.current
        self._offered = self._links(row.route) if row else []
        links = " &nbsp;·&nbsp; ".join(link(number, words) for number, (words, _) in enumerate(self._offered))
        if row and row is _first_failure(self.table.items):
            links = links.replace("</a>", "</a>" + html([Run(f" ({tr('Enter', 'the key')})", "muted")]), 1)
        cause = html(self._cause(row.route)) + "<br>" if row and row.route.failure else ""
        self._detail.setText(cause + links)

    def _cause(self, route: Route) -> list[Run]:
        assert route.failure
        stage, word, nearest = route.failure
        file, word = self._title(stage), word + "\u200e"
        if nearest:
            lacks = tr("{file} has “{word}”, but with other tags:", file=file, word=word)
            return [Run(f"● {lacks} ", "error"), *side_runs(nearest)]
        if stage == "analysis":
            lacks = tr("{file} lacks “{word}”.", file=file, word=word)
        else:
            lacks = tr("{file} lacks “{word}” as this part of speech.", file=file, word=word)
        return [Run(f"● {lacks}", "error")]

    def _links(self, route: Route) -> list[_Link]:
        """The fix comes first."""
        failure = route.failure
        links = self._entries(route, failure.stage) if failure else []
        if failure:
            add = partial(self.add_word.emit, self._relay.side(failure.stage), failure.word)
            links.append((tr("Add “{word}”…", word=failure.word + "\u200e"), add))
        for stage in STAGES:
            if not failure or stage != failure.stage:
                links += self._entries(route, stage)
        return links

    def _entries(self, route: Route, stage: Stage) -> list[_Link]:
        offsets = route.entries.get(stage, [])[:_ENTRIES_LINKED]
        words = [tr("Entry in {file}", file=self._title(stage)), tr("another", "entry")]
        return [(each, partial(self._reveal, stage, offset)) for each, offset in zip(words, offsets)]

    def _title(self, stage: Stage) -> str:
        session = self._relay.session(stage)
        return title_of(session) if session else ""

    def _reveal(self, stage: Stage, offset: int) -> None:
        if self._relay.current and (session := self._relay.session(stage)):
            session.reveal(session.document.pieces.at(offset))

    def _open(self, row: Row) -> None:
        """A failure leads to its fix; anything else to the entry of the column, or the bilingual one."""
        number = self.table.currentIndex().column()
        stage = STAGES[number - 1] if number else "bilingual"
        if links := self._links(row.route) if row.route.failure else self._entries(row.route, stage):
            links[0][1]()


def _first_failure(rows: list[Row]) -> Row | None:
    return next((row for row in rows if row.used and row.route.failure), None)


def _word(row: Row) -> list[Run]:
    return [Run(row.surface, bold=True)] if row.used else [Run("   " + tr("or"), "muted")]


def _stage(stage: Stage, row: Row) -> list[Run]:
    route = row.route
    if route.failure and route.failure.stage == stage:
        return [Run(f"{MARKS[stage]} {_FAILED[stage]}", "error" if row.used else "warning", row.used)]
    if stage == "generation":
        return [] if route.failure else [Run(route.output, "" if row.used else "muted", row.used)]
    return side_runs(route.analysis if stage == "analysis" else route.translation)
