"""Lattices as they are laid out, and as `dix lattice` writes them."""

import json
import subprocess
import sys
from itertools import combinations

from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from test_local_grammars import PAPER, RISK, RULE_1
from toolkit import SAMPLES

from workbench.sentences import export
from workbench.sentences.drawing import draw
from workbench.sentences.grammar import read_grammar
from workbench.sentences.picture import BOX_HEIGHT, Picture

RULES = read_grammar(RULE_1 + RISK).rules
PHRASES = ["al", "habérselo", "propuesto", "corrido", "un riesgo", "bajo", "a tiempo", "dado a luz", "zz"]


def picture_of(sentence):
    return draw(PAPER.lattice(sentence), RULES)


def command(*arguments, text):
    call = [sys.executable, "-m", "workbench.cli", "lattice", SAMPLES / "spanish.dix", *arguments]
    return subprocess.run(call, input=text, capture_output=True, encoding="utf-8", timeout=60)


@given(st.lists(st.sampled_from(PHRASES), max_size=7))
def test_labels_stand_between_their_nodes_and_never_overlap(phrases):
    picture = Picture.from_json(json.loads(json.dumps(picture_of(" ".join(phrases)))))
    for band in (picture.before, picture.after):
        for box in band.boxes:
            assert band.joints[box.source].x < box.x - box.width / 2
            assert box.x + box.width / 2 < band.joints[box.target].x <= picture.width
            assert box.y + BOX_HEIGHT / 2 <= band.height
        for one, other in combinations(band.boxes, 2):
            assert one.y != other.y or abs(one.x - other.x) >= (one.width + other.width) / 2
    assert " ".join(word.text for word in picture.before.words) == " ".join(phrases)


def test_a_unit_shows_its_gap_and_what_the_grammar_left_alone_lines_up():
    picture = picture_of("corrido bajo un riesgo al")
    assert [word.text for word in picture.after.words] == ["corrido … un riesgo", "bajo", "al"]
    assert [box.kind for box in picture.after.boxes] == ["new", "moved", "moved", "plain", "plain"]
    assert [word.text for word in picture.before.words if word.matched] == ["corrido", "un", "riesgo"]
    assert picture.before.words[-1] == picture.after.words[-1]


@given(st.text(st.sampled_from("<&>\"' a\x01\ufffe\u202e"), max_size=12))
def test_any_text_makes_well_formed_svg(text):
    picture = picture_of(text)
    root = etree.fromstring(export.as_svg([picture]).encode())
    assert len(root.xpath("//*[@class='lattice']/*[@class]")) == 2 * len(picture.before.boxes)


def test_joiners_stay_in_a_label_since_they_shape_it():
    assert "\u200c" in export.as_svg([picture_of("می\u200cروم")])


def test_the_command_writes_a_versioned_line_of_json_for_each_sentence():
    result = command("--json", "--grammar", "spa", text="da siempre por sentado\n\n")
    first, blank = map(json.loads, result.stdout.splitlines())
    assert (first["format"], first["version"], blank["before"]["arcs"]) == ("dix-lattice", 1, [])
    assert first["matches"] == [
        {
            "rule": "dar-por-sentado",
            "lemma": "dar por sentado",
            "words": ["da", "por", "sentado"],
            "span": [0, 22],
        }
    ]
    assert first["after"]["arcs"][-1] == {
        "source": 1,
        "target": 2,
        "kind": "moved",
        "reading": "siempre<adv>",
        "lemma": "siempre",
        "tags": ["adv"],
        "form": "siempre",
        "spans": [[3, 10]],
        "rule": "",
    }


def test_the_command_lists_readings_and_draws_all_sentences_in_one_picture():
    assert "0-1\ta\ta<pr>" in command(text="al\n").stdout
    root = etree.fromstring(command("--svg", text="al\nsiempre\n").stdout.encode())
    assert len(root.xpath("//*[@class='lattice']")) == 2


def test_a_faulty_rule_is_reported_and_the_others_run(tmp_path):
    path = tmp_path / "my.grammar"
    path.write_text('rule bad: (\nrule good: "por" "siempre" -> ^por siempre<adv>$\n')
    result = command("--grammar", path, text="por siempre\n")
    assert (result.returncode, result.stderr.startswith(f"{path}:1:")) == (1, True)
    assert "★ good" in result.stdout
