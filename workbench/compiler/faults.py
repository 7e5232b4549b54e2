"""Why a well-formed entry cannot be compiled, in words."""

from collections.abc import Iterable

from workbench.compiler.options import RESTRICTING, Direction, Options
from workbench.dix import builtin_tags
from workbench.dix.entry import Fault
from workbench.dix.outline import Outline
from workbench.dix.pieces import Piece
from workbench.messages import tr


def undeclared(
    tags: Iterable[str], user: Piece, outline: Outline, options: Options, written: str = "<s n"
) -> Fault | None:
    """`user` is a paradigm or section. `written` is the source that stands before a tag's name."""
    for name in tags:
        restricts = options.unrestricted and name.partition(":")[0] in RESTRICTING and ":" in name
        if outline.declares(name, user) or restricts or builtin_tags.is_built_in(name, outline):
            continue
        if element := builtin_tags.ELEMENT_OF.get(name):
            message = tr('{element} needs <dictionary type="separable">', element=element)
            return Fault("element", message, element[:2])
        if name in outline.symbols:
            message = tr("Tag <{name}> is defined too late; move it up", name=name)
        else:
            message = tr("Tag <{name}> is not defined", name=name)
        return Fault("undefined-tag", message, f'{written}="{name}"')
    return None


def undefined(paradigm: str, user: Piece, outline: Outline) -> Fault | None:
    near = f'<par n="{paradigm}"'
    if paradigm == user.name and user.markup.name != "section":
        message = tr('Paradigm {name} refers to itself; to repeat it, mark it cyclic="true"', name=paradigm)
        return Fault("late-paradigm", message, near)
    if outline.definition(paradigm, user):
        return None
    if paradigm in outline.paradigms:
        message = tr("Paradigm {name} is used before it is defined; move it up", name=paradigm)
        return Fault("late-paradigm", message, near)
    return Fault("undefined-paradigm", tr("Paradigm {name} is not defined", name=paradigm), near)


def too_large(piece: Piece) -> Fault:
    """Of an entry, a row, or a whole paradigm or section."""
    home = piece.container if piece.is_entry else piece
    assert home
    in_section, name = home.markup.name == "section", home.name
    if not piece.is_entry:
        what = tr("Section {name}", name=name) if in_section else tr("Paradigm {name}", name=name)
    elif in_section:
        what = tr("Entry {lemma}", lemma=piece.entry.title[:40]).strip()
    else:
        what = tr("A row of {name}", name=name)
    message = tr(
        "{what} grows too large to compile; simplify its regular expressions or paradigms", what=what
    )
    return Fault("too-large", message)


def leading_space(direction: Direction) -> Fault:
    if direction == "lr":
        return Fault("leading-space", tr("The left side can start with a space; remove the space"))
    return Fault("leading-space", tr("The right side can start with a space; remove the space"))


def empty_side(direction: Direction) -> Fault:
    if direction == "lr":
        return Fault("empty-side", tr("The left side can be empty; give the entry at least one letter"))
    return Fault("empty-side", tr("The right side can be empty; give the entry at least one letter"))


def empty_cycle(direction: Direction) -> Fault:
    if direction == "lr":
        message = tr(
            "The left side can be empty, so this cyclic paradigm could loop without reading input; "
            "give the row a letter, or move it out of the cycle"
        )
    else:
        message = tr(
            "The right side can be empty, so this cyclic paradigm could loop without reading input; "
            "give the row a letter, or move it out of the cycle"
        )
    return Fault("empty-cycle", message)
