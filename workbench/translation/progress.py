"""Let one step of a long job report as a share of the whole."""

from workbench.effort import Progress


def part(progress: Progress, start: float, end: float) -> Progress:
    return lambda share, activity: progress(start + (end - start) * share, activity)
