"""Write lttoolbox's `.bin` format, numbering pairs and states as `lt-comp` does."""

import math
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
    numbers = {start: 0}
    values = [value_of[start]]
    for value in values:  # grows as it is read: breadth first
        labels = value[1]
        if labels not in orders:
            orders[labels] = [2 + labels.index(label) for label in sorted(labels, key=ranks.__getitem__)]
        for place in orders[labels]:
            if value[place] not in numbers:
                numbers[value[place]] = len(values)
                values.append(value_of[value[place]])

    count = len(values)
    finals = [(number, value[0]) for number, value in enumerate(values) if value[0] is not None]
    weighted = any(weight for _, weight in finals) or any(ranks[label][1] for label in set("".join(orders)))
    out = [b"LTTD", int(weighted).to_bytes(8), _int(0), _int(len(finals))]
    previous = 0
    for number, weight in finals:
        out.append(_int(number - previous) + (_weight(weight) if weighted else b""))
        previous = number
    out.append(_int(count))

    ints = [_int(number) for number in range(count)]  # a negative index wraps round, as the format does
    layouts = {labels: _layout(labels, order, ranks, weighted) for labels, order in orders.items()}
    arcs, write = 0, out.append
    for number, value in enumerate(values):
        head, layout = layouts[value[1]]
        write(head)
        arcs += len(layout)
        for place, after in layout:
            write(ints[numbers[value[place]] - number])
            write(after)
    return b"".join(out), count, arcs


def _layout(
    labels: str, order: list[int], ranks: dict[str, tuple[int, float]], weighted: bool
) -> tuple[bytes, list[tuple[int, bytes]]]:
    """A state's bytes around its targets: those before the first, then each one's place and sequel."""
    fixed, previous = [_int(len(labels))], 0
    for place in order:
        pair, weight = ranks[labels[place - 2]]
        fixed[-1] += _int(pair - previous)
        fixed.append(_weight(weight) if weighted else b"")
        previous = pair
    return fixed[0], list(zip(order, fixed[1:]))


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
