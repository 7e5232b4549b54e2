"""The entry behind a changed pair."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from typing import cast

from workbench.checks.changes.comparison import Changed, Lemma
from workbench.compiler.options import Direction
from workbench.compiler.view import Place, entries_at
from workbench.dix import notation
from workbench.dix.pieces import Piece
from workbench.live.engine import Engine
from workbench.lookup import stream
from workbench.lookup.machine import EndlessReadings, Machine, Path, readings

_TRIED = 3
_MAX_STEPS = 200


def entry_of(engine: Engine, lemma: Lemma, pairs: list[Changed]) -> Piece | None:
    """The entry that gives a gained pair; failing that, one that still has the lemma and its first tag."""
    gained = [pair for pair in pairs if pair.gained][:_TRIED]
    with suppress(EndlessReadings):
        finals = chain(*(_giving(engine, pair) for pair in gained), _with_lemma(engine, lemma, pairs[0]))
        for final in finals:
            return entries_at(final)[0]
    return None


def _after(machine: Machine, side: str) -> list[Path]:
    paths = machine.start
    for symbol in stream.symbols(side):
        paths = machine.step(paths, symbol, "")
    return paths


def _giving(engine: Engine, pair: Changed) -> Iterator[Place]:
    direction: Direction = "rl" if pair.restriction == "RL" else "lr"
    given, wanted = (pair.analysis, pair.form) if direction == "rl" else (pair.form, pair.analysis)
    machine = engine.machine(direction)
    for reading in readings(machine.finished(_after(machine, given), False, False)):
        if stream.symbols(reading.text) == stream.symbols(wanted):
            yield cast(Place, reading.finals[0])


def _with_lemma(engine: Engine, lemma: Lemma, lost: Changed) -> Iterator[Place]:
    """Depth first through what the generator makes of the lemma, keeping a multiword's last words."""
    before, tag, rest = lost.analysis.partition(notation.tag(lemma.tag))
    queue = stream.symbols(rest[rest.index("#") :].partition("+")[0]) if "#" in rest else []
    machine = engine.machine("rl")
    waiting = [_after(machine, before + tag)]
    for _ in range(_MAX_STEPS):
        if not waiting:
            return
        paths = ending = waiting.pop()
        for symbol in queue:
            ending = machine.step(ending, symbol, "")
        yield from (cast(Place, path[0].state) for path in machine.finished(ending, False, False))
        tags = {symbol for path in paths for symbol in path[0].moves if len(symbol) > 1}
        waiting += [machine.step(paths, symbol, "") for symbol in sorted(tags)]
