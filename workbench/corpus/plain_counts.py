"""Count the words of a corpus without analysing it."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from workbench.corpus.texts import Texts
from workbench.paradigms.guessing.capitals import JOINERS, is_letter


def plain_counts(texts: Texts, alphabet: str = "") -> Counter[str]:
    """A word is a run of letters, of any script or of the alphabet."""
    stretches, counts = Counter[str](), Counter[str]()
    for block in texts.blocks():
        stretches.update(block.split())
    for stretch, count in stretches.items():
        for word in [stretch] if stretch.isalpha() else _words(stretch, alphabet):
            counts[word] += count
    return counts


def _words(stretch: str, alphabet: str) -> list[str]:
    parts = list(_runs(stretch, alphabet))
    joined = {run.strip(JOINERS) for run in _runs(stretch, alphabet + JOINERS)} if parts[1:] else set()
    return parts + sorted(joined.difference(parts, [""]))


def _runs(stretch: str, alphabet: str) -> Iterator[str]:
    runs = groupby(stretch, lambda character: is_letter(character, alphabet))
    return ("".join(run) for letters, run in runs if letters)
