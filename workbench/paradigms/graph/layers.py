"""A layered layout, after Sugiyama: rank the states, order each layer, then straighten the lines.

States stand in even layers, and an arc's label in the odd layer after its source. A long arc takes a
slot in each layer that it crosses, and arcs bound for one state share those slots, which keeps a
verb's many endings from filling the page with lines. A back arc turns in a slot above each of its ends.
"""

from bisect import bisect_right, insort
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from workbench.automata.states import TooLarge

MAX_SLOTS = 20_000
MARGIN = 30.0

_ORDERING_SWEEPS = 8
_STRAIGHTENING_SWEEPS = 12
_LINE_ROOM, _TURN_ROOM = 7.0, 20.0
_LEAST_GAP, _WIDEST_GAP = 12.0, 160.0


class Link(NamedTuple):
    source: int
    target: int
    width: float
    height: float
    """Of its label."""


@dataclass(eq=False, slots=True)
class Slot:
    layer: int
    width: float = 0.0
    height: float = _LINE_ROOM
    x: float = 0.0
    y: float = 0.0
    """Its centre."""
    neighbours: tuple[list["Slot"], list["Slot"]] = field(default_factory=lambda: ([], []))
    """To the left and to the right."""
    anchor: "Slot | None" = None
    """Where a back arc turns: the state that it stays next to."""


class Route(NamedTuple):
    slots: list[Slot]
    """From the source to the target, without them."""
    label: Slot
    backwards: bool


class Layout:
    def __init__(
        self, sizes: Mapping[int, tuple[float, float]], links: Sequence[Link], checkpoint: Callable[[], None]
    ) -> None:
        """`sizes` has the width and height of each state, and all can be reached from state 0."""
        self._checkpoint = checkpoint
        ranks = _ranks(links)
        self.layers: list[list[Slot]] = [[] for _ in range(2 * max(ranks.values()) + 1)]
        self.states = {state: Slot(2 * rank, *sizes[state]) for state, rank in ranks.items()}
        self._shared: dict[tuple[int, int, bool], Slot] = {}
        self._turns: dict[Slot, list[Slot]] = defaultdict(list)
        self.routes = [self._route(link) for link in links]
        self._fill_layers()
        self._order()
        self._straighten()
        self.widths = [max(slot.width for slot in layer) for layer in self.layers]
        self.width, self.height = self._spread()

    def _route(self, link: Link) -> Route:
        self._checkpoint()
        source, target = self.states[link.source], self.states[link.target]
        backwards = target.layer <= source.layer
        if backwards:
            span = range(source.layer, target.layer - 1, -1)
            label = Slot(span[min(1, len(span) - 1)], link.width, link.height)
        else:
            span = range(source.layer + 1, target.layer)
            label = Slot(span[0], link.width, link.height)
        slots = []
        for layer in span:
            if layer == label.layer:
                slots.append(label)
            elif backwards and layer == source.layer:
                slots.append(Slot(layer))
            else:
                slots.append(self._shared.setdefault((layer, link.target, backwards), Slot(layer)))
        if len(self._shared) > MAX_SLOTS:
            raise TooLarge
        for turn, state in ((slots[0], source), (slots[-1], target)) if backwards else ():
            if not turn.anchor:
                turn.anchor, turn.height = state, max(turn.height, _TURN_ROOM)
                # A loop's label goes on top, out of the way of the other turns.
                self._turns[state].insert(0 if source is target else len(self._turns[state]), turn)
        for left, right in pairwise(slots[::-1] if backwards else [source, *slots, target]):
            if right not in left.neighbours[1]:
                left.neighbours[1].append(right)
                right.neighbours[0].append(left)
        return Route(slots, label, backwards)

    def _fill_layers(self) -> None:
        """Depth first, so that arcs start out in the order of their labels."""
        waiting, seen = [self.states[0]], set()
        while waiting:
            slot = waiting.pop()
            if slot not in seen:
                seen.add(slot)
                self.layers[slot.layer].append(slot)
                waiting += [*slot.neighbours[1][::-1], *self._turns.get(slot, ())]

    def _order(self) -> None:
        """Sort each layer by the mean place of its neighbours, and keep the order with fewest crossings."""
        for number, layer in enumerate(self.layers):
            self._settle(number, layer)
        best, fewest = list(self.layers), self._crossings()
        for sweep in range(_ORDERING_SWEEPS):
            side = 1 - sweep % 2
            for number in range(len(self.layers))[:: -1 if side else 1]:
                self._checkpoint()
                layer = sorted(self.layers[number], key=lambda slot: _mean(slot.neighbours[side], slot.y))
                self._settle(number, layer)
            # Only a sweep to the right leaves each state's labels together, as a reader looks for them.
            if not side and (crossings := self._crossings()) < fewest:
                best, fewest = list(self.layers), crossings
        self.layers = best

    def _settle(self, number: int, order: list[Slot]) -> None:
        layer = [each for slot in order if not slot.anchor for each in (*self._turns.get(slot, ()), slot)]
        for place, slot in enumerate(layer):
            slot.y = (place + 0.5) / len(layer)
        self.layers[number] = layer

    def _crossings(self) -> int:
        count = 0
        for layer in self.layers:
            self._checkpoint()
            above: list[float] = []
            for slot in layer:
                for y in sorted(right.y for right in slot.neighbours[1]):
                    count += len(above) - bisect_right(above, y)
                    insort(above, y)
        return count

    def _straighten(self) -> None:
        """Work outwards from the tallest layer, which has the least freedom, and then to and fro."""
        tallest = max(range(len(self.layers)), key=lambda n: sum(slot.height for slot in self.layers[n]))
        _place(self.layers[tallest], [0.0] * len(self.layers[tallest]))
        outwards = [(n, 1) for n in range(tallest)[::-1]] + [
            (n, 0) for n in range(tallest + 1, len(self.layers))
        ]
        for number, side in outwards:
            layer = self.layers[number]
            _place(layer, [_mean((slot.anchor or slot).neighbours[side], 0.0) for slot in layer])
        for sweep in range(_STRAIGHTENING_SWEEPS):
            for layer in self.layers[:: -1 if sweep % 2 else 1]:
                self._checkpoint()
                _place(layer, [_wish(slot) for slot in layer])

    def _spread(self) -> tuple[float, float]:
        """Give steep lines more room between their layers."""
        top = min(layer[0].y - layer[0].height / 2 for layer in self.layers) - MARGIN / 2
        x = MARGIN
        for layer, width in zip(self.layers, self.widths):
            rise = max((abs(slot.y - right.y) for slot in layer for right in slot.neighbours[1]), default=0)
            for slot in layer:
                slot.x = x + width / 2
            x += width + min(_WIDEST_GAP, _LEAST_GAP + rise / 4)
        for layer in self.layers:
            for slot in layer:
                slot.y -= top
        return x + MARGIN / 2, max(layer[-1].y + layer[-1].height / 2 for layer in self.layers) + MARGIN / 2


def _ranks(links: Sequence[Link]) -> dict[int, int]:
    """The longest way to each state, leaving out the arcs that close a cycle."""
    targets: dict[int, list[int]] = defaultdict(list)
    for link in links:
        targets[link.source].append(link.target)
    finished: dict[int, int] = {}
    path, seen = [(0, iter(targets[0]))], {0}
    while path:
        if (unseen := next((target for target in path[-1][1] if target not in seen), None)) is None:
            finished[path.pop()[0]] = len(finished)
        else:
            seen.add(unseen)
            path.append((unseen, iter(targets[unseen])))
    ranks = dict.fromkeys(finished, 0)
    for state in reversed(finished):
        for target in targets[state]:
            if finished[target] < finished[state]:
                ranks[target] = max(ranks[target], ranks[state] + 1)
    return ranks


def _mean(slots: Sequence[Slot], otherwise: float) -> float:
    return sum(slot.y for slot in slots) / len(slots) if slots else otherwise


def _wish(slot: Slot) -> float:
    left, right = (slot.anchor or slot).neighbours
    return _mean(left + right, slot.y)


def _place(layer: Sequence[Slot], wishes: Sequence[float]) -> None:
    """Put slots as near their wishes as their order and heights allow, by pooling those that collide."""
    offsets, reached = [], 0.0
    pools: list[tuple[float, int]] = []
    for slot, wish in zip(layer, wishes):
        offsets.append(reached + slot.height / 2)
        reached += slot.height
        total, count = wish - offsets[-1], 1
        while pools and pools[-1][0] / pools[-1][1] > total / count:
            more, others = pools.pop()
            total, count = total + more, count + others
        pools.append((total, count))
    shifts = (total / count for total, count in pools for _ in range(count))
    for slot, offset, shift in zip(layer, offsets, shifts):
        slot.y = offset + shift
