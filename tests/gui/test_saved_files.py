"""Files as people save them open in the window with the right result, and save soundly."""

import pytest
from toolkit import dix, noun

from workbench import Dictionary
from workbench.dix.document import Document
from workbench.dix.encoding import decode
from workbench.dix.recoding import Recoding

CLEAN = dix(noun("résumé"), noun("cat"))
BODY = CLEAN.partition("\n")[2]
READING = "^résumés/résumé<n><pl>$"
SAVED = {
    "BOM": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.replace("UTF-8", "UTF-16").encode("utf-16"),
    "UTF-16 declared as UTF-8": CLEAN.encode("utf-16"),
    "CRLF": CLEAN.replace("\n", "\r\n").encode(),
    "blank first line": ("\n" + CLEAN).encode(),
    "no declaration": BODY.encode(),
    "comment inside text": CLEAN.replace("<i>ré", "<i>r<!-- x -->é").encode(),
    "Latin-1": CLEAN.replace("UTF-8", "ISO-8859-1").encode("latin-1"),
}


@pytest.fixture
def opening(launch, tmp_path):
    def opened(content):
        (tmp_path / "test.dix").write_bytes(content)
        user = launch(tmp_path / "test.dix")
        user.analyse("résumés")
        return user

    return opened


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_a_file_previews_and_saves_as_it_came(opening, content):
    user = opening(content)
    user.sees(user.readings, READING)
    assert not user.window.notice.isVisible()
    user.menu("save")
    assert user.path.read_bytes() == content


def test_a_wrong_declaration_is_named_and_reopening_keeps_what_was_typed(opening):
    user = opening(CLEAN.encode("cp1252"))
    assert "test.dix declares the encoding UTF-8, but line 17 is not in UTF-8" in user.words()
    user.show("source")
    user.put_cursor_after(noun("cat"))
    user.paste(noun("café"))
    user.click("Reopen in another encoding…")
    assert user.column("reopen-sample", "Would read") == ["résumé"]
    user.choose("reopen-encoding", "windows-1251")
    assert user.column("reopen-sample", "Would read") == ["rйsumй"]
    user.choose("reopen-encoding", "UTF-8")
    user.click("confirm")
    user.wait(lambda: "Some bytes are not UTF-8" in user.words())
    user.choose("reopen-encoding", "windows-1252")
    user.confirm()
    user.sees(user.readings, READING)
    user.menu("save")
    expected = CLEAN.replace(noun("cat"), noun("cat") + noun("café")).replace("UTF-8", "windows-1252")
    assert user.path.read_bytes() == expected.encode("cp1252")
    assert not user.window.isWindowModified()

    user.menu("undo")
    user.menu("undo")
    user.menu("save")
    assert user.path.read_bytes() == CLEAN.encode("cp1252")


def test_utf8_declared_as_latin1_reads_rightly_and_is_offered_its_declaration(opening):
    user = opening(CLEAN.replace("UTF-8", "ISO-8859-1").encode())
    user.sees(user.readings, READING)
    assert Dictionary.open(user.path).analyse("résumés") == ["résumé<n><pl>"]
    assert "declares the encoding ISO-8859-1, but is in UTF-8" in user.words()
    user.click("Reopen in another encoding…")
    user.confirm()
    user.menu("save")
    assert user.path.read_bytes() == CLEAN.encode()


def test_a_wrong_choice_is_put_right_by_reopening_again(opening):
    user = opening(CLEAN.encode("cp1252"))
    for name in ("windows-1251", "ISO-8859-1:"):
        user.menu("reopen")
        user.choose("reopen-encoding", name)
        user.confirm()
    assert user.text == CLEAN.replace("UTF-8", "ISO-8859-1")


def recoded(content):
    """The text that a file reads as after reopening it in the likeliest encoding, and saving."""
    text, encoding = decode(content, "test.dix")
    assert encoding.doubt
    recoding, document = Recoding(text, text, encoding), Document(text)
    document.apply(recoding.splices(recoding.likeliest()))
    text, encoding = decode(encoding.following(document.text).encode(document.text), "test.dix")
    assert not encoding.doubt
    return text[text.index("<dictionary>") :]


@pytest.mark.parametrize("head", ["", '<?xml version="1.0"?>\n', '<?xml version="1.0" encoding="utf-8"?>\n'])
@pytest.mark.parametrize(
    ("codec", "words"),
    [("cp1252", "año über cœur"), ("cp1251", "кошка Москва"), ("cp1250", "żółw źródło mąż")],
)
def test_the_likeliest_encoding_is_proposed(head, codec, words):
    body = dix(*map(noun, words.split())).partition("\n")[2]
    assert recoded((head + body).encode(codec)) == body


def test_lines_pasted_into_a_utf8_file_are_mended_and_the_rest_is_left():
    content = CLEAN.encode().replace(b"cat", "año".encode("latin-1"))
    assert recoded(content) == BODY.replace("cat", "año")


def test_windows_letters_in_a_file_declared_as_latin1_are_noticed():
    content = CLEAN.replace("UTF-8", "ISO-8859-1").replace("cat", "cœur").encode("cp1252")
    assert recoded(content) == BODY.replace("cat", "cœur")
