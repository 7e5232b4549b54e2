"""The splices that add the words chosen, and the letters that they bring."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence

from workbench.dix import entry_edits
from workbench.dix.catalogue import Catalogue
from workbench.dix.document import Document, Splice
from workbench.dix.entry import Entry
from workbench.dix.pieces import Piece
from workbench.paradigms.guessing.topic import Offer


def missing_letters(document: Document, offers: Sequence[Offer]) -> str:
    """Those of the lemmas that the alphabet lacks. An empty alphabet is left so."""
    alphabet = document.outline.alphabet
    used = {letter for offer in offers for letter in offer.entries[0].lemma}.difference(alphabet)
    return "".join(sorted(c for c in used if alphabet and unicodedata.category(c)[0] in "LM"))


def added(catalogue: Catalogue, offers: Sequence[Offer]) -> Iterator[Splice]:
    """Each word goes in the section of the word it is like."""
    document = catalogue.document
    by_section = defaultdict[Piece, list[list[Entry]]](list)
    for offer in offers:
        model = None if offer.model is None else document.pieces.at(offer.model)
        by_section[(model and model.container) or entry_edits.main_section(document)].append(offer.entries)
    for section, words in by_section.items():
        yield from entry_edits.words_added_in_order(
            document, section, words, lambda entry: catalogue.entries_using(entry.paradigms[-1])
        )
