"""Read lttoolbox's `.bin` format. A state's arcs are decoded only when lookup reaches it."""

import math
from array import array
from bisect import bisect_right
from collections.abc import Callable, Iterator
from itertools import accumulate, islice, repeat

from workbench.automata.network import Arc, Graph, Network
from workbench.automata.transducer import Label
from workbench.effort import heavy_work
from workbench.errors import DixError
from workbench.messages import tr

MINOR_SHARE = 0.05

_HALF = 1 << 26
_FILE_MAGIC = b"LTTB"
# A section's header is 12 raw bytes among variable-length numbers. Read as numbers, it is these:
_SECTION_MAGIC = [0x0C54, 0x1444]
_EMPTY = Label("", "")
_BLOCK_NUMBERS = 1 << 15
_MAX_NAME_LENGTH = 1000
"""Of a tag, in a file with no header: there, nothing else tells text from a transducer early."""

_Labels = tuple[tuple[int, ...], tuple[float, ...]]
"""The differences between successive pair numbers, and the weights if there are any."""
Decoder = Callable[[bytes, int], Iterator["array[int]"]]


def number_blocks(content: bytes, at: int) -> Iterator["array[int]"]:
    """A file's numbers, a few at a time, so that one which is no transducer is never decoded whole."""
    rest = iter(content[at:])
    try:
        while block := [  # the top two bits of a number's first byte say how many more it has
            first if first < 0x40
            else (first - 0x40) * 256 + next(rest) if first < 0x80
            else ((first - 0x80) * 256 + next(rest)) * 256 + next(rest) if first < 0xC0
            else (((first - 0xC0) * 256 + next(rest)) * 256 + next(rest)) * 256 + next(rest)
            for first in islice(rest, _BLOCK_NUMBERS)
        ]:  # fmt: skip
            yield array("I", block)
    except StopIteration:
        raise ValueError from None


class Binary:
    """A `Transducer`. The states of all sections are numbered in one series."""

    def __init__(self, content: bytes, file: str, decode: Decoder = number_blocks) -> None:
        self.damaged = DixError(
            tr("{file}: the file is cut short, damaged or not a transducer; compile it again", file=file)
        )
        headed = content.startswith(_FILE_MAGIC)
        if headed and any(content[4:12]):
            raise DixError(
                tr(
                    "{file}: the file is damaged, or uses features of a later lttoolbox; compile it again",
                    file=file,
                )
            )
        self._blocks = decode(content, 12) if headed else number_blocks(content, 0)
        self.numbers = array("I")
        self._at = 0
        self.offsets = array("I")  # where each state starts in the numbers
        self._firsts: list[int] = []  # each section's first state
        self.sections: list[tuple[int, int, bool]] = []  # first state, state count, whether weighted
        self._starts: list[int] = []
        self.endings: dict[int, tuple[float, str]] = {}
        self.ending = self.endings.get
        self._names: list[str] = []
        self.section_types: list[str] = []
        try:
            self.alphabet = self._string(len(content))
            longest = len(content) if headed else _MAX_NAME_LENGTH
            self.tags = [f"<{self._string(longest)}>" for _ in range(self._next())]
            self.pairs = self._read_pairs()
            for _ in range(self._next()):
                self._section(self._string(longest))
            if self._at != len(self.numbers) or any(self._blocks):
                raise ValueError
        except (IndexError, ValueError, OverflowError, StopIteration):
            raise self.damaged from None

    def starts(self) -> list[int]:
        return self._starts

    def minor_starts(self) -> list[int]:
        """Those of the sections that are far smaller than the largest."""
        largest = max((count for _, count, _ in self.sections), default=0)
        return [
            start
            for start, (_, count, _) in zip(self._starts, self.sections)
            if count < largest * MINOR_SHARE
        ]

    def arcs(self, state: int) -> tuple[_Labels, list[int]]:
        first, count, weighted = self.sections[bisect_right(self._firsts, state) - 1]
        numbers, at, own = self.numbers, self.offsets[state] + 1, state - first
        if not weighted:
            if numbers[at - 1] == 1:  # most states
                return ((numbers[at],), ()), [first + (own + numbers[at + 1]) % count]
            end = at + 2 * numbers[at - 1]
            targets = [first + (own + jump) % count for jump in numbers[at + 1 : end : 2]]
            return (tuple(numbers[at:end:2]), ()), targets
        steps, weights, targets = [], [], []
        for _ in range(numbers[at - 1]):
            steps.append(numbers[at])
            targets.append(first + (own + numbers[at + 1]) % count)
            weight, at = self._weight(at + 2)
            weights.append(weight)
        return (tuple(steps), tuple(weights)), targets

    def labels(self, name: _Labels) -> list[Label]:
        steps, weights = name
        if sum(steps) >= len(self.pairs):
            raise self.damaged
        labels = list(map(self.pairs.__getitem__, accumulate(steps)))
        return [label._replace(weight=weight) for label, weight in zip(labels, weights)] or labels

    def network(self) -> Network:
        """Every state, decoded at once."""
        missing = [_EMPTY] if self.pairs[0] != _EMPTY else []  # a network lists that pair first
        with heavy_work():
            sections = {
                name: self._graph(start, section, len(missing))
                for name, start, section in zip(self._names, self._starts, self.sections)
            }
        pairs = [label[:2] for label in missing + self.pairs]
        return Network(self.alphabet, [tag[1:-1] for tag in self.tags], pairs, sections)

    def _graph(self, start: int, section: tuple[int, int, bool], shift: int) -> Graph:
        first, count, _ = section
        finals, arcs = {}, list[list[Arc]]()
        for state in range(first, first + count):
            (steps, weights), targets = self.arcs(state)
            if sum(steps) >= len(self.pairs):
                raise self.damaged
            own = [target - first for target in targets] if first else targets
            pairs = [pair + shift for pair in accumulate(steps)] if shift else accumulate(steps)
            arcs.append(list(zip(pairs, own, weights or repeat(0.0))))
            if state in self.endings:
                finals[state - first] = self.endings[state][0]
        return Graph(start - first, finals, arcs)

    def _read_pairs(self) -> list[Label]:
        pairs: list[Label] = []
        for _ in range(self._next()):
            pairs.append(Label(self._symbol(), self._symbol()))
            if pairs[-2:] == [_EMPTY, _EMPTY]:  # a run of zeros
                raise ValueError
        if not pairs:
            raise ValueError
        return pairs

    def _next(self) -> int:
        if self._at == len(self.numbers):
            self.numbers += next(self._blocks)
        self._at += 1
        return self.numbers[self._at - 1]

    def _string(self, longest: int) -> str:
        if (length := self._next()) > longest:
            raise ValueError
        return "".join([self._character(self._next()) for _ in range(length)])

    def _character(self, code: int) -> str:
        return "\ufffd" if 0xD800 <= code <= 0xDFFF else chr(code)

    def _symbol(self) -> str:
        code = self._next() - len(self.tags)
        return self.tags[-code - 1] if code < 0 else self._character(code) if code else ""

    def _weight(self, at: int) -> tuple[float, int]:
        signed = []
        for _ in range(2):
            number, at = self.numbers[at], at + 1
            if number >= _HALF:
                number, at = (number - _HALF) * _HALF + self.numbers[at], at + 1
            signed.append(number - (1 << 32) if number >= 1 << 31 else number)
        mantissa, exponent = signed
        if mantissa == -1 and exponent in (-1, -2):
            return (math.inf if exponent == -1 else -math.inf), at
        return math.ldexp(mantissa, exponent - 30), at

    def _section(self, name: str) -> None:
        numbers, first = self.numbers, len(self.offsets)
        for block in self._blocks:
            numbers += block
        kind = name.rpartition("@")[2]
        weighted = False
        if numbers[self._at : self._at + 2].tolist() == _SECTION_MAGIC:
            flags = int.from_bytes(numbers[self._at + 2 : self._at + 10].tolist())
            if flags > 1:
                raise ValueError
            weighted, self._at = bool(flags), self._at + 10
        start, final, weight = self._next(), 0, 0.0
        for _ in range(self._next()):
            final += self._next()
            if weighted:
                weight, self._at = self._weight(self._at)
            self.endings[first + final] = weight, kind
        count = self._next()
        if max(start, final) >= count:
            raise ValueError
        at, note = self._at, self.offsets.append
        for _ in range(count):
            note(at)
            if weighted:
                arcs, at = numbers[at], at + 1
                for _ in range(arcs):
                    at = self._weight(at + 2)[1]
            else:
                at += 1 + 2 * numbers[at]
        self._at = at
        self._names.append(name)
        self._firsts.append(first)
        self.sections.append((first, count, weighted))
        self._starts.append(first + start)
        self.section_types.append(kind)
