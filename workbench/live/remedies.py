"""An error with what would mend it: the nearest name, and fixes."""

from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache

from workbench.dix.document import Document
from workbench.dix.entry import Fault
from workbench.dix.parser import parse_entry
from workbench.dix.pieces import Piece
from workbench.errors import Fix, Problem
from workbench.messages import tr

_SHORTLIST = 8
_LONGEST_NAME = 80


def remedied(document: Document, piece: Piece | None, fault: Fault) -> Problem:
    problem = document.problem(piece, fault)
    if piece is None or not piece.is_entry:
        return problem
    outline, name = document.outline, fault.near.partition('"')[2][:-1]
    fixes = []
    if fault.code == "undefined-paradigm":
        if other := nearest(name, outline.paradigms):
            problem = problem._replace(message=_with_nearest(fault, other))
            fixes += _renamings("par", name, other, other)
    elif fault.code == "undefined-tag" and name not in outline.symbols:
        if other := nearest(name, outline.symbols):
            problem = problem._replace(message=_with_nearest(fault, f"<{other}>"))
            fixes += _renamings("s", name, other, f"<{other}>")
        fixes.append(Fix(tr("Define <{name}>", name=name), "declare-tag", (name,)))
    elif fault.code == "late-paradigm" and piece.container and piece.container.markup.name == "pardef":
        if name != piece.container.name:
            fixes.append(Fix(tr("Move it up"), "move-up", (name,)))
    elif fault.code == "leading-space":
        first = piece.entry.parts[0]
        if first.kind in ("i", "p") and any(side.startswith(" ") for side in first.sides):
            fixes.append(Fix(tr("Remove space"), "trim"))
    elif fault.code == "xml" and not parse_entry(closed := piece.source.rstrip() + "</e>").fault:
        fixes.append(Fix(tr("Close entry"), "rewrite", (closed + piece.source[len(closed) - 4 :],)))
    return problem._replace(fixes=tuple(fixes))


def _with_nearest(fault: Fault, name: str) -> str:
    return tr("{error}; the nearest is {name}", error=fault.message, name=name)


def _renamings(element: str, name: str, other: str, shown: str) -> list[Fix]:
    return [
        Fix(tr("Use {name}", name=shown), "refer", (element, name, other)),
        Fix(tr("Use {name} everywhere", name=shown), "refer-everywhere", (element, name, other)),
    ]


def nearest(name: str, names: Iterable[str]) -> str:
    """The name that this one is likeliest a slip for, or "" if none is near."""
    return _nearest(name, tuple(names)) if len(name) <= _LONGEST_NAME else ""


@lru_cache(maxsize=1024)
def _nearest(name: str, names: tuple[str, ...]) -> str:
    by_lower = {other.lower(): other for other in names}
    close = get_close_matches(name.lower(), by_lower, _SHORTLIST, cutoff=0.5)
    best = min(close, key=lambda other: slips(name.lower(), other), default="")
    return by_lower[best] if best and slips(name.lower(), best) <= (len(name) + 3) // 3 else ""


def slips(one: str, other: str) -> int:
    """How many letters must be added, dropped, changed or swapped to turn one word into another."""
    before: list[int] = []
    last = list(range(len(other) + 1))
    for i, a in enumerate(one, 1):
        row = [i]
        for j, b in enumerate(other, 1):
            swapped = i > 1 and j > 1 and a == other[j - 2] and b == one[i - 2]
            changed = before[j - 2] + 1 if swapped and a != b else last[j - 1] + (a != b)
            row.append(min(last[j] + 1, row[-1] + 1, changed))
        before, last = last, row
    return last[-1]
