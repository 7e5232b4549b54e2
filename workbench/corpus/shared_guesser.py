"""One guesser for all the worker's topics, since learning a dictionary takes seconds and much memory."""

from weakref import WeakValueDictionary

from workbench.live.engine import Engine
from workbench.paradigms.guessing.guesser import Guesser

# By identity: a key that was the document would keep its listeners, and so the guesser, for ever.
_GUESSERS = WeakValueDictionary[int, Guesser]()


def guesser_of(engine: Engine) -> Guesser:
    """The same one, for as long as anything holds it."""
    key = id(engine.document)
    return _GUESSERS.get(key) or _GUESSERS.setdefault(key, Guesser(engine.document))
