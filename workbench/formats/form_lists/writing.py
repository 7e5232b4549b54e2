"""Write a dictionary's forms as a list.

Invariant: a line is written only if it reads back as the same form, lemma and tags. Whatever a format
cannot hold is counted, and told in `notes`.
"""

import codecs
import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from itertools import islice
from typing import NamedTuple

from workbench.dix import notation
from workbench.dix.document import Document
from workbench.dix.expansion import Form
from workbench.formats.form_lists import delaf, ortega, reading, speling, table
from workbench.formats.form_lists.lines import Layout, LineError, LineReader, LineWriter, Tags, forms_of
from workbench.formats.pair_list import MARKS, REGEXP, listed
from workbench.messages import tr

_LINES_AT_ONCE = 5000
_TEXT = r"(?:[^\\<]++|\\.)*+"
_ANALYSIS = re.compile(rf"({_TEXT})((?:<[^<>]+>)*+)({_TEXT})")
_GROUP = re.compile(r"(\\.)|[#~]")
_UNIMORPH = Layout(separator="\t", columns=("lemma", "form", "tags"))
_CSV = Layout(separator=",", columns=tuple(table.CSV_TITLES.split(",")))
_PATTERNS = tr("Left out, as regular expressions")
_JOINED = tr("Left out, as they join several words, or have tags elsewhere than after the lemma")
_UNTAGGED = tr("Left out, as they have no part of speech")
_UNSPELT = tr("Left out, as the format cannot spell their letters or tags")
_ONE_WAY = tr("Written without their one-way restriction")
_MARKED = tr("Written without their mark # or ~")


class Format(NamedTuple):
    title: str
    suffix: str
    example: str
    codec: tuple[LineWriter, Callable[[Tags], LineReader]] | None = None
    """None for pairs, which hold everything."""
    titles: str = ""


FORMATS = {
    "pairs": Format(reading.FORMATS["pairs"], ".txt", "wolves:wolf<n><pl>"),
    "speling": Format(
        reading.FORMATS["speling"], ".speling", "wolf; wolves; pl; n", (speling.write, speling.reader)
    ),
    "unimorph": Format(
        tr("UniMorph table (TSV)"),
        ".tsv",
        "wolf ⇥ wolves ⇥ n;pl",
        (table.write_unimorph, lambda tags: table.reader(_UNIMORPH, [], tags)),
    ),
    "csv": Format(
        tr("Table for a spreadsheet (CSV)"),
        ".csv",
        "wolf,wolves,n,pl",
        (table.write_csv, lambda tags: table.reader(_CSV, [], tags)),
        table.CSV_TITLES,
    ),
    "delaf": Format(reading.FORMATS["delaf"], ".dic", "wolves,wolf.n+pl", (delaf.write, delaf.reader)),
    "ortega": Format(reading.FORMATS["ortega"], ".dic", "wolves,wolf.n:pl", (ortega.write, ortega.reader)),
}


class Export:
    """Raises `DixError` at once if the dictionary cannot be expanded."""

    def __init__(self, document: Document, file: str, name: str, chosen: Mapping[str, str]) -> None:
        self._expansions = listed(document, file, chosen)
        self._name, self._format = name, FORMATS[name]
        self.size = sum(expansion.size for expansion in self._expansions)
        self.seen = self.written = 0
        self._losses: Counter[str] = Counter()
        self._examples: dict[str, str] = {}

    def chunks(self, for_file: bool) -> Iterator[bytes]:
        """A file for Unitex is in UTF-16 with CRLF, and one for a spreadsheet has a byte-order mark."""
        unitex = for_file and self._name == "delaf"
        encoding, end = ("utf-16-le", "\r\n") if unitex else ("utf-8", "\n")
        if unitex or (for_file and self._name == "csv"):
            yield codecs.BOM_UTF16_LE if unitex else codecs.BOM_UTF8
        if self._format.titles:
            yield (self._format.titles + end).encode(encoding)
        lines = self._lines()
        while some := list(islice(lines, _LINES_AT_ONCE)):
            self.written += len(some)
            yield (end.join(some) + end).encode(encoding, "replace")

    def notes(self) -> list[str]:
        return [
            tr("{what}: {count:,}, such as {example}", what=what, count=count, example=self._examples[what])
            for what, count in sorted(self._losses.items())
        ]

    def _lines(self) -> Iterator[str]:
        if not self._format.codec:
            yield from (f"{left}{MARKS[restriction]}{right}" for left, right, restriction in self._forms())
            return
        write, reader = self._format.codec
        read = reader(Tags())
        for form in self._forms():
            left, right, restriction = form
            try:
                yield _line(left, right, write, read)
            except LineError as error:
                self._lose(str(error), form)
                continue
            if restriction:
                self._lose(_ONE_WAY, form)
            if _unmarked(left) != left or _unmarked(right) != right:
                self._lose(_MARKED, form)

    def _forms(self) -> Iterator[Form]:
        for expansion in self._expansions:
            yield from expansion.marked()
            self.seen += expansion.size

    def _lose(self, what: str, form: Form) -> None:
        self._losses[what] += 1
        self._examples.setdefault(what, form[0] + MARKS[form[2]] + form[1])


def _line(left: str, right: str, write: LineWriter, read: LineReader) -> str:
    if REGEXP in left:
        raise LineError(_PATTERNS)
    analysis = _ANALYSIS.fullmatch(right)
    if not analysis or ("<" in left and notation.tags(left)):
        raise LineError(_JOINED)
    if not analysis[2]:
        raise LineError(_UNTAGGED)
    surface, lemma = (notation.unescaped(_unmarked(side)) for side in (left, analysis[1] + analysis[3]))
    line = write(surface, lemma, _names(analysis[2]))
    try:
        same = read(line) == forms_of(surface, lemma, [analysis[2]]) and "\n" not in line and "\r" not in line
    except LineError:
        same = False
    if not same:
        raise LineError(_UNSPELT)
    return line


def _unmarked(side: str) -> str:
    return _GROUP.sub(r"\1", side) if "#" in side or "~" in side else side


@cache
def _names(tags: str) -> tuple[str, ...]:
    return tuple(tags[1:-1].split("><"))
