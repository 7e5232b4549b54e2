"""Find the monolingual dictionaries of a bilingual one by their names."""

from collections.abc import Iterator
from pathlib import Path

from workbench.formats.apertium_names import language

_SUFFIXES = (".dix", ".metadix")


def languages(bilingual: str) -> tuple[str, str] | None:
    """`spa` and `por` for `apertium-spa-por.spa-por.dix`; None if the name does not tell."""
    left, _, right = language(bilingual).partition("-")
    return (left, right) if left and right and "-" not in right else None


def monolinguals(bilingual: Path) -> tuple[Path | None, Path | None]:
    """The left and the right dictionary, where there is one."""
    names = languages(bilingual.name)
    if not names:
        return None, None
    left, right = (next(filter(_is_file, _places(bilingual, name)), None) for name in names)
    return left, right


def _places(bilingual: Path, name: str) -> Iterator[Path]:
    """Beside the file, then in the language's own package. `por_BR` falls back on `por`."""
    folder, pair = bilingual.absolute().parent, language(bilingual.name)
    for code in dict.fromkeys([name, name.partition("_")[0]]):
        package = f"apertium-{code}"
        for home in (folder, folder.parent / package, folder.parent.parent / "languages" / package):
            for stem in (f"apertium-{pair}.{code}", f"{package}.{code}", code):
                yield from (home / (stem + suffix) for suffix in _SUFFIXES)


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:  # a folder that may not be read
        return False
