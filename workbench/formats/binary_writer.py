"""Write lttoolbox's `.bin` format, numbering pairs and states as `lt-comp` does."""

import math
from functools import cache
from typing import NamedTuple

from workbench.automata.states import State, Value
from workbench.automata.transducer import Compiled
from workbench.effort import heavy_work

_HALF = 1 << 26


class SectionSize(NamedTuple):
    name: str
    states: int
    arcs: int


def encode(compiled: Compiled) -> tuple[bytes, list[SectionSize]]:
    codes = {f"<{name}>": -number for number, name in enumerate(compiled.tags, 1)} | {"": 0}
    pairs = {("", ""): 0}
    ranks = {
        step: (pairs.setdefault(label[:2], len(pairs)), label.weight)
        for step, label in compiled.labels.items()
    }
    out = [b"LTTB", bytes(8), _string(compiled.alphabet), _int(len(compiled.tags))]
    out += map(_string, compiled.tags)
    out.append(_int(len(pairs)))
    for pair in pairs:
        out += [_int((codes[s] if s in codes else ord(s)) + len(compiled.tags)) for s in pair]
    out.append(_int(len(compiled.sections)))
    sizes = []
    with heavy_work():
        for name in sorted(compiled.sections, key=lambda name: name.encode("utf-16-be")):
            content, states, arcs = _section(compiled.sections[name], compiled.states.value_of, ranks)
            out += (_string(name), content)
            sizes.append(SectionSize(name, states, arcs))
    return b"".join(out), sizes


def _section(
    start: State, value_of: dict[State, Value], ranks: dict[str, tuple[int, float]]
) -> tuple[bytes, int, int]:
    # Many states have the same labels, so all that follows from the labels alone is worked out once.
    orders: dict[str, list[int]] = {}
    numbers, values, jumps = {start: 0}, [value_of[start]], []
    for number, value in enumerate(values):  # grows as it is read: breadth first
        labels = value[1]
        order = orders.get(labels)
        if order is None:
            order = orders[labels] = [
                2 + labels.index(each) for each in sorted(labels, key=ranks.__getitem__)
            ]
        for place in order:
            target = numbers.get(value[place])
            if target is None:
                target = numbers[value[place]] = len(values)
                values.append(value_of[value[place]])
            jumps.append(target - number)

    finals = [(number, value[0]) for number, value in enumerate(values) if value[0] is not None]
    weighted = any(weight for _, weight in finals) or any(ranks[label][1] for label in set("".join(orders)))
    out = [b"LTTD", int(weighted).to_bytes(8), _int(0), _int(len(finals))]
    previous = 0
    for number, weight in finals:
        out.append(_int(number - previous) + (_weight(weight) if weighted else b""))
        previous = number
    out.append(_int(len(values)))

    ints = list(map(_int, range(len(values))))  # a negative index wraps round, as the format does
    templates = {labels: _template(sorted(map(ranks.__getitem__, labels)), weighted) for labels in orders}
    out.append(b"".join([templates[value[1]] for value in values]) % tuple(map(ints.__getitem__, jumps)))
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
