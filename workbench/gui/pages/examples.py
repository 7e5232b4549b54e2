"""The Examples page: pinned words, and whether the dictionary still gets them right."""

from collections.abc import Callable
from pathlib import Path

from workbench.checks.examples.file import ExamplesFile
from workbench.checks.examples.syntax import Example
from workbench.dix.catalogue import folded
from workbench.dix.document import Change
from workbench.gui.dialogs.example import ExampleDialog
from workbench.gui.pages.page import Page
from workbench.gui.pinned import Pinned
from workbench.gui.session import Place, Session
from workbench.gui.styled_text import Run, side_runs
from workbench.gui.widgets.basics import Refusal, button, column, field, label, row
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table
from workbench.messages import plural, tr

_MAX_TROUBLES = 3
_PURPOSE = tr(
    "An example is a word with its right analyses, or a form that must not be accepted.\n"
    "Examples run again after each edit, and tell you at once if it breaks one.\n"
    "Choose New example, or Pin beside a word in the preview."
)


class ExamplesPage(Page):
    name, title = "examples", tr("Examples")
    manual = "changes#examples"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._pinned = Pinned.of(session)
        self._filter = field(
            "examples-filter", tr("Filter examples"), tr("Filter by word, lemma or tag"), True
        )
        self._summary, self._where = label(scale=1.15), label(tone="muted")
        self._summary.setObjectName("examples-summary")
        self._troubles, self._refusal = Refusal(), Refusal()
        self.table = Table[Example](
            "examples",
            tr("Examples"),
            [
                Column("", self._mark, 0),
                Column(tr("Word"), lambda example: example.word, 6),
                Column(tr("Should be"), _expected, 16, lambda example: "\n".join(example.analyses)),
                Column(tr("Result"), self._result, 18, self._told),
            ],
            several=True,
        )
        self._edit_button = button(tr("Edit…"), "edit-example", self._edit)
        self._accept_button = button(tr("Accept the new result"), "accept-example", self._accept)
        self._accept_button.setToolTip(tr("Make the example expect what the dictionary gives now"))
        self._delete_button = button(tr("Delete"), "delete-example", self._delete)
        self._undo_button = button(
            tr("Undo the last change to the examples"), "undo-example", self._undo, flat=True
        )
        self.setLayout(
            column(
                row(self._filter, button(tr("New example…"), "new-example", self.new)),
                row(self._summary, None, self._where),
                self._troubles,
                self.table,
                self._refusal,
                row(self._edit_button, self._accept_button, self._delete_button, self._undo_button, None),
                margin=10,
                spacing=8,
            )
        )
        self.setFocusProxy(self.table)

        self._filter.textChanged.connect(lambda: self._list(None, 0))
        self.table.current_changed.connect(self._enable)
        self.table.chosen.connect(self._edit)
        self.table.delete_pressed.connect(self._delete)
        self._pinned.updated.connect(self._updated)

    def _mark(self, example: Example) -> list[Run]:
        if example not in self._pinned.outcomes:
            return [Run("…", "muted")]
        return [Run("●", "error") if self._pinned.outcomes[example] else Run("✓", "good")]

    def _result(self, example: Example) -> list[Run]:
        failure = self._pinned.outcomes.get(example)
        if failure is None:
            return [Run(tr("passes") if example in self._pinned.outcomes else "", "muted")]
        if failure.error or not failure.found:
            return [Run(failure.error or tr("unknown", "of one word"), "error")]
        if not example.analyses:
            return [Run(tr("accepted as") + "  ", "error"), *_readings(failure.found)]
        runs = []
        for words, analyses in (
            (tr("lacks"), failure.missing(example)),
            (tr("also gives"), failure.unwanted(example)),
        ):
            if analyses:
                runs += [Run(f"{words}  ", "error"), *_readings(analyses), Run("    ")]
        return runs

    def _told(self, example: Example) -> str:
        failure = self._pinned.outcomes.get(example)
        return failure.told(example) if failure else ""

    def _updated(self) -> None:
        if self.isVisible():
            self.refresh()
        else:
            self._stale = True

    def follow(self, change: Change) -> None:
        """The worker's answer brings the page up to date."""

    def refresh(self) -> None:
        pinned, path = self._pinned, self._pinned.file.file.path
        total, failing, troubles = len(pinned.listed.examples), pinned.failing, pinned.troubles
        outcome = plural(failing, "{n} failing", "{n} failing") if failing else tr("all passing")
        if not pinned.outcomes.keys() >= set(pinned.listed.examples.values()):
            outcome = tr("running…")
        examples = plural(total, "{n} example", "{n} examples")
        self._summary.setText(f"{examples}, {outcome}" if total else tr("No examples yet"))
        self._where.setText(
            tr("Kept in {file}", file=Path(path).name)
            if path
            else tr("They are written beside the dictionary when you save it")
        )
        more = [tr("and {more:,} more", more=len(rest))] if (rest := troubles[_MAX_TROUBLES:]) else []
        self._troubles.say("\n".join([*troubles[:_MAX_TROUBLES], *more]))
        self._list(self.table.current, max(0, self.table.currentIndex().row()))

    def _list(self, current: Example | None, or_row: int) -> None:
        """Failures first, and otherwise as in the file."""
        examples, typed = self._pinned.listed.examples.values(), folded(self._filter.text().strip())
        shown = [
            each for each in examples if not typed or typed in folded(" ".join((each.word, *each.analyses)))
        ]
        shown.sort(key=lambda example: self._pinned.outcomes.get(example) is None)
        self.table.empty_text = tr("No example matches the filter.") if examples else _PURPOSE
        self.table.fill(shown, current, or_row)
        self._enable()

    def _accepted(self) -> dict[Example, Example | None]:
        failures = {example: self._pinned.outcomes.get(example) for example in self.table.selected}
        return {
            example: example._replace(analyses=tuple(failure.found))
            for example, failure in failures.items()
            if failure and not failure.error
        }

    def _enable(self) -> None:
        self._edit_button.setEnabled(len(self.table.selected) == 1)
        self._accept_button.setEnabled(bool(self._accepted()))
        self._delete_button.setEnabled(bool(self.table.selected))
        self._undo_button.setVisible(self._pinned.file.can_undo)

    def new(self) -> None:
        self._ask_for(None)

    def _edit(self) -> None:
        if self.table.current:
            self._ask_for(self.table.current)

    def _ask_for(self, old: Example | None) -> None:
        dialog = ExampleDialog(self, self._pinned, old)
        dialog.accepted.connect(lambda: self._show(dialog.example))

    def _show(self, example: Example | None) -> None:
        self._filter.clear()
        self._list(example, 0)

    def _change(self, change: Callable[[ExamplesFile], None]) -> None:
        self._refusal.say(self._pinned.change(change))
        self._enable()

    def _accept(self) -> None:
        self._change(lambda file: file.replace(self._accepted()))

    def _delete(self) -> None:
        self._change(lambda file: file.replace(dict.fromkeys(self.table.selected)))

    def _undo(self) -> None:
        self._change(ExamplesFile.undo)

    def place(self) -> Place:
        return Place(self.name, name=self.table.current.word if self.table.current else "")

    def show_place(self, place: Place) -> None:
        if place.name:
            self._show(self._pinned.by_word.get(place.name))

    def find_text(self) -> None:
        self._filter.setFocus()
        self._filter.selectAll()


def _readings(analyses: list[str] | tuple[str, ...]) -> list[Run]:
    return [run for analysis in analyses for run in (Run("    "), *side_runs(analysis, bold=True))][1:]


def _expected(example: Example) -> list[Run]:
    return _readings(example.analyses) or [Run(tr("not accepted"), "muted")]
