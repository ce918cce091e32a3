//! All that has to be said to declare a quantity.

use std::any::Any;
use std::fmt::Debug;
use std::panic::RefUnwindSafe;

use super::{AxisId, BendingAxis, Property, Quantity, Step, Subscript};
use crate::diagnostic::Result;
use crate::expr::{Dimension, Need, Num, latex_name};
use crate::geometry::Coord;
use crate::problem::{Lexicon, TypedName};
use crate::solve::{Composite, Solution};

/// Declares a family of quantities that differ only in their subscript, such as `k_x`, `k_xc` and `k_O`.
///
/// The methods with no default are what every quantity must say. The others suit a quantity that has nothing special
/// about it.
pub(crate) trait Definition: Any + Debug + Sync + RefUnwindSafe {
    /// What it is, in a sentence, for the book and for completion.
    fn meaning(&self) -> &'static str;

    fn owner(&self) -> Owner;

    /// The subscript, if `name` is one of its spellings.
    fn read(&self, name: &TypedName<'_>) -> Option<Subscript>;

    /// Its proper name, which is the one in reports and in JSON.
    fn spell(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String;

    /// Every subscript that it can have in this problem.
    fn subscripts(&self, lexicon: Lexicon<'_>) -> Vec<Subscript>;

    /// Whether a form should suggest it. A pin's couple may be asked for, but is always zero.
    #[cfg_attr(not(feature = "engine"), allow(dead_code))]
    fn is_worth_asking(&self, _: Subscript, _: Lexicon<'_>) -> bool {
        true
    }

    /// Its dimension, where the subject's parts are weighted by `amount`: an area, a length or a mass.
    fn need(&self, amount: Dimension) -> Need;

    fn sign(&self) -> Sign;

    /// How late it comes in a solution by hand.
    fn stage(&self, quantity: Quantity) -> Stage;

    /// Whether a slip in the table of inertia can change it.
    fn uses_inertia(&self) -> bool;

    /// How it is worked out.
    fn method(&self, solution: &Solution<'_>, quantity: Quantity) -> Result<Method>;

    /// The steps by which a student would find it, in Markdown and with no value in them. `{A}` and `{noun}` stand for
    /// the letter and the word of the subject's amount. Where there are none, practice pages give its `meaning`.
    #[cfg_attr(not(feature = "engine"), allow(dead_code))]
    fn hints(&self) -> &'static [&'static str] {
        &[]
    }

    /// The name that a formula knows it by: `m` for `mass`.
    fn short_name(&self, subscript: Subscript, lexicon: Lexicon<'_>) -> String {
        self.spell(subscript, lexicon)
    }

    /// Its symbol in LaTeX. `owners` is empty, or like `tube.wall.`.
    fn symbol(&self, subscript: Subscript, lexicon: Lexicon<'_>, owners: &str) -> String {
        latex_name(&format!("{owners}{}", self.short_name(subscript, lexicon)))
    }

    /// A sentence in Markdown, for the working to show beside it.
    fn convention(&self) -> Option<&'static str> {
        None
    }

    /// Whether its kind sets it out itself, so that it is not among the plain results.
    fn has_own_working(&self, _quantity: Quantity) -> bool {
        false
    }

    /// A sentence that goes with its value, where its formula holds for this solution only on some condition.
    fn caveat(&self, _solution: &Solution<'_>, _quantity: Quantity) -> Option<&'static str> {
        None
    }

    /// For a quantity that symmetry can make zero, the size beside which a value is only rounding error.
    fn yardstick(&self, _table: &Composite, _part: Option<usize>) -> Option<f64> {
        None
    }

    /// What the working must show before it, besides the inputs of its formula.
    fn groundwork(&self, solution: &Solution<'_>, quantity: Quantity) -> Vec<Quantity> {
        super::centroid::locating_axis_of(solution, quantity)
    }

    /// Whether an axis in its subscript is one that moments are taken about, rather than one to turn the figure about.
    fn is_moment(&self) -> bool {
        true
    }

    /// The axes that the figure must show for it.
    fn axes_shown(&self, subscript: Subscript) -> Vec<AxisId> {
        match subscript.axis() {
            Ok(AxisId::Pole(_)) | Err(_) => Vec::new(),
            Ok(axis) => vec![axis],
        }
    }

    /// Of the values that are as right as `value`, the one that is nearest to `stated`.
    fn nearest_equivalent(&self, _stated: f64, value: f64) -> f64 {
        value
    }

    /// Whether it is the size of something that is negative in this solution. An answer may then keep that sign.
    fn is_size_of_negative(&self, _solution: &Solution<'_>, _quantity: Quantity) -> bool {
        false
    }

    /// Whether any answer at all is right for this solution.
    fn is_indeterminate(&self, _solution: &Solution<'_>, _quantity: Quantity) -> bool {
        false
    }

    /// The sign that a word such as "clockwise" or "down" gives an answer. None where the word does not apply.
    fn sign_of(&self, _sense: Sense, _solution: &Solution<'_>, _quantity: Quantity) -> Option<f64> {
        None
    }

    /// For a position, the coordinate that it is measured along.
    fn measured_along(&self, _subscript: Subscript) -> Option<Coord> {
        None
    }

    /// For what resists bending, the axis that it does so about.
    fn bending_axis(&self, _subscript: Subscript) -> Option<BendingAxis> {
        None
    }

    /// Whether students work out `other`, which has another definition, when they are asked for this.
    fn is_mixed_up_with(&self, _other: Property) -> bool {
        false
    }

    /// For a student who gave the value for another subscript, where that is not an axis.
    fn mix_up_advice(&self) -> &'static str {
        "Check which axis, side or point the question is about."
    }
}

/// What can have a quantity.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Owner {
    Whole,
    Part,
    WholeOrPart,
}

/// What the sign of a quantity means.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sign {
    NeverNegative,
    /// Negative for a hole. Textbooks differ on that, so an answer for a hole may have either sign.
    NegativeForHoles,
    /// An answer may have either.
    Immaterial,
    /// It follows this rule, which is told to a student who has it wrong.
    Convention(&'static str),
}

impl Sign {
    pub const COORDINATE: Self = Self::Convention(
        "A coordinate on the far side of the origin from its axis's arrow is negative.",
    );
    pub const ANTICLOCKWISE: Self = Self::Convention("Anticlockwise is positive.");

    pub fn advice(self) -> &'static str {
        match self {
            Self::NeverNegative | Self::NegativeForHoles | Self::Immaterial => {
                "This quantity is never negative."
            }
            Self::Convention(rule) => rule,
        }
    }
}

/// The order of a solution by hand. Answers are marked in this order, so that an error is only ever carried forwards.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Stage {
    /// A part's own size or place.
    Part,
    PartMoment,
    /// The Σ row of the first table.
    Total,
    Centroid,
    /// Ī and d.
    PartTerm,
    /// Ad².
    PartTransfer,
    PartInertia,
    Inertia,
    PolarInertia,
    /// The one force that loads come to, and where it acts.
    Resultant,
    Reaction,
    /// What acts at a place in a beam.
    InternalForce,
    /// The largest of those.
    Peak,
    /// Whatever follows from the tables by one formula.
    Conclusion,
    /// Q and t at a cut.
    Cut,
    ShearFlow,
    Stress,
    /// A formula, by its place under `derive`.
    Derived(usize),
}

/// How a quantity is worked out.
pub(crate) enum Method {
    /// From other quantities, by a formula that the working prints.
    Step(Step),
    /// From the subject's table, by this function.
    Sum(fn(&Solution<'_>, Quantity) -> Result<Num>),
}

/// Which way an answer says that a force or a moment goes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Sense {
    pub way: Way,
    /// 1 along an axis's arrow, anticlockwise or as its way says, and −1 against it.
    pub sign: f64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Way {
    Along(Coord),
    Turning,
    /// Positive for sagging.
    Bending,
    /// Positive for tension.
    Stretching,
}

impl Sense {
    /// Its sign, if it goes that way at all.
    pub fn sign_for(self, way: Way) -> Option<f64> {
        if self.way == way {
            Some(self.sign)
        } else {
            None
        }
    }
}
