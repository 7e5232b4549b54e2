"""Follow every path of a transducer at once, in lt-proc's order, which is the order of its readings."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cache
from operator import itemgetter
from typing import NamedTuple

from workbench.automata.transducer import Transducer
from workbench.errors import DixError
from workbench.lookup.case import lowered, recased
from workbench.lookup.stream import escaped
from workbench.messages import tr

MAX_PATHS = 200_000
MAX_SILENT_ARCS = 1000
"""In a row."""
MANY_PATHS = 1024
"""Past this, a capital that matches as it is does not also match in lower case, doubling the paths."""
UNSHUFFLED = 16
"""So many readings of one weight keep their order in lt-proc's sort."""

ANY_CHAR = "<ANY_CHAR>"
_FIRST, _SECOND = itemgetter(0), itemgetter(1)

INCONDITIONAL, POSTBLANK, PREBLANK, STANDARD = 1, 2, 4, 8
SECTION_TYPES = {
    "standard": STANDARD,
    "inconditional": INCONDITIONAL,
    "postblank": POSTBLANK,
    "preblank": PREBLANK,
}


class EndlessReadings(DixError):
    pass


class Node:
    """A state that lookup has reached."""

    __slots__ = ("closing", "ending", "ends_in", "moves", "onward", "skips", "state", "targets")

    state: Hashable
    moves: "Moves"
    targets: Sequence[Hashable]
    ending: tuple[float, str] | None
    ends_in: int
    """The bits of the section types in which a path can end from here without reading."""
    closing: "Sequence[Run]"
    """The runs of arcs that read nothing and end in a final state."""
    onward: "Sequence[Run]"
    """Those after which there is more to read."""
    skips: bool
    """Whether there are such, or the runs have yet to be worked out."""


Moves = dict[str, list[tuple[str, float, int]]]
"""For each input symbol, its arcs: output in stream format, weight, and index among the targets."""
Run = tuple[int, Node, str, float]
"""Length, last node, output and weight."""
Path = tuple[Node, str, float, bool]
"""Where it is, its output in stream format, its weight, and whether it matched a capital as lower case."""


class Reading(NamedTuple):
    text: str
    """In stream format."""
    weight: float
    finals: list[Hashable]
    """The states in which its paths end."""


Order = Callable[[list[Path]], list[Path]]


def lttoolbox_order(finished: list[Path]) -> list[Path]:
    """By weight. lt-proc's sort shuffles many equal readings in a fixed way; so does this."""
    if len(finished) > UNSHUFFLED and len({path[2] for path in finished}) == 1:
        half = len(finished) // 2
        swapped = [finished[half], *finished[1:half], finished[0], *finished[half + 1 :]]
        turned, cut = swapped[:1] + swapped[:0:-1], (len(finished) + 1) // 2
        return lttoolbox_order(turned[:cut]) + lttoolbox_order(turned[cut:])
    return sorted(_partitioned(finished) if len(finished) > UNSHUFFLED else finished, key=itemgetter(2))


def _partitioned(finished: list[Path]) -> list[Path]:
    """The quicksort passes that, with unequal weights, decide the order of the equal ones."""
    paths, spans = list(finished), [(0, len(finished))]
    for start, stop in spans:  # grows as it is read
        if stop - start <= UNSHUFFLED:
            continue
        places = start + 1, (start + stop) // 2, stop - 1
        a, b, c = (paths[place][2] for place in places)
        median = places[(1 if b < c else 2 if a < c else 0) if a < b else (0 if a < c else 2 if b < c else 1)]
        paths[start], paths[median] = paths[median], paths[start]
        pivot, low, high = paths[start][2], start + 1, stop - 1
        while True:
            while paths[low][2] < pivot:
                low += 1
            while pivot < paths[high][2]:
                high -= 1
            if low >= high:
                break
            paths[low], paths[high] = paths[high], paths[low]
            low, high = low + 1, high - 1
        spans += (start, low), (low, stop)
    return paths


def alphabetical_order(finished: list[Path]) -> list[Path]:
    """By weight and then by text, which no edit elsewhere in the dictionary can change."""
    return sorted(finished, key=itemgetter(2, 1))


class Machine:
    """A transducer being run. A state becomes a node when it is first reached."""

    lists_otherwise = False
    """Whether `listed` is overridden."""

    def __init__(self, transducer: Transducer, order: Order) -> None:
        self.alphabet = transducer.alphabet
        self._arcs, self._labels, self._ending = transducer.arcs, transducer.labels, transducer.ending
        self._order = order
        self.lowered: Callable[[str], str] = lowered
        self._nodes: dict[Hashable, Node] = {}
        self._moves: dict[Hashable, Moves] = {}
        self._written = cache(lambda symbol: symbol if len(symbol) > 1 else escaped(symbol))
        self.starts = list(transducer.starts())
        self.start = self.paths_from(self.starts)

    def paths_from(self, states: Iterable[Hashable]) -> list[Path]:
        return self._extended(
            [(self._nodes.get(state) or self._node(state), "", 0, False) for state in states]
        )

    def _node(self, state: Hashable) -> Node:
        node = Node()
        name, node.targets = self._arcs(state)
        node.moves = moves = self._moves.get(name) or self._new_moves(name)
        node.ending = ending = self._ending(state)
        node.ends_in = SECTION_TYPES.get(ending[1], STANDARD) if ending else 0
        node.state, node.closing, node.onward, node.skips = state, (), (), "" in moves
        self._nodes[state] = node
        return node

    def _new_moves(self, name: Hashable) -> Moves:
        moves: Moves = {}
        for index, (read, output, weight) in enumerate(self._labels(name)):
            moves.setdefault(read, []).append((self._written(output), weight or 0, index))
        self._moves[name] = moves
        return moves

    def step(self, paths: list[Path], symbol: str, lower: str) -> list[Path]:
        """The paths after one more symbol. `lower` is `lowered(symbol)`."""
        after, plain, nodes = [], True, self._nodes
        for node, output, weight, folded in paths:
            moves = node.moves
            if symbol in moves:
                for written, cost, index in moves[symbol]:
                    reached = nodes.get(node.targets[index]) or self._node(node.targets[index])
                    after.append((reached, output + written, weight + cost, folded))
                    if reached.skips:
                        plain = False
            if lower and lower in moves and (len(paths) < MANY_PATHS or symbol not in moves):
                for written, cost, index in moves[lower]:
                    after.append((self._target(node, index), output + written, weight + cost, True))
                plain = False
        if len(after) > MAX_PATHS:
            raise _too_many_paths()
        return after if plain else self._extended(after)

    def read(self, paths: list[Path], symbol: str) -> list[Path]:
        return self.step(paths, symbol, self.lowered(symbol))

    def step_among(
        self,
        paths: list[Path],
        symbol: str,
        others: list[str],
        careful: bool = False,
        keep_case: bool = False,
    ) -> list[Path]:
        """A slower `step`, in which the symbol also matches any `others`, as a capital does its lower case.

        If `careful`, it does so only in states that have no arc for the symbol itself. With `keep_case`,
        an arc that copies another symbol copies this one, as an arc that copies `ANY_CHAR` always does.
        """
        after, careful = [], careful or len(paths) >= MANY_PATHS
        choices = [symbol, *filter(None, others)]
        for node, output, weight, folded in paths:
            for read in (symbol,) if careful and symbol in node.moves else choices:
                for written, cost, index in node.moves.get(read, ()):
                    if written == read and (keep_case or read == ANY_CHAR):
                        written = self._written(symbol)
                    changed = folded or read not in (symbol, ANY_CHAR)
                    after.append((self._target(node, index), output + written, weight + cost, changed))
        if len(after) > MAX_PATHS:
            raise _too_many_paths()
        return self._extended(after)

    def _target(self, node: Node, index: int) -> Node:
        return self._nodes.get(node.targets[index]) or self._node(node.targets[index])

    def _extended(self, paths: list[Path]) -> list[Path]:
        """Adds, breadth first, the paths that skip ahead to more input.

        Those that skip to the end, through a word's tags, wait until a word really ends there.
        """
        further = []
        for node, output, weight, folded in paths:
            if node.skips:
                for length, end, written, cost in node.onward or self._follow_runs(node):
                    further.append((length, (end, output + written, weight + cost, folded)))
        return paths + [path for _, path in sorted(further, key=itemgetter(0))] if further else paths

    def _follow_runs(self, start: Node) -> Sequence[Run]:
        runs, closing, onward = [(0, start, "", 0.0)], [], []
        for length, node, output, weight in runs:  # grows as it is read
            silent = node.moves.get("", ())
            for written, cost, index in silent:
                runs.append((length + 1, self._target(node, index), output + written, weight + cost))
            if length and node.ending:
                closing.append((length, node, output, weight + node.ending[0]))
                start.ends_in |= node.ends_in
            if length and len(node.moves) > bool(silent):
                onward.append((length, _reader(node), output, weight))
            if len(runs) > MAX_PATHS or length > MAX_SILENT_ARCS:
                raise EndlessReadings(tr("The transducer gives endless readings without reading any input"))
        start.closing, start.onward, start.skips = closing, onward, bool(onward)
        return onward

    def after(self, symbols: Iterable[str]) -> list[Path]:
        paths = self.start
        for symbol in symbols:
            paths = self.step(paths, symbol, self.lowered(symbol))
        return paths

    def finished(self, paths: list[Path], first: bool, whole: bool) -> list[Path]:
        """The paths that end here, best first, the folded ones with a capital `first` or as a `whole`."""
        return self.listed(self.ended(paths), first, whole)

    def ended(self, paths: list[Path]) -> list[Path]:
        """The paths that end here, followed to their ends."""
        ended = []
        for node, output, weight, folded in paths:
            if node.ending:
                ended.append((0, (node, output, weight + node.ending[0], folded)))
            for length, end, written, cost in node.closing:
                ended.append((length, (end, output + written, weight + cost, folded)))
        ended.sort(key=_FIRST)
        return list(map(_SECOND, ended))

    def listed(self, ended: list[Path], first: bool, whole: bool) -> list[Path]:
        if first or whole:
            ended = [
                (node, recased(output, first, whole) if folded else output, weight, folded)
                for node, output, weight, folded in ended
            ]
        return self._order(ended) if len(ended) > 1 else ended


def _too_many_paths() -> EndlessReadings:
    return EndlessReadings(
        tr("A word can be read in over {most:,} ways; look for rows that overlap in a cycle", most=MAX_PATHS)
    )


def _reader(node: Node) -> Node:
    """A node's twin that only reads on, since the run that led to it has been followed to all its ends."""
    twin = Node()
    twin.state, twin.moves, twin.targets = node.state, node.moves, node.targets
    twin.ending, twin.ends_in, twin.closing, twin.onward, twin.skips = None, 0, (), (), False
    return twin


def readings(finished: list[Path]) -> list[Reading]:
    distinct: dict[str, Reading] = {}
    for node, text, weight, _ in finished:
        distinct.setdefault(text, Reading(text, weight, [])).finals.append(node.state)
    return list(distinct.values())


def joined(finished: list[Path]) -> str:
    """Readings as the stream format lists them."""
    return "/".join({path[1]: None for path in finished})
