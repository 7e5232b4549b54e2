"""A way to enter a new word: a stem in a frame, with its chance of being right."""

from collections.abc import Sequence
from typing import NamedTuple

from workbench.dix import notation
from workbench.paradigms.guessing.frames import HOLE, Frame


class Candidate(NamedTuple):
    frame: Frame
    stem: str
    tail: str
    score: float

    @property
    def lemma(self) -> str:
        return notation.unescaped(self.frame.table.lemma(self.stem) + self.tail)

    @property
    def category(self) -> str:
        return self.frame.table.category

    @property
    def tags(self) -> str:
        """Those that all its forms have."""
        return "".join(map(notation.tag, self.frame.table.cells[""].split() or [self.category]))

    @property
    def paradigm(self) -> str:
        """The last, if there are several."""
        return next(part.text for part in reversed(self.frame.shape) if part.kind == "par")

    def makes(self, form: str) -> bool:
        """The tail of a multiword may be left off."""
        return bool(self.analyses(form))

    def analyses(self, form: str) -> list[str]:
        """Of one of its forms, in `dix.notation`."""
        found = self.frame.table.analyses(self.stem, notation.literal(form).removesuffix(self.tail))
        return [analysis + (self.tail and "#" + self.tail) for analysis in dict.fromkeys(found)]

    def spelt(self, form: str) -> str:
        """A form of its table, as plain text."""
        return notation.letters(form.replace(HOLE, self.stem) + self.tail)


def shared_out(candidates: Sequence[Candidate]) -> list[Candidate]:
    """Best first, with scores that add up to 1."""
    total = sum(candidate.score for candidate in candidates) or 1
    ranked = sorted(
        candidates, key=lambda each: (-round(each.score / total, 12), each.frame.shape, each.stem)
    )
    return [candidate._replace(score=candidate.score / total) for candidate in ranked]
