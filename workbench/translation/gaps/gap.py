"""A gap, its causes, and how it is put in words."""

import re
from typing import NamedTuple

from workbench.compiler.options import Direction
from workbench.messages import plural, tr

LEFT, BILINGUAL, RIGHT = "left", "bilingual", "right"
ENDS = {"lr": (LEFT, RIGHT), "rl": (RIGHT, LEFT)}
"""The dictionary that analyses, and the one that generates."""

MISSING_WORD, MISSING_FORM, UNMATCHED = "missing-word", "missing-form", "unmatched"
UNTRANSLATED, NEEDS_TRANSFER = "untranslated", "needs-transfer"
CAUSES = {
    MISSING_WORD: tr("Translations not in {target}"),
    MISSING_FORM: tr("Forms that {target} cannot generate"),
    UNMATCHED: tr("Entries that match nothing in {source}"),
    UNTRANSLATED: tr("Words of {source} with no translation"),
    NEEDS_TRANSFER: tr("Left to transfer rules into {target}"),
}
"""Titles by code, the most pressing first. Codes are public."""

_TAG = re.compile("<[^<>]+>")


class Gap(NamedTuple):
    direction: Direction
    cause: str
    lemma: str
    """In the source language, with its first tag."""
    forms: int | None
    """None if they are endless, or too many to judge one by one."""
    form: str
    """An example, which the next two follow through the pair. Each is empty where there is none."""
    analysis: str
    translation: str
    dictionary: str
    """Which of the three holds the entry to fix."""
    line: int
    piece: int
    """The entry's place among the pieces of its document."""

    @property
    def message(self) -> str:
        if self.cause == UNMATCHED:
            return tr("{analysis} is never analysed", analysis=self.analysis)
        if self.forms is None:
            forms = tr("countless forms, such as “{form}”", form=self.form)
        else:
            forms = plural(self.forms, "{n} form, “{form}”", "{n} forms, such as “{form}”", form=self.form)
        if self.cause == UNTRANSLATED:
            return tr(
                "{word} has no translation: {forms}", word=self.lemma, forms=f"{forms}, {self.analysis}"
            )
        return tr("{word} is not generated: {forms}", word=f"{self.lemma} → {self.translation}", forms=forms)

    @property
    def missing(self) -> tuple[str, str] | None:
        """The side and the word to add, with its first tag, where adding one would close the gap."""
        if self.cause in (MISSING_FORM, NEEDS_TRANSFER) or self.forms is None:
            return None
        source, target = ENDS[self.direction]
        side, word = (target, self.translation) if self.cause == MISSING_WORD else (source, self.lemma)
        return side, _TAG.sub("", word).replace("# ", " ") + "".join(_TAG.findall(word)[:1])


def title(cause: str, direction: Direction, names: dict[str, str]) -> str:
    """`names` are those of the left and right dictionaries."""
    source, target = ENDS[direction]
    return CAUSES[cause].format(source=names[source], target=names[target])
