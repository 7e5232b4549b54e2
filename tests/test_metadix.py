"""Tables, graphs, findings, guesses and edits all fill a paradigm's `<prm/>` and `<sa/>`, and keep them."""

import pytest
from toolkit import CASES

from workbench import DixError
from workbench.checks.findings import fixes
from workbench.checks.findings.checker import Checker
from workbench.compiler.options import used_by_default
from workbench.dix import alphabet_edits, layout, paradigm_edits, rows, symbol_edits
from workbench.dix.catalogue import Catalogue
from workbench.dix.document import Document, Splice
from workbench.dix.entry import Part
from workbench.dix.expansion import Expander
from workbench.dix.search import search
from workbench.live.engine import Engine
from workbench.live.forms import Forms
from workbench.live.report import problems_report
from workbench.paradigms.graph.picture import Request
from workbench.paradigms.graph.topic import GraphTopic
from workbench.paradigms.guessing.guesser import Guesser
from workbench.paradigms.induction.dictionaries import additions
from workbench.paradigms.inflection.axes import Arrangement
from workbench.paradigms.inflection.edits import cell_edit
from workbench.paradigms.inflection.forms import inflect
from workbench.paradigms.inflection.sheet import inflection_sheet
from workbench.paradigms.statistics.summary import statistics
from workbench.paradigms.suggestions.verification import changed_pairs

TEXT = (CASES / "parameters.metadix").read_text("utf-8")
CEDER = "c/é[D]er__vblex"


def piece_of(document, lemma):
    return next(piece for piece in document.entries() if piece.entry.lemma == lemma)


def problems(document):
    engine = Engine(document)
    return [*problems_report(engine, lambda: None)["problems"], *Checker(engine).report().problems]


def applied(edit, *values):
    document = Document(TEXT)
    document.apply(edit(document, *values))
    return document.text


def typed_in(lemma, tags, typed, text=TEXT):
    document = Document(text)
    piece = piece_of(document, lemma)
    forms = inflect(document, [(piece.entry, piece)]).forms
    sheet = inflection_sheet(document, forms, {}, Arrangement(), False)
    box = next(box for line in sheet.rows for box in line if box.tags == tuple(tags.split()))
    document.apply(cell_edit(Catalogue.of(document), box, typed, forms).splices)
    return document.text


def test_tables_have_the_forms_that_expansion_lists():
    document = Document(TEXT)
    expander = Expander(document, used_by_default)
    for piece in document.entries():
        forms = inflect(document, [(piece.entry, piece)]).forms
        assert {form[:2] for form in forms} == {form[:2] for form in expander.piece(piece).marked()}


def test_typing_in_a_cell_keeps_the_slots():
    assert typed_in("régler", "vblex pres", "rêgle") == TEXT.replace("<l>è</l>", "<l>ê</l>")
    assert typed_in("pull out", "vblex sep past", "pullt out") == TEXT.replace("<l>ed</l>", "<l>t</l>")
    beside = '<e><p><l>è<prm/></l><r>é<prm/></r></p><par n="stressed"/></e>'
    text = TEXT.replace('<e><p><l>è</l><r>é</r></p><i><prm/></i><par n="stressed"/></e>', beside)
    assert typed_in("régler", "vblex pres", "reigle", text) == text.replace("è<prm/>", "ei<prm/>")


@pytest.mark.parametrize(
    ("lemma", "tags", "typed"),
    [("pull", "vblex past", "pulled, pullt"), ("pull out", "vblex sep past", "pulled out, pullt out")],
)
def test_a_new_row_has_the_slot_of_its_model(lemma, tags, typed):
    assert '<l>t</l><r><s n="vblex"/><sa/><s n="past"/></r>' in typed_in(lemma, tags, typed)


def test_a_cell_cannot_change_the_parameter():
    with pytest.raises(DixError, match='the parameter "d"'):
        typed_in("céder", "vblex pres", "cète")


def test_a_row_with_a_parameter_is_cells_and_keeps_its_parts():
    row = Document(TEXT).rows_of(CEDER)[0].entry
    cells = rows.cells_of(row)
    assert cells == ("è<prm/>", "é<prm/>", "", ("stressed",))
    assert rows.with_cells(row, cells._replace(ending="ê<prm/>")).parts == (
        Part("p", "ê", "é"),
        *row.parts[1:],
    )
    assert rows.cells_of(row._replace(parts=(Part("par", CEDER, "d"),))) is None


def test_changing_the_paradigm_takes_the_parameter_from_the_lemma():
    document = Document(TEXT)
    forms, regler = Forms(Catalogue.of(document)), piece_of(document, "régler").entry
    plain = forms.with_paradigm(regler, "parl/er__vblex")
    assert plain.parts == (Part("i", "régl"), Part("par", "parl/er__vblex"))
    assert forms.with_paradigm(plain, CEDER) == regler
    assert forms.with_paradigm(piece_of(document, "pull out").entry, CEDER).parts[1].right == "<sep>"
    assert forms.example(CEDER).lemma == "céder"
    assert forms.sample(forms.example_on(CEDER, "sécher")) == "sécher, sèche, sécha"


def test_a_tag_named_by_sa_is_found_renamed_merged_and_dropped():
    found = search(Catalogue.of(Document(TEXT)), "sep", "tag")
    assert [piece.entry.lemma for piece in found] == ["pull out"]
    assert applied(symbol_edits.renamed, "sep", "apart") == TEXT.replace('"sep"', '"apart"')
    without = TEXT.replace('    <sdef n="sep"/>\n', "")
    assert applied(symbol_edits.merged, "sep", "inf") == without.replace('"sep"', '"inf"')
    assert applied(symbol_edits.merged, "sep", None) == without.replace(' sa="sep"', "")


def test_renaming_a_paradigm_keeps_its_arguments():
    assert applied(paradigm_edits.renamed, CEDER, "other") == TEXT.replace(CEDER, "other")


def test_a_sound_file_has_no_findings():
    assert problems(Document(TEXT)) == []


@pytest.mark.parametrize(
    ("right", "wrong", "code"),
    [
        ('prm="gl"', 'prm="g"', "lemma-mismatch"),
        ('"parl/er__vblex"/>', '"parl/er__vblex" prm="l"/>', "attribute-value"),
        ('prm="gl"', 'prm="gl" sa="sep"', "attribute-value"),
        ('sa="sep"', 'sa="spe"', "undefined-tag"),
        ('er__vblex" prm="gl"', 'er__vblx" prm="gl"', "undefined-paradigm"),
    ],
)
def test_the_first_fix_mends_a_wrong_argument(right, wrong, code):
    document = Document(TEXT.replace(right, wrong))
    (problem,) = [each for each in problems(document) if each.severity != "hint"]
    assert problem.code == code
    document.apply(fixes.splices(document, 0, problem, problem.fixes[0]))
    assert document.text == TEXT


def test_letters_of_a_parameter_belong_in_the_alphabet():
    document = Document(TEXT.replace("fghi", "fhi"))
    assert alphabet_edits.missing(document)[0] == ["g"]
    assert [problem.code for problem in problems(document)] == ["not-in-alphabet"]


@pytest.mark.parametrize("unfolded", [(), None])
def test_graphs_fill_the_slots(unfolded):
    document = Document(TEXT)
    topic, offset = GraphTopic(Engine(document)), document.pieces.offset_of(piece_of(document, "régler"))
    assert "✓ règle → régler" in topic.picture(Request("", offset, unfolded=unfolded, word="règle")).verdict
    assert (
        "✓ ède → éder" in topic.picture(Request(CEDER, unfolded=unfolded, word="ède", arguments="d")).verdict
    )


def test_statistics_count_the_filled_paradigms():
    def counts(text):
        return statistics(Engine(Document(text)).compiler("lr"))

    assert (counts(TEXT)["lemmas"], counts(TEXT)["forms"]) == (6, 18)
    longer = counts(TEXT.replace('prm="gl"', 'prm="ggl"'))
    assert longer["states"]["no_reuse"] == counts(TEXT)["states"]["no_reuse"] + 2


@pytest.mark.parametrize(("lemma", "stem", "prm"), [("accéder", "acc", "d"), ("sécher", "s", "ch")])
def test_a_new_word_gets_its_parameter_even_if_no_word_has_had_it(lemma, stem, prm):
    guesser = Guesser(Document(TEXT))
    likely = [guesser.entries(each)[0].parts for each in guesser.guess(lemma, "vblex") if each.score > 0.2]
    assert (Part("i", stem), Part("par", CEDER, prm)) in likely


def test_import_reuses_a_paradigm_with_its_parameter():
    document = Document(TEXT)
    cells = {"inf": "accéder", "pres": "accède", "past": "accéda"}
    forms = [(form, f"accéder<vblex><{tag}>", "") for tag, form in cells.items()]
    document.apply(additions(document, forms).splices)
    assert piece_of(document, "accéder").entry.parts == (Part("i", "acc"), Part("par", CEDER, "d"))


@pytest.mark.parametrize(
    ("removed", "lost"),
    [
        (' prm="gl"', "règle"),
        (' sa="sep"', "pulls out"),
        ("<sa/>", "pull out"),
        ('<sdef n="sep"/>', "pull out"),
    ],
)
def test_verification_sees_a_lost_parameter(removed, lost):
    at = TEXT.index(removed)
    difference = changed_pairs(Document(TEXT), [Splice(at, at + len(removed), "")])
    assert lost in [surface for surface, _, _ in difference.lost]


def test_verification_accepts_a_parameter_spelt_out():
    document = Document(TEXT)
    entries = '<e><p><l>règl</l><r>régl</r></p><par n="stressed"/></e><e><i>régl</i><par n="unstressed"/></e>'
    assert not changed_pairs(document, [layout.replaced(document, piece_of(document, "régler"), entries)])
