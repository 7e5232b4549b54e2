"""What the window remembers between runs. `docs/files.md` describes the format."""

from pathlib import Path

from PySide6.QtCore import QSettings

FORMAT_VERSION = 1
MAX_RECENT = 10


def store() -> QSettings:
    settings = QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "dix-workbench", "settings")
    if not settings.contains("version"):
        settings.setValue("version", FORMAT_VERSION)
    return settings


def text(key: str, default: str = "") -> str:
    return str(store().value(key, default))


def number(key: str, default: int = 0) -> int:
    try:
        return int(text(key))
    except ValueError:
        return default


def texts(key: str) -> list[str]:
    value = store().value(key)  # a list of one comes back as its item
    return [value] if isinstance(value, str) else list(map(str, value)) if isinstance(value, list) else []


def remember(key: str, value: object) -> None:
    store().setValue(key, value)


def recent_files() -> list[Path]:
    return [path for path in map(Path, texts("recent")) if path.is_file()]


def note_recent(path: Path) -> None:
    remember("recent", list(dict.fromkeys([str(path.absolute()), *texts("recent")]))[:MAX_RECENT])
