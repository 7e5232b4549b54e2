"""New entries for a bilingual dictionary, written the way its other entries are.

Bilingual lookup carries over the tags that an entry does not name. So an entry may leave out tags only
if they are the same on both sides, or if it continues with a paradigm that translates them.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from workbench.dix import entry_edits, notation, symbol_edits
from workbench.dix.catalogue import own_tags
from workbench.dix.document import Document, Splice
from workbench.dix.entry import Entry, Part
from workbench.dix.pieces import Piece
from workbench.dix.usual_tags import USUAL_TAGS
from workbench.errors import DixError
from workbench.messages import tr

Tags = tuple[str, ...]

DIRECTIONS = {"": tr("Both ways"), "LR": tr("Left to right only"), "RL": tr("Right to left only")}
ARROWS = {"": "↔", "LR": "→", "RL": "←", "off": "⊘"}

_INFLECTION = frozenset(
    {"sg", "pl", "du", "sp", "p1", "p2", "p3", "nom", "acc", "dat", "gen", "abl", "voc", "ins", "erg"}
    | {"inf", "ger", "pp", "pprs", "imp", "pres", "past", "pri", "pii", "ifi", "fti", "cni", "prs", "pis"}
    | {"pmp", "fts", "infps"}
)
"""Apertium's usual tags for one form of a word, as against the word itself."""
_SAMPLED_ENTRIES = 300


class Word(NamedTuple):
    """One side of a bilingual entry, in the notation of `workbench.dix.notation`."""

    lemma: str
    tags: Tags

    @classmethod
    def of(cls, form: str) -> "Word":
        """The fixed part of a multiword joins its lemma: `echar<vblex># de menos` is `echar# de menos`."""
        lemma = notation.TAG.sub(lambda match: "" if notation.is_tag(match[1] or "") else match[0], form)
        return cls(lemma, tuple(notation.tags(form)))

    @property
    def lexical(self) -> "Word":
        """Without the tags of inflection."""
        rest = takewhile(lambda name: name not in _INFLECTION, self.tags[1:])
        return Word(self.lemma, (*self.tags[:1], *rest))

    @property
    def side(self) -> str:
        return self.lemma + "".join(map(notation.tag, self.tags))


class _Pattern(NamedTuple):
    """An entry without its lemmas."""

    left: Tags
    right: Tags
    paradigms: tuple[str, ...]

    @classmethod
    def of(cls, entry: Entry) -> "_Pattern":
        left, right = sides(entry)
        return cls(tuple(notation.tags(left)), tuple(notation.tags(right)), tuple(entry.paradigms))

    @property
    def habit(self) -> tuple[int, int, tuple[str, ...]]:
        """The same for masculine and feminine nouns, if both name their gender."""
        return len(self.left), len(self.right), self.paradigms


def sides(entry: Entry) -> tuple[str, str]:
    """What an entry itself spells on the left and on the right."""
    own = [part.sides for part in entry.parts if part.kind not in ("par", "re")]
    return own[0] if len(own) == 1 else ("".join(side[0] for side in own), "".join(side[1] for side in own))


class Habits:
    """How a dictionary writes each part of speech, learnt when first needed. Good until it is edited."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._learnt: dict[Tags, tuple[list[Piece], Counter[_Pattern]]] = {}

    def entry(self, left: Word, right: Word, direction: str) -> Entry:
        return _entry(self._document, self._of(left)[1], left, right, direction)

    def added(self, left: Word, right: Word, direction: str) -> list[Splice]:
        entry, section = self.entry(left, right, direction), entry_edits.main_section(self._document)
        return _placed(self._document, self._of(left)[0], entry, section)

    def _of(self, left: Word) -> tuple[list[Piece], Counter[_Pattern]]:
        if left.tags[:1] not in self._learnt:
            alike = _alike(self._document, left)
            self._learnt[left.tags[:1]] = alike, _patterns(alike)
        return self._learnt[left.tags[:1]]


def entry_added(document: Document, left: str, right: str, direction: str = "") -> list[Splice]:
    """In alphabetical order among the entries of its part of speech, with any tag that is not declared.

    The sides are lexical forms, such as `casa<n><f>` and `house<n>`. `direction` is "LR", "RL" or both ways.
    """
    return Habits(document).added(_word(left), _word(right), direction)


def written_entry_added(document: Document, entry: Entry, section: Piece) -> list[Splice]:
    """As `entry_added`, for an entry whose tags are already as they should be."""
    return _placed(document, _alike(document, Word.of(sides(entry)[0])), entry, section)


def _placed(document: Document, alike: list[Piece], entry: Entry, section: Piece) -> list[Splice]:
    # Sorting only those with the same initial spares most of the time.
    initial = entry.title[:1]
    near = [piece for piece in alike if piece.entry.parts[0].text[:1] == initial]
    near = [p for p in near if p.container is section and p.entry.paradigms == entry.paradigms] or alike
    placed = entry_edits.words_added_in_order(document, section, [[entry]], lambda _: near)
    return [*tags_declared(document, entry), *placed]


def tags_declared(document: Document, entry: Entry) -> list[Splice]:
    missing = (name for name in own_tags(entry) if name not in document.outline.symbols)
    descriptions = {name: USUAL_TAGS.get(name, "") for name in missing}
    return [symbol_edits.added(document, descriptions)] if descriptions else []


def _word(form: str) -> Word:
    word = Word.of(form.strip())
    if not word.lemma:
        raise DixError(tr("A bilingual entry needs a word on each side"))
    return word


def _alike(document: Document, left: Word) -> list[Piece]:
    """The entries that have a word's part of speech on their left."""
    category = notation.tag(left.tags[0]) if left.tags else ""
    return [p for p in document.entries() if (parts := p.entry.parts) and category in parts[0].text]


def _patterns(alike: Sequence[Piece]) -> Counter[_Pattern]:
    patterns = Counter[_Pattern]()
    # Sampled apart, since an entry that needs a paradigm may have few like it.
    for continued in (False, True):
        group = [piece for piece in alike if (piece.entry.parts[-1].kind == "par") == continued]
        step = len(group) // _SAMPLED_ENTRIES + 1
        for piece in group[::step]:
            patterns[_Pattern.of(piece.entry)] += step
    return patterns


def _entry(document: Document, patterns: Counter[_Pattern], left: Word, right: Word, direction: str) -> Entry:
    habits = Counter[object]()
    for pattern, count in patterns.items():
        habits[pattern.habit] += count
    whole = _Pattern(*_telling(left, right), ())
    fitting = [each for each in patterns if _fits(document, each, left, right)]
    # An invariable word that is spelt out has one number only, so a paradigm is better.
    spelt_out = [] if fitting and whole.left != left.lexical.tags else [whole]
    pattern = max(fitting + spelt_out, key=lambda each: habits[each.habit])
    pair = Part("p", Word(left.lemma, pattern.left).side, Word(right.lemma, pattern.right).side)
    continuations = (Part("par", name) for name in pattern.paradigms)
    return Entry("", (pair, *continuations), {"r": direction} if direction else {})


def _telling(left: Word, right: Word) -> tuple[Tags, Tags]:
    """The tags that may differ between the words: with number, if only one of them is invariable."""
    if ("sp" in left.tags) != ("sp" in right.tags):
        return left.tags, right.tags
    return left.lexical.tags, right.lexical.tags


def _fits(document: Document, pattern: _Pattern, left: Word, right: Word) -> bool:
    kept = pattern.left, pattern.right
    if not all(own and tags[: len(own)] == own for own, tags in zip(kept, (left.tags, right.tags))):
        return False
    if not pattern.paradigms:
        one, other = _telling(left, right)
        return one[len(pattern.left) :] == other[len(pattern.right) :]
    # The two forms need not be the same form of their words, so each may take rows of its own.
    return all(
        _spells(document, pattern.paradigms, side, word.tags[len(kept[side]) :])
        for side, word in enumerate((left, right))
    )


def _spells(document: Document, paradigms: Sequence[str], side: int, tags: Tags) -> bool:
    """Whether a side of some paradigms, one after another, agrees with tags as far as both go."""
    if not paradigms or not tags:
        return True
    rows = {tuple(notation.tags(sides(row.entry)[side])) for row in document.rows_of(paradigms[0])}
    return any(
        row[: len(tags)] == tags[: len(row)] and _spells(document, paradigms[1:], side, tags[len(row) :])
        for row in rows
    )
