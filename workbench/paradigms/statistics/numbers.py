"""Counts that nested paradigms can drive beyond all bounds."""

CEILING = 10**300
"""Counts stop here, so that any reader of JSON can hold them."""


def figure(count: int) -> str:
    """Digits in groups, or a power of ten where there would be too many to read."""
    if count < 10**15:
        return f"{count:,}"
    digits, _, power = f"{count:.1e}".partition("e+")
    return f"{'over ' * (count >= CEILING)}{digits} × 10^{power}"
