"""Apertium's stream format: escapes, superblanks and tags."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

SUPERBLANK = r"\[\[(?:[^\\\]]++|\\.)*+\]\]|\[(?!\[)(?:[^\\\]]++|\\.)*+\]"
UNIT = r"\^(?:[^\\$]++|\\.)*+\$"
TAG = r"<[^<>]*>"

MAX_UNFINISHED = 50_000_000
"""The longest superblank or unit."""
MAX_WAITING = 1_000_000
"""So much text without a blank is looked up without waiting for the end of the word."""
MAX_REMEMBERED = 5_000_000
"""Characters of units and their results."""

RESERVED = r"[]{}^$/\@<>"

_RESERVED = re.compile(f"[{re.escape(RESERVED)}]")
_SYMBOL = re.compile(rf"\\(.)|({TAG}|.)", re.DOTALL)
_ITEM = re.compile(rf"\\.|{SUPERBLANK}|{UNIT}", re.DOTALL)
_ESCAPE = re.compile(r"\\(.)", re.DOTALL)
_UNFINISHED = {"[": "this [ is never closed by ]", "^": "this ^ is never closed by $"}  # untranslated


class StreamError(Exception):
    def __init__(self, line: int, message: str) -> None:
        super().__init__(message)
        self.line = line


class EncodingError(StreamError):
    """Raised before the text is cut at any NUL, so its line counts from the very start."""


def escaped(text: str) -> str:
    return _RESERVED.sub(r"\\\g<0>", text) if _RESERVED.search(text) else text


def unescaped(text: str, keep: str = "") -> str:
    return (
        _ESCAPE.sub(lambda match: match[0] if match[1] in keep else match[1], text) if "\\" in text else text
    )


def lacks_marks(text: str, marks: str) -> bool:
    """Whether each of these is escaped wherever it stands. This is far quicker than a pattern with a set."""
    return not any(map(_ESCAPE.sub("", text).__contains__, marks))


def symbols(form: str) -> list[str]:
    return [plain or symbol for plain, symbol in _SYMBOL.findall(form)]


def written(form: Iterable[str]) -> str:
    """The reverse of `symbols`."""
    return "".join([symbol if symbol[0] == "<" and symbol[1:] else escaped(symbol) for symbol in form])


class Units(dict[str, str]):
    """Replaces each `^…$` of a stream by what `replace` makes of its content, and remembers the results."""

    def __init__(self, replace: Callable[[str], str]) -> None:
        self._replace, self._size = replace, 0

    def __missing__(self, item: str) -> str:
        if item[0] != "^":
            return item
        if self._size > MAX_REMEMBERED:
            self.clear()
            self._size = 0
        result = self[item] = self._replace(item[1:-1])
        self._size += len(item) + len(result)
        return result

    def stream(self, blocks: Iterable[str]) -> Iterator[str]:
        for _, text in whole_stretches(blocks, units=True):
            yield _ITEM.sub(lambda item: self[item[0]], text)


def flushed(
    blocks: Iterable[str], process: Callable[[Iterator[str]], Iterable[str | bytes]]
) -> Iterator[str | bytes]:
    """Processes the text up to each NUL on its own, and gives its output and the NUL before reading on."""
    pieces = chain.from_iterable(re.split("(\0)", block) for block in blocks)
    lines, more = 0, True

    def until_nul() -> Iterator[str]:
        nonlocal lines, more
        for piece in pieces:
            if piece == "\0":
                return
            lines += piece.count("\n")
            yield piece
        more = False

    while more:
        before = lines
        try:
            yield from process(until_nul())
        except StreamError as error:
            error.line += 0 if isinstance(error, EncodingError) else before
            raise
        if more:
            yield "\0"


def whole_stretches(blocks: Iterable[str], units: bool) -> Iterator[tuple[int, str]]:
    """The text in stretches that end outside any escape, superblank or unit, each with its first line."""
    others = rf"[^\\\[^]++|{UNIT}" if units else r"[^\\\[]++"
    whole = re.compile(rf"(?:{others}|\\.|{SUPERBLANK})*+", re.DOTALL)
    rest, line = "", 1
    for block in blocks:
        closer = {"[": "]", "^": "$"}.get(rest[:1], "")
        if closer not in block and len(rest) <= MAX_UNFINISHED:  # scanning it all again would be quadratic
            rest += block
            continue
        text = rest + block
        if not units and text and lacks_marks(text, "[\\"):
            yield line, text
            line, rest = line + text.count("\n"), ""
            continue
        match = whole.match(text)
        assert match
        if match[0]:
            yield line, match[0]
        line += match[0].count("\n")
        rest = text[match.end() :]
        if len(rest) > MAX_UNFINISHED:
            break
    if rest:
        cause = _UNFINISHED.get(rest[0], "the text ends in a backslash")  # untranslated
        raise StreamError(line, f"{cause}; escape it with \\")  # untranslated
