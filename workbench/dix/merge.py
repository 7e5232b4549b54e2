"""Compare and merge versions of a dictionary entry by entry.

Unlike a merge by lines, changes to neighbouring entries do not conflict, and entries that both sides
added at one place are all kept.
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import accumulate
from typing import NamedTuple

from workbench.dix.document import Splice
from workbench.dix.scanner import PIECE

_SMALL = 250_000  # the product of two lengths that difflib compares quickly


class Conflict(NamedTuple):
    start: int
    end: int
    """Where `ours` stands in our text."""
    ours: str
    theirs: str

    def resolved(self, keep: str) -> Splice:
        """`keep` is "ours", "theirs" or "both"."""
        return Splice(self.start, self.end, self.ours * (keep != "theirs") + self.theirs * (keep != "ours"))


class Merge(NamedTuple):
    splices: list[Splice]
    """Their other changes, as splices into our text."""
    conflicts: list[Conflict]


class _Hunk(NamedTuple):
    """Units `start` to `end` of the base become `units`."""

    start: int
    end: int
    units: Sequence[str]
    theirs: bool = False


def difference(old: str, new: str) -> list[Splice]:
    base = _units(old)
    offsets = [0, *accumulate(map(len, base))]
    return [
        Splice(offsets[start], offsets[end], "".join(units))
        for start, end, units, _ in _hunks(base, _units(new))
    ]


def merge(base_text: str, our_text: str, their_text: str) -> Merge:
    base = _units(base_text)
    offsets = [0, *accumulate(map(len, base))]
    hunks = [
        *_hunks(base, _units(our_text)),
        *(h._replace(theirs=True) for h in _hunks(base, _units(their_text))),
    ]
    result, shift = Merge([], []), 0
    for start, end, group in _overlapping(hunks):
        sides = [[hunk for hunk in group if hunk.theirs is side] for side in (False, True)]
        ours, theirs = (_applied(base, start, end, side) for side in sides)
        at = offsets[start] + shift
        shift += sum(map(len, ours)) - (offsets[end] - offsets[start])
        place = at, at + sum(map(len, ours))
        if not sides[1] or ours == theirs:
            continue
        if not sides[0]:
            result.splices.append(Splice(*place, "".join(theirs)))
        elif start == end and all(map(_stands_alone, ours + theirs)):
            result.splices.append(
                Splice(place[1], place[1], "".join(unit for unit in theirs if unit not in ours))
            )
        elif start == end:  # whole paradigms, say, whose rows and end tags may well be alike
            result.splices.append(Splice(place[1], place[1], "".join(theirs)))
        else:
            result.conflicts.append(Conflict(*place, "".join(ours), "".join(theirs)))
    return result


def _stands_alone(unit: str) -> bool:
    return not unit.lstrip().startswith(("<pardef", "<section", "</"))


def _units(text: str) -> list[str]:
    """Each piece with the white space before it, so that adding a last entry changes no other unit."""
    cuts = PIECE.findall(text)
    return [gap + source for (_, gap), (source, _) in zip([("", ""), *cuts], [*cuts, ("", "")])]


def _overlapping(hunks: list[_Hunk]) -> Iterator[tuple[int, int, list[_Hunk]]]:
    group: list[_Hunk] = []
    start = end = 0
    for hunk in sorted(hunks, key=lambda hunk: hunk[:2]):
        if group and (hunk.start < end or hunk.end == start):
            group.append(hunk)
            end = max(end, hunk.end)
            continue
        if group:
            yield start, end, group
        start, end, group = hunk.start, hunk.end, [hunk]
    if group:
        yield start, end, group


def _applied(base: list[str], start: int, end: int, hunks: list[_Hunk]) -> list[str]:
    units: list[str] = []
    for hunk in hunks:
        units += [*base[start : hunk.start], *hunk.units]
        start = hunk.end
    return units + base[start:end]


def _hunks(old: list[str], new: list[str]) -> Iterator[_Hunk]:
    before = (-1, -1)
    for anchor in [*_anchors(old, new), (len(old), len(new))]:
        if anchor != (before[0] + 1, before[1] + 1):
            yield from _between(old[before[0] + 1 : anchor[0]], new[before[1] + 1 : anchor[1]], before[0] + 1)
        before = anchor


def _anchors(old: list[str], new: list[str]) -> list[tuple[int, int]]:
    """The longest run, in order, of units that stand exactly once in each version."""
    in_old, in_new = Counter(old), Counter(new)
    place = {unit: at for at, unit in enumerate(new) if in_new[unit] == 1}
    pairs = [(at, place[unit]) for at, unit in enumerate(old) if unit in place and in_old[unit] == 1]
    ends: list[int] = []
    lengths = []
    for _, at in pairs:
        lengths.append(length := bisect_left(ends, at))
        ends[length : length + 1] = [at]
    run: list[tuple[int, int]] = []
    for pair, length in zip(reversed(pairs), reversed(lengths)):
        if length == len(ends) - 1 - len(run):
            run.append(pair)
    return run[::-1]


def _between(old: list[str], new: list[str], at: int) -> Iterator[_Hunk]:
    if old == new:
        return
    spans = [(0, len(old), 0, len(new))]
    if len(old) * len(new) <= _SMALL:
        spans = [
            code[1:] for code in SequenceMatcher(None, old, new, False).get_opcodes() if code[0] != "equal"
        ]
    for start, end, first, last in spans:
        for one, other in _paired(old[start:end], new[first:last]):
            if one != other:
                yield _Hunk(at + start, at + start + len(one), other)
            start += len(one)


def _paired(old: list[str], new: list[str]) -> Iterator[tuple[list[str], list[str]]]:
    """Split a change into changes of single units, where it can be told which became which."""
    if len(old) == len(new):
        yield from (([one], [other]) for one, other in zip(old, new))
    elif not old or not new or len(old) * len(new) > 400:
        yield old, new
    else:
        likeness = {
            (i, j): SequenceMatcher(None, a, b).quick_ratio()
            for i, a in enumerate(old)
            for j, b in enumerate(new)
        }
        i, j = max(likeness, key=likeness.__getitem__)
        yield from _paired(old[:i], new[:j])
        yield [old[i]], [new[j]]
        yield from _paired(old[i + 1 :], new[j + 1 :])
