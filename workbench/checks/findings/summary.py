"""What the checks need to know of a paradigm, so that no entry has to be expanded."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from functools import cached_property

from workbench.checks.findings import generation, lemmas
from workbench.checks.findings.finding import Finding
from workbench.checks.findings.generation import Generated
from workbench.checks.findings.lemmas import Lemmas
from workbench.checks.findings.survey import VARIANT_ATTRIBUTES
from workbench.dix import attributes, parameters, slots
from workbench.dix.entry import Entry
from workbench.dix.pieces import Piece
from workbench.paradigms.derived import Above

_SELECTORS = frozenset([*VARIANT_ATTRIBUTES, "w", "slr", "srl"])


@dataclass(eq=False)  # never equal to the one before, so that every user of a changed paradigm is redone
class Summary:
    rows: list[Piece]
    """Those that are not disabled, of earlier definitions too."""
    uses: dict[str, "Summary | None"]
    lemmas: Lemmas | None
    """None if they cannot be listed."""
    forms: Generated
    findings: list[Finding]
    arguments: str = ""
    """What fills the slots in `lemmas` and `forms`."""
    _given: dict[str, "Summary"] = field(default_factory=dict)

    @cached_property
    def slots(self) -> frozenset[str]:
        return slots.slots_in(row.entry for row in self.rows)

    @cached_property
    def entries(self) -> list[Entry]:
        return [parameters.filled(row.entry, self.arguments) for row in self.rows]

    def given(self, arguments: str) -> "Summary":
        """The paradigm as a user with these arguments has it."""
        if not arguments or not self.slots:
            return self
        if arguments not in self._given:
            forms, _ = generation.of_rows(self.rows, self.uses, arguments)
            copy = self._given[arguments] = Summary(self.rows, self.uses, None, forms, [], arguments)
            copy.lemmas = self.lemmas and lemmas.of_rows(copy.entries, self.uses)
        return self._given[arguments]

    @cached_property
    def content(self) -> frozenset[Hashable]:
        return content(self.rows)

    @cached_property
    def direction(self) -> str:
        """LR or RL if every row is restricted so."""
        uses = {attributes.use_of(row.entry) for row in self.rows}
        return uses.pop() if len(uses) == 1 else ""


def summarise(tag: Piece, pieces: list[Piece], above: Above[Summary]) -> Summary:
    earlier = above(tag.name)
    own = [piece for piece in pieces if attributes.use_of(piece.entry) != "off"]
    rows = [*earlier.rows, *own] if earlier else own
    uses = {name: above(name) for row in rows for name in row.entry.paradigms}
    produced = None if tag.markup.cyclic else lemmas.of_rows([row.entry for row in rows], uses)
    forms, findings = generation.of_rows(rows, uses)
    return Summary(rows, uses, produced, forms, [f for f in findings if f.piece.container is tag])


def selectors_of(entry: Entry) -> tuple[tuple[str, str], ...]:
    """The attributes, but for the direction, that set an entry apart from another with its content."""
    return tuple(sorted((name, v) for name, v in entry.attributes.items() if v and name in _SELECTORS))


def content(rows: Iterable[Piece]) -> frozenset[Hashable]:
    """What rows say, whatever their order, layout and comments."""
    entries = (row.entry for row in rows)
    return frozenset((e.parts, attributes.use_of(e), selectors_of(e), e.fault) for e in entries)
