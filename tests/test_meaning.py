"""What a dictionary means where lt-comp is no guide: its bugs, weights, ACX files and cycles."""

import re

import pytest
from toolkit import CASES, SAMPLES, dix, exported, lt_comp, lt_proc, noun

from workbench import Dictionary, DixError, cli
from workbench.compiler.options import Options
from workbench.formats.acx import parse_acx


def known(text, words, options=None):
    """The words that lt-proc finds in our export."""
    output = lt_proc(exported(text, options), "\n".join(words.split()) + "\n").splitlines()
    return " ".join(word for word, line in zip(words.split(), output) if re.fullmatch(r"\^[^*^]*\$", line))


def test_a_form_reached_by_two_paths_is_given_once():
    assert Dictionary.open(CASES / "two-paths-one-form.dix").generate("otter<n><pl>") == ["otters"]


# The bugs of lt-comp


def test_an_empty_last_paradigm_drops_only_its_users():
    last = '<pardef n="last"><e r="RL"><i>x</i></e></pardef>'
    text = dix(noun("otter"), '<e><i>newt</i><par n="last"/></e>', paradigms=last)
    assert known(text, "otters newt newtx") == "otters"


def test_an_entry_does_not_follow_the_arcs_of_a_regular_expression():
    number = '<pardef n="number"><e><re>[0-9]+</re></e></pardef>'
    text = dix('<e><par n="number"/></e>', '<e><par n="number"/><i>1st</i></e>', paradigms=number)
    assert known(text, "22 21st 22st") == "22 21st"


def test_an_entry_does_not_follow_the_equivalents_of_another():
    text = dix("<e><i>axb</i></e>", "<e><p><l>ayc</l><r>axc</r></p></e>")
    assert known(text, "axb ayb axc ayc", Options(equivalents={"x": "y"})) == "axb ayb ayc"


def test_a_second_definition_adds_only_its_own_rows_and_only_for_later_users():
    paradigms = (
        '<pardef n="p"><e><i>x</i></e><e><i>zx</i></e></pardef>'
        '<pardef n="early"><e><par n="p"/></e></pardef>'
        '<pardef n="p"><e><i>zxy</i></e></pardef>'
    )
    text = dix('<e><par n="p"/></e>', '<e><i>e</i><par n="early"/></e>', paradigms=paradigms)
    assert known(text, "x zx zxy xy ezx ezxy") == "x zx zxy ezx"


def test_a_negated_set_reads_one_character():
    assert known(dix("<e><re>x[^a]y</re></e>"), "xy xay xby xéy xαy") == "xby xéy"


def test_a_reference_with_an_end_tag_counts_once():
    assert exported(dix('<e><i>otter</i><par n="noun"></par></e>')) == lt_comp(dix(noun("otter")))


def test_xml_that_breaks_after_the_last_entry_fails():
    with pytest.raises(DixError, match="</dictionary>"):
        exported(dix(noun("otter")).replace("</dictionary>", "</dictionar"))


# Weights


@pytest.mark.parametrize(
    ("entries", "weights"),
    [
        (['<e w="1"><i>a</i><i>b</i></e>'], {"ab": "1.000000"}),
        (['<e w="3"><re>a+</re></e>', '<e w="2"><par n="k"/></e>'], {"aa": "3.000000", "k": "2.500000"}),
        (['<e w="1"><i>ab</i></e>', '<e w="2"><i>abc</i></e>'], {"ab": "1.000000", "abc": "2.000000"}),
        (['<e w="2"><i>xyz</i></e>', '<e w="1"><i>xy</i></e>'], {"xyz": "2.000000", "xy": "1.000000"}),
        (['<e w="2"><i>a</i></e>', '<e w="-1"><i>a</i></e>'], {"a": "-1.000000"}),
        (['<e w="1"><i>a</i><par n="k"/></e>'], {"ak": "1.500000", "akkk": "2.500000"}),
        (['<e w="1,5"><i>a</i></e>', '<e w="x"><i>b</i></e>'], {"a": "1.000000", "b": "0.000000"}),
        (['<e w="1e2"><i>a</i></e>', '<e w="0.1"><i>b</i></e>'], {"a": "100.000000", "b": "0.100000"}),
        (['<e w="inf"><i>a</i></e>', '<e w="-inf"><i>b</i></e>'], {"a": "INF", "b": "-INF"}),
    ],
)
def test_each_entry_adds_its_weight_once(entries, weights):
    binary = exported(dix(*entries, paradigms='<pardef n="k" cyclic="true"><e w="0.5"><i>k</i></e></pardef>'))
    output = lt_proc(binary, " ".join(weights) + "\n", "-W")
    assert dict(re.findall(r"\^(\w+)/\w+<W:([^>]+)>", output)) == weights


def test_lighter_readings_come_first():
    dictionary = Dictionary.open(CASES / "weights-on-one-stem.dix")
    expected = "^duck/duck<n><sg><W:1.000000>/duck<vblex><inf><W:5.000000>$\n"
    assert lt_proc(exported(dictionary.text), "duck\n", "-W") == expected
    at = dictionary.text.index('w="1')
    dictionary.replace(at, at + 4, 'w="9')
    assert dictionary.analyse("duck") == ["duck<vblex><inf>", "duck<n><sg>"]


# Equivalent characters

ACX = """<analysis-chars>\n<char value="'"><equiv-char value="’"/></char>\n</analysis-chars>"""


def test_equivalents_work_one_way_in_analysis_only():
    equivalents = parse_acx(ACX, "test.acx")
    text = dix("<e><i>a'b</i></e>", "<e><i>c’d</i></e>", "<e><re>e'f</re></e>")
    analyser = exported(text, Options(equivalents=equivalents))
    assert lt_proc(analyser, "a’b\n") == "^a’b/a'b$\n"
    assert known(text, "a'b c'd e'f e’f", Options(equivalents=equivalents)) == "a'b e'f"
    assert exported(text, Options("rl", equivalents=equivalents)) == exported(text, Options("rl"))


def test_several_letters_may_share_an_equivalent(tmp_path):
    dictionary = Dictionary.open(CASES / "equivalent-characters.dix")
    dictionary.export(tmp_path / "out.bin", acx=CASES / "equivalent-characters.acx")
    assert lt_proc((tmp_path / "out.bin").read_bytes(), "ab\n") == "^ab/ab<n>/ab<adj>/ab<adv>/ab<pr>$\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (ACX.replace("’", "ab"), "test.acx:2: .*one character"),
        (ACX.replace("</char>", ""), "test.acx:3: Broken XML"),
        ("", "test.acx:1: .*it is empty"),
        (dix(), "test.acx:1: This is not an ACX file"),
    ],
)
def test_a_faulty_acx_file_names_its_line(text, message):
    with pytest.raises(DixError, match=message):
        parse_acx(text, "test.acx")


# Cycles


def test_a_cyclic_paradigm_repeats_in_both_directions():
    dictionary = Dictionary.open(CASES / "basque-genitives.dix")
    form = "mutil" + "arenen" * 5 + "a"
    reading = "mutil" + "<det><sg>+<gen><det><pl>+<gen>" * 5 + "<det><sg>+<abs>"
    assert dictionary.analyse(form) == [reading]
    assert dictionary.generate(reading) == [form]
    assert dictionary.analyse("mutilaren") == []
    assert lt_proc(exported(dictionary.text), form + "\n") == f"^{form}/{reading}$\n"


def test_a_loop_in_the_first_state_needs_no_copy_of_it(capfd, tmp_path):
    (tmp_path / "loop.dix").write_text(text := dix("<e><re>a*b</re></e>"))
    assert cli.run(["compile", "lr", str(tmp_path / "loop.dix"), str(tmp_path / "loop.bin")]) == 0
    assert capfd.readouterr().out == "main@standard 2 2\n"
    assert known(text, "a b aab aba") == "b aab"


def test_an_empty_entry_is_skipped():
    text = dix(noun("otter"), "<e/>", '<e lm="later" />')
    assert exported(text) == lt_comp(dix(noun("otter")))


# The samples


@pytest.mark.parametrize("name", ["spanish", "basque", "swahili"])
def test_a_sample_compiles_and_knows_every_word_of_its_text(name):
    dictionary = Dictionary.open(SAMPLES / f"{name}.dix")
    assert dictionary.problems() == []
    output = lt_proc(exported(dictionary.text), (SAMPLES / f"{name}.txt").read_text("utf-8"))
    assert output.count("^") > 5
    assert "/*" not in output


@pytest.mark.parametrize("direction", ["lr", "rl"])
@pytest.mark.parametrize("name", ["spanish", "swahili"])
def test_a_sample_without_cycles_has_the_bytes_of_lt_comp(name, direction):
    text = (SAMPLES / f"{name}.dix").read_text("utf-8")
    assert exported(text, Options(direction)) == lt_comp(text, direction)
