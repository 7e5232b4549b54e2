"""A drawing as SVG, or as DOT for Graphviz. The arcs of a typed word stay marked."""

from collections.abc import Collection, Iterator
from html import escape

from workbench.paradigms.graph.arcs import visible
from workbench.paradigms.graph.drawing import (
    BOX_HEIGHT,
    FONT_SIZE,
    RADIUS,
    START_ARROW,
    Drawing,
    DrawnArc,
    DrawnState,
    Point,
    arrowhead,
    shortened,
)

_LINE, _LIT, _TEXT, _OUTPUT, _BOX = "#646c7a", "#1d5fc2", "#1b1f27", "#4b5260", "#e9ebef"


def svg(drawing: Drawing, title: str, lit: Collection[int] = ()) -> str:
    start, size = drawing.states[0], f'width="{drawing.width}" height="{drawing.height}"'
    tip = start.x - RADIUS
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {drawing.width} {drawing.height}"'
        f' font-family="sans-serif" font-size="{FONT_SIZE}" text-anchor="middle">',
        f"<title>{escape(visible(title).replace('␣', ' '))}</title>",
        f'<rect {size} fill="white"/>',
        f'<path d="M{tip - START_ARROW},{start.y} H{tip}" stroke="{_LINE}"/>',
        f'<polygon points="{_points(arrowhead(tip, start.y))}" fill="{_LINE}"/>',
    ]
    for number in sorted(range(len(drawing.arcs)), key=lit.__contains__):
        lines += ['<g class="arc">', *_svg_arc(drawing.arcs[number], number in lit), "</g>"]
    for state in drawing.states:
        lines += ['<g class="state">', *_svg_state(state), "</g>"]
    return "\n".join([*lines, "</svg>", ""])


def _svg_arc(arc: DrawnArc, lit: bool) -> Iterator[str]:
    colour, (first, *rest) = _LIT if lit else _LINE, arc.points
    stroke = f'stroke="{colour}" stroke-width="{3 if lit else 1}"'
    dashes = ' stroke-dasharray="6 4"' * arc.backwards
    yield f'<path d="M{_points([first])} C{_points(rest)}" fill="none" {stroke}{dashes}/>'
    yield f'<polygon points="{_points(arc.head)}" fill="{colour}"/>'
    if arc.box:
        corner = f'x="{arc.x - arc.width / 2}" y="{arc.y - BOX_HEIGHT / 2}"'
        yield f'<rect {corner} width="{arc.width}" height="{BOX_HEIGHT}" rx="4" fill="{_BOX}" {stroke}/>'
    yield _text(arc.x, arc.y + (4 if arc.box else -5), arc.above, _LIT if lit else _TEXT)
    if arc.below:
        yield _text(arc.x, arc.y + 14, arc.below, _OUTPUT)


def _svg_state(state: DrawnState) -> Iterator[str]:
    for radius in (RADIUS, RADIUS - 3)[: 1 + state.final]:
        yield f'<circle cx="{state.x}" cy="{state.y}" r="{radius}" fill="white" stroke="{_TEXT}"/>'
    yield _text(state.x, state.y + 3, str(state.number), _TEXT, ' font-size="9"')
    if state.note:
        yield _text(state.x, state.y + RADIUS + 11, state.note, _OUTPUT, ' font-size="9"')


def _text(x: float, y: float, text: str, colour: str, more: str = "") -> str:
    return f'<text x="{x}" y="{y}" fill="{colour}"{more}>{escape(shortened(text))}</text>'


def _points(points: list[Point]) -> str:
    return " ".join(f"{x},{y}" for x, y in points)


def dot(drawing: Drawing, title: str, lit: Collection[int] = ()) -> str:
    lines = [
        f"digraph {_quoted(visible(title).replace('␣', ' '))} {{",
        "  rankdir=LR;",
        "  node [shape=circle];",
        "  start [shape=point];",
        "  start -> 0;",
    ]
    for state in drawing.states:
        if state.final:
            note = f", xlabel={_quoted(state.note)}" if state.note else ""
            lines.append(f"  {state.number} [shape=doublecircle{note}];")
    for number, arc in enumerate(drawing.arcs):
        label = _quoted(f"{arc.above}:{arc.below}" if arc.below else arc.above)
        bold = ["penwidth=3"] * (number in lit)
        if arc.box:
            box = f"box{number}"
            lines.append(f"  {box} [{', '.join(['shape=box', f'label={label}', *bold])}];")
            lines.append(f"  {arc.source} -> {box} -> {arc.target}{' [penwidth=3]' if bold else ''};")
        else:
            lines.append(f"  {arc.source} -> {arc.target} [{', '.join([f'label={label}', *bold])}];")
    return "\n".join([*lines, "}", ""])


def _quoted(text: str) -> str:
    """Graphviz reads entities such as `&lt;` even between quotes."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") + '"'
