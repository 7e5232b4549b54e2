"""One paradigm: its table, rows and graph, what uses it, and how it differs from another."""

from collections.abc import Callable

from PySide6.QtWidgets import QCheckBox, QTabWidget, QWidget

from workbench.dix import layout, paradigm_edits, rows, slots
from workbench.dix.document import Change
from workbench.dix.entry import Entry, Part
from workbench.dix.parameters import LETTERS_SLOT, TAG_SLOT
from workbench.dix.pieces import Piece
from workbench.gui import styled_text
from workbench.gui.dialogs.row import RowDialog
from workbench.gui.session import Place, Session
from workbench.gui.styled_text import Run, html
from workbench.gui.widgets.basics import Refusal, boxed, button, column, rich_label, row
from workbench.gui.widgets.graph_view import GraphView
from workbench.gui.widgets.paradigm_tables import ComparisonTable, ExampleTable
from workbench.gui.widgets.rows_table import RowsTable
from workbench.gui.widgets.undefined_tags import UndefinedTags
from workbench.gui.widgets.users_table import UsersTable
from workbench.messages import number, plural, tr

_LINKS_SHOWN = 5
_SLOT_WORDS = {LETTERS_SLOT: tr("takes letters (prm)"), TAG_SLOT: tr("takes a tag (sa)")}


class ParadigmView(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.name = ""
        self._continuations: list[str] = []
        self._title = rich_label()
        self._about = rich_label(self._follow)
        self._refusal = Refusal()
        self._undefined = UndefinedTags(session)
        self.rows = RowsTable(session)
        self._users = UsersTable(session, "paradigm-users")
        self._cyclic = QCheckBox(tr("Cyclic"))
        self._cyclic.setObjectName("cyclic")
        self._cyclic.setToolTip(tr("Its rows can follow one another, one or more times"))
        self._for_rows = [
            button(tr("Edit as parts…"), "edit-row", self._edit_row),
            button(tr("Delete row"), "delete-row", self._delete_rows),
        ]
        buttons = row(button(tr("Add row"), "add-row", self._add_row), *self._for_rows, None, self._cyclic)
        self.tabs = QTabWidget()
        self.tabs.tabBar().setAccessibleName(tr("Views of the paradigm"))
        self._rows_tab = boxed(column(self.rows, self._refusal, self._undefined, buttons))
        self._table = ExampleTable(session)
        graph, comparison = GraphView(session), ComparisonTable(session)
        self._fillers: list[Callable[[str], None] | None] = []
        for title, tab, fill in (
            (tr("Table"), self._table, self._table.show_paradigm),
            (tr("Rows"), self._rows_tab, None),
            (tr("Graph"), graph, graph.show_paradigm),
            (tr("Used by"), self._users, self._show_users),
            (tr("Compare"), comparison, comparison.show_paradigm),
        ):
            self.tabs.addTab(tab, title)
            self._fillers.append(fill)
        for sheet in (self._table, comparison):
            sheet.setContentsMargins(0, 6, 0, 0)
        self.heading = row(self._title)
        self.heading.setStretch(0, 1)
        self.setLayout(column(self.heading, self._about, self.tabs, margin=10, spacing=2))

        self.tabs.currentChanged.connect(self._fill_tab)
        self.rows.refused.connect(self._refusal.say)
        self.rows.pasted.connect(self._paste)
        self.rows.delete_pressed.connect(self._delete_rows)
        self.rows.current_changed.connect(self._enable_buttons)
        self.rows.chosen.connect(lambda piece: None if rows.cells_of(piece.entry) else self._edit_row())
        self._cyclic.clicked.connect(self._set_cyclic)
        session.problems_changed.connect(self.rows.viewport().update)

    def show_paradigm(self, name: str, change: Change | None = None) -> None:
        document, catalogue = self._session.document, self._session.catalogue
        pieces, same = document.rows_of(name), name == self.name
        touched = set(change.touched[:100]) if change else set()
        came = [piece for piece in pieces if piece in touched]
        current = came[0] if len(came) == 1 else self.rows.current
        if not same:
            self._refusal.say("")
            self.rows.fill([])
        self.name = name
        self.rows.fill(pieces, current, max(0, self.rows.currentIndex().row()))
        tag = document.outline.paradigms[name][0]
        self._cyclic.setChecked(tag.markup.cyclic)
        self._undefined.check(piece.entry for piece in pieces)
        self._title.setText(
            f'<span style="font-size:{self.font().pointSizeF() * 1.5}pt">&lrm;{html([Run(name)])}</span>'
        )
        reach = catalogue.paradigm_reach(name)
        facts = [
            tag.markup.attributes.get("c", ""),
            plural(reach, "reaches {n} entry", "reaches {n} entries"),
        ]
        facts += [_SLOT_WORDS[slot] for slot in sorted(self._session.forms.slots_of(name))]
        self._continuations = list({used: None for piece in pieces for used in piece.entry.paradigms})
        links = [styled_text.link(n, used) for n, used in enumerate(self._continuations[:_LINKS_SHOWN], 1)]
        links += [html([Run("…", "muted")])] * (len(self._continuations) > _LINKS_SHOWN)
        about = [html([Run(fact, "muted")]) for fact in facts if fact]
        about += [html([Run(tr("continues with") + " ", "muted")]) + ", ".join(links)] if links else []
        about.append(styled_text.link(0, tr("Source, line {line}", line=number(document.line_of(tag)))))
        self._about.setText(html([Run("  ·  ", "muted")]).join(about))
        self._enable_buttons()
        self._fill_tab()

    def _fill_tab(self) -> None:
        if fill := self._fillers[self.tabs.currentIndex()]:
            fill(self.name)

    def _show_users(self, name: str) -> None:
        self._users.show_users(self._session.catalogue.paradigm_users.get(name, ()))

    def show_table(self) -> None:
        self.tabs.setCurrentWidget(self._table)

    def show_word(self, lemma: str) -> None:
        """If the table is in sight, it is shown with this word."""
        if self._table.isVisible():
            self._table.show_word(lemma)

    def show_rows(self) -> None:
        self.tabs.setCurrentWidget(self._rows_tab)

    def _enable_buttons(self) -> None:
        for each in self._for_rows:
            each.setEnabled(self.rows.current is not None)

    def _follow(self, link: int) -> None:
        if link:
            self._session.go(Place("paradigms", name=self._continuations[link - 1]))
        else:
            self._session.go(Place("source", self._session.document.outline.paradigms[self.name][0]))

    @property
    def row_in_sight(self) -> Piece | None:
        return self.rows.current if self.tabs.currentWidget() is self._rows_tab else None

    def show_piece(self, piece: Piece) -> QWidget | None:
        """A row, or for the paradigm itself a cell that it lacks. Returns the table that shows it."""
        if piece in self.rows.items:
            self.show_rows()
            self.rows.select(self.rows.items.index(piece), 1)
            return self.rows
        if any(problem.code == "missing-cell" for problem in self._session.faulty.get(piece, ())):
            self.show_table()
            self._table.view.go_to_gap()
            return self._table.view
        return None

    def _add_row(self) -> None:
        """It starts with the lemma ending and tags of the row above, most of which it will share."""
        above = self.rows.current
        cells = above and rows.cells_of(above.entry)
        new = Entry("", (Part("p", "", cells.lemma_ending + cells.tags if cells else ""),))
        at = self.rows.currentIndex().row() + 1
        self._refusal.say(
            self._session.edit(
                lambda: paradigm_edits.rows_added(self._session.document, self.name, [new], above)
            )
        )
        if self._refusal.isHidden() and at < len(self.rows.items):
            self.rows.setFocus()
            self.rows.select(at, 1)
            self.rows.edit(self.rows.currentIndex())

    def _paste(self, text: str) -> None:
        session, document = self._session, self._session.document
        ending = slots.before_tags(session.forms.first_pair(self.name)[1])
        self._refusal.say(
            session.edit(
                lambda: paradigm_edits.rows_added(
                    document,
                    self.name,
                    rows.from_spreadsheet(text, document.outline, ending),
                    self.rows.current,
                )
            )
        )

    def _edit_row(self) -> None:
        piece = self.rows.current
        if piece and piece.entry.fault:
            self._session.go(Place("source", piece))
        elif piece:
            RowDialog(self, self._session, piece)

    def _delete_rows(self) -> None:
        self._session.edit(lambda: layout.removed(self._session.document, self.rows.selected))

    def _set_cyclic(self, cyclic: bool) -> None:
        values = {"cyclic": "true" if cyclic else None}
        self._refusal.say(
            self._session.edit(lambda: paradigm_edits.with_values(self._session.document, self.name, values))
        )
