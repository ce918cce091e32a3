//! The angle of the neutral axis.

use std::f64::consts::{FRAC_PI_2, PI};

use super::field::Field;
use super::keys::Action;
use super::loading::{Actions, worst_actions};
use crate::diagnostic::{Fault, Result};
use crate::expr::{Dimension, Expr, Need, Num, ShownUnit};
use crate::geometry::Coord;
use crate::kinds::section::principal::{I_XC, I_XYC, I_YC};
use crate::problem::{Lexicon, TypedName};
use crate::quantity::{
    Definition, Method, Owner, Quantity, Sense, Sign, Stage, Step, Subscript, Way, formula,
};
use crate::solve::Solution;

/// `theta_NA`.
#[derive(Debug)]
pub(in crate::kinds::section) struct NeutralAxis;

impl NeutralAxis {
    /// In a beam, those where the moment is largest.
    pub(super) fn actions(solution: &Solution<'_>, subject: usize) -> Result<Actions> {
        let size = |actions: &Actions| Ok(actions.value(Action::AboutX).value().abs());
        let actions = worst_actions(solution, subject, &size)?;
        if actions.value(Action::AboutX).is_zero() && actions.value(Action::AboutY).is_zero() {
            return Err(
                Fault::unplaced("a section that is not bent has no neutral axis")
                    .hint("give `M_x` or `M_y` under `actions`"),
            );
        }
        Ok(actions)
    }
}

impl Definition for NeutralAxis {
    fn has_own_working(&self, _: Quantity) -> bool {
        true
    }

    fn meaning(&self) -> &'static str {
        "The angle from x to the neutral axis, anticlockwise, from −90° to 90°."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "The neutral axis is where the bending stress is zero. Write that stress in $x$ and $y$, set it to zero, and take the slope of the line.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::Whole
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        name.word(&["thetana"])
    }

    fn spell(&self, _: Subscript, _: Lexicon<'_>) -> String {
        "theta_NA".into()
    }

    fn subscripts(&self, _: Lexicon<'_>) -> Vec<Subscript> {
        vec![Subscript::None]
    }

    fn need(&self, _: Dimension) -> Need {
        Need::Angle
    }

    fn sign(&self) -> Sign {
        Sign::ANTICLOCKWISE
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::Stress
    }

    fn uses_inertia(&self) -> bool {
        true
    }

    fn method(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Method> {
        let actions = &Self::actions(solution, quantity.subject)?;
        let field = Field {
            solution,
            subject: quantity.subject,
            actions,
        };
        angle_step(field).map(Method::Step)
    }

    fn nearest_equivalent(&self, stated: f64, value: f64) -> f64 {
        value + PI * ((stated - value) / PI).round()
    }

    fn sign_of(&self, sense: Sense, _: &Solution<'_>, _: Quantity) -> Option<f64> {
        sense.sign_for(Way::Turning)
    }
}

fn angle_step(field: Field<'_>) -> Result<Step> {
    let (solution, actions) = (field.solution, field.actions);
    let gradient = field.gradient()?;
    if gradient[Coord::Y].value() == 0.0 {
        let right_angle = (Num::pi(solution.variant.exact) / 2.0).refined(FRAC_PI_2);
        let written = ShownUnit::degrees().attach(Expr::number(90.0));
        return Ok(Step::new(solution, formula!("a"), &[])?.with_constant(
            "a",
            right_angle,
            written,
        ));
    }
    let formula = match (actions.has(Action::AboutX), actions.has(Action::AboutY)) {
        _ if gradient[Coord::X].is_zero() => formula!("0"),
        (true, false) => formula!("atan(I_xyc/I_yc)"),
        (false, _) => formula!("atan(I_xc/I_xyc)"),
        (true, true) if field.is_unsymmetric()? => {
            formula!("atan((M_x I_xyc - M_y I_xc)/(M_x I_yc - M_y I_xyc))")
        }
        (true, true) => formula!("atan(-(M_y I_xc/(M_x I_yc)))"),
    };
    let names = formula.names();
    let mut step = Step::new(solution, formula, &[])?;
    for (name, property) in [("I_xc", I_XC), ("I_yc", I_YC), ("I_xyc", I_XYC)] {
        if names.contains(&name) {
            step = step.with_quantity(solution, name, property.of(field.subject))?;
        }
    }
    for action in [Action::AboutX, Action::AboutY] {
        if let Some(effort) = actions.get(action)
            && names.contains(&action.name())
        {
            step.inputs.push(effort.as_input(action));
        }
    }
    Ok(step)
}
