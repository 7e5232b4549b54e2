"""Count the words of a corpus without analysing it."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby

from workbench.corpus.texts import Texts
from workbench.paradigms.guessing.capitals import JOINERS, is_letter


def plain_counts(texts: Texts, alphabet: str = "") -> Counter[str]:
    stretches = Counter[str]()
    for block in texts.blocks():
        stretches.update(block.split())
    return words_in(stretches.items(), alphabet)


def words_in(phrases: Iterable[tuple[str, int]], alphabet: str) -> Counter[str]:
    """A word is a run of letters, of any script or of the alphabet. "Well-known" also counts whole."""
    counts, alphabet = Counter[str](), "".join(alphabet.split())
    for phrase, times in phrases:
        for word in [phrase] if phrase.isalpha() else _words(phrase, alphabet):
            counts[word] += times
    return counts


def _words(phrase: str, alphabet: str) -> list[str]:
    parts = list(_runs(phrase, alphabet))
    joined = {run.strip(JOINERS) for run in _runs(phrase, alphabet + JOINERS)} if parts[1:] else set()
    return parts + sorted(joined.difference(parts, [""]))


def _runs(phrase: str, alphabet: str) -> Iterator[str]:
    runs = groupby(phrase, lambda character: is_letter(character, alphabet))
    return ("".join(run) for letters, run in runs if letters)
