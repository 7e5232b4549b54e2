"""Write an entry as a string, its key, in which each character is one step.

A step is a label, or a reference to a whole automaton: a paradigm, a regular expression, a weight,
a wildcard or a choice of equivalent letters. A letter that maps to itself is its own label, so the key of a
plain entry is its stem plus one character, and keys are sorted, searched and joined at C speed.
"""

import re
from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import count, zip_longest
from typing import Generic, Literal, NamedTuple, TypeVar

from workbench.automata.transducer import Label
from workbench.compiler.options import RESTRICTING, Options, weight_of
from workbench.dix import notation
from workbench.dix.builtin_tags import ELEMENT_TAGS, WILDCARDS
from workbench.dix.entry import Entry, Part
from workbench.dix.parameters import LETTERS_SLOT, TAG_SLOT

FIRST_PAIR = "\U00010000"
FIRST_REFERENCE = "\U000e0000"
BEYOND = "\U0010ffff"
"""Sorts after every step."""

_NEEDS_SPELLING = re.compile(r"[\\<\U00010000-\U0010ffff]").search


Key = TypeVar("Key")


class Reference(NamedTuple):
    kind: Literal["par", "re", "weight", "choice", "loop"]
    text: str
    """The name, the pattern, the number, the labels to choose from, or the label to repeat."""
    arguments: str = ""


class OutOfSteps(Exception):
    """There are more different pairs or references than characters to stand for them."""


class Memo(dict[Key, str], Generic[Key]):
    def __init__(self, make: Callable[[Key], str]) -> None:
        self._make = make

    def __missing__(self, key: Key) -> str:
        self[key] = value = self._make(key)
        return value


class Steps:
    def __init__(self, options: Options) -> None:
        self._swap = options.direction == "rl"
        self._equivalents = {} if self._swap else options.equivalents
        self._unrestricted = options.unrestricted
        self._elements = {LETTERS_SLOT: "", TAG_SLOT: "", "<m/>": "\\>" * options.boundaries, **ELEMENT_TAGS}
        self.references: dict[str, Reference] = {}
        self._labels: dict[str, Label] = {}
        self._codes = count(ord(FIRST_PAIR)), count(ord(FIRST_REFERENCE))
        self.for_label = Memo(self._new_label)
        self._for_reference = Memo(self._new_reference)
        self._for_pair = Memo(self._pair_step)
        self._for_sides = Memo[tuple[str, str]](lambda sides: self._of_sides(*sides))
        self._recently_paired = lru_cache(4096)(self._paired)  # spelt-out forms repeat their neighbours
        self.for_part = Memo(self._spell)
        """Only a cache: it may be emptied."""

    def label(self, step: str) -> Label:
        return self._labels.get(step) or Label(step, step)

    def heavier(self, step: str, weight: float) -> str:
        read, written, own = self.label(step)
        return self.for_label[Label(read, written, 0.0 if own == -weight else own + weight)]

    def key(self, entry: Entry) -> str:
        key = self._restrictions(entry) if self._unrestricted else ""
        for part in entry.parts:
            if part[0] == "i" and not self._equivalents and not _NEEDS_SPELLING(part[1]):
                key += part[1]
            else:
                key += self.for_part[part]
        if "w" in entry.attributes and (weight := weight_of(entry.attributes)):
            key += self._for_reference[Reference("weight", repr(weight))]
        return key

    def writing(self, text: str) -> str:
        """The steps that write a text and read nothing."""
        return "".join([self.for_label[Label("", letter)] for letter in text])

    def _restrictions(self, entry: Entry) -> str:
        listed = (
            [f"<{name}:{each}>" for each in entry.attributes.get(name, "").split()] for name in RESTRICTING
        )
        return "".join(self._choice([Label(tag, tag) for tag in tags]) for tags in listed if tags)

    def _spell(self, part: Part) -> str:
        if part.kind == "par":
            return self._for_reference[Reference("par", part.text, part.right)]
        if part.kind == "re":
            return self._for_reference[Reference("re", part.text)]
        left, right = part.sides
        letters, bracket, tags = right.partition("<")
        if not bracket or "<" in left or "\\" in left or "\\" in letters:
            return self._of_sides(left, right)
        return self.of_pair(left, letters, bracket + tags)

    def of_pair(self, left: str, right: str, more: str) -> str:
        """For two runs of plain letters, the right one followed by `more`, which is mostly tags.

        Many entries have the same tags, facing the same few letters.
        """
        return self._recently_paired(left[: len(right)], right) + self._for_sides[left[len(right) :], more]

    def _of_sides(self, left: str, right: str) -> str:
        return self._paired(self._tokens(left), self._tokens(right))

    def _paired(self, left: Iterable[str], right: Iterable[str]) -> str:
        pairs = (
            zip_longest(right, left, fillvalue="") if self._swap else zip_longest(left, right, fillvalue="")
        )
        return "".join(map(self._for_pair.__getitem__, pairs))

    def _tokens(self, side: str) -> str | list[str]:
        if "<" not in side and "\\" not in side:
            return side
        tokens = notation.TOKEN.findall(side)
        return list(filter(None, map(self._elements.get, tokens, tokens))) if "/>" in side else tokens

    def _pair_step(self, tokens: tuple[str, str]) -> str:
        read, written = map(notation.unescaped, tokens)
        if read in WILDCARDS and written in (read, ""):
            return self._for_reference[Reference("loop", self.for_label[Label(read, written)])]
        inputs = dict.fromkeys([read, *sorted(self._equivalents.get(read, ""))])
        return self._choice([Label(letter, written) for letter in inputs])

    def _choice(self, labels: list[Label]) -> str:
        steps = "".join([self.for_label[label] for label in labels])
        return steps if len(steps) == 1 else self._for_reference[Reference("choice", steps)]

    def _new_label(self, label: Label) -> str:
        if label == (label.input, label.input, 0) and len(label.input) == 1 and label.input < FIRST_PAIR:
            return label.input
        step = self._next(0, FIRST_REFERENCE)
        self._labels[step] = label
        return step

    def _new_reference(self, reference: Reference) -> str:
        step = self._next(1, BEYOND)
        self.references[step] = reference
        return step

    def _next(self, series: int, stop: str) -> str:
        code = next(self._codes[series])
        if code >= ord(stop):
            raise OutOfSteps
        return chr(code)
