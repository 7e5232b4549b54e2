"""The Proposals page: bilingual entries found in sentence pairs, to accept or skip one by one."""

from PySide6.QtWidgets import QProgressBar, QSizePolicy, QTextBrowser

from workbench.dix.catalogue import folded
from workbench.gui.dialogs.sentence_pairs import choose_pairs
from workbench.gui.pages.page import Page
from workbench.gui.pair import SIDE_TITLES
from workbench.gui.proposer import Candidate, Proposer
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, html, side_runs
from workbench.gui.widgets.basics import Refusal, boxed, button, column, field, hint, label, row, split
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table
from workbench.messages import number, plural, tr
from workbench.translation.bilingual_entries import Word, entry_added
from workbench.translation.proposals.proposal import Example

_PURPOSE = tr(
    "Give sentences with their translations, and the words that translate each other are proposed here as "
    "bilingual entries. Nothing changes until you accept one."
)
_INCOMPLETE = _PURPOSE + "\n\n" + tr("It needs the two monolingual dictionaries.")
_WORKING = tr("Looking for words that translate each other. You can use the other pages meanwhile.")
_NOTHING_ALIGNED = tr(
    "No two known words were aligned. Check that the language on the left of this dictionary comes first."
)


class ProposalsPage(Page):
    name, title = "proposals", tr("Proposals")
    manual = "proposals#the-page"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._proposer = proposer = Proposer(session, self)
        self._accepted: list[Candidate] = []
        self._filter = field(
            "proposal-filter", tr("Filter the proposals"), tr("Filter by lemma or <tag>"), True
        )
        self.table = Table[Candidate](
            "proposal-list",
            tr("Proposed entries, best first"),
            [
                Column(SIDE_TITLES["left"], lambda each: side_runs(each.proposal["left"], bold=True), 14),
                Column(SIDE_TITLES["right"], lambda each: side_runs(each.proposal["right"], bold=True), 14),
                Column(tr("Score"), lambda each: number(each.proposal["score"], ".2f"), 5, numeric=True),
                Column(tr("Aligned"), lambda each: number(each.proposal["count"]) + "×", 6, numeric=True),
            ],
        )
        self._accept = button(tr("Accept (Enter)"), "accept-proposal", self._accept_current)
        self._skip = button(tr("Skip (Delete)"), "skip-proposal", self._skip_current)
        self._restore = button("", "restore-skipped", proposer.bring_back, flat=True)
        self._examples = QTextBrowser()
        self._examples.setObjectName("proposal-examples")
        self._examples.setAccessibleName(tr("Example sentences"))
        self._examples.setFrameShape(QTextBrowser.Shape.NoFrame)
        self._examples.setTabChangesFocus(True)
        self._examples.document().setDocumentMargin(10)
        self._again = button(tr("Propose again"), "propose-again", lambda: proposer.search(proposer.paths))
        self._again.setToolTip(tr("Read the same sentence pairs with the dictionaries as they are now"))
        self._other = button(tr("Sentence pairs…"), "other-pairs", self._choose)
        left = column(row(self._filter, self._again, self._other, margin=8), self.table, spacing=0)
        right = column(
            row(self._accept, self._skip, None, self._restore, margin=8), self._examples, spacing=0
        )
        self._review = split("proposals-split", boxed(left), boxed(right), (620, 600))

        self._hint, self._start = hint(_PURPOSE), button("", "start-proposing", self._choose)
        self._empty = boxed(
            column(None, self._hint, row(None, self._start, None), None, margin=40, spacing=14)
        )
        self._state, self._refusal = label(tone="muted"), Refusal()
        self._state.setObjectName("proposal-state")
        self._state.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._refusal.setMargin(6)
        self._progress = QProgressBar(textVisible=False)
        self._progress.setAccessibleName(tr("Progress"))
        self._progress.setFixedSize(160, 8)
        self._cancel = button(tr("Cancel"), "cancel-proposing", proposer.cancel, flat=True)
        status = row(self._state, self._progress, self._cancel)
        status.setStretch(0, 1)
        status.setContentsMargins(8, 2, 4, 2)
        status.addStrut(self._cancel.sizeHint().height())
        layout = column(self._review, self._empty, self._refusal, status, spacing=0)
        layout.setStretch(0, 1)
        layout.setStretch(1, 1)
        self.setLayout(layout)

        self._filter.textChanged.connect(self.refresh)
        self._filter.returnPressed.connect(self.table.setFocus)
        self.table.current_changed.connect(self._show_current)
        self.table.chosen.connect(self._accept_current)
        self.table.doubleClicked.disconnect()  # too easily done for something that edits
        self.table.delete_pressed.connect(self._skip_current)
        proposer.listed.connect(self.renew)
        proposer.progressed.connect(self._show_state)
        self._show_state()

    def find_text(self) -> None:
        self._filter.setFocus()
        self._filter.selectAll()

    def follow(self, change: object) -> None:
        """The proposer follows edits, and says when its list has changed."""

    def refresh(self) -> None:
        wanted, current = folded(self._filter.text().strip()), self.table.current
        rows = [each for each in self._proposer.waiting if wanted in each.words]
        while self._accepted and self._accepted[-1] in self._proposer.waiting:
            current = self._accepted.pop()  # it was undone, so it is up for review again
        self.table.fill(rows, current, or_row=max(0, self.table.currentIndex().row()))
        self._show_current()
        self._show_state()

    def _choose(self) -> None:
        if self._proposer.pair.complete:
            choose_pairs(self, self.session, self._proposer.search)
        else:
            self._proposer.pair.choose()

    def _accept_current(self) -> None:
        if (current := self.table.current) and not self._proposer.sifting:
            left, right = current.proposal["left"], current.proposal["right"]
            refusal = self.session.edit(lambda: entry_added(self.session.document, left, right))
            self._accepted += [] if refusal else [current]
            self._show_state()
            self._refusal.say(refusal)
            self.table.setFocus()

    def _skip_current(self) -> None:
        if current := self.table.current:
            self._proposer.skip(current)
            self.table.setFocus()

    def _show_current(self) -> None:
        current = self.table.current
        self._examples.setHtml("".join(map(_example, current.proposal["examples"] if current else [])))
        self._accept.setEnabled(bool(current))
        self._skip.setEnabled(bool(current))

    def _show_state(self) -> None:
        proposer, pair = self._proposer, self._proposer.pair
        reviewing, had_focus = proposer.found is not None, self._start.hasFocus()
        self._review.setVisible(reviewing)
        self.setFocusProxy(self.table if reviewing else self._start)
        if reviewing and had_focus:
            self.table.setFocus()
        self._empty.setVisible(not reviewing)
        self._hint.setText(_WORKING if proposer.searching else _PURPOSE if pair.complete else _INCOMPLETE)
        self._start.setText(tr("Choose sentence pairs…") if pair.complete else tr("Choose the dictionaries…"))
        self._again.setEnabled(pair.complete and not proposer.searching)
        self._restore.setText(
            plural(len(proposer.skipped), "Bring back {n} skipped", "Bring back {n} skipped")
        )
        self._restore.setVisible(bool(proposer.skipped))
        self._progress.setValue(round(100 * proposer.share))
        for each in (self._progress, self._cancel):
            each.setVisible(proposer.searching)
        self._state.setText(self._state_in_words())
        self._refusal.say(proposer.trouble)
        self.table.empty_text = self._why_empty()
        self.table.viewport().update()

    def _state_in_words(self) -> str:
        proposer = self._proposer
        if proposer.searching:
            return f"{proposer.activity}…"
        if proposer.sifting:
            return tr("Comparing with the dictionary…")
        if proposer.found is None:
            return ""
        parts = [
            plural(len(self.table.items), "{n} proposal", "{n} proposals"),
            tr("{n:,} already in the dictionary", n=proposer.hidden),
        ]
        if proposer.too_long:
            parts.append(
                "▲ "
                + plural(
                    proposer.too_long,
                    "{n} sentence pair left out as too long",
                    "{n} sentence pairs left out as too long",
                )
            )
        if self._accepted:
            last = self._accepted[-1].proposal
            left, right = Word.of(last["left"]).lemma, Word.of(last["right"]).lemma
            parts.append("✓ " + tr("Added {left} – {right}", left=left + "\u200e", right=right))
        return "  ·  ".join(parts)

    def _why_empty(self) -> str:
        if self._proposer.sifting:
            return ""
        if self._proposer.waiting:
            return tr("No proposal matches the filter.")
        if self._proposer.found:
            return tr("Nothing is left to review. Other sentence pairs may bring more.")
        return _NOTHING_ALIGNED


def _example(example: Example) -> str:
    left = _sentence(example["left"], example["left_span"], below=3)
    return left + _sentence(example["right"], example["right_span"], below=16)


def _sentence(text: str, span: list[int], below: int) -> str:
    start, end = span
    runs = [Run(text[:start]), Run(text[start:end], "accent", True, "selected"), Run(text[end:])]
    return f'<p style="margin-top:0; margin-bottom:{below}px">{html(runs)}</p>'
