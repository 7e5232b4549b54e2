"""Lists of characters in XML: those that `lt-proc -i` ignores and `-r` restores, and ACX files."""

import os

from lxml import etree

from workbench.dix.encoding import decode
from workbench.errors import DixError
from workbench.files import FilePath, read_whole
from workbench.messages import tr


def read_ignored(path: FilePath) -> str:
    return "".join(_read(path, tr("a list of ignored characters"), "ignored-chars"))


def read_restored(path: FilePath) -> dict[str, str]:
    """For a character of the text, the others that it matches too."""
    return _read(path, tr("a list of restored characters"), "restore-chars")


def _read(path: FilePath, kind: str, name: str) -> dict[str, str]:
    file = os.fspath(path)
    return parse_characters(decode(read_whole(path), file)[0], file, kind, name, "restore-char")


def parse_characters(text: str, file: str, kind: str, name: str, child: str) -> dict[str, str]:
    """For each `<char>` of a root element with that `name`, the characters of its `child` elements."""
    body = text.lstrip()
    skipped = text[: len(text) - len(body)].count("\n")
    if not body:
        raise DixError(f"{file}:1: " + tr("This is not {kind}: it is empty", kind=kind))
    parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False, encoding="utf-8")
    try:
        root = etree.fromstring(body.encode("utf-8", "surrogatepass"), parser)
    except etree.XMLSyntaxError as error:
        reason = tr("Broken XML: {reason}", reason=error.msg)
        raise DixError(f"{file}:{(error.lineno or 1) + skipped}: {reason}") from None
    if root.tag != name:
        reason = tr("This is not {kind}: it has no <{name}> element", kind=kind, name=name)
        raise DixError(f"{file}:1: {reason}")
    for element in root.iter("char", child):
        if len(value := element.get("value", "")) != 1:
            line: int = element.sourceline or 1  # type: ignore[assignment]
            reason = tr('The value "{value}" must be one character', value=value)
            raise DixError(f"{file}:{line + skipped}: {reason}")
    listed: dict[str, str] = {}
    for char in root.iter("char"):
        others = "".join(other.get("value", "") for other in char.iter(child))
        listed[char.get("value", "")] = listed.get(char.get("value", ""), "") + others
    return {character: "".join(dict.fromkeys(others)) for character, others in listed.items()}
