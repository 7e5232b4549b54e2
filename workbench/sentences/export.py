"""Lattices as SVG, as JSON, and as a list for people. docs/sentences.md describes the JSON."""

import json
from collections.abc import Iterator, Sequence
from html import escape

from workbench.paradigms.graph.drawing import FONT_SIZE
from workbench.sentences.layout import MARGIN
from workbench.sentences.picture import (
    AFTER,
    BEFORE,
    BOX_HEIGHT,
    KEY,
    LEMMA_BASELINE,
    MARKS,
    NODE_RADIUS,
    TAG_SIZE,
    TAGS_BASELINE,
    WITHOUT_RULES,
    WORD_BASELINE,
    WORDS_HEIGHT,
    Band,
    Box,
    Kind,
    Picture,
    printable,
)

VERSION = 1

_LINE, _TEXT = "#646c7a", "#1b1f27"
_LOOKS: dict[Kind, str] = {
    "plain": 'fill="#f3f4f6" stroke="#d5d9e0"',
    "new": 'fill="#dbe8fb" stroke="#1d5fc2" stroke-width="2"',
    "moved": 'fill="#fff3d6" stroke="#9a4a08" stroke-dasharray="4 2"',
    "unknown": 'fill="white" stroke="#c62828" stroke-dasharray="1 2"',
}
_TITLE_HEIGHT, _KEY_WIDTH = 26, max(460, 13 * len(KEY) // 2)


def _bands(picture: Picture) -> list[tuple[str, Band]]:
    if picture.after:
        return [(BEFORE, picture.before), (AFTER, picture.after)]
    return [(WITHOUT_RULES, picture.before)]


def as_json(picture: Picture) -> str:
    """On one line."""
    fields = {
        "format": "dix-lattice",
        "version": VERSION,
        "text": picture.text,
        "before": _lattice_fields(picture.before),
        "after": _lattice_fields(picture.after or picture.before),
        "matches": [
            {"rule": each.rule, "lemma": each.lemma, "words": each.words, "span": each.span}
            for each in picture.matches
        ],
    }
    return json.dumps(fields, ensure_ascii=False) + "\n"


def _lattice_fields(band: Band) -> dict[str, object]:
    names = ("source", "target", "kind", "reading", "lemma", "tags", "form", "spans", "rule")
    return {
        "nodes": [{"inside_word": joint.inside_word} for joint in band.joints],
        "arcs": [{name: getattr(box, name) for name in names} for box in band.boxes],
    }


def as_text(picture: Picture) -> str:
    lines = [picture.text]
    for title, band in _bands(picture):
        lines.append(f"{title}:")
        for box in band.boxes:
            mark = MARKS[box.kind] if box.kind != "unknown" else ""  # the reading has its own star
            lines.append(f"  {box.source}-{box.target}\t{box.form}\t{box.reading}\t{mark}{box.rule}".rstrip())
    return "\n".join([*lines, "", ""])


def as_svg(pictures: Sequence[Picture]) -> str:
    """One sentence below another."""
    body, top = [], 0
    for title, band in (each for picture in pictures for each in _bands(picture)):
        top += _TITLE_HEIGHT
        body += [
            f'<g class="lattice" transform="translate(0 {top})">',
            _note(title, -6),
            *_band(band),
            "</g>",
        ]
        top += band.height
    width, height = max([_KEY_WIDTH, *(picture.width for picture in pictures)]), top + _TITLE_HEIGHT
    size = f'width="{width}" height="{height}"'
    head = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width} {height}"'
        f' font-family="sans-serif" font-size="{FONT_SIZE}" text-anchor="middle" fill="{_TEXT}">',
        f"<title>{escape(printable(pictures[0].text)) if pictures else 'Lattice'}</title>",  # untranslated
        f'<rect {size} fill="white"/>',
    ]
    return "\n".join([*head, *body, _note(KEY, height - 8), "</svg>", ""])


def _note(text: str, y: int) -> str:
    look = f'text-anchor="start" font-size="{TAG_SIZE}" fill="{_LINE}" xml:space="preserve"'
    return f'<text x="{MARGIN}" y="{y}" {look}>{escape(text)}</text>'


def _band(band: Band) -> Iterator[str]:
    for text, left, right, matched in band.words:
        weight = ' font-weight="bold"' * matched
        yield f'<text x="{(left + right) // 2}" y="{WORD_BASELINE}"{weight}>{escape(printable(text))}</text>'
        stroke = 'stroke="#1d5fc2" stroke-width="2"' if matched else 'stroke="#d5d9e0"'
        yield f'<path d="M{left + 4},{WORDS_HEIGHT - 3} H{right - 4}" {stroke}/>'
    for box in band.boxes:
        first, *rest = (f"{x:.9g},{y:.9g}" for x, y in band.curve(box))
        yield f'<path d="M{first} C{" ".join(rest)}" fill="none" stroke="{_LINE}"/>'
    yield from map(_box, band.boxes)
    for x, y, inside_word in band.joints:
        fill = "white" if inside_word else _LINE
        yield f'<circle cx="{x}" cy="{y}" r="{NODE_RADIUS}" fill="{fill}" stroke="{_LINE}"/>'


def _box(box: Box) -> str:
    lemma, tags = map(escape, box.lines)
    corner = f'x="{box.x - box.width / 2}" y="{box.y - BOX_HEIGHT / 2}"'
    return (
        f'<g class="{box.kind}">'
        f'<rect {corner} width="{box.width}" height="{BOX_HEIGHT}" rx="4" {_LOOKS[box.kind]}/>'
        f'<text x="{box.x}" y="{box.y + LEMMA_BASELINE}">{lemma}</text>'
        f'<text x="{box.x}" y="{box.y + TAGS_BASELINE}" font-size="{TAG_SIZE}" fill="{_LINE}">{tags}</text>'
        "</g>"
    )
