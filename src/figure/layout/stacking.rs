//! Stacks distributed loads that overlap, so that each can be read by itself.

use super::loads::PROFILE_HEIGHT;
use crate::figure::geometry::Interval;
use crate::figure::sketch::{LoadGlyph, LoadSketch};
use crate::sorting::Sorting;

/// Between one load and the one above it: room for a label.
const GAP: f64 = 26.0;
/// A load that would stand higher than this is drawn over the others instead.
const HIGHEST_LIFT: f64 = 3.0 * (PROFILE_HEIGHT + GAP);
/// Loads that share less than this much of the shorter one's length only meet.
const LEAST_OVERLAP: f64 = 1e-9;

/// The room that a distributed load takes.
struct Block {
    load: usize,
    range: Interval,
    /// In pixels, above and below the line that it stands on.
    heights: Interval,
}

/// For each load, how many pixels above the beam it stands. The longest stand lowest.
pub(super) fn lifts(loads: &[LoadSketch]) -> Vec<f64> {
    let mut blocks = Vec::new();
    for (load, sketch) in loads.iter().enumerate() {
        let LoadGlyph::Distributed { profile, .. } = &sketch.action else {
            continue;
        };
        let (mut range, mut heights) = (Interval::EMPTY, Interval::at(0.0));
        for point in profile {
            range = range.union(Interval::at(point.x));
            heights = heights.union(Interval::at(point.y * PROFILE_HEIGHT));
        }
        blocks.push(Block {
            load,
            range,
            heights,
        });
    }
    blocks.order_by(|a, b| b.range.length().total_cmp(&a.range.length()));

    let mut lifts = vec![0.0; loads.len()];
    for (at, block) in blocks.iter().enumerate() {
        let mut lift: f64 = 0.0;
        for lower in &blocks[..at] {
            let shared =
                lower.range.high.min(block.range.high) - lower.range.low.max(block.range.low);
            // An upward load hangs under the beam, clear of a downward one.
            let is_in_the_way = lower.heights.high > 0.0 && block.heights.high > 0.0;
            if is_in_the_way && shared > LEAST_OVERLAP * block.range.length() {
                lift = lift.max(lifts[lower.load] + lower.heights.high + GAP - block.heights.low);
            }
        }
        if lift <= HIGHEST_LIFT {
            lifts[block.load] = lift;
        }
    }
    lifts
}
