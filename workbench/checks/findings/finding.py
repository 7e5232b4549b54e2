"""The kinds of finding, and a finding before it is given a line."""

from collections.abc import Iterable
from typing import NamedTuple

from workbench.dix import notation
from workbench.dix.pieces import Piece
from workbench.errors import Fix


class Kind(NamedTuple):
    severity: str
    title: str


KINDS = {
    "xml": Kind("error", "Broken XML"),
    "encoding": Kind("error", "Wrong encoding"),
    "element": Kind("error", "Misplaced elements"),
    "undefined-paradigm": Kind("error", "Undefined paradigms"),
    "late-paradigm": Kind("error", "Paradigms defined too late"),
    "undefined-tag": Kind("error", "Undefined tags"),
    "empty-side": Kind("error", "Empty input sides"),
    "leading-space": Kind("error", "Sides that start with a space"),
    "regex": Kind("error", "Bad regular expressions"),
    "empty-cycle": Kind("error", "Cycles that read nothing"),
    "too-large": Kind("error", "Too large to compile"),
    "lt-comp-refuses": Kind("warning", "Refused by lt-comp"),
    "lt-comp-differs": Kind("warning", "Compiled differently by lt-comp"),
    "lt-comp-weight": Kind("warning", "Weights that lt-comp gets wrong"),
    "missing-cell": Kind("warning", "Missing cells"),
    "two-forms": Kind("warning", "Two forms for one analysis"),
    "ending-on-stem": Kind("warning", "Endings left on the stem"),
    "lemma-mismatch": Kind("warning", "Lemmas not produced"),
    "attribute-value": Kind("warning", "Doubtful attribute values"),
    "no-forms": Kind("warning", "Entries that give no form"),
    "decomposed-letter": Kind("warning", "Decomposed letters"),
    "invisible-character": Kind("warning", "Invisible characters"),
    "mixed-script": Kind("warning", "Letters of another script"),
    "not-in-alphabet": Kind("warning", "Missing from the alphabet"),
    "paradigm-twice": Kind("warning", "Paradigms defined twice"),
    "repeated-row": Kind("warning", "Repeated rows"),
    "repeated-entry": Kind("warning", "Repeated entries"),
    "tag-order": Kind("hint", "Odd tag order"),
    "never-generated": Kind("hint", "Analysed but never generated"),
    "identical-paradigms": Kind("hint", "Identical paradigms"),
    "unused-paradigm": Kind("hint", "Unused paradigms"),
    "unused-tag": Kind("hint", "Unused tags"),
}
"""By code, the most pressing first. Codes are public: scripts and silencing comments hold them."""

REMOVE = Fix("Remove", "remove")
ANALYSE_ONLY = Fix("Analyse only", "attribute", ("r", "LR"))


class Finding(NamedTuple):
    """Holds no offset or line, so it stays true while the text around it is edited."""

    piece: Piece
    code: str
    message: str
    fixes: tuple[Fix, ...] = ()
    about: str = ""
    """What tells it from others of its code in the same paradigm or lemma."""
    other: Piece | None = None
    """A second place, whose line is added to the message."""


def shown(side: str) -> str:
    """A word or an ending in a sentence."""
    return f"“{notation.unescaped(side)}”" if side else "∅"


def listed(names: Iterable[str], most: int = 3) -> str:
    items = list(names)
    rest = f" and {len(items) - most:,} more" if len(items) > most else ""
    return ", ".join(items[:most]) + rest
