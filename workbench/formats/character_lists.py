"""Lists of characters in XML: those that `lt-proc -i` ignores and `-r` restores, and ACX files."""

import os

from lxml import etree

from workbench.dix.encoding import decode
from workbench.errors import DixError
from workbench.files import FilePath, read_whole


def read_ignored(path: FilePath) -> str:
    return "".join(_read(path, "a list of ignored characters", "ignored-chars"))


def read_restored(path: FilePath) -> dict[str, str]:
    """For a character of the text, the others that it matches too."""
    return _read(path, "a list of restored characters", "restore-chars")


def _read(path: FilePath, kind: str, name: str) -> dict[str, str]:
    file = os.fspath(path)
    return parse_characters(decode(read_whole(path), file)[0], file, kind, name, "restore-char")


def parse_characters(text: str, file: str, kind: str, name: str, child: str) -> dict[str, str]:
    """For each `<char>` of a root element with that `name`, the characters of its `child` elements."""
    body = text.lstrip()
    skipped = text[: len(text) - len(body)].count("\n")
    if not body:
        raise DixError(f"{file}:1: This is not {kind}: it is empty")
    parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False, encoding="utf-8")
    try:
        root = etree.fromstring(body.encode("utf-8", "surrogatepass"), parser)
    except etree.XMLSyntaxError as error:
        raise DixError(f"{file}:{(error.lineno or 1) + skipped}: Broken XML: {error.msg}") from None
    if root.tag != name:
        raise DixError(f"{file}:1: This is not {kind}: it has no <{name}> element")
    for element in root.iter("char", child):
        if len(value := element.get("value", "")) != 1:
            line: int = element.sourceline or 1  # type: ignore[assignment]
            raise DixError(f'{file}:{line + skipped}: The value "{value}" must be one character')
    listed: dict[str, str] = {}
    for char in root.iter("char"):
        others = "".join(other.get("value", "") for other in char.iter(child))
        listed[char.get("value", "")] = listed.get(char.get("value", ""), "") + others
    return {character: "".join(dict.fromkeys(others)) for character, others in listed.items()}
