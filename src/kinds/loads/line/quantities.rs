//! Where the resultant of a load on a line meets that line.

use super::solve::LineLoad;
use crate::diagnostic::{Fault, Result};
use crate::expr::{Dimension, Need, Num};
use crate::geometry::{Coord, Vector};
use crate::kinds::loads::quantities::{Component, Resultant};
use crate::kinds::loads::solve::{AppliedLoad, applied_loads};
use crate::problem::{Lexicon, Names, TypedName};
use crate::quantity::{
    Definition, Method, Owner, Property, Quantity, Sign, Stage, Step, Subscript, formula,
};
use crate::solve::Solution;

/// ȳ of one load.
#[derive(Debug)]
pub(in crate::kinds::loads) struct Height;

impl Height {
    pub const PROPERTY: Property = Property::plain(&Self);
}

impl Definition for Height {
    fn meaning(&self) -> &'static str {
        "The y where the resultant of a fluid, or of a load between two points, meets its wall or line."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "The resultant passes through the centroid of the load's diagram, which is nearer its heavier end. Follow its line of action to the wall or the line.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::Part
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        name.word(&["ybar", "yc", "yg"])
    }

    fn spell(&self, _: Subscript, _: Lexicon<'_>) -> String {
        "ybar".into()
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
        Stage::PartMoment
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Method> {
        meeting(solution, quantity).unwrap_or_else(|| {
            let message = "only a fluid, or a load between `from` and `to`, has a `ybar`";
            Err(Fault::unplaced(message).hint("ask for its `xbar`, or for its moment `M_O`"))
        })
    }

    fn measured_along(&self, _: Subscript) -> Option<Coord> {
        Some(Coord::Y)
    }
}

/// The load that a quantity is of, if that is one load on a line.
pub(super) fn line_of<'s>(
    solution: &'s Solution<'_>,
    quantity: Quantity,
) -> Option<(&'s AppliedLoad, &'s LineLoad)> {
    let load = &applied_loads(&solution.subjects[quantity.subject])[quantity.part?];
    Some((load, load.line.as_ref()?))
}

fn coord_of(quantity: Quantity) -> Coord {
    if quantity.is::<Height>() {
        Coord::Y
    } else {
        Coord::X
    }
}

/// How x̄ or ȳ is worked out. None unless it is of one load on a line.
pub(in crate::kinds::loads) fn meeting(
    solution: &Solution<'_>,
    quantity: Quantity,
) -> Option<Result<Method>> {
    let (load, line) = line_of(solution, quantity)?;
    let (meets, bend) = match (place(solution, quantity), &line.path.bend) {
        (Err(fault), _) => return Some(Err(fault)),
        (Ok(_), None) => return Some(Ok(Method::Sum(coordinate))),
        (Ok(meets), Some(bend)) => (meets, bend),
    };
    let coord = coord_of(quantity);
    let is_outward = (meets - &bend.centre).dot(&load.force).value() > 0.0;
    let (centre, formula) = match (coord, is_outward) {
        (Coord::X, true) => ("x_c", formula!("x_c + r F/R")),
        (Coord::X, false) => ("x_c", formula!("x_c - r F/R")),
        (Coord::Y | Coord::Z, true) => ("y_c", formula!("y_c + r F/R")),
        (Coord::Y | Coord::Z, false) => ("y_c", formula!("y_c - r F/R")),
    };
    let inputs = [
        ("F", quantity.with(Component::along(coord))),
        ("R", quantity.with(Resultant::PROPERTY)),
    ];
    Some(Step::new(solution, formula, &inputs).map(|step| {
        let step = step.with_value(centre, bend.centre[coord].clone());
        Method::Step(step.with_value("r", bend.radius.clone()))
    }))
}

fn coordinate(solution: &Solution<'_>, quantity: Quantity) -> Result<Num> {
    Ok(place(solution, quantity)?[coord_of(quantity)].clone())
}

fn place<'s>(solution: &'s Solution<'_>, quantity: Quantity) -> Result<&'s Vector> {
    let found = line_of(solution, quantity);
    if let Some(meets) = found.and_then(|(_, line)| line.meets.as_ref()) {
        return Ok(meets);
    }
    let message = match found {
        Some((load, _)) if load.has_force() => "the resultant of this fluid misses its wall",
        Some((_, line)) if line.is_fluid() => {
            "none of this wall is below the `surface`, so there is no resultant to place"
        }
        _ => "this load comes to no force, so there is no resultant to place",
    };
    Err(Fault::unplaced(message).hint("ask for its moment, `M_O`, instead"))
}

/// For a `ybar` that does not say which load it is of.
pub(in crate::kinds::loads) fn hint_for_height(names: &Names, typed: &str) -> Option<String> {
    let letters = typed.replace('_', "").to_lowercase();
    let is_height = ["ybar", "ycp", "yp", "hcp", "yr"].contains(&letters.as_str());
    if !is_height || names.given(typed).is_some() {
        return None;
    }
    let hint = "for where a fluid's resultant meets its wall, give that load a `name` such as `water`, and ask for `water.ybar`";
    Some(hint.into())
}
