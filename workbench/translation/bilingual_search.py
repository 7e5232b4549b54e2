"""Find the entries of a bilingual dictionary by either side."""

import re
from typing import Literal

from workbench.dix import search as by_left
from workbench.dix.catalogue import Catalogue, folded
from workbench.dix.pieces import Piece
from workbench.translation.bilingual_entries import Word, sides


def right_lemma(piece: Piece) -> str:
    parts = piece.entry.parts
    if parts and parts[0].kind == "p" and "<" in parts[0].right:  # nearly all, and many times quicker
        return parts[0].right.partition("<")[0]
    return Word.of(sides(piece.entry)[1]).lemma


def right_key(catalogue: Catalogue, piece: Piece) -> str:
    """The right lemma, cut from the folded `left → right` that the catalogue holds already."""
    pair = catalogue.listings[piece].stem_key
    if " … " in pair:
        return folded(right_lemma(piece))
    return pair.rpartition("→ ")[2].partition("<")[0]


def search(catalogue: Catalogue, text: str, field: by_left.Field | Literal["right"]) -> list[Piece]:
    """Matching entries, the closest first. The field "lemma" is the left one."""
    found = [] if field == "right" else by_left.search(catalogue, text, field)
    key, listings = folded(text.strip()), catalogue.listings
    if field == "pattern":
        matches, on_left = re.compile(text).search, set(found)
        return [piece for piece in catalogue.entries() if piece in on_left or matches(right_lemma(piece))]
    if field not in ("anything", "right"):
        return found
    if not key:
        return list(catalogue.entries())
    near = (piece for piece in catalogue.entries() if key in listings[piece].stem_key)
    keys = {piece: lemma for piece in near if key in (lemma := right_key(catalogue, piece))}
    starting = sorted((piece for piece, lemma in keys.items() if lemma.startswith(key)), key=keys.__getitem__)
    same = [piece for piece in found if listings[piece].lemma_key == key]
    same += (piece for piece in starting if keys[piece] == key)
    starting_left = (piece for piece in found if listings[piece].lemma_key.startswith(key))
    return list(dict.fromkeys([*same, *starting_left, *starting, *found, *keys]))
