//! What can be asked of the inside of a beam.

use super::actions::{Cut, CutSide};
use super::forces::{Beam, Effect};
use super::solve::Member;
use super::vocabulary::{at_point, label_of, named_with};
use crate::diagnostic::{Fault, Result};
use crate::expr::{Dimension, Need, Num, latex_name};
use crate::geometry::Coord;
use crate::problem::{Lexicon, TypedName};
use crate::quantity::{
    Definition, Method, Owner, Property, Quantity, Sense, Sign, Stage, Subscript, Way,
};
use crate::solve::Solution;

/// `D.N`, `D.V` or `D.M`, by the place of the effect in [`Effect::ALL`], or the same just left of the point.
#[derive(Debug)]
pub(super) struct AtPoint<const EFFECT: usize, const IS_LEFT: bool>;

/// `V_max` or `M_max`, in the same way.
#[derive(Debug)]
pub(super) struct Largest<const EFFECT: usize>;

/// `x_M_max`.
#[derive(Debug)]
pub(super) struct PlaceOfLargestMoment;

/// The first hint for whatever acts inside a beam.
const REACTIONS_FIRST: &str = "Find the reactions first, from the equilibrium of the whole beam.";
const PEAKS_OF_MOMENT: &str = "Sketch the shear diagram. The moment can peak only where the shear passes \
    through zero, at a couple, or at a fixed end.";
const CUT_THERE: &str = "Cut the beam at the point, and keep the part to its left. \
    Of a distributed load, only what lies on that part counts.";

pub(super) const AXIAL: usize = Effect::Axial as usize;
pub(super) const SHEAR: usize = Effect::Shear as usize;
pub(super) const MOMENT: usize = Effect::Moment as usize;

pub(in crate::kinds) const V_MAX: Property = Property::plain(&Largest::<SHEAR>);
pub(in crate::kinds) const M_MAX: Property = Property::plain(&Largest::<MOMENT>);
pub(super) const X_M_MAX: Property = Property::plain(&PlaceOfLargestMoment);

impl Effect {
    pub(super) const ALL: [Self; 3] = [Self::Axial, Self::Shear, Self::Moment];

    pub(super) fn letter(self) -> &'static str {
        match self {
            Self::Axial => "N",
            Self::Shear => "V",
            Self::Moment => "M",
        }
    }

    pub(super) fn dimension(self) -> Dimension {
        match self {
            Self::Axial | Self::Shear => Dimension::FORCE,
            Self::Moment => Dimension::MOMENT,
        }
    }

    /// The definition of its value just to that side of a point.
    pub(super) fn definition(self, just: CutSide) -> &'static dyn Definition {
        match (self, just) {
            (Self::Axial, CutSide::Right) => &AtPoint::<AXIAL, false>,
            (Self::Axial, CutSide::Left) => &AtPoint::<AXIAL, true>,
            (Self::Shear, CutSide::Right) => &AtPoint::<SHEAR, false>,
            (Self::Shear, CutSide::Left) => &AtPoint::<SHEAR, true>,
            (Self::Moment, CutSide::Right) => &AtPoint::<MOMENT, false>,
            (Self::Moment, CutSide::Left) => &AtPoint::<MOMENT, true>,
        }
    }
}

/// The effect that a quantity is of and the side of its point, if it is one at a point.
pub(super) fn effect_at_point(quantity: Quantity) -> Option<(Effect, CutSide)> {
    for effect in Effect::ALL {
        for just in [CutSide::Left, CutSide::Right] {
            if quantity.counterpart(effect.definition(just)) == quantity {
                return Some((effect, just));
            }
        }
    }
    None
}

/// The effect that `V_max`, `M_max` or `x_M_max` is of.
pub(super) fn effect_of_peak(property: Property) -> Option<Effect> {
    if property == V_MAX {
        return Some(Effect::Shear);
    }
    [M_MAX, X_M_MAX]
        .contains(&property)
        .then_some(Effect::Moment)
}

/// The cut just to that side of a quantity's point.
pub(super) fn cut_at(solution: &Solution<'_>, quantity: Quantity, just: CutSide) -> Result<Cut> {
    let point = quantity.subscript().point()?;
    let at = solution.point(quantity.subject, point)?;
    let bar = &Member::of(solution, quantity.subject)?.bar;
    let height = at[Coord::Y].value() - bar.corners[0][Coord::Y].value();
    if bar.spans(&at[Coord::X]) && height.abs() <= bar.slack {
        let x = at[Coord::X].clone();
        return Ok(Cut { x, just });
    }
    let name = solution.problem.names.point_name(point);
    Err(Fault::unplaced(format!("`{name}` is not on the beam"))
        .hint("give it the beam's own y, and an x between the beam's ends"))
}

impl<const EFFECT: usize, const IS_LEFT: bool> AtPoint<EFFECT, IS_LEFT> {
    const EFFECT: Effect = Effect::ALL[EFFECT];
    const JUST: CutSide = if IS_LEFT {
        CutSide::Left
    } else {
        CutSide::Right
    };

    fn value(solution: &Solution<'_>, quantity: Quantity) -> Result<Num> {
        let beam = Beam::of(solution, quantity.subject)?;
        let forces = beam.at(&cut_at(solution, quantity, Self::JUST)?);
        Ok(forces.get(Self::EFFECT).clone())
    }
}

impl<const EFFECT: usize, const IS_LEFT: bool> Definition for AtPoint<EFFECT, IS_LEFT> {
    fn meaning(&self) -> &'static str {
        match (Self::EFFECT, Self::JUST) {
            (Effect::Axial, CutSide::Right) => {
                "The axial force in a beam just right of a point. Tension is positive."
            }
            (Effect::Shear, CutSide::Right) => {
                "The shear just right of a point: the upward force on the part to its left."
            }
            (Effect::Moment, CutSide::Right) => {
                "The bending moment just right of a point. Sagging is positive."
            }
            (Effect::Axial, CutSide::Left) => "The axial force just left of a point.",
            (Effect::Shear, CutSide::Left) => "The shear just left of a point.",
            (Effect::Moment, CutSide::Left) => "The bending moment just left of a point.",
        }
    }

    fn hints(&self) -> &'static [&'static str] {
        match Self::EFFECT {
            Effect::Axial => &[
                REACTIONS_FIRST,
                CUT_THERE,
                "The axial force balances the forces along that part. Tension is positive.",
            ],
            Effect::Shear => &[
                REACTIONS_FIRST,
                CUT_THERE,
                "The shear is the sum of the upward forces on that part.",
            ],
            Effect::Moment => &[
                REACTIONS_FIRST,
                CUT_THERE,
                "The bending moment is the sum of the moments of that part's loads about the cut. One that makes the beam sag is positive.",
            ],
        }
    }

    fn owner(&self) -> Owner {
        Owner::Whole
    }

    /// `M_D` is the moment of the loads about D. At a support, `V_A` and `N_A` often mean its reaction.
    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        let (always, unless_support): (&[&str], &[&str]) = match (Self::EFFECT, Self::JUST) {
            (Effect::Axial, CutSide::Right) => {
                (&["*.n", "*.nright", "*.axial", "n*right"], &["n*"])
            }
            (Effect::Axial, CutSide::Left) => (&["*.nleft", "n*left"], &[]),
            (Effect::Shear, CutSide::Right) => (
                &[
                    "*.v", "*.vright", "*.shear", "v*right", "shear*", "shearat*",
                ],
                &["v*"],
            ),
            (Effect::Shear, CutSide::Left) => (&["*.vleft", "v*left"], &[]),
            (Effect::Moment, CutSide::Right) => {
                (&["*.m", "*.mright", "m*right", "bm*"], &["*.moment"])
            }
            (Effect::Moment, CutSide::Left) => (&["*.mleft", "m*left"], &[]),
        };
        if let Some(subscript) = named_with(name, always) {
            return Some(subscript);
        }
        let subscript = named_with(name, unless_support)?;
        let is_support = (name.lexicon.names.supports).contains(&subscript.point().ok()?);
        if is_support { None } else { Some(subscript) }
    }

    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        let side = if IS_LEFT { "_left" } else { "" };
        at_point(subscript, lexicon, &[Self::EFFECT.letter(), side].concat())
    }

    fn symbol(&self, subscript: Subscript, lexicon: Lexicon<'_>, _: &str) -> String {
        let side = if IS_LEFT { "left." } else { "" };
        let (letter, label) = (Self::EFFECT.letter(), label_of(subscript, lexicon));
        latex_name(&format!("{side}{letter}_{label}"))
    }

    fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript> {
        lexicon.points().into_iter().map(Subscript::Point).collect()
    }

    fn need(&self, _: Dimension) -> Need {
        Need::Dimension(Self::EFFECT.dimension())
    }

    fn sign(&self) -> Sign {
        Sign::Convention(match Self::EFFECT {
            Effect::Axial => "Tension is positive.",
            Effect::Shear => {
                "The shear is positive where the forces to the left of the cut add up to an upward one."
            }
            Effect::Moment => "A moment that makes the beam sag is positive.",
        })
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::InternalForce
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, _: &Solution<'_>, _: Quantity) -> Result<Method> {
        Ok(Method::Sum(Self::value))
    }

    fn sign_of(&self, sense: Sense, _: &Solution<'_>, _: Quantity) -> Option<f64> {
        match Self::EFFECT {
            Effect::Axial => sense.sign_for(Way::Stretching),
            // "Up" does not say on which face.
            Effect::Shear => None,
            Effect::Moment => sense.sign_for(Way::Bending),
        }
    }

    fn mix_up_advice(&self) -> &'static str {
        "Check where the beam is to be cut."
    }
}

impl<const EFFECT: usize> Largest<EFFECT> {
    const EFFECT: Effect = Effect::ALL[EFFECT];

    fn signed(solution: &Solution<'_>, quantity: Quantity) -> Result<Num> {
        let beam = Beam::of(solution, quantity.subject)?;
        Ok(beam.peak(Self::EFFECT).value)
    }
}

impl<const EFFECT: usize> Definition for Largest<EFFECT> {
    fn meaning(&self) -> &'static str {
        if EFFECT == SHEAR {
            "The largest size of the shear."
        } else {
            "The largest size of the bending moment, sagging or hogging."
        }
    }

    fn hints(&self) -> &'static [&'static str] {
        if EFFECT == SHEAR {
            &[
                REACTIONS_FIRST,
                "Sketch the shear diagram from the left. It jumps at each force, so look on both sides of each, and give the largest size without its sign.",
            ]
        } else {
            &[
                REACTIONS_FIRST,
                PEAKS_OF_MOMENT,
                "Work out the moment at each of those places, and give the largest size without its sign.",
            ]
        }
    }

    fn owner(&self) -> Owner {
        Owner::Whole
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        if EFFECT == SHEAR {
            name.word(&[
                "vmax",
                "maxv",
                "maxshear",
                "maximumshear",
                "maxshearforce",
                "sfmax",
            ])
        } else {
            name.word(&[
                "mmax",
                "maxm",
                "maxmoment",
                "maximummoment",
                "maxbendingmoment",
                "bmmax",
            ])
        }
    }

    fn spell(&self, _: Subscript, _: Lexicon<'_>) -> String {
        [Self::EFFECT.letter(), "_max"].concat()
    }

    fn subscripts(&self, _: Lexicon<'_>) -> Vec<Subscript> {
        vec![Subscript::None]
    }

    fn need(&self, _: Dimension) -> Need {
        Need::Dimension(Self::EFFECT.dimension())
    }

    fn sign(&self) -> Sign {
        Sign::NeverNegative
    }

    fn is_size_of_negative(&self, solution: &Solution<'_>, quantity: Quantity) -> bool {
        Self::signed(solution, quantity).is_ok_and(|value| value.value() < 0.0)
    }

    /// It is a size, so "hogging" leaves it positive. The word need only be true.
    fn sign_of(&self, sense: Sense, solution: &Solution<'_>, quantity: Quantity) -> Option<f64> {
        let signed = sense.sign_for(Way::Bending)? * Self::signed(solution, quantity).ok()?.value();
        (EFFECT == MOMENT && signed > 0.0).then_some(1.0)
    }

    fn stage(&self, _: Quantity) -> Stage {
        Stage::Peak
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, _: &Solution<'_>, _: Quantity) -> Result<Method> {
        Ok(Method::Sum(|solution, quantity| {
            Ok(Self::signed(solution, quantity)?.abs())
        }))
    }
}

impl Definition for PlaceOfLargestMoment {
    fn meaning(&self) -> &'static str {
        "The first x at which the bending moment has that size."
    }

    fn hints(&self) -> &'static [&'static str] {
        &[REACTIONS_FIRST, PEAKS_OF_MOMENT]
    }

    fn owner(&self) -> Owner {
        Owner::Whole
    }

    fn read(&self, name: &TypedName<'_>) -> Option<Subscript> {
        name.word(&["xmmax", "xatmmax", "xmaxmoment"])
    }

    fn spell(&self, _: Subscript, _: Lexicon<'_>) -> String {
        "x_M_max".into()
    }

    fn symbol(&self, _: Subscript, _: Lexicon<'_>, _: &str) -> String {
        format!("x_{{{}}}", latex_name("M_max"))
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
        Stage::InternalForce
    }

    fn uses_inertia(&self) -> bool {
        false
    }

    fn method(&self, _: &Solution<'_>, _: Quantity) -> Result<Method> {
        Ok(Method::Sum(|solution, quantity| {
            let beam = Beam::of(solution, quantity.subject)?;
            Ok(beam.peak(Effect::Moment).cut.x)
        }))
    }

    fn measured_along(&self, _: Subscript) -> Option<Coord> {
        Some(Coord::X)
    }
}
