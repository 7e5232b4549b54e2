"""Comparing and merging versions, and mapping a text widget's changes to splices."""

from hypothesis import given
from hypothesis import strategies as st
from laid_out import LAYOUTS, meaning
from toolkit import dix, noun

from workbench.dix import display
from workbench.dix.document import Document
from workbench.dix.merge import difference, merge

FRAGMENTS = st.lists(
    st.sampled_from(["<e>", "</e>", "<!--", "-->", "a", "\r", "\n", " ", noun("b")]), max_size=12
)
WORDS = ["ant", "bee", "cat", "dog", "eel"]
FATES = st.lists(
    st.tuples(st.sampled_from(["", "ours", "theirs"]), st.sampled_from(["change", "delete", "add"])),
    min_size=len(WORDS),
    max_size=len(WORDS),
)


def applied(text, splices):
    document = Document(text)
    document.apply(splices)
    return document.text


def version(fates, *sides):
    entries = []
    for word, (side, fate) in zip(WORDS, fates):
        changed = noun(word).replace("</i>", "x</i>")
        results = {"change": [changed], "delete": [], "add": [noun(word), noun(word.upper() * 2)]}
        entries += results[fate] if side in sides else [noun(word)]
    return dix(*entries)


@given(FRAGMENTS.map("".join), FRAGMENTS.map("".join))
def test_a_difference_turns_any_text_into_the_other(old, new):
    assert applied(old, difference(old, new)) == new


@given(FRAGMENTS.map("".join), FRAGMENTS.map("".join))
def test_a_change_on_one_side_or_the_same_on_both_is_kept(base, changed):
    for ours, theirs in ((base, changed), (changed, base), (changed, changed)):
        splices, conflicts = merge(base, ours, theirs)
        assert (applied(ours, splices), conflicts) == (changed, [])


@given(FATES)
def test_changes_to_different_entries_merge(fates):
    ours = version(fates, "ours")
    splices, conflicts = merge(version(fates), ours, version(fates, "theirs"))
    assert conflicts == []
    assert sorted(applied(ours, splices).split("\n")) == sorted(version(fates, "ours", "theirs").split("\n"))


@given(st.sampled_from(list(LAYOUTS.values())), st.sampled_from(["ours", "theirs", "both"]))
def test_changes_to_one_entry_conflict(base, keep):
    ours, theirs = (base.replace("<i>horse", f"<i>{side}") for side in ("ours", "theirs"))
    splices, (conflict,) = merge(base, ours, theirs.replace("<i>cat", "<i>kit"))
    entries = meaning(applied(ours, [*splices, conflict.resolved(keep)]))[1]["main"]
    kept = ["ours", "theirs"] if keep == "both" else [keep]
    assert [parts[0][1] for _, parts in entries[:-3]] == ["kit", *kept]


@given(
    st.lists(st.sampled_from(["a", "\xa0", "\U00010330", "\u2028", "\n", "<e>"]), max_size=10).map("".join),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.text("ab\n\xa0\U00010331", max_size=3),
    st.data(),
)
def test_a_widgets_change_becomes_the_same_change_of_the_source(text, line_end, typed, data):
    text = "first\n" + text
    start, end = sorted(data.draw(st.integers(6, len(text))) for _ in range(2))
    document = Document(text.replace("\n", line_end))

    def units(some):
        return len(some.encode("utf-16-le")) // 2

    line, column = text[:start].count("\n") + 1, units(text[:start].rpartition("\n")[2])
    offset = len(text[:start].replace("\n", line_end))
    assert display.position_of(document, offset) == (line, column)
    assert display.offset_at(document, line, column) == offset
    document.apply([display.splice_for(document, line, column, units(text[start:end]), typed)])
    assert document.text == (text[:start] + typed + text[end:]).replace("\n", line_end)
