"""problems/6-beams"""

from ..curves import polar
from ..numerics import maximum, root
from ..statics import Beam, LineLoad, Load, fixed, pin_and_roller
from ..units import FT, KIP, KN
from .listing import Values, problem


@problem
def bent_bar() -> Values:
    pin, roller = pin_and_roller([Load(1.8 + 1.5j, -400j), Load(1.5j, 250)], 0, 3 + 1.5j, polar(1, 120))
    return {"B.R": abs(roller.force), "A.R_x": pin.force.real, "A.R_y": pin.force.imag}


@problem
def cantilever() -> Values:
    ramp, loads = LineLoad(0, 4.5, lambda x: 2 * (1 - x / 4.5)), [Load(6, couple=12), Load(10, polar(5, -120))]
    wall = fixed(loads + ramp.whole(), 0)
    beam = Beam([wall, *loads], ramp)
    return {
        "A.R_x": wall.force.real * KIP,
        "A.R_y": wall.force.imag * KIP,
        "A.couple": wall.couple * KIP * FT,
        "B.N_left": beam.tension(6) * KIP,
        "B.V_left": beam.shear(6) * KIP,
        "B.M_left": beam.sagging(6) * KIP * FT,
    }


@problem
def overhang() -> Values:
    uniform, tip = LineLoad(0, 6, lambda _: 4), Load(8, -6j)
    pin, roller = pin_and_roller([tip, *uniform.whole()], 0, 6)
    beam = Beam([pin, roller, tip], uniform)
    # The moment peaks where the shear changes sign: once in the span, and again over the roller.
    peak = max([root(beam.shear, 0.1, 5.9), 6], key=lambda x: abs(beam.sagging(x)))
    return {
        "A.R_y": pin.force.imag * KN,
        "B.R_y": roller.force.imag * KN,
        "D.V": beam.shear(2) * KN,
        "D.M": beam.sagging(2) * KN,
        "V_max": maximum(lambda x: abs(beam.shear(x)), 0, 8) * KN,
        "M_max": maximum(lambda x: abs(beam.sagging(x)), 0, 8) * KN,
        "x_M_max": peak,
    }


@problem
def triangular_load() -> Values:
    ramp = LineLoad(0, 6, lambda x: 3 * x / 6)
    pin, roller = pin_and_roller(ramp.whole(), 0, 6)
    beam = Beam([pin, roller], ramp)
    peak = root(beam.shear, 0.1, 5.9)
    return {"A.R_y": pin.force.imag, "B.R_y": roller.force.imag, "M_max": beam.sagging(peak), "x_M_max": peak}
