//! What can be asked of a support.

use super::solve::{Member, Support};
use super::statics::Reaction;
use super::vocabulary::{at_point, label_of, named_with};
use crate::diagnostic::{Fault, Result};
use crate::expr::{Dimension, Need, Num};
use crate::geometry::{Coord, Vector};
use crate::problem::{Lexicon, TypedName};
use crate::quantity::{
    Definition, Method, Owner, PointId, Property, Quantity, Sense, Sign, Stage, Step, Subscript,
    Way, formula,
};
use crate::solve::Solution;

/// `A.R_x` or `A.R_y`, by the index of the coordinate.
#[derive(Debug)]
pub(super) struct ReactionAlong<const AXIS: usize>;

pub(super) const REACTION_X: ReactionAlong<0> = ReactionAlong;
pub(super) const REACTION_Y: ReactionAlong<1> = ReactionAlong;

/// `A.R`.
#[derive(Debug)]
pub(super) struct ReactionSize;

/// `A.couple`.
#[derive(Debug)]
pub(super) struct ReactionCouple;

/// `R_x`, `R_y` and `couple` of the support at `point`.
pub(super) fn parts_of_reaction(point: PointId) -> [Property; 3] {
    let definitions: [&'static dyn Definition; 3] = [&REACTION_X, &REACTION_Y, &ReactionCouple];
    definitions.map(|definition| Property::new(definition, Subscript::Point(point)))
}

/// The value of a property of a support, where the supports have these `reactions`. None for any other property.
pub(super) fn part_of_reaction(
    property: Property,
    supports: &[Support],
    reactions: &[Reaction],
) -> Option<f64> {
    let point = property.subscript.point().ok()?;
    let reaction = &reactions[supports.iter().position(|it| it.point == point)?];
    let [x, y] = reaction.force.point();
    if property.is::<ReactionSize>() {
        return Some(x.hypot(y));
    }
    let part = parts_of_reaction(point)
        .iter()
        .position(|&it| it == property)?;
    Some([x, y, reaction.couple.value()][part])
}

/// By way of its quantities, so that a rework has any that were stated.
pub(super) fn reaction_of(
    solution: &Solution<'_>,
    subject: usize,
    point: PointId,
) -> Result<Reaction> {
    let [x, y, couple] = parts_of_reaction(point).map(|part| solution.number(part.of(subject)));
    Ok(Reaction {
        force: Vector::planar(&x?, &y?),
        couple: couple?,
    })
}

/// As equilibrium gives it.
fn true_reaction<'s>(solution: &'s Solution<'_>, quantity: Quantity) -> Result<&'s Reaction> {
    let member = Member::of(solution, quantity.subject)?;
    let point = quantity.subscript().point()?;
    if let Some(at) = member.support_at(point) {
        return Ok(&member.reactions[at]);
    }
    let name = solution.problem.names.point_name(point);
    let message = format!("`{name}` is not a support, so it has no reaction");
    Err(Fault::unplaced(message).hint(format!(
        "list it under `supports`, or ask for `{name}.V` and `{name}.M` in the beam there"
    )))
}

fn every_support(lexicon: Lexicon<'_>) -> Vec<Subscript> {
    let supports = lexicon.names.supports.iter().copied();
    supports.map(Subscript::Point).collect()
}

/// A name such as `A_y`, in which `*` stands for a support.
fn of_support(name: &TypedName<'_>, patterns: &[&str]) -> Option<Subscript> {
    let subscript = named_with(name, patterns)?;
    let is_support = every_support(name.lexicon).contains(&subscript);
    is_support.then_some(subscript)
}

impl<const AXIS: usize> ReactionAlong<AXIS> {
    const COORD: Coord = Coord::ALL[AXIS];
}

/// The first hint for every reaction.
const FREE_BODY: &str = "Draw the member alone, with every load and with forces in place of the supports: \
    one for a roller, two for a pin, and two and a couple for a fixed end.";

impl<const AXIS: usize> Definition for ReactionAlong<AXIS> {
    fn meaning(&self) -> &'static str {
        [
            "The force that a support applies along x.",
            "The force that a support applies along y.",
        ][AXIS]
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            FREE_BODY,
            r"Take moments about a support, so that its own forces drop out. Then $\sum F_x = 0$ and $\sum F_y = 0$ give the rest.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::Whole
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        let proper = [["*.rx", "*.fx", "*.x"], ["*.ry", "*.fy", "*.y"]][AXIS];
        // V_A is left out: it is the upward reaction in some books, and the shear in others.
        let guessed: &[&str] = [
            &["*x", "r*x", "rx*", "f*x", "h*"][..],
            &["*y", "r*y", "ry*", "f*y"],
        ][AXIS];
        named_with(name, &proper[..2]).or_else(|| of_support(name, &[guessed, &proper].concat()))
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        at_point(subscript, lexicon, ["R_x", "R_y"][AXIS])
    }

    fn short_name(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        let (label, axis) = (label_of(subscript, lexicon), Self::COORD.name());
        // R_x is the loads' own.
        if label.len() == 1 && label != "R" {
            format!("{label}_{axis}")
        } else {
            format!("R_{label}{axis}")
        }
    }

    fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript> {
        every_support(lexicon)
    }

    fn need(&self, _: Dimension) -> Need {
        Need::Dimension(Dimension::FORCE)
    }

    fn sign(&self) -> Sign {
        Sign::Convention(
            "A reaction is what the support applies to the member, and is positive along its axis's arrow.",
        )
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::Reaction
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, _: &Solution<'_>, _: Quantity) -> Result<Method> {
        Ok(Method::Sum(|solution, quantity| {
            Ok(true_reaction(solution, quantity)?.force[Self::COORD].clone())
        }))
    }

    fn sign_of(&self, sense: Sense, _: &Solution<'_>, _: Quantity) -> Option<f64> {
        sense.sign_for(Way::Along(Self::COORD))
    }

    fn mix_up_advice(&self) -> &'static str {
        "Moments about one support give the reaction at the other."
    }
}

impl Definition for ReactionSize {
    fn meaning(&self) -> &'static str {
        "The size of the force that a support applies."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            FREE_BODY,
            "Find the components from equilibrium, and combine them by Pythagoras.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::Whole
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        let guessed = [
            "r*",
            "f*",
            "n*",
            "*.f",
            "*.force",
            "*.reaction",
            "reaction*",
            "reactionat*",
        ];
        named_with(name, &["*.r"]).or_else(|| of_support(name, &guessed))
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        at_point(subscript, lexicon, "R")
    }

    fn short_name(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        format!("R_{}", label_of(subscript, lexicon))
    }

    fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript> {
        every_support(lexicon)
    }

    fn need(&self, _: Dimension) -> Need {
        Need::Dimension(Dimension::FORCE)
    }

    fn sign(&self) -> Sign {
        Sign::NeverNegative
    }

    /// Textbooks write R_A = −2 for a support that holds the beam down.
    fn is_size_of_negative(&self, solution: &Solution<'_>, quantity: Quantity) -> bool {
        let (Ok(member), Ok(point)) = (
            Member::of(solution, quantity.subject),
            quantity.subscript().point(),
        ) else {
            return false;
        };
        let Some(at) = member.support_at(point) else {
            return false;
        };
        let (line, force) = (&member.supports[at].line, &member.reactions[at].force);
        let along_line = line.dot(force).value();
        along_line < 0.0 && line.cross(force)[Coord::Z].value().abs() < -1e-9 * along_line
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::Reaction
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Method> {
        let [x, y, _] = parts_of_reaction(quantity.subscript().point()?);
        let inputs = [("X", quantity.with(x)), ("Y", quantity.with(y))];
        let step = match true_reaction(solution, quantity)?.force.aligned_with() {
            Some(Coord::X) => Step::new(solution, formula!("abs(X)"), &inputs[..1]),
            Some(Coord::Y) => Step::new(solution, formula!("abs(Y)"), &inputs[1..]),
            Some(Coord::Z) | None => Step::new(solution, formula!("sqrt(X^2 + Y^2)"), &inputs),
        };
        step.map(Method::Step)
    }

    /// It is a size, so a word such as "up" leaves it positive. The word need only be true.
    fn sign_of(&self, sense: Sense, solution: &Solution<'_>, quantity: Quantity) -> Option<f64> {
        let Way::Along(coord) = sense.way else {
            return None;
        };
        let component: &Num = &true_reaction(solution, quantity).ok()?.force[coord];
        (component.value() * sense.sign > 0.0).then_some(1.0)
    }

    fn mix_up_advice(&self) -> &'static str {
        REACTION_Y.mix_up_advice()
    }
}

impl Definition for ReactionCouple {
    fn meaning(&self) -> &'static str {
        "The couple that a fixed support applies, positive anticlockwise."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            FREE_BODY,
            "Take moments about the fixed end. Its couple balances the moment of the loads, and anticlockwise is positive.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::Whole
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        named_with(name, &["*.couple"]).or_else(|| of_support(name, &["mr*", "couple*"]))
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        at_point(subscript, lexicon, "couple")
    }

    fn short_name(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        format!("M_R{}", label_of(subscript, lexicon))
    }

    fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript> {
        every_support(lexicon)
    }

    fn is_worth_asking(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> bool {
        let mut fixed = lexicon.names.fixed_supports.iter();
        fixed.any(|&point| subscript == Subscript::Point(point))
    }

    fn need(&self, _: Dimension) -> Need {
        Need::Dimension(Dimension::MOMENT)
    }

    fn sign(&self) -> Sign {
        Sign::Convention(
            "This is the couple that the support applies to the member, and anticlockwise is positive.",
        )
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::Reaction
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, _: &Solution<'_>, _: Quantity) -> Result<Method> {
        Ok(Method::Sum(|solution, quantity| {
            Ok(true_reaction(solution, quantity)?.couple.clone())
        }))
    }

    fn sign_of(&self, sense: Sense, _: &Solution<'_>, _: Quantity) -> Option<f64> {
        sense.sign_for(Way::Turning)
    }
}
