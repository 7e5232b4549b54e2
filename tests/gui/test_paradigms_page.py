"""Making and finding paradigms."""

from toolkit import dix, noun

VERB = '<pardef n="verb"><e><p><l>ed</l><r><s n="v"/></r></p></e></pardef>'


def type_forms(user, lemma, tags, *lines):
    user.show("paradigms")
    user.click("new-paradigm")
    for text in (lemma, tags):
        user.type(text)
        user.press("Tab")
    for line in lines:
        user.type(line)
        user.press("Return")


def test_the_forms_of_a_word_make_its_paradigm_tags_and_entry_in_one_step(editing):
    user = editing()
    before = user.text
    type_forms(user, "vez", "n f", "vez sg", "veces pl")
    assert [user.widget(name).text() for name in ("model-ending", "name")] == ["z", "ve/z__n"]
    user.press("Ctrl+Return")
    assert user.sheet("paradigm-table")[1][1:] == ["vez", "veces"]
    assert user.widget("paradigms").hasFocus()
    user.analyse("veces")
    user.sees(user.readings, "^veces/vez<n><f><pl>$")
    user.menu("undo")
    assert user.text == before


def test_a_model_word_that_has_an_entry_gets_no_second_one(editing):
    user = editing()
    type_forms(user, "fox", "n", "fox sg", "foxes pl")
    user.confirm()
    assert user.column("paradigms", "Entries") == ["3", "0"]


def test_an_ending_that_was_typed_stays_and_must_fit_the_forms(editing):
    user = editing()
    type_forms(user, "cantar", "v", "cantar inf", "canta pres")
    user.fill("model-ending", "r")
    user.fill("model-forms", "canto pres")
    user.click("confirm")
    assert 'canto does not begin with the stem "canta"' in user.widget("refusal").text()


def test_the_filter_finds_the_paradigm_of_a_lemma_and_shows_it_with_that_word(editing):
    user = editing(dix(noun("cat"), noun("dog"), paradigms=VERB))
    user.show("paradigms")
    user.fill("paradigm-filter", "dog")
    assert user.column("paradigms", "Paradigm") == ["noun"]
    assert user.sheet("paradigm-table")[1][1:] == ["dog", "dogs"]


def test_back_returns_to_the_table_that_was_left(editing):
    user = editing()
    user.show("paradigms")
    user.show("symbols")
    user.menu("back")
    assert user.sheet("paradigm-table")[1][1:] == ["cat", "cats"]


def test_an_empty_page_has_the_keyboard_on_its_first_step(launch):
    user = launch()
    user.press("Ctrl+N")
    user.wait_until_open()
    user.press("Ctrl+2", "Space")
    assert user.widget("model-word").hasFocus()


def test_words_are_tried_in_the_table_and_added_one_after_another(editing):
    user = editing()
    type_forms(user, "vez", "n", "vez sg", "veces pl")
    user.confirm()
    user.widget("example-lemma").setFocus()
    for word in ("voz", "luz", "luz", "casa"):
        user.type(word)
        user.press("Ctrl+Return")
        user.press("Ctrl+A")
    user.fill("example-lemma", "paz")
    user.click("add-example")
    assert "✓ Added paz." in user.words()
    user.show("entries")
    assert user.column("entries", "Forms")[3:] == ["luz, luces", "paz, paces", "vez, veces", "voz, voces"]
