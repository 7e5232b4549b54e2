"""Random dictionaries, in a model of their own that owes nothing to the code under test."""

from typing import NamedTuple
from xml.sax.saxutils import escape

from hypothesis import strategies as st

TAGS = ("<n>", "<v>", "<pl>")
SECTION_TYPES = ("standard", "inconditional", "postblank", "preblank")


class Row(NamedTuple):
    parts: list
    """`("p", left, right)`, `("i", side)`, `("ig", side)`, `("par", name)` or `("re", tree)`."""
    attributes: dict


class Paradigm(NamedTuple):
    name: str
    rows: list
    cyclic: bool = False


class Section(NamedTuple):
    id: str
    type: str
    rows: list


class Model(NamedTuple):
    paradigms: list
    sections: list
    alphabet: str = ""


class Features(NamedTuple):
    letters: str = "aab\xe9\U00010330"
    inside: str = " +#"
    """Characters that never start a side."""
    regexes: bool = True
    loops: bool = True
    cycles: bool = True
    weights: bool = True
    filters: bool = True
    redefinitions: bool = True
    left_tags: bool = True
    most_entries: int = 6


def sometimes(one_in):
    return st.sampled_from([False] * (one_in - 1) + [True])


def regex_trees(letters="abc", marks="*+?", size=4):
    """`("set", letters)`, `("then", a, b)`, `("|", a, b)`, or a mark and what it applies to."""
    sets = st.tuples(st.just("set"), st.text(letters, min_size=1, max_size=2))
    return st.recursive(
        sets,
        lambda trees: (
            st.tuples(st.sampled_from(["then", "|"]), trees, trees) | st.tuples(st.sampled_from(marks), trees)
        ),
        max_leaves=size,
    )


def pattern_of(tree):
    kind, *operands = tree
    if kind == "set":
        members = "".join("\\" + c if c in "()[]*?+-^\\|" else c for c in operands[0])
        return members if len(operands[0]) == 1 else f"[{members}]"
    inner = [pattern_of(operand) for operand in operands]
    if kind == "then":
        return "".join(inner)
    if kind == "|":
        return f"({'|'.join(inner)})"
    return inner[0] + kind if operands[0][0] in ("set", "|") else f"({inner[0]}){kind}"


class _Drawer:
    def __init__(self, draw, features):
        self.draw, self.features = draw, features
        self.trees = regex_trees("ab1", "*+?" if features.loops else "?", 3)

    def pick(self, choices):
        return self.draw(st.sampled_from(choices))

    def chance(self, one_in):
        return self.draw(sometimes(one_in))

    def side(self, filled, tags):
        if not filled and self.chance(4):
            return ()
        letters = self.features.letters
        later = [*letters, *letters, *self.features.inside, *(TAGS if tags else ())]
        first = self.pick(letters if filled or not tags else [*letters, *TAGS])
        return (first, *self.draw(st.lists(st.sampled_from(later), max_size=2)))

    def letters(self, filled):
        kind, left_tags = self.pick(["i", "i", "p", "p", "p", "ig"]), self.features.left_tags
        if kind == "p":
            return kind, self.side(filled, left_tags and self.chance(4)), self.side(filled, True)
        return kind, self.side(filled, left_tags)

    def part(self, names):
        if names and not self.chance(3):
            return "par", self.pick(names)
        if self.features.regexes and self.chance(4):
            return "re", self.draw(self.trees)
        return self.letters(False)

    def attributes(self):
        choices = []
        if self.features.filters:
            choices += [("r", "LR"), ("r", "RL")] * 2 + [("i", "yes"), ("c", "note")]
            choices += [(name, value) for name in ("v", "vl", "vr", "alt") for value in ("x", "x y")]
        if self.features.weights:
            choices += [("w", weight) for weight in ("1", "2", "0.5", "-1", "0")] * 2
        return dict(self.draw(st.lists(st.sampled_from(choices), max_size=2))) if choices else {}

    def row(self, names, filled):
        """A `filled` row reads at least a letter in both directions."""
        parts = [self.part(names) for _ in range(self.pick([0, 1, 1, 2]))]
        parts.insert(self.pick(range(len(parts) + 1)), self.letters(True) if filled else self.part(names))
        return Row(parts, self.attributes() if self.chance(2) else {})

    def model(self):
        paradigms = []
        for number in range(self.pick([0, 1, 2, 3, 3, 4])):
            names = list(dict.fromkeys(paradigm.name for paradigm in paradigms))
            again = names and self.features.redefinitions and self.chance(6)
            name = self.pick(names) if again else f"p{number}"
            cyclic = self.features.cycles and self.chance(5)
            usable = [other for other in names if other != name and self.chance(2)]
            rows = [self.row(usable, cyclic) for _ in range(self.pick([1, 2, 3]))]
            paradigms.append(Paradigm(name, rows, cyclic))
        names = [paradigm.name for paradigm in paradigms]
        sections = []
        for _ in range(self.pick([1, 1, 2, 3])):
            rows = [self.row(names, True) for _ in range(self.pick(range(1, self.features.most_entries + 1)))]
            sections.append(Section(self.pick(["main", "Z"]), self.pick(("standard", *SECTION_TYPES)), rows))
        return Model(paradigms, sections, self.pick(["", "ab", "-'"]))


@st.composite
def dictionaries(draw, **features):
    """Sound dictionaries: nothing in them is an error."""
    return _Drawer(draw, Features(**features)).model()


@st.composite
def rows(draw, paradigms):
    """Entries that may well be errors where they are put."""
    return _Drawer(draw, Features()).row(paradigms, draw(st.booleans()))


def _side_xml(side):
    elements = {" ": "<b/>", "+": "<j/>", "~": "<a/>", "#": "<g/>"}
    return "".join(f'<s n="{s[1:-1]}"/>' if len(s) > 1 else elements.get(s) or escape(s) for s in side)


def _part_xml(kind, first, second=()):
    if kind == "par":
        return f'<par n="{first}"/>'
    if kind == "p":
        return f"<p><l>{_side_xml(first)}</l><r>{_side_xml(second)}</r></p>"
    return f"<{kind}>{escape(pattern_of(first)) if kind == 're' else _side_xml(first)}</{kind}>"


def row_xml(row):
    attributes = "".join(f' {name}="{value}"' for name, value in row.attributes.items())
    return f"<e{attributes}>{''.join(_part_xml(*part) for part in row.parts)}</e>"


def xml(model):
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        "<dictionary>",
        f"<alphabet>{model.alphabet}</alphabet>",
    ]
    lines += ["<sdefs>", *(f'  <sdef n="{tag[1:-1]}"/>' for tag in TAGS), "</sdefs>", "<pardefs>"]
    for name, rows, cyclic in model.paradigms:
        lines.append(f'<pardef n="{name}" cyclic="true">' if cyclic else f'<pardef n="{name}">')
        lines += [*("  " + row_xml(row) for row in rows), "</pardef>"]
    lines.append("</pardefs>")
    for name, kind, rows in model.sections:
        lines += [
            f'<section id="{name}" type="{kind}">',
            *("  " + row_xml(row) for row in rows),
            "</section>",
        ]
    return "\n".join([*lines, "</dictionary>", ""])
