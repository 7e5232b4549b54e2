"""The job behind the Export dialog."""

from pathlib import Path

from workbench.automata.network import Network
from workbench.automata.transducer import Compiled
from workbench.automata.trimming import trimmed
from workbench.compiler.compiler import Compiler
from workbench.compiler.options import Options
from workbench.dix.document import Document
from workbench.effort import Progress
from workbench.errors import DixError
from workbench.files import read_whole, write_whole
from workbench.formats.acx import read_acx
from workbench.formats.att_writer import joined_listing
from workbench.formats.binary_writer import encode
from workbench.live.networks import network_from, spelt_out
from workbench.messages import number, plural, tr
from workbench.worker.channel import Message


def export_job(request: Message, progress: Progress) -> list[str]:
    """Nothing is written unless every wanted direction compiles."""
    variants = request["variants"]
    options = Options("lr", *(variants.get(name, "") for name in ("v", "alt", "vl", "vr")))
    equivalents = read_acx(request["acx"]) if request["acx"] else {}
    document, targets = Document(request["text"]), request["targets"]
    files, report = {}, []
    for done, (direction, path) in enumerate(targets.items()):
        name = Path(path).name
        progress((done + 0.3) / len(targets), tr("Compiling {name}", name=name))
        compiler = Compiler(document, options._replace(direction=direction, equivalents=equivalents))
        compiled, whole = compiler.compiled(request["name"]), None
        transducer: Compiled | Network = compiled
        if direction == "lr" and (bilingual := request["bilingual"]):
            progress((done + 0.6) / len(targets), tr("Trimming {name}", name=name))
            whole = spelt_out(compiled)
            transducer = _trim(whole, bilingual, options._replace(direction=request["bilingual_direction"]))
        files[path], states = _written(transducer, request["format"])
        size = plural(states, "{n} state", "{n} states")
        if whole:
            size = tr("{states} (trimmed from {n})", states=size, n=number(_states(whole)))
        report.append(f"{name}: {size}, {plural(len(files[path]), '{n} byte', '{n} bytes')}")
    for path, content in files.items():
        write_whole(path, content)
    return report


def _trim(analyser: Network, bilingual: str, options: Options) -> Network:
    result = trimmed(analyser, network_from(read_whole(bilingual), bilingual, options))
    if not result.sections:
        raise DixError(
            tr(
                "{file} translates none of the analyses; check which side this language is on",
                file=Path(bilingual).name,
            )
        )
    return result


def _written(transducer: Compiled | Network, form: str) -> tuple[bytes, int]:
    """A file's content, and how many states it has."""
    if form == "bin":
        content, sizes = encode(transducer)
        return content, sum(size.states for size in sizes)
    network = transducer if isinstance(transducer, Network) else spelt_out(transducer)
    return joined_listing(network, form).encode(), _states(network)


def _states(network: Network) -> int:
    return sum(len(graph.arcs) for graph in network.sections.values())
