"""Both directions of a document, compiled and ready to run, following every edit.

An edit is only noted. Each direction catches up when it is next asked something.
"""

from workbench.compiler.compiler import Compiler
from workbench.compiler.options import Direction, Options
from workbench.compiler.view import LiveView
from workbench.dix.document import Change, Document
from workbench.errors import Problem
from workbench.lookup.machine import Machine, alphabetical_order

DIRECTIONS: tuple[Direction, ...] = ("lr", "rl")


class Engine:
    def __init__(self, document: Document, options: Options | None = None) -> None:
        self.document = document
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
        return self._compilers[direction]

    def machine(self, direction: Direction) -> Machine:
        if direction not in self._machines:
            self._machines[direction] = Machine(LiveView(self.compiler(direction)), alphabetical_order)
        return self._machines[direction]

    def problems(self) -> list[Problem]:
        """What stops either direction from compiling."""
        return sorted(
            {problem for direction in DIRECTIONS for problem in self.compiler(direction).problems()}
        )
