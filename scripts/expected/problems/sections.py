"""problems/1-sections"""

import math

from ..cloud import Cloud, X, Y, Z
from ..curves import arc, lines
from ..figures import circle, polygon, rectangle, revolved, sector, wire
from ..numerics import root
from ..stress import Layer, Stack
from ..units import IN, MM
from .listing import Values, problem


def principal_values(section: Cloud, unit: float) -> Values:
    angle = section.principal_angle()
    return {
        "I_max": section.inertia_at_angle(angle) * unit**4,
        "I_min": section.inertia_at_angle(angle + math.pi / 2) * unit**4,
        "theta_p": angle,
    }


@problem
def bar_and_tube() -> Values:
    bar = rectangle((-2, 2), (-2, 2))
    tube = bar - rectangle((-1.875, 1.875), (-1.875, 1.875))
    load, span, modulus = 200, 72, 29e6
    return {
        "bar_sag": load * span**3 / (3 * modulus * bar.central_inertia(X)) * IN,
        "tube_sag": load * span**3 / (3 * modulus * tube.central_inertia(X)) * IN,
        "bar.I_xc": bar.central_inertia(X) * IN**4,
        "tube.I_xc": tube.central_inertia(X) * IN**4,
        "tube.A": tube.amount() * IN**2,
        "stiffness": tube.central_inertia(X) / bar.central_inertia(X),
        "heft": tube.amount() / bar.amount(),
    }


@problem
def channel() -> Values:
    whole = polygon(0, 10, 10 + 4j, 9 + 4j, 9 + 1j, 1 + 1j, 1 + 4j, 4j)

    def transfer(part: Cloud) -> float:
        return part.inertia(X, whole.centroid()) - part.central_inertia(X)

    return {
        "A": whole.amount() * IN**2,
        "Q_x": whole.first_moment(Y) * IN**3,
        "ybar": whole.mean(Y) * IN,
        "left.Ad2_xc": transfer(rectangle((0, 1), (0, 4))) * IN**4,
        "base.Ad2_xc": transfer(rectangle((1, 9), (0, 1))) * IN**4,
        "I_xc": whole.central_inertia(X) * IN**4,
    }


@problem
def flitch_beam() -> Values:
    whole = rectangle((-50, 50), (0, 10)).times(20) + rectangle((-50, 50), (10, 210))
    return {"ybar": whole.mean(Y) * MM, "I_xc": whole.central_inertia(X) * MM**4}


@problem
def hollow_shaft() -> Values:
    ring = circle(0, 30) - circle(0, 25)
    polar_moment = ring.central_inertia(Z) * MM**4
    return {"J_C": polar_moment, "k_C": ring.central_gyration(Z) * MM, "twist": 1200 * 1.5 / (77e9 * polar_moment)}


@problem
def notched_rectangle() -> Values:
    block, notch = rectangle((-120, 120), (0, 120)), -sector(120j, 90, 180, 360)
    top = (0, 120, 0)
    return {
        "I_AA": (block + notch).inertia(X, top) * MM**4,
        "block.I_x": block.inertia(X) * MM**4,
        "notch.A": notch.amount() * MM**2,
        "notch.I_AA": notch.inertia(X, top) * MM**4,
        "notch.Ibar_x": notch.central_inertia(X) * MM**4,
        "notch.d_x": notch.mean(Y) * MM,
        "notch.I_x": notch.inertia(X) * MM**4,
        "I_x": (block + notch).inertia(X) * MM**4,
    }


@problem
def plastic_tee() -> Values:
    whole = rectangle((-10, 10), (0, 120)) + rectangle((-50, 50), (120, 140))
    stack = Stack([Layer(0, 120, 20), Layer(120, 140, 100)])
    return {
        "y_p": stack.halving_level() * MM,
        "Z_x": stack.plastic_modulus() * MM**3,
        "f": stack.plastic_modulus() / (whole.central_inertia(X) / whole.mean(Y)),
    }


@problem
def plate_with_hole() -> Values:
    plate, bore = rectangle((0, 100), (0, 150)), -circle(50 + 75j, 25)
    return {
        "plate.I_x": plate.inertia(X) * MM**4,
        "bore.I_x": bore.inertia(X) * MM**4,
        "I_x": (plate + bore).inertia(X) * MM**4,
    }


@problem
def stem_height() -> Values:
    def with_stem(height: float) -> Cloud:
        return rectangle((-90, 90), (0, 30)) + rectangle((-10, 10), (30, 30 + height))

    height = root(lambda trial: with_stem(trial).mean(Y) - 30, 10, 300)
    return {"h": height * MM, "I_xc": with_stem(height).central_inertia(X) * MM**4}


@problem
def stepped_plate() -> Values:
    whole = polygon(-3, 3, 3j, -2 + 3j, -2 + 1j, -3 + 1j)
    return {
        "A": whole.amount(),
        "Q_y": whole.first_moment(X),
        "Q_x": whole.first_moment(Y),
        "xbar": whole.mean(X),
        "ybar": whole.mean(Y),
    }


@problem
def tee() -> Values:
    flange, stem = rectangle((-2, 2), (0, 2)), rectangle((-1, 1), (2, 8))
    whole = flange + stem
    return {
        "I_yc": whole.central_inertia(Y) * IN**4,
        "ybar": whole.mean(Y) * IN,
        "stem.I_xc": stem.inertia(X, whole.centroid()) * IN**4,
        "flange.I_xc": flange.inertia(X, whole.centroid()) * IN**4,
        "I_xc": whole.central_inertia(X) * IN**4,
    }


@problem
def turned_ring() -> Values:
    whole = rectangle((50, 90), (0, 30)) + sector(70 + 30j, 20, 0, 180)
    outline = wire(*lines(50 + 30j, 50, 90, 90 + 30j), arc(70 + 30j, 20, 0, 180))
    return {
        "volume_y": revolved(whole).amount() * MM**3,
        "surface_y": revolved(outline).amount() * MM**2,
        "perimeter": outline.amount() * MM,
    }


@problem
def unequal_angle() -> Values:
    leg, foot = rectangle((0, 1), (0, 4)), rectangle((1, 9), (0, 1))
    whole = leg + foot
    centroid, about_x, about_y = whole.centroid(), whole.central_inertia(X), whole.central_inertia(Y)
    return {
        "I_xyc": whole.product(X, Y, centroid) * IN**4,
        **principal_values(whole, IN),
        "S_top": about_x / (4 - centroid[Y]) * IN**3,
        "S_bottom": about_x / centroid[Y] * IN**3,
        "S_left": about_y / centroid[X] * IN**3,
        "S_right": about_y / (9 - centroid[X]) * IN**3,
        "xbar": centroid[X] * IN,
        "ybar": centroid[Y] * IN,
        "leg.I_yc": leg.inertia(Y, centroid) * IN**4,
        "foot.I_yc": foot.inertia(Y, centroid) * IN**4,
        "I_xc": about_x * IN**4,
        "I_yc": about_y * IN**4,
    }


@problem
def unequal_flanges() -> Values:
    web, cap, sole = rectangle((-4, 4), (-24, 24)), rectangle((-12, 12), (24, 30)), rectangle((-24, 24), (-30, -24))
    whole = web + cap + sole
    return {
        "cap.I_x": cap.inertia(X) * MM**4,
        "web.I_x": web.inertia(X) * MM**4,
        "sole.I_x": sole.inertia(X) * MM**4,
        "I_x": whole.inertia(X) * MM**4,
        "k_x": whole.gyration(X) * MM,
        "I_y": whole.inertia(Y) * MM**4,
        "k_y": whole.gyration(Y) * MM,
    }


@problem
def yardstick() -> Values:
    stick = rectangle((0, 5 / 16), (0, 1))
    return {
        "I_x": stick.inertia(X) * IN**4,
        "I_y": stick.inertia(Y) * IN**4,
        "ratio": stick.inertia(X) / stick.inertia(Y),
    }


@problem
def zed() -> Values:
    up = rectangle((-300, -200), (50, 350))
    whole = rectangle((-300, 300), (-50, 50)) + up + rectangle((200, 300), (-350, -50))
    return {
        "I_xy": whole.product(X, Y) * MM**4,
        **principal_values(whole, MM),
        "J_O": whole.inertia(Z) * MM**4,
        "up.I_x": up.inertia(X) * MM**4,
        "up.I_y": up.inertia(Y) * MM**4,
        "I_x": whole.inertia(X) * MM**4,
        "I_y": whole.inertia(Y) * MM**4,
    }
