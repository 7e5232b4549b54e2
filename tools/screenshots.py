"""Write the pictures in docs/images afresh, by running the test that follows the tutorial."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

if __name__ == "__main__":
    images = ROOT / "docs" / "images"
    images.mkdir(exist_ok=True)
    command = [sys.executable, "-m", "pytest", "--quiet", "tests/gui/test_tutorial.py"]
    sys.exit(subprocess.call(command, cwd=ROOT, env={**os.environ, "DIX_SCREENSHOTS": str(images)}))
