"""The variants that a dictionary's entries name, found quickly enough for the window's thread."""

import re

# Each pattern starts with the attribute's name, which lets the search skip ahead.
_PATTERNS = {
    name: re.compile(rf"""{name}(?<=\s{name})\s*=\s*["']([^"'<>]*)""") for name in ("v", "alt", "vl", "vr")
}


def variant_names(text: str) -> dict[str, list[str]]:
    """For each of `v`, `alt`, `vl` and `vr` that is used, its values."""
    found = {name: set(" ".join(pattern.findall(text)).split()) for name, pattern in _PATTERNS.items()}
    return {name: sorted(values) for name, values in found.items() if values}
