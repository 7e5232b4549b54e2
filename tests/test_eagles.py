"""EAGLES codes, and generating from tags in any order."""

import pytest
from toolkit import SAMPLES

from workbench import cli
from workbench.formats.eagles import shipped_tagset


@pytest.fixture
def lookup(tmp_path, capfd):
    def lookup(text, *flags):
        (tmp_path / "text").write_text(text, "utf-8")
        cli.run(["lookup", *flags, str(SAMPLES / "spanish.dix"), str(tmp_path / "text")])
        return "".join(capfd.readouterr())

    return lookup


@pytest.mark.parametrize(
    ("reading", "code"),
    [
        ("arrumaco<n><m><pl>", "NCMP000"),
        ("comer<vblex><pri><p1><sg>", "VMIP1S0"),
        ("haber<vbhaver><pis><p1><pl>", "VASI1P0"),
        ("cantar<vblex><pp><f><pl>", "VMP00PF"),
        ("mucho<adj><sup><m><sg>", "AQSMS0"),
        ("él<prn><tn><p3><m><sg>", "PP3MS000"),
        ("de<pr>+el<det><def><m><sg>", "SPS00+DA0MS0"),
        ("echar<vblex><inf># de menos", "VMN0000"),
        ("a\\<n\\><sym>", ""),
    ],
)
def test_a_reading_has_its_code(reading, code):
    assert shipped_tagset().code(reading) == code


def test_analysis_writes_codes_and_leaves_superblanks_alone(lookup):
    assert lookup("[<n>]luces\n", "--eagles") == "[<n>]^luces/luz<NCFP000>$\n"


@pytest.mark.parametrize(
    ("unit", "form"),
    [
        ("luz<NCFP000>", "luces"),
        ("Luz<NC0P>", "Luces"),
        ("cantar<sg><p1><pri>", "canto"),
        ("cantar<VMN>", "cantar"),
        ("cantar<VMN+PP3MS>", "cantarlo"),
        ("echar de menos<VMIS3S0>", "echó de menos"),
        ("luz<NCMP000>", "#luz"),
    ],
)
def test_a_form_is_generated_from_a_code_or_from_tags_in_any_order(lookup, unit, form):
    assert lookup(f"^{unit}$", "-g", "--eagles") == form


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ('version = 1\r\n[codes]\r\nn = "N{x}"\r\n[slots]\r\nx = { pl = "2" }', "^luces/luz<N2>$"),
        ('version = 1\n[codes]\nn = "N{x}"', "the slot {x} is not among"),
        ("version = 1\n[codes\n", "mine.toml:2: this is not TOML"),
        ("version = 1\n[codes]\nn = 3", "must give a text"),
        ("version = 2", "version = 1"),
    ],
)
def test_a_mapping_of_ones_own_is_used_or_its_fault_named(lookup, tmp_path, content, said):
    (tmp_path / "mine.toml").write_bytes(content.encode("utf-8-sig"))
    assert said in lookup("luces\n", "--tagset", str(tmp_path / "mine.toml"))
