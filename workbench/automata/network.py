"""A transducer spelt out as files hold it: numbered states, not always deterministic or minimal."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

Arc = tuple[int, int, float]
"""Pair number, target and weight."""


class Graph(NamedTuple):
    start: int
    finals: dict[int, float]
    arcs: Sequence[Sequence[Arc]]
    """For each state, in ascending order of pair."""


class Network(NamedTuple):
    alphabet: str
    tags: list[str]
    """Without angle brackets."""
    pairs: list[tuple[str, str]]
    """Input and output symbols. The first is empty on both sides."""
    sections: dict[str, Graph]
    """By `id@type`."""


def reached(starts: Iterable[int], neighbours: Sequence[Iterable[int]]) -> set[int]:
    seen = set(starts)
    frontier = seen
    while frontier:
        frontier = {other for state in frontier for other in neighbours[state]} - seen
        seen |= frontier
    return seen


def leading_to(ends: Iterable[int], targets: Sequence[Iterable[int]]) -> set[int]:
    """The states from which one of these can be reached."""
    sources: list[list[int]] = [[] for _ in targets]
    for state, following in enumerate(targets):
        for target in following:
            sources[target].append(state)
    return reached(ends, sources)
