"""`dix guess`."""

import argparse
from collections.abc import Iterator, Mapping

from workbench.cli.common import open_document
from workbench.cli.input import input_lines
from workbench.cli.output import json_line, progress, warn, write_all
from workbench.corpus.texts import Texts
from workbench.corpus.words import plain_counts
from workbench.dix import notation, slots
from workbench.dix.catalogue import Catalogue
from workbench.dix.writer import Writer
from workbench.errors import DixError
from workbench.live.forms import Forms
from workbench.messages import plural
from workbench.paradigms.guessing.evidence import Attestation
from workbench.paradigms.guessing.guesser import Candidate, Guesser
from workbench.paradigms.guessing.word_list import Request, request

_SHOWN = 5


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("dictionary")
    parser.add_argument("--json", action="store_true", help="print a JSON object for each line of input")
    parser.add_argument("--inflected", action="store_true", help="a word may be any form, not only a lemma")
    parser.add_argument(
        "--corpus", nargs="+", metavar="TEXT", help="files or folders whose forms are evidence"
    )
    parser.epilog = "Each line of input is a lemma, then optionally its part of speech and other forms."


def run(arguments: argparse.Namespace) -> int:
    with progress("Learning"):
        document = open_document(arguments.dictionary)
        guesser = Guesser(document)
        categories = guesser.categories()
    counts = _counts(arguments.corpus, document.outline.alphabet) if arguments.corpus else {}
    forms = None if arguments.json else Forms(Catalogue.of(document))

    def answers() -> Iterator[str]:
        for number, line in enumerate(input_lines(), 1):
            asked = request(line, {*categories, *document.outline.symbols}, document.outline.alphabet)
            if asked.fault:
                raise DixError(f"standard input:{number}: {asked.fault}")
            candidates = guesser.guess(*asked, inflected=arguments.inflected, counts=counts)[:_SHOWN]
            if asked.word and not candidates:
                warn(f"standard input:{number}: {_why_none(asked, categories)}")
            found = [(each, guesser.attestation(each, counts)) for each in candidates]
            if forms is None:
                listed = [_as_json(guesser, *each) for each in found]
                yield json_line({"word": asked.word, "candidates": listed})
            elif asked.word:
                yield asked.word + "\n" + "".join(_in_words(guesser, forms, *each) for each in found)

    write_all(answers())
    return 0


def _counts(paths: list[str], alphabet: str) -> Mapping[str, int]:
    texts = Texts(paths, alphabet)
    with progress("Reading the corpus"):
        counts = plain_counts(texts, alphabet)
    warn(*texts.notes)
    if not counts:
        raise DixError(f"{paths[0]}:1: the corpus has no words; name files of plain text or CoNLL-U")
    return counts


def _why_none(asked: Request, categories: list[str]) -> str:
    if not categories:
        return "the dictionary has no paradigm that inflects words; write the entry by hand"
    if asked.category and asked.category not in categories:
        return f"no paradigm makes words tagged {asked.category}; use one of {', '.join(categories)}"
    if asked.forms:
        return f"no paradigm makes {', '.join(asked.forms)} from {asked.word}; check the forms and the tag"
    return f"no paradigm fits {asked.word}; if it is not a lemma, use --inflected"


def _as_json(guesser: Guesser, candidate: Candidate, corpus: Attestation) -> dict[str, object]:
    return {
        "paradigm": candidate.paradigm,
        "stem": notation.unescaped(candidate.stem),
        "score": round(candidate.score, 4),
        "lemma": candidate.lemma,
        "pos": candidate.category,
        "entries": list(map(Writer([]).new, guesser.entries(candidate))),
        "exists": bool(guesser.existing(candidate)),
    } | ({"attested": corpus.seen} if corpus.forms else {})


def _in_words(guesser: Guesser, forms: Forms, candidate: Candidate, corpus: Attestation) -> str:
    entry, model = guesser.entries(candidate)[0], guesser.model_word(candidate)
    like = f"  like {forms.sample(model.entry)}" if model else ""
    there = "  (already in the dictionary)" if guesser.existing(candidate) else ""
    total = plural(corpus.forms, "{n} form", "{n} forms")
    seen = f"  ({len(corpus.seen)} of {total} in the corpus)" if corpus.forms else ""
    paradigms = " ".join(slots.references(entry))
    return f"  {candidate.score:4.0%}  {paradigms}  {forms.sample(entry)}{like}{seen}{there}\n"
