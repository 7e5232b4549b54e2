"""Read a catalogue of Qt Linguist (`.ts`), for the processes that run without Qt."""

from pathlib import Path
from xml.etree import ElementTree

from workbench.messages import Translator


def translations(path: Path) -> dict[tuple[str, str], list[str]]:
    """For each text and sense, its finished translation, or all of its plural forms."""
    found = {}
    for message in ElementTree.parse(path).iter("message"):
        translation = message.find("translation")
        if translation is not None and "type" not in translation.attrib:
            key = message.findtext("source", ""), message.findtext("comment", "")
            found[key] = [form.text or "" for form in translation] or [translation.text or ""]
    return found


def translator(path: Path) -> Translator:
    """The file does not hold its language's plural rule, so all counts but 1 get the last form."""
    forms = translations(path)
    return lambda text, sense, count: forms.get((text, sense), [""])[0 if count == 1 else -1]
