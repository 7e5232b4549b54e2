"""Saving changes only what was edited, and never leaves half a file."""

import codecs
import errno
import os
import stat

import pytest
from toolkit import dix, line_of, noun

from workbench import Dictionary, DixError

TEXT = dix(noun("café"), "<!-- naïve\xa0note -->", noun("otter"))


@pytest.fixture
def path(tmp_path):
    (tmp_path / "test.dix").write_bytes(TEXT.encode())
    return tmp_path / "test.dix"


def rename_otter(dictionary, stem="newt"):
    at = dictionary.text.index("otter</i>")
    dictionary.replace(at, at + len("otter"), stem)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("declared", "codec", "mark"),
    [
        ("UTF-8", "utf-8", b""),
        ("utf-8", "utf-8", codecs.BOM_UTF8),
        ("ISO-8859-1", "latin-1", b""),
        ("windows-1252", "cp1252", b""),
        ("UTF-16", "utf-16-le", codecs.BOM_UTF16_LE),
        ("UTF-16", "utf-16-be", codecs.BOM_UTF16_BE),
        ("UTF-16LE", "utf-16-le", b""),
        ("UTF-32", "utf-32-le", codecs.BOM_UTF32_LE),
        ("UTF-8", "utf-16-le", codecs.BOM_UTF16_LE),  # as Notepad leaves it
    ],
)
def test_an_edit_keeps_the_encoding_mark_and_line_ends(path, declared, codec, mark, line_end):
    text = TEXT.replace("UTF-8", declared).replace("\n", line_end)
    path.write_bytes(mark + text.encode(codec))
    dictionary = Dictionary.open(path)
    assert dictionary.text == text
    assert dictionary.problems() == []
    assert dictionary.analyse("cafés") == ["café<n><pl>"]
    rename_otter(dictionary, "ñu")
    dictionary.save()
    assert path.read_bytes() == mark + text.replace("otter</i>", "ñu</i>").encode(codec)


def test_a_letter_that_the_encoding_lacks_is_saved_as_a_reference(path):
    path.write_bytes(TEXT.replace("UTF-8", "ISO-8859-1").encode("latin-1"))
    dictionary = Dictionary.open(path)
    rename_otter(dictionary, "ŵy")
    dictionary.save()
    assert b"<i>&#373;y</i>" in path.read_bytes()
    assert Dictionary.open(path).analyse("ŵys") == ["ŵy<n><pl>"]


@pytest.mark.parametrize("codec", ["ISO-8859-1", "UTF-16"])
def test_editing_the_declaration_converts_the_file(path, codec):
    dictionary = Dictionary.open(path)
    dictionary.replace(TEXT.index("UTF-8"), TEXT.index("UTF-8") + 5, codec)
    dictionary.save()
    assert path.read_bytes() == TEXT.replace("UTF-8", codec).encode(codec)


def test_bytes_outside_the_declared_encoding_are_reported_and_kept(path):
    path.write_bytes(TEXT.encode("latin-1"))
    dictionary = Dictionary.open(path)
    expected = [(line_of(TEXT, word), "encoding") for word in ("café", "naïve")]
    assert [problem[:2] for problem in dictionary.problems()] == expected
    rename_otter(dictionary)
    dictionary.save()
    assert path.read_bytes() == TEXT.replace("otter</i>", "newt</i>").encode("latin-1")


def test_a_letter_with_two_codes_keeps_the_one_it_had(path):
    content = dix(noun("X"), noun("otter")).replace("UTF-8", "cp932").encode().replace(b"X", b"\x87\x90")
    path.write_bytes(content)
    Dictionary.open(path).save()
    assert path.read_bytes() == content


@pytest.mark.parametrize("name", ["klingon", "hex", "unicode_escape"])
def test_an_unknown_encoding_is_named(path, name):
    path.write_bytes(TEXT.replace("UTF-8", name).encode())
    with pytest.raises(DixError, match=f'test.dix:1: the encoding "{name}" is not known'):
        Dictionary.open(path)


@pytest.mark.parametrize(
    "text",
    [
        dix("<e><i>unclosed", "<!-- unclosed", "<unknown a='1'>text</unknown>"),
        TEXT[: len(TEXT) // 2],
    ],
    ids=["broken", "cut"],
)
def test_a_file_that_cannot_be_compiled_still_opens_and_saves(path, text):
    path.write_bytes(text.encode())
    dictionary = Dictionary.open(path)
    assert dictionary.problems()
    dictionary.replace(len(text), len(text), "\n")
    dictionary.save()
    assert path.read_bytes() == text.encode() + b"\n"


def test_saving_through_a_link_keeps_the_link_and_the_mode(path):
    path.chmod(0o640)
    link = path.with_name("link.dix")
    link.symlink_to(path.name)
    dictionary = Dictionary.open(link)
    rename_otter(dictionary)
    dictionary.save()
    assert link.is_symlink()
    assert b"newt" in path.read_bytes()
    assert stat.S_IMODE(path.stat().st_mode) == 0o640


@pytest.mark.parametrize("failing", ["fsync", "replace"])
def test_a_failed_save_leaves_the_file_whole_and_the_work_unsaved(path, monkeypatch, failing):
    def full_disk(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    dictionary = Dictionary.open(path)
    rename_otter(dictionary)
    monkeypatch.setattr(os, failing, full_disk)
    with pytest.raises(OSError, match=r"No space left.*test\.dix"):
        dictionary.save()
    assert path.read_bytes() == TEXT.encode()
    assert list(path.parent.iterdir()) == [path]
    assert dictionary.modified


def test_a_read_only_file_is_not_replaced(path, monkeypatch):
    monkeypatch.setattr(os, "access", lambda *_: False)  # root may write to any file
    dictionary = Dictionary.open(path)
    rename_otter(dictionary)
    with pytest.raises(PermissionError, match="read-only"):
        dictionary.save()
    assert path.read_bytes() == TEXT.encode()


def test_saving_under_a_new_name_leaves_the_old_file_alone(path):
    dictionary = Dictionary.open(path)
    dictionary.save(path.with_name("copy.dix"))
    rename_otter(dictionary)
    dictionary.save()
    assert path.read_bytes() == TEXT.encode()
    assert b"newt" in path.with_name("copy.dix").read_bytes()


def test_a_relative_path_outlasts_a_change_of_folder(path, monkeypatch):
    monkeypatch.chdir(path.parent)
    dictionary = Dictionary.open(path.name)
    (path.parent / "elsewhere").mkdir()
    monkeypatch.chdir("elsewhere")
    rename_otter(dictionary)
    dictionary.save()
    assert b"newt" in path.read_bytes()


def test_export_never_overwrites_the_dictionary(path):
    with pytest.raises(DixError, match="the dictionary itself"):
        Dictionary.open(path).export(path)
    assert path.read_bytes() == TEXT.encode()
