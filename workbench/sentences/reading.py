"""Make the lattice of a sentence: every match at every place, where `lt-proc` takes only the longest."""

import re
import unicodedata
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache, reduce
from itertools import accumulate
from operator import or_

from workbench.errors import DixError
from workbench.lookup.analysis import SOFT_HYPHEN, Letters
from workbench.lookup.case import capitals
from workbench.lookup.machine import STANDARD, Machine, Path, Reading, readings
from workbench.lookup.spelling import in_any_spelling, letters_of
from workbench.lookup.stream import TAG, unescaped
from workbench.messages import tr
from workbench.sentences.lattice import Lattice, Node, Unit

MAX_SENTENCE = 100_000
"""Characters."""
MAX_READINGS = 200
"""Of one word; the lightest are kept."""
_LONGEST_MATCH = 200
_PREFIXES_REMEMBERED = 100_000

_PART = re.compile(rf"((?:\\.|[^\\<])*)((?:{TAG})*)((?:\\.|[^\\+<]|{TAG})*)(?:\+|\Z)", re.DOTALL)

_Match = tuple[int, list[Path]]
"""Where it ends, and the paths that reach there."""


def tidied(text: str) -> str:
    """The text that a lattice's spans refer to."""
    return unicodedata.normalize("NFC", text).replace(SOFT_HYPHEN, "")


class LatticeReader:
    def __init__(self, machine: Machine) -> None:
        self._machine, self._step = machine, in_any_spelling(machine.read)
        self._letters = Letters(machine.alphabet)
        self._prefixes: dict[str, tuple[list[Path], int]] = {}
        self._readings: dict[str, list[Reading]] = {}

    def lattice(self, text: str) -> Lattice:
        if len(text) > MAX_SENTENCE:
            raise DixError(
                tr("a sentence may have {n:,} characters; put each on a line of its own", n=MAX_SENTENCE)
            )
        if len(self._prefixes) > _PREFIXES_REMEMBERED:
            self._prefixes.clear()
            self._readings.clear()
        text = tidied(text)
        letters = letters_of(text)
        offsets = [0, *accumulate(map(len, letters))]
        first = self._after_blanks(letters, 0)
        nodes = {at: Node(offsets[at]) for at in (first, len(letters))}
        lattice = Lattice(text, nodes[first], nodes[len(letters)])
        for start in range(first, len(letters)):
            for end, paths in self._matches(letters, start) if start in nodes else ():
                after = self._after_blanks(letters, end)
                target = nodes.get(after) or nodes.setdefault(after, Node(offsets[after]))
                self._add_word(lattice, nodes[start], target, (offsets[start], offsets[end]), paths)
        return lattice

    def _after_blanks(self, letters: Sequence[str], at: int) -> int:
        while at < len(letters) and letters[at].isspace():
            at += 1
        return at

    def _matches(self, letters: Sequence[str], start: int) -> list[_Match]:
        """An unknown word, or an unknown sign, is a match with no paths."""

        def in_word(at: int) -> bool:
            return at < len(letters) and self._letters[letters[at]][0]

        found: list[_Match] = []
        paths, prefix = self._machine.start, ""
        for end in range(start + 1, min(len(letters), start + _LONGEST_MATCH) + 1):
            prefix += letters[end - 1]
            if prefix not in self._prefixes:
                paths = self._step(paths, letters[end - 1])
                self._prefixes[prefix] = paths, reduce(or_, [path[0].ends_in for path in paths], 0)
            paths, ends_in = self._prefixes[prefix]
            if not paths:
                break
            if ends_in and (ends_in != STANDARD or not in_word(end)):
                found.append((end, paths))
        # A pattern for numbers matches each start of one, and only the longest is meant.
        found = [
            each for each in found if each is found[-1] or not (in_word(each[0] - 1) and in_word(each[0]))
        ]
        end = start + 1
        while in_word(start) and in_word(end):
            end += 1
        if not found or (in_word(start) and any(map(str.isspace, letters[end : found[0][0]]))):
            found.insert(0, (end, []))
        return found

    def _add_word(
        self, lattice: Lattice, source: Node, target: Node, span: tuple[int, int], paths: list[Path]
    ) -> None:
        surface = lattice.text[span[0] : span[1]]
        if not paths:
            lattice.add(source, target, Unit(surface, (), "", surface, (span,), known=False))
            return
        inner: dict[tuple[Unit, ...], Node] = {}  # readings that begin alike share their first parts
        if surface not in self._readings:
            self._readings[surface] = readings(self._machine.finished(paths, *capitals(surface)))[
                :MAX_READINGS
            ]
        for reading in self._readings[surface]:
            parts, at = _parts(reading.text), source
            for count, part in enumerate(parts, 1):
                form = surface if len(parts) == 1 else part.lemma
                unit = Unit(*part[:3], form, (span,), finals=tuple(reading.finals))
                if count == len(parts):
                    lattice.add(at, target, unit)
                elif parts[:count] not in inner:
                    inner[parts[:count]] = Node(source.place + Fraction(count, count + 1), inside_word=True)
                    lattice.add(at, inner[parts[:count]], unit)
                at = inner.get(parts[:count], at)


@lru_cache(maxsize=50_000)
def _parts(reading: str) -> tuple[Unit, ...]:
    """`de<pr>+el<det>` has two. A queue belongs to the first, wherever it is written."""
    found = [part for part in _PART.findall(reading) if any(part)] or [(reading, "", "")]
    queue = "".join(unescaped(re.sub(TAG, "", rest).removeprefix("#")) for _, _, rest in found)
    return tuple(
        Unit(unescaped(head), tuple(re.findall("<([^<>]*)>", tags + rest)), "" if number else queue)
        for number, (head, tags, rest) in enumerate(found)
    )
