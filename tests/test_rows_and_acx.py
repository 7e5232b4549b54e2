"""Rows to and from a spreadsheet, ACX files changed in place, and the names of exported files."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from toolkit import CASES, dix

from workbench.dix import rows
from workbench.dix.document import Document
from workbench.dix.entry import Entry, Part
from workbench.errors import DixError
from workbench.formats.acx import parse_acx
from workbench.formats.acx_edits import NEW_ACX, with_equivalents
from workbench.formats.apertium_names import binary_names

OUTLINE = Document(dix()).outline
ACX = (CASES / "equivalent-characters.acx").read_text("utf-8")
ENDINGS = st.text("ab \"',;", max_size=3)


@given(
    ENDINGS,
    ENDINGS,
    st.sampled_from(["<n>", "<n><pl>+lo<v>"]),
    st.sampled_from([{}, {"r": "LR", "w": "1.5"}]),
)
def test_a_copied_row_is_pasted_as_the_same_row(ending, lemma_ending, tags, attributes):
    row = Entry("", (Part("p", ending, lemma_ending + tags), Part("par", "noun")), attributes)
    assert rows.from_spreadsheet(rows.as_spreadsheet_line(row), OUTLINE, "") == [row]


@pytest.mark.parametrize("text", ["ces\tn pl", "ces;z;n.pl", "Ending,Tags\nces,<n><pl>\n", "ces \tz<n><pl>"])
def test_the_usual_ways_to_write_a_row_mean_the_same(text):
    assert rows.from_spreadsheet(text, OUTLINE, "z") == [Entry("", (Part("p", "ces", "z<n><pl>"),))]


@pytest.mark.parametrize("text", ["", "one column", "a\tb\tn\t\tsideways"])
def test_other_text_is_refused(text):
    with pytest.raises(DixError, match=r"two columns|sideways"):
        rows.from_spreadsheet(text, OUTLINE, "")


@given(
    st.sampled_from([NEW_ACX, ACX, ACX.replace("\n", "\r\n"), "<analysis-chars/>"]),
    st.dictionaries(st.sampled_from("a'<\""), st.sets(st.sampled_from("’&b"), min_size=1).map("".join)),
)
def test_an_acx_file_comes_to_mean_what_was_asked(text, wanted):
    changed = with_equivalents(text, wanted)
    found = parse_acx(changed, "test.acx")
    assert {key: set(value) for key, value in found.items()} == {
        key: set(value) for key, value in wanted.items()
    }
    assert with_equivalents(changed, wanted) == changed


@pytest.mark.parametrize(
    ("dictionary", "names"),
    [
        ("apertium-spa.spa.dix", ["spa.automorf.bin", "spa.autogen.bin"]),
        ("apertium-por-cat.por-cat.dix", ["por-cat.autobil.bin", "cat-por.autobil.bin"]),
        ("apertium-cat.post-cat.dix", ["cat.autopgen.bin"]),
    ],
)
def test_exported_files_have_apertium_names(dictionary, names):
    assert list(binary_names(dictionary).values()) == names
