"""Analyse text into Apertium's stream format, with each match of a grammar as one unit.

Outside the matches this is the ordinary analyser's output. Inside one it is a walk through the rewritten
lattice that takes the longest word at each place. No blank is lost, and blanks keep their order.
"""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from workbench.lookup.analysis import BLANK, Analyser
from workbench.lookup.machine import Machine
from workbench.lookup.plain_text import MAX_REMEMBERED
from workbench.lookup.running_text import unmarked, with_blanks
from workbench.lookup.spelling import letters_of
from workbench.lookup.stream import escaped
from workbench.sentences.lattice import Lattice, Node, Unit
from workbench.sentences.reading import MAX_SENTENCE, LatticeReader, tidied
from workbench.sentences.rewriting import apply
from workbench.sentences.rule import Rule

_BLANKS = re.compile(rf"[\s{BLANK}]+")
_CUTS = [re.compile(rf".*{mark}[\s{BLANK}]", re.DOTALL) for mark in ("[.?!]", "")]

_Reading = tuple[Unit, ...]
"""Its parts, which are written with + between them."""


class _Word(NamedTuple):
    readings: list[_Reading]
    target: Node


class MultiwordAnalyser:
    def __init__(self, machine: Machine, rules: list[Rule]) -> None:
        self._reader, self._rules = LatticeReader(machine), rules
        self._analyser = Analyser(machine).tolerant()
        self._read = 0

    def stream(self, blocks: Iterable[str], plain: bool = False) -> Iterator[bytes]:
        """UTF-8, a line at a time. Unless it is `plain`, the text may hold superblanks and escapes."""
        superblanks: list[str] = []
        for line in _lines(blocks if plain else unmarked(blocks, superblanks)):
            written = "".join(self._line(tidied(line)))
            yield with_blanks(written.encode("utf-8", "surrogatepass"), superblanks)

    def _line(self, text: str) -> Iterator[str]:
        lattice, done = self._reader.lattice(text.replace(BLANK, " ")), 0
        found = apply(self._rules, lattice)
        nodes = {node.place: node for node in lattice.nodes() if _is_in_text(node)} if found else {}
        for start, end in (match.span for match in found):
            if start >= done and start in nodes:  # or it is part of a later rule's match
                words = list(_walk(nodes[start], end))
                yield self._unmatched(text[done:start])
                done = max(span[1] for word in words for span in _spans(word.readings[0]))
                yield from self._spaced(lattice, words, _BLANKS.findall(text, start, done))
        lattice.close()
        yield self._unmatched(text[done:])

    def _unmatched(self, text: str) -> str:
        self._read += len(text)
        if self._read > MAX_REMEMBERED:
            self._analyser.forget()
            self._read = 0
        output, rest = self._analyser.decided(letters_of(text))
        return output + "".join(written for _, _, written in self._analyser.tokens(rest))

    def _spaced(self, lattice: Lattice, words: list[_Word], blanks: list[str]) -> Iterator[str]:
        """The blanks go between the words in turn. Those left over follow, unless they are single spaces."""
        left = iter(blanks)
        for word in words:
            yield self._written(lattice, word)
            if word is not words[-1] and not _is_opening_sign(lattice.text, word):
                yield next(left, " ")
        yield from (blank for blank in left if blank != " ")

    def _written(self, lattice: Lattice, word: _Word) -> str:
        first = word.readings[0]
        surface = " ".join(lattice.words(_spans(first))) or "".join(unit.form for unit in first)
        if not first[0].known and not self._analyser.letters[surface[0]][0]:
            return escaped(surface)  # a sign that the dictionary lacks is a blank
        return f"^{escaped(surface)}/{'/'.join(dict.fromkeys(map(_joined, word.readings)))}$"


def _lines(blocks: Iterable[str]) -> Iterator[str]:
    """Each with its line end. One too long for a lattice is cut after a sentence, or else after a word."""
    waiting, most = "", MAX_SENTENCE // 4  # normalising can make a text longer
    for block in blocks:
        waiting, at = waiting + block, 0
        while (end := waiting.find("\n", at, at + most) + 1) or len(waiting) - at > most:
            cuts = (cut.end() for pattern in _CUTS if (cut := pattern.match(waiting, at, at + most)))
            end = end or next(cuts, at + most)
            yield waiting[at:end]
            at = end
        waiting = waiting[at:]
    yield waiting


def _is_in_text(node: Node) -> bool:
    """Whether it is between two words of the text, and so was not made by a rule."""
    return isinstance(node.place, int)


def _walk(node: Node, end: int) -> Iterator[_Word]:
    """The words from a node on, until the text is rejoined at or after `end`."""
    while not (_is_in_text(node) and node.place >= end):
        words: dict[Node, _Word] = {}
        for reading, target in _readings(node, ()):
            words.setdefault(target, _Word([], target)).readings.append(reading)
        word = max(words.values(), key=lambda word: (_is_rewritten(word), word.target.place))
        yield word
        node = word.target


def _is_rewritten(word: _Word) -> bool:
    return not _is_in_text(word.target) or any(unit.rule for reading in word.readings for unit in reading)


def _is_opening_sign(text: str, word: _Word) -> bool:
    unit = word.readings[0][-1]
    after = unit.spans[-1][1] if unit.spans else len(text)
    return not unit.form[-1].isalnum() and text[after : after + 1].isalnum()


def _readings(node: Node, before: _Reading) -> Iterator[tuple[_Reading, Node]]:
    """A clitic that left its host joins the new unit if it comes straight after it."""
    for arc in node.leaving:
        parts, target = (*before, arc.unit), arc.target
        takes_clitics = arc.unit.rule or not arc.unit.spans
        if target.inside_word or (takes_clitics and any(not each.unit.spans for each in target.leaving)):
            yield from _readings(target, parts)
        else:
            yield parts, target


def _spans(reading: _Reading) -> list[tuple[int, int]]:
    return [span for unit in reading for span in unit.spans]


def _joined(reading: _Reading) -> str:
    """A multiword's fixed words come after its clitics: `echar<ger>+lo<prn># de menos`."""
    queue = "".join(unit.queue for unit in reading)
    parts = "+".join(unit.written(with_queue=False) for unit in reading)
    return f"{parts}#{escaped(queue)}" if queue else parts
