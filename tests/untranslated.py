"""Find English prose in the source that does not go through `tr` or `plural`."""

import ast
import re

_PROSE = re.compile(
    r"""(?<![\w<])&?[A-Z][a-z]*&?[a-z]+(?![\w+-])      # a capitalised word
      | (?<![<\w\#-])[a-z]{2,}\ [a-z{]+(?![\w=-])      # two words
      | \}\ [a-z]{2,}\b(?![=-])                        # a word after a value""",
    re.VERBOSE,
)
_NAMES = re.compile(r"Dix Workbench|^((Ctrl|Shift|Alt|Meta)\+)+\w+$|^[CLZ][a-z]$")
"""Ours, those of keys, and those of Unicode's categories."""
_NOT_SHOWN = ("AssertionError", "NotImplementedError", "QKeySequence", "TypeVar", "cast", "compile")
EXCUSE = "# untranslated"
"""At the end of a line whose words are for a program or a file, not for the user."""


def prose(path):
    """The line and text of each such literal."""
    source = path.read_text("utf-8")
    lines = source.split("\n")
    return [
        (node.lineno, text)
        for node, text in _literals(ast.parse(source))
        if _PROSE.search(_NAMES.sub("", text)) and EXCUSE not in lines[node.end_lineno - 1]
    ]


def _literals(node):
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):  # a docstring
        return
    if isinstance(node, ast.JoinedStr):
        yield node, "".join(part.value if isinstance(part, ast.Constant) else "{}" for part in node.values)
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node, node.value
        return
    called = isinstance(node, ast.Call) and getattr(node.func, "id", getattr(node.func, "attr", ""))
    if called in _NOT_SHOWN:
        return
    for name, value in ast.iter_fields(node):
        if name in ("annotation", "returns", "bases", "slice") or (
            name == "args" and called in ("tr", "plural")
        ):
            continue
        for child in value if isinstance(value, list) else [value]:
            if isinstance(child, ast.AST) and not (
                isinstance(node, ast.JoinedStr) and isinstance(child, ast.Constant)
            ):
                yield from _literals(child)
