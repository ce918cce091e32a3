//! The centroid, and the first moments that it comes from.

use super::{
    Amount, AxisId, Definition, Method, Owner, PointId, Property, Quantity, Sign, Stage, Step,
    Subscript, formula,
};
use crate::diagnostic::Result;
use crate::expr::{Dimension, Need, Num};
use crate::geometry::Coord;
use crate::problem::{Lexicon, TypedName};
use crate::solve::{Composite, Solution, first_moment, gross_amount};

/// x̄, ȳ or z̄.
#[derive(Debug)]
pub(crate) struct Centroid;

impl Centroid {
    pub const fn along(coord: Coord) -> Property {
        Property::new(&Self, Subscript::Coord(coord))
    }
}

impl Definition for Centroid {
    fn meaning(&self) -> &'static str {
        "A coordinate of the centroid, measured from O."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "Look for symmetry first: the centroid lies on every line of symmetry. Otherwise find where each piece has its own centroid, measured from the origin of the whole figure.",
            "The centroid is a weighted average. Multiply each piece's {noun} by its own coordinate, add those products, and divide by the total {noun}.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::WholeOrPart
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        name.lexicon.coord(name.barred_coord()?)
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        lexicon.subscript_name(subscript) + "bar"
    }

    fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript> {
        lexicon.every_coord()
    }

    fn need(&self, _: Dimension) -> Need {
        Need::LENGTH
    }

    fn sign(&self) -> Sign {
        Sign::COORDINATE
    }

    fn stage(&self, quantity: Quantity) -> Stage {
        if quantity.part.is_some() {
            Stage::Part
        } else {
            Stage::Centroid
        }
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Method> {
        if quantity.part.is_some() {
            return Ok(Method::Sum(coordinate_of_part));
        }
        let inputs = [
            ("Q", quantity.counterpart(&FirstMoment)),
            ("A", quantity.with(Amount::PROPERTY)),
        ];
        Step::new(solution, formula!("Q/A"), &inputs).map(Method::Step)
    }

    fn yardstick(&self, table: &Composite, _: Option<usize>) -> Option<f64> {
        Some(table.reach())
    }

    fn measured_along(&self, subscript: Subscript) -> Option<Coord> {
        subscript.coord().ok()
    }
}

fn coordinate_of_part(solution: &Solution<'_>, quantity: Quantity) -> Result<Num> {
    let coord = quantity.subscript().coord()?;
    Ok(solution.centroid_of_part(quantity)?[coord].clone())
}

/// The amount times one coordinate of the centroid. The subscript is that coordinate, so Q_x is the one of y.
#[derive(Debug)]
pub(crate) struct FirstMoment;

impl FirstMoment {
    pub const fn along(coord: Coord) -> Property {
        Property::new(&Self, Subscript::Coord(coord))
    }
}

impl Definition for FirstMoment {
    fn meaning(&self) -> &'static str {
        "The first moment about an axis through O: Q_x is ȳA."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "Multiply each piece's {noun} by the distance of its own centroid from the axis, with its sign, and add the products.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::WholeOrPart
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        match Coord::named(name.after("q")?)? {
            Coord::X => Some(Subscript::Coord(Coord::Y)),
            Coord::Y => Some(Subscript::Coord(Coord::X)),
            Coord::Z => None,
        }
    }

    fn spell(&self, subscript: Subscript, _: Lexicon<'_>) -> String {
        let name = if subscript == Subscript::Coord(Coord::Y) {
            "Q_x"
        } else {
            "Q_y"
        };
        name.into()
    }

    fn subscripts(&self, _: Lexicon<'_>) -> Vec<Subscript> {
        vec![Subscript::Coord(Coord::Y), Subscript::Coord(Coord::X)]
    }

    fn need(&self, amount: Dimension) -> Need {
        Need::Dimension(amount * Dimension::LENGTH)
    }

    fn sign(&self) -> Sign {
        Sign::COORDINATE
    }

    fn stage(&self, quantity: Quantity) -> Stage {
        if quantity.part.is_some() {
            Stage::PartMoment
        } else {
            Stage::Total
        }
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, _: &Solution<'_>, _: Quantity) -> Result<Method> {
        Ok(Method::Sum(sum_of_moments))
    }

    fn yardstick(&self, table: &Composite, part: Option<usize>) -> Option<f64> {
        Some(gross_amount(table.rows_of(part)) * table.reach())
    }

    fn mix_up_advice(&self) -> &'static str {
        "Q about one axis uses distances along the other: Qx = ȳA."
    }
}

fn sum_of_moments(solution: &Solution<'_>, quantity: Quantity) -> Result<Num> {
    Ok(first_moment(
        solution.rows_of(quantity),
        quantity.subscript().coord()?,
    ))
}

/// The coordinates of the centroid that say where a quantity's axis is. Empty where the centroid does not place it.
pub(super) fn locating_axis_of(solution: &Solution<'_>, quantity: Quantity) -> Vec<Quantity> {
    let along = match quantity.axis() {
        Some(AxisId::Centroid(along)) => Some(along),
        Some(AxisId::Pole(PointId::Centroid)) => None,
        Some(AxisId::Named(at)) if solution.problem.axes[at].line.uses_centroid() => None,
        Some(AxisId::Origin(_) | AxisId::Named(_) | AxisId::Pole(_)) | None => return Vec::new(),
    };
    coordinates_except(solution, quantity.subject, along)
}

/// The coordinates of a subject's centroid, less the one that makes no difference.
pub(super) fn coordinates_except(
    solution: &Solution<'_>,
    subject: usize,
    left_out: Option<Coord>,
) -> Vec<Quantity> {
    let mut coordinates = Vec::new();
    for &coord in solution.vocabulary(subject).coords {
        if Some(coord) != left_out {
            coordinates.push(Centroid::along(coord).of(subject));
        }
    }
    coordinates
}
