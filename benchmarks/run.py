"""Time Dix Workbench side by side with lttoolbox and HFST, and print the figures as Markdown.

python benchmarks/run.py FOLDER [--texts DIR] [--runs N] [--no-window] [--no-scale]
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
from collections.abc import Iterable, Iterator
from pathlib import Path

from edit_timing import busiest_paradigm_edit, entry_edit
from enlarging import TIMES, enlarged
from processes import Cost, Failed, output_of, side_by_side

from workbench import Dictionary, DixError
from workbench.dix.document import Document
from workbench.formats.att_writer import joined_listing
from workbench.live.networks import network_from

DIX = [sys.executable, "-m", "workbench.cli"]
WINDOW_FIGURES = (
    *("first answer", "loaded", "typed entry to answer"),
    *("opening", "typing", "scrolling", "changing pages", "going to an entry"),  # the longest freeze in each
)


class Trial:
    """One dictionary, with its text if it has one, and a folder for what is made of them."""

    def __init__(self, path: Path, text: Path, scratch: Path, runs: int) -> None:
        self.path, self.text, self.scratch, self.runs = path, text, scratch / path.stem, runs
        self.scratch.mkdir()
        self.binary = self.scratch / "theirs.bin"
        self.source = Dictionary.open(path).text
        self.entries = sum(piece.is_entry for piece in Document(self.source).pieces)

    def compiling(self) -> list[str]:
        ours, path = self.scratch / "ours.bin", str(self.path)
        commands = [
            ["lt-comp", "lr", path, str(self.binary)],
            ["lt-comp", "-j", "lr", path, str(self.scratch / "jobs.bin")],
            [*DIX, "compile", "lr", path, str(ours)],
        ]
        theirs, jobs, own = side_by_side(commands, self.runs)
        dictionary = Dictionary.open(self.path)
        edits = [edit(dictionary, self.runs) for edit in (entry_edit, busiest_paradigm_edit)]
        cells = [f"{self.entries:,}", str(theirs), str(jobs), str(own), lead(own, theirs, ours, self.binary)]
        return [self.path.stem, *cells, *(f"{time * 1000:.1f} ms" if time else "" for time in edits)]

    def analysing(self) -> list[str]:
        plain = self.text.read_text("utf-8", "replace")
        stream, ours, expected = (self.scratch / name for name in ("text", "ours.txt", "theirs.txt"))
        stream.write_text(re.sub(r"[\[\]{}^$/\\@<>]", r"\\\g<0>", plain) + "\n", "utf-8")
        files = [str(self.binary), str(stream)]
        commands = [
            ["lt-proc", *files, str(expected)],
            ["hfst-proc", self._optimized(), str(stream), str(self.scratch / "hfst.txt")],
            [*DIX, "lookup", *files, str(ours)],
        ]
        theirs, hfst, own = side_by_side(commands, self.runs)
        words = len(plain.split())
        cells = [f"{words:,}", str(theirs), str(hfst), str(own), lead(own, theirs, ours, expected)]
        return [self.path.stem, *cells, f"{round(words / own.seconds, -3):,.0f}"]

    def _optimized(self) -> str:
        """The same transducer, in HFST's optimized lookup format."""
        listing, plain, optimized = (str(self.scratch / f"analyser.{kind}") for kind in ("att", "hfst", "ol"))
        network = network_from(self.binary.read_bytes(), str(self.binary))
        Path(listing).write_text(joined_listing(network, "hfst"), "utf-8")
        output_of(["hfst-txt2fst", listing, "-o", plain])
        output_of(["hfst-fst2fst", "-O", plain, "-o", optimized])
        return optimized

    def larger(self) -> Path:
        path = self.scratch / "larger.dix"
        if not path.exists():
            path.write_text(re.sub(r"<\?xml.*?\?>", "", enlarged(self.source), count=1), "utf-8")
        return path

    def scaling(self) -> Iterator[list[str]]:
        paths = self.path, self.larger()
        commands = [[*DIX, "compile", "lr", str(path), str(self.scratch / "ours.bin")] for path in paths]
        small, large = side_by_side(commands, 1)
        yield [f"{self.entries:,}", str(small)]
        yield [f"{self.entries * TIMES:,}", str(large)]
        yield ["Ratio", f"{large.seconds / small.seconds:.1f}, {large.megabytes / small.megabytes:.1f}"]

    def figures(self, script: str, path: Path, *flags: str) -> dict[str, float]:
        corpus = ["--corpus", str(self.text)] if self.text.exists() else []
        command = [sys.executable, str(Path(__file__).with_name(script)), str(path), *corpus, *flags]
        printed = output_of(command)
        return dict(json.loads(printed.splitlines()[-1]))


def lead(own: Cost, theirs: Cost, ours: Path, expected: Path) -> str:
    same = ours.read_bytes() == expected.read_bytes()
    return f"{theirs.seconds / own.seconds:.1f}" + ("" if same else " (different output)")


def table(titles: list[str], rows: Iterable[list[str]]) -> None:
    print("\n| " + " | ".join(titles) + " |\n|---" + "|--:" * (len(titles) - 1) + "|")
    for row in rows:
        print("| " + " | ".join(row) + " |", flush=True)


def report(trials: list[Trial], window: bool, scale: bool) -> None:
    tools = ["`lt-comp`", "`lt-comp -j`", "`dix compile`", "Times as fast"]
    table(
        ["Dictionary", "Entries and rows", *tools, "Entry edit", "Paradigm edit"],
        map(Trial.compiling, trials),
    )
    table(
        ["Text", "Words", "`lt-proc`", "`hfst-proc`", "`dix lookup`", "Times as fast", "Words a second"],
        (trial.analysing() for trial in trials if trial.text.exists()),
    )
    largest = max(trials, key=lambda trial: trial.entries)
    if scale:
        table([f"Entries and rows of {largest.path.stem}", "`dix compile`"], largest.scaling())
    if window:
        sizes = {largest.entries: largest.path} | (
            {largest.entries * TIMES: largest.larger()} if scale else {}
        )
        timings = [largest.figures("window_timing.py", path) for path in sizes.values()]
        rows = ([name, *(f"{each[name] * 1000:,.0f} ms" for each in timings)] for name in WINDOW_FIGURES)
        table(["The window", *(f"{size:,} entries" for size in sizes)], rows)
        memory = [largest.figures("memory_use.py", largest.path, *flags) for flags in ([], ["--steady"])]
        rows = ([name, *(f"{each[name]:,.0f} MB" for each in memory)] for name in memory[0])
        table(["Memory", "Growing", "Steady"], rows)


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
    parser.add_argument("--no-scale", action="store_true", help="leave out ten times the entries")
    options = parser.parse_args()
    options.paths = [options.folder] if options.folder.is_file() else sorted(options.folder.glob("*.dix"))
    if not options.paths:
        parser.error(f"there is no .dix file in {options.folder}")
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    if not all(map(shutil.which, ("lt-comp", "lt-proc", "hfst-proc"))):
        parser.error("lttoolbox and HFST are needed; on Debian, install lttoolbox, lttoolbox-dev and hfst")
    return options


def main() -> int:
    options = arguments()
    print(f"{hardware()}. Medians of {options.runs}.")
    try:
        with tempfile.TemporaryDirectory() as scratch:
            trials = [
                Trial(path, (options.texts or path.parent) / f"{path.stem}.txt", Path(scratch), options.runs)
                for path in options.paths
            ]
            report(trials, not options.no_window, not options.no_scale)
    except (Failed, DixError, OSError) as error:
        print(f"The benchmark failed: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
