"""The gaps of a pair: each cause, and all of them against lttoolbox on every expanded form."""

import json
import re
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from toolkit import line_of, lt_comp, lt_expand, lt_proc

from workbench.cli import run
from workbench.dix.document import Document
from workbench.live.engine import Engine
from workbench.translation.gaps.search import find_gaps

TAGS = "n v prn num m f mf sg pl inf past GD ND"


def xml(side):
    side = re.sub(r"<(\w+)>", r'<s_n="\1"/>', side).replace(" ", "<b/>").replace("+", "<j/>")
    return re.sub(r"#((?:<b/>|\w)+)", r"<g>\1</g>", side).replace("s_n", "s n")


def pair(left, right):
    return f"<p><l>{xml(left)}</l><r>{xml(right)}</r></p>"


def entry(left, right, restriction=""):
    return f"<e{restriction and f' r={restriction!r}'}>{pair(left, right)}</e>"


def word(stem, paradigm, queue=""):
    return f'<e><i>{stem}</i><par n="{paradigm}"/>{queue and pair(queue, "#" + queue)}</e>'


PARADIGMS = {
    "m": [("", "<n><m><sg>"), ("s", "<n><m><pl>")],
    "f": [("", "<n><f><sg>"), ("s", "<n><f><pl>")],
    "mass": [("", "<n><m><sg>")],
    "verb": [("r", "r<v><inf>"), ("rlo", "r<v><inf>+lo<prn>"), ("d", "r<v><past>")],
    "tenseless": [("r", "r<v><inf>"), ("rlo", "r<v><inf>+lo<prn>")],
}


def dictionary(*entries, more=""):
    tags = "".join(f'<sdef n="{tag}"/>' for tag in TAGS.split())
    paradigms = "".join(
        f'<pardef n="{name}">{"".join(entry(*row) for row in rows)}</pardef>\n'
        for name, rows in PARADIGMS.items()
    )
    body = "\n".join(entries)
    return (
        f"<dictionary><alphabet/><sdefs>{tags}</sdefs><pardefs>\n{paradigms}{more}</pardefs>\n"
        f'<section id="main" type="standard">\n{body}\n</section></dictionary>\n'
    )


def gaps_of(left, bilingual, right, direction="lr", more=""):
    texts = {"left": left, "bilingual": bilingual, "right": right}
    engines = {name: Engine(Document(dictionary(*entries, more=more))) for name, entries in texts.items()}
    return find_gaps(engines, [direction])


def causes(*pair_of_dictionaries, **options):
    return [(gap.cause, gap.lemma, gap.forms) for gap in gaps_of(*pair_of_dictionaries, **options)]


@pytest.mark.parametrize(
    ("translation", "target", "expected"),
    [
        (("a<n>", "b<n>"), "m", []),
        (("a<n><m>", "b<n><f>"), "f", []),
        (("a<n>", ""), "m", []),
        (("a<n>", "c<n>"), "m", [("missing-word", "a<n>", 2)]),
        (("a<n>", "b<n>"), "mass", [("missing-form", "a<n>", 1)]),
        (("a<n><m>", "b<n><mf>"), "m", [("missing-form", "a<n>", 2)]),
        (("a<n><m>", "b<n><GD>"), "f", [("needs-transfer", "a<n>", 2)]),
        (("a<n><m>", "c<n><GD>"), "f", [("missing-word", "a<n>", 2)]),
        (("a<n><m><sg>", "b<n><m><sg>"), "m", [("untranslated", "a<n>", 1)]),
        (("a<n><f>", "b<n>"), "m", [("unmatched", "a<n>", 0), ("untranslated", "a<n>", 2)]),
        (("a<n>", "b<n>", "RL"), "m", [("untranslated", "a<n>", 2)]),
    ],
)
def test_each_cause(translation, target, expected):
    assert causes([word("a", "m")], [entry(*translation)], [word("b", target), word("z", "m")]) == expected


def test_a_tense_that_the_language_lacks_is_left_to_transfer():
    source, bilingual = [word("a", "verb")], [entry("ar<v>", "br<v>"), entry("lo<prn>", "lo<prn>")]
    assert causes(source, bilingual, [word("b", "tenseless")]) == [("needs-transfer", "ar<v>", 1)]
    assert causes(source, bilingual, [word("b", "tenseless"), word("c", "verb")]) == [
        ("missing-form", "ar<v>", 1)
    ]


def test_a_queue_goes_with_the_first_word_and_a_clitic_is_reported_once():
    source = [word("a", "verb", " de"), word("c", "verb")]
    bilingual = [entry("ar# de<v>", "br# up<v>"), entry("cr<v>", "br<v>")]
    gaps = gaps_of(source, bilingual, [word("b", "verb", " up")])
    assert [(gap.cause, gap.lemma, gap.forms, gap.missing) for gap in gaps] == [
        ("missing-word", "cr<v>", 3, ("right", "br<v>")),
        ("untranslated", "lo<prn>", 2, ("left", "lo<prn>")),
    ]


def test_an_entry_in_capitals_matches_a_word_written_so():
    bilingual = [entry(lemma + "<n>", "b<n>") for lemma in ("ab", "Ab", "AB", "aB")]
    assert causes([word("ab", "m")], bilingual, [word("b", "m")]) == [("unmatched", "aB<n>", 0)]


def test_loops_end_and_are_judged_on_samples():
    number = f"<e><re>[0-9]+</re>{pair('', '<num>')}</e>"
    any_number = f"<e><re>[0-9]+</re>{pair('<num>', '<num>')}</e>"
    assert causes([number], [any_number, entry("9876<num>", "1<num>")], [number]) == []
    assert causes([number], [], [number]) == [("untranslated", "[0-9]+<num>", None)]
    clitics = f'<pardef n="clitics" cyclic="true">{entry("lo", "+lo<prn>")}</pardef>'
    verb = f'<e>{pair("a", "a<v>")}<par n="clitics"/></e>'
    assert causes([verb], [entry("a<v>", "a<v>")], [verb], more=clitics) == [
        ("untranslated", "lo<prn>", None)
    ]


def test_millions_of_forms_are_counted_without_being_listed():
    clitic = f'<pardef n="clitic">{"".join(entry(c, f"+{c}<prn>") for c in "bcdefghijk")}</pardef>'
    verb = "<e>" + pair("a", "a<v>") + '<par n="clitic"/>' * 9 + "</e>"
    assert ("untranslated", "a<v>", 10**9) in causes([verb], [], [], more=clitic)


STEMS, QUEUES = st.sampled_from(["a", "b", "A"]), st.sampled_from(["", "", " de"])
WORDS = st.lists(
    st.tuples(STEMS, st.sampled_from(list(PARADIGMS)), QUEUES), min_size=1, max_size=4, unique=True
)
SIDES = st.builds(
    lambda stem, queue, tags: stem + "r" * tags.startswith("<v>") + (queue and "#" + queue) + tags,
    STEMS,
    QUEUES,
    st.sampled_from(["<n>", "<n>", "<n><m>", "<n><f>", "<n><m><pl>", "<v>", "<v>", "<v><inf>"]),
)


def looked_up(text, direction, flag, units):
    return lt_proc(lt_comp(text, direction), "".join(f"^{unit}$\n" for unit in units), flag).splitlines()


@settings(max_examples=25)
@given(
    WORDS, st.lists(st.tuples(SIDES, SIDES), min_size=1, max_size=5, unique_by=lambda each: each[0]), WORDS
)
def test_the_counts_are_those_of_lttoolbox_on_every_form(left, translations, right):
    left, right = ([word(*each) for each in words] for words in (left, right))
    bilingual = [entry(*each) for each in translations]
    analyses = [
        line.partition(":")[2].replace("+lo<prn>", "") for line in lt_expand(dictionary(*left)).splitlines()
    ]
    units = [re.sub(r"(<.*>)(#.*)", r"\2\1", analysis) for analysis in analyses]
    expected = Counter()
    for unit, result in zip(units, looked_up(dictionary(*bilingual), "lr", "-b", units), strict=True):
        lemma, targets = unit[: unit.index(">") + 1], result[1:-1].split("/")[1:]
        expected[lemma, True] += targets[0].startswith("@")
        wanted = [re.sub(r"(#[^<]*)(.*)", r"\2\1", each) for each in targets if each[0] != "@"]
        generated = looked_up(dictionary(*right), "rl", "-g", wanted) if wanted else []
        expected[lemma, False] += sum(form.startswith("#") for form in generated)
    found = Counter()
    for gap in gaps_of(left, bilingual, right):
        if gap.lemma != "lo<prn>":
            found[gap.lemma, gap.cause == "untranslated"] += gap.forms
    assert +found == +expected


@pytest.fixture
def files(tmp_path):
    texts = {
        "a.dix": dictionary(word("gat", "m"), word("luz", "f")),
        "a-b.dix": dictionary(entry("gat<n>", "cat<n>")),
        "b.dix": dictionary(word("cat", "mass"), word("dog", "m")),
    }
    for name, text in texts.items():
        (tmp_path / name).write_text(text)
    return [tmp_path / name for name in texts]


def test_the_command_names_the_entry_to_fix(files, capfd):
    assert run(["testvoc", *map(str, files)]) == 0
    output = capfd.readouterr().out
    assert f"{files[0]}:{line_of(files[0].read_text(), 'luz')}: luz<n> has no translation: 2 forms" in output
    assert "1  Words of b.dix with no translation" in output

    assert run(["testvoc", "--json", "--direction", "lr", *map(str, files)]) == 0
    first, _ = map(json.loads, capfd.readouterr().out.splitlines())
    assert first == {
        "direction": "lr",
        "cause": "missing-form",
        "lemma": "gat<n>",
        "forms": 1,
        "form": "gats",
        "analysis": "gat<n><m><pl>",
        "translation": "cat<n><m><pl>",
        "file": str(files[1]),
        "line": line_of(files[1].read_text(), "gat"),
    }


def test_the_command_refuses_a_dictionary_with_errors(files, capfd):
    files[2].write_text(text := dictionary(word("cat", "absent")))
    assert run(["testvoc", *map(str, files)]) == 1
    assert capfd.readouterr() == (
        "",
        f"{files[2]}:{line_of(text, 'absent')}: Paradigm absent is not defined\n",
    )
