//! A number with what is known of its dimension, and the arithmetic that keeps the two together.

use std::ops::{Div, Mul};

use super::dimension::Dimension;
use super::error::{Error, Result};
use super::number::Num;
use super::shown_unit::ShownUnit;
use super::tree::Expr;
use super::unit_system::UnitSystem;

/// What is known of a value's dimension.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Measure {
    /// Only numbers went into it. It takes the dimension that its place needs.
    Bare,
    /// Units, or values with units, settle it.
    Known(Dimension),
    /// A given without a unit went into it, so it also takes the dimension that its place needs. This is the best guess.
    Likely(Dimension),
    /// The same, with nothing to guess from.
    Unknown,
}

/// What a value says about being an angle. A sum or a product takes the later of its two sides' variants.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Angularity {
    /// Where an angle is needed, it is in degrees.
    Plain,
    /// It involves π, so where an angle is needed it is in radians.
    Radians,
    /// It involves `deg`, `rad` or an inverse function.
    Angle,
    /// A plain number was added to an angle, as in `90 - theta`: degrees or radians?
    Mixed,
}

/// The kind of value that a place in a problem needs, such as a length for a width.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Need {
    Anything,
    /// The result is in radians.
    Angle,
    Dimension(Dimension),
}

impl Need {
    pub const LENGTH: Self = Self::Dimension(Dimension::LENGTH);
    pub const NUMBER: Self = Self::Dimension(Dimension::NONE);

    /// That of a plain number, where no other is needed.
    pub fn dimension(self) -> Dimension {
        if let Self::Dimension(dimension) = self {
            dimension
        } else {
            Dimension::NONE
        }
    }
}

/// A value in the problem's own [`UnitSystem`].
#[derive(Debug, Clone)]
pub(crate) struct Value {
    pub num: Num,
    pub measure: Measure,
    pub(super) angularity: Angularity,
    /// The power of `lb` in it, which becomes a mass where only a mass fits.
    pub(super) pounds: f64,
}

impl Measure {
    pub fn dimension(self) -> Option<Dimension> {
        match self {
            Self::Bare => Some(Dimension::NONE),
            Self::Known(dimension) | Self::Likely(dimension) => Some(dimension),
            Self::Unknown => None,
        }
    }

    /// The measure of a product or a quotient, whose dimension comes from `combine`.
    fn combine(self, other: Self, combine: fn(Dimension, Dimension) -> Dimension) -> Self {
        let (Some(left), Some(right)) = (self.dimension(), other.dimension()) else {
            return Self::Unknown;
        };
        match (self, other) {
            (Self::Bare, Self::Bare) => Self::Bare,
            (Self::Likely(_), _) | (_, Self::Likely(_)) => Self::Likely(combine(left, right)),
            _ => Self::Known(combine(left, right)),
        }
    }

    fn raised(self, power: f64) -> Result<Self> {
        match self {
            Self::Known(dimension) => match dimension.pow(power) {
                Some(raised) => Ok(Self::Known(raised)),
                None => Err(Error::new(format!(
                    "{} cannot be raised to the power {power}",
                    dimension.in_words()
                ))),
            },
            Self::Likely(dimension) => Ok(dimension.pow(power).map_or(Self::Unknown, Self::Likely)),
            Self::Bare | Self::Unknown => Ok(self),
        }
    }

    /// The measure of a sum, or of two values that are compared. `verb` says which, for the error: "added to".
    pub(super) fn shared_with(self, other: Self, verb: &str) -> Result<Self> {
        Ok(match (self, other) {
            (Self::Known(left), Self::Known(right)) if left != right => {
                return Err(Error::new(format!(
                    "{} cannot be {verb} {}",
                    right.in_words(),
                    left.in_words()
                )));
            }
            (Self::Bare, only) | (only, Self::Bare) => only,
            (Self::Known(_), Self::Known(_)) => self,
            (Self::Known(dimension), _) | (_, Self::Known(dimension)) => Self::Likely(dimension),
            (Self::Likely(left), Self::Likely(right)) if left != right => Self::Unknown,
            (Self::Unknown, other) => other,
            _ => self,
        })
    }
}

impl Value {
    pub fn new(num: Num, measure: Measure) -> Self {
        Self {
            num,
            measure,
            angularity: Angularity::Plain,
            pounds: 0.0,
        }
    }

    /// An angle, from its radians.
    pub fn angle(num: Num) -> Self {
        Self {
            angularity: Angularity::Angle,
            ..Self::new(num, Measure::Bare)
        }
    }

    /// Another number of the same kind.
    pub fn with_num(&self, num: Num) -> Self {
        Self { num, ..*self }
    }

    pub fn is_angle(&self) -> bool {
        self.angularity >= Angularity::Angle && self.measure.dimension() == Some(Dimension::NONE)
    }

    /// The number in the unit that `unit_of` has for its dimension. An angle is in degrees, and a bare value has no unit.
    pub fn with_unit(&self, unit_of: impl FnOnce(Dimension) -> ShownUnit) -> Expr {
        let unit = match self.measure {
            _ if self.is_angle() => ShownUnit::degrees(),
            Measure::Known(dimension) => unit_of(dimension),
            Measure::Likely(_) | Measure::Bare | Measure::Unknown => ShownUnit::NONE,
        };
        unit.attach(Expr::number(self.num.value() / unit.size))
    }

    /// Whether it is a number other than zero with nothing to say whether it is in degrees or radians.
    pub(super) fn lacks_angle_unit(&self) -> bool {
        self.angularity == Angularity::Plain && self.num.value() != 0.0
    }

    pub(super) fn negated(&self) -> Self {
        self.with_num(-&self.num)
    }

    /// `verb` says what was being done, for the error when the dimensions differ: "added to".
    pub(super) fn plus(self, other: Self, verb: &str) -> Result<Self> {
        let is_mixed = (self.is_angle() && other.lacks_angle_unit())
            || (other.is_angle() && self.lacks_angle_unit());
        let angularity = if is_mixed {
            Angularity::Mixed
        } else {
            self.angularity.max(other.angularity)
        };
        let pounds = if self.pounds == other.pounds {
            self.pounds
        } else {
            0.0
        };
        Ok(Self {
            num: &self.num + &other.num,
            measure: self.measure.shared_with(other.measure, verb)?,
            angularity,
            pounds,
        })
    }

    pub(super) fn times(self, other: Self) -> Self {
        Self {
            num: &self.num * &other.num,
            measure: self.measure.combine(other.measure, Dimension::mul),
            angularity: self.angularity.max(other.angularity),
            pounds: self.pounds + other.pounds,
        }
    }

    pub(super) fn over(self, other: Self) -> Result<Self> {
        if other.num.value() == 0.0 {
            return Err(Error::new("this divides by zero"));
        }
        Ok(Self {
            num: &self.num / &other.num,
            measure: self.measure.combine(other.measure, Dimension::div),
            // An angle in the divisor leaves a ratio, not an angle.
            angularity: if other.angularity >= Angularity::Angle {
                Angularity::Radians
            } else {
                self.angularity.max(other.angularity)
            },
            pounds: self.pounds - other.pounds,
        })
    }

    pub(super) fn raised(self, exponent: &Self) -> Result<Self> {
        exponent.require_number("a power")?;
        let power = exponent.num.value();
        let measure = self.measure.raised(power)?;
        let num = self.num.pow(&exponent.num);
        if num.value().is_nan() {
            return Err(Error::new("this takes a root of a negative number"));
        }
        Ok(Self {
            num,
            measure,
            pounds: self.pounds * power,
            ..self
        })
    }

    /// Refuses a value with a dimension. `what` names it in the error.
    pub(super) fn require_number(&self, what: &str) -> Result<()> {
        match self.measure {
            Measure::Known(dimension) if dimension != Dimension::NONE => Err(Error::new(format!(
                "{what} must be a plain number, not {}",
                dimension.in_words()
            ))),
            _ => Ok(()),
        }
    }

    /// Refuses `90 - theta`, which would silently be 90 radians less θ.
    pub(super) fn require_unmixed(&self) -> Result<()> {
        if self.angularity == Angularity::Mixed {
            return Err(Error::new("this adds a plain number to an angle")
                .hint("give the number its unit, as in `90 deg - theta`"));
        }
        Ok(())
    }

    /// This value as one of the `needed` dimension, if it can be.
    pub(super) fn into_dimension(self, needed: Dimension, units: UnitSystem) -> Result<Self> {
        let Measure::Known(found) = self.measure else {
            return Ok(self);
        };
        if found == needed {
            return Ok(self);
        }
        // `5 lb` where a mass is needed is the mass that weighs 5 lb.
        match Dimension::ACCELERATION.pow(self.pounds) {
            Some(gravity) if found / gravity == needed => {
                let gravity =
                    Num::decimal(units.gravity().powf(self.pounds), self.num.is_tracked());
                Ok(Self::new(&self.num / &gravity, Measure::Known(needed)))
            }
            _ => Err(Error::new(format!(
                "this is {} where {} is needed",
                found.in_words(),
                needed.in_words()
            ))
            .hint("check its units and their powers")),
        }
    }
}
