"""The inflection table of a word or paradigm, with its controls."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QApplication, QFileDialog, QMenu, QPushButton, QSpinBox, QWidget

from workbench.corpus.attested_topic import Attested, asking
from workbench.errors import DixError, explain
from workbench.files import write_whole
from workbench.gui.session import Session
from workbench.gui.widgets.basics import Item, Refusal, column, label, row, tell
from workbench.gui.widgets.sheet_view import SheetView
from workbench.messages import number, tr
from workbench.paradigms.inflection import attested, edits, export
from workbench.paradigms.inflection.axes import Arrangement, Role
from workbench.paradigms.inflection.forms import MAX_FORMS, Form, Source, Tags, inflect
from workbench.paradigms.inflection.sheet import Box, Sheet, comparison_sheet, inflection_sheet, legend

_ROLES: dict[Role, str] = {"row": tr("Rows"), "column": tr("Columns"), "table": tr("Separate tables")}
MAX_ROUNDS = 4


class InflectionTable(QWidget):
    manual = "tables"

    def __init__(self, session: Session, name: str, beside: Item, editable: bool = True) -> None:
        """`beside` goes to the left of the table's own."""
        super().__init__()
        self._session, self._editable = session, editable
        self._title = ""
        self._sources: list[Source] = []
        self._compared: list[Source] | None = None
        self._missing: dict[Tags, int] = {}
        self._forms: list[Form] = []
        self._sheet: Sheet | None = None
        self._wishes = Arrangement()
        self._legend, self._cut = "", False
        self._counts: dict[str, int] = {}
        self._uncounted: set[str] = set()
        self.view = SheetView(name, self._resized)
        self._note, self._refusal = label(tone="muted", wrap=True), Refusal()
        self._note.setObjectName(f"{name}-note")
        self._rounds = QSpinBox()
        self._rounds.setObjectName(f"{name}-rounds")
        self._rounds.setAccessibleName(tr("Rounds of a cycle"))
        self._rounds.setPrefix(tr("Rounds:") + " ")
        self._rounds.setRange(1, MAX_ROUNDS)
        self._rounds.valueChanged.connect(self._rebuild)
        options = QPushButton(tr("Options"))
        self.menu = self._menu(options)
        options.setAutoDefault(False)
        options.setAccessibleName(tr("Arrange, copy or export the table"))
        options.setMenu(self.menu)
        top = row(beside, self._rounds, options)
        top.setStretch(0, 1)
        self.setLayout(column(top, self.view, self._refusal, self._note, spacing=4))
        self.setFocusProxy(self.view)

        self.view.typing.connect(self._foresee)
        self.view.typed.connect(self._edit)
        self.view.box_changed.connect(self._explain)
        session.problems_changed.connect(self._follow_findings)
        session.answered.connect(self._take_counts)
        session.corpus.changed.connect(self._follow_corpus)
        self._follow_corpus()

    def _menu(self, owner: QWidget) -> QMenu:
        menu = QMenu(owner)  # as our first child, it would cut the rest out of the Tab order
        self._swap = menu.addAction(tr("Swap rows and columns"))
        self._arrange = menu.addMenu(tr("Arrange"))
        self._unfold = menu.addAction(tr("Show clitics and compounds"))
        self.counts_option = menu.addAction("")
        for action in (self._swap, self._unfold, self.counts_option):
            action.setCheckable(True)
            action.triggered.connect(self._rebuild)
        self._arrange.aboutToShow.connect(self._list_categories)
        menu.addSeparator()
        menu.addAction(tr("Copy"), self._copy)
        menu.addAction(
            tr("Export as CSV…"),
            partial(self._export, "csv", lambda: "\ufeff" + export.as_csv(self.view.rows)),
        )
        menu.addAction(
            tr("Export as HTML…"),
            partial(self._export, "html", lambda: export.as_html(self.view.rows, self._title)),
        )
        return menu

    def show_forms(self, title: str, sources: list[Source], compared: list[Source] | None = None) -> None:
        if title != self._title:
            self._refusal.say("")
            self.view.setCurrentIndex(self.view.rootIndex())
            self.view.scrollToTop()
        self._title, self._sources, self._compared = title, sources, compared
        self._missing = self._missing_cells()
        self._rebuild()

    def _missing_cells(self) -> dict[Tags, int]:
        """Only where the findings agree: they know which gaps other entries fill, and which were silenced."""
        session = self._session
        names = {name for entry, _ in self._sources for name in entry.paradigms}
        tags = (tag for name in names for tag in session.document.outline.paradigms.get(name, ()))
        lacking = (
            tag for tag in tags if any(each.code == "missing-cell" for each in session.faulty.get(tag, ()))
        )
        return {cell: count for tag in lacking for cell, count in session.cells.missing(tag.name).items()}

    def _follow_findings(self) -> None:
        in_use = (
            self.isVisible() and self._session.ready and self.view.state() != SheetView.State.EditingState
        )
        if in_use and (missing := self._missing_cells()) != self._missing:
            self._missing = missing
            self._rebuild()

    def _max_columns(self) -> int:
        return max(2, min(7, self.view.width() // (self.fontMetrics().height() * 5) - 1))

    def _resized(self) -> None:
        if self._sheet and self._max_columns() != self._wishes.max_columns and self._session.ready:
            self._rebuild()

    def _rebuild(self) -> None:
        document, unfold = self._session.document, self._unfold.isChecked()
        self._wishes = self._wishes._replace(max_columns=self._max_columns(), swapped=self._swap.isChecked())
        self._forms, self._cut, cyclic = inflect(document, self._sources, self._rounds.value(), unfold)
        if self._compared is None:
            self._sheet = inflection_sheet(document, self._forms, self._missing, self._wishes, unfold)
        else:
            others = inflect(document, self._compared, self._rounds.value(), unfold).forms
            self._sheet = comparison_sheet(document, self._forms, others, self._wishes, unfold)
        self._rounds.setVisible(cyclic)
        self._count(self._sheet)
        self._show(self._sheet)

    def _show(self, sheet: Sheet) -> None:
        sheet = attested.with_counts(sheet, self._counts) if self._counts else sheet
        self._legend = legend(sheet, self._editable)
        if self._cut:
            self._legend += " " + tr("Only the first {n} forms are shown.", n=number(MAX_FORMS))
        self.view.show_rows(sheet.rows, editable=self._editable and self._compared is None)
        self._explain()

    def _follow_corpus(self) -> None:
        read = bool(self._session.corpus.index)
        self.counts_option.setEnabled(read)
        self.counts_option.setText(
            tr("Show corpus counts") if read else tr("Show corpus counts (open a corpus first)")
        )
        self._counts = {}
        if self._sheet and self.counts_option.isChecked():
            self._count(self._sheet)
            self._show(self._sheet)

    def _count(self, sheet: Sheet) -> None:
        session = self._session
        wanted = self.counts_option.isChecked() and session.corpus.index and not sheet.compares
        forms = attested.countable(sheet, session.document.outline.alphabet) if wanted else set()
        self._counts = {form: count for form, count in self._counts.items() if form in forms}
        self._uncounted = forms.difference(self._counts)
        self._ask_counts()

    def _ask_counts(self) -> None:
        if self._uncounted:
            self._session.worker.ask("attested", asking(self._session.corpus.index, self._uncounted))

    def _take_counts(self, topic: str, answer: Attested) -> None:
        if topic != "attested" or not self._uncounted or not self._sheet:
            return
        if answer["fault"]:
            self._uncounted = set()
            self._refusal.say(answer["fault"])
        elif answer["index"] == self._session.corpus.index and self._uncounted <= answer["counts"].keys():
            self._counts |= {form: answer["counts"][form] for form in self._uncounted}
            self._uncounted = set()
            self._show(self._sheet)
        else:  # all tables share the topic, and another has asked since
            self._ask_counts()

    def _explain(self) -> None:
        box = self.view.box(self.view.currentIndex())
        self._note.setText(
            (self._editable and box and edits.reach_of(self._session.catalogue, box)) or self._legend
        )

    def _foresee(self, box: Box, typed: str) -> None:
        try:
            self._note.setText(
                edits.cell_edit(self._session.catalogue, box, typed, self._forms).account or " "
            )
        except DixError as error:
            self._note.setText(str(error))

    def _edit(self, box: Box, typed: str) -> None:
        try:
            splices, account = edits.cell_edit(self._session.catalogue, box, typed, self._forms)
        except DixError as error:
            self._refusal.say(str(error))
            self._explain()
            return
        title, pieces = self._title, [piece for _, piece in self._sources if piece]
        refusal = self._session.edit(lambda: splices)
        # Emptying a cell can delete the chosen entry, and the next in the list may be another word's.
        if self._title != title and (left := [piece for piece in pieces if piece.block]):
            self._session.reveal(left[0])
        self._report(refusal, account)

    def _report(self, refusal: str, done: str) -> None:
        self._refusal.say(refusal)
        if not refusal:
            self._note.setText(f"✓ {done}")

    def _list_categories(self) -> None:
        self._arrange.clear()
        for tags, current in self._sheet.layout.categories if self._sheet else ():
            names = ", ".join(tag or "—" for tag in tags[:4]) + ", …" * (len(tags) > 4)
            menu = self._arrange.addMenu(names.replace("&", "&&"))
            group = QActionGroup(menu)
            for role, words in _ROLES.items():
                action = menu.addAction(words, partial(self._place, tags, role))
                action.setCheckable(True)
                action.setChecked(role == current)
                group.addAction(action)
        self._arrange.addAction(tr("Automatically"), partial(self._place, (), None))

    def _place(self, tags: Tags, role: Role | None) -> None:
        """The other categories stay where they are now."""
        categories = self._sheet.layout.categories if self._sheet and role else []
        roles = {
            tag: role if role and each == tags else now for each, now in categories for tag in each if tag
        }
        self._wishes = self._wishes._replace(roles=roles)
        self._swap.setChecked(False)
        self._rebuild()

    def _copy(self) -> None:
        data = QMimeData()
        data.setText(export.as_csv(self.view.rows, "\t"))
        data.setHtml(export.as_html(self.view.rows, self._title))
        QApplication.clipboard().setMimeData(data)

    def _export(self, suffix: str, content: Callable[[], str]) -> None:
        folder = Path(self._session.file.path).parent if self._session.file.path else Path.home()
        name = "".join(letter for letter in self._title if letter not in '/\\:*?"<>|') or "table"
        path, _ = QFileDialog.getSaveFileName(
            self, tr("Export the table"), str(folder / f"{name}.{suffix}"), f"{suffix.upper()} (*.{suffix})"
        )
        try:
            if path:
                self._session.file.refuse_as_output(path)
                write_whole(path, content().encode("utf-8", "replace"))
        except (OSError, DixError) as error:
            tell(self, tr("The table could not be exported."), explain(error))
