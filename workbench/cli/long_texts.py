"""Decide when a text is long enough to be analysed in bulk, which has a cost to begin with."""

import os
import sys
from contextlib import suppress

from workbench.cli.second_core import on_two_cores
from workbench.formats.binary_reader import Binary, Decoder
from workbench.lookup.analysis import Analyser
from workbench.lookup.running_text import Bulk, Decided, untouched

WORTH_LOADING = 60_000
"""Characters. A shorter text is analysed in less time than NumPy and the arrays take to load."""
WORTH_BULK = 10_000
"""Once they are loaded."""


def decoder_before(source: str | None) -> Decoder | None:
    """If the text is a long file, NumPy will be loaded anyway, and can read the transducer too."""
    with suppress(OSError):
        if os.stat(source or sys.stdin.fileno()).st_size >= WORTH_LOADING:
            from workbench.formats.binary_arrays import all_numbers

            return all_numbers
    return None


class LongTexts:
    """A `Bulk`."""

    def __init__(self, analyser: Analyser, binary: Binary) -> None:
        self._analyser, self._binary = analyser, binary
        self._bulk: Bulk | None = None

    def __call__(self, text: str) -> Decided:
        if not self._bulk and len(text) >= WORTH_LOADING:
            from workbench.formats.binary_arrays import arc_arrays
            from workbench.lookup.bulk.analysis import in_bulk

            self._bulk = in_bulk(self._analyser, arc_arrays(self._binary), on_two_cores)
        return self._bulk(text) if self._bulk and len(text) >= WORTH_BULK else untouched(text)
