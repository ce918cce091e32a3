//! The quantities of a named cut: Q, t, the shear flow and the shear stress.

use super::level::{edge_at, no_width, width_at};
use super::loading::{level_of_cut, shear_force};
use super::shear::{GreatestShear, moment_step, product_note, with_shear};
use crate::diagnostic::Result;
use crate::expr::{Dimension, Need};
use crate::geometry::Coord;
use crate::problem::{Lexicon, TypedName};
use crate::quantity::{
    AxisId, Definition, Method, Owner, Property, Quantity, Sign, Stage, Step, Subscript, formula,
};
use crate::solve::Solution;

/// Implements what the quantities of a cut have in common. `$names` are its proper name and its other spellings.
macro_rules! of_a_cut {
    ($names:expr) => {
        fn owner(&self) -> Owner {
            Owner::Whole
        }

        fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
            name.of_cut(&$names)
        }

        fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
            format!("{}.{}", lexicon.subscript_name(subscript), $names[0])
        }

        fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript> {
            (0..lexicon.names.cuts.len()).map(Subscript::Cut).collect()
        }

        fn has_own_working(&self, _: Quantity) -> bool {
            true
        }

        fn axes_shown(&self, _: Subscript) -> Vec<AxisId> {
            vec![AxisId::Centroid(Coord::X)]
        }

        fn mix_up_advice(&self) -> &'static str {
            "Check which cut the question is about."
        }
    };
}

#[derive(Debug)]
pub(in crate::kinds::section) struct CutMoment;

impl Definition for CutMoment {
    of_a_cut!(["Q", "Q_x", "Q_xc"]);

    fn meaning(&self) -> &'static str {
        "The first moment, about the centroidal axis, of what lies above a cut."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "Take only the area on one side of the cut. Multiply it by the distance from its own centroid to the centroid of the whole section.",
        ]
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
        moment_step(solution, quantity).map(Method::Step)
    }
}

#[derive(Debug)]
pub(in crate::kinds::section) struct CutWidth;

impl Definition for CutWidth {
    of_a_cut!(["t", "b", "width"]);

    fn meaning(&self) -> &'static str {
        "The width of material at a cut: the lesser, where it jumps."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "Add the widths of all the material that the cut passes through. Where the width jumps, take the lesser.",
        ]
    }

    fn need(&self, _: Dimension) -> Need {
        Need::LENGTH
    }

    fn sign(&self) -> Sign {
        Sign::NeverNegative
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::Cut
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Method> {
        let width = width_at(
            solution.table(quantity.subject),
            &level_of_cut(solution, quantity)?,
        )?;
        let step = Step::new(solution, formula!("t"), &[])?;
        Ok(Method::Step(step.with_value("t", width)))
    }
}

#[derive(Debug)]
pub(in crate::kinds::section) struct CutFlow;

impl Definition for CutFlow {
    of_a_cut!(["flow", "q", "f", "shear_flow"]);

    fn meaning(&self) -> &'static str {
        "The shear flow across a cut, VQ/I."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "Shear flow is a force per length of beam: $q = VQ/I$, where $I$ is that of the whole section.",
        ]
    }

    fn need(&self, _: Dimension) -> Need {
        Need::Dimension(Dimension::LINE_LOAD)
    }

    fn sign(&self) -> Sign {
        Sign::Immaterial
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::ShearFlow
    }

    fn uses_inertia(&self) -> bool {
        true
    }

    fn method(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Method> {
        let inputs = [("Q", quantity.counterpart(&CutMoment))];
        with_shear(
            solution,
            quantity,
            Step::new(solution, formula!("V Q/I"), &inputs)?,
        )
    }

    fn caveat(&self, solution: &Solution<'_>, quantity: Quantity) -> Option<&'static str> {
        product_note(solution, quantity.subject)
    }

    fn short_name(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        lexicon.subscript_name(subscript) + ".q"
    }
}

#[derive(Debug)]
pub(in crate::kinds::section) struct CutStress;

impl Definition for CutStress {
    of_a_cut!(["tau", "shear_stress"]);

    fn meaning(&self) -> &'static str {
        "The shear stress at a cut, VQ/(It)."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            r"Spread the shear flow over the width of the cut: $\tau = VQ/(It)$, where $I$ is that of the whole section.",
        ]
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
        let (moment, width) = (
            quantity.counterpart(&CutMoment),
            quantity.counterpart(&CutWidth),
        );
        if solution.number(width)?.is_zero() {
            let level = level_of_cut(solution, quantity)?;
            // At the top of a circle, Q vanishes faster than t.
            return match edge_at(solution.table(quantity.subject), &level) {
                Some(_) => Step::new(solution, formula!("0"), &[]).map(Method::Step),
                None => Err(no_width(level.value(), solution.problem.units)),
            };
        }
        let step = Step::new(
            solution,
            formula!("V Q/(I t)"),
            &[("Q", moment), ("t", width)],
        )?;
        with_shear(solution, quantity, step)
    }

    fn caveat(&self, solution: &Solution<'_>, quantity: Quantity) -> Option<&'static str> {
        product_note(solution, quantity.subject)
    }

    fn is_mixed_up_with(&self, other: Property) -> bool {
        other.is::<GreatestShear>()
    }
}
