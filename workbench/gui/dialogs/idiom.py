"""Make the common rule, of a verb, a gap and fixed words, with no syntax to learn."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QSpinBox, QWidget

from workbench.gui.dialogs.dialog import Dialog, form
from workbench.gui.session import Session
from workbench.gui.widgets.basics import field, label
from workbench.messages import tr
from workbench.sentences.rule_writer import common_rule

_LONGEST_GAP = 20


class IdiomDialog(Dialog):
    manual = "grammar-editor#an-idiom-without-syntax"
    typed = Signal(str, str)
    """The verb and the fixed words. The dictionary must read them before a rule is written: see `take`."""

    def __init__(self, parent: QWidget, session: Session, add: Callable[[str, str], None]) -> None:
        """`add` gets the rule, and a phrase that it matches."""
        super().__init__(parent, tr("New idiom"), tr("Add rule"), self._store)
        self._session, self._add = session, add
        self._lemma = ""
        self._forms: list[str] = []
        self._confirmed_early = False
        self._verb = field("idiom-verb", tr("Verb"), tr("In any form: take"))
        self._words = field("idiom-words", tr("Fixed words"), tr("As they are written: for granted"))
        self._gap = QSpinBox(minimum=0, maximum=_LONGEST_GAP, value=3)
        self._gap.setObjectName("idiom-gap")
        self._gap.setAccessibleName(tr("Most words between"))
        self._gap.setSpecialValueText(tr("None", "no words"))
        for line in (self._verb, self._words):
            line.setMaxLength(200)
            line.textChanged.connect(self._ask)
        about = tr("Finds a verb in any of its forms, then fixed words, even with other words between.")
        rows: dict[str, QWidget] = {
            each.accessibleName(): each for each in (self._verb, self._words, self._gap)
        }
        self.present(label(about, wrap=True), form(rows))

    @property
    def _idiom(self) -> tuple[str, str]:
        """All of it may have been typed in the first field."""
        verb, words = self._verb.text().strip(), self._words.text().strip()
        if not words:
            verb, _, words = verb.partition(" ")
        return verb, words.strip()

    def _ask(self) -> None:
        self._forms, self._confirmed_early = [], False
        self.typed.emit(*self._idiom)

    def take(self, lemma: str, forms: list[str]) -> None:
        self._lemma, self._forms = lemma, forms
        if self._confirmed_early and forms:
            self._confirmed_early = False
            self.confirm.click()

    def _store(self) -> str | None:
        verb, words = self._idiom
        if not verb:
            self._verb.setFocus()
            return tr("Type the verb.")
        if not words:
            self._words.setFocus()
            return tr("Type the words that follow the verb.")
        if not self._forms:
            self._confirmed_early = True
            return None
        tags = self._session.document.outline.symbols
        self._add(common_rule(self._lemma, self._gap.value(), words, self._forms, tags), f"{verb} {words}")
        return ""
