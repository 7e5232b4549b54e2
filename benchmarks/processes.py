"""The time and peak memory of whole commands."""

import subprocess
import sys
from statistics import median
from typing import NamedTuple

# A child's peak memory starts at its parent's, so a small process runs the command.
_STOPWATCH = """
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(status)
"""
_BYTES_A_UNIT = 1 if sys.platform == "darwin" else 1024

Command = list[str]


class Failed(Exception):
    pass


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    """Of its largest process."""

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:,.0f} MB"


def output_of(command: Command) -> str:
    result = subprocess.run(command, capture_output=True, text=True, errors="replace")
    if result.returncode:
        raise Failed((result.stderr.strip().splitlines() or [f"status {result.returncode}"])[-1])
    return result.stdout


def side_by_side(commands: list[Command], runs: int) -> list[Cost]:
    """Medians. The commands take turns, so that a change in the machine's load falls on all."""
    rounds = [[_cost(command) for command in commands] for _ in range(runs)]
    return [Cost(*map(median, zip(*costs))) for costs in zip(*rounds)]


def _cost(command: Command) -> Cost:
    seconds, peak = output_of([sys.executable, "-c", _STOPWATCH, *command]).split()
    return Cost(float(seconds), int(peak) * _BYTES_A_UNIT / 2**20)
