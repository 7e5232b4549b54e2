"""A dictionary's text at a git revision."""

import os
import subprocess

from workbench.dix.encoding import decode
from workbench.errors import DixError
from workbench.messages import tr
from workbench.processes import NO_CONSOLE

PATIENCE_SECONDS = 30


def text_at(path: str, revision: str) -> str:
    """This waits for git, so a window calls it on another thread."""
    folder, name = os.path.split(os.path.realpath(path))
    if not revision or revision.startswith("-") or "\0" in revision:
        raise DixError(tr("Give a git revision: a branch, a tag, a commit, or HEAD for the last commit."))
    if (place := _git(folder, "rev-parse", "--git-dir")).returncode:
        if b"not a git repository" in place.stderr:
            raise DixError(
                tr("{name} is not in a git repository. Compare it with another file instead.", name=name)
            )
        raise _failure(place)
    commit = _git(folder, "rev-parse", "--verify", "--quiet", f"{revision}^{{commit}}")
    if commit.returncode:
        raise DixError(
            tr(
                "This repository has no revision {revision}. Give a branch, a tag or a commit.",
                revision=revision,
            )
        )
    blob = _git(folder, "cat-file", "blob", f"{commit.stdout.decode().strip()}:./{name}")
    if blob.returncode:
        if b"path '" in blob.stderr or b"Not a valid object name" in blob.stderr:
            raise DixError(
                tr(
                    "{name} is not in revision {revision}. Choose one in which it is committed.",
                    name=name,
                    revision=revision,
                )
            )
        raise _failure(blob)
    return decode(blob.stdout, f"{revision}:{name}")[0]


def _git(folder: str, *arguments: str) -> subprocess.CompletedProcess[bytes]:
    try:
        return subprocess.run(
            ["git", "-C", folder, *arguments],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=PATIENCE_SECONDS,
            creationflags=NO_CONSOLE,
            env=os.environ | {"LC_ALL": "C", "GIT_TERMINAL_PROMPT": "0"},  # its messages are read above
        )
    except FileNotFoundError:
        raise DixError(tr("git is not installed. Install it, or compare with another file.")) from None
    except subprocess.TimeoutExpired:
        raise DixError(tr("git gave no answer in {seconds} seconds.", seconds=PATIENCE_SECONDS)) from None


def _failure(done: subprocess.CompletedProcess[bytes]) -> DixError:
    said = done.stderr.decode(errors="replace").strip().partition("\n")[0].removeprefix("fatal: ")
    return DixError(tr("git could not read the repository: {said}", said=said))
