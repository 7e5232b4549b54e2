"""Characters that look right and are not, so that a word never matches the text it was copied from."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import groupby

from workbench.checks.findings.finding import Finding, listed, shown
from workbench.checks.findings.survey import Survey
from workbench.dix import notation
from workbench.dix.alphabet_edits import character_name
from workbench.dix.pieces import Piece
from workbench.errors import Fix

_PLAIN = re.compile(r"[ -~À-ɏ]*").fullmatch
_JOINERS = "\u200c\u200d\u180e"
_WRITTEN_TOGETHER = {"CJK", "HIRAGANA", "KATAKANA", "HANGUL", "BOPOMOFO", "IDEOGRAPHIC"}
_ALPHABETS = ("LATIN", "CYRILLIC", "GREEK")
_LOOKALIKES = (  # a column for each of these alphabets
    "aаα cс. eе. iіι jј. oоο pрρ sѕ. xхχ yу. hһ. kкκ v.ν AАΑ BВΒ CС. EЕΕ HНΗ IІΙ JЈ. KКΚ MМΜ N.Ν OОΟ PРΡ "
    "SЅ. TТΤ XХΧ YУΥ Z.Ζ ëё. ïї. äӓ. öӧ. çҫ. əә. æӕ. ó.ό"
)
_TWINS = {
    (letter, script): twin
    for row in _LOOKALIKES.split()
    for letter in row
    for script, twin in zip(_ALPHABETS, row)
    if "." not in (letter, twin)
}


@cache
def _script(character: str) -> str:
    """Empty for what all scripts share."""
    if unicodedata.category(character) not in ("Lu", "Ll", "Lo") or character in "ªºµ":
        return ""
    script = unicodedata.name(character, "").partition(" ")[0]
    return "CJK" if script in _WRITTEN_TOGETHER else script


@cache
def _in_word(character: str) -> bool:
    return unicodedata.category(character)[0] in "LM"


@cache
def _is_invisible(character: str) -> bool:
    return character != " " and unicodedata.category(character) in ("Cf", "Cc", "Zs", "Zl", "Zp")


def main_script(alphabet: str) -> str:
    return next((script for script, _ in Counter(filter(None, map(_script, alphabet))).most_common(1)), "")


def in_entry(piece: Piece, script: str) -> list[Finding]:
    """`script` is that of the alphabet."""
    findings: dict[str, Finding] = {}
    for kind, left, right in piece.entry.parts:
        if kind == "re":
            continue
        for side in (right,) if kind == "par" else (left, right):
            if not _PLAIN(side):
                text = notation.letters(side)
                for code, message, fix in (*_decomposed(text), *_invisible(text), *_mixed(text, script)):
                    findings.setdefault(code, Finding(piece, code, message, fix, text))
    return list(findings.values())


_Found = Iterator[tuple[str, str, tuple[Fix, ...]]]


def _respelling(label: str, changes: dict[str, str]) -> tuple[Fix, ...]:
    return (Fix(label, "respell", tuple(text for change in changes.items() for text in change)),)


def _decomposed(text: str) -> _Found:
    # Some scripts' letters are taken apart by NFC, or have their marks reordered. Neither is a slip.
    if not unicodedata.is_normalized("NFC", text):
        clusters = [""]
        for character in text:
            if unicodedata.category(character)[0] == "M" or "\u1160" <= character <= "\u11ff":
                clusters[-1] += character
            else:
                clusters.append(character)
        composed = {cluster: unicodedata.normalize("NFC", cluster) for cluster in clusters}
        if changes := {old: new for old, new in composed.items() if len(new) < len(old)}:
            letter = next(iter(changes.values()))
            message = f"{shown(text)} has {letter} as a letter and a separate mark, unlike most text"
            yield "decomposed-letter", message, _respelling("Compose", changes)


def _invisible(text: str) -> _Found:
    hidden = [character for character in text if _is_invisible(character)]
    if hidden and any(map(_in_word, text)):  # an entry for the character itself is meant
        if not any(_script(character) in _ALPHABETS for character in text):
            hidden = [character for character in hidden if character not in _JOINERS]
        if hidden:
            inner = text.strip()
            changes = {c: " " if c.isspace() and c in inner else "" for c in hidden}
            name = {"\t": "tab", "\n": "line break"}.get(hidden[0]) or character_name(hidden[0])
            visible = "".join("␣" if character in changes else character for character in text)
            message = f"{shown(visible)} holds an invisible {name} (U+{ord(hidden[0]):04X})"
            yield (
                "invisible-character",
                message,
                _respelling("Use a space" if changes[hidden[0]] else "Remove it", changes),
            )


def _mixed(text: str, main: str) -> _Found:
    for word in ("".join(letters) for in_word, letters in groupby(text, _in_word) if in_word):
        scripts = [script for script, _ in Counter(filter(None, map(_script, word))).most_common()]
        if len(scripts) > 1:
            wanted = sorted(scripts, key=lambda script: (not _converted(word, script), script != main))[0]
        elif scripts and scripts != [main] and word.islower() and len(word) > 1 and _converted(word, main):
            wanted = main
        else:
            continue
        stranger = next(letter for letter in word if _script(letter) not in ("", wanted))
        converted = _converted(word, wanted)
        if converted or not {wanted, _script(stranger)} <= set(_ALPHABETS) or wanted != "LATIN":
            message = f"{shown(word)} has a {_script(stranger).title()} {stranger} (U+{ord(stranger):04X})"
            fixes = _respelling(f"Use {wanted.title()}", {word: converted}) if converted else ()
            yield "mixed-script", f"{message} where {wanted.title()} is expected", fixes


def _converted(word: str, script: str) -> str:
    """The word as it looks in one script, or "" if some letter has no twin there."""
    letters = [c if _script(c) in ("", script) else _TWINS.get((c, script), "") for c in word]
    return "".join(letters) if all(letters) else ""


def not_in_alphabet(survey: Survey, findings: Iterable[Finding]) -> Iterator[Finding]:
    """A character that only misspelt entries have, going by their `findings`, is not wanted there."""
    outline = survey.document.outline
    if not outline.alphabet:  # as in bilingual dictionaries, which never cut a text into words
        return
    misspelt = {each.piece for each in findings if each.code in ("decomposed-letter", "mixed-script")}
    parts = (part for piece in misspelt for part in piece.entry.parts if part.kind != "re")
    sides = (part.right if part.kind == "par" else part.text for part in parts)
    used = survey.letters - Counter("".join(map(notation.letters, sides)))
    absent = sorted(filter(_in_word, used.keys() - set(outline.alphabet)))
    marks = "".join(c for c in absent if unicodedata.category(c)[0] == "M")
    letters = "".join(c for c in absent if c not in marks)
    for missing, names, effect in (
        (marks, [f"◌{mark}" for mark in marks], ", so unknown words are cut in two there"),
        (letters, list(letters), ", which entries use"),
    ):
        if missing:
            message = f"The alphabet lacks {listed(names, 12)}{effect}"
            fix = Fix("Add to alphabet", "add-letters", (missing,))
            yield Finding(outline.tags["alphabet"], "not-in-alphabet", message, (fix,), missing)
