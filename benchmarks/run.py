"""Time Dix Workbench side by side with lttoolbox, and print the figures as Markdown.

python benchmarks/run.py FOLDER [--texts DIR] [--runs N]
"""

import argparse
import json
import os
import platform
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from statistics import median
from time import perf_counter

from edit_timing import busiest_paradigm_edit, entry_edit

from workbench import Dictionary, DixError

DIX = [sys.executable, "-m", "workbench.cli"]
WINDOW = [sys.executable, str(Path(__file__).with_name("window_timing.py"))]
FREEZES = ("opening", "typing", "changing pages")

Command = list[str]


class Failed(Exception):
    pass


def output_of(command: Command) -> str:
    result = subprocess.run(command, capture_output=True, text=True, errors="replace")
    if result.returncode:
        raise Failed((result.stderr.strip().splitlines() or [f"status {result.returncode}"])[-1])
    return result.stdout


def seconds(command: Command) -> float:
    start = perf_counter()
    output_of(command)
    return perf_counter() - start


def side_by_side(ours: Command, theirs: Command, runs: int) -> tuple[float, float]:
    """The two take turns, so that a change in the machine's load falls on both."""
    times = [(seconds(ours), seconds(theirs)) for _ in range(runs)]
    return median(own for own, _ in times), median(other for _, other in times)


def shown(time: float) -> str:
    return f"{time:.2f} s" if time >= 0.1 else f"{time * 1000:.1f} ms"


def compared(task: str, ours: float, theirs: float) -> list[str]:
    return [task, shown(ours), shown(theirs), f"{theirs / ours:.1f}"]


def likeness(ours: Path, theirs: Path) -> str:
    return "same output" if ours.read_bytes() == theirs.read_bytes() else "different output"


def measure(path: Path, text: Path, scratch: Path, runs: int) -> Iterator[list[str]]:
    """Rows of the table: task, our time, lttoolbox's, and the ratio."""
    ours, theirs = scratch / "ours.bin", scratch / "theirs.bin"
    own, lt_comp = side_by_side(
        [*DIX, "compile", "lr", str(path), str(ours)], ["lt-comp", "lr", str(path), str(theirs)], runs
    )
    yield compared(f"Cold compile ({likeness(ours, theirs)})", own, lt_comp)

    dictionary = Dictionary.open(path)
    edits: dict[str, Callable[[Dictionary, int], float | None]] = {
        "Entry edit to answer": entry_edit,
        "Busiest paradigm edit to answer": busiest_paradigm_edit,
    }
    for task, edit in edits.items():
        if (time := edit(dictionary, runs)) is not None:
            yield compared(task, time, lt_comp)

    if text.exists():
        plain = text.read_text("utf-8", "replace")
        stream, output, expected = scratch / "text", scratch / "ours.txt", scratch / "theirs.txt"
        stream.write_text(re.sub(r"[\[\]{}^$/\\@<>]", r"\\\g<0>", plain) + "\n", "utf-8")
        files = [str(theirs), str(stream)]
        times = side_by_side([*DIX, "lookup", *files, str(output)], ["lt-proc", *files, str(expected)], runs)
        yield compared(f"Analyse {len(plain.split()):,} words ({likeness(output, expected)})", *times)


def measure_window(path: Path, runs: int) -> Iterator[list[str]]:
    results = [json.loads(output_of([*WINDOW, str(path)]).splitlines()[-1]) for _ in range(runs)]
    tasks = {"first answer": "first answer"} | {name: f"longest freeze while {name}" for name in FREEZES}
    for name, task in tasks.items():
        yield [f"Window: {task}", shown(median(result[name] for result in results)), "", ""]


def hardware() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", cpuinfo.read_text() if cpuinfo.exists() else "")
    lttoolbox = subprocess.run(["lt-proc", "--version"], capture_output=True, text=True).stdout.split()
    return (
        f"{model[1] if model else platform.processor() or platform.machine()}, {os.cpu_count()} cores, "
        f"{platform.system()}, Python {platform.python_version()}, lttoolbox {''.join(lttoolbox[-1:])}"
    )


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description="Time Dix Workbench side by side with lttoolbox.")
    parser.add_argument("folder", type=Path, help="a folder of .dix files, or one such file")
    parser.add_argument("--texts", type=Path, metavar="DIR", help="where NAME.txt is, if not beside NAME.dix")
    parser.add_argument("--runs", type=int, default=3, metavar="N", help="runs for each median (default: 3)")
    parser.add_argument("--no-window", action="store_true", help="leave out the window's figures")
    options = parser.parse_args()
    options.paths = [options.folder] if options.folder.is_file() else sorted(options.folder.glob("*.dix"))
    if not options.paths:
        parser.error(f"there is no .dix file in {options.folder}")
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    if not shutil.which("lt-comp") or not shutil.which("lt-proc"):
        parser.error("lt-comp and lt-proc are needed; on Debian, install lttoolbox and lttoolbox-dev")
    return options


def main() -> int:
    options, status = arguments(), 0
    print(f"{hardware()}. Medians of {options.runs}; an edit is compared with a whole run of lt-comp.\n")
    print("| Dictionary | Task | Dix Workbench | lttoolbox | Times as fast |\n|---|---|--:|--:|--:|")
    for path in options.paths:
        text = (options.texts or path.parent) / f"{path.stem}.txt"
        try:
            with tempfile.TemporaryDirectory() as scratch:
                rows = list(measure(path, text, Path(scratch), options.runs))
            if not options.no_window:
                rows += measure_window(path, options.runs)
        except (Failed, DixError, OSError) as error:
            print(f"{path.name} is left out: {error}", file=sys.stderr)
            status = 1
            continue
        for row in rows:
            print("| " + " | ".join([path.name, *row]) + " |", flush=True)
    return status


if __name__ == "__main__":
    sys.exit(main())
