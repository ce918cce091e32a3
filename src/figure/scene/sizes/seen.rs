//! A piece as one view shows it, and what can be read off its outline.

use std::f64::consts::TAU;

use crate::figure::geometry::{
    CORNER, Direction, Interval, Point, Rect, RectExt, Segment, SegmentExt, Vec2, Vec2Ext, edges,
    enclosed_area, segments, turn,
};
use crate::figure::scene::part::ObjectPart;
use crate::figure::scene::silhouette::PARALLEL;
use crate::figure::scene::viewpoint::PartInView;
use crate::figure::sketch::{CalloutTarget, Silhouette};
use crate::sorting::Sorting;

/// A point is on a circle if it misses by less than this share of the radius.
const ON_CIRCLE: f64 = 1e-6;
/// A note may point at this many sides of an outline, at these fractions of each.
const MOST_NOTED_SIDES: usize = 3;
const ALONG_SIDE: [f64; 2] = [0.3, 0.7];
/// How far it points in from there, as a share of the way to the middle of the thickness.
const INSET_SHARE: f64 = 0.7;

/// A level edge that is less than this share of its part may be only a chord of a curve.
const SHORTEST_FLAT: f64 = 0.06;
/// A strip is this many times longer than it is broad.
const STRIP: f64 = 3.0;

/// A point of an outline, or a straight stretch of it, at one coordinate.
pub(super) struct Run {
    pub at: f64,
    /// In the other direction.
    pub extent: Interval,
}

impl Run {
    fn of(direction: Direction, [start, end]: [Point; 2]) -> Self {
        let across = direction.cross();
        Self {
            at: start.get_coord(direction),
            extent: Interval::between(start.get_coord(across), end.get_coord(across)),
        }
    }
}

pub(super) struct SeenPart<'a> {
    pub part: &'a ObjectPart<'a>,
    pub in_view: PartInView,
    silhouette: &'a Silhouette,
    /// Those of its silhouette.
    pub points: Vec<Point>,
    pub bounds: Rect,
}

impl<'a> SeenPart<'a> {
    pub fn new(part: &'a ObjectPart, silhouette: &'a Silhouette, in_view: PartInView) -> Self {
        let points: Vec<_> = silhouette.points().collect();
        let bounds = Rect::around(points.iter().copied());
        Self {
            part,
            in_view,
            silhouette,
            points,
            bounds,
        }
    }

    /// The longest distance that is taken for none.
    pub fn tolerance(&self) -> f64 {
        self.bounds.longer_side() * PARALLEL
    }

    /// Whether it is a rectangle of its own that is long and thin along a unit heading.
    pub fn is_strip_along(&self, heading: Vec2) -> bool {
        let [length, breadth] = [heading, heading.turn_90()].map(|heading| {
            let mut reach = Interval::EMPTY;
            for point in &self.points {
                reach = reach.union(Interval::at(point.to_vec2().dot(heading)));
            }
            reach.length()
        });
        let part = self.part;
        part.piece.is_rectangle() && !part.is_plate_of_section() && length > STRIP * breadth
    }

    /// How far its outline runs along the line at a coordinate, if the outline has a corner there.
    pub fn extent_at(&self, direction: Direction, at: f64) -> Option<Interval> {
        let tolerance = self.tolerance();
        let mut extent = Interval::EMPTY;
        for point in &self.points {
            if (point.get_coord(direction) - at).abs() <= tolerance {
                extent = extent.union(Interval::at(point.get_coord(direction.cross())));
            }
        }
        if extent.is_empty() {
            None
        } else {
            Some(extent)
        }
    }

    /// The sides of each ring of its outline, or of its one line.
    fn sides(&self) -> Vec<Vec<Segment>> {
        match self.silhouette {
            Silhouette::Solid(rings) | Silhouette::Hole(rings) | Silhouette::Cavity(rings) => {
                rings.iter().map(|ring| edges(ring).collect()).collect()
            }
            Silhouette::Wire(_)
            | Silhouette::Particle(_)
            | Silhouette::Beam(_)
            | Silhouette::Bar(_) => {
                vec![segments(&self.points).collect()]
            }
        }
    }

    /// Those of its sides that run square to a direction.
    fn flats(&self, direction: Direction) -> Vec<Run> {
        let mut flats = Vec::new();
        for side in self.sides().concat() {
            if side.step().get_coord(direction).abs() <= self.tolerance() {
                flats.push(Run::of(direction, [side.p0, side.p1]));
            }
        }
        flats
    }

    /// All its points and flat sides, in rising order.
    pub fn runs(&self, direction: Direction) -> Vec<Run> {
        let mut runs = self.flats(direction);
        runs.extend(
            self.points
                .iter()
                .map(|&point| Run::of(direction, [point; 2])),
        );
        runs.order_by(|a, b| a.at.total_cmp(&b.at));
        runs
    }

    /// Its flat sides, its corners and its ends: whatever another part can be seen to touch.
    pub fn landmarks(&self, direction: Direction) -> Vec<Run> {
        let mut landmarks = self.flats(direction);
        landmarks.retain(|flat| flat.extent.length() > SHORTEST_FLAT * self.bounds.longer_side());
        let is_open = !matches!(self.silhouette, Silhouette::Solid(_));
        for sides in self.sides() {
            for (index, &side) in sides.iter().enumerate() {
                let next = sides[(index + 1) % sides.len()];
                let is_end = is_open && index + 1 == sides.len();
                if is_end {
                    landmarks.push(Run::of(direction, [next.p0; 2]));
                }
                if is_end || turn(side, next).abs() > CORNER {
                    landmarks.push(Run::of(direction, [side.p1; 2]));
                }
            }
        }
        landmarks
    }

    /// The headings from a centre at which its outline follows the circle through `rim`.
    pub fn arc_through(&self, centre: Point, rim: Point) -> Interval {
        let radius = (rim - centre).magnitude();
        let mut angles = Vec::new();
        for &point in &self.points {
            let step = point - centre;
            if (step.magnitude() / radius - 1.0).abs() < ON_CIRCLE {
                angles.push(step.angle());
            }
        }
        angles.order_by(f64::total_cmp);
        let Some(&first) = angles.first() else {
            return Interval::at((rim - centre).unit().angle());
        };

        // The arc is what the widest gap between its points leaves of the circle.
        angles.push(first + TAU);
        let mut widest = Interval::at(first);
        for pair in angles.windows(2) {
            let gap = Interval::between(pair[0], pair[1]);
            if gap.length() >= widest.length() {
                widest = gap;
            }
        }
        Interval {
            low: widest.high,
            high: widest.low + TAU,
        }
    }

    /// A few places for a leader to end at, by the longest sides of its outline. They are a little way inside, since an
    /// edge may be another part's too.
    pub fn note_target(&self) -> CalloutTarget {
        let mut sides = self.sides().concat();
        sides.order_by(|a, b| b.step().magnitude().total_cmp(&a.step().magnitude()));
        // A long strip's area is its thickness times half its perimeter.
        let mut inset = 0.0;
        if let Silhouette::Solid(rings) = self.silhouette {
            let area: f64 = rings.iter().map(|ring| enclosed_area(ring)).sum();
            inset = area
                / sides
                    .iter()
                    .map(|side| side.step().magnitude())
                    .sum::<f64>();
        }
        let mut targets = Vec::new();
        for side in sides.iter().take(MOST_NOTED_SIDES) {
            for fraction in ALONG_SIDE {
                targets.push(
                    side.part_way(fraction) + side.step().unit().turn_90() * inset * INSET_SHARE,
                );
            }
        }
        CalloutTarget::Note(targets)
    }
}

/// Where a leader may end that names a part with this silhouette.
pub(in crate::figure::scene) fn note_target(part: &ObjectPart, form: &Silhouette) -> CalloutTarget {
    SeenPart::new(part, form, PartInView::WHOLE).note_target()
}
