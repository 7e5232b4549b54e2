"""Change an ACX file's text, leaving the lines of unchanged characters as they are."""

import re
from collections.abc import Mapping
from html import unescape

from workbench.dix.scanner import line_end_of
from workbench.dix.writer import quoted

NEW_ACX = '<?xml version="1.0" encoding="UTF-8"?>\n<analysis-chars>\n</analysis-chars>\n'

_VALUE = r"""\s+value\s*=\s*(?:"(?P<double>[^"]*)"|'(?P<single>[^']*)')\s*"""
_CHAR = re.compile(
    rf"<!--.*?-->|(?P<space>\s*)<char{_VALUE}(?:/>|>(?P<body>(?:<!--.*?-->|.)*?)</char\s*>)", re.DOTALL
)
_EQUIVALENT = re.compile(
    rf"<!--.*?-->|(?P<space>\s*)<equiv-char{_VALUE}(?:/>|>\s*</equiv-char\s*>)", re.DOTALL
)


def with_equivalents(text: str, wanted: Mapping[str, str]) -> str:
    line = _space(_CHAR, text) or line_end_of(text) + "  "
    inner = _space(_EQUIVALENT, text) if "<equiv-char" in text else line + "  "
    to_add = {character: list(dict.fromkeys(others)) for character, others in wanted.items() if others}

    def listed(others: list[str]) -> str:
        return "".join(f"{inner}<equiv-char value={quoted(other)}/>" for other in others)

    def element(character: str, others: list[str]) -> str:
        return f"{line}<char value={quoted(character)}>{listed(others)}{line if inner else ''}</char>"

    def changed(char: re.Match[str]) -> str:
        if char["space"] is None:
            return char[0]
        character = _value(char)
        if not wanted.get(character):
            return ""
        if char["body"] is None:
            return element(character, to_add.pop(character)) if character in to_add else char[0]
        kept = wanted[character]
        body = _EQUIVALENT.sub(
            lambda m: m[0] if m["space"] is None or _value(m) in kept else "", char["body"]
        )
        present = {_value(match) for match in _EQUIVALENT.finditer(body) if match["space"] is not None}
        new = listed([other for other in to_add.pop(character, []) if other not in present])
        body = body.rstrip() + new + body[len(body.rstrip()) :]
        return text[char.start() : char.start("body")] + body + text[char.end("body") : char.end()]

    result = _CHAR.sub(changed, text)
    result = re.sub(r"<analysis-chars\s*/>", f"<analysis-chars>{line_end_of(text)}</analysis-chars>", result)
    end = len(result[: result.rindex("</analysis-chars")].rstrip())
    return result[:end] + "".join(element(*item) for item in to_add.items()) + result[end:]


def _value(match: re.Match[str]) -> str:
    return unescape(match["double"] or match["single"] or "")


def _space(pattern: re.Pattern[str], text: str) -> str:
    """The line break and indent before the last such element."""
    spaces = [match["space"] for match in pattern.finditer(text) if match["space"] is not None]
    return re.findall(r"(?:\r?\n)?[ \t]*\Z", spaces[-1])[0] if spaces else ""
