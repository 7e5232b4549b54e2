"""A stream of bytes as text, in blocks of whole lines."""

import codecs
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from workbench.errors import DixError
from workbench.formats.form_lists.text import ANSI, standard_name
from workbench.messages import tr

MAX_LINE = 1 << 20
"""A longer one is cut at a blank."""

_MARKS = (  # UTF-32 first: its little-endian mark starts like UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = (
    *("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257"),
    *("iso8859-2", "iso8859-3", "iso8859-5", "iso8859-6", "iso8859-7", "iso8859-14", "iso8859-15"),
    *("koi8-r", "mac-roman", "cp850", "cp866", "cp874"),
)
_NOT_TEXT = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF", b"\x28\xb5\x2f\xfd", b"7z\xbc\xaf", b"{\\rtf")
_CONTROL = re.compile(b"[\0-\x08\x0e-\x19]")
_BAD_BYTES = re.compile("[\udc80-\udcff]+")
_GOOD_LETTER = re.compile("[\x80-\ud7ff]")
_LOOSE_ACCENT = re.compile("[\u0300-\u036f]")


class NotText(DixError):
    pass


class Decoder:
    """For one file. Where it is not UTF-8, it is read in the code page that gives most of `letters`."""

    def __init__(self, file: str, letters: str, encoding: str, note: Callable[[str], None]) -> None:
        self._file, self._letters, self._encoding, self._note = file, letters, encoding, note
        self._code_page = ""

    def blocks(self, chunks: Iterable[bytes]) -> Iterator[str]:
        """Each ends with a line feed, the only kind of line end left."""
        chunks, rest, line = iter(chunks), "", 1
        head = next(chunks, b"")
        codec = self._codec(head)
        decoder = codecs.getincrementaldecoder(codec or "utf-8")("strict" if codec else "surrogateescape")
        for chunk in chain([head], chunks, [b""]):
            try:
                text = rest + decoder.decode(chunk, final=not chunk)
            except UnicodeError as error:
                line += chunk[: getattr(error, "start", 0)].count(b"\n")
                message = tr("the text is not in {encoding}; save it as UTF-8", encoding=codec.upper())
                raise DixError(f"{self._file}:{line}: {message}") from None
            cut = _last_break(text) if chunk else len(text)
            block, rest = text[:cut], text[cut:]
            if block:
                block = _tidied(self._mended(block, line))
                line += block.count("\n")
                yield block

    def _codec(self, head: bytes) -> str:
        """None for UTF-8 or a code page."""
        if marked := next((codec for mark, codec in _MARKS if head.startswith(mark)), ""):
            return marked
        if self._encoding and not head.startswith(codecs.BOM_UTF8):
            return self._encoding
        sample = head[:4000]
        even, odd = sample[::2].count(0), sample[1::2].count(0)
        if not head.startswith(_NOT_TEXT):
            if 100 * len(_CONTROL.findall(sample)) <= len(sample) + 100:
                return ""
            # In UTF-16 every blank and line end has a zero byte, always on the same side.
            if max(even, odd) > 10 * min(even, odd) + len(sample) // 50:
                return "utf-16-be" if even > odd else "utf-16-le"
        raise NotText(f"{self._file}:1: " + tr("this is not plain text; save it as text, or unpack it"))

    def _mended(self, block: str, line: int) -> str:
        if block.isascii() or not (first := _BAD_BYTES.search(block)):
            return block
        bad = "".join(_BAD_BYTES.findall(block))
        if not self._code_page:
            self._code_page = _likeliest_page(_raw(bad), self._letters)
            line += block.count("\n", 0, first.start())
            self._note(
                f"{self._file}:{line}: "
                + tr("the text is not in UTF-8, and is read as {code_page}", code_page=self._code_page)
            )
        if len(bad) > 10 * len(_GOOD_LETTER.findall(block)):  # those few only look like UTF-8
            return _raw(block).decode(self._code_page, "replace")
        return _BAD_BYTES.sub(lambda found: _raw(found[0]).decode(self._code_page, "replace"), block)


def checked_encoding(name: str) -> str:
    """ANSI is no one code page, so which it is has to be detected."""
    name = "" if name.upper() == ANSI else standard_name(name)
    try:
        "".encode(name or "utf-8")
    except (LookupError, ValueError):
        raise DixError(tr('The encoding "{name}" is not known; name one such as cp1252', name=name)) from None
    return name


def _raw(text: str) -> bytes:
    return text.encode("utf-8", "surrogateescape")


def _likeliest_page(high_bytes: bytes, letters: str) -> str:
    counts, small = Counter(high_bytes), set(letters.lower())

    def fit(page: str) -> int:
        """Small letters count double: two code pages may differ mainly in which half holds the capitals."""
        read = ((bytes([byte]).decode(page, "replace"), count) for byte, count in counts.items())
        return sum(count * ((c in small) + (c.lower() in small)) for c, count in read)

    # The commonest page is given up only for a clearly better one, not over a few quotation marks.
    best = max(_CODE_PAGES, key=fit)
    return best if fit(best) > 1.02 * fit(_CODE_PAGES[0]) + len(high_bytes) // 20 else _CODE_PAGES[0]


def _last_break(text: str) -> int:
    """A carriage return at the very end may yet get its line feed."""
    cut = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1
    return cut if cut or len(text) < MAX_LINE else text.rfind(" ") + 1 or len(text)


def _tidied(block: str) -> str:
    block = block.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n").replace("\0", " ")
    if not block.isascii() and _LOOSE_ACCENT.search(block):
        block = unicodedata.normalize("NFC", block)
    return block if block.endswith("\n") else block + "\n"
