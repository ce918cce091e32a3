//! The moment of inertia about an axis, and the radius of gyration.

use super::{
    Amount, AxisId, BendingAxis, Definition, Method, Owner, PointId, Property, Quantity, Sign,
    Stage, Step, Subscript, formula,
};
use crate::diagnostic::{Fault, Result};
use crate::expr::{Dimension, Need, Num};
use crate::geometry::{Coord, Vector};
use crate::problem::{Lexicon, TypedName};
use crate::solve::{Axis, Solution, inertia_about};

/// I about an axis. About a pole of a section it is written J.
#[derive(Debug)]
pub(crate) struct Inertia;

impl Inertia {
    pub const fn about(axis: AxisId) -> Property {
        Property::new(&Self, Subscript::Axis(axis))
    }
}

impl Definition for Inertia {
    fn meaning(&self) -> &'static str {
        "The moment of inertia about an axis. J is the polar moment of a section about a point."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            r"Start with each piece's $\bar{I}$, about a parallel axis through its own centroid.",
            r"Move each piece to the axis that is asked for: $I = \bar{I} + {A}d^2$, where $d$ runs from that axis to the piece's own centroid. Then add the pieces.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::WholeOrPart
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        // Ī of a whole is its inertia about the centroid. That of a part has a definition of its own.
        if !name.is_of_part
            && let Some(AxisId::Origin(along) | AxisId::Centroid(along)) = name.axis_after("ibar")
        {
            return Some(Subscript::Axis(AxisId::Centroid(along)));
        }
        let axis = match name.after("j") {
            Some(point) => name.lexicon.pole(point),
            None => name.axis_after("i"),
        };
        axis.map(Subscript::Axis)
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        let is_polar = matches!(subscript, Subscript::Axis(AxisId::Pole(_)));
        lexicon.subscripted(if is_polar { "J" } else { "I" }, subscript)
    }

    fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript> {
        lexicon.every_axis()
    }

    fn need(&self, amount: Dimension) -> Need {
        Need::Dimension(amount * Dimension::AREA)
    }

    fn sign(&self) -> Sign {
        Sign::NegativeForHoles
    }

    fn stage(&self, quantity: Quantity) -> Stage {
        if quantity.part.is_some() {
            Stage::PartInertia
        } else if matches!(quantity.axis(), Some(AxisId::Pole(_))) {
            Stage::PolarInertia
        } else {
            Stage::Inertia
        }
    }

    fn uses_inertia(&self) -> bool {
        true
    }

    fn bending_axis(&self, subscript: Subscript) -> Option<BendingAxis> {
        BendingAxis::of(subscript)
    }

    fn method(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Method> {
        // At O and at C, J is the sum of two inertias that have names of their own.
        let in_plane = match (quantity.part, quantity.axis()) {
            (None, Some(AxisId::Pole(PointId::Origin))) => AxisId::Origin,
            (None, Some(AxisId::Pole(PointId::Centroid))) => AxisId::Centroid,
            _ => return Ok(Method::Sum(sum_of_inertias)),
        };
        let inputs = [
            ("X", quantity.with(Self::about(in_plane(Coord::X)))),
            ("Y", quantity.with(Self::about(in_plane(Coord::Y)))),
        ];
        Step::new(solution, formula!("X + Y"), &inputs).map(Method::Step)
    }
}

/// Σ(Ī + Ad²).
fn sum_of_inertias(solution: &Solution<'_>, quantity: Quantity) -> Result<Num> {
    let id = quantity.subscript().axis()?;
    let axis = solution.axis(quantity.subject, id)?;
    let rows = solution.rows_of(quantity);
    if quantity.part.is_some() {
        return Ok(inertia_about(rows, &axis));
    }
    let inertia = if solution.variant.exact && matches!(id, AxisId::Centroid(_)) {
        by_way_of_origin(solution, quantity, &axis)?.refined(inertia_about(rows, &axis).value())
    } else {
        inertia_about(rows, &axis)
    };
    // A hole's mass may be typed as anything, so it can outweigh the material that it is cut from.
    let is_mass = solution.vocabulary(quantity.subject).amount.is_mass();
    if is_mass && inertia.value() < 0.0 && !solution.is_rework() {
        let name = solution.problem.names.spell(quantity.into());
        return Err(Fault::unplaced(format!("`{name}` comes out negative"))
            .hint("check that each hole lies inside the material"));
    }
    Ok(inertia)
}

/// The inertia about a centroidal `axis` as I₀ − Ad².
///
/// In a closed form each row's d is a long fraction, while this way has one such term in all.
fn by_way_of_origin(solution: &Solution<'_>, quantity: Quantity, axis: &Axis) -> Result<Num> {
    let through_origin = Axis {
        through: Vector::ZERO,
        direction: axis.direction.clone(),
    };
    let arm = through_origin.arm_to(&axis.through);
    let about_origin = inertia_about(solution.rows_of(quantity), &through_origin);
    Ok(about_origin - solution.number(quantity.with(Amount::PROPERTY))? * arm.dot(&arm))
}

/// k, which some textbooks call r.
#[derive(Debug)]
pub(crate) struct Gyration;

impl Definition for Gyration {
    fn meaning(&self) -> &'static str {
        "The radius of gyration."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "This is the distance from the axis at which all of the {noun} would give the same moment of inertia.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::WholeOrPart
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        if !name.is_of_part
            && let Some(along) = name.after("kbar").and_then(Coord::named)
        {
            return Some(Subscript::Axis(AxisId::Centroid(along)));
        }
        name.axis_after("k")
            .or(name.axis_after("r"))
            .map(Subscript::Axis)
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        lexicon.subscripted("k", subscript)
    }

    fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript> {
        lexicon.every_axis()
    }

    fn need(&self, _: Dimension) -> Need {
        Need::LENGTH
    }

    fn sign(&self) -> Sign {
        Sign::NeverNegative
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::Conclusion
    }

    fn uses_inertia(&self) -> bool {
        true
    }

    fn bending_axis(&self, subscript: Subscript) -> Option<BendingAxis> {
        BendingAxis::of(subscript)
    }

    fn method(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Method> {
        let inputs = [
            ("I", quantity.counterpart(&Inertia)),
            ("A", quantity.with(Amount::PROPERTY)),
        ];
        Step::new(solution, formula!("sqrt(I/A)"), &inputs).map(Method::Step)
    }
}
