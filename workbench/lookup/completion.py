"""What can follow a lexical form that is only partly typed."""

from collections import deque
from collections.abc import Iterator

from workbench.lookup.machine import Machine, Path

MAX_VISITS = 20_000
"""Loops make the continuations endless, so a search stops after so many steps."""


def next_symbols(paths: list[Path]) -> set[str]:
    return {symbol for path in paths for symbol in path[0].moves if symbol}


def starts_inflection(symbol: str) -> bool:
    return len(symbol) > 1 or symbol == "#"


def inflections(
    machine: Machine, paths: list[Path], in_lemma: bool
) -> Iterator[tuple[list[str], list[Path]]]:
    """Each way to finish a lexical form, with the paths it leads to, those with the fewest `+` first.

    With `in_lemma`, no tag has been typed yet, and longer lemmas are not wanted.
    """
    waiting: deque[tuple[list[str], list[Path]]] = deque([([], paths)])
    for _ in range(MAX_VISITS):
        if not waiting:
            return
        added, paths = waiting.popleft()
        if added:
            paths = machine.step(paths, added[-1], "")
        if any(path[0].ends_in for path in paths):
            yield added, paths
        for symbol in sorted(next_symbols(paths), reverse=True):
            if symbol == "+" or len(added) > 100:
                waiting.append(([*added, symbol], paths))
            elif added or not in_lemma or starts_inflection(symbol):
                waiting.appendleft(([*added, symbol], paths))
