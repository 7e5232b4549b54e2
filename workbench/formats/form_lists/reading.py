"""Read a list of forms. Every line gives forms, is blank, a comment or a title, or is listed as unread."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from workbench.dix.expansion import Form
from workbench.effort import heavy_work
from workbench.errors import DixError
from workbench.files import FilePath, read_whole
from workbench.formats.form_lists import delaf, ortega, pairs, speling, table, table_layout
from workbench.formats.form_lists.lines import NO_PART_OF_SPEECH, Layout, LineError, LineReader, Tags
from workbench.formats.form_lists.text import ANSI, lines_of
from workbench.messages import plural, tr

FORMATS = {
    "pairs": tr("lt-expand pairs"),
    "speling": "Speling",  # untranslated
    "table": tr("Table (UniMorph, TSV, CSV)"),
    "delaf": "DELAF (Unitex)",  # untranslated
    "ortega": tr("DELAF (Ortega: a line for each form)"),
}
MAX_LINE = 10_000
MAX_SIDE = 1000

_READERS = {"speling": speling.reader, "delaf": delaf.reader, "ortega": ortega.reader}
_SAMPLE_LINES = 300
_SAMPLE_BYTES = 64_000
_LINES_AT_ONCE = 50_000
_FLAGGED_WORD = re.compile("[^/]+/[^/]+")
_NO_AFFIXES = tr("this looks like the word list of a spelling dictionary; name its affix file (.aff) too")
_ILLEGAL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Unread(NamedTuple):
    line: int
    cause: str
    text: str


class FormList:
    """`layout` has all that was detected. Raises `DixError` if the file is no list of forms."""

    def __init__(self, lines: Sequence[str], file: str, given: Layout) -> None:
        self.lines, self.file = lines, file
        self.unread: list[Unread] = []
        self._tags = Tags()
        self._comments = 0
        sample = [line if len(line) <= MAX_LINE else "" for line in lines[:_SAMPLE_LINES]]
        try:
            self.layout = _completed(sample, given)
        except DixError as error:
            raise DixError(f"{file}:1: {error}") from None
        self.titles = table_layout.titles_of(lines, self.layout) if self.layout.format == "table" else []

    @classmethod
    def open(cls, path: FilePath, given: Layout) -> "FormList":
        return cls(lines_of(read_whole(path), str(path), given.encoding), str(path), given)

    @classmethod
    def start_of(cls, path: FilePath, given: Layout) -> "FormList":
        """Only the first lines, for a preview."""
        with open(path, "rb") as file:
            content = file.read(_SAMPLE_BYTES)
        lines = lines_of(content, str(path), given.encoding, whole=len(content) < _SAMPLE_BYTES)
        return cls(lines[:_SAMPLE_LINES], str(path), given)

    def forms(self, progress: Callable[[float], None] = lambda share: None) -> list[Form]:
        forms: list[Form] = []
        with heavy_work():
            for number, found in self.numbered():
                forms += found
                if not number % _LINES_AT_ONCE:
                    progress(number / len(self.lines))
        return forms

    def numbered(self) -> Iterator[tuple[int, list[Form]]]:
        """The forms of each line that can be read. The others go to `unread`."""
        read, start = self._reader(), self.layout.titles or 0
        self.unread, self._comments = [], 0
        for number, line in enumerate(self.lines[start:], start + 1):
            if not line or line.isspace():
                continue
            try:
                forms = (
                    read(line)
                    if len(line) <= MAX_SIDE and line.isprintable()
                    else _read_with_care(read, line)
                )
            except LineError as error:
                self.unread.append(Unread(number, str(error), shown(line)))
                continue
            if forms:
                yield number, forms
            elif line.lstrip()[0] in "#/":
                self._comments += 1

    def _reader(self) -> LineReader:
        if self.layout.format == "pairs":  # its tags come from a dictionary, and are kept as they are
            return pairs.reader(self.lines[:_SAMPLE_LINES])
        if self.layout.format == "table":
            return table.reader(self.layout, self.titles, self._tags)
        return _READERS[self.layout.format](self._tags)

    def notes(self) -> list[str]:
        """What was assumed or changed in the lines read so far."""
        layout, notes = self.layout, []
        if layout.encoding.upper() == ANSI:
            notes.append(tr("ANSI is taken to be cp1252; name another encoding if letters are wrong."))
        if layout.titles:
            notes.append(
                plural(layout.titles, "Line {n} is taken as titles.", "Lines 1 to {n} are taken as titles.")
            )
        if self._comments:
            notes.append(tr("Lines left out as comments: {comments:,}.", comments=self._comments))
        if skipped := [str(place) for place, role in enumerate(layout.columns, 1) if role == "skip"]:
            notes.append(tr("Columns left out: {names}.", names=", ".join(skipped)))
        if layout.pos == NO_PART_OF_SPEECH:
            notes.append(
                tr(
                    "The table gives no part of speech, so every word has <{pos}>; you can name one.",
                    pos=layout.pos,
                )
            )
        return notes + renaming_notes(self._tags.renamed)


def renaming_notes(names: Mapping[str, str]) -> list[str]:
    """`names` has the tag for each label that could not be one."""
    renamed = [tr("{label} as <{name}>", label=label, name=name) for label, name in names.items()]
    listed = ", ".join(renamed[:8])
    if renamed[8:]:
        listed = tr("{names}, and {more:,} more", names=listed, more=len(renamed) - 8)
    return [tr("Renamed so that lttoolbox can run them: {tags}.", tags=listed)] if renamed else []


def shown(line: str) -> str:
    """A line, fit for a terminal or a label."""
    return "".join(each if each.isprintable() or each == "\t" else "\ufffd" for each in line[:200])


def _read_with_care(read: LineReader, line: str) -> list[Form]:
    if len(line) > MAX_LINE:
        raise LineError(tr("the line is over the limit of {limit:,} characters", limit=MAX_LINE))
    if illegal := _ILLEGAL.search(line):
        if "\ud800" <= illegal[0] <= "\udfff":
            raise LineError(tr("the line is not in UTF-8, as the others are; type it again"))
        raise LineError(
            tr("XML cannot hold the control character U+{code:04X}; remove it", code=ord(illegal[0]))
        )
    forms = read(line)
    if len(line) > MAX_SIDE and any(len(side) > MAX_SIDE for form in forms for side in form):
        raise LineError(
            tr("a form or its analysis is over the limit of {limit:,} characters", limit=MAX_SIDE)
        )
    return forms


def _completed(sample: Sequence[str], given: Layout) -> Layout:
    is_table = given.separator or given.columns or given.titles is not None
    name = given.format or ("table" if is_table else _format_of(sample))
    if name == "table":
        return table_layout.completed(sample, given._replace(format=name))
    if given.pos:
        raise DixError(
            tr(
                "this is read as {format}, and only a table can be given a part of speech",
                format=FORMATS[name],
            )
        )
    return Layout(name, given.encoding)


def _format_of(sample: Sequence[str]) -> str:
    filled = [line for line in sample if line.strip()]
    lines = [line[:MAX_SIDE] for line in filled if line[0] not in "#/"] or filled
    if not lines:
        raise DixError(tr("there are no forms at the start of the file; choose a list of forms"))
    if lines[0].lstrip().startswith(("<?xml", "<dictionary")):
        raise DixError(tr("this is XML, not a list of forms; a .dix dictionary is opened, not imported"))

    def share(fits: Callable[[str], bool]) -> float:
        return sum(map(fits, lines)) / len(lines)

    flagged = share(lambda line: bool(_FLAGGED_WORD.fullmatch("".join(line.split()[:1]))))
    if lines[0].strip().isdecimal() and flagged > 0.2:
        raise DixError(_NO_AFFIXES)
    if share(ortega.fits) > 0.2:
        return "ortega"
    for name, fits in (("pairs", pairs.fits), ("delaf", delaf.fits), ("speling", speling.fits)):
        if share(fits) >= 0.5:
            return name
    if table_layout.separator_of(lines):
        return "table"
    if share(lambda line: ":" in line) >= 0.5:
        return "pairs"
    if flagged > 0.2:
        raise DixError(_NO_AFFIXES)
    raise DixError(tr("the format of this list cannot be told; name it: {names}", names=", ".join(FORMATS)))
