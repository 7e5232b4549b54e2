"""Look at a paradigm's graph and at the statistics, by mouse and keyboard."""

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog
from toolkit import CASES, dix, noun

from workbench.dix.document import Splice
from workbench.gui.pages.statistics import StatisticsPage
from workbench.gui.widgets.basics import column
from workbench.gui.widgets.graph_view import GraphView

BASQUE = (CASES / "basque-genitives.dix").read_text("utf-8")


def framed(user, widget):
    dialog = QDialog(user.window)
    dialog.setLayout(column(widget))
    dialog.resize(900, 400)
    dialog.show()
    dialog.activateWindow()
    user.wait(dialog.isActiveWindow)
    return widget


def labels(view):
    drawing = view.canvas.picture.drawing
    return sorted(arc.input + arc.output for arc in drawing.arcs) if drawing else []


def replace(user, old, new):
    at = user.text.index(old)
    user.session.edit(lambda: [Splice(at, at + len(old), new)])


def pick(user, name, words):
    menu = user.widget(name).menu()
    menu.popup(QPoint())
    action = next(action for action in menu.actions() if action.text().startswith(words))
    QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(action).center())
    user.dialog.activateWindow()


@pytest.fixture
def basque(editing):
    user = editing(BASQUE)
    view = framed(user, GraphView(user.session))
    view.show_paradigm("(en|aren)*a")
    user.wait(lambda: labels(view))
    return user, view


def test_a_box_unfolds_by_click_key_or_menu_and_folds_again(basque):
    user, view = basque
    folded, canvas = labels(view), view.canvas
    box = next(arc for arc in canvas.picture.drawing.arcs if arc.box)
    for unfold in (
        lambda: QTest.mouseClick(
            canvas.viewport(), Qt.MouseButton.LeftButton, pos=canvas.mapFromScene(box.x, box.y)
        ),
        lambda: user.press("Space", "Return"),
        lambda: pick(user, "graph-show", "Unfold all"),
    ):
        unfold()
        user.wait(lambda: "ren:<sg>+<gen>" in labels(view))
        QTest.keyClick(canvas, Qt.Key.Key_Backspace)
        user.sees(lambda: labels(view), folded)


def test_in_a_large_graph_a_box_unfolds_where_it_stood(editing):
    rows = "".join(f"<e><p><l>{n}</l><r>{n * n}</r></p></e>" for n in range(10, 99))
    far = '<e><p><l>8</l><r>x</r></p><par n="noun"/></e>'
    user = editing(dix(paradigms=f'<pardef n="many">{rows}{far}</pardef>'))
    view = framed(user, GraphView(user.session))
    view.show_paradigm("many")
    user.wait(lambda: labels(view))
    canvas = view.canvas
    canvas.setFocus()
    user.press("Space", "Return")
    user.wait(lambda: "s:<n><pl>" in labels(view))
    plural = next(arc for arc in canvas.picture.drawing.arcs if arc.input == "s")
    assert canvas.viewport().rect().contains(canvas.mapFromScene(plural.x, plural.y))


def test_a_typed_word_is_lit_and_its_path_can_be_seen_alone(basque):
    user, view = basque
    before = view.canvas.grab().toImage()
    user.fill("graph-word", "mutila")
    user.wait(lambda: "✓ (mutil)a → <det><sg>+<abs>" in user.words().replace("\u200e", ""))
    assert view.canvas.grab().toImage() != before
    user.click("Path only")
    user.sees(lambda: labels(view), ["a:<det><sg>+<abs>"])


def test_zoom_by_button_key_and_wheel_and_unfolding_outlast_an_edit(basque):
    user, view = basque
    canvas, middle = view.canvas, QPointF(100, 100)
    wheel = QWheelEvent(
        middle, middle, QPoint(), QPoint(0, 120), Qt.NoButton, Qt.NoModifier, Qt.NoScrollPhase, False
    )
    canvas.setFocus()
    fitted = canvas.zoom
    user.click("graph-zoom-in")
    QTest.keyClick(canvas, Qt.Key.Key_Plus)
    QApplication.sendEvent(canvas.viewport(), wheel)
    zoom = canvas.zoom
    assert zoom == pytest.approx(fitted * 1.25**3)
    pick(user, "graph-show", "(en|aren)+")
    replace(user, "<l>aren", "<l>oren")
    view.show_paradigm("(en|aren)*a")
    user.wait(lambda: "oren:<det><sg>+<gen>" in labels(view))
    assert canvas.zoom == zoom
    user.click("Fit")
    assert canvas.mapToScene(canvas.viewport().rect()).boundingRect().contains(canvas.sceneRect())


def test_exports_are_written_but_never_over_the_dictionary(basque, choose_file, tmp_path):
    user, _ = basque
    for words, name, start in [("Picture", "a.svg", "<?xml"), ("Graphviz", "a.dot", 'digraph "(en|aren)*a"')]:
        choose_file(tmp_path / name)
        pick(user, "graph-export", words)
        assert (tmp_path / name).read_text("utf-8").startswith(start)
    choose_file(user.path)
    pick(user, "graph-export", "Picture")
    assert "this is the dictionary itself" in user.words()
    assert user.path.read_text("utf-8") == BASQUE


def test_a_paradigm_and_an_entry_in_sight_together_both_follow_edits(editing):
    user = editing()
    paradigm, entry = framed(user, GraphView(user.session)), framed(user, GraphView(user.session))
    dog = user.session.document.entries()[1]
    paradigm.show_paradigm("noun")
    entry.show_entry(dog)
    user.sees(lambda: labels(entry), ["dog", "s:<n><pl>", "ε:<n><sg>"])
    replace(user, "<l>s<", "<l>zes<")
    entry.show_entry(dog)
    user.sees(lambda: labels(entry), ["dog", "zes:<n><pl>", "ε:<n><sg>"])
    user.sees(lambda: labels(paradigm), ["zes:<n><pl>", "ε:<n><sg>"])


def test_statistics_say_when_they_are_out_of_date_and_can_be_cancelled_and_counted_again(editing):
    user = editing(dix(noun("cat"), noun("cow")))
    framed(user, StatisticsPage(user.session))
    user.sees(user.widget("total-forms").text, "4")
    assert user.column("parts-of-speech", "Lemmas") == ["2"]
    assert {"18", "16", "11", "8"} <= set(user.words().split())
    replace(user, noun("cow"), noun("cow") + noun("hen"))
    assert "has been edited since" in user.words()
    user.click("Count again")
    user.click("Cancel")
    assert "has been edited since" in user.words()
    user.click("Count again")
    user.sees(user.widget("total-forms").text, "6")
    assert "as it is now" in user.words()


def test_counting_stops_while_the_page_is_out_of_sight_and_resumes_after(editing):
    user = editing()
    page = framed(user, StatisticsPage(user.session))
    page.hide()
    page.show()
    user.sees(user.widget("total-lemmas").text, "3")
    user.click("Count again")  # closing the window must end this job: the fixture looks for stray processes
    user.dialog.close()
