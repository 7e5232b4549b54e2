"""Run paths on without their outputs, to learn cheaply whether a match lies ahead.

A set of nodes is a dictionary from the next character to the next set. So `walk` runs no Python code
where some other word has been before.
"""

from collections.abc import Callable
from functools import partial, reduce
from operator import getitem, itemgetter

from workbench.lookup.analysis import Analyser
from workbench.lookup.machine import STANDARD, Node, Path

_NODE = itemgetter(0)


class Ahead(dict[str, "Ahead"]):
    """Gives `MATCH` in place of the next set where a match ends before that character."""

    __slots__ = ("all", "ends_in", "paths")

    all: "Aheads"
    ends_in: int
    paths: list[Path]

    def __missing__(self, character: str) -> "Ahead":
        analyser = self.all.analyser
        in_words, symbol, lower = analyser.letters[character]
        if self.ends_in and (self.ends_in != STANDARD or not in_words or analyser.ends_inside_words):
            following: Ahead = MATCH
        else:
            following = self.all.of(analyser.machine.step(self.paths, symbol, lower))
        self[character] = following
        return following

    def past(self, character: str) -> "Ahead":
        """The next set, although a match ends here."""
        if (key := character * 2) not in self:
            analyser = self.all.analyser
            self[key] = self.all.of(analyser.machine.step(self.paths, *analyser.letters[character][1:]))
        return self[key]


class _Verdict(Ahead):
    """Where a walk stays, whatever follows."""

    __slots__ = ()

    def __init__(self) -> None:
        self.ends_in, self.paths = 0, []

    def __missing__(self, character: str) -> Ahead:
        self[character] = self
        return self


DEAD: Ahead = _Verdict()
MATCH: Ahead = _Verdict()

walk: Callable[[str, Ahead], Ahead] = partial(reduce, getitem)
"""Where a text leads from a set."""


class Aheads(dict[frozenset[Node], Ahead]):
    def __init__(self, analyser: Analyser) -> None:
        self.analyser = analyser

    def of(self, paths: list[Path]) -> Ahead:
        return self[frozenset(map(_NODE, paths))] if paths else DEAD

    def __missing__(self, nodes: frozenset[Node]) -> Ahead:
        self[nodes] = ahead = Ahead()
        ahead.all, ahead.paths, ahead.ends_in = self, [], 0
        for node in nodes:
            ahead.paths.append((node, "", 0, False))
            ahead.ends_in |= node.ends_in
        return ahead

    def forget(self) -> None:
        for ahead in self.values():
            ahead.clear()  # they form cycles, and the collector is off
        self.clear()
