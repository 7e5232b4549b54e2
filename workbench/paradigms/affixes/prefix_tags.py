"""Each prefix tag costs a word one more entry. Tags that only name a flag are not worth a great many."""

from dataclasses import replace

from workbench.formats.affixes.model import Affix, Grammar
from workbench.formats.affixes.reading import AffixDictionary
from workbench.messages import tr
from workbench.paradigms.affixes.inflecting import Inflecting

MOST_PREFIXED_ENTRIES = 200_000

_SAMPLE = 200
_ANY_PREFIX = Grammar(("pfx",), ("pfx",))


def with_few_prefix_tags(source: AffixDictionary) -> AffixDictionary:
    """If there would be too many entries, all prefixes without fields of their own get `<pfx>`."""
    words, rules = source.words, source.rules
    unnamed = sum(any(map(_is_unnamed, prefixes)) for prefixes in rules.prefixes.values())
    if unnamed < 2 or unnamed * len(words) <= MOST_PREFIXED_ENTRIES:
        return source
    step, inflecting = max(1, len(words) // _SAMPLE), Inflecting(rules, ())
    kinds = (each for word in words[::step] for each in inflecting(word))
    if step * sum(any(map(_is_unnamed, each.prefixes)) for each in kinds) <= MOST_PREFIXED_ENTRIES:
        return source
    what = tr("a tag for each prefix flag, as that takes too many entries; they share <pfx>")
    source.omissions.add(source.file, 1, what)
    prefixes = {
        flag: [replace(each, grammar=_ANY_PREFIX) if _is_unnamed(each) else each for each in affixes]
        for flag, affixes in rules.prefixes.items()
    }
    return source._replace(rules=replace(rules, prefixes=prefixes))


def _is_unnamed(prefix: Affix) -> bool:
    return all(label.startswith("pfx_") for label in prefix.grammar.last)
