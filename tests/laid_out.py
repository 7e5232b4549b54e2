"""One dictionary in the layouts that real files have, and what any text means according to lxml alone."""

import re

from lxml import etree

_PLAIN = """\
<?xml version="1.0" encoding="UTF-8"?>
<dictionary>
  <alphabet>abc</alphabet>
  <sdefs>
    <sdef n="n"/>
    <sdef n="sg" c="one"/>
    <sdef n="pl"/>
  </sdefs>
  <pardefs>
    <!-- nouns: <par n="noun"/> -->
    <pardef n="noun">
      <e><p><l></l><r><s n="n"/><s n="sg"/></r></p></e>
      <e r="LR"><p><l>es</l><r><s n="n"/><s n="pl"/></r></p></e>
      <e><p><l>s</l><r><s n="n"/><s n="pl"/></r></p></e>
    </pardef>

    <pardef n="clitic">
      <e><p><l>lo</l><r><j/>lo<s n="sg"/></r></p></e>
    </pardef>

    <pardef n="verb">
      <e><i>r</i><par n="clitic"/></e>
    </pardef>
  </pardefs>
  <section id="main" type="standard">
    <e lm="cat"><i>cat</i><par n="noun"/></e>
    <e lm="horse"><i>horse</i><par n="noun"/></e> <!-- check -->
    <e lm="sea lion"><i>sea<b/>lion</i><par n="noun"/></e>

    <e lm="ox" a="me"><p><l>oxen</l><r>ox<s n="n"/></r></p></e>
    <e lm="dar"><i>da</i><par n="verb"/></e>
  </section>
  <section id="final" type="inconditional">
    <e><re>[.,]</re><p><l></l><r><s n="n"/></r></p></e>
  </section>
</dictionary>
"""


def _spread(entry):
    indent, start, body = entry.groups()
    body = re.sub(r"<(?:i|p|re|par)[ >]|</p>", rf"\n{indent}  \g<0>", body)
    body = re.sub(r"<[lr]>", rf"\n{indent}    \g<0>", body)
    return f"{indent}{start}{body}\n{indent}</e>"


_ENTRY = re.compile(r"( +)(<e\b[^>]*>)(.*)</e>")
_SPREAD = _ENTRY.sub(_spread, _PLAIN)

LAYOUTS = {
    "a line for each entry": _PLAIN,
    "spread over lines": _SPREAD,
    "aligned in columns": _ENTRY.sub(lambda m: f"{m[1]}{m[2]:22}{m[3]}</e>", _PLAIN),
    "tabs": _SPREAD.replace("  ", "\t"),
    "CRLF": _SPREAD.replace("\n", "\r\n"),
    "all on one line": re.sub(r"\n *", "", _PLAIN),
    "single quotes": _PLAIN.replace('"', "'").replace("/>", " />"),
}


def _side(element):
    marks = {"b": " ", "j": "+", "a": "~"}
    return (element.text or "") + "".join(
        (marks.get(child.tag) or f"<{child.get('n')}>") + (child.tail or "") for child in element
    )


def _part(element):
    if element.tag == "p":
        return "p", _side(element[0]), _side(element[1])
    return element.tag, element.get("n") if element.tag == "par" else _side(element), ""


def meaning(text):
    """The tags, and the entries of each paradigm and section as `(attributes, parts)`."""
    tree = etree.fromstring(text.encode(), etree.XMLParser(remove_comments=True))
    containers = {
        each.get("n") or each.get("id"): [(dict(entry.attrib), list(map(_part, entry))) for entry in each]
        for each in tree.iter("pardef", "section")
    }
    return tree.xpath("//sdef/@n"), containers
