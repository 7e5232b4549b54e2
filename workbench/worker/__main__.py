"""A background process. It ends as soon as its input does, so it cannot outlive the window."""

import gc
import json
import os
import signal
import sys
from queue import SimpleQueue
from threading import Thread

from workbench import messages
from workbench.shipped import TRANSLATIONS
from workbench.worker.channel import Message


def _listen(inbox: SimpleQueue[Message]) -> None:
    try:
        with open(sys.stdin.fileno(), "rb", closefd=False) as pipe:
            for line in pipe:
                inbox.put(json.loads(line))
    finally:
        os._exit(0)


def _send(message: Message) -> None:
    try:
        # Under PYTHONUNBUFFERED, sys.stdout would cut a message short if the process were paused.
        with open(sys.stdout.fileno(), "wb", closefd=False) as pipe:
            pipe.write(json.dumps(message).encode() + b"\n")
    except OSError:
        os._exit(0)


def _speak_the_windows_language() -> None:
    catalogue = TRANSLATIONS / f"{os.environ.get(messages.LANGUAGE_VARIABLE)}.ts"
    if catalogue.is_file():
        from workbench.formats.qt_catalogue import translator

        messages.use(translator(catalogue))


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C in a terminal is the window's business
    gc.disable()
    inbox: SimpleQueue[Message] = SimpleQueue()
    Thread(target=_listen, args=[inbox], daemon=True).start()
    _speak_the_windows_language()
    from workbench.worker.server import Server  # its constants are in that language

    Server(inbox, _send).serve()


if __name__ == "__main__":
    main()
