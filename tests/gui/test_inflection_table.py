"""The inflection table in the window."""

from PySide6.QtWidgets import QApplication
from toolkit import SAMPLES, dix, noun


def verb(name, *cells):
    tags = {"1": "p1", "2": "p2", "3": "p3", "s": "sg", "p": "pl"}
    rows = "".join(
        f'\n      <e><p><l>{name}{cell}</l><r><s n="v"/>'
        f'<s n="{tags[cell[0]]}"/><s n="{tags[cell[1]]}"/></r></p></e>'
        for cell in cells
    )
    return f'<pardef n="{name}">{rows}\n    </pardef>'


def choose_option(user, table, *path):
    menu = user.widget(table).parent().menu
    for words in path:
        menu.aboutToShow.emit()
        action = next(action for action in menu.actions() if action.text() == words)
        menu = action.menu()
    action.trigger()


def test_typing_in_a_cell_says_its_reach_and_changes_every_word(editing):
    user = editing()
    user.analyse("foxes")
    user.show("paradigms")
    assert user.sheet("paradigm-table")[1][1:] == ["cat", "cats"]
    user.click_cell("paradigm-table", 1, 2)
    user.press("Return", "Ctrl+A")
    user.type("cates")
    assert "a row of noun, which reaches 3 entries" in user.words()
    user.press("Return")
    user.sees(user.readings, "^foxes/fox<n><pl>$")
    user.menu("undo")
    assert user.sheet("paradigm-table")[1][1:] == ["cat", "cats"]


def test_a_form_that_loses_the_stem_is_refused(editing):
    user = editing()
    before = user.text
    user.fill_cell("entry-table", 1, 2, "mice")
    assert 'keep the stem "cat"' in user.words()
    assert user.text == before


def with_a_gap():
    cells = ["1s", "2s", "3s", "1p", "2p", "3p"]
    paradigms = [verb("gap", *cells[:4], "3p"), *(verb(name, *cells) for name in "abcdefgh")]
    text = dix('<e lm="go"><i>go</i><par n="gap"/></e>', paradigms="\n    ".join(paradigms))
    return text.replace("<sdefs>", '<sdefs><sdef n="p1"/><sdef n="p2"/><sdef n="p3"/>')


def test_the_finding_of_a_missing_cell_leads_to_that_cell(editing):
    user = editing(with_a_gap())
    user.show("paradigms")
    user.tab("Rows")
    user.wait(lambda: "gap" in user.column("problems", "Where"))
    user.click_cell("problems", user.column("problems", "Where").index("gap"))
    user.press("Return")
    user.type("goeth")
    user.press("Return")
    user.analyse("goeth")
    user.sees(user.readings, "^goeth/go<v><p2><pl>$")


def test_tab_enters_the_table_at_its_first_form_and_delete_empties_a_cell(editing):
    user = editing()
    user.show("paradigms")
    user.widget("example-lemma").setFocus()
    user.press("Tab", "Tab", "Right", "Delete")
    assert "Deletes a row of noun, which reaches 3 entries" in user.words()
    assert user.sheet("paradigm-table") == [["n sg", "cat"]]
    user.press("Tab")
    assert not user.widget("paradigm-table").hasFocus()


def test_glosses_give_way_before_the_forms_need_a_scroll_bar(editing):
    user = editing(with_a_gap())
    view = user.widget("entry-table")
    view.setFixedWidth(1000)
    glossed = view.columnWidth(0)
    forms = sum(map(view.columnWidth, (1, 2))) - 10 * view.line_pitch
    view.setFixedWidth(glossed + forms - 10)
    assert view.columnWidth(0) < glossed
    assert view.horizontalHeader().length() <= view.viewport().width()


def test_a_missing_cell_is_marked_and_filled_by_typing(editing):
    user = editing(with_a_gap())
    user.wait(lambda: "missing" in str(user.sheet("entry-table")))
    table = user.sheet("entry-table")
    row = next(number for number, line in enumerate(table) if "▲ missing" in line)
    user.fill_cell("entry-table", row, table[row].index("▲ missing"), "goeth")
    user.analyse("goeth")
    user.sees(user.readings, "^goeth/go<v><p2><pl>$")
    assert "missing" not in str(user.sheet("entry-table"))


def test_the_example_word_and_the_arrangement_can_be_chosen(editing):
    user = editing()
    user.show("paradigms")
    user.fill("example-lemma", "fo")
    assert user.suggested() == ["fox"]
    user.press("Return")
    choose_option(user, "paradigm-table", "Swap rows and columns")
    assert [line[1] for line in user.sheet("paradigm-table")] == ["fox", "foxs"]
    choose_option(user, "paradigm-table", "Arrange", "sg, pl", "Columns")
    assert user.sheet("paradigm-table")[1][1:] == ["fox", "foxs"]


def test_two_paradigms_are_compared(editing):
    other = '<pardef n="ox"><e><p><l/><r><s n="n"/><s n="sg"/></r></p></e></pardef>'
    user = editing(dix(noun("cat"), paradigms=other))
    user.show("paradigms")
    user.tab("Compare")
    assert user.widget("compare-with").text() == "ox"
    assert user.sheet("comparison")[1][1:] == ["-∅", "A -s; B no form"]


def test_a_paradigm_is_first_compared_with_one_that_fills_the_same_cells(editing):
    paradigms = verb("a", "1s", "2s") + verb("busy", "3p") + verb("b", "1s", "2s")
    user = editing(dix('<e lm="go"><i>go</i><par n="busy"/></e>', paradigms=paradigms))
    user.show("paradigms")
    user.pick("paradigms", "Paradigm", "a")
    user.tab("Compare")
    assert user.widget("compare-with").text() == "b"


def test_a_table_is_copied_and_exported(editing, choose_file, tmp_path):
    user = editing()
    user.click_cell("entry-table", 1, 1)
    user.press("Ctrl+C")
    assert QApplication.clipboard().text().splitlines()[1].endswith("\tcat\tcats")
    for suffix, expected in (("csv", ",cat,cats"), ("html", "cat<b>s</b>")):
        choose_file(tmp_path / f"cat.{suffix}")
        choose_option(user, "entry-table", f"Export as {suffix.upper()}…")
        assert expected in (tmp_path / f"cat.{suffix}").read_text("utf-8")


def test_an_entry_opens_with_its_full_table_whose_cycles_can_go_deeper(editing):
    user = editing((SAMPLES / "basque.dix").read_text("utf-8"))
    user.fill("entry-filter", "mutil")
    user.menu("open-word")
    assert "mutilarenarena'" not in str(user.sheet("word-table"))
    user.widget("word-table-rounds").setFocus()
    user.press("Up")
    assert "mutilarenarena'" in str(user.sheet("word-table"))


def test_paradigms_of_different_genders_are_compared_cell_by_cell(editing):
    def gendered(gender, plural):
        rows = "".join(
            f'<e><p><l>{ending}</l><r><s n="n"/><s n="{gender}"/><s n="{number}"/></r></p></e>'
            for ending, number in (("", "sg"), (plural, "pl"))
        )
        return f'<pardef n="{gender}__n">{rows}</pardef>'

    user = editing(dix(noun("cat"), paradigms=gendered("nt", "e") + gendered("ut", "er")))
    user.show("paradigms")
    user.pick("paradigms", "Paradigm", "nt__n")
    user.tab("Compare")
    assert user.sheet("comparison")[1:] == [["n nt/ut", "-∅", "A -e; B -er"]]
    assert "A has nt where B has ut. Otherwise they differ in 1 cell of 2." in user.words()


def test_an_edit_in_the_full_table_is_undone_there(editing):
    user = editing()
    user.menu("open-word")
    user.fill_cell("word-table", 1, 2, "cates")
    assert user.sheet("word-table")[1][2] == "cates"
    user.press("Ctrl+Z")
    assert user.sheet("word-table")[1][2] == "cats"


def test_the_table_stays_on_its_word_when_the_chosen_entry_is_emptied(editing):
    ox, oxen = (
        f'<e lm="ox"><p><l>{form}</l><r>ox<s n="n"/><s n="{number}"/></r></p></e>\n'
        for form, number in (("ox", "sg"), ("oxen", "pl"))
    )
    user = editing(dix(ox + noun("cat") + oxen))
    user.menu("open-word")
    user.click_cell("word-table", 1, 1)
    user.press("F2", "Ctrl+A", "Backspace", "Return")
    assert "oxen" in str(user.sheet("word-table"))
    user.press("Ctrl+Z")
    assert user.sheet("word-table")[1][1:] == ["ox", "oxen"]


def test_a_word_can_be_typed_as_soon_as_the_graph_is_opened(editing):
    user = editing()
    user.menu("open-word")
    user.tab("Graph")
    user.type("cats")
    user.press("Return")
    user.wait(lambda: "cat<n><pl>" in user.widget("graph-verdict").text())
    assert not QApplication.activePopupWidget()


def test_compounding_forms_are_folded_until_asked_for_and_then_named(editing):
    row = '<e><p><l/><r><s n="n"/><s n="sg"/>{}</r></p></e>'
    compound = f"""<pardef n="ox">{row.format("")}{row.format('<s n="compound-R"/>')}</pardef>"""
    user = editing(dix(noun("cat"), paradigms=compound).replace("<sdefs>", '<sdefs><sdef n="compound-R"/>'))
    user.show("paradigms")
    user.tab("Compare")
    assert user.sheet("comparison")[1][1] == "A -∅; B -∅ +…"
    choose_option(user, "comparison", "Show clitics and compounds")
    assert user.sheet("comparison")[1][1] == "A nothing more; B -∅ ends compounds"
