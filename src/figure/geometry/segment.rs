//! Straight pieces of line, and where they meet other things.

use kurbo::{Line, Point, Rect, Vec2};

use super::interval::Interval;
use super::rect::RectExt;

pub(crate) trait SegmentExt {
    /// From its start, `p0`, to its end, `p1`.
    fn step(self) -> Vec2;

    /// The point a fraction of the way from its start to its end.
    fn part_way(self, fraction: f64) -> Point;

    fn bounds(self) -> Rect;

    /// The fractions of its length that lie inside `bounds`.
    fn inside(self, bounds: Rect) -> Interval;

    /// Where it passes a height. Its upper end does not count, so an outline passes each height an even number of times.
    fn x_at(self, y: f64) -> Option<f64>;

    /// Whether each passes right through the other. Touching does not count.
    fn crosses(self, other: Line) -> bool;
}

impl SegmentExt for Line {
    fn step(self) -> Vec2 {
        self.p1 - self.p0
    }

    fn part_way(self, fraction: f64) -> Point {
        self.p0.lerp(self.p1, fraction)
    }

    fn bounds(self) -> Rect {
        Rect::from_points(self.p0, self.p1)
    }

    #[inline]
    fn inside(self, bounds: Rect) -> Interval {
        if !self.bounds().overlaps(bounds) {
            return Interval::EMPTY;
        }
        let whole_line = bounds.crossing(self.p0, self.step());
        whole_line.intersection(Interval::between(0.0, 1.0))
    }

    #[inline]
    fn x_at(self, y: f64) -> Option<f64> {
        if (self.p0.y > y) == (self.p1.y > y) {
            return None;
        }
        let fraction = (y - self.p0.y) / self.step().y;
        Some(self.part_way(fraction).x)
    }

    #[inline]
    fn crosses(self, other: Line) -> bool {
        separates_ends(self, other) && separates_ends(other, self)
    }
}

/// Whether the ends of `other` lie on opposite sides of the endless line along `line`.
fn separates_ends(line: Line, other: Line) -> bool {
    let side_of_start = line.step().cross(other.p0 - line.p0);
    let side_of_end = line.step().cross(other.p1 - line.p0);
    side_of_start * side_of_end < 0.0
}
