"""The Add word dialog."""

from toolkit import dix, noun

from workbench.paradigms.guessing.topic import MAX_WORDS

VEZ = """<pardef n="ve/z">
      <e><p><l>z</l><r>z<s n="n"/><s n="sg"/></r></p></e>
      <e><p><l>ces</l><r>z<s n="n"/><s n="pl"/></r></p></e>
    </pardef>"""


def like_vez(stem):
    return f'<e lm="{stem}z"><i>{stem}</i><par n="ve/z"/></e>'


def words(*nouns, stems=("ve",)):
    return dix(*map(noun, nouns), *map(like_vez, stems), paradigms=VEZ)


def adding(editing, typed, text=None):
    user = editing(text or words("cat", "fez"))
    user.press("Ctrl+D")
    user.type(typed)
    return user


def test_enter_right_after_an_inflected_form_adds_its_lemma_and_letters_as_one_step(editing):
    def lettered(text, letters):
        return text.replace("<alphabet/>", f"<alphabet>{letters}</alphabet>")

    before = lettered(words("cat"), "acerstvz")
    user = adding(editing, "raíces", before)
    user.fill("known-forms", "raíz")
    user.press("Return")
    user.sees(lambda: user.text, lettered(words("cat", stems=["raí", "ve"]), "acerstvzí"))
    assert (user.dialog, user.widget("lemma").text()) == (None, "raíz")
    user.menu("undo")
    assert user.text == before


def test_the_question_settles_the_paradigm(editing):
    user = adding(editing, "luz")
    user.sees(lambda: sorted(user.column("offers", "Like")), ["fez, fezs", "vez, veces"])
    assert user.widget("question").text() in ("Plural: luces or luzs?", "Plural: luzs or luces?")
    user.click("answer-1" if "luzs" in user.widget("answer-1").text() else "answer-2")
    user.sees(lambda: user.column("offers", "Forms"), ["luz, luzs"])
    user.click("forget-answers")
    user.wait(lambda: len(user.column("offers", "Forms")) == 2)
    user.press(*["Down"] * user.column("offers", "Paradigm").index("noun"))
    user.confirm()
    assert user.text == words("cat", "fez", "luz")


def test_a_word_that_is_there_is_pointed_out_and_not_repeated(editing):
    user = adding(editing, "veces")
    user.wait(lambda: "Already in the dictionary: vez, veces (line" in user.words())
    user.press("Return")
    user.wait(lambda: "vez already has this entry" in user.words())
    assert not user.session.document.modified


def test_a_pasted_list_is_reviewed_and_added_as_one_step(editing):
    user = adding(editing, "")
    user.paste("owl\r\n\r\nluz\tn\tluces\r\ncats\r\nelk\r\nemu, emux\r\nant\r\npaz\r\n")
    user.wait(lambda: user.column("word-review", "Word"))
    assert user.column("word-review", "Action")[2:5] == ["✕ Already there", "✓ Add", "● Nothing fits"]
    user.pick("word-review", "Word", "elk")
    user.press("Space")
    user.pick("word-review", "Word", "paz")
    user.pick("offers", "Paradigm", "noun")
    assert user.widget("confirm").text() == "Add 4 words"
    user.confirm()
    assert user.text == words("ant", "cat", "fez", "owl", "paz", stems=["lu", "ve"])
    user.menu("undo")
    assert user.text == words("cat", "fez")


def test_too_long_a_list_is_refused(editing):
    user = adding(editing, "")
    user.paste("\n".join(f"w{number}" for number in range(MAX_WORDS + 1)))
    assert f"at most {MAX_WORDS} words" in user.words()


def test_markup_in_a_word_stays_text(editing):
    user = adding(editing, "<b>&+")
    user.confirm()
    assert '<e lm="&lt;b&gt;&amp;+"><i>&lt;b&gt;&amp;+</i><par n="noun"/></e>' in user.text


def test_a_word_that_nothing_fits_can_be_written_by_hand(editing):
    user = adding(editing, "ox")
    user.fill("known-forms", "oxen")
    user.wait(lambda: "No paradigm fits" in user.widget("offers").empty_text)
    user.click("write-by-hand")
    user.sees(lambda: user.widget("lemma").text(), "ox")
    user.wait(user.suggested)
    user.press("Return", "Return")
    assert noun("ox") in user.text


def test_a_title_row_is_left_out_and_tells_the_columns(editing):
    user = adding(editing, "")
    user.paste("Gloss\tPOS\tLemma\tPlural\nlight\tn\tluz\tluces\nbird\tn\towl\t\n")
    user.sees(lambda: user.column("word-review", "Word"), ["Lemma", "luz", "owl"])
    assert user.column("word-review", "Action")[0] == "✕ Title row"
    user.confirm()
    assert user.text == words("cat", "fez", "owl", stems=["lu", "ve"])


def test_a_word_that_was_taken_for_a_title_can_be_put_in(editing):
    user = adding(editing, "")
    user.paste("word\nowl\n")
    user.sees(user.widget("confirm").text, "Add 1 word")
    user.press("Space")
    user.confirm()
    assert noun("word") in user.text


def test_a_question_spells_tags_with_no_description_as_they_are(editing):
    user = adding(editing, "luz", words("cat", "fez").replace('"pl"', '"LGSPEC1"'))
    user.wait(lambda: user.widget("question").text().startswith("LGSPEC1: lu"))


def test_tab_goes_round_the_whole_dialog(editing):
    user = adding(editing, "luz")
    user.wait(lambda: user.column("offers", "Forms"))
    reached = set()
    for _ in range(20):
        user.press("Tab")
        reached.add(user.dialog.focusWidget().objectName())
    assert reached >= {"new-word", "answer-1", "offers", "new-forms", "write-by-hand", "confirm"}
