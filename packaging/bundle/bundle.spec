"""PyInstaller's recipe: one folder with the window and `dix`, made from the installed wheel.

`./dev package bundle` runs it.
"""

import re
import runpy
import shutil
import subprocess
import sys
from importlib import import_module
from pathlib import Path

from PyInstaller.building.api import COLLECT, EXE, PYZ
from PyInstaller.building.build_main import Analysis
from PyInstaller.building.osx import BUNDLE
from PyInstaller.config import CONF
from PyInstaller.depend.bindepend import get_imports
from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

from workbench import shipped
from workbench.gui.application import DESKTOP_ID

HERE = Path(CONF["specpath"])
SVG = shipped.RESOURCES / "icon.svg"
LANGUAGES = "|".join(path.stem for path in shipped.TRANSLATIONS.glob("*.qm"))

UNUSED_MODULES = [
    *("_hashlib", "_ssl", "pydoc", "readline", "setuptools", "tkinter"),
    *("lxml.isoschematron", "lxml.objectify"),
    *("numpy.f2py", "numpy.fft", "numpy.random", "numpy.testing"),
    *("PySide6.QtDBus", "PySide6.QtNetwork"),
]
UNUSED_FILES = re.compile(
    rf"""PySide6/(.*/)?plugins/(
          (egldeviceintegrations|generic|xcbglintegrations|wayland-graphics-integration-client)/
        | imageformats/(?!(lib)?qsvg)
        | platforminputcontexts/.*virtualkeyboard
        | platforms/(?!(lib)?q(xcb|wayland|windows|cocoa|offscreen))
        | platformthemes/libqgtk  # it would bring all of GTK; the desktop's portal gives the same dialogs
      )
      | PySide6/(.*/)?translations/(?!qtbase_({LANGUAGES})\.qm)
      | PySide6/opengl32sw
      | .*\.dist-info/(direct_url\.json|RECORD|sboms/)  # the rest gives versions and licences
      | lib(stdc\+\+|gcc_s|X11|fontconfig|freetype|png16|brotli).*\.so  # a newer desktop needs its own
    """,
    re.VERBOSE,
)


def icon():
    kind = {"win32": "ico", "darwin": "icns"}.get(sys.platform)
    if not kind:
        return None
    file = Path(CONF["workpath"], f"icon.{kind}")
    file.write_bytes(runpy.run_path(str(HERE / "icons.py"))[kind](SVG))
    return str(file)


def used(files):
    return [file for file in files if not UNUSED_FILES.match(Path(file[0]).as_posix())]


def without_other_languages(modules):
    """Pygments has hundreds of them, and we colour only XML."""
    import_module("pygments.lexers.html")
    optional = ("pygments.lexers.", "pygments.formatters.", "pygments.styles.")
    return [module for module in modules if not module[0].startswith(optional) or module[0] in sys.modules]


def without_orphans(files):
    """Leave out the Linux libraries that only unused plugins need, and the links to them."""
    if sys.platform != "linux":
        return files
    libraries = {
        Path(name).name for name, _, _ in files if re.fullmatch(r"(.*/lib/)?lib[^/]*\.so[.\d]*", name)
    }
    users = [
        source
        for name, source, kind in files
        if kind in ("BINARY", "EXTENSION") and Path(name).name not in libraries
    ]
    needed = {Path(name).name for source in users for name, _ in get_imports(source)}
    orphans = {name for name in libraries - needed if not name.startswith(("libpython", "libicu"))}
    return [file for file in files if Path(file[0]).name not in orphans]


def program(name, modules, excludes, console):
    """Commands, topics and jobs are imported by name, so all `modules` are taken."""
    analysis = Analysis(
        [str(HERE / "launch.py")],
        hiddenimports=modules,
        excludes=UNUSED_MODULES + excludes,
        datas=collect_data_files("workbench") + copy_metadata("dix-workbench", recursive=True),
    )
    executable = EXE(
        PYZ(without_other_languages(analysis.pure)),
        analysis.scripts,
        exclude_binaries=True,
        name=name,
        console=console,
        icon=icon(),
    )
    return executable, used(analysis.binaries + analysis.datas)


everything = collect_submodules("workbench")
core = [module for module in everything if not module.startswith("workbench.gui")]
window, window_files = program("dix-workbench", everything, [], console=False)
command, command_files = program("dix", core, ["PySide6", "shiboken6"], console=True)
files = without_orphans(window_files + command_files)
folder = COLLECT(window, command, files, name="dix-workbench")

shutil.copy(HERE.parent.parent / "LICENSE", folder.name)
if sys.platform == "linux":
    shutil.copy(SVG, shutil.copytree(HERE.parent / "linux", Path(folder.name, "desktop")))
    # Python's own libraries may hold debugging data. Those of wheels have none, and stripping can break them.
    internal = Path(folder.name, "_internal")
    subprocess.check_call(
        ["strip", *internal.glob("libpython*.so*"), *internal.glob("python3*/lib-dynload/*.so")]
    )
elif sys.platform == "darwin":
    dictionaries = {
        "CFBundleTypeName": "Apertium dictionary",
        "CFBundleTypeExtensions": ["dix", "metadix"],
        "CFBundleTypeRole": "Editor",
    }
    BUNDLE(
        folder,
        name="Dix Workbench.app",
        icon=icon(),
        version=shipped.version(),
        bundle_identifier=DESKTOP_ID.replace("_", "-"),
        info_plist={
            "CFBundleExecutable": "dix-workbench",
            "CFBundleDocumentTypes": [dictionaries],
            "LSBackgroundOnly": False,  # PyInstaller would go by `dix`, which has a console
            "NSHighResolutionCapable": True,
        },
    )
