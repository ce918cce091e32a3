//! The principal moments of inertia about the centroid, and the angle of their axes. The formulas are those of Mohr's
//! circle, whose centre is (I_x + I_y)/2.

use std::f64::consts::{FRAC_PI_2, TAU};

use crate::diagnostic::Result;
use crate::expr::{Dimension, Expr, Need, Num, ShownUnit};
use crate::geometry::{Coord, Plane};
use crate::problem::{Lexicon, TypedName};
use crate::quantity::{
    AxisId, BendingAxis, Definition, Inertia, Method, Owner, Product, ProductAxes, Property,
    Quantity, Sense, Sign, Stage, Step, Strength, Subscript, Way, formula,
};
use crate::solve::Solution;

const CENTROIDAL_AXES: [AxisId; 2] = [AxisId::Centroid(Coord::X), AxisId::Centroid(Coord::Y)];
pub(super) const I_XC: Property = Inertia::about(CENTROIDAL_AXES[0]);
pub(super) const I_YC: Property = Inertia::about(CENTROIDAL_AXES[1]);
pub(super) const I_XYC: Property = Product::about(ProductAxes {
    plane: Plane::XY,
    centroidal: true,
});

pub(super) fn is_principal(quantity: Quantity) -> bool {
    quantity.is::<MaxInertia>() || quantity.is::<MinInertia>() || quantity.is::<PrincipalAngle>()
}

/// I_xc, I_yc and I_xyc, under the names that the formulas have for them.
fn inputs(of: Quantity) -> [(&'static str, Quantity); 3] {
    [
        ("X", of.with(I_XC)),
        ("Y", of.with(I_YC)),
        ("P", of.with(I_XYC)),
    ]
}

fn centroidal_quantities(of: Quantity) -> Vec<Quantity> {
    vec![of.with(I_XC), of.with(I_YC), of.with(I_XYC)]
}

/// Their values, which decide the formula to use.
struct CentroidalValues {
    x: f64,
    y: f64,
    product: f64,
}

impl CentroidalValues {
    fn of(solution: &Solution<'_>, quantity: Quantity) -> Result<Self> {
        Ok(Self {
            x: solution.number(quantity.with(I_XC))?.value(),
            y: solution.number(quantity.with(I_YC))?.value(),
            product: solution.number(quantity.with(I_XYC))?.value(),
        })
    }

    fn are_inertias_equal(&self) -> bool {
        (self.x - self.y).abs() <= 1e-12 * (self.x + self.y).abs()
    }
}

/// Where there is no product, a principal moment is simply one of I_xc and I_yc.
fn same_as(solution: &Solution<'_>, inertia: Quantity) -> Result<Method> {
    Step::new(solution, formula!("I"), &[("I", inertia)]).map(Method::Step)
}

fn is_principal_or_centroidal(other: Property) -> bool {
    let is_centroidal = other.is::<Inertia>() && matches!(other.axis(), Some(AxisId::Centroid(_)));
    is_centroidal || other.is::<MaxInertia>() || other.is::<MinInertia>()
}

/// Definitions are told apart by their types, so which of the two it is belongs to the type.
#[derive(Debug)]
pub(super) struct PrincipalMoment<const IS_GREATEST: bool>;
pub(super) type MaxInertia = PrincipalMoment<true>;
pub(super) type MinInertia = PrincipalMoment<false>;

impl<const IS_GREATEST: bool> Definition for PrincipalMoment<IS_GREATEST> {
    fn meaning(&self) -> &'static str {
        if IS_GREATEST {
            "The greatest moment of inertia about an axis through C."
        } else {
            "The least moment of inertia about an axis through C."
        }
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "The principal moments are the two ends of Mohr's circle: its centre, plus or minus its radius.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::Whole
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        name.word(&[if IS_GREATEST { "imax" } else { "imin" }])
    }

    fn spell(&self, _: Subscript, _: Lexicon<'_>) -> String {
        if IS_GREATEST { "I_max" } else { "I_min" }.into()
    }

    fn subscripts(&self, _: Lexicon<'_>) -> Vec<Subscript> {
        vec![Subscript::None]
    }

    fn need(&self, area: Dimension) -> Need {
        Need::Dimension(area * Dimension::AREA)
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

    fn method(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Method> {
        let CentroidalValues { x, y, product } = CentroidalValues::of(solution, quantity)?;
        if product == 0.0 {
            let is_about_x = (x >= y) == IS_GREATEST;
            return same_as(
                solution,
                quantity.with(if is_about_x { I_XC } else { I_YC }),
            );
        }
        if IS_GREATEST {
            let formula = formula!("(X + Y)/2 + sqrt(((X - Y)/2)^2 + P^2)");
            return Step::new(solution, formula, &inputs(quantity)).map(Method::Step);
        }
        let formula = formula!("(X + Y)/2 - sqrt(((X - Y)/2)^2 + P^2)");
        let step = Step::new(solution, formula, &inputs(quantity))?;
        // That difference loses its digits for a slender section. I_max I_min is the determinant, which does not.
        let most = solution
            .number(quantity.counterpart(&MaxInertia {}))?
            .value();
        Ok(Method::Step(
            step.with_accurate_result((x * y - product * product) / most),
        ))
    }

    fn bending_axis(&self, _: Subscript) -> Option<BendingAxis> {
        Some(BendingAxis::Principal(if IS_GREATEST {
            Strength::Strong
        } else {
            Strength::Weak
        }))
    }

    fn groundwork(&self, _: &Solution<'_>, quantity: Quantity) -> Vec<Quantity> {
        centroidal_quantities(quantity)
    }

    fn axes_shown(&self, _: Subscript) -> Vec<AxisId> {
        CENTROIDAL_AXES.into()
    }

    fn is_mixed_up_with(&self, other: Property) -> bool {
        is_principal_or_centroidal(other)
    }
}

#[derive(Debug)]
pub(super) struct PrincipalAngle;

impl Definition for PrincipalAngle {
    fn meaning(&self) -> &'static str {
        "The angle anticlockwise from x to the axis of I_max, from above −90° up to 90°."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            r"The product of inertia is zero about a principal axis. Mohr's circle shows twice the angle, and the axis of $I_{\max}$ is the one that the area lies furthest from.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::Whole
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        name.word(&["thetap"])
    }

    fn spell(&self, _: Subscript, _: Lexicon<'_>) -> String {
        "theta_p".into()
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
        Stage::Conclusion
    }

    fn uses_inertia(&self) -> bool {
        true
    }

    fn method(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Method> {
        let values = CentroidalValues::of(solution, quantity)?;
        if let Some(angle) = angle_by_inspection(&values) {
            return Step::new(solution, angle, &[]).map(Method::Step);
        }
        if values.x > values.y {
            return Step::new(solution, formula!("atan(2 P/(Y - X))/2"), &inputs(quantity))
                .map(Method::Step);
        }
        // The arctangent finds the nearer principal axis, which is that of I_min when I_y is the larger.
        let formula = if values.product < 0.0 {
            formula!("atan(2 P/(Y - X))/2 + right_angle")
        } else {
            formula!("atan(2 P/(Y - X))/2 - right_angle")
        };
        let right_angle = Num::pi(solution.variant.exact) / 2.0;
        let written = ShownUnit::degrees().attach(Expr::number(90.0));
        Ok(Method::Step(
            Step::new(solution, formula, &inputs(quantity))?.with_constant(
                "right_angle",
                right_angle,
                written,
            ),
        ))
    }

    fn convention(&self) -> Option<&'static str> {
        Some(r"$\theta_p$ runs anticlockwise from the x axis to the axis of $I_{\max}$.")
    }

    fn groundwork(&self, _: &Solution<'_>, quantity: Quantity) -> Vec<Quantity> {
        centroidal_quantities(quantity)
    }

    fn axes_shown(&self, _: Subscript) -> Vec<AxisId> {
        CENTROIDAL_AXES.into()
    }

    /// An answer may name either principal axis, in either direction.
    fn nearest_equivalent(&self, stated: f64, value: f64) -> f64 {
        let turned = value + FRAC_PI_2 * ((stated - value) / FRAC_PI_2).round();
        // Past a whole turn, 1% of the angle would take in everything.
        if turned.abs() <= TAU { turned } else { value }
    }

    /// Every axis of a circle or a square is principal.
    fn is_indeterminate(&self, solution: &Solution<'_>, quantity: Quantity) -> bool {
        match (
            solution.float(quantity.counterpart(&MaxInertia {})),
            solution.float(quantity.counterpart(&MinInertia {})),
        ) {
            (Some(most), Some(least)) => most - least <= 1e-9 * most,
            _ => false,
        }
    }

    fn sign_of(&self, sense: Sense, _: &Solution<'_>, _: Quantity) -> Option<f64> {
        sense.sign_for(Way::Turning)
    }
}

/// The angle where it needs no arctangent: with no product, or with I_x and I_y equal.
fn angle_by_inspection(values: &CentroidalValues) -> Option<&'static Expr> {
    if values.product == 0.0 {
        let is_x_principal = values.are_inertias_equal() || values.x > values.y;
        return Some(if is_x_principal {
            formula!("0")
        } else {
            formula!("pi/2")
        });
    }
    if values.are_inertias_equal() {
        return Some(if values.product < 0.0 {
            formula!("pi/4")
        } else {
            formula!("-(pi/4)")
        });
    }
    None
}
