"""Which tags an entry must spell out. Bilingual lookup copies the rest, so those should suit both words."""

from itertools import product
from os.path import commonprefix

from workbench.dix import notation
from workbench.lookup.machine import Machine, Path
from workbench.translation.proposals.words import Lexeme

_MAX_STEPS = 300  # a cyclic paradigm has no last form

Tags = tuple[str, ...]


def inflection(generator: Machine, lexeme: Lexeme) -> frozenset[Tags]:
    """The tags that follow the part of speech in each of a lexeme's forms, up to any clitic or queue."""
    found = set()
    waiting: list[tuple[Tags, list[Path]]] = [
        ((), generator.after([*lexeme.head, f"<{lexeme.part_of_speech}>"]))
    ]
    for tags, paths in waiting:  # grows as it is read
        symbols = {symbol for path in paths for symbol in path[0].moves}
        if "#" in symbols or any(path[0].ends_in for path in paths):
            found.add(tags)
        if len(waiting) < _MAX_STEPS:
            onward = sorted(symbol for symbol in symbols if len(symbol) > 1)
            waiting += [((*tags, tag[1:-1]), generator.step(paths, tag, tag)) for tag in onward]
    return frozenset(found)


def spelt_out(left: frozenset[Tags], right: frozenset[Tags]) -> tuple[Tags, Tags]:
    """Of the tags that all forms of a word share, such as gender, those that let most forms translate."""
    shared = [tuple(commonprefix(list(forms))) for forms in (left, right)]

    def translated(cut: tuple[int, int]) -> int:
        return len({tags[cut[0] :] for tags in left} & {tags[cut[1] :] for tags in right})

    cuts = product(range(len(shared[0]), -1, -1), range(len(shared[1]), -1, -1))
    best = max(cuts, key=translated)
    if not translated(best):
        best = (min(map(len, shared)),) * 2
    return shared[0][: best[0]], shared[1][: best[1]]


def lexical_form(lexeme: Lexeme, tags: Tags) -> str:
    """As a bilingual dictionary has it, with the queue before the tags."""
    queue = f"#{notation.literal(lexeme.queue)}" if lexeme.queue else ""
    return notation.literal(lexeme.head) + queue + "".join(map(notation.tag, (lexeme.part_of_speech, *tags)))
