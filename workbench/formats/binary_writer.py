"""Write lttoolbox's `.bin` format, numbering pairs and states as `lt-comp` does."""

import math
from functools import cache
from itertools import repeat
from typing import NamedTuple

from workbench.automata.network import Graph, Network
from workbench.automata.states import State, States
from workbench.automata.transducer import Compiled
from workbench.effort import heavy_work

_HALF = 1 << 26


class SectionSize(NamedTuple):
    name: str
    states: int
    arcs: int


def encode(transducer: Compiled | Network) -> tuple[bytes, list[SectionSize]]:
    with heavy_work():
        if isinstance(transducer, Network):
            pairs = transducer.pairs
            sections = {name: _graph(graph) for name, graph in transducer.sections.items()}
        else:
            numbers = {("", ""): 0}
            ranks = {
                step: (numbers.setdefault(label[:2], len(numbers)), label.weight)
                for step, label in transducer.labels.items()
            }
            pairs, states = list(numbers), transducer.states
            sections = {name: _section(start, states, ranks) for name, start in transducer.sections.items()}
    tags = transducer.tags
    codes = {f"<{name}>": -number for number, name in enumerate(tags, 1)} | {"": 0}
    out = [b"LTTB", bytes(8), _string(transducer.alphabet), _int(len(tags)), *map(_string, tags)]
    out.append(_int(len(pairs)))
    for pair in pairs:
        out += [_int((codes[s] if s in codes else ord(s)) + len(tags)) for s in pair]
    out.append(_int(len(sections)))
    sizes = []
    for name in sorted(sections, key=lambda name: name.encode("utf-16-be")):
        content, *size = sections[name]
        out += (_string(name), content)
        sizes.append(SectionSize(name, *size))
    return b"".join(out), sizes


def _graph(graph: Graph) -> tuple[bytes, int, int]:
    """A section whose states are numbered already."""
    count = len(graph.arcs)
    weighted = any(graph.finals.values()) or any(arc[2] for arcs in graph.arcs for arc in arcs)
    out = _opening(graph.start, sorted(graph.finals.items()), count, weighted)
    number, weigh = cache(_int), cache(_weight)
    for state, arcs in enumerate(graph.arcs):
        out.append(number(len(arcs)))
        previous = 0
        for pair, target, weight in arcs:
            out += (number(pair - previous), number((target - state) % count))
            if weighted:
                out.append(weigh(weight))
            previous = pair
    return b"".join(out), count, sum(map(len, graph.arcs))


def _opening(start: int, finals: list[tuple[int, float]], count: int, weighted: bool) -> list[bytes]:
    out = [b"LTTD", int(weighted).to_bytes(8), _int(start), _int(len(finals))]
    previous = 0
    for number, weight in finals:
        out.append(_int(number - previous) + (_weight(weight) if weighted else b""))
        previous = number
    return [*out, _int(count)]


def _section(start: State, states: States, ranks: dict[str, tuple[int, float]]) -> tuple[bytes, int, int]:
    # Many states have the same labels, so all that follows from the labels alone is worked out once.
    orders: dict[str, list[int]] = {}
    value_of, numbers = states.value_of, [-1] * (states.made + 1)
    numbers[start], values, all_labels, jumps, finals = 0, [value_of[start]], [], [], []
    for number, value in enumerate(values):  # grows as it is read: breadth first
        all_labels.append(labels := value[1])
        if value[0] is not None:
            finals.append((number, value[0]))
        order = orders.get(labels)
        if order is None:
            order = orders[labels] = [
                2 + labels.index(each) for each in sorted(labels, key=ranks.__getitem__)
            ]
        for place in order:
            target = numbers[state := value[place]]
            if target < 0:
                target = numbers[state] = len(values)
                values.append(value_of[state])
            jumps.append(target - number)

    weighted = any(weight for _, weight in finals) or any(ranks[label][1] for label in set("".join(orders)))
    out = _opening(0, finals, len(values), weighted)

    ints = _ints_below(len(values))  # a negative index wraps round, as the format does
    templates = {labels: _template(sorted(map(ranks.__getitem__, labels)), weighted) for labels in orders}
    out.append(b"".join(map(templates.__getitem__, all_labels)) % tuple(map(ints.__getitem__, jumps)))
    return b"".join(out), len(values), len(jumps)


def _template(arcs: list[tuple[int, float]], weighted: bool) -> bytes:
    """A state's bytes, with `%b` for each target."""
    template, previous = _literal(len(arcs)), 0
    for pair, weight in arcs:
        template += _literal(pair - previous) + b"%b"
        if weighted:
            template += _weight(weight).replace(b"%", b"%%")
        previous = pair
    return template


@cache
def _literal(value: int) -> bytes:
    return _int(value).replace(b"%", b"%%")


def _int(value: int) -> bytes:
    if value < 0x40:
        return value.to_bytes()
    if value < 0x4000:
        return (value | 0x4000).to_bytes(2)
    if value < 0x400000:
        return (value | 0x800000).to_bytes(3)
    return (value | 0xC0000000).to_bytes(4)


def _ints_below(count: int) -> list[bytes]:
    """`_int` of each, without a call for each."""
    ints: list[bytes] = []
    for size, stop in enumerate((0x40, 0x4000, 0x400000, 0x40000000), 1):
        mark = (size - 1) << (8 * size - 2)
        ints += map(int.to_bytes, range(mark + len(ints), mark + min(stop, count)), repeat(size))
    return ints


def _string(text: str) -> bytes:
    return _int(len(text)) + b"".join([_int(ord(letter)) for letter in text])


def _weight(weight: float) -> bytes:
    if math.isinf(weight):
        mantissa, exponent = -1, -1 if weight > 0 else -2
    else:
        fraction, exponent = math.frexp(weight)
        mantissa = int(fraction * (1 << 30))
    out = b""
    for number in (mantissa & 0xFFFFFFFF, exponent & 0xFFFFFFFF):
        out += _int(number) if number < _HALF else _int(_HALF + number // _HALF) + _int(number % _HALF)
    return out
