"""Run AT&T text in HFST and foma."""

import subprocess

from toolkit import file_holding


def _run(*command, text=""):
    return subprocess.run(command, input=text.encode(), capture_output=True, check=True).stdout.decode()


def hfst_analyses(att, words):
    """The weight of each pair of word and analysis."""
    with file_holding(att, "test.att") as path:
        _run("hfst-txt2fst", path, "-o", path.with_suffix(".hfst"))
        lines = _run("hfst-lookup", "-q", path.with_suffix(".hfst"), text="\n".join(words) + "\n")
    rows = [line.split("\t") for line in lines.splitlines() if line]
    return {(word, analysis): float(weight) for word, analysis, weight in rows if not analysis.endswith("+?")}


def foma_analyses(att, words):
    with file_holding(att, "test.att") as path:
        _run("foma", "-e", f"read att {path}", "-e", f"save stack {path}.foma", "-s")
        lines = _run("flookup", "-i", f"{path}.foma", text="\n".join(words) + "\n")
    return {tuple(line.split("\t")) for line in lines.splitlines() if line and not line.endswith("+?")}
