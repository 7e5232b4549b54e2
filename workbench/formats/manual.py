"""Read the manual that comes with the program: its contents, headings and words."""

import re
from typing import NamedTuple

from workbench.shipped import MANUAL

CONTENTS = "README"


class Topic(NamedTuple):
    name: str
    """The page's file, less `.md`."""
    title: str


def text_of(name: str) -> str:
    return (MANUAL / f"{name}.md").read_text("utf-8")


def contents() -> dict[str, list[Topic]]:
    """The pages under each heading of the contents page."""
    parts = re.split(r"(?m)^## (.*)", text_of(CONTENTS))
    return {
        heading: [
            Topic(name, title) for title, name in re.findall(r"(?m)^\| \[(.*?)\]\(([\w-]+)\.md\)", rows)
        ]
        for heading, rows in zip(parts[1::2], parts[2::2])
    }


def anchor(heading: str) -> str:
    """What follows `#` in a link to a heading, as on GitHub."""
    return re.sub(r"[^\w -]", "", heading).strip().lower().replace(" ", "-")


def mentions(name: str, words: str) -> bool:
    return " ".join(words.casefold().split()) in " ".join(text_of(name).casefold().split())
