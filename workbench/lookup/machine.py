"""Follow every path of a transducer at once, in lt-proc's order, which is the order of its readings."""

from collections.abc import Callable, Hashable, Iterable
from operator import itemgetter
from typing import NamedTuple

from workbench.automata.transducer import Transducer
from workbench.errors import DixError
from workbench.lookup.case import lowered, recased
from workbench.lookup.stream import escaped

MAX_SILENT_PATHS = 200_000
MANY_PATHS = 1024
"""Past this, a capital that matches as it is does not also match in lower case, doubling the paths."""


class EndlessReadings(DixError):
    pass


class Node:
    """A state that lookup has reached."""

    __slots__ = ("ending", "moves", "silent", "state", "tails")

    state: Hashable
    ending: tuple[float, str] | None
    moves: dict[str, list[tuple[str, float, Hashable]]]
    silent: list[tuple[str, float, Hashable]] | None
    """Arcs that read nothing."""
    tails: "list[tuple[int, Node, str, float]] | None"
    """Where runs of silent arcs lead: their length, end, output and weight. Worked out on first use."""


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
    """By weight. lt-proc's sort shuffles more than 16 equal readings in a fixed way; so does this."""
    if len(finished) > 16 and len({path[2] for path in finished}) == 1:
        half = len(finished) // 2
        swapped = [finished[half], *finished[1:half], finished[0], *finished[half + 1 :]]
        turned, cut = swapped[:1] + swapped[:0:-1], (len(finished) + 1) // 2
        return lttoolbox_order(turned[:cut]) + lttoolbox_order(turned[cut:])
    return sorted(finished, key=itemgetter(2))


def alphabetical_order(finished: list[Path]) -> list[Path]:
    """By weight and then by text, which no edit elsewhere in the dictionary can change."""
    return sorted(finished, key=itemgetter(2, 1))


class _Written(dict[str, str]):
    def __missing__(self, symbol: str) -> str:
        self[symbol] = text = symbol if len(symbol) > 1 else escaped(symbol)
        return text


class Machine(dict[Hashable, Node]):
    """A transducer's nodes, by state, each made when it is first reached."""

    def __init__(self, transducer: Transducer, order: Order) -> None:
        self.alphabet = transducer.alphabet
        self._arcs, self._ending = transducer.arcs, transducer.ending
        self._order = order
        self._written = _Written()
        self.start = self.extended([(self[state], "", 0.0, False) for state in transducer.starts()])

    def __missing__(self, state: Hashable) -> Node:
        node = self[state] = Node()
        moves = node.moves = {}
        written = self._written
        for read, output, weight, target in self._arcs(state):
            if read in moves:
                moves[read].append((written[output], weight, target))
            else:
                moves[read] = [(written[output], weight, target)]
        node.state, node.ending, node.silent, node.tails = (
            state,
            self._ending(state),
            moves.pop("", None),
            None,
        )
        return node

    def step(self, paths: list[Path], symbol: str, lower: str) -> list[Path]:
        """The paths after one more symbol. `lower` is `lowered(symbol)`."""
        after, silent = [], False
        for node, output, weight, folded in paths:
            moves = node.moves
            if symbol in moves:
                for written, cost, target in moves[symbol]:
                    reached = self[target]
                    after.append((reached, output + written, weight + cost, folded))
                    if reached.silent:
                        silent = True
            if lower and lower in moves and (len(paths) < MANY_PATHS or symbol not in moves):
                after += [
                    (self[t], output + written, weight + cost, True) for written, cost, t in moves[lower]
                ]
                silent = True
        return self.extended(after) if silent else after

    def extended(self, paths: list[Path]) -> list[Path]:
        """Adds, breadth first, the paths that go on without reading."""
        further = [
            (length, (end, output + written, weight + cost, folded))
            for node, output, weight, folded in paths
            if node.silent
            for length, end, written, cost in node.tails or self._tails(node)
        ]
        if len(further) > 1:
            further.sort(key=itemgetter(0))
        return paths + [path for _, path in further]

    def _tails(self, start: Node) -> list[tuple[int, Node, str, float]]:
        runs = [(0, start, "", 0.0)]
        for length, node, output, weight in runs:  # grows as it is read
            for written, cost, target in node.silent or ():
                runs.append((length + 1, self[target], output + written, weight + cost))
            if len(runs) > MAX_SILENT_PATHS or length > 1000:
                raise EndlessReadings("The transducer gives endless readings without reading any input")
        start.tails = [run for run in runs[1:] if run[1].moves or run[1].ending]
        return start.tails

    def after(self, symbols: Iterable[str]) -> list[Path]:
        paths = self.start
        for symbol in symbols:
            paths = self.step(paths, symbol, lowered(symbol))
        return paths

    def finished(self, paths: list[Path], first: bool, whole: bool) -> list[Path]:
        """The paths that end here, best first, the folded ones with a capital `first` or as a `whole`."""
        ended = [
            (node, recased(output, first, whole) if folded else output, weight + node.ending[0], folded)
            for node, output, weight, folded in paths
            if node.ending
        ]
        return self._order(ended) if len(ended) > 1 else ended


def readings(finished: list[Path]) -> list[Reading]:
    distinct: dict[str, Reading] = {}
    for node, text, weight, _ in finished:
        distinct.setdefault(text, Reading(text, weight, [])).finals.append(node.state)
    return list(distinct.values())


def joined(finished: list[Path]) -> str:
    """Readings as the stream format lists them."""
    return "/".join({path[1]: None for path in finished})
