//! Makes edges that lie along each other share their corners, so that joining areas leaves no slivers between them.

use rstar::{AABB, RTree};

use super::overlay::net_area;
use super::path::{CORNER, Ring, turn};
use super::{Point, Rect, RectExt, Segment, SegmentExt, Vec2Ext};
use crate::sorting::Sorting;

/// Corners that are closer than this share of the whole are one.
const SAME_CORNER: f64 = 1e-7;
/// No chord strays further from its curve than this share of the whole.
const DEEPEST_CHORD: f64 = 6e-4;

/// The outline of wherever more rings wind anticlockwise than clockwise, with no trace of the edges that they share.
pub(crate) fn seamless_area(rings: &[Ring]) -> Vec<Ring> {
    if rings.len() == 1 {
        return rings.to_vec();
    }
    let size = Rect::around(rings.iter().flatten().copied()).longer_side();
    if !size.is_finite() || size == 0.0 {
        return Vec::new();
    }
    let mut corners = RTree::new();
    let mut snapped = Vec::with_capacity(rings.len());
    for ring in rings {
        let mut ring: Ring = ring
            .iter()
            .map(|&corner| snap(&mut corners, corner, size))
            .collect();
        ring.dedup();
        snapped.push(ring);
    }
    let welded: Vec<Ring> = snapped
        .iter()
        .map(|ring| with_corners_on_it(ring, &corners, size))
        .collect();
    net_area(&welded)
}

/// A corner that is known already and is in the same place, or else this one, which is then known.
fn snap(corners: &mut RTree<[f64; 2]>, corner: Point, size: f64) -> Point {
    let near = envelope(Rect::at(corner).grown(size * SAME_CORNER));
    if let Some(&[x, y]) = corners.locate_in_envelope(near).next() {
        return Point::new(x, y);
    }
    corners.insert([corner.x, corner.y]);
    corner
}

/// The ring, passing through each other ring's corner that lies on one of its edges or on the curve that it stands for.
fn with_corners_on_it(ring: &[Point], corners: &RTree<[f64; 2]>, size: f64) -> Ring {
    let count = ring.len();
    let edge = |index: usize| Segment::new(ring[index % count], ring[(index + 1) % count]);
    let mut welded = Vec::with_capacity(count);
    for index in 0..count {
        let this = edge(index);
        let bulge = bulge([edge(index + count - 1), this, edge(index + 1)]);
        let bulge = bulge.clamp(-size * DEEPEST_CHORD, size * DEEPEST_CHORD);
        welded.push(this.p0);
        welded.extend(corners_along(this, bulge, corners, size * SAME_CORNER));
    }
    welded
}

/// How far to its right the curve may run that the middle edge is a chord of. Zero for a true straight edge.
fn bulge([before, edge, after]: [Segment; 3]) -> f64 {
    let length = edge.step().magnitude();
    let mut sharpest: f64 = 0.0;
    for (first, second) in [(before, edge), (edge, after)] {
        let angle = turn(first, second);
        // A straight edge that runs on into a curve is far longer than that curve's chords.
        let is_alike = length <= 2.0 * first.step().magnitude().min(second.step().magnitude());
        if is_alike && angle.abs() < CORNER && angle.abs() > sharpest.abs() {
            sharpest = angle;
        }
    }
    // An arc's sagitta is an eighth of its chord times its turn. The rest is a margin.
    length * sharpest / 7.0
}

/// The corners between the ends of an edge, in order along it.
fn corners_along(edge: Segment, bulge: f64, corners: &RTree<[f64; 2]>, slack: f64) -> Vec<Point> {
    let (heading, length) = (edge.step().unit(), edge.step().magnitude());
    let rightward = bulge.min(0.0) - slack..=bulge.max(0.0) + slack;
    let mut found = Vec::new();
    for &[x, y] in corners.locate_in_envelope(envelope(edge.bounds().grown(bulge.abs() + slack))) {
        let corner = Point::new(x, y);
        let step = corner - edge.p0;
        let along = step.dot(heading);
        if along > slack && along < length - slack && rightward.contains(&step.cross(heading)) {
            found.push((along, corner));
        }
    }
    found.order_by(|a, b| a.0.total_cmp(&b.0));
    found.into_iter().map(|(_, corner)| corner).collect()
}

fn envelope(bounds: Rect) -> AABB<[f64; 2]> {
    AABB::from_corners([bounds.x0, bounds.y0], [bounds.x1, bounds.y1])
}
