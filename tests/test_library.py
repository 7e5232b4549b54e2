"""`workbench.Dictionary`: lookup follows each edit, and edits copy the layout around them."""

import pytest
from toolkit import dix, lt_comp, noun

from workbench import Dictionary, DixError, Entry, Part

TEXT = dix(noun("newt"), noun("otter") + " <!-- river -->", noun("vole"))


def entry(lemma, paradigm="noun"):
    return Entry(lemma, (Part("i", lemma), Part("par", paradigm)))


def assert_one_step(dictionary, before, after):
    assert dictionary.text == after
    dictionary.undo()
    assert dictionary.text == before
    dictionary.redo()
    assert dictionary.text == after


@pytest.mark.parametrize(
    ("form", "readings"),
    [
        ("otters", ["otter<n><pl>"]),
        ("Otters", ["Otter<n><pl>"]),
        ("OTTERS", ["OTTER<n><pl>"]),
        ("sea lions", ["sea lion<n><pl>"]),
        ("km/h", ["km/h<n><sg>"]),
        ("rome", []),
        ("otters swim", []),
        ("", []),
    ],
)
def test_analysis_and_generation_mirror_each_other(form, readings):
    dictionary = Dictionary(dix(*map(noun, ["otter", "sea lion", "km/h", "Rome"])))
    assert dictionary.analyse(form) == readings
    assert dictionary.generate(readings[0] if readings else form) == [form] * len(readings)


def test_lookup_follows_an_edit_of_a_paradigm_and_its_undoing():
    dictionary = Dictionary(TEXT)
    assert dictionary.generate("vole<n><pl>") == ["voles"]
    at = TEXT.index("s</l>")
    dictionary.replace(at, at + 1, "n")
    assert (dictionary.analyse("voles"), dictionary.generate("vole<n><pl>")) == ([], ["volen"])
    assert dictionary.modified
    dictionary.undo()
    assert (dictionary.analyse("volen"), dictionary.generate("vole<n><pl>")) == ([], ["voles"])
    assert not dictionary.modified


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_a_new_entry_goes_in_order_in_the_layout_of_its_neighbours(line_end):
    def styled(text):
        return text.replace("\n", line_end).replace("/>", " />").replace("    <e lm", "\t<e lm")

    dictionary = Dictionary(styled(TEXT))
    dictionary.add_entry(entry("seal"))
    assert dictionary.analyse("seals") == ["seal<n><pl>"]
    assert_one_step(dictionary, styled(TEXT), styled(TEXT.replace("-->", "-->\n    " + noun("seal"))))


def test_changing_an_entry_touches_only_what_differs():
    text = dix("<e a='me'  lm='otter'>\n  <i>otter</i> <!-- stem -->\n  <par n='noun' />\n</e>")
    dictionary = Dictionary(text)
    (old,) = dictionary.entries()
    dictionary.change_entry(old, entry("R&D")._replace(attributes=old.attributes))
    assert dictionary.analyse("R&Ds") == ["R&D<n><pl>"]
    assert_one_step(dictionary, text, text.replace("otter", "R&amp;D"))


def test_removing_an_entry_takes_its_line():
    dictionary = Dictionary(TEXT)
    dictionary.remove_entry(entry("vole"))
    assert [each.lemma for each in dictionary.entries("main")] == ["newt", "otter"]
    assert_one_step(dictionary, TEXT, TEXT.replace("\n    " + noun("vole"), ""))


def test_of_two_equal_rows_the_one_that_was_listed_is_changed():
    row = "<e><i>s</i></e>"
    dictionary = Dictionary(dix(paradigms=f'<pardef n="a">{row}</pardef><pardef n="b">{row}</pardef>'))
    dictionary.remove_entry(dictionary.paradigms()["b"][0])
    assert [len(dictionary.paradigms()[name]) for name in "ab"] == [1, 0]


def test_a_new_symbol_paradigm_and_row_can_be_used_at_once_and_removed_without_trace():
    dictionary = Dictionary(TEXT)
    dictionary.add_symbol("inf", "Infinitive")
    dictionary.add_paradigm("verb", [Entry("", (Part("p", "", "<v><inf>"),))])
    dictionary.add_row("verb", Entry("", (Part("p", "s", "<v><sg>"),)))
    dictionary.add_entry(entry("swim", "verb"))
    assert dictionary.symbols()["inf"] == "Infinitive"
    assert dictionary.analyse("swims") == ["swim<v><sg>"]
    assert '\n    <sdef n="inf" c="Infinitive"/>\n  </sdefs>' in dictionary.text
    assert '\n      <e><p><l>s</l><r><s n="v"/><s n="sg"/></r></p></e>\n    </pardef>' in dictionary.text

    dictionary.remove_entry(entry("swim", "verb"))
    dictionary.remove_paradigm("verb")
    dictionary.remove_symbol("inf")
    assert dictionary.text == TEXT


@pytest.mark.parametrize(
    ("method", "arguments", "error", "message"),
    [
        ("add_entry", (entry("seal"), "other"), DixError, "no section other"),
        ("add_entry", (entry("se\0al"),), DixError, "control character"),
        ("remove_entry", (entry("seal"),), DixError, "no such entry: seal"),
        ("add_paradigm", ("noun", []), DixError, "already"),
        ("add_row", ("verb", entry("")), DixError, "no paradigm verb"),
        ("add_symbol", ("n",), DixError, "already"),
        ("remove_symbol", ("adj",), DixError, "no tag"),
        ("replace", (5, 2, ""), ValueError, "cannot replace"),
        ("replace", (0, len(TEXT) + 1, ""), ValueError, "cannot replace"),
        ("save", (), DixError, "no file yet"),
        ("export", ("out.bin", "both"), ValueError, "direction"),
    ],
)
def test_a_refused_call_changes_nothing(method, arguments, error, message):
    dictionary = Dictionary(TEXT)
    with pytest.raises(error, match=message):
        getattr(dictionary, method)(*arguments)
    assert (dictionary.text, dictionary.modified) == (TEXT, False)


def test_export_takes_a_variant_without_changing_lookup(tmp_path):
    text = dix('<e v="uk"><i>colour</i></e>', '<e v="us"><i>color</i></e>')
    dictionary = Dictionary(text)
    dictionary.export(tmp_path / "uk.bin", "rl", variant="uk")
    assert (tmp_path / "uk.bin").read_bytes() == lt_comp(text, "rl", ["-v", "uk"])
    assert dictionary.generate("color") == ["color"]


def test_saving_does_not_overwrite_another_programs_change_unless_the_path_is_given(tmp_path):
    path = tmp_path / "test.dix"
    path.write_text(dix(noun("otter")), "utf-8")
    dictionary = Dictionary.open(path)
    path.write_text(dix(noun("newt")), "utf-8")
    with pytest.raises(DixError, match="another program has changed"):
        dictionary.save()
    assert "newt" in path.read_text("utf-8")
    dictionary.save(path)
    assert "otter" in path.read_text("utf-8")


def test_a_letter_saved_as_a_character_reference_is_not_taken_for_an_outside_change(tmp_path):
    path = tmp_path / "test.dix"
    path.write_bytes(dix(noun("otter")).replace("UTF-8", "ISO-8859-1").encode("latin-1"))
    dictionary = Dictionary.open(path)
    for word in ("кит", "лис"):
        dictionary.add_entry(Entry(word, (Part("i", word), Part("par", "noun"))))
        dictionary.save()
    assert Dictionary.open(path).analyse("лис") == ["лис<n><sg>"]
