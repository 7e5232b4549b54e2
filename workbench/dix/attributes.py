"""Entry attributes in the linguist's words."""

from collections.abc import Mapping

from workbench.dix.entry import Entry

USES = {
    "": "Analysis and generation",
    "LR": "Analysis only",
    "RL": "Generation only",
    "off": "Nothing (disabled)",
}
SHORT_USES = {"": "Both", "LR": "Analysis", "RL": "Generation", "off": "Disabled"}

LABELS = {
    "v": "Variant",
    "alt": "Alternative",
    "vl": "Left variant",
    "vr": "Right variant",
    "w": "Weight",
    "slr": "Sense, left to right",
    "srl": "Sense, right to left",
    "a": "Author",
    "c": "Comment",
}


def use_of(entry: Entry) -> str:
    """A key of `USES`."""
    restriction = entry.attributes.get("r", "")
    return "off" if entry.attributes.get("i") == "yes" or restriction not in ("", "LR", "RL") else restriction


def with_use(entry: Entry, use: str) -> Entry:
    """Disabling keeps the direction, for when the entry comes back."""
    return with_values(entry, {"i": "yes"} if use == "off" else {"r": use, "i": ""})


def with_values(entry: Entry, values: Mapping[str, str]) -> Entry:
    """An empty value removes its attribute."""
    merged = {**entry.attributes, **values}
    return entry._replace(attributes={name: v for name, v in merged.items() if v or name not in values})
