"""A drawing as SVG, or as DOT for Graphviz. The arcs of a typed word stay marked."""

from collections.abc import Collection, Iterator
from html import escape

from workbench.paradigms.graph.arcs import visible
from workbench.paradigms.graph.drawing import (
    BOX_HEIGHT,
    FONT_SIZE,
    LABEL_HEIGHT,
    LEFT_TO_RIGHT,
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
        f'<polygon points="{_points(arrowhead((0, start.y), (tip, start.y)))}" fill="{_LINE}"/>',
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
    height, look = (BOX_HEIGHT, f'fill="{_BOX}" {stroke}') if arc.box else (LABEL_HEIGHT, 'fill="white"')
    width = arc.width - (0 if arc.box else 10)
    corner = f'x="{arc.x - width / 2}" y="{arc.y - height / 2}"'
    yield f'<rect {corner} width="{width}" height="{height}" rx="4" {look}/>'
    output = f'<tspan fill="{_OUTPUT}">{_in_order(arc.output)}</tspan>' if arc.output else ""
    words = _in_order(arc.input) + output
    yield f'<text x="{arc.x}" y="{arc.y + 4}" fill="{_LIT if lit else _TEXT}">{words}</text>'


def _in_order(text: str) -> str:
    return escape(shortened(text) if text.isascii() else LEFT_TO_RIGHT + shortened(text) + LEFT_TO_RIGHT)


def _svg_state(state: DrawnState) -> Iterator[str]:
    for radius in (RADIUS, RADIUS - 3)[: 1 + state.final]:
        yield f'<circle cx="{state.x}" cy="{state.y}" r="{radius}" fill="white" stroke="{_TEXT}"/>'
    for drop, text in ((3, str(state.number)), (RADIUS + 11, state.note))[: 1 + bool(state.note)]:
        yield f'<text x="{state.x}" y="{state.y + drop}" fill="{_TEXT}" font-size="9">{text}</text>'


def _points(points: list[Point]) -> str:
    return " ".join(f"{x:.7g},{y:.7g}" for x, y in points)


def dot(drawing: Drawing, title: str, lit: Collection[int] = ()) -> str:
    lines = [
        f"digraph {_quoted(visible(title).replace('␣', ' '))} {{",  # untranslated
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
        label = _quoted(arc.input + arc.output)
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
