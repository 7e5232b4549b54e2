"""The manual's examples are run, in a copy of the samples' folder, and its links are followed."""

import doctest
import re
import shutil
import subprocess

import pytest
from toolkit import SAMPLES

from workbench.cli import COMMANDS
from workbench.formats import manual

ROOT = SAMPLES.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
END = "-- the end of a command's output"


def anchors(markdown):
    prose = re.sub(r"(?s)```.*?```", "", markdown)
    return [manual.anchor(heading) for heading in re.findall(r"(?m)^#+ (.*)", prose)]


def blocks(page, kind):
    return re.findall(rf"^```{kind}\n(.*?)^```$", page.read_text("utf-8"), re.MULTILINE | re.DOTALL)


def pages_with(kind):
    return pytest.mark.parametrize(
        "page", [page for page in PAGES if blocks(page, kind)], ids=lambda p: p.name
    )


@pytest.fixture
def samples(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(SAMPLES, tmp_path / "samples"))


@pages_with("console")
@pytest.mark.usefixtures("samples")
def test_commands_print_what_is_shown(page):
    """A `…` stands for any text. A command for which nothing is shown must succeed in silence."""
    steps = re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", "".join(blocks(page, "console")), re.MULTILINE)
    script = "".join(f'{command}\necho "{END} $?"\n' for command, _ in steps)
    printed = subprocess.check_output(["bash", "-c", script], stderr=subprocess.STDOUT, encoding="utf-8")
    results = re.findall(rf"(.*?){END} (\d+)\n", printed, re.DOTALL)
    assert len(results) == len(steps) > 0
    for (command, shown), (output, status) in zip(steps, results):
        pattern = ".*".join(map(re.escape, re.split("\n?…\n?", shown.strip())))
        assert re.fullmatch(pattern, output.strip(), re.DOTALL), f"$ {command}\n{output}"
        assert shown or status == "0", command


@pages_with("python")
@pytest.mark.usefixtures("samples")
def test_python_gives_what_is_shown(page):
    examples = doctest.DocTestParser().get_doctest("".join(blocks(page, "python")), {}, page.name, None, 0)
    failed, tried = doctest.DocTestRunner().run(examples)
    assert tried
    assert not failed


@pages_with("sh")
def test_no_use_of_dix_is_left_unrun(page):
    assert not re.findall(r"(?m)(?:^|\| )dix .*", "".join(blocks(page, "sh")))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text("utf-8"))
    for file, _, heading in (link.partition("#") for link in re.findall(r"\]\((?!https?:)([^)]+)\)", prose)):
        target = page.parent / file if file else page
        assert target.exists(), file
        assert not heading or heading in anchors(target.read_text("utf-8")), f"{file}#{heading}"


def test_the_contents_list_every_page():
    assert {page.name for pages in manual.contents().values() for page in pages} == {
        page.stem for page in PAGES[1:]
    } - {manual.CONTENTS}


@pytest.mark.parametrize("command", COMMANDS)
def test_every_flag_is_described(command):
    usage = subprocess.check_output(["dix", command, "--help"], encoding="utf-8")
    text = "".join(page.read_text("utf-8") for page in PAGES)
    assert f"`dix {command}" in text
    flags = re.findall(r"(?m)^  (?:-\w(?: \S+)?, )?(--[\w-]+)", usage)
    assert [flag for flag in flags if flag != "--help" and not re.search(rf"{flag}\b", text)] == []
