"""The fields of a bilingual entry: a lemma and tags on each side, and a paradigm if it has one."""

import re
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFormLayout

from workbench.dix.entry import Entry, Part
from workbench.errors import DixError
from workbench.gui.session import Session
from workbench.gui.widgets.basics import field, row, show_text, undo_in_document
from workbench.gui.widgets.fields import side_field
from workbench.gui.widgets.suggestions import CompletingField, Offer
from workbench.messages import tr
from workbench.translation.bilingual_entries import Word

_SIDES = ("left", "right")
_TITLES = (tr("Left", "side of a pair"), tr("Right", "side of a pair"))
_LEMMA_TITLES = (tr("Left lemma"), tr("Right lemma"))
_TAGS_TITLES = (tr("Left tags"), tr("Right tags"))


def is_word_pair(entry: Entry) -> bool:
    """Whether the fields can hold all of an entry."""
    kinds = [part.kind for part in entry.parts]
    if kinds[:1] not in (["p"], ["i"]) or kinds[1:] not in ([], ["par"]):
        return False
    return all(Word.of(side).side == side for side in entry.parts[0].sides) and not any(
        part.right for part in entry.parts[1:]
    )


class SideFields(QObject):
    edited = Signal(object, str)
    """The entry's parts, and the name of the field that was typed in."""
    entered = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._parts: tuple[Part, ...] = ()
        self.lemmas = [
            field(f"{side}-lemma", title, tr("Lemma")) for side, title in zip(_SIDES, _LEMMA_TITLES)
        ]
        self._tags = [side_field(session, bare_tags=True) for _ in _SIDES]
        self._paradigm = CompletingField(lambda typed: Offer(0, session.forms.choices("", typed)))
        self._paradigm.setObjectName("tag-paradigm")
        self._paradigm.setAccessibleName(tr("Paradigm"))
        self._paradigm.setPlaceholderText(tr("None: other tags are carried over"))
        self._paradigm.textEdited.connect(self._paradigm_typed)
        self._rows = [row(lemma, tags) for lemma, tags in zip(self.lemmas, self._tags)]
        for side, title, line, lemma, tags in zip(_SIDES, _TAGS_TITLES, self._rows, self.lemmas, self._tags):
            line.setStretch(0, 3)
            line.setStretch(1, 2)
            tags.setObjectName(f"{side}-tags")
            tags.setAccessibleName(title)
            tags.setPlaceholderText(tr("Tags: n f"))
            tags.takes_new_names = True
            for each in (lemma, tags):
                each.textEdited.connect(partial(self._word_typed, each.objectName()))
        for each in (*self.lemmas, *self._tags, self._paradigm):
            undo_in_document(each)
            each.returnPressed.connect(self.entered)

    def add_rows(self, form: QFormLayout) -> None:
        for title, line in zip(_TITLES, self._rows):
            form.addRow(title, line)
        form.addRow(tr("Paradigm"), self._paradigm)
        self.show_rows(form, False)

    def show_rows(self, form: QFormLayout, visible: bool) -> None:
        for line in self._rows:
            form.setRowVisible(line, visible)
        form.setRowVisible(self._paradigm, visible)

    def show_parts(self, parts: tuple[Part, ...], another: bool) -> None:
        """What is being typed stays as it is typed, unless it is `another` entry."""
        for number, word in enumerate(map(Word.of, parts[0].sides)):
            if another or self._word(number) != word:
                show_text(self.lemmas[number], word.lemma)
                show_text(self._tags[number], " ".join(word.tags))
        if another or parts[1:] != self._parts[1:]:
            show_text(self._paradigm, parts[1].text if parts[1:] else "")
        self._parts = parts

    def check_filled(self) -> None:
        if self._paradigm.isVisible():
            if not all(self._word(number).lemma.strip() for number in range(2)):
                raise DixError(tr("Type a lemma on each side"))
            if (name := self._paradigm.text()) and name not in self._session.document.outline.paradigms:
                raise DixError(tr("There is no paradigm {name}", name=name))

    def _word(self, number: int) -> Word:
        """Tags may be typed after the lemma too, in their brackets."""
        lemma, tags = Word.of(self.lemmas[number].text())
        return Word(lemma, (*tags, *re.findall(r"[^\s<>.,;]+", self._tags[number].text())))

    def _word_typed(self, name: str, _: str) -> None:
        left, right = (self._word(number).side for number in range(2))
        same = left == right and self._parts[0].kind == "i"
        self.edited.emit((Part("i", left) if same else Part("p", left, right), *self._parts[1:]), name)

    def _paradigm_typed(self, name: str) -> None:
        if not name or name in self._session.document.outline.paradigms:
            self.edited.emit((self._parts[0], Part("par", name)) if name else self._parts[:1], "paradigm")
