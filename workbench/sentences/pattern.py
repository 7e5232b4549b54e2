"""Regular expressions over readings, and their automata.

Each test is a state, as in Glushkov's construction, so there are no empty moves. A state lists its
followers in order of preference: repeats take as much as they can, and inside a gap as little.
"""

from dataclasses import dataclass
from functools import lru_cache
from itertools import count

from workbench.messages import tr
from workbench.sentences.rule import ACCEPT, State, Test

MAX_STATES = 3000


@dataclass(frozen=True)
class Sequence:
    items: tuple["Pattern", ...]


@dataclass(frozen=True)
class Choice:
    items: tuple["Pattern", ...]


@dataclass(frozen=True)
class Repeat:
    item: "Pattern"
    least: int
    most: int | None


@dataclass(frozen=True)
class Capture:
    variable: str
    item: "Pattern"


@dataclass(frozen=True)
class Gap:
    item: "Pattern"


Pattern = Test | Sequence | Choice | Repeat | Capture | Gap


class Unusable(Exception):
    """The message says why a pattern has no automaton."""


@lru_cache(maxsize=2000)  # an edit to a grammar leaves most of its rules as they were
def automaton(pattern: Pattern) -> tuple[list[State], list[State]]:
    """The first states, and all of them."""
    builder = _Builder()
    first = builder.before(pattern, [ACCEPT], (), 0)
    return first, builder.states[::-1]


def needs(pattern: Pattern) -> list[frozenset[str]]:
    """Sets of clues, one of each of which every match holds."""
    if isinstance(pattern, Test):
        return pattern.needs()
    if isinstance(pattern, Sequence):
        return [each for item in pattern.items for each in needs(item)]
    if isinstance(pattern, Choice):
        branches = [needs(item) for item in pattern.items]
        return (
            [frozenset[str]().union(*(min(each, key=_is_tags) for each in branches))] if all(branches) else []
        )
    return [] if isinstance(pattern, Repeat) and not pattern.least else needs(pattern.item)


def _is_tags(clues: frozenset[str]) -> bool:
    return any(clue.startswith("<") for clue in clues)


class _Builder:
    def __init__(self) -> None:
        self.states: list[State] = []
        self._gaps, self._steps = count(1), count()

    def before(
        self, pattern: Pattern, after: list[State], variables: tuple[str, ...], gap: int
    ) -> list[State]:
        """The states that can start a pattern, given those that follow it."""
        if len(self.states) > MAX_STATES or next(self._steps) > 20 * MAX_STATES:
            raise Unusable(tr("the rule needs over {n:,} states; lower its repeat counts", n=MAX_STATES))
        if isinstance(pattern, Test):
            self.states.append(State(pattern, variables, gap, list(after)))
            return self.states[-1:]
        if isinstance(pattern, Sequence):
            for item in reversed(pattern.items):
                after = self.before(item, after, variables, gap)
            return after
        if isinstance(pattern, Choice):
            return _once(
                [state for item in pattern.items for state in self.before(item, after, variables, gap)]
            )
        if isinstance(pattern, Capture):
            return self.before(pattern.item, after, (*variables, pattern.variable), gap)
        if isinstance(pattern, Gap):
            return self.before(pattern.item, after, variables, gap or next(self._gaps))
        return self._repeated(pattern, after, variables, gap)

    def _repeated(
        self, repeat: Repeat, after: list[State], variables: tuple[str, ...], gap: int
    ) -> list[State]:
        item, least, most = repeat.item, repeat.least, repeat.most
        start = after
        if most is None:
            if gap:
                raise Unusable(tr("a gap must be bounded; write {0,3}, say, in place of * or +"))
            again, made = State(Test()), len(self.states)  # stands for the loop's start until that is known
            inner = [state for state in self.before(item, [again], variables, gap) if state is not again]
            start = _once(inner + after)
            for state in self.states[made:]:
                state.following = _once(
                    [s for each in state.following for s in (start if each is again else [each])]
                )
        for _ in range((most or least) - least):
            more = self.before(item, start, variables, gap)
            start = _once(after + more if gap else more + after)
        for _ in range(least):
            start = self.before(item, start, variables, gap)
        return start


def _once(states: list[State]) -> list[State]:
    return list(dict.fromkeys(states))
