"""Structured edits mean what was asked, keep to their own lines and the file's layout, and can be undone."""

import re
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from laid_out import LAYOUTS, meaning
from lxml import etree

from workbench.dix import bulk_edits, entry_edits, layout, paradigm_edits, section_edits, symbol_edits
from workbench.dix.document import Document
from workbench.dix.entry import Entry, Part
from workbench.errors import DixError

TEXTS = st.text("ab<&\"'-] \xa0\t\U00010330", min_size=1, max_size=4)
LETTERS = st.text("ab&\"'- +\xa0\U00010330", max_size=3)


def meant(entry):
    attributes = {"lm": entry.lemma} if entry.lemma else {}
    return {**attributes, **entry.attributes}, [tuple(part) for part in entry.parts]


class Editor:
    """Each edit changes `tags` and `containers` as it should change the text, and gives its splices."""

    def __init__(self, draw, document):
        self.draw, self.document, self.outline = draw, document, document.outline
        self.tags, self.containers = meaning(document.text)
        self.own = []  # the pieces whose lines may change

    def pick(self, choices):
        if not choices:
            raise DixError("Nothing to choose from")
        return self.draw(st.sampled_from(list(choices)))

    def new_name(self):
        return f"{self.draw(TEXTS)}{self.document.revision}"

    def entry(self):
        side = st.tuples(LETTERS, st.sampled_from(["", *(f"<{tag}>" for tag in self.tags)])).map("".join)
        parts = [
            st.builds(Part, st.just("i"), side, st.just("")),
            st.builds(Part, st.just("p"), side, side),
            st.builds(Part, st.just("re"), st.sampled_from(["[a-b]+", "<&"]), st.just("")),
            *(st.just(Part("par", name)) for name in self.outline.paradigms),
        ]
        attributes = st.fixed_dictionaries({}, optional={"r": st.just("RL"), "c": TEXTS})
        shape = st.lists(st.one_of(parts), min_size=1, max_size=3).map(tuple)
        return self.draw(st.builds(Entry, st.just("") | TEXTS, shape, attributes, st.none()))

    def place(self, containers):
        tag = self.pick([tag for tag in containers if self.containers[tag.name]])
        at = self.pick(range(len(self.containers[tag.name])))
        self.own.append(self.document.entries_of(tag)[at])
        return self.containers[tag.name], at, self.own[-1]

    def every_part(self, change):
        for tag in self.outline.containers:
            for piece, (_, parts) in zip(self.document.entries_of(tag), self.containers[tag.name]):
                if (changed := list(map(change, parts))) != parts:
                    parts[:] = changed
                    self.own.append(piece)

    def change_entry(self):
        rows, at, piece = self.place(self.outline.sections)
        rows[at] = meant(entry := self.entry())
        return [entry_edits.changed(self.document, piece, entry)]

    def change_row(self):
        rows, at, piece = self.place([tags[0] for tags in self.outline.paradigms.values()])
        rows[at] = meant(entry := self.entry())
        return paradigm_edits.row_changed(self.document, piece, entry)

    def add_entry(self):
        section, entry = self.pick(self.outline.sections), self.entry()
        self.containers[section.name].append(meant(entry))
        return [entry_edits.added(self.document, section, [entry])]

    def add_row(self):
        name, entry = self.pick(self.outline.paradigms), self.entry()
        self.containers[name].append(meant(entry))
        return paradigm_edits.rows_added(self.document, name, [entry])

    def delete_entries(self):
        rows, at, piece = self.place(self.outline.containers)
        count = self.pick([1, 2, 3])
        del rows[at : at + count]
        self.own = self.document.entries_of(piece.container)[at : at + count]
        return layout.removed(self.document, self.own)

    def move_entry(self):
        rows, at, piece = self.place(self.outline.sections)
        section = self.pick([tag for tag in self.outline.sections if tag is not piece.container])
        self.containers[section.name].append(rows.pop(at))
        return bulk_edits.moved(self.document, [piece], section)

    def add_paradigm(self):
        name, entry = self.new_name(), self.entry()
        self.containers[name] = [meant(entry)]
        return [paradigm_edits.added(self.document, name, [entry])]

    def clone_paradigm(self):
        old, new = self.pick(self.outline.paradigms), self.new_name()
        self.containers[new] = self.containers[old]
        return [paradigm_edits.cloned(self.document, old, new)]

    def rename_paradigm(self):
        old, new = self.pick(self.outline.paradigms), self.new_name()
        self.every_part(lambda part: ("par", new, "") if part[:2] == ("par", old) else part)
        self.containers[new] = self.containers.pop(old)
        self.own += self.outline.paradigms[old]
        return paradigm_edits.renamed(self.document, old, new)

    def add_tag(self):
        self.tags.append(f"t&'{self.document.revision}")
        return [symbol_edits.added(self.document, {self.tags[-1]: self.draw(TEXTS)})]

    def merge_tag(self):
        old = self.pick(self.tags)
        self.tags.remove(old)
        into = self.pick([*self.tags, None])
        new = f"<{into}>" if into else ""
        self.every_part(lambda part: tuple(text.replace(f"<{old}>", new) for text in part))
        self.own.append(self.outline.symbols[old])
        return symbol_edits.merged(self.document, old, into)

    def add_section(self):
        self.containers[name := self.new_name()] = []
        return [section_edits.added(self.document, name)]


EDITS = [name for name in vars(Editor) if name.startswith(("add_", "change_", "delete_", "move_"))]
EDITS += ["clone_paradigm", "rename_paradigm", "merge_tag"]


def lines_of(document, pieces):
    spans = [(document.line_of(piece) - 1, piece.source.count("\n") + 1) for piece in pieces]
    lines = document.text.split("\n")
    return Counter(lines[at] for at in {at for first, count in spans for at in range(first, first + count)})


def defined_before_use(text):
    tree = etree.fromstring(text.encode())
    return all(use.get("n") in use.xpath("preceding::pardef/@n") for use in tree.iter("par"))


@pytest.mark.parametrize("name", LAYOUTS)
@settings(max_examples=settings().max_examples // 2)
@given(data=st.data())
def test_random_edits(name, data):
    original = LAYOUTS[name]
    document, history = Document(original), []
    for edit in data.draw(st.lists(st.sampled_from(EDITS), min_size=1, max_size=6)):
        editor, before = Editor(data.draw, document), document.text
        try:
            splices = list(getattr(editor, edit)())
        except DixError as error:
            assert re.search("continue with itself|Nothing to choose", str(error))  # noqa: PT017
            continue
        own = lines_of(document, editor.own)
        document.apply(splices)
        after = document.text
        history += [before] * (after != before)
        assert meaning(after) == (editor.tags, editor.containers)
        assert defined_before_use(after)
        assert Counter(re.findall("<!--.*?-->", after)) == Counter(re.findall("<!--.*?-->", original))
        assert set(re.findall("\r?\n", after)) == set(re.findall("\r?\n", original))
        if "\n" in original:
            lost = Counter(before.split("\n")) - Counter(after.split("\n")) - own
            assert [line for line in lost if line.strip()] == []
            foreign = "\n " if name == "tabs" else "\n\t"
            assert foreign not in after
    for text in reversed(history):
        document.undo()
        assert document.text == text
    assert (document.text, document.modified) == (original, False)


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_new_entry_looks_like_its_neighbours(name):
    document = Document(LAYOUTS[name])
    cat = document.entries()[0]
    cow = Entry("cow", (Part("i", "cow"), Part("par", "noun")))
    document.apply([entry_edits.added_in_order(document, cat.container, cow)])
    assert document.text == LAYOUTS[name].replace(
        cat.source + cat.gap, cat.source + cat.gap + cat.source.replace("cat", "cow") + cat.gap
    )
