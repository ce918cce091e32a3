"""Normal stress from equilibrium, and what lies beyond a level of a section."""

import math
from dataclasses import dataclass

from .cloud import Cloud, X, Y
from .numerics import maximum, root


@dataclass(frozen=True)
class NormalStress:
    """The plane of stress for which ∫σ dA = N, ∫σ (y − ȳ) dA = −M_x and ∫σ (x − x̄) dA = −M_y."""

    section: Cloud
    axial: float = 0
    moment_x: float = 0
    moment_y: float = 0

    def gradient(self) -> complex:
        centroid = self.section.centroid()
        xx, xy, yy = (self.section.product(a, b, centroid) for a, b in [(X, X), (X, Y), (Y, Y)])
        along_x, along_y = self.moment_x * xy - self.moment_y * yy, self.moment_y * xy - self.moment_x * xx
        return complex(along_x, along_y) / (xx * yy - xy**2)

    def at(self, point: complex) -> float:
        gradient, (x, y, _) = self.gradient(), self.section.centroid()
        return self.axial / self.section.amount() + gradient.real * (point.real - x) + gradient.imag * (point.imag - y)

    def neutral_angle(self) -> float:
        gradient = self.gradient()
        return math.atan(-gradient.real / gradient.imag)


@dataclass(frozen=True)
class Layer:
    """All the material between two levels, where its width does not change."""

    bottom: float
    top: float
    width: float


@dataclass(frozen=True)
class Stack:
    """A section as layers, from the bottom up."""

    layers: list[Layer]

    def above(self, level: float) -> list[Layer]:
        return [Layer(max(level, layer.bottom), layer.top, layer.width) for layer in self.layers if layer.top > level]

    def area_above(self, level: float) -> float:
        return sum(layer.width * (layer.top - layer.bottom) for layer in self.above(level))

    def moment_above(self, level: float, axis: float) -> float:
        return sum(
            layer.width * ((layer.top - axis) ** 2 - (layer.bottom - axis) ** 2) / 2 for layer in self.above(level)
        )

    def greatest_moment_per_width(self, axis: float) -> float:
        """The largest Q/t at any level."""
        return max(
            maximum(lambda level: self.moment_above(level, axis), layer.bottom, layer.top) / layer.width
            for layer in self.layers
        )

    def halving_level(self) -> float:
        bottom, top = self.layers[0].bottom, self.layers[-1].top
        return root(lambda level: self.area_above(level) - self.area_above(bottom) / 2, bottom, top)

    def plastic_modulus(self) -> float:
        level = self.halving_level()
        above = self.moment_above(level, level)
        below = self.moment_above(self.layers[0].bottom, level) - above
        return above - below
