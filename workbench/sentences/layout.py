"""Places for a lattice's nodes and readings, left to right.

One path, word by word, runs along the top lane, and each other way hangs below what it bypasses.
Lattices that are placed together give a shared node one x, so that what a grammar left alone lines up.
Cost: the sum of the readings' lengths, in nodes.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from workbench.sentences.lattice import Arc, Lattice, Node

MARGIN = 14
BEND = 13
"""The room on each side of a label, in which its line changes lane."""


class Shape(NamedTuple):
    """A lattice as it was at one time: a grammar changes it in place."""

    leaving: dict[Node, list[Arc]]
    """Each node before those it leads to."""

    @classmethod
    def of(cls, lattice: Lattice) -> "Shape":
        return cls({node: list(node.leaving) for node in lattice.nodes()})

    def arcs(self) -> Iterator[Arc]:
        return (arc for arcs in self.leaving.values() for arc in arcs)

    def spine(self) -> list[Arc]:
        """The path with the most words, and in each word the first reading."""
        words: dict[Node, int] = {}
        best: dict[Node, Arc] = {}
        for node, arcs in reversed(self.leaving.items()):
            if arcs:
                best[node] = max(arcs, key=lambda arc: words[arc.target])
            words[node] = (words[best[node].target] if arcs else 0) + (not node.inside_word)
        path, at = [], next(iter(self.leaving))
        while at in best:
            path.append(best[at])
            at = best[at].target
        return path


def columns(widths: Mapping[Arc, int]) -> dict[Node, int]:
    """Each node as far left as the labels before it allow."""
    xs: dict[Node, int] = defaultdict(lambda: MARGIN)
    for arc in sorted(widths, key=lambda arc: arc.source.place):
        xs[arc.target] = max(xs[arc.target], xs[arc.source] + widths[arc] + 2 * BEND)
    return xs


def lanes(shape: Shape, spine: Sequence[Arc], xs: Mapping[Node, int]) -> dict[Node | Arc, int]:
    """From 0, at the top. No two labels in a lane overlap."""
    rank = {x: number for number, x in enumerate(sorted({xs[node] for node in shape.leaving}))}
    depth = [0] * len(rank)  # the last lane taken between each column and the next
    main = [next(iter(shape.leaving)), *(arc.target for arc in spine)]
    placed: dict[Node | Arc, int] = dict.fromkeys([*main, *spine], 0)

    def detour(first: Arc) -> list[Arc]:
        arcs = [first]
        while arcs[-1].target not in placed:
            arcs.append(shape.leaving[arcs[-1].target][0])
        return arcs

    waiting = [arc for node in main for arc in shape.leaving[node] if arc not in placed]
    waiting.sort(key=lambda arc: xs[detour(arc)[-1].target] - xs[arc.source])
    waiting.reverse()
    while waiting:
        arcs = detour(waiting.pop())
        left, right = rank[xs[arcs[0].source]], rank[xs[arcs[-1].target]]
        lane = max(depth[left:right]) + 1
        depth[left:right] = [lane] * (right - left)
        placed[arcs[0]] = lane
        for arc in arcs[1:]:
            placed[arc] = placed[arc.source] = lane
            waiting += shape.leaving[arc.source][:0:-1]  # its branches come next, to stay close to it
    return placed
