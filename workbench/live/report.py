"""The problems and size of the dictionary as it stands, worked out between previews."""

from collections.abc import Callable
from typing import Any, TypedDict

from workbench.live.engine import DIRECTIONS, Engine
from workbench.live.remedies import remedied

MAX_PROBLEMS = 1000
_STATES_AT_ONCE = 2000


class Report(TypedDict):
    problems: list[Any]
    """The first ones, each the fields of a `Problem`."""
    problem_count: int
    left_out: int
    states: int | None


def problems_report(engine: Engine, checkpoint: Callable[[], None]) -> Report:
    """`checkpoint` is called between slices of work, and may raise to interrupt."""
    faults = {}
    for direction in DIRECTIONS:
        checkpoint()
        faults.update(dict.fromkeys(engine.compiler(direction).faults()))
    problems = []
    for piece, fault in list(faults)[:MAX_PROBLEMS]:
        checkpoint()
        problems.append(remedied(engine.document, piece, fault))
    problems.sort()
    left_out = len({piece for piece, _ in faults if piece and piece.is_entry})
    return Report(problems=problems, problem_count=len(faults), left_out=left_out, states=None)


def full_report(engine: Engine, checkpoint: Callable[[], None]) -> Report:
    """Builds the analyser too, which gives its size and shows what grows too large."""
    compiler = engine.compiler("lr")
    compiler.update()
    with compiler.interruptible(checkpoint):
        starts = compiler.sections().values()
    value_of, states = compiler.algebra.states.value_of, 0
    for start in starts:
        seen, waiting = {start}, [start]
        while waiting:
            checkpoint()
            new = {target for state in waiting[-_STATES_AT_ONCE:] for target in value_of[state][2:]} - seen
            waiting[-_STATES_AT_ONCE:] = new
            seen |= new
        states += len(seen)
    report = problems_report(engine, checkpoint)
    report["states"] = states
    return report
