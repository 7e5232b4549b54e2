"""A cut or corrupt transducer is used as it stands or refused in a line of words."""

import random
import tracemalloc
from pathlib import Path

import pytest
from toolkit import compiled, dix, exported, noun

from workbench import cli
from workbench.errors import DixError
from workbench.formats.att_writer import joined_listing
from workbench.formats.binary_reader import Binary
from workbench.live.networks import spelt_out

TEXT = dix(noun("cat"), noun("sea lion"), '<e w="1.5"><re>[0-9]+</re><par n="noun"/></e>')
BINARY = exported(TEXT)
ATT = joined_listing(spelt_out(compiled(TEXT)), "hfst").encode()
USES = ["print bad out", "trim bad good out", "trim good bad out"]


@pytest.mark.parametrize(
    ("content", "replacements", "uses"),
    [
        (BINARY, bytes([*range(20), *range(0, 256, 8)]), [*USES, "lookup bad text out"]),
        (ATT, b"0123456789\t\n-<>e \xff\0", [*USES, "compile lr bad out"]),
    ],
    ids=["binary", "AT&T"],
)
def test_damage_never_gives_a_traceback(content, replacements, uses, tmp_path, monkeypatch, capfd):
    monkeypatch.chdir(tmp_path)
    Path("good").write_bytes(BINARY)
    Path("text").write_text("cats sea lion 12s\n")
    pick, statuses = random.Random(0), set()
    for _ in range(50):
        damaged = bytearray(content)
        at = pick.randrange(len(damaged))
        damaged[at : at + pick.choice([0, 1, 1, 1, 3])] = pick.choices(replacements)
        Path("bad").write_bytes(damaged)
        for use in uses:
            status, message = cli.run(use.split()), capfd.readouterr().err
            assert status == 0 or message.startswith(("bad:", "good: bad translates none"))
            statuses.add(status)
    assert statuses == {0, 1}


def test_a_binary_cut_anywhere_is_refused():
    for length in range(len(BINARY)):
        with pytest.raises(DixError, match="cut short"):
            Binary(BINARY[:length], "test.bin")


@pytest.mark.parametrize("unit", [b"\0", b"sometext", random.Random(0).randbytes(1000)], ids=len)
def test_a_large_file_of_another_kind_is_refused_in_little_memory(unit):
    content = unit * (20_000_000 // len(unit))
    tracemalloc.start()
    try:
        with pytest.raises(DixError, match="not a transducer"):
            Binary(content, "test.bin")
        assert tracemalloc.get_traced_memory()[1] < len(content) / 2
    finally:
        tracemalloc.stop()
