"""ispell's affix files, as in `man 5 ispell`, with the meta-functions of Hohendahl's lemmatiser.

`#GS` describes the word as it stands. A rule has the labels of `#GR`, `#GT` and `#GP`, and each of
these clears those after it. `#E1` lists endings, one of which follows every rule written with `?`.
"""

import re
from dataclasses import replace
from itertools import product
from math import prod

from workbench.formats.affixes.model import Affix, Grammar, Labels, Rules, Word, condition, named_after
from workbench.formats.affixes.source import Source
from workbench.formats.affixes.word_lists import tagged_words
from workbench.formats.form_lists.lines import LineError
from workbench.messages import tr

MAX_COMBINATIONS = 10_000

_LEVELS = "RTP"
_UNCOMMENTED = re.compile(r'(?:\\.|"(?:\\.|[^"\\])*"|[^#])*')
_TOKEN = re.compile(r'"((?:\\.|[^"\\])*)"|(\S+)')
_ESCAPE = re.compile(r"\\(?:([0-7]{1,3})|x([0-9a-fA-F]{1,2})|(.))")
_META = re.compile(r"\s*#(?:G([SRTP])|E([0-9]))(?:\s+([^#]*)|$)")
_SECTION = re.compile(r"\s*\[?(prefix|suffix)(?:es)?\b\]?", re.IGNORECASE)
_FLAG = re.compile(r"\s*flag\s+([*~\s]*)(\\.|[^\s\\])\s*:", re.IGNORECASE)
_RULE = re.compile(r"((?:\\.|[^\\>?])*)(?:>|\?([0-9 ]*))\s*(?:-((?:\\.|[^\\,])*),)?(.*)")
_RANGE = re.compile(r"(\w)-(\w)(?=[^\[]*\])")
_CHARACTER_SETS = {"wordchars", "boundarychars", "defstringtype", "options", "nroffchars", "troffchars"}


class Ispell:
    def __init__(self, source: Source) -> None:
        self.rules = Rules()
        self._source = source
        self._marker, self._section, self._flag, self._crosses = "/", "", "", False
        self._levels: dict[str, list[Labels]] = {}
        self._endings: dict[str, list[tuple[str, Labels]]] = {}
        self._nests: dict[str, str] = {}
        """The groups of endings that each made-up flag stands for."""
        self._lower: dict[str, str] = {}
        self._spellings: dict[str, str] = {}
        """The letter that each of ispell's string characters stands for, such as ä for a"."""
        self._in_utf8 = False
        self._respelt = re.compile("(?!)")
        source.read(self._line)
        self._close_flag()

    def words(self, source: Source) -> list[Word]:
        return tagged_words(source, self.rules, self._marker, self._letters)

    def _line(self, line: str) -> None:
        if meta := _META.match(line):
            self._meta_function(meta[1], meta[2], meta[3] or "")
            return
        text = "".join(_UNCOMMENTED.findall(line)[:1]).strip()
        if section := _SECTION.match(text):
            self._close_flag()
            self._section, text = section[1].lower(), text[section.end() :]
        if flag := _FLAG.match(text):
            if not self._section:
                raise LineError(tr("the flag is in no section; put prefixes or suffixes above it"))
            self._close_flag()
            self._flag, self._crosses, text = flag[2][-1], "*" in flag[1], text[flag.end() :]
            if "~" in flag[1]:
                self._source.omit(tr("affixes that occur only in compounds (flag ~)"))
                self._flag = "in-compounds"
        if text.strip():
            (self._rule if self._section else self._setting)(text.strip())

    def _setting(self, text: str) -> None:
        name, *values = (self._unescaped(quoted or bare) for quoted, bare in _TOKEN.findall(text))
        name = name.lower()
        if name == "flagmarker" and values:
            self._marker = values[0] or self._marker
        elif name == "stringchar" and values:
            self._lower[values[-1]] = values[0]
        elif name == "altstringtype":
            self._in_utf8 = "".join(values[:1]).lower().replace("-", "") == "utf8"
            self._source.omit(tr("spellings for text formatters (altstringtype)"))
        elif name == "altstringchar":
            if self._in_utf8 and len(values) == 2:
                self._learn_spelling(*values)
        elif name.startswith("compound"):
            if values != ["off"]:
                self._source.omit(tr("compounding rules") + f" ({name[:40]})")
        elif name == "allaffixes":
            self._source.omit(tr("settings for suggestions") + " (allaffixes)")
        elif name not in _CHARACTER_SETS and name != "texchars":
            self._source.omit(tr("a setting that is not known") + f" ({name[:40]})")

    def _learn_spelling(self, in_utf8: str, string: str) -> None:
        """The file's own table for UTF-8 tells which letter it means, in any encoding or notation."""
        try:
            letter = in_utf8.encode(self._source.encoding, "surrogateescape").decode()
        except UnicodeError:
            letter = in_utf8
        if len(letter) == 1 and string and letter != string:
            self._spellings.setdefault(string, letter)
            self._respelt = re.compile("|".join(map(re.escape, sorted(self._spellings, key=len)[::-1])))

    def _letters(self, text: str) -> str:
        return self._respelt.sub(lambda match: self._spellings[match[0]], text)

    def _unescaped(self, text: str) -> str:
        def character(match: re.Match[str]) -> str:
            if match[3]:
                return match[3]
            byte = int(match[1], 8) % 256 if match[1] else int(match[2], 16)
            return bytes([byte]).decode(self._source.encoding, "surrogateescape")

        text = _ESCAPE.sub(character, text)
        return text.encode(errors="surrogateescape").decode(errors="surrogateescape")

    def _in_lower_case(self, text: str) -> str:
        """Rules are written in capitals, whatever the words' case."""
        text = self._unescaped(text)
        for upper, lower in self._lower.items():
            text = text.replace(upper, lower) if len(upper) > 1 else text
        return self._source.checked("".join(self._letters(text).lower().split()))

    def _meta_function(self, level: str | None, group: str | None, text: str) -> None:
        if not self._flag:
            raise LineError(tr("the meta-function belongs to no flag; move it below a flag line"))
        if group:
            ending, *labels = text.split(maxsplit=1) or [""]
            ending = self._in_lower_case(ending * (ending not in ("0", "-")))
            readings = self._readings("".join(labels))
            self._endings.setdefault(group, []).extend((ending, reading) for reading in readings)
        elif level == "S":
            self.rules.canonical.setdefault(self._flag, []).extend(filter(None, self._readings(text)))
        elif level:
            above = _LEVELS[: _LEVELS.index(level)]
            self._levels = {name: readings for name, readings in self._levels.items() if name in above}
            self._levels[level] = self._readings(text)
            if level == "R" and text.strip():
                self.rules.classifying.add(self._flag)

    def _readings(self, text: str) -> list[Labels]:
        return [tuple(map(self._source.checked, reading.split())) for reading in text.split("|")]

    def _rule(self, text: str) -> None:
        rule = _RULE.fullmatch(text)
        if not rule or not self._flag:
            raise LineError(
                tr("this is no rule of a flag; write, below a flag line, one such as A R > -AR, O")
            )
        suffix, add = self._section == "suffix", rule[4].strip()
        strip, add = self._in_lower_case(rule[3] or ""), self._in_lower_case(add * (add != "-"))
        pattern = _RANGE.sub(_letters_between, self._in_lower_case(rule[1]))
        fitting = condition(pattern, strip, suffix=suffix)
        if fitting is None:
            self._source.omit(tr("rules that fit no word, as the condition contradicts what they strip"))
            return
        nest = () if rule[2] is None else (self._nest(rule[2].replace(" ", "") or "1", suffix),)
        _refuse_too_many([len(readings) for readings in self._levels.values()])
        affixes = (self.rules.suffixes if suffix else self.rules.prefixes).setdefault(self._flag, [])
        for readings in product(*self._levels.values()):
            labels = sum(readings, ())
            grammar = Grammar(labels, labels) if labels else named_after(self._flag, suffix=suffix)
            affix = Affix(self._flag, strip, add, fitting, grammar, self._crosses, nest)
            affixes.append(replace(affix, needs_affix=True, needs_suffix=True) if nest else affix)

    def _nest(self, groups: str, suffix: bool) -> str:
        """The flag that continues a rule with these groups of endings."""
        if not suffix:
            raise LineError(tr("only a suffix can take nested endings; write > in place of ?"))
        if missing := [group for group in groups if group not in self._endings]:
            raise LineError(
                tr("there are no endings for ?; list them above, in #E{missing} lines", missing=missing[0])
            )
        _refuse_too_many([len(self._endings[group]) for group in groups])
        flag = f"{self._flag}_E{groups}"
        self._nests[flag] = groups
        return flag

    def _close_flag(self) -> None:
        for flag, groups in self._nests.items():
            affixes = self.rules.suffixes.setdefault(flag, [])
            for endings in product(*(self._endings[group] for group in groups)):
                labels = tuple(label for _, reading in endings for label in reading)
                add = "".join(ending for ending, _ in endings)
                affixes.append(Affix(flag, "", add, (), Grammar(labels, labels)))
        self._flag, self._levels, self._endings, self._nests = "", {}, {}, {}


def _letters_between(ends: re.Match[str]) -> str:
    return "".join(map(chr, range(ord(ends[1]), ord(ends[2]) + 1)))


def _refuse_too_many(choices: list[int]) -> None:
    if prod(choices) > MAX_COMBINATIONS:
        raise LineError(tr("the rule has over {limit:,} combinations; give it fewer", limit=MAX_COMBINATIONS))
