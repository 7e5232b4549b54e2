"""ispell's word lists, with Hohendahl's additions: `word/flags/tags/sound`, and headings.

A line `*TAGS` gives its tags, and a line `%FLAGS` its flags, to the words down to the next such line.
"""

import re
from collections.abc import Callable

from workbench.formats.affixes.model import Grammar, Rules, Word
from workbench.formats.affixes.source import Source
from workbench.formats.form_lists.lines import LineError
from workbench.messages import tr

_COMMENT = re.compile(r"(?:^|\s)#.*")


def tagged_words(source: Source, rules: Rules, marker: str, letters: Callable[[str], str]) -> list[Word]:
    """`marker` stands before the flags. `letters` turns the file's own notation into letters."""
    words: list[Word] = []
    headings = {"*": "", "%": ""}
    defined = {*rules.prefixes, *rules.suffixes, *rules.canonical}
    one_case = not any(
        flag.islower() for flag in defined
    )  # such files were made for an ispell that folds flags

    def read(line: str) -> None:
        line = _COMMENT.sub("", line).strip()
        if not line or (not words and line.isdecimal()):
            return
        if line[0] in headings:
            headings[line[0]] = line[1:].strip()
            return
        text, flags, tags, sound, *_ = *map(str.strip, line.split(marker)), "", "", ""
        if not text:
            raise LineError(tr("the word is empty; fill it in"))
        if sound:
            source.omit(tr("how words sound"))
        flags = headings["%"] + flags
        own = tuple(dict.fromkeys(flags.upper() if one_case else flags))
        text = source.checked(letters(text))
        for reading in re.split("[,|]", tags or headings["*"]):
            labels = tuple(map(source.checked, reading.split()))
            words.append(Word(source.line, text, own, Grammar(labels, labels)))

    source.read(read)
    return words
