"""A list's lines, from its bytes."""

import codecs
import re

from workbench.errors import DixError
from workbench.messages import tr

ANSI = "ANSI"
"""What Windows calls its code page, whichever that is."""

_OTHER_NAMES = {ANSI: "cp1252", "UNICODE": "utf-16", "MICROSOFT-CP1251": "cp1251", "TIS620-2533": "tis-620"}
_MARKS = (  # UTF-32 first: its little-endian mark starts like UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PACKED = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x1f\x8b", b"\xfd7zXZ")
_BAD_BYTE = re.compile("[\udc80-\udcff]")
_GOOD_LETTER = re.compile("[\x80-\ud7ff]")


def standard_name(encoding: str) -> str:
    """For the names that Notepad and Hunspell give to encodings."""
    return _OTHER_NAMES.get(encoding.upper(), encoding)


def lines_of(content: bytes, file: str, encoding: str = "", whole: bool = True) -> list[str]:
    """A stray byte in UTF-8 becomes a lone surrogate, and spoils only its line."""
    if content.startswith(_PACKED):
        raise DixError(
            f"{file}:1: " + tr("this is a spreadsheet or an archive; save it as CSV, or unpack it")
        )
    codec = next(
        (codec for mark, codec in _MARKS if content.startswith(mark)),
        standard_name(encoding) or _unmarked(content),
    )
    try:
        is_utf8 = codecs.lookup(codec).name == "utf-8"
        "".encode(codec)  # refuses what is no text encoding, such as zip
        decoder = codecs.getincrementaldecoder(codec)("surrogateescape" if is_utf8 else "strict")
        text = decoder.decode(content, final=whole)
    except LookupError:
        raise DixError(
            f"{file}: " + tr('the encoding "{codec}" is not known; name one such as cp1252', codec=codec)
        ) from None
    except UnicodeError as error:
        line = content[: getattr(error, "start", 0)].count(b"\n") + 1
        raise DixError(
            f"{file}:{line}: "
            + tr("the text is not in {encoding}; name its encoding", encoding=codec.upper())
        ) from None
    text = text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n")
    if (bad := _BAD_BYTE.search(text)) and not _GOOD_LETTER.search(text):
        line = text.count("\n", 0, bad.start()) + 1
        raise DixError(f"{file}:{line}: " + tr("the text is not in UTF-8; name its encoding, such as cp1252"))
    lines = text.split("\n")
    return lines if whole else lines[:-1] or lines


def _unmarked(content: bytes) -> str:
    """In UTF-16 every separator and line end has a zero byte."""
    even, odd = content[:4000:2].count(0), content[1:4000:2].count(0)
    if 40 * (even + odd) <= len(content[:4000]) or even + odd < 3:
        return "utf-8"
    return "utf-16-be" if even > odd else "utf-16-le"
