"""Which suffixes a word takes, as a tree that words with a like ending share.

Equal groups are one object, so they are compared, filtered and written once however many words have
them. Rules are tried once for each ending that decides between them, not once for each word.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from operator import attrgetter
from typing import NamedTuple

from workbench.formats.affixes.model import Affix, Condition, Rules

_START = "\0"
_CUT: Callable[["Group"], int] = attrgetter("cut")


class Step(NamedTuple):
    suffix: Affix
    final: bool
    """Whether the word may end here."""
    following: tuple["Group", ...] = ()

    @property
    def cut(self) -> int:
        if not self.following:
            return len(self.suffix.strip)
        deepest = cut_of(self.following)
        return len(self.suffix.strip) + max(0, deepest - len(self.suffix.add))


@dataclass(frozen=True, eq=False, slots=True)
class Group:
    """The rules of one flag that fit a word."""

    flag: str
    steps: tuple[Step, ...]
    cut: int
    """How many of the word's last letters they can change."""


class Before(NamedTuple):
    """All that suffixes need to know of a prefix."""

    flag: str
    on_word: bool
    """Whether the word has the flag. If not, a suffix must have it."""
    needs_affix: bool
    circumfix: bool


def cut_of(groups: Sequence[Group]) -> int:
    return max(map(_CUT, groups)) if groups else 0


def suffixed(word: str, suffix: Affix) -> str:
    return word[: len(word) - len(suffix.strip)] + suffix.add


def forms(word: str, groups: Iterable[Group]) -> Iterator[tuple[str, tuple[Affix, ...]]]:
    """Each form with its suffixes, for the few cases in which they must be spelt out."""
    for group in groups:
        for suffix, final, following in group.steps:
            form = suffixed(word, suffix)
            if final:
                yield form, (suffix,)
            yield from ((longer, (suffix, *more)) for longer, more in forms(form, following))


class Suffixing:
    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self._groups: dict[tuple[Step, ...], Group] = {}
        self._by_ending: dict[tuple[str, bool], dict[str, Group | None]] = defaultdict(dict)
        self._allowed: dict[tuple[Group, Before | None], Group | None] = {}
        self._self_contained: dict[Affix, Step] = {}
        self._crossing, self._crossing_group = cache(self._find_crossing), cache(self._find_crossing_group)
        self._licensed: dict[Group, tuple[str, ...]] = {}
        self._conditions: dict[str, dict[Condition, list[tuple[int, Affix]]]] = {}
        for flag, suffixes in rules.suffixes.items():
            conditions = self._conditions[flag] = defaultdict(list)
            for place, suffix in enumerate(suffixes):
                conditions[suffix.condition].append((place, suffix))

    def fitting(self, word: str, flags: Iterable[str]) -> list[Group]:
        """Whatever the conditions admit. `allowed` then says what goes with a prefix, or with none."""
        found = (self._fitting(word, flag, True)[0] for flag in flags if flag in self._conditions)
        groups = [group for group in found if group]
        if not self._rules.full_strip and any(group.cut >= len(word) for group in groups):
            return list(self._leaving_a_letter(word, groups))
        return groups

    def allowed(self, groups: Iterable[Group], prefix: Before | None) -> tuple[Group, ...]:
        kept = []
        for group in groups:
            if (group, prefix) not in self._allowed:
                steps = (self._allowed_step(step, prefix) for step in group.steps)
                self._allowed[group, prefix] = self._group(steps)
            if found := self._allowed[group, prefix]:
                kept.append(found)
        return tuple(kept)

    def prefix_flags(self, group: Group) -> tuple[str, ...]:
        """Those that its suffixes bring with them."""
        if group not in self._licensed:
            flags: dict[str, None] = {}
            for suffix, _, following in group.steps:
                flags |= dict.fromkeys(flag for flag in suffix.continuation if flag in self._rules.prefixes)
                flags |= dict.fromkeys(flag for later in following for flag in self.prefix_flags(later))
            self._licensed[group] = tuple(flags)
        return self._licensed[group]

    def without(self, word: str, groups: Iterable[Group], banned: Collection[str]) -> tuple[Group, ...]:
        def kept(step: Step) -> Step:
            form = suffixed(word, step.suffix)
            stem = form[: max(0, len(form) - cut_of(step.following))]
            near = [each for each in banned if each.startswith(stem)]
            if not near:
                return step
            return Step(
                step.suffix, step.final and form not in near, self.without(form, step.following, near)
            )

        def changed(group: Group) -> Group | None:
            steps = tuple(map(kept, group.steps))
            return group if steps == group.steps else self._group(steps)

        return tuple(filter(None, map(changed, groups)))

    def regrouped(self, groups: Iterable[Iterable[Step]]) -> tuple[Group, ...]:
        return tuple(filter(None, map(self._group, groups)))

    def _group(self, steps: Iterable[Step]) -> Group | None:
        kept = tuple(step for step in steps if step.final or step.following)
        if kept and kept not in self._groups:
            self._groups[kept] = Group(kept[0].suffix.flag, kept, max(step.cut for step in kept))
        return self._groups.get(kept)

    def _fitting(self, word: str, flag: str, first: bool) -> tuple[Group | None, int]:
        """Also tells how many letters decided it. The word's start counts as one."""
        known, marked = self._by_ending[flag, first], _START + word
        for start in range(len(marked), -1, -1):
            if (ending := marked[start:]) in known:
                return known[ending], len(ending)
        found, depth = [], 0
        for condition, suffixes in self._conditions[flag].items():
            for seen, (place, letter) in enumerate(zip(condition, reversed(marked)), 1):
                depth = max(depth, seen)
                if letter == _START or not place.admits(letter):
                    break
            else:
                found += suffixes
        steps = []
        for _, suffix in sorted(found):
            step, seen = self._continued(word, suffix) if first else (Step(suffix, True), 0)
            steps.append(step)
            depth = max(depth, seen)
        group = known[marked[len(marked) - depth :]] = self._group(steps)
        return group, depth

    def _continued(self, word: str, suffix: Affix) -> tuple[Step, int]:
        """A suffix with those that may follow it, and how many of the word's letters decided them."""
        if suffix in self._self_contained:
            return self._self_contained[suffix], 0
        form = suffixed(word, suffix)
        # Hunspell takes two suffixes at most, so the continuations of these are not followed.
        found = [self._fitting(form, flag, False) for flag in suffix.continuation if flag in self._conditions]
        step = Step(suffix, True, tuple(group for group, _ in found if group))
        beyond = max((seen for _, seen in found), default=0) - len(suffix.add)
        if beyond <= 0:
            self._self_contained[suffix] = step
        return step, beyond + len(suffix.strip)

    def _leaving_a_letter(self, word: str, groups: Iterable[Group]) -> tuple[Group, ...]:
        def kept(group: Group) -> Iterator[Step]:
            for step in group.steps:
                if step.cut < len(word):
                    yield step
                elif len(step.suffix.strip) < len(word):
                    following = self._leaving_a_letter(suffixed(word, step.suffix), step.following)
                    yield step._replace(following=following)

        return self.regrouped(map(kept, groups))

    def _allowed_step(self, step: Step, prefix: Before | None) -> Step:
        suffix = step.suffix
        if not prefix:
            following = () if suffix.circumfix else step.following
            return Step(suffix, not suffix.needs_affix and not suffix.circumfix, following)
        licensed = prefix.on_word or prefix.flag in suffix.continuation
        goes = licensed and suffix.crosses and suffix.circumfix == prefix.circumfix
        following = self._crossing(step.following, "" if goes else prefix.flag)
        lacking = suffix.needs_affix and (prefix.needs_affix or suffix.needs_suffix)
        return Step(suffix, goes and not lacking, following)

    def _find_crossing(self, groups: tuple[Group, ...], flag: str) -> tuple[Group, ...]:
        """The second suffixes that go with a prefix. If a flag is given, they must bring it themselves."""
        return tuple(filter(None, (self._crossing_group(group, flag) for group in groups)))

    def _find_crossing_group(self, group: Group, flag: str) -> Group | None:
        crossing = (step for step in group.steps if step.suffix.crosses)
        return self._group(step for step in crossing if not flag or flag in step.suffix.continuation)
