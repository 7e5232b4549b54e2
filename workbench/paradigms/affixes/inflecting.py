"""Share out a word's forms: those with no prefix, and those of each kind of prefix."""

from bisect import bisect_left
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cache
from itertools import chain, islice
from typing import NamedTuple

from workbench.formats.affixes.model import Affix, Place, Rules, Word
from workbench.paradigms.affixes.suffixing import Before, Group, Step, Suffixing, cut_of, forms, suffixed

MOST_FORBIDDEN_FORMS = 1000
"""Of one word."""

_LAST_LETTER = "\U0010ffff"


class Inflection(NamedTuple):
    """Any of the prefixes, if there are some, then the word with any of the suffixes."""

    prefixes: tuple[Affix, ...]
    """They all give the same tags."""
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
        self._candidates, self._prefixing = cache(self._prefixes_for), cache(self._find_prefixing)
        self._known: dict[Hashable, list[Inflection]] = {}
        self.partly_forbidden: list[Word] = []
        """Forbidden words with too many forms to follow."""
        self._forbidden: list[str] = []
        self._listed: set[str] = set()
        self._forbidden = sorted({form for word in words if word.forbidden for form in self._forms(word)})
        # As in Hunspell, a word that is listed before its forbidden twin stays right.
        first = {word.text: word for word in reversed(words)} if self._forbidden else {}
        self._listed = {text for text, word in first.items() if not word.forbidden}

    def __call__(self, word: Word) -> list[Inflection]:
        text, groups = word.text, self._suffixing.fitting(word.text, word.flags)
        flags, brought, reach = self._prefixing(word.flags, tuple(groups))
        more = self._suffixing.fitting(text, brought)
        # In a short word, the suffixes change letters that the prefixes look at.
        short = len(text) - cut_of(groups + more) <= reach
        start = text[: len(text) - cut_of(groups)][:reach]
        prefixes = self._candidates(flags, start)
        key = (word.flags, word.needs_affix, *groups, *more, prefixes, text * short)
        if (found := self._known.get(key)) is None:
            found = _merged(self._inflections(word, prefixes, groups, more), text)
            if not short:
                self._known[key] = found
        if not self._forbidden and not (short and self._rules.full_strip):
            return found
        permitted = [self._permitted(text, each) for each in found]
        if not any(permitted):
            return found
        return _merged(chain.from_iterable(kept or [each] for kept, each in zip(permitted, found)), text)

    def _find_prefixing(
        self, own: tuple[str, ...], groups: tuple[Group, ...]
    ) -> tuple[tuple[str, ...], tuple[str, ...], int]:
        """A word's prefix flags, the flags that its prefixes bring, and how far their conditions reach."""
        rules = self._rules.prefixes
        flags = [flag for flag in own if flag in rules]
        brought = {each: None for flag in flags for prefix in rules[flag] for each in prefix.continuation}
        flags += [flag for group in groups for flag in self._suffixing.prefix_flags(group)]
        reach = max((self._reach[flag] for flag in flags), default=0)
        return tuple(dict.fromkeys(flags)), tuple(flag for flag in brought if flag not in own), reach

    def _prefixes_for(self, flags: tuple[str, ...], start: str) -> tuple[Affix, ...]:
        """Those that may fit a form with this start."""
        prefixes = (prefix for flag in flags for prefix in self._rules.prefixes[flag])
        return tuple(prefix for prefix in prefixes if all(map(Place.admits, prefix.condition, start)))

    def _inflections(
        self, word: Word, prefixes: Sequence[Affix], groups: list[Group], more: list[Group]
    ) -> Iterator[Inflection]:
        """`more` has the suffixes that the word takes only after a prefix that brings their flag."""
        text, allowed = word.text, cache(self._suffixing.allowed)
        yield Inflection((), not word.needs_affix, self._suffixing.allowed(groups, None))
        for prefix in prefixes:
            on_word = prefix.flag in word.flags
            brought = (group for group in more if on_word and group.flag in prefix.continuation)
            before = Before(prefix.flag, on_word, prefix.needs_affix, prefix.circumfix)
            crossed = allowed((*groups, *brought), before) if prefix.crosses else ()
            if len(text) - cut_of(crossed) < len(prefix.condition):
                crossed = self._fitting_forms(text, prefix, crossed)
            elif not _fits(prefix, text):
                continue
            bare = on_word and not prefix.needs_affix and not prefix.circumfix and _fits(prefix, text)
            yield Inflection((prefix,), bare and (self._rules.full_strip or prefix.strip != text), crossed)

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

    def _permitted(self, text: str, inflection: Inflection) -> list[Inflection]:
        """Less the forbidden forms, and the empty one. Nothing if it can have none of them."""
        prefixes, bare, groups = inflection
        stem = text[: len(text) - cut_of(groups)]
        bans = [(prefix, self._banned(stem, prefix)) for prefix in prefixes or (None,)]
        if not any(banned for _, banned in bans):
            return []
        return [
            Inflection(
                (prefix,) if prefix else (),
                bare and (text not in banned or (not prefix and text in self._listed)),
                self._suffixing.without(text, groups, banned) if banned else groups,
            )
            for prefix, banned in bans
        ]

    def _banned(self, stem: str, prefix: Affix | None) -> set[str]:
        """What a word with this stem must not become before it takes the prefix."""
        strip, add = (prefix.strip, prefix.add) if prefix else ("", "")
        start = prefixed(stem, prefix)
        first, last = bisect_left(self._forbidden, start), bisect_left(self._forbidden, start + _LAST_LETTER)
        return {strip + form[len(add) :] for form in self._forbidden[first:last] + [""] * (not start)}

    def _forms(self, word: Word) -> list[str]:
        every = (
            prefixed(form, prefix)
            for prefixes, bare, groups in self(word)
            for prefix in prefixes or (None,)
            for form, _ in chain([(word.text, ())] * bare, forms(word.text, groups))
        )
        spelt = list(islice(every, MOST_FORBIDDEN_FORMS + 1))
        if spelt[MOST_FORBIDDEN_FORMS:]:
            self.partly_forbidden.append(word)
            return [word.text]
        return [word.text, *spelt]


def _merged(inflections: Iterable[Inflection], text: str) -> list[Inflection]:
    """Prefixes with the same tags and suffixes can share an entry."""
    alike: dict[Hashable, list[Affix]] = {}
    kinds: dict[Hashable, tuple[bool, tuple[Group, ...]]] = {}
    for prefixes, bare, groups in inflections:
        if bare or groups:
            key: Hashable = None
            for prefix in prefixes:
                overlap = len(prefix.strip) > len(text) - cut_of(groups)
                key = prefix.grammar, prefix.substandard, prefix.strip * overlap, bare, groups
            alike.setdefault(key, []).extend(prefixes)
            kinds[key] = bare, groups
    return [Inflection(tuple(prefixes), *kinds[key]) for key, prefixes in alike.items()]
