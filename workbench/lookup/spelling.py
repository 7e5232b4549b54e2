"""Match text whatever its Unicode normal form, and whichever form the dictionary is written in.

Text is composed (NFC) and cut into letters. Each letter is tried in all its canonically equivalent
spellings, so a dictionary may even mix them.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, lru_cache
from itertools import chain, groupby
from unicodedata import combining, decomposition, normalize

from workbench.lookup.machine import Path

MAX_MARKS = 4
"""A letter is cut after so many marks, since every order of them is tried."""

_WITH_COMPOSED_CHARACTERS = range(0xC0, 0x3100), range(0xF900, 0xFB50), range(0x11000, 0x11A00)

Step = Callable[[list[Path], str], list[Path]]


def letters_of(text: str) -> Sequence[str]:
    """Single characters, but for those that another spelling joins or puts in another order."""
    text = normalize("NFC", text)
    if not any(map(combining, set(text))):
        return text
    clusters: list[str] = []
    for character in text:
        if combining(character) and clusters and len(clusters[-1]) <= MAX_MARKS:
            clusters[-1] += character
        else:
            clusters.append(character)
    return [letter for cluster in clusters for letter in _parted(cluster)]


def lexical_letters(symbols: Iterable[str]) -> list[str]:
    """`letters_of` for a form with tags."""
    runs = groupby(symbols, key=is_tag)
    return [letter for tags, run in runs for letter in (run if tags else letters_of("".join(run)))]


def is_tag(symbol: str) -> bool:
    return len(symbol) > 1 and symbol[0] == "<"


def in_any_spelling(step: Step) -> Step:
    """From a step over one symbol, a step over one letter."""

    def tolerant(paths: list[Path], letter: str) -> list[Path]:
        if letter.isascii() or is_tag(letter):
            return step(paths, letter)
        found = []
        for spelling in _spellings(letter):
            after = paths
            for character in spelling:
                after = after and step(after, character)
            if after:
                found.append(after)
        if len(found) == 1:
            return found[0]
        distinct: dict[Path, Path] = {}  # a pattern that takes two spellings would double the paths
        for path in chain.from_iterable(found):
            distinct.setdefault((path[0], normalize("NFC", path[1]), path[2], path[3]), path)
        return list(distinct.values())

    return tolerant


@lru_cache(maxsize=10_000)
def _parted(cluster: str) -> tuple[str, ...]:
    if len(cluster) > 1 and (cluster[0] == "<" or _keeps_apart(cluster[0], cluster)):
        return cluster[0], *_parted(cluster[1:])
    return (cluster,)


def _keeps_apart(first: str, cluster: str) -> bool:
    return all(spelling.startswith(_spellings(first)) for spelling in _spellings(cluster))


@lru_cache(maxsize=10_000)
def _spellings(letter: str) -> tuple[str, ...]:
    """The letter as given comes first."""
    parts = normalize("NFD", letter)
    found = [letter, parts]
    firsts = [composed for part in parts for composed in (part, *_composed_from().get(part, ()))]
    for first in dict.fromkeys(firsts):
        rest = parts
        for part in normalize("NFD", first):
            rest = rest.replace(part, "", 1)
        if normalize("NFD", first + rest) == parts:
            found += [first + ending for ending in _spellings(rest)] if rest else [first]
    return tuple(dict.fromkeys(found))


@cache
def _composed_from() -> dict[str, list[str]]:
    """For a character, those whose decomposition starts with it."""
    composed: dict[str, list[str]] = {}
    for character in filter(decomposition, map(chr, chain(*_WITH_COMPOSED_CHARACTERS))):
        if (parts := normalize("NFD", character)) != character:
            composed.setdefault(parts[0], []).append(character)
    return composed
