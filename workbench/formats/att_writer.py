"""Write a transducer as AT&T text: as `lt-print` lists it, or joined into one for HFST and foma."""

from collections.abc import Iterator, Mapping

from workbench.automata.network import Arc, Graph, Network

_LTTOOLBOX = {"": "ε"}
_HFST = {"": "@0@", " ": "@_SPACE_@", "\t": "@_TAB_@"}
_FOMA = {"": "@0@"}
DIALECTS = {"lttoolbox": _LTTOOLBOX, "hfst": _HFST, "foma": _FOMA}
"""How each tool writes the symbols that it does not write as they are."""


def alphabet_listing(network: Network) -> str:
    symbols = [*sorted(set(network.alphabet)), *(f"<{tag}>" for tag in network.tags)]
    return "".join(f"{symbol}\n" for symbol in symbols)


def section_listings(network: Network, dialect: str) -> Iterator[str]:
    """Each section with a single final state, and a line of `--` between sections."""
    for number, graph in enumerate(network.sections.values()):
        listing = _listing(_with_one_final(graph), network.pairs, DIALECTS[dialect], "\t\n")
        yield f"--\n{listing}" if number else listing


def joined_listing(network: Network, dialect: str) -> str:
    """All sections as one transducer, since foma reads no more than one from a file."""
    graphs = list(network.sections.values())
    whole = graphs[0] if len(graphs) == 1 and graphs[0].start == 0 else _union(graphs)
    return _listing(whole, network.pairs, DIALECTS[dialect], "\n")


def _union(graphs: list[Graph]) -> Graph:
    entrances: list[Arc] = []
    finals, arcs = dict[int, float](), [entrances]
    for graph in graphs:
        first = len(arcs)
        entrances.append((0, first + graph.start, 0.0))
        finals |= {first + state: weight for state, weight in graph.finals.items()}
        arcs += [[(pair, first + target, weight) for pair, target, weight in out] for out in graph.arcs]
    return Graph(0, finals, arcs)


def _with_one_final(graph: Graph) -> Graph:
    if len(graph.finals) < 2:
        return graph
    arcs, end = list(graph.arcs), len(graph.arcs)
    for state, weight in graph.finals.items():
        empty = sum(pair == 0 for pair, _, _ in arcs[state])
        arcs[state] = [*arcs[state][:empty], (0, end, weight), *arcs[state][empty:]]
    return Graph(graph.start, {end: 0.0}, arcs)


def _listing(graph: Graph, pairs: list[tuple[str, str]], escapes: Mapping[str, str], line_end: str) -> str:
    labels = ["\t".join(escapes.get(symbol, symbol) for symbol in pair) for pair in pairs]
    lines = [
        f"{state}\t{target}\t{labels[pair]}\t{f'{weight:f}' if weight else '0.000000'}{line_end}"
        for state, arcs in enumerate(graph.arcs)
        for pair, target, weight in arcs
    ]
    lines += [f"{state}\t{weight:f}\n" for state, weight in graph.finals.items()]
    return "".join(lines)
