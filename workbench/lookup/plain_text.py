"""Analyse a stream of ordinary text, in which nothing is escaped and any normal form may occur."""

import re
from collections.abc import Iterable, Iterator

from workbench.lookup.analysis import Analyser
from workbench.lookup.spelling import letters_of
from workbench.lookup.stream import MAX_WAITING

MAX_REMEMBERED = 500_000
"""Characters read before the analyser forgets the words that it has seen."""

_UP_TO_LAST_BLANK = re.compile(r".*\s", re.DOTALL)


def analysed(analyser: Analyser, blocks: Iterable[str]) -> Iterator[str]:
    """The analysis in stream format. Output keeps up with input."""
    tolerant, waiting, read = analyser.tolerant(), "", 0
    for block in blocks:
        waiting += analyser.without_ignored(block)
        # What follows the last blank may yet get an accent from the next block.
        whole = _UP_TO_LAST_BLANK.match(waiting)
        cut = len(waiting) if len(waiting) > MAX_WAITING else whole.end() if whole else 0
        output, undecided = tolerant.decided(letters_of(waiting[:cut]))
        yield output
        waiting = undecided + waiting[cut:]
        if (read := read + len(block)) > MAX_REMEMBERED:
            tolerant.forget()
            read = 0
    yield "".join(token[2] for token in analyser.plain_tokens(waiting))
