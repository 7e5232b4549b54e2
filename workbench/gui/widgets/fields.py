"""Fields that know the dictionary's tags and paradigms."""

import re
from collections.abc import Callable

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QAction, QIcon, QKeyEvent
from PySide6.QtWidgets import QComboBox, QLineEdit

from workbench.dix import attributes
from workbench.dix.entry import Entry
from workbench.dix.tag_descriptions import describe_tag, tags_starting
from workbench.gui.session import Session
from workbench.gui.theme import ARROW
from workbench.gui.widgets.basics import drop_down
from workbench.gui.widgets.suggestions import CompletingField, Offer
from workbench.messages import tr


def run_left_to_right(field: QLineEdit) -> None:
    """Keeps an Arabic word ahead of its tags or `__n`, as in lists. Qt offers only this key for it."""
    field.keyPressEvent(
        QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_Direction_L, Qt.KeyboardModifier.NoModifier)
    )


def side_field(session: Session, bare_tags: bool = False) -> CompletingField:
    """Completes `<n>`; with `bare_tags`, also a plain `n` in a list of tags."""

    def offer(before: str) -> Offer:
        if opened := re.search(r"(?<!\\)<([^<>]*)$", before):
            return Offer(opened.start(), [f"<{name}>" for name in tags_starting(session.document, opened[1])])
        if bare_tags and "<" not in before:
            word = re.split(r"[\s.,;]", before)[-1]
            return Offer(len(before) - len(word), tags_starting(session.document, word))
        return Offer(0, [])

    return CompletingField(offer, lambda choice: describe_tag(session.document, choice.strip("<>")))


class ParadigmField(CompletingField):
    """Chooses a paradigm by what it makes of the word."""

    picked = Signal(str)
    """The text is now the name of a paradigm."""

    def __init__(self, session: Session, lemma: Callable[[], str], candidate: Callable[[str], Entry]) -> None:
        """`candidate` gives the entry that choosing a paradigm would make."""
        super().__init__(
            lambda typed: Offer(0, session.forms.choices(lemma(), typed)),
            lambda name: session.forms.sample(candidate(name)),
        )
        self._session = session
        self.setAccessibleName(tr("Paradigm"))
        self.setPlaceholderText(tr("Type a name, or press ↓"))
        action = QAction(QIcon(ARROW), tr("Show paradigms"), self)
        action.triggered.connect(lambda: self.suggest())
        self.addAction(action, QLineEdit.ActionPosition.TrailingPosition)
        self.textEdited.connect(self._edited)
        run_left_to_right(self)

    def suggest(self, before: str | None = None) -> None:
        super().suggest("" if self.text() in self._session.document.outline.paradigms else self.text())

    def _take(self, choice: str) -> None:
        self.clear()
        super()._take(choice)

    def _edited(self, text: str) -> None:
        if text in self._session.document.outline.paradigms:
            self.picked.emit(text)


def continuations_field(session: Session) -> CompletingField:
    """Paradigm names, with commas between them."""

    def offer(before: str) -> Offer:
        name = before.rpartition(",")[2].lstrip()
        return Offer(len(before) - len(name), session.forms.choices("", name))

    return CompletingField(offer, lambda name: session.forms.sample(session.forms.example(name)))


def use_box(use: str = "") -> QComboBox:
    box = drop_down("", tr("Used for"), attributes.USES)
    box.setCurrentIndex(box.findData(use))
    return box
