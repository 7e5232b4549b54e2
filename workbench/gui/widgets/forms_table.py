"""The forms of an entry, each with its analysis."""

from workbench.dix import notation
from workbench.dix.entry import Entry
from workbench.dix.tag_descriptions import describe_tags
from workbench.gui.session import Session
from workbench.gui.styled_text import Run, form_runs, side_runs
from workbench.gui.widgets.table import Column, Table
from workbench.live.forms import Form
from workbench.live.preview import counted

_ONE_WAY = {"LR": "  analysed only", "RL": "  generated only"}


class FormsTable(Table[Form]):
    def __init__(self, session: Session, name: str) -> None:
        super().__init__(
            name,
            "Forms",
            [
                Column[Form]("Forms", lambda form: form_runs(form.surface, self._stem), 10),
                Column[Form]("", self._analysis, 14, lambda form: self._explained(form)),
            ],
            several=True,
        )
        self._session = session
        self._stem = self._lemma = ""
        self.summary = ""
        self.horizontalHeader().hide()
        self.empty_text = "No forms"

    def show_entry(self, entry: Entry) -> None:
        forms, count = self._session.forms.listed(entry)
        stems = [part.text for part in entry.parts if part.kind in ("i", "p") and part.text.strip()]
        self._stem, self._lemma = "".join(stems[:1]), notation.literal(entry.lemma)
        self.summary = counted(count, "form") + (
            f", the first {len(forms):,} listed" if count > len(forms) else ""
        )
        self.fill(forms)

    def _analysis(self, form: Form) -> list[Run]:
        # The lemma is left out where it is the entry's own, so that a wrong one stands out.
        own = self._lemma and form.analysis.startswith(self._lemma + "<")
        runs = side_runs(form.analysis[len(self._lemma) if own else 0 :], bold=True)
        return [*runs, Run(_ONE_WAY.get(form.restriction, ""), "muted")]

    def _explained(self, form: Form) -> str:
        return f"{form.analysis}\n{describe_tags(self._session.document, form.analysis)}"

    def copied(self, item: Form) -> str:
        return f"{item.surface}\t{item.analysis}"
