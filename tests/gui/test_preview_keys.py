"""The preview from the keyboard, and in scripts that run from right to left."""

from PySide6.QtWidgets import QApplication
from toolkit import dix, noun


def marked(user):
    return " ".join(user.widget("analysis-output").textCursor().selectedText().split())


def shown(user, name="analysis-output"):
    return " ".join(user.widget(name).toPlainText().split())


def test_arrows_reach_each_link_and_pinning_keeps_the_place(editing):
    user = editing()
    user.analyse("cats dogs")
    user.sees(user.readings, "^cats/cat<n><pl>$ ^dogs/dog<n><pl>$")
    user.press("Tab")
    assert marked(user) == "cat n pl"
    user.press("Down", "Right")
    assert marked(user) == "Pin"
    user.press("Return")
    user.sees(lambda: marked(user), "✓ pinned")
    assert user.path.with_suffix(".examples.txt").read_text().endswith("\ndogs/dog<n><pl>\n")
    user.press("Up", "Return")
    assert user.widget("entries").current.entry.lemma == "cat"


def test_one_tab_leaves_the_readings_however_many_links_they_have(editing):
    user = editing()
    user.analyse("cats dogs")
    user.wait(lambda: "dog<n>" in user.readings())
    user.press("Tab")
    assert QApplication.focusWidget() is user.widget("analysis-output")
    user.press("Tab")
    assert QApplication.focusWidget() is not user.widget("analysis-output")
    assert marked(user) == ""


def test_a_word_whose_entry_has_an_error_leads_to_it_and_is_not_offered_for_adding(editing):
    user = editing(dix(noun("cat"), '<e lm="owl"><i>owl</i><par n="nuon"/></e>'))
    user.analyse("owl")
    user.wait(lambda: "its entry has an error" in shown(user))
    assert "Add word" not in shown(user)
    user.press("Tab", "Return")
    assert user.widget("entries").current.entry.lemma == "owl"


def test_generating_nothing_says_so(editing):
    user = editing()
    user.generate("zebra<n>")
    user.wait(lambda: "no form with this lemma" in shown(user, "generation-output"))
    user.fill("generation-input", "")
    user.sees(lambda: shown(user, "generation-output"), "")


def test_arabic_starts_at_the_right_and_latin_at_the_left(editing):
    user = editing()
    field = user.widget("analysis-input")
    for text, at_the_right in (("«كتاب»", True), ("cats", False)):
        user.analyse(text)
        user.press("Home")
        assert (field.cursorRect().x() > field.width() / 2) == at_the_right


def test_a_long_summary_leaves_the_tabs_their_room(editing):
    user = editing()
    panel = user.window.workspace.preview
    user.press("F6")
    before = panel.minimumSizeHint().width()
    user.paste(" ".join(f"{'x' * (n % 200)}y" for n in range(400)))
    user.wait(lambda: "words" in user.widget("preview-summary").text())
    user.press("Home")
    assert "only the first 20,000 characters" in user.widget("preview-summary").toolTip()
    assert panel.tabBar().sizeHint().width() <= panel.cornerWidget().x()
    assert panel.minimumSizeHint().width() == before
