"""Offer to declare the tags that were just typed."""

from collections.abc import Iterable

from PySide6.QtWidgets import QFrame

from workbench.dix import symbol_edits
from workbench.dix.catalogue import own_tags
from workbench.dix.entry import Entry
from workbench.dix.tag_descriptions import describe_tag
from workbench.gui.session import Session
from workbench.gui.widgets.basics import button, label, row, tell
from workbench.messages import tr


class UndefinedTags(QFrame):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._names: list[str] = []
        self._text = label(wrap=True)
        self.setObjectName("notice")
        layout = row(self._text, button(tr("Define"), "define-tags", self._define), margin=6)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self.hide()

    def check(self, entries: Iterable[Entry]) -> None:
        declared = self._session.document.outline.symbols
        self._names = list(
            {name: None for entry in entries for name in own_tags(entry) if name not in declared}
        )
        self._text.setText(tr("Not yet defined as tags: {tags}", tags=", ".join(self._names[:20])))
        self.setVisible(bool(self._names))

    def _define(self) -> None:
        document = self._session.document
        described = {name: describe_tag(document, name) for name in self._names}
        tell(self, self._session.edit(lambda: [symbol_edits.added(document, described)]))
