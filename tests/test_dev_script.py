"""`dev` turns what a system lacks into the line that installs it."""

import os
import re
import runpy
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

SCRIPT = str(Path(__file__).resolve().parent.parent / "dev")
dev = SimpleNamespace(**runpy.run_path(SCRIPT))

LDD = """
libQt6Gui.so.6:
\tlibEGL.so.1 => not found
\tlibz.so.1 => /lib/libz.so.1 (0x00007f)
\tlibglib-2.0.so.0 => not found
\tlibgthread-2.0.so.0 => not found
libqxcb.so:
\tlibEGL.so.1 => not found
\tlibxcb-cursor.so.0 => not found
"""


@pytest.mark.parametrize(
    ("manager", "line"),
    [
        ("apt", "apt-get install -y libegl1 libglib2.0-0 libxcb-cursor0"),
        ("dnf", "dnf install -y glib2 libglvnd-egl xcb-util-cursor"),
        ("pacman", "pacman -S --needed --noconfirm glib2 libglvnd xcb-util-cursor"),
    ],
)
def test_missing_libraries_become_packages(manager, line):
    packages = [dev.LIBRARIES[name] for name in dev.missing_libraries(LDD)]
    assert " ".join(dev.install_commands(manager, packages)[-1]) == line


@pytest.mark.parametrize(
    ("environment", "plugin"),
    [
        ({}, ""),
        ({"DISPLAY": ":0"}, "xcb"),
        ({"DISPLAY": ":0", "WAYLAND_DISPLAY": "wayland-0"}, "wayland"),
        ({"DISPLAY": ":0", "QT_QPA_PLATFORM": "offscreen"}, "offscreen"),
        ({"QT_QPA_PLATFORM": "wayland-egl;xcb"}, "wayland"),
    ],
)
def test_the_plugin_checked_is_the_one_qt_will_load(environment, plugin):
    assert dev.platform_plugin(environment) == plugin


def test_without_the_right_to_install_it_prints_the_line(monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    monkeypatch.setattr(shutil, "which", lambda program: program == "dnf")
    monkeypatch.setattr(subprocess, "run", lambda *_, **__: SimpleNamespace(returncode=1))
    with pytest.raises(SystemExit, match="sudo dnf install -y dejavu-sans-fonts"):
        dev.install("a font", [dev.FONT])


def test_without_lttoolbox_it_says_what_to_install(tmp_path):
    result = subprocess.run(
        [sys.executable, SCRIPT, "test"], env={"PATH": str(tmp_path)}, capture_output=True
    )
    assert result.returncode == 1
    assert b"apt-get install lttoolbox lttoolbox-dev" in result.stderr


def test_every_dependency_has_a_lower_bound_to_test():
    pins = dev.lowest_versions()
    assert pins
    assert all(re.fullmatch(r"[\w-]+==[\d.]+", pin) for pin in pins)


def test_an_unknown_way_of_packaging_is_refused(capsys):
    assert dev.main(["package", "deb"]) == 2
    assert "wheel, sdist, git, bundle" in capsys.readouterr().err
