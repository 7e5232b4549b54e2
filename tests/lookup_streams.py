"""Random input for each mode of lookup, and ways to run `dix lookup` on it."""

from itertools import pairwise

from hypothesis import strategies as st
from oracles import NaiveExpansion
from random_dictionaries import dictionaries
from toolkit import file_holding

from workbench import cli
from workbench.compiler.options import Options
from workbench.lookup.stream import escaped

BETWEEN = [
    *" " * 8,
    "",
    "",
    "\n",
    "\n",
    "  ",
    "\t",
    "[<b>]",
    "[\\]\n]",
    " [x]",
    "[[t:i]]",
    "\\^",
    "\\a",
    "\\\\",
]
OTHER_WORDS = ["a", "b", "B", "ab", "zz", "1", ".", "-", "'", "\xad", "\u0301", "²", "\U00010330"]
cases = st.sampled_from([str, str, str, str.upper, str.capitalize, str.title])

text_dictionaries = dictionaries(letters="aaabbA\xe9.'/", inside="  -", weights=False, left_tags=False)


def forms_of(model, direction):
    sections = NaiveExpansion(model, Options(direction), 6).sections.values()
    return sorted({tuple(read for read, _ in path if read) for paths in sections for path in paths})


def written(form, case):
    return "".join(symbol if len(symbol) > 1 else escaped(case(symbol)) for symbol in form)


@st.composite
def texts(draw, model):
    """Whole and cut forms of a dictionary among other things. lt-proc needs the final line end."""
    forms = ["".join(form) for form in forms_of(model, "lr") if all(len(symbol) == 1 for symbol in form)]
    words = st.sampled_from(forms or ["a"])
    text = ""
    for _ in range(draw(st.integers(1, 15))):
        word = draw(st.one_of(words, words, words.map(lambda w: w[:-1]), st.sampled_from(OTHER_WORDS)))
        blank = draw(st.sampled_from([" ", " ", "[<i>]"]))
        text += escaped(draw(cases)(word)).replace(" ", blank) + draw(st.sampled_from(BETWEEN))
    return text + "\n"


@st.composite
def units(draw, model):
    forms = st.sampled_from([*forms_of(model, "rl"), ("z", "<n>"), ("a", "<undeclared>", "b", "<n>"), ()])
    text = ""
    for _ in range(draw(st.integers(1, 10))):
        form = draw(forms)[: draw(st.sampled_from([None, None, None, -1]))]
        mark = draw(st.sampled_from([*[""] * 10, "*", "@", "%", "=", " ", "==", "= =", "\\@", "\\*", "\\="]))
        text += f"^{mark}{written(form, draw(cases))}${draw(st.sampled_from([*BETWEEN, 'word']))}"
    return text + "\n"


def in_blocks(draw, text):
    cuts = sorted(draw(st.lists(st.sampled_from(range(len(text))), max_size=8)))
    return [text[start:end] for start, end in pairwise([0, *cuts, len(text)])]


def output_of(*command, content, text=None):
    """Of a command that takes a file, perhaps a text, and then the name of its output."""
    with file_holding(content, "input") as path:
        inputs = [path]
        if text is not None:
            inputs.append(path.with_name("text"))
            inputs[-1].write_bytes(text.encode())
        assert cli.run([*command, *map(str, inputs), str(path.with_name("output"))]) == 0
        return path.with_name("output").read_bytes().decode()
