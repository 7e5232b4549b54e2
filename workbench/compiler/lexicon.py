"""The entries of one paradigm or section, sorted into those that count and those that are faulty."""

from collections.abc import Iterable
from typing import NamedTuple, Protocol

from workbench.automata.algebra import Algebra
from workbench.automata.states import State
from workbench.compiler.faults import empty_cycle, empty_side, leading_space
from workbench.compiler.options import Options
from workbench.compiler.steps import FIRST_PAIR, FIRST_REFERENCE, OutOfSteps, Steps
from workbench.compiler.trie import Trie
from workbench.dix.document import Document
from workbench.dix.entry import Fault
from workbench.dix.parameters import filled
from workbench.dix.pieces import Piece
from workbench.messages import tr

MAX_ENTRY = 200_000

DROPPED = Fault("dropped", "")
"""The verdict on a paradigm with no row left: its users are left out, but that is no error."""


class Onset(NamedTuple):
    """How the input of a step can begin."""

    empty: bool
    space: bool


_READS_A_LETTER = Onset(False, False)


class Scope(Protocol):
    """What a lexicon has to ask about the rest of the dictionary."""

    algebra: Algebra
    document: Document
    options: Options
    steps: Steps

    def origin(self, piece: Piece) -> str: ...

    def verdict(self, step: str, user: "Lexicon") -> Fault | None: ...

    def onset(self, step: str, user: "Lexicon") -> Onset: ...


class Lexicon:
    def __init__(self, tag: Piece, scope: Scope, arguments: str = "") -> None:
        self.tag, self._arguments = tag, arguments
        self.is_section = tag.markup.name == "section"
        self.name = f"{tag.name}@{tag.markup.attributes.get('type', '')}"
        """A section's, in the binary."""
        self.cyclic = tag.markup.cyclic
        self.trie = Trie(scope.algebra)
        self.keys: dict[Piece, str] = {}
        """The entries that count."""
        self.holders: dict[str, list[Piece]] = {}
        self.faults: dict[Piece, list[Fault]] = {}
        self.state: State | None = None
        """The automaton, if it was built since the keys last changed."""
        self.built_from: dict[str, State] = {}
        """What each reference stood for then."""
        self._scope = scope
        self._waiting: dict[Piece, str] = {}  # left out until something else changes
        self._oversized: dict[Piece, str] = {}
        self._verdicts: dict[str, Fault | None] = {}
        self._onsets: dict[str, Onset] = {}

    def add(self, pieces: Iterable[Piece]) -> None:
        keeps, key_of = self._scope.options.keeps, self._scope.steps.key
        keys, numbered = {}, self.is_section and self._scope.options.line_numbers
        for piece in pieces:
            entry = piece.entry
            # Only its XML has to be right if an entry is filtered out. Broken XML has no attributes.
            if entry.attributes and not keeps(entry.attributes):
                continue
            if entry.fault:
                self.faults[piece] = [entry.fault]
                continue
            if len(piece.source) > MAX_ENTRY:
                message = tr("The entry is over {most:,} characters long", most=MAX_ENTRY)
                self.faults[piece] = [Fault("too-large", message)]
                continue
            try:
                keys[piece] = key_of(filled(entry, self._arguments) if self._arguments else entry)
                if numbered:
                    keys[piece] = self._scope.steps.writing(self._scope.origin(piece)) + keys[piece]
            except OutOfSteps:
                self.faults[piece] = [
                    Fault("too-large", tr("The dictionary has too many different letter pairs"))
                ]
        self._judge(keys)

    def remove(self, pieces: Iterable[Piece]) -> None:
        gone = []
        for piece in pieces:
            self.faults.pop(piece, None)
            self._waiting.pop(piece, None)
            self._oversized.pop(piece, None)
            if (key := self.keys.pop(piece, None)) is not None:
                self.holders[key].remove(piece)
                if not self.holders[key]:
                    del self.holders[key]
                    gone.append(key)
        if gone:
            self.trie.remove(gone)
            self.state = None

    def set_aside(self, key: str, fault: Fault) -> None:
        """Leave out the rows that grow too large, until a paradigm changes."""
        pieces = list(self.holders[key])
        self.remove(pieces)
        for piece in pieces:
            self._oversized[piece], self.faults[piece] = key, [fault]

    def reconsider(self, tags_too: bool) -> None:
        """Judge again the entries with a step whose meaning has changed."""
        first = FIRST_PAIR if tags_too else FIRST_REFERENCE
        verdict, onset = self._scope.verdict, self._scope.onset
        changed = {
            step for step, old in self._verdicts.items() if step >= first and verdict(step, self) != old
        }
        for step in changed:
            self._verdicts[step] = verdict(step, self)
        changed.update(
            step
            for step, old in self._onsets.items()
            if step >= FIRST_REFERENCE and step not in changed and onset(step, self) != old
        )
        if changed or self._oversized:
            self._onsets = {step: old for step, old in self._onsets.items() if step not in changed}
            known = (self.keys | self._waiting).items()
            keys = {piece: key for piece, key in known if not changed.isdisjoint(key)} | self._oversized
            self.remove(keys)
            self._judge(keys)

    def add_keys(self, keys: list[str]) -> str | None:
        """Entries that are never removed or named. Gives their steps in order; None if any is faulty."""
        steps = "".join(dict.fromkeys("".join(keys)))
        if barred := self._barred([steps]):
            if any(self._verdicts[step] is not DROPPED for step in barred):
                return None
            return self.add_keys(list(filter(barred.isdisjoint, keys)))
        if self.is_section or self.cyclic:
            unsure = set(filter(self._bad_onset, {key[:1] for key in keys}))
            if unsure and any(self._bad_onset(key) for key in keys if key[:1] in unsure):
                return None
        self.trie.add(dict.fromkeys(keys))
        return steps

    def _barred(self, keys: Iterable[str]) -> set[str]:
        """The steps of these that cannot be used here."""
        verdicts = self._verdicts
        steps = {step for step in set("".join(keys)) if step >= FIRST_PAIR}
        verdicts.update({step: self._scope.verdict(step, self) for step in steps if step not in verdicts})
        return {step for step in steps if verdicts[step]}

    def _judge(self, keys: dict[Piece, str]) -> None:
        verdicts, barred = self._verdicts, self._barred(keys.values())
        strict, onsets, holders, new = self.is_section or self.cyclic, self._onsets, self.holders, []
        for piece, key in keys.items():
            if barred and not barred.isdisjoint(key):
                self._leave_out(piece, key, map(verdicts.get, key))
            elif strict and onsets.get(key[:1]) != _READS_A_LETTER and (fault := self._bad_onset(key)):
                self._leave_out(piece, key, [fault])
            else:
                self.keys[piece] = key
                if key in holders:
                    holders[key].append(piece)
                else:
                    holders[key] = [piece]
                    new.append(key)
        if new:
            self.trie.add(new)
            self.state = None

    def _leave_out(self, piece: Piece, key: str, verdicts: Iterable[Fault | None]) -> None:
        self._waiting[piece] = key
        if faults := [fault for fault in dict.fromkeys(verdicts) if fault and fault is not DROPPED]:
            self.faults[piece] = faults

    def _bad_onset(self, key: str) -> Fault | None:
        direction = self._scope.options.direction
        for step in key:
            if step not in self._onsets:
                self._onsets[step] = self._scope.onset(step, self)
            if self._onsets[step].space and self.is_section:
                return leading_space(direction)
            if not self._onsets[step].empty:
                return None
        return empty_side(direction) if self.is_section else empty_cycle(direction)


def split(lexicons: Iterable[Lexicon], size: int, scope: Scope) -> list[Lexicon]:
    """The sections in parts, as `lt-comp -j` cuts them: each `size`-th entry adds a `+` to the name."""
    parts = []
    for section in (lexicon for lexicon in lexicons if lexicon.is_section):
        entries = scope.document.entries_of(section.tag)
        for number, start in enumerate(range(-1, len(entries), size)):
            parts.append(Lexicon(section.tag, scope))
            parts[-1].name = "+" * number + section.name
            parts[-1].add(entries[max(start, 0) : start + size])
    return parts
