"""Settings for all tests. To hunt for bugs with fresh examples: `./dev test --hypothesis-profile=hunt`."""

import os

from hypothesis import HealthCheck, settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

_UNTIMED = settings(deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow])
settings.register_profile("repeatable", _UNTIMED, max_examples=100, derandomize=True)
settings.register_profile("hunt", _UNTIMED, max_examples=2000, derandomize=False)
settings.load_profile("repeatable")


def pytest_make_parametrize_id(val, argname):
    """A file's bytes make no name, and gzip puts the time in them, on which parallel runs disagree."""
    return argname if isinstance(val, bytes) else None
