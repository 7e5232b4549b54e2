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
from workbench.messages import tr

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
_SCRIPT_NAMES = {
    "LATIN": tr("Latin", "script"),
    "CYRILLIC": tr("Cyrillic", "script"),
    "GREEK": tr("Greek", "script"),
    "ARABIC": tr("Arabic", "script"),
    "HEBREW": tr("Hebrew", "script"),
    "DEVANAGARI": tr("Devanagari", "script"),
}
_INVISIBLE_NAMES = {
    "\t": tr("tab", "character"),
    "\n": tr("line break"),
    "\xa0": tr("no-break space"),
    "\xad": tr("soft hyphen"),
    "\u200b": tr("zero width space"),
    "\u200c": tr("zero width non-joiner"),
    "\u200d": tr("zero width joiner"),
    "\u200e": tr("left-to-right mark"),
    "\u200f": tr("right-to-left mark"),
}
"""Rarer scripts and characters go by Unicode's own names."""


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
            message = tr(
                "{word} has {letter} as a letter and a separate mark, unlike most text",
                word=shown(text),
                letter=letter,
            )
            yield "decomposed-letter", message, _respelling(tr("Compose"), changes)


def _invisible(text: str) -> _Found:
    hidden = [character for character in text if _is_invisible(character)]
    if hidden and any(map(_in_word, text)):  # an entry for the character itself is meant
        if not any(_script(character) in _ALPHABETS for character in text):
            hidden = [character for character in hidden if character not in _JOINERS]
        if hidden:
            inner = text.strip()
            changes = {c: " " if c.isspace() and c in inner else "" for c in hidden}
            name = _INVISIBLE_NAMES.get(hidden[0]) or character_name(hidden[0])
            visible = "".join("␣" if character in changes else character for character in text)
            message = tr(
                "{word} holds an invisible {character} ({code})",
                word=shown(visible),
                character=name,
                code=_code_point(hidden[0]),
            )
            label = tr("Use a space") if changes[hidden[0]] else tr("Remove it")
            yield "invisible-character", message, _respelling(label, changes)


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
            message = tr(
                "{word} has a {script} {letter} ({code}) where {wanted} is expected",
                word=shown(word),
                script=_script_name(_script(stranger)),
                letter=stranger,
                code=_code_point(stranger),
                wanted=_script_name(wanted),
            )
            label = tr("Use {script}", script=_script_name(wanted))
            yield "mixed-script", message, _respelling(label, {word: converted}) if converted else ()


def _script_name(script: str) -> str:
    return _SCRIPT_NAMES.get(script) or script.title()


def _code_point(character: str) -> str:
    return f"U+{ord(character):04X}"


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
    dotted = listed((f"◌{mark}" for mark in marks), 12)
    for missing, message in (
        (marks, tr("The alphabet lacks {marks}, so unknown words are cut in two there", marks=dotted)),
        (letters, tr("The alphabet lacks {letters}, which entries use", letters=listed(letters, 12))),
    ):
        if missing:
            fix = Fix(tr("Add to alphabet"), "add-letters", (missing,))
            yield Finding(outline.tags["alphabet"], "not-in-alphabet", message, (fix,), missing)
