"""problems/4-wires-and-loads"""

from ..cloud import X, Y, Z
from ..curves import arc, line, lines
from ..figures import wire
from ..statics import LineLoad, Load, moment, resultant
from ..units import FT, IN, KN, LB, MM
from .listing import Values, problem


@problem
def arcs() -> Values:
    bow = wire(arc(0, 2, -50, 50))
    return {"length": bow.amount(), "xbar": bow.mean(X)}


@problem
def bent_rod() -> Values:
    in_the_yz_plane = wire(*lines(4, 4 + 6j, 9j)).moved(lambda y, z, _: (0, y, z))
    whole = wire(arc(0, 4, 0, 90)) + in_the_yz_plane
    return {
        "length": whole.amount() * IN,
        "xbar": whole.mean(X) * IN,
        "ybar": whole.mean(Y) * IN,
        "zbar": whole.mean(Z) * IN,
    }


@problem
def closed_half_ring() -> Values:
    bow = wire(arc(0, 100, 0, 180))
    whole = bow + wire(line(-100, 100))
    return {
        "length": whole.amount() * MM,
        "bow.ybar": bow.mean(Y) * MM,
        "ybar": whole.mean(Y) * MM,
        "xbar": whole.mean(X) * MM,
    }


@problem
def pure_couple() -> Values:
    loads = [Load(1, -40j), Load(4, 40j)]
    return {"R": abs(resultant(loads)) * LB, "M_O": moment(loads) * LB * FT}


@problem
def ramp_load() -> Values:
    loads = LineLoad(0, 6, lambda x: 4 * (1 - x / 6)).whole()
    return {"R": abs(resultant(loads)), "xbar": moment(loads) / resultant(loads).imag}


@problem
def varignon() -> Values:
    loads = [Load(1, -4j), Load(3, -6j), Load(5, 2j), Load(0, couple=-4)]
    return {
        "R_y": resultant(loads).imag * KN,
        "M_O": moment(loads) * KN,
        "M_B": moment(loads, 6) * KN,
        "xbar": moment(loads) / resultant(loads).imag,
    }
