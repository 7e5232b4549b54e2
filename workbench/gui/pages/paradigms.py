"""The Paradigms page: all paradigms, and the chosen one beside them."""

from workbench.dix import paradigm_edits
from workbench.dix.catalogue import folded
from workbench.dix.document import Change
from workbench.errors import Problem
from workbench.gui.dialogs.dialog import ask_name
from workbench.gui.dialogs.move_users import MoveUsersDialog
from workbench.gui.dialogs.new_paradigm import CloneParadigmDialog, NewParadigmDialog
from workbench.gui.pages.page import Page
from workbench.gui.session import Place, Session
from workbench.gui.styled_text import Run
from workbench.gui.widgets.basics import boxed, button, column, field, hint, row, split, tell
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.marks import gravest_mark
from workbench.gui.widgets.paradigm_view import ParadigmView
from workbench.gui.widgets.table import Table
from workbench.messages import number, tr


class ParadigmsPage(Page):
    name, title = "paradigms", tr("Paradigms")
    manual = "paradigms"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._faulty: dict[str, list[Problem]] = {}
        self._filter = field(
            "paradigm-filter", tr("Filter paradigms"), tr("Filter by name or lemma"), clearable=True
        )
        self.table = Table[str](
            "paradigms",
            tr("Paradigms"),
            [
                Column("", lambda name: [gravest_mark(self._faulty.get(name, []))], 0, self._problems_of),
                Column(tr("Paradigm"), str, 14),
                Column(tr("Forms"), lambda name: [Run(self._like(name), "muted")], 14, slow=True),
                Column(
                    tr("Entries"), lambda name: number(session.catalogue.entry_count(name)), 8, numeric=True
                ),
            ],
        )
        self.view = ParadigmView(session)
        purpose = hint(
            tr(
                "A paradigm lists the endings and tags that words share, "
                "so that each word needs only its stem."
            )
        )
        self._first_step = button(tr("New paradigm…"), "first-paradigm", self.new)
        first_step = row(None, self._first_step, None)
        self._hint = boxed(column(None, purpose, first_step, None, margin=24, spacing=12))
        for action in (
            button(tr("Clone…"), "clone-paradigm", self._clone),
            button(tr("Rename…"), "rename-paradigm", self._rename),
            button(tr("Move users…"), "move-users", lambda: self._move_users(delete=False)),
            button(tr("Delete"), "delete-paradigm", self._delete),
        ):
            self.view.heading.addWidget(action)
        top = row(self._filter, button(tr("New…", "paradigm"), "new-paradigm", self.new))
        listing = boxed(column(top, self.table, margin=10))
        self.setLayout(
            column(split("paradigms-split", listing, boxed(column(self.view, self._hint)), (380, 820)))
        )
        self.setFocusProxy(self.table)

        self._filter.textChanged.connect(self._filter_changed)
        self._filter.returnPressed.connect(self.table.setFocus)
        self.table.sortable(self._sorted)
        self.table.current_changed.connect(self._show_current)
        self.table.chosen.connect(lambda: self.view.tabs.setFocus())
        self.table.delete_pressed.connect(self._delete)
        session.problems_changed.connect(self._mark_faulty)

    def _like(self, name: str) -> str:
        return self.session.forms.sample(self.session.forms.example(name))

    def _problems_of(self, name: str) -> str:
        return "\n".join(problem.message for problem in self._faulty.get(name, [])[:10])

    def _mark_faulty(self) -> None:
        self._faulty = {}
        for piece, problems in self.session.faulty.items():
            if piece.container and piece.container.markup.name == "pardef":
                self._faulty.setdefault(piece.container.name, []).extend(problems)
        self.table.viewport().update()

    def _of_typed_lemma(self) -> dict[str, str]:
        """The paradigms of the word in the filter, each with its lemma."""
        typed = self._filter.text().strip()
        users = self.session.catalogue.entries_called(typed) if typed else ()
        return {name: user.entry.lemma for user in users for name in reversed(user.entry.paradigms)}

    def _filter_changed(self) -> None:
        name, lemma = next(iter(self._of_typed_lemma().items()), (None, ""))
        self._list(name)
        if name == self.view.name:
            self.view.show_word(lemma)

    def _sorted(self) -> None:
        self.refresh()
        self.table.scrollToTop()

    def _list(self, current: str | None, or_row: int = 0, change: Change | None = None) -> None:
        typed, paradigms = folded(self._filter.text().strip()), self.session.document.outline.paradigms
        of_lemma = self._of_typed_lemma()
        names = [
            name
            for name in paradigms
            if name == current or name in of_lemma or typed in folded(f"{name} {name.replace('/', '')}")
        ]
        keys = [lambda name: name not in self._faulty, folded, folded, self.session.catalogue.entry_count]
        self.table.empty_text = tr("No paradigm matches the filter.") if paradigms else ""
        self.table.fill(self.table.in_order(names, keys), current, or_row)
        self._show_current(change)

    def _show_current(self, change: Change | None = None) -> None:
        name = self.table.current
        self.view.setVisible(name is not None)
        self._hint.setVisible(name is None)
        if name is not None:
            self.view.show_paradigm(name, change)

    def refresh(self) -> None:
        self._list(self.table.current, max(0, self.table.currentIndex().row()))

    def follow(self, change: Change) -> None:
        self._list(self.table.current, max(0, self.table.currentIndex().row()), change)

    def new(self) -> None:
        NewParadigmDialog(self, self.session, self._show_made)

    def _clone(self) -> None:
        CloneParadigmDialog(self, self.session, self.view.name, self._show_made)

    def _show_made(self, name: str, finished: bool = False) -> None:
        self.show_place(Place(self.name, name=name))
        if finished:
            self.view.show_table()
            self.table.setFocus()
        else:
            self.view.show_rows()
            self.view.rows.setFocus()

    def _rename(self) -> None:
        old, document = self.view.name, self.session.document

        def rename(new: str) -> str:
            refusal = self.session.edit(lambda: paradigm_edits.renamed(document, old, new))
            self._list(old if refusal else new)
            return refusal

        ask_name(
            self,
            tr("Rename paradigm"),
            tr("Rename"),
            tr("Renames {name} wherever it is used.", name=old),
            old,
            rename,
        )

    def _move_users(self, delete: bool) -> None:
        if self.session.catalogue.paradigm_users.get(self.view.name):
            MoveUsersDialog(self, self.session, self.view.name, delete)
        else:
            tell(self, tr("Nothing uses {name}.", name=self.view.name))

    def _delete(self) -> None:
        name = self.table.current
        if name is not None and self.session.catalogue.paradigm_users.get(name):
            self._move_users(delete=True)
        elif name is not None:
            tell(self, self.session.edit(lambda: paradigm_edits.removed(self.session.document, name)))

    def place(self) -> Place:
        return Place(self.name, self.view.row_in_sight, self.table.current or "")

    def show_place(self, place: Place) -> None:
        shown_in = None
        if place.name in self.session.document.outline.paradigms:
            if place.name not in self.table.items:
                self._filter.clear()
            self._list(place.name)
            self.table.scrollTo(self.table.currentIndex())
            shown_in = place.piece and self.view.show_piece(place.piece)
        self.setFocusProxy(shown_in or (self.table if self.table.items else self._first_step))

    def find_text(self) -> None:
        self._filter.setFocus()
        self._filter.selectAll()
