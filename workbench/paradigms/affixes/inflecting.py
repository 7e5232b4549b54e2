"""Share out a word's forms: those with no prefix, and those of each kind of prefix."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice
from typing import NamedTuple

from workbench.formats.affixes.model import Affix, Place, Rules, Word
from workbench.paradigms.affixes.suffixing import Before, Group, Step, Suffixing, forms, suffixed

_MOST_FORBIDDEN_FORMS = 2000  # of one word


class Inflection(NamedTuple):
    """Any of the prefixes, if there are some, then the word with any of the suffixes."""

    prefixes: tuple[Affix, ...]
    """They all strip the same letters and give the same tags."""
    bare: bool
    """Whether the word may go without a suffix."""
    groups: tuple[Group, ...]


def _fits(prefix: Affix, form: str) -> bool:
    return len(form) >= len(prefix.condition) and all(map(Place.admits, prefix.condition, form))


def prefixed(form: str, prefix: Affix | None) -> str:
    return prefix.add + form[len(prefix.strip) :] if prefix else form


class Inflecting:
    def __init__(self, rules: Rules, words: Sequence[Word]) -> None:
        self._rules, self._suffixing = rules, Suffixing(rules)
        self._reach = {
            flag: max((len(prefix.condition) for prefix in prefixes), default=0)
            for flag, prefixes in rules.prefixes.items()
        }
        self._candidates = cache(self._prefixes_for)
        self._forbidden: list[str] = []
        self._listed: set[str] = set()
        self._forbidden = sorted({form for word in words if word.forbidden for form in self._forms(word)})
        # As in Hunspell, a word that is listed before its forbidden twin stays right.
        first = {word.text: word for word in reversed(words)} if self._forbidden else {}
        self._listed = {text for text, word in first.items() if not word.forbidden}

    def __call__(self, word: Word) -> Iterator[Inflection]:
        suffixing, text = self._suffixing, word.text
        groups = suffixing.fitting(text, word.flags)
        bare, plain = self._permitted(text, None, not word.needs_affix, suffixing.allowed(groups, None))
        if bare or plain:
            yield Inflection((), bare, plain)
        flags = [flag for flag in word.flags if flag in self._reach]
        flags += [flag for group in groups for flag in suffixing.prefix_flags(group)]
        for flag in dict.fromkeys(flags):
            alike = defaultdict(list)
            for prefix, bare, allowed in self._with_flag(word, flag, groups):
                if bare or allowed:
                    alike[prefix.strip, prefix.grammar, prefix.substandard, bare, allowed].append(prefix)
            for (*_, bare, allowed), prefixes in alike.items():
                yield Inflection(tuple(prefixes), bare, allowed)

    def _with_flag(
        self, word: Word, flag: str, groups: list[Group]
    ) -> Iterator[tuple[Affix, bool, tuple[Group, ...]]]:
        suffixing, text, on_word = self._suffixing, word.text, flag in word.flags
        cut = max((group.cut for group in groups), default=0)
        for prefix in self._candidates(flag, text[: min(self._reach[flag], len(text) - cut)]):
            allowed: tuple[Group, ...] = ()
            if prefix.crosses:
                brought = [each for each in prefix.continuation if each not in word.flags] if on_word else []
                before = Before(flag, on_word, prefix.needs_affix, prefix.circumfix)
                allowed = suffixing.allowed(groups + suffixing.fitting(text, brought), before)
            bare = on_word and not prefix.needs_affix and not prefix.circumfix and _fits(prefix, text)
            bare = bare and (self._rules.full_strip or len(prefix.strip) < len(text))
            if any(len(text) - group.cut < len(prefix.condition) for group in allowed):
                allowed = self._fitting_forms(text, prefix, allowed)
            yield prefix, *self._permitted(text, prefix, bare, allowed)

    def _prefixes_for(self, flag: str, start: str) -> list[Affix]:
        """Those that may fit a form with this start."""
        prefixes = self._rules.prefixes[flag]
        return [prefix for prefix in prefixes if all(map(Place.admits, prefix.condition, start))]

    def _fitting_forms(self, text: str, prefix: Affix, groups: Sequence[Group]) -> tuple[Group, ...]:
        """A prefix's condition is on the suffixed form, which in a short word may start otherwise."""

        def kept(group: Group) -> Iterator[Step]:
            for step in group.steps:
                if len(text) - step.cut >= len(prefix.condition):
                    if _fits(prefix, text):
                        yield step
                else:
                    form = suffixed(text, step.suffix)
                    following = self._fitting_forms(form, prefix, step.following)
                    yield Step(step.suffix, step.final and _fits(prefix, form), following)

        fits = _fits(prefix, text)
        return self._suffixing.regrouped(
            group.steps * fits if len(text) - group.cut >= len(prefix.condition) else kept(group)
            for group in groups
        )

    def _permitted(
        self, text: str, prefix: Affix | None, bare: bool, groups: tuple[Group, ...]
    ) -> tuple[bool, tuple[Group, ...]]:
        """Less the forbidden forms, and the empty one."""
        if not self._forbidden and not self._rules.full_strip:
            return bare, groups
        strip, add = (prefix.strip, prefix.add) if prefix else ("", "")
        stem = text[len(strip) : len(text) - max((group.cut for group in groups), default=0)]
        start = add + stem
        near = self._forbidden[
            bisect_left(self._forbidden, start) : bisect_left(self._forbidden, start + "\U0010ffff")
        ]
        banned = {strip + form[len(add) :] for form in near} | (set() if start else {strip})
        if not banned:
            return bare, groups
        bare = bare and (text not in banned or (not prefix and text in self._listed))
        return bare, self._suffixing.without(text, groups, banned)

    def _forms(self, word: Word) -> Iterator[str]:
        yield word.text
        for prefixes, bare, groups in self(word):
            spelt = [form for form, _ in islice(forms(word.text, groups), _MOST_FORBIDDEN_FORMS)]
            for prefix in prefixes or (None,):
                yield from (prefixed(form, prefix) for form in spelt + [word.text] * bare)
