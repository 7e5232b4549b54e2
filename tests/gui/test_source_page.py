"""The Source page edits the very bytes of the file."""

from PySide6.QtWidgets import QApplication
from toolkit import dix, line_of, noun

from workbench.gui.widgets.source_highlighter import coloured_lines

AWKWARD = dix(noun("a\xa0b"), noun("\U00010330\U00010331x"), noun("cat")).replace("\n", "\r\n")


def test_typing_keeps_line_ends_no_break_spaces_and_astral_letters(editing):
    user = editing(AWKWARD)
    user.show("source")
    user.put_cursor_after("<i>\U00010330\U00010331")
    user.press("Backspace")
    user.type("\xa0\U00010332")
    user.press("End", "Return")
    user.paste(noun("owl") + "\n")
    user.press("Backspace", "Ctrl+S")
    expected = AWKWARD.replace("<i>\U00010330\U00010331", "<i>\U00010330\xa0\U00010332")
    expected = expected.replace(noun("cat"), f"{noun('owl')}\r\n    {noun('cat')}")
    assert user.path.read_bytes() == expected.encode()
    while user.session.document.can_undo:
        user.press("Ctrl+Z")
    assert user.text == AWKWARD
    user.press("Ctrl+A", "Ctrl+C")
    assert QApplication.clipboard().text() == AWKWARD.replace("\r\n", "\n")


def test_replacing_everything_reaches_the_other_views(editing):
    user = editing()
    user.show("source")
    user.press("Ctrl+A")
    user.paste(dix(noun("owl")))
    user.analyse("owls")
    user.sees(user.readings, "^owls/owl<n><pl>$")
    user.show("entries")
    assert (user.text, user.column("entries", "Lemma")) == (dix(noun("owl")), ["owl"])


def test_find_and_replace(editing):
    user = editing(AWKWARD)
    user.show("source")
    user.press("Ctrl+F")
    user.type("CAT")
    assert user.widget("source").textCursor().selectedText() == "cat"
    second = user.widget("source").textCursor().position() + len('"><i>cat')
    user.press("Shift+Return")
    assert user.widget("source").textCursor().position() == second
    assert "after going round" in user.words()
    user.fill("replace-text", "cow")
    user.click("replace-one")
    assert user.text == AWKWARD.replace("<i>cat", "<i>cow")
    user.click("find-pattern")
    user.fill("find-text", "<i>(")
    assert "Not a regular expression" in user.words()
    user.type("[^<]+)")
    user.fill("replace-text", r"<i>\1\1")
    user.click("replace-all")
    assert "Replaced in 3 places" in user.words()
    assert "<i>cowcow</i>" in user.widget("source").toPlainText()
    user.menu("undo")
    assert user.text == AWKWARD.replace("<i>cat", "<i>cow")


def test_names_are_completed(editing):
    user = editing()
    user.show("source")
    user.put_cursor_after("<i>cat")
    user.type('<s n="p')
    assert user.suggested() == ["pl"]
    user.press("Return")
    user.put_cursor_after("<i>dog</i>")
    user.type("<par n='")
    user.press("Tab")
    assert '<i>cat<s n="pl"/></i>' in user.text
    assert "<i>dog</i><par n='noun'/><par" in user.text


def test_going_to_a_line_and_a_definition_and_back(editing):
    user = editing()
    user.press("Ctrl+L")
    user.type("999")
    user.press("Return")
    assert "Give a line from 1 to" in user.words()
    user.fill("line", "5")
    user.confirm()
    source = user.widget("source")
    user.wait(lambda: not source.isReadOnly())
    assert source.line == 5
    user.put_cursor_after('<i>dog</i><par n="no')
    user.press("F12")
    assert source.line == line_of(user.text, "<pardef n")
    user.press("Alt+Left")
    assert source.line == line_of(user.text, "dog")


def test_an_unclosed_entry_does_not_colour_the_next_line():
    sound = noun("cat")
    assert coloured_lines("", f'<e lm="ow\n{sound}', "")[1] == coloured_lines("", sound, "")[0]


def test_visible_lines_are_coloured_without_changing_the_text(editing):
    user = editing()
    user.show("source")
    user.wait(lambda: user.widget("source").document().findBlockByNumber(4).layout().formats())
    assert not user.window.isWindowModified()
