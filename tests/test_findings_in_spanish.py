"""A dictionary's findings are the same in every language, but for their words."""

import json
import subprocess
import sys

from toolkit import SAMPLES, dix

from workbench.errors import Problem

_CHECK = """
import json, sys
from workbench import messages
from workbench.formats.qt_catalogue import translator
from workbench.shipped import TRANSLATIONS

if sys.argv[1] == "es":  # before the checks are imported, as in a worker
    messages.use(translator(TRANSLATIONS / "es.ts"))
from workbench.checks.findings.checker import Checker
from workbench.dix.document import Document
from workbench.live.engine import Engine
from workbench.live.report import problems_report

engine = Engine(Document(json.load(sys.stdin)))
print(json.dumps(problems_report(engine, lambda: None)["problems"] + Checker(engine).report().problems))
"""


def problems(text, language):
    command = [sys.executable, "-c", _CHECK, language]
    run = subprocess.run(
        command, input=json.dumps(text).encode(), capture_output=True, check=True, timeout=120
    )
    return [Problem.received(each) for each in json.loads(run.stdout)]


def without_words(problem):
    return problem._replace(message="", fixes=[fix[1:] for fix in problem.fixes])


def test_every_planted_mistake_is_told_in_spanish_with_the_same_code_subject_and_fixes():
    text = (SAMPLES / "mistakes.dix").read_text("utf-8")
    english, spanish = (sorted(problems(text, language), key=without_words) for language in ("en", "es"))
    assert len(english) == 15
    for one, other in zip(english, spanish, strict=True):
        assert without_words(one) == without_words(other)
        assert one.message != other.message
        assert all(a.label != b.label for a, b in zip(one.fixes, other.fixes))


def test_a_comment_that_names_many_missing_cells_silences_them_in_spanish_too():
    def paradigm(name, cells):
        rows = (f'<e><p><l>{name}{n}</l><r><s n="n"/><s n="c{n}"/></r></p></e>' for n in range(cells))
        return f'<pardef n="{name}">{"".join(rows)}</pardef>'

    sizes = {"a": 15, "b": 15, "c": 15, "d": 15, "short": 11}
    entries = (f'<e lm="{name}"><i>{name}</i><par n="{name}"/></e>' for name in sizes)
    text = dix(*entries, paradigms="".join(paradigm(*each) for each in sizes.items()))
    text = text.replace("</sdefs>", "".join(f'<sdef n="c{n}"/>' for n in range(15)) + "</sdefs>")
    assert any("y 1 más" in each.message for each in problems(text, "es"))
    comment = "<!-- dix-check 1: silence missing-cell short n c11, n c12, n c13 and 1 more -->"
    silenced = problems(text.replace("</dictionary>", comment + "</dictionary>"), "es")
    assert "missing-cell" not in [each.code for each in silenced]
