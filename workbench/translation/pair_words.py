"""A new word for a pair: what each side could mean, and what the bilingual dictionary has for it."""

from collections.abc import Iterable, Sequence
from itertools import islice, product
from typing import NamedTuple

from workbench.compiler.options import used_by_default
from workbench.dix import attributes, notation
from workbench.dix.catalogue import Catalogue, folded
from workbench.dix.document import Document
from workbench.dix.entry import Entry, Fault
from workbench.dix.pieces import Piece
from workbench.live.forms import WithoutClitics
from workbench.paradigms.guessing.topic import Guess, Offer
from workbench.translation.bilingual_entries import Word, sides

_FORMS_READ = 400
_KNOWN_WEIGHT, _MISMATCH_WEIGHT = 100, 1e-6


class Choice(NamedTuple):
    """A word that a monolingual dictionary has, in `piece`, or could have, by `offer`; or neither."""

    word: Word
    piece: Piece | None = None
    offer: Offer | None = None


class Chooser:
    """Good until the dictionary is edited."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._expander = WithoutClitics(document, used_by_default)

    def choices(self, form: str, tags: Sequence[str], guess: Guess) -> list[Choice]:
        """The words that have a form, and then the new ones that could. Their tags start with `tags`."""
        known: dict[Word, Choice] = {}
        existing = (offset for offer in guess["offers"] if tags for offset in offer.existing)
        for piece in filter(None, map(self._document.pieces.at, [*guess["analysed_by"], *existing])):
            for word in self._readings(piece.entry, form, tags):
                known.setdefault(word.lexical, Choice(word, piece))
        new = [self._new(offer, form, tags) for offer in guess["offers"] if not offer.repeats]
        return [*known.values(), *(choice for choice in new if choice.word.lexical not in known)]

    def _new(self, offer: Offer, form: str, tags: Sequence[str]) -> Choice:
        # The form's own tags tell niña from niño, where those of the whole word would not.
        readings = (word for entry in offer.entries for word in self._readings(entry, form, tags))
        whole = Word(notation.literal(offer.entries[0].lemma), tuple(notation.tags(offer.tags)))
        return Choice(next(readings, whole), offer=offer)

    def _readings(self, entry: Entry, form: str, tags: Sequence[str]) -> Iterable[Word]:
        """With tags, `form` may be a lemma that is not itself a form with those tags."""
        last = next(reversed(self._document.outline.rank))
        expansion = self._expander.entry(entry, last)
        if isinstance(expansion, Fault):
            return
        form = notation.literal(form).lower()
        for surface, analysis, _ in islice(expansion.marked(), _FORMS_READ):
            if surface.lower() == form or (tags[1:] and analysis.lower().startswith(form + "<")):
                word = Word.of(analysis)
                if all(own == wanted for own, wanted in zip(word.tags, tags)):
                    yield word


def likeliest(lefts: Sequence[Choice], rights: Sequence[Choice]) -> tuple[Choice, Choice]:
    """Two of the same part of speech, words that are there already before new ones."""

    def weight(choice: Choice) -> float:
        return choice.offer.score if choice.offer else _KNOWN_WEIGHT

    def fit(both: tuple[Choice, Choice]) -> float:
        left, right = (_category(choice.word) for choice in both)
        return weight(both[0]) * weight(both[1]) * (1 if left == right else _MISMATCH_WEIGHT)

    return max(product(lefts, rights), key=fit)


def _category(word: Word) -> str:
    """Apertium's vblex, vbser and vbmod are all verbs, and translate each other."""
    name = "".join(word.tags[:1])
    return "vb" if name.startswith("vb") else name


class Standing(NamedTuple):
    """The bilingual entries that bear on two words."""

    same: list[Piece]
    """Those that pair them already."""
    from_left: list[Piece]
    """Those that translate the left word as something else."""
    from_right: list[Piece]

    @classmethod
    def of(cls, catalogue: Catalogue, left: Word, right: Word) -> "Standing":
        standing = cls([], [], [])
        lemmas = {folded(notation.letters(word.lemma)) for word in (left, right)}
        on_right = f"→ {folded(right.lemma)}"
        for piece, listing in catalogue.listings.items():
            if listing.lemma_key in lemmas or on_right in listing.stem_key:
                standing._note(piece, left, right)
        return standing

    def _note(self, piece: Piece, left: Word, right: Word) -> None:
        on_left, on_right = map(_covers, sides(piece.entry), (left, right))
        if not (on_left or on_right) or (use := attributes.use_of(piece.entry)) == "off":
            return
        if on_left and on_right:
            self.same.append(piece)
        elif on_left and use != "RL":
            self.from_left.append(piece)
        elif on_right and use != "LR":
            self.from_right.append(piece)

    @property
    def direction(self) -> str:
        """The one that gives no word a second translation, if there is one."""
        uses = {attributes.use_of(piece.entry) for piece in self.same}
        rightwards, leftwards = bool(self.from_left or "LR" in uses), bool(self.from_right or "RL" in uses)
        return "" if rightwards == leftwards else "RL" if rightwards else "LR"

    def has(self, direction: str) -> bool:
        """Whether the words are paired already in a direction, or for "" in both."""
        uses = {attributes.use_of(piece.entry) for piece in self.same}
        return "" in uses or uses >= ({direction} if direction else {"LR", "RL"})


def _covers(side: str, word: Word) -> bool:
    if not side.startswith(word.lemma + "<") and side != word.lemma:
        return False
    own = Word.of(side)
    return own.lemma == word.lemma and all(a == b for a, b in zip(own.tags, word.tags))
