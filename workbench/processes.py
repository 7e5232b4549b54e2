"""Start other processes, in the same way on every system, and speak to them in JSON lines.

A helper is a fresh interpreter that runs one of our modules. It holds none of its parent's pipes but its own,
and ends when they close, so it cannot outlive its parent.
"""

import gc
import json
import os
import signal
import subprocess
import sys
from queue import SimpleQueue
from threading import Thread
from typing import Any

from workbench import messages
from workbench.shipped import TRANSLATIONS

NO_CONSOLE: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)
"""The `creationflags` without which Windows opens a console for each program that the window starts."""


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def start_helper(module: str, **variables: str) -> subprocess.Popen[bytes]:
    """`variables` are for its environment, unless the user has set them."""
    return subprocess.Popen(
        [_interpreter(), "-P", "-m", module],  # -P keeps the user's folder off the import path
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=None if sys.stderr else subprocess.DEVNULL,  # a program without a console has none to share
        env=variables | dict(os.environ),
        creationflags=NO_CONSOLE,
    )


def _interpreter() -> str:
    """A desktop bundle has no Python, and its `dix` stands in for one."""
    if getattr(sys, "frozen", False):
        return os.path.join(os.path.dirname(sys.executable), "dix.exe" if sys.platform == "win32" else "dix")
    return sys.executable


def become_helper() -> SimpleQueue[Any]:
    """A helper calls this first. The parent's messages arrive in the queue."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's business
    gc.disable()
    # On Windows, a library that looks at standard input as it loads would hang behind the waiting thread.
    pipe = os.dup(0)
    with open(os.devnull, "rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    inbox = SimpleQueue[Any]()
    Thread(target=_listen, args=[pipe, inbox], daemon=True).start()
    _speak_the_windows_language()
    return inbox


def _speak_the_windows_language() -> None:
    catalogue = TRANSLATIONS / f"{os.environ.get(messages.LANGUAGE_VARIABLE)}.ts"
    if catalogue.is_file():
        from workbench.formats.qt_catalogue import translator

        messages.use(translator(catalogue))


def _listen(pipe: int, inbox: SimpleQueue[Any]) -> None:
    try:
        with open(pipe, "rb") as lines:
            for line in lines:
                inbox.put(json.loads(line))
    finally:
        os._exit(0)


def tell_parent(message: object) -> None:
    try:
        # Under PYTHONUNBUFFERED, sys.stdout would cut a message short if the process were paused.
        with open(1, "wb", closefd=False) as pipe:
            pipe.write(json.dumps(message).encode() + b"\n")
    except OSError:
        os._exit(0)
