"""Frames: entries with a hole where the stem was, so that another word can be written like them.

`<i>lu</i><par n="ve/z__n"/>` is the stem "lu" in one frame. Paradigms before the stem, several in a
row, and stems that differ between the sides make others. Text here is in `dix.notation`.
"""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from itertools import islice, takewhile
from typing import NamedTuple

from workbench.compiler.options import used_by_default
from workbench.dix import notation
from workbench.dix.document import Document
from workbench.dix.entry import Entry, Fault, Part
from workbench.dix.expansion import Expander, Expansion, Pair
from workbench.dix.pieces import Piece
from workbench.live.forms import WithoutClitics

HOLE = "\0"
"""No dictionary can hold it."""
STEM = Part("i", HOLE)
MAX_AFFIXES = 5000
"""On each side of a stem."""
_MAX_CLITIC_FORMS = 50

Shape = tuple[Part, ...]


class Cut(NamedTuple):
    shape: Shape
    stem: str
    tail: str = ""
    """The words of a multiword that follow the inflected one, with the space before them."""


def cut(entry: Entry) -> Cut | None:
    """None unless the entry is one stem with paradigms."""
    parts = entry.parts
    if len(parts) == 2 and parts[0].kind == "i" and parts[1].kind == "par" and "<" not in parts[0].text:
        return Cut((STEM, parts[1]), parts[0].text)
    if not entry.paradigms or any(part.kind == "re" for part in parts):
        return None
    tail, last = "", parts[-1]
    if last.kind != "par" and last.text.startswith(" ") and last.sides[1].removeprefix("#") == last.text:
        tail, parts = last.text, parts[:-1]
    spelt = [at for at, part in enumerate(parts) if part.kind == "i" or (part.kind != "par" and part.text)]
    if not spelt:
        return Cut((STEM, *parts), "", tail) if len(parts) == 1 else None
    left, right = parts[spelt[0]].sides
    if spelt[1:] or "<" in left:
        return None
    lemma = right.partition("<")[0]
    # With prefixes, the lemma stands in a part of its own, and the stem on the surface side only.
    apart = "".join(part.right.partition("<")[0] for part in parts[: spelt[0]] if part.kind == "p")
    stem = _shared(left, lemma) if lemma else left if left in apart else _shared(left, apart) or left
    shape = tuple(
        STEM if part.kind == "i" else part if part.kind == "par" else _holed(part, stem) for part in parts
    )
    return Cut(shape, stem, tail) if stem or STEM in shape else None


def _shared(one: str, other: str) -> str:
    """Their common start or, if they have none, their common end."""
    start, end = (
        sum(1 for _ in takewhile(bool, map(str.__eq__, one[::step], other[::step]))) for step in (1, -1)
    )
    return one[:start] if start or not end else one[-end:]


def _holed(part: Part, stem: str) -> Part:
    letters, mark, tags = part.right.partition("<")
    holed = Part(part.kind, part.text.replace(stem, HOLE, 1), letters.replace(stem, HOLE, 1) + mark + tags)
    return STEM if holed.sides == STEM.sides else holed


def filled(part: Part, text: str) -> Part:
    return Part(part.kind, part.text.replace(HOLE, text), part.right.replace(HOLE, text))


class Affixes:
    """What the parts on one side of a stem spell."""

    def __init__(self, expansion: Expansion, limit: int) -> None:
        listed = [(left.replace("~", ""), *rest) for left, *rest in islice(expansion.marked(), limit)]
        self.surfaces: dict[str, list[str]] = {}
        """Each with its analyses."""
        for left, right, _ in listed:
            self.surfaces.setdefault(left, []).append(right)
        self.pairs: list[Pair] = [(left, right) for left, right, only in listed if only != "LR"]
        """Without the variants that are only analysed."""
        heads = Counter("".join(right.partition(">")[:2]) for _, right in self.pairs)
        self.head = max(heads, key=heads.__getitem__, default="")
        """The usual analysis, as far as its first tag."""
        self.monolingual = not any("<" in left for left in self.surfaces)


class Speller(WithoutClitics):
    """Leaves out clitics, which multiply a word's forms and tell no paradigms apart, unless they are all."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, used_by_default)
        self._with_clitics = Expander(document, used_by_default)
        self._affixes: dict[Shape, Affixes] = {}

    def affixes(self, parts: Shape) -> Affixes:
        if parts not in self._affixes:
            last = next(reversed(self._document.outline.rank), None)
            result = self.entry(Entry("", parts), last) if last else Expansion()
            limit = MAX_AFFIXES
            if last and not isinstance(result, Fault) and not result.size:  # a stem kept for clitics
                result, limit = self._with_clitics.entry(Entry("", parts), last), _MAX_CLITIC_FORMS
            self._affixes[parts] = Affixes(Expansion() if isinstance(result, Fault) else result, limit)
        return self._affixes[parts]

    def enclitics(self, parts: Shape) -> dict[str, list[str]]:
        """The endings that hold a clitic, each with its analyses."""
        last, found = next(reversed(self._document.outline.rank), None), dict[str, list[str]]()
        result = self._with_clitics.entry(Entry("", parts), last) if last else Expansion()
        for left, right, _ in () if isinstance(result, Fault) else islice(result.marked(), MAX_AFFIXES):
            if "+" in right:
                found.setdefault(left.replace("~", ""), []).append(right)
        return found


class Table:
    """The forms of a shape. Good until a paradigm changes."""

    def __init__(self, shape: Shape, speller: Speller) -> None:
        at = next(at for at, part in enumerate(shape) if HOLE in part.text)
        left, right = shape[at].sides
        lead, _, trail = left.partition(HOLE)
        self.front = speller.affixes((*shape[:at], Part("p", lead, right)))
        self._speller, self._back_parts = speller, (Part("p", trail), *shape[at + 1 :])
        self.back = speller.affixes(self._back_parts)
        lemma, _, tags = (self.front.head + self.back.head).partition("<")
        self.before, _, self.after = lemma.partition(HOLE)
        """The lemma is `before`, the stem, and `after`."""
        sound = all(side.pairs and side.monolingual for side in (self.front, self.back))
        self.category = tags.partition(">")[0] if sound and lemma.count(HOLE) == 1 else ""
        """The first tag; "" if no word can be written in this shape."""
        own_form = self.before in self.front.surfaces and self.after in self.back.surfaces
        self.leads = own_form or left == (right.partition("<")[0] or HOLE)
        """Whether it can be a word's main entry. A second stem for some forms cannot."""
        self.size = len(self.front.surfaces) * len(self.back.surfaces)

    def lemma(self, stem: str) -> str:
        return self.before + stem + self.after

    def stem(self, lemma: str) -> str | None:
        start, end = len(self.before), len(lemma) - len(self.after)
        fits = lemma.endswith(self.after) and lemma.startswith(self.before) and start <= end
        return lemma[start:end] if fits else None

    @cached_property
    def enclitics(self) -> dict[str, list[str]]:
        return self._speller.enclitics(self._back_parts)

    def analyses(self, stem: str, form: str) -> Iterator[str]:
        for at in range(len(form) - len(stem) + 1):
            if form.startswith(stem, at):
                ending = form[at + len(stem) :]
                for front in self.front.surfaces.get(form[:at], ()):
                    for back in self.back.surfaces.get(ending) or self.enclitics.get(ending) or ():
                        yield (front + back).replace(HOLE, stem)

    def pairs(self) -> Iterator[Pair]:
        """With `HOLE` for the stem."""
        return ((a + HOLE + c, b + d) for a, b in self.front.pairs for c, d in self.back.pairs)

    @cached_property
    def cells(self) -> dict[str, str]:
        """A form for each row of tags, less the tags that all forms have, such as a noun's gender.

        Those stand under the key "", in place of a form.
        """
        forms = [(left, notation.tags(right)) for left, right in islice(self.pairs(), MAX_AFFIXES // 10)]
        inherent = [name for name in forms[0][1] if all(name in tags for _, tags in forms)]
        cells = {"": " ".join(inherent)}
        for left, tags in forms:
            cells.setdefault(" ".join(name for name in tags if name not in inherent), left)
        return cells


class Frame:
    """A shape and its words. It outlives edits to its paradigms, which only give it another table."""

    def __init__(self, shape: Shape, speller: Speller) -> None:
        self.shape = shape
        self.table = Table(shape, speller)
        self.users: dict[Piece, None] = {}
        self.models = 0
        """How many of them a new word may be modelled on."""

    @property
    def offered(self) -> bool:
        """A frame that only respells variants of other words is not for new ones."""
        return bool(self.models or (self.users and self.shape[0] == STEM))

    def entry(self, lemma: str, stem: str) -> Entry:
        return Entry(notation.unescaped(lemma), tuple(filled(part, stem) for part in self.shape))
