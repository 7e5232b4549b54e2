"""Read any piece of source with lxml, and say what is wrong with a bad one."""

import re
from collections.abc import Iterator

from lxml import etree

from workbench.dix import notation, parameters
from workbench.dix.entry import SKIPPED, Entry, Fault, Markup, Part
from workbench.dix.scanner import count_lines, is_unclosed_comment
from workbench.messages import tr

Element = etree._Element

_PARSER = etree.XMLParser(
    resolve_entities=False, no_network=True, load_dtd=False, remove_comments=True, encoding="utf-8"
)
_CHARACTERS = {"b": " ", "j": "+", "a": "~"}
_OTHER_EMPTY = frozenset(["m", "t", "w", "d", "f", "prm", "sa"])
_UNDECODED = re.compile(r"[\ud800-\udfff]")
_NAME = re.compile(r"</?([^\s<>/]*)")
_LOOSE_ATTRIBUTE = re.compile(r"""([\w-]+)\s*=\s*["']([^"'<>]*)""")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")
_POSITION = re.compile(r",? line \d+(, column \d+)?")


class _Faulty(Exception):
    def __init__(self, code: str, message: str, line: int) -> None:
        self.fault = Fault(code, message, line=line)


def parse_entry(source: str) -> Entry:
    try:
        element = parse_element(source)
    except _Faulty as error:
        fault = error.fault
        if (
            fault.code == "xml"
            and not re.search(r"</e\s*>\Z", source)
            and not re.fullmatch("<[^<]*/>", source)
        ):
            fault = Fault("xml", tr("The entry is not closed; end it with </e>"))
        return Entry(_loose_attributes(source).get("lm", ""), (), {}, fault)
    attributes = _attributes(element)
    lemma = attributes.pop("lm", "")
    if source.endswith("/>"):
        return SKIPPED._replace(lemma=lemma)
    try:
        return Entry(lemma, tuple(map(_part, _children(element))), attributes)
    except _Faulty as error:
        return Entry(lemma, (), attributes, error.fault)


def parse_markup(source: str) -> Markup:
    if is_unclosed_comment(source):
        return Markup("comment", fault=Fault("xml", tr("The comment is not closed; end it with -->")))
    if source.startswith("<?"):
        return Markup("prolog", fault=Fault("xml", tr("A dictionary cannot hold this <?…?> line; remove it")))
    if source.startswith("<!--") or not source.startswith("<"):
        loose = Markup("comment" if source.startswith("<") else "text")
        try:
            parse_element(f"<x>{source}</x>")
        except _Faulty as error:
            return loose._replace(fault=error.fault)
        return loose
    return _tag(source)


def _tag(source: str) -> Markup:
    name = _NAME.findall(source)[0]
    if source.startswith("</"):
        whole = re.fullmatch(r"</[^\s<>/]+[ \t\r\n]*>", source)
        return Markup(
            "end",
            name,
            fault=None if whole else Fault("xml", tr("Write this end tag as </{name}>", name=name)),
        )
    whole_element = source.endswith("/>") or name == "alphabet"
    markup = Markup("empty" if whole_element else "start", name)
    try:
        element = parse_element(source if whole_element else f"{source}</{name}>")
    except _Faulty as error:
        fault = (
            error.fault if source.endswith(">") else Fault("xml", tr("The tag is not closed; end it with >"))
        )
        return markup._replace(attributes=_loose_attributes(source), fault=fault)
    return markup._replace(attributes=_attributes(element), text=element.text or "")


def parse_element(source: str) -> Element:
    if undecoded := _UNDECODED.search(source):
        message = tr(
            "Some bytes here are not in the encoding that the file declares (UTF-8 if it declares none); "
            "correct the encoding on its first line, or convert the file"
        )
        raise _Faulty("encoding", message, count_lines(source[: undecoded.start()]))
    try:
        # XML reads every line end as \n, but lxml counts only those that are written so.
        return etree.fromstring(source.replace("\r\n", "\n").replace("\r", "\n").encode(), _PARSER)
    except etree.XMLSyntaxError as error:
        cause = " ".join(_POSITION.sub("", str(error.msg)).split())
        if "EntityRef" in cause:
            cause = tr("write & as &amp;")
        elif control := _CONTROL.search(source):
            cause = tr("remove the control character U+{code}", code=f"{ord(control[0]):04X}")
        raise _Faulty(
            "xml", tr("Broken XML: {reason}", reason=cause), max((error.lineno or 1) - 1, 0)
        ) from None


def _attributes(element: Element) -> dict[str, str]:
    return {str(name): str(value) for name, value in element.items()}


def _loose_attributes(source: str) -> dict[str, str]:
    """What can be made out of a broken tag, so that it keeps its name while it is being typed."""
    return dict(_LOOSE_ATTRIBUTE.findall(source.partition(">")[0]))


def _misplaced(element: Element, message: str) -> _Faulty:
    line: int = element.sourceline or 1  # type: ignore[assignment]
    return _Faulty("element", message, line - 1)


def _shown(element: Element) -> str:
    return f"<{element.tag}>" if isinstance(element.tag, str) else "<?…?>"


def _children(parent: Element) -> Iterator[Element]:
    for text in (parent.text, *(child.tail for child in parent)):
        if loose := (text or "").strip(" \t\r\n"):
            raise _misplaced(parent, tr('The text "{text}" must be inside <i>, <l> or <r>', text=loose[:30]))
    return iter(parent)


def _part(element: Element) -> Part:
    if element.tag == "i":
        return Part("i", _side(element))
    if element.tag == "ig":
        return Part("ig", _side(element))
    if element.tag == "p":
        sides = list(_children(element))
        if [side.tag for side in sides] != ["l", "r"]:
            raise _misplaced(element, tr("A pair <p> must hold one <l> and then one <r>"))
        return Part("p", _side(sides[0]), _side(sides[1]))
    if element.tag == "re":
        if len(element) or not element.text:
            raise _misplaced(element, tr("<re> must hold a regular expression, as plain text"))
        return Part("re", element.text)
    if element.tag == "par":
        return Part(
            "par", _name(element), parameters.arguments(element.get("prm", ""), element.get("sa", ""))
        )
    raise _misplaced(
        element,
        tr("An entry cannot hold {element}; use <i>, <p>, <par>, <re> or <ig>", element=_shown(element)),
    )


def _name(element: Element) -> str:
    name = element.get("n")
    if not name or len(element) or (element.text or "").strip():
        raise _misplaced(
            element, tr('Write {element} as <{name} n="name"/>', element=_shown(element), name=element.tag)
        )
    return name


def _side(parent: Element) -> str:
    side = notation.literal(parent.text or "")
    for element in parent:
        if element.tag == "s":
            side += notation.tag(_name(element))
        elif element.tag == "d" and element.get("space") in ("yes", "no"):
            side += f"<d:{element.get('space')}/>"
        elif element.tag == "g":
            side += "#" + _side(element)
        elif element.tag not in _CHARACTERS and element.tag not in _OTHER_EMPTY:
            raise _misplaced(
                element, tr("{parent} cannot hold {element}", parent=_shown(parent), element=_shown(element))
            )
        elif len(element) or element.text:
            raise _misplaced(
                element,
                tr(
                    "Write {element} as <{name}/>, with nothing inside",
                    element=_shown(element),
                    name=element.tag,
                ),
            )
        else:
            side += _CHARACTERS.get(element.tag) or f"<{element.tag}/>"
        side += notation.literal(element.tail or "")
    return side
