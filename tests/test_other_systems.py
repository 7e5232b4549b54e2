"""What Windows, macOS and a desktop bundle do differently, acted out on this system."""

import errno
import io
import json
import os
import subprocess
import sys
from types import SimpleNamespace

import pytest
from toolkit import SAMPLES

from workbench import cli, files, processes
from workbench.cli import second_core

DIX = [sys.executable, "-m", "workbench.cli"]


def failing(number):
    def fail(*_):
        raise OSError(number, os.strerror(number))

    return fail


@pytest.fixture
def saved(tmp_path):
    (tmp_path / "a.dix").write_bytes(b"old")
    return tmp_path / "a.dix"


def test_on_windows_a_save_waits_for_a_program_that_is_reading_the_file(saved, monkeypatch):
    attempts = iter([failing(errno.EACCES), failing(errno.EACCES), os.replace])
    monkeypatch.setattr(files, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(os, "replace", lambda *names: next(attempts)(*names))
    files.write_whole(saved, b"new")
    assert saved.read_bytes() == b"new"


def test_on_windows_a_file_that_stays_open_elsewhere_is_left_as_it_was(saved, monkeypatch):
    monkeypatch.setattr(files, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(files, "time", SimpleNamespace(sleep=lambda _: None))
    monkeypatch.setattr(os, "replace", failing(errno.EACCES))
    with pytest.raises(PermissionError, match=r"a\.dix"):
        files.write_whole(saved, b"new")
    assert [(path, path.read_bytes()) for path in saved.parent.iterdir()] == [(saved, b"old")]


def test_a_file_is_saved_on_a_drive_that_has_neither_owners_nor_modes(saved, monkeypatch):
    monkeypatch.setattr(os, "chown", failing(errno.EINVAL))
    monkeypatch.setattr(os, "chmod", failing(errno.ENOTSUP))
    files.write_whole(saved, b"new")
    assert saved.read_bytes() == b"new"


@pytest.mark.parametrize("platform", ["win32", "darwin"])
def test_only_linux_forks(platform, monkeypatch):
    monkeypatch.setattr(second_core, "sys", SimpleNamespace(platform=platform))
    monkeypatch.delattr(os, "fork")
    assert list(second_core.on_two_cores(lambda *share: share, 10**9)) == [(0, 1)]


def test_help_and_errors_are_utf_8_under_a_windows_code_page():
    def run(*arguments):
        return subprocess.run([*DIX, *arguments], capture_output=True, env={"PYTHONIOENCODING": "cp1252"})

    assert "ε".encode() in run("compile", "--help").stdout
    assert run("check", "ελ.dix").stderr.decode().startswith("ελ.dix: ")


def test_a_command_works_with_no_console(tmp_path):
    program = "import sys, workbench.cli; sys.stdin = sys.stdout = sys.stderr = None; workbench.cli.main()"
    arguments = ["compile", "lr", SAMPLES / "swahili.dix", tmp_path / "swa.bin"]
    subprocess.check_call([sys.executable, "-c", program, *arguments])
    assert (tmp_path / "swa.bin").read_bytes().startswith(b"LTTB")


def test_on_windows_a_closed_pipe_ends_a_command_quietly(monkeypatch):
    closed, errors = SimpleNamespace(buffer=SimpleNamespace(write=failing(errno.EINVAL))), io.StringIO()
    monkeypatch.setattr(cli.output, "sys", SimpleNamespace(platform="win32", stdout=closed, stderr=errors))
    assert (cli.run(["expand", str(SAMPLES / "swahili.dix")]), errors.getvalue()) == (141, "")


def test_a_helper_needs_only_its_pipes_and_ends_with_them(tmp_path, monkeypatch):
    (tmp_path / "echo.py").write_text(
        "import os, sys\n"
        "from workbench.processes import become_helper, tell_parent\n"
        "sys.stdin = sys.stdout = None\n"
        "inbox = become_helper()\n"
        "tell_parent([inbox.get(), len(os.read(0, 1))])\n"
        "inbox.get()\n"
    )
    monkeypatch.setattr(sys, "stderr", None)
    with processes.start_helper("echo", PYTHONPATH=str(tmp_path)) as helper:
        helper.stdin.write('"ñ\\n"\n'.encode())
        helper.stdin.flush()
        assert json.loads(helper.stdout.readline()) == ["ñ\n", 0]
    assert helper.returncode == 0


def test_in_a_windows_bundle_a_helper_is_dix_without_a_console(monkeypatch):
    bundle = SimpleNamespace(platform="win32", frozen=True, executable="app/dix-workbench.exe", stderr=None)
    monkeypatch.setattr(processes, "sys", bundle)
    monkeypatch.setattr(processes, "NO_CONSOLE", 0x08000000)
    monkeypatch.setattr(subprocess, "Popen", lambda command, **options: (command, options))
    command, options = processes.start_helper("workbench.worker")
    assert command == ["app/dix.exe", "-P", "-m", "workbench.worker"]
    assert (options["creationflags"], options["stderr"]) == (0x08000000, subprocess.DEVNULL)
