"""Arabic, Hebrew and Devanagari are found, and shown in the right order."""

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QApplication
from toolkit import dix, noun

from workbench.gui.styled_text import Run, closed_off, laid_out
from workbench.gui.widgets.letter_grid import glyph

BOOK, PEN = "كتاب", "قلم"
FATHA, NUKTA = "\u064e", "\u093c"


def place_of(runs, words):
    """How far from the left the first character of some words is drawn."""
    layout = laid_out(runs, QApplication.font())
    line, at = layout.lineAt(0), layout.text().index(words)
    return line.glyphRuns(at, 1)[0].boundingRect().center().x()


@pytest.mark.parametrize(
    ("lemma", "typed"),
    [
        ("ق\u064eل\u064eم", PEN),
        (PEN, "ق\u064eلم"),
        ("أرض", "ارض"),
        ("ס\u05b5פ\u05b6ר", "ספר"),
        (f"ज{NUKTA}मीन", "जमीन"),
    ],
)
def test_the_filter_ignores_marks_that_writers_leave_out(editing, lemma, typed):
    user = editing(dix(noun(BOOK), noun(lemma)))
    user.fill("entry-filter", typed)
    assert user.column("entries", "Lemma") == [lemma]


def test_the_filter_tells_devanagari_vowels_apart(editing):
    user = editing(dix(noun("कम"), noun("काम")))
    user.fill("entry-filter", "काम")
    assert user.column("entries", "Lemma") == ["काम"]


def test_an_ellipsis_stands_where_arabic_words_break_off(qapp):
    runs = [Run(f"{BOOK}, {PEN}, …")]
    assert place_of(runs, "…") < place_of(runs, PEN) < place_of(runs, BOOK)


def test_two_arabic_things_in_a_cell_keep_their_order(qapp):
    runs = [Run(closed_off(BOOK)), Run(f"   {PEN}__n")]
    assert place_of(runs, BOOK) < place_of(runs, PEN)


def test_a_paradigms_name_runs_the_same_way_in_its_field_as_in_lists(editing):
    name = f"{PEN}__n"
    user = editing(dix(noun(BOOK)).replace('"noun"', f'"{name}"'))
    field = user.widget("paradigm")
    assert field.cursorPositionAt(QPoint(field.width() - 40, 10)) == len(name)


def test_tags_follow_an_arabic_lemma_in_a_pairs_right_side(editing):
    user = editing(dix(f'<e lm="{BOOK}"><p><l>{PEN}</l><r>{BOOK}<s n="n"/></r></p></e>'))
    field = user.widget("part-0-right")
    assert field.cursorPositionAt(QPoint(field.width() - 10, 10)) == len(f"{BOOK}<n>")


def test_a_copied_row_has_no_direction_marks(editing):
    user = editing(dix(f'<e lm="{BOOK}"><p><l>{PEN}</l><r>{BOOK}<s n="n"/></r></p></e>'))
    user.click_cell("entries", 0)
    user.press("Ctrl+C")
    assert QApplication.clipboard().text().split("\t")[1] == f"{PEN} → {BOOK} n"


def test_marks_are_shown_on_a_carrier_of_their_script():
    assert [glyph(FATHA), glyph(NUKTA)] == [f"\u0640{FATHA}", f"◌{NUKTA}"]
