"""Read one piece of source.

Nearly all of a real dictionary is written in a few plain ways, which patterns read several times
faster than a walk over XML elements. Whatever they do not match, and so every error, goes to
`xml_parser`, whose answer they must always equal.
"""

import re
from collections.abc import Mapping
from functools import lru_cache
from types import MappingProxyType

from workbench.dix.entry import Entry, Markup, Part

ILLEGAL = r"\x00-\x1f\ud800-\udfff\ufffe\uffff"
SPACE = r"[ \t\r\n]*+"
VALUE = rf'[^<>&"{ILLEGAL}]*+'
_ATTRIBUTE = rf'[ \t\r\n]++(?!xml)([A-Za-z]++)="({VALUE})"'
_START = rf'<e((?: ++(?!lm=)[a-z]++="{VALUE}")*+)(?: ++lm="({VALUE}(?:&amp;{VALUE})*+)")?([^<>]*+)>{SPACE}'
_RUN = rf'(?:[^<>&{ILLEGAL}]++|<s n="[\w.:-]++" ?/>|<[bja]/>|&amp;)*+'
_SIDE = rf"{_RUN}(?:<g>{_RUN}</g>{_RUN})?"
_LETTERS = rf"[^<>&\\#+~{ILLEGAL}]*+"

_ENTRY = re.compile(
    rf"{_START}(?:<i>({_LETTERS})</i>{SPACE}(<par [^<>]*+>){SPACE}|(.*))</e>", re.DOTALL
).fullmatch
_PAIR = re.compile(
    rf"<p>{SPACE}<l>({_LETTERS})(.*?)</l>{SPACE}<r>({_LETTERS})(.*)</r>{SPACE}</p>{SPACE}"
    rf"(?:(<par [^<>]*+>){SPACE})?"
).fullmatch
_IS_SIDE = re.compile(_SIDE).fullmatch
_CHILDREN = re.compile(r"<par [^<>]*+>|<p>.*?</p>|<i/>|<i>.*?</i>|<re>.*?</re>|[^ \t\r\n]", re.DOTALL).findall
_PART = re.compile(
    rf"<p>{SPACE}(?:<l>({_SIDE})</l>|<l ?/>){SPACE}(?:<r>({_SIDE})</r>|<r ?/>){SPACE}</p>"
    rf'|<i>({_SIDE})</i>|<par ++n="((?!"){VALUE})" ?/>|<re>((?:[^<>&{ILLEGAL}]++|&amp;)++)</re>'
).fullmatch
_ATTRIBUTES = re.compile(rf"(?:{_ATTRIBUTE})*+{SPACE}").fullmatch
_EACH_ATTRIBUTE = re.compile(_ATTRIBUTE).findall
_TAG = re.compile(r"<([a-z]++)([^<>]*?)(/?)>|</([a-z]++)>").fullmatch
_TEXT = r"[^<>&\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]*+"
_ALPHABET = re.compile(rf"<alphabet>({_TEXT})</alphabet>").fullmatch
_COMMENT = re.compile(r"<!--(?:-?[^-\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]++)*+-->").fullmatch
_PROLOG = re.compile(r"<\?xml[ \t\r\n][^<>]*\?>|<!DOCTYPE[ \t\r\n].*>", re.DOTALL).fullmatch
_HAS_SPECIAL = re.compile(r"[\\#+~]").search

_new = tuple.__new__  # skips NamedTuple's constructor, a fifth of the cost of a plain entry


def parse_entry(source: str) -> Entry:
    if match := _ENTRY(source):
        before, lemma, after, stem, paradigm, body = match.groups("")
        attributes = _attributes(before + after)
        parts = (_new(Part, ("i", stem, "")), _part(paradigm)) if paradigm else _parts(body)
        if attributes is not None and None not in parts and "lm" not in attributes:
            return _new(Entry, (lemma.replace("&amp;", "&"), parts, attributes, None))
    from workbench.dix import xml_parser  # lxml takes longer to load than a small file to read

    return xml_parser.parse_entry(source)


def parse_markup(source: str) -> Markup:
    if match := _TAG(source):
        name, written, slash, ended = match.groups()
        if ended:
            return Markup("end", ended)
        if (attributes := _attributes(written)) is not None and (slash or name != "alphabet"):
            return Markup("empty" if slash else "start", name, attributes)
    elif match := _ALPHABET(source):
        return Markup("empty", "alphabet", text=match[1])
    elif _COMMENT(source):
        return Markup("comment")
    if _PROLOG(source):
        return Markup("prolog")
    from workbench.dix import xml_parser

    return xml_parser.parse_markup(source)


@lru_cache(maxsize=4096)
def _attributes(written: str) -> Mapping[str, str] | None:
    if not _ATTRIBUTES(written):
        return None
    pairs = _EACH_ATTRIBUTE(written)
    attributes = dict(pairs)
    return MappingProxyType(attributes) if len(attributes) == len(pairs) else None  # shared, so read-only


def _parts(body: str) -> tuple[Part | None, ...]:
    if match := _PAIR(body):
        left, left_tags, right, right_tags, paradigm = match.groups()
        left_tags, right_tags = _tags(left_tags), _tags(right_tags)
        if left_tags is not None and right_tags is not None:
            pair = _new(Part, ("p", left + left_tags, right + right_tags))
            return (pair, _part(paradigm)) if paradigm else (pair,)
    return tuple(map(_part, _CHILDREN(body)))


@lru_cache(maxsize=32768)
def _tags(source: str) -> str | None:
    """A side from its first tag on, which many entries share."""
    return _side(source) if _IS_SIDE(source) else None


@lru_cache(maxsize=32768)
def _part(source: str) -> Part | None:
    match = _PART(source.replace("<i/>", "<i></i>"))
    if not match:
        return None
    left, right, both, paradigm, pattern = match.groups()
    if paradigm or pattern:
        return Part("par", paradigm) if paradigm else Part("re", pattern.replace("&amp;", "&"))
    if both is not None:
        return _new(Part, ("i", _side(both), ""))
    return _new(Part, ("p", _side(left or ""), _side(right or "")))


def _side(source: str) -> str:
    if _HAS_SPECIAL(source):
        source = source.replace("\\", "\\\\").replace("#", "\\#").replace("+", "\\+").replace("~", "\\~")
    source = source.replace("&amp;", "&")
    if "<" not in source:
        return source
    source = source.replace('<s n="', "<\0").replace('"/>', ">")
    if "/" in source:
        source = source.replace('" />', ">").replace("<b/>", " ").replace("<j/>", "+").replace("<a/>", "~")
        source = source.replace("<g>", "#").replace("</g>", "")
    return source.replace("\0", "")  # the NUL kept a tag named g apart from the element
