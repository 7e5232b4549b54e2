"""The Sentences page, by clicks and keys."""

import json

import pytest
from driver import LEFT, PLAIN
from PySide6.QtTest import QTest

from workbench.dix.document import Splice
from workbench.sentences.topic import MAX_DRAWN

GRAMMAR = "version 1\n\nrule pair: cat [2] fox -> ^catfox<n>$\n"


@pytest.fixture
def user(editing):
    user = editing()
    user.show("sentences")
    return user


def boxes(user, name="lattice-before"):
    band = user.widget(name).band
    return band.boxes if band else []


def readings(user, name="lattice-before"):
    return [box.reading for box in boxes(user, name)]


def click(user, name, number):
    view = user.widget(name)
    QTest.mouseClick(view.viewport(), LEFT, PLAIN, view.place_of(view.band.boxes[number]))


def with_grammar(user, grammar=GRAMMAR):
    user.session.grammar.set_text(grammar)
    user.type("cat dogs fox")
    user.wait(lambda: len(boxes(user)) == 3 and boxes(user)[-1].lemma == "fox")


def test_the_lattice_follows_the_sentence_and_the_dictionary(user):
    user.type("cats cow")
    user.sees(lambda: readings(user), ["cat<n><pl>", "*cow"])
    at = user.text.index("<i>dog") + 3
    user.session.edit(lambda: [Splice(at, at + 3, "cow")])
    user.sees(lambda: readings(user), ["cat<n><pl>", "cow<n><sg>"])
    user.fill("sentence", "")
    assert not readings(user)


def test_the_keyboard_reaches_a_reading_and_its_entry(user):
    user.paste("cat dogs")
    user.wait(lambda: readings(user))
    user.press("Tab", "Tab", "Home", "Right")
    assert "dog<n><pl>" in user.widget("lattice-before").accessibleDescription()
    user.press("Return")
    assert user.window.workspace.page.place().piece.entry.title == "dog"


def test_an_unknown_word_leads_to_add_word(user):
    user.paste("cow")
    user.wait(lambda: readings(user))
    click(user, "lattice-before", 0)
    user.wait(lambda: user.dialog)


def test_a_match_is_listed_and_its_unit_leads_to_the_rule(user):
    with_grammar(user)
    assert [box.kind for box in boxes(user, "lattice-after")] == ["new", "moved"]
    user.pick("matches", "Match", "cat fox")
    assert user.widget("lattice-after").current.lemma == "catfox"
    user.session.grammar.set_text(GRAMMAR.replace("catfox", "vixen"))
    user.sees(lambda: readings(user, "lattice-after"), ["vixen<n>", "dog<n><pl>"])
    places = []
    user.session.going.connect(places.append)
    click(user, "lattice-after", 0)
    assert (user.page, places[0].line) == ("grammar", 3)


def test_a_faulty_rule_is_named_and_the_others_run(user):
    with_grammar(user, GRAMMAR + "rule bad: (\n")
    assert "line 4" in user.widget("grammar-faults").text()
    assert user.column("matches", "Rule") == ["pair"]


def test_both_exports_hold_the_new_unit(user, choose_file, tmp_path):
    with_grammar(user)
    for action, name in zip(user.widget("lattice-export").menu().actions(), ("a.svg", "a.json")):
        choose_file(tmp_path / name)
        action.trigger()
    assert "★ catfox" in (tmp_path / "a.svg").read_text("utf-8")
    assert json.loads((tmp_path / "a.json").read_bytes())["matches"][0]["lemma"] == "catfox"


def test_a_long_sentence_follows_the_cursor_and_a_longer_one_is_refused(user):
    user.paste("cat " * 999 + "fox")
    user.sees(lambda: len(boxes(user)), 1000)
    view = user.widget("lattice-before")
    assert view.viewport().rect().contains(view.place_of(boxes(user)[-1]))
    user.paste("x " * MAX_DRAWN)
    user.wait(lambda: "20,000" in view.notice)


def test_the_sentence_is_there_when_the_file_is_opened_again(user, launch):
    user.type("dogs")
    path = user.path
    user.window.close()
    again = launch(path)
    again.sees(lambda: readings(again), ["dog<n><pl>"])
