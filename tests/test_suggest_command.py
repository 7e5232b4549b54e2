"""`dix suggest`, and the changes that a user can make to a suggestion."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from spelt_words import form, spelt, spelt_noun, spelt_verbs
from toolkit import NOUN, SAMPLES, lt_expand, noun

from workbench import cli
from workbench.dix.document import Document
from workbench.errors import DixError
from workbench.paradigms.suggestions import dismissals
from workbench.paradigms.suggestions.acceptance import accept, verified
from workbench.paradigms.suggestions.adjustments import Adjustment, adjusted
from workbench.paradigms.suggestions.search import suggestions

VERBS = spelt(*spelt_verbs("cant", "salt", "mont"))


def pairs(text):
    return set(lt_expand(text).splitlines())


@pytest.fixture
def suggest(tmp_path, capfd):
    """`suggest(text, *flags)` gives the suggestions as JSON, and the file's text afterwards."""

    def run(text, *flags, encoding="utf-8"):
        path = tmp_path / "test.dix"
        path.write_bytes(text.encode(encoding))
        assert cli.run(["suggest", str(path), "--json", *flags]) == 0
        return list(map(json.loads, capfd.readouterr().out.splitlines())), path.read_bytes().decode(encoding)

    return run


def test_words_that_inflect_alike_are_listed_best_first_and_nothing_is_written(suggest):
    text = spelt(*spelt_noun("cat"), *spelt_verbs("cant", "salt", "mir"))
    found, after = suggest(text)
    assert [(each["lemmas"], each["new"], each["rows_saved"]) for each in found] == [
        (["cantar", "saltar", "mirar"], True, 9),
        (["cat"], False, 1),
    ]
    assert found[1]["paradigm"] == "noun"
    assert after == text


def test_applying_to_the_sample_keeps_its_pairs_and_leaves_only_typos(suggest):
    text = (SAMPLES / "spelt-out.dix").read_text("utf-8")
    _, after = suggest(text, "--apply")
    assert pairs(after) == pairs(text)
    assert after.count("</e>") < text.count("</e>") * 0.75
    assert "typo" in {each["kind"] for each in suggest(after)[0]}


def test_words_with_prefixes_share_a_paradigm(suggest):
    cells = (("ki", "<sg>"), ("vi", "<pl>"))
    stems = ("tabu", "kombe", "su", "atu", "dole")
    text = spelt(*(form(prefix + stem, f"ki{stem}<n>{cell}") for stem in stems for prefix, cell in cells))
    (found,), after = suggest(text, "--apply")
    assert len(found["lemmas"]) == len(Document(after).entries()) == len(stems)
    assert pairs(after) == pairs(text)


def test_applying_keeps_the_encoding_and_line_ends(suggest):
    text = spelt(*spelt_verbs("soñ", "bañ")).replace("UTF-8", "ISO-8859-1").replace("\n", "\r\n")
    _, after = suggest(text, "--apply", encoding="latin-1")
    assert 'lm="soñar"' in after
    assert after.count("\n") == after.count("\r\n")


def test_comments_authors_weights_and_variants_are_kept(suggest):
    singular, plural = spelt_noun("cat", attributes=' w="2" v="uk"')
    other_variant = form("catz", "cat<n><pl>", ' v="us"')
    text = spelt(
        singular.replace("<e", '<e a="ann" c="pet"') + " <!-- one -->",
        plural.replace("<e", '<e a="bo"').replace("<p>", "<!-- two --><p>") + " <!-- three -->",
        other_variant,
    )
    _, after = suggest(text, "--apply")
    new, kept = Document(after).entries()
    assert new.entry.attributes == {"w": "2", "v": "uk", "a": "ann; bo", "c": "pet"}
    assert f"{new.source} <!-- one --> <!-- two --> <!-- three -->\n" in after
    assert kept.source == other_variant


@pytest.mark.parametrize(
    ("wrong", "lost"),
    [
        (form("miramso", "mirar<v><p1><pl>"), ["miramso:mirar<v><p1><pl>"]),
        (form("miramos", "mirar<v><pl>"), ["miramos:mirar<v><pl>"]),
        ("", []),
    ],
)
def test_a_near_miss_is_a_likely_typo_and_is_never_applied(suggest, wrong, lost):
    text = spelt(*spelt_verbs("cant", "salt", "mir")).replace(form("miramos", "mirar<v><p1><pl>"), wrong)
    _, after = suggest(text, "--apply")
    assert pairs(after) == pairs(text)
    (typo,), _ = suggest(after)  # now against a paradigm of the dictionary
    assert (typo["kind"], typo["lost"], typo["gained"]) == ("typo", lost, ["miramos:mirar<v><p1><pl>"])


def test_an_irregular_form_is_no_typo(suggest):
    found, _ = suggest(spelt(*spelt_verbs("cant", "salt", "mir")).replace("<l>miro<", "<l>veo<"))
    assert {each["kind"] for each in found} == {"paradigm"}


def test_words_can_take_a_paradigm_that_is_merged_in_the_same_step(suggest):
    text = spelt(
        noun("dog").replace("noun", "twin"), *spelt_noun("cat"), paradigms=NOUN.replace("noun", "twin")
    )
    _, after = suggest(text, "--apply")
    assert pairs(after) == pairs(text)
    assert after.count("<pardef ") == 1


def test_a_faulty_dictionary_is_refused_with_its_line(tmp_path, capfd):
    path = tmp_path / "test.dix"
    path.write_text(spelt(*spelt_noun("cat"), noun("dog").replace("noun", "none")))
    assert cli.run(["suggest", str(path), "--apply"]) == 1
    assert capfd.readouterr().err.startswith(f"{path}:19: ")


@pytest.mark.parametrize("way", [accept, verified])
def test_a_suggestion_that_would_change_a_pair_is_refused(way):
    document = Document(VERBS)
    (found,) = suggestions(document)
    with pytest.raises(DixError, match="would lose"):
        way(document, [found._replace(paradigms={found.name: found.paradigms[found.name][1:]})])


def test_the_stem_boundary_moves_only_over_letters_that_all_share():
    document = Document(VERBS)
    (found,) = suggestions(document)
    with pytest.raises(DixError, match="leave out saltar"):
        adjusted(found, Adjustment(shift=2))
    with pytest.raises(DixError, match="do not all begin"):
        adjusted(found, Adjustment(shift=-1))
    shorter = adjusted(found, Adjustment(shift=1))
    assert adjusted(shorter, Adjustment(shift=-1)) == found
    accept(document, [shorter])
    assert "<i>can</i>" in document.text
    assert pairs(document.text) == pairs(VERBS)


def test_dismissals_of_version_1_are_read_and_any_lemma_survives_one():
    stored = "<!-- dix-suggest 1: dismiss paradigm cat (n), dog (n) -->"
    document = Document(spelt(*spelt_noun("cat"), *spelt_noun("dog"), *spelt_noun("a--b, c-"), stored))
    (found,) = suggestions(document)
    assert [word.lemma for word in found.words] == ["a--b, c-"]
    document.apply(dismissals.added(document, found))
    assert suggestions(document) == []
    assert document.outline.faults == []


AFFIX = st.text("ab", max_size=2)
TABLE = st.lists(
    st.tuples(AFFIX, AFFIX, st.sampled_from(["", "", ' r="LR"', ' r="RL"'])), min_size=1, max_size=4
)


@settings(max_examples=40)
@given(
    st.lists(
        st.tuples(TABLE, st.sets(st.text("xyz", min_size=1, max_size=3), min_size=1, max_size=4)), max_size=3
    )
)
def test_any_one_suggestion_saves_the_rows_that_it_promises(classes):
    cells = ("<sg>", "<pl>", "<p1>", "<p2>")
    text = spelt(
        *(
            form(prefix + stem + suffix, f"{stem}<n>{cell}", direction)
            for table, stems in classes
            for stem in sorted(stems)
            for (prefix, suffix, direction), cell in zip(table, cells)
        )
    )
    for number in range(len(suggestions(Document(text)))):
        document = Document(text)
        found = suggestions(document)[number]
        promised = found.rows_saved(document)
        assert [verified(document, [found])] == accept(document, [found])  # both compare the pairs
        assert text.count("</e>") - document.text.count("</e>") == promised
