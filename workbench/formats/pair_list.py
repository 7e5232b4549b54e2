"""The output of `lt-expand`: one line for each pair, `left:right`, `left:>:right` or `left:<:right`."""

import re
from collections.abc import Iterator, Mapping
from functools import partial
from itertools import groupby, islice

from workbench.dix import notation
from workbench.dix.builtin_tags import ELEMENT_TAGS, WORD_END
from workbench.dix.document import Document
from workbench.dix.entry import Part
from workbench.dix.expansion import Expander, Expansion, Pair
from workbench.dix.outline import STRAY_ENTRIES
from workbench.errors import DixError

_IN_TEXT = re.compile(rf"{notation.TAG.pattern}|([\^$/{{}}*@:])", re.DOTALL)
_IN_PATTERN = re.compile(r"\\.|([\^$/<>{}*@#+~:])", re.DOTALL)
_RESERVED = frozenset("^$/<>{}\\*@:")
_ELEMENTS = ELEMENT_TAGS | {"<d:yes/>": WORD_END, "<d:no/>": WORD_END}  # lt-expand ignores `space`
_LINES_AT_ONCE = 5000

REGEXP = "__REGEXP__"
MARKS = {"": ":", "LR": ":>:", "RL": ":<:"}
"""What stands between the sides of a pair with each restriction."""


def written(symbol: str) -> str:
    """A symbol of a transducer, in which `#`, `+` and `~` are the same whether typed or made by markup."""
    return "\\" + symbol if symbol in _RESERVED else symbol


def pair_list(
    document: Document, file: str, chosen: Mapping[str, str], boundaries: bool = False
) -> Iterator[str]:
    """The lines, many at a time. `chosen` holds the wanted value of `v`, `vl`, `vr` and `alt`."""
    lines = _lines(listed(document, file, chosen, boundaries))
    return iter(lambda: "".join(islice(lines, _LINES_AT_ONCE)), "")


def listed(
    document: Document, file: str, chosen: Mapping[str, str], boundaries: bool = False
) -> list[Expansion]:
    """The pairs of each entry, with their sides as `lt-expand` writes them."""
    expander = Expander(document, partial(_uses, chosen), partial(_sides, boundaries))
    sections = set(document.outline.sections)
    pieces = [piece for piece in document.pieces if piece.is_entry]
    expansions = {piece: expander.piece(piece) for piece in pieces}
    faults = [*document.outline.faults, *expander.faults.items()]
    runs = groupby(pieces, key=lambda piece: piece.container)
    faults += [(next(run), STRAY_ENTRIES) for container, run in runs if container is None]
    if faults:
        raise DixError.listing(file, sorted(document.problem(*fault) for fault in faults))
    return [expansions[piece] for piece in pieces if piece.container in sections]


def _lines(expansions: list[Expansion]) -> Iterator[str]:
    for expansion in expansions:
        for pairs, mark in zip(expansion, MARKS.values()):
            for left, right in pairs:
                yield f"{left}{mark}{right}\n"


def _uses(chosen: Mapping[str, str], attributes: Mapping[str, str]) -> tuple[bool, bool]:
    """lt-expand's rule, unlike lt-comp's: a variant that is not chosen is still analysed."""
    other = {name for name, value in attributes.items() if name in chosen and value not in ("", chosen[name])}
    if attributes.get("i") == "yes" or "alt" in other:
        return False, False
    restriction = attributes.get("r")
    if other == {"v", "vr"} and restriction not in ("LR", "RL"):
        return True, False  # v decides before vr is looked at
    return restriction != "RL" and "vr" not in other, restriction != "LR" and other.isdisjoint(("v", "vl"))


def _sides(boundaries: bool, part: Part) -> Pair:
    if part.kind == "re":
        return (REGEXP + _IN_PATTERN.sub(lambda found: "\\" * bool(found[1]) + found[0], part.text),) * 2
    left, right = (_IN_TEXT.sub(partial(_escaped, boundaries), side) for side in part.sides)
    return left, right


def _escaped(boundaries: bool, found: re.Match[str]) -> str:
    if found[1] == "<m/>":
        return ">" * boundaries
    if found[1]:
        return _ELEMENTS.get(found[1]) or notation.unescaped(found[1])
    return "\\" + found[2] if found[2] else found[0]
