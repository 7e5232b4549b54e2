"""Word-for-word translation, and finding a pair's files."""

import json
import subprocess
import sys

import pytest
from small_pair import BILINGUAL, PORTUGUESE, SPANISH, entry, write_pair
from toolkit import lt_comp, lt_proc

from workbench.dix.document import Document
from workbench.live.engine import Engine
from workbench.translation.pair_files import monolinguals
from workbench.translation.word_for_word import Failure, Translator
from workbench.translation.word_for_word_stages import pretransfer


def words(text):
    return Translator(*(Engine(Document(each)) for each in (SPANISH, BILINGUAL, PORTUGUESE)), "lr").words(
        text
    )


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("Árboles,  ÁRBOL <$>", "Árvores,  ÁRVORE <$>"),
        ("del", "de o"),
        ("echar de menos", "achar falta"),
        ("echarlo de menos", "achá-lo falta"),
        ("dentista", "odontólogo"),
        ("poder", "poder"),
        ("sol gato perro leche", "*sol @gato #cão #leite"),
    ],
)
def test_translation(given, expected):
    assert "".join(word.output for word in words(given)) == expected


@pytest.mark.parametrize(
    ("analysis", "units"),
    [
        ("a<v>+b<n># c d", ["a# c d<v>", "b<n>"]),
        ("a<v># c+b<n>", ["a# c<v>", "b<n>"]),
        ("C++<np>", ["C++<np>"]),
        ("C#<np>+a\\/b<n>", ["C#<np>", "a\\/b<n>"]),
    ],
)
def test_pretransfer_splits_and_moves_only_what_follows_a_tag(analysis, units):
    assert pretransfer(analysis) == units


def test_a_failure_names_the_nearest_form_and_its_entry():
    (route,) = words("leche")[0].routes
    assert route.failure == Failure("generation", "leite", "leite<n><m><sg>")
    assert PORTUGUESE[route.entries["generation"][0] :].startswith("<e><p><l>leite")


def test_a_reading_that_fails_is_kept_behind_the_one_that_is_used():
    assert [route.failure for route in words("poder")[0].routes] == [None, Failure("bilingual", "poder")]


def test_the_bilingual_stage_agrees_with_lttoolbox():
    binary = lt_comp(BILINGUAL)
    for word in words("árboles del echarlo de menos dentista leche")[::2]:
        (route,) = word.routes
        units = pretransfer(route.analysis)
        looked_up = lt_proc(binary, "".join(f"^{unit}$" for unit in units), "-b")
        assert looked_up == "".join(f"^{a}/{b}$" for a, b in zip(units, route.translation.split("+")))


def test_the_command_goes_both_ways_and_refuses_files_out_of_order(tmp_path):
    left, bilingual, right = write_pair(tmp_path)

    def run(text, *arguments):
        command = [sys.executable, "-m", "workbench.cli", "word-for-word", *arguments]
        return subprocess.run(command, input=text, capture_output=True, encoding="utf-8", timeout=60)

    assert run("árvores\n\nachar falta", "--reverse", left, bilingual, right).stdout == (
        "árboles\n\nechar de menos\n"
    )
    route = {"analysis": "gato<n><m><sg>", "translation": "", "output": "@gato", "failure": "bilingual"}
    answer = json.loads(run("gato.", "--json", left, bilingual, right).stdout)
    assert answer == {"translation": "@gato.", "words": [{"word": "gato", "routes": [route]}]}
    refused = run("gato", bilingual, left, right)
    assert (refused.returncode, "LEFT BILINGUAL RIGHT" in refused.stderr) == (1, True)


@pytest.mark.parametrize(
    "names",
    [
        "spanish.dix spanish-portuguese.dix portuguese.dix",
        "apertium-es-pt.es.dix apertium-es-pt.es-pt.dix apertium-es-pt.pt.dix",
        "apertium-spa/apertium-spa.spa.dix apertium-spa-por/apertium-spa-por.spa-por.dix"
        " apertium-por/apertium-por.por.metadix",
        "spa.dix spa-por_BR.dix por.dix",
    ],
)
def test_monolingual_dictionaries_are_found_by_name(tmp_path, names):
    left, bilingual, right = write_pair(tmp_path, names.split())
    assert monolinguals(bilingual) == (left, right)
    right.unlink()
    assert monolinguals(bilingual) == (left, None)


def test_a_variant_chooses_the_translation_and_its_form(tmp_path):
    left, bilingual, right = write_pair(tmp_path)
    for path, attribute, pair in (
        (bilingual, "vr", "gato<n>:bichano<n>"),
        (right, "v", "bichanu:bichano<n><m><sg>"),
    ):
        added = entry(pair).replace("<e>", f'<e {attribute}="br">')
        path.write_text(path.read_text("utf-8").replace("</section>", added + "</section>"), "utf-8")

    def run(*flags):
        command = [sys.executable, "-m", "workbench.cli", "word-for-word", *flags, left, bilingual, right]
        return subprocess.run(command, input="gato", capture_output=True, encoding="utf-8", timeout=60).stdout

    assert (run(), run("-r", "br")) == ("@gato\n", "bichanu\n")
