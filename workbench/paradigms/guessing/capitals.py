"""Words as running text has them: the capital of a name is not that of a sentence or a headline."""

import unicodedata
from collections.abc import Mapping

JOINERS = "-'’·"
"""A form with one of these inside is counted both whole and in its parts."""
_NAME_RATIO = 4
"""A word that has a capital this many times as often as not is a name."""
_UNLIKELY = 0.03
"""The chance that one use of a word owes its capital to the sentence."""


def is_letter(character: str, alphabet: str) -> bool:
    return unicodedata.category(character)[0] in "LM" or character in alphabet


def _is_ordinary(word: str, counts: Mapping[str, int]) -> bool:
    return counts.get(word.lower(), 0) * _NAME_RATIO > counts.get(word, 0)


def spellings(word: str, counts: Mapping[str, int]) -> dict[str, float]:
    """How a dictionary might spell a word of running text, with the chance of each."""
    if word == word.lower():
        return {word: 1.0}
    if _is_ordinary(word, counts):
        return {word.lower(): 1.0}
    name = word.capitalize() if word.isupper() and counts.get(word.capitalize()) else word
    ordinary = _UNLIKELY ** min(counts.get(word) or 1, 4)
    return {word.lower(): ordinary, name: 1 - ordinary}


def as_written(form: str, counts: Mapping[str, int]) -> dict[str, int]:
    """The counts of a dictionary's form: as it is, with a capital, and in capitals."""
    ways = (form, form[:1].upper() + form[1:], form.upper())
    return {way: count for way in ways if (count := counts.get(way))}


def occurrences(form: str, counts: Mapping[str, int]) -> int:
    return sum(as_written(form, counts).values())


def is_name(written: str, form: str, counts: Mapping[str, int]) -> bool:
    """Whether a way of writing a form is too common to be put down to where sentences start."""
    return written != form == form.lower() and counts[written] > 1 and not _is_ordinary(written, counts)
