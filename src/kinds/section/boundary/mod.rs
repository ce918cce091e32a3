//! What comes of a section's net outline: its perimeter, and what it sweeps about an axis.

pub(super) mod slips;
pub(super) mod working;

use crate::diagnostic::{Fault, Result};
use crate::expr::{Dimension, Need, Num, latex_name};
use crate::geometry::{Boundary, PlacedOutline, Stretch};
use crate::problem::{Lexicon, TypedName};
use crate::quantity::{
    Definition, Lathe, Method, Owner, Quantity, Sign, Stage, Subscript, Sweep, Swept,
};
use crate::shapes::PieceForm;
use crate::solve::{Composite, Solution};

/// Each edge is compared with every other.
const MOST_EDGES: usize = 4000;
/// Edges that are nearer than this share of the section's reach touch.
const TOUCHING: f64 = 1e-8;

#[derive(Debug)]
pub(super) struct Perimeter;

#[derive(Debug)]
pub(super) struct Volume;

#[derive(Debug)]
pub(super) struct Surface;

/// With `allows_boxes`, the box of a part that is known only by its properties stands for its outline.
fn boundary_of(table: &Composite, allows_boxes: bool) -> Result<Boundary<'_>> {
    let mut outlines = Vec::with_capacity(table.rows.len());
    for row in &table.rows {
        let outline = match &row.piece.form {
            PieceForm::Area(outline) => outline,
            PieceForm::Placeholder(outline) if allows_boxes => outline,
            PieceForm::Placeholder(_) | PieceForm::Wire(_) | PieceForm::Solid(_) => {
                let shape = &row.piece.shape;
                let message = format!(
                    "this needs the outline of the `{shape}` part, of which only the properties are known"
                );
                return Err(Fault::unplaced(message).hint("build that part from plain shapes"));
            }
        };
        outlines.push(PlacedOutline {
            outline,
            pose: &row.pose,
            is_hole: row.hole,
        });
    }
    Boundary::of(&outlines, TOUCHING * table.reach(), table.exact, MOST_EDGES).ok_or_else(|| {
        Fault::unplaced(format!(
            "the section has more than {MOST_EDGES} edges, which is the limit for this"
        ))
    })
}

fn stretches_of(solution: &Solution<'_>, subject: usize) -> Result<Vec<Stretch>> {
    Ok(boundary_of(solution.table(subject), false)?.stretches())
}

fn lathe_for(solution: &Solution<'_>, quantity: Quantity, stretches: &[Stretch]) -> Result<Lathe> {
    let points = stretches.iter().flat_map(|stretch| &stretch.points);
    let points: Vec<[f64; 3]> = points.map(|&[x, y]| [x, y, 0.0]).collect();
    Lathe::of(solution, quantity, &points)
}

fn total_length<'a>(stretches: impl IntoIterator<Item = &'a Stretch>) -> Num {
    stretches.into_iter().map(|it| it.length.clone()).sum()
}

/// Σ r̄L.
fn total_moment<'a>(stretches: impl IntoIterator<Item = &'a Stretch>, lathe: &Lathe) -> Num {
    let moment = |stretch: &Stretch| lathe.radius_of(&stretch.centroid) * &stretch.length;
    stretches.into_iter().map(moment).sum()
}

impl Definition for Perimeter {
    fn meaning(&self) -> &'static str {
        "The length of the net figure's outline, with that of its holes."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[
            "Walk round the outside and round each hole, adding the lengths. A joint between two parts is no edge.",
        ]
    }

    fn owner(&self) -> Owner {
        Owner::Whole
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        name.word(&["perimeter"])
    }

    fn spell(&self, _: Subscript, _: Lexicon<'_>) -> String {
        "perimeter".into()
    }

    fn subscripts(&self, _: Lexicon<'_>) -> Vec<Subscript> {
        vec![Subscript::None]
    }

    fn need(&self, _: Dimension) -> Need {
        Need::LENGTH
    }

    fn sign(&self) -> Sign {
        Sign::NeverNegative
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::Total
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, _: &Solution<'_>, _: Quantity) -> Result<Method> {
        Ok(Method::Sum(|solution, quantity| {
            Ok(total_length(&stretches_of(solution, quantity.subject)?))
        }))
    }

    fn symbol(&self, _: Subscript, _: Lexicon<'_>, owners: &str) -> String {
        latex_name(&format!("{owners}perimeter"))
    }

    fn has_own_working(&self, _: Quantity) -> bool {
        true
    }
}

impl Sweep for Volume {
    const WORD: &'static str = "volume";
    const LETTER: &'static str = "V";
    const MEANING: &'static str = "The volume that it sweeps in one turn about that axis.";
    const DIMENSION: Dimension = Dimension::length_to(3);
    const HAS_OWN_WORKING: bool = false;

    fn method(solution: &Solution<'_>, quantity: Quantity) -> Result<Method> {
        super::require_one_material(solution, quantity)?;
        let stretches = boundary_of(solution.table(quantity.subject), true)?.stretches();
        let lathe = lathe_for(solution, quantity, &stretches)?;
        Ok(Method::Step(lathe.step(solution, quantity)?))
    }
}

impl Sweep for Surface {
    const WORD: &'static str = "surface";
    const LETTER: &'static str = "A";
    const MEANING: &'static str =
        "The area that its outline sweeps in one turn about that axis, ends and holes included.";
    const DIMENSION: Dimension = Dimension::AREA;
    const HAS_OWN_WORKING: bool = true;

    fn method(_: &Solution<'_>, _: Quantity) -> Result<Method> {
        Ok(Method::Sum(|solution, quantity| {
            let stretches = stretches_of(solution, quantity.subject)?;
            let lathe = lathe_for(solution, quantity, &stretches)?;
            Ok(Num::pi(solution.variant.exact) * total_moment(&stretches, &lathe) * 2.0)
        }))
    }
}

fn is_surface(quantity: Quantity) -> bool {
    quantity.is::<Swept<Surface>>()
}
