"""A graph with a place for everything, which the window paints and the exports write.

An arc has what it reads above its line, and what it writes below, unless the two are the same.
"""

import unicodedata
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from workbench.paradigms.graph.arcs import Arc, visible
from workbench.paradigms.graph.layers import Layout, Link, Route, Slot

FONT_SIZE = 13
LINE_HEIGHT = 16
RADIUS = 12
BOX_HEIGHT = 24
START_ARROW = 18
BOX_MARK = "+ "

_LONGEST_LABEL = 48
_TURN = 16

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
    above: str
    below: str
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
        return arrowhead(*self.curve[-2:])


class Drawing(NamedTuple):
    width: float
    height: float
    states: list[DrawnState]
    arcs: list[DrawnArc]

    @classmethod
    def from_json(cls, fields: Sequence[Any]) -> "Drawing":
        width, height, states, arcs = fields
        return cls(width, height, [DrawnState(*each) for each in states], [DrawnArc(*each) for each in arcs])


def arrowhead(x: float, y: float) -> list[Point]:
    """Every arc enters its state from the left."""
    return [(x, y), (x - 7, y - 3.5), (x - 7, y + 3.5)]


def shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…"


def text_width(text: str) -> float:
    """Enough for any usual sans-serif font; the layout has no font to ask."""
    return FONT_SIZE * sum(map(_ems, shortened(text)))


def _ems(letter: str) -> float:
    if unicodedata.category(letter) == "Mn":
        return 0.0
    if letter in "mwMW@…" or unicodedata.east_asian_width(letter) in "WF":
        return 1.0
    return 0.36 if letter in "fijlrt.,:'[]-" else 0.72 if letter.isupper() else 0.62


def draw(arcs: Sequence[Arc], finals: Mapping[int, float], checkpoint: Callable[[], None]) -> Drawing:
    labels = [_label(arc) for arc in arcs]
    links = [
        Link(
            arc.source, arc.target, max(map(text_width, label)) + (16 if arc.box else 6), 2 * LINE_HEIGHT + 4
        )
        for arc, label in zip(arcs, labels)
    ]
    notes = {state: f"w={weight:g}" for state, weight in finals.items() if weight}
    sizes = {
        state: (2.0 * RADIUS, 2.0 * (RADIUS + (LINE_HEIGHT if state in notes else 4)))
        for state in [0, *(arc.target for arc in arcs)]
    }
    layout = Layout(sizes, links, checkpoint)
    states = [
        DrawnState(number, round(slot.x), round(slot.y), number in finals, notes.get(number, ""))
        for number, slot in sorted(layout.states.items())
    ]
    drawn = []
    for arc, (above, below), link, route in zip(arcs, labels, links, layout.routes):
        checkpoint()
        curve = _curve(layout, layout.states[arc.source], layout.states[arc.target], route)
        place = round(route.label.x), round(route.label.y), round(link.width)
        drawn.append(DrawnArc(arc.source, arc.target, above, below, arc.box, route.backwards, *place, curve))
    return Drawing(round(layout.width), round(layout.height), states, drawn)


def _label(arc: Arc) -> tuple[str, str]:
    weight = f" w={arc.weight:g}" if arc.weight else ""
    if arc.box:
        return BOX_MARK + visible(arc.box).replace("␣", " ") + weight, ""
    return visible(arc.input), (("" if arc.output == arc.input else visible(arc.output)) + weight).strip()


def _curve(layout: Layout, source: Slot, target: Slot, route: Route) -> list[float]:
    """Level within a layer, and bent only in the gaps, so that no line runs through a label."""
    points = [(round(source.x) + RADIUS, round(source.y))]
    sign = -1 if route.backwards else 1

    def edge(slot: Slot, side: int) -> int:
        return round(slot.x + side * layout.widths[slot.layer] / 2)

    def go(x: int, y: float, bulge: int = 0) -> None:
        (x0, y0), y = points[-1], round(y)
        if not bulge and len(points) > 1 and all(each[1] == y for each in points[-4:]):
            points[-2:] = [(x, y), (x, y)]  # a straight line goes on
        elif (x, y) != (x0, y0):
            middle = (x0 + x) // 2
            points.extend(
                [(x0 + bulge if bulge else middle, y0), (x + bulge if bulge else middle, y), (x, y)]
            )

    go(edge(source, 1), source.y)
    for slot in route.slots:
        go(edge(slot, -sign), slot.y, _TURN if route.backwards and slot is route.slots[0] else 0)
        go(edge(slot, sign), slot.y)
    go(edge(target, -1) - 5, target.y, -_TURN if route.backwards else 0)
    go(round(target.x) - RADIUS, target.y)
    return [coordinate for point in points for coordinate in point]
