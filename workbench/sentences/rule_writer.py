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


def common_rule(verb: str, gap: int, words: str, forms: Sequence[str], tags: Collection[str]) -> str:
    """`forms` are the `single_forms` of `words`, and `tags` the dictionary's."""
    verb, words = (" ".join(tidied(text).split()) for text in (verb, words))
    name = "-".join(re.findall(WORD, f"{verb} {words}")) or "idiom"
    verbs, ends = ("|".join(tag for tag in some if tag in tags) for some in (_VERBS, _CLAUSE_ENDS))
    pattern = ["verb=" + _quoted(verb, "'") + (f"<{verbs}>" if verbs else "")]
    if gap:
        pattern.append(f"[<!{ends}>{{0,{gap}}}]" if ends else f"[{gap}]")
    pattern += [_quoted(form, '"') for form in forms]
    return f"rule {name}:\n    {' '.join(pattern)}\n    -> ^{_plain(verb)}{{verb.tags}}# {_plain(words)}$\n"


def _quoted(text: str, mark: str) -> str:
    return mark + re.sub(rf"[\\{mark}]", r"\\\g<0>", text) + mark


def _plain(text: str) -> str:
    return re.sub(r"[\\^$<>{}#]", r"\\\g<0>", text)
