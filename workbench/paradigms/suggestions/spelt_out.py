"""Pick the entries that spell out a form, and gather them by lemma and part of speech.

An entry is picked only if all that it says can be said again with a paradigm.
"""

import re
from collections import defaultdict
from typing import NamedTuple

from workbench.compiler.options import used_by_default
from workbench.dix import attributes
from workbench.dix.document import Document
from workbench.dix.entry import Entry
from workbench.dix.expansion import Expander, Expansion, Form
from workbench.dix.pieces import Piece
from workbench.paradigms.induction.lexemes import Lexeme, lexeme_of

MAX_FORMS_OF_AN_ENTRY = 5000

_REMARKS = ("a", "c")
_ONLY_REMARKS_AND_DIRECTION = frozenset(["r", *_REMARKS])
_HAS_PARAMETERS = re.compile(r"<par\s[^<>]*=[^<>]*=").search


class SpeltOut(NamedTuple):
    pieces: list[Piece]
    forms: list[Form]

    def dressed(self, entry: Entry) -> Entry:
        """A new entry with the lemma, variant, weight, authors and remarks of the old ones."""
        old = [piece.entry for piece in self.pieces]
        remarks = {
            name: "; ".join(dict.fromkeys(filter(None, (each.attributes.get(name) for each in old))))
            for name in _REMARKS
        }
        lemmas = {each.lemma for each in old if each.lemma}
        entry = entry._replace(lemma=lemmas.pop() if len(lemmas) == 1 else entry.lemma)
        return attributes.with_values(entry, {**dict(conditions_of(old[0])), **remarks})


def is_spelt_out(entry: Entry) -> bool:
    """Whether it gives its own part of speech. A paradigm may follow, as for enclitics."""
    for part in entry.parts:
        if part.kind in ("par", "re"):
            break
        if "<" in part.right:
            return True
    return False


def spelt_out(document: Document) -> dict[Lexeme, SpeltOut]:
    """One entry can have only one section, variant and weight, so a lexeme gives its largest such set."""
    expander, plainness = Expander(document, used_by_default), Plainness(document)
    sets: defaultdict[Lexeme, dict[object, SpeltOut]] = defaultdict(dict)
    for piece in document.entries():
        entry = piece.entry
        if not is_spelt_out(entry) or attributes.use_of(entry) == "off" or not plainness.of_piece(piece):
            continue
        assert piece.container
        expansion = expander.entry(unconditional(entry), piece.container)
        if isinstance(expansion, Expansion) and 0 < expansion.size <= MAX_FORMS_OF_AN_ENTRY:
            forms = list(expansion.marked())
            alike = sets[lexeme_of(forms[0][1])]
            found = alike.setdefault((piece.container, conditions_of(entry)), SpeltOut([], []))
            found.pieces.append(piece)
            found.forms.extend(forms)
    return {lexeme: max(alike.values(), key=lambda each: len(each.pieces)) for lexeme, alike in sets.items()}


class Plainness:
    """Whether pairs tell the whole story: no loops, parameters, or rows with variants or weights."""

    def __init__(self, document: Document) -> None:
        self._plain: set[str] = set()
        faulty: set[str] = set()
        for tag in document.outline.containers:  # in order, since a row only continues into those above
            if tag.markup.name == "pardef":
                rows = document.entries_of(tag)
                if tag.markup.cyclic or tag.name in faulty or not all(map(self._of_row, rows)):
                    faulty.add(tag.name)
                    self._plain.discard(tag.name)
                else:
                    self._plain.add(tag.name)

    def of_paradigm(self, name: str) -> bool:
        return name in self._plain

    def of_piece(self, piece: Piece) -> bool:
        if piece.entry.fault or _HAS_PARAMETERS(piece.source):
            return False
        # A tag on the left is a bilingual entry's, and "/>" ends <prm/> and the like.
        return all(
            part.text in self._plain
            if part.kind == "par"
            else part.kind != "re" and "<" not in part.text and "/>" not in part.right
            for part in piece.entry.parts
        )

    def _of_row(self, row: Piece) -> bool:
        return row.entry.attributes.keys() <= _ONLY_REMARKS_AND_DIRECTION and self.of_piece(row)


def unconditional(entry: Entry) -> Entry:
    """Without its variant, for which an expander would leave it out."""
    return entry._replace(attributes={"r": attributes.use_of(entry)}) if entry.attributes else entry


def conditions_of(entry: Entry) -> tuple[tuple[str, str], ...]:
    return tuple(
        sorted(each for each in entry.attributes.items() if each[0] not in _ONLY_REMARKS_AND_DIRECTION)
    )
