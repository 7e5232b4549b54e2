"""A sentence before and after a grammar, with a place for everything. It crosses to the window as JSON."""

import re
from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from workbench.messages import tr
from workbench.paradigms.graph.arcs import visible
from workbench.paradigms.graph.drawing import LEFT_TO_RIGHT, Point, shortened
from workbench.sentences.lattice import Span
from workbench.sentences.layout import BEND

Kind = Literal["plain", "unknown", "new", "moved"]
MARKS: dict[Kind, str] = {"plain": "", "unknown": "? ", "new": "★ ", "moved": "⇄ "}
KEY = tr("★ new unit    ⇄ moved word    ? unknown word    ○ joint inside a word")
BEFORE, AFTER, WITHOUT_RULES = tr("Before the grammar"), tr("After the grammar"), tr("Every reading")
"""The titles of the lattices."""

WORDS_HEIGHT = 24
LANE_HEIGHT = 35
BOX_HEIGHT = 31
TAG_SIZE = 11
NODE_RADIUS = 3.5
LEMMA_BASELINE, TAGS_BASELINE, WORD_BASELINE = -2, 11, 16
"""The first two from the middle of a box."""

_UNPRINTABLE = re.compile(r"[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
"""The joiners are not among them: they shape Persian and Devanagari words."""


def printable(text: str) -> str:
    """On one line, short, free of control characters, and with its mark on the left in any script."""
    text = shortened(_UNPRINTABLE.sub(lambda found: visible(found[0]), " ".join(text.split())))
    return text if text.isascii() else LEFT_TO_RIGHT + text


class Joint(NamedTuple):
    x: int
    y: int
    inside_word: bool


class Box(NamedTuple):
    """A reading, between two of its band's joints."""

    source: int
    target: int
    x: int
    y: int
    width: int
    """The centre and width of the label."""
    kind: Kind
    reading: str
    """In stream format."""
    lemma: str
    tags: Sequence[str]
    form: str
    spans: Sequence[Span]
    entries: Sequence[int]
    """Offsets into the dictionary."""
    rule: str
    line: int
    """Of the rule."""

    @property
    def lines(self) -> tuple[str, str]:
        below = tr("unknown", "of a word") if self.kind == "unknown" else " ".join(self.tags)
        return printable(MARKS[self.kind] + self.lemma), printable(below)


class Word(NamedTuple):
    text: str
    left: int
    right: int
    matched: bool


class Band(NamedTuple):
    """One lattice. The first joint is its start, and the last its end."""

    height: int
    joints: list[Joint]
    boxes: list[Box]
    words: list[Word]

    def curve(self, box: Box) -> list[Point]:
        """A start, then two controls and an end for each Bézier segment: into the lane, along it, and out."""
        (x0, y0, _), (x1, y1, _) = self.joints[box.source], self.joints[box.target]
        y, left, right, half = box.y, x0 + BEND, x1 - BEND, BEND / 2
        entering = [(x0, y0), (x0 + half, y0), (x0, y), (left, y)]
        return [*entering, (left, y), (right, y), (right, y), (x1, y), (x1 - half, y1), (x1, y1)]


class Found(NamedTuple):
    rule: str
    line: int
    lemma: str
    reading: str
    words: Sequence[str]
    span: Span


class Picture(NamedTuple):
    text: str
    """What the spans refer to."""
    width: int
    before: Band
    after: Band | None
    """None if there are no rules."""
    matches: list[Found]

    @classmethod
    def from_json(cls, fields: Sequence[Any]) -> "Picture":
        text, width, before, after, matches = fields
        return cls(text, width, _band(*before), after and _band(*after), [Found(*each) for each in matches])


def _band(height: int, joints: list[Any], boxes: list[Any], words: list[Any]) -> Band:
    return Band(height, [*map(Joint._make, joints)], [*map(Box._make, boxes)], [*map(Word._make, words)])
