"""The parts of `packaging/` that need no build. `./dev package` builds, and tries the results."""

import configparser
import os
import runpy
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from lxml import etree
from PySide6.QtGui import QImageReader

from workbench import shipped
from workbench.gui.application import DESKTOP_ID

PACKAGING = Path(__file__).resolve().parent.parent / "packaging"


def desktop_entry(folder):
    parser = configparser.ConfigParser(interpolation=None)
    parser.read(folder / f"{DESKTOP_ID}.desktop", "utf-8")
    return parser["Desktop Entry"]


def test_the_desktop_files_agree_with_each_other_and_with_the_window():
    linux = PACKAGING / "linux"
    entry, about = desktop_entry(linux), etree.parse(linux / f"{DESKTOP_ID}.metainfo.xml")
    kind = etree.parse(linux / f"{DESKTOP_ID}.xml").getroot()[0].get("type")
    assert about.findtext("id") == entry["Icon"] == DESKTOP_ID
    assert about.findtext("launchable") == f"{DESKTOP_ID}.desktop"
    assert about.findtext("provides/mediatype") == entry["MimeType"].rstrip(";") == kind


@pytest.fixture
def add_to_desktop(tmp_path):
    def run(*arguments):
        environment = {"PATH": os.defpath, "HOME": str(tmp_path)}
        command = [PACKAGING / "linux" / "add-to-desktop", *arguments]
        return subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True, text=True)

    return run


def test_it_is_added_to_a_users_menu_and_removed(add_to_desktop, tmp_path):
    program, data = tmp_path / 'my "ñ" 100% \\' / "dix-workbench", tmp_path / ".local" / "share"
    program.parent.mkdir()
    program.touch(0o755)
    assert add_to_desktop(program.relative_to(tmp_path)).returncode == 0
    command = desktop_entry(data / "applications")["Exec"].replace("\\\\", "\\").replace("%%", "%")
    assert shlex.split(command) == [str(program), "%f"]
    assert len(list(data.rglob(f"{DESKTOP_ID}.*"))) == 4
    assert add_to_desktop("--remove").returncode == 0
    assert not list(data.rglob(f"{DESKTOP_ID}.*"))


def test_a_program_that_is_not_there_is_not_added(add_to_desktop, tmp_path):
    assert "was not found" in add_to_desktop("absent").stderr
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("kind", "largest"), [("ico", 256), ("icns", 1024)])
@pytest.mark.usefixtures("qapp")
def test_the_icon_is_made_for_windows_and_macos(kind, largest, tmp_path):
    file, make = tmp_path / f"icon.{kind}", runpy.run_path(str(PACKAGING / "bundle" / "icons.py"))[kind]
    file.write_bytes(make(shipped.RESOURCES / "icon.svg"))
    reader = QImageReader(str(file))
    images = [reader.read() for number in range(reader.imageCount()) if reader.jumpToImage(number)]
    assert max(image.width() for image in images) == largest
    assert all(image.pixelColor(image.rect().center()).alpha() == 255 for image in images)


def test_a_bundles_program_stands_in_for_python_and_keeps_its_libraries_to_itself(tmp_path):
    (tmp_path / "show.py").write_text("import os, sys; print(os.environ['LD_LIBRARY_PATH'], sys.argv[1:])")
    environment = {"LD_LIBRARY_PATH": "bundle:own", "LD_LIBRARY_PATH_ORIG": "own", "PYTHONPATH": "."}
    for arguments in (["-m", "show"], ["show.py"]):
        command = [sys.executable, PACKAGING / "bundle" / "launch.py", "-P", *arguments, "x"]
        assert subprocess.check_output(command, env=environment, cwd=tmp_path) == b"own ['x']\n"
