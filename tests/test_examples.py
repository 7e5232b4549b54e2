"""The examples file, and `dix test`."""

from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from toolkit import dix, lt_comp, lt_proc, noun

from workbench import cli
from workbench.checks.examples.file import ExamplesFile
from workbench.checks.examples.syntax import HEADER, Example, checked, parse, with_added
from workbench.errors import DixError
from workbench.lookup.stream import escaped

TEXT = dix(*map(noun, ["cat", "cats", "café", "sea lion", "a/b"]))
FILE = Path("pets.examples.txt")
CAT, DOG = Example("cat", ("cat<n><sg>",)), Example("dog")


@pytest.fixture(autouse=True)
def _folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("pets.dix").write_bytes(TEXT.encode())


@pytest.fixture
def run(capfd):
    def run(examples, encoding="utf-8"):
        FILE.write_bytes(examples.encode(encoding))
        return cli.run(["test", "pets.dix"]), *capfd.readouterr()

    return run


def test_each_failure_is_told_with_its_line(run):
    lines = ["# pets", "cat/cat<n><sg>", "*cafés", "dog/dog<n><sg>", "cats/cat<n><pl>/cat<v>", "*dogs"]
    assert run("\n".join(lines)) == (
        1,
        f"{FILE}:3: cafés must not be accepted, but is café<n><pl>\n"
        f"{FILE}:4: dog is unknown, but should be dog<n><sg>\n"
        f"{FILE}:5: cats lacks cat<v>, and should not be cats<n><sg>\n"
        "5 examples, 3 failing\n",
        "",
    )


def test_what_lt_proc_prints_is_a_passing_example(run):
    printed = lt_proc(lt_comp(TEXT), "cats\nCafé\nsea lions\na\\/b\ndog\n")
    assert run(printed) == (0, "5 examples, 0 failing\n", "")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_as_people_save_it_passes(run, encoding):
    text = "# dix examples 1\r\n\r\n  cats / cats<n><sg> / cat<n><pl> \r\n \t\r\ncafé/café<n><sg>\r\n* dog "
    assert run(text, encoding) == (0, "3 examples, 0 failing\n", "")


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("cats", "write word/analysis"),
        ("cats\tcat<n><pl>", "write word/analysis"),
        ("*cats/cat<n>", "write word/analysis"),
        ("cat<n>/cat", "holds a tag"),
        ("cats/cat<n", "is not an analysis"),
        ("cats/", "remove the extra /"),
        ("*", "The word is missing"),
        ("*cat\\", "ends in a backslash"),
        ("*café", "save the file as UTF-8"),
        ("# dix examples 2", "version 2"),
    ],
)
def test_a_bad_line_is_an_error_that_says_what_to_do(run, line, reason):
    status, output, errors = run(f"\n{line}\n", "latin-1")
    assert (status, output) == (1, "")
    assert errors.startswith(f"{FILE}:2: ")
    assert reason in errors


def test_a_missing_file_is_an_error_and_another_can_be_named(capfd):
    assert cli.run(["test", "pets.dix"]) == 1
    assert f"{FILE}: there is no such file" in capfd.readouterr().err
    Path("other").write_text("*dog\n")
    assert cli.run(["test", "pets.dix", "other"]) == 0


_awkward = st.text(" \t#*^$/\\<>aé\xa0\u2028", min_size=1, max_size=5)


@given(_awkward.filter(str.strip), st.lists(st.tuples(_awkward, st.sampled_from(["", "<n>"])), max_size=3))
def test_any_example_is_read_back_as_it_was_written(word, analyses):
    example = checked(word, [escaped(lemma).replace("\t", "\\\t") + tag for lemma, tag in analyses])
    assert parse(with_added("", example)) == ({3: example}, [])


def test_changes_keep_comments_layout_encoding_and_what_another_program_wrote():
    before = "# Mine\r\n\r\n\tcat / cat<v>\r\nnonsense\r\n*dog\r\n  cats /cat<n><pl>"
    FILE.write_bytes(before.encode("utf-16"))
    file = ExamplesFile("pets.dix")
    file.reload()
    FILE.write_bytes(f"# Theirs\r\n{before}".encode("utf-16"))
    file.pin([CAT, Example("eel")])
    file.replace({DOG: None})
    after = "# Theirs\r\n# Mine\r\n\r\n\tcat/cat<n><sg>\r\nnonsense\r\n  cats /cat<n><pl>\r\n*eel\r\n"
    assert FILE.read_bytes() == after.encode("utf-16")


def test_an_example_that_changed_outside_is_not_replaced_or_undone():
    file = ExamplesFile("pets.dix")
    file.pin([CAT])
    FILE.write_text("cat/cat<v>\n")
    for change in (lambda: file.replace({CAT: None}), file.undo):
        with pytest.raises(DixError, match="another program"):
            change()
    assert FILE.read_text() == "cat/cat<v>\n"


def test_a_file_of_a_later_version_is_left_alone():
    FILE.write_text("# dix examples 2\n")
    with pytest.raises(DixError, match="version 2"):
        ExamplesFile("pets.dix").pin([CAT])
    assert FILE.read_text() == "# dix examples 2\n"


def test_examples_follow_the_dictionary_and_join_those_that_are_there():
    file = ExamplesFile()
    file.pin([CAT, DOG])
    file.move_beside("first.dix")
    assert Path("first.examples.txt").read_text() == f"{HEADER}cat/cat<n><sg>\n*dog\n"
    FILE.write_text("# Old\n*dog\n")
    file.move_beside("pets.dix")
    assert FILE.read_text() == "# Old\n*dog\ncat/cat<n><sg>\n"
