//! One part's terms in the parallel-axis theorem: Ī, d and Ad².

use super::{Definition, Method, Owner, Quantity, Sign, Stage, Subscript};
use crate::diagnostic::Result;
use crate::expr::{Dimension, Need, Num, latex_name};
use crate::problem::{Lexicon, TypedName};
use crate::solve::{Composite, Line, NOISE, Solution, gross_amount, merged_line};

/// Ī: a part's inertia about the parallel axis through its own centroid.
#[derive(Debug)]
pub(crate) struct OwnInertia;

impl Definition for OwnInertia {
    fn meaning(&self) -> &'static str {
        "Its Ī, about the parallel axis through its own centroid."
    }

    fn owner(&self) -> Owner {
        Owner::Part
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        name.axis_after("ibar").map(Subscript::Axis)
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        lexicon.subscripted("Ibar", subscript)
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

    fn stage(&self, _: Quantity) -> Stage {
        Stage::PartTerm
    }

    fn uses_inertia(&self) -> bool {
        true
    }

    fn method(&self, _: &Solution<'_>, _: Quantity) -> Result<Method> {
        Ok(Method::Sum(sum_of_own_inertias))
    }
}

fn sum_of_own_inertias(solution: &Solution<'_>, quantity: Quantity) -> Result<Num> {
    Ok(lines_of_copies(solution, quantity)?
        .into_iter()
        .map(|line| line.own)
        .sum())
}

/// d: from an axis to the centroid of a part as it is written.
#[derive(Debug)]
pub(crate) struct Distance;

impl Definition for Distance {
    fn meaning(&self) -> &'static str {
        "The distance from the axis to its centroid."
    }

    fn hints(&self) -> &'static [&'static str] {
        &["Measure at right angles to the axis, from it to the part's own centroid."]
    }

    fn owner(&self) -> Owner {
        Owner::Part
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        name.axis_after("d").map(Subscript::Axis)
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        lexicon.subscripted("d", subscript)
    }

    fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript> {
        lexicon.every_axis()
    }

    fn need(&self, _: Dimension) -> Need {
        Need::LENGTH
    }

    fn sign(&self) -> Sign {
        Sign::Immaterial
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::PartTerm
    }

    fn uses_inertia(&self) -> bool {
        true
    }

    fn method(&self, _: &Solution<'_>, _: Quantity) -> Result<Method> {
        Ok(Method::Sum(distance_to_part))
    }

    fn yardstick(&self, table: &Composite, _: Option<usize>) -> Option<f64> {
        Some(table.reach())
    }
}

fn distance_to_part(solution: &Solution<'_>, quantity: Quantity) -> Result<Num> {
    let axis = solution.axis(quantity.subject, quantity.subscript().axis()?)?;
    Ok(axis.arm_to(&solution.centroid_of_part(quantity)?).length())
}

/// Ad², or md² for a body.
#[derive(Debug)]
pub(crate) struct Transfer;

impl Definition for Transfer {
    fn meaning(&self) -> &'static str {
        "Its transfer term, Ad² or md²."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "Square the distance from the axis to the part's own centroid, and multiply by the part's {noun}.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::Part
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        name.axis_after("ad2")
            .or(name.axis_after("md2"))
            .map(Subscript::Axis)
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        lexicon.subscripted("Ad2", subscript)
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

    fn stage(&self, _: Quantity) -> Stage {
        Stage::PartTransfer
    }

    fn uses_inertia(&self) -> bool {
        true
    }

    fn method(&self, _: &Solution<'_>, _: Quantity) -> Result<Method> {
        Ok(Method::Sum(sum_of_transfers))
    }

    fn symbol(&self, subscript: Subscript, lexicon: Lexicon<'_>, owners: &str) -> String {
        let distance = latex_name(&format!("{owners}{}", Distance.spell(subscript, lexicon)));
        format!("{}{{{distance}}}^2", lexicon.vocabulary.amount.letter)
    }

    /// The noise in d is squared, so that of Ad² is smaller again by as much.
    fn yardstick(&self, table: &Composite, part: Option<usize>) -> Option<f64> {
        Some(gross_amount(table.rows_of(part)) * table.reach().powi(2) * NOISE)
    }
}

fn sum_of_transfers(solution: &Solution<'_>, quantity: Quantity) -> Result<Num> {
    Ok(lines_of_copies(solution, quantity)?
        .into_iter()
        .map(|line| line.transfer)
        .sum())
}

/// One line for the part as it is written, and one for each mirrored copy.
fn lines_of_copies(solution: &Solution<'_>, quantity: Quantity) -> Result<Vec<Line>> {
    let axis = solution.axis(quantity.subject, quantity.subscript().axis()?)?;
    let mut lines = Vec::new();
    for copy in solution.copies_of_part(quantity)? {
        lines.push(merged_line(copy, &axis));
    }
    Ok(lines)
}
