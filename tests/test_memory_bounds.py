"""What the worker keeps stays bounded, although it runs without the cyclic collector."""

import gc
from contextlib import suppress
from itertools import product
from random import Random
from sys import getsizeof

import pytest
from toolkit import dix, noun

from workbench.checks.changes import walk
from workbench.checks.changes.topic import ChangesTopic, Question
from workbench.corpus import tally
from workbench.dix.document import Document, Splice
from workbench.live import engine
from workbench.live.engine import Engine
from workbench.lookup.machine import Node

WORDS = ["".join(letters) for letters in product("abcdefghij", repeat=3)]


@pytest.fixture
def alive():
    """Counts the objects of a class that the test has made and not freed."""
    gc.disable()
    gc.freeze()
    yield lambda kind: sum(type(each) is kind for each in gc.get_objects())
    gc.unfreeze()
    gc.enable()


def test_counting_a_corpus_keeps_the_lookups_of_only_its_last_phrases(alive, monkeypatch):
    monkeypatch.setattr(tally, "_PHRASES_FOR_A_MACHINE", 20)
    counted = tally.Tally(Engine(Document(dix(*map(noun, WORDS)))))
    counted.add((word, 2) for word in [*WORDS, "zebra"])
    counted.catch_up()
    assert (counted.known, counted.unknown) == (2 * len(WORDS), {"zebra": 2})
    assert 0 < alive(Node) < len(WORDS) / 4


@pytest.mark.parametrize("haste", [0, 0.05], ids=["to the end", "cut short by the next edit"])
def test_comparing_after_each_of_many_edits_leaves_few_forks(alive, monkeypatch, haste):
    monkeypatch.setattr(walk, "FORKS_REMEMBERED", 20)
    monkeypatch.setattr(walk, "_STEPS_AT_ONCE", 3)
    old, random = dix(noun("cat"), '<e><re>x(aaa)+</re><p><l/><r><s n="n"/></r></p></e>'), Random(0)
    document, at = Document(old), old.index("aaa")
    topic, question = ChangesTopic(Engine(document)), str(Question(old))

    def checkpoint():
        if random.random() < haste:
            raise InterruptedError

    for word in WORDS[1:300]:
        document.apply([Splice(at, at + 3, word)])
        with suppress(InterruptedError):
            topic.answer(question, checkpoint)
    assert topic.answer(question, lambda: None)["gained"]["endless"]
    assert alive(walk._Fork) < 50


def test_a_save_lets_go_of_the_states_and_forks_of_the_version_before(alive, monkeypatch):
    monkeypatch.setattr(engine, "_FEW_STATES", 0)
    old, new = dix(*(noun(word * 3) for word in WORDS)), dix(noun("cat"))
    live = Engine(Document(new), tidied=True)
    topic, states = ChangesTopic(live), live.compiler("lr").algebra.states
    topic.answer(str(Question(old)), lambda: None)
    live.tidy(lambda: None)
    assert len(states) > 1000
    assert alive(walk._Fork) > 1000
    topic.answer(str(Question(new)), lambda: None)
    live.tidy(lambda: None)
    assert len(states) < 50
    assert getsizeof(states) + getsizeof(states.value_of) < 10_000
    assert alive(walk._Fork) < 50
