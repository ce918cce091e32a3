//! Q at the centroid, the greatest shear stress, and the steps that they share with a cut.

use super::cut::{CutMoment, CutStress};
use super::keys::Action;
use super::level::{AreaBeyond, width_at};
use super::loading::{level_of_cut, peak, shear_force};
use super::peak::Peak;
use crate::diagnostic::Result;
use crate::expr::{Dimension, Need, Num};
use crate::geometry::Coord;
use crate::kinds::section::principal::{I_XC, I_XYC};
use crate::problem::{Lexicon, TypedName};
use crate::quantity::{
    Amount, AxisId, Centroid, Definition, Distance, FirstMoment, Method, Owner, Property, Quantity,
    Sign, Stage, Step, Subscript, formula,
};
use crate::solve::{Solution, net_amount};

pub(super) const Q_XC: Property = Property::new(
    &CentroidalMoment,
    Subscript::Axis(AxisId::Centroid(Coord::X)),
);

/// A line at which a quantity takes Q, with the area beyond it.
pub(super) fn area_beyond(solution: &Solution<'_>, quantity: Quantity) -> Result<AreaBeyond> {
    let is_upright = quantity.axis() == Some(AxisId::Centroid(Coord::Y));
    let coord = if is_upright { Coord::X } else { Coord::Y };
    let centroid = solution.number(Centroid::along(coord).of(quantity.subject))?;
    let level = if quantity.is::<CentroidalMoment>() {
        centroid.clone()
    } else if quantity.is::<GreatestShear>() {
        match peak(solution, quantity.subject)? {
            Peak::AtCentroid => centroid.clone(),
            Peak::At(level) => level,
        }
    } else {
        level_of_cut(solution, quantity)?
    };
    AreaBeyond::of(
        solution.table(quantity.subject),
        coord,
        &level,
        centroid.value(),
    )
}

/// Q as an area times its arm, so that a wrong centroid is carried into it.
pub(super) fn moment_step(solution: &Solution<'_>, quantity: Quantity) -> Result<Step> {
    let beyond = area_beyond(solution, quantity)?;
    let (side, area) = (beyond.slicer.side, beyond.area());
    if area.is_zero() {
        return Step::new(solution, formula!("0"), &[]);
    }
    let (formula, own_centroid) = match (side.coord() == Coord::X, side.is_high()) {
        (false, true) => (formula!("A_above (y_above - c)"), ["A_above", "y_above"]),
        (false, false) => (formula!("A_below (c - y_below)"), ["A_below", "y_below"]),
        (true, true) => (formula!("A_right (x_right - c)"), ["A_right", "x_right"]),
        (true, false) => (formula!("A_left (c - x_left)"), ["A_left", "x_left"]),
    };
    let place = beyond.moment(&Num::ZERO) * beyond.slicer.sense() / &area;
    let centroid = Centroid::along(side.coord()).of(quantity.subject);
    Ok(Step::new(solution, formula, &[("c", centroid)])?
        .with_value(own_centroid[0], area)
        .with_value(own_centroid[1], place))
}

/// `Q_xc` and `Q_yc`.
#[derive(Debug)]
pub(in crate::kinds::section) struct CentroidalMoment;

impl Definition for CentroidalMoment {
    fn meaning(&self) -> &'static str {
        "The first moment, about a centroidal axis, of what lies on one side of it. A part's is its own Ad, for one copy."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "Take only the area on one side of the centroidal axis, splitting any piece that the axis crosses. Multiply each piece by the distance of its centroid from that axis.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::WholeOrPart
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        let subscript = Subscript::Axis(name.axis_after("q")?);
        self.subscripts(name.lexicon)
            .contains(&subscript)
            .then_some(subscript)
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        lexicon.subscripted("Q", subscript)
    }

    fn subscripts(&self, _: Lexicon<'_>) -> Vec<Subscript> {
        [Coord::X, Coord::Y]
            .map(|along| Subscript::Axis(AxisId::Centroid(along)))
            .into()
    }

    fn need(&self, area: Dimension) -> Need {
        Need::Dimension(area * Dimension::LENGTH)
    }

    fn sign(&self) -> Sign {
        Sign::Immaterial
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::Cut
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Method> {
        if quantity.part.is_none() {
            return moment_step(solution, quantity).map(Method::Step);
        }
        let arm = ("d", quantity.counterpart(&Distance));
        let mut copies = solution.copies_of_part(quantity)?;
        let is_alone = copies.len() == 1;
        let area = net_amount(copies.next().unwrap_or_default());
        let step = if is_alone && area.value() > 0.0 {
            Step::new(
                solution,
                formula!("A d"),
                &[("A", quantity.with(Amount::PROPERTY)), arm],
            )?
        } else {
            Step::new(solution, formula!("A d"), &[arm])?.with_value("A", area.abs())
        };
        Ok(Method::Step(step))
    }

    fn has_own_working(&self, quantity: Quantity) -> bool {
        quantity.part.is_none()
    }

    fn is_mixed_up_with(&self, other: Property) -> bool {
        other.is::<FirstMoment>()
    }
}

/// VQ/I takes the section to bend about its x axis alone.
pub(super) fn product_note(solution: &Solution<'_>, subject: usize) -> Option<&'static str> {
    let note = "This section has a product of inertia, so VQ/I holds only if the beam is held against bending sideways.";
    (solution.float(I_XYC.of(subject))? != 0.0).then_some(note)
}

/// Adds the V and the I of a shear formula.
pub(super) fn with_shear(
    solution: &Solution<'_>,
    quantity: Quantity,
    step: Step,
) -> Result<Method> {
    let shear = shear_force(solution, quantity.subject)?;
    let mut step = step.with_quantity(solution, "I", quantity.with(I_XC))?;
    step.inputs.push(shear.as_input(Action::Shear));
    Ok(Method::Step(step))
}

/// `tau_max`.
#[derive(Debug)]
pub(in crate::kinds::section) struct GreatestShear;

impl Definition for GreatestShear {
    fn meaning(&self) -> &'static str {
        "The largest shear stress, VQ/(It), at any level."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            r"$\tau = VQ/(It)$ is greatest where $Q/t$ is. Try the centroid, and each level at which the section narrows.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::Whole
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        name.word(&["taumax"])
    }

    fn spell(&self, _: Subscript, _: Lexicon<'_>) -> String {
        "tau_max".into()
    }

    fn subscripts(&self, _: Lexicon<'_>) -> Vec<Subscript> {
        vec![Subscript::None]
    }

    fn need(&self, _: Dimension) -> Need {
        Need::Dimension(Dimension::STRESS)
    }

    fn sign(&self) -> Sign {
        Sign::Immaterial
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::Stress
    }

    fn uses_inertia(&self) -> bool {
        true
    }

    fn method(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Method> {
        shear_force(solution, quantity.subject)?;
        let beyond = area_beyond(solution, quantity)?;
        let step = Step::new(solution, formula!("V Q/(I t)"), &[])?;
        let step = match moment_at_peak(solution, quantity)? {
            Some(moment) => step.with_quantity(solution, "Q", moment)?,
            None => step.with_value(
                "Q",
                moment_step(solution, quantity)?.value(solution.variant.exact),
            ),
        };
        let width = width_at(solution.table(quantity.subject), &beyond.slicer.level)?;
        with_shear(solution, quantity, step.with_value("t", width))
    }

    fn has_own_working(&self, _: Quantity) -> bool {
        true
    }

    fn axes_shown(&self, _: Subscript) -> Vec<AxisId> {
        vec![AxisId::Centroid(Coord::X)]
    }

    fn caveat(&self, solution: &Solution<'_>, quantity: Quantity) -> Option<&'static str> {
        product_note(solution, quantity.subject)
    }

    fn groundwork(&self, _: &Solution<'_>, quantity: Quantity) -> Vec<Quantity> {
        vec![quantity.with(Centroid::along(Coord::Y))]
    }

    fn is_mixed_up_with(&self, other: Property) -> bool {
        other.is::<CutStress>()
    }

    fn mix_up_advice(&self) -> &'static str {
        "The shear stress is greatest where Q/t is."
    }
}

/// The Q that goes into `tau_max`, where it has a name: that of the centroid, or of a cut.
pub(super) fn moment_at_peak(solution: &Solution<'_>, of: Quantity) -> Result<Option<Quantity>> {
    let Peak::At(level) = peak(solution, of.subject)? else {
        return Ok(Some(of.with(Q_XC)));
    };
    let noise = solution.table(of.subject).level_noise();
    for cut in 0..solution.problem.names.cuts.len() {
        let moment = of.with(Property::new(&CutMoment, Subscript::Cut(cut)));
        if level_of_cut(solution, moment).is_ok_and(|at| (at - &level).value().abs() <= noise) {
            return Ok(Some(moment));
        }
    }
    Ok(None)
}
