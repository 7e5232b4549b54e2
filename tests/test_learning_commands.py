"""`dix learn` and `dix translate`."""

import json
import subprocess
import sys

import pytest

NOUNS = {"casa": "house", "mesa": "table", "silla": "chair", "puerta": "door"}
COLOURS = {"roja": "red", "verde": "green", "negra": "black"}
PAIRS = [(f"veo la {n} {c}", f"I see the {COLOURS[c]} {NOUNS[n]}") for n in NOUNS for c in COLOURS] * 4


@pytest.fixture
def dix(tmp_path):
    for name, side in zip(("es", "en"), zip(*PAIRS)):
        (tmp_path / name).write_text("\n".join(side))
    (tmp_path / "both").write_text("".join(f"{a}\t{b}\n" for a, b in [*PAIRS, ("hola", "")]))

    def run(line, stdin=""):
        command = [sys.executable, "-m", "workbench.cli", *line.split()]
        return subprocess.run(command, input=stdin, capture_output=True, text=True, cwd=tmp_path, timeout=60)

    return run


def test_a_model_translates_line_for_line_and_shows_its_path(dix):
    assert "Unknown words are copied" in dix("learn es en model").stdout
    lines = "veo la casa roja\n\nveo la mesa verde Ana"
    assert dix("translate model", lines).stdout == "I see the red house\n\nI see the green table Ana\n"
    path = json.loads(dix("translate model --json --unknown near", "veo la cassa roja").stdout)["path"]
    assert [step["taken_for"] for step in path] == [None, None, "casa", None]
    assert all(0 < step["probability"] <= 1 for step in path)


def test_bleu_is_reported_on_test_pairs_splits_and_references(dix, tmp_path):
    report = json.loads(dix("learn both model --json --order 3 --splits 2 --seed 7 --test es en").stdout)
    assert (report["pairs"], report["left_out"], report["order"]) == (48, [49], 3)
    assert (report["bleu"], len(report["splits"])) == (100, 2)
    assert dix("translate model --reference en", (tmp_path / "es").read_text()).stderr == "BLEU: 100.00\n"
    assert "has 1 line but en has 48 lines" in dix("translate model --reference en", "veo").stderr


@pytest.mark.parametrize("line", ["learn es en", "learn both en", "learn es en es", "translate es"])
def test_a_slip_costs_no_file(dix, tmp_path, line):
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    result = dix(line)
    assert (result.returncode, result.stderr.count("\n")) == (1, 1)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before
