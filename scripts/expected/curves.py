"""Curves in the plane. A point is the complex number x + iy."""

import cmath
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise

from .numerics import RULE


@dataclass(frozen=True)
class Curve:
    """A point and its derivative, for each t from 0 to 1."""

    point: Callable[[float], complex]
    velocity: Callable[[float], complex]

    def elements(self) -> Iterator[tuple[complex, complex]]:
        """Each point of the quadrature, with the step along the curve that it stands for."""
        for t, weight in RULE:
            yield self.point(t), weight * self.velocity(t)


def cross(first: complex, second: complex) -> float:
    return first.real * second.imag - first.imag * second.real


def polar(size: float, degrees: float) -> complex:
    return cmath.rect(size, math.radians(degrees))


def line(start: complex, end: complex) -> Curve:
    return Curve(lambda t: start + t * (end - start), lambda _: end - start)


def lines(*corners: complex) -> list[Curve]:
    return [line(start, end) for start, end in pairwise(corners)]


def arc(centre: complex, radius: float, start: float, end: float) -> Curve:
    """From one angle to another, in degrees anticlockwise from x."""

    def spoke(t: float) -> complex:
        return polar(radius, start + t * (end - start))

    return Curve(lambda t: centre + spoke(t), lambda t: 1j * math.radians(end - start) * spoke(t))


def parabola(start: complex, corner: complex, end: complex) -> Curve:
    """The parabola between two points whose tangents there meet at `corner`."""
    return Curve(
        lambda t: (1 - t) ** 2 * start + 2 * t * (1 - t) * corner + t**2 * end,
        lambda t: 2 * (1 - t) * (corner - start) + 2 * t * (end - corner),
    )
