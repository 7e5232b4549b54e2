"""Importing a spelling dictionary, in the window."""

from toolkit import lt_expand

RULES = "COMPOUNDFLAG C\nSFX B Y 2\nSFX B 0 ed [^y] is:past\nSFX B y ied y is:past\n"


def test_a_hunspell_dictionary_becomes_a_new_one(launch, tmp_path, choose_file):
    (tmp_path / "en.aff").write_text(RULES)
    (tmp_path / "en.dic").write_text("1\ntry/B po:v\n")
    user = launch()
    choose_file(tmp_path / "en.dic")
    user.click("welcome-import")
    user.click("import-choose")
    user.sees(lambda: user.column("import-preview", "Form"), ["try", "tried"])
    user.click("confirm")
    user.wait_until_open()
    assert user.column("import-unread", "What") == ["not carried over: compounding rules (COMPOUNDFLAG)"]
    user.confirm()
    user.analyse("tried")
    user.sees(user.readings, "^tried/try<v><past>$")


def test_an_ispell_list_is_added_once_its_affix_file_is_chosen(editing, tmp_path, choose_file):
    (tmp_path / "rules.aff").write_text("suffixes\nflag S:\n. > S\n")
    (tmp_path / "birds.txt").write_text("owl/S\n")
    user = editing()
    before = user.text
    user.press("Ctrl+I")
    choose_file(tmp_path / "birds.txt")
    user.click("import-choose")
    assert "name its affix file" in user.words()
    choose_file(tmp_path / "rules.aff")
    user.click("import-choose-affixes")
    user.click("import-add")
    user.click("confirm")
    user.wait(lambda: user.text != before)
    gained = set(lt_expand(user.text).split()) - set(lt_expand(before).split())
    assert gained == {"owl:owl<x>", "owls:owl<x><sfx_S>"}
    user.menu("undo")
    assert user.text == before
