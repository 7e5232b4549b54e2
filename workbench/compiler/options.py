"""Which transducer to make of a dictionary, and so which entries count."""

import re
from collections.abc import Mapping
from typing import Literal, NamedTuple

Direction = Literal["lr", "rl"]

RESTRICTING = ("r", "alt", "v", "vl", "vr")

_FILTERING = frozenset((*RESTRICTING, "i"))
_NUMBER = re.compile(r"\s*[-+]?(?:inf|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)")


class Options(NamedTuple):
    direction: Direction = "lr"
    variant: str = ""
    alternative: str = ""
    left_variant: str = ""
    right_variant: str = ""
    equivalents: Mapping[str, str] = {}
    """From an ACX file: the characters that an analyser also accepts for a character."""
    boundaries: bool = False
    """Whether `<m/>` is written as `>`."""
    unrestricted: bool = False
    """Keep every entry, starting with tags that say when it counts, for `lt-restrict`."""
    line_numbers: bool = False
    """Start each entry's output with its line."""
    section_size: int = 0
    """If not 0, sections are split into parts of so many entries."""

    def keeps(self, attributes: Mapping[str, str]) -> bool:
        if _FILTERING.isdisjoint(attributes):
            return True
        get = attributes.get
        if self.unrestricted:
            return get("i") != "yes"
        if get("i") == "yes" or get("r", "") not in ("", self.direction.upper()):
            return False
        side = (get("vr"), self.right_variant) if self.direction == "lr" else (get("vl"), self.left_variant)
        filters = ((get("alt"), self.alternative), (self.variant and get("v"), self.variant), side)
        return all(not listed or chosen in listed.split() for listed, chosen in filters)


def weight_of(attributes: Mapping[str, str]) -> float:
    """As in lttoolbox, the number ends at the first character that does not fit."""
    number = _NUMBER.match(attributes.get("w", ""))
    return float(number[0]) if number else 0.0


def used_by_default(attributes: Mapping[str, str]) -> tuple[bool, bool]:
    """Whether an entry is analysed, and whether it is generated, when no variant is chosen."""
    if not attributes:
        return True, True
    return Options("lr").keeps(attributes), Options("rl").keeps(attributes)
