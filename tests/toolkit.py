"""Short ways to write a dictionary, compile it, and run it with our code and with lttoolbox."""

import os
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from workbench.compiler.compiler import Compiler
from workbench.compiler.options import Options
from workbench.dix.document import Document
from workbench.formats.binary_writer import encode

CASES = Path(__file__).resolve().parent / "cases"
SAMPLES = CASES.parent.parent / "sample_dictionaries"

NOUN = """<pardef n="noun">
      <e><p><l></l><r><s n="n"/><s n="sg"/></r></p></e>
      <e><p><l>s</l><r><s n="n"/><s n="pl"/></r></p></e>
    </pardef>"""


def noun(lemma):
    return f'<e lm="{lemma}"><i>{lemma}</i><par n="noun"/></e>'


def dix(*entries, paradigms=""):
    """A dictionary with the tags n, v, sg and pl and the paradigm `noun`, one entry to a line."""
    body = "".join(f"\n    {entry}" for entry in entries)
    more = f"\n    {paradigms}" if paradigms else ""
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<dictionary>
  <alphabet/>
  <sdefs>
    <sdef n="n"/>
    <sdef n="v"/>
    <sdef n="sg"/>
    <sdef n="pl"/>
  </sdefs>
  <pardefs>
    {NOUN}{more}
  </pardefs>
  <section id="main" type="standard">{body}
  </section>
</dictionary>
"""


def line_of(text, marker):
    return text[: text.index(marker)].count("\n") + 1


def compiled(text, options=None):
    return Compiler(Document(text), options or Options()).compiled("test.dix")


def exported(text, options=None):
    return encode(compiled(text, options))[0]


@contextmanager
def file_holding(content, name="test.dix"):
    """For Hypothesis, whose examples would share one `tmp_path`."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, name)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        yield path


def _lttoolbox(*command, text=""):
    environment = {"PATH": os.environ["PATH"], "LC_ALL": "C.UTF-8"}
    result = subprocess.run(command, input=text.encode(), capture_output=True, env=environment, timeout=120)
    assert result.returncode == 0, result.stderr.decode()
    return result.stdout.decode()


def lt_comp(text, direction="lr", flags=()):
    with file_holding(text) as source:
        _lttoolbox("lt-comp", *flags, direction, source, source.with_suffix(".bin"))
        return source.with_suffix(".bin").read_bytes()


def lt_proc(binary, text, *flags):
    with file_holding(binary, "test.bin") as path:
        return _lttoolbox("lt-proc", *flags, path, text=text)


def lt_expand(text, flags=()):
    with file_holding(text) as source:
        return _lttoolbox("lt-expand", *flags, source)
