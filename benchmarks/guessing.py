"""How often Add word is right, and how fast: python benchmarks/guessing.py FILE.dix... [--corpus TEXT...]

A tenth of the lemmas are taken out. Their nouns, adjectives and verbs are then guessed from the lemma
and part of speech, and again from one of their forms alone. With a text for each dictionary, the words
are those that the loss leaves unknown in it, the form is their commonest, and each is guessed both
without the text's counts and with them.
"""

import argparse
import gc
import random
import time
import zlib
from pathlib import Path

from workbench.corpus.texts import Texts
from workbench.corpus.words import plain_counts
from workbench.dix import layout, notation
from workbench.dix.document import Document
from workbench.dix.source_file import SourceFile
from workbench.paradigms.guessing.frames import HOLE, Cut, Speller, Table, cut
from workbench.paradigms.guessing.guesser import Candidate, Guesser

SAMPLED = 600
FREQUENT = 5


def held_out(path: Path, tenth: int) -> tuple[Guesser, list[tuple[Cut, Table]]]:
    document = Document(SourceFile(path).read())
    hidden = [piece for piece in document.entries() if zlib.crc32(piece.entry.title.encode()) % 10 == tenth]
    speller, words = Speller(document), []
    for piece in hidden:
        if (
            (found := cut(piece.entry))
            and found.stem
            and not found.tail
            and "r" not in piece.entry.attributes
        ):
            table = Table(found.shape, speller)
            if table.leads and table.category in ("n", "adj", "vblex"):
                words.append((found, table))
    document.apply(layout.removed(document, hidden))
    return Guesser(document), words


def is_among(word: Cut, candidates: list[Candidate]) -> bool:
    return any((each.frame.shape, each.stem) == (word.shape, word.stem) for each in candidates)


def shares(results: list[list[bool]]) -> list[str]:
    return [f"{sum(column) / len(column):.0%}" for column in zip(*results)]


def measure(path: Path, tenth: int) -> list[str]:
    (guesser, words), chance = held_out(path, tenth), random.Random(0)
    start = time.process_time()
    guesser.learn()
    learning, results = time.process_time() - start, []
    for word, table in chance.sample(words, min(SAMPLED, len(words))):
        form = chance.choice(list(table.pairs()))[0].replace(HOLE, word.stem)
        by_lemma = guesser.guess(notation.letters(table.lemma(word.stem)), table.category, inflected=False)
        by_form = guesser.guess(notation.letters(form))
        results.append([is_among(word, ranked[:best]) for ranked in (by_lemma, by_form) for best in (1, 3)])
    return [*shares(results), f"{learning:.1f} s"]


def measure_with_corpus(path: Path, text: Path, tenth: int) -> list[str]:
    guesser, words = held_out(path, tenth)
    guesser.learn()
    counts = plain_counts(Texts([text]))
    met = []
    for word, table in words:
        forms = sorted({notation.letters(form.replace(HOLE, word.stem)) for form, _ in table.pairs()})
        unknown = [form for form in forms if form in counts and not guesser.vocabulary.has_form(form)]
        if unknown:
            met.append(
                (word, table, max(unknown, key=counts.__getitem__), sum(map(counts.__getitem__, unknown)))
            )
    results, frequent = [], []
    for word, table, form, count in random.Random(0).sample(met, min(SAMPLED, len(met))):
        lemma = notation.letters(table.lemma(word.stem))
        by_lemma = (
            guesser.guess(lemma, table.category, inflected=False, counts=each) for each in (None, counts)
        )
        by_form = (guesser.guess(form, counts=each) for each in (None, counts))
        results.append([is_among(word, ranked[:1]) for ranked in (*by_lemma, *by_form)])
        frequent += [results[-1][2:]] * (count >= FREQUENT)
    cells = shares(results) + shares(frequent)
    changes = (f"{without} → {given}" for without, given in zip(cells[::2], cells[1::2]))
    return [f"{counts.total():,}", f"{len(results)} ({len(frequent)})", *changes]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("dictionaries", nargs="+", type=Path)
    parser.add_argument("--corpus", nargs="+", type=Path, metavar="TEXT", help="a text for each dictionary")
    parser.add_argument("--tenth", type=int, choices=range(10), default=7, help="which lemmas to take out")
    options = parser.parse_args()
    if options.corpus and len(options.corpus) != len(options.dictionaries):
        parser.error("give as many texts as dictionaries")
    gc.disable()
    if options.corpus:
        print(
            "| Dictionary | Tokens | Words (frequent) | Lemma and tag | Form alone | Form alone, frequent |"
        )
    else:
        print("| Dictionary | Lemma: first | in three | Any form: first | in three | Learning |")
    for at, path in enumerate(options.dictionaries):
        text = options.corpus and options.corpus[at]
        cells = measure_with_corpus(path, text, options.tenth) if text else measure(path, options.tenth)
        print(f"| {' | '.join([path.name, *cells])} |", flush=True)
