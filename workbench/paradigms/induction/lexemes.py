"""Forms grouped by lemma and part of speech, spelt so that a tag is one character."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from workbench.dix import notation
from workbench.dix.expansion import Form
from workbench.errors import DixError
from workbench.messages import tr

Cell = tuple[str, str, int]
"""A packed left and right side, and its `WAYS`."""
Table = frozenset[Cell]

BOTH = 3
WAYS = {"": BOTH, "LR": 1, "RL": 2}
RESTRICTIONS = {ways: restriction for restriction, ways in WAYS.items()}

MAX_TAGS = 60_000
MAX_FORM = 1000

_FIRST_TAG, _FIRST_ESCAPE = 0xF0000, 0x100000
PACKED_TAG = "\U000f0000-\U000fffff"
"""The range of packed tags, for a character class."""

_TAG = r"<(?:\\.|[^\\<>])+>"
_ANALYSIS = re.compile(rf"(?:{_TAG})*((?:\\.|[^\\<])*)({_TAG})?", re.DOTALL)
_TO_PACK = re.compile(rf"{_TAG}|\\.|[\U000f0000-\U0010ffff]", re.DOTALL)
_QUEUE = re.compile(f"(?<=[{PACKED_TAG}])#([^{PACKED_TAG}#]+)\\Z")


class Lexeme(NamedTuple):
    lemma: str
    part_of_speech: str


def lexeme_of(analysis: str) -> Lexeme:
    """The lemma is in the notation of `workbench.dix.notation`; tags before it are passed over."""
    found = _ANALYSIS.match(analysis)
    assert found
    return Lexeme(found[1], notation.tag_name(found[2]) if found[2] else "")


class Packing:
    """Gives each tag and escape a private-use character, so that sides can be cut anywhere."""

    def __init__(self) -> None:
        self._characters: dict[str, str] = {}
        self._tokens: dict[int, str] = {}
        self._next = {True: _FIRST_TAG, False: _FIRST_ESCAPE}

    def packed(self, side: str) -> str:
        return _TO_PACK.sub(self._character, side)

    def unpacked(self, side: str) -> str:
        return side.translate(self._tokens)

    def _character(self, token: re.Match[str]) -> str:
        if token[0] not in self._characters:
            if len(self._tokens) == MAX_TAGS:
                raise DixError(
                    tr(
                        "The forms have more than {limit:,} different tags; is a column wrong?",
                        limit=MAX_TAGS,
                    )
                )
            is_tag = token[0][0] == "<"
            self._tokens[self._next[is_tag]] = token[0]
            self._characters[token[0]] = chr(self._next[is_tag])
            self._next[is_tag] += 1
        return self._characters[token[0]]


class Word(NamedTuple):
    """A lexeme, or one of its multiwords: `echar` with the queue ` de menos`. Its sides are packed."""

    lexeme: Lexeme
    lemma: str
    queue: str
    cells: dict[tuple[str, str, str], int]
    """The ways of each surface, tags before the lemma, and tags after it; all without the queue."""


def words_of(forms: Iterable[Form], packing: Packing) -> list[Word]:
    """In the order of first mention. A pair listed once for each direction becomes one for both."""
    groups: defaultdict[tuple[str, str, str], dict[tuple[str, str, str], int]] = defaultdict(dict)
    endings: dict[str, tuple[str, str, str, str]] = {}
    for surface, analysis, restriction in forms:
        if len(surface) > MAX_FORM or len(analysis) > MAX_FORM:
            raise DixError(
                tr(
                    "The form {surface}… or its analysis is over {limit:,} characters long",
                    surface=surface[:30],
                    limit=MAX_FORM,
                )
            )
        head, cut = "", analysis.find("<")
        lemma, rest = analysis[:cut], analysis[cut:]
        if cut < 1 or "\\" in lemma:
            found = _ANALYSIS.match(analysis)
            assert found
            head, lemma, rest = packing.packed(analysis[: found.start(1)]), found[1], analysis[found.end(1) :]
        if rest not in endings:
            endings[rest] = _ending(rest, packing)
        part_of_speech, whole, tags, queue = endings[rest]
        if not surface.isalpha():
            surface = packing.packed(surface)
        if queue and (surface == queue or not surface.endswith(queue)):
            tags, queue = whole, ""
        cells, cell = groups[lemma, part_of_speech, queue], (surface.removesuffix(queue), head, tags)
        cells[cell] = cells.get(cell, 0) | WAYS[restriction]
    return [
        Word(Lexeme(lemma, part_of_speech), packing.packed(lemma), queue, cells)
        for (lemma, part_of_speech, queue), cells in groups.items()
    ]


def _ending(rest: str, packing: Packing) -> tuple[str, str, str, str]:
    """What follows a lemma: its part of speech, all of it packed, and that cut into tags and queue."""
    whole = packing.packed(rest)
    queue = _QUEUE.search(whole)
    tags = whole[: queue.start()] if queue else whole
    return lexeme_of("_" + rest).part_of_speech, whole, tags, queue[1] if queue else ""
