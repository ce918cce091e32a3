//! What can be asked of loads.

use super::line::{self, Height};
use super::solve::{AppliedLoad, applied_loads};
use crate::diagnostic::{Fault, Result};
use crate::expr::{Dimension, Need, Num};
use crate::geometry::Coord;
use crate::problem::{AmountWords, Lexicon, TypedName, Vocabulary};
use crate::quantity::{
    Definition, Method, Owner, PointId, Property, Quantity, Sense, Sign, Stage, Step, Subscript,
    Way, formula,
};
use crate::solve::Solution;

pub(super) static VOCABULARY: Vocabulary = OF_ANY_LOADS;

pub(super) const OF_ANY_LOADS: Vocabulary = Vocabulary {
    of: "Loads",
    amount: AmountWords {
        dimension: Dimension::FORCE,
        name: "R",
        letter: "R",
        noun: "force",
    },
    coords: Vocabulary::PLANAR,
    has_centroid: false,
    has_poles: false,
    quantities: &[&Resultant, &Component, &Crossing, &Height, &Moment],
    usual,
    hint: |names, typed| {
        line::hint_for_height(names, typed)
            .or_else(|| super::beam::hint_without_supports(names, typed))
    },
};

pub(super) const R_X: Property = Component::along(Coord::X);
pub(super) const R_Y: Property = Component::along(Coord::Y);
pub(super) const M_O: Property = Moment::about(PointId::Origin);

fn usual(lexicon: Lexicon<'_>) -> Vec<Property> {
    let mut usual = vec![R_X, R_Y, Resultant::PROPERTY];
    usual.extend(lexicon.points().into_iter().map(Moment::about));
    usual.push(Crossing::PROPERTY);
    usual
}

/// The one load that a quantity is of, or all of them.
fn loads_of<'s>(solution: &'s Solution<'_>, quantity: Quantity) -> &'s [AppliedLoad] {
    let loads = applied_loads(&solution.subjects[quantity.subject]);
    match quantity.part {
        Some(at) => &loads[at..=at],
        None => loads,
    }
}

/// R.
#[derive(Debug)]
pub(super) struct Resultant;

impl Resultant {
    pub const PROPERTY: Property = Property::plain(&Self);
}

impl Definition for Resultant {
    fn meaning(&self) -> &'static str {
        "The size of the resultant."
    }

    fn hints(&self) -> &'static [&'static str] {
        &["Add the forces by their components, and not by their sizes."]
    }

    fn owner(&self) -> Owner {
        Owner::WholeOrPart
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        name.word(&["r", "resultant", "fr"])
    }

    fn spell(&self, _: Subscript, _: Lexicon<'_>) -> String {
        "R".into()
    }

    fn subscripts(&self, _: Lexicon<'_>) -> Vec<Subscript> {
        vec![Subscript::None]
    }

    fn need(&self, _: Dimension) -> Need {
        Need::Dimension(Dimension::FORCE)
    }

    fn sign(&self) -> Sign {
        Sign::NeverNegative
    }

    /// One load's size comes before the totals that it goes into.
    fn stage(&self, quantity: Quantity) -> Stage {
        if quantity.part.is_some() {
            Stage::PartMoment
        } else {
            Stage::Resultant
        }
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Method> {
        let inputs = [("X", quantity.with(R_X)), ("Y", quantity.with(R_Y))];
        Step::new(solution, formula!("sqrt(X^2 + Y^2)"), &inputs).map(Method::Step)
    }

    /// It is a size, so a word such as "down" leaves it positive. The word need only be true.
    fn sign_of(&self, sense: Sense, solution: &Solution<'_>, quantity: Quantity) -> Option<f64> {
        let Way::Along(coord) = sense.way else {
            return None;
        };
        let component = solution.float(quantity.with(Component::along(coord)))?;
        if component * sense.sign > 0.0 {
            Some(1.0)
        } else {
            None
        }
    }
}

/// R_x or R_y.
#[derive(Debug)]
pub(super) struct Component;

impl Component {
    pub const fn along(coord: Coord) -> Property {
        Property::new(&Self, Subscript::Coord(coord))
    }
}

impl Definition for Component {
    fn meaning(&self) -> &'static str {
        "A component of the resultant."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "Resolve each force along the axis, and add them with their signs. A couple adds nothing to a force.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::WholeOrPart
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        name.lexicon.coord(Coord::named(name.after("r")?)?)
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        lexicon.subscripted("R", subscript)
    }

    fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript> {
        lexicon.every_coord()
    }

    fn need(&self, _: Dimension) -> Need {
        Need::Dimension(Dimension::FORCE)
    }

    fn sign(&self) -> Sign {
        Sign::Convention("A component is positive along its axis's arrow.")
    }

    fn stage(&self, quantity: Quantity) -> Stage {
        if quantity.part.is_some() {
            Stage::Part
        } else {
            Stage::Total
        }
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, _: &Solution<'_>, _: Quantity) -> Result<Method> {
        Ok(Method::Sum(sum_of_components))
    }

    fn sign_of(&self, sense: Sense, _: &Solution<'_>, quantity: Quantity) -> Option<f64> {
        sense.sign_for(Way::Along(quantity.subscript().coord().ok()?))
    }
}

fn sum_of_components(solution: &Solution<'_>, quantity: Quantity) -> Result<Num> {
    let coord = quantity.subscript().coord()?;
    Ok(loads_of(solution, quantity)
        .iter()
        .map(|load| load.force[coord].clone())
        .sum())
}

/// M about a point.
#[derive(Debug)]
pub(super) struct Moment;

impl Moment {
    pub const fn about(point: PointId) -> Property {
        Property::new(&Self, Subscript::Point(point))
    }
}

impl Definition for Moment {
    fn meaning(&self) -> &'static str {
        "The moment about a point, positive anticlockwise."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "Take each force's components apart, and multiply each by its distance from the point, at right angles. Anticlockwise is positive, and a couple counts the same about every point.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::WholeOrPart
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        name.lexicon.point(name.after("m")?).map(Subscript::Point)
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        lexicon.subscripted("M", subscript)
    }

    fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript> {
        lexicon.points().into_iter().map(Subscript::Point).collect()
    }

    fn need(&self, _: Dimension) -> Need {
        Need::Dimension(Dimension::MOMENT)
    }

    fn sign(&self) -> Sign {
        Sign::ANTICLOCKWISE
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

    fn sign_of(&self, sense: Sense, _: &Solution<'_>, _: Quantity) -> Option<f64> {
        sense.sign_for(Way::Turning)
    }
}

fn sum_of_moments(solution: &Solution<'_>, quantity: Quantity) -> Result<Num> {
    let point = solution.point(quantity.subject, quantity.subscript().point()?)?;
    Ok(loads_of(solution, quantity)
        .iter()
        .map(|load| load.moment(&point))
        .sum())
}

/// x̄, by Varignon's theorem: the resultant has the same moment as the loads.
#[derive(Debug)]
pub(super) struct Crossing;

impl Crossing {
    pub const PROPERTY: Property = Property::plain(&Self);
}

impl Definition for Crossing {
    fn meaning(&self) -> &'static str {
        "Where the resultant's line of action crosses y = 0. For a fluid or a load between two points, where it meets the wall or line."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "The resultant has the same moment about any point as the loads have together. Write both moments, and solve for the distance.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::WholeOrPart
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        name.word(&["xbar", "xc", "xg"])
    }

    fn spell(&self, _: Subscript, _: Lexicon<'_>) -> String {
        "xbar".into()
    }

    fn subscripts(&self, _: Lexicon<'_>) -> Vec<Subscript> {
        vec![Subscript::None]
    }

    fn need(&self, _: Dimension) -> Need {
        Need::LENGTH
    }

    fn sign(&self) -> Sign {
        Sign::COORDINATE
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::Resultant
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Method> {
        if let Some(method) = line::meeting(solution, quantity) {
            return method;
        }
        require_crossing(solution, quantity)?;
        Step::new(
            solution,
            formula!("M/R"),
            &[("M", quantity.with(M_O)), ("R", quantity.with(R_Y))],
        )
        .map(Method::Step)
    }

    fn measured_along(&self, _: Subscript) -> Option<Coord> {
        Some(Coord::X)
    }
}

fn require_crossing(solution: &Solution<'_>, quantity: Quantity) -> Result<()> {
    if solution.number(quantity.with(R_Y))?.value() != 0.0 {
        return Ok(());
    }
    if solution.number(quantity.with(R_X))?.value() != 0.0 {
        return Err(Fault::unplaced(
            "the resultant is horizontal, so it does not cross y = 0 at any one point",
        )
        .hint("ask for `R_x` and `M_O` instead"));
    }
    if solution.number(quantity.with(M_O))?.value() != 0.0 {
        return Err(Fault::unplaced(
            "these loads reduce to a pure couple, which has no line of action",
        )
        .hint("ask for its moment, `M_O`, instead"));
    }
    Err(Fault::unplaced(
        "these loads balance, so there is no resultant and no line of action",
    ))
}
