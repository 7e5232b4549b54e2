"""A rule's matches, each between the words before and after it."""

from PySide6.QtCore import Qt

from workbench.gui.styled_text import Run, side_runs
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table
from workbench.messages import number, tr
from workbench.sentences.concordance import Hit
from workbench.translation.bilingual_entries import Word

_CONTEXT = 60


class ConcordanceTable(Table[Hit]):
    def __init__(self) -> None:
        super().__init__(
            "concordance",
            tr("Matches"),
            [
                Column(
                    tr("Where"),
                    lambda hit: [
                        Run(number(hit.number) if hit.number else tr("typed", "a sentence"), "muted")
                    ],
                    6,
                ),
                Column(tr("Before", "the words before a match"), self._before, 11, _whole, numeric=True),
                Column(tr("Match"), _match, 16, _whole),
                Column(
                    tr("After", "the words after a match"),
                    lambda hit: hit.sentence[hit.span[1] :][:_CONTEXT].strip(),
                    10,
                    _whole,
                ),
                Column(
                    tr("New unit"), lambda hit: side_runs(Word.of(hit.unit).side), 16, lambda hit: hit.unit
                ),
            ],
        )

    def _before(self, hit: Hit) -> str:
        """Cut at the start, since the words next to the match matter most."""
        before = hit.sentence[: hit.span[0]][-_CONTEXT:].strip()
        return self.fontMetrics().elidedText(before, Qt.TextElideMode.ElideLeft, self.columnWidth(1) - 20)


def _whole(hit: Hit) -> str:
    return hit.sentence[:1000]


def _match(hit: Hit) -> list[Run]:
    """The unit's own words are bold, and its gaps are in brackets."""
    runs, (at, stop) = [], hit.span
    for start, end in [*hit.own, (stop, stop)]:
        between = hit.sentence[at:start]
        runs.append(
            Run(between.replace(between.strip(), f"[{between.strip()}]") if between.strip() else between)
        )
        runs.append(Run(hit.sentence[max(at, start) : end], "accent", True))
        at = max(at, end)
    return runs
