"""problems/7-stresses. Those in millimetres are worked in N and MPa, and those in inches in kip and ksi."""

from .. import steel
from ..cloud import X, Y
from ..figures import circle, polygon, rectangle, sector
from ..numerics import maximum
from ..statics import Beam, Load, pin_and_roller
from ..stress import Layer, NormalStress, Stack
from ..units import IN, KIP, KSI, MM, MPA
from .listing import Values, problem


def extremes(stresses: list[float], unit: float) -> Values:
    return {"sigma_max": max(stresses) * unit, "sigma_min": min(stresses) * unit}


@problem
def bent_angle() -> Values:
    corners = [0, 100, 100 + 20j, 20 + 20j, 20 + 150j, 150j]
    stress = NormalStress(polygon(*corners), moment_x=4e6)
    return {
        "theta_NA": stress.neutral_angle(),
        **extremes([stress.at(corner) for corner in corners], MPA),
        "sigma_A": stress.at(100) * MPA,
    }


@problem
def eccentric_post() -> Values:
    corners, push = [-40 - 60j, 40 - 60j, 40 + 60j, -40 + 60j], 48e3
    stress = NormalStress(polygon(*corners), axial=-push, moment_x=push * 45, moment_y=push * 20)
    return extremes([stress.at(corner) for corner in corners], MPA)


@problem
def flitch_stresses() -> Values:
    ratio = 20
    stress = NormalStress(rectangle((-50, 50), (0, 10)).times(ratio) + rectangle((-50, 50), (10, 210)), moment_x=9e6)
    return {"timber.sigma_min": stress.at(210j) * MPA, "steel.sigma_max": ratio * stress.at(0) * MPA}


@problem
def glued_tee() -> Values:
    whole = rectangle((-2, 2), (0, 2)) + rectangle((-1, 1), (2, 8))
    stack, stress = Stack([Layer(0, 2, 4), Layer(2, 8, 2)]), NormalStress(whole, moment_x=40)
    shear_per_inertia = 5 / whole.central_inertia(X)
    flow = shear_per_inertia * stack.moment_above(2, whole.mean(Y))
    return {
        **extremes([stress.at(0), stress.at(8j)], KSI),
        "glue.flow": flow * KIP / IN,
        "glue.tau": flow / 2 * KSI,
        "tau_max": shear_per_inertia * stack.greatest_moment_per_width(whole.mean(Y)) * KSI,
    }


@problem
def hollow_pole() -> Values:
    whole, upper_half = circle(0, 2) - circle(0, 1), sector(0, 2, 0, 180) - sector(0, 1, 0, 180)
    # Q is greatest at the centre, and the two walls are thinnest there among the levels that cross the bore.
    # Beyond the bore Q/t is (r² − y²)/3, which is less.
    return {
        "sigma_max": NormalStress(whole, moment_x=30).at(-2j),
        "tau_max": 10 * upper_half.first_moment(Y) / (whole.central_inertia(X) * 2),
    }


@problem
def nailed_box() -> Values:
    whole = rectangle((-90, 90), (-140, 140)) - rectangle((-65, 65), (-100, 100))
    stack = Stack([Layer(-140, -100, 180), Layer(-100, 100, 50), Layer(100, 140, 180)])
    shear_per_inertia = 4500 / whole.central_inertia(X)
    flow = shear_per_inertia * stack.moment_above(100, 0)
    return {
        "nails.Q": stack.moment_above(100, 0) * MM**3,
        "nails.flow": flow / MM,
        "s": 2 * 800 / flow * MM,
        "tau_max": shear_per_inertia * stack.greatest_moment_per_width(0) * MPA,
    }


@problem
def overhanging_tee() -> Values:
    loads = [Load(2000, -30e3j), Load(5000, -12e3j)]
    beam = Beam([*loads, *pin_and_roller(loads, 0, 4000)])
    # Between point loads the moment is linear, so its extremes are at them.
    moments = [beam.sagging(load.at.real) for load in beam.loads]
    shear = maximum(lambda x: abs(beam.shear(x)), 0, 5000)
    whole = rectangle((-10, 10), (0, 200)) + rectangle((-100, 100), (200, 230))
    stack = Stack([Layer(0, 200, 20), Layer(200, 230, 200)])
    stresses = [NormalStress(whole, moment_x=moment).at(edge) for moment in moments for edge in (0, 230j)]
    return {
        "M_max": max(map(abs, moments)) * MM,
        **extremes(stresses, MPA),
        "tau_max": shear * stack.greatest_moment_per_width(whole.mean(Y)) / whole.central_inertia(X) * MPA,
    }


@problem
def welded_plates() -> Values:
    top, flange_width, flange, web = 14.1 / 2, 6.77, 0.515, 0.310
    whole = steel.W14X38.at(0, 0) + rectangle((-4, 4), (top, top + 0.5)).with_image_below()
    # The beam is cut as three rectangles, without its root fillets.
    upper_half = Stack([Layer(0, top - flange, web), Layer(top - flange, top, flange_width), Layer(top, top + 0.5, 8)])
    shear_per_inertia = 40 / whole.central_inertia(X)
    return {
        "weld.flow": shear_per_inertia * upper_half.moment_above(top, 0) * KIP / IN,
        "sigma_max": NormalStress(whole, moment_x=150 * 12).at(-1j * (top + 0.5)) * KSI,
        "tau_max": shear_per_inertia * upper_half.greatest_moment_per_width(0) * KSI,
    }
