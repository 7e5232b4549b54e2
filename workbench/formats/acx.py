"""ACX files: which characters an analyser accepts in place of others."""

import os

from workbench.dix.encoding import decode
from workbench.files import FilePath, read_whole
from workbench.formats.character_lists import parse_characters
from workbench.messages import tr


def read_acx(path: FilePath) -> dict[str, str]:
    file = os.fspath(path)
    return parse_acx(decode(read_whole(path), file)[0], file)


def parse_acx(text: str, file: str) -> dict[str, str]:
    """For each character, its equivalents."""
    return parse_characters(text, file, tr("an ACX file"), "analysis-chars", "equiv-char")
