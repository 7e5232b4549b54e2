"""Read AT&T text as `lt-comp` does: states and arcs stay as written, and nothing is minimised.

The text has no sections, so paths are shared out by how they begin: those that begin with
punctuation go to `final@inconditional`, and the others to `main@standard`.
"""

import codecs
import math
import re
import unicodedata
from itertools import zip_longest
from operator import itemgetter

from workbench.automata.loops import components
from workbench.automata.network import Arc, Graph, Network, leading_to, reached
from workbench.effort import heavy_work
from workbench.errors import DixError
from workbench.messages import tr

MAX_SYMBOL_LENGTH = 1000

_ESCAPES = {"@0@": "", "@_EPSILON_SYMBOL_@": "", "@_SPACE_@": " ", "@_TAB_@": "\t"}
_FIRST_LINE = re.compile(rb"\s*(?:--\s+)?[0-9]+(?:[\t ]|\r|\n|\Z)")
_WORDS, _PUNCTUATION = "main@standard", "final@inconditional"


def is_att(content: bytes) -> bool:
    """Whether a file begins with a state's number, which no XML does."""
    head = content[:4096].decode(_codec(content), "ignore")
    return bool(_FIRST_LINE.match(head.encode()))


def read_att(content: bytes, file: str, *, swap: bool, hfst: bool, split: bool) -> Network:
    """`swap` exchanges input and output. With `hfst`, ε is a Greek letter and not the empty symbol."""
    with heavy_work():
        listing = _Listing(swap, hfst)
        for at, line in enumerate(_lines(content, file), 1):
            try:
                listing.add(line, at)
            except ValueError as error:
                raise _fault(file, at, str(error)) from None
        if not listing.lines:
            raise _fault(file, 1, tr("there are no arcs; write one to a line, then the final states"))
        whole = listing.graph()
        if not reached([whole.start], _targets(whole)) & whole.finals.keys():
            raise _fault(
                file,
                max(listing.lines),
                tr(
                    "no path reaches a final state, so the file may be cut short; "
                    "list each final state on a line of its own"
                ),
            )
        if split:
            _check_openings(whole, listing, file)
        parts = _split(whole, listing.pairs()) if split else {_WORDS: whole}
        sections = {name: _renumbered(part) for name, part in parts.items()}
    return Network(
        listing.alphabet(),
        list(listing.tags),
        listing.pairs(),
        {name: graph for name, graph in sections.items() if graph.finals or name == _WORDS},
    )


def _fault(file: str, line: int, reason: str) -> DixError:
    return DixError(f"{file}:{line}: {reason}")


def _codec(content: bytes) -> str:
    return "utf-16" if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"


def _lines(content: bytes, file: str) -> list[str]:
    try:
        text = content.decode(_codec(content))
    except UnicodeDecodeError as error:
        line = error.object[: error.start].count(b"\n") + 1
        raise _fault(file, line, tr("the text is cut short or not in UTF-8; save it as UTF-8")) from None
    return text.replace("\r\n", "\n").split("\n" if "\n" in text else "\r")


class _Listing:
    """The lines read so far. States are numbered as they are met, so the file's numbers may be any size."""

    def __init__(self, swap: bool, hfst: bool) -> None:
        self._swap = swap
        self._escapes = _ESCAPES if hfst else _ESCAPES | {"ε": ""}
        self.tags: dict[str, None] = {}
        self.lines: list[int] = []
        """Where each state is first named."""
        self._pairs = {("", ""): 0}
        self._spelt: dict[tuple[str, str], list[int]] = {}
        self._arcs: list[list[Arc]] = []
        self._finals: dict[int, float] = {}
        self._transducers: list[dict[str, int]] = [{}]
        self._line = 0

    def add(self, line: str, number: int) -> None:
        self._line = number
        fields = line.rstrip("\t").split("\t")
        if not line.strip():
            return
        if line.startswith("--"):
            self._transducers.append({})
        elif len(fields) <= 2:
            self._finals.setdefault(self._state(fields[0]), _weight(fields[1]) if fields[1:] else 0.0)
        elif "".join(fields[5:]).strip():
            raise ValueError(tr("too many columns; write source, target, input, output and weight"))
        else:
            source, target = self._state(fields[0]), self._state(fields[1])
            sides = fields[2], fields[3] if fields[3:] else ""
            *leading, last = self._spelt.get(sides) or self._spell(sides)
            for pair in leading:
                between = self._new_state()
                self._arcs[source].append((pair, between, 0.0))
                source = between
            self._arcs[source].append((last, target, _weight(fields[4]) if fields[4:] else 0.0))

    def _state(self, written: str) -> int:
        states = self._transducers[-1]
        if written in states:
            return states[written]
        digits = written.strip()
        if not (digits.isascii() and digits.isdigit()):
            raise ValueError(
                tr(
                    "{text} is not a state's number; write source, target, input and output, "
                    "with tabs between them",
                    text=repr(written[:30]),
                )
            )
        digits = digits.lstrip("0") or "0"
        if digits not in states:
            states[digits] = self._new_state()
        return states[digits]

    def _new_state(self) -> int:
        self._arcs.append([])
        self.lines.append(self._line)
        return len(self._arcs) - 1

    def _spell(self, sides: tuple[str, str]) -> list[int]:
        """A symbol of several characters that is not a tag is read one character at a time."""
        read, written = map(self._symbols, sides[::-1] if self._swap else sides)
        pairs = zip_longest(read, written, fillvalue="")
        self._spelt[sides] = [self._pairs.setdefault(pair, len(self._pairs)) for pair in pairs]
        return self._spelt[sides]

    def _symbols(self, text: str) -> list[str]:
        text = self._escapes.get(text, text)
        if len(text) > MAX_SYMBOL_LENGTH:
            raise ValueError(
                tr("a symbol is over the limit of {n:,} characters; shorten it", n=MAX_SYMBOL_LENGTH)
            )
        if "\0" in text:
            raise ValueError(tr("a symbol holds a NUL, so the file is damaged; write it again"))
        if text.startswith("<") and text.endswith(">"):
            self.tags[text[1:-1]] = None
            return [text]
        return list(text) or [""]

    def pairs(self) -> list[tuple[str, str]]:
        return list(self._pairs)

    def alphabet(self) -> str:
        letters = {symbol for pair in self._pairs for symbol in pair if _section_for(symbol) == _WORDS}
        cased = {letter.swapcase() for letter in letters if letter.islower() or letter.isupper()}
        return "".join(sorted(letters | {letter for letter in cased if len(letter) == 1}))

    def graph(self) -> Graph:
        """The union of the file's transducers. Each starts at 0, or without a 0 at its first state."""
        starts = [states.get("0", next(iter(states.values()))) for states in self._transducers if states]
        if len(starts) == 1:
            return Graph(starts[0], self._finals, self._arcs)
        start = self._new_state()
        self._arcs[start] += [(0, each, 0.0) for each in starts]
        return Graph(start, self._finals, self._arcs)


def _weight(written: str) -> float:
    try:
        weight = float(written.strip() or 0)
    except ValueError:
        weight = math.nan
    if math.isnan(weight):
        raise ValueError(tr("{text} is not a weight; write a number such as 0.5", text=repr(written[:30])))
    return weight


def _section_for(symbol: str) -> str | None:
    """None for a symbol that does not tell: a tag, a space or the empty one."""
    if len(symbol) != 1 or symbol.isspace():
        return None
    return _PUNCTUATION if unicodedata.category(symbol).startswith("P") else _WORDS


def _check_openings(whole: Graph, listing: _Listing, file: str) -> None:
    """A path that never reads anything belongs in neither section."""
    silent = _targets(whole, {number for number, pair in enumerate(listing.pairs()) if not pair[0]})
    states = [whole.start, *reached([whole.start], silent) - {whole.start}]
    opening = {state: number for number, state in enumerate(states)}
    if ends := [state for state in states if state in whole.finals and not whole.arcs[state]]:
        raise _fault(
            file,
            listing.lines[min(ends)],
            tr(
                "a path through this line ends without reading anything; "
                "give it an input symbol, or remove it"
            ),
        )
    for group in components([(None, "", *[~opening[each] for each in silent[state]]) for state in states]):
        state = states[group[0]]
        if len(group) > 1 or state in silent[state]:
            raise _fault(
                file,
                listing.lines[state],
                tr(
                    "a loop through this line comes before any input and reads none; "
                    "give it an input symbol, or remove it"
                ),
            )


def _targets(graph: Graph, pairs: set[int] | None = None) -> list[list[int]]:
    return [[target for pair, target, _ in arcs if pairs is None or pair in pairs] for arcs in graph.arcs]


def _split(whole: Graph, pairs: list[tuple[str, str]]) -> dict[str, Graph]:
    """A section takes the arcs that read its kind of symbol, all that follow, and those that lead there."""
    kinds = [_section_for(read) for read, _ in pairs]
    targets = _targets(whole)
    undecided = _targets(whole, {pair for pair, kind in enumerate(kinds) if kind is None})
    opening = reached([whole.start], undecided)
    parts = {}
    for name in (_PUNCTUATION, _WORDS):
        own = [
            (state, target)
            for state, arcs in enumerate(whole.arcs)
            for pair, target, _ in arcs
            if kinds[pair] == name
        ]
        inside = reached((target for _, target in own), targets)
        ends = {state for state, _ in own}
        if name == _WORDS:  # a path of tags and spaces alone must go somewhere
            ends |= opening & whole.finals.keys()
        leading = leading_to(ends & opening, undecided)
        arcs = [
            out
            if state in inside
            else [arc for arc in out if kinds[arc[0]] == name or (not kinds[arc[0]] and arc[1] in leading)]
            for state, out in enumerate(whole.arcs)
        ]
        parts[name] = whole._replace(arcs=arcs)
    return parts


def _renumbered(graph: Graph) -> Graph:
    """What the start reaches, numbered depth first as in lt-comp's files."""
    numbers: dict[int, int] = {}
    waiting = [graph.start]
    while waiting:
        if (state := waiting.pop()) not in numbers:
            numbers[state] = len(numbers)
            waiting += [target for _, target, _ in reversed(graph.arcs[state])]
    arcs = []
    for state in numbers:
        distinct = dict.fromkeys((pair, numbers[to], weight) for pair, to, weight in graph.arcs[state])
        arcs.append(sorted(distinct, key=itemgetter(0)))
    return Graph(
        0, {numbers[state]: weight for state, weight in graph.finals.items() if state in numbers}, arcs
    )
