//! Draws the wall of a thin shell as a heavy line, as a thin plate is drawn when it is seen edge on.

use std::f64::consts::TAU;

use super::object::Object;
use super::part::ObjectPart;
use super::silhouette::{PARALLEL, project};
use crate::figure::geometry::{Interval, Point, Segment, SegmentExt, Vec2Ext, arc, segments};
use crate::figure::sketch::{PartSketch, Silhouette};
use crate::geometry::Plane;
use crate::shapes::{PieceForm, Solid};
use crate::sorting::Sorting;

/// With more shells that are holes than this, the walls are drawn whole.
const MOST_HOLES: usize = 8;

/// The walls of an object's shells, less what its holes take from them.
pub(super) fn of(object: &Object, plane: Plane) -> Vec<PartSketch> {
    let holes = object.parts.iter().filter(|part| part.is_hole);
    let holes: Vec<_> = holes.flat_map(|part| lines_of(part, plane)).collect();
    let mut removed = Vec::new();
    if holes.len() <= 2 * MOST_HOLES {
        removed.extend(holes.iter().flat_map(|line| segments(line)));
    }
    let mut walls = Vec::new();
    for part in object.parts.iter().filter(|part| !part.is_hole) {
        for line in lines_of(part, plane) {
            for stretch in without(&line, &removed) {
                walls.push(PartSketch {
                    form: Silhouette::Wire(stretch),
                    number: None,
                    tint: 0,
                });
            }
        }
    }
    walls
}

/// Where a shell is seen edge on. There are none for any other part, or for a shell that is askew.
fn lines_of(part: &ObjectPart, plane: Plane) -> Vec<Vec<Point>> {
    let PieceForm::Solid(Solid::Shell { profile, .. }) = &part.piece.form else {
        return Vec::new();
    };
    if part.is_side_on(plane) {
        return part.flanks(plane, profile).into();
    }
    if part.faces(plane) && (part.is_sphere() || part.is_prismatic(plane)) {
        let radius = profile.iter().map(|point| point[1]).fold(0.0, f64::max);
        let centre = project(plane, &part.pose.origin);
        return vec![arc(centre, radius, Interval::between(0.0, TAU))];
    }
    Vec::new()
}

/// The stretches of a line that none of `removed` lies along.
fn without(line: &[Point], removed: &[Segment]) -> Vec<Vec<Point>> {
    let mut stretches: Vec<Vec<Point>> = Vec::new();
    let mut goes_on = false;
    for side in segments(line) {
        let mut gaps: Vec<_> = removed.iter().filter_map(|it| shared(side, *it)).collect();
        gaps.order_by(|a, b| a.low.total_cmp(&b.low));
        gaps.push(Interval::at(1.0));
        let mut from = 0.0;
        for gap in gaps {
            if gap.low > from + PARALLEL {
                match stretches.last_mut() {
                    Some(last) if goes_on => last.push(side.part_way(gap.low)),
                    _ => stretches.push(vec![side.part_way(from), side.part_way(gap.low)]),
                }
                goes_on = true;
            }
            goes_on &= gap.length() == 0.0;
            from = gap.high.max(from);
        }
    }
    stretches
}

/// The shares of the way along `side` between which `other` lies on it.
fn shared(side: Segment, other: Segment) -> Option<Interval> {
    let (heading, length) = (side.step().unit(), side.step().magnitude());
    let ends = [other.p0, other.p1].map(|end| (end - side.p0) / length);
    if !ends.iter().all(|end| heading.cross(*end).abs() < PARALLEL) {
        return None;
    }
    let along = Interval::between(heading.dot(ends[0]), heading.dot(ends[1]));
    let shared = along.intersection(Interval::between(0.0, 1.0));
    (shared.length() > PARALLEL).then_some(shared)
}
