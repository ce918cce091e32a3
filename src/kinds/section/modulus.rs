//! The elastic section modulus, S = I/c.

use crate::diagnostic::{Fault, Result};
use crate::expr::{Dimension, Need};
use crate::problem::{Lexicon, TypedName};
use crate::quantity::{
    AxisId, BendingAxis, Centroid, Definition, Inertia, Method, Owner, Quantity, Side, Sign, Stage,
    Step, Subscript, formula,
};
use crate::solve::Solution;

/// For the extreme fibre on one side.
#[derive(Debug)]
pub(super) struct Modulus;

/// The centroidal axis that bending stresses the fibre on `side` about.
fn bending_axis(side: Side) -> AxisId {
    AxisId::Centroid(side.coord().across())
}

impl Definition for Modulus {
    fn meaning(&self) -> &'static str {
        "The section modulus, I/c, for the outermost material on that side."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "Measure $c$ from the centroid to the outermost material on that side, and divide the centroidal moment of inertia by it.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::Whole
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        let side = name.after("s")?;
        Side::ALL
            .into_iter()
            .find(|known| known.name().eq_ignore_ascii_case(side))
            .map(Subscript::Side)
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        lexicon.subscripted("S", subscript)
    }

    fn subscripts(&self, _: Lexicon<'_>) -> Vec<Subscript> {
        Side::ALL.map(Subscript::Side).into()
    }

    fn need(&self, area: Dimension) -> Need {
        Need::Dimension(area * Dimension::LENGTH)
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
        let side = quantity.subscript().side()?;
        let Some(fibre) = solution.table(quantity.subject).fibre(side) else {
            return Err(
                Fault::unplaced("a section modulus needs the outline of every part")
                    .hint("give each `custom` part its `b` and `h`"),
            );
        };
        let (formula, fibre_name) = match side {
            Side::Top => (formula!("I/(y_top - c)"), "y_top"),
            Side::Bottom => (formula!("I/(c - y_bottom)"), "y_bottom"),
            Side::Right => (formula!("I/(x_right - c)"), "x_right"),
            Side::Left => (formula!("I/(c - x_left)"), "x_left"),
        };
        let inputs = [
            ("I", quantity.with(Inertia::about(bending_axis(side)))),
            ("c", quantity.with(Centroid::along(side.coord()))),
        ];
        Ok(Method::Step(
            Step::new(solution, formula, &inputs)?.with_value(fibre_name, fibre),
        ))
    }

    fn axes_shown(&self, subscript: Subscript) -> Vec<AxisId> {
        subscript.side().into_iter().map(bending_axis).collect()
    }
}
