//! The sizes of round shapes: a radius, which may be typed as a diameter, and an opening.

use std::f64::consts::TAU;

use super::arguments::Arguments;
use super::size::{NamedSize, SizeMark};
use super::unfit::Unfit;
use crate::expr::Num;
use crate::geometry::Vector;

/// A full turn, with room for the rounding of 360° into radians.
pub(super) const WIDEST_OPENING: f64 = TAU * (1.0 + 1e-12);

/// The ways to give a bore, of which a part may have one.
pub(super) const BORE_KEYS: &[&str] = &["r_inner", "d_inner", "t"];

/// A radius, and the diameter that it came from if one was typed.
///
/// Formulas use the radius, but a figure shows whichever the author gave.
pub(super) struct Radius {
    size: NamedSize,
    diameter: Option<NamedSize>,
}

impl Radius {
    /// The size `r`, from the key `r` or `d`.
    pub fn outer(args: &Arguments) -> Result<Self, Unfit> {
        Self::from_keys(args, ["r", "d"])
    }

    /// The size `r`, from either of the keys of a radius and a diameter.
    pub fn from_keys(args: &Arguments, keys: [&'static str; 2]) -> Result<Self, Unfit> {
        let [radius, diameter] = keys;
        if args.one_of(&keys)? == Some(diameter) {
            let diameter = NamedSize::length("d", args.length(diameter)?.value);
            Ok(Self::half_of("r", diameter))
        } else {
            Ok(Self::new("r", args.length(radius)?.value))
        }
    }

    /// The size `r_i`, from the key `r_inner`, `d_inner` or the wall `t`, if one is given.
    pub fn inner(args: &Arguments, outer: &Self) -> Result<Option<Self>, Unfit> {
        let Some(key) = args.one_of(BORE_KEYS)? else {
            return Ok(None);
        };
        let given = args.length(key)?.value;
        let inner = match key {
            "d_inner" => Self::half_of("r_i", NamedSize::length("d_i", given)),
            "t" => Self::new("r_i", outer.length() - given),
            _ => Self::new("r_i", given),
        };
        if inner.value() <= 0.0 {
            let message = "the wall is as thick as the radius, or thicker";
            return Err(Unfit::new(key, message).hint("make `t` smaller"));
        }
        if inner.value() >= outer.value() {
            let message = "the inside is as large as the outside, or larger";
            let hint = "check that a diameter is not given as a radius";
            return Err(Unfit::new(key, message).hint(hint));
        }
        Ok(Some(inner))
    }

    fn new(name: &'static str, length: Num) -> Self {
        Self {
            size: NamedSize::length(name, length),
            diameter: None,
        }
    }

    fn half_of(name: &'static str, diameter: NamedSize) -> Self {
        Self {
            size: NamedSize::length(name, &diameter.value / 2.0),
            diameter: Some(diameter),
        }
    }

    pub fn length(&self) -> &Num {
        &self.size.value
    }

    /// Its length as a plain number.
    pub fn value(&self) -> f64 {
        self.length().value()
    }

    /// The circle's semi-axes, taking it as an ellipse.
    pub fn semi_axes(&self) -> [&Num; 2] {
        [self.length(); 2]
    }

    /// The sizes to list: the diameter that was given, then the radius that the formulas use.
    pub fn sizes(&self) -> impl Iterator<Item = NamedSize> {
        self.diameter.iter().chain([&self.size]).cloned()
    }

    /// The point at `angle` on the circle about the origin.
    pub fn point_at(&self, angle: &Num) -> Vector {
        &Vector::heading(angle) * self.length()
    }

    /// A mark from `centre` to the rim, along a unit vector.
    pub fn mark(&self, centre: &Vector, towards: &Vector) -> SizeMark {
        let rim = centre + &(towards * self.length());
        let centre = centre.clone();
        match &self.diameter {
            Some(diameter) => SizeMark::Diameter {
                size: diameter.clone(),
                centre,
                rim,
            },
            None => SizeMark::Radius {
                size: self.size.clone(),
                centre,
                rim,
            },
        }
    }
}
