"""A value for each paradigm, worked out from its rows and the values of the paradigms they use.

Invariant: once `refresh` has run to its end, the values are those of a fresh pass over the text.
Cost: an edit redoes the paradigm it is in, and its users only if the value came out different.
"""

from collections.abc import Callable, Iterator
from typing import Generic, TypeVar

from workbench.dix.document import Change, Document
from workbench.dix.pieces import Piece

Value = TypeVar("Value")
Above = Callable[[str], Value | None]
"""The value of a paradigm as defined further up; for a paradigm's own name, its earlier definition."""


class Derived(Generic[Value]):
    def __init__(self, document: Document, derive: Callable[[Piece, list[Piece], Above[Value]], Value]):
        """`derive` gets a paradigm's start tag and its rows."""
        self._document, self._derive = document, derive
        self.by_tag: dict[Piece, Value] = {}
        self.by_name: dict[str, Value] = {}
        """Of the last definition. Replaced by a new dict whenever a value may have changed."""
        self._inputs: dict[Piece, dict[str, Value | None]] = {}
        self._homes: dict[Piece, Piece] = {}
        self._stale = True
        document.listeners.append(self._note)

    def _note(self, change: Change) -> None:
        self._stale |= change.outline_changed
        for piece in change.touched:
            self.forget(self._homes.pop(piece, None))
            self.forget(piece.container)

    def forget(self, tag: Piece | None) -> None:
        """Have a paradigm redone. Rows that only change places do not cause that by themselves."""
        if tag in self._inputs:
            del self._inputs[tag]
            self._stale = True

    def refresh(self) -> Iterator[None]:
        """Pauses after each paradigm. It may be dropped at a pause, or resumed after an edit."""
        while self._stale:
            revision, outline = self._document.revision, self._document.outline
            tags = [tag for tag in outline.containers if tag.markup.name == "pardef"]
            for tag in tags:
                if not self._holds(tag):
                    self._redo(tag)
                    yield
                    if self._document.revision != revision:
                        break
            else:
                self.by_tag = {tag: self.by_tag[tag] for tag in tags}
                self._inputs = {tag: self._inputs[tag] for tag in tags}
                self.by_name = {tag.name: value for tag, value in self.by_tag.items()}
                self._stale = False

    def _above(self, name: str, user: Piece) -> Value | None:
        tag = self._document.outline.definition(name, user)
        return self.by_tag[tag] if tag else None

    def _holds(self, tag: Piece) -> bool:
        inputs = self._inputs.get(tag)
        return inputs is not None and all(self._above(name, tag) is old for name, old in inputs.items())

    def _redo(self, tag: Piece) -> None:
        inputs: dict[str, Value | None] = {}

        def above(name: str) -> Value | None:
            if name not in inputs:
                inputs[name] = self._above(name, tag)
            return inputs[name]

        rows = self._document.entries_of(tag)
        value = self._derive(tag, rows, above)
        if tag not in self.by_tag or self.by_tag[tag] != value:
            self.by_tag[tag] = value
        self._inputs[tag] = inputs
        self._homes.update(dict.fromkeys(rows, tag))
