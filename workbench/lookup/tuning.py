"""A machine with lt-proc's options for case, restored characters and weights.

They are kept out of `Machine`, so that lookup without them pays nothing for them.
"""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from workbench.automata.transducer import Transducer
from workbench.lookup.machine import Machine, Path, lttoolbox_order


class Tuning(NamedTuple):
    case_sensitive: bool = False
    dictionary_case: bool = False
    restored: Mapping[str, str] = {}
    """For a character of the text, the others that it matches too."""
    show_weights: bool = False
    most_readings: int | None = None
    most_weights: int | None = None
    recoded: Callable[[str], str] | None = None
    """Writes a reading with other tags."""


class TunedMachine(Machine):
    lists_otherwise = True

    def __init__(self, transducer: Transducer, tuning: Tuning) -> None:
        super().__init__(transducer, lttoolbox_order)
        self._tuning = tuning
        if tuning.case_sensitive:
            self.lowered = lambda symbol: ""

    def step(self, paths: list[Path], symbol: str, lower: str) -> list[Path]:
        restored = self._tuning.restored
        if self._tuning.case_sensitive:
            lower = ""
        if symbol not in restored:
            return super().step(paths, symbol, lower)
        others = {lower, *restored[symbol], *restored.get(lower, "")} - {symbol}
        return self.step_among(paths, symbol, sorted(others))

    def listed(self, ended: list[Path], first: bool, whole: bool) -> list[Path]:
        tuning = self._tuning
        if tuning.dictionary_case:
            first = whole = False
        finished = super().listed(ended, first, whole)[: tuning.most_readings]
        if tuning.most_weights:  # sums of the same weights in another order differ in the last bits
            best = sorted({round(path[2], 6) for path in finished})[: tuning.most_weights]
            finished = [path for path in finished if round(path[2], 6) <= best[-1]]
        if tuning.recoded:
            finished = [
                (node, tuning.recoded(text), weight, folded) for node, text, weight, folded in finished
            ]
        if not tuning.show_weights:
            return finished
        weights = {text: weight for _, text, weight, _ in reversed(finished)}
        return [
            (node, f"{text}<W:{weights[text]:F}>", weight, folded) for node, text, weight, folded in finished
        ]
