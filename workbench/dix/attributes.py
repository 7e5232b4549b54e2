"""Entry attributes in the linguist's words."""

from collections.abc import Mapping

from workbench.dix.entry import Entry
from workbench.messages import tr

USES = {
    "": tr("Analysis and generation"),
    "LR": tr("Analysis only"),
    "RL": tr("Generation only"),
    "off": tr("Nothing (disabled)"),
}
SHORT_USES = {
    "": tr("Both", "use of a row"),
    "LR": tr("Analysis", "use of a row"),
    "RL": tr("Generation", "use of a row"),
    "off": tr("Disabled", "use of a row"),
}

LABELS = {
    "v": tr("Variant"),
    "alt": tr("Alternative"),
    "vl": tr("Left variant"),
    "vr": tr("Right variant"),
    "w": tr("Weight"),
    "slr": tr("Sense, left to right"),
    "srl": tr("Sense, right to left"),
    "a": tr("Author"),
    "c": tr("Comment"),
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
