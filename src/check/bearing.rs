//! Whether the place that an answer's words name is the one that the question means.
//!
//! That goes by where things lie in the figure, so "about the base" restates `I_x` just when the base is on the x axis.

use super::Marker;
use super::reference::{Landmark, Reference};
use crate::geometry::{Coord, Vector};
use crate::quantity::{AxisId, FirstMoment, PointId, Quantity, Side, Subscript};

/// Two places are one if they are within this share of their size.
const SAME_PLACE: f64 = 1e-9;

/// What a phrase does to the value before it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Bearing {
    Restates,
    /// It gives a distance on the negative side of the question's own zero: "below the x axis".
    Negates,
    Contradicts,
}

impl Marker<'_> {
    /// None where the phrase is not understood, or says nothing about such a quantity.
    pub(super) fn bearing_of(&self, phrase: &str, quantity: Quantity) -> Option<Bearing> {
        let reference = self.read_reference(phrase, quantity.subject)?;
        let subscript = quantity.subscript();
        if let Some(strength) = reference.strength {
            if self.strength_of_axis(quantity)? != strength {
                return Some(Bearing::Contradicts);
            }
            // `I_max` and `Z_x` have no axis in the figure to hold the other words to.
            if matches!(subscript, Subscript::None | Subscript::Coord(_)) {
                return reference
                    .names_only_the_centroid()
                    .then_some(Bearing::Restates);
            }
        }
        if let Some(coord) = quantity.definition().measured_along(subscript) {
            return self.bearing_on_position(&reference, quantity.subject, coord);
        }
        let agrees = match subscript {
            Subscript::Side(side) => names_side(&reference, side)?,
            Subscript::Axis(axis) => self.names_axis(&reference, quantity.subject, axis)?,
            Subscript::Point(point) => {
                self.names_axis(&reference, quantity.subject, AxisId::Pole(point))?
            }
            Subscript::Product(axes) if reference.towards.is_none() => {
                let crossing = self
                    .solution
                    .point(quantity.subject, axes.crossing())
                    .ok()?;
                self.passes_through(&reference, quantity.subject, &crossing, None)?
            }
            Subscript::Coord(_) if quantity.is::<FirstMoment>() => {
                let name = self.problem().names.spell(quantity.into());
                let along = Coord::named(name.rsplit_once('_')?.1)?;
                self.names_axis(&reference, quantity.subject, AxisId::Origin(along))?
            }
            _ => return None,
        };
        Some(if agrees {
            Bearing::Restates
        } else {
            Bearing::Contradicts
        })
    }

    fn bearing_on_position(
        &self,
        reference: &Reference,
        subject: usize,
        coord: Coord,
    ) -> Option<Bearing> {
        // A body may stand along z.
        let upright = if coord == Coord::Z {
            Coord::Z
        } else {
            Coord::Y
        };
        let runs_along = if reference.is_direction {
            &reference.letters[..]
        } else {
            &[]
        };
        let is_from_own_axis = !reference.is_direction && reference.letters.contains(&coord);
        if is_from_own_axis
            || runs_along.iter().any(|letter| *letter != coord)
            || reference
                .towards
                .is_some_and(|side| coord_of(side, upright) != coord)
        {
            return Some(Bearing::Contradicts);
        }
        let mut towards = reference.towards;
        // By itself, "up" can only be from the origin, but "down" is as likely to be from the top.
        let names_no_start = reference.landmarks.is_empty() && reference.letters.is_empty();
        if names_no_start && !towards.is_some_and(Side::is_high) {
            return None;
        }

        // In "from the bottom to the centroid", the centroid is what is being placed.
        let mut starts = &reference.landmarks[..];
        if reference.ends_at_centroid {
            starts = &starts[..starts.len() - 1];
        }
        let mut has_level = starts.is_empty();
        for &landmark in starts {
            let level = match landmark {
                Landmark::Point(point) => self.solution.point(subject, point).ok()?[coord].value(),
                // Only one side of "the bottom left corner" bears on each coordinate.
                Landmark::Side(side) if coord_of(side, upright) != coord => continue,
                Landmark::Side(side) => {
                    // A distance from the top or the right runs back into the figure.
                    if side.is_high() && towards.is_none() {
                        towards = Some(Side::Bottom);
                    }
                    self.level_of_side(subject, reference.part, side, coord)?
                }
                Landmark::Axis(_) => return None,
            };
            if !self.is_at_zero(level, subject, coord) {
                return Some(Bearing::Contradicts);
            }
            has_level = true;
        }
        Some(match towards {
            _ if !has_level => Bearing::Contradicts,
            Some(side) if !side.is_high() => Bearing::Negates,
            _ => Bearing::Restates,
        })
    }

    /// The side of a curve or of a turned part is at zero only to within rounding.
    fn is_at_zero(&self, level: f64, subject: usize, coord: Coord) -> bool {
        if level == 0.0 {
            return true;
        }
        let span = match self.solution.table(subject).extent(coord) {
            Some(extent) => extent.most.value() - extent.least.value(),
            None => 0.0,
        };
        level.abs() <= SAME_PLACE * span
    }

    /// Of one part, or else of the whole figure.
    fn level_of_side(
        &self,
        subject: usize,
        part: Option<usize>,
        side: Side,
        coord: Coord,
    ) -> Option<f64> {
        let table = self.solution.table(subject);
        Some(match part {
            Some(part) => table.part_extent(part, coord)?.end(side.is_high()).value(),
            None => table.extent(coord)?.end(side.is_high()).value(),
        })
    }

    fn names_axis(&self, reference: &Reference, subject: usize, id: AxisId) -> Option<bool> {
        if reference.towards.is_some() {
            return None;
        }
        if let [Landmark::Axis(at), ..] = reference.landmarks[..] {
            return Some(id == AxisId::Named(at) && reference.landmarks.len() == 1);
        }
        let axis = self.solution.axis(subject, id).ok()?;
        let direction = axis.direction.values();
        let along = [Coord::X, Coord::Y, Coord::Z]
            .into_iter()
            .find(|coord| direction[*coord as usize].abs() == 1.0);
        let mut said = reference.letters.iter().chain(&reference.directions);
        if said.any(|coord| Some(*coord) != along) {
            return Some(false);
        }
        self.passes_through(reference, subject, &axis.through, along)
    }

    /// Whether each place that is named lies on the line through `point` that runs `along` a coordinate.
    fn passes_through(
        &self,
        reference: &Reference,
        subject: usize,
        point: &Vector,
        along: Option<Coord>,
    ) -> Option<bool> {
        let mut landmarks = reference.landmarks.clone();
        if landmarks.is_empty() && !reference.letters.is_empty() {
            landmarks.push(Landmark::Point(PointId::Origin));
        }
        for landmark in landmarks {
            let lies_on_it = match landmark {
                Landmark::Point(named) => {
                    let named = self.solution.point(subject, named).ok()?;
                    [Coord::X, Coord::Y, Coord::Z].into_iter().all(|coord| {
                        Some(coord) == along
                            || is_same_level(named[coord].value(), point[coord].value())
                    })
                }
                Landmark::Side(side) => {
                    let level = self.level_of_side(subject, reference.part, side, side.coord())?;
                    Some(side.coord()) != along && is_same_level(level, point[side.coord()].value())
                }
                Landmark::Axis(_) => false,
            };
            if !lies_on_it {
                return Some(false);
            }
        }
        Some(true)
    }
}

/// For `S_top` or `c_top`, which are measured from the centroid to that side.
fn names_side(reference: &Reference, side: Side) -> Option<bool> {
    let mut agrees = reference.towards.is_none_or(|towards| towards == side);
    for landmark in &reference.landmarks {
        agrees &= match landmark {
            Landmark::Side(named) => *named == side,
            Landmark::Point(point) => *point == PointId::Centroid,
            Landmark::Axis(_) => false,
        };
    }
    if reference.letters.is_empty() && reference.directions.is_empty() && reference.part.is_none() {
        Some(agrees)
    } else {
        None
    }
}

/// The coordinate that is extreme at a side, where `upright` is the one that rises.
fn coord_of(side: Side, upright: Coord) -> Coord {
    if side.coord() == Coord::Y {
        upright
    } else {
        Coord::X
    }
}

fn is_same_level(first: f64, second: f64) -> bool {
    (first - second).abs() <= SAME_PLACE * first.abs().max(second.abs())
}
