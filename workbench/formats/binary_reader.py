"""Read lttoolbox's `.bin` format. A state's arcs are decoded only when lookup reaches it."""

import math
import re
from bisect import bisect_right

from workbench.automata.transducer import Arc
from workbench.errors import DixError

_HALF = 1 << 26
_FILE_MAGIC = b"LTTB"
# A section's header is 12 raw bytes among variable-length numbers. Read as numbers, it is these:
_SECTION_MAGIC = [0x0C54, 0x1444]
_NUMBER = re.compile(rb"[\x00-\x3f]|[\x40-\x7f].|[\x80-\xbf]..|[\xc0-\xff]...", re.DOTALL)


class _Values(dict[bytes, int]):
    def __missing__(self, written: bytes) -> int:
        self[written] = value = int.from_bytes(written) & ((1 << 8 * len(written) - 2) - 1)
        return value


class Binary:
    """A `Transducer`. The states of all sections are numbered in one series."""

    def __init__(self, content: bytes, file: str) -> None:
        self._damaged = DixError(
            f"{file}: the file is cut short, damaged or not a transducer; compile it again"
        )
        if content.startswith(_FILE_MAGIC):
            if any(content[4:12]):
                raise DixError(f"{file}: the transducer uses features of a later lttoolbox")
            content = content[12:]
        self._numbers = list(map(_Values().__getitem__, _NUMBER.findall(content)))
        self._at = 0
        self._offsets: list[int] = []  # where each state starts in the numbers
        self._firsts: list[int] = []  # each section's first state
        self._sections: list[tuple[int, int, bool]] = []  # first state, state count, whether weighted
        self._starts: list[int] = []
        self._endings: dict[int, tuple[float, str]] = {}
        self.ending = self._endings.get
        self.section_types: list[str] = []
        try:
            self.alphabet = self._string()
            self.tags = [f"<{self._string()}>" for _ in range(self._next())]
            self._pairs = [(self._symbol(), self._symbol()) for _ in range(self._next())]
            for _ in range(self._next()):
                self._section()
        except (IndexError, ValueError, OverflowError):
            raise self._damaged from None
        if self._at != len(self._numbers):
            raise self._damaged

    def starts(self) -> list[int]:
        return self._starts

    def arcs(self, state: int) -> list[Arc]:
        first, count, weighted = self._sections[bisect_right(self._firsts, state) - 1]
        numbers, pairs, at = self._numbers, self._pairs, self._offsets[state] + 1
        arcs: list[Arc] = []
        pair, weight, own = 0, 0.0, state - first
        try:
            for _ in range(numbers[at - 1]):
                pair += numbers[at]
                target = first + (own + numbers[at + 1]) % count
                at += 2
                if weighted:
                    weight, at = self._weight(at)
                read, written = pairs[pair]
                arcs.append((read, written, weight, target))
        except IndexError:
            raise self._damaged from None
        return arcs

    def _next(self) -> int:
        self._at += 1
        return self._numbers[self._at - 1]

    def _string(self) -> str:
        return "".join([self._character(self._next()) for _ in range(self._next())])

    def _character(self, code: int) -> str:
        return "\ufffd" if 0xD800 <= code <= 0xDFFF else chr(code)

    def _symbol(self) -> str:
        code = self._next() - len(self.tags)
        return self.tags[-code - 1] if code < 0 else self._character(code) if code else ""

    def _weight(self, at: int) -> tuple[float, int]:
        signed = []
        for _ in range(2):
            number, at = self._numbers[at], at + 1
            if number >= _HALF:
                number, at = (number - _HALF) * _HALF + self._numbers[at], at + 1
            signed.append(number - (1 << 32) if number >= 1 << 31 else number)
        mantissa, exponent = signed
        if mantissa == -1 and exponent in (-1, -2):
            return (math.inf if exponent == -1 else -math.inf), at
        return math.ldexp(mantissa, exponent - 30), at

    def _section(self) -> None:
        numbers, first = self._numbers, len(self._offsets)
        kind = self._string().rpartition("@")[2]
        weighted = False
        if numbers[self._at : self._at + 2] == _SECTION_MAGIC:
            flags = int.from_bytes(bytes(numbers[self._at + 2 : self._at + 10]))
            if flags > 1:
                raise ValueError
            weighted, self._at = bool(flags), self._at + 10
        start, final, weight = self._next(), 0, 0.0
        for _ in range(self._next()):
            final += self._next()
            if weighted:
                weight, self._at = self._weight(self._at)
            self._endings[first + final] = weight, kind
        count = self._next()
        if max(start, final) >= count:
            raise ValueError
        at, note = self._at, self._offsets.append
        for _ in range(count):
            note(at)
            if weighted:
                arcs, at = numbers[at], at + 1
                for _ in range(arcs):
                    at = self._weight(at + 2)[1]
            else:
                at += 1 + 2 * numbers[at]
        self._at = at
        self._firsts.append(first)
        self._sections.append((first, count, weighted))
        self._starts.append(first + start)
        self.section_types.append(kind)
