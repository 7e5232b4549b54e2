"""`dix suggest`."""

import argparse
import json
from collections.abc import Iterator

from workbench.cli.common import refuse_errors
from workbench.cli.output import progress, write_lines
from workbench.compiler.compiler import Compiler
from workbench.compiler.options import Options
from workbench.dix.disk_copy import DiskCopy
from workbench.dix.document import Document
from workbench.dix.source_file import SourceFile
from workbench.effort import heavy_work
from workbench.errors import DixError
from workbench.messages import plural
from workbench.paradigms.suggestions import wording
from workbench.paradigms.suggestions.acceptance import accept
from workbench.paradigms.suggestions.search import suggestions
from workbench.paradigms.suggestions.suggestion import Suggestion


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("dictionary")
    parser.add_argument("--apply", action="store_true", help="accept all but the likely typos, and save")
    parser.add_argument("--json", action="store_true", help="print one JSON object for each suggestion")


def run(arguments: argparse.Namespace) -> int:
    file = SourceFile(arguments.dictionary)
    document = Document(file.read())
    with progress("Looking for paradigms"), heavy_work():
        refuse_errors(file.name, Compiler(document, Options()))
        found = suggestions(document)
    describe = _as_json if arguments.json else _in_words
    lines = [line for each in found for line in describe(file, document, each)]
    safe = [each for each in found if not each.correction]
    summary = _suggestions(found) + ("; --apply accepts all but the likely typos" if safe else "")
    if arguments.apply:
        saved = _apply(file, document, safe) if safe else 0
        summary = f"Accepted {_suggestions(safe)}, which {wording.saving(saved)}"
        if typos := len(found) - len(safe):
            summary += f"; {plural(typos, '{n} likely typo', '{n} likely typos')} left for you to judge"
    write_lines(lines if arguments.json else [*lines, summary])
    return 0


def _suggestions(some: list[Suggestion]) -> str:
    return plural(len(some), "{n} suggestion", "{n} suggestions")


def _apply(file: SourceFile, document: Document, chosen: list[Suggestion]) -> int:
    """Returns how many rows were saved."""
    disk, before = DiskCopy(file, document.text), _rows(document)
    with progress("Verifying"), heavy_work():
        try:
            accept(document, chosen)
        except DixError as error:
            raise DixError(f"{file.name}: {error}") from None
    if disk.read_if_changed():
        raise DixError(f"{file.name}: another program has changed the file meanwhile; run this again")
    file.write(document.text)
    return before - _rows(document)


def _rows(document: Document) -> int:
    return sum(piece.is_entry for piece in document.pieces)


def _line(document: Document, suggestion: Suggestion) -> int:
    if suggestion.words:
        return document.line_of(suggestion.words[0].pieces[0])
    return document.line_of(document.outline.paradigms[suggestion.others[0]][0])


def _in_words(file: SourceFile, document: Document, suggestion: Suggestion) -> Iterator[str]:
    saving = wording.saving(suggestion.rows_saved(document))
    place = f"{file.name}:{_line(document, suggestion)}"
    yield f"{place}: {wording.explanation(document, suggestion)} It {saving}."
    if suggestion.correction:
        for sign, forms in zip("-+", suggestion.correction):
            yield from (f"    {sign}{wording.pair_text(form)}" for form in forms)
    elif not suggestion.merge:
        yield f"    {wording.listed(wording.members(suggestion))}"


def _as_json(file: SourceFile, document: Document, suggestion: Suggestion) -> Iterator[str]:
    lost, gained = suggestion.correction or ([], [])
    fields = {
        "kind": suggestion.kind,
        "line": _line(document, suggestion),
        "paradigm": suggestion.name,
        "new": suggestion.is_new(document),
        "lemmas": [word.lemma for word in suggestion.words],
        "paradigms": suggestion.others,
        "rows_saved": suggestion.rows_saved(document),
        "lost": list(map(wording.pair_text, lost)),
        "gained": list(map(wording.pair_text, gained)),
    }
    yield json.dumps(fields, ensure_ascii=False)
