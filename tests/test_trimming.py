"""`dix trim`, against lt-trim."""

import random
import re
import subprocess
import sys
from pathlib import Path

import pytest
from toolkit import exported, lt_comp, lt_proc

from workbench import cli

TAGS = ["n", "v", "sg", "compound-R", "ANY_TAG", "ANY_CHAR"]


def dictionary(**sections):
    """Each section is a list of `left:right`, or of one text for both sides."""

    def entry(text):
        left, _, right = re.sub(r"<([\w-]+)>", r'<s n="\1"/>', text).partition(":")
        return text if text.startswith("<e") else f"<e><p><l>{left}</l><r>{right or left}</r></p></e>"

    tags = "".join(f'<sdef n="{tag}"/>' for tag in TAGS)
    body = "".join(
        f'<section id="{name}" type="standard">{"".join(map(entry, entries))}</section>'
        for name, entries in sections.items()
    )
    return f"<dictionary><alphabet>zaz</alphabet><sdefs>{tags}</sdefs>{body}</dictionary>"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def trim(analyser, bilingual, *flags):
    Path("mono.bin").write_bytes(exported(analyser) if isinstance(analyser, str) else analyser)
    Path("bi.bin").write_bytes(exported(bilingual))
    assert cli.run(["trim", *flags, "mono.bin", "bi.bin", "ours.bin"]) == 0
    return Path("ours.bin").read_bytes()


def lt_trim(*flags):
    report = subprocess.check_output(["lt-trim", *flags, "mono.bin", "bi.bin", "theirs.bin"], text=True)
    return Path("theirs.bin").read_bytes(), report


BILINGUAL = dictionary(main=["cat<n>", "ice# up<v>", "C++<n>", "x<ANY_CHAR><n>", "t<ANY_TAG>"])


@pytest.mark.parametrize(
    ("analysis", "kept"),
    {
        "cat<n><sg>": True,
        "cat<v>": False,
        "Cat<n>": False,
        "cats<n>": False,
        "cat<compound-R><n>": True,
        "cat<n>+cat<n><sg>": True,
        "cat<n>+dog<n>": False,
        "ice<v><sg># up": True,
        "ice<v>+cat<n># up": True,
        "ice<v># up+cat<n>": True,
        "ice<v># u": False,
        "ice<v>": False,
        "cat<n># up": False,
        "C++<n>": True,
        "xy<n>": True,
        "t<v>": True,
    }.items(),
)
def test_an_analysis_is_kept_if_it_can_be_translated(analysis, kept, capfd):
    ours = trim(dictionary(main=[f"word:{analysis}", "cat:cat<n>"]), BILINGUAL)
    assert ("*" not in lt_proc(ours, "word\n")) == kept
    assert (ours, capfd.readouterr().out) == lt_trim()


@pytest.mark.parametrize("analysis", ["ca+cat<n>", "ice<v>+cat<n>", "ice<v>+cat# up"])
def test_each_part_must_be_a_whole_entry_though_lt_trim_takes_a_beginning(analysis):
    ours = trim(dictionary(main=[f"word:{analysis}", "cat:cat<n>"]), BILINGUAL)
    assert (lt_proc(ours, "word\n"), "*" in lt_proc(lt_trim()[0], "word\n")) == ("^word/*word$\n", False)


@pytest.mark.parametrize("seed", range(15))
def test_random_dictionaries_are_trimmed_to_the_bytes_of_lt_trim(seed):
    pick = random.Random(seed)

    def word():
        return "".join(pick.choices("ab", k=pick.randint(1, 3)))

    def analyses(count, most_tags):
        return [word() + "".join(pick.sample(["<n>", "<v>", "<sg>"], most_tags)) for _ in range(count)]

    loop = '<e><re>a[ab]*</re><p><l/><r><s n="n"/></r></p></e>'
    analyser = dictionary(main=[f"{word()}:{each}" for each in analyses(30, 2)], other=[loop])
    assert (
        trim(analyser, dictionary(main=["a<n>", *analyses(12, 1)], more=[loop][: seed % 2])) == lt_trim()[0]
    )


@pytest.mark.parametrize("names", [["a"], ["a", "b"], ["c", "d"]])
def test_a_named_section_is_matched_with_its_namesake(names, capfd):
    words, flags = ["a<n>", "b<n>", "c<n>"], [f"-s{name}@standard" for name in names]
    ours = trim(
        dictionary(a=words, b=words, d=words, e=["z"]), dictionary(a=["a<n>"], b=["b<n>"], c=["c<n>"]), *flags
    )
    assert "e@standard is empty" in capfd.readouterr().err
    assert ours == lt_trim(*flags)[0]


def test_weights_and_rival_arcs_survive():
    att = (
        "0\t1\ta\tcat\t1\n0\t2\ta\tcat\t1\n1\t3\tε\tε\n3\t4\tε\t<n>\n2\t5\ts\t<n>\n2\t5\tx\t<v>\n4\t0.5\n5\n"
    )
    ours = trim(lt_comp(att), BILINGUAL)
    assert lt_proc(ours, "a as ax\n", "-W") == "^a/cat<n><W:1.500000>$ ^as/cat<n><W:1.000000>$ ^ax/*ax$\n"


def test_dictionaries_and_pipes_serve_as_well_as_binaries():
    analyser = dictionary(main=["cat:cat<n>", "dog:dog<n>"])
    expected = trim(analyser, BILINGUAL)
    Path("mono.dix").write_text(analyser)
    command = [sys.executable, "-m", "workbench.cli", "trim", "mono.dix"]
    assert subprocess.check_output(command, input=exported(BILINGUAL)) == expected


@pytest.mark.parametrize(("output", "message"), [("out.bin", "translates none"), ("bi.dix", "also an input")])
def test_a_refusal_writes_nothing(output, message, capfd):
    files = {"mono.dix": dictionary(main=["dog:dog<n>"]), "bi.dix": BILINGUAL}
    for name, text in files.items():
        Path(name).write_text(text)
    assert cli.run(["trim", *files, output]) == 1
    assert message in capfd.readouterr().err
    assert {path.name: path.read_text() for path in Path().iterdir()} == files
