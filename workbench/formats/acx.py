"""ACX files: which characters an analyser accepts in place of others."""

import os

from lxml import etree

from workbench.dix.encoding import decode
from workbench.errors import DixError
from workbench.files import FilePath, read_whole


def read_acx(path: FilePath) -> dict[str, str]:
    file = os.fspath(path)
    return parse_acx(decode(read_whole(path), file)[0], file)


def parse_acx(text: str, file: str) -> dict[str, str]:
    """For each character, its equivalents."""
    body = text.lstrip()
    skipped = text[: len(text) - len(body)].count("\n")
    if not body:
        raise DixError(f"{file}:1: This is not an ACX file: it is empty")
    parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False, encoding="utf-8")
    try:
        root = etree.fromstring(body.encode("utf-8", "surrogatepass"), parser)
    except etree.XMLSyntaxError as error:
        raise DixError(f"{file}:{(error.lineno or 1) + skipped}: Broken XML: {error.msg}") from None
    if root.tag != "analysis-chars":
        raise DixError(f"{file}:1: This is not an ACX file: it has no <analysis-chars> element")

    def value(element: etree._Element) -> str:
        character = element.get("value", "")
        if len(character) != 1:
            line: int = element.sourceline or 1  # type: ignore[assignment]
            raise DixError(f'{file}:{line + skipped}: The value "{character}" must be one character')
        return character

    equivalents: dict[str, str] = {}
    for char in root.iter("char"):
        others = equivalents.get(value(char), "") + "".join(map(value, char.iter("equiv-char")))
        equivalents[value(char)] = "".join(dict.fromkeys(others))
    return equivalents
