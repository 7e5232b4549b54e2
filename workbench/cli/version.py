"""The flag `--version`. Unlike argparse's own, it looks the version up only when asked, which takes long."""

import argparse
from typing import Any


class Version(argparse.Action):
    def __init__(self, option_strings: list[str], dest: str) -> None:
        super().__init__(option_strings, dest, nargs=0, help="show the version and exit")

    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        from workbench.shipped import version

        print(f"{parser.prog} version {version()}")
        parser.exit()
