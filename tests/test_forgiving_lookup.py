"""Similar words, guesses and wildcard searches, in the library and in `dix similar`."""

import json
import subprocess
import sys
import unicodedata
from contextlib import suppress
from fnmatch import fnmatchcase
from itertools import count

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from toolkit import SAMPLES, dix, noun

from workbench import Dictionary, DixError
from workbench.corpus.forgiving import read_sounds, sounds_named_by
from workbench.corpus.forgiving_topic import ForgivingTopic, question
from workbench.dix.document import Document
from workbench.live.engine import Engine
from workbench.lookup.forgiving.wildcards import patterns_in, respelt

WORDS = ["árbol", "vaca", "laca", "queso", "peso", "hielo", "cielo", "gente", "lente", "Madrid", "extranjero"]
NOUNS = dix(*map(noun, WORDS))
words = st.text("abcd", min_size=1, max_size=6)


def similar(text, word, sounds="none"):
    return [suggestion.word for suggestion in Dictionary(text).similar(word, sounds)]


def command(*arguments, text):
    call = [sys.executable, "-m", "workbench.cli", "similar", *map(str, arguments)]
    return subprocess.run(call, input=text, capture_output=True, encoding="utf-8")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("arbol", "árbol"),
        ("rabol", "árbol"),
        ("Arbols", "Árbols"),
        ("ARBOL", "ÁRBOL"),
        ("madrid", "Madrid"),
        ("baca", "vaca"),
        ("keso", "queso"),
        ("yelo", "hielo"),
        ("jente", "gente"),
        ("estrangero", "extranjero"),
        ("etxranjro", "extranjero"),
        ("hestrrangeor", "extranjero"),
    ],
)
@pytest.mark.parametrize("form", ["NFC", "NFD"])
def test_the_intended_word_comes_first(typed, meant, form):
    if (typed, form) == ("rabol", "NFD"):
        typed = "arobl"  # a letter and its separate accent are not swapped as one
    assert similar(unicodedata.normalize(form, NOUNS), typed, "spa")[0] == unicodedata.normalize(form, meant)


def test_accents_cost_less_than_sounds_and_sounds_less_than_slips():
    found = Dictionary(dix(*map(noun, ["báse", "vase", "basle", "base"]))).similar("base", "spa")
    assert [each.word for each in found if not each.word.endswith("s")] == ["base", "báse", "vase", "basle"]
    assert (found[0].analyses, found[0].score) == (["base<n><sg>"], 1)
    assert [each.score for each in found] == sorted((each.score for each in found), reverse=True)


def test_three_slips_are_too_many():
    assert similar(NOUNS, "etxrnjro") == []


@settings(max_examples=60)
@given(st.text("abcdef", min_size=6, max_size=9), st.data())
def test_any_two_slips_apart_are_forgiven(word, data):
    typed = word
    for at in (data.draw(st.integers(3, len(word) - 2)), data.draw(st.integers(0, 1))):
        before, (first, second), after = typed[:at], typed[at : at + 2], typed[at + 2 :]
        slips = [second, second + first, "z" + second, "z" + first + second]
        typed = before + data.draw(st.sampled_from(slips)) + after
    assert word in similar(dix(f"<e><i>{word}</i></e>"), typed)


@settings(max_examples=60)
@given(st.sets(words, min_size=1, max_size=8), st.text("abs?*", max_size=6))
def test_wildcards_match_as_they_do_in_a_list_of_all_forms(lemmas, pattern):
    forms = {lemma + ending for lemma in lemmas for ending in ("", "s")}
    found = Dictionary(dix(*map(noun, sorted(lemmas)))).search(pattern)
    assert found == sorted(form for form in forms if fnmatchcase(form, pattern))


def test_endless_dictionaries_are_searched_and_regular_expressions_suggest_nothing():
    suffix = '<pardef n="more" cyclic="true"><e><p><l>ko</l><r><s n="v"/></r></p></e></pardef>'
    entries = '<e><i>etxe</i><par n="more"/></e>', '<e><re>[a-z]+</re><p><l>x</l><r><s n="n"/></r></p></e>'
    dictionary = Dictionary(dix(*entries, paradigms=suffix))
    assert dictionary.similar("etxekokokkoko")[0].word == "etxekokokoko"
    assert dictionary.search("*ko")[:2] == ["etxeko", "etxekoko"]
    assert dictionary.search("*q") == dictionary.similar("abcd") == []


def test_answers_follow_edits():
    dictionary = Dictionary(NOUNS)
    assert dictionary.search("?ACA") == ["laca", "vaca"]
    at = dictionary.text.index("<i>laca") + 3
    dictionary.replace(at, at + 1, "j")
    assert dictionary.search("?aca", limit=1) == ["jaca"]
    assert dictionary.similar("jacca")[0].word == "jaca"


@pytest.mark.parametrize(
    ("text", "patterns"),
    [
        ("cas?", ["cas?"]),
        ("¿casa?", []),
        ("Is it a cat? Why??", []),
        ("¿Es una c?sa?", ["c?sa"]),
        ("(*ción), 2 * 3 http://a.b/c?d", ["*ción"]),
    ],
)
def test_punctuation_is_not_a_wildcard(text, patterns):
    assert [pattern for _, pattern in patterns_in(text)] == patterns


def test_only_whole_words_are_respelt():
    assert respelt("¿baca? bacas, baca?s baca", "baca", "vaca") == "¿vaca? bacas, baca?s vaca"


def test_the_library_guesses_and_speaks_eagles():
    spanish = Dictionary.open(SAMPLES / "spanish.dix")
    assert ("arrumaco<n><m><pl>", "arrumaco") in [each[:2] for each in spanish.guess("arrumacos")]
    assert spanish.eagles("veces") == ["vez<NCFP000>"]
    assert spanish.inflect("vez NCFP000") == spanish.inflect("vez<pl><n>") == ["veces"]
    assert spanish.similar("beses")[0].word == "veces"


def test_sound_rules_follow_the_name_of_the_file():
    names = ["apertium-spa.spa.dix", "es_ES.dix", "apertium-spa-cat.cat.dix", "apertium-spa-cat.spa-cat.dix"]
    assert list(map(sounds_named_by, names)) == ["spa", "spa", "none", "none"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_of_version_1_gives_its_own_sounds(tmp_path, encoding):
    path = tmp_path / "rules.txt"
    path.write_bytes("# mine\r\nsound rules 1\r\n\r\nph=f before o é\r\ne = 0 before $\r\n".encode(encoding))
    dictionary = Dictionary(dix(*map(noun, ["phone", "phase"])))
    assert dictionary.similar("fon", path)[0].word == "phone"
    assert dictionary.similar("fas", path) == []


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"b = v", ":1: these are not sound rules"),
        (b"sound rules 2", ":1: these rules are of another version"),
        (b"sound rules 1\n\nb v", ":3: this is not a rule"),
        (b"sound rules 1\n\xf1 = n", "UTF-8"),
        (b"sound rules 1\n" + b"b = v\n" * 501, ":502: there are over 1,000"),
    ],
)
def test_bad_sound_rules_are_refused(tmp_path, content, message):
    (tmp_path / "rules.txt").write_bytes(content)
    with pytest.raises(DixError, match=message):
        read_sounds(tmp_path / "rules.txt")


def test_the_command_answers_each_line():
    done = command("--json", "--matches", 1, SAMPLES / "spanish.dix", text="beses\r\n\nve*\nvez\n")
    misspelt, blank, search, known = map(json.loads, done.stdout.splitlines())
    assert (misspelt["suggestions"][0], misspelt["analyses"][0]) == ("veces", ["vez<n><f><pl>"])
    assert blank["suggestions"] == []
    assert (len(search["suggestions"]), search["more"]) == (1, True)
    assert (known["known"], known["scores"][0], known["guesses"]) == (True, 1, [])
    assert "vez<NCFP000>" in command("--eagles", SAMPLES / "spanish.dix", text="beses").stdout


@pytest.mark.parametrize(
    ("when", "guessed"), [("always", [True, True]), ("far", [False, True]), ("never", [False, False])]
)
def test_the_command_guesses_when_asked(when, guessed):
    done = command("--guess", when, "--json", SAMPLES / "spanish.dix", text="vezes\narrumacos\n")
    assert [bool(json.loads(line)["guesses"]) for line in done.stdout.splitlines()] == guessed


def test_the_command_explains_bad_input():
    for arguments, text, message in (
        (["--sounds", "xyz", SAMPLES / "spanish.dix"], "a", "xyz: there are no such sound rules"),
        ([SAMPLES / "spanish.dix"], "a\n" + "b" * 101, "standard input:2: the line is over 100"),
    ):
        done = command(*arguments, text=text)
        assert (done.returncode, done.stderr[: len(message)]) == (1, message)


def test_an_interrupted_answer_is_the_same():
    asked = question(["baca", "*o", "arbol"], read_sounds("spa"), guessing=True)
    topic, calls = ForgivingTopic(Engine(Document(NOUNS))), count(1)

    def checkpoint():
        if next(calls).bit_count() == 1:
            raise InterruptedError

    answers = []
    while not answers:
        with suppress(InterruptedError):
            answers.append(topic.answer(asked, checkpoint))
    assert answers == [ForgivingTopic(Engine(Document(NOUNS))).answer(asked, lambda: None)]
