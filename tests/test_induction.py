"""Paradigms found in spelt-out forms make the same pairs, and read as a linguist would write them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from workbench import shipped
from workbench.compiler.options import used_by_default
from workbench.dix.document import Document
from workbench.dix.entry import Part
from workbench.dix.expansion import Expander
from workbench.errors import DixError
from workbench.live.engine import Engine
from workbench.paradigms.induction.dictionaries import additions, new_dictionary
from workbench.paradigms.induction.induce import induce
from workbench.paradigms.induction.lexemes import MAX_FORM, Lexeme

PERSONS = ["<p1><sg>", "<p2><sg>", "<p3><sg>", "<p1><pl>", "<p2><pl>", "<p3><pl>"]


def forms_of(document):
    expander = Expander(document, used_by_default)
    return [form for piece in document.entries() for form in expander.piece(piece).marked()]


def directed(forms):
    return {(left, right, way) for left, right, only in forms for way in ("LR", "RL") if only in ("", way)}


def nouns(*words):
    pairs = [word.split("/") for word in words]
    return [(form, f"{pair[0]}<n>{tag}", "") for pair in pairs for form, tag in zip(pair, ("<sg>", "<pl>"))]


def tense(lemma, stem, tag, endings):
    return [(stem + end, f"{lemma}<v>{tag}{person}", "") for end, person in zip(endings.split(), PERSONS)]


def shown(entries):
    return [[(part.kind, part.text, part.right) for part in entry.parts] for entry in entries]


def sample(name):
    return Document(next(path for path in shipped.samples() if path.stem == name).read_text("utf-8"))


def test_words_that_inflect_alike_share_a_paradigm_named_by_convention():
    induced = induce(nouns("vez/veces", "luz/luces", "casa/casas", "mesa/mesas"))
    assert list(induced.paradigms) == ["ve/z__n", "casa__n"]
    assert shown(induced.paradigms["ve/z__n"]) == [[("p", "z", "z<n><sg>")], [("p", "ces", "z<n><pl>")]]
    assert shown(induced.entries[Lexeme("luz", "n")]) == [[("i", "lu", ""), ("par", "ve/z__n", "")]]


def test_a_small_word_like_no_other_stays_spelt_out():
    induced = induce(nouns("child/children"))
    assert not induced.paradigms
    assert len(induced.entries[Lexeme("child", "n")]) == 2


def test_prefixes_that_carry_tags_make_one_entry_for_a_word():
    induced = induce(nouns("kitabu/vitabu", "kisu/visu", "kiti/viti"))
    ((name, rows),) = induced.paradigms.items()
    assert shown(rows) == [[("p", "k", "<n><sg>")], [("p", "v", "<n><pl>")]]
    assert shown(induced.entries[Lexeme("kisu", "n")]) == [
        [("p", "", "kisu"), ("par", name, ""), ("p", "isu", "")]
    ]


def test_mutations_and_endings_are_two_paradigms_around_one_stem():
    forms = [
        (onset + form[1:], analysis, "" if onset == "c" else "LR")
        for form, analysis, _ in nouns("cath/cathod", "cwningen/cwningenod")
        for onset in ("c", "g", "ngh")
    ]
    induced = induce(forms)
    (entry,) = induced.entries[Lexeme("cath", "n")]
    assert [part.kind for part in entry.parts] == ["par", "i", "par"]
    assert [row.attributes.get("r") for row in induced.paradigms[entry.paradigms[0]]] == [None, "LR", "LR"]


def test_a_multiword_uses_the_paradigm_of_its_verb():
    plain = tense("echar", "ech", "<pri>", "o as a amos áis an")
    queued = [(form + " de menos", analysis + "# de menos", "") for form, analysis, _ in plain]
    alone, multiword = induce(plain + queued).entries[Lexeme("echar", "v")]
    assert multiword.lemma == "echar de menos"
    assert multiword.parts == (*alone.parts, Part("p", " de menos", "# de menos"))


def test_enclitics_become_one_shared_sub_paradigm():
    clitics = ["me", "te", "se", "nos", "os", "lo", "la", "le"]
    forms = [
        (host + clitic, f"{lemma}<v>{tag}+{clitic}<prn>", "")
        for lemma, gerund in (("ir", "yéndo"), ("dar", "dándo"), ("ver", "viéndo"))
        for host, tag in ((lemma, "<inf>"), (gerund, "<ger>"))
        for clitic in clitics
    ]
    shared = [rows for name, rows in induce(forms).paradigms.items() if name.startswith("S__")]
    assert [sorted(row.parts[0].text for row in rows) for rows in shared] == [sorted(clitics)]


def test_first_words_that_many_multiwords_share_are_listed_once():
    ordinals = ["first", "second", "third", "fourth", "fifth", "sixth"]
    words = [f"{one} {other}" for one in ordinals for other in ("floor", "gear", "class", "form")]
    forms = nouns(*(f"{word}/{word}s" for word in words))
    made = new_dictionary(forms)
    assert made.rows == len(ordinals) + 4 + 2
    assert directed(forms_of(Document(made.text))) == directed(forms)


@pytest.mark.parametrize("name", ["spanish", "swahili"])
def test_a_sample_is_rebuilt_from_its_pairs_in_under_twice_its_rows(name):
    document = sample(name)
    forms = [form for form in forms_of(document) if "[" not in form[0]]
    made = new_dictionary(forms)
    assert directed(forms_of(Document(made.text))) == directed(forms)
    assert made.rows < 2 * document.text.count("</e>")


def test_additions_use_existing_paradigms_and_skip_known_forms():
    document = sample("spanish")
    before = forms_of(document)
    nuez = [("nuez", "nuez<n><f><sg>", ""), ("nueces", "nuez<n><f><pl>", "")]
    known = [form for form in before if form[1].startswith("casa<n>")]
    new = [*nuez, ("ŋa", "ŋa<ideophone>", "")]
    added = additions(document, known + new)
    document.apply(added.splices)
    assert (added.known, added.paradigms, added.rows) == (len(known), 0, 2)
    assert sorted(forms_of(document)) == sorted(before + new)
    assert "ŋ" in document.outline.alphabet
    assert not Engine(document).problems()


def test_an_endless_form_is_refused():
    with pytest.raises(DixError, match="characters long"):
        induce([("a" * (MAX_FORM + 1), "a<n>", "")])


_LETTERS = st.lists(st.sampled_from(["a", "b", "á", "\\<", "&", "\\#", "\U000f0001"]), max_size=3).map(
    "".join
)
_TAGS = st.lists(st.sampled_from(["<n>", "<sg>", "<pl>", "+lo<prn>", "+le<prn>"]), max_size=3).map("".join)
_CELLS = st.tuples(
    _LETTERS, _LETTERS, st.sampled_from(["", "", "<x>"]), _TAGS, st.sampled_from(["", "LR", "RL"])
)


@st.composite
def form_lists(draw):
    tables = draw(st.lists(st.lists(_CELLS, min_size=1, max_size=20), min_size=1, max_size=3))
    forms = []
    for _ in range(draw(st.integers(1, 8))):
        stem, ending = "k" + draw(_LETTERS), draw(_LETTERS)
        queue, mark = draw(st.sampled_from([("", ""), (" up", "#"), (" up", "")]))
        lemma, after = (stem + ending, mark + queue) if mark else (stem + ending + queue, "")
        forms += [
            (prefix + stem + suffix + queue, head + lemma + "<v>" + tags + after, only)
            for prefix, suffix, head, tags, only in draw(st.sampled_from(tables))
        ]
    return forms


@given(form_lists())
def test_a_new_dictionary_has_exactly_the_pairs_given(forms):
    document = Document(new_dictionary(forms).text)
    assert directed(forms_of(document)) == directed(forms)
    assert not Engine(document).problems()


@given(form_lists(), st.randoms())
def test_additions_give_exactly_the_pairs_of_both(forms, chance):
    lemmas = {analysis.partition("<v>")[0]: chance.random() < 0.5 for _, analysis, _ in forms}
    document = Document(new_dictionary([f for f in forms if lemmas[f[1].partition("<v>")[0]]]).text)
    document.apply(additions(document, forms).splices)
    assert directed(forms_of(document)) == directed(forms)


def test_a_form_that_breaks_up_the_stem_does_not_hide_the_prefixes():
    forms = []
    for lemma in ("ktb", "drs"):
        forms += [(prefix + lemma, f"{lemma}<v><{prefix}{n}>", "") for prefix in "tyn" for n in range(5)]
        forms += [(f"{lemma[0]}a{lemma[1:]}", f"{lemma}<v><pprs>", "")]
    assert list(induce(forms).paradigms) == ["ktb__v"]
