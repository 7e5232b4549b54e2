"""Write entries as XML in the layout of their neighbours, changing no more than has to change."""

import itertools
import re
from collections import Counter
from collections.abc import Mapping, Sequence

from workbench.dix import notation, parameters
from workbench.dix.entry import Entry, Part
from workbench.dix.parser import parse_entry
from workbench.errors import DixError
from workbench.messages import tr

_ILLEGAL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_REFERENCES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;"}
)
_ELEMENTS = {" ": "b", "+": "j", "~": "a"}
_NAME = re.compile(r"(?!xml)[A-Za-z_][A-Za-z0-9_.-]*")
_IN_TAG = r"""(?:[^<>"'/]|"[^"]*"|'[^']*')*"""
_START_TAG = re.compile(rf"(<[\w-]+)({_IN_TAG}?)(\s*/?>)")
_ATTRIBUTE = re.compile(r"""(\s+)([^\s=]+)(\s*=\s*)("[^"]*"|'[^']*')""")
_COMMENT = r"<!--.*?-->"
_CHILD = re.compile(rf"{_COMMENT}|<(\w+)(?:\s{_IN_TAG})?(?:/>|>((?:{_COMMENT}|.)*?)</\1\s*>)", re.DOTALL)
_PADDED = (re.compile(r"\A<e[^<>]*>( *)<"), re.compile(r"\A.*?(?:</l>|<l ?/>)( *)<r"))


def xml_text(text: str) -> str:
    if illegal := _ILLEGAL.search(text):
        raise DixError(
            tr("XML cannot hold the control character {code}; remove it", code=f"U+{ord(illegal[0]):04X}")
        )
    return text.translate(_REFERENCES)


def quoted(value: str, quote: str = '"') -> str:
    return quote + xml_text(value).replace(quote, "&quot;" if quote == '"' else "&apos;") + quote


def with_attributes(source: str, changes: Mapping[str, str | None]) -> str:
    """The source with attributes of its first tag set, or for None removed. The others stay as typed."""
    tag = _START_TAG.match(source)
    if not tag:
        raise DixError(tr("This tag is broken; mend it on the Source page first"))
    missing = dict(changes)

    def changed(attribute: re.Match[str]) -> str:
        space, name, equals, old = attribute.groups()
        if name not in missing:
            return attribute[0]
        value = missing.pop(name)
        return "" if value is None else space + name + equals + quoted(value, old[0])

    attributes = _ATTRIBUTE.sub(changed, tag[2])
    quote = "'" if "='" in source and '="' not in source else '"'
    for name, value in missing.items():
        if not _NAME.fullmatch(name):
            raise DixError(tr('"{name}" cannot be the name of an attribute', name=name))
        attributes += "" if value is None else f" {name}={quoted(value, quote)}"
    return tag[1] + attributes + tag[3] + source[tag.end() :]


def children(source: str) -> list[re.Match[str]]:
    """The child elements of a well-formed element."""
    tag = _START_TAG.match(source)
    return [child for child in _CHILD.finditer(source, tag.end() if tag else 0) if child[1]]


class Writer:
    def __init__(self, neighbours: Sequence[str] = ()) -> None:
        """`neighbours` are the sources of sound entries nearby, the nearest first."""
        self._neighbours = [re.sub(rf"\s*{_COMMENT}", "", source, flags=re.DOTALL) for source in neighbours]
        sample = "".join(self._neighbours)
        self._slash = " />" if sample.count(" />") * 2 > sample.count("/>") else "/>"
        self._quote = "'" if sample.count("='") > sample.count('="') else '"'

    def new(self, entry: Entry) -> str:
        kinds = [part.kind for part in entry.parts]
        alike = (source for source in self._neighbours if [child[1] for child in children(source)] == kinds)
        model = next(alike, self._neighbours[0] if self._neighbours else "<e></e>")
        # Only the layout is wanted, so every attribute goes, those of <par> too.
        model = _START_TAG.sub(lambda tag: tag[0] if tag[1] == "<s" else tag[1] + tag[3], model)
        model = model.replace("<par", f"<par n={quoted('?', self._quote)}")
        return self.changed(model, entry)

    def on_one_line(self, entry: Entry) -> str:
        """Many times quicker than `new`, since it copies no layout."""
        values = {"lm": entry.lemma, **entry.attributes}.items()
        attributes = "".join(f" {name}={quoted(value, self._quote)}" for name, value in values if value)
        return f"<e{attributes}>{''.join(self._part(part, '', '') for part in entry.parts)}</e>"

    def changed(self, source: str, entry: Entry) -> str:
        old = parse_entry(source)
        if old.fault:
            raise DixError(tr("This entry's XML has an error; mend it on the Source page first"))
        if source.endswith("/>"):  # <e/>
            source = source[:-2].rstrip() + "></e>"
            old = parse_entry(source)
        before, after = ({"lm": each.lemma or None, **each.attributes} for each in (old, entry))
        changes = {name: after.get(name) for name in before | after if before.get(name) != after.get(name)}
        written = with_attributes(self._with_parts(source, old.parts, entry.parts), changes)
        written = self._aligned(written, source)
        if fault := parse_entry(written).fault:
            raise DixError(fault.message)
        return written

    def _with_parts(self, source: str, old: Sequence[Part], new: Sequence[Part]) -> str:
        spans, end = children(source), source.rindex("</")
        head, tail, most = 0, 0, min(len(old), len(new))
        while (
            head < most
            and old[head].kind == new[head].kind
            and (len(old) == len(new) or old[head] == new[head])
        ):
            head += 1
        while tail < most - head and old[-1 - tail].kind == new[-1 - tail].kind:
            tail += 1
        kept = {n: n for n in range(head)} | {len(new) - n: len(old) - n for n in range(1, tail + 1)}
        start = spans[0].start() if spans else end
        opening, closing = source[:start], source[spans[-1].end() if spans else end :]
        gaps = [source[one.end() : other.start()] for one, other in itertools.pairwise(spans)]
        indent = re.search(r"(?:\r\n|\r|\n)[ \t]*\Z", opening)
        separator = indent[0] if indent else ""
        unit = separator.removeprefix(closing[: closing.index("<")]) if indent else ""
        inner = separator + (unit if unit != separator else "  ") if indent else ""
        written = ""
        for at, part in enumerate(new):
            was = kept.get(at)
            if at:
                written += gaps[was - 1] if was else separator
            if was is None:
                written += self._part(part, separator, inner)
            else:
                written += self._changed_part(spans[was][0], old[was], part)
        return opening + written + closing

    def _part(self, part: Part, outer: str, inner: str) -> str:
        if part.kind == "par":
            named = zip(("n", "prm", "sa"), (part.text, *parameters.values(part.right)))
            attributes = (
                f" {name}={quoted(value, self._quote)}" for name, value in named if value or name == "n"
            )
            return f"<par{''.join(attributes)}{self._slash}"
        if part.kind == "p":
            return f"<p>{inner}<l>{self.side(part.text)}</l>{inner}<r>{self.side(part.right)}</r>{outer}</p>"
        return (
            f"<{part.kind}>{xml_text(part.text) if part.kind == 're' else self.side(part.text)}</{part.kind}>"
        )

    def _changed_part(self, source: str, old: Part, new: Part) -> str:
        if old == new:
            return source
        if new.kind == "par":
            values = zip(("prm", "sa"), parameters.values(old.right), parameters.values(new.right))
            changes = {name: after or None for name, before, after in values if before != after}
            return with_attributes(source, {"n": new.text, **changes})
        if new.kind != "p":
            return self._part(new, "", "")
        for side, before, after in reversed(list(zip(children(source), old.sides, new.sides))):
            if before != after:
                source = (
                    f"{source[: side.start()]}<{side[1]}>{self.side(after)}</{side[1]}>{source[side.end() :]}"
                )
        return source

    def side(self, side: str) -> str:
        if side.isalnum():
            return side
        written, in_group = "", False
        for token in notation.TOKEN.findall(side):
            if token in ("<", ">", "\\"):
                raise DixError(tr("Write a tag as <name>, and the character {sign} as \\{sign}", sign=token))
            if in_group and (
                token == "#" or notation.is_tag(token) or token.startswith(("<t/", "<d/", "<d:"))
            ):
                written, in_group = written + "</g>", False
            if token == "#":
                written, in_group = written + "<g>", True
            elif token in ("<d:yes/>", "<d:no/>"):
                written += f"<d space={quoted(token[3:-2], self._quote)}{self._slash}"
            elif token in _ELEMENTS or notation.is_element(token):
                written += f"<{_ELEMENTS.get(token) or xml_text(token[1:-2])}{self._slash}"
            elif notation.is_tag(token):
                written += f"<s n={quoted(notation.tag_name(token), self._quote)}{self._slash}"
            else:
                written += xml_text(token[-1])
        return written + "</g>" * in_group

    def _aligned(self, source: str, before: str) -> str:
        """Keep to the columns in which the neighbours start their content and their right sides."""
        for pattern in _PADDED:
            pads = [pad for neighbour in self._neighbours if (pad := pattern.match(neighbour)) and pad[1]]
            own, was = pattern.match(source), pattern.match(before)
            if own and len(pads) > 1 and not (was and was.span(1) == own.span(1)):
                column, aligned = Counter(pad.end(1) for pad in pads).most_common(1)[0]
                if aligned > Counter(pad[1] for pad in pads).most_common(1)[0][1]:
                    source = source[: own.start(1)].ljust(column) + source[own.end(1) :]
        return source
