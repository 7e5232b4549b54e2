"""Figure 7 of Ortiz-Rojas, Forcada and Ramírez-Sánchez (2005): the states that each method would build.

Their compiler puts entries into a trie of letter pairs. A reference gets a copy of its automaton and
one state after it. Nothing that follows a fresh copy can be shared, so the size is a sum over the
entries, and none of the large automata has to exist.
"""

import re
from collections.abc import Callable, Iterable
from functools import cache
from typing import TypedDict

from workbench.automata.states import State
from workbench.compiler.compiler import Compiler
from workbench.compiler.lexicon import Lexicon
from workbench.compiler.steps import BEYOND, FIRST_REFERENCE
from workbench.paradigms.statistics.numbers import CEILING

_REFERENCE = re.compile(f"[{FIRST_REFERENCE}-{BEYOND}]")

Size = Callable[[str, Lexicon], int]
"""The states in a copy of what a reference stands for."""


class StateCounts(TypedDict):
    no_reuse: int
    minimised_paradigms: int
    prefix_and_suffix_reuse: int
    minimum: int


def state_counts(compiler: Compiler) -> StateCounts:
    starts = compiler.sections().values()
    method = _PapersMethod(compiler)
    return StateCounts(
        no_reuse=method.sections(method.as_written),
        minimised_paradigms=method.sections(method.minimised),
        prefix_and_suffix_reuse=method.sections(method.minimised, reuse=True),
        minimum=sum(map(method.reachable, starts)),
    )


class _PapersMethod:
    def __init__(self, compiler: Compiler) -> None:
        self._compiler = compiler
        self._references = references = compiler.steps.references
        self._paradigms = {step for step, reference in references.items() if reference.kind == "par"}
        self._no_weights = {ord(step): None for step, (kind, *_) in references.items() if kind == "weight"}
        self.reachable: Callable[[State], int] = cache(
            lambda start: len(compiler.algebra.states.reachable([start]))
        )
        self._sections: dict[tuple[str, str], list[Lexicon]] = {}
        self._written: dict[Lexicon, int] = {}
        for tag, lexicon in compiler.lexicons.items():  # each paradigm stands above its users
            if lexicon.keys and lexicon.is_section:
                self._sections.setdefault((tag.name, tag.markup.attributes.get("type", "")), []).append(
                    lexicon
                )
            elif lexicon.keys:
                self._written[lexicon] = self._trie([lexicon], self.as_written, reuse=False)

    def minimised(self, reference: str, user: Lexicon) -> int:
        return self.reachable(self._compiler.automaton_of(reference, user))

    def as_written(self, reference: str, user: Lexicon) -> int:
        """A cycle takes arcs, but no states. Several definitions take one state to join them."""
        if reference not in self._paradigms:
            return self.minimised(reference, user)
        (_, name, arguments), tag, sizes = self._references[reference], user.tag, []
        while earlier := self._compiler.document.outline.definition(name, tag):
            tag = earlier
            lexicon = self._compiler.filled(self._compiler.lexicons[tag], arguments)
            if arguments and lexicon.keys and lexicon not in self._written:
                self._written[lexicon] = self._trie([lexicon], self.as_written, reuse=False)
            if size := self._written.get(lexicon):
                sizes.append(size)
        return sum(sizes) + (len(sizes) > 1)

    def sections(self, size: Size, reuse: bool = False) -> int:
        return min(CEILING, sum(self._trie(parts, size, reuse) for parts in self._sections.values()))

    def _trie(self, lexicons: list[Lexicon], size: Size, reuse: bool) -> int:
        size = cache(size)
        heads: set[str] = set()
        prefixes: dict[str, int] = {}
        suffixes: dict[str, int] = {}
        unshared = 0
        for lexicon in lexicons:
            for key in lexicon.keys.values():
                if self._no_weights:
                    key = key.translate(self._no_weights)
                start = 0
                if reuse and key[-1:] in self._paradigms:
                    suffixes[key[-1]], key = size(key[-1], lexicon) + 1, key[:-1]
                if reuse and key[:1] in self._paradigms:  # the state after the copy is a node of the trie
                    prefixes[key[0]], start = size(key[0], lexicon), 1
                copied = _REFERENCE.search(key, start)
                fork = copied.start() if copied else len(key)
                heads.add(key[:fork])
                for step in key[fork:]:
                    unshared += 1 if step < FIRST_REFERENCE else size(step, lexicon) + 1
        return min(CEILING, _nodes(heads) + sum(prefixes.values()) + sum(suffixes.values()) + unshared)


def _nodes(keys: Iterable[str]) -> int:
    """The size of a trie."""
    count, before = 1, ""
    for key in sorted(keys):
        shared = 0
        while shared < len(before) and before[shared] == key[shared]:
            shared += 1
        count, before = count + len(key) - shared, key
    return count
