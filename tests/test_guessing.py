"""Choosing a paradigm for a new word."""

import json
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from toolkit import SAMPLES, dix, lt_comp, lt_proc, noun

from workbench.dix import entry_edits
from workbench.dix.document import Document, Splice
from workbench.dix.entry import Entry, Part
from workbench.paradigms.guessing import word_list
from workbench.paradigms.guessing.guesser import Guesser
from workbench.paradigms.guessing.questions import best_question, narrowed
from workbench.paradigms.induction.dictionaries import new_dictionary


def paradigm(name, singular, plural, tag="n"):
    rows = (
        f'<e><p><l>{ending}</l><r>{singular}<s n="{tag}"/><s n="{number}"/></r></p></e>'
        for ending, number in ((singular, "sg"), (plural, "pl"))
    )
    return f'<pardef n="{name}">{"".join(rows)}</pardef>'


def word(lemma, stem, name):
    return f'<e lm="{lemma}"><i>{stem}</i><par n="{name}"/></e>'


ENDINGS = paradigm("ve/z", "z", "ces") + paradigm("bus", "", "es") + paradigm("verb", "", "n", "v")
WORDS = [noun("cat"), noun("dog"), word("vez", "ve", "ve/z"), word("fez", "fez", "bus")]
NOUNS = dix(*WORDS, paradigms=ENDINGS)


def sample(name):
    return (SAMPLES / f"{name}.dix").read_text("utf-8")


def with_best_guess(text, *asked):
    document = Document(text)
    guesser = Guesser(document)
    entries = guesser.entries(guesser.guess(*asked)[0])
    document.apply([entry_edits.added(document, entry_edits.main_section(document), entries)])
    return document.text


@pytest.mark.parametrize(
    ("language", "asked", "form", "analysis"),
    [
        ("spanish", ["perdices"], "perdiz", "perdiz<n><f><sg>"),
        ("spanish", ["canturreábamos"], "canturreo", "canturrear<vblex><pri><p1><sg>"),
        ("spanish", ["echar de más", "vblex"], "echo de más", "echar<vblex><pri><p1><sg># de más"),
        ("swahili", ["kiboko", "n"], "viboko", "kiboko<n><cl8><pl>"),
        ("swahili", ["wavuvio", "", ["mvuvio"]], "mvuvio", "mvuvio<n><cl1><sg>"),
    ],
)
def test_the_best_guess_makes_the_words_other_forms_in_lttoolbox(language, asked, form, analysis):
    assert analysis not in lt_proc(lt_comp(sample(language)), form + "\n")
    assert analysis in lt_proc(lt_comp(with_best_guess(sample(language), *asked)), form + "\n")


def test_a_paradigm_before_the_stem_is_copied():
    initial = '<pardef n="d"><e><i>d</i></e><e><p><l>dd</l><r>d</r></p></e></pardef>'
    text = dix('<e lm="dyn"><par n="d"/><i>yn</i><par n="noun"/></e>', paradigms=initial)
    assert '<e lm="drws"><par n="d"/><i>rws</i><par n="noun"/></e>' in with_best_guess(
        text, "ddrwss", "", ["drws"]
    )


def test_a_second_stem_comes_too_where_like_words_have_one():
    more = '<pardef n="one"><e><p><l/><r><s n="n"/><s n="sg"/></r></p></e></pardef>'
    more += '<pardef n="many"><e><p><l>er</l><r><s n="n"/><s n="pl"/></r></p></e></pardef>'
    second = '<e lm="land"><p><l>länd</l><r>land</r></p><par n="many"/></e>'
    text = with_best_guess(dix(word("land", "land", "one"), second, paradigms=more), "rand")
    assert lt_proc(lt_comp(text), "rand ränder\n") == "^rand/rand<n><sg>$ ^ränder/rand<n><pl>$\n"


def test_a_second_stem_that_only_takes_clitics_comes_too():
    clitic = '<pardef n="enc"><e><p><l>lo</l><r><s n="n"/><j/>lo</r></p></e></pardef>'
    second = '<e lm="canta"><p><l>cánta</l><r>canta</r></p><par n="enc"/></e>'
    text = with_best_guess(dix(noun("canta"), second, paradigms=clitic), "planta")
    assert '<e lm="planta"><p><l>plánta</l><r>planta</r></p><par n="enc"/></e>' in text


def test_capitals_count_where_endings_do_not():
    names = [word(name, name, "bus") for name in ("Ana", "Eva", "Olga", "Rita")]
    guesser = Guesser(Document(dix(*names, *map(noun, ["ola", "era", "uva", "asa"]), paradigms=ENDINGS)))
    assert [guesser.guess(new, "n")[0].paradigm for new in ("Ixa", "ixa")] == ["bus", "noun"]


def test_a_known_form_or_an_answer_narrows_the_candidates():
    guesser = Guesser(Document(NOUNS))
    assert [each.paradigm for each in guesser.guess("luz", "n", ["luces"])] == ["ve/z"]
    assert guesser.guess("luz", "n", ["lux"]) == []
    candidates = guesser.guess("luz", "n")
    cell, answers = best_question(candidates)
    assert (cell, set(answers[:2])) == ("pl", {"luces", "luzes"})
    left = narrowed(candidates, {cell: "luzes"})
    assert [(each.paradigm, each.score) for each in left] == [("bus", 1)]
    assert best_question(left) is None


def test_bilingual_entries_are_no_models():
    entry = '<e><p><l>cat<s n="n"/></l><r>gato<s n="n"/></r></p><par n="same"/></e>'
    text = dix(entry, paradigms='<pardef n="same"><e><i><s n="sg"/></i></e></pardef>')
    assert {each.paradigm for each in Guesser(Document(text)).guess("dog")} == {"noun"}  # the unused one


REPLACEMENTS = [
    (WORDS[0], ""),
    (WORDS[2], WORDS[2] + word("paz", "pa", "ve/z")),
    (WORDS[3], word("fez", "fez", "verb")),
    ("<l>ces</l>", "<l>zos</l>"),
    ("<r>z<", "<r>s<"),
    ('<s n="v"/>', '<s n="n"/>'),
    ('<pardef n="bus">', '<pardef n="other">'),
    (WORDS[1], f"<!-- {WORDS[1]} -->"),
    (WORDS[1], "<e><i>broken"),
    ('<e lm="vez">', '<e lm="vez" r="LR">'),
]


@settings(max_examples=60)
@given(st.lists(st.tuples(st.sampled_from([*REPLACEMENTS, None]), st.integers(0, 40)), max_size=6))
def test_following_edits_with_interruptions_equals_learning_afresh(steps):
    def guesses(guesser):
        found = (each for new in ("luz", "luces", "dogs", "vez") for each in guesser.guess(new))
        return {
            (each.lemma, each.paradigm, round(each.score, 6), len(guesser.existing(each))) for each in found
        }

    document = Document(NOUNS)
    guesser = Guesser(document)
    guesser.learn()
    for replacement, patience in steps:
        if replacement is None:
            document.undo()
        elif (at := document.text.find(replacement[0])) >= 0:
            document.apply([Splice(at, at + len(replacement[0]), replacement[1])])
        try:
            guesser.learn(iter(range(patience)).__next__)
        except StopIteration:
            continue
    assert guesses(guesser) == guesses(Guesser(Document(document.text)))


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("ant:noun bus:bus gas:bus owl:noun", "ant bus élan gas owl"),
        ("bus:bus gas:bus owl:noun", "bus élan gas owl"),
        ("ant:noun owl:noun bus:bus gas:bus", "ant élan owl bus gas"),
    ],
)
def test_a_section_keeps_its_order_whether_by_lemma_or_by_paradigm(before, after):
    listed = (each.split(":") for each in before.split())
    document = Document(dix(*(word(lemma, lemma, name) for lemma, name in listed), paradigms=ENDINGS))
    entry = Entry("élan", (Part("i", "élan"), Part("par", "noun")))
    document.apply([entry_edits.added_in_order(document, document.outline.sections[0], entry)])
    assert [piece.entry.lemma for piece in document.entries()] == after.split()


@pytest.fixture
def guess(tmp_path):
    def run(typed, *flags, text=NOUNS):
        (tmp_path / "test.dix").write_text(text, "utf-8")
        command = [sys.executable, "-m", "workbench.cli", "guess", *flags, tmp_path / "test.dix"]
        done = subprocess.run(command, input=typed, capture_output=True)
        return done.returncode, done.stdout.decode(), done.stderr.decode()

    return run


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_the_command_answers_each_line(guess, encoding):
    status, printed, said = guess("luz\tn\tluces\r\n\r\ncat;n\r\nluz\tsg\r\n".encode(encoding), "--json")
    light, blank, cat, odd = (json.loads(line)["candidates"] for line in printed.splitlines())
    assert [(each["paradigm"], each["stem"], each["score"]) for each in light] == [("ve/z", "lu", 1)]
    assert light[0]["entries"] == [word("luz", "lu", "ve/z")]
    assert (status, blank, odd, cat[0]["exists"]) == (0, [], [], True)
    assert said == "standard input:4: no paradigm makes words tagged sg; use one of n, v\n"


def test_the_command_takes_inflected_forms_and_names_a_like_word(guess):
    assert "ve/z  luz, luces  like vez, veces" in guess(b"luces\n", "--inflected")[1]


@pytest.mark.parametrize(
    ("typed", "text", "message"),
    [
        ("a\nraíz\n".encode("latin-1"), NOUNS, "standard input:2: this is not UTF-8"),
        (b"a" * 101, NOUNS, "standard input:1: A word can have at most 100"),
        (b"a\n", "plain words", "test.dix:1: This is not a dictionary"),
    ],
    ids=["encoding", "length", "dictionary"],
)
def test_the_command_says_what_is_wrong(guess, typed, text, message):
    status, _, said = guess(typed, text=text)
    assert status == 1
    assert message in said


@pytest.mark.parametrize(
    ("first", "titled"),
    [
        ("word,pos", True),
        ("Lema;Categoría", True),
        ("form, n", False),
        ("base, bases", False),
        ("cat", False),
    ],
)
def test_a_title_row_is_told_from_a_word(first, titled):
    assert word_list.read([first, "owl"], {"n", "pos"}, "").titled == titled


def test_a_word_with_prefixes_gets_its_second_stem_too():
    def forms(stem):
        persons = {"ni": "p1", "u": "p2", "a": "p3"}.items()
        moods = {"a": "ind", "e": "subj"}.items()
        return [
            (f"{p}{stem}{m}", f"{stem}a<v><{mood}><{person}>", "")
            for p, person in persons
            for m, mood in moods
        ]

    text = new_dictionary([form for stem in ("pend", "som", "kan", "pig") for form in forms(stem)]).text
    assert with_best_guess(text, "pika").count('lm="pika"') == text.count('lm="penda"') == 2


@pytest.mark.parametrize(("lemma", "name"), [("hablar", "cant/ar"), ("mesa", "casa"), ("luz", "ve/z")])
def test_one_word_in_each_paradigm_is_enough_to_go_by(lemma, name):
    paradigms = (
        paradigm("ve/z", "z", "ces") + paradigm("casa", "", "s") + paradigm("cant/ar", "ar", "an", "v")
    )
    words = word("vez", "ve", "ve/z"), word("casa", "casa", "casa"), word("cantar", "cant", "cant/ar")
    assert Guesser(Document(dix(*words, paradigms=paradigms))).guess(lemma)[0].paradigm == name
