"""Which tags an entry must spell out. Bilingual lookup copies the rest, so those should suit both words."""

from functools import lru_cache
from itertools import product, takewhile

from workbench.dix import notation
from workbench.lookup.machine import Machine, Node, Path
from workbench.translation.proposals.words import Lexeme, Tags

_MAX_STEPS = 300  # a cyclic paradigm has no last form

Forms = frozenset[Tags]


class Inflections:
    def __init__(self, generator: Machine) -> None:
        self._generator = generator
        self._known: dict[frozenset[Node], Forms] = {}  # lemmas of one paradigm reach the same nodes

    def of(self, lexeme: Lexeme) -> Forms:
        """The tags that follow the part of speech in each form, up to any clitic or queue."""
        paths = self._generator.after([*lexeme.head, f"<{lexeme.part_of_speech}>"])
        nodes = frozenset(path[0] for path in paths)
        if nodes not in self._known:
            self._known[nodes] = self._forms(paths)
        return self._known[nodes]

    def _forms(self, start: list[Path]) -> Forms:
        found = set()
        waiting: list[tuple[Tags, list[Path]]] = [((), start)]
        for tags, paths in waiting:  # grows as it is read
            symbols = {symbol for path in paths for symbol in path[0].moves}
            if "#" in symbols or any(path[0].ends_in for path in paths):
                found.add(tags)
            if len(waiting) < _MAX_STEPS:
                onward = sorted(symbol for symbol in symbols if len(symbol) > 1)
                waiting += [((*tags, tag[1:-1]), self._generator.step(paths, tag, tag)) for tag in onward]
        return frozenset(found)


@lru_cache(maxsize=10_000)
def spelt_out(left: Forms, right: Forms, seen: tuple[Tags, Tags]) -> tuple[Tags, Tags]:
    """Of the tags that all forms of a word share, such as gender, those that let most forms translate.

    If no form would, the forms `seen` in the text may name a part of the word that has a translation of
    its own, as the feminine of `hermano` has in `sister`.
    """

    # An entry that is only analysed has no forms to generate.
    left, right = left or frozenset(seen[:1]), right or frozenset(seen[1:])

    def translated(named: tuple[Tags, Tags]) -> int:
        return len(_rests(left, named[0]) & _rests(right, named[1]))

    shared = _shared(left), _shared(right)
    for longest, enough in ((shared, 1), (seen, 2)):
        best = max(product(_starts(longest[0]), _starts(longest[1])), key=translated)
        if translated(best) >= enough:
            return best
    return shared


def _shared(forms: Forms) -> Tags:
    return tuple(tags[0] for tags in takewhile(lambda tags: len(set(tags)) == 1, zip(*forms)))


def _starts(tags: Tags) -> list[Tags]:
    """Longest first."""
    return [tags[:length] for length in range(len(tags), -1, -1)]


def _rests(forms: Forms, start: Tags) -> set[Tags]:
    return {tags[len(start) :] for tags in forms if tags[: len(start)] == start}


def lexical_form(lexeme: Lexeme, tags: Tags) -> str:
    """As a bilingual dictionary has it, with the queue before the tags."""
    queue = f"#{notation.literal(lexeme.queue)}" if lexeme.queue else ""
    return notation.literal(lexeme.head) + queue + "".join(map(notation.tag, (lexeme.part_of_speech, *tags)))
