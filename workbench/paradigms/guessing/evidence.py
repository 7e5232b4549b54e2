"""How well a corpus bears out a stem in a table.

A word has an unknown frequency, which its forms share as those of the dictionary's own words do in this
corpus. Each form's count is negative binomial around its share, since words come in bursts. The support
is the chance of the counts, summed over frequencies, against the chance that other words made them. So:

- a form that is seen raises a candidate, the more so the less likely it is to be a coincidence;
- one that is not seen lowers it as far as it was expected: much for a common word, hardly for a rare one;
- one that the dictionary already makes is no surprise, and counts little either way.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping
from functools import lru_cache
from itertools import islice, product
from math import exp, expm1, lgamma, log, log1p
from typing import NamedTuple
from weakref import WeakKeyDictionary

from workbench.dix import notation
from workbench.effort import Checkpoint
from workbench.paradigms.guessing.capitals import occurrences
from workbench.paradigms.guessing.frames import Table
from workbench.paradigms.guessing.vocabulary import Vocabulary

MAX_FORMS = 600
"""Of a table, those with the shortest affixes."""
_STUDIED, _REMEMBERED = 4000, 50_000
_FREQUENCIES = [3.0**power for power in range(-2, 14)]
_ZIPF = 0.5
"""The share of words that are more frequent than f falls as f to this power."""
_EVENNESS = 0.5
"""The shape of a form's count. The lower, the more a word may keep to a favourite form."""
_UNSEEN_CELL = 0.3
_VARIANT = 0.05
"""The use of a form that is only analysed, against that of the usual one."""
_UNLISTED = 0.005
"""The share of a form with a clitic, or past `MAX_FORMS`."""
_COINCIDENCE, _PER_LETTER = 0.3, 0.5
"""The chance that another unknown word has a given spelling, and how it falls with each letter."""
_EXPLAINED = 0.5
"""The like chance for a form that the dictionary makes."""

Cell = tuple[str, bool]
"""Tags, and whether the word starts as its lemma does, which a mutated or prefixed form does not."""


class Attestation(NamedTuple):
    seen: dict[str, int]
    """The forms found, the commonest first."""
    forms: int
    """How many were looked for."""


class _Profile(NamedTuple):
    shares: dict[tuple[str, str], float]
    """Of a word's uses, by the letters before and after its stem."""
    log_silence: list[float]
    """At each frequency: the chance of that frequency, and of no form being seen."""


def _cell(table: Table, front: str, analysis: str) -> Cell:
    return analysis[analysis.find("<") :], front == table.before


class Evidence:
    """It follows the dictionary's edits, but for the use of cells, which a few words do not change."""

    def __init__(self, vocabulary: Vocabulary, counts: Mapping[str, int]) -> None:
        self._vocabulary, self._counts = vocabulary, counts
        self._words = len(vocabulary.words)
        self._unstudied, self._step = iter(counts), len(counts) // _STUDIED + 1
        self._count = lru_cache(_REMEMBERED)(counts.get)  # they may be in a file
        self._uses = defaultdict[Cell, float](float)
        self._profiles: WeakKeyDictionary[Table, _Profile] = WeakKeyDictionary()

    def serves(self, counts: Mapping[str, int]) -> bool:
        return counts is self._counts and self._words / 2 <= len(self._vocabulary.words) <= self._words * 2

    def learn(self, checkpoint: Checkpoint) -> None:
        """How much each cell is used. Counts are damped, or a few common words would decide."""
        while batch := list(islice(self._unstudied, self._step)):
            word = batch[0]
            form = notation.literal(word)
            cells = [
                _cell(frame.table, form[: form.find(stem)], analysis)
                for frame, stem in self._vocabulary.makers(form)
                for analysis in frame.table.analyses(stem, form)
            ]
            for cell in cells:
                self._uses[cell] += self._counts[word] ** 0.5 / len(cells)
            checkpoint()

    def _profile(self, table: Table) -> _Profile:
        if table not in self._profiles:
            usual = [{left for left, _ in side.pairs} for side in (table.front, table.back)]
            fronts = sorted(table.front.surfaces, key=len)[: MAX_FORMS // 20]
            backs = sorted(table.back.surfaces, key=len)[: MAX_FORMS // len(fronts)]
            uses = {}
            for front, back in product(fronts, backs):
                analyses = map("".join, product(table.front.surfaces[front], table.back.surfaces[back]))
                use = sum(self._uses.get(_cell(table, front, each), 0) for each in islice(analyses, 20))
                weight = 1 if front in usual[0] and back in usual[1] else _VARIANT
                uses[front, back] = (use + _UNSEEN_CELL) * weight
            total = sum(uses.values())
            shares = {affixes: use / total for affixes, use in uses.items()}
            alike = Counter(shares.values()).items()
            silence = [
                -_ZIPF * log(frequency)
                + sum(forms * _log_absence(frequency * share) for share, forms in alike)
                for frequency in _FREQUENCIES
            ]
            self._profiles[table] = _Profile(shares, silence)
        return self._profiles[table]

    def _forms(self, table: Table, stem: str) -> dict[str, float]:
        shares = self._profile(table).shares.items()
        return {notation.unescaped(front + stem + back): share for (front, back), share in shares}

    def attestation(self, table: Table, stem: str) -> Attestation:
        forms = self._forms(table, stem)
        counts = Counter({form: occurrences(form, self._counts) for form in forms})
        return Attestation(dict((+counts).most_common()), len(forms))

    def log_support(self, table: Table, stem: str, given: str) -> float:
        """Up to a constant for the word `given`, which is known to be a form of this word."""
        counts, folded = self._counts, given.lower()
        seen, own_share = [], _UNLISTED
        for form, share in self._forms(table, stem).items():
            if form.lower() == folded:
                own_share = share
            elif self._count(form):
                seen.append((occurrences(form, counts), share, self._coincidence(form)))
        if count := occurrences(folded, counts) or counts.get(given, 0):
            seen.append((count, own_share, 0))
        logs = [
            silence + sum(_log_gain(count, frequency * share, chance) for count, share, chance in seen)
            for silence, frequency in zip(self._profile(table).log_silence, _FREQUENCIES)
        ]
        most = max(logs)
        return most + log(sum(exp(each - most) for each in logs))

    def _coincidence(self, form: str) -> float:
        if self._vocabulary.has_form(notation.literal(form)):
            return _EXPLAINED
        return _COINCIDENCE * _PER_LETTER ** min(len(form), 10)


def _log_absence(expected: float) -> float:
    return -_EVENNESS * log1p(expected / _EVENNESS)


def _log_gain(count: int, expected: float, coincidence: float) -> float:
    """The chance of a form's count against that of its absence, which has been reckoned with already."""
    tail = -count * log1p(_EVENNESS / expected)
    own = tail + lgamma(count + _EVENNESS) - lgamma(_EVENNESS) - lgamma(count + 1)
    if not coincidence:
        return own
    # Another word would have this count by Zipf's law, and would hide any smaller count of ours.
    another = coincidence / (count * (count + 1))
    hidden = (-expm1(tail)) ** _EVENNESS / exp(_log_absence(expected))
    return log(exp(own) / another + hidden)
