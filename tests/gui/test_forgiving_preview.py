"""The preview helps with unknown words, searches with wildcards, and speaks EAGLES."""

from test_preview_options import choose, shown
from toolkit import SAMPLES, dix, noun

NOUNS = dix(*map(noun, ["vaca", "laca", "queso"]))


def test_a_click_on_a_similar_word_puts_it_in_the_text(editing):
    user = editing(NOUNS, "apertium-spa.spa.dix")
    user.analyse("¿Baca o keso?")
    user.wait(lambda: "similar Vaca 88% n sg" in shown(user))
    user.click_link("analysis-output", "Vaca\u200e")
    assert user.widget("analysis-input").toPlainText() == "¿Vaca o keso?"
    user.press("Ctrl+Z")
    assert user.widget("analysis-input").toPlainText() == "¿Baca o keso?"


def test_a_guess_leads_to_add_word(editing):
    user = editing(NOUNS)
    user.analyse("arrumacos")
    user.wait(lambda: "guessed" in shown(user))
    assert "arrumaco n pl" in shown(user)
    user.click_link("analysis-output", "arrumaco ")
    user.wait(lambda: user.dialog)


def test_a_search_follows_edits_and_leaves_questions_alone(editing):
    user = editing(NOUNS)
    user.analyse("queso ?aca laca?")
    user.wait(lambda: shown(user).endswith("?aca laca vaca"))
    assert "unknown" not in shown(user).partition("?aca")[2]
    assert "laca?" not in shown(user)
    user.show("source")
    user.put_cursor_after("<i>vaca")
    user.type("x")
    user.wait(lambda: shown(user).endswith("?aca laca"))


def test_sound_rules_are_chosen_and_read_again_when_they_change(editing, choose_file, tmp_path):
    user = editing(NOUNS)
    user.analyse("baca")
    user.wait(lambda: "similar vaca 65%" in shown(user))
    choose(user, "Sound rules", "spa")
    user.wait(lambda: "similar vaca 88%" in shown(user))
    rules = tmp_path / "mine.txt"
    rules.write_text("sound rules 1\nb = l\n")
    choose_file(rules)
    choose(user, "Sound rules", "Another file…")
    user.wait(lambda: "similar laca 88%" in shown(user))
    rules.write_text("sound rules 1\nb l\n")
    user.wait(lambda: "mine.txt:2: this is not a rule" in user.words())


def test_eagles_codes_are_shown_and_generated_from(editing):
    user = editing((SAMPLES / "spanish.dix").read_text("utf-8"))
    user.analyse("veces")
    choose(user, "Tags", "EAGLES codes (Spanish)")
    user.wait(lambda: "vez NCFP000" in shown(user))
    assert user.readings() == "^veces/vez<n><f><pl>$"
    user.generate("vez NCFP000")
    user.sees(user.generated, ["veces"])
    user.fill("generation-input", "vez sg n")
    user.sees(user.generated, ["vez"])
