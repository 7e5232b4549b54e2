"""Apertium's stream format: escapes, superblanks and tags."""

import re
from collections.abc import Iterable, Iterator

SUPERBLANK = r"\[\[(?:[^\\\]]++|\\.)*+\]\]|\[(?!\[)(?:[^\\\]]++|\\.)*+\]"
UNIT = r"\^(?:[^\\$]++|\\.)*+\$"
TAG = r"<[^<>]*>"

MAX_UNFINISHED = 50_000_000

_RESERVED = re.compile(r"[\[\]{}^$/\\@<>]")
_SYMBOL = re.compile(rf"\\(.)|({TAG}|.)", re.DOTALL)
_ESCAPE = re.compile(r"\\(.)", re.DOTALL)


class StreamError(Exception):
    def __init__(self, line: int, message: str) -> None:
        super().__init__(message)
        self.line = line


def escaped(text: str) -> str:
    return _RESERVED.sub(r"\\\g<0>", text) if _RESERVED.search(text) else text


def unescaped(text: str, keep: str = "") -> str:
    return (
        _ESCAPE.sub(lambda match: match[0] if match[1] in keep else match[1], text) if "\\" in text else text
    )


def symbols(form: str) -> list[str]:
    return [plain or symbol for plain, symbol in _SYMBOL.findall(form)]


def whole_stretches(blocks: Iterable[str], units: bool) -> Iterator[tuple[int, str]]:
    """The text in stretches that end outside any escape, superblank or unit, each with its first line."""
    others = rf"[^\\\[^]++|{UNIT}" if units else r"[^\\\[]++"
    whole = re.compile(rf"(?:{others}|\\.|{SUPERBLANK})*+", re.DOTALL)
    rest, line = "", 1
    for block in blocks:
        text = rest + block
        match = whole.match(text)
        assert match
        if match[0]:
            yield line, match[0]
        line += match[0].count("\n")
        rest = text[match.end() :]
        if len(rest) > MAX_UNFINISHED:
            break
    if rest:
        missing = {"[": "this [ is never closed by ]", "^": "this ^ is never closed by $"}
        raise StreamError(line, missing.get(rest[0], "the text ends in a backslash") + "; escape it with \\")
