"""What the bundle's two programs start with."""

import os
import runpy
import sys
from importlib import import_module


def restore_environment() -> None:
    """git and the system's viewers must not be given the bundle's libraries. Helpers find them afresh."""
    os.environ["PYINSTALLER_RESET_ENVIRONMENT"] = "1"
    if sys.platform == "linux":
        os.environ.pop("LD_LIBRARY_PATH", None)
        if original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None):
            os.environ["LD_LIBRARY_PATH"] = original


def main() -> None:
    """With `-P`, a program stands in for Python: for helper processes, and for `packaging/check.py`."""
    restore_environment()
    match sys.argv[1:]:
        case ["-P", "-m", module, *_]:
            del sys.argv[:3]
            runpy.run_module(module, run_name="__main__")
        case ["-P", script, *_]:
            del sys.argv[:2]
            runpy.run_path(script, run_name="__main__")
        case _:
            program = os.path.basename(sys.executable).removesuffix(".exe")
            import_module("workbench.cli" if program == "dix" else "workbench.gui").main()


if __name__ == "__main__":
    main()
