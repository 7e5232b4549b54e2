"""Reviewing proposed entries."""

import shutil

import pytest
from toolkit import SAMPLES, dix

from workbench.gui.pair import Pair

BOOK = '<e><p><l>libro<s n="n"/></l><r>book<s n="n"/></r></p></e>'
TABLE = '<e><p><l>mesa<s n="n"/></l><r>table<s n="n"/></r></p></e>'


@pytest.fixture
def user(editing, tmp_path):
    for name in ("spanish.dix", "english.dix", "spanish-english.tsv"):
        shutil.copy(SAMPLES / name, tmp_path)
    user = editing(dix(BOOK, TABLE), "spanish-english.dix")
    user.wait(lambda: Pair.of(user.session).complete)
    user.show("proposals")
    return user


def start(user, file="spanish-english.tsv"):
    user.click("start-proposing")
    user.fill("pairs-source", file)
    user.confirm()


def listed(user):
    return [text.split()[0] for text in user.column("proposal-list", "Left")]


def test_proposals_are_accepted_and_skipped_by_key_and_follow_the_dictionary(user):
    before = user.text
    start(user)
    user.wait(lambda: "2 already in the dictionary" in user.words())
    first, second, third = listed(user)[:3]
    assert "libro" not in listed(user)
    assert first in user.widget("proposal-examples").toPlainText()

    user.press("Return")
    assert f"<l>{first}<s" in user.text
    assert listed(user)[:2] == [second, third]
    user.press("Delete")
    assert listed(user)[0] == third
    assert second not in user.text

    user.press("Down", "Ctrl+Z")
    assert user.text == before
    assert user.widget("proposal-list").current.proposal["left"].startswith(first)
    user.click("restore-skipped")
    assert listed(user)[:3] == [first, second, third]

    user.fill("proposal-filter", "BOOK")
    assert listed(user) == []
    user.show("source")
    user.put_cursor_after("<r>book")
    user.type("let")
    user.show("proposals")
    assert listed(user) == ["libro"]


def test_unusable_sentence_pairs_are_explained(user, tmp_path):
    (tmp_path / "empty.tsv").write_text("\n")
    start(user, "empty.tsv")
    user.wait(lambda: "empty.tsv:1:" in user.words())
    assert user.widget("start-proposing").isEnabled()


def test_a_search_can_be_cancelled_and_ends_with_the_window(user):
    start(user)
    assert "Looking for words" in user.words()
    user.click("cancel-proposing")
    assert not user.widget("proposal-state").text()
    start(user)
    user.show("entries")  # the fixture then checks that no process is left
