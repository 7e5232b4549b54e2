"""The parameters of a .metadix, in the window."""

import pytest
from PySide6.QtWidgets import QWidget
from toolkit import CASES

TEXT = (CASES / "parameters.metadix").read_text("utf-8")


@pytest.fixture
def user(editing):
    return editing(TEXT, "test.metadix")


def fields(user):
    shown = (each.objectName() for each in user.front.findChildren(QWidget) if each.isVisible())
    return [name for name in shown if name.endswith(("prm", "sa"))]


def test_arguments_are_listed_and_edited_where_the_paradigm_has_the_slot(user):
    assert user.column("entries", "Paradigm")[2] == "c/é[D]er__vblex (gl)"
    user.pick("entries", "Lemma", "parler")
    assert fields(user) == []
    user.pick("entries", "Lemma", "régler")
    assert fields(user) == ["prm"]
    user.fill("prm", "gn")
    assert user.text == TEXT.replace('prm="gl"', 'prm="gn"')
    assert "règne" in str(user.sheet("entry-table"))
    user.menu("undo")
    user.pick("entries", "Lemma", "pull out")
    assert fields(user) == ["part-1-sa"]
    user.fill("part-1-sa", "")
    assert user.text == TEXT.replace(' sa="sep"', "")


def test_a_paradigm_is_shown_on_a_word_with_its_parameter(user):
    user.show("paradigms")
    user.pick("paradigms", "Paradigm", "c/é[D]er__vblex")
    assert "cède" in str(user.sheet("paradigm-table"))
    user.tab("Rows")
    user.fill_cell("rows", 0, 1, "ê<prm/>")
    assert user.text == TEXT.replace("<l>è</l>", "<l>ê</l>")


def test_add_word_writes_the_parameter(user):
    user.press("Ctrl+D")
    user.type("accéder")
    user.sees(lambda: user.column("offers", "Paradigm")[:1], ["c/é[D]er__vblex (d)"])
    user.press("Return")
    user.wait(lambda: '<e lm="accéder"><i>acc</i><par n="c/é[D]er__vblex" prm="d"/></e>' in user.text)
