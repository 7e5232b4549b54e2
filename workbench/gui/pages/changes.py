"""The Changes page: the forms gained and lost, grouped by lemma."""

from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QModelIndex, QTimer
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QComboBox, QFileDialog

from workbench.checks.changes.comparison import Changed
from workbench.checks.changes.topic import Changes, Count, Group
from workbench.dix import notation
from workbench.dix.document import Change
from workbench.dix.pieces import Piece
from workbench.dix.tag_descriptions import describe_tags
from workbench.formats.pair_list import MARKS
from workbench.gui.comparison import Comparison, Source
from workbench.gui.pages.page import Page
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, chip, side_runs
from workbench.gui.widgets.basics import Refusal, button, column, field, label, row
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table
from workbench.messages import plural, tr

_SOURCES = {"save": tr("The last save"), "git": tr("A git revision"), "file": tr("Another file…")}
_ONE_WAY = {"LR": "  " + tr("in analysis only"), "RL": "  " + tr("in generation only")}
_TYPING_MS = 200
_PURPOSE = tr(
    "Each form that your edits gain or lose appears here, under its lemma.\n"
    "Edit an entry or a paradigm, or compare with a git revision or another file."
)


class Line(NamedTuple):
    lemma: str
    tag: str
    entry: Piece | None
    first: bool
    pair: Changed | None
    """None on the line that stands for the pairs not shown."""
    more: int = 0


class _ChangesTable(Table[Line]):
    def copied(self, item: Line) -> str:
        """As `dix diff` prints it."""
        if item.pair is None:
            return ""
        analysis, gained, form, restriction = item.pair
        return f"{'+' if gained else '-'}{form}{MARKS[restriction]}{analysis}"


class ChangesPage(Page):
    name, title = "changes", tr("Changes")
    manual = "changes#changes"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._comparison = Comparison.of(session)
        self._shown: Changes | None = None
        self._source = QComboBox()
        self._source.setObjectName("compare-with")
        self._source.setAccessibleName(tr("Compare with"))
        for kind, words in _SOURCES.items():
            self._source.addItem(words, kind)
        self._revision = field("revision", tr("Git revision"), tr("Branch, tag or commit"))
        self._revision.setText("HEAD")
        self._revision.setMaximumWidth(self.fontMetrics().height() * 11)
        self._compare = button(tr("Compare"), "compare-revision", self._choose_revision)
        self._filter = field("changes-filter", tr("Filter changes"), tr("Filter by lemma, form or tag"), True)
        self._filter.setFixedWidth(self.fontMetrics().height() * 16)
        self._refusal = Refusal()
        self._summary, self._remark = label(scale=1.15), label(tone="muted", wrap=True)
        self._summary.setObjectName("changes-summary")
        self.table = _ChangesTable(
            "changes",
            tr("Forms gained and lost"),
            [
                Column(tr("Lemma"), _lemma, 10, _lemma_tip),
                Column(tr("Change", "noun"), _sign, 4),
                Column(tr("Form"), _form, 10),
                Column(tr("Analysis"), _analysis, 22, self._explained),
            ],
            several=True,
        )
        top = row(label(tr("Compare with")), self._source, self._revision, self._compare, None, self._filter)
        self.setLayout(
            column(top, self._refusal, self._summary, self._remark, self.table, margin=10, spacing=8)
        )
        self.setFocusProxy(self.table)

        self._typing = QTimer(self, singleShot=True, interval=_TYPING_MS)  # each question holds the old text
        self._typing.timeout.connect(self._list)
        self._filter.textChanged.connect(lambda: self._typing.start())
        self._source.activated.connect(self._source_picked)
        self._revision.returnPressed.connect(self._choose_revision)
        self.table.chosen.connect(self._open)
        self.table.clicked.connect(self._clicked)
        self._comparison.updated.connect(self.refresh)
        self._show_controls()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._comparison.source.kind != "save":  # there may have been a commit since
            self._comparison.choose(self._comparison.source)
        self._list()

    def hideEvent(self, event: QHideEvent) -> None:
        if not self.isVisible():  # and not merely minimised
            self._comparison.list_pairs(False)

    def _list(self) -> None:
        self._comparison.list_pairs(self.isVisible(), self._filter.text().strip())

    def _show_controls(self) -> None:
        for widget in (self._revision, self._compare):
            widget.setVisible(self._source.currentData() == "git")

    def _source_picked(self) -> None:
        kind, own = self._source.currentData(), self.session.file.path
        if kind == "git":
            self._choose_revision()
        elif kind == "save":
            self._comparison.choose(Source())
        else:
            folder = str(Path(own).parent) if own else ""
            kinds = tr("Dictionaries") + " (*.dix *.metadix *.xml);;" + tr("All files") + " (*)"
            path, _ = QFileDialog.getOpenFileName(self, tr("Compare with"), folder, kinds)
            if path:
                self._comparison.choose(Source("file", path))
            else:
                self._source.setCurrentIndex(self._source.findData(self._comparison.source.kind))
        self._show_controls()

    def _choose_revision(self) -> None:
        self._comparison.choose(Source("git", self._revision.text().strip()))

    def follow(self, change: Change) -> None:
        """The worker's answer brings the page up to date."""

    def refresh(self) -> None:
        if not self.isVisible():
            return
        comparison, changes = self._comparison, self._comparison.changes
        waiting = comparison.counting or comparison.reading or (comparison.active and changes is None)
        self._refusal.say(comparison.refusal)
        outcome = tr("comparing…") if waiting else _outcome(changes)
        self._summary.setText(f"{comparison.title}: {outcome}")
        remark = " ".join(_remarks(changes)) if changes else ""
        self._remark.setText(remark)
        self._remark.setVisible(bool(remark))
        self.table.empty_text = "" if waiting else self._why_empty(changes)
        if changes is not self._shown and not (changes and changes["lemmas"] is None):
            self._shown = changes
            lines = self._lines(changes["groups"]) if changes else []
            self.table.fill(lines, self.table.current, max(0, self.table.currentIndex().row()))
        self.table.viewport().update()

    def _why_empty(self, changes: Changes | None) -> str:
        if changes is None:
            return _PURPOSE
        if changes["gained"]["number"] or changes["lost"]["number"]:
            return tr("No changed form matches the filter.") if changes["lemmas"] == 0 else ""
        exact = changes["gained"]["exact"] and changes["lost"]["exact"]
        return tr("Both versions analyse and generate exactly the same forms.") if exact else ""

    def _lines(self, groups: list[Group]) -> list[Line]:
        lines = []
        for group in groups:
            offset, pairs = group["entry"], [Changed(*pair) for pair in group["pairs"]]
            if offset is None:  # an entry with an error has no forms to find it by
                entry = next(reversed(self.session.catalogue.entries_called(group["lemma"])), None)
            else:
                entry = self.session.document.pieces.at(offset)
            head = group["lemma"], group["tag"], entry
            lines += [Line(*head, not number, pair) for number, pair in enumerate(pairs)]
            if more := group["gained"] + group["lost"] - len(pairs):
                lines.append(Line(*head, False, None, more))
        return lines

    def _explained(self, line: Line) -> str:
        analysis = line.pair.analysis if line.pair else ""
        return f"{analysis}\n{describe_tags(self.session.document, analysis)}".strip()

    def _clicked(self, index: QModelIndex) -> None:
        line = self.table.items[index.row()]
        if (index.column() == 0 and line.first) or (index.column() == 2 and line.more):
            self._open(line)

    def _open(self, line: Line) -> None:
        if line.more and self._filter.text() != line.lemma:
            self._filter.setText(line.lemma)
        else:
            self.session.reveal(line.entry)

    def find_text(self) -> None:
        self._filter.setFocus()
        self._filter.selectAll()


def _outcome(changes: Changes | None) -> str:
    if changes is None:
        return tr("no edits")
    gained, lost = changes["gained"], changes["lost"]
    return ", ".join(
        [
            _qualified(plural(gained["number"], "{n} form gained", "{n} forms gained"), gained),
            _qualified(plural(lost["number"], "{n} form lost", "{n} forms lost"), lost),
        ]
    )


def _qualified(forms: str, count: Count) -> str:
    return forms if count["exact"] else tr("at least {forms}", forms=forms)


def _remarks(changes: Changes) -> list[str]:
    counts = changes["gained"], changes["lost"]
    remarks = []
    if any(count["endless"] for count in counts):
        remarks.append(tr("A loop makes the changes endless; some of its shortest forms are listed."))
    elif not all(count["exact"] for count in counts):
        remarks.append(tr("The search stopped at its limit, so there may be more."))
    if (changes["lemmas"] or 0) > len(changes["groups"]):
        remarks.append(
            tr(
                "The first {shown} of {total:,} lemmas are shown; filter to see others.",
                shown=len(changes["groups"]),
                total=changes["lemmas"],
            )
        )
    if errors := changes["old_errors"]:
        remarks.append(
            plural(
                errors,
                "The other version has {n} error; it leaves those entries out.",
                "The other version has {n} errors; it leaves those entries out.",
            )
        )
    return remarks


def _lemma(line: Line) -> list[Run]:
    if not line.first:
        return []
    runs = [Run(line.lemma, "accent" if line.entry else "", bold=True), *(chip(line.tag) if line.tag else [])]
    return runs if line.entry else [*runs, Run("  " + tr("no entry now"), "muted")]


def _lemma_tip(line: Line) -> str:
    return f"{line.lemma}\n" + tr("Click to open the entry") if line.entry and line.first else line.lemma


def _sign(line: Line) -> list[Run]:
    if line.pair is None:
        return []
    return [Run(tr("+ gained"), "good") if line.pair.gained else Run(tr("− lost"), "error")]


def _form(line: Line) -> list[Run]:
    if line.pair is None:
        return [Run(tr("and {more:,} more", more=line.more), "accent")]
    return side_runs(line.pair.form) if "<" in line.pair.form else [Run(notation.unescaped(line.pair.form))]


def _analysis(line: Line) -> list[Run]:
    if line.pair is None:
        return []
    return [*side_runs(line.pair.analysis), Run(_ONE_WAY.get(line.pair.restriction, ""), "muted")]
