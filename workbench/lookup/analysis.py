"""Cut text into words, taking the longest match at each place, as `lt-proc -a` does."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from copy import copy
from functools import cache, reduce
from typing import Self

from workbench.lookup.case import capitals, lowered
from workbench.lookup.machine import INCONDITIONAL, POSTBLANK, PREBLANK, STANDARD, Machine, Path, joined
from workbench.lookup.spelling import in_any_spelling, letters_of
from workbench.lookup.stream import MAX_WAITING, escaped

MAX_MATCH = 2000
"""No match is longer; a regular expression could otherwise swallow a whole file."""
SOFT_HYPHEN = "\xad"
BLANK = "\ud800"
"""Stands in for a superblank; no decoded text holds it."""


Token = tuple[str, list[Path] | None, str]
"""The surface; a word's finished paths, none if it is unknown, None if it is no word; the stream output."""


class Letters(dict[str, tuple[bool, str, str]]):
    """For a character: whether it belongs to words, the symbol it matches, and its lower case."""

    def __init__(self, alphabet: str) -> None:
        self._alphabet = alphabet

    def __missing__(self, c: str) -> tuple[bool, str, str]:
        in_words = c[0].isalpha() or c[0].isdecimal() or c[0] in self._alphabet
        self[c] = in_words, " " if c == BLANK else c, lowered(c)
        return self[c]


class _Prefix:
    """The paths alive after some text, and what each next character was found to lead to."""

    __slots__ = ("after", "ends_in", "length", "paths", "token")

    after: "dict[str, _Prefix]"
    paths: list[Path]
    ends_in: int
    length: int
    token: Token | None


_DEAD = _Prefix()
_DEAD.length = 0


def _root(paths: list[Path]) -> _Prefix:
    root = _Prefix()
    root.after, root.paths, root.ends_in, root.length = {}, paths, 0, 0
    return root


class Analyser:
    ends_inside_words = False
    """Whether a standard match can count although a letter follows it."""

    def __init__(self, machine: Machine, ignored: str = SOFT_HYPHEN) -> None:
        """The `ignored` characters are deleted from the text."""
        self.machine = machine
        self.letters = Letters(machine.alphabet)
        self._ignored = ignored
        self._step: Callable[[list[Path], str, str], list[Path]] = machine.step
        self._root = _root(machine.start)

    def limited_to(self, starts: Iterable[Hashable]) -> Self:
        """A twin that uses only the sections that begin there."""
        twin = copy(self)
        twin._root = _root(self.machine.paths_from(starts))
        return twin

    def tolerant(self) -> Self:
        """A twin whose `token` takes the `letters_of` a text, and tries each in all its spellings."""
        twin, step = copy(self), in_any_spelling(self.machine.read)
        twin._step = lambda paths, letter, _: step(paths, letter)
        twin._root = _root(self._root.paths)
        return twin

    def without_ignored(self, text: str) -> str:
        for character in self._ignored:
            text = text.replace(character, "")
        return text

    def forget(self) -> None:
        self._root.after.clear()

    def word(self, form: str) -> list[Path]:
        """The finished paths of exactly this form, in whatever normal form."""
        letters = letters_of(self.without_ignored(form))
        paths = reduce(in_any_spelling(self.machine.read), letters, self.machine.start)
        return self._finished(paths, "".join(letters)) if letters else []

    def tokens(self, text: str) -> Iterator[Token]:
        """Plain text, in which nothing is escaped."""
        return self._tokens(self.without_ignored(text))

    def plain_tokens(self, text: str) -> Iterator[Token]:
        """As `tokens`, whatever the normal forms of the text and the dictionary. Surfaces are composed."""
        return self.tolerant()._tokens(letters_of(self.without_ignored(text)))

    def _tokens(self, letters: Sequence[str]) -> Iterator[Token]:
        at = 0
        while at < len(letters):
            token, _ = self.token(letters, at)
            yield token
            at = after_surface(letters, at, token[0])

    def decided(self, letters: Sequence[str]) -> tuple[str, str]:
        """The output for as much of a text as what follows cannot change, and the rest."""
        output, at = [], 0
        while at < len(letters):
            (surface, finished, written), alive = self.token(letters, at)
            end = after_surface(letters, at, surface)
            if alive or (end == len(letters) and finished is not None and len(surface) < MAX_WAITING):
                break
            output.append(written)
            at = end
        return "".join(output), "".join(letters[at:])

    def token(self, text: Sequence[str], start: int) -> tuple[Token, Sequence[Path]]:
        """The token at a place, and the paths still alive at the end of the text, which more could extend."""
        letters, step, prefix = self.letters, self._step, self._root
        best, spacing = None, 0
        alive: Sequence[Path] = ()
        for character in text[start : start + MAX_MATCH]:
            if prefix.ends_in and (prefix.ends_in != STANDARD or not letters[character][0]):
                best, spacing = prefix, spacing_after(spacing, prefix.ends_in)
            longer = prefix.after.get(character)
            if longer is None:
                _, symbol, lower = letters[character]
                longer = _DEAD
                if paths := step(prefix.paths, symbol, lower):
                    longer, ends_in = _Prefix(), 0
                    for path in paths:
                        ends_in |= path[0].ends_in
                    longer.after, longer.paths, longer.ends_in = {}, paths, ends_in
                    longer.length, longer.token = prefix.length + 1, None
                prefix.after[character] = longer
            if longer is _DEAD:
                break
            prefix = longer
        else:
            alive = prefix.paths if prefix.length < MAX_MATCH else ()
            if prefix.ends_in:
                best, spacing = prefix, spacing_after(spacing, prefix.ends_in)
        if best is None:
            return self._unmatched(text, start), alive
        if best.token is None:
            surface = "".join(text[start : start + best.length])
            best.token = self.unit(surface, self._finished(best.paths, surface), spacing)
        return best.token, alive

    def unit(self, surface: str, finished: list[Path], spacing: int) -> Token:
        unit = f"^{escaped(surface)}/{joined(finished)}$"
        if BLANK in surface:  # lt-proc moves every blank from the first superblank on behind the unit
            moved = [c for c in surface[surface.index(BLANK) :] if c in (BLANK, " ")]
            unit = unit.replace(BLANK, " ") + "".join(moved)
        if spacing:
            unit = unit + " " if spacing & POSTBLANK else " " + unit
        return surface, finished, unit

    def _unmatched(self, text: Sequence[str], start: int) -> Token:
        end = start
        while end < len(text) and self.letters[text[end]][0]:
            end += 1
        if end > start:
            surface = "".join(text[start:end])
            return surface, [], unknown_unit(surface)
        return text[start], None, escaped(text[start])

    def _finished(self, paths: list[Path], surface: str) -> list[Path]:
        return self.machine.listed(self.machine.ended(paths), *capitals(surface))


def unknown_unit(surface: str) -> str:
    word = escaped(surface)
    return f"^{word}/*{word}$"


def after_surface(letters: Sequence[str], start: int, surface: str) -> int:
    """Where a token ends among letters, some of which may be several characters."""
    if isinstance(letters, str):
        return start + len(surface)
    left = len(surface)
    while left > 0:
        left, start = left - len(letters[start]), start + 1
    return start


@cache
def spacing_after(before: int, ends_in: int) -> int:
    """At one length the first of these types counts. They add up, until a standard match clears them."""
    kind = next((kind for kind in (INCONDITIONAL, POSTBLANK, PREBLANK) if ends_in & kind), STANDARD)
    return 0 if kind == STANDARD else (before | kind) & ~INCONDITIONAL
