"""Writing a grammar in the window, and keeping it."""

import shutil

import pytest
from small_pair import write_pair
from toolkit import SAMPLES

from workbench.gui.pair import Pair, window_of
from workbench.gui.recovery import journal_folder, offer_recovery
from workbench.gui.session import Place

RISK = 'rule risk: verb=correr [2] "un" "riesgo" -> ^correr{verb.tags}# un riesgo$\n'


@pytest.fixture
def writing(launch, tmp_path):
    def opened(grammar=None):
        shutil.copy(SAMPLES / "spanish.dix", tmp_path / "es.dix")
        if grammar is not None:
            (tmp_path / "es.grammar").write_bytes(grammar)
        user = launch(tmp_path / "es.dix")
        user.show("grammar")
        return user

    return opened


def test_the_form_makes_a_rule_whose_matches_lead_to_their_sentences(writing, tmp_path):
    user = writing()
    user.click("first-idiom")
    user.fill("idiom-verb", "correr")
    user.fill("idiom-words", "un riesgo")
    user.confirm()
    user.fill("grammar-sentence", "corre un riesgo")
    (tmp_path / "text.txt").write_text("La casa.\nElla corre siempre un riesgo.\n")
    user.session.corpus.read([str(tmp_path / "text.txt")])
    user.sees(lambda: user.column("concordance", "Match"), ["corre un riesgo", "corre [siempre] un riesgo"])
    assert "1 match in the whole corpus, 2 sentences" in user.words()
    assert "correr-un-riesgo" in user.widget("graph").accessibleDescription()
    user.click_cell("concordance", 1)
    assert (user.page, user.session.grammar.sentence) == ("sentences", "Ella corre siempre un riesgo.")
    user.session.go(Place("grammar", line=3))
    assert user.widget("grammar").line == 3


def test_an_idiom_typed_whole_and_inflected_matches_at_once(writing):
    user = writing()
    user.click("first-idiom")
    user.type("corre un riesgo")
    user.confirm()
    user.sees(lambda: user.column("concordance", "Match"), ["corre un riesgo"])
    assert "rule correr-un-riesgo:" in user.session.grammar.text
    assert user.window.commands.actions["undo"].isEnabled()
    user.type("corrre un riesgo")
    user.wait(lambda: "0 matches in the typed sentence. The dictionary lacks: corrre." in user.words())


@pytest.mark.parametrize("page", ["grammar", "sentences"])
def test_a_bilingual_dictionary_points_to_the_monolingual_ones(launch, tmp_path, page):
    user = launch(write_pair(tmp_path)[1])
    pair = Pair.of(user.session)
    user.wait(lambda: pair.complete)
    user.show(page)
    user.click("Open in por.dix")
    assert window_of(pair.right).isVisible()
    assert window_of(pair.right).workspace.page.name == page


def test_a_grammar_beside_a_bilingual_dictionary_is_not_hidden(launch, tmp_path):
    (tmp_path / "spa-por.grammar").write_text(RISK)
    user = launch(write_pair(tmp_path)[1])
    user.show("grammar")
    assert user.widget("grammar").source == RISK


@pytest.mark.parametrize("page", ["grammar", "sentences"])
def test_tab_leads_out_of_the_page(writing, page):
    user = writing(RISK.encode())
    user.show(page)
    for _ in range(12):
        user.press("Tab")
        if user.widget("analysis-input").hasFocus():
            break
    assert user.widget("analysis-input").hasFocus()


def test_errors_are_placed_and_tags_and_names_are_completed(writing):
    user = writing(b"define Adverb = <adv>\nrule a: @Nope -> ^a$\n")
    user.sees(lambda: user.column("grammar-errors", "Place"), ["● line 2, column 9"])
    editor = user.widget("grammar")
    assert [each.cursor.selectedText() for each in editor.extraSelections()] == ["@Nope"]
    user.click_cell("grammar-errors", 0)
    user.press(*["Delete"] * 5)
    for begun in ("@Ad", " <vble"):
        user.type(begun)
        user.press("Return")
    assert "rule a: @Adverb <vblex> ->" in user.session.grammar.text
    user.wait(lambda: not editor.extraSelections())
    while editor.document().isUndoAvailable():
        user.press("Ctrl+Z")
    assert not user.window.isWindowModified()


def test_closing_asks_and_saves_the_grammar_with_its_line_ends(writing, tmp_path):
    user = writing(b"# one\r\n")
    user.type("# ñ")
    user.press("Return")
    user.window.close()
    user.click("Save")
    assert (tmp_path / "es.grammar").read_bytes() == "# ñ\r\n# one\r\n".encode()


def test_save_as_takes_the_grammar_along_but_asks_before_replacing_another(writing, tmp_path, choose_file):
    user = writing(RISK.encode())
    (tmp_path / "other.grammar").write_text("# theirs\n")
    choose_file(tmp_path / "other.dix")
    user.menu("save-as")
    assert (tmp_path / "other.grammar").read_text() == "# theirs\n"
    user.click("Keep mine")
    assert (tmp_path / "other.grammar").read_text() == (tmp_path / "es.grammar").read_text() == RISK


def test_outside_changes_are_followed_unless_there_is_unsaved_work(writing, tmp_path, monkeypatch):
    monkeypatch.setattr("workbench.gui.grammar.POLL_MS", 20)
    user = writing(b"# one\n")
    (tmp_path / "es.grammar").write_text(RISK)
    user.sees(lambda: user.widget("grammar").source, RISK)
    user.type("#")
    (tmp_path / "es.grammar").write_text("# three\n")
    user.menu("save")
    user.click("Keep the file's")
    assert user.widget("grammar").source == "# three\n"
    assert not user.window.isWindowModified()


def test_an_unsaved_grammar_is_recovered(writing, launch, tmp_path):
    user = writing()
    user.click("copy-spa")
    text = user.session.grammar.text
    user.wait(lambda: list(journal_folder().glob("*.grammar")))
    left = {file: file.read_bytes() for file in journal_folder().iterdir() if file.suffix != ".lock"}
    user.window.close_unasked()
    assert not list(journal_folder().iterdir())
    for file, content in left.items():
        file.write_bytes(content)
    user = launch()
    offer_recovery(user.window)
    user.click("Restore")
    user.sees(lambda: user.session.grammar.text, text)
    assert user.window.isWindowModified()


def test_undo_and_redo_act_on_the_grammar_while_it_is_shown(writing):
    user = writing(b"# one\n")
    user.show("entries")
    user.fill("lemma", "zzz")
    edited, undo = user.text, user.window.commands.actions["undo"]
    user.show("grammar")
    assert not undo.isEnabled()
    user.type("#")
    user.menu("undo")
    assert (user.session.grammar.text, user.text, undo.isEnabled()) == ("# one\n", edited, False)
    user.menu("redo")
    assert user.session.grammar.text == "## one\n"
    user.show("entries")
    user.menu("undo")
    assert (user.session.grammar.text, "zzz" in user.text) == ("## one\n", False)
