"""Whether an entry produces the lemma that it names.

The lemmas come from the right sides, through every paradigm, so a stem change is no fault. A paradigm
keeps only the letters it adds to a lemma, which are few however many forms it has.
"""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from workbench.checks.findings.finding import Finding, shown
from workbench.dix import notation, slots
from workbench.dix.entry import Entry, Part
from workbench.dix.pieces import Piece
from workbench.errors import Fix
from workbench.live.remedies import slips
from workbench.messages import tr

if TYPE_CHECKING:
    from workbench.checks.findings.summary import Summary

Paradigms = Mapping[str, "Summary | None"]

_MAX_LEMMAS = 2000
_MAX_LETTERS = 1000  # nested paradigms can double a word at each level
_TYPO = 2
_NOT_LETTERS = re.compile(r"\\(.)|<(?:\\.|[^\\<>])+>|(\+)|[#~]", re.DOTALL)
_JOIN = "\0"
_ANY_LETTERS = "\1"
_ORNAMENT = re.compile(r"[\s_#~+-]|(?<=\D)[0-9¹²³]\Z|\(.*\)\Z|\.[a-z]{0,5}\Z")


class Lemmas(NamedTuple):
    """The letters that something adds to a lemma. A `+` ends one lemma and starts the next."""

    whole: frozenset[str]
    """By paths with no `+`."""
    heads: frozenset[str] = frozenset()
    """Before the first `+`."""
    tails: frozenset[str] = frozenset()
    """After the last."""


@lru_cache(maxsize=8192)
def _plain(side: str) -> str:
    return _NOT_LETTERS.sub(lambda found: found[1] or (_JOIN if found[2] else ""), side)


@lru_cache(maxsize=8192)
def _of_side(side: str) -> Lemmas:
    first, *rest = _plain(side).split(_JOIN)
    return (
        Lemmas(frozenset(), frozenset([first]), frozenset(rest[-1:])) if rest else Lemmas(frozenset([first]))
    )


def _joined(starts: frozenset[str], ends: frozenset[str]) -> frozenset[str]:
    return frozenset([start + end for start in starts for end in ends])


def _walk(entry: Entry, paradigms: Paradigms) -> tuple[Lemmas, frozenset[str]] | None:
    """Also gives the lemmas that stand between two `+`."""
    if entry.fault:
        return None
    so_far, between = _of_side(""), frozenset[str]()
    for part in entry.parts:
        if part.kind == "par":
            paradigm = paradigms.get(part.text)
            more = paradigm.given(part.right).lemmas if paradigm else None
        else:
            more = None if part.kind == "re" else _of_side(part.sides[1])
        if more is None or sum(map(len, so_far)) * sum(map(len, more)) > _MAX_LEMMAS:
            return None
        if so_far.heads and part.kind != "par" and part.sides[1].startswith("#"):
            # The rest of a multiword comes after any clitic, but belongs to the first lemma.
            so_far = so_far._replace(heads=_joined(so_far.heads, more.whole))
        between |= _joined(so_far.tails, more.heads)
        so_far = Lemmas(
            _joined(so_far.whole, more.whole),
            so_far.heads | _joined(so_far.whole, more.heads),
            _joined(so_far.tails, more.whole) | more.tails,
        )
    return so_far, between


def of_rows(rows: Iterable[Entry], paradigms: Paradigms) -> Lemmas | None:
    fields: list[set[str]] = [set(), set(), set()]
    for row in rows:
        if (walked := _walk(row, paradigms)) is None:
            return None
        for field, more in zip(fields, walked[0]):
            field |= more
    if any(len(letters) > _MAX_LETTERS for field in fields for letters in field):
        return None
    return Lemmas(*map(frozenset, fields))


def judged(piece: Piece, paradigms: Paradigms) -> tuple[str, Finding | None]:
    """The lemma that an entry really has, or "" if that is unknown; and what is wrong with it."""
    entry = piece.entry
    lemma, parts = entry.lemma, entry.parts
    endings = _endings(parts, paradigms)
    if endings and lemma.startswith(own := parts[0].text) and lemma[len(own) :] in endings:
        return lemma, None
    if (walked := _walk(entry, paradigms)) is None:
        return "", None
    (whole, heads, tails), between = walked
    produced = whole | heads | tails | between
    if lemma in produced or not produced:
        return lemma, None
    real = min(whole or between or heads, key=lambda word: (not word.startswith(lemma[:2]), word))
    if not lemma or not real or any(_is_label_of(word, lemma) for word in produced):
        return real, None
    stems = [lemma[: len(lemma) - len(ending)] for ending in endings if lemma.endswith(ending)]
    stem = min(stems, default=None)
    if stem is not None and _plain(parts[0].text) == lemma:
        ending = lemma[len(stem) :]
        message = tr(
            "The stem keeps the ending {ending}, so the lemma comes out as {lemma}",
            ending=shown(ending),
            lemma=shown(lemma + ending),
        )
        return real, Finding(piece, "ending-on-stem", message, (_new_stem(stem),))
    if _is_form(lemma, entry, paradigms):  # named after a form, as contractions are
        return real, None
    fixes = [Fix(tr("Lemma {lemma}", lemma=shown(real)), "attribute", ("lm", real))]
    if stem is not None:
        changed = Fix(
            tr("Keep forms, as {lemma}", lemma=shown(lemma)), "lemma-stem", (notation.literal(stem),)
        )
        # A paradigm without the citation form is for a second stem, whose spelling is then meant.
        mending = (
            [_new_stem(stem), changed] if _is_form(real, entry, paradigms) else [changed, _new_stem(stem)]
        )
        # Words that are far apart suggest a copied line whose label was left as it was.
        fixes = mending + fixes if slips(lemma, real) <= _TYPO else fixes + mending
    message = tr("The entry produces the lemma {real}, not {lemma}", real=shown(real), lemma=shown(lemma))
    return real, Finding(piece, "lemma-mismatch", message, (*_new_parameter(entry, paradigms), *fixes))


def _new_parameter(entry: Entry, paradigms: Paradigms) -> list[Fix]:
    """The `prm` that would give the lemma, if the stem is right."""
    if len(entry.parts) != 2:
        return []
    stem, reference = entry.parts
    for ending in sorted(_endings((stem, reference._replace(right=_ANY_LETTERS)), paradigms)):
        before, slot, after = (_plain(stem.text) + ending).partition(_ANY_LETTERS)
        if slot and entry.lemma.startswith(before) and (rest := entry.lemma[len(before) :]).endswith(after):
            prm = rest.removesuffix(after)
            label = tr("Parameter {letters}", letters=shown(prm))
            return [Fix(label, "arguments", ("1", slots.with_letters(reference.right, prm)))]
    return []


def _new_stem(stem: str) -> Fix:
    return Fix(tr("Stem {stem}", stem=shown(stem)), "stem", (notation.literal(stem),))


def _is_form(word: str, entry: Entry, paradigms: Paradigms) -> bool:
    return word in _spelt(entry.parts, frozenset([""]), word, paradigms, {})


def _endings(parts: tuple[Part, ...], paradigms: Paradigms) -> frozenset[str]:
    """The lemma endings of an entry that is a stem and a paradigm."""
    if len(parts) == 2 and parts[0].kind == "i" and parts[1].kind == "par":
        paradigm = paradigms.get(parts[1].text)
        if paradigm and (lemmas := paradigm.given(parts[1].right).lemmas):
            return lemmas.whole or lemmas.heads
    return frozenset()


def _is_label_of(lemma: str, label: str) -> bool:
    """People label a multiword by its head, and add numbers, glosses and word classes to homographs."""
    return lemma.startswith(label + " ") or label.startswith(lemma + "_") or _bare(lemma) == _bare(label)


def _bare(lemma: str) -> str:
    return unicodedata.normalize("NFC", _ORNAMENT.sub("", lemma)).casefold()


def _spelt(
    parts: Iterable[Part],
    starts: frozenset[str],
    word: str,
    paradigms: Paradigms,
    known: dict[tuple["Summary", frozenset[str]], frozenset[str]],
) -> frozenset[str]:
    """The beginnings of a word that the left sides can spell, going on from some others."""
    for part in parts:
        if not starts:
            break
        if part.kind != "par":
            letters = _plain(part.text)
            starts = frozenset(start + letters for start in starts if word.startswith(letters, len(start)))
        elif paradigm := paradigms.get(part.text):
            paradigm = paradigm.given(part.right)
            if (paradigm, starts) not in known:
                ends = [_spelt(row.parts, starts, word, paradigm.uses, known) for row in paradigm.entries]
                known[paradigm, starts] = frozenset().union(*ends)
            starts = known[paradigm, starts]
    return starts
