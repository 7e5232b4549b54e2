"""Learning from sentence pairs in the window."""

import pytest
from PySide6.QtWidgets import QDialog

from workbench.gui.widgets.basics import column
from workbench.gui.widgets.learnt import LearntPanel
from workbench.translation.stochastic.learning import learn

PAIRS = [("la casa", "the house"), ("la mesa", "the table"), ("una casa", "a house"), ("una mesa", "a table")]


@pytest.fixture
def user(editing, tmp_path):
    (tmp_path / "pairs.tsv").write_text("".join(f"{a}\t{b}\n" for a, b in PAIRS * 5))
    user = editing()
    holder = QDialog(user.window)
    user.panel = LearntPanel(user.session)
    holder.setLayout(column(user.panel))
    holder.show()
    user.panel.show_sentence("la casa", False)
    return user


def start_learning(user, file="pairs.tsv"):
    user.click("learn")
    user.fill("pairs-source", file)
    user.click("confirm")


def test_a_model_is_learnt_for_each_direction_and_shows_its_path(user, tmp_path):
    start_learning(user)
    user.wait(lambda: "the house" in user.words())
    assert "Learnt from 20 pairs; BLEU" in user.words()
    user.panel.show_sentence("una messa", False)
    user.choose("learnt-unknown", "Take for a word spelt alike")
    user.sees(
        lambda: user.column("learnt-path", "Word"), ["una", "*messa unknown, as mesa", "end of sentence"]
    )
    assert user.column("learnt-path", "Produced") == ["a", "table", ""]

    user.panel.show_sentence("a house", True)
    assert "no model for this direction" in user.words()
    user.click("learn")
    assert user.widget("pairs-source").text() == str(tmp_path / "pairs.tsv")
    user.click("confirm")
    user.wait(lambda: "una casa" in user.words())
    assert {path.name for path in tmp_path.glob("*.model")} == {"test.lr.model", "test.rl.model"}


def test_a_model_is_opened_and_another_file_is_refused(user, tmp_path, choose_file):
    choose_file(tmp_path / "pairs.tsv")
    user.click("open-model")
    user.wait(lambda: "this is no translation model" in user.words())
    learn(PAIRS).model.save(tmp_path / "other")
    choose_file(tmp_path / "other")
    user.click("open-model")
    user.wait(lambda: "the house" in user.words())
    assert "no translation model" not in user.words()


def test_learning_can_be_cancelled_fail_or_be_left_running(user, tmp_path):
    start_learning(user)
    user.click("cancel-learning")
    start_learning(user, "test.dix")
    user.wait(lambda: "no <tmx> element" in user.words())
    assert not list(tmp_path.glob("*.model"))
    start_learning(user)  # closing the window must end its process
