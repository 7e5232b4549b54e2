"""An inflection table as rows of boxes, ready to be drawn or exported."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import Literal, NamedTuple

from workbench.dix import notation
from workbench.dix.document import Document
from workbench.dix.tag_descriptions import describe_tag
from workbench.dix.usual_tags import USUAL_TAGS
from workbench.messages import number, plural, tr
from workbench.paradigms.inflection.axes import Arrangement, Grid, Layout, lay_out
from workbench.paradigms.inflection.forms import COMPOUND_TAGS, Form, Tags
from workbench.paradigms.inflection.syllables import Stretch, unbroken

MAX_LINES = 12
_MAX_GLOSS = 24
UNSEEN = "○"
_UNMUTATED = tr("plain", "without a mutation")

State = Literal["", "missing", "doubled", "different", "unseen"]


class Line(NamedTuple):
    """One form in a cell."""

    pieces: tuple[Stretch, ...] = ()
    mark: str = ""
    note: str = ""

    @property
    def text(self) -> str:
        return " ".join(filter(None, [self.mark, "".join(letters for letters, _ in self.pieces), self.note]))


class Box(NamedTuple):
    kind: Literal["title", "heading", "cell"]
    lines: tuple[Line, ...] = ()
    state: State = ""
    tip: str = ""
    tags: Tags = ()
    forms: tuple[Form, ...] = ()
    """Those that typing in the cell changes."""
    mutation: str = ""


class Sheet(NamedTuple):
    rows: list[list[Box]]
    layout: Layout
    compares: bool = False
    counterparts: tuple[tuple[str, str], ...] = ()
    """Tags that the first of two compared paradigms has where the second has another."""


def inflection_sheet(
    document: Document,
    forms: list[Form],
    missing: Mapping[Tags, int],
    wishes: Arrangement,
    unfold: bool = False,
) -> Sheet:
    """`missing` holds cells that like paradigms have, with how many have each."""
    cells: dict[tuple[str, Tags], list[Form]] = defaultdict(list)
    for form in forms:
        cells[form.mutation, form.cell].append(form)
    present = {tags for _, tags in cells}
    kinds = {tags[:1] for tags in present}
    missing = {tags: count for tags, count in missing.items() if tags not in present and tags[:1] in kinds}
    mutations = {mutation or _UNMUTATED: mutation for mutation, _ in cells}
    initials = list(mutations) if any(mutations.values()) else []
    stem = _common_stem(forms)

    def box(place: Tags) -> Box:
        mutation, tags = (mutations[place[0]], place[1:]) if initials else ("", place)
        if tags in missing:
            tip = plural(
                missing[tags],
                "No form, though {n} like paradigm has one",
                "No form, though {n} like paradigms have one",
            )
            return Box(
                "cell", (Line(mark="▲", note=tr("missing", "of a form")),), "missing", tip, tags, (), mutation
            )
        return _filled(tags, cells.get((mutation, tags), []), stem, unfold)._replace(mutation=mutation)

    layout = lay_out([*present, *missing], _ranking(document), wishes, initials)
    return Sheet(_boxes(document, layout, box, wishes.max_columns > 3), layout)


def comparison_sheet(
    document: Document, one: list[Form], other: list[Form], wishes: Arrangement, unfold: bool = False
) -> Sheet:
    """Two paradigms' affixes, cell by cell. Where they differ, the first is marked A and the second B."""
    sides: list[dict[Tags, list[Form]]] = [defaultdict(list), defaultdict(list)]
    counterparts = _counterparts({form.cell for form in one}, {form.cell for form in other})
    joint = {tag: "/".join(pair) for pair in counterparts for tag in pair}
    for cells, forms in zip(sides, (one, other)):
        for form in forms:
            cells[tuple(joint.get(tag, tag) for tag in form.cell)].append(form)

    def box(tags: Tags) -> Box:
        ours, theirs = (_affix_lines(cells.get(tags, []), unfold) for cells in sides)
        if set(ours) == set(theirs):
            return Box("cell", tuple(ours[:MAX_LINES]) or (Line(note="—"),), tags=tags)
        marked = (
            line._replace(mark=mark)
            for mark, own, others in (("A", ours, theirs), ("B", theirs, ours))
            for line in (
                [each for each in own if each not in others]
                or [Line(note=tr("nothing more") if own else tr("no form"))]
            )[:MAX_LINES]
        )
        return Box("cell", tuple(marked), "different", tr("The paradigms differ here"), tags)

    layout = lay_out({*sides[0], *sides[1]}, _ranking(document), wishes)
    return Sheet(_boxes(document, layout, box, wishes.max_columns > 3), layout, True, counterparts)


def _affix_lines(forms: list[Form], unfold: bool) -> list[Line]:
    """Unless `unfold`, an affix that also takes clitics or makes compounds is listed once."""

    def affixes(form: Form) -> str:
        spelt = "".join("-" if part.in_stem else notation.letters(part.left) for part in form.segments)
        return "-∅" if spelt == "-" else spelt

    plain = {affixes(form) for form in forms if not form.continues}
    folded = {affixes(form) for form in forms if form.continues and not unfold}
    lines = (
        Line(
            ((affixes(form), True),), note=(_notes(form, unfold) + " +…" * (affixes(form) in folded)).strip()
        )
        for form in forms
        if unfold or not form.continues or affixes(form) not in plain
    )
    return list(dict.fromkeys(lines))


def _counterparts(one: set[Tags], other: set[Tags]) -> tuple[tuple[str, str], ...]:
    """Tags of the word rather than of a cell, such as gender, which would keep all cells from meeting."""

    def inherent(own: set[Tags], others: set[Tags]) -> dict[int, str]:
        theirs = {tag for cell in others for tag in cell}
        counts = Counter(place for cell in own for place in enumerate(cell))
        return {at: tag for (at, tag), count in counts.items() if 2 * count > len(own) and tag not in theirs}

    ours, theirs = inherent(one, other), inherent(other, one)
    return tuple((ours[at], theirs[at]) for at in sorted(ours.keys() & theirs.keys()))


def _ranking(document: Document) -> Callable[[str], int]:
    """Apertium's usual tags are listed in the order of a grammar; others keep the dictionary's order."""
    ranks = {tag: rank for rank, tag in enumerate(dict.fromkeys([*USUAL_TAGS, *document.outline.symbols]))}
    return lambda tag: ranks.get(tag, len(ranks))


def _boxes(document: Document, layout: Layout, box: Callable[[Tags], Box], roomy: bool) -> list[list[Box]]:
    describe = cache(lambda tag: describe_tag(document, tag))

    @cache
    def heading(kind: Literal["title", "heading"], tags: Tags, glossed: bool, blank: str = "") -> Box:
        tags = tuple(filter(None, tags))
        glosses = [gloss.lower() for gloss in map(describe, tags) if 0 < len(gloss) <= _MAX_GLOSS]
        shown = ", ".join(glosses) if glossed and (kind == "title" or (len(tags) == 1 and roomy)) else ""
        tip = "\n".join(f"{tag}: {describe(tag)}" for tag in tags if describe(tag))
        return Box(kind, (Line(((" ".join(tags) or blank, False),), note=shown),), tip=tip)

    def grid_rows(grid: Grid) -> Iterable[list[Box]]:
        single = grid.rows == [()]  # then the title can head the row
        if grid.title and not single:
            yield [heading("title", grid.title, True)]
        if grid.columns != [()]:
            yield [Box("heading"), *(heading("heading", column, False, "—") for column in grid.columns)]
        for row, places in zip(grid.rows, grid.cells):
            name = heading(
                "heading", (grid.title or layout.shared) if single else row, True, "" if single else "—"
            )
            yield [name, *map(box, places)]

    rows: list[list[Box]] = []
    for before, grid in zip([None, *layout.grids], layout.grids):
        if before and not before.columns == grid.columns == [()]:  # lone cells can share a list
            rows.append([Box("title")])
        rows += grid_rows(grid)
    return rows


def _filled(tags: Tags, forms: list[Form], stem: str, unfold: bool) -> Box:
    if not forms:
        return Box("cell", (Line(note="—"),), tags=tags)
    own = [form for form in forms if not form.continues]
    folded = [form for form in forms if form.continues]
    generated = defaultdict(set)
    for form in own:
        if form.generated:
            generated[form.analysis, form.variant].add(form.surface)
    doubled = {key for key, surfaces in generated.items() if len(surfaces) > 1}
    lines = [
        Line(
            _pieces(form, stem),
            "▲" * (form.generated and (form.analysis, form.variant) in doubled),
            _notes(form, unfold),
        )
        for form in _merged([*own, *folded] if unfold or not own else own)
    ]
    if folded and not unfold:
        shown = lines[:1] if not own else lines
        lines = [*shown[:-1], shown[-1]._replace(note=f"{shown[-1].note} +…".strip())]
    if len(lines) > MAX_LINES:
        lines[MAX_LINES - 1 :] = [Line(note=tr("and {n} more", n=number(len(lines) - MAX_LINES + 1)))]
    described = dict.fromkeys(f"{form.surface}    {form.analysis}" for form in forms[:30])
    tip = "\n".join([tr("Two forms are generated for one analysis"), *described] if doubled else described)
    return Box("cell", tuple(lines), "doubled" if doubled else "", tip, tags, tuple(own))


def _merged(forms: list[Form]) -> list[Form]:
    """A form that is analysed by one row and generated by another works both ways."""
    if len(forms) == 1:
        return forms
    merged: dict[tuple[str, str], Form] = {}
    for form in forms:
        first = merged.setdefault((form.surface, form.analysis), form)
        merged[form.surface, form.analysis] = first._replace(
            analysed=first.analysed or form.analysed, generated=first.generated or form.generated
        )
    return sorted(merged.values(), key=lambda form: (form.continues, not form.generated))


def _notes(form: Form, unfold: bool) -> str:
    direction = "" if form.analysed and form.generated else "→" if form.analysed else "←"
    roles = [words for tag, words in COMPOUND_TAGS.items() if unfold and notation.tag(tag) in form.analysis]
    return " ".join(filter(None, [direction, form.variant, *roles]))


def _pieces(form: Form, stem: str) -> tuple[Stretch, ...]:
    if stem:
        before, found, after = notation.letters(form.surface).partition(stem)
        return unbroken([(before, bool(found)), (found, False), (after, True)])
    pieces = unbroken((notation.letters(part.left), not part.in_stem) for part in form.segments if part.left)
    return pieces or (("∅", True),)


def _common_stem(forms: list[Form]) -> str:
    """Where forms are spelt out, the stem is the longest stretch that they all hold."""
    spelt = [form for form in forms if any(part.in_stem and "<" in part.right for part in form.segments)]
    words = sorted({notation.letters(form.surface) for form in spelt}, key=len)
    if len(words) < 2 or 2 * len(spelt) < len(forms):
        return ""
    shortest = words[0][:40]
    stretches = (
        shortest[at : at + size]
        for size in range(len(shortest), 1, -1)
        for at in range(len(shortest) - size + 1)
    )
    return next((stretch for stretch in stretches if all(stretch in word for word in words)), "")


def legend(sheet: Sheet, editable: bool = True) -> str:
    """What the marks in this sheet mean."""
    cells = [box for row in sheet.rows for box in row if box.kind == "cell"]
    if not cells:
        return tr("No forms.")
    states = Counter(box.state for box in cells)
    written = "".join({line.text for row in sheet.rows[:100] for box in row for line in box.lines})
    missing, doubled, unseen = states["missing"], states["doubled"], states["unseen"]
    notes = [
        _verdict(sheet, states["different"], len(cells)) if sheet.compares else "",
        plural(missing, "▲ {n} missing", "▲ {n} missing") * bool(missing),
        plural(doubled, "▲ {n} doubled", "▲ {n} doubled") * bool(doubled),
        plural(unseen, "○ {n} never seen", "○ {n} never seen") * bool(unseen),
        tr("× times in the corpus") * ("×" in written),
        tr("→ only analysed") * ("→" in written),
        tr("← only generated") * ("←" in written),
        tr("+… takes clitics or compounds") * ("+…" in written),
    ]
    bold = any(affix and letters for box in cells for line in box.lines for letters, affix in line.pieces)
    advice = [tr("Affixes are in bold.")] * bold + [tr("Type in a cell to change it.")] * editable
    return "    ".join(filter(None, notes)) or " ".join(advice)


def _verdict(sheet: Sheet, different: int, cells: int) -> str:
    count = plural(different, "{n} cell of {all}", "{n} cells of {all}", all=number(cells))
    if not sheet.counterparts:
        return tr("They differ in {cells}.", cells=count) if different else tr("✓ Every cell is the same.")
    ours, theirs = map(" ".join, zip(*sheet.counterparts))
    rest = (
        tr("Otherwise they differ in {cells}.", cells=count)
        if different
        else tr("Otherwise every cell is the same.")
    )
    return tr("A has {ours} where B has {theirs}.", ours=ours, theirs=theirs) + f" {rest}"
