"""Edit, compile and run Apertium `.dix` dictionaries. `docs/library.md` lists what is public."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from workbench.dictionary import Dictionary
    from workbench.dix.entry import Entry, Part
    from workbench.errors import DixError, Problem

__all__ = ["Dictionary", "DixError", "Entry", "Part", "Problem"]

_HOMES = {
    "Dictionary": "dictionary",
    "DixError": "errors",
    "Entry": "dix.entry",
    "Part": "dix.entry",
    "Problem": "errors",
}


def __getattr__(name: str) -> object:
    # Imported on first use, so that a command loads only what it runs.
    if name not in _HOMES:
        raise AttributeError(f"module 'workbench' has no attribute {name!r}")
    return getattr(import_module(f"workbench.{_HOMES[name]}"), name)
