"""The names that Apertium's packages give to compiled files."""

import re
from pathlib import Path

_PAIR = re.compile(r"([a-z]{2,3}(?:_\w+)?)-([a-z]{2,3}(?:_\w+)?)")


def _language(dictionary: str) -> str:
    return Path(dictionary).stem.rpartition(".")[2].removeprefix("apertium-")


def binary_names(dictionary: str) -> dict[str, str]:
    """The file for each direction that makes sense: `apertium-spa.spa.dix` gives `spa.automorf.bin`."""
    language = _language(dictionary)
    if language.startswith("post-"):
        return {"lr": f"{language.removeprefix('post-')}.autopgen.bin"}
    if pair := _PAIR.fullmatch(language):
        return {"lr": f"{language}.autobil.bin", "rl": f"{pair[2]}-{pair[1]}.autobil.bin"}
    return {"lr": f"{language}.automorf.bin", "rl": f"{language}.autogen.bin"}


def acx_beside(dictionary: str) -> Path:
    return Path(dictionary).with_suffix(".acx")


def direction_from(dictionary: str, bilingual: str) -> str | None:
    """The direction in which a bilingual dictionary reads a dictionary's language, if their names tell."""
    pair = _PAIR.fullmatch(_language(bilingual))
    return {pair[2]: "rl", pair[1]: "lr"}.get(_language(dictionary)) if pair else None
