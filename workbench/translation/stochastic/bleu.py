"""Corpus BLEU with one reference, as sacreBLEU has it by default: cased, `13a`, exponential smoothing."""

import re
from collections import Counter
from collections.abc import Sequence
from math import exp, log

_ORDER = 4
_ENTITIES = {"<skipped>": "", "&quot;": '"', "&amp;": "&", "&lt;": "<", "&gt;": ">"}
_PARTINGS = (
    (re.compile(r"[!-&(-+/:-@\[-`{-~]"), r" \g<0> "),  # ASCII punctuation, but for ' , - and .
    (re.compile(r"([^0-9])([.,])"), r"\1 \2 "),
    (re.compile(r"([.,])([^0-9])"), r" \1 \2"),
    (re.compile(r"([0-9])-"), r"\1 - "),
)


def bleu(outputs: Sequence[str], references: Sequence[str]) -> float:
    """From 0 to 100."""
    right, made, wanted = [0] * _ORDER, [0] * _ORDER, 0
    for output, reference in zip(map(_words, outputs), map(_words, references)):
        wanted += len(reference)
        for n in range(_ORDER):
            grams = _grams(output, n + 1)
            right[n] += (grams & _grams(reference, n + 1)).total()
            made[n] += grams.total()
    if not right[0] or not all(made):
        return 0.0
    score, smoothing = min(0.0, 1 - wanted / made[0]), 1.0
    for hits, total in zip(right, made):
        smoothing /= 1 if hits else 2
        score += log((hits or smoothing) / total) / _ORDER
    return 100 * exp(score)


def _words(sentence: str) -> list[str]:
    for written, meant in _ENTITIES.items():
        sentence = sentence.replace(written, meant)
    sentence = f" {sentence} "
    for pattern, spaced in _PARTINGS:
        sentence = pattern.sub(spaced, sentence)
    return sentence.split()


def _grams(words: list[str], n: int) -> Counter[tuple[str, ...]]:
    return Counter(zip(*(words[at:] for at in range(n))))
