"""Which edit made a previewed word unknown."""

from collections.abc import Mapping
from typing import NamedTuple

from workbench.dix.document import Change
from workbench.dix.pieces import Piece


class Culprit(NamedTuple):
    name: str
    """The paradigm or the lemma that was edited; "" if the edit was elsewhere, or in several."""
    in_paradigm: bool = False
    piece: Piece | None = None

    @property
    def removed(self) -> bool:
        return not self.in_paradigm and self.piece is None


class Breakage:
    """Compares each preview with the one before, so it needs no older transducer."""

    def __init__(self) -> None:
        self.broken: dict[str, Culprit] = {}
        self.last: Culprit | None = None
        self._known: set[str] = set()
        self._since_preview: list[Culprit] = []

    def note(self, change: Change) -> None:
        if self._known or self.broken:
            culprit = _culprit(change)
            # Further edits of the same place are the same piece of work, as the keys of one word are.
            if self.last and culprit.name and culprit[:2] == self.last[:2]:
                self.broken = {word: culprit if by is self.last else by for word, by in self.broken.items()}
            self.last = culprit
            self._since_preview.append(culprit)

    def see(self, known: Mapping[str, bool]) -> None:
        """Takes each word of a new preview, and whether it is known."""
        edits, self._since_preview = self._since_preview, []
        if edits:
            # Answers that an edit has overtaken are dropped, so any of these edits may be the cause.
            culprit = edits[-1] if all(_same_place(edit, edits[-1]) for edit in edits) else Culprit("")
            self.broken |= {word: culprit for word in self._known if known.get(word) is False}
        self.broken = {word: culprit for word, culprit in self.broken.items() if known.get(word) is False}
        self._known = {word for word, is_known in known.items() if is_known}


def _same_place(one: Culprit, other: Culprit) -> bool:
    """An entry's name changes as it is typed, so entries are not told apart."""
    return one[:2] == other[:2] or bool(
        one.name and other.name and not (one.in_paradigm or other.in_paradigm)
    )


def _culprit(change: Change) -> Culprit:
    containers = {piece.container for piece in change.touched}
    container = containers.pop() if len(containers) == 1 else None
    standing = [piece for piece in change.touched if piece.block and piece.is_entry]
    if container and container.markup.name == "pardef":
        return Culprit(container.name, True, standing[0] if standing else None)
    entries = standing or [piece for piece in change.touched if piece.is_entry]
    if len(entries) == 1 and len(change.touched) <= 2:
        return Culprit(entries[0].entry.title, False, standing[0] if standing else None)
    return Culprit("")
