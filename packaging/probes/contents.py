"""Run by `check.py` inside an installation: it has its data, and each module that needs no Qt imports."""

import json
from importlib import import_module
from pathlib import Path

import workbench
from workbench import shipped

wanted = json.loads(Path("contents.json").read_bytes())
package = Path(workbench.__file__).parent

assert shipped.version() == wanted["version"]
assert shipped.MANUAL.parent == package, "this is a checkout, not an installation"
missing = [file for file in wanted["files"] if not (package / file).is_file()]
assert not missing, missing
for module in wanted["modules"]:
    if not module.startswith("workbench.gui"):
        import_module(module)
print("complete")
