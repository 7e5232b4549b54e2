"""Split each word into a stem and tables of affixes, choosing the split that other words share."""

from collections import Counter, defaultdict
from collections.abc import Callable
from typing import NamedTuple

from workbench.paradigms.induction.lexemes import BOTH, Cell, Table, Word
from workbench.paradigms.induction.tables import NOTHING, shared_start

FEW_FORMS = 12
"""A table no larger reads best as a plain list."""

_MOST_ENTRIES = 6  # for one word; with more, a paradigm of its own is easier to read
_OUTLIERS = 10  # one form in so many, at most
_TAG_CUTS = (0, 1000, *range(2, 9), *range(-1, -5, -1))


class Frame(NamedTuple):
    """One entry to be: `opening`, prefixes, `stem`, endings, `closing`. Each text is a left and a right."""

    word: Word
    opening: tuple[str, str]
    prefixes: Table
    stem: tuple[str, str]
    endings: Table
    closing: tuple[str, str]


class _Affixes(NamedTuple):
    """A word without a stem that may stand anywhere in it."""

    before: str
    after: str
    """The lemma's letters on either side of the stem."""
    cells: frozenset[tuple[str, str, str, str, int]]
    """Prefix, tags before the lemma, suffix, tags after it, ways."""


class _Plan(NamedTuple):
    prefixes_have_tags: bool
    pairings: list[tuple[Table, Table]]
    """Every prefix of a pairing goes with every ending of it."""


class _Split(NamedTuple):
    word: Word
    closing: tuple[str, str]
    stem: str
    endings: Table
    inner_stem: str = ""
    affixes: _Affixes | None = None


def frames_of(words: list[Word], exists: Callable[[str, Table], bool]) -> list[Frame]:
    """`exists` tells whether the dictionary has a paradigm for a stem's endings. Empties the words' cells."""
    tables: dict[Table, Table] = {}  # equal tables are kept once
    splits = [_split(part, tables) for word in words for part in _without_outliers(word)]
    ending_users = Counter(split.endings for split in splits)
    affix_users = Counter(split.affixes for split in splits)
    plans = {affixes: _plan(affixes) for affixes in affix_users if affixes}
    frames = []
    for word, closing, stem, endings, inner, affixes in splits:
        if affixes and not exists(stem, endings):
            plan = plans[affixes]
            if _is_prefixed(affixes, plan, not stem or affix_users[affixes] > ending_users[endings]):
                opening, middle = (word.lemma, "") if plan.prefixes_have_tags else ("", inner)
                frames += [
                    Frame(word, ("", opening), prefixes, (inner, middle), suffixes, closing)
                    for prefixes, suffixes in plan.pairings
                ]
                continue
        frames.append(Frame(word, ("", ""), NOTHING, (stem, stem), endings, closing))
    return frames


def _without_outliers(word: Word) -> list[Word]:
    """A few forms that break up the lemma, as Arabic participles do, must not hide the others' prefixes."""
    lemma, cells = word.lemma, word.cells
    if len(cells) <= FEW_FORMS or not any(surface.find(lemma) > 0 for surface, _, _ in cells):
        return [word]
    broken = {cell: ways for cell, ways in cells.items() if lemma not in cell[0]}
    if not broken or len(broken) * _OUTLIERS > len(cells):
        return [word]
    for cell in broken:
        del cells[cell]
    return [word, word._replace(cells=broken)]


def _is_prefixed(affixes: _Affixes, plan: _Plan, no_better_as_endings: bool) -> bool:
    """`ge-macht` and `mi-ti` have prefixes; `cue-nto` only has a stem that changes."""
    if len(plan.pairings) > _MOST_ENTRIES:
        return False
    alternating = any(len(prefixes) > 1 for prefixes, _ in plan.pairings)
    return not affixes.before or (no_better_as_endings and alternating and len(plan.pairings) <= 2)


def _split(word: Word, tables: dict[Table, Table]) -> _Split:
    lemma, cells = word.lemma, word.cells
    closing = (word.queue, "#" + word.queue) if word.queue else ("", "")
    if len(cells) > FEW_FORMS and (fixed := _fixed_words(word)):
        cells = {(surface[: -len(fixed)], head, tags): ways for (surface, head, tags), ways in cells.items()}
        closing = fixed + closing[0], closing[1]
    surfaces = {surface for surface, _, _ in cells}
    stem = "" if any(head for _, head, _ in cells) else shared_start([lemma, *surfaces])
    cut, ending = len(stem), lemma[len(stem) :]
    endings = frozenset(
        [(surface[cut:], head + ending + tags, ways) for (surface, head, tags), ways in cells.items()]
    )
    split = _Split(word, closing, stem, tables.setdefault(endings, endings))
    least = max(len(stem) + 1, (len(lemma) + 1) // 2)
    start, inner = _inner_stem(lemma, surfaces, least) if len(cells) > 1 else (0, "")
    if inner:
        places = {each: each.rfind(lemma) + start if lemma in each else each.find(inner) for each in surfaces}
        around = frozenset(
            (surface[: places[surface]], head, surface[places[surface] + len(inner) :], tags, ways)
            for (surface, head, tags), ways in cells.items()
        )
        split = split._replace(
            inner_stem=inner, affixes=_Affixes(lemma[:start], lemma[start + len(inner) :], around)
        )
    word.cells.clear()
    return split


def _fixed_words(word: Word) -> str:
    """The last words of a lemma, if every form ends in them."""
    for at, letter in enumerate(word.lemma):
        fixed = word.lemma[at:]
        if letter == " " and at and all(surface.endswith(fixed, 1) for surface, _, _ in word.cells):
            return fixed
    return ""


def _inner_stem(lemma: str, surfaces: set[str], least: int) -> tuple[int, str]:
    """The longest stretch of the lemma that every form holds, and where it starts."""
    best, length = (0, ""), least
    for start in range(len(lemma)):
        while start + length <= len(lemma) and all(
            lemma[start : start + length] in each for each in surfaces
        ):
            best, length = (start, lemma[start : start + length]), length + 1
    return best


def _plan(affixes: _Affixes) -> _Plan:
    """Give the prefixes as many of the tags as makes for the fewest entries, and then the fewest rows."""

    def size(plan: _Plan) -> tuple[int, int]:
        return len(plan.pairings), sum(len(table) for pairing in plan.pairings for table in pairing)

    cuts = (0,) if any(head for _, head, *_ in affixes.cells) else _TAG_CUTS
    return min((_paired(affixes, cut) for cut in cuts), key=size)


def _paired(affixes: _Affixes, cut: int) -> _Plan:
    before, after = ("", "") if cut else (affixes.before, affixes.after)
    after_prefix: defaultdict[tuple[str, str], list[Cell]] = defaultdict(list)
    for prefix, head, suffix, tags, ways in affixes.cells:
        after_prefix[prefix, head + before + tags[:cut]].append((suffix, after + tags[cut:], ways))
    prefixes: defaultdict[Table, list[Cell]] = defaultdict(list)
    for sides, cells in sorted(after_prefix.items()):
        if len({ways for _, _, ways in cells}) == 1:  # then it is the prefix that is restricted
            prefixes[frozenset((left, right, BOTH) for left, right, _ in cells)].append((*sides, cells[0][2]))
        else:
            prefixes[frozenset(cells)].append((*sides, BOTH))
    return _Plan(bool(cut), [(frozenset(cells), endings) for endings, cells in prefixes.items()])
