"""Inflection tables: their layout, their marks, and what typing in a cell does to the source."""

import csv
import io
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import html
from toolkit import SAMPLES, dix, noun

from workbench import Dictionary, DixError
from workbench.dix.catalogue import Catalogue
from workbench.dix.document import Document
from workbench.live.forms import Forms
from workbench.paradigms.inflection.axes import Arrangement, lay_out
from workbench.paradigms.inflection.edits import cell_edit
from workbench.paradigms.inflection.export import as_csv, as_html
from workbench.paradigms.inflection.forms import inflect
from workbench.paradigms.inflection.sheet import comparison_sheet, inflection_sheet, legend


def row(left, tags, lemma_ending="", then="", attributes=""):
    right = lemma_ending + "".join(f'<s n="{tag}"/>' for tag in tags.split())
    continuation = f'<par n="{then}"/>' if then else ""
    return f"<e{attributes}><p><l>{left}</l><r>{right}</r></p>{continuation}</e>"


def paradigm(name, *rows):
    return f'<pardef n="{name}">' + "".join(f"\n      {each}" for each in rows) + "\n    </pardef>"


class Word:
    """The table of one lemma, or of the first entry."""

    def __init__(self, text, lemma=None, missing=None, rounds=1, unfold=False, **wishes):
        self.document = Document(text)
        self.catalogue = Catalogue.of(self.document)
        piece = next(each for each in self.catalogue.entries() if lemma in (None, each.entry.lemma))
        pieces = Forms(self.catalogue).same_word(piece)
        self.forms = inflect(self.document, [(each.entry, each) for each in pieces], rounds, unfold).forms
        self.sheet = inflection_sheet(self.document, self.forms, missing or {}, Arrangement(**wishes), unfold)

    @property
    def text(self):
        return shown(self.sheet)

    def cell(self, tags):
        return next(box for line in self.sheet.rows for box in line if box.tags == tuple(tags.split()))

    def type(self, tags, typed):
        splices, account = cell_edit(self.catalogue, self.cell(tags), typed, self.forms)
        self.document.apply(splices)
        return account


def shown(sheet):
    """Headings without their glosses."""

    def text(box):
        return "; ".join(line.text if box.kind == "cell" else line.pieces[0][0] for line in box.lines)

    return [[text(box) for box in line] for line in sheet.rows]


def sample(name):
    return (SAMPLES / f"{name}.dix").read_text("utf-8")


def test_a_spanish_verb_has_tenses_down_and_persons_across_with_its_enclitics_folded():
    table = Word(sample("spanish"), "cantar").text
    assert table[0] == ["", "p1 sg", "p2 sg", "p3 sg", "p1 pl", "p2 pl", "p3 pl"]
    assert table[1] == ["pri", "canto", "cantas", "canta", "cantamos", "cantáis", "cantan"]
    assert ["pis", "cantara; cantase →"] in [line[:2] for line in table]
    assert ["f", "cantada", "cantadas"] in table
    assert ["vblex", "cantar +…", "cantando +…"] in table


def test_enclitics_can_be_unfolded():
    lines = Word(sample("spanish"), "cantar", unfold=True).cell("vblex inf").lines
    assert lines[0].text == "cantar"
    assert "cantarme" in [line.text for line in lines]


def test_the_user_can_swap_the_axes_or_give_a_category_its_own_tables():
    assert Word(sample("spanish"), "alto").text == [
        ["", "sg", "pl"],
        ["m", "alto", "altos"],
        ["f", "alta", "altas"],
    ]
    assert Word(sample("spanish"), "alto", swapped=True).text[1] == ["sg", "alto", "alta"]
    assert Word(sample("spanish"), "alto", roles={"m": "table"}).text[3:] == [
        ["", "sg", "pl"],
        ["f", "alta", "altas"],
    ]


def test_a_narrow_table_has_fewer_columns():
    assert max(map(len, Word(sample("spanish"), "cantar", max_columns=3).text)) <= 4


def test_stem_and_affixes_are_told_apart_on_either_side():
    assert Word(sample("spanish"), "luz").cell("n f pl").lines[0].pieces == (("lu", False), ("ces", True))
    assert Word(sample("swahili"), "mtu").cell("n cl2 pl").lines[0].pieces == (("wa", True), ("tu", False))


def test_a_cycle_is_cut_at_the_chosen_depth():
    once, twice = ({form.surface for form in Word(sample("basque"), "mutil", rounds=n).forms} for n in (1, 2))
    assert "mutilarena" in once
    assert "mutilarenarena" in twice - once
    assert "mutilarenarenarena" not in twice


CASE = paradigm("case", row("", ""), row("s", "gen"))
DANISH = dix(
    '<e lm="bold"><i>bold</i><par n="bold"/></e>',
    '<e lm="hund"><i>hund</i><par n="bold"/></e>',
    '<e lm="Jo"><p><l>Jo</l><r>Jo<s n="np"/></r></p><par n="case"/></e>',
    paradigms=CASE
    + paradigm(
        "bold",
        row("", "n sg ind", then="case"),
        row("en", "n sg def", then="case"),
        row("e", "n pl ind", then="case"),
        row("", "n sg ind compound-only-L"),
    ),
)


def test_an_optional_tag_is_a_category_and_compound_forms_are_folded():
    word = Word(DANISH, roles={"gen": "column", "sg": "row", "def": "row"})
    assert word.text == [
        ["", "—", "gen"],
        ["sg def", "bolden", "boldens"],
        ["sg ind", "bold +…", "bolds"],
        ["pl ind", "bolde", "boldes"],
    ]


def test_mutations_are_a_category():
    mutations = paradigm("c", row("c", "", "c"), row("g", "", "c", attributes=' r="LR"'))
    text = dix('<e lm="cath"><par n="c"/><i>ath</i><par n="noun"/></e>', paradigms=mutations)
    assert Word(text).text == [["", "sg", "pl"], ["c-", "cath", "caths"], ["g- →", "gath", "gaths"]]


def test_spelt_out_forms_of_one_word_make_one_table_around_their_common_stem():
    forms = {"يكتب": "v p3 sg", "يكتبون": "v p3 pl", "أكتب": "v p1 sg", "نكتب": "v p1 pl", "كتاب": "n sg"}
    word = Word(dix(*(row(form, tags, "كتب") for form, tags in forms.items()), row("قرأ", "v p3 sg", "قرأ")))
    assert word.text == [["", "sg", "pl"], ["p1", "أكتب", "نكتب"], ["p3", "يكتب", "يكتبون"]]
    assert word.cell("v p3 pl").lines[0].pieces == (("ي", True), ("كتب", False), ("ون", True))


def test_missing_doubled_and_one_way_cells_are_marked():
    rows = [row("a", "v p1 sg"), row("b", "v p1 sg"), row("c", "v p1 pl", attributes=' r="LR"')]
    rows.append(row("d", "v p2 sg", attributes=' r="RL"'))
    text = dix('<e lm="x"><i>x</i><par n="verb"/></e>', paradigms=paradigm("verb", *rows))
    word = Word(text, missing={("v", "p2", "pl"): 7})
    assert word.text[1:] == [["p1", "▲ xa; ▲ xb", "xc →"], ["p2", "xd ←", "▲ missing"]]
    assert "1 missing" in legend(word.sheet)
    assert "1 doubled" in legend(word.sheet)


def test_variants_are_not_doubles():
    rows = row("o", "v", attributes=' v="north"'), row("e", "v", attributes=' v="south"')
    word = Word(dix('<e lm="x"><i>x</i><par n="verb"/></e>', paradigms=paradigm("verb", *rows)))
    assert word.cell("v").state == ""
    assert word.text == [["v", "xo north; xe south"]]


def test_a_paradigm_that_refers_to_itself_has_no_forms():
    text = dix(
        '<e lm="x"><i>x</i><par n="loop"/></e>', paradigms=paradigm("loop", row("a", "v", then="loop"))
    )
    assert Word(text).sheet.rows == []


CATEGORIES = [("pri", "pii", "imp"), ("p1", "p2", "p3"), ("m", "f"), ("sg", "pl"), ("gen",)]
CELLS = [("v", *filter(None, tags)) for tags in product(*[(*values, "") for values in CATEGORIES])]


@given(st.sets(st.sampled_from(CELLS), min_size=1, max_size=60), st.integers(2, 7), st.booleans())
def test_every_cell_has_a_place_whatever_the_tags(cells, max_columns, swapped):
    grids = lay_out(cells, len, Arrangement(max_columns, swapped)).grids
    assert cells <= {place for grid in grids for line in grid.cells for place in line}
    assert swapped or all(len(grid.columns) <= max_columns for grid in grids)


@pytest.mark.parametrize(
    ("tags", "typed", "old", "new", "reach"),
    [
        ("n sg def", "boldet", "<l>en</l>", "<l>et</l>", "bold, which reaches 2 entries"),
        ("n sg def gen", "boldets", "<l>en</l>", "<l>et</l>", "bold, which reaches 2 entries"),
        (
            "n sg def gen",
            "boldenz",
            '<l>s</l><r><s n="gen"',
            '<l>z</l><r><s n="gen"',
            "case, which reaches 3 entries",
        ),
        ("n pl ind", "", "\n      " + row("e", "n pl ind", then="case"), "", "Deletes a row of bold"),
    ],
)
def test_typing_in_a_cell_changes_the_row_that_really_holds_it(tags, typed, old, new, reach):
    word = Word(DANISH)
    assert reach in word.type(tags, typed)
    assert word.document.text == DANISH.replace(old, new)


def test_typing_in_a_missing_cell_adds_a_row_like_its_neighbours():
    word = Word(DANISH, missing={("n", "pl", "def"): 9})
    assert word.type("n pl def", "boldene") == "Adds a row of bold, which reaches 2 entries."
    assert word.document.text.count("\n") == DANISH.count("\n") + 1
    assert row("ene", "n pl def", then="case") in word.document.text


def test_a_second_form_in_a_cell_is_only_analysed():
    word = Word(dix(noun("ox")))
    word.type("n pl", "oxs, oxen")
    dictionary = Dictionary(word.document.text)
    assert dictionary.analyse("oxen") == ["ox<n><pl>"]
    assert dictionary.generate("ox<n><pl>") == ["oxs"]


def test_a_form_without_the_stem_is_refused():
    with pytest.raises(DixError, match='keep the stem "ox"'):
        Word(dix(noun("ox"))).type("n pl", "cattle")


def test_two_paradigms_are_compared_cell_by_cell():
    other = paradigm("box", row("", "n sg"), row("es", "n pl"))
    text = dix(noun("cat"), '<e lm="box"><i>box</i><par n="box"/></e>', paradigms=other)
    one, two = Word(text, "cat"), Word(text, "box")
    sheet = comparison_sheet(one.document, one.forms, two.forms, Arrangement())
    assert shown(sheet) == [["", "sg", "pl"], ["n", "-∅", "A -s; B -es"]]
    assert legend(sheet) == "They differ in 1 cell of 2."


def test_exports_keep_text_as_text():
    rows = Word(dix('<e lm="x"><i>=1&lt;b&gt;,"</i><par n="noun"/></e>')).sheet.rows
    assert list(csv.reader(io.StringIO(as_csv(rows))))[1][1:] == ["'=1<b>,\"", "'=1<b>,\"s"]
    page = html.fromstring(as_html(rows, "<i>&"))
    assert [cell.text_content() for cell in page.iter("td")] == ['=1<b>,"', '=1<b>,"s']
    assert page.findtext(".//caption") == "<i>&"


@pytest.mark.parametrize("unfold", [False, True])
def test_a_form_with_a_proclitic_stays_in_the_cell_of_the_word_itself(unfold):
    article = paradigm("al", "<e><i/></e>", '<e><p><l>al</l><r>al<s n="det"/><j/></r></p></e>')
    word = Word(
        dix('<e lm="cat"><par n="al"/><i>cat</i><par n="noun"/></e>', paradigms=article), unfold=unfold
    )
    assert [line[1:] for line in word.text[1:]] == [
        ["cat; alcat", "cats; alcats"] if unfold else ["cat +…", "cats +…"]
    ]


@pytest.mark.parametrize(
    ("stem", "ending", "drawn"),
    [
        ("क", "िया", "<b>किया</b>"),
        ("लड़क", "ों", "लड़<b>कों</b>"),
        ("बच्च", "े", "ब<b>च्चे</b>"),
        ("कर", "ता", "कर<b>ता</b>"),
        ("جميل", "ا", "جمي<b>لا</b>"),
    ],
)
def test_an_ending_takes_the_whole_of_a_shape_that_it_shares_with_the_stem(stem, ending, drawn):
    word = Word(dix(f'<e><i>{stem}</i><par n="p"/></e>', paradigms=paradigm("p", row(ending, "n"))))
    assert f"<bdi>{drawn}</bdi>" in as_html(word.sheet.rows, "")


def test_a_prefix_takes_the_vowel_sign_with_which_the_stem_begins():
    word = Word(dix('<e><par n="p"/><i>िया</i></e>', paradigms=paradigm("p", row("क", "n"))))
    assert "<bdi><b>कि</b>या</bdi>" in as_html(word.sheet.rows, "")
