"""What the Grammar page is told: matches in a corpus, a rule's graph, colours, and the form's rules."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pygments.token import Error
from toolkit import SAMPLES

from workbench.cli.common import open_document
from workbench.live.engine import Engine
from workbench.sentences import concordance
from workbench.sentences.concordance import Answer, ConcordanceTopic, Question
from workbench.sentences.grammar import read_grammar
from workbench.sentences.grammar_file import read_grammar_text
from workbench.sentences.lexer import GrammarLexer
from workbench.sentences.rule_picture import rule_picture
from workbench.sentences.rule_writer import common_rule

RISK = 'rule risk: verb=correr [2] "un" "riesgo" -> ^correr{verb.tags}# un riesgo$\n'


@pytest.fixture(scope="module")
def engine():
    return Engine(open_document(str(SAMPLES / "spanish.dix")))


def answered(topic, *fields, checkpoint=lambda: None, **more):
    while True:
        try:
            result = topic.answer(json.dumps(Question(*fields, **more)), checkpoint)
        except InterruptedError:
            continue
        if (answer := Answer.from_json(json.loads(json.dumps(result)))).state != "searching":
            return answer


def corpus(tmp_path, *lines):
    (tmp_path / "text.txt").write_text("\n".join(lines), "utf-8")
    return [str(tmp_path / "text.txt")]


def test_a_rule_sees_what_those_above_made_though_the_sentence_lacks_it(engine, tmp_path):
    grammar = RISK + "rule b: 'correr un riesgo' -> ^osar<new>$\nrule c: osar<new> -> ^x$\n"
    paths, topic = corpus(tmp_path, "La casa.", "Corre siempre un riesgo."), ConcordanceTopic(engine)
    for line, unit in ((2, "osar<new>"), (3, "x")):
        assert [(hit.number, hit.unit) for hit in answered(topic, grammar, line, "", paths).hits] == [
            (2, unit)
        ]


def test_interruptions_neither_lose_nor_repeat_matches(engine, tmp_path):
    paths, calls = corpus(tmp_path, *["corre un riesgo", "la casa"] * 20), iter(range(1, 10_000))

    def checkpoint():
        if next(calls) % 7 == 0:
            raise InterruptedError

    topic, grammar = ConcordanceTopic(engine), "rule a: casa -> ^a$\n" + RISK
    answered(topic, grammar, 2)  # a drawing starts again when it is interrupted
    answer = answered(topic, grammar, 2, "", paths, checkpoint=checkpoint)
    assert [hit.number for hit in answer.hits] == list(range(1, 40, 2))


def test_a_search_says_where_it_stopped_and_what_it_left_out(engine, tmp_path, monkeypatch):
    paths = corpus(tmp_path, "casa " * 1000, *["corre un riesgo"] * 9)
    monkeypatch.setattr(concordance, "MAX_MATCHES", 5)
    answer = answered(ConcordanceTopic(engine), RISK, 1, "", paths)
    assert (answer.state, answer.searched, len(answer.hits)) == ("matches", 6, 5)
    assert "left out: 1" in answer.notes[0]
    monkeypatch.setattr(concordance, "MAX_SENTENCES", 3)
    assert answered(ConcordanceTopic(engine), RISK, 1, "", paths).state == "sentences"
    assert (
        "gone.txt" in answered(ConcordanceTopic(engine), RISK, 1, "", [str(tmp_path / "gone.txt")]).notes[0]
    )


def test_the_form_writes_a_contraction_as_the_dictionary_splits_it(engine):
    topic = ConcordanceTopic(engine)
    forms = answered(topic, "", 1, phrase="al mar").forms
    rule = common_rule("correr", 3, "al mar", forms, engine.document.outline.symbols)
    assert len(answered(topic, rule, 1, "corre siempre al mar").hits) == 1
    assert not answered(topic, rule, 1, "corre y va al mar").hits


TYPED = st.text("aé'\"\\<>{}#$^@|[]=:->_ ", min_size=1).map(lambda text: " ".join(text.split())).filter(bool)


@given(TYPED, TYPED)
def test_whatever_is_typed_in_the_form_stays_text(verb, words):
    (rule,), faults, _ = read_grammar(common_rule(verb, 0, words, words.split(), []))
    assert not faults
    assert [state.test.lemma or state.test.form for state in rule.states] == [verb, *words.split()]
    assert ("".join(rule.output.head), "".join(rule.output.queue)) == (verb, f" {words}")


def test_a_gap_is_one_arc_until_it_is_spelt_out():
    def labels(whole_gaps):
        return sorted(arc.input for arc in rule_picture(read_grammar(RISK).rules[0], whole_gaps).drawing.arcs)

    assert set(labels(False)) == {"verb=correr", "[gap]", '"un"', '"riesgo"'}
    assert labels(True).count("[_]") == 2


def test_the_lexer_covers_the_shipped_grammar_and_finds_nothing_stray():
    text = read_grammar_text("spa")
    tokens = list(GrammarLexer().get_tokens_unprocessed(text))
    assert "".join(value for _, _, value in tokens) == text
    assert [value for _, kind, value in tokens if kind is Error] == []
