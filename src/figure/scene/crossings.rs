//! Breaks a wire where it passes behind another, in a pictorial view.

use crate::figure::geometry::{Interval, Point, Segment, SegmentExt, Vec2Ext};
use crate::sorting::Sorting;

/// With more points than this among the wires, none is broken.
const MOST_POINTS: usize = 1500;

/// A point of a wire as it is seen.
#[derive(Clone, Copy)]
pub(super) struct SeenPoint {
    pub at: Point,
    /// How far towards the viewer it is.
    pub nearness: f64,
}

/// The stretches of `wire` that are left once it stops `gap` short of each of `all` that passes in front.
pub(super) fn unhidden(wire: &[SeenPoint], all: &[Vec<SeenPoint>], gap: f64) -> Vec<Vec<Point>> {
    let is_affordable = all.iter().map(Vec::len).sum::<usize>() <= MOST_POINTS;
    let mut hidden = Vec::new();
    let mut walked = 0.0;
    for pair in wire.windows(2) {
        let length = on_page(pair).step().magnitude();
        if is_affordable {
            for other in all.iter().flat_map(|other| other.windows(2)) {
                if let Some(share) = passes_behind(pair, other, gap) {
                    hidden.push(Interval::at(walked + share * length).grown(gap));
                }
            }
        }
        walked += length;
    }
    hidden.order_by(|a, b| a.low.total_cmp(&b.low));

    let mut stretches = Vec::new();
    let mut from = 0.0;
    for hidden in hidden {
        if hidden.low > from {
            stretches.push(stretch(wire, Interval::between(from, hidden.low)));
        }
        from = hidden.high;
    }
    if from < walked || stretches.is_empty() {
        let from = if from < walked { from } else { 0.0 };
        stretches.push(stretch(wire, Interval::between(from, walked)));
    }
    stretches
}

fn on_page(pair: &[SeenPoint]) -> Segment {
    Segment::new(pair[0].at, pair[1].at)
}

/// The share of the way along a straight length at which another crosses it, more than `clearance` nearer the viewer.
fn passes_behind(pair: &[SeenPoint], other: &[SeenPoint], clearance: f64) -> Option<f64> {
    let (step, other_step) = (on_page(pair).step(), on_page(other).step());
    let apart = other[0].at - pair[0].at;
    let share = apart.cross(other_step) / step.cross(other_step);
    let other_share = apart.cross(step) / step.cross(other_step);
    let nearness = |ends: &[SeenPoint], share: f64| {
        ends[0].nearness + (ends[1].nearness - ends[0].nearness) * share
    };
    let do_cross = (0.0..=1.0).contains(&share) && (0.0..=1.0).contains(&other_share);
    (do_cross && nearness(other, other_share) > nearness(pair, share) + clearance).then_some(share)
}

/// The points of a wire between two distances along it.
fn stretch(wire: &[SeenPoint], range: Interval) -> Vec<Point> {
    let mut points = Vec::new();
    let mut walked = 0.0;
    for pair in wire.windows(2) {
        let line = on_page(pair);
        let length = line.step().magnitude();
        let shared = range.intersection(Interval::between(walked, walked + length));
        if !shared.is_empty() {
            let at = |distance: f64| line.p0 + line.step().unit() * (distance - walked);
            if points.is_empty() {
                points.push(at(shared.low));
            }
            points.push(at(shared.high));
        }
        walked += length;
    }
    points
}

#[cfg(test)]
mod tests {
    use super::*;

    fn wire(ends: [[f64; 3]; 2]) -> Vec<SeenPoint> {
        let seen = ends.map(|[x, y, nearness]| SeenPoint {
            at: Point::new(x, y),
            nearness,
        });
        seen.into()
    }

    #[test]
    fn only_the_further_of_two_wires_is_broken_and_neither_where_they_join() {
        let far = wire([[0.0, 0.0, 0.0], [8.0, 0.0, 0.0]]);
        let near = wire([[2.0, -2.0, 0.0], [2.0, 2.0, 6.0]]);
        let joined = wire([[6.0, -2.0, -3.0], [6.0, 2.0, 3.0]]);
        let all = [far, near, joined];
        let [far, near, joined] = all.each_ref().map(|wire| unhidden(wire, &all, 0.5));
        let on_x = |ends: [f64; 2]| ends.map(|x| Point::new(x, 0.0));
        assert_eq!(far, [on_x([0.0, 1.5]), on_x([2.5, 8.0])]);
        assert_eq!([near.len(), joined.len()], [1, 1]);
    }
}
