"""The tags that elements of separable dictionaries stand for, and that need no `<sdef>`."""

from workbench.dix.outline import Outline

ELEMENT_TAGS = {
    "<t/>": "<ANY_TAG>",
    "<w/>": "<ANY_CHAR>",
    "<d/>": "<$>",
    "<d:yes/>": "<$_>",
    "<d:no/>": "<$->",
    "<f/>": "</>",
}
WILDCARDS = ("<ANY_TAG>", "<ANY_CHAR>")
WORD_END = "<$>"

ELEMENT_OF = {tag[1:-1]: f"<{element[1]}/>" for element, tag in ELEMENT_TAGS.items()}
"""By the tag's name."""


def is_separable(outline: Outline) -> bool:
    root = outline.tags.get("dictionary")
    return bool(root and root.markup.attributes.get("type") in ("separable", "sequential"))


def is_built_in(name: str, outline: Outline) -> bool:
    """Bilingual entries may match any character too."""
    return name == "ANY_CHAR" or (name in ELEMENT_OF and is_separable(outline))


def first_tags(outline: Outline) -> list[str]:
    """Those that `lt-comp` numbers before the declared ones, used or not."""
    return [name for name in ELEMENT_OF if name != "/"] if is_separable(outline) else []
