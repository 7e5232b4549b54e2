"""The text that commands read: UTF-8, or the UTF-16 with a byte-order mark that Windows programs write."""

import codecs
import io
import re
import select
import sys
from collections.abc import Callable, Iterator
from typing import TypeVar, cast

from workbench.errors import DixError
from workbench.lookup.stream import EncodingError

_BLOCK_BYTES = 1 << 21
_FLOWING_BYTES = 1 << 13
_FLOWING_SECONDS = 0.01
_WIDE = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
_NOT_TEXT = re.compile("[\0\udc80-\udcff]")

Answer = TypeVar("Answer")


def standard_input() -> io.BufferedReader:
    if sys.stdin is None:
        raise DixError("dix: standard input is closed; there is nothing to read")
    return cast(io.BufferedReader, sys.stdin.buffer)


def input_lines() -> Iterator[str]:
    """Standard input without its line ends."""
    source = standard_input()
    wide = source.peek(2).startswith(_WIDE)
    text = io.TextIOWrapper(
        source, "utf-16" if wide else "utf-8-sig", "strict" if wide else "surrogateescape"
    )
    try:
        for number, line in enumerate(text, 1):
            if _NOT_TEXT.search(line):
                raise DixError(f"standard input:{number}: this is not UTF-8; save the text in that encoding")
            yield line.removesuffix("\n")
    except UnicodeDecodeError:
        raise DixError("standard input: this UTF-16 is damaged; save the text again, as UTF-8") from None


def for_each_line(answer: Callable[[str], Answer]) -> Iterator[Answer]:
    """The answer to each line of standard input. An error is told with the number of its line."""
    for number, line in enumerate(input_lines(), 1):
        try:
            yield answer(line)
        except DixError as error:
            raise DixError(f"standard input:{number}: {error}") from None


def decoded_blocks(stream: io.BufferedReader, plain: bool) -> Iterator[str]:
    """As they arrive, with their line ends."""
    block, line = _arrived(stream), 1
    codec = "utf-16" if block.startswith(_WIDE) else "utf-8-sig" if plain else "utf-8"
    decoder = codecs.getincrementaldecoder(codec)()
    while True:
        try:
            text = decoder.decode(block, final=not block)
        except UnicodeDecodeError as error:
            yield (text := error.object[: error.start].decode(error.encoding, "replace"))
            raise EncodingError(
                line + text.count("\n"), "the text's encoding is not UTF-8; convert it"
            ) from None
        yield text
        if not block:
            return
        block, line = _arrived(stream), line + text.count("\n")


def _arrived(stream: io.BufferedReader) -> bytes:
    """A pipe holds little. While text pours in, it is gathered, since large blocks are analysed faster."""
    block = stream.read1(_BLOCK_BYTES)
    while _FLOWING_BYTES <= len(block) < _BLOCK_BYTES and _has_more(stream):
        if not (more := stream.read1(_BLOCK_BYTES - len(block))):
            break
        block += more
    return block


def _has_more(stream: io.BufferedReader) -> bool:
    try:
        return bool(select.select([stream], [], [], _FLOWING_SECONDS)[0])
    except OSError:  # Windows can only wait for sockets
        return False
