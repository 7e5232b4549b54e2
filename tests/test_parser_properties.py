"""The patterns that read plain source quickly always give the answer of the XML parser."""

from hypothesis import given
from hypothesis import strategies as st
from random_dictionaries import row_xml, rows

from workbench.dix import parser, xml_parser
from workbench.dix.document import Document

ODDITIES = [
    *" \t\n\r<>&\"'/\\#+~=-:.]\0\x01\x7f\x85\xa0\ufffe\udcff",
    *("&amp;", "&#10;", "]]>", "<!-- c -->", "--", "<b/>", "<b />", "<m/>", "<g>x</g>", "<g>", "</g>"),
    *('<s n="g"/>', '<s n="b" />', '<s n="a/"/>', '<s n=""/>', "<l/>", "<i/>", "</e>", "<p>", '"/>', '" />'),
    *(' lm="a b"', ' lm=""', ' r="LR"', " c='x'", ' xmlns="x"', ' xml:lang="x"', ' LM="x"', ' n="2"'),
]
SOURCES = [
    '<e lm="otter"><i>otter</i><par n="noun"/></e>',
    '<e r="RL" lm="a" a="me">  <i>a<b/>b</i> <par n="x" />\n</e>',
    '<e><p><l/><r>a<s n="n" /><g><b/>b</g><j/></r></p><re>[a-z]</re></e>',
    '<e lm="B&amp;B"><i>B&amp;B</i><i/><par  n="x"/><re>&amp;</re></e>',
    *('<pardef n="a" c="b">', "</pardef>", '<sdef n="n" c="Noun"/>', '<section id="main" type="standard">'),
    *("<alphabet>abc</alphabet>", "<alphabet/>", "<!-- a - comment -->"),
]


@st.composite
def odd_sources(draw):
    source = draw(st.sampled_from(SOURCES) | rows(["noun"]).map(row_xml))
    for _ in range(draw(st.sampled_from([0, 1, 1, 2]))):
        at = draw(st.sampled_from(range(len(source) + 1)))
        source = source[:at] + draw(st.sampled_from(ODDITIES)) + source[at + draw(st.integers(0, 1)) :]
    return source


def assert_read_alike(source):
    for piece in Document(source).pieces:
        if piece.is_entry:
            assert parser.parse_entry(piece.source) == xml_parser.parse_entry(piece.source)
        else:
            assert parser.parse_markup(piece.source) == xml_parser.parse_markup(piece.source)


@given(odd_sources())
def test_random_source_is_read_alike(source):
    assert_read_alike(source)


def test_every_oddity_at_every_place_is_read_alike():
    for source in SOURCES:
        for at in range(len(source) + 1):
            for oddity in ODDITIES:
                assert_read_alike(source[:at] + oddity + source[at:])
