"""Verifying splices, merging paradigms that are the same, and factoring out shared rows."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from toolkit import SAMPLES, dix, lt_comp, lt_expand, lt_proc, noun

from workbench import Dictionary
from workbench.compiler.options import Options
from workbench.dix.document import Document, Splice
from workbench.dix.expansion import Expander
from workbench.dix.writer import Writer
from workbench.errors import DixError
from workbench.paradigms.suggestions.factoring import factored, shared_rows
from workbench.paradigms.suggestions.merging import Merge, merged, same_paradigms
from workbench.paradigms.suggestions.verification import MOST_LISTED, changed_pairs

PERSONS = ["<p1><sg>", "<p2><sg>", "<p3><sg>", "<p1><pl>", "<p2><pl>", "<p3><pl>"]
FUTURE = ["é", "ás", "á", "emos", "éis", "án"]
FUTURE_STEMS = {"pod": "podr", "hac": "har", "ten": "tendr", "quer": "querr"}
IMPERFECT = ["ía", "ías", "ía", "íamos", "íais", "ían"]


def row(left, right, then="", attributes=""):
    side = Writer().side
    rest = f'<par n="{then}"/>' if then else ""
    return f"<e{attributes}><p><l>{side(left)}</l><r>{side(right)}</r></p>{rest}</e>"


def pardef(name, *rows, attributes=""):
    body = "".join(f"\n      {each}" for each in rows)
    return f'<pardef n="{name}"{attributes}>{body}\n    </pardef>\n    '


def word(stem, *paradigms):
    return f"<e><i>{stem}</i>" + "".join(f'<par n="{name}"/>' for name in paradigms) + "</e>"


def change(text, old, new):
    start = text.index(old)
    return changed_pairs(Document(text), [Splice(start, start + len(old), new)])


def applied(text, splices):
    document = Document(text)
    document.apply(splices)
    return document.text


def directed(marked):
    return {(left, right, way) for left, right, only in marked for way in ("LR", "RL") if only in ("", way)}


def pairs(text):
    document = Document(text)
    expander = Expander(document, lambda values: (Options("lr").keeps(values), Options("rl").keeps(values)))
    return directed(pair for entry in document.entries() for pair in expander.piece(entry).marked())


# Verification

SPELT_OUT = row("cat", "cat<n><sg>") + row("cats", "cat<n><pl>")


def test_a_paradigm_in_place_of_spelt_out_entries_changes_nothing_not_even_the_document():
    text = dix(SPELT_OUT, noun("dog"))
    document, start = Document(text), text.index(SPELT_OUT)
    entries = document.entries()
    assert not changed_pairs(document, [Splice(start, start + len(SPELT_OUT), noun("cat"))])
    assert (document.text, document.revision, document.entries()) == (text, 0, entries)


def test_a_corrected_form_is_gained_and_the_typo_lost():
    difference = change(dix(SPELT_OUT.replace("cats", "catz")), "catz", "cats")
    assert (difference.gained, difference.lost) == (
        [("cats", "cat<n><pl>", "")],
        [("catz", "cat<n><pl>", "")],
    )


def test_only_the_direction_that_changes_is_listed():
    difference = change(dix(row("a", "a<n>")), "<e><p><l>a", '<e r="LR"><p><l>a')
    assert (difference.gained, difference.lost) == ([], [("a", "a<n>", "RL")])
    one_way = "".join(row("a", "a<n>", attributes=f' r="{way}"') for way in ("LR", "RL"))
    assert not change(dix(one_way), one_way, row("a", "a<n>"))


def test_a_pair_that_an_untouched_entry_gives_is_not_lost():
    assert not change(dix(SPELT_OUT, *map(noun, "abcdefghij"), noun("cat")), SPELT_OUT, "")


@pytest.mark.parametrize("attribute", ['w="2"', 'v="x"', 'vl="x"', 'vr="x"', 'alt="x"', 'i="yes"'])
@pytest.mark.parametrize("start", ['<e lm="cat"', "<e><p><l>s"])
def test_weights_and_variants_count_in_entries_and_in_rows(start, attribute):
    difference = change(dix(noun("cat")), start, f"<e {attribute}{start[2:]}")
    assert ("cats", "cat<n><pl>", "") in difference.lost


def test_the_section_counts():
    assert len(change(dix(noun("cat")), "standard", "inconditional").lost) == 2
    moved = f'</section><section id="other" type="standard">{noun("cat")}'
    assert len(change(dix(noun("dog"), noun("cat")), noun("cat"), moved).gained) == 2


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('<pardef n="noun">', '<pardef n="nouns">'),
        ('<sdef n="pl"/>', ""),
        ("<i>cat</i>", "<i>cat</l>"),
        ('<par n="noun"/>', '<par n="none"/>'),
    ],
)
def test_an_entry_that_becomes_faulty_shows(old, new):
    difference = change(dix(noun("cat")), old, new)
    assert ("cats", "cat<n><pl>", "") in difference.lost
    assert difference.faults


def test_a_new_fault_shows_though_it_costs_no_pair_and_an_old_one_does_not():
    assert change(dix(noun("cat")), "</pardefs>", pardef("x", word("a", "none")) + "</pardefs>").faults
    text = dix(word("cat", "noun"), paradigms=pardef("x", word("", "noun"), word("a", "none")))
    assert not change(text, word("cat", "noun"), word("cat", "x"))


def test_a_paradigm_moved_below_its_user_is_lost_to_it():
    first, second = pardef("first", row("s", "<n>")), pardef("second", word("e", "first"))
    difference = change(dix(word("x", "second"), paradigms=first + second), first + second, second + first)
    assert difference.lost == [("xes", "xe<n>", "")]


def test_a_comment_takes_all_the_entries_between_its_ends():
    text = dix(*(noun("a" * length) for length in range(1, 40)))
    start, end = text.index(noun("aa")), text.index(noun("a" * 32))
    difference = changed_pairs(Document(text), [Splice(start, start, "<!--"), Splice(end, end, "-->")])
    assert len(difference.lost) == 60


def test_loops_are_compared_as_written():
    loop = pardef("loop", row("a", "b"), attributes=' cyclic="true"')
    text = dix("<e><re>[0-9]</re><p><l/><r>x</r></p></e>", word("c", "loop"), paradigms=loop)
    assert not change(text, "<p><l/><r>x</r></p>", "<i></i><p><l/><r>x</r></p>")
    assert change(text, "<re>[0-9]</re>", "<i>[0-9]</i>").lost == [("[0-9]", "[0-9]x", "")]
    assert change(text, ' cyclic="true"', "").lost == [("ca", "cb", ""), ("caa", "cbb", "")]


def test_paradigms_too_large_to_list_are_merged_and_verified():
    digit = pardef("digit", *(word(n) for n in range(10)))
    twins = pardef("one", word("", *["digit"] * 12)) + pardef(
        "other", *(word(n, *["digit"] * 11) for n in range(10))
    )
    text = dix(*(word(f"w{n}x", "one" if n % 3 else "other") for n in range(900)), paradigms=digit + twins)
    document = Document(text)
    assert same_paradigms(document) == [Merge("one", ["other"], 10)]
    assert not changed_pairs(document, merged(document, same_paradigms(document)))
    assert len(change(text, word(0), word("o")).lost) == MOST_LISTED


def test_a_checkpoint_can_stop_the_work():
    def interrupt():
        raise InterruptedError

    with pytest.raises(InterruptedError):
        changed_pairs(Document(dix(noun("cat"))), [Splice(0, 0, " ")], interrupt)


@st.composite
def entries(draw, paradigms):
    letters = st.text("ab", max_size=2)
    part = st.builds("<p><l>{}</l><r>{}</r></p>".format, letters, letters)
    if paradigms:
        part |= st.sampled_from([f'<par n="p{n}"/>' for n in range(paradigms)])
    attribute = draw(st.sampled_from(["", "", "", ' r="LR"', ' r="RL"', ' i="yes"']))
    return f"<e{attribute}>{''.join(draw(st.lists(part, min_size=1, max_size=2)))}</e>"


@st.composite
def dictionaries(draw):
    rows = [draw(st.lists(entries(n), min_size=1, max_size=3)) for n in range(3)]
    rows.append(draw(st.sampled_from(rows))[::-1])
    paradigms = "".join(pardef(f"p{n}", *each) for n, each in enumerate(rows))
    return dix(*draw(st.lists(entries(4), min_size=1, max_size=4)), paradigms=paradigms)


@given(dictionaries(), st.data())
def test_the_difference_is_that_of_two_whole_expansions(text, data):
    spans = [match.span() for match in re.finditer(r"<e[ >].*?</e>", text)]
    chosen = data.draw(st.lists(st.sampled_from(spans), min_size=1, max_size=3, unique=True))
    splices = [Splice(*span, "".join(data.draw(st.lists(entries(4), max_size=2)))) for span in chosen]
    difference = changed_pairs(Document(text), splices)
    before, after = pairs(text), pairs(applied(text, splices))
    assert (directed(difference.gained), directed(difference.lost)) == (after - before, before - after)


# Merging


@given(dictionaries())
def test_merging_keeps_the_pairs_and_leaves_nothing_to_merge(text):
    document = Document(text)
    splices = merged(document, same_paradigms(document))
    assert not changed_pairs(document, splices)
    document.apply(splices)
    assert pairs(document.text) == pairs(text)
    assert same_paradigms(document) == []


def test_paradigms_are_the_same_however_they_are_written():
    number = pardef("number", row("s", "<pl>"), row("", "<sg>"))
    text = dix(
        noun("cat"), word("dog", "split"), paradigms=number + pardef("split", row("", "<n>", "number"))
    )
    document = Document(text)
    assert same_paradigms(document) == [Merge("noun", ["split"], 1)]
    document.apply(merged(document, same_paradigms(document)))
    assert document.text == dix(noun("cat"), word("dog", "noun"), paradigms=number)


@pytest.mark.parametrize("attribute", [' r="LR"', ' w="1"', ' v="x"'])
def test_paradigms_that_differ_in_an_attribute_stay_apart(attribute):
    almost = pardef("almost", row("", "<n><sg>"), row("s", "<n><pl>", attributes=attribute))
    assert same_paradigms(Document(dix(noun("cat"), paradigms=almost))) == []


def test_the_most_used_name_moves_above_every_user():
    paradigms = pardef("between", word("e", "noun")) + pardef("busy", word("", "noun"))
    text = dix(word("x", "between"), *(word(stem, "busy") for stem in "abc"), paradigms=paradigms)
    document = Document(text)
    document.apply(merged(document, same_paradigms(document)))
    assert list(document.outline.paradigms) == ["busy", "between"]
    assert lt_comp(document.text) == lt_comp(text)


def test_the_comments_of_a_dropped_paradigm_stay():
    copy = pardef("a--b", row("", "<n><sg>"), "<!-- ask Ana -->", row("s", "<n><pl>"))
    document = Document(dix(noun("cat"), paradigms=copy))
    document.apply(merged(document, same_paradigms(document)))
    assert "<!-- ask Ana -->" in document.text
    assert lt_comp(document.text) == lt_comp(dix(noun("cat")))


# Factoring


def tense(onset, head, endings):
    return [row(onset + ending, head + person) for ending, person in zip(endings, PERSONS)]


def verbs(*stems, above=""):
    paradigms = above + "".join(
        pardef(
            f"{stem}/er__v",
            *tense(FUTURE_STEMS[stem], f"{stem}er<v><fti>", FUTURE),
            *tense(FUTURE_STEMS[stem], f"{stem}er<v><cni>", IMPERFECT),
            *tense(stem, f"{stem}er<v><pii>", IMPERFECT),
        )
        for stem in stems
    )
    text = dix(*(word("x", f"{stem}/er__v") for stem in dict.fromkeys(stems)), paradigms=paradigms)
    tags = "".join(f'<sdef n="{tag}"/>' for tag in ("fti", "cni", "pii", "p1", "p2", "p3"))
    return text.replace("<sdefs>", "<sdefs>" + tags)


def test_tenses_are_shared_after_different_letters_under_a_name_that_cites_them():
    text = verbs("pod", "hac", "ten")
    document = Document(text)
    factorings = shared_rows(document)
    assert [(each.name, each.is_new, each.rows_saved) for each in factorings] == [
        ("cni-pii-ía-ías-ían", True, 24)
    ]
    assert [each.parts[0].text for each in factorings[0].rows] == IMPERFECT
    document.apply(factored(document, factorings))
    assert row("podr", "poder<v><cni>", "cni-pii-ía-ías-ían") in document.text
    assert text.count("<e>") - document.text.count("<e>") == 24
    assert sorted(lt_expand(document.text).split()) == sorted(lt_expand(text).split())


def test_an_existing_paradigm_is_used_where_it_stands_above():
    future = pardef("future", *tense("", "<fti>", FUTURE))
    factoring, *_ = shared_rows(Document(verbs("pod", "hac", above=future)))
    assert factoring[:2] == ("future", False)
    assert shared_rows(Document(verbs("pod", "hac").replace("</pardefs>", future + "</pardefs>"))) == []


@pytest.mark.parametrize(
    "remark", ["<e>{}</e> <!-- rare -->", "<e><!-- rare -->{}</e>", '<e c="rare">{}</e>']
)
def test_a_row_with_a_comment_stays(remark):
    plain = row("podría", "poder<v><cni><p1><sg>")
    remarked = remark.format(plain[3:-4])
    document = Document(verbs("pod", "hac", "ten").replace(plain, remarked))
    factorings = shared_rows(document)
    assert factorings
    document.apply(factored(document, factorings))
    assert remarked in document.text


def test_a_factoring_can_be_renamed_and_a_user_left_out():
    document = Document(verbs("pod", "hac", "ten"))
    factoring = shared_rows(document)[0]._replace(name="past", users=["hac/er__v", "ten/er__v"])
    splices = factored(document, [factoring])
    assert not changed_pairs(document, splices)
    with pytest.raises(DixError, match="already a paradigm noun"):
        factored(document, [factoring._replace(name="noun")])
    document.apply(splices)
    assert list(document.outline.paradigms) == ["noun", "pod/er__v", "past", "hac/er__v", "ten/er__v"]
    with pytest.raises(DixError, match="has changed"):
        factored(document, [factoring._replace(name="again")])


@pytest.mark.parametrize("line_end", ["\n", "\r\n", ""])
def test_all_merges_and_factorings_apply_together(line_end):
    twin = re.search(r'<pardef n="hac.*?</pardef>', verbs("hac"), re.DOTALL)[0].replace("hac/er__v", "twin")
    text = verbs("pod", "hac", "ten", "quer", above=twin).replace("\n", line_end)
    document = Document(text)
    merges, factorings = same_paradigms(document), shared_rows(document)
    assert (len(merges), len(factorings)) == (1, 2)
    splices = merged(document, merges) + factored(document, factorings)
    assert not changed_pairs(document, splices)
    assert sorted(lt_expand(applied(text, splices)).split()) == sorted(lt_expand(text).split())


# The sample


def test_the_spelt_out_sample_knows_its_text_and_has_two_paradigms_that_are_the_same():
    sample = SAMPLES / "spelt-out.dix"
    dictionary = Dictionary.open(sample)
    assert dictionary.problems() == []
    assert "*" not in lt_proc(lt_comp(dictionary.text), sample.with_suffix(".txt").read_text("utf-8"))
    assert same_paradigms(Document(dictionary.text)) == [Merge("libro__n", ["coche__n"], 2)]
