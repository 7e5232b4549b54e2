"""Find or accept suggestions on a snapshot of the text, and carry them between processes as JSON.

A piece travels as its number in the snapshot.
"""

from collections.abc import Iterator, Sequence
from typing import Any

from workbench.dix.document import Document, Splice
from workbench.dix.entry import Entry, Part
from workbench.dix.pieces import Piece
from workbench.effort import Progress, heavy_work
from workbench.errors import DixError
from workbench.paradigms.induction.lexemes import Lexeme
from workbench.paradigms.suggestions.acceptance import accept
from workbench.paradigms.suggestions.factoring import Factoring, Use
from workbench.paradigms.suggestions.merging import Merge
from workbench.paradigms.suggestions.search import suggestions
from workbench.paradigms.suggestions.suggestion import Correction, Suggestion, Word


def suggest_job(request: dict[str, Any], progress: Progress) -> object:
    """The suggestions; or, if the request has lists of them to `accept`, what came of each."""
    document = Document(request["text"])
    pieces = list(document.pieces)
    with heavy_work():
        if "accept" in request:
            return list(_accepted(document, [unpacked(each, pieces) for each in request["accept"]]))
        return packed(suggestions(document, progress), pieces)


def _accepted(document: Document, queue: list[list[Suggestion]]) -> Iterator[list[list[Splice]] | str]:
    """The verified batches of splices for each in turn, up to the first refusal."""
    try:
        for chosen in queue:
            yield accept(document, chosen)
    except DixError as error:
        yield str(error)


def packed(found: Sequence[Suggestion], pieces: Sequence[Piece]) -> dict[str, Any]:
    """Suggestions share many of their paradigms, so each list of rows is sent once."""
    numbers = dict(zip(pieces, range(len(pieces))))
    tables = {id(rows): rows for each in found for rows in each.paradigms.values()}
    return {
        "rows": {str(key): _plain(rows) for key, rows in tables.items()},
        "suggestions": [
            [
                each.kind,
                each.name,
                [[w.lexeme, [numbers[p] for p in w.pieces], _plain(w.entries), w.pairs] for w in each.words],
                {name: str(id(rows)) for name, rows in each.paradigms.items()},
                each.correction,
                each.merge,
                each.factoring and each.factoring._replace(rows=_plain(each.factoring.rows)),
            ]
            for each in found
        ],
    }


def unpacked(message: dict[str, Any], pieces: Sequence[Piece]) -> list[Suggestion]:
    tables = {key: _entries(rows) for key, rows in message["rows"].items()}
    return [
        Suggestion(
            kind,
            name,
            tuple(
                Word(Lexeme(*lexeme), [pieces[number] for number in numbers], _entries(entries), pairs)
                for lexeme, numbers, entries, pairs in words
            ),
            {paradigm: tables[key] for paradigm, key in paradigms.items()},
            correction and Correction(*(list(map(tuple, forms)) for forms in correction)),
            merge and Merge(*merge),
            factoring and _factoring(Factoring(*factoring)),
        )
        for kind, name, words, paradigms, correction, merge, factoring in message["suggestions"]
    ]


def _factoring(plain: Factoring) -> Factoring:
    return plain._replace(rows=_entries(plain.rows), uses=list(map(Use._make, plain.uses)))


def _plain(entries: Sequence[Entry]) -> list[Any]:
    return [(entry.lemma, entry.parts, dict(entry.attributes)) for entry in entries]


def _entries(plain: list[Any]) -> list[Entry]:
    return [Entry(lemma, tuple(map(Part._make, parts)), attributes) for lemma, parts, attributes in plain]
