"""problems/5-bodies"""

from ..cloud import Cloud, X, Y, Z
from ..curves import arc, line, lines, parabola
from ..figures import area, circle, polygon, rectangle, revolved, wire
from ..units import GRAVITY, IN, LB, MM
from .listing import Values, problem


def along_x(solid: Cloud) -> Cloud:
    return solid.moved(lambda x, y, z: (z, x, y))


def in_the_xz_plane(plate: Cloud) -> Cloud:
    return plate.moved(lambda x, y, _: (x, 0, y))


def sleeve(bore: float, diameter: float, length: float, density: float) -> Cloud:
    """A hollow cylinder on the x axis."""
    return along_x(revolved(rectangle((bore / 2, diameter / 2), (-length / 2, length / 2)))).times(density)


@problem
def buoy() -> Values:
    steel, rubber, thickness = 7850, 1100, 0.004
    sheet = revolved(wire(arc(0, 0.4, -90, 0), *lines(0.4, 0.4 + 0.9j, 1.4j))).times(steel * thickness)
    whole = sheet + revolved(circle(0.46 + 0.6j, 0.06)).times(rubber)
    return {"mass": whole.amount(), "zbar": whole.mean(Z), "I_z": whole.inertia(Z), "I_xc": whole.central_inertia(X)}


@problem
def notched_sheet() -> Values:
    sheet = in_the_xz_plane(polygon(-2j, 2 - 2j, 2 + 2j, 2j, 1)).weighing(3)
    return {"I_x": sheet.inertia(X), "I_y": sheet.inertia(Y)}


@problem
def paraboloid() -> Values:
    solid = along_x(revolved(area(parabola(0, 1, 2 + 5j), *lines(2 + 5j, 5j, 0)))).weighing(3)
    return {"xbar": solid.mean(X), "I_x": solid.inertia(X)}


@problem
def particles() -> Values:
    whole = Cloud([((1, 0, 0), 2), ((0, 2, 1), 3), ((-1, -1, 2), 49.05 / GRAVITY)])
    return {
        "mass": whole.amount(),
        "xbar": whole.mean(X),
        "ybar": whole.mean(Y),
        "zbar": whole.mean(Z),
        "I_z": whole.inertia(Z),
        "I_zc": whole.central_inertia(Z),
        "I_xy": whole.product(X, Y),
    }


@problem
def pulley() -> Values:
    brass, plastic = 8650 * MM**3, 1250 * MM**3
    bush, rim = sleeve(5, 11, 17.5, brass), sleeve(22, 28, 9.5, plastic)
    whole = bush + sleeve(11, 17, 17.5, plastic) + sleeve(17, 22, 2, plastic) + rim
    return {
        "bush.I_x": bush.inertia(X) * MM**2,
        "rim.I_x": rim.inertia(X) * MM**2,
        "I_x": whole.inertia(X) * MM**2,
        "k_x": whole.gyration(X) * MM,
    }


@problem
def rod() -> Values:
    whole, spin = wire(line(0, 3)).weighing(2), 5
    return {"I_zc": whole.central_inertia(Z), "I_z": whole.inertia(Z), "K": whole.central_inertia(Z) * spin**2 / 2}


@problem
def roller() -> Values:
    mass_of_a_pound = LB / GRAVITY
    bronze = sleeve(1 / 4, 3 / 8, 13 / 16, 0.310 * mass_of_a_pound)
    aluminium = sleeve(3 / 8, 1 / 2, 11 / 16, 0.100 * mass_of_a_pound)
    whole = bronze + aluminium + sleeve(1 / 2, 9 / 8, 11 / 16, 0.0452 * mass_of_a_pound)
    return {
        "mass": whole.amount(),
        "bronze.I_x": bronze.inertia(X) * IN**2,
        "I_x": whole.inertia(X) * IN**2,
        "k_x": whole.gyration(X) * IN,
    }


@problem
def thin_plate() -> Values:
    plate = rectangle((0, 2), (0, 3)).moved(lambda y, z, _: (0, y, z)).weighing(5)
    return {
        "I_y": plate.inertia(Y),
        "I_yc": plate.central_inertia(Y),
        "I_zc": plate.central_inertia(Z),
        "I_x": plate.inertia(X),
        "I_xc": plate.central_inertia(X),
    }


@problem
def trapezoid_plate() -> Values:
    plate = in_the_xz_plane(polygon(0, 8, 4 + 2j, 2j)).weighing(7)
    return {"I_x": plate.inertia(X), "I_z": plate.inertia(Z), "I_y": plate.inertia(Y)}
