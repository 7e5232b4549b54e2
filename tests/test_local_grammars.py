"""Sentences as lattices, and what a grammar's rules do to them."""

import re
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from toolkit import SAMPLES, dix

from workbench.cli.common import open_document
from workbench.dix.document import Document
from workbench.live.engine import Engine
from workbench.sentences.grammar import read_grammar
from workbench.sentences.reading import LatticeReader
from workbench.sentences.rewriting import apply


def reader_of(*pairs):
    def side(text):
        return re.sub("<(.*?)>", r'<s n="\1"/>', text)

    entries = [
        f"<e><p><l>{left}</l><r>{side(right)}</r></p></e>" for left, right in (p.split(":") for p in pairs)
    ]
    tags = {tag for pair in pairs for tag in re.findall("<(.*?)>", pair)}
    text = dix(*entries).replace("</sdefs>", "".join(f'<sdef n="{tag}"/>' for tag in tags) + "</sdefs>")
    return LatticeReader(Engine(Document(text)).machine("lr"))


PAPER = reader_of(
    "al:a<PREP>+el<DET>",
    "habérselo:haber<VAUX><INF>+se<CLI><3s>+lo<CLI><m>",
    "habérselo:haber<VPRED><INF>+se<CLI><3s>+lo<CLI><m>",
    "haber:haber<VAUX><INF>",
    "habiendo:haber<VAUX><GER>",
    "propuesto:proponer<VPRED><PP>",
    "propuesto:propuesto<APRED>",
    "corrido:correr<VPRED><PP>",
    "dado:dar<VPRED><PP>",
    "dado a luz:dar<VPRED><PP># a luz",
    "a:a<PREP>",
    "un:un<DET>",
    "riesgo:riesgo<N>",
    "tiempo:tiempo<N>",
    "a tiempo:a tiempo<ADV>",
    "bajo:bajo<APRED>",
    "bajo:bajar<VPRED>",
)
RULE_1 = """
rule compound:
    aux=(haber<VAUX><INF> | haber<VAUX><GER>) (first=<CLI> second=<CLI>?)? verb=<VPRED><PP>
    -> ^{verb.lemma}<{verb.1}><{aux.2}_COMP>$ first second
"""
RISK = "rule risk: verb=correr [2] un [<APRED>?] riesgo -> ^correr{verb.tags}# un riesgo$\n"


def paths(lattice, node=None):
    node = node or lattice.start
    if node is lattice.end:
        return {""}
    return {
        f"{arc.unit.written()} {rest}".strip() for arc in node.leaving for rest in paths(lattice, arc.target)
    }


def run(grammar, sentence, reader=PAPER):
    read = read_grammar(grammar)
    assert not read.faults
    lattice = reader.lattice(sentence)
    found = apply(read.rules, lattice)
    assert all(arc.source.place < arc.target.place for arc in lattice.arcs())
    return lattice, [(match.rule.name, match.units[0].lemma, match.words) for match in found]


def test_multiwords_stand_beside_their_words_and_contractions_are_split():
    assert paths(PAPER.lattice(" al  a tiempo ")) == {
        "a<PREP> el<DET> a tiempo<ADV>",
        "a<PREP> el<DET> a<PREP> tiempo<N>",
    }


def test_unknown_words_and_signs_keep_the_lattice_whole():
    assert paths(PAPER.lattice("dado a luz/x")) == {
        "dar<VPRED><PP># a luz *\\/ *x",
        "dar<VPRED><PP> a<PREP> *luz *\\/ *x",
    }
    assert paths(reader_of("sin embargo:sin embargo<adv>").lattice("sin embargo")) == {
        "sin embargo<adv>",
        "*sin *embargo",
    }


def test_a_number_is_not_cut_into_its_digits():
    reader = LatticeReader(Engine(open_document(str(SAMPLES / "spanish.dix"))).machine("lr"))
    assert [arc.unit.form for arc in reader.lattice("1984").arcs()] == ["1984"]


def test_the_papers_rule_moves_the_clitics_and_removes_the_readings_it_rules_out():
    lattice, found = run(RULE_1, "al habérselo propuesto")
    assert found == [("compound", "proponer", ["habérselo", "propuesto"])]
    assert paths(lattice) == {"a<PREP> el<DET> proponer<VPRED><INF_COMP> se<CLI><3s> lo<CLI><m>"}


def test_rules_cascade_and_a_gap_keeps_the_readings_that_fit():
    lattice, found = run(RULE_1 + RISK, "habiendo corrido a tiempo un bajo riesgo")
    assert found[1] == ("risk", "correr un riesgo", ["habiendo", "corrido", "un", "riesgo"])
    assert paths(lattice) == {
        "correr<VPRED><GER_COMP># un riesgo a tiempo<ADV> bajo<APRED>",
        "correr<VPRED><GER_COMP># un riesgo a<PREP> tiempo<N> bajo<APRED>",
    }


def test_a_last_word_that_starts_a_multiword_gives_both_units():
    assert paths(run(RULE_1, "haber dado a luz")[0]) == {
        "dar<VPRED><INF_COMP> a<PREP> *luz",
        "dar<VPRED><INF_COMP># a luz",
    }


def test_a_gap_can_move_left_and_a_single_tag_can_be_captured():
    grammar = 'rule r: haber<mood:=INF|GER> gap=[1] last="Riesgo" -> gap ^{last.form}<x>{mood}$'
    assert paths(run(grammar, "habiendo un riesgo")[0]) == {"un<DET> riesgo<x><GER>"}


def test_a_sentence_with_more_paths_than_could_be_listed_is_matched():
    lattice, found = run(
        "rule r: <VPRED>+ un -> ^x$\nrule s: <APRED>* riesgo -> ^y$", "bajo " * 1000 + "riesgo"
    )
    assert [name for name, *_ in found] == ["s"]
    assert paths(lattice) == {"y"}


@pytest.mark.parametrize(
    ("statement", "at", "cause"),
    [
        ("rule x: a (b -> ^x$", "(", "not closed"),
        ("rule x: a <n -> ^x$", "<n", "a tag is written"),
        ("rule x: a @Gone -> ^x$", "@", "not defined"),
        ("rule x: a [b*] -> ^x$", "x:", "must be bounded"),
        ("rule x: a{3,1} -> ^x$", "{", "write a count"),
        ("rule x: a? [1] -> ^x$", "x:", "no word of the unit's own"),
        ("rule x: a -> ^{v.lemma}$", "{", "no v="),
        ("rule x: v=a -> ^{v}$", "{", "{v.lemma}"),
        ("rule x: a -> ^<n>$", "$", "needs a lemma"),
        ("rule x: a -> b<n>", "b<", "^lemma<tag>$"),
        ("rule x: ((a{50}){50}){50} -> ^x$", "x:", "3,000 states"),
        ("rule x a -> ^x$", "a ", "write : after x"),
    ],
)
def test_a_faulty_rule_is_placed_and_the_others_still_run(statement, at, cause):
    grammar = read_grammar(f"version 1\r\n{statement}\r\n{RISK}")
    (fault,) = grammar.faults
    assert (fault.line, fault.column, fault.rule) == (2, statement.index(at) + 1, "x")
    assert cause in fault.message
    assert [(rule.name, rule.line) for rule in grammar.rules] == [("risk", 3)]


def test_a_grammar_of_a_later_version_is_not_half_read():
    grammar = read_grammar(f"version 2\n{RISK}")
    assert (grammar.rules, [fault.line for fault in grammar.faults]) == ([], [1])


LETTERS = reader_of("a:a<a>", "b:b<b>", "c:c<a>", "c:c<b>")
_PATTERNS = st.recursive(
    st.sampled_from("ab"),
    lambda inner: st.tuples(
        inner, st.sampled_from(["({} {})", "({}|{})", "({})?", "({})*", "({})+", "({}){{1,2}}"]), inner
    ).map(lambda parts: parts[1].format(parts[0], parts[2])),
    max_leaves=6,
)


@given(_PATTERNS, st.text("abc", max_size=6))
def test_a_rule_first_matches_where_its_expression_does_on_some_path(pattern, letters):
    tests = re.sub("[ab]", r"<\g<0>>", pattern)
    lattice = LETTERS.lattice(" ".join(letters))
    found = apply(read_grammar(f"rule r: {tests} <b> -> ^x$").rules, lattice)
    readings = map("".join, product(*("ab" if letter == "c" else letter for letter in letters)))
    starts = [
        match.start() for each in readings if (match := re.search(pattern.replace(" ", "") + "b", each))
    ]
    assert [match.span[0] // 2 for match in found[:1]] == sorted(starts)[:1]
    assert paths(lattice)
