"""The kinds of finding, and a finding before it is given a line."""

from collections.abc import Iterable
from typing import NamedTuple

from workbench.dix import notation
from workbench.dix.pieces import Piece
from workbench.errors import Fix
from workbench.messages import tr


class Kind(NamedTuple):
    severity: str
    title: str


KINDS = {
    "xml": Kind("error", tr("Broken XML")),
    "encoding": Kind("error", tr("Wrong encoding")),
    "element": Kind("error", tr("Misplaced elements")),
    "undefined-paradigm": Kind("error", tr("Undefined paradigms")),
    "late-paradigm": Kind("error", tr("Paradigms defined too late")),
    "undefined-tag": Kind("error", tr("Undefined tags")),
    "empty-side": Kind("error", tr("Empty input sides")),
    "leading-space": Kind("error", tr("Sides that start with a space")),
    "regex": Kind("error", tr("Bad regular expressions")),
    "empty-cycle": Kind("error", tr("Cycles that read nothing")),
    "too-large": Kind("error", tr("Too large to compile")),
    "lt-comp-refuses": Kind("warning", tr("Refused by lt-comp")),
    "lt-comp-differs": Kind("warning", tr("Compiled differently by lt-comp")),
    "lt-comp-weight": Kind("warning", tr("Weights that lt-comp gets wrong")),
    "missing-cell": Kind("warning", tr("Missing cells")),
    "two-forms": Kind("warning", tr("Two forms for one analysis")),
    "ending-on-stem": Kind("warning", tr("Endings left on the stem")),
    "lemma-mismatch": Kind("warning", tr("Lemmas not produced")),
    "attribute-value": Kind("warning", tr("Doubtful attribute values")),
    "no-forms": Kind("warning", tr("Entries that give no form")),
    "decomposed-letter": Kind("warning", tr("Decomposed letters")),
    "invisible-character": Kind("warning", tr("Invisible characters")),
    "mixed-script": Kind("warning", tr("Letters of another script")),
    "not-in-alphabet": Kind("warning", tr("Missing from the alphabet")),
    "paradigm-twice": Kind("warning", tr("Paradigms defined twice")),
    "repeated-row": Kind("warning", tr("Repeated rows")),
    "repeated-entry": Kind("warning", tr("Repeated entries")),
    "tag-order": Kind("hint", tr("Odd tag order")),
    "never-generated": Kind("hint", tr("Analysed but never generated")),
    "identical-paradigms": Kind("hint", tr("Identical paradigms")),
    "unused-paradigm": Kind("hint", tr("Unused paradigms")),
    "unused-tag": Kind("hint", tr("Unused tags")),
}
"""By code, the most pressing first. Codes are public: scripts and silencing comments hold them."""

SEVERITIES = {"error": tr("Error"), "warning": tr("Warning"), "hint": tr("Hint")}
"""The gravest first."""

REMOVE = Fix(tr("Remove"), "remove")
ANALYSE_ONLY = Fix(tr("Analyse only"), "attribute", ("r", "LR"))


class Finding(NamedTuple):
    """Holds no offset or line, so it stays true while the text around it is edited."""

    piece: Piece
    code: str
    message: str
    fixes: tuple[Fix, ...] = ()
    about: str = ""
    """What tells it from others of its code in the same paradigm or lemma. Never translated."""
    other: Piece | None = None
    """A second place, whose line is added to the message."""


def shown(side: str) -> str:
    """A word or an ending in a sentence."""
    return f"“{notation.unescaped(side)}”" if side else "∅"


def listed(names: Iterable[str], most: int = 3) -> str:
    items = list(names)
    first, rest = ", ".join(items[:most]), len(items) - most
    return tr("{first} and {rest:,} more", first=first, rest=rest) if rest > 0 else first
