"""Add word's topic, with the corpus's index as its evidence."""

from workbench.corpus.index import word_counts
from workbench.corpus.shared_guesser import guesser_of
from workbench.live.engine import Engine
from workbench.paradigms.guessing import topic


class GuessTopic(topic.GuessTopic):
    def __init__(self, engine: Engine) -> None:
        super().__init__(engine, guesser_of(engine), word_counts)
