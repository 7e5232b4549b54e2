"""Lists of forms: reading them as people save them, writing them, and the two commands."""

import codecs
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from toolkit import SAMPLES, dix, lt_comp, lt_expand, lt_proc, noun

from workbench import cli
from workbench.dix import notation
from workbench.dix.document import Document
from workbench.dix.writer import xml_text
from workbench.errors import DixError
from workbench.formats.form_lists.lines import Layout
from workbench.formats.form_lists.reading import FormList
from workbench.formats.form_lists.text import lines_of
from workbench.formats.form_lists.writing import FORMATS, Export

ROWS = [("luz", "luz", "SG"), ("luz", "luces", "PL"), ("añil", "añil", "SG"), ("añil", "añiles", "PL")]
PAIRS = [f"{form}:{lemma}<N><{number}>" for lemma, form, number in ROWS]
READ_AS = {"unimorph": "table", "csv": "table"}


def listing(content, **given):
    content = content.encode() if isinstance(content, str) else content
    return FormList(lines_of(content, "list", given.get("encoding", "")), "list", Layout(**given))


def pairs(content, **given):
    source = listing(content, **given)
    forms = source.forms()
    assert source.unread == []
    return [f"{surface}:{analysis}" for surface, analysis, _ in forms]


def rows(pattern):
    return "".join(pattern.format(*row) + "\n" for row in ROWS)


def export(text, name):
    made = Export(Document(text), "test.dix", name, dict.fromkeys(("v", "vl", "vr", "alt"), ""))
    return b"".join(made.chunks(for_file=True)), made.notes()


@pytest.fixture
def run(capfd, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda line: (cli.run(line.split()), *capfd.readouterr())


@pytest.mark.parametrize(
    "text",
    [
        rows("{1}:{0}<N><{2}>"),
        rows("{1}:{0}<N><{2}>  "),
        "# nouns\n" + rows("{0}; {1}; {2}; N"),
        rows("{0};{1};{2};N"),
        rows("{1},{0}.N+{2}/checked"),
        rows("{0}\t{1}\tN;{2}\n"),
        rows("{0}\t{1}\t{2};N"),
        rows("{0}\tN;{2}\t{1}"),
        rows("{1}\t{0}\tN.{2}"),
        rows("17|{1}|{0}|N|{2}"),
        rows('"{0}","{1}","N,{2}",'),
        rows("{0}\t{1}\tN;{2}\tchecked"),
        "Nouns, by the village school;;\n;;\nWord;Lemma;Features\n" + rows('{1};{0};"N;{2}"') + ";;\n",
        "Stichwort,Wortform,Merkmale\n" + rows("{0}, {1}, N;{2}"),
        "nombre\tN;SG\tN;PL\nluz\tluz\tluces\nañil\tañil\tañiles\n",
        "lemma,pos,SG,PL,DU\nluz,N,luz,luces,-\nañil,N,añil,añiles\n",
    ],
)
def test_the_format_and_the_columns_are_detected(text):
    assert pairs(text) == PAIRS


@pytest.mark.parametrize("codec", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("end", ["\r\n", "\r"])
def test_any_unicode_and_line_end_reads_alike(codec, end):
    assert pairs(rows("{0}\t{1}\tN;{2}").replace("\n", end).encode(codec)) == PAIRS


def test_a_code_page_is_asked_for_and_never_guessed():
    content = rows("{0}\t{1}\tN;{2}").encode("cp1252")
    with pytest.raises(DixError, match="list:3: the text is not in UTF-8"):
        listing(content)
    assert pairs(content, encoding="cp1252") == PAIRS


@pytest.mark.parametrize(
    ("content", "given", "cause"),
    [
        (b"", {}, "no forms"),
        (b"PK\x03\x04\x00", {}, "save it as CSV"),
        (dix(noun("cat")), {}, "this is XML"),
        ("cat\ndog\n", {}, "cannot be told"),
        ("a:b", {"encoding": "zip"}, "not known"),
        ("a:b<n>", {"pos": "n"}, "only a table"),
        ("a\tb\n", {"columns": ("lemma", "lemma")}, "only one"),
        ("a\tab\tac\n", {"columns": ("lemma", "form", "form")}, "title row"),
    ],
)
def test_what_is_no_list_is_refused_with_the_cause(content, given, cause):
    with pytest.raises(DixError, match=cause):
        listing(content, **given)


def test_pairs_keep_restrictions_escapes_and_multiwords():
    lines = [
        "ya:>:ir<v>",
        "ye:<:ir<v>",
        r"a\:b\+:a\/b<n>",
        ":::<sent>",
        "<:<<sym>",
        "di no:dar<v>+lo<prn># no",
    ]
    assert listing("\n".join(lines)).forms() == [
        ("ya", "ir<v>", "LR"),
        ("ye", "ir<v>", "RL"),
        (r"a:b\+", "a/b<n>", ""),
        (":", ":<sent>", ""),
        (r"\<", r"\<<sym>", ""),
        ("di no", "dar<v>+lo<prn># no", ""),
    ]


def test_unitex_codes_are_readings_and_their_characters_tags():
    text = "/a comment\r\nama,amar.V+z1:P3s:Y2s\r\n"
    text += "3\\,5,.NUM\r\nS\\.A\\.,.N+[Org]:fs/firms\r\ndilo,decir.V:Y2s+lo"
    assert pairs(text.encode("utf-16")) == [
        "ama:amar<V><z1><P><3><s>",
        "ama:amar<V><z1><Y><2><s>",
        "3,5:3,5<NUM>",
        "S.A.:S.A.<N><Org><f><s>",
        "dilo:decir<V><Y><2><s><lo>",
    ]


def test_ortegas_lines_hold_several_lemmas_and_alternatives():
    text = "canta,canta.N:m:f:s,cantar.VPRED:IPRES:3s:IIMPE:2s\n comía,comer.VPRED:IPIMP:1s:3s\n"
    text += "ojos/de/buey,ojo/de/buey.N:m:p"
    assert pairs(text) == [
        "canta:canta<N><m><s>",
        "canta:canta<N><f><s>",
        "canta:cantar<VPRED><IPRES><3s>",
        "canta:cantar<VPRED><IIMPE><2s>",
        "comía:comer<VPRED><IPIMP><1s>",
        "comía:comer<VPRED><IPIMP><3s>",
        "ojos de buey:ojo de buey<N><m><p>",
    ]


def test_a_table_without_a_part_of_speech_gets_one_and_says_so():
    text = "Aal\tnumber=sg\tAal\nAal\tnumber=pl\tAale\n"
    assert pairs(text) == ["Aal:Aal<x><number=sg>", "Aale:Aal<x><number=pl>"]
    assert "no part of speech" in listing(text).notes()[0]
    assert pairs(text, pos="n")[0] == "Aal:Aal<n><number=sg>"


@given(st.sampled_from(["pairs", "speling", "table", "delaf", "ortega"]), st.text('aNs1 \t\n\\,.:;+/<>"#\0'))
def test_no_line_is_dropped_silently(name, text):
    source = listing(text, format=name)
    accounted = [number for number, _ in source.numbered()] + [each.line for each in source.unread]
    for number, line in enumerate(source.lines, 1):
        is_empty = not line.strip('\t "' + source.layout.separator)
        is_told = number <= (source.layout.titles or 0) or (line.lstrip()[:1] in "#/" and source.notes())
        assert accounted.count(number) == 1 or is_empty or is_told


WORDS = st.text("añ ,.:;+/<>\"'=#\\-@&", min_size=1, max_size=5).filter(lambda word: word == word.strip())


@given(
    st.sampled_from(list(FORMATS)),
    WORDS,
    WORDS,
    st.lists(st.sampled_from(["n", "m", "f", "sg", "V"]), min_size=1, max_size=3),
)
def test_a_form_is_read_back_as_written_or_is_said_to_be_left_out(name, surface, lemma, tags):
    symbols = "".join(f'<s n="{tag}"/>' for tag in tags)
    content, notes = export(
        dix(f"<e><p><l>{xml_text(surface)}</l><r>{xml_text(lemma)}{symbols}</r></p></e>"), name
    )
    given = (
        {"separator": "\t", "columns": ("lemma", "form", "tags"), "titles": 0} if name == "unimorph" else {}
    )
    forms = listing(content, format=READ_AS.get(name, name), **given).forms()
    form = (notation.literal(surface), notation.literal(lemma) + "".join(map(notation.tag, tags)), "")
    assert (forms, notes) == ([form], []) or (
        not forms and name != "pairs" and notes[0].startswith("Left out")
    )


@pytest.mark.parametrize("name", FORMATS)
def test_an_exported_list_is_imported_as_the_same_dictionary(run, name):
    text = dix(*map(noun, ["otter", "café", "sea lion", "o'clock"]))
    Path("old.dix").write_text(text, "utf-8")
    assert run(f"expand --format {name} old.dix list") == (0, "", "")
    assert run("import list new.dix")[0] == 0
    assert sorted(lt_expand(Path("new.dix").read_bytes()).split("\n")) == sorted(lt_expand(text).split("\n"))


def test_a_format_says_what_it_cannot_hold():
    entries = [
        '<e r="LR"><p><l>kat</l><r>cat<s n="n"/></r></p></e>',
        '<e><p><l>cats</l><r>cat<s n="n"/><j/>be<s n="v"/></r></p></e>',
        '<e><p><l>ran<b/>up</l><r>run<s n="v"/><g><b/>up</g></r></p></e>',
        '<e><re>[0-9]</re><p><l/><r><s n="n"/></r></p></e>',
    ]
    content, notes = export(dix(*entries), "speling")
    assert content == b"cat; kat; ; n\nrun up; ran up; ; v\n"
    for note, words in zip(notes, ["regular expressions", "join several", "mark #", "one-way"], strict=True):
        assert words in note


def test_files_suit_the_programs_that_open_them():
    assert export(dix(noun("cat")), "delaf")[
        0
    ] == codecs.BOM_UTF16_LE + "cat,.n+sg\r\ncats,cat.n+pl\r\n".encode("utf-16-le")
    assert export(dix(noun("=A1")), "csv")[0].decode("utf-8-sig").split("\n")[1] == "'=A1,'=A1,n,sg"


def test_lt_expands_pairs_of_a_sample_survive_import(run):
    listed = lt_expand((SAMPLES / "swahili.dix").read_bytes())
    Path("list").write_text(listed, "utf-8")
    assert run("import list new.dix")[0] == 0
    wanted = {line for line in listed.splitlines() if "__REGEXP__" not in line}
    assert set(lt_expand(Path("new.dix").read_bytes()).splitlines()) == wanted


def test_lttoolbox_runs_the_tags_both_ways(run):
    Path("list").write_text("euros,euro.N+[Monn]+Monn+a b+x@y:mp\n")
    assert "[Monn] as <Monn>" in run("import list new.dix")[2]
    text, analysis = Path("new.dix").read_bytes(), "euro<N><Monn><Monn_><a_b><x_y><m><p>"
    assert lt_proc(lt_comp(text), "euros\n") == f"^euros/{analysis}$\n"
    assert lt_proc(lt_comp(text, "rl"), f"^{analysis}$\n", "-g") == "euros\n"


def test_unread_lines_are_listed_and_the_rest_is_imported(run):
    bad = [
        b"oops",
        b"__REGEXP__[0-9]:__REGEXP__[0-9]<num>",
        b"a\x07:a<n>",
        b"\xff:a<n>",
        b"a:a<n",
        b"a" * 2000 + b":a<n>",
    ]
    Path("list").write_bytes(b"\n".join([*(pair.encode() for pair in PAIRS), *bad]))
    status, output, errors = run("import list new.dix")
    assert status == 0
    assert "6 lines could not be read" in output
    causes = ["no colon", "regular expression", "U+0007", "not in UTF-8", "not closed", "over the limit"]
    for number, (error, cause) in enumerate(zip(errors.splitlines(), causes, strict=True), 5):
        assert error.startswith(f"list:{number}: ")
        assert cause in error
    assert sorted(run("expand new.dix")[1].split()) == sorted(PAIRS)


def test_flags_overrule_detection(run):
    Path("list").write_text("my words\nwent go past\n")
    assert run("import --separator space --titles 1 --columns form,lemma,tags --pos v list new.dix")[0] == 0
    assert run("expand new.dix")[1] == "went:go<v><past>\n"


def test_nothing_is_written_without_forms_or_over_the_list(run):
    Path("list").write_text("cats:cat<n>\n")
    assert run("import --format delaf list new.dix")[0] == 1
    assert not Path("new.dix").exists()
    assert "the list itself" in run("import list list")[2]
    assert Path("list").read_text() == "cats:cat<n>\n"


def test_ansi_is_read_as_the_western_code_page_with_a_note():
    source = listing("año:año<n>".encode("cp1252"), encoding="ANSI")
    assert source.forms() == [("año", "año<n>", "")]
    assert "cp1252" in source.notes()[0]
