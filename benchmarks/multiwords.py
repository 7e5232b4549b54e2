"""Time 500 different rules on ever longer sentences: `python benchmarks/multiwords.py spa.dix`.

The rules are the shipped Spanish ones, and more like them. The sentence is made of their own idioms, with
words in the gaps, so that every few words hold a match.
"""

import gc
import sys
from itertools import cycle, islice, product
from time import process_time

from workbench.cli.common import open_document
from workbench.live.engine import Engine
from workbench.sentences.grammar import read_grammar
from workbench.sentences.grammar_file import read_grammar_text
from workbench.sentences.reading import LatticeReader
from workbench.sentences.rewriting import apply

RULES = 500
VERBS = "dado puesto tenido llevado tomado echado pasado dejado sacado traído"
LEMMAS = "dar poner tener llevar tomar echar pasar dejar sacar traer"
PREPOSITIONS = "a con de en por"
NOUNS = "casa mano tiempo tierra vida agua luz parte nombre calle"


def main(dictionary: str) -> None:
    gc.disable()
    idioms = list(product(zip(LEMMAS.split(), VERBS.split()), PREPOSITIONS.split(), NOUNS.split()))
    text = read_grammar_text("spa") + "".join(
        f'rule {verb}-{preposition}-{noun}: verb={verb} [@Object] "{preposition}" "{noun}"'
        f" -> ^{verb}{{verb.tags}}# {preposition} {noun}$\n"
        for (verb, _), preposition, noun in idioms
    )
    start = process_time()
    rules = read_grammar(text).rules[:RULES]
    print(f"reading {len(rules)} rules: {process_time() - start:.2f} s")
    reader = LatticeReader(Engine(open_document(dictionary)).machine("lr"))
    clauses = [f"ha {verb} siempre muchas cosas {at} {noun} y" for (_, verb), at, noun in idioms]
    words = " ".join(clauses[number * 37 % len(clauses)] for number in range(len(clauses))).split()
    reader.lattice(" ".join(words)).close()  # the dictionary is compiled as it is used
    for length in (1000, 2000, 4000, 8000):
        start = process_time()
        lattice = reader.lattice(" ".join(islice(cycle(words), length)))
        found = apply(rules, lattice)
        print(f"{length} words, {len(found)} matches: {process_time() - start:.2f} s")
        lattice.close()


if __name__ == "__main__":
    main(sys.argv[1])
