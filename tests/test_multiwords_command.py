"""`dix multiwords`, and the stream that it writes."""

import json
import re
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st
from toolkit import SAMPLES, lt_comp, lt_proc

from workbench.formats.binary_reader import Binary
from workbench.lookup.machine import Machine, lttoolbox_order
from workbench.sentences.grammar import read_grammar
from workbench.sentences.grammar_file import NEW_GRAMMAR, path_beside, read_grammar_text
from workbench.sentences.stream_output import MultiwordAnalyser

RISK = 'rule risk: verb=correr [2] "un" "riesgo" -> ^correr{verb.tags}# un riesgo$\n'
RAN = "^corrió un riesgo/correr<vblex><ifi><p3><sg># un riesgo$"
YA = "^ya/ya<adv>$"
PIECES = [
    *["ha", "corrido", "corrió un riesgo", "un", "riesgo", "habérselo", "dado", "por sentado", "Ya", "al"],
    *["echo de menos", "sin", "embargo", "xyz", "3,14", "«", ",", "\\/", "\\[", "\n", " ", "[<b>]", "[\n]"],
]
TEXTS = st.lists(st.tuples(st.sampled_from(PIECES), st.sampled_from(["", " ", " ", "[x]"]))).map(
    lambda pairs: "".join(map("".join, pairs)) + "\n"
)


@pytest.fixture(scope="module")
def binary():
    return lt_comp((SAMPLES / "spanish.dix").read_text("utf-8"))


@pytest.fixture(scope="module")
def streamed(binary):
    machine = Machine(Binary(binary, "spa.bin"), lttoolbox_order)

    def run(text, grammar=None):
        rules = read_grammar(read_grammar_text("spa") if grammar is None else grammar).rules
        return b"".join(MultiwordAnalyser(machine, rules).stream([text[:7], text[7:]])).decode()

    return run


@pytest.fixture
def multiwords(binary, tmp_path):
    (tmp_path / "spa.bin").write_bytes(binary)

    def run(text, *flags, grammar=RISK, file="spa.bin", name="my.grammar"):
        (tmp_path / "my.grammar").write_bytes(grammar.encode() if isinstance(grammar, str) else grammar)
        command = [sys.executable, "-m", "workbench.cli", "multiwords", *flags, file, name]
        done = subprocess.run(command, input=text.encode(), capture_output=True, cwd=tmp_path, timeout=60)
        return done.returncode, done.stdout.decode(), done.stderr.decode()

    return run


@given(TEXTS)
def test_an_empty_grammar_gives_what_lt_proc_does(binary, streamed, text):
    assert streamed(text, NEW_GRAMMAR) == lt_proc(binary, text, "-a")


@given(TEXTS)
def test_no_word_or_blank_is_lost(streamed, text):
    def contents(stream):
        superblank = r"(?<!\\)\[[^\]]*\]"
        surfaces = re.sub(r"\^((?:\\.|[^/])*)/[^$]*\$", r"\1", re.sub(superblank, "", stream))
        return re.findall(superblank, stream), sorted(surfaces.replace(" ", ""))

    assert contents(streamed(text)) == contents(text)


@pytest.mark.parametrize(
    ("text", "stream"),
    [
        ("corrió[<i>]ya[</i>]un\triesgo.", f"{RAN}[<i>]{YA}[</i>]\t^./.<sent>$"),
        (
            "habiéndolo echado de menos",
            "^habiéndolo echado de menos/echar<vblex><ger><perf>+lo<prn><enc><p3><m><sg># de menos$",
        ),
        ("han «perdido»", "^«/«<quot>$^han perdido/perder<vblex><pri><p3><pl><perf>$^»/»<quot>$"),
        (
            "había ya dicho",
            f"^había dicho/decir<vblex><pii><p1><sg><perf>/decir<vblex><pii><p3><sg><perf>$ {YA}",
        ),
    ],
)
def test_a_match_is_one_unit_with_the_moved_words_beside_it(streamed, text, stream):
    assert streamed(text) == stream


def test_a_match_may_end_inside_a_contraction(streamed):
    assert streamed("voy al", "rule r: ir a -> ^ir<v>$") == "^voy al/ir<v>+el<det><def><m><sg>$"


def test_a_line_longer_than_any_sentence_is_cut_between_sentences(streamed):
    assert streamed(("corrió un riesgo." + " " * 100) * 1000, RISK).count(RAN) == 1000


def test_json_answers_each_line(multiwords):
    status, output, _ = multiwords(
        "[corrió ya un riesgo\r\n\n", "--json", file=SAMPLES / "spanish.dix", name="spa"
    )
    match = {"rule": "correr-un-riesgo", "lemma": "correr un riesgo", "words": ["corrió", "un", "riesgo"]}
    assert (status, [*map(json.loads, output.splitlines())]) == (0, [{"matches": [match]}, {"matches": []}])


def test_reserved_characters_need_an_escape_or_plain(multiwords):
    assert multiwords("ya/", "--plain") == (0, f"{YA}\\/", "")
    status, _, errors = multiwords("ya\nya/")
    assert (status, errors[:17]) == (1, "standard input:2:")


def test_a_nul_is_answered_before_more_is_read(binary, tmp_path):
    (tmp_path / "spa.bin").write_bytes(binary)
    command = [sys.executable, "-m", "workbench.cli", "multiwords", "-z", tmp_path / "spa.bin", "spa"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as process:
        process.stdin.write("corrió un riesgo\0".encode())
        answer = b"".join(iter(lambda: process.stdout.read(1) or b"\0", b"\0"))
        assert (answer.decode(), process.communicate(timeout=60)[0]) == (RAN, b"\0")


def test_a_faulty_rule_is_placed_and_the_others_run(multiwords):
    grammar = f'rule bad: <n><"y"> -> ^x$\n{RISK}'.replace("\n", "\r\n").encode("utf-16")
    status, output, errors = multiwords("corrió un riesgo", grammar=grammar)
    assert (status, output) == (1, RAN)
    assert errors.startswith("my.grammar:1:11: rule out forms")


def test_a_grammar_in_a_code_page_is_refused_rather_than_left_to_match_nothing(multiwords):
    status, _, errors = multiwords("", grammar=f"{RISK}rule r: atención -> ^x$".encode("cp1252"))
    assert status == 1
    assert errors.startswith("my.grammar:2: this is not UTF-8")


def test_a_missing_grammar_names_the_shipped_ones(multiwords):
    status, _, errors = multiwords("", name="spanish")
    assert status == 1
    assert errors.endswith("a shipped one: spa\n")


def test_a_grammar_is_named_after_its_dictionary():
    assert path_beside("words/apertium-spa.spa.dix") == "words/apertium-spa.spa.grammar"
