"""The regular expressions of `<re>`. Only `( ) [ ] * ? + - ^ \\ |` are special; a dot is a dot."""

from collections.abc import Callable
from functools import reduce

from workbench.automata.algebra import Algebra
from workbench.automata.states import END, State
from workbench.messages import tr

MAX_NESTING = 100
MAX_LETTERS = 200_000

_SPECIAL = frozenset("()[]*?+-^\\|")


class BadRegex(Exception):
    pass


def compile_regex(pattern: str, algebra: Algebra, label_of: Callable[[str], str]) -> tuple[State, str]:
    """The automaton of a pattern, and its labels in the order in which lttoolbox numbers them."""
    reader = _Reader(pattern, algebra, label_of)
    state = reader.alternatives(0)
    if reader.next:
        raise reader.error(tr("this ) closes nothing; write \\) for the character"))
    return state, "".join(reader.labels)


class _Reader:
    def __init__(self, pattern: str, algebra: Algebra, label_of: Callable[[str], str]) -> None:
        self._pattern, self._algebra, self._label_of = pattern, algebra, label_of
        self._at = 0
        self.labels: list[str] = []

    @property
    def next(self) -> str:
        return self._pattern[self._at : self._at + 1]

    def error(self, cause: str) -> BadRegex:
        if self.next:
            return BadRegex(tr("at character {place}, {cause}", place=self._at + 1, cause=cause))
        return BadRegex(tr("at its end, {cause}", cause=cause))

    def _take(self, character: str) -> bool:
        found = self.next == character
        self._at += found
        return found

    def alternatives(self, depth: int) -> State:
        if depth > MAX_NESTING:
            raise self.error(tr("brackets are nested more than {most} deep", most=MAX_NESTING))
        state = self._sequence(depth)
        while self._take("|"):
            state = self._algebra.union(state, self._sequence(depth))
        return state

    def _sequence(self, depth: int) -> State:
        items = []
        while self.next not in ("", "|", ")"):
            items.append(self._repetition(depth))
        if not items:
            raise self.error(tr("a branch or group is empty; use ? for what is optional"))
        return reduce(lambda rest, first: self._algebra.then(first, rest), reversed(items))

    def _repetition(self, depth: int) -> State:
        state = self._atom(depth)
        mark = self.next
        if mark in ("*", "+"):
            state = self._algebra.repeated(state)
        if mark in ("*", "?"):
            state = self._algebra.union(state, END)
        self._at += mark in ("*", "+", "?")
        return state

    def _atom(self, depth: int) -> State:
        if self._take("("):
            state = self.alternatives(depth + 1)
            if not self._take(")"):
                raise self.error(tr("a ) is missing"))
            return state
        labels = [self._label_of(letter) for letter in (self._set() if self._take("[") else self._letter())]
        self.labels += labels
        return self._algebra.one_of(labels)

    def _set(self) -> str:
        negated = self._take("^")
        codes: set[int] = set()
        while not (codes and self._take("]")):
            first = last = self._letter()
            if self._take("-") and (last := self._letter()) < first:
                raise self.error(tr("the range {first}-{last} runs backwards", first=first, last=last))
            codes.update(range(ord(first), ord(last) + 1))
            if len(self.labels) + len(codes) > MAX_LETTERS:
                raise self.error(tr("it names more than {most:,} characters", most=MAX_LETTERS))
        if negated and not (codes := set(range(1, 256)) - codes):
            raise self.error(tr("a set leaves out every character it could match"))
        return "".join(map(chr, sorted(codes)))

    def _letter(self) -> str:
        escaped = self._take("\\")
        letter = self.next
        if not letter:
            raise self.error(tr("a character is missing after \\") if escaped else tr("a ] is missing"))
        if escaped and letter not in _SPECIAL:
            raise self.error(tr("{letter} is not special and takes no backslash", letter=letter))
        if letter in _SPECIAL and not escaped:
            raise self.error(
                tr("{letter} is out of place; write \\{letter} for the character", letter=letter)
            )
        self._at += 1
        return letter
