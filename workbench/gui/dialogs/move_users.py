"""Give a paradigm's users to another paradigm, and delete it if that is wanted."""

from collections.abc import Iterator

from PySide6.QtWidgets import QWidget

from workbench.dix import bulk_edits, paradigm_edits
from workbench.dix.document import Splice
from workbench.dix.entry import Entry
from workbench.dix.pieces import Piece
from workbench.errors import DixError
from workbench.gui.dialogs.dialog import EditDialog, form
from workbench.gui.session import Session
from workbench.gui.styled_text import Run
from workbench.gui.widgets.basics import label
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.fields import ParadigmField
from workbench.gui.widgets.table import Table
from workbench.gui.widgets.users_table import user_runs
from workbench.messages import plural, tr


class MoveUsersDialog(EditDialog):
    manual = "paradigms#renaming-and-deleting"

    def __init__(self, parent: QWidget, session: Session, name: str, delete: bool) -> None:
        users = list(session.catalogue.paradigm_users[name])
        title, verb = (
            (tr("Delete paradigm"), tr("Move and delete")) if delete else (tr("Move users"), tr("Move"))
        )
        super().__init__(parent, session, title, verb, len(users))
        self._name, self._users, self._delete = name, users, delete
        first = users[0].entry
        self._target = ParadigmField(
            session, lambda: first.lemma, lambda other: session.forms.with_paradigm(first, other, old=name)
        )
        self._target.setObjectName("move-to")
        table = Table[Piece](
            "move-preview",
            tr("Users"),
            [
                Column(tr("Used by"), lambda piece: user_runs(session, piece), 10),
                Column(tr("Now"), lambda piece: session.forms.sample(piece.entry), 12),
                Column(tr("Becomes"), self._outcome, 12),
            ],
        )
        table.fill(users)
        self._target.textChanged.connect(lambda: table.viewport().update())
        about = plural(
            len(users),
            "{name} is used by {n} entry or row.",
            "{name} is used by {n} entries and rows.",
            name=name,
        )
        if delete:
            about += " " + tr("They need another paradigm first.")
        self.resize(self.fontMetrics().height() * 46, self.fontMetrics().height() * 28)
        self.present(
            label(about, wrap=True),
            form({tr("Move them to"): self._target}),
            table,
        )

    def _moved(self, entry: Entry) -> Entry:
        return self.session.forms.with_paradigm(entry, self._target.text(), old=self._name)

    def _outcome(self, piece: Piece) -> list[Run]:
        if self._target.text() not in self.session.document.outline.paradigms:
            return []
        entry, forms = self._moved(piece.entry), self.session.forms
        misfit = [] if forms.makes_its_lemma(entry) else [Run(tr("▲ lemma does not fit") + "   ", "warning")]
        return [*misfit, Run(forms.sample(entry))]

    def splices(self) -> Iterator[Splice]:
        document, catalogue, target = self.session.document, self.session.catalogue, self._target.text()
        if target not in document.outline.paradigms or target == self._name:
            raise DixError(tr("Choose another paradigm"))
        if target in catalogue.paradigms_above(self._users):
            raise DixError(
                tr("{target} itself continues with {name}; choose another", target=target, name=self._name)
            )
        users = [user for user in self._users if user.container not in document.outline.paradigms[self._name]]
        if holders := {user.container for user in users if user.container}:
            yield from paradigm_edits.hoisted(
                document, [target], min(holders, key=document.outline.rank.__getitem__)
            )
        yield from bulk_edits.changed(document, users, self._moved)
        if self._delete:
            yield from paradigm_edits.removed(document, self._name)
