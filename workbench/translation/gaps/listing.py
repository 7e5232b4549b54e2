"""Gaps as a job hands them to the window."""

import json
from collections.abc import Iterator
from typing import NamedTuple

from workbench.compiler.options import Direction
from workbench.translation.gaps.gap import Gap


class Listing(NamedTuple):
    """The gaps of one cause. They stay packed until shown, since unpacking all would stall the window."""

    direction: Direction
    cause: str
    packed: list[str]
    searched: list[str]
    """What a filter looks at in each."""

    def matching(self, words: list[str]) -> list[int]:
        """The numbers of those that have all these folded words."""
        numbers = list(range(len(self.packed)))
        for word in words:
            numbers = [number for number in numbers if word in self.searched[number]]
        return numbers

    def gaps(self, numbers: list[int]) -> Iterator[Gap]:
        return map(Gap._make, json.loads(f"[{','.join(self.packed[number] for number in numbers)}]"))
