//! Finds the level at which Q/t, and so the shear stress, is greatest.
//!
//! That is at the centroid, at a corner, or between two corners where the width changes smoothly, as in a triangle.

use super::level::{AreaBeyond, Widths, no_width, without_fillets};
use crate::diagnostic::{Fault, Result};
use crate::expr::{Num, UnitSystem};
use crate::geometry::Coord;
use crate::quantity::Side;
use crate::solve::{Composite, centroid_of};
use crate::sorting::Sorting;

/// Each corner's level needs a pass over all the corners.
const MOST_CORNERS: usize = 2000;
/// How many steps a stretch between two corners is sampled in.
const STEPS: u8 = 8;
/// A later candidate must be greater by this share, so that a level with a closed form is kept.
const CLEARLY_MORE: f64 = 1e-9;

#[derive(Debug, Clone)]
pub(super) enum Peak {
    AtCentroid,
    /// At this y.
    At(Num),
}

/// Q/t at each level of one section.
pub(super) struct ShearProfile<'t> {
    table: &'t Composite,
    centroid: Num,
    /// The lowest and the highest y.
    pub ends: [Num; 2],
    /// The levels of the corners between those, from the bottom up.
    pub corners: Vec<Num>,
}

/// Q/t just below a level and just above it. It is infinite where there is no width.
#[derive(Clone, Copy)]
pub(super) struct Ratios {
    pub below: f64,
    pub above: f64,
}

impl<'t> ShearProfile<'t> {
    pub fn of(table: &'t Composite, exact: bool) -> Result<Self> {
        let (Some(bottom), Some(top)) = (table.fibre(Side::Bottom), table.fibre(Side::Top)) else {
            return Err(
                Fault::unplaced("a shear stress needs the outline of every part")
                    .hint("build each `custom` part from plain shapes"),
            );
        };
        let mut corners = Vec::new();
        for row in &table.rows {
            if let Some(outline) = without_fillets(&row.piece) {
                for level in outline.levels(&row.own_direction(Coord::Y), exact) {
                    corners.push(&row.pose.origin[Coord::Y] + level);
                }
            }
        }
        if corners.len() > MOST_CORNERS {
            return Err(Fault::unplaced(
                "this section has more than 2,000 corners, which is the limit for `tau_max`",
            )
            .hint("name the levels that matter under `cuts`"));
        }
        let noise = table.level_noise();
        corners.retain(|y| y.value() > bottom.value() + noise && y.value() < top.value() - noise);
        corners.order_by(|a, b| a.value().total_cmp(&b.value()));
        corners.dedup_by(|a, b| a.value() - b.value() <= noise);
        Ok(Self {
            table,
            centroid: centroid_of(&table.rows).unwrap_or_default()[Coord::Y].clone(),
            ends: [bottom, top],
            corners,
        })
    }

    /// The ends, the corners and the centroid, from the bottom up.
    pub fn stations(&self) -> Vec<f64> {
        let all = self
            .ends
            .iter()
            .chain(&self.corners)
            .chain([&self.centroid]);
        let mut stations: Vec<f64> = all.map(Num::value).collect();
        stations.order_by(f64::total_cmp);
        stations.dedup_by(|a, b| *a - *b <= self.table.level_noise());
        stations
    }

    pub fn ratios(&self, level: f64) -> Result<Ratios> {
        let centroid = self.centroid.value();
        let beyond = AreaBeyond::of(self.table, Coord::Y, &level.into(), centroid)?;
        let moment = beyond.moment(&centroid.into()).value();
        let widths = Widths::at(self.table, &level.into())?;
        let is_at_end = beyond.area().value() <= self.table.level_noise() * self.table.reach();
        let ratio = |width: Num| {
            if is_at_end {
                0.0
            } else {
                moment / width.value()
            }
        };
        Ok(Ratios {
            below: ratio(widths.below),
            above: ratio(widths.above),
        })
    }

    fn greater_ratio(&self, level: f64) -> Result<f64> {
        let Ratios { below, above } = self.ratios(level)?;
        Ok(below.max(above))
    }

    /// The level of the highest hump between two stations, if Q/t has one there.
    fn hump(&self, from: f64, to: f64) -> Result<Option<f64>> {
        /// A hump may be so near to a station that only a sample beside it shows the rise.
        const BESIDE: f64 = 1e-4;
        let mut shares = vec![0.0, BESIDE];
        shares.extend((1..STEPS).map(|step| f64::from(step) / f64::from(STEPS)));
        shares.extend([1.0 - BESIDE, 1.0]);
        let levels: Vec<f64> = shares
            .iter()
            .map(|share| from + (to - from) * share)
            .collect();

        let (mut best, mut greatest) = (None, self.ratios(from)?.above.max(self.ratios(to)?.below));
        for (at, &level) in levels.iter().enumerate().take(levels.len() - 1).skip(1) {
            let ratio = self.greater_ratio(level)?;
            if ratio > greatest {
                (best, greatest) = (Some(at), ratio);
            }
        }
        match best {
            Some(at) => self.top_between(levels[at - 1], levels[at + 1]).map(Some),
            None => Ok(None),
        }
    }

    /// By ternary search. The top is flat, so six digits of its level give twelve of its height.
    fn top_between(&self, mut from: f64, mut to: f64) -> Result<f64> {
        const ROUNDS: usize = 32;
        for _ in 0..ROUNDS {
            let third = (to - from) / 3.0;
            if self.greater_ratio(from + third)? < self.greater_ratio(to - third)? {
                from += third;
            } else {
                to -= third;
            }
        }
        Ok(from.midpoint(to))
    }
}

pub(super) fn find_peak(table: &Composite, units: UnitSystem, exact: bool) -> Result<Peak> {
    let profile = ShearProfile::of(table, exact)?;
    let centroid = &profile.centroid;
    // Of two levels that are as bad, the upper is kept.
    let mut candidates: Vec<Num> = profile.corners.iter().rev().cloned().collect();
    // In a triangular tip, Q/t is greatest a quarter of the way from the centroid to the apex.
    for end in profile.ends.iter().rev() {
        candidates.push((centroid * 3.0 + end) / 4.0);
    }
    for pair in profile.stations().windows(2).rev() {
        let hump = profile.hump(pair[0], pair[1])?;
        candidates.extend(hump.map(|level| Num::approximate(level, exact)));
    }

    let (mut peak, mut level) = (Peak::AtCentroid, centroid.value());
    let mut greatest = profile.greater_ratio(level)?;
    for candidate in candidates {
        let ratio = profile.greater_ratio(candidate.value())?;
        if ratio > greatest * (1.0 + CLEARLY_MORE) {
            (level, greatest) = (candidate.value(), ratio);
            peak = Peak::At(candidate);
        }
    }
    if greatest.is_infinite() {
        return Err(no_width(level, units));
    }
    Ok(peak)
}
