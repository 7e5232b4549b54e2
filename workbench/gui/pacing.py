"""Long work on the window's own thread, done so that the window still answers."""

import gc
import time
from collections.abc import Iterator, Sized

from PySide6.QtCore import QObject, QTimer

SLICE_SECONDS = 0.008

_HUGE = 100_000  # items


def run_a_slice(steps: Iterator[object]) -> bool:
    """Returns whether any steps may be left."""
    deadline = time.perf_counter() + SLICE_SECONDS
    return any(time.perf_counter() > deadline for _ in steps)


def hide_from_collector(items: Sized) -> None:
    """The cyclic collector would walk a huge new list in each of its generations."""
    if len(items) > _HUGE:
        gc.freeze()


class Chore(QObject):
    """Takes the steps of a generator between the window's events."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._steps: Iterator[None] = iter(())
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._go_on)

    def start(self, steps: Iterator[None]) -> None:
        """In place of any that are left."""
        self._steps = steps
        self._timer.start(0)

    def stop(self) -> None:
        self._steps = iter(())
        self._timer.stop()

    def _go_on(self) -> None:
        steps = self._steps
        if not run_a_slice(steps) and steps is self._steps:
            self.stop()
