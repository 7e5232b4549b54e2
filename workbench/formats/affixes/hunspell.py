"""Hunspell's affix files and word lists, as in `man 5 hunspell`. Aspell's are a subset."""

import re
from dataclasses import replace
from functools import cache

from workbench.formats.affixes.model import Affix, Grammar, Place, Rules, Word, condition, named_after
from workbench.formats.affixes.source import Source
from workbench.formats.form_lists.lines import LineError
from workbench.messages import tr

_MARKS = {
    "NEEDAFFIX": "needs-affix",
    "PSEUDOROOT": "needs-affix",
    "CIRCUMFIX": "circumfix",
    "FORBIDDENWORD": "forbidden",
    "SUBSTANDARD": "substandard",
    "ONLYINCOMPOUND": "in-compounds",
}
_NOT_CARRIED = {
    tr("compounding rules"): "(CHECK)?COMPOUND.*|FORCEUCASE|SYLLABLENUM|SIMPLIFIEDTRIPLE|ONLYROOT",
    tr("settings for suggestions"): "TRY|KEY|REP|MAP|PHONE|.*SUGS|.*SUGGEST|.*MAXDIFF|SUGSWITHDOTS",
    tr("conversions of input and output"): "[IO]CONV",
    tr("rules for splitting text into words"): "BREAK|WORDCHARS",
    tr("rules for capitals"): "KEEPCASE|CHECKSHARPS|LANG",
    tr("warnings about rare words"): "(FORBID)?WARN",
    tr("details of the dictionary"): "NAME|HOME|VERSION|LANGUAGE",
}
_FIELDS_NOT_CARRIED = {
    "ph": tr("spellings by sound"),
    "al": tr("allomorphs"),
    "pa": tr("parts", "of a compound"),
    "hy": tr("hyphenation"),
}
_BLANKS = re.compile(r"[ \t]+")
_FIELDS_START = re.compile(r"\t| +(?=\S\S:)")
_FLAGS_START = re.compile(r"(?<=[^\\])/")


class Hunspell:
    def __init__(self, source: Source) -> None:
        self.rules = Rules()
        self._source = source
        self._flag_type = self._ignored = ""
        self._marks: dict[str, str] = {}
        self._aliases: dict[str, list[str]] = {"AF": [], "AM": []}
        self._classes: dict[tuple[str, str], tuple[bool, str]] = {}
        self._two_prefixes = False
        self._flags = cache(self._read_flags)
        self._condition = cache(condition)
        # Settings hold for the whole file, wherever they stand.
        source.read(self._flag_setting)
        source.read(self._setting)
        source.read(self._rule)
        if self._two_prefixes:
            self._join_prefixes()

    def words(self, source: Source) -> list[Word]:
        words: list[Word] = []

        def read(line: str) -> None:
            is_count = not words and line.split()[0].isdecimal()
            if not is_count and line[0] not in "\t#" and not line.startswith(("/ ", "//")):
                words.extend(self._word(line, source))

        source.read(read)
        return words

    def _word(self, line: str, source: Source) -> list[Word]:
        written, *fields = _FIELDS_START.split(line.strip(" "), maxsplit=1)
        text, *after = _FLAGS_START.split(written, maxsplit=1)
        flag_text, _, more = "".join(after).partition(" ")
        flags, marks = self._flags(flag_text)
        if "in-compounds" in marks:
            source.omit(tr("words that occur only in compounds (ONLYINCOMPOUND)"))
            return []
        text = source.checked(self._plain(text.replace("\\/", "/").strip()))
        grammar, lemma = (
            self._grammar(" ".join([more, *fields]), source) if fields or more else (Grammar(), "")
        )
        marked = ("needs-affix" in marks, "forbidden" in marks, "substandard" in marks)
        return [Word(source.line, text, flags, grammar, lemma * (lemma != text), *marked)] if text else []

    def _flag_setting(self, line: str) -> None:
        if line.startswith("FLAG"):
            kind = "".join(line.split()[1:2])
            if kind not in ("long", "num", "UTF-8"):
                raise LineError(tr("the type of flags is not known; write FLAG long, FLAG num or FLAG UTF-8"))
            self._flag_type = kind

    def _setting(self, line: str) -> None:
        name, value, *rest = *_BLANKS.split(line.strip(" \t")), ""
        if name in ("PFX", "SFX", "SET", "FLAG") or name.startswith("#"):
            return
        if name in self._aliases:  # the first line is a count, so aliases are numbered from 1
            self._aliases[name].append(value if name == "AF" else " ".join([value, *rest]))
        elif name in _MARKS:
            self._marks[self._one_flag(value)] = _MARKS[name]
        elif name == "FULLSTRIP":
            self.rules.full_strip = True
        elif name == "COMPLEXPREFIXES":
            self._two_prefixes = True
        elif name == "IGNORE":
            self._ignored = value
            self._source.omit(tr("optional letters (IGNORE): words are known only without them"))
        else:
            kinds = (kind for kind, names in _NOT_CARRIED.items() if re.fullmatch(names, name))
            kind = next(kinds, tr("a setting that is not known"))
            self._source.omit(f"{kind} ({name[:40]})")

    def _rule(self, line: str) -> None:
        kind, *fields = _BLANKS.split(line.strip(" \t"))
        if kind not in ("PFX", "SFX"):
            return
        if len(fields) < 3:
            raise LineError(tr("the rule is cut short; write {kind} FLAG STRIP ADD CONDITION", kind=kind))
        flag, suffix = self._one_flag(fields[0]), kind == "SFX"
        if fields[1] in ("Y", "N") and fields[2].isdecimal() and "".join(fields[3:4])[:1] in ("", "#"):
            self._classes[kind, flag] = fields[1] == "Y", fields[0] if fields[0].isalnum() else flag
            return
        if (kind, flag) not in self._classes:
            raise LineError(
                tr("the rule has no heading; put {kind} {flag} Y 1 above it", kind=kind, flag=fields[0])
            )
        crosses, name = self._classes[kind, flag]
        add, _, continuation = fields[2].partition("/")
        strip, add = (self._source.checked(text * (text != "0")) for text in (fields[1], add))
        flags, marks = self._flags(continuation)
        if "in-compounds" in marks:
            self._source.omit(tr("affixes that occur only in compounds (ONLYINCOMPOUND)"))
            return
        fitting = self._condition("".join(fields[3:4]), strip, suffix=suffix)
        if fitting is None:
            self._source.omit(tr("rules that fit no word, as the condition contradicts what they strip"))
            return
        grammar, in_lemma = self._grammar(" ".join(fields[4:]), self._source, "sp")
        grammar = grammar if grammar.last else named_after(name, suffix=suffix)
        marked = ("needs-affix" in marks, "circumfix" in marks, "substandard" in marks)
        affix = Affix(
            flag, strip, self._plain(add), fitting, grammar, crosses, flags, *marked, in_lemma=in_lemma
        )
        (self.rules.suffixes if suffix else self.rules.prefixes).setdefault(flag, []).append(affix)

    def _join_prefixes(self) -> None:
        """A prefix on a prefix becomes one rule, with the inner one's flag."""
        single = {flag: tuple(rules) for flag, rules in self.rules.prefixes.items()}
        for flag, rules in single.items():
            for inner in rules:
                outers = (outer for each in inner.continuation for outer in single.get(each, ()))
                self.rules.prefixes[flag] += filter(None, (_joined(outer, inner) for outer in outers))

    def _plain(self, text: str) -> str:
        return "".join(c for c in text if c not in self._ignored) if self._ignored else text

    def _alias(self, kind: str, text: str) -> str:
        aliases = self._aliases[kind]
        if not aliases or not text.isdecimal():
            return text
        if len(text) > 9 or not 0 < int(text) < len(aliases):
            raise LineError(
                tr(
                    "there is no {kind} line number {number}; the last is {last}",
                    kind=kind,
                    number=text,
                    last=len(aliases) - 1,
                )
            )
        return aliases[int(text)]

    def _read_flags(self, text: str) -> tuple[tuple[str, ...], set[str]]:
        """The flags, and what those that are marks mean."""
        flags = tuple(dict.fromkeys(self._split(self._alias("AF", text))))
        return flags, {self._marks[flag] for flag in flags if flag in self._marks}

    def _one_flag(self, text: str) -> str:
        return "".join(self._split(text)[:1])

    def _split(self, text: str) -> list[str]:
        if self._flag_type == "num":
            return [number.lstrip("0") for number in re.findall("[0-9]+", text)]
        if self._flag_type != "UTF-8" and self._source.is_utf8:  # a flag is a byte, even in UTF-8
            text = text.encode(errors="surrogateescape").decode("latin-1")
        return re.findall("..", text) if self._flag_type == "long" else list(text)

    def _grammar(self, fields: str, source: Source, lemma_field: str = "st") -> tuple[Grammar, str]:
        """The labels of morphological fields, the part of speech first; and the value of `lemma_field`."""
        lemma, labels = "", []
        for field in self._alias("AM", fields.strip()).split():
            if field.startswith("#"):
                break
            kind, value = (field[:2], field[3:]) if field[2:3] == ":" else ("", field)
            if kind in _FIELDS_NOT_CARRIED:
                source.omit(f"{_FIELDS_NOT_CARRIED[kind]} ({kind}:)")
            elif kind == lemma_field:
                lemma = source.checked(value)
            elif value:
                labels.append((kind, source.checked(value)))
        labels.sort(key=lambda each: each[0] != "po")
        inner = tuple(value for kind, value in labels if kind != "ts")
        return Grammar(tuple(value for _, value in labels), inner), lemma


def _joined(outer: Affix, inner: Affix) -> Affix | None:
    """None if the outer prefix never fits the inner one."""
    if not all(map(Place.admits, outer.condition, inner.add)):
        return None
    # What the outer condition asks beyond the inner prefix, it asks of the word.
    places, start = list(inner.condition), len(inner.strip)
    for at, place in enumerate(outer.condition[len(inner.add) :], start):
        places[at : at + 1] = [place.both(places[at]) if at < len(places) else place]
    labels = outer.grammar.last + inner.grammar.last
    return replace(
        inner,
        strip=inner.strip + outer.strip[len(inner.add) :],
        add=outer.add + inner.add[len(outer.strip) :],
        condition=tuple(places),
        grammar=Grammar(labels, labels),
        crosses=inner.crosses and outer.crosses,
        needs_affix=False,
        in_lemma=outer.in_lemma + inner.in_lemma,
    )
