"""Versions of a dictionary, compiled into the stores of one engine so that they share their states.

Of a finished version only the start states are kept: a version costs just the states that it alone has.
"""

from workbench.automata.states import State
from workbench.checks.changes.relation import Starts
from workbench.compiler.compiler import Compiler
from workbench.compiler.options import Direction
from workbench.dix.document import Document
from workbench.dix.pieces import Block, scan_blocks
from workbench.effort import Checkpoint
from workbench.errors import Problem
from workbench.live.engine import DIRECTIONS, Engine

_HASHED_AT_ONCE = 200_000

Fingerprint = list[int]
"""Tells texts apart within one process, without keeping them."""


def fingerprint_of(text: str) -> Fingerprint:
    return [hash(text[at : at + _HASHED_AT_ONCE]) for at in range(0, len(text), _HASHED_AT_ONCE)]


class Version:
    """Its states outlive every collection until it is closed."""

    def __init__(self, engine: Engine, text: str) -> None:
        self.fingerprint = fingerprint_of(text)
        self.problems: set[Problem] = set()
        """The errors of a version that was read from its text. Their entries are left out."""
        self._engine = engine
        self._sections: dict[Direction, list[State]] = {}
        self._unread = scan_blocks(text)
        self._blocks: list[Block] = []
        self._document: Document | None = None
        self._compiler: Compiler | None = None

    @classmethod
    def current(cls, engine: Engine, checkpoint: Checkpoint) -> "Version":
        sections = {direction: _sections(engine.compiler(direction), checkpoint) for direction in DIRECTIONS}
        version, pieces = cls(engine, ""), engine.document.pieces
        for at in range(0, len(pieces), _HASHED_AT_ONCE):
            checkpoint()
            version.fingerprint += fingerprint_of(pieces.slice(at, at + _HASHED_AT_ONCE))
        for direction, states in sections.items():
            version._keep(direction, states)
        return version

    def starts(self, checkpoint: Checkpoint) -> Starts:
        for direction in DIRECTIONS:
            if direction not in self._sections:
                self._compile(direction, checkpoint)
        self._drop_entries(checkpoint)
        return frozenset([*self._sections["lr"], *(~state for state in self._sections["rl"])])

    def close(self) -> None:
        if self._compiler:
            self._compiler.close()
        for direction, states in self._sections.items():
            self._engine.compiler(direction).algebra.collector.holders.remove(states.copy)
        self._drop_entries(lambda: None)

    def _keep(self, direction: Direction, states: list[State]) -> None:
        self._sections[direction] = states
        self._engine.compiler(direction).algebra.collector.holders.append(states.copy)

    def _read(self, checkpoint: Checkpoint) -> Document:
        for block in self._unread:
            self._blocks.append(block)
            checkpoint()
        self._document = self._document or Document(self._blocks)
        return self._document

    def _compile(self, direction: Direction, checkpoint: Checkpoint) -> None:
        document, sibling = self._read(checkpoint), self._engine.compiler(direction)
        compiler = self._compiler = self._compiler or Compiler(document, sibling.options, sibling)
        compiler.update_gradually(checkpoint)
        checkpoint()
        compiler.borrow(sibling)
        states = _sections(compiler, checkpoint)
        checkpoint()
        self.problems.update(document.problem(*fault) for fault in compiler.faults())
        self._keep(direction, states)
        compiler.close()
        self._compiler = None

    def _drop_entries(self, checkpoint: Checkpoint) -> None:
        """Pieces and blocks refer to each other, and the worker runs without the cyclic collector."""
        self._document = None
        while self._blocks:
            block = self._blocks.pop()
            for piece in block.pieces:
                piece.block = piece.container = None
            block.pieces.clear()
            checkpoint()


def _sections(compiler: Compiler, checkpoint: Checkpoint) -> list[State]:
    compiler.update()
    with compiler.interruptible(checkpoint):
        return list(compiler.sections().values())
