"""Rewrite running text by the longest match at each character, as `lt-proc -p`, `-x` and `-t` do.

Text is a list of words. A match that spans several merges them, and their word-bound blanks. The ending
that a match shares with its result is scanned again; it is always shorter than the match, so this ends.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from workbench.lookup.analysis import MAX_MATCH, Letters
from workbench.lookup.case import is_upper
from workbench.lookup.machine import Machine, Path
from workbench.lookup.spelling import Step, in_any_spelling, letters_of, lexical_letters
from workbench.lookup.stream import MAX_WAITING, escaped, symbols, unescaped, whole_stretches, written

MAX_REMEMBERED = 200_000

_INSIDE = r"(?:[^\\\]]++|\\.)*+"
_FORMAT = rf"\[(?!\[){_INSIDE}\]"
_WORD = re.compile(
    rf"""(?=.) (?: \[\[ (?!/\]\]) (?P<bound>{_INSIDE}) \]\]
                   (?P<held> (?:[^\\\[]++|\\.|{_FORMAT})*+ ) (?P<close>\[\[/\]\])?
                 | (?P<bare> (?:[^\s\\\[]++|\\.)*+ ) )
         (?P<blank> (?:\s++|{_FORMAT}|\[\[/\]\])*+ )""",
    re.DOTALL | re.VERBOSE,
)
_TEXT_OR_BLANK = re.compile(rf"((?:[^\s\\\[]++|\\.)++)|((?:\s++|{_FORMAT})++)", re.DOTALL)


class Rewrite(NamedTuple):
    matched: str
    written: str
    finished: list[Path]
    """The first is the one that was written."""


class _Blank(str):
    """A blank inside a word. To the rules it is a space."""

    text: str

    def __new__(cls, text: str) -> "_Blank":
        blank = super().__new__(cls, " ")
        blank.text = text
        return blank


@dataclass(slots=True)
class _Word:
    bound: list[str]
    """What its word-bound blanks hold."""
    close: str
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
        step: Step = partial(_step_keeping_case, machine)
        self._step = in_any_spelling(step) if any_spelling else step
        self._root, self._remembered = _Prefix(machine.start), 0

    def text(self, plain: str) -> tuple[str, list[Rewrite]]:
        """Text in which nothing is escaped, rewritten, and each rewrite in turn."""
        rewrites: list[Rewrite] = []
        output, _ = self._rewritten(self._words(escaped(plain)), 0, True, rewrites)
        return unescaped(output), rewrites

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
            output, at = self._rewritten(waiting, at, overlong, [])
            yield output
        yield self._rewritten(waiting + self._words(rest), at, True, [])[0]

    def _words(self, text: str) -> list[_Word]:
        return list(map(self._word, _WORD.finditer(text)))

    def _word(self, match: re.Match[str]) -> _Word:
        if match["bound"] is None:
            return _Word([], "", self._cut(match["bare"]), match["blank"])
        letters: list[str] = []
        for text, blank in _TEXT_OR_BLANK.findall(match["held"]):
            letters += self._cut(text) if text else [_Blank(blank)]
        return _Word([match["bound"]], match["close"] or "", letters, match["blank"])

    def _cut(self, text: str) -> Sequence[str]:
        """From stream format to letters and tags."""
        if "<" in text:
            return lexical_letters(symbols(text)) if self._any_spelling else symbols(text)
        return letters_of(unescaped(text)) if self._any_spelling else unescaped(text)

    def _rewritten(self, words: list[_Word], at: int, last: bool, rewrites: list[Rewrite]) -> tuple[str, int]:
        """Scans from `at` in the first word. Leaves the undecided words, and says where to go on."""
        output = []
        words.reverse()  # the next word is the cheapest to take and to replace
        try:
            while words:
                if self._remembered > MAX_REMEMBERED:
                    self._root, self._remembered = _Prefix(self._machine.start), 0
                letters, known = words[-1].letters, self._root.after
                while at < len(letters) and known.get(letters[at]) is _DEAD:
                    at += 1
                if at >= len(letters):
                    output.append(self._written(words.pop()))
                    at = 0
                elif at > MAX_MATCH and not words[-1].bound:  # rules may go on merging words for ever
                    output.append(self._text(letters[: at - 1]))
                    words[-1].letters, at = letters[at - 1 :], 1
                elif found := self._longest(words, at, last):
                    rewrites.append(found[0])
                    at = self._replace(words, at, *found)
                else:
                    at += 1
        except _Undecided:
            words.reverse()
        return "".join(output), at

    def _written(self, word: _Word) -> str:
        opening = f"[[{'; '.join(word.bound)}]]" if word.bound else ""
        return opening + self._text(word.letters) + word.close + word.blank

    def _text(self, letters: Sequence[str]) -> str:
        unused = "~" if self._post else ""
        if isinstance(letters, str):
            return escaped(letters).replace(unused, "")
        return "".join([c.text if isinstance(c, _Blank) else written([c]) for c in letters if c != unused])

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

    def _rewrite(self, matched: str, paths: list[Path]) -> Rewrite:
        capitals = [is_upper(c) for c in matched if self._letters[c][0]][:2]
        finished = self._machine.finished(paths, capitals[:1] == [True], capitals == [True, True])
        return Rewrite(matched, unescaped(finished[0][1]), finished)

    def _replace(self, words: list[_Word], start: int, rewrite: Rewrite, spanned: int, end: int) -> int:
        """Puts the result in place of the match, and says where in the next word scanning goes on."""
        old = [words.pop() for _ in range(spanned + 1)]
        last_length = len(old[-1].letters)
        # In place, since a script without spaces makes long words.
        letters: list[str] = old[0].letters if isinstance(old[0].letters, list) else list(old[0].letters)
        for before, word in pairwise(old):
            letters += [_Blank(before.blank), *word.letters]
        stop = len(letters) - last_length + end
        matched, result = letters[start:stop], list(self._cut(rewrite.finished[0][1]))
        resume = start + len(result) - _common_ending(matched, result)
        blank = old[-1].blank
        if spanned and not end and result[-1:] == [" "]:  # that space stays the blank it was
            words.append(old.pop())
            blank, letters = old[-1].blank, letters[:stop]
            del matched[-1], result[-1]
        blanks = (letter for letter in matched if isinstance(letter, _Blank))
        letters[start:stop] = [next(blanks, " ") if letter == " " else letter for letter in result]
        surplus = "".join(left.text for left in blanks if left.text != " ")
        bound = [held for word in old for held in word.bound]
        words.append(_Word(bound, max(word.close for word in old), letters, surplus + blank))
        return resume


def _step_keeping_case(machine: Machine, paths: list[Path], symbol: str) -> list[Path]:
    return machine.step_among(paths, symbol, [machine.lowered(symbol)], keep_case=True)


def _common_ending(matched: Sequence[str], result: Sequence[str]) -> int:
    """Its length, which is less than that of either."""
    length, most = 0, min(len(matched), len(result)) - 1
    while length < most and matched[-1 - length] == result[-1 - length]:
        length += 1
    return length
