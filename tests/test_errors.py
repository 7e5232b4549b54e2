"""Every error names its line, costs the preview only its own entry, and blocks export."""

import pytest
from toolkit import compiled, dix, line_of, noun

from workbench import Dictionary, DixError
from workbench.automata import algebra
from workbench.compiler import compiler

FAULTY_ENTRIES = {
    '<e><i>a<s n="nn"/></i></e>': ("undefined-tag", "<nn>"),
    '<e><i>a</i><par n="verb"/></e>': ("undefined-paradigm", "verb"),
    "<e><p><l></l><r>a</r></p></e>": ("empty-side", "left"),
    "<e><p><l>a</l><r></r></p></e>": ("empty-side", "right"),
    "<e><re>a*</re></e>": ("empty-side", "empty"),
    "<e></e>": ("empty-side", "empty"),
    "<e><i><b/>a</i></e>": ("leading-space", "space"),
    "<e><p><l>a</l></p></e>": ("element", "<r>"),
    "<e><p><r>a</r><l>a</l></p></e>": ("element", "<l>"),
    "<e>a<i>a</i></e>": ("element", "must be inside"),
    "<e><x>a</x></e>": ("element", "<x>"),
    "<e><i>a<x/></i></e>": ("element", "<x>"),
    "<e><i>a<b>b</b></i></e>": ("element", "<b/>"),
    "<e><i>a<s/></i></e>": ("element", 'n="name"'),
    "<e><i>a</i><par/></e>": ("element", 'n="name"'),
    "<e><re/></e>": ("element", "regular expression"),
    "<e><i>a<t/></i></e>": ("element", "separable"),
    "<e><i>a</i>": ("xml", "</e>"),
    "<e><i>a</e>": ("xml", "Broken XML"),
    "<e><i>a & b</i></e>": ("xml", "&amp;"),
    "<e lm=a><i>a</i></e>": ("xml", "Broken XML"),
    "<e><i>a\x01</i></e>": ("xml", "Broken XML"),
    "<e><i>a\udce9</i></e>": ("encoding", "encoding"),
    "<!-- never closed": ("xml", "-->"),
    "<!-- two -- hyphens -->": ("xml", "hyphen"),
    "<entry/>": ("element", "<entry>"),
    "</e>": ("xml", "closes nothing"),
    "<?php ?>": ("xml", "remove it"),
}
BAD_PATTERNS = ["a**", "a+?", "(a", "a)", "()", "a|", "[]", "[a", "[z-a]", "[a-]", "[+]", "a-b", "\\d", "a\\"]
FAULTY_ENTRIES |= {f"<e><re>{pattern}</re></e>": ("regex", "regular expression") for pattern in BAD_PATTERNS}


@pytest.mark.parametrize("entry", FAULTY_ENTRIES, ids=ascii)
def test_a_faulty_entry_is_reported_and_left_out(entry):
    code, words = FAULTY_ENTRIES[entry]
    text = dix(noun("otter"), entry, noun("newt"))
    dictionary = Dictionary(text)
    problems = dictionary.problems()
    assert {(problem.line, problem.code) for problem in problems} == {(line_of(text, "otter") + 1, code)}
    assert words in problems[0].message
    assert dictionary.analyse("otters") == ["otter<n><pl>"]
    assert dictionary.generate("newt<n><pl>") == ["newts"]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_all_errors_are_reported_each_on_its_own_line(line_end):
    text = dix(
        '<e lm="otter">\n<i>otter</i>\n<par n="nuon"/>\n</e>',
        '<e>\n<p>\n<l>a</l>\n<r>a<s n="nn"/></r>\n</p>\n</e>',
        "<e>\n<i>b</i>\n<oops/>\n</e>",
        "<e>\n<i>c</i>\n<i>d</l>\n</e>",
        "<e>\n<i>c</i>\n<re>(</re>\n</e>",
    )
    problems = Dictionary(text.replace("\n", line_end)).problems()
    markers = ("nuon", '"nn"', "oops", "d</l>", "<re>")
    assert [problem.line for problem in problems] == [line_of(text, marker) for marker in markers]
    assert problems[0].where == "otter"


@pytest.mark.parametrize(
    ("old", "new", "marker", "words"),
    [
        ("</pardef>", "", "<pardef ", "</pardef>"),
        ("</section>", "", "<section", "</section>"),
        ("</dictionary>", "", "<dictionary", "</dictionary>"),
        (' type="standard"', "", "<section", "type"),
        (' id="main"', "", "<section", "id"),
        ('<sdef n="v"/>', "<sdef/>", "<sdef/>", "n="),
        ("</dictionary>", "</dictionary>\nrest", "rest", "outside"),
        ("</section>", "</section>\n<e><i>stray</i></e>", "stray", "no section"),
        ("</pardef>", '<e><i>x</i><par n="noun"/></e></pardef>', "<i>x", "refers to itself"),
        ("<pardefs>", '<pardefs><pardef n="a"><e><par n="noun"/></e></pardef>', '"a"', "move it up"),
    ],
)
def test_a_fault_of_structure_is_reported_and_lookup_goes_on(old, new, marker, words):
    text = dix(noun("otter")).replace(old, new)
    dictionary = Dictionary(text)
    (problem,) = dictionary.problems()
    assert problem.line == line_of(text, marker)
    assert words in problem.message
    assert dictionary.analyse("otters") == ["otter<n><pl>"]


@pytest.mark.parametrize("text", ["", "otter\totters\n", "<html></html>"])
def test_another_kind_of_file_is_called_that(text):
    assert any("not a dictionary" in problem.message for problem in Dictionary(text).problems())


def test_errors_block_export_until_they_are_mended(tmp_path):
    text = dix(noun("otter"), '<e><i>newt</i><par n="nuon"/></e>', "<e><re>(</re></e>")
    dictionary, output = Dictionary(text), tmp_path / "out.bin"
    assert dictionary.analyse("newt") == []
    with pytest.raises(DixError, match=f"Untitled:{line_of(text, 'nuon')}: Paradigm nuon") as refusal:
        dictionary.export(output)
    assert len(refusal.value.problems) == 2
    assert not output.exists()

    dictionary.replace(text.index("nuon"), text.index("(</re>") + 1, 'noun"/></e><e><re>a')
    dictionary.export(output)
    assert output.read_bytes().startswith(b"LTTB")
    assert dictionary.analyse("newt") == ["newt<n><sg>"]


def test_a_filtered_entry_is_not_checked():
    assert Dictionary(dix('<e i="yes"><i>a<s n="nn"/></i><par n="verb"/></e>')).problems() == []


@pytest.mark.parametrize(
    "row", ['<p><l/><r><s n="n"/></r></p>', "<p><l>a</l><r/></p>", '<par n="noun"/>', "<re>a?</re>"]
)
def test_a_cycle_that_could_loop_without_reading_is_refused(row):
    cycle = f'<pardef n="loop" cyclic="true">\n<e><i>ko</i></e>\n<e c="bad">{row}</e>\n</pardef>'
    text = dix('<e><i>etxe</i><par n="loop"/></e>', paradigms=cycle)
    dictionary = Dictionary(text)
    assert {problem[:2] for problem in dictionary.problems()} == {(line_of(text, "bad"), "empty-cycle")}
    assert dictionary.analyse("etxekoko") == ["etxekoko"]


def test_a_regular_expression_that_explodes_is_refused(monkeypatch):
    monkeypatch.setattr(algebra, "MAX_SUBSETS", 500)
    text = dix(noun("otter"), f"<e><re>[ab]*a{'[ab]' * 20}</re></e>")
    dictionary = Dictionary(text)
    assert [problem[:2] for problem in dictionary.problems()] == [(line_of(text, "<re>"), "too-large")]
    assert dictionary.analyse("otter") == ["otter<n><sg>"]


def test_paradigms_that_double_at_each_level_are_refused_once(monkeypatch):
    monkeypatch.setattr(compiler, "MAX_GROWTH", 500)
    levels = '<pardef n="p0"><e><i>a</i></e></pardef>' + "".join(
        f'\n<pardef n="p{n + 1}"><e><par n="p{n}"/><par n="p{n}"/></e></pardef>' for n in range(40)
    )
    dictionary = Dictionary(dix(noun("otter"), '<e><i>x</i><par n="p40"/></e>', paradigms=levels))
    (problem,) = dictionary.problems()
    assert "grows too large" in problem.message
    assert dictionary.analyse("otter") == ["otter<n><sg>"]


def test_a_long_chain_of_paradigms_compiles():
    chain = '<pardef n="p0"><e><i>a</i></e></pardef>' + "".join(
        f'<pardef n="p{n + 1}"><e><par n="p{n}"/></e></pardef>' for n in range(1000)
    )
    dictionary = Dictionary(dix('<e><i>x</i><par n="p1000"/></e>', paradigms=chain))
    assert dictionary.analyse("xa") == ["xa"]
    assert dictionary.problems() == []


@pytest.mark.parametrize("source", ["<e><i>a\x1bb</i></e>", "<!-- \x1b[0m -->"])
def test_a_control_character_is_named(source):
    with pytest.raises(DixError, match=r"remove the control character U\+001B"):
        compiled(dix(source))
