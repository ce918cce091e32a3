"""problems/3-closed-forms, at the numbers that the symbols are drawn with."""

import math

from .. import figures
from ..cloud import X, Y, Z
from ..curves import line, lines, parabola
from ..figures import area, circle, polygon, sector
from ..numerics import root
from .listing import Values, problem


@problem
def between_curves() -> Values:
    lens = area(parabola(0, 2, 4 + 3j), parabola(4 + 3j, 1.5j, 0))
    return {"A": lens.amount(), "xbar": lens.mean(X), "I_x": lens.inertia(X)}


@problem
def equal_areas() -> Values:
    return {
        "square.I_xc": figures.rectangle((0, 2), (0, 2)).central_inertia(X),
        "disc.I_xc": circle(0, 2 / math.sqrt(math.pi)).central_inertia(X),
        "strip.I_xc": figures.rectangle((0, 0.5), (0, 8)).central_inertia(X),
    }


@problem
def i_and_ring() -> Values:
    beam = figures.rectangle((-0.5, 0.5), (-4, 4)) + figures.rectangle((-5, 5), (4, 5)).with_image_below()
    return {"beam.I_x": beam.inertia(X), "pipe.J_O": (circle(0, 5) - circle(0, 4)).inertia(Z)}


@problem
def notch_apex() -> Values:
    return {"h": root(lambda tip: polygon(-2, tip * 1j, 2, 2 + 4j, -2 + 4j).mean(Y) - tip, 0.4, 3.8)}


@problem
def rectangle() -> Values:
    whole = figures.rectangle((0, 2), (0, 3))
    return {
        "I_xc": whole.central_inertia(X),
        "I_yc": whole.central_inertia(Y),
        "I_x": whole.inertia(X),
        "J_C": whole.central_inertia(Z),
    }


@problem
def shape_table() -> Values:
    half, quarter, wedge = sector(0, 2, 0, 180), sector(0, 2, 0, 90), sector(0, 2, -35, 35)
    oval = circle(0, 1).moved(lambda x, y, z: (3 * x, 2 * y, z)).times(3 * 2)
    trapezoid = polygon(0, 2, 2.5 + 1.5j, -0.5 + 1.5j)
    spandrel = area(parabola(0, 1.5, 3 + 2j), *lines(3 + 2j, 3, 0))
    arch = area(parabola(-2, 6j, 2), line(2, -2))
    half_arch = area(parabola(3j, 1 + 3j, 2), *lines(2, 0, 3j))
    return {
        "half.ybar": half.mean(Y),
        "half.I_x": half.inertia(X),
        "half.I_xc": half.central_inertia(X),
        "half.J_O": half.inertia(Z),
        "quarter.I_x": quarter.inertia(X),
        "quarter.I_xc": quarter.central_inertia(X),
        "oval.I_x": oval.inertia(X),
        "oval.J_O": oval.inertia(Z),
        "wedge.A": wedge.amount(),
        "wedge.xbar": wedge.mean(X),
        "wedge.I_x": wedge.inertia(X),
        "wedge.I_y": wedge.inertia(Y),
        "trap.ybar": trapezoid.mean(Y),
        "under.A": spandrel.amount(),
        "under.xbar": spandrel.mean(X),
        "under.ybar": spandrel.mean(Y),
        "arch.A": arch.amount(),
        "arch.ybar": arch.mean(Y),
        "halfarch.A": half_arch.amount(),
        "halfarch.xbar": half_arch.mean(X),
    }


@problem
def tee_quiz() -> Values:
    whole = figures.rectangle((-0.5, 0.5), (0, 4)) + figures.rectangle((-2, 2), (4, 5))
    return {
        "ybar": whole.mean(Y),
        "I_xc": whole.central_inertia(X),
        "I_joint": whole.inertia(X, (0, 4, 0)),
        "Q_x": whole.first_moment(Y),
    }


@problem
def triangle() -> Values:
    whole = polygon(0, 3, 2j)
    return {
        "A": whole.amount(),
        "ybar": whole.mean(Y),
        "I_x": whole.inertia(X),
        "I_xc": whole.central_inertia(X),
        "I_yc": whole.central_inertia(Y),
    }
