"""What the window remembers between runs. `docs/files.md` gives the format."""

import json
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from PySide6.QtCore import QStandardPaths

from workbench.files import write_whole

VERSION = 1
MAX_RECENT = 10
_MAX_FILES = 50

Value = TypeVar("Value")


def folder(kind: QStandardPaths.StandardLocation) -> Path:
    return Path(QStandardPaths.writableLocation(kind)) / "dix-workbench"


def _file() -> Path:
    return folder(QStandardPaths.StandardLocation.GenericConfigLocation) / "settings.json"


def _stored() -> dict[str, Any]:
    try:
        stored = json.loads(_file().read_bytes())
    except (OSError, ValueError):
        return {}
    return stored if isinstance(stored, dict) else {}


def recall(key: str, default: Value) -> Value:
    """A missing value, or one of another type, gives the default."""
    value = _stored().get(key)
    return value if isinstance(value, type(default)) else default


def remember(**values: object) -> None:
    with suppress(OSError):  # settings are a convenience, not worth an interruption
        _file().parent.mkdir(parents=True, exist_ok=True)
        write_whole(_file(), json.dumps({"version": VERSION, **_stored(), **values}, indent=1).encode())


def recall_for(path: str, key: str, default: Value) -> Value:
    """A value that is kept for each file."""
    value = recall(key, dict[str, Any]()).get(path)
    return value if isinstance(value, type(default)) else default


def remember_for(path: str, key: str, value: object) -> None:
    """Only the files that were used last are kept."""
    others = [item for item in recall(key, dict[str, Any]()).items() if item[0] != path]
    remember(**{key: dict([*others[1 - _MAX_FILES :], (path, value)])})


def recent_files() -> list[Path]:
    return [path for path in map(Path, map(str, recall("recent", list[str]()))) if path.is_file()]


def note_recent(path: Path) -> None:
    recent = dict.fromkeys(map(str, [path.absolute(), *recall("recent", list[str]())]))
    remember(recent=list(recent)[:MAX_RECENT])
