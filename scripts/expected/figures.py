"""Turns outlines into clouds."""

import math

from .cloud import Cloud
from .curves import Curve, arc, cross, line, lines, polar
from .numerics import gauss_legendre

# Along a ray, no integrand here is of a degree above 5.
ALONG_A_RAY = gauss_legendre(3)


def wire(*curves: Curve) -> Cloud:
    elements = [element for curve in curves for element in curve.elements()]
    return Cloud([((point.real, point.imag, 0), abs(step)) for point, step in elements])


def area(*outline: Curve) -> Cloud:
    """What a closed outline encloses, in either winding. By Green's theorem, it is a fan of signed slivers from O."""
    points = []
    for curve in outline:
        for point, step in curve.elements():
            for share, weight in ALONG_A_RAY:
                points.append(((share * point.real, share * point.imag, 0.0), weight * share * cross(point, step)))
    signed = Cloud(points)
    return signed if signed.amount() > 0 else -signed


def polygon(*corners: complex) -> Cloud:
    return area(*lines(*corners, corners[0]))


def rectangle(x: tuple[float, float], y: tuple[float, float]) -> Cloud:
    return polygon(complex(x[0], y[0]), complex(x[1], y[0]), complex(x[1], y[1]), complex(x[0], y[1]))


def circle(centre: complex, radius: float) -> Cloud:
    return area(arc(centre, radius, 0, 360))


def sector(centre: complex, radius: float, start: float, end: float) -> Cloud:
    first, last = centre + polar(radius, start), centre + polar(radius, end)
    return area(line(centre, first), arc(centre, radius, start, end), line(last, centre))


def revolved(figure: Cloud) -> Cloud:
    """What an area or a wire sweeps about the z axis. The figure's x is the radius, and its y is z."""
    # Four directions are exact for anything up to a second moment.
    quarters = [(1, 0), (0, 1), (-1, 0), (0, -1)]
    points = []
    for (radius, height, _), weight in figure.points:
        for cos, sin in quarters:
            points.append(((radius * cos, radius * sin, height), weight * radius * math.tau / len(quarters)))
    return Cloud(points)
