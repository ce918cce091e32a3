//! The theorems of Pappus: what an area or a line sweeps in one turn about an axis.

use super::{
    Amount, AxisId, Centroid, Definition, Method, Owner, Quantity, Sign, Stage, Step, Subscript,
};
use crate::diagnostic::{Fault, Result};
use crate::expr::{Dimension, Expr, Need, Num, Op, latex_name};
use crate::geometry::{Coord, Vector};
use crate::problem::{Lexicon, TypedName};
use crate::solve::{Axis, Solution};

/// A point that is nearer to the axis than this share of the figure's reach is on it.
const ON_THE_AXIS: f64 = 1e-7;

/// The volume that an area sweeps, or the surface that a line does.
pub(crate) trait Sweep:
    std::fmt::Debug + Sync + std::panic::RefUnwindSafe + 'static
{
    /// What its name starts with.
    const WORD: &'static str;
    const LETTER: &'static str;
    const MEANING: &'static str;
    const DIMENSION: Dimension;

    fn method(solution: &Solution<'_>, quantity: Quantity) -> Result<Method>;

    /// Whether its kind sets it out itself.
    const HAS_OWN_WORKING: bool;
}

/// The definition of a [`Sweep`], about any axis that lies in the figure's plane.
#[derive(Debug)]
pub(crate) struct Swept<S>(pub S);

impl<S: Sweep> Definition for Swept<S> {
    fn meaning(&self) -> &'static str {
        S::MEANING
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            r"By Pappus, multiply the size of what is turned by the path of its centroid, $2\pi\bar{r}$. An area sweeps a volume, and a line or an outline sweeps a surface.",
            r"Measure $\bar{r}$ from the axis of turning. An outline's centroid is not that of the area inside it.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::Whole
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        let axis = Subscript::Axis(name.axis_after(S::WORD)?);
        self.subscripts(name.lexicon)
            .contains(&axis)
            .then_some(axis)
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        lexicon.subscripted(S::WORD, subscript)
    }

    fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript> {
        let mut axes = lexicon.every_axis();
        axes.retain(|axis| !matches!(axis, Subscript::Axis(AxisId::Pole(_))));
        axes
    }

    fn need(&self, _: Dimension) -> Need {
        Need::Dimension(S::DIMENSION)
    }

    fn sign(&self) -> Sign {
        Sign::NeverNegative
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::Conclusion
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Method> {
        S::method(solution, quantity)
    }

    fn symbol(&self, subscript: Subscript, lexicon: Lexicon<'_>, owners: &str) -> String {
        latex_name(&format!(
            "{owners}{}",
            lexicon.subscripted(S::LETTER, subscript)
        ))
    }

    fn convention(&self) -> Option<&'static str> {
        Some(
            "By Pappus, what a figure sweeps in one turn is its size times the path of its centroid.",
        )
    }

    fn is_moment(&self) -> bool {
        false
    }

    fn has_own_working(&self, _: Quantity) -> bool {
        S::HAS_OWN_WORKING
    }
}

/// An axis, and the side of it on which a figure lies.
pub(crate) struct Lathe {
    axis: Axis,
    /// A unit vector, at right angles to the axis.
    outward: Vector,
}

impl Lathe {
    /// The axis that `quantity` is about. It is an error unless all the figure's `points` lie in one half plane.
    pub fn of(solution: &Solution<'_>, quantity: Quantity, points: &[[f64; 3]]) -> Result<Self> {
        let id = quantity.subscript().axis()?;
        let axis = solution.axis(quantity.subject, id)?;
        let table = solution.table(quantity.subject);
        let name = solution.problem.names.axis_name(id);
        let crosses = || {
            Fault::unplaced(format!(
                "the axis `{name}` crosses the figure, so Pappus's theorems do not apply"
            ))
            .hint("give only the half of the figure that lies on one side of the axis")
        };

        let noise = ON_THE_AXIS * table.reach();
        let arms = table.rows.iter().map(|row| axis.arm_to(&row.centroid));
        let longest = arms.max_by(|a, b| size(a.values()).total_cmp(&size(b.values())));
        let outward = match longest.filter(|arm| size(arm.values()) > noise) {
            Some(arm) => unit_along(&arm).ok_or_else(crosses)?,
            None => return Err(crosses()),
        };
        let lathe = Self { axis, outward };
        let sideways = lathe.axis.direction.cross(&lathe.outward);
        for &point in points {
            let offset = &Vector(point.map(Num::from)) - &lathe.axis.through;
            if offset.dot(&sideways).value().abs() > noise {
                let message =
                    format!("the figure does not lie in one plane with the axis `{name}`");
                return Err(Fault::unplaced(message)
                    .hint("Pappus's theorems are for a flat figure and an axis in its plane"));
            }
            if offset.dot(&lathe.outward).value() < -noise && !solution.is_rework() {
                return Err(crosses());
            }
        }
        Ok(lathe)
    }

    /// The distance of a point from the axis.
    pub fn radius_of(&self, point: &Vector) -> Num {
        (point - &self.axis.through).dot(&self.outward)
    }

    /// 2π r̄ times the figure's amount, with r̄ written in the coordinates of its centroid.
    pub fn step(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Step> {
        const CENTROID: [&str; 3] = ["xbar", "ybar", "zbar"];
        const COSINES: [&str; 3] = ["n_x", "n_y", "n_z"];
        let is_aligned = self.outward.aligned_with().is_some();
        let offset = -self.axis.through.dot(&self.outward);
        let coords: Vec<Coord> = (Coord::ALL.into_iter())
            .filter(|&coord| self.outward[coord].value() != 0.0)
            .collect();

        let mut terms = Vec::new();
        for &coord in &coords {
            let centroid = Expr::name(CENTROID[coord as usize]);
            terms.push(match self.outward[coord].value() {
                _ if !is_aligned => {
                    Expr::binary(Op::Multiply, Expr::name(COSINES[coord as usize]), centroid)
                }
                ..0.0 => centroid.negated(),
                _ => centroid,
            });
        }
        // `e` is the distance of the axis from the origin.
        match offset.value() {
            0.0 => {}
            ..0.0 => terms.push(Expr::name("e").negated()),
            _ => terms.insert(0, Expr::name("e")),
        }
        let two_pi = Expr::binary(Op::Multiply, Expr::number(2.0), Expr::Pi);
        let path = Expr::binary(Op::Multiply, two_pi, Expr::sum(terms));
        let letter = solution.vocabulary(quantity.subject).amount.letter;
        let mut step = Step::of(Expr::binary(Op::Multiply, path, Expr::name(letter)))
            .with_quantity(solution, letter, quantity.with(Amount::PROPERTY))?
            .with_value("e", offset.abs());
        for coord in coords {
            let centroid = quantity.with(Centroid::along(coord));
            step = step
                .with_quantity(solution, CENTROID[coord as usize], centroid)?
                .with_value(COSINES[coord as usize], self.outward[coord].clone());
        }
        Ok(step)
    }
}

fn size([x, y, z]: [f64; 3]) -> f64 {
    x.hypot(y).hypot(z)
}

/// Along a coordinate it is exactly ±1, however long the closed form of `arm` is.
fn unit_along(arm: &Vector) -> Option<Vector> {
    match arm.aligned_with() {
        Some(coord) => Some(Vector::along(coord, &arm[coord].value().signum().into())),
        None => arm.normalized(),
    }
}
