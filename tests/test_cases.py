"""The small dictionaries of `cases/`, each with a fault of a kind reported against lttoolbox."""

import json
import tomllib

import pytest
from toolkit import CASES

from workbench import cli

TABLES = tomllib.loads((CASES / "cases.toml").read_text("utf-8"))


def compile_case(name, binary):
    case, acx = TABLES[name], map(str, CASES.glob(f"{name}.acx"))
    return cli.run(["compile", case.get("direction", "lr"), str(CASES / f"{name}.dix"), str(binary), *acx])


@pytest.mark.parametrize("name", [name for name, case in TABLES.items() if "expect" in case])
def test_the_result_is_right(name, tmp_path):
    case, files = TABLES[name], [tmp_path / file for file in ("case.bin", "input", "output")]
    files[1].write_bytes(case["input"].encode())
    assert compile_case(name, files[0]) == 0
    assert cli.run(["lookup", *case.get("lookup", []), *map(str, files)]) == 0
    assert files[2].read_bytes().decode() == case["expect"]


@pytest.mark.parametrize("name", [name for name, case in TABLES.items() if "error_line" in case])
def test_the_fault_is_named_with_its_line(name, tmp_path, capfd):
    assert compile_case(name, tmp_path / "case.bin") == 1
    assert f"{name}.dix:{TABLES[name]['error_line']}:" in capfd.readouterr().err
    assert not (tmp_path / "case.bin").exists()


@pytest.mark.parametrize("name", [name for name, case in TABLES.items() if "warning_lines" in case])
def test_what_compiles_but_is_probably_not_meant_earns_a_warning(name, capfd):
    first, last = TABLES[name]["warning_lines"]
    cli.run(["check", "--json", str(CASES / f"{name}.dix")])
    findings = json.loads(capfd.readouterr().out)
    assert any(first <= found["line"] <= last for found in findings if found["severity"] == "warning")
