"""`dix lookup`."""

import argparse
import os
import sys
from collections.abc import Callable, Iterable
from contextlib import nullcontext
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING

from workbench.cli.commands import lookup_flags
from workbench.cli.common import open_binary
from workbench.cli.input import decoded_blocks, standard_input
from workbench.cli.long_texts import LongTexts, decoder_before
from workbench.cli.output import warn, write_all
from workbench.cli.second_core import on_two_cores
from workbench.errors import DixError
from workbench.files import refuse_overwriting
from workbench.formats.binary_reader import Binary
from workbench.lookup import plain_text
from workbench.lookup.analysis import SOFT_HYPHEN, Analyser
from workbench.lookup.compounds import CompoundAnalyser, control_tag
from workbench.lookup.generation import Generator, Style
from workbench.lookup.loose_generation import LooseGenerator
from workbench.lookup.machine import SECTION_TYPES, EndlessReadings, Machine, lttoolbox_order
from workbench.lookup.running_text import RunningText
from workbench.lookup.stream import StreamError, escaped, flushed, unescaped
from workbench.lookup.tuning import TunedMachine, Tuning

if TYPE_CHECKING:
    from workbench.formats.eagles import Tagset


Process = Callable[[Iterable[str]], Iterable[str | bytes]]
"""From blocks of input to blocks of output."""

configure = lookup_flags.configure


def run(arguments: argparse.Namespace) -> int:
    mode = lookup_flags.mode(arguments)
    if (arguments.eagles or arguments.tagset) and mode not in ("analysis", "generation"):
        arguments.usage_error("--eagles and --tagset go with analysis and generation")
    file, source = arguments.transducer, arguments.input if arguments.input != "-" else None
    output = arguments.output
    refuse_overwriting(output, file, source, arguments.ignored_chars, arguments.restore_chars)
    if not source and sys.stdin is None:
        raise DixError("dix lookup: standard input is closed; name a file to read")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # or NumPy's idle threads spin on the other core
    binary = open_binary(file, mode == "generation", decoder_before(source) if mode == "analysis" else None)
    with open(source, "rb") if source else nullcontext(standard_input()) as text:
        try:
            process = _PROCESSES[mode](binary, arguments)
            blocks = decoded_blocks(text, arguments.plain)
            if arguments.null_flush or mode in ("generation", "bilingual"):
                last = "\0" if arguments.null_flush and mode != "rewriting" else ""  # as lt-proc writes
                write_all(chain(flushed(blocks, process), [last]), output)
            else:
                write_all(process(blocks), output)
        except StreamError as error:
            raise DixError(f"{source or '<stdin>'}:{error.line}: {error}") from None
        except EndlessReadings as error:
            raise DixError(f"{file}: {error}") from None
    return 0


def _analysis(binary: Binary, arguments: argparse.Namespace) -> Process:
    file = arguments.transducer
    if unknown := set(binary.section_types) - set(SECTION_TYPES):
        raise DixError(f'{file}: a section has the type "{min(unknown)}"; use {", ".join(SECTION_TYPES)}')
    ignored = "" if arguments.no_default_ignore or arguments.restore_chars else SOFT_HYPHEN
    tuning = _tuning(arguments)
    if arguments.ignored_chars or arguments.restore_chars:
        from workbench.formats.character_lists import read_ignored, read_restored

        if arguments.ignored_chars:
            ignored = SOFT_HYPHEN + read_ignored(arguments.ignored_chars)
        if arguments.restore_chars:
            tuning = tuning._replace(restored=read_restored(arguments.restore_chars))
    if tagset := _tagset(arguments):
        tuning = tuning._replace(recoded=tagset.coded)
    machine = _machine(binary, tuning)
    analyser = Analyser(machine, ignored)
    if arguments.decompose_nouns:
        analyser = CompoundAnalyser(machine, binary.tags, arguments.compound_max_elements, ignored)
        for role in ("only-L", "R"):
            if not control_tag(role, binary.tags):
                warn(f"{file}: warning: there is no tag <compound-{role}>, which -e needs")
    if arguments.plain:
        return partial(plain_text.analysed, analyser)
    stream = partial(RunningText(analyser, binary.minor_starts()).stream, share=on_two_cores)
    if arguments.decompose_nouns or tuning.restored:
        return stream
    return partial(stream, bulk=LongTexts(analyser, binary))


def _generation(binary: Binary, arguments: argparse.Namespace) -> Process:
    style, plain = lookup_flags.style(arguments), arguments.plain
    machine = _machine(binary, _tuning(arguments))
    generator = Generator(machine, binary.tags, style, arguments.careful_case, plain)
    if tagset := _tagset(arguments):
        generator = LooseGenerator(machine, binary.tags, style, arguments.careful_case, plain)
        generator.tagset = tagset
    if plain and style not in (Style.TAGGED, Style.ALL_TAGGED):
        return lambda blocks: map(unescaped, generator.stream(blocks))
    return generator.stream


def _bilingual(binary: Binary, arguments: argparse.Namespace) -> Process:
    from workbench.lookup.bilingual import Bilingual, Transfer

    machine = _machine(binary, _tuning(arguments)._replace(dictionary_case=False))
    keep = arguments.surf_bilingual_keep
    bilingual = Bilingual(machine, arguments.plain)
    return Transfer(bilingual, lookup_flags.style(arguments), arguments.surf_bilingual or keep, keep).stream


def _rewriting(binary: Binary, arguments: argparse.Namespace) -> Process:
    from workbench.lookup.rewriting import Rewriter

    machine = _machine(binary, Tuning(arguments.case_sensitive))
    rewriter = Rewriter(machine, arguments.post_generation, arguments.plain)
    if arguments.plain:
        return lambda blocks: map(unescaped, rewriter.stream(map(escaped, blocks)))
    return rewriter.stream


_PROCESSES = {
    "analysis": _analysis,
    "generation": _generation,
    "bilingual": _bilingual,
    "rewriting": _rewriting,
}


def _tagset(arguments: argparse.Namespace) -> "Tagset | None":
    if not (arguments.eagles or arguments.tagset):
        return None
    from workbench.formats.eagles import read_tagset, shipped_tagset

    return read_tagset(arguments.tagset) if arguments.tagset else shipped_tagset()


def _tuning(arguments: argparse.Namespace) -> Tuning:
    return Tuning(
        case_sensitive=arguments.case_sensitive,
        dictionary_case=arguments.dictionary_case,
        show_weights=arguments.show_weights,
        most_readings=arguments.analyses,
        most_weights=arguments.weight_classes,
    )


def _machine(binary: Binary, tuning: Tuning) -> Machine:
    return Machine(binary, lttoolbox_order) if tuning == Tuning() else TunedMachine(binary, tuning)
