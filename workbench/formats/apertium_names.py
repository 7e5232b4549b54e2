"""The names that Apertium's packages give to compiled files."""

import re
from pathlib import Path


def binary_names(dictionary: str) -> dict[str, str]:
    """The file for each direction that makes sense: `apertium-spa.spa.dix` gives `spa.automorf.bin`."""
    language = Path(dictionary).stem.rpartition(".")[2].removeprefix("apertium-")
    if language.startswith("post-"):
        return {"lr": f"{language.removeprefix('post-')}.autopgen.bin"}
    if pair := re.fullmatch(r"([a-z]{2,3}(?:_\w+)?)-([a-z]{2,3}(?:_\w+)?)", language):
        return {"lr": f"{language}.autobil.bin", "rl": f"{pair[2]}-{pair[1]}.autobil.bin"}
    return {"lr": f"{language}.automorf.bin", "rl": f"{language}.autogen.bin"}


def acx_beside(dictionary: str) -> Path:
    return Path(dictionary).with_suffix(".acx")
