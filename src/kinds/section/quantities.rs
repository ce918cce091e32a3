//! What can be asked of a section.

use super::boundary::{Perimeter, Surface, Volume};
use super::modulus::Modulus;
use super::principal::{MaxInertia, MinInertia, PrincipalAngle};
use super::stress::{
    self, CentroidalMoment, CutFlow, CutMoment, CutStress, CutWidth, GreatestShear, GreatestStress,
    HalvingLine, LeastStress, NeutralAxis, PlasticModulus, StressAt,
};
use crate::expr::Dimension;
use crate::problem::{AmountWords, Names, Vocabulary};
use crate::quantity::{
    Amount, Centroid, Distance, FirstMoment, Gyration, Inertia, OwnInertia, OwnProduct, Product,
    Swept, Transfer,
};

pub(super) static VOCABULARY: Vocabulary = Vocabulary {
    of: "A section",
    amount: AmountWords {
        dimension: Dimension::AREA,
        name: "A",
        letter: "A",
        noun: "area",
    },
    coords: Vocabulary::PLANAR,
    has_centroid: true,
    has_poles: true,
    quantities: &[
        &Amount,
        &Centroid,
        &FirstMoment,
        &Inertia,
        &Gyration,
        &OwnInertia,
        &Distance,
        &Transfer,
        &Product,
        &OwnProduct,
        &MaxInertia {},
        &MinInertia {},
        &PrincipalAngle,
        &Modulus,
        &CentroidalMoment,
        &CutMoment,
        &CutWidth,
        &CutFlow,
        &CutStress,
        &GreatestShear,
        &GreatestStress,
        &LeastStress,
        &StressAt,
        &NeutralAxis,
        &PlasticModulus,
        &HalvingLine,
        &Perimeter,
        &Swept(Volume),
        &Swept(Surface),
    ],
    usual: |lexicon| {
        [
            Vocabulary::centroid_and_inertias(lexicon),
            stress::usual(lexicon),
        ]
        .concat()
    },
    hint,
};

fn hint(names: &Names, typed: &str) -> Option<String> {
    match typed {
        _ if names.given(typed).is_some() => None,
        "S" | "S_x" | "Sx" | "S_y" | "Sy" => Some(
            "a section modulus is named for its fibre: `S_top`, `S_bottom`, `S_left` or `S_right`"
                .into(),
        ),
        "volume" | "surface" | "surface_area" => Some(
            "name the axis that the section turns about, as in `volume_y` or `surface_x`".into(),
        ),
        "k_min" | "r_min" => Some(format!("add `derive: {{{typed}: sqrt(I_min / A)}}`")),
        _ => stress::hint(names, typed),
    }
}
