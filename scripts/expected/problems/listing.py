"""The list of problems."""

from collections.abc import Callable

# By each quantity's name. They are in m, kg, s and radians, or plain numbers where the problem has no units.
Values = dict[str, float]

PROBLEMS: dict[str, Callable[[], Values]] = {}


def problem(work: Callable[[], Values]) -> Callable[[], Values]:
    """Lists a function under the id that its name spells."""
    PROBLEMS[work.__name__.replace("_", "-")] = work
    return work
