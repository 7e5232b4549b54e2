"""The `dix` command: its output, its statuses, and messages in place of tracebacks."""

import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from toolkit import dix, exported, line_of, lt_comp, noun

from workbench import cli, shipped
from workbench.lookup import machine

DIX = [sys.executable, "-m", "workbench.cli"]
PIPES = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
TEXT = dix(noun("otter"), noun("café"), noun("sea lion"))
OTTERS = "^otters/otter<n><pl>$"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("good.dix").write_bytes(TEXT.encode())
    Path("good.bin").write_bytes(exported(TEXT))
    Path("text").write_bytes(b"otters\n")


@pytest.fixture
def run(capfd):
    def run(line):
        return cli.run(line.split()), *capfd.readouterr()

    return run


def test_compile_and_lookup_work_in_any_locale():
    def output(*arguments, text=""):
        environment = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
        return subprocess.check_output([*DIX, *arguments], input=text.encode(), env=environment).decode()

    assert output("compile", "rl", "good.dix", "out.bin") == "main@standard 19 21\n"
    assert Path("out.bin").read_bytes() == lt_comp(TEXT, "rl")
    assert output("lookup", "-g", "out.bin", text="^café<n><pl>$\n") == "cafés\n"


@pytest.mark.parametrize("line", ["compile lr bad.dix out", "expand bad.dix out", "lookup bad.dix text out"])
def test_errors_are_listed_with_file_and_line_and_nothing_is_written(run, line):
    text = dix('<e><i>a</i><par n="verb"/></e>', noun("otter"), "<e><i>unclosed</i>")
    Path("bad.dix").write_text(text)
    status, output, errors = run(line)
    assert (status, output) == (1, "")
    places = [message.partition(": ")[0] for message in errors.splitlines()]
    assert places == [f"bad.dix:{line_of(text, marker)}" for marker in ("verb", "unclosed")]
    assert not Path("out").exists()


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("compile lr absent.dix out", "absent.dix: No such file"),
        ("compile lr . out", ".: Is a directory"),
        ("compile lr good.dix absent/out", "absent/out: No such file"),
        ("compile lr good.dix out absent.acx", "absent.acx: No such file"),
        ("compile lr good.dix good.dix", "good.dix: this is the dictionary itself"),
        ("compile lr good.bin out", "good.bin:1: This is not a dictionary"),
        ("expand good.dix good.dix", "good.dix: this is the dictionary itself"),
        ("lookup absent.bin text", "absent.bin: No such file"),
        ("lookup good.bin absent.txt", "absent.txt: No such file"),
        ("lookup good.bin text text", "text: this is also an input"),
        ("lookup text good.dix", "text: the file is cut short, damaged or not a transducer"),
    ],
)
def test_a_file_that_will_not_do_is_named_in_one_line(run, line, message):
    status, output, errors = run(line)
    assert (status, output) == (1, "")
    assert errors.startswith(message)
    assert errors.count("\n") == 1
    assert Path("good.dix").read_bytes() == TEXT.encode()


@pytest.mark.parametrize(
    "line", ["", "frob", "compile up good.dix out", "compile -l x lr good.dix out", "lookup -a -g good.bin"]
)
def test_a_wrong_call_has_status_2(run, capfd, line):
    with pytest.raises(SystemExit) as stop:
        run(line)
    assert stop.value.code == 2
    assert capfd.readouterr().err.startswith("usage: dix")


@pytest.mark.parametrize(
    ("rest", "message"),
    [
        (b"a/b\n", "/ is reserved"),
        (b"<n> a\n", "< is reserved"),
        (b"[open\n", "this [ is never closed"),
        (b"\\", "the text ends in a backslash"),
        (b"caf\xe9\n", "the text's encoding is not UTF-8"),
    ],
)
def test_bad_text_is_reported_with_its_line_after_the_output_so_far(run, rest, message):
    Path("text").write_bytes(b"otters\n" + rest)
    status, output, errors = run("lookup good.bin text")
    assert status == 1
    assert output.startswith(OTTERS)
    assert errors.startswith(f"text:2: {message}")


@pytest.mark.parametrize("codec", ["utf-16-le", "utf-16-be"])
def test_text_saved_as_utf_16_is_read(run, codec):
    Path("text").write_bytes("\ufeffotters\r\n".encode(codec))
    assert run("lookup good.bin text") == (0, OTTERS + "\r\n", "")


def test_generation_copies_a_superblank_whatever_it_holds(run):
    Path("text").write_text("[^a$]^otter<n><pl>$")
    assert run("lookup -g good.dix text") == (0, "[^a$]otters", "")


def test_a_binary_without_headers_is_read(run):
    content = exported(TEXT)
    Path("old.bin").write_bytes(content[12:].replace(b"LTTD" + bytes(8), b""))
    assert run("lookup old.bin text") == (0, OTTERS + "\n", "")


def test_a_binary_cut_anywhere_is_refused(run):
    content = exported(dix('<e w="1.5"><i>otters</i></e>'))
    for length in range(len(content)):
        Path("cut.bin").write_bytes(content[:length])
        status, output, errors = run("lookup cut.bin text")
        assert (status, output) == (1, "")
        assert errors.startswith("cut.bin: the file is cut short")


def test_a_binary_with_any_byte_changed_runs_or_is_refused(run):
    content = exported(dix(noun("otter"), '<e w="2"><re>o+</re></e>'))
    for at in range(len(content)):
        for byte in (0x00, 0x3F, 0xFF):
            Path("odd.bin").write_bytes(content[:at] + bytes([byte]) + content[at + 1 :])
            status, _, errors = run("lookup odd.bin text")
            assert (status, errors[:8]) in ((0, ""), (1, "odd.bin:"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (dix("<e>" + "<i>a</i>" * 2000 + "</e>"), "too many parts"),
        (dix().replace("</section>", "</section>" + noun("newt") * 2), "in no section"),
    ],
    ids=["deep", "stray"],
)
def test_expand_refuses_what_it_cannot_list(run, text, message):
    Path("odd.dix").write_text(text)
    status, output, errors = run("expand odd.dix")
    assert (status, output, errors.count("\n")) == (1, "", 1)
    assert message in errors


def test_a_word_whose_readings_double_at_each_letter_is_refused(run, monkeypatch):
    monkeypatch.setattr(machine, "MAX_PATHS", 1000)
    cycle = '<pardef n="c" cyclic="true"><e><i>a</i></e><e><p><l>a</l><r>b</r></p></e></pardef>'
    Path("odd.dix").write_text(dix('<e><par n="c"/></e>', paradigms=cycle))
    Path("text").write_text("a" * 50)
    status, _, errors = run("lookup odd.dix text")
    assert status == 1
    assert errors.startswith("odd.dix: A word can be read in over 1,000 ways")


def test_an_unknown_section_type_generates_but_does_not_analyse(run):
    Path("odd.dix").write_bytes(TEXT.replace("standard", "usual").encode())
    assert run("lookup -g odd.dix text") == (0, "otters\n", "")
    status, _, errors = run("lookup odd.dix text")
    assert status == 1
    assert 'the type "usual"' in errors


def test_a_line_is_answered_at_once_and_ctrl_c_ends_quietly():
    def interruptible():  # a test run in the background inherits an ignored SIGINT
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with subprocess.Popen([*DIX, "lookup", "good.bin"], preexec_fn=interruptible, **PIPES) as process:
        process.stdin.write(b"otters\n")
        process.stdin.flush()
        assert process.stdout.readline().decode() == OTTERS + "\n"
        process.send_signal(signal.SIGINT)
        assert (process.wait(60), process.stderr.read()) == (130, b"")


def test_a_closed_pipe_ends_an_endless_expansion_quietly():
    digit = "".join(f"<e><i>{digit}</i></e>" for digit in range(10))
    entry = "<e>" + '<par n="digit"/>' * 15 + "</e>"
    Path("many.dix").write_text(dix(entry, paradigms=f'<pardef n="digit">{digit}</pardef>'))
    with subprocess.Popen([*DIX, "expand", "many.dix"], **PIPES) as process:
        assert process.stdout.readline() == b"0" * 15 + b":" + b"0" * 15 + b"\n"
        process.stdout.close()
        assert (process.wait(60), process.stderr.read()) == (141, b"")


def test_expand_keeps_the_one_way_pairs_and_escapes_that_lt_expand_loses(run):
    prefix = '<pardef n="old"><e r="LR"><p><l>y</l><r/></p></e></pardef>'
    text = dix('<e><par n="old"/><i>*a</i><par n="noun"/></e>', paradigms=prefix)
    Path("old.dix").write_text(text)
    assert run("expand old.dix") == (0, "y\\*a:>:\\*a<n><sg>\ny\\*as:>:\\*a<n><pl>\n", "")


@pytest.mark.parametrize("command", cli.COMMANDS)
def test_the_reference_has_each_flag_in_its_commands_row(run, capfd, command):
    page = (shipped.MANUAL / "commands.md").read_text("utf-8")
    (row,) = [line for line in page.splitlines() if line.startswith(f"| `dix {command} ")]
    if command in ("compile", "expand"):
        row += page.partition("## Options of `compile`")[2]
    elif command == "lookup":
        row += (shipped.MANUAL / "lookup.md").read_text("utf-8")
    with pytest.raises(SystemExit):
        run(f"{command} --help")
    flags = re.findall(r"(?m)^  (?:(-\w)(?: \S+)?, )?(--[\w-]+)", capfd.readouterr().out)
    assert {long for short, long in flags if long not in row and f"`{short or long}" not in row} <= {"--help"}
    assert flags


@pytest.mark.parametrize("program", ["dix", "dix lookup"])
def test_the_version_is_told(run, capfd, program):
    with pytest.raises(SystemExit):
        run(program.removeprefix("dix") + " --version")
    assert capfd.readouterr().out == f"{program} version {shipped.version()}\n"
