"""Try an installed Dix Workbench, or a bundle, from an empty folder and with nothing on PATH.

python packaging/check.py FOLDER      the folder that holds `dix` and `dix-workbench`

The window opens on the screen if there is one. What should be there is read from this checkout.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PATIENCE_SECONDS = 600
SHIPPED = ("docs", "resources", "sample_dictionaries")
PAIR = "spanish.dix spanish-english.dix english.dix"
COMMANDS = [
    # The arguments, the input, and a part of the output. Between them they load every dependency.
    ("compile lr spanish.dix spa.bin", "", "main@standard"),
    ("lookup spa.bin", "la canción\n", "^canción/canción<n><f><sg>$"),
    ("lookup --eagles spa.bin", "luces\n", "NCFP"),
    ("check spanish.dix", "", "0 errors"),
    ("similar spanish.dix", "luses\n", "luces"),
    ("guess spanish.dix", "perdiz\n", "perdices"),
    ("suggest spelt-out.dix", "", "suggestions"),
    ("lattice --grammar spa spa.bin", "las luces\n", "luz"),
    (f"word-for-word {PAIR}", "luces\n", "lights"),
    ("learn spanish-english.tsv spa-eng.model", "", "Sentence pairs"),
    ("coverage spanish.dix long.txt", "", "Known"),
]


def environment(home: Path) -> dict[str, str]:
    kept = ("DISPLAY", "XAUTHORITY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR", "QT_QPA_PLATFORM", "SYSTEMROOT")
    variables = {name: os.environ[name] for name in kept if name in os.environ}
    if sys.platform == "linux" and not {"DISPLAY", "WAYLAND_DISPLAY"} & set(variables):
        variables["QT_QPA_PLATFORM"] = "offscreen"
    return variables | dict.fromkeys(["PATH", "HOME", "USERPROFILE", "TEMP"], str(home))


def run(home: Path, *command: str | Path, text: str = "", expected: str = "", **variables: str) -> None:
    done = subprocess.run(
        command,
        input=text,
        capture_output=True,
        encoding="utf-8",
        cwd=home,
        env=environment(home) | variables,
        timeout=PATIENCE_SECONDS,
    )
    what = " ".join(Path(word).name for word in command)
    if done.returncode or expected not in done.stdout or "Traceback" in done.stderr:
        sys.exit(f"FAILED: {what} (status {done.returncode})\n{done.stdout}{done.stderr}")
    print(f"ok: {what}", flush=True)


def contents() -> dict[str, object]:
    """What the installation should hold."""
    sources = [path.relative_to(ROOT) for path in ROOT.glob("workbench/**/*.py")]
    files = [path for folder in SHIPPED for path in (ROOT / folder).rglob("*") if path.is_file()]
    return {
        "version": tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"],
        "modules": [
            ".".join(path.with_suffix("").parts).removesuffix(".__init__")
            for path in sources
            if path.stem != "__main__"
        ],
        "files": [path.relative_to(ROOT).as_posix() for path in files if not path.name.startswith(".")],
    }


def check(programs: Path, home: Path) -> None:
    shutil.copytree(ROOT / "sample_dictionaries", home, dirs_exist_ok=True)
    # Long enough to be shared out among helper processes.
    (home / "long.txt").write_text((home / "spanish.txt").read_text("utf-8") * 50_000, "utf-8")
    (home / "contents.json").write_text(json.dumps(contents()), "utf-8")
    dix, window = programs / "dix", programs / "dix-workbench"
    for arguments, text, expected in COMMANDS:
        run(home, dix, *arguments.split(), text=text, expected=expected)
    run(home, window, "--help")
    python = shutil.which("python", path=programs)  # a bundle has none, and its programs stand in for it
    probes = Path(__file__).resolve().with_name("probes")
    run(home, python or dix, "-P", probes / "contents.py", expected="complete")
    run(home, python or window, "-P", probes / "window.py", expected="works", DIX_WORKBENCH_LANGUAGE="es")


if __name__ == "__main__":
    if len(sys.argv) != 2 or not shutil.which("dix", path=sys.argv[1]):
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory(prefix="dix ñ ") as folder:
        check(Path(sys.argv[1]).absolute(), Path(folder))
