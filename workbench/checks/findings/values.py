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
from workbench.live.remedies import nearest, slips
from workbench.messages import plural, tr

_NUMBER = re.compile(r"\s*[-+]?(?:inf|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)\s*").fullmatch
_RARE, _COMMON = 2, 5


def _written(piece: Piece, name: str) -> str:
    return f'{name}="{(piece.entry if piece.is_entry else piece.markup).attributes[name]}"'


def _doubt(piece: Piece, name: str, message: str, better: str) -> Finding:
    fix = Fix(tr("Use {name}", name=f'{name}="{better}"'), "attribute", (name, better))
    return Finding(piece, "attribute-value", message, (fix,) if better else (), _written(piece, name))


def in_entry(piece: Piece) -> Iterator[Finding]:
    values = piece.entry.attributes
    direction, ignore, weight = values.get("r", ""), values.get("i", ""), values.get("w", "")
    if ignore == "yes":
        return
    if direction not in ("", "LR", "RL"):
        meant = re.sub("[^LR]", "", direction.upper())
        message = tr('r="{value}" is neither LR nor RL, so the entry is dropped', value=direction)
        yield _doubt(piece, "r", message, meant if meant in ("LR", "RL") else "")
    if ignore not in ("", "no"):
        message = tr('i="{value}" does nothing; only i="yes" disables an entry', value=ignore)
        yield _doubt(piece, "i", message, "yes")
    if weight and not _NUMBER(weight):
        meant = weight.replace(",", ".")
        message = tr('w="{value}" is read as {weight}', value=weight, weight=f"{weight_of(values):g}")
        yield _doubt(piece, "w", message, meant if _NUMBER(meant) else "")


def in_dictionary(survey: Survey, summaries: Mapping[str, Summary]) -> Iterator[Finding]:
    yield from _stray_variants(survey)
    yield from _unused_arguments(survey, summaries)
    outline = survey.document.outline
    for tag in outline.sections:
        if (kind := tag.markup.attributes.get("type")) and kind not in SECTION_TYPES:
            message = tr('type="{value}" is no section type, so lt-proc refuses the analyser', value=kind)
            yield _doubt(tag, "type", message, nearest(kind, SECTION_TYPES))
    for name, summary in summaries.items():
        users = survey.paradigm_users.members.get(name, {})
        if users and not summary.rows:
            message = plural(
                len(users),
                "Paradigm {name} has no row in use, so {n} entry that uses it is dropped",
                "Paradigm {name} has no row in use, so {n} entries that use it are dropped",
                name=name,
            )
            yield Finding(outline.paradigms[name][0], "no-forms", message)
        elif users and (only := summary.direction):
            for user in users:
                if user.entry.attributes.get("r") == only[::-1]:
                    message = tr(
                        "The entry is {own} and all of {name} is {only}, so it gives no form",
                        own=only[::-1],
                        name=name,
                        only=only,
                    )
                    yield Finding(user, "no-forms", message, about=name)


def _unused_arguments(survey: Survey, summaries: Mapping[str, Summary]) -> Iterator[Finding]:
    for piece in survey.passing:
        for at, (kind, name, given) in enumerate(piece.entry.parts):
            if kind != "par" or name not in summaries:
                continue
            taken = slots.taken(given, summaries[name].slots)
            for slot, value, used in zip(("prm", "sa"), parameters.values(given), parameters.values(taken)):
                if value != used:
                    message = tr(
                        '{slot}="{value}" does nothing, as no row of {name} has <{slot}/>',
                        slot=slot,
                        value=value,
                        name=name,
                    )
                    fix = Fix(tr("Remove it"), "arguments", (str(at), taken))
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
                message = tr(
                    "{attribute} leaves the entry out of the variant {variant}",
                    attribute=_written(piece, name),
                    variant=meant,
                )
                yield _doubt(piece, name, message, better)
