"""A paradigm's inflection table on a word of the user's choice, and beside another paradigm."""

from workbench.dix.catalogue import folded
from workbench.dix.entry import Entry, Part
from workbench.gui.session import Session
from workbench.gui.widgets.basics import boxed, label, row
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
        super().__init__(session, "paradigm-table", boxed(row(label(tr("Shown with")), self._lemma, None)))
        self._name = ""
        self._lemma.textChanged.connect(lambda: self.show_paradigm(self._name))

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
        self.show_forms(
            name,
            [(forms.example_on(name, self._lemma.text().strip()) if self._lemma.text() else example, None)],
        )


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
            self._other.setText(self._session.forms.nearest(name, self._session.cells.like(name)))
        self._name, other = name, self._other.text()
        self._own.setText(f"A: {name}    B:")  # untranslated
        references = map(self._session.forms.example_reference, (name, other))
        one, two = (Entry("", (Part("i", "-"), reference)) for reference in references)
        self.show_forms(tr("{one} and {other}", one=name, other=other), [(one, None)], [(two, None)])
