"""A pair's gaps in the Problems list of its bilingual dictionary."""

import pytest
from driver import User
from toolkit import dix, noun

from workbench.gui.pair import Pair, window_of


def translation(left, right):
    return f'<e><p><l>{left}<s n="n"/></l><r>{right}<s n="n"/></r></p></e>'


def gaps(user):
    rows = (row.strip() for row in user.column("problems", "Problem"))
    return [row for row in rows if any(word in row for word in ("<n> →", "<n> has", "<n> is"))]


def pick(user, start):
    user.pick("problems", "Problem", next(row for row in user.column("problems", "Problem") if start in row))


@pytest.fixture
def user(editing, tmp_path, monkeypatch):
    monkeypatch.setattr("workbench.gui.gaps.PAUSE_MS", 20)
    (tmp_path / "spa.dix").write_text(dix(*map(noun, ["gato", "perro", "zorro"])))
    (tmp_path / "eng.dix").write_text(dix(noun("cat")))
    user = editing(dix(translation("gato", "cat"), translation("perro", "dog")), "spa-eng.dix")
    user.sees(
        lambda: gaps(user),
        [
            "perro<n> → dog<n><sg> is not generated: 2 forms, such as “perro”",
            "dog<n> is never analysed",
            "zorro<n> has no translation: 2 forms, such as “zorro”, zorro<n><sg>",
        ],
    )
    return user


def test_a_gap_leads_to_its_entry_in_another_dictionary(user):
    left, places = Pair.of(user.session).left, []
    left.going.connect(places.append)
    pick(user, "zorro")
    assert [place.piece.entry.lemma for place in places] == ["zorro"]
    assert window_of(left).isVisible()
    assert User(user.qtbot, window_of(left)).page == "entries"


def test_add_word_closes_a_gap(user):
    pick(user, "perro")
    user.widget("problems").setFocus()
    user.press("Ctrl+Return")
    assert [user.widget(f"{side}-word").text() for side in ("left", "right")] == ["perro<n>", "dog<n>"]
    user.wait(lambda: "eng.dix gets dog" in user.words() and "spa.dix has it" in user.words())
    user.confirm()
    user.sees(lambda: [row.split()[0] for row in gaps(user)], ["zorro<n>"])


def test_the_filter_narrows_the_gaps(user):
    user.fill("problems-filter", "ZORRO")
    user.sees(lambda: [row.split()[0] for row in gaps(user)], ["zorro<n>"])
