"""Rewrite running text by the longest match at each character, as `lt-proc -p`, `-x` and `-t` do.

Text is a list of words. A match that spans several replaces them by the words of its result. The ending
that a match shares with its result is scanned again; it is always shorter than the match, so this ends.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from workbench.lookup.analysis import MAX_MATCH, Letters
from workbench.lookup.case import is_upper
from workbench.lookup.machine import Machine, Path
from workbench.lookup.spelling import in_any_spelling, letters_of
from workbench.lookup.stream import SUPERBLANK, escaped, unescaped, whole_stretches

MAX_REMEMBERED = 200_000
MAX_WAITING = 1_000_000
"""So much text with no end of a word in it is rewritten without waiting for more."""

_CLOSE = "[[/]]"
_BLANK = rf"(?:[^\S\x1c-\x1f\x85\xa0\u2007\u202f]++|(?!\[\[(?!/\]\]))(?:{SUPERBLANK}))*+"
_LETTERS = r"(?:[^\s\\\[]++|[\x1c-\x1f\x85\xa0\u2007\u202f]|\\.)*+"
_WORD = re.compile(rf"(?=.)(?:\[\[(?!/\]\])((?:[^\\\]]++|\\.)*+)\]\])?({_LETTERS})({_BLANK})", re.DOTALL)


class Rewrite(NamedTuple):
    matched: str
    written: str
    finished: list[Path]
    """The first is the one that was written."""


@dataclass(slots=True)
class _Word:
    bound: str
    """What its word-bound blank holds."""
    letters: Sequence[str]
    blank: str
    """All between it and the next word."""


class _Prefix:
    """The paths alive after some text, and what each next letter was found to lead to."""

    __slots__ = ("after", "ends", "paths", "rewrite")

    def __init__(self, paths: list[Path]) -> None:
        self.after: dict[str, _Prefix] = {}
        self.paths = paths
        self.ends = any(path[0].ends_in for path in paths)
        self.rewrite: Rewrite | None = None


class _Undecided(Exception):
    """A match could go on into text that has not come yet."""


_DEAD = _Prefix([])


class Rewriter:
    def __init__(self, machine: Machine, post: bool = True, any_spelling: bool = True) -> None:
        """With `post`, each `~` that no rule has used is deleted."""
        self._machine, self._post, self._any_spelling = machine, post, any_spelling
        self._letters = Letters(machine.alphabet)
        self._step = in_any_spelling(self._exact_step) if any_spelling else self._exact_step
        self._root, self._remembered = _Prefix(machine.start), 0

    def text(self, plain: str) -> tuple[str, list[Rewrite]]:
        """Text in which nothing is escaped, rewritten, and each rewrite in turn."""
        rewrites: list[Rewrite] = []
        written, _ = self._rewritten(self._words(escaped(plain)), 0, True, rewrites)
        return unescaped(written), rewrites

    def stream(self, blocks: Iterable[str]) -> Iterator[str]:
        """Text in stream format. Output keeps up with input, but for the last word."""
        waiting: list[_Word] = []
        rest, at = "", 0
        for _, text in whole_stretches(blocks, units=False):
            *whole, last = _WORD.finditer(rest + text)
            rest = last[0]  # it, or its blank, may go on in the next block
            waiting += map(self._word, whole)
            if overlong := len(rest) > MAX_WAITING:
                waiting.append(self._word(last))
                rest = ""
            written, at = self._rewritten(waiting, at, overlong, [])
            yield written
        yield self._rewritten(waiting + self._words(rest), at, True, [])[0]

    def _words(self, text: str) -> list[_Word]:
        return list(map(self._word, _WORD.finditer(text)))

    def _word(self, match: re.Match[str]) -> _Word:
        bound, letters, blank = match[1] or "", unescaped(match[2]), match[3]
        if bound and blank.startswith(_CLOSE):
            blank = blank.removeprefix(_CLOSE)
        return _Word(bound, self._cut(letters), blank)

    def _cut(self, text: str) -> Sequence[str]:
        return letters_of(text) if self._any_spelling else text

    def _rewritten(self, words: list[_Word], at: int, last: bool, rewrites: list[Rewrite]) -> tuple[str, int]:
        """Scans from `at` in the first word. Leaves the undecided words, and says where to go on."""
        written = []
        words.reverse()  # the next word is the cheapest to take and to replace
        try:
            while words:
                if self._remembered > MAX_REMEMBERED:
                    self._root, self._remembered = _Prefix(self._machine.start), 0
                letters, known = words[-1].letters, self._root.after
                while at < len(letters) and known.get(letters[at]) is _DEAD:
                    at += 1
                if at >= len(letters):
                    written.append(self._written(words.pop()))
                    at = max(0, at - len(letters) - 1)
                elif found := self._longest(words, at, last):
                    rewrites.append(found[0])
                    at = self._replace(words, at, *found)
                else:
                    at += 1
        except _Undecided:
            words.reverse()
        return "".join(written), at

    def _written(self, word: _Word) -> str:
        text = escaped("".join(word.letters))
        if self._post:
            text = text.replace("~", "")
        return f"[[{word.bound}]]{text}{_CLOSE}{word.blank}" if word.bound else text + word.blank

    def _longest(self, words: list[_Word], at: int, last: bool) -> tuple[Rewrite, int, int] | None:
        """The rewrite that starts here, how many blanks it spans, and where it ends in its last word."""
        prefix, read, best = self._root, list[str](), None
        spanned, letters = 0, words[-1].letters
        while len(read) < MAX_MATCH:
            if at < len(letters):
                letter, at = letters[at], at + 1
            elif spanned + 1 < len(words):
                letter, at, spanned = " ", 0, spanned + 1
                letters = words[-1 - spanned].letters
            elif not last:
                raise _Undecided
            elif words[0].blank:
                words.insert(0, _Word("", "", ""))
                continue
            else:
                break
            prefix = prefix.after.get(letter) or self._longer(prefix, letter)
            if prefix is _DEAD:
                break
            read.append(letter)
            if prefix.ends:
                best = prefix, len(read), spanned, at
        if best is None:
            return None
        prefix, length, spanned, at = best
        prefix.rewrite = prefix.rewrite or self._rewrite("".join(read[:length]), prefix.paths)
        return prefix.rewrite, spanned, at

    def _longer(self, prefix: _Prefix, letter: str) -> _Prefix:
        paths = self._step(prefix.paths, letter)
        prefix.after[letter] = longer = _Prefix(paths) if paths else _DEAD
        self._remembered += 1 + len(paths)
        return longer

    def _exact_step(self, paths: list[Path], symbol: str) -> list[Path]:
        return self._machine.step_among(paths, symbol, [self._machine.lowered(symbol)], keep_case=True)

    def _rewrite(self, matched: str, paths: list[Path]) -> Rewrite:
        capitals = [is_upper(c) for c in matched if self._letters[c][0]][:2]
        finished = self._machine.finished(paths, capitals[:1] == [True], capitals == [True, True])
        return Rewrite(matched, unescaped(finished[0][1]), finished)

    def _replace(self, words: list[_Word], start: int, rewrite: Rewrite, spanned: int, end: int) -> int:
        """Puts the result in place of the match, and says where in the next word scanning goes on."""
        old = [words.pop() for _ in range(spanned + 1)]
        pieces = [list(self._cut(piece)) for piece in rewrite.written.split(" ")]
        blanks = [word.blank for word in old[:-1]]
        # A space that ends both the match and the result stays the blank it was, before the same word.
        apart = bool(spanned and not end and len(pieces) > 1 and not pieces[-1])
        kept = [blanks.pop()] if apart else []
        inner = len(pieces) - 1 - apart
        surplus = "".join(blank for blank in blanks[inner:] if blank != " ")
        blanks = (blanks + [" "] * inner)[:inner] + kept + [old[-1].blank]
        blanks[inner] = surplus + blanks[inner]
        bound = "; ".join(word.bound for word in old[: len(old) - apart] if word.bound)
        rest = old[-1].letters[end:]
        pieces[0][:0] = old[0].letters[:start]
        pieces[-1] += rest
        new = [_Word(bound, piece, blank) for piece, blank in zip(pieces, blanks)]
        if apart:
            new[-1].bound = old[-1].bound
        words += reversed(new)
        result = self._cut(rewrite.written)
        return start + len(result) - _common_ending(self._cut(rewrite.matched), result)


def _common_ending(matched: Sequence[str], result: Sequence[str]) -> int:
    """Its length, which is less than that of either."""
    length, most = 0, min(len(matched), len(result)) - 1
    while length < most and matched[-1 - length] == result[-1 - length]:
        length += 1
    return length
