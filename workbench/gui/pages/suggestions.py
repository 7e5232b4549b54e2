"""The Suggestions page: paradigms for spelt-out entries, likely typos, and paradigms that could be tidier."""

from typing import NamedTuple

from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QProgressBar, QSizePolicy

from workbench.dix import paradigm_edits
from workbench.dix.catalogue import folded
from workbench.dix.writer import xml_text
from workbench.errors import DixError
from workbench.gui.dialogs.dialog import ask_name
from workbench.gui.pages.page import Page
from workbench.gui.session import Session
from workbench.gui.styled_text import Run
from workbench.gui.suggester import Suggester
from workbench.gui.widgets.basics import Refusal, boxed, button, column, field, hint, label, row, split
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.suggestion_view import SuggestionView
from workbench.gui.widgets.table import Table
from workbench.messages import number, plural, tr
from workbench.paradigms.suggestions import dismissals, wording
from workbench.paradigms.suggestions.adjustments import Adjustment, adjusted
from workbench.paradigms.suggestions.suggestion import Suggestion

_PURPOSE = tr(
    "Entries that spell out their forms are grouped into paradigms here, and paradigms that repeat each "
    "other are pointed out. Nothing changes until you accept a suggestion."
)
_NOTHING = tr(
    "Nothing to suggest. To get suggestions, write out the forms of two words that inflect alike, "
    "one entry to a form."
)


class _Row(NamedTuple):
    proposed: Suggestion
    shown: Suggestion
    """As the user has adjusted it."""


class SuggestionsPage(Page):
    name, title = "suggestions", tr("Suggestions")
    manual = "suggestions"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._suggester = Suggester(session, self)
        self._adjustments: dict[tuple[str, str], Adjustment] = {}
        self._filter = field(
            "suggestion-filter", tr("Filter the suggestions"), tr("Filter by lemma or paradigm"), True
        )
        self.table = Table[_Row](
            "suggestion-list",
            tr("Suggestions, best first"),
            [
                Column(tr("Suggestion"), self._action, 11),
                Column(tr("Paradigm"), lambda each: [Run(each.shown.name, bold=True)], 12),
                Column(
                    tr("For", "the words that a suggestion is for"),
                    self._members,
                    14,
                    lambda each: wording.listed(wording.members(each.shown)),
                ),
                Column(tr("Rows saved"), self._saved, 8, numeric=True),
            ],
        )
        self._accept_all = button(tr("Accept all"), "accept-all", self._accept_every)
        self._accept_all.setToolTip(tr("Accept all that are listed, but for likely typos, as one undo step"))
        self._state, self._refusal = label(tone="muted"), Refusal()
        self._state.setObjectName("suggestion-state")
        self._state.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._progress = QProgressBar(textVisible=False)
        self._progress.setAccessibleName(tr("Progress"))
        self._progress.setFixedSize(70, 8)
        self._cancel = button(tr("Cancel"), "cancel-suggesting", self._suggester.cancel, flat=True)
        self._again = button(
            tr("Search again"), "suggest-again", lambda: self._suggester.watch(True), flat=True
        )
        self._restore = button("", "restore-dismissed", self._restore_dismissed, flat=True)
        status = row(self._state, self._progress, self._cancel, self._again, self._restore, margin=4)
        status.setStretch(0, 1)
        status.setContentsMargins(8, 2, 4, 2)
        status.addStrut(self._cancel.sizeHint().height())
        left = boxed(column(row(self._filter, self._accept_all, margin=8), self.table, status, spacing=0))

        self._explanation = label(wrap=True)
        self._explanation.setObjectName("suggestion-explanation")
        self._explanation.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._accept = button(tr("Accept"), "accept", self._accept_one)
        self._rename = button(tr("Rename…"), "rename-suggestion", self._ask_name)
        dismiss = button(tr("Dismiss"), "dismiss", self._dismiss)
        dismiss.setToolTip(tr("Never suggest this again; a comment in the dictionary records it (Delete)"))
        self.view = SuggestionView(session)
        top = row(self._explanation, self._accept, self._rename, dismiss, margin=8)
        top.setStretch(0, 1)
        self._detail, self._hint = boxed(column(top, self.view, spacing=0)), hint(_PURPOSE)
        self._detail.layout().setStretch(1, 1)  # type: ignore[union-attr]
        self._hint.setMargin(40)
        self._refusal.setMargin(6)
        right = column(self._detail, self._hint, self._refusal, spacing=0)
        right.setStretch(0, 1)
        right.setStretch(1, 1)
        self.setLayout(column(split("suggestions-split", left, boxed(right), (550, 670))))
        self.setFocusProxy(self.table)

        self._filter.textChanged.connect(self.refresh)
        self._filter.returnPressed.connect(self.table.setFocus)
        self.table.current_changed.connect(self._picked)
        self.table.chosen.connect(self._entered)
        self.table.doubleClicked.disconnect()  # too easily done for something that edits
        self.table.delete_pressed.connect(self._dismiss)
        self.view.adjusting.connect(lambda adjustment: self._refusal.say(self._adjust(adjustment)))
        self._suggester.listed.connect(self.refresh)
        self._suggester.progressed.connect(self._show_state)
        self._suggester.refused.connect(self._refusal.say)
        session.loaded.connect(self._adjustments.clear)

    def _action(self, each: _Row) -> list[Run]:
        words = wording.action(self.session.document, each.shown)
        return [Run(f"▲ {words}", "warning") if each.shown.correction else Run(words)]

    @staticmethod
    def _members(each: _Row) -> list[Run]:
        words, others = each.shown.words, each.shown.others
        more = len(words or others) - 1
        return [
            Run(words[0].lemma if words else others[0]),
            Run(f"\u200e +{number(more)}" * bool(more), "muted"),
        ]

    def _saved(self, each: _Row) -> str:
        return number(each.shown.rows_saved(self.session.document)).replace("-", "−")

    def showEvent(self, event: QShowEvent) -> None:
        self._suggester.watch(True)
        super().showEvent(event)
        self.refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self._suggester.watch(False)

    def find_text(self) -> None:
        self._filter.setFocus()
        self._filter.selectAll()

    def refresh(self) -> None:
        if not self.isVisible() or not self.session.ready:
            return
        wanted, current = folded(self._filter.text().strip()), self.table.current
        rows = [self._row(each) for each in self._suggester.suggestions]
        if wanted:
            rows = [each for each in rows if wanted in self._words_of(each.shown)]
        keys = [each.proposed.key for each in rows]
        stays = current and current.proposed.key in keys
        at = keys.index(current.proposed.key) if current and stays else self.table.currentIndex().row()
        self.table.fill(rows, or_row=max(0, at))
        self._show_current()
        self._show_state()

    def _words_of(self, suggestion: Suggestion) -> str:
        action = wording.action(self.session.document, suggestion)
        return folded("\n".join([action, suggestion.name, *wording.members(suggestion)]))

    def _row(self, proposed: Suggestion) -> _Row:
        if adjustment := self._adjustments.get(proposed.key):
            try:
                return _Row(proposed, adjusted(proposed, adjustment))
            except DixError:  # made for a suggestion that edits have since changed
                del self._adjustments[proposed.key]
        return _Row(proposed, proposed)

    def _picked(self) -> None:
        self._refusal.say("")
        self._show_current()

    def _show_current(self) -> None:
        current, document = self.table.current, self.session.document
        self._detail.setVisible(bool(current))
        self._hint.setVisible(not current)
        if current:
            self._explanation.setText("\u200e" + wording.explanation(document, current.shown, isolated=True))
            self._accept.setText(tr("Correct", "verb") if current.shown.correction else tr("Accept"))
            self._rename.setVisible(current.shown.is_new(document))
            self.view.show_suggestion(*current, self._adjustment_of(current))

    def _show_state(self) -> None:
        suggester, count = self._suggester, len(self.table.items)
        if suggester.accepting:
            state = plural(suggester.accepting, "Verifying {n} suggestion…", "Verifying {n} suggestions…")
        elif suggester.last_accepted:
            state = "✓ " + tr("Accepted {what}", what=suggester.last_accepted)
        elif suggester.busy:
            state = tr("Updating…") if suggester.searched else f"{suggester.activity}…"
        else:
            state = (
                plural(count, "{n} suggestion", "{n} suggestions")
                if suggester.current
                else tr("The search was stopped.")
            )
        self._state.setText(state)
        self._progress.setMaximum(0 if suggester.accepting else 100)
        self._progress.setValue(round(100 * suggester.share))
        for each in (self._progress, self._cancel):
            each.setVisible(suggester.busy)
        self._again.setVisible(not suggester.busy and not suggester.current)
        dismissed = len(dismissals.comments(self.session.document))
        self._restore.setText(plural(dismissed, "Bring back {n} dismissed", "Bring back {n} dismissed"))
        self._restore.setVisible(bool(dismissed) and not suggester.busy)
        self._accept_all.setEnabled(any(not each.shown.correction for each in self.table.items))
        self.table.empty_text = (
            tr("No suggestion matches the filter.")
            if self._filter.text() and suggester.searched
            else _NOTHING * suggester.current
        )
        self.table.viewport().update()

    def _adjustment_of(self, each: _Row) -> Adjustment:
        return self._adjustments.get(each.proposed.key, Adjustment())

    def _adjust(self, adjustment: Adjustment) -> str:
        """Returns why the current suggestion cannot be changed so, or ""."""
        if current := self.table.current:
            try:
                name = adjusted(current.proposed, adjustment).name
                if name != current.proposed.name:
                    self._check_name(name, current)
            except DixError as error:
                return str(error)
            self._adjustments[current.proposed.key] = adjustment
            self.refresh()
        return ""

    def _check_name(self, name: str, own: _Row) -> None:
        xml_text(name)
        paradigm_edits.check_new_name(self.session.document, name)
        others = (
            self._row(each).shown for each in self._suggester.suggestions if each.key != own.proposed.key
        )
        if any(name == other.name or name in other.paradigms for other in others):
            raise DixError(tr("Another suggestion has a paradigm {name}", name=name))

    def _ask_name(self) -> None:
        if not (current := self.table.current):
            return

        def rename(name: str) -> str:
            if not self.table.current or self.table.current.proposed.key != current.proposed.key:
                return tr("The suggestion no longer holds")
            return (
                self._adjust(self._adjustment_of(current)._replace(name=name))
                if name
                else tr("A paradigm needs a name")
            )

        advice = tr(
            "By convention, a word with a slash where its stem ends, and its part of speech: ve/z__n."
        )
        ask_name(self, tr("Rename the suggested paradigm"), tr("Rename"), advice, current.shown.name, rename)

    def _entered(self, current: _Row) -> None:
        """A run of Enters stops at a correction, since that changes pairs."""
        if current.shown.correction:
            self._accept.setFocus()
        else:
            self._accept_one()

    def _accept_one(self) -> None:
        if current := self.table.current:
            self._take([current])
            self.table.setFocus()

    def _accept_every(self) -> None:
        self._take([each for each in self.table.items if not each.shown.correction])

    def _take(self, rows: list[_Row]) -> None:
        self._refusal.say("")
        self._suggester.accept({each.proposed.key: each.shown for each in rows})

    def _dismiss(self) -> None:
        if current := self.table.current:
            refusal = self.session.edit(lambda: dismissals.added(self.session.document, current.proposed))
            self._suggester.drop(set() if refusal else {current.proposed.key})
            self._refusal.say(refusal)

    def _restore_dismissed(self) -> None:
        self.session.edit(lambda: dismissals.removed(self.session.document))
        self.table.setFocus()
