"""Case, as lttoolbox sees it: one character at a time, and never inside a tag."""

import re
from unicodedata import category

from workbench.lookup.stream import TAG

_TEXT_OR_TAG = re.compile(rf"((?:\\.|[^\\<])+)|{TAG}", re.DOTALL)


def is_upper(symbol: str) -> bool:
    return len(symbol) == 1 and category(symbol) == "Lu"


def lowered(symbol: str) -> str:
    """The lower-case letter that a capital also matches; "" for any other symbol."""
    lower = symbol.lower()[0] if is_upper(symbol) else symbol
    return "" if lower == symbol else lower


def capitals(surface: str) -> tuple[bool, bool]:
    """Whether the readings of a word start with a capital, and whether they are all capitals."""
    first = is_upper(surface[0])
    return first, first and len(surface) > 1 and is_upper(surface[-1])


def lexical_capitals(form: list[str]) -> tuple[bool, bool]:
    """The same for what a lexical form gives. To lt-proc, the characters of a tag count too."""
    start = "".join(form[:2])
    return is_upper(start[:1]), is_upper(start[1:2])


def recased(reading: str, first: bool, whole: bool) -> str:
    if whole:
        return _TEXT_OR_TAG.sub(lambda match: _upper(match[0]) if match[1] else match[0], reading)
    if first:
        at = reading.startswith("~")
        return reading[:at] + _upper(reading[at : at + 1]) + reading[at + 1 :]
    return reading


def _upper(text: str) -> str:
    upper = text.upper()
    return upper if len(upper) == len(text) else "".join(c if len(c.upper()) > 1 else c.upper() for c in text)
