"""Unknown words that never stand alone, such as the halves of "EE. UU." or of "Hong Kong"."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

Line = tuple[str, str, str]
"""What comes before a form, the form, and what comes after."""

_FEWEST_CONTEXTS = 3
_NEXT_WORD = re.compile(r"(\.?)(\s?)(\w+)(\.?)")


class Expression(NamedTuple):
    text: str = ""
    words: tuple[str, ...] = ()


def fixed_expression(word: str, contexts: Sequence[Line], unknown: Mapping[str, int]) -> Expression:
    """The word and the next, if that is always the same, is unknown too, and is just as frequent."""
    found = [match for _, _, after in contexts if (match := _NEXT_WORD.match(after))]
    following = {(each[1], each[3]) for each in found}
    if len(found) < max(len(contexts), _FEWEST_CONTEXTS) or len(following) > 1:
        return Expression()
    ((stop, other),) = following
    if other == word or unknown.get(other) != unknown[word]:
        return Expression()
    blanks = [each[2] for each in found]
    blank = " " if " " in blanks else blanks[0]  # one that does not break needs an entry of its own
    last_stop = stop if all(each[4] for each in found) else ""
    return Expression(word + stop + blank + other + last_stop, (word, other))
