"""The `dix` command. Each subcommand is a module of `commands`, loaded only when called."""

import argparse
import gc
import io
import os
import sys
from importlib import import_module

from workbench.cli.output import warn
from workbench.cli.version import Version
from workbench.errors import DixError, explain
from workbench.messages import LANGUAGE_VARIABLE

COMMANDS = {
    "compile": "compile a dictionary into a transducer, as lt-comp does",
    "lookup": "analyse or generate text, as lt-proc does",
    "expand": "list the pairs of a dictionary, as lt-expand does",
    "print": "write a transducer as AT&T text, as lt-print does",
    "trim": "keep the analyses that a bilingual dictionary can translate, as lt-trim does",
    "check": "list the errors, warnings and hints of a dictionary",
    "diff": "list the pairs that one dictionary has gained and lost against another",
    "test": "run a dictionary's examples, and list those that fail",
    "stats": "count entries, forms and states, and what paradigm reuse saves",
    "import": "make a dictionary with paradigms from a list of forms",
    "suggest": "list entries that could share a paradigm, and paradigms that could merge",
    "guess": "rank the paradigms that would suit new words",
    "coverage": "count the words of a text that a dictionary knows, and list the others",
    "similar": "suggest known words for unknown or misspelt ones",
    "language": "name the dictionary whose language each line is in",
    "lattice": "list or draw every reading of each sentence, before and after a grammar",
    "multiwords": "find the multiword units of a grammar in each sentence",
    "word-for-word": "translate each line through a pair's three dictionaries",
    "testvoc": "list the analyses that a pair cannot translate or generate",
    "propose": "propose bilingual entries from sentence pairs",
    "learn": "learn a stochastic transducer from sentence pairs",
    "translate": "translate each line with a learnt transducer",
}


def main() -> None:
    gc.disable()  # commands make no cyclic garbage, and the collector would walk millions of objects
    os.environ.pop(LANGUAGE_VARIABLE, None)  # their helper processes speak English too
    _prepare_output()
    status = run(sys.argv[1:])
    sys.stderr.flush()
    os._exit(status)  # freeing a large dictionary object by object takes a tenth of its compile time


def _prepare_output() -> None:
    """Help and messages are UTF-8 as results are, though Windows would give a pipe its own code page."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # it is closed, or there is no console
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8", errors="replace"))  # noqa: SIM115
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")


def run(arguments: list[str]) -> int:
    try:
        options = _parser(arguments[0] if arguments else "").parse_args(arguments)
        status: int = options.run(options)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        return 141
    except (DixError, OSError) as error:
        warn(explain(error))
        return 1
    except MemoryError:
        warn("dix: out of memory")
        return 1
    return status


def _parser(chosen: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="dix", description="Work with Apertium .dix dictionaries.")
    parser.add_argument("--version", action=Version)
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name in [chosen] if chosen in COMMANDS else COMMANDS:
        summary = COMMANDS[name]
        command = commands.add_parser(name, help=summary, description=summary[0].upper() + summary[1:] + ".")
        if name == chosen:
            module = import_module(f"workbench.cli.commands.{name.replace('-', '_')}")
            module.configure(command)
            command.set_defaults(run=module.run, usage_error=command.error)
    return parser
