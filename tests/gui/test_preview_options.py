"""The preview suits the dictionary: its kind, its variants, its ACX file and any normal form."""

import os
import signal
import unicodedata

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from toolkit import dix, noun

from workbench.gui import settings

VARIANTS = dix(
    noun("cat"),
    noun("o'clock"),
    '<e v="gb"><i>colour</i><par n="noun"/></e>',
    '<e v="us"><i>color</i><par n="noun"/></e>',
    '<e alt="old"><i>kine</i><par n="noun"/></e>',
)
BILINGUAL = dix(
    '<e><p><l>cat<s n="n"/></l><r>gato<s n="n"/></r></p></e>',
    '<e><p><l>cat<s n="v"/></l><r>izar<s n="v"/></r></p></e>',
    '<e><p><l>take<g><b/>out</g><s n="v"/></l><r>sacar<s n="v"/></r></p></e>',
    '<e vr="mx"><p><l>car<s n="n"/></l><r>carro<s n="n"/></r></p></e>',
    '<e><p><l>coffee<s n="n"/></l><r>café<s n="n"/></r></p></e>',
)
POST = dix(
    "<e><p><l><a/>de<b/>el<b/></l><r>del<b/></r></p></e>", "<e><p><l><a/>y<b/>i</l><r>e<b/>i</r></p></e>"
)
ACX = '<analysis-chars><char value="\'"><equiv-char value="{}"/></char></analysis-chars>'


def menus(user):
    """The options' submenus, by title."""
    menu = user.widget("preview-options").menu()
    menu.popup(user.window.pos())
    menu.hide()
    user.window.activateWindow()  # there is no window manager to do it
    # In PySide 6.8, a menu got from `action.menu()` dies with the action's wrapper.
    offered = [each for each in menu.findChildren(type(menu)) if each.menuAction() in menu.actions()]
    return {each.title().partition(":")[0]: each for each in offered}


def choose(user, title, words):
    user.wait(lambda: title in menus(user))
    menu = menus(user)[title]
    menu.popup(user.window.pos())
    menu.setActiveAction(next(each for each in menu.actions() if each.text().partition("\t")[0] == words))
    QTest.keyClick(menu, Qt.Key.Key_Return)
    user.window.activateWindow()
    user.wait(user.window.isActiveWindow)


def shown(user):
    return " ".join(user.widget("analysis-output").toPlainText().replace("\u200e", "").split())


def test_a_variant_changes_only_the_preview_and_outlasts_the_worker_and_the_window(editing, launch):
    user = editing(VARIANTS)
    user.analyse("color colour kine")
    user.sees(user.readings, "^color/color<n><sg>$ ^colour/colour<n><sg>$ ^kine/*kine$")
    choose(user, "Variant (v)", "gb")
    choose(user, "Alternative (alt)", "old")
    assert list(menus(user)) == [
        "Variant (v)",
        "Alternative (alt)",
        "Equivalent characters",
        "Sound rules",
        "Tags",
        "Kind",
    ]
    chosen = "^color/*color$ ^colour/colour<n><sg>$ ^kine/kine<n><sg>$"
    user.sees(user.readings, chosen)
    assert "not in this variant" in shown(user)
    assert "Pin" not in shown(user)
    assert not user.window.isWindowModified()

    first = user.session.worker.process_id
    os.kill(first, signal.SIGKILL)
    user.wait(lambda: user.session.worker.process_id != first)
    user.analyse("color")
    user.sees(user.readings, "^color/*color$")

    path = user.path
    user.window.close()
    user = launch(path)
    user.analyse("color colour kine")
    user.sees(user.readings, chosen)


def test_variants_are_offered_as_they_come_and_go(editing):
    user = editing()
    assert list(menus(user)) == ["Equivalent characters", "Sound rules", "Tags", "Kind"]
    user.show("source")
    user.put_cursor_after('<e lm="dog"')
    user.paste(' v="a b"')
    user.wait(lambda: "Variant (v)" in menus(user))
    assert [each.text() for each in menus(user)["Variant (v)"].actions()] == [
        "All",
        "a\t1 entry",
        "b\t1 entry",
    ]
    user.menu("undo")
    user.wait(lambda: "Variant (v)" not in menus(user))


def test_the_acx_file_beside_the_dictionary_is_offered_and_followed(editing, tmp_path):
    acx = tmp_path / "test.acx"
    acx.write_text(ACX.format("’"), "utf-8")
    user = editing(VARIANTS)
    user.analyse("o’clock")
    choose(user, "Equivalent characters", "test.acx")
    user.sees(user.readings, "^o’clock/o'clock<n><sg>$")
    acx.write_text("<analysis-chars>")
    user.wait(lambda: "The ACX file is not used" in user.words())
    user.wait(lambda: "*clock" in user.readings())


@pytest.mark.parametrize("stored", [7, {"kind": "other", "v": 3, "colour": "red"}])
def test_unusable_stored_choices_give_the_defaults(editing, tmp_path, stored):
    settings.remember_for(
        str(tmp_path / "test.dix"), "places", {"page": "entries", "text": "cats", "preview": stored}
    )
    user = editing()
    user.sees(user.readings, "^cats/cat<n><pl>$")


def test_a_bilingual_dictionary_translates_lemmas_with_all_some_or_no_tags(editing):
    user = editing(BILINGUAL)
    for typed, expected in {
        "cat": "^cat<n>/gato<n>$\n^cat<v>/izar<v>$",
        "cat<n><pl>": "^cat<n><pl>/gato<n><pl>$",
        "take out": "^take# out<v>/sacar<v>$",
        "^car<n>$ ^cat<v>$": "^car<n>/@car<n>$\n^cat<v>/izar<v>$",
    }.items():
        user.analyse(typed)
        user.sees(user.readings, expected)
    choose(user, "Right variant (vr)", "mx")
    user.wait(lambda: "carro" in user.readings())

    user.analyse("cof")
    user.sees(user.suggested, ["coffee"])
    user.press("Return")
    user.sees(user.readings, "^coffee<n>/café<n>$")
    user.click_link("analysis-output", "café")
    assert user.window.workspace.page.place().piece.entry.title == "coffee"

    user.tab("Right to left")
    user.generate(unicodedata.normalize("NFD", "café"))
    user.sees(user.generated, ["^café<n>/coffee<n>$"])


def test_a_post_generator_rewrites_text_and_links_its_rules_unless_told_otherwise(editing):
    user = editing(POST)
    user.analyse("mapas ~de el mar ~y islas ~y ríos")
    user.sees(user.readings, "mapas del mar e islas y ríos")
    user.click_link("analysis-output", "e i")
    assert "<a/>y" in user.window.workspace.page.place().piece.source
    choose(user, "Kind", "Monolingual")
    user.wait(lambda: user.readings().startswith("^mapas/*mapas$"))


@pytest.mark.parametrize(("entered", "typed"), [("NFC", "NFD"), ("NFD", "NFC")])
def test_text_may_be_in_another_normal_form_than_the_dictionary(editing, entered, typed):
    lemma, text = (unicodedata.normalize(form, "café") for form in (entered, typed))
    user = editing(dix(noun(lemma)))
    user.analyse(text + "s")
    user.wait(lambda: user.readings().endswith(f"/{lemma}<n><pl>$"))
    user.generate(text + "<n><pl>")
    user.sees(user.generated, [lemma + "s"])


def test_an_unknown_word_shows_as_a_compound_where_the_tags_allow_it(editing):
    text = dix(
        noun("sun"),
        '<e><p><l>sun</l><r>sun<s n="n"/><s n="compound-only-L"/></r></p></e>',
        '<e><p><l>set</l><r>set<s n="n"/><s n="compound-R"/></r></p></e>',
    )
    user = editing(text.replace("<sdefs>", '<sdefs><sdef n="compound-only-L"/><sdef n="compound-R"/>'))
    user.analyse("sunset setsun")
    user.sees(user.readings, "^sunset/sun<n>+set<n>$ ^setsun/*setsun$")
    assert "sunset sun n + set n compound" in shown(user)
