"""A paradigm's inflection table on a word of the user's choice, and beside another paradigm."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut

from workbench.dix import entry_edits
from workbench.dix.catalogue import folded
from workbench.dix.entry import Entry, Part
from workbench.gui.session import Session
from workbench.gui.widgets.basics import boxed, button, label, row
from workbench.gui.widgets.fields import ParadigmField
from workbench.gui.widgets.inflection_table import InflectionTable
from workbench.gui.widgets.suggestions import CompletingField, Offer
from workbench.messages import tr

_FIELD_LINES = 13
"""The width of a field, in heights of a line."""


class ExampleTable(InflectionTable):
    def __init__(self, session: Session) -> None:
        self._lemma = CompletingField(self._offer)
        self._lemma.setObjectName("example-lemma")
        self._lemma.setAccessibleName(tr("Example word"))
        self._lemma.setClearButtonEnabled(True)
        self._lemma.setMinimumWidth(_FIELD_LINES * self._lemma.fontMetrics().height())
        self._add = button(tr("Add as an entry"), "add-example", self._add_entry)
        keys = QKeySequence("Ctrl+Return")
        self._add.setToolTip(keys.toString(QKeySequence.SequenceFormat.NativeText))
        beside = boxed(row(label(tr("Shown with")), self._lemma, self._add, None))
        super().__init__(session, "paradigm-table", beside)
        self._name = ""
        self._new: Entry | None = None
        self._lemma.textChanged.connect(lambda: self.show_paradigm(self._name))
        QShortcut(keys, self._lemma, self._add_entry).setContext(Qt.ShortcutContext.WidgetShortcut)

    def _add_entry(self) -> None:
        """Leaves the field ready for the next word."""
        session, document, entry = self._session, self._session.document, self._new
        if entry:
            self._lemma.setFocus()
            refusal = session.edit(
                lambda: entry_edits.words_added_in_order(
                    document,
                    entry_edits.main_section(document),
                    [[entry]],
                    lambda _: session.catalogue.entries_using(self._name),
                )
            )
            self._lemma.selectAll()
            self._report(refusal, tr("Added {word}.", word=entry.lemma))

    def _offer(self, typed: str) -> Offer:
        lemmas = {user.entry.title for user in self._session.catalogue.entries_using(self._name)}
        return Offer(0, sorted(lemma for lemma in lemmas if folded(lemma).startswith(folded(typed))))

    def show_word(self, lemma: str) -> None:
        self._lemma.setText(lemma)

    def show_paradigm(self, name: str) -> None:
        forms, other = self._session.forms, name != self._name
        self._name = name
        if other and self._lemma.text():
            self._lemma.clear()  # which calls this again
            return
        example = forms.example(name)
        self._lemma.setPlaceholderText(example.title)
        self._new = None
        if lemma := self._lemma.text().strip():
            example = forms.example_on(name, lemma)
            known = any(
                name in each.entry.paradigms for each in self._session.catalogue.entries_called(lemma)
            )
            self._new = example if not known and forms.makes_its_lemma(example) else None
        self._add.setVisible(self._new is not None)
        self.show_forms(name, [(example, None)])


class ComparisonTable(InflectionTable):
    def __init__(self, session: Session) -> None:
        self._other = ParadigmField(session, str, lambda name: session.forms.example(name))
        self._other.setObjectName("compare-with")
        self._other.setAccessibleName(tr("Paradigm to compare with"))
        self._other.setMinimumWidth(_FIELD_LINES * self._other.fontMetrics().height())
        self._own = label()
        super().__init__(session, "comparison", boxed(row(self._own, self._other, None)))
        self._name = ""
        self._other.picked.connect(lambda: self.show_paradigm(self._name))

    def show_paradigm(self, name: str) -> None:
        """Until the user chooses, it is compared with a paradigm like it."""
        if name != self._name:
            cells = self._session.cells
            self._other.setText(self._session.forms.nearest(name, cells.like(name) or cells.classmates(name)))
        self._name, other = name, self._other.text()
        self._own.setText(f"A: {name}    B:")  # untranslated
        references = map(self._session.forms.example_reference, (name, other))
        one, two = (Entry("", (Part("i", "-"), reference)) for reference in references)
        self.show_forms(tr("{one} and {other}", one=name, other=other), [(one, None)], [(two, None)])
