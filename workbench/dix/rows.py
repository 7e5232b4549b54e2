"""A paradigm's row as the cells of a table: an ending, a lemma ending, tags and continuations."""

import csv
import io
import re
from collections.abc import Container
from typing import NamedTuple

from workbench.dix import attributes, notation, slots
from workbench.dix.entry import Entry, Part
from workbench.dix.outline import Outline
from workbench.dix.parameters import LETTERS_SLOT
from workbench.errors import DixError
from workbench.messages import plural, tr

_PARAMETER = Part("i", LETTERS_SLOT)
_OUTER_SPACE = re.compile(r"\A | \Z")  # copied as ␣, since pasted cells are trimmed
# A spreadsheet may have been filled in under another language of the interface.
_USE_WORDS = {"both": "", "analysis": "LR", "generation": "RL", "disabled": "off"} | {
    word.lower(): use for use, short in attributes.SHORT_USES.items() for word in (use, short)
}
_TAGS_TITLES = {"tags", tr("Tags").lower()}


class Cells(NamedTuple):
    ending: str = ""
    lemma_ending: str = ""
    tags: str = ""
    """The right side from its first tag on."""
    continuations: tuple[str, ...] = ()


def cells_of(row: Entry) -> Cells | None:
    """None if the row is not one pair, perhaps a `<prm/>`, and then paradigms without arguments."""
    own = row.parts[:1] if row.parts and row.parts[0].kind in ("i", "p") else ()
    if own and row.parts[1:2] == (_PARAMETER,):
        own = row.parts[:2]
    if row.fault or any(part.kind != "par" or part.right for part in row.parts[len(own) :]):
        return None
    left, right = ("".join(part.sides[side] for part in own) for side in (0, 1))
    letters = slots.before_tags(right)
    return Cells(left, letters, right[len(letters) :], tuple(row.paradigms))


def with_cells(row: Entry, cells: Cells) -> Entry:
    left, right = cells.ending, cells.lemma_ending + cells.tags
    was = row.parts[0].kind if row.parts else "p"
    apart = row.parts[1:2] == (_PARAMETER,) and left.endswith(LETTERS_SLOT) and right.endswith(LETTERS_SLOT)
    if apart:
        left, right = left.removesuffix(LETTERS_SLOT), right.removesuffix(LETTERS_SLOT)
    own = [Part("i", left) if was == "i" and left == right else Part("p", left, right), *[_PARAMETER] * apart]
    if was == "par" and not left and not right and cells.continuations:
        own = []
    return row._replace(parts=(*own, *(Part("par", name) for name in cells.continuations)))


def read_tags(typed: str, declared: Container[str] = ()) -> str:
    """`n f sg`, `n.f.sg` and `<n><f><sg>` all mean the same."""
    if "<" in typed or ">" in typed:
        return typed.strip()
    words = [[word] if word in declared else re.split(r"[.,;]", word) for word in typed.split()]
    return "".join(name if name == "+" else notation.tag(name) for names in words for name in names if name)


def write_tags(tags: str) -> str:
    """The easiest spelling that `read_tags` turns back into the same."""
    plain = " ".join(token if token == "+" else token[1:-1] for token in notation.TOKEN.findall(tags))
    return plain if read_tags(plain) == tags else tags


def read_continuations(typed: str, defined: Container[str]) -> tuple[str, ...]:
    names = [typed] if typed in defined else [name.strip() for name in typed.split(",")]
    return tuple(filter(None, names))


def write_cell(cells: Cells, name: str) -> str:
    if name == "continuations":
        return ", ".join(cells.continuations)
    return write_tags(cells.tags) if name == "tags" else str(getattr(cells, name))


def read_cell(cells: Cells, name: str, typed: str, outline: Outline) -> Cells:
    if name == "continuations":
        return cells._replace(continuations=read_continuations(typed, outline.paradigms))
    if name == "tags":
        return cells._replace(tags=read_tags(typed, outline.symbols))
    typed = "" if typed == "∅" else typed
    return cells._replace(ending=typed) if name == "ending" else cells._replace(lemma_ending=typed)


def as_spreadsheet_line(row: Entry) -> str:
    cells = cells_of(row) or Cells(tags=" ".join(part.text for part in row.parts))
    values = [write_cell(cells, name) for name in Cells._fields]
    values[:2] = [_OUTER_SPACE.sub("␣", ending) for ending in values[:2]]
    values += [attributes.use_of(row), row.attributes.get("v", ""), row.attributes.get("w", "")]
    line = io.StringIO()
    csv.writer(line, delimiter="\t", lineterminator="").writerow(values)
    return line.getvalue()


def from_spreadsheet(text: str, outline: Outline, lemma_ending: str) -> list[Entry]:
    """Rows from cells in the order of the table. Two columns are an ending and its tags."""
    delimiter = next((mark for mark in "\t;," if mark in text), "\t")
    try:
        lines = list(csv.reader(io.StringIO(text.removeprefix("\ufeff"), newline=""), delimiter=delimiter))
    except csv.Error as error:
        raise DixError(tr("The pasted text is not a table: {error}", error=error)) from None
    filled = [(number, line) for number, line in enumerate(lines, 1) if "".join(line).strip()]
    width = max((at for _, line in filled for at, value in enumerate(line, 1) if value.strip()), default=0)
    if width < 2:
        raise DixError(tr("Paste at least two columns: ending and tags, or ending, lemma ending and tags"))
    titles = next((at for at, (_, line) in enumerate(filled[:2], 1) if _is_titles(line)), 0)
    rows = []
    for number, line in filled[titles:]:
        if len(line) < 2 or "".join(line[7:]).strip():
            raise DixError(
                plural(
                    len(line),
                    "Line {line} of the pasted text has {n} column; a row has 2 to 7",
                    "Line {line} of the pasted text has {n} columns; a row has 2 to 7",
                    line=number,
                )
            )
        values = [value.strip().replace("␣", " ") for value in line] + [""] * 7
        if width == 2:
            values.insert(1, "" if slots.before_tags(values[1]) and "<" in values[1] else lemma_ending)
        cells = Cells()
        for name, value in zip(Cells._fields, values):
            cells = read_cell(cells, name, value, outline)
        use, variant, weight = values[4:7]
        if use.lower() not in _USE_WORDS:
            raise DixError(
                tr(
                    'Line {line} of the pasted text: "{use}" is not Both, Analysis, Generation or Disabled',
                    line=number,
                    use=use,
                )
            )
        row = attributes.with_use(with_cells(Entry("", ()), cells), _USE_WORDS[use.lower()])
        rows.append(attributes.with_values(row, {"v": variant, "w": weight.replace(",", ".")}))
    return rows


def _is_titles(line: list[str]) -> bool:
    return any(value.strip().lower() in _TAGS_TITLES for value in line)
