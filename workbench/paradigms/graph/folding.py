"""The minimal transducer of some entries, in which each folded paradigm is a single label, a box.

A box is minimised like any letter pair, so rows that go on into one paradigm meet before it. With
everything unfolded, the result is the very state that the compiler builds.
"""

from collections.abc import Callable, Collection, Iterable
from typing import NamedTuple

from workbench.automata.states import NOTHING, State
from workbench.compiler.compiler import Compiler
from workbench.compiler.lexicon import Lexicon
from workbench.compiler.steps import FIRST_REFERENCE
from workbench.compiler.trie import Trie
from workbench.dix.pieces import Piece
from workbench.effort import heavy_work

MAX_STATES = 20_000
"""How many states a graph may take to build. This bounds the time between two checkpoints."""


class Box(NamedTuple):
    name: str
    reference: str
    user: Lexicon
    weight: float = 0.0
    arguments: str = ""


class Folding:
    """Good until the next edit."""

    def __init__(self, compiler: Compiler, unfolded: Collection[str] | None) -> None:
        """`unfolded` names the paradigms to spell out; None is all of them."""
        self.compiler, self._unfolded = compiler, unfolded
        self.boxes: dict[str, Box] = {}
        """By label. These labels sort after all letter pairs."""
        self.opened: set[str] = set()
        self._labels: dict[tuple[Piece | None, float, str], str] = {}
        self._built: dict[Lexicon, State] = {}

    def definitions(self, name: str) -> list[Lexicon]:
        return [self.compiler.lexicons[tag] for tag in self.compiler.document.outline.paradigms.get(name, [])]

    def paradigm(self, name: str, arguments: str = "") -> State:
        return self._bounded(lambda: self._union(self.definitions(name), arguments))

    def entry(self, key: str, lexicon: Lexicon) -> State:
        return self._bounded(lambda: self._keys([key], lexicon))

    def inside(self, box: Box) -> State:
        return self.compiler.automaton_of(box.reference, box.user)

    def _bounded(self, build: Callable[[], State]) -> State:
        with heavy_work(), self.compiler.algebra.states.allowance(MAX_STATES):
            return build()

    def _union(self, definitions: Iterable[Lexicon], arguments: str) -> State:
        algebra, state = self.compiler.algebra, NOTHING
        for lexicon in (self.compiler.filled(each, arguments) for each in definitions):
            if lexicon not in self._built:
                self.compiler.checkpoint()
                once = self._keys(lexicon.trie.keys, lexicon)
                repeats = lexicon.cyclic and once != NOTHING
                self._built[lexicon] = algebra.repeated(once, self._heavier) if repeats else once
            state = algebra.union(state, self._built[lexicon])
        return state

    def _keys(self, keys: list[str], lexicon: Lexicon) -> State:
        trie = Trie(self.compiler.algebra)
        trie.add(keys)
        return trie.automaton(lambda step: self._resolve(step, lexicon), self.compiler.checkpoint)

    def _resolve(self, reference: str, user: Lexicon) -> State:
        kind, name, arguments = self.compiler.steps.references[reference]
        if kind != "par":
            return self.compiler.automaton_of(reference, user)
        if self._unfolded is not None and name not in self._unfolded:
            return self.compiler.algebra.one_of(self._label(Box(name, reference, user, arguments=arguments)))
        self.opened.add(name)
        rank = self.compiler.document.outline.rank
        above = (each for each in self.definitions(name) if rank[each.tag] < rank[user.tag])
        return self._union(above, arguments)

    def _label(self, box: Box) -> str:
        meaning = self.compiler.document.outline.definition(box.name, box.user.tag), box.weight, box.arguments
        label = self._labels.setdefault(meaning, chr(ord(FIRST_REFERENCE) + len(self._labels)))
        self.boxes.setdefault(label, box)
        return label

    def _heavier(self, label: str, weight: float) -> str:
        if box := self.boxes.get(label):
            return self._label(box._replace(weight=box.weight + weight))
        return self.compiler.steps.heavier(label, weight)
