"""How likely a lemma is in one part of speech, and how likely each frame is for it.

Endings are interpolated from the shortest to the longest, among the frames that fit the lemma. Its
capitals, length, accents and first letters then weigh in, as in naive Bayes. The model is only counts, so
adding or removing a word leaves it exactly as if it had been learnt afresh.
"""

import unicodedata
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from math import log
from operator import add

from workbench.paradigms.guessing.frames import Frame

_LAST = "\U0010ffff"
_WORTH_KEEPING = 24
_DISCOUNT = 0.6
"""Taken from each count of an ending, and given to the next shorter ending."""
_RESERVE = 0.5
"""As many words' worth again go to the shorter ending, for each frame seen."""
_UNSEEN = 0.1
"""The count of a frame that has no words yet."""
_TRAIT_WEIGHTS = (0.8, 0.8, 0.6, 0.2, 0.3, 0.3)
"""Below 1, since the traits overlap with each other and with the ending."""
_TRAIT_PRIOR = 5.0
_LETTER_PRIOR = 8.0
_FEW_WORDS = 30


def _key(lemma: str) -> str:
    """Backwards, up to a space: a word ends a multiword just as it stands alone."""
    return lemma.lower()[::-1] + " "


def _traits(lemma: str) -> tuple[str, ...]:
    case = "a" if lemma.islower() else "A" if lemma.isupper() else "A." if lemma[:1].isupper() else "?"
    marks = " " * (" " in lemma) + "-" * ("-" in lemma)
    accented = not unicodedata.is_normalized("NFD", lemma)
    length = min(len(lemma), 14) // 2
    return (
        f"case={case}{marks}",
        f"length={length}",
        f"accent={accented}",
        *(f"{n} {lemma[:n]}" for n in (1, 2, 4)),
    )


class Letters:
    """How lemmas of any kind are spelt, read backwards: each letter given the one that follows it."""

    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()

    def note(self, lemma: str, change: int) -> None:
        key = " " + _key(lemma)
        seen = [*key[:-1], *map(add, key, key[1:])]
        self._counts.update(seen) if change > 0 else self._counts.subtract(seen)

    def chances(self, key: str) -> Iterator[float]:
        counts = self._counts
        return ((counts[last + letter] + 0.1) / (counts[last] + 3) for last, letter in zip(" " + key, key))

    @property
    def worth(self) -> float:
        """How many words of a part of speech its chances count for. Those of a new dictionary say little."""
        words = self._counts[" "] + 1
        return _LETTER_PRIOR * words / (words + _FEW_WORDS)

    def log_chance(self, words: str) -> float:
        return sum(map(log, self.chances(_key(words))))


class Category:
    """The words of one part of speech, sorted from their last letter, so that an ending is a slice."""

    def __init__(self, letters: Letters) -> None:
        self._letters = letters
        self._keys: list[str] = []
        self._frames: list[Frame] = []
        self._lemmas: list[str] = []
        self._by_ending: dict[str, Counter[Frame]] = {}
        self._sizes: Counter[Frame] = Counter()
        self._traits: Counter[str] = Counter()
        self._frame_traits: defaultdict[Frame, Counter[str]] = defaultdict(Counter)
        self.tailed = 0
        """How many multiwords inflect on a word before their last."""

    def __len__(self) -> int:
        return len(self._keys)

    def note(self, lemma: str, frame: Frame, change: int) -> None:
        """Add a word, or with a `change` of -1 remove it."""
        key, traits = _key(lemma), _traits(lemma)
        at = bisect_left(self._keys, key)
        if change > 0:
            self._keys.insert(at, key)
            self._frames.insert(at, frame)
            self._lemmas.insert(at, lemma)
        else:
            while (self._frames[at], self._lemmas[at]) != (frame, lemma):
                at += 1
            del self._keys[at], self._frames[at], self._lemmas[at]
        self._sizes[frame] += change
        own, shared = self._frame_traits[frame], self._traits
        for trait in traits:
            own[trait] = own.get(trait, 0) + change
            shared[trait] = shared.get(trait, 0) + change
        self._letters.note(lemma, change)
        self._by_ending.clear()

    def _slices(self, key: str) -> list[range]:
        """The words that share a lemma's last 0, 1, 2… letters, as long as there are any."""
        slices, start, end = [], 0, len(self._keys)
        for length in range(len(key) + 1):
            start = bisect_left(self._keys, key[:length], start, end)
            end = bisect_left(self._keys, key[:length] + _LAST, start, end)
            if start == end:
                break
            slices.append(range(start, end))
        return slices

    def ending_in(self, ending: str) -> int:
        """How many of the words have an ending."""
        slices = self._slices(_key(ending)[:-1])
        return len(slices[len(ending)]) if len(slices) > len(ending) else 0

    def _counts(self, ending: str, words: range) -> Counter[Frame]:
        counts = self._by_ending.get(ending) or Counter(self._frames[words.start : words.stop])
        if len(words) >= _WORTH_KEEPING:
            self._by_ending[ending] = counts
        return counts

    def log_weight(self, lemma: str, tailed: bool) -> float:
        """Of a new word being this lemma in this part of speech, up to a constant."""
        key, size, worth = _key(lemma), len(self), self._letters.worth
        sharing = [*map(len, self._slices(key)), *[0] * (len(key) + 1)]
        spelling = sum(
            log((longer + worth * chance) / (shorter + worth))
            for shorter, longer, chance in zip(sharing, sharing[1:], self._letters.chances(key))
        )
        case = (self._traits[_traits(lemma)[0]] + _UNSEEN) / (size + 1)
        return spelling + log(case * ((self.tailed if tailed else size) + _UNSEEN))

    def chances(self, lemma: str, fitting: Sequence[Frame]) -> dict[Frame, float]:
        """Of each frame, given that it is one of those that fit."""
        key = _key(lemma)
        # With no words to go by, a frame that spells more of the lemma is the likelier.
        chances = _normalised({frame: 4.0 ** min(len(frame.table.after), 8) for frame in fitting})
        for length, words in enumerate(self._slices(key)):
            counts = self._counts(key[:length], words)
            seen = {frame: counts[frame] for frame in fitting if frame in counts}
            if not seen:
                break
            total = sum(seen.values()) + _RESERVE * len(seen)
            passed_on = (_DISCOUNT + _RESERVE) * len(seen) / total
            chances = {frame: chance * passed_on for frame, chance in chances.items()}
            for frame, count in seen.items():
                chances[frame] += (count - _DISCOUNT) / total
        for trait, weight in zip(_traits(lemma), _TRAIT_WEIGHTS):
            if usual := self._traits[trait] / max(1, len(self)):
                prior = _TRAIT_PRIOR + 1 / usual  # a rare trait says little by its absence
                for frame in fitting:
                    share = (self._frame_traits[frame][trait] + prior * usual) / (self._sizes[frame] + prior)
                    chances[frame] *= share**weight
        for frame in fitting:
            # All its words have its prefix, so the rarer the prefix, the more a fit says.
            if start := frame.table.before[:2]:
                chances[frame] *= (len(self) + 1) / (self._traits[f"{len(start)} {start}"] + 1)
        return _normalised(chances)

    def neighbours(self, lemma: str, frame: Frame) -> Iterator[str]:
        """The lemmas of a frame, those that share the longest ending with this one first."""
        slices = self._slices(_key(lemma))[::-1]
        inner = range(slices[0].start, slices[0].start) if slices else range(0)
        for outer in slices:
            ring = (*range(outer.start, inner.start), *range(inner.stop, outer.stop))
            yield from sorted(self._lemmas[at] for at in ring if self._frames[at] is frame)
            inner = outer


def _normalised(weights: dict[Frame, float]) -> dict[Frame, float]:
    total = sum(weights.values())
    return {frame: weight / total for frame, weight in weights.items()}
