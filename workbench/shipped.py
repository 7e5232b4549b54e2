"""Find the data that comes with the program."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
# A wheel holds these folders inside the package; a checkout, beside it.
_HOME = _PACKAGE if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent

RESOURCES = _HOME / "resources"
SAMPLES = _HOME / "sample_dictionaries"
TRANSLATIONS = RESOURCES / "translations"
MANUAL = _HOME / "docs"


def version() -> str:
    from importlib import metadata  # slow to import

    return metadata.version("dix-workbench")


def samples() -> list[Path]:
    """The sample dictionaries, the largest first."""
    return sorted(SAMPLES.glob("*.dix"), key=lambda path: -path.stat().st_size)


def sample_text(dictionary: Path) -> str:
    """A sentence to try a sample on."""
    text = dictionary.with_suffix(".txt")
    return text.read_text("utf-8").strip() if text.exists() else ""
