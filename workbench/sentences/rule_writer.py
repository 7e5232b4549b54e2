"""Write the common rule, of a verb, a gap and fixed words. Whatever was typed stays text."""

import re
from collections.abc import Collection, Sequence

from workbench.sentences.grammar import WORD
from workbench.sentences.lattice import Lattice
from workbench.sentences.reading import tidied

_VERBS = ("vblex", "vbser", "vbhaver", "vbmod", "vaux", "vbdo", "v")
_CLAUSE_ENDS = ("cnjcoo", "cnjsub", "cnjadv", "rel", "sent", "cm")
"""Apertium's tags."""


def single_forms(lattice: Lattice) -> list[str]:
    """A phrase as a rule must spell it: word by word, with `al` as the `a` and `el` that it is read as."""
    forms, node = [], lattice.start
    while node.leaving:
        arc = min(node.leaving, key=lambda arc: (arc.unit.spans[-1][1], -arc.target.place))
        forms.append(arc.unit.form)
        node = arc.target
    return forms


def verb_lemma(lattice: Lattice) -> str:
    """`dar` for a lattice of `dio`. Anything that is a verb's lemma, or no verb at all, stays as it is."""
    whole = (arc.unit for arc in lattice.start.leaving if arc.target is lattice.end)
    lemmas = [unit.lemma for unit in whole if unit.tags[:1] and unit.tags[0] in _VERBS]
    return lemmas[0] if lemmas and lattice.text.lower() not in map(str.lower, lemmas) else lattice.text


def common_rule(verb: str, gap: int, words: str, forms: Sequence[str], tags: Collection[str]) -> str:
    """`forms` are the `single_forms` of `words`, and `tags` the dictionary's."""
    verb, words = (" ".join(tidied(text).split()) for text in (verb, words))
    name = "-".join(re.findall(WORD, f"{verb} {words}")) or "idiom"
    verbs, ends = ("|".join(tag for tag in some if tag in tags) for some in (_VERBS, _CLAUSE_ENDS))
    pattern = ["verb=" + _quoted(verb, "'") + (f"<{verbs}>" if verbs else "")]
    if gap:
        pattern.append(f"[<!{ends}>{{0,{gap}}}]" if ends else f"[{gap}]")
    pattern.append(" ".join(_quoted(form, '"') for form in forms))
    output = f"-> ^{_plain(verb)}{{verb.tags}}# {_plain(words)}$"
    return "\n    ".join([f"rule {name}:", *pattern, output]) + "\n"  # untranslated


def _quoted(text: str, mark: str) -> str:
    return mark + re.sub(rf"[\\{mark}]", r"\\\g<0>", text) + mark


def _plain(text: str) -> str:
    return re.sub(r"[\\^$<>{}#]", r"\\\g<0>", text)
