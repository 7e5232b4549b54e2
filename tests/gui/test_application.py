"""The application itself, in a process of its own, since the other tests share one that is not ours."""

import subprocess
import sys

from toolkit import SAMPLES

FINDER = """
import sys
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication
from workbench.gui.application import start

report, sys.stdin, sys.stdout, sys.stderr = sys.stdout, None, None, None
window = start()
for path in sys.argv[1:]:
    QApplication.sendEvent(QApplication.instance(), QFileOpenEvent(path))
titles = [each.files.title for each in window.open_windows]
print(QApplication.desktopFileName(), *titles, file=report, flush=True)
window.close_all()
"""


def test_with_no_console_files_from_the_finder_open_once_each():
    paths = [SAMPLES / name for name in ("basque.dix", "swahili.dix", "basque.dix")]
    printed = subprocess.check_output([sys.executable, "-c", FINDER, *paths], text=True, timeout=120)
    assert printed.split() == ["local.dix_workbench.DixWorkbench", "basque.dix", "swahili.dix"]
