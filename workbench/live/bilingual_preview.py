"""The preview of a bilingual dictionary: lemmas with all, some or none of their tags, in either direction."""

import re
from collections.abc import Iterator
from itertools import islice

from workbench.compiler.options import Direction
from workbench.dix import notation
from workbench.live.engine import Engine
from workbench.live.preview import (
    MAX_COMPLETIONS,
    MAX_FORMS,
    MAX_TEXT,
    MAX_WORDS,
    Preview,
    Row,
    clauses,
    in_known_form,
    row_of,
    shortest,
    split_partial_tag,
    tag_completions,
)
from workbench.lookup import stream
from workbench.lookup.bilingual import Bilingual
from workbench.lookup.completion import inflections
from workbench.lookup.generation import Generator
from workbench.lookup.machine import Machine
from workbench.messages import plural, tr


def translation(engine: Engine, direction: Direction, text: str) -> Preview:
    """The text has a lexical form on each line, or lexical units as in the stream."""
    text = text[:MAX_TEXT]
    units = [unit[1:-1] for unit in re.findall(stream.UNIT, text)]
    lines = (line.strip().removeprefix("^") for line in units or text.splitlines())
    forms = list(dict.fromkeys(filter(None, lines)))
    answer = Preview(rows=[], summary="", stream="", completions=[], kind="bilingual")
    if not forms:
        return answer
    machine = engine.machine(direction)
    forms = [in_known_form(machine, form) for form in forms]
    found = (row for form in forms[:MAX_WORDS] for row in _rows(engine, machine, form))
    rows = list(islice(found, MAX_FORMS + 1))
    more, rows = len(rows) > MAX_FORMS or len(forms) > MAX_WORDS, rows[:MAX_FORMS]
    answer["rows"], answer["stream"] = rows, "\n".join(map(_unit, rows))
    count = plural(sum(len(row["results"]) for row in rows), "{n} translation", "{n} translations")
    answer["summary"] = clauses(count, tr("more not shown") if more else "")
    if len(forms) == 1 and not units:
        completions = tag_completions(engine, machine, forms[0]) + _lemmas(engine, direction, forms[0])
        answer["completions"] = completions[:MAX_COMPLETIONS]
    return answer


def _rows(engine: Engine, machine: Machine, form: str) -> list[Row]:
    """What `dix lookup -b` makes of the form, and then the entries that ask for more tags."""
    whole, partial_tag = split_partial_tag(form)
    rows = []
    for typed in _spellings(stream.symbols(whole)):
        finished, left_over = Bilingual(machine).word(typed)
        if finished and not partial_tag:
            rows.append(row_of(engine, stream.written(typed), finished))
            for result in rows[-1]["results"]:
                result["text"] += "".join(left_over)
        bare = all(len(symbol) == 1 for symbol in typed)
        longer = islice(inflections(machine, machine.after(typed), in_lemma=bare), MAX_FORMS + 1)
        for added, paths in sorted(longer, key=lambda each: ("#" in each[0], each[0])):
            if added and "".join(added).startswith(partial_tag):
                finished = Generator(machine).finished(paths, typed + added)
                rows.append(row_of(engine, stream.written(typed + added), finished))
    return rows or [Row(given=form, results=[])]


def _spellings(typed: list[str]) -> Iterator[list[str]]:
    """The lemma "echar de menos" is entered as "echar# de menos"."""
    if typed:
        yield typed
    if "#" not in typed and len(typed) <= MAX_WORDS:
        yield from ([*typed[:at], "#", *typed[at:]] for at, symbol in enumerate(typed) if symbol == " ")


def _unit(row: Row) -> str:
    targets = "/".join(result["text"] for result in row["results"]) or "@" + row["given"]
    return f"^{row['given']}/{targets}$"


def _lemmas(engine: Engine, direction: Direction, start: str) -> list[str]:
    """`lm` names only one side, if it is there at all, so the letters are read from the entries."""
    if "<" in start:
        return []
    side, lemmas = direction == "rl", set()
    for section in engine.compiler(direction).lexicons.values():
        for piece in section.keys if section.is_section else ():
            parts = piece.entry.parts
            if parts and (parts[0].right if side and parts[0].kind == "p" else parts[0].text)[:1] == start[0]:
                own = "".join(part.sides[side] for part in parts if part.kind not in ("par", "re"))
                if (lemma := own.replace("# ", " ")).startswith(start):
                    lemmas.add(notation.letters(lemma))
    return shortest(lemmas, start)
