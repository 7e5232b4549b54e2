"""Write induced entries and paradigms as a new dictionary, or as additions to one."""

import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from itertools import chain
from typing import NamedTuple

from workbench.compiler.options import used_by_default
from workbench.dix import alphabet_edits, entry_edits, notation, paradigm_edits, symbol_edits
from workbench.dix.document import Document, Splice
from workbench.dix.entry import Entry
from workbench.dix.expansion import Expander, Form
from workbench.dix.template import whole_dictionary
from workbench.effort import Progress, heavy_work, quiet
from workbench.messages import tr
from workbench.paradigms.induction.first_words import with_first_words
from workbench.paradigms.induction.induce import Induced, induce
from workbench.paradigms.induction.lexemes import BOTH, RESTRICTIONS, WAYS, lexeme_of
from workbench.paradigms.induction.names import Names


class Made(NamedTuple):
    text: str
    lemmas: int
    paradigms: int
    rows: int


class Additions(NamedTuple):
    splices: list[Splice]
    lemmas: int
    paradigms: int
    rows: int
    known: int
    """Forms that the dictionary had already."""


def new_dictionary(forms: Iterable[Form], progress: Progress = quiet) -> Made:
    with heavy_work():
        induced = induce(forms, None, progress)
        progress(0.95, tr("Writing the dictionary"))
        paradigms, entries = _tidied(induced, ())
        return written(paradigms, entries)._replace(lemmas=len(induced.entries))


def written(paradigms: Mapping[str, list[Entry]], entries: list[Entry]) -> Made:
    """A whole dictionary, with the letters and tags that these use."""
    rows = [*chain.from_iterable(paradigms.values()), *entries]
    text = whole_dictionary(_letters(rows), _tags(rows), paradigms, entries)
    return Made(text, len({entry.lemma for entry in entries}), len(paradigms), len(rows))


def additions(document: Document, forms: Iterable[Form], progress: Progress = quiet) -> Additions:
    with heavy_work():
        progress(0.0, tr("Looking for forms that are already there"))
        new, known = _new_forms(document, list(forms))
        induced = induce(new, document, progress)
        progress(0.95, tr("Writing the additions"))
        paradigms, entries = _tidied(induced, document.outline.paradigms)
        rows = len(entries) + sum(map(len, paradigms.values()))
        return Additions(
            added(document, paradigms, entries), len(induced.entries), len(paradigms), rows, known
        )


def added(document: Document, paradigms: Mapping[str, list[Entry]], entries: list[Entry]) -> list[Splice]:
    """New paradigms and entries, with the letters and tags that the dictionary lacks for them."""
    if not entries:
        return []
    rows = [*chain.from_iterable(paradigms.values()), *entries]
    tags = {name: "" for name in _tags(rows) if name not in document.outline.symbols}
    return [
        *alphabet_edits.added(document, _letters(rows)),
        *([symbol_edits.added(document, tags)] if tags else []),
        *([paradigm_edits.all_added(document, paradigms)] if paradigms else []),
        entry_edits.added(document, entry_edits.main_section(document), entries),
    ]


def _tidied(induced: Induced, taken: Collection[str]) -> tuple[dict[str, list[Entry]], list[Entry]]:
    """Entries go by part of speech, and then by the alphabet."""
    lexemes = sorted(
        induced.entries, key=lambda each: (each.part_of_speech, each.lemma.casefold(), each.lemma)
    )
    entries = [entry for lexeme in lexemes for entry in induced.entries[lexeme]]
    first_words, entries = with_first_words(entries, Names([*taken, *induced.paradigms]))
    return induced.paradigms | first_words, entries


def _new_forms(document: Document, forms: list[Form]) -> tuple[list[Form], int]:
    """The forms, less the directions in which the dictionary has them; and how many it has entirely."""
    lemmas = {lexeme_of(analysis).lemma for _, analysis, _ in forms}
    expander = Expander(document, used_by_default)
    present: defaultdict[tuple[str, str], int] = defaultdict(int)
    for piece in document.entries():
        expansion = expander.piece(piece)
        first = next(expansion.marked(), None)
        if first and (lexeme_of(first[1]).lemma in lemmas or piece.entry.lemma in lemmas):
            for surface, analysis, restriction in expansion.marked():
                present[surface, analysis] |= WAYS[restriction]
    lacking = ((form, WAYS[form[2]] & (BOTH ^ present.get(form[:2], 0))) for form in forms)
    new = [(surface, analysis, RESTRICTIONS[ways]) for (surface, analysis, _), ways in lacking if ways]
    return new, len(forms) - len(new)


def _letters(rows: list[Entry]) -> str:
    """The letters of the surface forms, in both cases: text may capitalise any of them."""
    sides = {part.text for row in rows for part in row.parts if part.kind != "par"}
    used = {c for c in set(notation.letters("".join(sides))) if unicodedata.category(c)[0] in "LM"}
    both = used | {other for c in used if len(other := c.swapcase()) == 1}
    return "".join(sorted(both, key=lambda c: (not c.isupper(), c)))


def _tags(rows: list[Entry]) -> list[str]:
    sides = dict.fromkeys(
        side for row in rows for part in row.parts if part.kind != "par" for side in part.sides
    )
    return list(dict.fromkeys(name for side in sides if "<" in side for name in notation.tags(side)))
