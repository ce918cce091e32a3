"""problems/7-fluids"""

from ..curves import arc, line
from ..statics import centre_of_pressure, fluid_on_the_left, moment, pin_and_roller, resultant, spread
from ..units import KN, LB
from .listing import Values, problem


@problem
def curved_wall() -> Values:
    wall = arc(1.2j, 1.2, -90, 0)
    oil = fluid_on_the_left(wall, specific_weight=8.8, surface=2, width=3)
    force, centre = resultant(oil) * KN, centre_of_pressure(oil, wall)
    return {
        "oil.R_x": force.real,
        "oil.R_y": force.imag,
        "oil.R": abs(force),
        "oil.xbar": centre.real,
        "oil.ybar": centre.imag,
    }


@problem
def dam() -> Values:
    wet_face = line(0, (3 + 7.2j) * 6 / 7.2)
    water = fluid_on_the_left(wet_face, specific_weight=1000 * 9.81, surface=6, width=1)
    return {
        "water.R": abs(resultant(water)),
        "water.ybar": centre_of_pressure(water, wet_face).imag,
        "M_O": moment(water),
    }


@problem
def hinged_gate() -> Values:
    water = fluid_on_the_left(line(4j, 3), specific_weight=62.4, surface=9, width=4)
    hinge, floor = pin_and_roller(water, 4j, 3)
    return {
        "water.R": abs(resultant(water)) * LB,
        "B.R_y": floor.force.imag * LB,
        "A.R_x": hinge.force.real * LB,
        "A.R_y": hinge.force.imag * LB,
    }


@problem
def quarter_gate() -> Values:
    fluid = fluid_on_the_left(arc(2j, 2, -90, 0), specific_weight=10, surface=2, width=3)
    _, stay = pin_and_roller(fluid, 0, 2 + 2j, direction=1)
    return {"R_x": resultant(fluid).real, "R_y": resultant(fluid).imag, "B.R_x": stay.force.real}


@problem
def rafter() -> Values:
    middle, top, square_to_it = 2 + 1.5j, 4 + 3j, (3 - 4j) / 5
    tiles = spread(line(0, middle), lambda _: -1.2j)
    wind = spread(line(middle, top), lambda at: (0.4 + 0.6 * abs(at - middle) / abs(top - middle)) * square_to_it)
    pin, roller = pin_and_roller(tiles + wind, 0, top)
    return {"B.R_y": roller.force.imag * KN, "A.R_x": pin.force.real * KN, "A.R_y": pin.force.imag * KN}
