"""Equilibrium in the plane. Points and forces are complex numbers, and moments are positive anticlockwise."""

from collections.abc import Callable
from dataclasses import dataclass

from .curves import Curve, cross, line
from .numerics import root, total


@dataclass(frozen=True)
class Load:
    """A force and a couple at one point."""

    at: complex
    force: complex = 0
    couple: float = 0


def resultant(loads: list[Load]) -> complex:
    return complex(total(load.force.real for load in loads), total(load.force.imag for load in loads))


def moment(loads: list[Load], about: complex = 0) -> float:
    return total(cross(load.at - about, load.force) + load.couple for load in loads)


def spread(curve: Curve, intensity: Callable[[complex], complex]) -> list[Load]:
    """A force for each unit of the curve's length, which depends on the place."""
    return [Load(point, intensity(point) * abs(step)) for point, step in curve.elements()]


def fluid_on_the_left(wall: Curve, specific_weight: float, surface: float, width: float) -> list[Load]:
    """Pressure on a wall that is wholly wet. It pushes to the right of each step along the wall."""
    return [Load(at, -1j * step * width * specific_weight * (surface - at.imag)) for at, step in wall.elements()]


def centre_of_pressure(loads: list[Load], wall: Curve) -> complex:
    """The point of the wall about which the loads have no moment."""
    return wall.point(root(lambda t: moment(loads, wall.point(t)), 0, 1))


def pin_and_roller(loads: list[Load], pin: complex, roller: complex, direction: complex = 1j) -> tuple[Load, Load]:
    at_roller = Load(roller, -direction * moment(loads, pin) / cross(roller - pin, direction))
    return Load(pin, -resultant([*loads, at_roller])), at_roller


def fixed(loads: list[Load], at: complex) -> Load:
    return Load(at, -resultant(loads), -moment(loads, at))


@dataclass(frozen=True)
class LineLoad:
    """A downward load on a stretch of the x axis."""

    start: float
    end: float
    intensity: Callable[[float], float]

    def left_of(self, x: float) -> list[Load]:
        stretch = line(self.start, max(self.start, min(self.end, x)))
        return spread(stretch, lambda point: -1j * self.intensity(point.real))

    def whole(self) -> list[Load]:
        return self.left_of(self.end)


@dataclass(frozen=True)
class Beam:
    """Along the x axis, with its reactions among its loads. Each internal force is that just left of x."""

    loads: list[Load]
    line_load: LineLoad | None = None

    def left_of(self, x: float) -> list[Load]:
        pieces = self.line_load.left_of(x) if self.line_load else []
        return pieces + [load for load in self.loads if load.at.real < x]

    def tension(self, x: float) -> float:
        return -resultant(self.left_of(x)).real

    def shear(self, x: float) -> float:
        return resultant(self.left_of(x)).imag

    def sagging(self, x: float) -> float:
        return -moment(self.left_of(x), x)
