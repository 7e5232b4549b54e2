"""Make the common rule, of a verb, a gap and fixed words, with no syntax to learn."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QSpinBox, QWidget

from workbench.gui.dialogs.dialog import Dialog, form
from workbench.gui.session import Session
from workbench.gui.widgets.basics import field, label
from workbench.sentences.rule_writer import common_rule

_LONGEST_GAP = 20


class IdiomDialog(Dialog):
    phrase_changed = Signal(str)
    """The fixed words, which the dictionary must split before a rule can be written: see `take_forms`."""

    def __init__(self, parent: QWidget, session: Session, add: Callable[[str], None]) -> None:
        super().__init__(parent, "New idiom", "Add rule", self._store)
        self._session, self._add = session, add
        self._forms: list[str] = []
        self._confirmed_early = False
        self._verb = field("idiom-verb", "Verb", "As in the dictionary: dar")
        self._words = field("idiom-words", "Fixed words", "As they are written: por sentado")
        self._gap = QSpinBox(minimum=0, maximum=_LONGEST_GAP, value=3)
        self._gap.setObjectName("idiom-gap")
        self._gap.setAccessibleName("Most words between")
        self._gap.setSpecialValueText("None")
        for line in (self._verb, self._words):
            line.setMaxLength(200)
        self._words.textChanged.connect(self._ask)
        self.present(
            label(
                "Finds a verb in any of its forms, then fixed words, even with other words between.",
                wrap=True,
            ),
            form({"Verb": self._verb, "Most words between": self._gap, "Fixed words": self._words}),
        )
        self._verb.setFocus()

    def _ask(self) -> None:
        self._forms, self._confirmed_early = [], False
        self.phrase_changed.emit(self._words.text().strip())

    def take_forms(self, forms: list[str]) -> None:
        self._forms = forms
        if self._confirmed_early and forms:
            self._confirmed_early = False
            self.confirm.click()

    def _rule(self) -> str:
        tags = self._session.document.outline.symbols
        return common_rule(self._verb.text(), self._gap.value(), self._words.text(), self._forms, tags)

    def _store(self) -> str | None:
        if not self._verb.text().strip():
            return "Type the verb, as the dictionary lists it."
        if not self._words.text().strip():
            return "Type the words that follow the verb."
        if not self._forms:
            self._confirmed_early = True
            return None
        self._add(self._rule())
        return ""
