"""Analyse a stream of any length, doing the work for each different word once.

Text is cut after each blank, and the output of each stretch is remembered. Only a multiword can make
that wrong. So where paths outlive a stretch, they are run on without their outputs, which is cheap
and shared between words, and stretches are joined only if a match really spans them.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from operator import call, itemgetter

from workbench.lookup.analysis import BLANK, SOFT_HYPHEN, Analyser
from workbench.lookup.machine import STANDARD, Node, Path
from workbench.lookup.stream import SUPERBLANK, StreamError, whole_stretches

MAX_REMEMBERED = 200_000

Work = Callable[[str], tuple[bytes, str]]
"""From text to the output for most of it, and the rest."""
Share = Callable[[Work, str], tuple[bytes, str]]
"""Does such work, perhaps on more than one core."""

_NODE = itemgetter(0)
_FIRST_LETTERS = itemgetter(slice(2))
_SHORT = 40  # a shorter rest of a stretch is likely to have been seen on its own
_MARK = re.compile(r"[\\\[\]{}^$/@<>\0]")  # a lone set is searched for much faster than alternatives
_MARKED = re.compile(rf"\\.|{SUPERBLANK}", re.DOTALL)


class _Ahead:
    """A set of nodes, and the set that each next character, or adding another set, was found to give."""

    __slots__ = ("after", "ends_in", "paths")

    def __init__(self, nodes: Iterable[Node] = ()) -> None:
        self.after: dict[str | _Ahead, _Ahead] = {}
        self.paths: list[Path] = []
        self.ends_in = 0
        for node in nodes:
            self.paths.append((node, "", 0, False))
            self.ends_in |= node.ends_in


_DEAD = _Ahead()
_MATCHED = _Ahead()
"""Stands for any set once a match has ended."""


class RunningText:
    def __init__(self, analyser: Analyser) -> None:
        self._analyser = analyser
        self._known: dict[str, tuple[bytes, _Ahead]] = {}
        self._aheads: dict[frozenset[Node], _Ahead] = {}
        # An alphabet may make white space part of words.
        self._blanks = "".join(blank for blank in " \n\t\0" if not analyser.letters[blank][0])
        self._stretches = re.compile(f"[^{self._blanks}]*+[{self._blanks}]").findall

    def stream(self, blocks: Iterable[str], share: Share = call) -> Iterator[bytes]:
        """Text in stream format, to its analysis in UTF-8. Output keeps up with input."""
        undecided, blanks = "", list[str]()
        try:
            for text in _unmarked(blocks, blanks):
                output, undecided = share(self._decided, undecided + text)
                yield _with_blanks(output, blanks)
        except StreamError:
            yield _with_blanks(self._analyse(undecided)[0], blanks)
            raise
        yield _with_blanks(self._analyse(undecided)[0], blanks)

    def _decided(self, text: str) -> tuple[bytes, str]:
        """The output for as much of a text as what follows cannot change, and the rest."""
        if len(self._known) > MAX_REMEMBERED:
            self._known.clear()
            self._aheads.clear()
        cut = max(map(text.rfind, self._blanks)) + 1
        stretches: list[str] = self._stretches(text, 0, cut)
        known, analyse = self._known.get, self._analyse
        # In order, neighbours share their first steps. What they share is then let go, which keeps the
        # working memory small enough for the processor's cache.
        for _, alike in groupby(sorted(set(stretches).difference(self._known)), key=_FIRST_LETTERS):
            for stretch in alike:
                analyse(stretch)
            self._analyser.forget()
        outputs: list[bytes] = []
        first, ahead = 0, _DEAD  # the paths in `ahead` started in stretch number `first`, or later
        for number, stretch in enumerate(stretches):
            if ahead is not _DEAD:
                for character in stretch:
                    ahead = ahead.after.get(character) or self._after(ahead, character)
                    if ahead is _DEAD:
                        break
            if ahead is _DEAD:
                first = number
                output, ahead = known(stretch) or analyse(stretch)
            elif ahead is _MATCHED:
                outputs[first:] = [b""] * (number - first)
                stretch = "".join(stretches[first : number + 1])
                output, ahead = known(stretch) or analyse(stretch)
            else:
                output, own = known(stretch) or analyse(stretch)
                if own not in ahead.after:
                    ahead.after[own] = self._waiting(ahead.paths, own)
                ahead = ahead.after[own]
            outputs.append(output)
        if ahead is _DEAD:
            return b"".join(outputs), text[cut:]
        return b"".join(outputs[:first]), "".join(stretches[first:]) + text[cut:]

    def _analyse(self, stretch: str) -> tuple[bytes, _Ahead]:
        """Its output if no match goes on past its end, and the nodes from which one could."""
        output, at, ahead = b"", 0, _DEAD
        alive: list[Path] = []
        while at < len(stretch):
            if at and len(stretch) - at < _SHORT:
                more, ahead = self._known.get(stretch[at:]) or self._analyse(stretch[at:])
                output += more
                break
            (surface, _, written), paths = self._analyser.token(stretch, at)
            output += written.encode("utf-8", "surrogatepass")
            at += len(surface)
            alive += paths
        self._known[stretch] = known = output, self._waiting(alive, ahead) if alive else ahead
        return known

    def _waiting(self, paths: list[Path], others: _Ahead) -> _Ahead:
        """The set at the end of a stretch. If a match ends there, it takes the next stretch to judge it."""
        ahead = self._ahead(paths + others.paths)
        return _MATCHED if ahead.ends_in or others is _MATCHED else ahead

    def _after(self, ahead: _Ahead, character: str) -> _Ahead:
        in_word, symbol, lower = self._analyser.letters[character]
        if ahead is _MATCHED or (ahead.ends_in and (ahead.ends_in != STANDARD or not in_word)):
            following = _MATCHED
        else:
            paths = self._analyser.machine.step(ahead.paths, symbol, lower)
            following = self._ahead(paths) if paths else _DEAD
        ahead.after[character] = following
        return following

    def _ahead(self, paths: list[Path]) -> _Ahead:
        nodes = frozenset(map(_NODE, paths))
        if nodes not in self._aheads:
            self._aheads[nodes] = _Ahead(nodes)
        return self._aheads[nodes]


def _unmarked(blocks: Iterable[str], blanks: list[str]) -> Iterator[str]:
    """The text without escapes, and with each superblank moved to `blanks`. A NUL ends it."""
    for line, text in whole_stretches(blocks, units=False):
        plain, done = list[str](), 0
        while (stop := _MARK.search(text, done)) and (mark := _MARKED.match(text, stop.start())):
            if mark[0][0] == "[":
                blanks.append(mark[0])
            plain += (text[done : mark.start()], BLANK if mark[0][0] == "[" else mark[0][1])
            done = mark.end()
        plain.append(text[done : stop.start() if stop else None])
        yield "".join(plain).replace(SOFT_HYPHEN, "")
        if stop and stop[0] == "\0":
            return
        if stop:
            message = f"{stop[0]} is reserved in the stream format; write \\{stop[0]}"
            raise StreamError(line + text.count("\n", 0, stop.start()), message)


def _with_blanks(output: bytes, blanks: list[str]) -> bytes:
    if not blanks:
        return output
    first, *rest = output.split(BLANK.encode("utf-8", "surrogatepass"))
    output = first + b"".join([blank.encode() + text for blank, text in zip(blanks, rest)])
    del blanks[: len(rest)]
    return output
