"""problems/2-rolled-steel. The depths and the centroids' distances are those of the tables that `steel` names."""

from .. import steel
from ..cloud import Cloud, X, Y
from ..figures import rectangle
from ..units import IN, MM
from .listing import Values, problem


def inertias(section: Cloud, unit: float) -> Values:
    return {"I_xc": section.central_inertia(X) * unit**4, "I_yc": section.central_inertia(Y) * unit**4}


def gyrations(section: Cloud, unit: float) -> Values:
    return {"k_xc": section.central_gyration(X) * unit, "k_yc": section.central_gyration(Y) * unit}


@problem
def box() -> Values:
    flange_width = 203
    beams = steel.W200X46_1.on_its_side().at(0, flange_width / 2).with_image_below()
    plates = rectangle((-101.5, 101.5), (flange_width, flange_width + 6)).with_image_below()
    return {
        "plate.I_xc": plates.inertia(X) * MM**4,
        "beam.I_xc": beams.inertia(X) * MM**4,
        **inertias(beams + plates, MM),
        **gyrations(beams + plates, MM),
    }


@problem
def capped_beam() -> Values:
    depth, cap_web, cap_back_to_centroid = 453.4, 7, 27.9
    cap = steel.UPE240.on_its_side().at(0, depth + cap_web - cap_back_to_centroid)
    whole = steel.UB457X191X67.at(0, depth / 2) + cap
    return {"ybar": whole.mean(Y) * MM, **inertias(whole, MM)}


@problem
def four_angles() -> Values:
    depth, back_to_centroid = 8, 0.836
    angle = steel.L3X3X1_4.at(5 - back_to_centroid, depth / 2 + back_to_centroid)
    angles = angle.with_image_below().with_image_on_the_left()
    whole = steel.W8X31.at(0, 0) + angles
    return {"angle.I_yc": angles.inertia(Y) * IN**4, **inertias(whole, IN), **gyrations(whole, IN)}


@problem
def girder() -> Values:
    upper = steel.L76X76X6_4.at(8 + 21.2, 540 - 21.2)
    # Its centroid is 50.3 from the back of the short leg, and 24.9 from that of the long one.
    lower = steel.L152X102X12_7.on_its_side().at(8 + 50.3, 24.9)
    whole = rectangle((-8, 8), (0, 540)) + (upper + lower).with_image_on_the_left()
    return {"ybar": whole.mean(Y) * MM, **inertias(whole, MM)}


@problem
def plated_beam() -> Values:
    top = 14.1 / 2
    beam, plate = steel.W14X38.at(0, 0), rectangle((-4.5, 4.5), (top, top + 0.75))
    whole = beam + plate
    return {
        "A": whole.amount() * IN**2,
        "plate.ybar": plate.mean(Y) * IN,
        "ybar": whole.mean(Y) * IN,
        "beam.I_xc": beam.inertia(X, whole.centroid()) * IN**4,
        "plate.I_xc": plate.inertia(X, whole.centroid()) * IN**4,
        "I_xc": whole.central_inertia(X) * IN**4,
        "k_xc": whole.central_gyration(X) * IN,
    }


@problem
def solid_or_rolled() -> Values:
    solid, beam = rectangle((0, 11), (0, 18.4)), steel.W18X76.at(0, 0)
    return {
        "solid.I_xc": solid.central_inertia(X) * IN**4,
        "rolled.I_xc": beam.central_inertia(X) * IN**4,
        "rolled.A": beam.amount() * IN**2,
        "heft": beam.amount() / solid.amount(),
    }


@problem
def two_cover_plates() -> Values:
    top = 305 / 2
    whole = steel.S310X47_3.at(0, 0) + rectangle((-80, 80), (top, top + 20)).with_image_below()
    return {**inertias(whole, MM), **gyrations(whole, MM)}
