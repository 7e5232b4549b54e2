"""Open a dictionary, change it, see the result at once, and export it."""

import os
import signal
import threading

import pytest
from toolkit import SAMPLES, dix, line_of, lt_comp, lt_proc, noun

from workbench.worker.client import MAX_RESTARTS

UNDEFINED = '<e lm="owl"><i>owl</i><par n="bird"/></e>'


@pytest.mark.parametrize("language", ["spanish", "basque", "swahili"])
def test_a_sample_opens_as_a_copy_with_its_text_analysed(launch, language):
    user = launch()
    user.click(f"samples-{language}")
    user.wait(lambda: user.session.ready and "<" in user.readings())
    assert "*" not in user.readings()
    assert user.text == (SAMPLES / f"{language}.dix").read_text("utf-8")
    assert user.session.file.path is None


def test_the_welcome_page_opens_files_and_lists_recent_ones(editing, launch, choose_file):
    first = editing()
    path = first.path
    first.press("Ctrl+W")
    user = launch()
    choose_file(path.with_name("gone.dix"))
    user.click("welcome-open")
    assert "gone.dix could not be opened" in user.words()
    user.click("OK")
    user.click("recent-test")
    user.wait_until_open()
    assert user.column("entries", "Forms") == ["cat, cats", "dog, dogs", "fox, foxs"]


def test_an_entry_edit_shows_everywhere_and_is_one_undo_step(editing):
    user = editing()
    before = user.text
    user.show("source")
    user.show("entries")
    user.analyse("dogs dogues")
    user.sees(user.readings, "^dogs/dog<n><pl>$ ^dogues/*dogues$")
    user.pick("entries", "Lemma", "dog")
    user.fill("stem", "dogue")
    user.sees(user.readings, "^dogs/*dogs$ ^dogues/dogue<n><pl>$")
    assert user.sheet("entry-table")[1][1:] == ["dogue", "dogues"]
    assert user.window.workspace.source.view.toPlainText() == before.replace("<i>dog", "<i>dogue")
    assert user.window.isWindowModified()
    user.press("Ctrl+Z")
    assert (user.text, user.widget("stem").text(), user.window.isWindowModified()) == (before, "dog", False)
    user.press("Ctrl+Shift+Z", "Ctrl+S")
    assert user.path.read_text() == before.replace("<i>dog", "<i>dogue")
    assert not user.window.isWindowModified()


def test_a_paradigm_edit_shows_in_generation_and_in_the_entries(editing):
    user = editing()
    user.generate("fox")
    user.sees(user.generated, ["fox", "foxs"])
    user.show("paradigms")
    user.tab("Rows")
    user.fill_cell("rows", 1, 1, "es")
    user.sees(user.generated, ["fox", "foxes"])
    user.show("entries")
    assert user.column("entries", "Forms")[2] == "fox, foxes"


def test_generate_completes_lemmas_and_tags(editing):
    user = editing()
    user.generate("do")
    user.sees(user.suggested, ["dog"])
    user.press("Return")
    user.type("<n><p")
    user.sees(user.suggested, ["dog<n><pl>"])
    user.press("Tab")
    user.sees(user.generated, ["dogs"])


def test_a_reading_links_to_its_entry_and_an_unknown_word_to_a_new_one(editing):
    user = editing()
    user.show("symbols")
    user.analyse("foxs owl")
    user.wait(lambda: "*owl$" in user.readings())
    user.click_link("analysis-output", "fox")
    assert (user.page, user.widget("lemma").text()) == ("entries", "fox")
    user.click_link("analysis-output", "Add word")
    user.sees(lambda: user.column("offers", "Forms"), ["owl, owls"])
    user.press("Return")
    user.sees(user.readings, "^foxs/fox<n><pl>$ ^owl/owl<n><sg>$")


def test_a_question_with_no_answer_replaces_the_old_readings_by_the_reason(editing):
    loop = '<pardef n="loop" cyclic="true"><e><i>a</i></e><e><p><l>a</l><r>b</r></p></e></pardef>'
    user = editing(dix(noun("cat"), '<e><i>x</i><par n="loop"/></e>', paradigms=loop))
    user.analyse("cat")
    user.sees(user.readings, "^cat/cat<n><sg>$")
    user.paste(" x" + "a" * 40)
    user.wait(lambda: "●" in user.widget("analysis-output").toPlainText())
    assert user.readings() == ""
    user.analyse("cats")
    user.sees(user.readings, "^cats/cat<n><pl>$")


def test_a_faulty_entry_is_listed_and_linked_while_the_rest_works(editing):
    user = editing(dix(noun("cat"), UNDEFINED, '<e lm="elk"><i>elk</e>'))
    user.analyse("cat")
    user.sees(user.readings, "^cat/cat<n><sg>$")
    lines = [line_of(user.text, word) for word in ("owl", "elk")]
    user.fill("problems-filter", "error")
    user.sees(lambda: user.column("problems", "Where"), ["elk", "owl"])
    assert "2 entries left out" in user.words()
    user.click_cell("problems", 0)
    assert (user.page, user.widget("source").line) == ("source", lines[1])
    assert set(user.widget("source").margin.messages) >= set(lines)
    user.click_cell("problems", 1)
    user.fill("paradigm", "noun")
    user.sees(lambda: user.column("problems", "Where"), ["elk"])


def test_export_writes_what_lt_comp_would_under_apertium_names(editing, tmp_path):
    user = editing(name="apertium-eng.eng.dix")
    user.press("Ctrl+E", "Return")
    user.wait(lambda: "✓ eng.autogen.bin" in user.words())
    assert (tmp_path / "eng.automorf.bin").read_bytes() == lt_comp(user.text)
    assert lt_proc((tmp_path / "eng.autogen.bin").read_bytes(), "^cat<n><pl>$", "-g") == "cats"


def test_an_error_blocks_export(editing, tmp_path):
    user = editing(dix(noun("cat"), UNDEFINED))
    user.press("Ctrl+E", "Return")
    user.wait(lambda: "Nothing was exported" in user.words())
    assert f"test.dix:{line_of(user.text, 'owl')}:" in user.words()
    assert list(tmp_path.glob("*.bin")) == []


def test_a_dead_worker_comes_back_with_the_unsaved_edits(editing):
    user = editing()
    user.analyse("cows")
    user.fill("stem", "co")
    os.kill(user.session.worker.process_id, signal.SIGKILL)
    user.type("w")
    user.sees(user.readings, "^cows/cow<n><pl>$")
    user.wait(lambda: "Up to date" in user.words())


def test_a_worker_that_keeps_dying_waits_to_be_restarted(editing):
    user = editing()
    worker, killed = user.session.worker, []

    def kill(topic="restarted", _=None):
        if topic == "restarted" and len(killed) <= MAX_RESTARTS:
            killed.append(worker.process_id)
            os.kill(worker.process_id, signal.SIGKILL)

    user.wait(lambda: " states" in user.words())
    user.session.answered.connect(kill)
    kill()
    user.wait(lambda: "keeps stopping" in user.words())
    user.fill("stem", "cow")
    user.analyse("cows")
    user.click("restart-worker")
    user.sees(user.readings, "^cows/cow<n><pl>$")


def test_a_dictionary_is_built_from_nothing_without_xml(launch, choose_file, tmp_path):
    user = launch()
    user.press("Ctrl+N")
    user.wait_until_open()
    user.press("Ctrl+2")
    user.click("new-paradigm")
    for name, text in (("model-word", "vez"), ("model-ending", "z"), ("model-tag", "n")):
        user.fill(name, text)
    assert user.widget("name").text() == "ve/z__n"
    user.confirm()
    user.fill_cell("rows", 0, 3, "n sg")
    user.click("add-row")
    user.type("ces")
    user.press("Tab", "Tab", "Ctrl+A")
    user.type("n pl")
    user.press("Return")
    user.click("define-tags")
    for lemma in ("luz", "raíz"):
        user.press("Ctrl+D")
        user.type(lemma)
        user.confirm()
    assert user.column("entries", "Forms") == ["luz, luces", "raíz, raíces"]
    user.press("Ctrl+4")
    user.click("add-missing-letters")
    choose_file(tmp_path / "spa.dix")
    user.press("Ctrl+S", "Ctrl+E", "Return")
    user.wait(lambda: "✓ spa.autogen.bin" in user.words())
    analyser = (tmp_path / "spa.automorf.bin").read_bytes()
    assert lt_proc(analyser, "raíces luz\n") == "^raíces/raíz<n><pl>$ ^luz/luz<n><sg>$\n"
    assert analyser == lt_comp(user.path.read_text("utf-8"))


def test_closing_the_window_ends_a_running_export(editing):
    user = editing()
    folder = user.path.parent
    user.press("Ctrl+E")
    user.widget("confirm").click()
    user.window.close()
    user.sees(lambda: [thread.name for thread in threading.enumerate() if "_read" in thread.name], [])
    assert list(folder.glob("*.bin")) == []


@pytest.mark.parametrize("text", ["<e><i>a</i></e>", "plain words", "<dictionary/>"])
def test_a_file_with_no_section_refuses_new_words_and_still_saves(editing, text):
    user = editing(text)
    user.press("Ctrl+D")
    user.type("cat")
    user.press("Return")
    user.wait(lambda: "no section" in user.words())
    user.press("Escape")
    user.press("Ctrl+S")
    assert user.path.read_text() == text


def test_a_worker_that_cannot_start_is_reported_and_editing_goes_on(editing, monkeypatch, tmp_path):
    user = editing()
    monkeypatch.setattr("sys.executable", str(tmp_path / "missing"))
    user.session.worker.start()
    user.wait(lambda: "keeps stopping" in user.widget("worker-state").text())
    user.window.workspace.entries.delete()
    assert user.column("entries", "Lemma") == ["dog", "fox"]
