"""Find an affix dictionary's two files, tell its format, and read it."""

import os
import re
from pathlib import Path
from typing import NamedTuple

from workbench.effort import heavy_work
from workbench.errors import DixError
from workbench.files import FilePath
from workbench.formats.affixes.hunspell import Hunspell
from workbench.formats.affixes.ispell import Ispell
from workbench.formats.affixes.model import Omissions, Rules, Word
from workbench.formats.affixes.source import Source, content_of, encoding_of
from workbench.formats.form_lists.reading import Unread, shown
from workbench.messages import plural, tr

AFFIX_FORMATS = {"hunspell": tr("Hunspell or Aspell"), "ispell": "ispell"}

_WORD_LISTS = (".dic", ".mwl", ".wl", ".mwl.gz")
_SET = re.compile(rb"(?:^|[\r\n]|\xef\xbb\xbf)SET[ \t]+([!-~]+)")
_SIGNS = {
    "hunspell": re.compile(rb"(?:^|[\r\n]|\xef\xbb\xbf)(?:[PS]FX|SET|TRY)[ \t]"),
    "ispell": re.compile(rb"(?i)(?:^|[\r\n])[ \t]*(?:flag[ \t][*~ \t]*\S{1,4}[ \t]*:|wordchars[ \t])"),
}


class AffixDictionary(NamedTuple):
    format: str
    file: str
    """The word list."""
    lines: list[str]
    rules: Rules
    words: list[Word]
    omissions: Omissions
    unread: list[tuple[str, Unread]]
    """With the file of each."""

    def left_out(self) -> list[tuple[str, int, str]]:
        """The file, the line and a message: for each line not read, and each kind of thing left out."""
        return [(file, line.line, line.cause) for file, line in self.unread] + [
            (
                file,
                line,
                plural(
                    lines,
                    "not carried over: {what}",
                    "not carried over: {what}, in {n} lines",
                    what=shown(what),
                ),
            )
            for file, line, what, lines in self.omissions.listed()
        ]


def affix_files(source: FilePath, affixes: str = "") -> tuple[str, str] | None:
    """The word list and the affix file, given either. None if `source` has no affix file beside it."""
    path = Path(source)
    if affixes:
        return str(source), affixes
    if path.suffix.lower() == ".aff":
        if words := _beside(path, _WORD_LISTS):
            return words, str(source)
        raise DixError(
            f"{source}:1: "
            + tr("this is an affix file with no {stem}.dic; choose its word list", stem=path.stem)
        )
    is_word_list = path.name.lower().endswith(_WORD_LISTS)
    found = is_word_list and _beside(path, (".aff", "_affix.dat"))
    return (str(source), found) if found else None


def _beside(path: Path, endings: tuple[str, ...]) -> str:
    stem = os.path.splitext(str(path).removesuffix(".gz"))[0]
    names = (stem + cased for ending in endings for cased in (ending, ending.upper()))
    return next(filter(os.path.isfile, names), "")


def read_affix_dictionary(words: str, affixes: str, format: str = "", encoding: str = "") -> AffixDictionary:
    """The format and the encoding are detected if they are left out. Raises `DixError` if no word is read."""
    rule_bytes, word_bytes = content_of(affixes), content_of(words)
    format = format or next((name for name, sign in _SIGNS.items() if sign.search(rule_bytes)), "")
    if not format:
        raise DixError(
            f"{affixes}:1: " + tr("there are no Hunspell or ispell rules here; choose an affix file")
        )
    declared = match[1].decode() if (match := _SET.search(rule_bytes)) else ""
    omissions = Omissions()
    with heavy_work():
        rule_source = Source(affixes, rule_bytes, encoding or encoding_of(rule_bytes, declared), omissions)
        word_source = Source(words, word_bytes, encoding or encoding_of(word_bytes, declared), omissions)
        speller = Hunspell(rule_source) if format == "hunspell" else Ispell(rule_source)
        found = speller.words(word_source)
    unread = [
        (source.file, Unread(line, shown(cause), shown(text)))
        for source in (rule_source, word_source)
        for line, cause, text in sorted(source.unread)
    ]
    if not found:
        causes = [f"{file}:{line.line}: {line.cause}" for file, line in unread[:3]]
        raise DixError("\n".join([*causes, f"{words}:1: " + tr("no line gave a word; choose a word list")]))
    return AffixDictionary(format, words, word_source.lines, speller.rules, found, omissions, unread)
