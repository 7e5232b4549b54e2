"""The names that Apertium's packages give to compiled files."""

import re
from pathlib import Path

_PAIR = re.compile(r"([a-z]{2,3}(?:_\w+)?)-([a-z]{2,3}(?:_\w+)?)")


def language(dictionary: str) -> str:
    """What a file's name tells: `spa` for `apertium-spa.spa.dix`, and `spa-cat` for a pair."""
    return Path(dictionary).stem.rpartition(".")[2].removeprefix("apertium-")


def binary_names(dictionary: str) -> dict[str, str]:
    """The file for each direction that makes sense: `apertium-spa.spa.dix` gives `spa.automorf.bin`."""
    name = language(dictionary)
    if name.startswith("post-"):
        return {"lr": f"{name.removeprefix('post-')}.autopgen.bin"}
    if pair := _PAIR.fullmatch(name):
        return {"lr": f"{name}.autobil.bin", "rl": f"{pair[2]}-{pair[1]}.autobil.bin"}
    return {"lr": f"{name}.automorf.bin", "rl": f"{name}.autogen.bin"}


def lt_proc_options(dictionary: str, direction: str) -> list[str]:
    """What `lt-proc` needs to run a dictionary in a direction, as far as its name tells."""
    name = language(dictionary)
    if name.startswith("post-"):
        return ["-p"]
    return ["-b"] if _PAIR.fullmatch(name) else ["-g"] * (direction == "rl")


def acx_beside(dictionary: str) -> Path:
    return Path(dictionary).with_suffix(".acx")


def direction_from(dictionary: str, bilingual: str) -> str | None:
    """The direction in which a bilingual dictionary reads a dictionary's language, if their names tell."""
    pair = _PAIR.fullmatch(language(bilingual))
    return {pair[2]: "rl", pair[1]: "lr"}.get(language(dictionary)) if pair else None
