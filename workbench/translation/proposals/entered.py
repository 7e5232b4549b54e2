"""The pairs of lemmas that a bilingual dictionary already has, kept in step with its edits."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from unicodedata import normalize

from workbench.dix import notation
from workbench.dix.document import Change, Document
from workbench.dix.expansion import Expander
from workbench.dix.pieces import Piece
from workbench.translation.bilingual_entries import sides

_MAX_FORMS = 500  # of one entry; more come only from paradigms that spell out numerals and the like

Key = tuple[str, str, str]
"""The left lemma, the right lemma, and the left part of speech if there is one."""


def key_of(left: str, right: str) -> Key:
    return _lemma(left), _lemma(right), next(iter(notation.tags(left)), "")


def _lemma(side: str) -> str:
    return normalize("NFC", notation.letters(side)).replace("#", "").lower()


def _in_use(attributes: Mapping[str, str]) -> tuple[bool, bool]:
    """An entry for one direction or variant counts too: someone has already judged that pair."""
    return (attributes.get("i") != "yes",) * 2


class Entered:
    """Right once `catch_up` has been run to its end, which it must be again after each `note`."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._start_afresh()

    def _start_afresh(self) -> None:
        self._expander = Expander(self._document, _in_use)
        self._keys: dict[Piece, set[Key]] = {}
        self._counts = Counter[Key]()
        self._rows: set[Piece] = set()
        self._waiting = list(self._document.pieces)

    def __contains__(self, key: Key) -> bool:
        return self._counts[key] > 0 or self._counts[key[0], key[1], ""] > 0

    def note(self, change: Change) -> None:
        if any(piece in self._rows or _in_a_paradigm(piece) for piece in change.touched):
            self._start_afresh()
        else:
            self._waiting += change.touched

    def catch_up(self) -> Iterator[None]:
        """Yields after each entry, and may be left off there."""
        while self._waiting:
            piece = self._waiting.pop()
            for key in self._keys.pop(piece, ()):
                self._counts[key] -= 1
            if _in_a_paradigm(piece):
                self._rows.add(piece)
            elif piece.block and piece.is_entry:
                self._keys[piece] = {key_of(*form) for form in self._forms(piece)}
                self._counts.update(self._keys[piece])
            yield

    def _forms(self, piece: Piece) -> Iterable[tuple[str, str]]:
        entry = piece.entry
        if piece.container and entry.parts and entry.parts[0].kind != "par" and _in_use(entry.attributes)[0]:
            own = sides(entry)
            if all(map(notation.tags, own)):  # so its paradigms add nothing to the lemmas
                return [own]
        return islice(self._expander.piece(piece).both, _MAX_FORMS)


def _in_a_paradigm(piece: Piece) -> bool:
    return piece.container is not None and piece.container.markup.name == "pardef"
