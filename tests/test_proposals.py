"""`dix propose`: entries from sentence pairs."""

import json
from collections import deque

import pytest
from hypothesis import given
from hypothesis import strategies as st
from toolkit import SAMPLES, dix, noun

from workbench.cli import run
from workbench.dix.document import Document, Splice
from workbench.translation.proposals.entered import Entered, key_of

SPANISH, ENGLISH = SAMPLES / "spanish.dix", SAMPLES / "english.dix"
PAIRS = SAMPLES / "spanish-english.tsv"


@pytest.fixture
def propose(capfd):
    def proposals(*arguments):
        assert run(["propose", "--json", *map(str, arguments)]) == 0
        return [json.loads(line) for line in capfd.readouterr().out.splitlines()]

    return proposals


@pytest.fixture
def written(tmp_path):
    def file(name, text):
        (tmp_path / name).write_text(text, "utf-8")
        return tmp_path / name

    return file


def forms(proposals):
    return [(each["left"], each["right"]) for each in proposals]


def entry(left, right, attributes=""):
    return f'<e{attributes}><p><l>{left}<s n="n"/></l><r>{right}<s n="n"/></r></p></e>'


def test_translations_come_best_first_with_the_tags_that_lookup_cannot_copy(propose):
    proposals = propose(SPANISH, ENGLISH, PAIRS)
    assert {
        ("libro<n><m>", "book<n>"),
        ("comer<vblex>", "eat<vblex>"),
        ("rojo<adj>", "red<adj>"),
        ("hermano<n><m>", "brother<n>"),
        ("hermano<n><f>", "sister<n>"),
        ("México<np><loc>", "Mexico<np><loc>"),
    } <= set(forms(proposals))
    scores = [each["score"] for each in proposals]
    assert scores == sorted(scores, reverse=True)
    assert 0 < scores[-1] < scores[0] <= 1


def test_examples_mark_the_two_words_whatever_their_case_and_normal_form(propose, written):
    pairs = written("pairs.tsv", "Canciones  y a\u0301rboles\tSongs and trees\n")
    marked = {
        each["left"]: [example[side][slice(*example[f"{side}_span"])] for side in ("left", "right")]
        for each in propose(SPANISH, ENGLISH, pairs)
        for example in each["examples"]
    }
    assert marked["canción<n><f>"] == ["Canciones", "Songs"]
    assert marked["árbol<n><m>"] == ["árboles", "trees"]


def test_words_of_different_parts_of_speech_are_not_paired(propose, written):
    left = written("left.dix", dix(noun("gat"), noun("sol")))
    right = written("right.dix", dix(noun("cat"), '<e><p><l>sol</l><r>sol<s n="v"/></r></p></e>'))
    texts = written("left.txt", "gat\nsol\n"), written("right.txt", "cat\nsol\n")
    assert forms(propose(left, right, *texts)) == [("gat<n>", "cat<n>")]


def test_a_multiword_has_its_queue_before_its_tags(propose, written):
    multiword = '<e><i>gat</i><par n="noun"/><p><l><b/>mesquer</l><r><g><b/>mesquer</g></r></p></e>'
    left, right = written("left.dix", dix(multiword)), written("right.dix", dix(noun("genet")))
    assert forms(propose(left, right, written("pairs.tsv", "gats mesquer\tgenets\n"))) == [
        ("gat# mesquer<n>", "genet<n>")
    ]


def test_only_the_pairs_of_the_bilingual_dictionary_are_left_out(propose, written):
    entries = entry("libro", "book", ' r="RL"'), entry("casa", "home"), entry("mesa", "table", ' i="yes"')
    left = forms(propose("--bilingual", written("both.dix", dix(*entries)), SPANISH, ENGLISH, PAIRS))
    assert set(forms(propose(SPANISH, ENGLISH, PAIRS))) - set(left) == {("libro<n><m>", "book<n>")}


def test_what_could_not_be_used_is_told(written, capfd):
    pairs = written("pairs.tsv", f"{'casa ' * 201}\thouse\nxx\tyy\n")
    assert run(["propose", str(SPANISH), str(ENGLISH), str(pairs)]) == 0
    output, notes = capfd.readouterr()
    assert not output
    assert "over 200 words on a side: 1" in notes
    assert "no two known words were aligned" in notes


def test_texts_of_unequal_length_are_refused(written, capfd):
    texts = written("left.txt", "casa\nmesa\nsilla\n"), written("right.txt", "house\ntable\n")
    assert run(["propose", *map(str, (SPANISH, ENGLISH, *texts))]) == 1
    assert "left.txt" in capfd.readouterr().err


_EDITS = [
    (entry("a", "b"), ""),
    (entry("a", "b"), entry("a", "c")),
    ("<l>d", "<l>a"),
    ('<pardef n="end">', '<pardef n="other">'),
    ("<e><i>x</i>", "<!-- <e><i>x</i>"),
    ("</section>", "--></section>"),
]


@given(st.lists(st.sampled_from([*_EDITS, "undo"]), max_size=6))
def test_the_entered_pairs_follow_any_edits(edits):
    paradigm = f'<pardef n="end">{entry("d", "e")}</pardef>'
    entries = entry("a", "b"), entry("a", "b"), '<e><i>x</i><par n="end"/></e>'
    document = Document(dix(*entries, paradigms=paradigm))
    keys = [key_of(f"{a}<n>", f"{b}<n>") for a, b in [("a", "b"), ("a", "c"), ("xd", "xe"), ("xa", "xe")]]

    def found(entered):
        deque(entered.catch_up(), maxlen=0)
        return [key in entered for key in keys]

    following = Entered(document)
    document.listeners.append(following.note)
    assert found(following) == [True, False, True, False]
    for edit in edits:
        if edit == "undo":
            document.undo()
        elif (at := document.text.find(edit[0])) >= 0:
            document.apply([Splice(at, at + len(edit[0]), edit[1])])
        assert found(following) == found(Entered(Document(document.text)))


def test_a_noun_is_not_taken_for_a_verb_that_has_more_forms(propose, written):
    rows = (f'<e><p><l>{ending}</l><r>r<s n="v"/></r></p></e>' for ending in ("", "n", "mos", "ba", "r"))
    verb = f'<pardef n="verb">{"".join(rows)}</pardef>'
    both = written("both.dix", dix(noun("ayuda"), '<e><i>ayuda</i><par n="verb"/></e>', paradigms=verb))
    words = ["ayuda"] * 6 + ["ayudas", "ayudan", "ayudamos", "ayudaba", "ayudar"]
    pairs = written("pairs.tsv", "".join(f"{word} {n}\t{word} {n}\n" for n, word in enumerate(words)))
    counts = {each["left"]: each["count"] for each in propose(both, both, pairs)}
    assert counts == {"ayuda<n>": 7, "ayudar<v>": 4}


def test_a_word_that_is_only_analysed_keeps_its_gender(propose, written):
    sample = SPANISH.read_text("utf-8")
    one_way = written("right.dix", sample.replace('<e lm="libro"', '<e r="LR" lm="libro"'))
    assert one_way.read_text("utf-8") != sample
    assert forms(propose(SPANISH, one_way, written("pairs.tsv", "mesas\tlibros\n"))) == [
        ("mesa<n><f>", "libro<n><m>")
    ]
