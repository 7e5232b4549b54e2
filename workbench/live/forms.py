"""The forms that entries and paradigms make, as the window shows them beside their names."""

from itertools import islice, takewhile

from workbench.compiler.options import used_by_default
from workbench.dix import notation, parameters, slots
from workbench.dix.catalogue import Catalogue, folded, own_tags
from workbench.dix.document import Change
from workbench.dix.entry import Entry, Fault, Part
from workbench.dix.expansion import MAX_NESTING, Expander, Expansion, Pair, shown_sides
from workbench.dix.parameters import LETTERS_SLOT
from workbench.dix.pieces import Piece

_SAMPLED = 3
_SAMPLED_FROM = 100


class WithoutClitics(Expander):
    def piece(self, piece: Piece) -> Expansion:
        joins = any("+" in part.right and part.kind != "par" for part in piece.entry.parts)
        return Expansion() if joins else super().piece(piece)


def _most_telling(pairs: list[tuple[str, str, str]]) -> list[str]:
    """The lemma's own form, then the shortest forms that leave the common stem by different letters."""
    pairs.sort(key=lambda pair: (not pair[1].startswith(pair[0] + "<"), bool(pair[2]), len(pair[0])))
    words = list(dict.fromkeys(left for left, _, _ in pairs))
    stem = sum(1 for _ in takewhile(lambda letters: len(set(letters)) == 1, zip(*words)))
    by_letter: dict[str, str] = {}
    for word in words:
        by_letter.setdefault(word[stem : stem + 1], word)
    return list(dict.fromkeys([*by_letter.values(), *words]))


class Forms:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue, self._document = catalogue, catalogue.document
        self._forget()
        self._document.listeners.append(self._note)

    def _forget(self) -> None:
        self._expander = Expander(self._document, used_by_default)
        self._without_clitics = WithoutClitics(self._document, used_by_default)
        self._first: dict[str, Pair] = {}
        self._sort_keys: dict[Piece, str] = {}
        self._endings: dict[Part, str] = {}
        self._slots: dict[str, frozenset[str]] = {}
        self._samples: dict[tuple[tuple[Part, ...], tuple[bool, bool]], str] = {}

    def _note(self, change: Change) -> None:
        containers = {piece.container for piece in change.touched}
        if change.outline_changed or any(tag and tag.markup.name == "pardef" for tag in containers):
            self._forget()

    def _expanded(self, entry: Entry, expander: Expander) -> Expansion:
        """Of an entry that stands below all paradigms. A faulty one has no forms."""
        last = next(reversed(self._document.outline.rank), None)
        result = expander.entry(entry, last) if last else Expansion()
        return Expansion() if isinstance(result, Fault) else result

    def sample(self, entry: Entry) -> str:
        """A few forms: "luz, luces"."""
        key = entry.parts, used_by_default(entry.attributes)
        if key not in self._samples:
            expansion = self._expanded(entry, self._without_clitics)
            expansion = expansion if expansion.size else self._expanded(entry, self._expander)
            words = _most_telling(list(islice(expansion.marked(), _SAMPLED_FROM)))
            more = len(words) > _SAMPLED or expansion.size > _SAMPLED_FROM
            shown = [notation.letters(word) or "∅" for word in words[:_SAMPLED]]
            self._samples[key] = ", ".join(shown + ["…"] * more)
        return self._samples[key]

    def first_pair(self, paradigm: str, depth: int = 0) -> Pair:
        """What a paradigm's first row spells, which takes no more than reading that row. Slots stay open."""
        if paradigm not in self._first:
            self._first[paradigm] = "", ""
            tags = self._document.outline.paradigms.get(paradigm, [])
            rows = (piece for tag in tags[:1] for piece in islice(self._document.pieces.after(tag), 5))
            row = next((row for row in rows if row.is_entry and row.container is tags[0]), None)
            if row and depth < MAX_NESTING:
                self._first[paradigm] = self.spelt(row.entry, depth + 1)
        return self._first[paradigm]

    def spelt(self, entry: Entry, depth: int = 0) -> Pair:
        """An entry's first pair."""
        pairs = [
            slots.filled_sides(*self.first_pair(part.text, depth), part.right)
            if part.kind == "par"
            else shown_sides(part)
            for part in entry.parts
        ]
        return "".join(left for left, _ in pairs), "".join(right for _, right in pairs)

    def same_word(self, piece: Piece) -> list[Piece]:
        """An entry with the others of its lemma and part of speech: second stems, or forms spelt out."""
        catalogue, entry = self._catalogue, piece.entry
        start = entry.parts[0].right.partition(">")[0] if entry.parts and entry.parts[0].kind == "p" else ""
        if entry.lemma:
            alike = catalogue.entries_called(entry.lemma)
        elif "<" in start:
            tagged = catalogue.tag_users.get(notation.tags(start + ">")[0], ())
            alike = [
                p for p in tagged if p in catalogue.listings and p.entry.parts[0].right.startswith(start)
            ]
        else:
            return [piece]
        word = self.spelt(entry)[1].partition(">")[0]
        others = (other for other in alike if other is not piece)
        return [piece, *(other for other in others if self.spelt(other.entry)[1].partition(">")[0] == word)]

    def sort_key(self, piece: Piece) -> str:
        """A section entry's first form, folded. Kept, since a sorted table asks again at each keystroke."""
        key = self._sort_keys.get(piece)
        if key is None:
            entry, (_, _, paradigm, _, stem_key) = piece.entry, self._catalogue.listings[piece]
            if len(entry.parts) == 2 and entry.parts[0].kind == "i" and paradigm:
                if (reference := entry.parts[1]) not in self._endings:
                    self._endings[reference] = folded(self.spelt(Entry("", (reference,)))[0])
                key = stem_key + self._endings[reference]
            else:
                key = folded(self.spelt(entry)[0])
            self._sort_keys[piece] = key
        return key

    def slots_of(self, paradigm: str) -> frozenset[str]:
        if paradigm not in self._slots:
            self._slots[paradigm] = slots.slots_in(row.entry for row in self._document.rows_of(paradigm))
        return self._slots[paradigm]

    def lemma_ending(self, paradigm: str, arguments: str = "") -> str:
        """The letters that a paradigm adds to a stem to make the lemma."""
        right = slots.filled_sides(*self.first_pair(paradigm), arguments)[1]
        return notation.letters(right.partition("<")[0])

    def _fitted(self, lemma: str, paradigm: str, arguments: str = "") -> str:
        """The arguments, with the `prm` that gives the paradigm the lemma's ending, if any does."""
        before, slot, after = slots.before_tags(self.first_pair(paradigm)[1]).partition(LETTERS_SLOT)
        if not slot:
            return arguments
        prm = slots.letters_between(lemma, notation.letters(before), notation.letters(after))
        if prm is None or (arguments and lemma.endswith(self.lemma_ending(paradigm, arguments))):
            prm = parameters.values(arguments)[0]
        return slots.with_letters(arguments, prm)

    def reference(self, paradigm: str, old: Part) -> Part:
        """A paradigm in place of another, with its arguments, less a `prm` that it has no slot for.

        `sa` always stays: the lemma cannot give it back, and a finding tells if nothing takes it.
        """
        unused = old.right and paradigm != old.text and LETTERS_SLOT not in self.slots_of(paradigm)
        return Part("par", paradigm, slots.with_letters(old.right, "") if unused else old.right)

    def with_paradigm(
        self, entry: Entry, paradigm: str, old: str | None = None, restem: bool = False
    ) -> Entry:
        """The entry with another paradigm in place of `old`, or else of its last one.

        A stem that was the lemma less the old paradigm's ending becomes the lemma less the new one's,
        as does any stem with `restem`; `prm` then comes from the lemma too. Other stems are deliberate,
        and stay.
        """
        places = [
            at for at, part in enumerate(entry.parts) if part.kind == "par" and old in (None, part.text)
        ]
        if not places:
            return entry._replace(parts=(*entry.parts, Part("par", paradigm)))
        parts = list(entry.parts)
        for at in places[-1:] if old is None else places:
            parts[at] = self.reference(paradigm, parts[at])
        if [part.kind for part in parts] == ["i", "par"]:
            regular = entry.lemma and parts[0].text == self._stem(entry.lemma, entry.parts[1])
            if restem or regular:
                parts[:] = self._parts_for(entry.lemma, paradigm, parts[1].right)
        return entry._replace(parts=tuple(parts))

    def makes_its_lemma(self, entry: Entry) -> bool:
        """Whether the first analysis has the entry's lemma, or for a multiword its first words."""
        made = notation.letters(self.spelt(entry)[1].partition("<")[0])
        return not entry.lemma or f"{entry.lemma} ".startswith(f"{made} ")

    def _stem(self, lemma: str, reference: Part) -> str:
        return notation.literal(lemma.removesuffix(self.lemma_ending(reference.text, reference.right)))

    def _parts_for(self, lemma: str, paradigm: str, arguments: str = "") -> tuple[Part, Part]:
        reference = Part("par", paradigm, self._fitted(lemma, paradigm, arguments))
        return Part("i", self._stem(lemma, reference)), reference

    def _ending_for(self, lemma: str, paradigm: str) -> str:
        return self.lemma_ending(paradigm, self._fitted(lemma, paradigm))

    def example(self, paradigm: str) -> Entry:
        """The paradigm on the word it is named after, or else on one of its words, or else bare."""
        word, (_, slash, ending) = slots.namesake(paradigm), paradigm.partition("__")[0].partition("/")
        model = self._user(paradigm, word)
        if not model and slash and slots.namesake(ending) == self._ending_for(word, paradigm):
            return self.example_on(paradigm, word)
        # An entry with tags of its own only borrows the paradigm, for its clitics say.
        users = islice(self._catalogue.each_entry_using(paradigm), 20)
        model = model or next((user for user in users if not own_tags(user.entry)), None)
        return (
            model.entry._replace(attributes={})
            if model
            else Entry("", (Part("i", "-"), Part("par", paradigm)))
        )

    def example_on(self, paradigm: str, lemma: str) -> Entry:
        """The paradigm's entry for a lemma, or the one that it would have."""
        user = self._user(paradigm, lemma)
        return user.entry._replace(attributes={}) if user else Entry(lemma, self._parts_for(lemma, paradigm))

    def _user(self, paradigm: str, lemma: str) -> Piece | None:
        catalogue = self._catalogue
        pieces = catalogue.entries_called(lemma) if lemma else catalogue.each_entry_using(paradigm)
        return next((p for p in pieces if p.entry.lemma == lemma and paradigm in p.entry.paradigms), None)

    def example_reference(self, paradigm: str) -> Part:
        """The paradigm with the arguments of its example."""
        return next(part for part in self.example(paradigm).parts if part[:2] == ("par", paradigm))

    def nearest(self, paradigm: str, alike: list[str]) -> str:
        """To compare with: among those alike, or else of its kind, a busy one with the same ending."""
        kind, ending = paradigm.partition("__")[2], self.lemma_ending(paradigm)
        others = alike or [
            name for name in self._document.outline.paradigms if name.partition("__")[2] == kind
        ]
        return max(
            (name for name in others if name != paradigm),
            key=lambda name: (self.lemma_ending(name)[-2:] == ending[-2:], self._catalogue.entry_count(name)),
            default="",
        )

    def choices(self, lemma: str, typed: str) -> list[str]:
        """Paradigms whose name holds the typed text: those that fit the lemma's ending, the busiest first."""
        typed = typed.casefold()

        def rank(name: str) -> tuple[bool, bool, int]:
            users, ending = self._catalogue.entry_count(name), self._ending_for(lemma, name)
            # A `prm` taken from the lemma matches whatever it is, so its letters are no evidence.
            return not lemma.endswith(ending), not users, -users * 4 ** len(self.lemma_ending(name))

        names = self._document.outline.paradigms
        return sorted(
            (name for name in names if typed in name.casefold() + name.replace("/", "").casefold()), key=rank
        )
