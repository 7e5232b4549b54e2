"""Compiled paradigms with their parameters filled in, for whatever reads their rows' keys."""

from workbench.compiler.compiler import Compiler
from workbench.compiler.lexicon import Lexicon


class Copies:
    """Good until the next edit."""

    def __init__(self, compiler: Compiler) -> None:
        self._compiler = compiler
        self._made: dict[tuple[Lexicon, str], Lexicon] = {}

    def of(self, paradigm: Lexicon, arguments: str) -> Lexicon:
        if arguments and (paradigm, arguments) not in self._made:
            copy = Lexicon(paradigm.tag, self._compiler, arguments)
            copy.add(self._compiler.document.entries_of(paradigm.tag))
            self._made[paradigm, arguments] = copy
        return self._made[paradigm, arguments] if arguments else paradigm
