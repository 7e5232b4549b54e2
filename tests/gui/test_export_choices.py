"""Formats, variants and trimming in the Export dialog."""

import pytest
from other_toolkits import foma_analyses, hfst_analyses
from toolkit import dix, lt_comp, lt_proc, noun

from workbench.gui import settings

BILINGUAL = dix('<e><p><l>gato<s n="n"/></l><r>cat<s n="n"/></r></p></e>')
VARIANTS = dix(
    noun("cat"),
    '<e v="uk"><i>colour</i><par n="noun"/></e>',
    '<e v="us ca"><i>color</i><par n="noun"/></e>',
    '<e alt="old"><i>kine</i><par n="noun"/></e>',
)


def export(user, outcome="✓"):
    user.click("confirm")
    user.wait(lambda: outcome in user.words())


def test_att_text_is_exported_for_hfst_and_foma(editing, tmp_path):
    user = editing(dix(noun("sea lion")))
    user.menu("export")
    user.choose("export-format", "AT&T text for HFST")
    export(user)
    pair = ("sea lions", "sea lion<n><pl>")
    assert hfst_analyses((tmp_path / "test.automorf.att").read_bytes(), pair[:1]) == {pair: 0}
    user.choose("export-format", "AT&T text for foma")
    export(user)
    assert foma_analyses((tmp_path / "test.autogen.att").read_bytes(), pair[1:]) == {pair[::-1]}


@pytest.mark.parametrize(
    ("name", "options", "output"),
    [
        ("eng.dix", "", "eng.automorf.bin"),
        ("spa-eng.dix", "-b ", "spa-eng.autobil.bin"),
        ("post-eng.dix", "-p ", "eng.autopgen.bin"),
    ],
)
def test_an_export_ends_with_the_command_that_runs_it(editing, tmp_path, name, options, output):
    user = editing(name=name)
    user.menu("export")
    export(user)
    assert f"To run it: lt-proc {options}{tmp_path / output}" in user.words()


def test_the_analyser_is_trimmed_to_the_side_that_the_names_suggest(editing, choose_file, tmp_path):
    user, bilingual = editing(name="apertium-eng.eng.dix"), tmp_path / "apertium-spa-eng.spa-eng.dix"
    bilingual.write_text(BILINGUAL)
    choose_file(bilingual)
    user.menu("export")
    user.click("choose-bilingual")
    export(user)
    analyser = (tmp_path / "eng.automorf.bin").read_bytes()
    assert lt_proc(analyser, "cats dogs\n") == "^cats/cat<n><pl>$ ^dogs/*dogs$\n"
    assert (tmp_path / "eng.autogen.bin").read_bytes() == lt_comp(user.text, "rl")

    user.choose("export-side", "This language is on its left")
    export(user, "check which side")
    user.fill("export-lr", bilingual.name)
    export(user, "this is the bilingual dictionary")
    assert ((tmp_path / "eng.automorf.bin").read_bytes(), bilingual.read_text()) == (analyser, BILINGUAL)


def test_choices_are_remembered_for_each_dictionary(editing, tmp_path):
    user = editing(VARIANTS)
    user.menu("export")
    user.choose("export-v", "ca")
    user.choose("export-alt", "old")
    user.fill("export-lr", "canadian.bin")
    user.click("Generator (right to left)")
    export(user)
    user.press("Escape")
    (tmp_path / "canadian.bin").unlink()
    user.menu("export")
    export(user)
    assert [path.name for path in tmp_path.glob("*.bin")] == ["canadian.bin"]
    assert (tmp_path / "canadian.bin").read_bytes() == lt_comp(VARIANTS, "lr", ["-v", "ca", "-a", "old"])

    other = editing(VARIANTS, "other.dix")
    other.menu("export")
    assert other.widget("export-v").currentText() == "All variants"


def test_unusable_stored_choices_give_the_defaults(editing, tmp_path):
    user = editing()
    settings.remember_for(
        str(user.path), "exports", {"format": "pdf", "lr": 3, "rl-wanted": "no", "folder": None}
    )
    user.menu("export")
    export(user)
    assert {path.name for path in tmp_path.glob("*.bin")} == {"test.automorf.bin", "test.autogen.bin"}
