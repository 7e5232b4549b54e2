"""Readings as EAGLES codes, such as `NCFP000`, by a mapping in a data file."""

import re
import tomllib
from collections.abc import Collection, Mapping
from functools import cache

from workbench.errors import DixError
from workbench.files import FilePath, read_whole
from workbench.messages import tr
from workbench.shipped import RESOURCES

_VERSION = 1
_TAGS = re.compile(r"\\.|((?:<[^<>]+>)+)", re.DOTALL)
_SLOT = re.compile(r"\{(\w+)\}")
_CODE = re.compile(r"[A-Z][A-Za-z0-9]*")


class Tagset:
    def __init__(self, codes: Mapping[str, str], slots: Mapping[str, Mapping[str, str]]) -> None:
        self._slots = slots
        self._rules = sorted(((tags.split(), code) for tags, code in codes.items()), key=lambda r: -len(r[0]))
        self._code_of = cache(self._made)

    def code(self, reading: str) -> str:
        """One code for each word of a reading, joined by `+`; "" unless each has one."""
        codes = [self._code_of(tags) for tags in _TAGS.findall(reading) if tags]
        return "+".join(codes) if all(codes) else ""

    def coded(self, reading: str) -> str:
        """The reading with a code in place of its tags, where they have one: `casa<NCFP000>`."""

        def replaced(tags: re.Match[str]) -> str:
            return f"<{code}>" if tags[1] and (code := self._code_of(tags[1])) else tags[0]

        return _TAGS.sub(replaced, reading)

    def is_code(self, text: str) -> bool:
        initials = {code[0] for _, code in self._rules}
        return all(_CODE.fullmatch(part) and part[0] in initials for part in text.split("+"))

    def fits(self, wanted: str, reading: str) -> bool:
        """A code may stop short, and its zeros stand for anything."""
        parts, codes = wanted.split("+"), self.code(reading).split("+")
        return len(parts) == len(codes) and all(
            len(part) <= len(code) and all(own in ("0", other) for own, other in zip(part, code))
            for part, code in zip(parts, codes)
        )

    def _made(self, written: str) -> str:
        tags = written[1:-1].split("><")
        fitting = (code for wanted, code in self._rules if wanted[0] == tags[0] and set(wanted) <= set(tags))
        return _SLOT.sub(lambda slot: self._filled(slot[1], tags), next(fitting, ""))

    def _filled(self, slot: str, tags: Collection[str]) -> str:
        values = self._slots[slot]
        return next((values[tag] for tag in tags if tag in values), "0" * max(map(len, values.values())))


@cache
def shipped_tagset() -> Tagset:
    return read_tagset(RESOURCES / "tagsets" / "spa.toml")


def read_tagset(path: FilePath) -> Tagset:
    content = read_whole(path)
    try:
        data = tomllib.loads(
            content.decode("utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
        )
    except UnicodeDecodeError:
        raise DixError(tr("{path}: the file's encoding is not UTF-8; convert it", path=path)) from None
    except tomllib.TOMLDecodeError as error:
        line = re.search(r"line (\d+)", str(error))
        place = f"{path}:{line[1] if line else 1}"
        raise DixError(tr("{path}: this is not TOML: {error}", path=place, error=error)) from None
    codes, slots = data.get("codes"), data.get("slots", {})
    if data.get("version") != _VERSION:
        raise DixError(
            tr("{path}: a tag mapping starts with version = {version}", path=path, version=_VERSION)
        )
    if not (_all_text(codes) and isinstance(slots, dict) and all(map(_all_text, slots.values()))):
        raise DixError(
            tr("{path}: [codes] and each of [slots] must give a text for each of their tags", path=path)
        )
    assert codes
    if unknown := {slot for code in codes.values() for slot in _SLOT.findall(code)} - slots.keys():
        slot = f"{{{min(unknown)}}}"
        raise DixError(tr("{path}: the slot {slot} is not among the [slots]", path=path, slot=slot))
    return Tagset(codes, slots)


def _all_text(table: object) -> bool:
    return (
        isinstance(table, dict)
        and bool(table)
        and all(key.strip() and isinstance(value, str) and value for key, value in table.items())
    )
