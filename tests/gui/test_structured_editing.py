"""Every part of a dictionary can be edited without touching XML."""

import pytest
from lxml import etree
from PySide6.QtCore import Qt
from toolkit import NOUN, dix, lt_comp, lt_proc, noun

VERB = """<pardef n="verb">
      <e><p><l></l><r><s n="v"/></r></p></e>
      <e><p><l>ed</l><r><s n="v"/><s n="pl"/></r></p></e>
    </pardef>"""
WALK = '<e lm="walk"><i>walk</i><par n="verb"/></e>'
MIXED = dix(noun("fox"), noun("cat"), WALK, noun("élan"), paradigms=VERB)
MARKUP = "<b>&amp;\"'--]]>"


@pytest.fixture
def user(editing):
    return editing(MIXED)


def assert_one_step(user, expected):
    assert user.text == expected
    user.menu("undo")
    assert user.text == MIXED


@pytest.mark.parametrize(
    ("kind", "typed", "lemmas"),
    [
        ("Anything", "cats", ["cat"]),
        ("Lemma", "ELA", ["élan"]),
        ("Form", "walked", ["walk"]),
        ("Paradigm", "ver", ["walk"]),
        ("Tag", "v pl", ["walk"]),
        ("Section", "final", []),
        ("Pattern", "[xt]$", ["fox", "cat"]),
    ],
)
def test_filters(user, kind, typed, lemmas):
    user.choose("entry-filter-field", kind)
    user.fill("entry-filter", typed)
    user.sees(lambda: user.column("entries", "Lemma"), lemmas)
    assert f"{len(lemmas)} of 4 entries" in user.words()


def test_sorting_changes_the_table_and_not_the_file(user):
    orders = []
    for column in (1, 1, 1, 2, 3, 4):
        user.click_title("entries", column)
        orders.append("".join(lemma[0] for lemma in user.column("entries", "Lemma")))
    assert orders == ["céfw", "wféc", "fcwé", "céfw", "fcéw", "céfw"]
    assert user.text == MIXED


def test_enter_goes_on_to_edit_the_lemma(user):
    user.pick("entries", "Lemma", "cat")
    user.press("Return")
    user.type("kin")
    assert_one_step(user, MIXED.replace('lm="cat"', 'lm="catkin"'))


def test_deleting_an_entry(user):
    user.pick("entries", "Lemma", "cat")
    user.press("Delete")
    assert user.widget("lemma").text() == "walk"
    assert_one_step(user, MIXED.replace(f"\n    {noun('cat')}", ""))


def test_the_paradigm_chooser_shows_what_each_makes_of_the_word(user):
    user.widget("paradigm").setFocus()
    user.press("Down")
    chooser = user.widget("suggestions")
    assert [chooser.copied(name) for name in chooser.items] == ["noun\tfox, foxs", "verb\tfox, foxed"]
    user.press("Down", "Return")
    assert_one_step(user, MIXED.replace('fox</i><par n="noun"', 'fox</i><par n="verb"'))


def test_a_multiword_with_inner_inflection_and_attributes(user):
    user.pick("entries", "Lemma", "walk")
    user.click("toggle-parts")
    user.click("add-part")
    user.type(" out")
    user.fill("part-2-right", "# out")
    user.choose("use", "Analysis only")
    user.click("toggle-attributes")
    user.fill("attribute-c", "phrasal")
    assert '<e lm="walk" r="LR" c="phrasal">' in user.text
    assert lt_proc(lt_comp(user.text), "walked out\n") == "^walked out/walk<v><pl># out$\n"
    user.choose("part-2-kind", "Pattern")
    user.fill("part-2-text", "[0-9]")
    user.click("part-2-up")
    user.click("part-0-remove")
    assert 'c="phrasal"><re>[0-9]</re><par n="verb"/></e>' in user.text


@pytest.mark.parametrize(
    ("action", "preview", "change"),
    [
        ("Change the paradigm", "fox, foxed verb", lambda entry: entry.replace("noun", "verb")),
        ("Use them for", "Generation only", lambda entry: entry.replace('"><i>', '" r="RL"><i>')),
        ("Disable", "Nothing (disabled)", lambda entry: entry.replace('"><i>', '" i="yes"><i>')),
        ("Delete", "× deleted", lambda entry: ""),
    ],
)
def test_changing_many_entries_after_a_preview(user, action, preview, change):
    user.click_cell("entries", 0)
    user.click_cell("entries", 3, modifier=Qt.KeyboardModifier.ControlModifier)
    user.click("change-entries")
    user.choose("bulk-action", action)
    if action == "Change the paradigm":
        user.fill("bulk-paradigm", "verb")
    elif action == "Use them for":
        user.choose("bulk-use", "Generation")
    assert (user.column("bulk-preview", "Becomes")[0], user.text) == (preview, MIXED)
    user.confirm()
    expected = MIXED
    for line in (f"\n    {noun('fox')}", f"\n    {noun('élan')}"):
        expected = expected.replace(line, change(line))
    assert_one_step(user, expected)


def test_a_dialog_closes_if_the_entries_that_it_holds_change(user):
    user.fill("stem", "vix")
    user.click("change-entries")
    user.session.document.undo()
    assert user.dialog is None


def test_sections_are_added_renamed_retyped_and_filled(user):
    user.click("edit-sections")
    user.type("extra")
    user.press("Return")
    user.fill_cell("sections", 1, 0, "main")
    assert "There is already a section main" in user.words()
    user.fill_cell("sections", 1, 0, "final")
    user.click_cell("sections", 1, 1)
    user.press("F2", "Down", "Return")
    user.click_cell("sections", 0)
    user.click("delete-section")
    assert "still has entries" in user.words()
    user.click("Close")
    user.click("change-entries")
    user.choose("bulk-action", "Move them")
    user.choose("bulk-section", "final")
    user.confirm()
    assert f'<section id="final" type="inconditional">\n    {noun("fox")}\n  </section>' in user.text
    assert user.text.count(noun("fox")) == 1


def test_the_alphabet(user):
    user.show("alphabet")
    user.paste("ñ a, <&")
    user.press("Return")
    assert user.widget("letters").letters == [*"ña,<&"]
    assert "latin small letter n with tilde" in user.widget("letters").item(0).toolTip()
    assert user.widget("missing-letters").letters == [*"cdefklnostwxé"]
    user.click("add-missing-letters")
    user.widget("letters").setFocus()
    user.press("Home", "Right", "Right", "Delete")
    assert "<alphabet>ña&lt;&amp;cdefklnostwxé</alphabet>" in user.text


def test_marks_that_stand_for_elements_are_not_missing_letters(editing):
    user = editing(dix("<e><i><a/>s<j/>#</i></e>"))
    user.show("alphabet")
    assert user.widget("missing-letters").letters == ["s", "#"]


def test_equivalent_characters_are_saved_and_exported(user, tmp_path):
    user.menu("equivalents")
    for character, others in (("é", "e<"), ('"', "&")):
        user.fill("acx-character", character)
        user.fill("acx-equivalents", others)
        user.click("add-equivalent")
    user.confirm()
    assert etree.parse(tmp_path / "test.acx").xpath("//@value") == [*'ée<"&']
    user.press("Ctrl+E", "Return")
    user.wait(lambda: "✓ test.autogen.bin" in user.words())
    assert lt_proc((tmp_path / "test.automorf.bin").read_bytes(), "elans\n") == "^elans/élan<n><pl>$\n"


def test_symbols_are_counted_renamed_merged_and_deleted(user):
    user.show("symbols")
    assert user.column("symbols", "Uses") == ["2", "2", "1", "2"]
    assert user.column("symbols", "Description")[3].lower() == "plural"
    user.pick("symbols", "Tag", "pl")
    user.click("rename-symbol")
    user.type("many")
    user.confirm()
    assert user.widget("symbols").current == "many"
    assert_one_step(user, MIXED.replace('"pl"', '"many"'))
    undeclared = MIXED.replace('\n    <sdef n="pl"/>', "")
    user.pick("symbols", "Tag", "pl")
    user.click("merge-symbol")
    user.choose("merge-into", "sg")
    user.confirm()
    assert_one_step(user, undeclared.replace('"pl"', '"sg"'))
    user.pick("symbols", "Tag", "pl")
    user.click("delete-symbol")
    user.click("Delete")
    assert_one_step(user, undeclared.replace('<s n="pl"/>', ""))


def test_a_tag_is_added_and_its_uses_are_found(user):
    user.menu("add-symbol")
    user.type("ad")
    assert "adj" in user.suggested()
    user.press("Return")
    assert "Nothing uses <ad>" in user.words()
    user.pick("symbols", "Tag", "v")
    assert user.column("symbol-users", "Used by") == ["a row of verb"] * 2
    user.click("show-tag-entries")
    assert user.column("entries", "Lemma") == ["walk"]


def test_paradigms_are_cloned_renamed_and_deleted(user):
    user.show("paradigms")
    user.click("clone-paradigm")
    user.type("bus")
    user.confirm()
    assert user.text == MIXED.replace(NOUN, f"{NOUN}\n    {NOUN.replace('noun', 'bus')}")
    user.click("delete-paradigm")
    assert user.text == MIXED
    user.pick("paradigms", "Paradigm", "noun")
    user.click("rename-paradigm")
    user.type("verb")
    user.press("Return")
    assert "There is already a paradigm verb" in user.words()
    user.fill("name", "cat__n")
    user.confirm()
    assert user.text == MIXED.replace('"noun"', '"cat__n"')


def test_a_paradigm_in_use_is_deleted_only_with_its_users_moved(user):
    user.show("paradigms")
    user.click("delete-paradigm")
    assert user.column("move-preview", "Used by") == ["fox", "cat", "élan"]
    user.type("verb")
    user.confirm()
    assert_one_step(user, MIXED.replace(f"{NOUN}\n    ", "").replace('"noun"', '"verb"'))


def test_a_paradigm_stays_defined_before_its_first_use(user):
    user.show("paradigms")
    user.tab("Rows")
    user.fill_cell("rows", 0, 4, "verb")
    assert list(user.session.document.outline.paradigms) == ["verb", "noun"]
    assert user.column("rows", "Continues with") == ["verb", ""]
    assert lt_proc(lt_comp(user.text), "cated\n") == "^cated/cat<n><sg><v><pl>$\n"
    user.pick("paradigms", "Paradigm", "verb")
    user.fill_cell("rows", 0, 4, "noun")
    assert "would continue with itself" in user.words()
    user.menu("undo")
    assert user.text == MIXED


def test_rows_are_pasted_changed_deleted_and_made_cyclic(user):
    user.show("paradigms")
    user.tab("Rows")
    user.click_cell("rows", 1)
    user.paste("Ending\tTags\r\nen\tn.pl\r\n")
    user.fill_cell("rows", 2, 6, "old")
    user.fill_cell("rows", 2, 7, "2")
    assert '<e v="old" w="2"><p><l>en</l><r><s n="n"/><s n="pl"/></r></p></e>' in user.text
    user.click("edit-row")
    user.fill("part-0-text", "ren")
    user.confirm()
    user.click_cell("rows", 0)
    user.press("Delete")
    assert user.column("rows", "Ending") == ["s", "ren"]
    user.click("cyclic")
    user.analyse("catss")
    user.sees(user.readings, "^catss/cat<n><pl><n><pl>$")


def test_undo_from_the_toolbar_takes_back_the_cell_being_typed(user):
    user.show("paradigms")
    user.tab("Rows")
    user.fill_cell("rows", 0, 1, "a")
    before = user.text
    user.press("Down", "F2")
    user.type("b")
    user.menu("undo")
    user.click_cell("paradigms", 0)
    assert user.text == before


def test_markup_typed_in_any_field_comes_back_the_same(user):
    user.fill("lemma", MARKUP)
    user.click("toggle-attributes")
    user.fill("attribute-c", MARKUP)
    user.fill("stem", "\\<&\"'--")
    assert user.column("entries", "Lemma")[0] == MARKUP
    user.click("edit-sections")
    user.fill_cell("sections", 0, 0, MARKUP)
    user.click("Close")
    user.show("symbols")
    user.fill_cell("symbols", 0, 1, MARKUP)
    user.click("rename-symbol")
    user.type("&\"'--")
    user.confirm()
    user.show("paradigms")
    user.tab("Rows")
    user.fill_cell("rows", 0, 6, MARKUP)
    user.click("rename-paradigm")
    user.type(MARKUP)
    user.confirm()
    tree = etree.fromstring(user.text.encode())
    for place in ("//e/@lm", "//e/@c", "//e/@v", "//section/@id", "//sdef/@c", "//pardef/@n", "//par/@n"):
        assert tree.xpath(place)[0] == MARKUP
    assert tree.xpath("//i/text()")[0] == "<&\"'--"
    assert tree.xpath("//s/@n")[0] == "&\"'--"
    assert "<b>" not in user.words()


def test_what_cannot_be_written_is_refused_with_the_reason(user):
    user.widget("stem").setFocus()
    user.type("<")
    assert "Write a tag as <name>" in user.words()
    user.show("paradigms")
    user.tab("Rows")
    user.fill_cell("rows", 0, 1, "a>")
    assert "Write a tag as <name>" in user.widget("refusal").text()
    assert user.text == MIXED


def test_missing_letters_are_found_in_a_dictionary_that_is_read_in_slices(editing, monkeypatch):
    monkeypatch.setattr("workbench.gui.pages.alphabet._PIECES_AT_ONCE", 2)
    user = editing(dix(noun("cat"), noun("ŋaŋ")))
    user.show("alphabet")
    user.wait(lambda: "ŋ" in user.widget("missing-letters").letters)
    user.click("add-missing-letters")
    assert "It has every letter" in user.words()
