"""Find words that would inflect like others but for one cell, which is likely a typo.

A word is suspected only if no other word shares its table and no paradigm fits it exactly.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from os.path import commonprefix
from typing import NamedTuple

from workbench.compiler.options import used_by_default
from workbench.dix import notation
from workbench.dix.document import Document
from workbench.dix.expansion import Expander, Expansion, Form
from workbench.paradigms.induction.lexemes import Lexeme, lexeme_of
from workbench.paradigms.suggestions.spelt_out import MAX_FORMS_OF_AN_ENTRY, Plainness
from workbench.paradigms.suggestions.suggestion import Correction

MIN_CELLS = 4
"""In a smaller table, one odd cell is just another way to inflect: foxes beside cats."""
MIN_CELLS_TO_MISS_ONE = 6
MAX_SLIP = 2
"""How many neighbouring letters a typo may change."""
_MAX_STEM = 60

Cells = dict[str, set[Form]]


class _Affixes(NamedTuple):
    """A form without its stem, and its analysis without the lemma."""

    prefix: str
    suffix: str
    tags: str
    restriction: str


class _Model:
    """A way to inflect. Its table is read only if some word's lemma and size suit it."""

    def __init__(self, prefix: str, ending: str, size: int, table: Iterable[_Affixes]) -> None:
        self._prefix, self._ending, self._size, self._table = prefix, ending, size, table

    @cached_property
    def _cells(self) -> dict[str, list[_Affixes]]:
        cells = defaultdict(list)
        for affixes in self._table:
            cells[_cell(affixes.tags)].append(affixes)
        return cells

    def correction(self, lemma: str, size: int, own: Cells) -> Correction | None:
        """What would make a word fit, if that is within one cell. Empty if it fits as it is."""
        stem = lemma[len(self._prefix) : len(lemma) - len(self._ending)]
        if self._prefix + stem + self._ending != lemma or not size / 2 <= self._size <= size * 2:
            return None
        odd = [cell for cell in own if cell not in self._cells]
        if len(odd) > 1:
            return None
        lost, gained, differing = {form for cell in odd for form in own[cell]}, set[Form](), 0
        for cell, rows in self._cells.items():
            expected = {(row.prefix + stem + row.suffix, lemma + row.tags, row.restriction) for row in rows}
            if expected != (found := own.get(cell, set())):
                differing += 1
                if differing > 1 or (odd and found):  # a wrong tag moves a form to a cell of its own
                    return None
                lost |= found - expected
                gained |= expected - found
        return Correction(sorted(lost), sorted(gained))


def near_misses(document: Document, words: Mapping[Lexeme, list[Form]]) -> dict[Lexeme, Correction]:
    alike = defaultdict(list)
    for lexeme, forms in words.items():
        if len(forms) >= MIN_CELLS:
            alike[lexeme.part_of_speech, *_table(lexeme.lemma, forms)].append(lexeme)
    suspects = [lexemes[0] for lexemes in alike.values() if len(lexemes) == 1]
    if not suspects:
        return {}
    ranked = list(_paradigms(document))
    for (part_of_speech, prefix, ending, table), lexemes in alike.items():
        if len(lexemes) > 1:
            ranked.append((len(lexemes), part_of_speech, _Model(prefix, ending, len(table), sorted(table))))
    models = defaultdict(list)
    for _, part_of_speech, model in sorted(ranked, key=lambda each: -each[0]):
        models[part_of_speech].append(model)
    found = {each: _likeliest(each.lemma, words[each], models[each.part_of_speech]) for each in suspects}
    return {lexeme: correction for lexeme, correction in found.items() if correction}


def _likeliest(lemma: str, forms: list[Form], models: list[_Model]) -> Correction | None:
    own: Cells = defaultdict(set)
    for form in forms:
        own[_cell(form[1][len(lemma) :])].add(form)
    if len(own) < MIN_CELLS:
        return None
    size = sum(map(len, own.values()))
    near = [correction for model in models if (correction := model.correction(lemma, size, own))]
    if Correction([], []) in near:
        return None
    return next((correction for correction in near if _is_a_slip(correction, len(own))), None)


def _is_a_slip(correction: Correction, cells: int) -> bool:
    """A form more than the model has is a variant, and one that is far from it is irregular."""
    lost, gained = correction
    if not lost:
        return cells + 1 >= MIN_CELLS_TO_MISS_ONE
    return all(
        any(_close(old[0], new[0]) if old[1] == new[1] else old[0] == new[0] for new in gained)
        for old in lost
    )


def _close(one: str, other: str) -> bool:
    head = len(commonprefix([one, other]))  # noqa: RUF071
    tail = len(commonprefix([one[head:][::-1], other[head:][::-1]]))  # noqa: RUF071
    return max(len(one), len(other)) - head - tail <= MAX_SLIP


def _cell(tags: str) -> str:
    """A form with enclitics belongs to its host's cell."""
    return tags.partition(">+")[0].removesuffix(">")


def _table(lemma: str, forms: list[Form]) -> tuple[str, str, frozenset[_Affixes]]:
    """The lemma's prefix and ending, and the forms' affixes, around the longest stretch that all share."""
    surfaces, start, stem = {surface for surface, _, _ in forms}, 0, ""
    for at in range(min(len(lemma), _MAX_STEM)):
        while at + len(stem) < len(lemma):
            longer = lemma[at : at + len(stem) + 1]
            if not all(longer in surface for surface in surfaces):
                break
            start, stem = at, longer
    table = set()
    for surface, analysis, restriction in forms:
        at = surface.find(stem)
        table.add(_Affixes(surface[:at], surface[at + len(stem) :], analysis[len(lemma) :], restriction))
    return lemma[:start], lemma[start + len(stem) :], frozenset(table)


def _paradigms(document: Document) -> Iterator[tuple[int, str, _Model]]:
    """The paradigms that end a word, each with its number of entries and its part of speech."""
    expander, plainness = Expander(document, used_by_default), Plainness(document)
    users = Counter(name for piece in document.entries() for name in piece.entry.paradigms)
    for name, tags in document.outline.paradigms.items():
        expansion = expander.paradigm(tags[-1]) if plainness.of_paradigm(name) else Expansion()
        if MIN_CELLS <= expansion.size <= MAX_FORMS_OF_AN_ENTRY:
            analysis = next(expansion.marked())[1]
            if notation.tags(analysis):
                ending, part_of_speech = lexeme_of(analysis)
                yield (
                    users[name],
                    part_of_speech,
                    _Model("", ending, expansion.size, _endings(expansion, ending)),
                )


def _endings(expansion: Expansion, ending: str) -> Iterator[_Affixes]:
    for surface, analysis, restriction in expansion.marked():
        yield _Affixes("", surface, analysis.removeprefix(ending), restriction)
