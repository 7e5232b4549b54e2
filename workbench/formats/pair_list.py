"""The output of `lt-expand`: one line for each pair, `left:right`, `left:>:right` or `left:<:right`."""

import re
from collections.abc import Iterator, Mapping
from functools import partial
from itertools import groupby, islice

from workbench.dix import notation
from workbench.dix.document import Document
from workbench.dix.entry import Fault, Part
from workbench.dix.expansion import Expander, Expansion, Pair
from workbench.dix.outline import STRAY_ENTRIES
from workbench.errors import DixError

_IN_TEXT = re.compile(rf"{notation.TAG.pattern}|([\^$/{{}}*@:])", re.DOTALL)
_IN_PATTERN = re.compile(r"\\.|([\^$/<>{}*@#+~:])", re.DOTALL)
_RESERVED = frozenset("^$/<>{}\\*@:")
_LINES_AT_ONCE = 5000

REGEXP = "__REGEXP__"
MARKS = {"": ":", "LR": ":>:", "RL": ":<:"}
"""What stands between the sides of a pair with each restriction."""


def written(symbol: str) -> str:
    """A symbol of a transducer, in which `#`, `+` and `~` are the same whether typed or made by markup."""
    return "\\" + symbol if symbol in _RESERVED else symbol


def pair_list(document: Document, file: str, chosen: Mapping[str, str]) -> Iterator[str]:
    """The lines, many at a time. `chosen` holds the wanted value of `v`, `vl`, `vr` and `alt`."""
    lines = _lines(listed(document, file, chosen))
    return iter(lambda: "".join(islice(lines, _LINES_AT_ONCE)), "")


def listed(document: Document, file: str, chosen: Mapping[str, str]) -> list[Expansion]:
    """The pairs of each entry, with their sides as `lt-expand` writes them."""
    expander = Expander(document, partial(_uses, chosen), _sides)
    sections = set(document.outline.sections)
    pieces = [piece for piece in document.pieces if piece.is_entry]
    expansions = {piece: expander.piece(piece) for piece in pieces}
    faults = [*document.outline.faults, *expander.faults.items()]
    runs = groupby(pieces, key=lambda piece: piece.container)
    faults += [(next(run), STRAY_ENTRIES) for container, run in runs if container is None]
    for piece, expansion in expansions.items():
        elements = (token for part in piece.entry.parts if part.kind != "re" for token in _elements(part))
        if expansion.size and (element := next(elements, None)):
            faults.append((piece, Fault("unsupported", f"{element} cannot be expanded yet", element[:-2])))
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


def _elements(part: Part) -> list[str]:
    tokens = notation.TAG.findall(part.text + part.right) if "/>" in part.text + part.right else ()
    return [token for token in tokens if notation.is_element(token) and token != "<m/>"]


def _sides(part: Part) -> Pair:
    if part.kind == "re":
        return (REGEXP + _IN_PATTERN.sub(lambda found: "\\" * bool(found[1]) + found[0], part.text),) * 2
    left, right = (_IN_TEXT.sub(_escaped, side) for side in part.sides)
    return left, right


def _escaped(found: re.Match[str]) -> str:
    if found[1]:
        return "" if found[1] == "<m/>" else notation.unescaped(found[1])
    return "\\" + found[2] if found[2] else found[0]
