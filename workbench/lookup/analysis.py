"""Cut text into words, taking the longest match at each place, as `lt-proc -a` does."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from copy import copy
from functools import cache, cached_property, reduce

from workbench.lookup.case import is_upper, lowered
from workbench.lookup.machine import INCONDITIONAL, POSTBLANK, PREBLANK, STANDARD, Machine, Path, joined
from workbench.lookup.spelling import in_any_spelling, letters_of
from workbench.lookup.stream import escaped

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


class Analyser:
    def __init__(self, machine: Machine, starts: Iterable[Hashable] | None = None) -> None:
        """With `starts`, only the sections that begin there are used."""
        self.machine = machine
        self.letters = Letters(machine.alphabet)
        self._step: Callable[[list[Path], str, str], list[Path]] = machine.step
        root = self._root = _Prefix()
        root.after, root.ends_in, root.length = {}, 0, 0
        root.paths = machine.start if starts is None else machine.paths_from(starts)

    def forget(self) -> None:
        self._root.after.clear()

    def word(self, form: str) -> list[Path]:
        """The finished paths of exactly this form, in whatever normal form."""
        letters = letters_of(form.replace(SOFT_HYPHEN, ""))
        paths = reduce(in_any_spelling(self.machine.read), letters, self.machine.start)
        return self._finished(paths, "".join(letters)) if letters else []

    def plain_tokens(self, text: str) -> Iterator[Token]:
        """As `tokens`, whatever the normal forms of the text and the dictionary. Surfaces are composed."""
        letters, at = letters_of(text.replace(SOFT_HYPHEN, "")), 0
        while at < len(letters):
            token, _ = self.tolerant.token(letters, at)
            yield token
            at = after_surface(letters, at, token[0])

    @cached_property
    def tolerant(self) -> "Analyser":
        """A twin whose `token` takes `letters_of` a text, and tries each in all its spellings."""
        twin, step = copy(self), in_any_spelling(self.machine.read)
        twin._step = lambda paths, letter, _: step(paths, letter)
        twin._root = copy(self._root)
        twin._root.after = {}
        return twin

    def tokens(self, text: str) -> Iterator[Token]:
        """Plain text, in which nothing is escaped."""
        text, at = text.replace(SOFT_HYPHEN, ""), 0
        while at < len(text):
            token, _ = self.token(text, at)
            yield token
            at += len(token[0])

    def token(self, text: Sequence[str], start: int) -> tuple[Token, Sequence[Path]]:
        """The token at a place, and the paths still alive at the end of the text, which more could extend."""
        letters, step, prefix = self.letters, self._step, self._root
        best, spacing = None, 0
        alive: Sequence[Path] = ()
        for character in text[start : start + MAX_MATCH]:
            if prefix.ends_in and (prefix.ends_in != STANDARD or not letters[character][0]):
                best, spacing = prefix, _spacing(spacing, prefix.ends_in)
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
                best, spacing = prefix, _spacing(spacing, prefix.ends_in)
        if best is None:
            return self._unmatched(text, start), alive
        if best.token is None:
            best.token = self._matched("".join(text[start : start + best.length]), best.paths, spacing)
        return best.token, alive

    def _matched(self, surface: str, paths: list[Path], spacing: int) -> Token:
        finished = self._finished(paths, surface)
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
            word = escaped(surface := "".join(text[start:end]))
            return surface, [], f"^{word}/*{word}$"
        return text[start], None, escaped(text[start])

    def _finished(self, paths: list[Path], surface: str) -> list[Path]:
        first = is_upper(surface[0])
        return self.machine.finished(paths, first, first and len(surface) > 1 and is_upper(surface[-1]))


def after_surface(letters: Sequence[str], start: int, surface: str) -> int:
    """Where a token ends among letters, some of which may be several characters."""
    if isinstance(letters, str):
        return start + len(surface)
    left = len(surface)
    while left > 0:
        left, start = left - len(letters[start]), start + 1
    return start


@cache
def _spacing(before: int, ends_in: int) -> int:
    """At one length the first of these types counts. They add up, until a standard match clears them."""
    kind = next((kind for kind in (INCONDITIONAL, POSTBLANK, PREBLANK) if ends_in & kind), STANDARD)
    return 0 if kind == STANDARD else (before | kind) & ~INCONDITIONAL
