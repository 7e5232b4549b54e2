"""A dictionary with ten times the entries, whose new stems are compounds of its own."""

import random

from workbench.dix import entry_edits, layout
from workbench.dix.document import Document
from workbench.dix.entry import Entry, Part
from workbench.dix.writer import Writer
from workbench.errors import DixError

TIMES = 10


def enlarged(text: str) -> str:
    document, chance = Document(text), random.Random(0)
    section = entry_edits.main_section(document)
    entries = (piece.entry for piece in document.entries_of(section))
    plain = [
        e for e in entries if [part.kind for part in e.parts] == ["i", "par"] and e.parts[0].text.isalpha()
    ]
    if not plain:
        raise DixError("it has no entry of a stem and a paradigm to make more from")
    writer, sources = Writer(), []
    for number in range((TIMES - 1) * sum(piece.is_entry for piece in document.pieces)):
        lemma, (stem, paradigm), *_ = plain[number % len(plain)]
        start = chance.choice(plain).parts[0].text[:4]
        sources.append(writer.on_one_line(Entry(start + lemma, (Part("i", start + stem.text), paradigm))))
    at, _, added = layout.appended(document, section, sources)
    return text[:at] + added + text[at:]
