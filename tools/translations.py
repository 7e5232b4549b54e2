"""Bring the catalogues in resources/translations up to date with the source, and compile them for Qt.

python tools/translations.py [NEW LANGUAGE CODE]
"""

import ast
import subprocess
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, ElementTree, SubElement, indent

import workbench
from workbench.formats.qt_catalogue import translations
from workbench.messages import CONTEXT
from workbench.shipped import TRANSLATIONS

SOURCE = Path(workbench.__file__).parent


class Message(NamedTuple):
    text: str
    sense: str
    singular: str
    """Only for a message with a count."""


def messages_in(path: Path) -> Iterator[Message]:
    """Qt's lupdate would split them by class, and cannot read `plural`."""
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if (
            isinstance(node, ast.Call)
            and isinstance(node.func, ast.Name)
            and node.func.id in ("tr", "plural")
        ):
            texts = node.args[node.func.id == "plural" :]
            words = [each.value for each in texts if isinstance(each, ast.Constant)]
            if len(words) != len(texts):
                raise SystemExit(f"{path}:{node.lineno}: {node.func.id}() needs its text as a literal")
            first, second = map(str, [*words, ""][:2])
            yield Message(second, "", first) if node.func.id == "plural" else Message(first, second, "")


def all_messages() -> list[Message]:
    paths = sorted(set(SOURCE.rglob("*.py")) - set(SOURCE.glob("cli/**/*.py")))  # commands speak English
    return list(dict.fromkeys(message for path in paths for message in messages_in(path)))


def write(path: Path, known: Mapping[tuple[str, str], list[str]]) -> None:
    root = Element("TS", version="2.1", language=path.stem, sourcelanguage="en")
    context = SubElement(root, "context")
    SubElement(context, "name").text = CONTEXT
    wanted = all_messages()
    for text, sense, singular in wanted:
        message = SubElement(context, "message", {"numerus": "yes"} if singular else {})
        for tag, words in (("source", text), ("comment", sense), ("extracomment", singular)):
            if words:
                SubElement(message, tag).text = words
        forms = known.get((text, sense), [])
        translation = SubElement(message, "translation", {} if forms else {"type": "unfinished"})
        if singular:
            for form in forms:
                SubElement(translation, "numerusform").text = form
        elif forms:
            translation.text = forms[0]
    indent(root, " ")
    ElementTree(root).write(path, "utf-8", xml_declaration=True)
    compiler = Path(sys.executable).with_name("pyside6-lrelease")
    fresh = path.with_suffix(".new")  # a running window has the old file mapped into its memory
    subprocess.run([compiler, "-silent", path, "-qm", fresh], check=True)
    fresh.replace(path.with_suffix(".qm"))
    print(f"{path.name}: {sum(each[:2] not in known for each in wanted)} of {len(wanted)} texts to translate")


def main() -> None:
    for path in sorted({*TRANSLATIONS.glob("*.ts"), *(TRANSLATIONS / f"{code}.ts" for code in sys.argv[1:])}):
        write(path, translations(path) if path.exists() else {})


if __name__ == "__main__":
    main()
