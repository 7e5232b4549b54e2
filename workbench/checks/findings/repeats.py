"""What is written twice: entries, rows and paradigms."""

from collections.abc import Hashable, Iterator, Mapping, Sequence

from workbench.checks.findings.finding import REMOVE, Finding
from workbench.checks.findings.summary import Summary, content, selectors_of
from workbench.checks.findings.survey import Survey, in_section
from workbench.dix.catalogue import described
from workbench.dix.pieces import Piece
from workbench.errors import Fix
from workbench.messages import tr

_REPEATED = {
    ("repeated-entry", True): tr("The same entry is there already"),
    ("repeated-entry", False): tr("The same entry is there already, for both directions"),
    ("repeated-row", True): tr("The same row is there already"),
    ("repeated-row", False): tr("The same row is there already, for both directions"),
}
"""By code, and by whether the two have the same direction."""


def among_twins(twins: Sequence[Piece]) -> list[Finding]:
    """`twins` have the same content, and are in the order of the text."""
    firsts: dict[Hashable, Piece] = {}
    for piece in twins:
        firsts.setdefault((piece.entry.attributes.get("r", ""), selectors_of(piece.entry)), piece)
    findings = []
    for piece in twins:
        entry = piece.entry
        selectors = selectors_of(entry)
        first = firsts.get(("", selectors)) or firsts[entry.attributes["r"], selectors]
        if first is not piece:
            code = "repeated-entry" if in_section(piece.container) else "repeated-row"
            same = first.entry.attributes.get("r", "") == entry.attributes.get("r", "")
            about = " ".join(part.text if part.kind == "par" else described(part) for part in entry.parts)
            findings.append(Finding(piece, code, _REPEATED[code, same], (REMOVE,), about, first))
    return findings


def defined_twice(survey: Survey) -> Iterator[Finding]:
    document = survey.document
    for name, (first, *later) in document.outline.paradigms.items():
        for tag in later:
            rows = document.entries_of(tag)
            fixes: tuple[Fix, ...] = ()
            if content(rows) <= content(document.entries_of(first)):
                message = tr("Paradigm {name} is defined twice, and this one adds nothing", name=name)
                fixes = (REMOVE,)
            else:
                message = tr(
                    "Paradigm {name} is defined twice; the rows add up, "
                    "and lt-comp can mix them into false forms",
                    name=name,
                )
                needed = {used for row in rows for used in row.entry.paradigms}
                if all(document.outline.definition(used, first) for used in needed):
                    fixes = (Fix(tr("Join the two"), "join-definitions"),)
            yield Finding(tag, "paradigm-twice", message, fixes, other=first)


def identical_paradigms(survey: Survey, summaries: Mapping[str, Summary]) -> Iterator[Finding]:
    definitions = survey.document.outline.paradigms
    firsts: dict[Hashable, str] = {}
    for name, summary in summaries.items():
        tag, *again = definitions[name]
        if summary.rows and not again:
            first = firsts.setdefault((summary.content, tag.markup.cyclic), name)
            if first != name:
                message = tr("Paradigm {name} has the same rows as {other}", name=name, other=first)
                fix = Fix(tr("Merge into {name}", name=first), "merge-paradigm", (first,))
                yield Finding(tag, "identical-paradigms", message, (fix,), other=definitions[first][0])
