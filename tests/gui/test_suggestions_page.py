"""The Suggestions page."""

import pytest
from spelt_words import spelt, spelt_noun, spelt_verbs
from toolkit import NOUN, dix

WORDS = spelt(*spelt_verbs("cant", "salt", "mont"), *spelt_noun("cat"))


@pytest.fixture
def suggesting(editing, monkeypatch):
    monkeypatch.setattr("workbench.gui.suggester.PAUSE_MS", 10)

    def opened(text):
        user = editing(text)
        user.show("suggestions")
        user.wait(lambda: kinds(user))
        return user

    return opened


def kinds(user):
    return user.column("suggestion-list", "Suggestion")


def test_enter_accepts_one_after_another_and_each_is_one_undo_step(suggesting):
    user = suggesting(WORDS)
    assert kinds(user) == ["New paradigm", "Use paradigm"]
    user.wait(lambda: "cantamos" in str(user.sheet("suggestion-table")))
    user.tab("Source")
    user.wait(lambda: "<l>cantamos</l>" in user.widget("suggestion-before").toPlainText())
    assert "<i>cant</i>" in user.widget("suggestion-after").toPlainText()
    user.widget("suggestion-list").setFocus()
    user.press("Return", "Return")
    assert "<i>cant</i>" in user.text
    assert '<i>cat</i><par n="noun"/>' in user.text
    user.press("Ctrl+Z", "Ctrl+Z")
    assert user.text == WORDS
    user.sees(lambda: kinds(user), ["New paradigm", "Use paradigm"])


def test_large_suggestions_leave_the_list_at_once_and_are_verified_in_turn(suggesting, monkeypatch):
    monkeypatch.setattr("workbench.gui.suggester._QUICK_PAIRS", 0)
    user = suggesting(WORDS)
    user.click("accept")
    assert kinds(user) == ["Use paradigm"]
    user.click("accept")
    user.show("entries")
    user.wait(lambda: "<i>cat</i>" in user.text)
    user.press("Ctrl+Z")
    assert "<i>cant</i>" in user.text
    assert "<i>cat</i>" not in user.text


def test_a_suggestion_is_accepted_as_it_was_adjusted(suggesting):
    user = suggesting(WORDS)
    user.click("shorter-stem")
    user.click("shorter-stem")
    assert "first leave out saltar" in user.words()
    user.click_cell("suggestion-members", 1, 0)
    user.click("leave-out")
    user.click("shorter-stem")
    user.click("rename-suggestion")
    user.fill("name", "noun")
    user.click("confirm")
    assert "already a paradigm noun" in user.words()
    user.fill("name", "first")
    user.confirm()
    user.click("accept")
    assert '<i>mo</i><par n="first"/>' in user.text
    assert "<l>saltamos</l>" in user.text


def test_accept_all_is_one_step_and_leaves_a_typo_to_be_corrected(suggesting):
    text = spelt(*spelt_verbs("cant", "salt", "mont"), paradigms=NOUN.replace("noun", "twin"))
    text = text.replace("montamos", "montamso")
    user = suggesting(text)
    user.click("accept-all")
    user.wait(lambda: "twin" not in user.text)
    assert kinds(user) == ["▲ Likely typo"]
    assert user.column("suggestion-changes", "Form") == ["montamso", "montamos"]
    user.widget("suggestion-list").setFocus()
    user.press("Return")
    assert "montamso" in user.text
    user.press("Space")
    assert "montamso" not in user.text
    user.press("Ctrl+Z", "Ctrl+Z")
    assert user.text == text


def test_a_dismissed_suggestion_stays_away_until_it_is_brought_back(suggesting):
    user = suggesting(WORDS)
    user.click("dismiss")
    assert kinds(user) == ["Use paradigm"]
    user.sees(user.widget("suggestion-state").text, "1 suggestion")
    user.click("restore-dismissed")
    user.sees(lambda: kinds(user), ["New paradigm", "Use paradigm"])
    assert user.text == WORDS


@pytest.mark.parametrize(
    ("entry", "shown"), [('<par n="{}"/><i>tu</i>', "wa-"), ('<i>tu</i><par n="{}"/>', "-wa")]
)
def test_the_hyphen_of_an_affix_stands_where_the_stem_does(suggesting, entry, shown):
    rows = '<e><p><l>m</l><r><s n="sg"/></r></p></e><e><p><l>wa</l><r><s n="pl"/></r></p></e>'
    twins = "".join(f'<pardef n="{name}">{rows}</pardef>' for name in "ab")
    user = suggesting(dix(*(f"<e>{entry.format(name)}</e>" for name in "ab"), paradigms=twins))
    user.wait(lambda: any(shown in row for row in user.sheet("suggestion-table")))
