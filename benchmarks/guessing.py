"""How often Add word is right, and how fast: python benchmarks/guessing.py FILE.dix...

A tenth of the lemmas are taken out. Their nouns, adjectives and verbs are then guessed from the lemma
and part of speech, and again from one of their forms alone.
"""

import gc
import random
import sys
import time
import zlib
from pathlib import Path

from workbench.dix import layout, notation
from workbench.dix.document import Document
from workbench.dix.source_file import SourceFile
from workbench.paradigms.guessing.frames import HOLE, Speller, Table, cut
from workbench.paradigms.guessing.guesser import Guesser

SAMPLED = 600


def measure(path: Path) -> str:
    document, chance = Document(SourceFile(path).read()), random.Random(0)
    hidden = [piece for piece in document.entries() if zlib.crc32(piece.entry.title.encode()) % 10 == 7]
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
    guesser, start = Guesser(document), time.process_time()
    guesser.learn()
    learning, hits = time.process_time() - start, [0, 0, 0, 0]
    words = chance.sample(words, min(SAMPLED, len(words)))
    for (shape, stem, _), table in words:
        form = chance.choice(list(table.pairs()))[0].replace(HOLE, stem)
        by_lemma = guesser.guess(notation.letters(table.lemma(stem)), table.category, inflected=False)
        for at, candidates in ((0, by_lemma), (2, guesser.guess(notation.letters(form)))):
            right = [(each.frame.shape, each.stem) == (shape, stem) for each in candidates[:3]]
            hits[at] += any(right[:1])
            hits[at + 1] += any(right)
    shares = (f"{count / max(1, len(words)):.0%}" for count in hits)
    return f"| {' | '.join([path.name, *shares, f'{learning:.1f} s'])} |"


if __name__ == "__main__":
    gc.disable()
    print("| Dictionary | Lemma: first | in three | Any form: first | in three | Learning |")
    for name in sys.argv[1:]:
        print(measure(Path(name)), flush=True)
