"""What an entry or a tag of the source says, apart from how it is laid out."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from workbench.dix import notation

PartKind = Literal["i", "ig", "p", "re", "par"]


class Fault(NamedTuple):
    """Why something cannot be compiled."""

    code: str
    message: str
    near: str = ""
    """Source text that marks the faulty line."""
    line: int = 0
    """Failing that, how many lines below the start it is."""


class Part(NamedTuple):
    """A child of `<e>`. Sides are written in the notation of `workbench.dix.notation`."""

    kind: PartKind
    text: str
    """Both sides of `i`, the left of `p` and `ig`, the pattern of `re`, or the name that `par` gives."""
    right: str = ""
    """The right side of `p`, or the arguments of `par`; see `workbench.dix.parameters`."""

    @property
    def sides(self) -> tuple[str, str]:
        if self.kind == "p":
            return self.text, self.right
        return self.text, "#" + self.text if self.kind == "ig" else self.text


class Entry(NamedTuple):
    """An entry of a section, or a row of a paradigm."""

    lemma: str
    parts: tuple[Part, ...]
    attributes: Mapping[str, str] = {}
    """All but `lm`."""
    fault: Fault | None = None

    @property
    def paradigms(self) -> list[str]:
        return [part.text for part in self.parts if part.kind == "par"]

    @property
    def title(self) -> str:
        """The lemma: that of `lm`, or failing that what the entry's own letters tell."""
        if self.lemma:
            return self.lemma
        kind, left, right = self.parts[0] if self.parts else ("", "", "")
        if kind == "p" and "<" in right and "<" not in left:  # a form spelt out
            return notation.letters(right.partition("<")[0]) or notation.letters(left)
        own = (part for part in self.parts if part.kind != "par")
        return "".join(part.text if part.kind == "re" else notation.letters(part.text) for part in own)


SKIPPED = Entry("", (), {"i": "yes"})
"""What `<e/>` means."""


class Markup(NamedTuple):
    """Anything between entries: a tag, a comment, loose text."""

    kind: Literal["start", "end", "empty", "prolog", "comment", "text"]
    name: str = ""
    attributes: Mapping[str, str] = {}
    text: str = ""
    """The letters of `<alphabet>`."""
    fault: Fault | None = None

    @property
    def cyclic(self) -> bool:
        return self.name == "pardef" and self.attributes.get("cyclic") in ("true", "yes")
