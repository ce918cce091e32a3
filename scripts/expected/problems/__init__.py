"""A module for each chapter of the repository's `problems/`, and in it a function for each problem."""

from . import beams, bodies, closed_forms, fluids, rolled, sections, stresses, wires_and_loads
from .listing import PROBLEMS, Values

__all__ = [
    "Values",
    "beams",
    "bodies",
    "closed_forms",
    "fluids",
    "rolled",
    "sections",
    "stresses",
    "wires_and_loads",
    "work_all",
]


def work_all() -> dict[str, Values]:
    return {name: work() for name, work in PROBLEMS.items()}
