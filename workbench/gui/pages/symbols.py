"""The Symbols page: the tags, what they mean and where they are used."""

from PySide6.QtWidgets import QLineEdit

from workbench.dix import symbol_edits
from workbench.dix.catalogue import folded
from workbench.dix.tag_descriptions import describe_tag, own_description
from workbench.dix.usual_tags import USUAL_TAGS
from workbench.gui.dialogs.dialog import Dialog, ask_name, form
from workbench.gui.pages.page import Page
from workbench.gui.session import Place, Session
from workbench.gui.styled_text import Run, chip
from workbench.gui.widgets.basics import (
    Refusal,
    ask,
    boxed,
    button,
    column,
    drop_down,
    field,
    hint,
    label,
    row,
    split,
)
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.suggestions import CompletingField, Offer
from workbench.gui.widgets.table import Table
from workbench.gui.widgets.users_table import UsersTable
from workbench.messages import number, plural, tr


class SymbolsPage(Page):
    name, title, manual = "symbols", tr("Symbols"), "entries#symbols"

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._filter = field(
            "symbol-filter", tr("Filter tags"), tr("Filter by name or description"), clearable=True
        )
        self._refusal = Refusal()
        self.table = Table[str](
            "symbols",
            tr("Tags"),
            [
                Column(tr("Tag"), lambda name: chip(name)[1:], 8),
                Column(tr("Description"), self._description, 20, editor=self._editor, store=self._describe),
                Column(
                    tr("Uses"),
                    lambda name: (
                        number(self._uses(name)) if self._uses(name) else [Run(tr("unused", "tag"), "muted")]
                    ),
                    5,
                    numeric=True,
                ),
            ],
        )
        self._for_tag = [
            button(tr("Rename…"), "rename-symbol", self._rename),
            button(tr("Merge into…"), "merge-symbol", self._merge),
            button(tr("Delete"), "delete-symbol", self._delete),
        ]
        self._heading = label(scale=1.15)
        self._reach = button("", "show-tag-entries", self._show_entries, flat=True)
        self._users = UsersTable(session, "symbol-users")
        self._users.empty_text = tr("Type it in a paradigm's row, under Tags.")
        self._hint = hint(tr("Choose a tag to see where it is used."))
        top = row(self._filter, button(tr("New tag…"), "new-symbol", self.new))
        listing = boxed(column(top, self.table, self._refusal, row(*self._for_tag, None), margin=10))
        uses = boxed(column(row(self._heading, None, self._reach), self._users, self._hint, margin=10))
        self.setLayout(column(split("symbols-split", listing, uses, (600, 600))))
        self.setFocusProxy(self.table)

        self._filter.textChanged.connect(lambda: self._list(None, 0))
        self.table.sortable(self.refresh)
        self.table.current_changed.connect(self._show_current)
        self.table.delete_pressed.connect(self._delete)

    def _uses(self, name: str) -> int:
        return len(self.session.catalogue.tag_users.get(name, ()))

    def _description(self, name: str) -> list[Run]:
        document = self.session.document
        return [Run(describe_tag(document, name), "" if own_description(document, name) else "muted")]

    def _editor(self, name: str) -> QLineEdit:
        line = QLineEdit(own_description(self.session.document, name))
        line.setPlaceholderText(USUAL_TAGS.get(name, ""))
        return line

    def _describe(self, name: str, line: QLineEdit) -> None:
        if line.text() != own_description(self.session.document, name):
            self._refusal.say(
                self.session.edit(lambda: [symbol_edits.described(self.session.document, name, line.text())])
            )

    def _list(self, current: str | None, or_row: int) -> None:
        document, typed = self.session.document, folded(self._filter.text().strip(" <>"))
        symbols = document.outline.symbols
        names = [
            name
            for name in symbols
            if name == current or typed in folded(f"{name} {describe_tag(document, name)}")
        ]
        self.table.empty_text = (
            tr("No tag matches the filter.")
            if symbols
            else tr("Tags such as n, f and pl say what a form is.\nChoose New tag to define one.")
        )
        keys = [folded, lambda name: folded(describe_tag(document, name)), self._uses]
        self.table.fill(self.table.in_order(names, keys), current, or_row)
        self._show_current()

    def _show_current(self) -> None:
        name, catalogue = self.table.current, self.session.catalogue
        users = catalogue.tag_users.get(name or "", {})
        for each in self._for_tag:
            each.setEnabled(name is not None)
        self._hint.setVisible(name is None)
        self._heading.setVisible(name is not None)
        self._users.setVisible(name is not None)
        self._users.show_users(users)
        used = plural(
            len(users), "<{tag}> is in {n} row or entry", "<{tag}> is in {n} rows and entries", tag=name
        )
        self._heading.setText(used if users else tr("Nothing uses <{tag}>", tag=name))
        reach = catalogue.tag_reach(name or "")
        self._reach.setText(plural(reach, "Show the {n} entry with it", "Show the {n} entries with it"))
        self._reach.setVisible(reach > 0)

    def _show_entries(self) -> None:
        self.session.go(Place("entries", filter=("tag", self.table.current or "")))

    def refresh(self) -> None:
        self._list(self.table.current, max(0, self.table.currentIndex().row()))

    def new(self) -> None:
        document = self.session.document
        unused = [name for name in USUAL_TAGS if name not in document.outline.symbols]
        name = CompletingField(
            lambda typed: Offer(0, [tag for tag in unused if tag.startswith(typed)]), USUAL_TAGS.__getitem__
        )
        name.setObjectName("name")
        name.setAccessibleName(tr("Name"))
        name.takes_new_names = True
        description = field("description", tr("Description"))
        name.textChanged.connect(lambda typed: description.setPlaceholderText(USUAL_TAGS.get(typed, "")))

        def add() -> str:
            tag, words = name.text().strip(" <>"), description.text() or description.placeholderText()
            return self._then_show(
                self.session.edit(lambda: [symbol_edits.added(document, {tag: words})]), tag
            )

        dialog = Dialog(self, tr("New tag"), tr("Add"), add)
        dialog.setMinimumHeight(
            self.fontMetrics().height() * 22
        )  # the list of usual tags must leave the buttons free
        dialog.present(form({tr("Name"): name, tr("Description"): description}), None)

    def _then_show(self, refusal: str, name: str) -> str:
        if not refusal:
            self._list(name, 0)
        return refusal

    def _rename(self) -> None:
        old, document = self.table.current or "", self.session.document

        def rename(new: str) -> str:
            return self._then_show(self.session.edit(lambda: symbol_edits.renamed(document, old, new)), new)

        ask_name(
            self,
            tr("Rename tag"),
            tr("Rename"),
            tr("Renames <{tag}> wherever it is used.", tag=old),
            old,
            rename,
        )

    def _merge(self) -> None:
        old, document = self.table.current or "", self.session.document
        others = sorted(document.outline.symbols.keys() - {old}, key=folded)
        into = drop_down(
            "merge-into",
            tr("Merge into"),
            {name: f"{name}    {describe_tag(document, name)}" for name in others},
        )
        into.setPlaceholderText(tr("Choose a tag"))
        into.setCurrentIndex(-1)

        def merge() -> str:
            kept = into.currentData() or old
            return self._then_show(self.session.edit(lambda: symbol_edits.merged(document, old, kept)), kept)

        about = label(tr("Every <{tag}> becomes this tag, and <{tag}> is deleted.", tag=old), wrap=True)
        Dialog(self, tr("Merge tag"), tr("Merge"), merge).present(about, form({tr("Merge into"): into}))

    def _delete(self) -> None:
        name = self.table.current
        if name is None:
            return

        def delete() -> None:
            self._refusal.say(
                self.session.edit(lambda: symbol_edits.merged(self.session.document, name, None))
            )

        if uses := self._uses(name):
            detail = plural(
                uses,
                "It will be taken out of {n} row or entry.",
                "It will be taken out of {n} rows and entries.",
            )
            ask(
                self,
                tr("Delete <{tag}>, which is in use?", tag=name),
                detail,
                {tr("Delete"): delete, tr("Cancel"): None},
            )
        else:
            delete()

    def place(self) -> Place:
        return Place(self.name, name=self.table.current or "")

    def show_place(self, place: Place) -> None:
        if place.name:
            self._filter.clear()
            self._list(place.name, 0)

    def find_text(self) -> None:
        self._filter.setFocus()
        self._filter.selectAll()
