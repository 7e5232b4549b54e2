"""Both directions of a document, compiled and ready to run, following every edit.

An edit is only noted. Each direction catches up when it is next asked something.
"""

from workbench.compiler.compiler import Compiler
from workbench.compiler.options import Direction, Options
from workbench.compiler.view import LiveView
from workbench.dix.document import Change, Document
from workbench.effort import Checkpoint
from workbench.errors import Problem
from workbench.lookup.machine import Machine, alphabetical_order

DIRECTIONS: tuple[Direction, ...] = ("lr", "rl")
_SLACK, _FEW_STATES = 1.1, 10_000


class Engine:
    def __init__(self, document: Document, options: Options | None = None, *, tidied: bool = False) -> None:
        """If `tidied`, the owner calls `tidy`, and no question has to wait for a collection."""
        self.document = document
        self._tidied = tidied
        self.options = options or Options()
        self._compilers: dict[Direction, Compiler] = {}
        self._machines: dict[Direction, Machine] = {}
        document.listeners.append(self._note)

    def close(self) -> None:
        """Stop following the document."""
        self.document.listeners.remove(self._note)
        for compiler in self._compilers.values():
            compiler.close()

    def _note(self, change: Change) -> None:
        self._machines.clear()
        for compiler in self._compilers.values():
            compiler.note(change)

    def compiler(self, direction: Direction) -> Compiler:
        if direction not in self._compilers:
            self._compilers[direction] = Compiler(self.document, self.options._replace(direction=direction))
            self._compilers[direction].algebra.collector.scheduled = self._tidied
        return self._compilers[direction]

    def machine(self, direction: Direction) -> Machine:
        if direction not in self._machines:
            self._machines[direction] = self.new_machine(direction)
        return self._machines[direction]

    def new_machine(self, direction: Direction) -> Machine:
        """For very many words, since a machine keeps all that it has reached. Good until the next edit."""
        return Machine(LiveView(self.compiler(direction)), alphabetical_order)

    def tidy(self, checkpoint: Checkpoint) -> None:
        """Forget the states that edits have left behind, if they are many.

        It must have ended since the last edit before anything but a machine is kept that names a state.
        """
        for compiler in self._compilers.values():
            collector = compiler.algebra.collector
            if collector.under_way or len(compiler.algebra.states) > _SLACK * collector.kept + _FEW_STATES:
                self._machines.clear()
                collector.collect(checkpoint)

    def tidy_soon(self) -> None:
        """Have the next `tidy` collect, although no states were made: many are no longer needed."""
        for compiler in self._compilers.values():
            compiler.algebra.collector.kept = 0

    def problems(self) -> list[Problem]:
        """What stops either direction from compiling."""
        return sorted(
            {problem for direction in DIRECTIONS for problem in self.compiler(direction).problems()}
        )
