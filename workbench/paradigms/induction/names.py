"""Names for new paradigms, in Apertium's convention, and the order of their rows."""

from collections.abc import Iterable
from functools import cache
from itertools import count

from workbench.dix import notation
from workbench.dix.entry import Entry
from workbench.dix.paradigm_edits import conventional_name
from workbench.dix.tag_descriptions import usual_tags

_SAMPLES = 3
_FULL_WORD = 4  # shorter lemmas are mostly abbreviations and function words


class Names:
    def __init__(self, taken: Iterable[str]) -> None:
        self._taken = set(taken)

    def after_word(self, lemma: str, ending: str, part_of_speech: str) -> str:
        """`ve/z__n`."""
        return self._unused(conventional_name(lemma, ending, part_of_speech))

    def after_affixes(self, kind: str, affixes: Iterable[str], tag: str = "") -> str:
        """`S__o-as-a__pri` for suffixes that many paradigms share; `P__c-g-ch` for prefixes."""
        samples = list(dict.fromkeys(notation.letters(affix).strip() or "0" for affix in affixes))
        return self._unused("__".join(filter(None, (kind, "-".join(samples[:_SAMPLES]), tag))))

    def _unused(self, wanted: str) -> str:
        wanted = "_".join(wanted.split()) or "_"
        word, marks, part_of_speech = wanted.rpartition("__") if "__" in wanted else (wanted, "", "")
        numbered = (f"{word}_{number}{marks}{part_of_speech}" for number in count(2))
        name = next(each for each in numbered if each not in self._taken) if wanted in self._taken else wanted
        self._taken.add(name)
        return name


def plainness(lemma: str) -> tuple[bool, bool, int]:
    """Sorts first the lemma that makes the best model: one short, whole word."""
    return not lemma.isalpha(), lemma.isupper(), abs(len(lemma) - _FULL_WORD)


def grammar_order(row: Entry) -> tuple[list[tuple[int, str]], str, str]:
    """Singular before plural, first person before second; a restricted row after its plain one."""
    text = [part.sides for part in row.parts if part.kind != "par"]
    left, right = "".join(sides[0] for sides in text), "".join(sides[1] for sides in text)
    ranks = _ranks()
    tags = [(ranks.get(name.lower(), len(ranks)), name) for name in notation.tags(right)]
    return tags, row.attributes.get("r", ""), f"{right} {left} {row.paradigms}"


@cache
def _ranks() -> dict[str, int]:
    ranks = {name.lower(): rank for rank, name in enumerate(usual_tags())}
    spelt = {"singular": "sg", "plural": "pl", "s": "sg", "p": "pl", "masc": "m", "fem": "f"}
    cases = {"nominative": "nom", "accusative": "acc", "genitive": "gen", "dative": "dat"}
    return ranks | {name: ranks[usual] for name, usual in (spelt | cases).items()}
