"""The time from an edit of an open dictionary to an analysis that shows it.

Each edit brings in a made-up word, so only a transducer that has taken it in can give the answer.
"""

import re
from collections import Counter
from statistics import median
from time import perf_counter

from workbench import Dictionary, DixError, Entry
from workbench.dix.document import Document


def made_up_word(number: int) -> str:
    return "zq" + "".join("bcdfghjklm"[int(digit)] for digit in str(number)) + "zq"


def entry_edit(dictionary: Dictionary, runs: int) -> float | None:
    """Add an entry, at places spread through the sections. None if there is no entry to put it beside."""
    document = Document(dictionary.text)
    entries = document.entries()
    if not entries:
        return None
    times = []
    for number in range(10 * runs):
        word = made_up_word(number)
        at = document.pieces.offset_of(entries[number * len(entries) // (10 * runs)])
        times.append(_timed(dictionary, at, f"<e><i>{word}</i></e>", word))
    return median(times)


def busiest_paradigm_edit(dictionary: Dictionary, runs: int) -> float | None:
    """Add a row to the paradigm that most entries use. None if no plain entry uses a paradigm."""
    entries = dictionary.entries()
    users = Counter(name for entry in entries for name in entry.paradigms)
    stems = {entry.paradigms[0]: stem for entry in entries if (stem := _plain_stem(entry))}
    name = max(stems, key=users.__getitem__, default=None)
    if name is None:
        return None
    document = Document(dictionary.text)
    tag = document.outline.paradigms[name][0]
    at = document.pieces.offset_of(tag) + len(tag.source)
    endings = map(made_up_word, range(3 * runs))
    return median(_timed(dictionary, at, f"<e><i>{end}</i></e>", stems[name] + end) for end in endings)


def _plain_stem(entry: Entry) -> str:
    """The letters of an unrestricted entry that is a stem and then one paradigm; otherwise ""."""
    if [part.kind for part in entry.parts] not in (["i", "par"], ["p", "par"]):
        return ""
    restricted = not entry.attributes.keys().isdisjoint(("r", "i", "alt", "vr"))
    return entry.parts[0].text if re.fullmatch(r"[^\\<>]+", entry.parts[0].text) and not restricted else ""


def _timed(dictionary: Dictionary, at: int, source: str, form: str) -> float:
    known_before = dictionary.analyse(form)  # also takes in the last undo, which is not being timed
    start = perf_counter()
    dictionary.replace(at, at, source)
    readings = dictionary.analyse(form)
    time = perf_counter() - start
    dictionary.undo()
    if readings == known_before:
        raise DixError(f"the analysis of {form} did not follow the edit")
    return time
