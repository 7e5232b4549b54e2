"""Why a well-formed entry cannot be compiled, in words."""

from collections.abc import Iterable

from workbench.compiler.options import RESTRICTING, Options
from workbench.dix import builtin_tags
from workbench.dix.entry import Fault
from workbench.dix.outline import Outline
from workbench.dix.pieces import Piece


def undeclared(
    tags: Iterable[str], user: Piece, outline: Outline, options: Options, written: str = "<s n"
) -> Fault | None:
    """`user` is a paradigm or section. `written` is the source that stands before a tag's name."""
    for name in tags:
        restricts = options.unrestricted and name.partition(":")[0] in RESTRICTING and ":" in name
        if outline.declares(name, user) or restricts or builtin_tags.is_built_in(name, outline):
            continue
        if element := builtin_tags.ELEMENT_OF.get(name):
            return Fault("element", f'{element} needs <dictionary type="separable">', element[:2])
        cause = "is defined too late; move it up" if name in outline.symbols else "is not defined"
        return Fault("undefined-tag", f"Tag <{name}> {cause}", f'{written}="{name}"')
    return None


def undefined(paradigm: str, user: Piece, outline: Outline) -> Fault | None:
    near = f'<par n="{paradigm}"'
    if paradigm == user.name and user.markup.name != "section":
        message = f'Paradigm {paradigm} refers to itself; to repeat it, mark it cyclic="true"'
        return Fault("late-paradigm", message, near)
    if outline.definition(paradigm, user):
        return None
    if paradigm in outline.paradigms:
        return Fault("late-paradigm", f"Paradigm {paradigm} is used before it is defined; move it up", near)
    return Fault("undefined-paradigm", f"Paradigm {paradigm} is not defined", near)


def too_large(piece: Piece) -> Fault:
    """Of an entry, a row, or a whole paradigm or section."""
    home = piece.container if piece.is_entry else piece
    assert home
    if home.markup.name == "section":
        what = f"Entry {piece.entry.title[:40]}".strip() if piece.is_entry else f"Section {home.name}"
    else:
        what = f"A row of {home.name}" if piece.is_entry else f"Paradigm {home.name}"
    return Fault(
        "too-large", f"{what} grows too large to compile; simplify its regular expressions or paradigms"
    )
