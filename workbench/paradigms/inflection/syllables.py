"""Keep a change of type between stem and affix from breaking what is written as one shape."""

import unicodedata
from collections.abc import Iterable

Stretch = tuple[str, bool]
"""Letters, and whether they are an affix."""

_VIRAMA = 9  # its combining class
_LAM, _ALEFS = "\u0644", "\u0622\u0623\u0625\u0627"


def _joined(before: str, after: str) -> bool:
    return (
        unicodedata.category(after)[0] == "M"
        or unicodedata.combining(before) == _VIRAMA
        or (before == _LAM and after in _ALEFS)
    )


def unbroken(stretches: Iterable[Stretch]) -> tuple[Stretch, ...]:
    """A syllable that an affix has a share in goes to it whole: a vowel sign cannot be drawn alone."""
    done: list[Stretch] = []
    for letters, affix in stretches:
        if letters and done and done[-1][1] != affix and _joined(done[-1][0][-1], letters[0]):
            earlier, _ = done.pop()
            word, cut = earlier + letters, len(earlier)
            while 0 < cut < len(word) and _joined(word[cut - 1], word[cut]):
                cut += -1 if affix else 1
            done += [each for each in ((word[:cut], not affix), (word[cut:], affix)) if each[0]]
        elif letters:
            done.append((letters, affix))
    return tuple(done)
