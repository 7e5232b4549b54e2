"""Attribute values and empty paradigms that drop an entry, or do nothing, without a word of complaint."""

import re
from collections.abc import Iterator, Mapping

from workbench.checks.findings.finding import Finding
from workbench.checks.findings.summary import Summary
from workbench.checks.findings.survey import Survey
from workbench.compiler.options import weight_of
from workbench.dix import parameters, slots
from workbench.dix.outline import SECTION_TYPES
from workbench.dix.pieces import Piece
from workbench.errors import Fix
from workbench.live.preview import counted
from workbench.live.remedies import nearest, slips

_NUMBER = re.compile(r"\s*[-+]?(?:inf|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)\s*").fullmatch
_RARE, _COMMON = 2, 5


def _doubt(piece: Piece, name: str, message: str, better: str) -> Finding:
    fixes = (Fix(f'Use {name}="{better}"', "attribute", (name, better)),) if better else ()
    written = f'{name}="{(piece.entry if piece.is_entry else piece.markup).attributes[name]}"'
    return Finding(piece, "attribute-value", f"{written} {message}", fixes, written)


def in_entry(piece: Piece) -> Iterator[Finding]:
    values = piece.entry.attributes
    direction, ignore, weight = values.get("r", ""), values.get("i", ""), values.get("w", "")
    if ignore == "yes":
        return
    if direction not in ("", "LR", "RL"):
        meant = re.sub("[^LR]", "", direction.upper())
        message = "is neither LR nor RL, so the entry is dropped"
        yield _doubt(piece, "r", message, meant if meant in ("LR", "RL") else "")
    if ignore not in ("", "no"):
        yield _doubt(piece, "i", 'does nothing; only i="yes" disables an entry', "yes")
    if weight and not _NUMBER(weight):
        meant = weight.replace(",", ".")
        yield _doubt(piece, "w", f"is read as {weight_of(values):g}", meant if _NUMBER(meant) else "")


def in_dictionary(survey: Survey, summaries: Mapping[str, Summary]) -> Iterator[Finding]:
    yield from _stray_variants(survey)
    yield from _unused_arguments(survey, summaries)
    outline = survey.document.outline
    for tag in outline.sections:
        if (kind := tag.markup.attributes.get("type")) and kind not in SECTION_TYPES:
            message = "is no section type, so lt-proc refuses the analyser"
            yield _doubt(tag, "type", message, nearest(kind, SECTION_TYPES))
    for name, summary in summaries.items():
        users = survey.paradigm_users.members.get(name, {})
        if users and not summary.rows:
            dropped = counted(len(users), "entry that uses it is", "entries that use it are")
            message = f"Paradigm {name} has no row in use, so {dropped} dropped"
            yield Finding(outline.paradigms[name][0], "no-forms", message)
        elif users and (only := summary.direction):
            for user in users:
                if user.entry.attributes.get("r") == only[::-1]:
                    message = f"The entry is {only[::-1]} and all of {name} is {only}, so it gives no form"
                    yield Finding(user, "no-forms", message, about=name)


def _unused_arguments(survey: Survey, summaries: Mapping[str, Summary]) -> Iterator[Finding]:
    for piece in survey.passing:
        for at, (kind, name, given) in enumerate(piece.entry.parts):
            if kind != "par" or name not in summaries:
                continue
            taken = slots.taken(given, summaries[name].slots)
            for slot, value, used in zip(("prm", "sa"), parameters.values(given), parameters.values(taken)):
                if value != used:
                    message = f'{slot}="{value}" does nothing, as no row of {name} has <{slot}/>'
                    fix = Fix("Remove it", "arguments", (str(at), taken))
                    yield Finding(piece, "attribute-value", message, (fix,), f"{name} {slot}")


def _stray_variants(survey: Survey) -> Iterator[Finding]:
    """A rare variant that is a letter away from a common one: compiling for that one drops the entry."""
    groups = survey.variants.members
    common = [key for key, users in groups.items() if len(users) >= _COMMON]
    for (name, value), users in groups.items():
        if len(users) > _RARE:
            continue
        near = (v for n, v in common if n == name and len(v) > 2 and slips(value.lower(), v.lower()) <= 1)
        if meant := min(near, default=""):
            for piece in users:
                better = " ".join(meant if v == value else v for v in piece.entry.attributes[name].split())
                yield _doubt(piece, name, f"leaves the entry out of the variant {meant}", better)
