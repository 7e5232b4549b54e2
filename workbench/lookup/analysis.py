"""Analyse running text: take the longest match at each place, as `lt-proc -a` does.

Text repeats itself, so work is remembered twice over: the live paths after each prefix that was
seen, and the output for each stretch from one blank to the next.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from workbench.lookup.case import is_upper, lowered
from workbench.lookup.machine import Machine, Path, joined
from workbench.lookup.stream import SUPERBLANK, StreamError, escaped, whole_stretches

SOFT_HYPHEN = "\xad"
MAX_REMEMBERED = 200_000

_BLANK = "\ud800"  # stands in for a superblank; no decoded text holds it
SECTION_TYPES = ("inconditional", "postblank", "preblank", "standard")  # at one length, the first wins
_STRETCH = re.compile(r"[^ \n]*[ \n]|[^ \n]+")
_MARKED = re.compile(rf"\\.|{SUPERBLANK}|[\]{{}}^$/@<>\0]", re.DOTALL)


class Token(NamedTuple):
    """A word with its finished paths, an unknown word with none, or other text with None."""

    surface: str
    finished: list[Path] | None
    spacing: str = ""
    """`postblank` or `preblank` if its section adds a space."""

    @property
    def stream(self) -> str:
        surface = escaped(self.surface)
        if self.finished is None:
            return surface
        blanks = _BLANK * surface.count(_BLANK)
        if blanks:
            surface = surface.replace(_BLANK, " ")
        unit = f"^{surface}/{joined(self.finished) if self.finished else '*' + surface}$"
        if self.spacing:
            unit = unit + " " if self.spacing == "postblank" else " " + unit
        return unit + blanks


class _Prefix(dict[str, "_Prefix | None"]):
    """The paths alive after some text, and what each next character was found to lead to."""

    __slots__ = ("paths", "section_type")

    paths: list[Path]
    section_type: str
    """Of the paths that end here; "" if none does."""


class _Letters(dict[str, tuple[bool, str, str]]):
    """For a character: whether it belongs to words, the symbol it matches, and its lower case."""

    def __init__(self, alphabet: str) -> None:
        self._alphabet = alphabet

    def __missing__(self, c: str) -> tuple[bool, str, str]:
        self[c] = c.isalpha() or c.isdecimal() or c in self._alphabet, " " if c == _BLANK else c, lowered(c)
        return self[c]


class Analyser:
    def __init__(self, machine: Machine) -> None:
        self._machine = machine
        self._letters = _Letters(machine.alphabet)
        self._root = _Prefix()
        self._root.paths, self._root.section_type = machine.start, ""
        self._outputs: dict[str, tuple[str, str]] = {}

    def word(self, form: str) -> list[Path]:
        """The finished paths of exactly this form."""
        form = form.replace(SOFT_HYPHEN, "")
        return self._finished(self._machine.after(form), form) if form else []

    def tokens(self, text: str) -> Iterator[Token]:
        """Plain text, in which nothing is escaped."""
        text, at = text.replace(SOFT_HYPHEN, ""), 0
        while at < len(text) and (token := self._token(text, at, ended=True)):
            yield token
            at += len(token.surface)

    def stream(self, blocks: Iterable[str]) -> Iterator[str]:
        """Text in stream format, to its analysis. Output keeps up with input."""
        undecided, blanks = "", list[str]()
        try:
            for text in _unmarked(blocks, blanks):
                output, undecided = self._stretches(text, undecided)
                yield _with_blanks(output, blanks)
        except StreamError:
            yield _with_blanks("".join([token.stream for token in self.tokens(undecided)]), blanks)
            raise
        yield _with_blanks("".join([token.stream for token in self.tokens(undecided)]), blanks)

    def _stretches(self, text: str, undecided: str) -> tuple[str, str]:
        if len(self._outputs) > MAX_REMEMBERED:
            self._outputs.clear()
            self._root.clear()
        known, analyse, outputs = self._outputs.get, self._analyse, []
        for stretch in _STRETCH.findall(text):
            if undecided:  # a multiword may be under way; one more letter usually ends it
                output, undecided = known(undecided + stretch[0]) or analyse(undecided + stretch[0])
                outputs.append(output)
                stretch = undecided + stretch[1:]
            output, undecided = known(stretch) or analyse(stretch)
            outputs.append(output)
        return "".join(outputs), undecided

    def _analyse(self, text: str) -> tuple[str, str]:
        """The output for as much of a text as what follows it cannot change, and the rest."""
        output, rest = "", text
        if text and (token := self._token(text, 0, ended=False)):
            output, rest = token.stream, text[len(token.surface) :]
            while rest and rest not in self._outputs and (token := self._token(rest, 0, ended=False)):
                output += token.stream
                if len(rest) == 1:
                    self._outputs[rest] = token.stream, ""
                rest = rest[len(token.surface) :]
            more, rest = self._outputs.get(rest) or ("", rest)
            output += more
        self._outputs[text] = output, rest
        return output, rest

    def _token(self, text: str, start: int, ended: bool) -> Token | None:
        """The token that starts at a place; None if that depends on text still to come."""
        letters, prefix = self._letters, self._root
        best, end, spacing = None, start, ""
        for at in range(start, len(text) + ended):
            character = text[at : at + 1]
            if (kind := prefix.section_type) and (
                kind != "standard" or not character or not letters[character][0]
            ):
                best, end = prefix, at
                if kind != "inconditional" and (spacing != "postblank" or kind == "standard"):
                    spacing = "" if kind == "standard" else kind
            following = prefix[character] if character in prefix else self._extend(prefix, character)
            if following is None:
                break
            prefix = following
        else:
            return None
        if best is not None:
            return Token(text[start:end], self._finished(best.paths, text[start:end]), spacing)
        while end < len(text) and letters[text[end]][0]:
            end += 1
        if end == start:
            return Token(text[start], None)
        return Token(text[start:end], []) if ended or end < len(text) else None

    def _extend(self, prefix: _Prefix, character: str) -> _Prefix | None:
        longer = None
        if character:
            _, symbol, lower = self._letters[character]
            if paths := self._machine.step(prefix.paths, symbol, lower):
                longer, kind = _Prefix(), ""
                for path in paths:
                    if (ending := path[0].ending) and ending[1] != kind:
                        found = ending[1] if ending[1] in SECTION_TYPES else "standard"
                        kind = min(kind, found, key=SECTION_TYPES.index) if kind else found
                longer.paths, longer.section_type = paths, kind
        prefix[character] = longer
        return longer

    def _finished(self, paths: list[Path], surface: str) -> list[Path]:
        first = is_upper(surface[0])
        return self._machine.finished(paths, first, first and len(surface) > 1 and is_upper(surface[-1]))


def _unmarked(blocks: Iterable[str], blanks: list[str]) -> Iterator[str]:
    """The text without escapes, and with each superblank moved to `blanks`. A NUL ends it."""
    for line, text in whole_stretches(blocks, units=False):
        plain, done = [], 0
        for mark in chain(_MARKED.finditer(text), [None]):
            plain.append(text[done : mark.start() if mark else None])
            if not mark or len(mark[0]) == 1:
                break
            if mark[0][0] == "[":
                blanks.append(mark[0])
            plain.append(_BLANK if mark[0][0] == "[" else mark[0][1])
            done = mark.end()
        yield "".join(plain).replace(SOFT_HYPHEN, "")
        if mark and mark[0] == "\0":
            return
        if mark:
            message = f"{mark[0]} is reserved in the stream format; write \\{mark[0]}"
            raise StreamError(line + text.count("\n", 0, mark.start()), message)


def _with_blanks(output: str, blanks: list[str]) -> str:
    first, *rest = output.split(_BLANK)
    output = first + "".join([blank + text for blank, text in zip(blanks, rest)])
    del blanks[: len(rest)]
    return output
