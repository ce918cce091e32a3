//! Maps a panel's world onto its sheet.
//!
//! The object is drawn to scale. An origin, axis or point that lies far from it would shrink it to a speck, so that
//! is pulled in, and the lines that run out to it are drawn with a break.

use crate::figure::geometry::{
    Direction, Interval, Point, PointExt, Rect, RectExt, Size, Vec2, Vec2Ext,
};
use crate::figure::sketch::{CalloutTarget, Guide, LoadGlyph, Panel, Symbol};
use crate::sorting::Sorting;

/// How far from the object something may lie and still be to scale, as a multiple of the object's size.
const NEAR: f64 = 1.05;
/// Pixels from what is to scale to the first thing that is pulled in, and from each of those to the next.
const FIRST_GAP: f64 = 92.0;
const NEXT_GAP: f64 = 34.0;
const MOST_GAPS: usize = 4;
/// How far into the first gap the break stands.
const BREAK_OFFSET: f64 = FIRST_GAP * 0.22;
const ZIGZAG_HALF_LENGTH: f64 = 5.0;
/// The corners of the sign for a break, along the line and across it.
const ZIGZAG: [Vec2; 4] = [
    Vec2::new(-ZIGZAG_HALF_LENGTH, 0.0),
    Vec2::new(-2.5, 5.5),
    Vec2::new(2.5, -5.5),
    Vec2::new(ZIGZAG_HALF_LENGTH, 0.0),
];
/// Points closer than this many pixels cannot be told apart.
const GRAIN: f64 = 0.7;
/// A path with more points than this is taken for a curve.
const MOST_CORNERS: usize = 16;
/// An axis whose heading has less than this in one direction is level or upright.
pub(super) const NO_SLOPE: f64 = 1e-9;

/// One direction of the mapping.
#[derive(Clone)]
struct Ruler {
    /// The coordinates that are drawn to scale. Their middle is the sheet's origin.
    to_scale: Interval,
    /// The coordinates that are pulled in, in rising order.
    far: Vec<f64>,
}

impl Ruler {
    fn new(panel: &Panel, object: Rect, direction: Direction) -> Self {
        let size = object.longer_side();
        let mut to_scale = object.along(direction);
        let near = if size > 0.0 {
            to_scale.grown(size * NEAR)
        } else {
            Interval::between(f64::MIN, f64::MAX)
        };
        let mut far = Vec::new();
        for landmark in landmarks(panel, direction) {
            let at = landmark.get_coord(direction);
            if near.contains(at) {
                to_scale = to_scale.union(Interval::at(at));
            } else {
                far.push(at);
            }
        }
        far.order_by(f64::total_cmp);
        far.dedup();
        Self { to_scale, far }
    }

    fn is_pulled_in(&self, at: f64) -> bool {
        self.far.binary_search_by(|far| far.total_cmp(&at)).is_ok()
    }

    /// Where a coordinate of the world lies on the sheet.
    fn pixels(&self, at: f64, scale: f64) -> f64 {
        let middle = self.to_scale.middle();
        let nearest = at.min(self.to_scale.high).max(self.to_scale.low);
        let overshoot = at - nearest;
        if (overshoot * scale).abs() < FIRST_GAP && !self.is_pulled_in(at) {
            return (at - middle) * scale;
        }
        // Far things keep their order, each a gap beyond those that are nearer.
        let passed = Interval::between(nearest, at);
        let first_passed = self.far.partition_point(|&far| far <= passed.low);
        let nearer = self.far.partition_point(|&far| far < passed.high) - first_passed;
        let gap = FIRST_GAP + NEXT_GAP * nearer.min(MOST_GAPS) as f64;
        (nearest - middle) * scale + gap.copysign(overshoot)
    }
}

/// The extent of what must be to scale: the parts, the curves and the points where loads act.
fn object_bounds(panel: &Panel) -> Rect {
    let mut bounds = Rect::EMPTY;
    for part in &panel.parts {
        bounds = bounds.union(Rect::around(part.form.points()));
    }
    for guide in &panel.guides {
        if let Guide::Curve(points) | Guide::Plot(points) = guide {
            bounds = bounds.union(Rect::around(points.iter().copied()));
        }
    }
    for pool in &panel.pools {
        bounds = bounds.union(Rect::around(pool.wall.iter().copied()));
    }
    // A surface may be far above its wall, so only a pool's floor and its width need be to scale.
    for point in panel
        .pools
        .iter()
        .flat_map(|pool| pool.rings.iter().flatten())
    {
        bounds = bounds.union_pt(Point::new(point.x, point.y.min(bounds.y1)));
    }
    for load in &panel.loads {
        if let LoadGlyph::Force { at, .. } | LoadGlyph::Couple { at, .. } = load.action {
            bounds = bounds.union_pt(at);
        }
    }
    bounds
}

/// The points off the object whose coordinate in `direction` must be on the sheet.
fn landmarks(panel: &Panel, direction: Direction) -> Vec<Point> {
    let mut points = Vec::new();
    for spot in &panel.spots {
        if spot.symbol != Symbol::PartCentroid {
            points.push(spot.at);
        }
    }
    points.extend(panel.pools.iter().map(|pool| pool.surface.p0));
    for axis in &panel.axes {
        if axis.heading.get_coord(direction).abs() < NO_SLOPE {
            points.push(axis.through);
        }
    }
    for callout in &panel.callouts {
        match callout.target {
            CalloutTarget::Radius { centre, .. } => points.push(centre),
            CalloutTarget::Angle { vertex, .. } => points.push(vertex),
            CalloutTarget::Diameter { .. }
            | CalloutTarget::Span { .. }
            | CalloutTarget::Note(_) => {}
        }
    }
    points
}

/// The mapping for one panel. Its methods take the world's coordinates and give pixels, unless they say otherwise.
#[derive(Clone)]
pub(super) struct View {
    x: Ruler,
    y: Ruler,
    /// Pixels to a unit of length.
    pub scale: f64,
}

impl View {
    /// `None` for a panel with nothing in it, or with coordinates too large to subtract.
    pub fn of(panel: &Panel) -> Option<Self> {
        let object = object_bounds(panel);
        let is_empty = object.x_range().is_empty() || object.y_range().is_empty();
        if is_empty || !object.longer_side().is_finite() {
            return None;
        }
        let view = Self {
            x: Ruler::new(panel, object, Direction::Horizontal),
            y: Ruler::new(panel, object, Direction::Vertical),
            scale: 1.0,
        };
        let diagonal = view.extent().to_vec2().magnitude();
        diagonal.is_finite().then_some(view)
    }

    /// One in which nothing is pulled in.
    pub fn showing(bounds: Rect) -> Self {
        let [x, y] = [bounds.x_range(), bounds.y_range()].map(|to_scale| Ruler {
            to_scale,
            far: Vec::new(),
        });
        Self { x, y, scale: 1.0 }
    }

    /// The width and height, in the world, of what is drawn to scale.
    pub fn extent(&self) -> Size {
        Size::new(self.x.to_scale.length(), self.y.to_scale.length())
    }

    fn ruler(&self, direction: Direction) -> &Ruler {
        match direction {
            Direction::Horizontal => &self.x,
            Direction::Vertical => &self.y,
        }
    }

    pub fn coordinate(&self, direction: Direction, at: f64) -> f64 {
        self.ruler(direction).pixels(at, self.scale)
    }

    pub fn interval(&self, direction: Direction, range: Interval) -> Interval {
        Interval::between(
            self.coordinate(direction, range.low),
            self.coordinate(direction, range.high),
        )
    }

    pub fn point(&self, point: Point) -> Point {
        Point::new(
            self.x.pixels(point.x, self.scale),
            self.y.pixels(point.y, self.scale),
        )
    }

    pub fn points(&self, points: &[Point]) -> Vec<Point> {
        points.iter().map(|&point| self.point(point)).collect()
    }

    /// A line or an outline, less the points that add nothing at this scale.
    pub fn path(&self, points: &[Point]) -> Vec<Point> {
        let mut path = self.points(points);
        // The corners of a thin web are close too, but without them there would be no web.
        if path.len() > MOST_CORNERS {
            let last = path.pop();
            path.dedup_by(|next, kept| next.is_within(GRAIN, *kept));
            path.extend(last);
        }
        path
    }

    /// The part of the sheet that is to scale.
    pub fn frame(&self) -> Rect {
        Rect::from_center_size(Point::ORIGIN, self.extent() * self.scale)
    }

    /// Whether a circle's centre is in its true place, with a radius that the sheet can hold.
    pub fn shows_circle(&self, centre: Point, radius: f64) -> bool {
        let frame = self.frame().grown(1.0);
        frame.covers(self.point(centre)) && radius * self.scale <= 2.0 * frame.longer_side()
    }

    /// Where on the sheet the scale is broken, in a direction.
    pub fn breaks(&self, direction: Direction) -> Vec<f64> {
        let Ruler { to_scale, far } = self.ruler(direction);
        let distance = self.frame().along(direction).high + BREAK_OFFSET;
        let mut breaks = Vec::new();
        if let [lowest, ..] = far[..]
            && lowest < to_scale.low
        {
            breaks.push(-distance);
        }
        if let [.., highest] = far[..]
            && highest > to_scale.high
        {
            breaks.push(distance);
        }
        breaks
    }

    /// A level or upright line, with a zigzag wherever it passes a break in the scale. It covers `range` in its own
    /// direction and stands at `level` in the other, both in pixels.
    pub fn broken_line(&self, direction: Direction, range: Interval, level: f64) -> Vec<Point> {
        let mut line = vec![direction.pack_point(range.low, level)];
        for at in self.breaks(direction) {
            if range.grown(-ZIGZAG_HALF_LENGTH).contains(at) {
                for corner in ZIGZAG {
                    line.push(direction.pack_point(at + corner.x, level + corner.y));
                }
            }
        }
        line.push(direction.pack_point(range.high, level));
        line
    }
}
