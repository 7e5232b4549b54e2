"""What the preview shows for typed text. Results are plain data, since they cross to the window."""

import unicodedata
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NotRequired, TypedDict, cast

from workbench.compiler.view import Place, entries_at
from workbench.dix import notation
from workbench.formats.eagles import shipped_tagset
from workbench.live.engine import Engine
from workbench.live.survey import Kind
from workbench.lookup import stream
from workbench.lookup.analysis import Analyser, Token
from workbench.lookup.completion import inflections, next_symbols
from workbench.lookup.compounds import CompoundAnalyser, control_tag
from workbench.lookup.forgiving.wildcards import is_pattern, patterns_in
from workbench.lookup.generation import Generator
from workbench.lookup.loose_generation import Found, forms_matching, lemma_forms
from workbench.lookup.machine import Machine, Path, Reading, readings
from workbench.messages import plural, tr

MAX_TEXT = 20_000
MAX_WORDS = 100
MAX_SEARCHES = 5
MAX_READINGS = 30
MAX_FORMS = 150
MAX_COMPLETIONS = 30


class Result(TypedDict):
    text: str
    """In stream format."""
    entries: list[int]
    """Where the entries that give it start in the source."""


class Row(TypedDict):
    given: str
    results: list[Result]
    unshown: NotRequired[list[str]]
    """The text of the readings past `MAX_READINGS`."""
    note: NotRequired[str]
    """Why it has no result, or how it came by one."""
    search: NotRequired[bool]
    """It has wildcards, and its matches come later, from the topic `similar`."""


class Preview(TypedDict):
    rows: list[Row]
    summary: str
    stream: str
    completions: list[str]
    error: NotRequired[str]
    """Why there is no answer."""
    kind: NotRequired[Kind]
    """If it is not monolingual."""
    rewritten: NotRequired[str]


def failure(reason: str) -> Preview:
    return Preview(rows=[], summary="", stream="", completions=[], error=reason)


def clauses(*parts: str) -> str:
    """A summary, from those of its parts that say something."""
    return "; ".join(filter(None, parts))


def unread(text: str) -> str:
    return tr("only the first {most:,} characters are read", most=MAX_TEXT) if len(text) > MAX_TEXT else ""


def analysis(engine: Engine, text: str) -> Preview:
    """One row for each different word. If there are too many, the unknown ones are kept."""
    tokens = list(Analyser(engine.machine("lr")).plain_tokens(text[:MAX_TEXT])) if text else []
    compounds = _compounds(engine, {surface for surface, finished, _ in tokens if finished == []})
    tokens = [compounds.get(token[0], token) for token in tokens]
    words = [(surface, finished) for surface, finished, _ in tokens if finished is not None]
    # Known punctuation would crowd out the words, unless it is all there is.
    distinct = {form: found for form, found in words if not found or any(map(str.isalnum, form))} or dict(
        words
    )
    shown = set(sorted(distinct, key=lambda surface: bool(distinct[surface]))[:MAX_WORDS])
    unknown = sum(not finished for _, finished in words)
    counts = [
        plural(len(words), "{n} word", "{n} words"),
        plural(unknown, "{n} unknown", "{n} unknown") if unknown else tr("all known"),
    ]
    if compounds:
        counts.append(
            plural(sum(surface in compounds for surface, _ in words), "{n} compound", "{n} compounds")
        )
    some = plural(len(shown), "{n} shown", "{n} shown") if len(distinct) > len(shown) else ""
    summary = clauses(", ".join(counts), some, unread(text))
    rows = [row_of(engine, surface, finished) for surface, finished in distinct.items() if surface in shown]
    for row in rows:
        if row["given"] in compounds:
            row["note"] = tr("compound")
    return Preview(
        rows=rows,
        summary=summary if words else "",
        stream="".join(output for _, _, output in tokens),
        completions=[],
    )


def analysis_with_searches(engine: Engine, text: str) -> Preview:
    """Words with wildcards get rows of their own, in place of their pieces. The stream is unchanged."""
    whole, patterns = analysis(engine, text), patterns_in(text[:MAX_TEXT])
    if not patterns:
        return whole
    rest, last = text, patterns[-1][1]
    for start, pattern in patterns:
        rest = rest[:start] + " " * len(pattern) + rest[start + len(pattern) :]
    if not is_pattern(word := last.rstrip("?")) and entries_of_form(engine, word):
        rest = word  # "casa?" may well be a question
    answer = analysis(engine, rest)
    searches = list(dict.fromkeys(pattern for _, pattern in patterns))[:MAX_SEARCHES]
    answer["rows"] += [Row(given=pattern, results=[], search=True) for pattern in searches]
    answer["summary"] = clauses(answer["summary"], plural(len(searches), "{n} search", "{n} searches"))
    answer["stream"] = whole["stream"]
    return answer


def _compounds(engine: Engine, unknown: set[str]) -> dict[str, Token]:
    """The unknown words that the dictionary's own tags allow as compounds."""
    tags = set(map(notation.tag, engine.document.outline.symbols)) if unknown else set()
    if not control_tag("only-L", tags) or not control_tag("R", tags):
        return {}
    analyser = CompoundAnalyser(engine.machine("lr"), tags)
    tokens = (token for word in unknown for token in analyser.plain_tokens(word))
    return {token[0]: token for token in tokens if token[1] and token[0] in unknown}


def entries_of_form(engine: Engine, form: str) -> list[int]:
    finished = Analyser(engine.machine("lr")).word(form)
    return sorted(
        {offset for reading in readings(finished) for offset in _result(engine, reading)["entries"]}
    )


def generation(engine: Engine, text: str) -> Preview:
    """Every form of a lemma that has the tags or the EAGLES code typed, and the ways to go on typing."""
    text = text.strip().removeprefix("^").removesuffix("$")[:MAX_TEXT]
    if not text:
        return Preview(rows=[], summary="", stream="", completions=[])
    machine = engine.machine("rl")
    text = in_known_form(machine, text)
    whole, partial_tag = split_partial_tag(text)
    typed = stream.symbols(whole)
    generator = Generator(machine)
    exact = islice(_continuations(machine, typed, partial_tag), MAX_FORMS * 4)
    found = [(form, generator.finished(paths, form)) for form, paths in exact]
    if not found and not partial_tag:
        found = forms_matching(machine, text, shipped_tagset())
    order = {notation.tag(name): rank for rank, name in enumerate(engine.document.outline.symbols)}
    found.sort(key=lambda form: ("#" in form[0], form[0].count("+"), [order.get(s, -1) for s in form[0]]))
    rows = [row_of(engine, stream.written(form), finished) for form, finished in found[:MAX_FORMS]]
    completions = tag_completions(engine, machine, text)
    if "<" not in text:
        completions += _lemmas(engine, text)
    return Preview(
        rows=rows,
        summary=tr("The first {most} forms; add tags for others", most=MAX_FORMS)
        if found[MAX_FORMS:]
        else plural(len(rows), "{n} form", "{n} forms"),
        stream="\n".join("/".join(result["text"] for result in row["results"]) for row in rows),
        completions=completions[:MAX_COMPLETIONS],
    )


def in_known_form(machine: Machine, text: str) -> str:
    """A lexical form in the Unicode normal form in which the dictionary has its lemma."""
    spellings = [text, *(unicodedata.normalize(form, text) for form in ("NFC", "NFD"))]
    known = (each for each in spellings if machine.after(stream.symbols(each.partition("<")[0])))
    return text if text.isascii() else next(known, spellings[1])


def split_partial_tag(text: str) -> tuple[str, str]:
    """What is typed in full, and the tag that is only begun."""
    start = text.rfind("<")
    return (text[:start], text[start:]) if start > text.rfind(">") and text[start - 1] != "\\" else (text, "")


def tag_completions(engine: Engine, machine: Machine, text: str) -> list[str]:
    whole, partial_tag = split_partial_tag(text)
    following = next_symbols(machine.after(stream.symbols(whole)))
    declared = map(notation.tag, engine.document.outline.symbols)
    return [whole + tag for tag in declared if tag in following and tag.startswith(partial_tag)]


def _continuations(machine: Machine, typed: list[str], partial_tag: str) -> Iterator[Found]:
    """The lexical forms that go on from what is typed: a bare lemma, or one with its first tags."""
    if all(len(symbol) == 1 for symbol in typed):
        forms = lemma_forms(machine, typed)
    else:
        forms = ((typed + added, paths) for added, paths in inflections(machine, machine.after(typed), False))
    return (each for each in forms if "".join(each[0][len(typed) :]).startswith(partial_tag))


def _lemmas(engine: Engine, start: str) -> list[str]:
    sections = [lexicon for lexicon in engine.compiler("rl").lexicons.values() if lexicon.is_section]
    entries = (piece.entry for section in sections for piece in section.keys)
    lemmas = {
        entry.lemma
        or "".join(notation.letters(part.sides[1]) for part in entry.parts if part.kind in ("i", "p"))
        for entry in entries
        if not entry.lemma or entry.lemma.startswith(start)
    }
    return shortest(lemmas, start)


def shortest(lemmas: Iterable[str], start: str) -> list[str]:
    """The lemmas to offer for what is typed."""
    longer = [lemma for lemma in lemmas if lemma.startswith(start) and lemma != start]
    return sorted(sorted(longer, key=lambda lemma: (len(lemma), lemma))[:MAX_COMPLETIONS])


def row_of(engine: Engine, given: str, finished: list[Path]) -> Row:
    found = readings(finished)
    row = Row(given=given, results=[_result(engine, reading) for reading in found[:MAX_READINGS]])
    if found[MAX_READINGS:]:
        row["unshown"] = [reading.text for reading in found[MAX_READINGS:]]
    return row


def _result(engine: Engine, reading: Reading) -> Result:
    pieces = {piece for final in reading.finals for piece in entries_at(cast(Place, final))}
    return Result(text=reading.text, entries=sorted(map(engine.document.pieces.offset_of, pieces)))
