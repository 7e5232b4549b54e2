"""Names for new paradigms, in Apertium's convention, and the order of their rows."""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import chain, count

from workbench.dix import notation
from workbench.dix.entry import Entry
from workbench.dix.paradigm_edits import conventional_name
from workbench.dix.usual_tags import USUAL_TAGS

_SAMPLES = 3
_FULL_WORD = 4  # shorter lemmas are mostly abbreviations and function words


class Names:
    def __init__(self, taken: Iterable[str]) -> None:
        self._taken = set(taken)

    def after_word(self, lemma: str, ending: str, part_of_speech: str) -> str:
        """`ve/z__n`."""
        return self._unused(conventional_name(lemma, ending, ""), part_of_speech)

    def after_affixes(self, kind: str, affixes: Iterable[str], tag: str = "") -> str:
        """`S__o-as-a__pri` for suffixes that many paradigms share; `P__c-g-ch` for prefixes."""
        samples = list(dict.fromkeys(notation.letters(affix).strip() or "0" for affix in affixes))
        return self._unused(f"{kind}__{'-'.join(samples[:_SAMPLES])}", tag)

    def _unused(self, word: str, tag: str) -> str:
        word, tag = "_".join(word.split()) or "_", f"__{tag}" if tag else ""
        numbered = (f"{word}_{number}{tag}" for number in count(2))
        name = next(each for each in chain([word + tag], numbered) if each not in self._taken)
        self._taken.add(name)
        return name


def plainest(lemmas: Sequence[str]) -> int:
    """Which lemma makes the best model: one short, whole word, in the case that most of them have."""
    cased = str.istitle if sum(lemma[:1].isupper() for lemma in lemmas) * 2 > len(lemmas) else str.islower
    ranks = [(not lemma.isalpha(), not cased(lemma), abs(len(lemma) - _FULL_WORD)) for lemma in lemmas]
    return ranks.index(min(ranks))


def grammar_order(row: Entry) -> tuple[list[tuple[int, str]], str, str]:
    """Singular before plural, first person before second; a restricted row after its plain one."""
    text = [part.sides for part in row.parts if part.kind != "par"]
    left, right = "".join(sides[0] for sides in text), "".join(sides[1] for sides in text)
    ranks = _ranks()
    tags = [(ranks.get(name.lower().rpartition("=")[2], len(ranks)), name) for name in notation.tags(right)]
    return tags, row.attributes.get("r", ""), f"{right} {left} {row.paradigms}"


@cache
def _ranks() -> dict[str, int]:
    ranks = {name.lower(): rank for rank, name in enumerate(USUAL_TAGS)}
    spelt = {"singular": "sg", "plural": "pl", "s": "sg", "p": "pl", "masc": "m", "fem": "f"}
    cases = {"nominative": "nom", "accusative": "acc", "genitive": "gen", "dative": "dat"}
    return ranks | {name: ranks[usual] for name, usual in (spelt | cases).items()}
