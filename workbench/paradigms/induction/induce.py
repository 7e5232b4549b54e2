"""Turn spelt-out forms into entries and paradigms.

Invariant: the entries make exactly the pairs they were given, in each direction. The steps are
`lexemes` (group the forms), `stems` (cut off the affixes), `sharing` (find sub-paradigms), and here
the writing of rows and entries.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from workbench.dix import notation
from workbench.dix.document import Document
from workbench.dix.entry import Entry, Part
from workbench.dix.expansion import Form
from workbench.effort import Progress, heavy_work, quiet
from workbench.messages import tr
from workbench.paradigms.induction.existing import Existing, reference_to
from workbench.paradigms.induction.lexemes import BOTH, RESTRICTIONS, Lexeme, Packing, Table, words_of
from workbench.paradigms.induction.names import Names, grammar_order, plainest
from workbench.paradigms.induction.sharing import Node, Row, Sharing
from workbench.paradigms.induction.stems import FEW_FORMS, Frame, frames_of
from workbench.paradigms.induction.tables import NOTHING, branch, letters_before_tags

_SPELT_OUT = 2  # a word that inflects like no other is left as entries, if it takes no more than this


class Induced(NamedTuple):
    paradigms: dict[str, list[Entry]]
    """Each comes after those it continues into."""
    entries: dict[Lexeme, list[Entry]]

    def needed_by(self, entries: Iterable[Entry]) -> dict[str, list[Entry]]:
        """The new paradigms that some entries reach."""
        needed: dict[str, list[Entry]] = {}
        for name in (name for entry in entries for name in entry.paradigms):
            if name in self.paradigms and name not in needed:
                needed |= self.needed_by(self.paradigms[name]) | {name: self.paradigms[name]}
        return needed


def induce(forms: Iterable[Form], document: Document | None = None, progress: Progress = quiet) -> Induced:
    """The paradigms of `document` are used where they fit exactly."""
    with heavy_work():
        packing = Packing()
        existing = Existing(document, packing)
        progress(0.0, tr("Grouping forms by lemma"))
        words = words_of(forms, packing)
        progress(0.3, tr("Finding stems"))
        frames = frames_of(words, lambda stem, endings: _fit(existing, (stem, stem), endings) is not None)
        return _Writing(frames, existing, packing, progress).induced()


def _fit(existing: Existing, stem: tuple[str, str], table: Table) -> Row | None:
    """An existing paradigm for a table, with the stem as that paradigm would have it cut."""
    if not existing.names:
        return None
    start = branch(table)
    found = existing.continuing(start._replace(left=stem[0] + start.left, right=stem[1] + start.right))
    # One that leaves the tags of a single form to the entry only happens to fit.
    if found and (len(table) > 1 or found[0] == found[1]):
        return Row(found[0], found[1], start.ways, found[2])
    return None


class _Writing:
    def __init__(self, frames: list[Frame], existing: Existing, packing: Packing, progress: Progress) -> None:
        self._packing, self._progress = packing, progress
        self._names = Names(existing.names)
        self._named: dict[Node, str] = {}
        self._paradigms: dict[str, list[Entry]] = {}
        self._frames = [
            (frame, _fit(existing, ("", ""), frame.prefixes), _fit(existing, frame.stem, frame.endings))
            for frame in frames
        ]
        self._users: defaultdict[Table, list[Frame]] = defaultdict(list)
        for frame, prefixes_fit, endings_fit in self._frames:
            if frame.prefixes is not NOTHING and not prefixes_fit:
                self._users[frame.prefixes].append(frame)
            if not endings_fit:
                self._users[frame.endings].append(frame)
        self._nodes = Sharing(existing).nodes(
            {table: len(users) for table, users in self._users.items()},
            self._changing_stems(),
            lambda share: progress(0.55 + 0.35 * share, tr("Sharing rows among paradigms")),
        )

    def _changing_stems(self) -> dict[Table, int]:
        """The tables that hold more of the lemma than is usual in their part of speech, and how much more."""
        lengths = {
            table: letters_before_tags(min(table)[1]) for table in self._users if len(table) > FEW_FORMS
        }
        counts: defaultdict[str, Counter[int]] = defaultdict(Counter)
        for table, length in lengths.items():
            counts[self._users[table][0].word.lexeme.part_of_speech][length] += len(self._users[table])
        extra = {
            table: length - counts[self._users[table][0].word.lexeme.part_of_speech].most_common(1)[0][0]
            for table, length in lengths.items()
        }
        return {table: letters for table, letters in extra.items() if letters > 0}

    def induced(self) -> Induced:
        self._progress(0.9, tr("Writing paradigms"))
        entries: defaultdict[Lexeme, list[Entry]] = defaultdict(list)
        for frame, prefixes_fit, endings_fit in self._frames:
            word = frame.word
            lemma = notation.letters(self._packing.unpacked(word.lemma + word.queue))
            if frame.prefixes is NOTHING:
                start = Row("", "", BOTH)
            else:
                (start,) = [prefixes_fit] if prefixes_fit else self._rows(frame, frame.prefixes, most=1)
            stem = Row("", "", BOTH) if endings_fit else Row(*frame.stem, BOTH)
            most = _SPELT_OUT if len(frame.endings) <= FEW_FORMS else 1
            ends = [endings_fit] if endings_fit else self._rows(frame, frame.endings, most)
            rows = ([Row(*frame.opening, BOTH), start, stem, end, Row(*frame.closing, BOTH)] for end in ends)
            entries[word.lexeme] += sorted((self._entry(lemma, each) for each in rows), key=grammar_order)
        return Induced(self._paradigms, dict(entries))

    def _rows(self, frame: Frame, table: Table, most: int) -> list[Row]:
        """What stands for a table in an entry: its paradigm, or its own rows if no more than `most`."""
        node, users = self._nodes[table], self._users[table]
        # Words with one form have a paradigm by convention, as `ahora__adv`; a lone affix does not.
        alone = len(users) == 1 or (len(table) == 1 and (frame.prefixes is not NOTHING or len(users) == 2))
        if alone and len(node.rows) <= most:
            return node.rows
        if node not in self._named:
            self._define(node, users[plainest([user.word.lemma + user.word.queue for user in users])], table)
        return [Row("", "", BOTH, node)]

    def _define(self, node: Node, model: Frame | None = None, table: Table = NOTHING) -> str:
        rows = sorted((self._entry("", [row], in_paradigm=True) for row in node.rows), key=grammar_order)
        affixes = [row.parts[0].text if row.parts[0].kind == "p" else "" for row in rows]
        if model is None:
            tags = notation.tags(self._packing.unpacked("".join(node.tags_before)))
            name = self._names.after_affixes(
                "S", affixes, tags[0] if len(node.tags_before) == len(tags) == 1 else ""
            )
        elif table is model.prefixes and not model.opening[1]:
            name = self._names.after_affixes("P", affixes)
        else:
            lemma, ending = model.word.lemma, min(table)[1]
            ending = ending[: letters_before_tags(ending)]
            plain = (notation.letters(self._packing.unpacked(text)) for text in (lemma, ending))
            name = self._names.after_word(next(plain), next(plain), model.word.lexeme.part_of_speech)
        self._named[node], self._paradigms[name] = name, rows
        return name

    def _entry(self, lemma: str, rows: list[Row], in_paradigm: bool = False) -> Entry:
        parts: list[Part] = []
        ways = BOTH
        for left, right, own_ways, then in rows:
            ways &= own_ways
            sides = self._packing.unpacked(left), self._packing.unpacked(right)
            if left and left == right and not in_paradigm:
                parts.append(Part("i", sides[0]))
            elif left or right or (in_paradigm and not then):
                parts.append(Part("p", *sides))
            if len(parts) > 1 and parts[-1].kind == parts[-2].kind != "par":
                first, second = parts[-2:]
                parts[-2:] = [Part(first.kind, first.text + second.text, first.right + second.right)]
            if then:
                name = then if isinstance(then, str) else self._named.get(then) or self._define(then)
                parts.append(reference_to(name))
        return Entry(lemma, tuple(parts), {} if ways == BOTH else {"r": RESTRICTIONS[ways]})
