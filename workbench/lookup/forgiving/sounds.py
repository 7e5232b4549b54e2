"""Sound rules: the spellings that a language pronounces alike. docs/forgiving-lookup.md has the format."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from workbench.errors import DixError
from workbench.messages import tr

HEADING = "sound rules 1"  # untranslated
MAX_SPELLINGS = 1000
_SILENT, _EDGE = "0", "$"
_RULE = re.compile(r"(?P<alike>[^\s=]+(?: ?= ?[^\s=]+)+)(?: before (?P<before>[^\s=](?: [^\s=])*))?")


class SoundRule(NamedTuple):
    spellings: tuple[str, ...]
    """A silent letter sounds like ""."""
    before: frozenset[str]
    """The letters that may follow, with "" for the end of the word; any, if there are none."""

    def respellings(self, word: str, at: int) -> Iterator[tuple[int, str]]:
        """Where a spelling that starts at this place ends, and another that could be meant."""
        for typed in self.spellings:
            end = at + len(typed)
            if word.startswith(typed, at) and (not self.before or word[end : end + 1] in self.before):
                yield from ((end, meant) for meant in self.spellings if meant != typed)


def parse_sounds(text: str, file: str) -> list[SoundRule]:
    lines = unicodedata.normalize("NFC", text).lower().splitlines()
    tidied = (" ".join(line.partition("#")[0].split()) for line in lines)
    numbered = ((number, line) for number, line in enumerate(tidied, 1) if line)
    number, heading = next(numbered, (1, ""))
    if heading != HEADING:
        if re.fullmatch(r"sound rules \d+", heading):  # untranslated
            raise _refusal(file, number, tr("these rules are of another version; update Dix Workbench"))
        raise _refusal(
            file, number, tr('these are not sound rules; start the file with "{heading}"', heading=HEADING)
        )
    rules, size = [], 0
    for number, line in numbered:
        if (size := size + line.count("=") + 1) > MAX_SPELLINGS:
            raise _refusal(
                file, number, tr("there are over {most:,} spellings; remove some rules", most=MAX_SPELLINGS)
            )
        if not (match := _RULE.fullmatch(line)):
            raise _refusal(file, number, tr('this is not a rule; write "b = v" or "g = j before e i"'))
        spellings = ("" if each == _SILENT else each for each in match["alike"].replace(" ", "").split("="))
        before = ("" if each == _EDGE else each for each in (match["before"] or "").split())
        rules.append(SoundRule(tuple(dict.fromkeys(spellings)), frozenset(before)))
    return rules


def _refusal(file: str, line: int, reason: str) -> DixError:
    return DixError(f"{file}:{line}: {reason}")
