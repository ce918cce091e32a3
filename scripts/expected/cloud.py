"""Any area, wire or body as the weighted points of a quadrature, so that each property is its defining sum."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from .numerics import total

Place = tuple[float, float, float]
X, Y, Z = 0, 1, 2
ORIGIN: Place = (0, 0, 0)


@dataclass(frozen=True)
class Cloud:
    """Each point has the area, length or mass that it stands for. That of a hole is negative."""

    points: list[tuple[Place, float]]

    def __add__(self, other: "Cloud") -> "Cloud":
        return Cloud(self.points + other.points)

    def __neg__(self) -> "Cloud":
        return self.times(-1)

    def __sub__(self, other: "Cloud") -> "Cloud":
        return self + -other

    def times(self, factor: float) -> "Cloud":
        return Cloud([(place, factor * weight) for place, weight in self.points])

    def weighing(self, mass: float) -> "Cloud":
        return self.times(mass / self.amount())

    def moved(self, move: Callable[[float, float, float], Place]) -> "Cloud":
        return Cloud([(move(*place), weight) for place, weight in self.points])

    def with_image_below(self) -> "Cloud":
        return self + self.moved(lambda x, y, z: (x, -y, z))

    def with_image_on_the_left(self) -> "Cloud":
        return self + self.moved(lambda x, y, z: (-x, y, z))

    def amount(self) -> float:
        return total(weight for _, weight in self.points)

    def first_moment(self, coordinate: int) -> float:
        return total(weight * place[coordinate] for place, weight in self.points)

    def mean(self, coordinate: int) -> float:
        return self.first_moment(coordinate) / self.amount()

    def centroid(self) -> Place:
        return self.mean(X), self.mean(Y), self.mean(Z)

    def product(self, first: int, second: int, about: Place = ORIGIN) -> float:
        return total(
            weight * (place[first] - about[first]) * (place[second] - about[second]) for place, weight in self.points
        )

    def inertia(self, axis: int, through: Place = ORIGIN) -> float:
        """About Z, that of an area is its polar moment."""
        return sum(self.product(across, across, through) for across in (X, Y, Z) if across != axis)

    def central_inertia(self, axis: int) -> float:
        return self.inertia(axis, self.centroid())

    def gyration(self, axis: int, through: Place = ORIGIN) -> float:
        return math.sqrt(self.inertia(axis, through) / self.amount())

    def central_gyration(self, axis: int) -> float:
        return self.gyration(axis, self.centroid())

    def principal_angle(self) -> float:
        """From x to the centroidal axis, in the plane, of the greatest inertia."""
        product = self.product(X, Y, self.centroid())
        return math.atan2(-2 * product, self.central_inertia(X) - self.central_inertia(Y)) / 2

    def inertia_at_angle(self, angle: float) -> float:
        """About the centroidal axis, in the plane, that is turned so far from x."""
        cos, sin = math.cos(angle), math.sin(angle)
        return self.moved(lambda x, y, z: (x * cos + y * sin, y * cos - x * sin, z)).central_inertia(X)
