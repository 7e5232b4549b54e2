"""A graph with a place for everything, which the window paints and the exports write.

A label sits on its arc's line: `input:output`, or just one of them if they are the same.
"""

import math
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from statistics import fmean
from typing import Any, NamedTuple

from workbench.paradigms.graph.arcs import Arc, visible
from workbench.paradigms.graph.layers import Layout, Link, Route, Slot

FONT_SIZE = 13
LABEL_HEIGHT = 18
RADIUS = 12
BOX_HEIGHT = 22
START_ARROW = 18
BOX_MARK = "+ "
LEFT_TO_RIGHT = "\u200e"
"""Keeps the sides of a label in Arabic or Hebrew from changing places."""

_LONGEST_LABEL = 48
_TURN = 18
_NOTE_HEIGHT = 16

Point = tuple[float, float]


class DrawnState(NamedTuple):
    number: int
    x: float
    y: float
    final: bool
    note: str
    """Its weight, if it has one."""


class DrawnArc(NamedTuple):
    source: int
    target: int
    input: str
    output: str
    """With the colon before it and any weight after it; or "" if it would repeat the input."""
    box: str
    backwards: bool
    x: float
    y: float
    width: float
    """The centre and width of the label."""
    curve: Sequence[float]
    """The x and y of its start, and then of two controls and an end for each Bézier segment."""

    @property
    def points(self) -> list[Point]:
        return list(zip(self.curve[::2], self.curve[1::2]))

    @property
    def head(self) -> list[Point]:
        *earlier, tip = self.points
        return arrowhead(next(point for point in reversed(earlier) if point != tip), tip)


class Drawing(NamedTuple):
    width: float
    height: float
    states: list[DrawnState]
    arcs: list[DrawnArc]

    @classmethod
    def from_json(cls, fields: Sequence[Any]) -> "Drawing":
        width, height, states, arcs = fields
        return cls(width, height, [DrawnState(*each) for each in states], [DrawnArc(*each) for each in arcs])

    def landmarks(self) -> dict[int, str]:
        """What is written on one way to each state. Unfolding changes a state's number, but seldom this."""
        written = {0: ""}
        for arc in self.arcs:
            step = "" if arc.box else (arc.output[1:] or arc.input).replace("ε", "")
            written.setdefault(arc.target, written.get(arc.source, "") + step)
        return written

    def beyond(self, landmark: str) -> Point:
        """The middle of the labels that leave the last state on the way to a landmark of another drawing."""
        ways = self.landmarks()
        passed = (arc.source for arc in self.arcs if landmark.startswith(ways.get(arc.source, "")))
        state = max(passed, key=lambda state: len(ways.get(state, "")), default=0)
        labels = [(arc.x, arc.y) for arc in self.arcs if arc.source == state] or [(0, 0)]
        return fmean(x for x, _ in labels), fmean(y for _, y in labels)


def arrowhead(origin: Point, tip: Point) -> list[Point]:
    (x, y), length = tip, math.dist(origin, tip)
    dx, dy = (7 * (x - origin[0]) / length, 7 * (y - origin[1]) / length)
    return [tip, (x - dx + dy / 2, y - dy - dx / 2), (x - dx - dy / 2, y - dy + dx / 2)]


def shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…"


def text_width(text: str) -> float:
    """Enough for any usual sans-serif font; the layout has no font to ask."""
    return FONT_SIZE * sum(map(_ems, shortened(text)))


def _ems(letter: str) -> float:
    if unicodedata.category(letter) == "Mn":  # untranslated
        return 0.0
    if letter in "mwMW@…" or unicodedata.east_asian_width(letter) in "WF":
        return 1.0
    return 0.36 if letter in "fijlrt.,:'[]-" else 0.72 if letter.isupper() else 0.62


def draw(arcs: Sequence[Arc], finals: Mapping[int, float], checkpoint: Callable[[], None]) -> Drawing:
    labels = [_label(arc) for arc in arcs]
    links = [
        Link(
            arc.source,
            arc.target,
            sum(map(text_width, label)) + 14,
            (BOX_HEIGHT if arc.box else LABEL_HEIGHT) + 6,
        )
        for arc, label in zip(arcs, labels)
    ]
    notes = {state: f"w={weight:g}" for state, weight in finals.items() if weight}
    sizes = {
        state: (2.0 * RADIUS, 2.0 * (RADIUS + (_NOTE_HEIGHT if state in notes else 4)))
        for state in [0, *(arc.target for arc in arcs)]
    }
    layout = Layout(sizes, links, checkpoint)
    states = [
        DrawnState(number, round(slot.x), round(slot.y), number in finals, notes.get(number, ""))
        for number, slot in sorted(layout.states.items())
    ]
    drawn = []
    for arc, label, link, route in zip(arcs, labels, links, layout.routes):
        checkpoint()
        curve = _curve(layout, layout.states[arc.source], layout.states[arc.target], route)
        place = round(route.label.x), round(route.label.y), round(link.width)
        drawn.append(DrawnArc(arc.source, arc.target, *label, arc.box, route.backwards, *place, curve))
    return Drawing(round(layout.width), round(layout.height), states, drawn)


def _label(arc: Arc) -> tuple[str, str]:
    weight = f" w={arc.weight:g}" if arc.weight else ""
    if arc.box:
        return BOX_MARK + visible(arc.box).replace("␣", " ") + weight, ""
    return visible(arc.input), ("" if arc.output == arc.input else ":" + visible(arc.output)) + weight


def _curve(layout: Layout, source: Slot, target: Slot, route: Route) -> list[float]:
    """Level within a layer, and bent only in the gaps, so that no line runs through a label."""
    x0, y0, x1, y1 = map(round, (source.x, source.y, target.x, target.y))
    first, last = round(route.slots[0].y), round(route.slots[-1].y)

    def edge(slot: Slot, side: int) -> int:
        return round(slot.x + side * layout.widths[slot.layer] / 2)

    def go(x: int, y: int) -> None:
        here, level = points[-1]
        if len(points) > 1 and all(each[1] == y for each in points[-4:]):
            points[-2:] = [(x, y), (x, y)]  # a straight line goes on
        elif (x, y) != points[-1]:
            points.extend([((here + x) // 2, level), ((here + x) // 2, y), (x, y)])

    def cross(slots: list[Slot], way: int) -> None:
        for slot in slots:
            go(edge(slot, -way), round(slot.y))
            go(edge(slot, way), round(slot.y))

    if source is target:
        left, right, shoulder = edge(source, -1), edge(source, 1), y0 - 8
        points = [(x0 + 9, shoulder), (right + _TURN, shoulder), (right + _TURN, first), (right, first)]
        go(left, first)
        points += [(left - _TURN, first), (left - _TURN, shoulder), (x0 - 9, shoulder)]
    elif route.backwards:  # out of the top of one state, and down into the other
        points = [(x0 - 3, y0 - RADIUS), (x0 - 3, first), (x0 - 3, first), (edge(source, -1), first)]
        cross(route.slots[1:-1], -1)
        go(edge(target, 1), last)
        points += [(x1 + 3, last), (x1 + 3, last), (x1 + 3, y1 - RADIUS)]
    else:
        points = [(x0 + RADIUS, y0)]
        go(edge(source, 1), y0)
        cross(route.slots, 1)
        go(edge(target, -1) - 5, y1)
        go(x1 - RADIUS, y1)
    return [coordinate for point in points for coordinate in point]
