"""The lines of an affix file or a word list, and what could not be used of them."""

import codecs
import re
import zlib
from collections.abc import Callable

from workbench.errors import DixError
from workbench.files import FilePath, read_whole
from workbench.formats.affixes.model import Omissions
from workbench.formats.form_lists.lines import LineError
from workbench.formats.form_lists.text import lines_of, standard_name
from workbench.messages import tr

MAX_LINE = 100_000
MAX_WORD = 250
MAX_UNPACKED = 200_000_000

_ILLEGAL = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_WIDE_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_BE)


def content_of(path: FilePath) -> bytes:
    """Unpacked, as ispell's word lists come in gzip; and in UTF-8 if it was saved in UTF-16."""
    content = read_whole(path)
    if content.startswith(b"\x1f\x8b"):
        unpacker = zlib.decompressobj(wbits=zlib.MAX_WBITS | 16)
        try:
            content = unpacker.decompress(content, MAX_UNPACKED)
        except zlib.error:
            content = b""
        if not unpacker.eof:
            limit = f"{MAX_UNPACKED // 1_000_000} MB"
            raise DixError(
                f"{path}:1: "
                + tr("the archive is damaged, or holds over {limit}; unpack it first", limit=limit)
            )
    if content.startswith(_WIDE_MARKS) or b"\0" in content[:200]:
        return "\n".join(lines_of(content, str(path))).encode("utf-8-sig", "replace")
    return content


def encoding_of(content: bytes, declared: str) -> str:
    """The declared one, unless the file was plainly saved again in UTF-8. Spellers default to Latin-1."""
    if content.startswith(codecs.BOM_UTF8):
        return "utf-8"
    try:
        if len(content.decode()) < len(content):
            return "utf-8"
    except UnicodeError:
        pass
    return declared or "latin-1"


class Source:
    def __init__(self, file: str, content: bytes, encoding: str, omissions: Omissions) -> None:
        self.file, self.line = file, 0
        self.unread: list[tuple[int, str, str]] = []
        """The number of each line that could not be read, the cause, and the text."""
        self._omissions, encoding = omissions, standard_name(encoding)
        try:
            self.is_utf8 = codecs.lookup(encoding).name == "utf-8"
            # Real files have stray bytes in comments and flags: they spoil only a word that holds one.
            text = content.decode(encoding, "surrogateescape")
        except (LookupError, ValueError):
            raise DixError(
                f"{file}:1: "
                + tr('it cannot be read as "{encoding}"; name its encoding', encoding=encoding[:40])
            ) from None
        self.encoding = encoding
        self.lines = re.split("\r\n?|\n", text.replace("\ufeff", ""))
        for number, line in enumerate(self.lines, 1):
            if len(line) > MAX_LINE:
                raise DixError(
                    f"{file}:{number}: "
                    + tr("the line is over the limit of {limit:,} characters", limit=MAX_LINE)
                )

    def read(self, take: Callable[[str], None]) -> None:
        """Gives `take` every line that is not blank. It raises `LineError` for one that it cannot read."""
        for number, line in enumerate(self.lines, 1):
            if line and not line.isspace():
                self.line = number
                try:
                    take(line)
                except LineError as error:
                    self.unread.append((number, str(error), line))

    def omit(self, what: str) -> None:
        self._omissions.add(self.file, self.line, what)

    def checked(self, text: str) -> str:
        """Text that is to go into the dictionary."""
        if len(text) > MAX_WORD:
            raise LineError(tr("a word is over the limit of {limit} characters", limit=MAX_WORD))
        if illegal := _ILLEGAL.search(text):
            if "\ud800" <= illegal[0] <= "\udfff":
                raise LineError(
                    tr(
                        "the line is not in {encoding}; name the right encoding",
                        encoding=self.encoding.upper(),
                    )
                )
            raise LineError(
                tr("a word cannot hold the control character U+{code:04X}; remove it", code=ord(illegal[0]))
            )
        return text
