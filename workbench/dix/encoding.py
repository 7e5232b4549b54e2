"""Turn a file's bytes into text and back, so that what was not edited keeps its bytes.

Bytes that the encoding does not allow become lone surrogates in the text. They are reported as
errors where they stand, and are written back as they were.
"""

import codecs
import re
from collections.abc import Mapping
from typing import NamedTuple

from workbench.errors import DixError
from workbench.messages import number, tr

UNDECODED = re.compile("[\udc80-\udcff]+")
DECLARATION = re.compile(r"""\s*<\?xml\s[^<>]*?encoding\s*=\s*["']([\w.:-]+)["']""")
_MARKS = (  # UTF-32 first: its little-endian mark starts like UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)


def _spell_out(error: UnicodeError) -> tuple[bytes, int]:
    assert isinstance(error, UnicodeEncodeError)
    codes = map(ord, error.object[error.start : error.end])
    spelt = (bytes([code - 0xDC00]) if 0xDC80 <= code <= 0xDCFF else b"&#%d;" % code for code in codes)
    return b"".join(spelt), error.end


codecs.register_error("dix-references", _spell_out)


class Encoding(NamedTuple):
    codec: str = "utf-8"
    mark: bytes = b""
    declared: str = ""
    odd_lines: Mapping[str, bytes] = {}
    """Lines whose bytes the codec would not write again: cp932 has two codes for some letters."""
    doubt: str = ""
    """What showed, when the file was read, that its declaration is wrong; it follows the file's name."""

    @property
    def label(self) -> str:
        name = self.codec.upper().replace("ISO8859", "ISO-8859")
        return tr("{encoding} with BOM", encoding=name) if self.mark else name

    @property
    def wide(self) -> bool:
        return _is_wide(self.codec)

    def following(self, text: str) -> "Encoding":
        """The encoding to save in: this one, unless the text's declaration was edited."""
        declared = _declared(text)
        return self if declared == self.declared else Encoding(_codec(declared, wide=True), b"", declared)

    def encode(self, text: str) -> bytes:
        errors = "surrogatepass" if self.wide else "dix-references"
        if not self.odd_lines:
            return self.mark + text.encode(self.codec, errors)
        lines = text.split("\n")
        return b"\n".join(self.odd_lines.get(line) or line.encode(self.codec, errors) for line in lines)


def decode(content: bytes, file: str) -> tuple[str, Encoding]:
    """A byte-order mark, or the look of UTF-16 or UTF-8, outranks a declaration, which may be stale."""
    try:
        mark, codec = _marked(content)
        body = content[len(mark) :]
        named = codec or _codec(_declared(body[:1000].decode("latin-1")), wide=False)
        codec = "utf-8" if _is_utf8_instead(body, named) else named
        text, sound = _text(body, codec)
    except DixError as error:
        raise DixError(f"{file}:1: {error}") from None
    except UnicodeDecodeError as error:
        line = error.object[: error.start].decode(codec, "replace").count("\n") + 1
        cause = tr("the file is damaged, or its encoding is not {encoding}", encoding=codec.upper())
        raise DixError(f"{file}:{line}: {cause}") from None
    encoding = Encoding(codec, mark, _declared(text))
    encoding = encoding._replace(doubt=_doubt(text, encoding, sound, overruled=codec != named))
    if not codec.startswith("utf") and encoding.encode(text) != content:
        lines = zip(text.split("\n"), body.split(b"\n"))
        odd = {line: raw for line, raw in lines if encoding.encode(line) != raw}
        encoding = encoding._replace(odd_lines=odd)
    return text, encoding


def _text(body: bytes, codec: str) -> tuple[str, bool]:
    """Also whether the encoding allows all the bytes."""
    try:
        return body.decode(codec), True
    except UnicodeDecodeError:
        return body.decode(codec, "surrogatepass" if _is_wide(codec) else "surrogateescape"), False


def _is_utf8_instead(body: bytes, codec: str) -> bool:
    """Text in an encoding of one byte to a letter is all but never valid UTF-8 by chance."""
    if codec.startswith("utf") or body.isascii():
        return False
    try:
        body.decode("utf-8")
    except UnicodeDecodeError:
        return False
    return len(bytes(range(128, 256)).decode(codec, "replace")) == 128


def _doubt(text: str, encoding: Encoding, sound: bool, overruled: bool) -> str:
    if overruled:  # with no declaration, UTF-8 is what was expected
        return tr(
            "declares the encoding {declared}, but is in UTF-8, and was read so. "
            "Other programs will garble its letters.",
            declared=encoding.declared,
        )
    misfit = None if sound else re.search("[\ud800-\udfff]", text)
    if not misfit and encoding.codec.startswith("iso8859"):
        misfit = re.search("[\x80-\x9f]", text)  # Windows has quotes and letters for these control codes
    if not misfit:
        return ""
    line, label = number(text.count("\n", 0, misfit.start()) + 1), Encoding(encoding.codec).label
    if not encoding.declared:
        return tr(
            "declares no encoding, but line {line} is not in {encoding}, so some letters are misread.",
            line=line,
            encoding=label,
        )
    return tr(
        "declares the encoding {declared}, but line {line} is not in {encoding}, "
        "so some letters are misread.",
        declared=encoding.declared,
        line=line,
        encoding=label,
    )


def _marked(content: bytes) -> tuple[bytes, str]:
    for mark, codec in _MARKS:
        if content.startswith(mark):
            return mark, codec
    for _, codec in _MARKS:
        if _is_wide(codec) and content.startswith(tuple(first.encode(codec) for first in "<\r\n ")):
            return b"", codec
    return b"", ""


def _declared(text: str) -> str:
    match = DECLARATION.match(text)
    return match[1] if match else ""


def _codec(declared: str, wide: bool) -> str:
    try:
        codec = codecs.lookup(declared or "utf-8").name
        readable = _is_wide(codec) or b"<?xml\\u".decode(codec) == "<?xml\\u"
    except (LookupError, ValueError):
        readable = False
    if not readable:
        raise DixError(
            tr('the encoding "{name}" is not known; declare a standard one, such as UTF-8', name=declared)
        )
    # A declaration that was read byte by byte is not in UTF-16, whatever it says.
    return "utf-8" if _is_wide(codec) and not wide else codec


def _is_wide(codec: str) -> bool:
    return codec.startswith(("utf-16", "utf-32"))
