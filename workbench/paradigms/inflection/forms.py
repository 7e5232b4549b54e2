"""The forms of a word, each knowing the rows that it is made of."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from workbench.compiler.options import Options
from workbench.dix import notation, parameters
from workbench.dix.document import Document
from workbench.dix.entry import Entry, Part
from workbench.dix.expansion import shown_sides
from workbench.dix.pieces import Piece
from workbench.messages import tr

MAX_FORMS = 3000
MAX_STEPS = 30_000
MAX_PARTS = 200
COMPOUND_TAGS = {"compound-only-L": tr("starts compounds"), "compound-R": tr("ends compounds")}

Tags = tuple[str, ...]
Source = tuple[Entry, Piece | None]
"""An entry, and its place unless it is only a draft or an example."""

_ANALYSER, _GENERATOR = Options("lr"), Options("rl")


class Segment(NamedTuple):
    """What one part of an entry or row adds to a form."""

    left: str
    right: str
    piece: Piece | None
    part: int
    in_stem: bool
    arguments: str = ""
    """What filled the slots of its row."""


class Form(NamedTuple):
    surface: str = ""
    analysis: str = ""
    segments: tuple[Segment, ...] = ()
    analysed: bool = True
    generated: bool = True
    variant: str = ""
    mutation: str = ""
    """Which of the interchangeable beginnings it has, such as a Welsh mutation."""
    start: int = 0
    """Where the word itself begins in the analysis, after any proclitics."""

    def followed_by(self, segment: Segment) -> "Form":
        surface, analysis = self.surface + segment.left, self.analysis + segment.right
        form = Form(surface, analysis, (*self.segments, segment), *self[3:])
        if (
            segment.in_stem
            and self.analysis.endswith(">+")
            and not any(each.in_stem for each in self.segments)
        ):
            return form._replace(start=len(self.analysis))
        return form

    @property
    def cell(self) -> Tags:
        """The tags of the word itself, without those of clitics or compounding."""
        return _read(self.analysis[self.start :])[0]

    @property
    def continues(self) -> bool:
        """Whether it has a clitic, or is there to make compounds."""
        return self.start > 0 or _read(self.analysis)[1]


class Inflection(NamedTuple):
    forms: list[Form]
    cut: bool
    """Whether there were too many to list."""
    cyclic: bool


@lru_cache(maxsize=2 * MAX_FORMS)
def _read(analysis: str) -> tuple[Tags, bool]:
    head, joined, _ = analysis.partition(">+")
    tags = notation.tags(head + joined[:1])
    own = tuple(tag for tag in tags if tag not in COMPOUND_TAGS)
    return own, bool(joined) or len(own) < len(tags)


def inflect(
    document: Document, sources: Iterable[Source], rounds: int = 1, unfold: bool = False
) -> Inflection:
    """Cycles go round at most `rounds` times. Unless `unfold`, a form stops where its clitics begin."""
    walk = _Walk(document, rounds, unfold)
    forms = (form for entry, piece in sources for form in walk.entry(Form(), entry, piece, None))
    listed = list(islice(forms, MAX_FORMS + 1))
    return Inflection(listed[:MAX_FORMS], len(listed) > MAX_FORMS or walk.steps > MAX_STEPS, walk.cyclic)


class _Walk:
    def __init__(self, document: Document, rounds: int, unfold: bool) -> None:
        self._document, self._rounds, self._unfold = document, rounds, unfold
        self._rows: dict[str, list[Piece]] = {}
        self._depth = 0
        self.steps = 0
        self.cyclic = False

    def entry(self, form: Form, entry: Entry, piece: Piece | None, arguments: str | None) -> Iterator[Form]:
        """`arguments` are those of a row's paradigm; None for the word's own entry."""
        if entry.attributes:
            analysed, generated = _uses(entry)
            variant = " ".join(filter(None, map(entry.attributes.get, ("v", "alt", "vl", "vr"))))
            form = form._replace(
                analysed=form.analysed and analysed,
                generated=form.generated and generated,
                variant=variant or form.variant,
            )
        if (form.analysed or form.generated) and not entry.fault:
            yield from self._parts(form, parameters.filled(entry, arguments or ""), piece, arguments, 0)

    def _parts(
        self, form: Form, entry: Entry, piece: Piece | None, arguments: str | None, at: int
    ) -> Iterator[Form]:
        self.steps += 1
        while at < len(entry.parts) and entry.parts[at].kind != "par":
            segment = Segment(*shown_sides(entry.parts[at]), piece, at, arguments is None, arguments or "")
            form, at = form.followed_by(segment), at + 1
        if at == len(entry.parts) or (not self._unfold and ">+" in form.analysis[form.start :]):
            yield form
        elif self.steps <= MAX_STEPS and self._depth < MAX_PARTS:
            self._depth += 1
            mutates = at + 1 < len(entry.parts) and not form.surface
            for longer in self._paradigm(form, entry.parts[at], piece, mutates):
                yield from self._parts(longer, entry, piece, arguments, at + 1)
            self._depth -= 1

    def _paradigm(self, form: Form, reference: Part, user: Piece | None, may_mutate: bool) -> Iterator[Form]:
        outline, (_, name, arguments) = self._document.outline, reference
        if user and user.container in outline.rank and not outline.definition(name, user.container):
            return  # not yet defined there, which also rules out recursion
        if name not in self._rows:
            self._rows[name] = self._document.rows_of(name)
        rows = self._rows[name]
        if may_mutate and _are_mutations(rows):
            yield from _mutated(form, rows, arguments)
            return
        cyclic = any(tag.markup.cyclic for tag in outline.paradigms.get(name, ()))
        self.cyclic |= cyclic
        begun = [form]
        for _ in range(self._rounds if cyclic else 1):
            longer = (
                new for old in begun for row in rows for new in self.entry(old, row.entry, row, arguments)
            )
            begun = list(islice(longer, MAX_FORMS + 1))
            yield from begun


def _uses(entry: Entry) -> tuple[bool, bool]:
    """A table shows all variants, so only the direction counts."""
    plain = {name: value for name, value in entry.attributes.items() if name in ("r", "i")}
    return _ANALYSER.keeps(plain), _GENERATOR.keeps(plain)


def _are_mutations(rows: list[Piece]) -> bool:
    """Whether rows are only different spellings of one beginning."""
    if len(rows) < 2 or any(
        len(row.entry.parts) != 1 or row.entry.parts[0].kind in ("par", "re") for row in rows
    ):
        return False
    rights = {row.entry.parts[0].sides[1] for row in rows}
    return len(rights) == 1 and "<" not in min(rights).replace(parameters.LETTERS_SLOT, "")


def _mutated(form: Form, rows: list[Piece], arguments: str) -> Iterator[Form]:
    """A beginning's direction goes in its name, or every cell would be marked."""
    for row in rows:
        left, right = parameters.filled(row.entry, arguments).parts[0].sides
        if any(uses := _uses(row.entry)):
            name = f"{notation.letters(left) or '∅'}-" + ("" if all(uses) else " →" if uses[0] else " ←")
            yield form.followed_by(Segment(left, right, row, 0, False, arguments))._replace(mutation=name)
