"""Counts that nested paradigms can drive beyond all bounds."""

from workbench.messages import number, tr

CEILING = 10**300
"""Counts stop here, so that any reader of JSON can hold them."""


def figure(count: int) -> str:
    """Digits in groups, or a power of ten where there would be too many to read."""
    if count < 10**15:
        return number(count)
    digits, _, power = number(count, ".1e").partition("e+")
    rounded = f"{digits} × 10^{power}"
    return tr("over {figure}", figure=rounded) if count >= CEILING else rounded
