"""What is found, what is left alone, and what each fix does."""

import contextlib
import json
import re
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from toolkit import CASES, SAMPLES, dix, exported, file_holding, line_of, lt_comp, lt_expand, lt_proc, noun

from workbench import Dictionary
from workbench.checks.findings import fixes, silencing
from workbench.checks.findings.checker import Checker
from workbench.checks.findings.finding import KINDS
from workbench.checks.findings.silencing import Silence
from workbench.checks.findings.topic import MAX_OF_A_KIND, FindingsTopic, question
from workbench.dix.document import Document, Splice
from workbench.errors import DixError
from workbench.live.engine import Engine
from workbench.live.report import problems_report
from workbench.paradigms.cells import Cells

MISTAKES = (SAMPLES / "mistakes.dix").read_text("utf-8")
MANUAL = SAMPLES.parent / "docs" / "findings.md"


def problems(source):
    engine = Engine(Document(source) if isinstance(source, str) else source)
    return [*problems_report(engine, lambda: None)["problems"], *Checker(engine).report().problems]


def warnings(text):
    return [problem.code for problem in problems(text) if problem.severity != "hint"]


def only(source, code):
    (problem,) = [problem for problem in problems(source) if problem.code == code]
    return problem


def fixed(text, code, choice=0):
    document = Document(text)
    problem = only(document, code)
    document.apply(fixes.splices(document, 0, problem, problem.fixes[choice]))
    return document.text


def row(ending, tags, lemma_ending="", attributes="", then=""):
    right = lemma_ending + "".join(f'<s n="{name}"/>' for name in tags.split())
    return f"<e{attributes}><p><l>{ending}</l><r>{right}</r></p>{then}</e>"


def paradigm(name, *rows):
    return f'<pardef n="{name}">' + "".join(f"\n      {each}" for each in rows) + "\n    </pardef>\n    "


def entry(lemma, stem, name, attributes=""):
    return f'<e lm="{lemma}"{attributes}><i>{stem}</i><par n="{name}"/></e>'


BABY = paradigm("bab/y", row("y", "n sg", "y"), row("ies", "n pl", "y"))


# The sample


def test_every_planted_mistake_of_the_sample_is_found_beside_its_comment():
    planted = [number for number, line in enumerate(MISTAKES.split("\n"), 1) if "<!-- Planted" in line]
    found = sorted(problem.line for problem in problems(MISTAKES))
    assert len(found) == len(planted)
    assert all(abs(line - comment) <= 1 for line, comment in zip(found, planted))


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_the_first_fixes_mend_the_sample_in_one_undo_step_each(line_end):
    text = MISTAKES.replace("\n", line_end)
    document, count = Document(text), len(problems(text))
    for left in range(count, 0, -1):
        found = problems(document)
        assert len(found) == left
        document.apply(fixes.splices(document, document.revision, found[0], found[0].fixes[0]))
    assert problems(document) == []
    assert set(re.findall(r"\r?\n", document.text)) == {line_end}
    assert "*" not in lt_proc(lt_comp(document.text), (SAMPLES / "mistakes.txt").read_text("utf-8"))
    assert Dictionary(document.text).generate("coger<vblex><pri><p1><sg>") == ["cojo"]
    for _ in range(count):
        document.undo()
    assert document.text == text


def test_a_missing_row_is_guessed_and_written_like_its_neighbours():
    (added,) = set(fixed(MISTAKES, "missing-cell").split("\n")) - set(MISTAKES.split("\n"))
    tags = '<s n="vblex"/><s n="pri"/><s n="p1"/><s n="pl"/>'
    assert added == f"      <e><p><l>cemos</l>     <r>cer{tags}</r></p></e>"


def test_a_fix_is_refused_once_the_text_has_changed():
    document = Document(MISTAKES)
    problem = only(document, "repeated-entry")
    document.apply([Splice(problem.offset, problem.offset, noun("new"))])
    with pytest.raises(DixError, match="has changed"):
        fixes.splices(document, 0, problem, problem.fixes[0])


@pytest.mark.parametrize("name", ["spanish", "swahili"])
def test_the_sound_samples_have_no_warning(name):
    assert warnings((SAMPLES / f"{name}.dix").read_text("utf-8")) == []


# One mistake each: its code, and the text that the first fix gives

MENDED = [
    ("undefined-paradigm", dix(entry("cat", "cat", "nuon")), dix(noun("cat"))),
    ("undefined-tag", dix(row("a", "sgg", "a")), dix(row("a", "sg", "a"))),
    ("leading-space", dix(row("<b/>a", "n", "a")), dix(row("a", "n", "a"))),
    ("xml", dix(noun("cat")[:-4]), dix(noun("cat"))),
    (
        "ending-on-stem",
        dix(entry("lady", "lady", "bab/y"), paradigms=BABY),
        dix(entry("lady", "lad", "bab/y"), paradigms=BABY),
    ),
    ("lemma-mismatch", dix(entry("otter", "oter", "noun")), dix(noun("otter"))),
    ("repeated-entry", dix(noun("cat"), noun("dog"), noun("cat")), dix(noun("cat"), noun("dog"))),
    ("repeated-entry", dix(entry("cat", "cat", "noun", ' r="LR"'), noun("cat")), dix(noun("cat"))),
    ("decomposed-letter", dix(noun("cafe\u0301")), dix(noun("café"))),
    ("invisible-character", dix(noun("ca\u200bt")), dix(noun("cat"))),
    ("invisible-character", dix(noun("a\xa0b")), dix(entry("a b", "a<b/>b", "noun"))),
    ("mixed-script", dix(noun("b\u0430n\u0430n\u0430")), dix(noun("banana"))),
    ("mixed-script", dix(noun("кoшка")), dix(noun("кошка"))),
    ("attribute-value", dix(entry("a", "a", "noun", ' r="rl"')), dix(entry("a", "a", "noun", ' r="RL"'))),
    ("attribute-value", dix(entry("a", "a", "noun", ' w="1,5"')), dix(entry("a", "a", "noun", ' w="1.5"'))),
    ("attribute-value", dix(noun("a")).replace("standard", "standrad"), dix(noun("a"))),
    ("lt-comp-refuses", dix(noun("a"), "<e/>"), dix(noun("a"))),
    ("lt-comp-refuses", "\n" + dix(noun("a")), dix(noun("a"))),
    ("lt-comp-refuses", dix(entry("ab", "a<!-- c -->b", "noun")), dix(noun("ab") + " <!-- c -->")),
    ("lt-comp-differs", dix('<e lm="a"><i>a</i><par n="noun"></par></e>'), dix(noun("a"))),
]


@pytest.mark.parametrize(("code", "faulty", "sound"), MENDED, ids=[case[0] for case in MENDED])
def test_a_mistake_gives_one_finding_and_its_fix_changes_nothing_else(code, faulty, sound):
    assert warnings(faulty) == [code]
    assert fixed(faulty, code) == sound
    assert warnings(sound) == []


def test_an_undefined_name_can_be_declared_or_replaced_everywhere():
    text = dix(row("a", "adverb", "a"))
    assert Dictionary(fixed(text, "undefined-tag")).analyse("a") == ["a<adverb>"]
    document = Document(dix(entry("a", "a", "nouns"), entry("b", "b", "nouns")))
    first = problems(document)[0]
    assert first.message.endswith("the nearest is noun")
    document.apply(fixes.splices(document, 0, first, first.fixes[1]))
    assert document.text == dix(noun("a"), noun("b"))


def test_a_second_stem_keeps_its_forms_and_a_copied_line_gets_its_own_lemma():
    stressed = paradigm("stressed", row("a", "v sg", "ar"))
    text = dix(entry("contar", "cuent", "stressed"), paradigms=stressed)
    assert Dictionary(fixed(text, "lemma-mismatch")).analyse("cuenta") == ["contar<v><sg>"]
    assert fixed(dix(entry("alpha", "gamma", "noun")), "lemma-mismatch") == dix(noun("gamma"))


def test_a_late_paradigm_is_moved_up():
    early = paradigm("early", '<e><par n="bab/y"/></e>')
    text = fixed(dix(entry("lady", "lad", "early"), paradigms=early + BABY), "late-paradigm")
    assert lt_proc(lt_comp(text), "ladies\n") == "^ladies/lady<n><pl>$\n"


def test_two_definitions_are_joined_and_keep_their_forms():
    text = (CASES / "paradigm-defined-twice.dix").read_text("utf-8")
    joined = fixed(text, "paradigm-twice")
    assert warnings(joined) == []
    assert sorted(lt_expand(joined).split()) == sorted(lt_expand(text).split())


def test_a_rare_variant_beside_a_common_one_is_doubted():
    usual = [entry(word, word, "noun", ' v="north"') for word in "abcde"]
    assert warnings(dix(*usual, entry("f", "f", "noun", ' v="south"'))) == []
    mended = fixed(dix(*usual, entry("f", "f", "noun", ' v="nroth south"')), "attribute-value")
    assert 'v="north south"' in mended


def test_entries_that_give_nothing_are_reported():
    empty = paradigm("empty", row("", "n", attributes=' i="yes"'))
    assert warnings(dix(entry("a", "a", "empty"), entry("b", "b", "empty"), paradigms=empty + BABY)) == [
        "no-forms"
    ]
    one_way = paradigm("rl", row("", "n", attributes=' r="RL"'))
    assert warnings(dix(entry("a", "a", "rl", ' r="LR"'), paradigms=one_way + BABY)) == ["no-forms"]


# What is meant

CLITIC = paradigm("clitic", '<e><p><l>lo</l><r><j/>lo<s n="n"/></r></p></e>')
WITH_CLITIC = CLITIC + paradigm("verb", row("a", "v", "ar", then='<par n="clitic"/>'))
PREFIX = paradigm("and", '<e><p><l>wa</l><r>wa<s n="v"/><j/></r></p></e>', "<e><i/></e>")
QUEUE = "<p><l><b/>mal</l><r><g><b/>mal</g></r></p>"


@pytest.mark.parametrize(
    "text",
    [
        dix('<e lm="mouse"><p><l>mice</l><r>mouse<s n="n"/><s n="pl"/></r></p></e>'),
        dix('<e lm="wolf" r="LR"><p><l>wolve</l><r>wolf</r></p><par n="noun"/></e>', noun("wolf")),
        dix('<e lm="del"><p><l>del</l><r>de<s n="v"/><j/>el<s n="n"/></r></p></e>'),
        dix(f'<e lm="tratar mal"><i>trat</i><par n="verb"/>{QUEUE}</e>', paradigms=WITH_CLITIC),
        dix('<e lm="cat"><par n="and"/><i>cat</i><par n="noun"/></e>', paradigms=PREFIX),
        dix(entry("bank2", "bank", "noun")),
        dix(noun("می\u200cرود"), noun("食べる"), noun("\u095bर"), noun("β"), noun("1º")),
        dix(
            entry("color", "color", "noun", ' v="us"'),
            '<e lm="color" v="gb"><p><l>colour</l><r>color</r></p><par n="noun"/></e>',
        ),
        dix(noun("cat"), entry("cat", "cat", "noun", ' i="yes"')),
    ],
)
def test_what_is_meant_is_not_flagged(text):
    assert warnings(text) == []


def test_paradigms_that_double_a_word_at_each_level_are_not_spelt_out():
    levels = [paradigm(f"p{n}", f'<e><par n="p{n - 1}"/><par n="p{n - 1}"/></e>') for n in range(1, 20)]
    text = dix(entry("b", "c", "p19"), paradigms=paradigm("p0", row("a", "n", "a")) + "".join(levels))
    assert {each.severity for each in Checker(Engine(Document(text))).report().problems} == {"hint"}


def test_two_forms_are_reported_once_where_they_meet():
    both = paradigm("both", row("s", "pl"), row("es", "pl"))
    users = "".join(paradigm(name, row(name, "n", name, then='<par n="both"/>')) for name in "ab")
    text = dix(entry("xa", "x", "a"), entry("yb", "y", "b"), paradigms=both + users)
    assert only(text, "two-forms").line == line_of(text, "<l>es<")
    mended = Dictionary(fixed(text, "two-forms"))
    assert (mended.generate("xa<n><pl>"), mended.analyse("xaes")) == (["xas"], ["xa<n><pl>"])


def test_two_entries_of_a_lemma_clash_and_no_fix_loses_a_form():
    text = dix(noun("lady"), entry("lady", "lad", "bab/y"), paradigms=BABY)
    assert "“ladys” and “ladies”" in only(text, "two-forms").message
    assert Dictionary(fixed(text, "two-forms")).generate("lady<n><pl>") == ["ladys"]
    richer = paradigm("rich", row("es", "n pl"), row("", "v"))
    assert only(dix(noun("a"), entry("a", "a", "rich"), paradigms=richer), "two-forms").fixes == ()


def test_a_cell_that_another_entry_of_each_lemma_fills_is_not_missing():
    tags = "vblex pri p1 pl"
    vencemos, convencemos = (row(f"{stem}cemos", tags, f"{stem}cer") for stem in ("ven", "conven"))
    for added, missing in ((vencemos, True), (vencemos + convencemos, False)):
        assert ("missing-cell" in warnings(MISTAKES.replace("</section>", added + "</section>"))) == missing


def test_cells_follow_edits_and_reach_through_continuations():
    numbers = paradigm("number", row("", "sg"), row("s", "pl"))
    nouns = "".join(
        paradigm(name, row(name, "n", then='<par n="number"/>'), row(name, "v"), row("x", "v pl"))
        for name in "abcd"
    )
    document = Document(dix(paradigms=numbers + nouns))
    cells = Cells(document)
    assert (len(cells.of("d")), cells.missing("d")) == (4, {})
    at = document.text.rindex('<par n="number"/>')
    document.apply([Splice(at, at + len('<par n="number"/>'), '<i><s n="sg"/></i>')])
    assert cells.missing("d") == {("n", "pl"): 3}
    document.undo()
    assert cells.missing("d") == {}


def test_hints_are_given_and_their_fixes_work():
    swapped = dix(*(row(word, "n sg", word) for word in "abc"), row("d", "sg n", "d"))
    assert Dictionary(fixed(swapped, "tag-order")).analyse("d") == ["d<n><sg>"]
    one_way = paradigm("p", row("", "n sg"), row("s", "n pl", attributes=' r="LR"'))
    for text in (dix(entry("a", "a", "p"), paradigms=one_way), dix(entry("a", "a", "noun", ' r="LR"'))):
        assert Dictionary(fixed(text, "never-generated")).generate("a<n><pl>") == ["as"]
    assert "bab/y" not in fixed(dix(noun("a"), paradigms=BABY), "unused-paradigm")


# lt-comp

DIGITS = paradigm("digits", "<e><re>[0-9]+</re></e>")


@pytest.mark.parametrize(
    ("text", "words", "differs"),
    [
        (dix('<e><par n="digits"/><i>1st</i></e>', paradigms=DIGITS), "2st", True),
        (dix('<e><par n="digits"/><i>st</i></e>', paradigms=DIGITS), "2st st", False),
        (dix("<e><re>x[^a]y</re></e>"), "xy", True),
        (dix("<e><re>x[^a]*y</re></e>"), "xy xby", False),
        (dix(noun("a"), paradigms=paradigm("p", row("", "n", attributes=' r="RL"'))), "a", True),
        (dix('<e w="1"><i>a</i><i>b</i></e>'), "ab", True),
        (dix('<e w="3"><re>a</re></e>'), "a", True),
        (dix('<e w="1"><i>ab</i></e>', "<e><i>abc</i></e>"), "ab abc", True),
        (dix("<e><i>xyz</i></e>", '<e w="1"><i>xy</i></e>'), "xy xyz", True),
        (dix(entry("ab", "ab", "noun", ' w="1"'), entry("ac", "ac", "noun", ' w="2"')), "ab acs", False),
        (dix(noun("a")).replace("<alphabet/>", "<alphabet>a<!-- c -->_</alphabet>"), "a_a", True),
    ],
)
def test_there_is_a_warning_just_where_lt_comp_gives_another_result(text, words, differs):
    theirs, ours = (lt_proc(binary, words + "\n", "-W") for binary in (lt_comp(text), exported(text)))
    assert (theirs != ours) == differs
    assert any(code.startswith("lt-comp") for code in warnings(text)) == differs


# Silencing


@pytest.mark.parametrize("lemma", ["cat", "a--b-", "R&amp;D", "--&gt;", "&lt;!--", "&#x4e00;"])
def test_a_silenced_finding_stays_silent_when_it_moves_and_lttoolbox_does_not_notice(lemma):
    text = dix(noun(lemma), noun(lemma), noun("dog"), noun("dog"))
    document = Document(text)
    first = next(problem for problem in problems(text) if problem.code == "repeated-entry")
    document.apply(silencing.added(document, Silence(first.code, first.subject)))
    assert lt_comp(document.text) == lt_comp(text)
    assert lt_expand(document.text) == lt_expand(text)
    moved = document.text.replace('"standard">', f'"standard">\n{noun("ant")}')
    assert only(moved, "repeated-entry").where == "dog"
    assert warnings(moved) == ["repeated-entry"]


def test_a_kind_is_silenced_and_unsilenced_but_an_error_never_is():
    document = Document(MISTAKES)
    topic = FindingsTopic(Engine(document))
    document.apply(silencing.added(document, Silence("unused-tag")))
    answer = topic.answer(question(), lambda: None)
    assert "unused-tag" not in answer["counts"]
    listed = answer["problems"][-1]
    assert listed.message == "Unused tags: hides 1 finding"
    document.apply(fixes.splices(document, document.revision, listed, listed.fixes[0]))
    assert document.text == MISTAKES
    document.apply(silencing.added(document, Silence("undefined-tag")))
    assert "undefined-tag" in warnings(document.text)


def test_the_filter_reaches_findings_beyond_those_listed_and_all_repeats_go_at_once():
    words = [noun(f"é{number}x") for number in range(MAX_OF_A_KIND + 5)]
    document = Document(dix(*words, *words))
    answer = FindingsTopic(Engine(document)).answer(question(f"repeated E{MAX_OF_A_KIND}X"), lambda: None)
    listed = [problem for problem in answer["problems"] if problem.code == "repeated-entry"]
    assert (len(listed), answer["counts"]["repeated-entry"]) == (MAX_OF_A_KIND, len(words))
    assert [problem.where for problem in answer["matches"]] == [f"é{MAX_OF_A_KIND}x"]
    document.apply(fixes.splices_for_all(document, 0, listed))
    assert document.text == dix(*words, *words[MAX_OF_A_KIND:])


# Keeping in step


class Interrupted(Exception):
    pass


def edit(draw, text):
    lines = [found.span() for found in re.finditer(r".*\n", text)] or [(0, 0)]
    (start, end), (elsewhere, _) = draw(st.sampled_from(lines)), draw(st.sampled_from(lines))
    line, action = text[start:end], draw(st.sampled_from(["delete", "copy", "move", "type", "restrict"]))
    if action == "type":
        at = draw(st.integers(start, end))
        return [Splice(at, at, draw(st.sampled_from(["a", "<", "\u0301", "<!--", "-->", '"', "+"])))]
    if action == "restrict":
        attribute = draw(st.sampled_from(['r="LR"', 'r="RL"', 'i="yes"', 'w="2"', 'v="x"']))
        return [Splice(start, end, line.replace("<e", f"<e {attribute}", 1))]
    removal, insertion = Splice(start, end, ""), Splice(elsewhere, elsewhere, line)
    return {"delete": [removal], "copy": [insertion], "move": [removal, insertion]}[action]


@settings(max_examples=80, derandomize=True, deadline=None)
@given(st.data())
def test_after_any_edits_and_interruptions_the_findings_are_those_of_a_fresh_check(data):
    document = Document(MISTAKES)
    checker = Checker(Engine(document))
    for _ in range(5):
        patience = iter(range(data.draw(st.integers(0, 120))))

        def checkpoint(patience=patience):
            if next(patience, None) is None:
                raise Interrupted

        with contextlib.suppress(Interrupted):
            checker.report(checkpoint)
        document.apply(edit(data.draw, document.text))
    assert checker.report() == Checker(Engine(Document(document.text))).report()
    for problem in problems(document.text):
        for fix in problem.fixes:  # it may be refused in a broken text, but only in words
            copy = Document(document.text)
            with contextlib.suppress(DixError):
                copy.apply(fixes.splices(copy, 0, problem, fix))
                assert copy.text != document.text


# The command


def check(content, *flags):
    with file_holding(content) as path:
        command = [sys.executable, "-m", "workbench.cli", "check", *flags, path.name]
        return subprocess.run(command, cwd=path.parent, capture_output=True, encoding="utf-8")


def test_the_command_lists_findings_and_fails_only_on_an_error():
    done = check(dix(noun("cat"), noun("cat")))
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.splitlines()[1:] == [
        "test.dix:18: warning: cat: The same entry is there already (see line 17) [repeated-entry]",
        "0 errors, 1 warning, 1 hint",
    ]
    done = check(MISTAKES.replace("\n", "\r\n").encode("utf-16"), "--json")
    assert done.returncode == 1
    assert [(each["line"], each["severity"], each["code"]) for each in json.loads(done.stdout)] == sorted(
        (problem.line, problem.severity, problem.code) for problem in problems(MISTAKES)
    )


@pytest.mark.parametrize("content", [b"", b"not XML", b"<dictionary><section", b"\x00\xff\xfe<e"])
def test_a_file_that_is_no_dictionary_gets_an_error_with_a_line(content):
    done = check(content)
    assert (done.returncode, done.stderr) == (1, "")
    assert done.stdout.startswith("test.dix:1: error: ")


def test_the_manual_lists_every_code():
    assert re.findall(r"^\| `([a-z-]+)` \|", MANUAL.read_text("utf-8"), re.MULTILINE) == list(KINDS)
