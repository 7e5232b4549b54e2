"""Make a paradigm of first words that many multiwords share: `1st`, `2nd`… before ` century`."""

from collections import Counter, defaultdict

from workbench.dix.entry import Entry, Part
from workbench.paradigms.induction.names import Names

_FEWEST_WORDS = 5
_FEWEST_USES = 3

_Rest = tuple[tuple[Part, ...], str]


def with_first_words(entries: list[Entry], names: Names) -> tuple[dict[str, list[Entry]], list[Entry]]:
    """The new paradigms, and the entries. One that stands for several keeps the first one's lemma."""
    cuts = [_cut(entry) for entry in entries]
    words: defaultdict[_Rest, list[str]] = defaultdict(list)
    for word, rest in filter(None, cuts):
        words[rest].append(word)
    lists = {rest: frozenset(some) for rest, some in words.items() if len(some) >= _FEWEST_WORDS}
    uses = Counter(lists.values())
    named: dict[frozenset[str], str] = {}
    paradigms, result = {}, []
    for entry, cut in zip(entries, cuts):
        if not cut or cut[1] not in lists or uses[lists[cut[1]]] < _FEWEST_USES:
            result.append(entry)
        elif firsts := words.pop(cut[1], None):
            if lists[cut[1]] not in named:
                name = named[lists[cut[1]]] = names.after_affixes("P", firsts)
                paradigms[name] = [Entry("", (Part("i", word),)) for word in firsts]
            result.append(entry._replace(parts=(Part("par", named[lists[cut[1]]]), *cut[1][0])))
    return paradigms, result


def _cut(entry: Entry) -> tuple[str, _Rest] | None:
    first = entry.parts[0]
    word, space, rest = first.text.partition(" ")
    if first.kind != "i" or not space or not word:
        return None
    return word, ((Part("i", space + rest), *entry.parts[1:]), entry.attributes.get("r", ""))
