"""What is proposed, as it is in JSON. Apart from the aligner, so that the window does without NumPy."""

from typing import TypedDict


class Example(TypedDict):
    left: str
    right: str
    left_span: list[int]
    right_span: list[int]


class Proposal(TypedDict):
    left: str
    right: str
    score: float
    count: int
    examples: list[Example]


class Proposed(TypedDict):
    proposals: list[Proposal]
    """Best first."""
    too_long: int
    """How many sentence pairs were left out for their length."""
