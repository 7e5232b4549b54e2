"""Read a dictionary again in another encoding than it declares.

This is an edit like any other: the misread stretches and the declaration are replaced. So it can be
undone, what was typed meanwhile is kept, and the saved file says what it is.
"""

import codecs
import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import islice, pairwise

from workbench.dix.document import Splice
from workbench.dix.encoding import DECLARATION, UNDECODED, Encoding
from workbench.dix.scanner import line_end_of
from workbench.errors import DixError
from workbench.messages import tr

ENCODINGS = {
    "UTF-8": tr("Unicode", "encoding"),
    "windows-1252": tr("Western European", "encoding"),
    "ISO-8859-1": tr("Western European", "encoding"),
    "ISO-8859-15": tr("Western European", "encoding"),
    "windows-1250": tr("Central European", "encoding"),
    "ISO-8859-2": tr("Central European", "encoding"),
    "ISO-8859-3": tr("Esperanto and Maltese", "encoding"),
    "windows-1257": tr("Baltic", "encoding"),
    "windows-1254": tr("Turkish", "encoding"),
    "windows-1251": tr("Cyrillic", "encoding"),
    "KOI8-R": tr("Cyrillic", "encoding"),
    "windows-1253": tr("Greek", "encoding"),
    "windows-1255": tr("Hebrew", "encoding"),
    "windows-1256": tr("Arabic", "encoding"),
    "macintosh": tr("Western European, old Mac", "encoding"),
    "GB18030": tr("Chinese, simplified", "encoding"),
    "Big5": tr("Chinese, traditional", "encoding"),
    "Shift_JIS": tr("Japanese", "encoding"),
    "EUC-KR": tr("Korean", "encoding"),
}
"""By names that both Python and lttoolbox's XML parser know, the likeliest first."""

# No encoding above has these delimiters among the bytes of a longer character.
_STRETCH = re.compile(r'(?<![^<>"\r\n ])[^<>"\r\n \x80-\U0010ffff]*+[\x80-\U0010ffff][^<>"\r\n ]*')
_BEYOND_ASCII = re.compile(r"[\x80-\U0010ffff]")
_SAMPLED = 200
_LONGEST_SAMPLE = 60


class Recoding:
    def __init__(self, text: str, on_disk: str, encoding: Encoding) -> None:
        """`on_disk` is the file as it was read in `encoding`, and `text` what editing has made of it."""
        self._text, self._on_disk, self._encoding = text, on_disk, encoding
        self._mixed = False
        some = self._some(_BEYOND_ASCII)
        broken = [each for each in some if UNDECODED.search(each)]
        # Lines pasted into a UTF-8 file from elsewhere: the rest of it was read rightly.
        if encoding.codec == "utf-8" and len(broken) < 0.8 * len(some) and (broken := self._some(UNDECODED)):
            self._mixed, some = True, broken
        self._sample = [each[:_LONGEST_SAMPLE] for each in some]

    def _some(self, sign: re.Pattern[str]) -> list[str]:
        """The first different stretches in the file that show a sign."""
        text, found, at = self._on_disk, dict[str, None](), 0
        for _ in range(10 * _SAMPLED):
            if len(found) == _SAMPLED or not (hit := sign.search(text, at)):
                break
            start = max(text.rfind(delimiter, at, hit.start()) + 1 for delimiter in '<>"\r\n ')
            stretch = _STRETCH.match(text, start)
            assert stretch
            found[stretch[0]], at = None, stretch.end()
        return list(found)

    def sample(self, name: str) -> list[tuple[str, str]]:
        """Words as they read now and as they would, with U+FFFD for a byte that does not fit."""
        return [(_shown(each), _shown(self._reread(each, name))) for each in self._sample]

    def likeliest(self) -> str:
        return min(
            ENCODINGS, key=lambda name: sum(_oddness(word) for _, word in islice(self.sample(name), 40))
        )

    def splices(self, name: str, earlier: Iterable[str] = ()) -> Iterator[Splice]:
        """`earlier` are the encodings that the text has been reopened in since the file was read."""
        yield from self._declaring(name)
        in_file = {stretch: stretch for _, stretch in _stretches(self._on_disk)}
        originals = {
            self._reread(stretch, other): stretch for other in earlier for stretch in in_file
        } | in_file
        for start, stretch in _stretches(self._text):
            if stretch in originals:
                new = self._mended(originals[stretch], name)
            else:  # its letters were typed, and are right
                new = UNDECODED.sub(lambda run: self._reread(run[0], name), stretch)
            if new != stretch:
                yield Splice(start, start + len(stretch), new)

    def _mended(self, stretch: str, name: str) -> str:
        if self._mixed and not UNDECODED.search(stretch):
            return stretch
        if UNDECODED.search(new := self._reread(stretch, name)):
            raise DixError(
                tr(
                    "Some bytes are not {encoding}, as in “{word}”; try another",
                    encoding=name,
                    word=_shown(new)[:_LONGEST_SAMPLE],
                )
            )
        return new

    def _reread(self, stretch: str, name: str) -> str:
        return stretch.encode(self._encoding.codec, "dix-references").decode(name, "surrogateescape")

    def _declaring(self, name: str) -> Iterator[Splice]:
        old = self._encoding
        # If the declaration was overruled, repeating it would not change the encoding that is saved.
        overruled = name == old.declared and codecs.lookup(name).name != old.codec
        name = "UTF-8" if self._mixed or old.mark or overruled else name
        if declaration := DECLARATION.match(self._text):
            yield Splice(*declaration.span(1), name)
        elif version := re.match(r"""\s*<\?xml\s+version\s*=\s*["'][^"']*["']""", self._text):
            yield Splice(version.end(), version.end(), f' encoding="{name}"')
        elif name != "UTF-8":
            yield Splice(0, 0, f'<?xml version="1.0" encoding="{name}"?>{line_end_of(self._text[:1000])}')


def _stretches(text: str) -> Iterator[tuple[int, str]]:
    """Each word with a character beyond ASCII, and where it starts."""
    at = 0
    for line in text.split("\n"):
        if not line.isascii():
            yield from ((at + match.start(), match[0]) for match in _STRETCH.finditer(line))
        at += len(line) + 1


def _shown(text: str) -> str:
    return re.sub("[\udc80-\udcff\x80-\x9f]", "\ufffd", text)


def _oddness(word: str) -> int:
    """Counts what words seldom have: symbols, only accented letters, a change of script or to a capital."""
    oddness = sum(5 if c == "\ufffd" else 1 for c in word if not (c.isascii() or c.isalpha() or c in "’·"))
    for one, other in pairwise(word):
        if one.isalpha() and other.isalpha() and not (one + other).isascii():
            scripts = {unicodedata.name(c, "").partition(" ")[0] for c in (one, other)}
            accents_only = scripts == {"LATIN"} and not any(map(str.isascii, word))
            oddness += 2 * (len(scripts) > 1) + 2 * (one.islower() and other.isupper()) + accents_only
    return oddness
