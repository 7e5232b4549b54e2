"""The short cuts that keep the window quick on a large dictionary change nothing that it shows."""

import os
import random

import pytest
from toolkit import dix, noun

from workbench.dix.document import Splice
from workbench.dix.source_file import SourceFile
from workbench.gui.widgets.columns import Column
from workbench.gui.widgets.table import Table


def test_the_table_keeps_the_order_of_the_text_through_any_edits(editing):
    user = editing(dix(*(noun(f"word{number // 2}") for number in range(1200))))
    document, table, chance = user.session.document, user.widget("entries"), random.Random(0)
    mended = 0
    for _ in range(150):
        entries, listed = document.entries(), table.items
        number = chance.randrange(len(entries) - 1)
        first, second = entries[number : number + 2]
        start = document.pieces.offset_of(first)
        end = document.pieces.offset_of(second) + len(second.source)
        replacements = [
            "",
            second.source + first.source,
            first.source + noun("new") + second.source,
            noun("other") + second.source,
            f"<!--{first.source}-->",
            first.source[:-1],
        ]
        table.select(number)
        document.apply([Splice(start, min(end, start + 900), chance.choice(replacements))])
        assert table.items == user.session.catalogue.entries() == document.entries()
        assert table.model().rowCount() == len(table.items)
        mended += table.items is listed
        if chance.random() < 0.5:
            document.undo()
            assert table.items == document.entries()
    assert mended > 50


def test_slow_cells_are_shared_among_repaints_until_all_are_drawn(qtbot, monkeypatch):
    monkeypatch.setattr("workbench.gui.widgets.table.SLICE_SECONDS", 0)
    drawn = []
    table = Table("slow", "Slow", [Column("Word", lambda word: drawn.append(word) or word, slow=True)])
    qtbot.addWidget(table)
    table.fill(["a", "b", "c"])
    table.resize(300, 300)
    table.show()
    qtbot.waitUntil(lambda: set(drawn) == {"a", "b", "c"})


@pytest.mark.parametrize("change", [lambda text: text.replace("fox", "fix"), str.rstrip, "{}\n".format])
def test_a_file_is_read_again_only_when_its_text_has_changed(editing, qtbot, monkeypatch, change):
    monkeypatch.setattr("workbench.gui.outside_changes._COMPARED_AT_ONCE", 50)
    user, reads, read = editing(), [], SourceFile.read
    monkeypatch.setattr(SourceFile, "read", lambda file: reads.append(file.path) or read(file))
    os.utime(user.path, (1, 1))
    qtbot.wait(200)
    assert str(user.path) not in reads

    changed = change(user.text)
    assert changed != user.text
    user.path.write_bytes(changed.encode())
    user.sees(lambda: user.text, changed)
