"""Tell a table's separator, titles and columns from its first lines."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from contextlib import suppress
from itertools import combinations, pairwise

from workbench.dix import notation
from workbench.errors import DixError
from workbench.formats.form_lists import table
from workbench.formats.form_lists.lines import NO_PART_OF_SPEECH, Layout, LineError, Tags
from workbench.messages import tr

Rows = Sequence[Sequence[str]]

_TITLES = {
    title: role
    for role, titles in {
        "lemma": "lemma|lemmas|lema|lemas|lemme|lexeme|headword|base|baseform|citationform|infinitive",
        "form": "form|forms|forma|formas|forme|word|words|wordform|surface|surfaceform|inflectedform|palabra",
        "pos": "pos|upos|partofspeech|category|wordclass|categoría",
        "tags": "tags|tag|features|feats|msd|analysis|inflection|morphology|etiquetas",
        "skip": "id|gloss|meaning|translation|comment|comments|note|notes|remarks|source|frequency|count"
        "|glosa|significado|traducción|notas|frecuencia",
    }.items()
    for title in titles.split("|")
}
_APERTIUM = "np vblex vbser vbhaver vbmod vaux prn pr ij cnjcoo cnjsub"  # untranslated
_SPELT_OUT = "adjective adverb pronoun preposition"  # untranslated
_PARTS_OF_SPEECH = {name.lower() for name in [*table.PARTS_OF_SPEECH, *f"{_APERTIUM} {_SPELT_OUT}".split()]}
_MOST_TITLE_LINES = 10
_ROWS_COMPARED = 40
_CELLS_COMPARED = 1000  # so that the preview of a wide table is quick too
_ALIKE = 0.35


def separator_of(lines: Sequence[str]) -> str:
    """The first that most lines have. Semicolons come late, since they part tags too."""
    filled = [line for line in lines if line.strip()]
    for separator, least in (("\t", 2), (",", 3), (";", 3), ("|", 3), (",", 2), (";", 2), ("|", 2)):
        if 2 * sum(len(table.cells(line, separator)) >= least for line in filled) > len(filled):
            return separator
    return ""


def titles_of(lines: Sequence[str], layout: Layout) -> list[str]:
    above = [line for line in lines[: layout.titles or 0] if line.strip(layout.separator + " ")]
    return [cell.strip() for cell in table.cells(above[-1], layout.separator)] if above else []


def completed(lines: Sequence[str], layout: Layout) -> Layout:
    separator = layout.separator or separator_of(lines) or "\t"
    rows = [[cell.strip() for cell in table.cells(line, separator)] for line in lines]
    titles = _title_lines(rows) if layout.titles is None else layout.titles
    layout = layout._replace(separator=separator, titles=titles)
    if not layout.columns:
        roles = _roles(_body(rows[titles:]), titles_of(lines, layout))
        layout = layout._replace(columns=_usable(roles, titled=bool(titles)))
    _check(layout)
    if not layout.pos and "pos" not in layout.columns and _lacks_pos(lines, layout):
        layout = layout._replace(pos=NO_PART_OF_SPEECH)
    return layout


def _usable(roles: Sequence[str], titled: bool) -> tuple[str, ...]:
    """A guess must give a preview to correct, so it has one lemma, and no forms that lack tags."""
    if "lemma" not in roles and "form" not in roles:
        roles = ["lemma", *roles[1:]]
    single = {"lemma"} if titled else {"lemma", "form"}
    return tuple(
        "skip" if role in single and role in roles[:place] else role for place, role in enumerate(roles)
    )


def _check(layout: Layout) -> None:
    lemmas, forms = layout.columns.count("lemma"), layout.columns.count("form")
    if lemmas > 1 or not lemmas + forms:
        raise DixError(tr("one column, and only one, must hold the lemma; say which"))
    if forms > 1 and not layout.titles:
        raise DixError(tr("several columns of forms need a title row that gives their tags; add one"))


def _body(rows: Rows) -> Rows:
    """The rows that are not blank, all of the usual width."""
    filled = [row for row in rows if any(row)]
    widths = Counter(map(len, filled))
    width = max(widths, key=lambda width: (widths[width], width), default=1)
    return [[*row, *[""] * width][:width] for row in filled]


def role_named(title: str) -> str:
    """That of a column with this title; "" if it is no usual title."""
    return _TITLES.get(re.sub("[ _-]", "", title.lower()), "")


def _title_lines(rows: Rows) -> int:
    """A caption has one cell. Titles are known words, or else are like nothing beneath them."""
    top = rows[:_MOST_TITLE_LINES]
    first = next((number for number, row in enumerate(top) if sum(map(bool, row)) > 1), None)
    if first is None:
        return 0
    row, body = rows[first], _body(rows[first + 1 :])
    named = {role_named(cell) for cell in row} - {""}
    if len(named) > 1:
        return first + 1
    if not body or len(row) != len(body[0]):
        return first
    roles = _roles(body, [])
    words = [cell for cell, role in zip(row, roles) if role in ("lemma", "form")]
    tagged = [place for place, role in enumerate(roles) if role in ("pos", "tags")]
    seen = {label for other in body for place in tagged for label in table.labels(other[place])}
    with_pos = [_has_pos([other[place] for place in tagged]) for other in body[:_ROWS_COMPARED]]
    if (any(with_pos) and _has_pos(row)) or any(
        label in seen for cell in row for label in table.labels(cell)
    ):
        return first + (len(words) > 2 and named == {"lemma"})
    if len(body) > 1 and all(with_pos):
        return first + 1
    related = any(_likeness(words[:1], [other]) > _ALIKE for other in words[1:3])
    return first + (not related and bool(tagged or named or len(words) > 2))


def _has_pos(row: Sequence[str]) -> bool:
    return any(label.lower() in _PARTS_OF_SPEECH for cell in row for label in table.labels(cell))


def _roles(rows: Rows, titles: Sequence[str]) -> tuple[str, ...]:
    rows = rows[: max(10, _CELLS_COMPARED // len(rows[0]))] if rows else rows
    columns = list(zip(*rows)) or [("",)] * max(1, len(titles))
    roles = [role_named(title) for title in [*titles, *[""] * len(columns)][: len(columns)]]
    for place, column in enumerate(columns):
        roles[place] = roles[place] or _plain_role(column, titled=bool(titles))
    words = [place for place, role in enumerate(roles) if role in ("", "lemma", "form")]
    if len(words) > 1:
        # A lemma looks like its forms, and is repeated more.
        known = [place for place in words if roles[place]][:2]
        pairs = [pair for pair in combinations(sorted({*words[:6], *known}), 2) if set(known) <= set(pair)]
        pair = max(pairs, key=lambda pair: _likeness(columns[pair[0]], columns[pair[1]]))
        for place in sorted(pair, key=lambda place: len(set(columns[place]))):
            roles[place] = roles[place] or ("form" if "lemma" in roles else "lemma")
    elif words:
        roles[words[0]] = "lemma"
    lemmas = columns[roles.index("lemma") if "lemma" in roles else 0]
    has_tags = "tags" in roles
    for place, column in enumerate(columns):
        if not roles[place]:
            alike = _likeness(lemmas, column) > _ALIKE
            roles[place] = "form" if alike else "tags" if not has_tags and _few_labels(column) else "skip"
    return tuple(roles)


def _plain_role(column: Sequence[str], titled: bool) -> str:
    """What a column's own cells show it to be, or ""."""
    filled = [labels for cell in column if (labels := table.labels(cell))]
    if not any(letter.isalpha() for cell in column for letter in cell):
        is_person = titled and filled and {cell for cell in column if cell} <= {"1", "2", "3"}
        return "tags" if is_person else "skip"
    if 2 * sum(labels[0].lower() in _PARTS_OF_SPEECH for labels in filled) > len(filled):
        return "tags" if any(len(labels) > 2 or ";" in "".join(column) for labels in filled) else "pos"
    return "tags" if 2 * sum("=" in cell or ";" in cell for cell in column) > len(filled) else ""


def _few_labels(column: Sequence[str]) -> bool:
    """Tags recur, and glosses do not."""
    labels = [label for cell in column for label in table.labels(cell)]
    return len(set(labels)) <= max(12, len(labels) // 3)


def _likeness(ones: Sequence[str], others: Sequence[str]) -> float:
    """The share of letter pairs that neighbouring cells have in common, from 0 to 1."""
    step = max(1, len(ones) // _ROWS_COMPARED)
    compared = [
        (set(pairwise(" " + one.lower())), set(pairwise(" " + other.lower())))
        for one, other in zip(ones[::step], others[::step])
        if one and other
    ]
    return sum(2 * len(one & other) / (len(one) + len(other)) for one, other in compared) / max(
        1, len(compared)
    )


def _lacks_pos(lines: Sequence[str], layout: Layout) -> bool:
    """A part of speech is one that we know, or at least stays the same through a lemma's forms."""
    read, firsts = table.reader(layout, titles_of(lines, layout), Tags()), defaultdict(list)
    for line in lines[layout.titles :][: max(3, 2 * _ROWS_COMPARED // max(1, layout.columns.count("form")))]:
        with suppress(LineError):
            for _, analysis, _ in read(line):
                firsts[notation.letters(analysis)].append(notation.tags(analysis)[0])
    every = {tag for tags in firsts.values() for tag in tags}
    if any(tag.lower() in _PARTS_OF_SPEECH for tag in every):
        return False
    changing = [len(set(tags)) > 1 for tags in firsts.values() if len(tags) > 1]
    return every == {NO_PART_OF_SPEECH} or 2 * sum(changing) > len(changing)
