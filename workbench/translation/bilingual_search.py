"""Find the entries of a bilingual dictionary by either side."""

import re
from collections.abc import Callable, Iterator
from typing import Literal

from workbench.dix.catalogue import Catalogue, folded
from workbench.dix.pieces import Piece
from workbench.dix.search import Field, search
from workbench.translation.bilingual_entries import Word, sides

_AT_ONCE = 2000


def right_lemma(piece: Piece) -> str:
    parts = piece.entry.parts
    if parts and parts[0].kind == "p" and "<" in parts[0].right:  # nearly all, and many times quicker
        return parts[0].right.partition("<")[0]
    return Word.of(sides(piece.entry)[1]).lemma


class _Keys(dict[Piece, str]):
    """Made when first needed. An edited entry is a new piece, so none goes stale."""

    def __init__(self, make: Callable[[Piece], str]) -> None:
        self._make = make

    def __missing__(self, piece: Piece) -> str:
        self[piece] = key = self._make(piece)
        return key


class BilingualIndex:
    """In a key, each folded lemma stands between line ends, so that one test finds its start or all of it."""

    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self.right_keys = _Keys(lambda piece: f"\n{folded(right_lemma(piece))}\n")
        self._both_keys = _Keys(
            lambda piece: f"\n{catalogue.listings[piece].lemma_key}{self.right_keys[piece]}"
        )

    def warm_up(self) -> Iterator[None]:
        """Make the keys in short steps, between which the dictionary may be edited."""
        entries = self.catalogue.entries()
        for start in range(0, len(entries), _AT_ONCE):
            for piece in filter(self.catalogue.listings.__contains__, entries[start : start + _AT_ONCE]):
                self._both_keys[piece]
            yield

    def search(self, text: str, field: Field | Literal["right"]) -> list[Piece]:
        """Matching entries, the closest first. The field "lemma" is the left one."""
        catalogue = self.catalogue
        if field == "right":
            return self._with_lemma(text, self.right_keys)
        if field == "anything":
            found = self._with_lemma(text, self._both_keys)
            others = search(catalogue, text, "paradigm") + search(catalogue, text, "tag")
            return list(dict.fromkeys(found + others)) if others and text.strip() else found
        found = search(catalogue, text, field)
        if field == "pattern":
            matches, on_left = re.compile(text).search, set(found)
            return [piece for piece in catalogue.entries() if piece in on_left or matches(right_lemma(piece))]
        return found

    def _with_lemma(self, text: str, keys: _Keys) -> list[Piece]:
        entries, part = self.catalogue.entries(), folded(text.strip())
        if not part:
            return list(entries)
        start = "\n" + part
        starting, inside = dict[Piece, str](), []
        for piece, key in zip(entries, map(keys.__getitem__, entries)):
            if start in key:
                starting[piece] = key[key.index(start) :]
            elif part in key:
                inside.append(piece)
        return sorted(starting, key=starting.__getitem__) + inside
