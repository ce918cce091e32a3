//! The normal stresses.

use super::beam::largest_moment;
use super::field::{Fibre, Field, materials};
use super::loading::{Actions, worst_actions};
use crate::diagnostic::{Fault, Result};
use crate::expr::{Dimension, Need};
use crate::geometry::{Coord, Vector};
use crate::problem::{Lexicon, TypedName};
use crate::quantity::{
    AxisId, Definition, Method, Owner, PointId, Property, Quantity, Sense, Side, Sign, Stage,
    Subscript, Way,
};
use crate::solve::Solution;
use crate::sorting::Sorting;

const TENSION: Sign = Sign::Convention("Tension is positive, and compression negative.");

/// The actions and the fibre that a normal stress comes of.
pub(super) struct Stressed {
    pub actions: Actions,
    pub fibre: Fibre,
}

pub(super) fn is_normal_stress(property: Property) -> bool {
    property.is::<GreatestStress>() || property.is::<LeastStress>() || property.is::<StressAt>()
}

impl Stressed {
    pub fn of(solution: &Solution<'_>, quantity: Quantity) -> Result<Self> {
        let sign = if quantity.is::<LeastStress>() {
            -1.0
        } else {
            1.0
        };
        let subject = quantity.subject;
        let fibre_under = |field: Field<'_>| match quantity.subscript() {
            Subscript::Point(point) => fibre_at(field, quantity.part, point),
            Subscript::Side(side) => fibre_on(field, quantity.part, side),
            Subscript::None
            | Subscript::Coord(_)
            | Subscript::Axis(_)
            | Subscript::Product(_)
            | Subscript::Cut(_) => field.extreme(quantity.part, sign),
        };
        let actions = worst_actions(solution, subject, &|actions| {
            let field = Field {
                solution,
                subject,
                actions,
            };
            Ok(sign * field.stress(&fibre_under(field)?)?)
        })?;
        let fibre = fibre_under(Field {
            solution,
            subject,
            actions: &actions,
        })?;
        Ok(Self { actions, fibre })
    }

    pub fn field<'s>(&'s self, solution: &'s Solution<'s>, subject: usize) -> Field<'s> {
        Field {
            solution,
            subject,
            actions: &self.actions,
        }
    }
}

/// Among several materials, the part or else the point must say which is meant.
fn fibre_at(field: Field<'_>, part: Option<usize>, id: PointId) -> Result<Fibre> {
    let point = field.solution.point(field.subject, id)?;
    let table = field.solution.table(field.subject);
    let mut found = materials(table, part);
    if found.len() > 1 {
        found.retain(|material| material.region.is_near(point.point(), 1e-6 * table.reach()));
    }
    let name = field.solution.problem.names.point_name(id);
    match &found[..] {
        [only] => Ok(Fibre {
            point,
            ratio: only.ratio.clone(),
        }),
        [] => Err(Fault::unplaced(format!(
            "the point `{name}` is in none of the section's materials"
        ))
        .hint("move it into the part whose stress you want")),
        _ => Err(Fault::unplaced(format!(
            "the point `{name}` is where two materials meet, and each has its own stress"
        ))
        .hint(format!(
            "give the part a `name` and write that first, as in `steel.sigma_{name}`"
        ))),
    }
}

/// The outermost fibre on one side, where that has one stress.
fn fibre_on(field: Field<'_>, part: Option<usize>, side: Side) -> Result<Fibre> {
    let (coord, sign) = (side.coord(), if side.is_high() { 1.0 } else { -1.0 });
    let varies = || {
        Fault::unplaced(format!(
            "the stress is not the same all along the {} of the section",
            side.name()
        ))
        .hint("name a point under `points`, such as `A`, and ask for `sigma_A`")
    };
    if !field.gradient()?[coord.across()].is_zero() {
        return Err(varies());
    }
    let out = |fibre: &Fibre| sign * fibre.point[coord].value();
    let mut fibres = field.outermost(part, &Vector::along(coord, &sign.into()))?;
    fibres.order_by(|a, b| out(b).total_cmp(&out(a)));
    let noise = field.solution.table(field.subject).level_noise();
    match &fibres[..] {
        [first, second, ..] if out(first) - out(second) <= noise => Err(varies()),
        [first, ..] => Ok(first.clone()),
        [] => field.extreme(part, sign),
    }
}

/// Implements what the normal stresses have in common.
macro_rules! normal_stress {
    () => {
        fn hints(&self) -> &'static [&'static str] {
            &[
                "Decide which side the moment stretches. Bending stress grows with the distance from the centroid, and tension is positive.",
                "About a principal axis its size is $Mc/I$. Add $N/A$ for any axial force, and put force and length in matching units. With a product of inertia, use the formula for unsymmetric bending.",
            ]
        }

        fn owner(&self) -> Owner {
            Owner::WholeOrPart
        }

        fn need(&self, _: Dimension) -> Need {
            Need::Dimension(Dimension::STRESS)
        }

        fn sign(&self) -> Sign {
            TENSION
        }

        fn stage(&self, _: Quantity) -> Stage {
            Stage::Stress
        }

        fn uses_inertia(&self) -> bool {
            true
        }

        fn method(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Method> {
            let stressed = Stressed::of(solution, quantity)?;
            let field = stressed.field(solution, quantity.subject);
            field.step(&stressed.fibre).map(Method::Step)
        }

        fn has_own_working(&self, _: Quantity) -> bool {
            true
        }

        fn groundwork(&self, solution: &Solution<'_>, _: Quantity) -> Vec<Quantity> {
            Vec::from_iter(largest_moment(&solution.problem.names))
        }

        fn axes_shown(&self, _: Subscript) -> Vec<AxisId> {
            vec![AxisId::Centroid(Coord::X)]
        }

        fn sign_of(&self, sense: Sense, _: &Solution<'_>, _: Quantity) -> Option<f64> {
            sense.sign_for(Way::Stretching)
        }

        fn is_mixed_up_with(&self, other: Property) -> bool {
            is_normal_stress(other)
        }

        fn mix_up_advice(&self) -> &'static str {
            "Check which fibre the question is about, and which side the moment compresses."
        }
    };
}

/// `sigma_max`.
#[derive(Debug)]
pub(in crate::kinds::section) struct GreatestStress;

impl Definition for GreatestStress {
    normal_stress!();

    fn meaning(&self) -> &'static str {
        "The greatest normal stress, with tension positive. Each material's is times its modular ratio."
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        name.word(&["sigmamax"])
    }

    fn spell(&self, _: Subscript, _: Lexicon<'_>) -> String {
        "sigma_max".into()
    }

    fn subscripts(&self, _: Lexicon<'_>) -> Vec<Subscript> {
        vec![Subscript::None]
    }
}

/// `sigma_min`.
#[derive(Debug)]
pub(in crate::kinds::section) struct LeastStress;

impl Definition for LeastStress {
    normal_stress!();

    fn meaning(&self) -> &'static str {
        "The least normal stress, which is the greatest compression."
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        name.word(&["sigmamin"])
    }

    fn spell(&self, _: Subscript, _: Lexicon<'_>) -> String {
        "sigma_min".into()
    }

    fn subscripts(&self, _: Lexicon<'_>) -> Vec<Subscript> {
        vec![Subscript::None]
    }
}

/// `sigma_A` and `sigma_top`.
#[derive(Debug)]
pub(in crate::kinds::section) struct StressAt;

impl Definition for StressAt {
    normal_stress!();

    fn meaning(&self) -> &'static str {
        "The normal stress at a point, or in the outermost fibre on one side."
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        let place = name.after("sigma")?;
        // Beside loads, the points are those of the beam, and a stress is the worst along it.
        if !name.lexicon.has_named_points() {
            return None;
        }
        if let Some(point) = name.lexicon.point(place) {
            return Some(Subscript::Point(point));
        }
        let side = Side::ALL
            .into_iter()
            .find(|side| side.name().eq_ignore_ascii_case(place))?;
        Some(Subscript::Side(side))
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        lexicon.subscripted("sigma", subscript)
    }

    fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript> {
        if !lexicon.has_named_points() {
            return Vec::new();
        }
        let mut subscripts = Vec::from(Side::ALL.map(Subscript::Side));
        subscripts.extend(lexicon.points().into_iter().map(Subscript::Point));
        subscripts
    }
}
