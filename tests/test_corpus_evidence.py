"""A corpus as evidence for guesses: ranking, groups of unknown forms, and guessed analyses."""

import gzip
import json
import subprocess
import sys
from itertools import count

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from test_guessing import paradigm, sample, word
from toolkit import dix, noun

from workbench.corpus.grouping import groups
from workbench.dix.document import Document
from workbench.paradigms.guessing.analyses import guessed_analyses
from workbench.paradigms.guessing.guesser import Guesser

INVARIABLE = '<pardef n="{0}"><e><p><l/><r><s n="{0}"/></r></p></e></pardef>'.format
PARADIGMS = paradigm("ve/z", "z", "ces") + INVARIABLE("adv") + INVARIABLE("np")
WORDS = [
    *map(noun, ["cat", "dog", "fez", "quiz", "topaz"]),
    word("vez", "ve", "ve/z"),
    word("soon", "soon", "adv"),
    *(word(name, name, "np") for name in ("Ann", "Rome")),
]


def guesser(*more):
    return Guesser(Document(dix(*WORDS, *more, paradigms=PARADIGMS)))


def chance(name, typed, counts, *more):
    return sum(each.score for each in guesser(*more).guess(typed, counts=counts) if each.paradigm == name)


def test_an_attested_form_overturns_the_first_guess():
    assert chance("ve/z", "maiz", None) < 0.5 < 0.9 < chance("ve/z", "maiz", {"maiz": 3, "maices": 1})


def test_an_absent_plural_tells_as_much_as_the_word_is_common():
    rare, middling, common = (chance("noun", "often", {"often": times}) for times in (1, 20, 5000))
    assert rare > middling > common
    assert common < rare / 4


def test_a_form_of_a_known_word_counts_less():
    counts = {"maiz": 3, "maices": 1}
    assert chance("ve/z", "maiz", counts, noun("maice")) < 0.9 < chance("ve/z", "maiz", counts)


def test_huge_counts_and_words_outside_the_corpus_keep_scores_sound():
    for typed in ("maiz", "perdiz", "maiz dulce"):
        ranked = guesser().guess(typed, counts={"maiz": 10**10, "maices": 10**9, "maizs": 1})
        assert sum(each.score for each in ranked) == pytest.approx(1)


def test_forms_are_grouped_with_their_sentence_capitals_but_without_names():
    unknown = {"Smith": 40, "luces": 9, "luz": 5, "Luz": 1, "smith": 2, "smiths": 1}
    found = [(each.forms, each.candidates[0].lemma) for each in groups(guesser(), unknown, unknown)]
    assert found == [
        ({"Smith": 40}, "Smith"),
        ({"luces": 9, "luz": 5, "Luz": 1}, "luz"),
        ({"smith": 2, "smiths": 1}, "smith"),
    ]


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.dictionaries(st.text("azcesS<#", min_size=1, max_size=4), st.integers(1, 99)), st.integers(1, 50))
def test_each_form_is_in_one_group_even_after_an_interruption(unknown, stop):
    calls, found = count(), []

    def checkpoint():
        if next(calls) == stop:
            raise InterruptedError

    interrupted = groups(guesser(), unknown, unknown, checkpoint)
    for _ in range(2):
        try:
            found.extend(each.forms for each in interrupted)
        except InterruptedError:
            continue
    assert found == [each.forms for each in groups(guesser(), unknown, unknown)]
    assert sorted(pair for forms in found for pair in forms.items()) == sorted(unknown.items())


@pytest.mark.parametrize(
    ("language", "form", "analysis"),
    [
        ("spanish", "perdices", "perdiz<n><f><pl>"),
        ("spanish", "Canturreábamos", "canturrear<vblex><pii><p1><pl>"),
        ("spanish", "canturrearlo", "canturrear<vblex><inf>+lo<prn>"),
        ("swahili", "viboko", "kiboko<n><cl8><pl>"),
    ],
)
def test_an_unknown_form_gets_analyses(language, form, analysis):
    found = guessed_analyses(Guesser(Document(sample(language))), form)
    assert any(each.analysis.startswith(analysis) for each in found[:2])


def test_a_known_word_after_a_prefix_keeps_its_paradigm():
    assert guessed_analyses(guesser(noun("lice")), "antilices")[0][:2] == ("antilice<n><pl>", "antilice")
    assert guessed_analyses(guesser(word("liz", "li", "ve/z")), "antilices")[0].lemma == "antiliz"


def test_the_command_weighs_a_corpus_and_names_one_that_is_missing(tmp_path):
    (tmp_path / "a.dix").write_text(dix(*WORDS, paradigms=PARADIGMS), "utf-8")
    (tmp_path / "a.gz").write_bytes(gzip.compress("Maiz, maiz y «maices».\n".encode()))

    def run(*flags):
        command = [sys.executable, "-m", "workbench.cli", "guess", "a.dix", *flags]
        return subprocess.run(command, input="maiz\n", capture_output=True, text=True, cwd=tmp_path)

    best = json.loads(run("--json", "--corpus", "a.gz").stdout)["candidates"][0]
    assert (best["paradigm"], best["attested"]) == ("ve/z", {"maiz": 2, "maices": 1})
    assert "(2 of 2 forms in the corpus)" in run("--corpus", "a.gz").stdout
    failed = run("--corpus", "none.txt")
    assert (failed.returncode, failed.stderr[:8], failed.stdout) == (1, "none.txt", "")
