"""Decide when a text is long enough to be analysed in bulk, which has a cost to begin with."""

import os

from workbench.cli.second_core import on_two_cores
from workbench.formats.binary_reader import Binary
from workbench.lookup.analysis import Analyser
from workbench.lookup.running_text import Bulk, Decided, untouched

WORTH_LOADING = 60_000
"""Characters. A shorter text is analysed in less time than NumPy and the arrays take to load."""
WORTH_BULK = 10_000
"""Once they are loaded."""


class LongTexts:
    """A `Bulk`."""

    def __init__(self, analyser: Analyser, binary: Binary) -> None:
        self._analyser, self._binary = analyser, binary
        self._bulk: Bulk | None = None

    def __call__(self, text: str) -> Decided:
        if not self._bulk and len(text) >= WORTH_LOADING:
            os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # or idle threads spin on the other core
            from workbench.formats.binary_arrays import arc_arrays
            from workbench.lookup.bulk.analysis import in_bulk

            self._bulk = in_bulk(self._analyser, arc_arrays(self._binary), on_two_cores)
        return self._bulk(text) if self._bulk and len(text) >= WORTH_BULK else untouched(text)
