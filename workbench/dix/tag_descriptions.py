"""What tags mean: the dictionary's own descriptions, or else those of Apertium's usual tags."""

from workbench.dix import notation
from workbench.dix.document import Document
from workbench.dix.usual_tags import USUAL_TAGS


def own_description(document: Document, name: str) -> str:
    declaration = document.outline.symbols.get(name)
    return declaration.markup.attributes.get("c", "") if declaration else ""


def describe_tag(document: Document, name: str) -> str:
    return own_description(document, name) or USUAL_TAGS.get(name, "")


def describe_tags(document: Document, side: str) -> str:
    """A line for each tag of a side."""
    described = ((name, describe_tag(document, name)) for name in dict.fromkeys(notation.tags(side)))
    return "\n".join(f"{name}: {description}" for name, description in described if description)


def tags_starting(document: Document, start: str) -> list[str]:
    """The declared tags that start so, or failing that the usual ones."""
    declared = [name for name in document.outline.symbols if name.startswith(start)]
    return declared or [name for name in USUAL_TAGS if name.startswith(start)]
