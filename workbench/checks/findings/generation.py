"""Analyses that generate two forms, or none.

A clash is reported where the two forms first meet: in a paradigm, or between entries of one lemma.
Only the first form is passed on to a paradigm's users, so they do not report it again.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, takewhile
from typing import TYPE_CHECKING, NamedTuple

from workbench.checks.findings.finding import ANALYSE_ONLY, Finding, shown
from workbench.checks.findings.survey import in_section
from workbench.compiler.options import weight_of
from workbench.dix import attributes, notation, parameters
from workbench.dix.entry import Entry
from workbench.dix.pieces import Piece
from workbench.errors import Fix
from workbench.messages import tr

if TYPE_CHECKING:
    from workbench.checks.findings.summary import Summary

Paradigms = Mapping[str, "Summary | None"]
Conditions = tuple[tuple[str, frozenset[str]], ...]
"""The variants under which a form exists, and its weights, by attribute."""
Form = tuple[str, str, Conditions]
"""An analysis, its surface form, and the conditions."""

MAX_FORMS = 600
"""Beyond so many, a paradigm stands for its forms by its name."""

_MAX_LENGTH = 2000
_BOTH_WAYS = Fix(tr("Generate too"), "attribute", ("r", ""))
_COMPOUNDING = ("<compound-only-L>", "<compound-R>")  # lookup hides them, so nothing asks to generate them


class Generated(NamedTuple):
    every: list[Form]
    simple: list[Form]
    """Those without clitics, which are enough to compare two entries by."""


def _conditions(values: Mapping[str, str]) -> Conditions:
    variants = tuple(
        (name, frozenset(values[name].split())) for name in ("v", "alt", "vl") if values.get(name)
    )
    return (*variants, ("w", frozenset([values["w"]]))) if weight_of(values) else variants


def _compete(one: Conditions, other: Conditions) -> bool:
    """Whether one generator holds both forms, and no weight prefers either."""
    if not one and not other:
        return True
    if [each for each in one if each[0] == "w"] != [each for each in other if each[0] == "w"]:
        return False
    return all(a != b or a == "w" or x & y for (a, x), (b, y) in combinations(one + other, 2))


def _forms(entry: Entry, paradigms: Paradigms, simple: bool, arguments: str = "") -> list[Form]:
    """What an entry generates, or would if it were not for analysis only."""
    if entry.fault:
        return []
    forms: list[Form] = [("", "", _conditions(entry.attributes) if entry.attributes else ())]
    for part in parameters.filled(entry, arguments).parts:
        more: list[Form] | None = None
        if part.kind == "par":
            if paradigm := paradigms.get(part.text):
                generated = paradigm.given(part.right).forms
                more = generated.simple if simple else generated.every
        elif part.kind != "re":
            more = [(*part.sides[::-1], ())]
        if more is None or (len(more) > 1 and len(forms) * len(more) > MAX_FORMS):
            more = [(f"[{part.text}{part.right}]", f"[{part.text}{part.right}]", ())]
        forms = [(a + x, b + y, c + z) for a, b, c in forms for x, y, z in more]
    return forms


def _gather(
    pieces: Sequence[Piece], paradigms: Paradigms, simple: bool, arguments: str = ""
) -> tuple[dict[str, list[tuple[Form, Piece]]], list[Finding]]:
    """The forms of each analysis, less those that clash with an earlier one; and the clashes."""
    kept: dict[str, list[tuple[Form, Piece]]] = {}
    findings = []
    for piece in pieces:
        if attributes.use_of(piece.entry) == "LR":
            continue
        clashes, needed = [], False
        for form in _forms(piece.entry, paradigms, simple, arguments):
            analysis, surface, conditions = form
            rivals = kept.setdefault(analysis, [])
            for (_, rival, its_conditions), holder in rivals:
                if rival == surface and its_conditions == conditions:
                    break
                if rival != surface and holder is not piece and _compete(conditions, its_conditions):
                    clashes.append((analysis, rival, surface, holder))
                    needed |= not set(its_conditions) <= set(conditions)
                    break
            else:
                rivals.append((form, piece))
                needed = True
        if clashes:
            analysis, rival, surface, holder = clashes[0]
            message = tr(
                "Two forms generate {analysis}: {one} and {other}",
                analysis=_named(analysis, piece),
                one=shown(rival),
                other=shown(surface),
            )
            if more := len(clashes) - 1:
                message = tr("{finding}, as for {more:,} more", finding=message, more=more)
            fixes = () if needed or attributes.use_of(piece.entry) else (ANALYSE_ONLY,)
            findings.append(Finding(piece, "two-forms", message, fixes, analysis, holder))
    return kept, findings


def _named(analysis: str, piece: Piece) -> str:
    """A row has only the end of a lemma, which would puzzle more than it tells."""
    if "<" not in analysis:
        return shown(analysis)
    return notation.unescaped(analysis if in_section(piece.container) else analysis[analysis.index("<") :])


def of_rows(
    rows: Sequence[Piece], paradigms: Paradigms, arguments: str = ""
) -> tuple[Generated, list[Finding]]:
    kept, findings = _gather(rows, paradigms, simple=False, arguments=arguments)
    if kept:  # a paradigm that only analyses is meant to
        findings += _never_generated(rows, kept)
    every = [form for forms in kept.values() for form, _ in forms]
    if any(len(a) + len(b) + len(c) > _MAX_LENGTH for a, b, c in every):
        every = []  # nested paradigms can double a word at each level
    return Generated(every, [form for form in every if "+" not in form[0]] or every), findings


def _never_generated(rows: Sequence[Piece], generated: Mapping[str, object]) -> Iterator[Finding]:
    lost: dict[str, Piece] = {}
    for row in rows:
        if attributes.use_of(row.entry) == "LR":
            own = takewhile(
                lambda part: part.kind not in ("par", "re"), parameters.filled(row.entry, "").parts
            )
            start = "".join(part.sides[1] for part in own).partition("+")[0]
            if "<" in start and start not in generated and not any(tag in start for tag in _COMPOUNDING):
                lost.setdefault(start, row)
    lost = {start: row for start, row in lost.items() if not any(a.startswith(start) for a in generated)}
    for start, row in list(lost.items())[:1]:
        message = tr("{analysis} is analysed but never generated", analysis=_named(start, row))
        if more := len(lost) - 1:
            message = tr("{finding}, like {more:,} more", finding=message, more=more)
        yield Finding(row, "never-generated", message, (_BOTH_WAYS,), start)


def among_entries(entries: Sequence[Piece], paradigms: Paradigms) -> list[Finding]:
    """`entries` are those of one lemma, in the order of the text."""
    kept, findings = _gather(entries, paradigms, simple=True)
    for piece in entries:
        if attributes.use_of(piece.entry) == "LR":
            analyses = [form[0] for form in _forms(piece.entry, paradigms, simple=True)]
            hidden = all(any(tag in analysis for tag in _COMPOUNDING) for analysis in analyses)
            if (
                not hidden
                and "<" in analyses[0]
                and "+" not in analyses[0]
                and kept.keys().isdisjoint(analyses)
            ):
                message = tr(
                    "{analysis} is analysed, but no entry generates it", analysis=_named(analyses[0], piece)
                )
                findings.append(Finding(piece, "never-generated", message, (_BOTH_WAYS,), analyses[0]))
    return findings
