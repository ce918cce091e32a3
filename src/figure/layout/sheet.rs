//! The sheet that one panel is drawn on. It records all that is drawn, so that labels can keep clear of it.

use super::occupancy::{Obstacle, Occupancy};
use crate::figure::geometry::{
    Interval, Point, Rect, RectExt, Ring, Segment, SegmentExt, Vec2, encloses, segments,
};
use crate::figure::paint::{Drawing, Ink, PaintedShape, Pen, Primitive, Style, Text};
use crate::sorting::Sorting;

/// The length of a dimension's arrowhead, in pixels like every length on a sheet.
pub(super) const ARROW: f64 = 8.5;
/// Half the width of an arrowhead, as a share of its length.
const ARROW_FLARE: f64 = 0.27;
/// How far a label keeps from anything else.
const CLEARANCE: f64 = 0.75;
/// A point closer than this to a symbol would be lost beside it.
const NEAR_SYMBOL: f64 = 3.0;

// How bad it is for a new line to cross each kind of obstacle.
const TANGLE_WITH_LABEL: f64 = 8.0;
const TANGLE_WITH_SYMBOL: f64 = 2.0;
const TANGLE_WITH_FIRM_LINE: f64 = 1.0;
const TANGLE_WITH_YIELDING_LINE: f64 = 0.3;
/// This many obstacles are enough to tell how tangled a line is.
const MOST_TANGLES: usize = 400;

/// A tinted area.
struct Wash {
    rings: Vec<Ring>,
    bounds: Rect,
    ink: Ink,
}

/// A line that has yet to be cut where labels lie.
struct Stroke {
    points: Vec<Point>,
    style: Style,
}

/// How well a place suits a label.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Room {
    Clear,
    /// Only by interrupting an axis or an extension line.
    Interrupting,
    Taken,
}

/// A drawing in the making. Washes are painted first, then lines, symbols and texts.
pub(super) struct Sheet {
    washes: Vec<Wash>,
    lines: Vec<Stroke>,
    symbols: Vec<PaintedShape>,
    texts: Vec<Text>,
    occupancy: Occupancy,
    bounds: Rect,
}

impl Sheet {
    pub fn new() -> Self {
        Self {
            washes: Vec::new(),
            lines: Vec::new(),
            symbols: Vec::new(),
            texts: Vec::new(),
            occupancy: Occupancy::new(),
            bounds: Rect::EMPTY,
        }
    }

    /// The extent of all that has been drawn so far.
    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    /// Tints an area, which labels may still cover.
    pub fn wash(&mut self, rings: Vec<Ring>, ink: Ink) {
        let bounds = Rect::around(rings.iter().flatten().copied());
        self.washes.push(Wash { rings, bounds, ink });
    }

    /// A line that labels keep off.
    pub fn line(&mut self, points: Vec<Point>, pen: Pen, ink: Ink) {
        self.make_firm(&points);
        self.unrecorded_line(points, pen, ink);
    }

    /// A closed [line](Self::line).
    pub fn outline(&mut self, ring: &[Point], pen: Pen, ink: Ink) {
        let closed = ring.iter().chain(ring.first()).copied().collect();
        self.line(closed, pen, ink);
    }

    /// A line that labels avoid, but that is interrupted for one that has nowhere better to go.
    pub fn yielding_line(&mut self, points: Vec<Point>, pen: Pen, ink: Ink) {
        for segment in segments(&points) {
            self.reserve(segment);
        }
        self.unrecorded_line(points, pen, ink);
    }

    /// Steers labels away from where a line will be drawn later.
    pub fn reserve(&mut self, segment: Segment) {
        self.occupancy.insert(Obstacle::Yielding(segment));
    }

    /// A line that labels ignore, until it is [made firm](Self::make_firm): one whose own label will sit in it.
    pub fn unrecorded_line(&mut self, points: Vec<Point>, pen: Pen, ink: Ink) {
        self.bounds = self.bounds.union(Rect::around(points.iter().copied()));
        self.lines.push(Stroke {
            points,
            style: Style::Line(pen, ink),
        });
    }

    /// Keeps further labels off a line.
    pub fn make_firm(&mut self, points: &[Point]) {
        for segment in segments(points) {
            self.occupancy.insert(Obstacle::Firm(segment));
        }
    }

    /// `heading` is the way that it points, and has length one.
    pub fn arrowhead(&mut self, tip: Point, heading: Vec2, length: f64, ink: Ink) {
        let base = tip - heading * length;
        let half_width = heading.turn_90() * (length * ARROW_FLARE);
        let triangle = vec![tip, base + half_width, base - half_width];
        self.symbol(Primitive::Path(triangle), Style::Fill(ink));
    }

    pub fn dot(&mut self, centre: Point, radius: f64, ink: Ink) {
        self.symbol(Primitive::Circle { centre, radius }, Style::Fill(ink));
    }

    /// A circle that hides what is under it.
    pub fn disc(&mut self, centre: Point, radius: f64, fill: Ink, rim: Ink) {
        self.dot(centre, radius, fill);
        self.symbols.push(PaintedShape {
            shape: Primitive::Circle { centre, radius },
            style: Style::Line(Pen::Thin, rim),
        });
    }

    /// Left out where a label got there first.
    fn symbol(&mut self, shape: Primitive, style: Style) {
        let bounds = match &shape {
            Primitive::Path(points) => Rect::around(points.iter().copied()),
            Primitive::Circle { centre, radius } => Rect::at(*centre).grown(*radius),
        };
        if self.has_label_in(bounds) {
            return;
        }
        self.occupancy.insert(Obstacle::Symbol(bounds));
        self.bounds = self.bounds.union(bounds);
        self.symbols.push(PaintedShape { shape, style });
    }

    /// The caller has found [room](Self::room) for it.
    pub fn write(&mut self, text: Text) {
        self.occupancy.insert(Obstacle::Label(text.bounds));
        self.bounds = self.bounds.union(text.bounds);
        self.texts.push(text);
    }

    pub fn room(&self, area: Rect) -> Room {
        let mut room = Room::Clear;
        self.occupancy
            .any_touching(area.grown(CLEARANCE), |obstacle| {
                room = match obstacle {
                    Obstacle::Yielding(_) => Room::Interrupting,
                    Obstacle::Label(_) | Obstacle::Symbol(_) | Obstacle::Firm(_) => Room::Taken,
                };
                room == Room::Taken
            });
        room
    }

    /// Whether a label could go there, if need be by interrupting a line.
    pub fn is_free(&self, area: Rect) -> bool {
        self.room(area) != Room::Taken
    }

    /// Whether a label could go there without touching anything.
    pub fn is_clear(&self, area: Rect) -> bool {
        self.room(area) == Room::Clear
    }

    /// Whether an area is clear, and off the object as well.
    pub fn is_blank(&self, area: Rect) -> bool {
        self.is_clear(area) && !self.is_tinted(area.middle())
    }

    /// How badly a new line would tangle with the drawing: nothing for a clear run, 1 for each line crossed, and
    /// more for a symbol or a label.
    pub fn tangle(&self, line: Segment) -> f64 {
        let (mut tangle, mut counted) = (0.0, 0);
        self.occupancy.any_near(line.bounds(), |obstacle| {
            tangle += match *obstacle {
                Obstacle::Label(bounds) if !line.inside(bounds).is_empty() => TANGLE_WITH_LABEL,
                Obstacle::Symbol(bounds) if !line.inside(bounds).is_empty() => TANGLE_WITH_SYMBOL,
                Obstacle::Firm(other) if line.crosses(other) => TANGLE_WITH_FIRM_LINE,
                Obstacle::Yielding(other) if line.crosses(other) => TANGLE_WITH_YIELDING_LINE,
                _ => 0.0,
            };
            counted += 1;
            counted == MOST_TANGLES
        });
        tangle
    }

    pub fn has_symbol_near(&self, point: Point) -> bool {
        let area = Rect::at(point).grown(NEAR_SYMBOL);
        self.occupancy
            .any_touching(area, |obstacle| matches!(obstacle, Obstacle::Symbol(_)))
    }

    fn has_label_in(&self, area: Rect) -> bool {
        self.occupancy
            .any_touching(area, |obstacle| matches!(obstacle, Obstacle::Label(_)))
    }

    pub fn is_tinted(&self, point: Point) -> bool {
        self.washes.iter().any(|wash| wash.covers(point))
    }

    /// Cuts every line where a label lies, whichever came first, so that no label can sit on a line.
    pub fn finish(mut self) -> Drawing {
        let mut marks: Vec<_> = self.washes.iter().map(Wash::polygon).collect();
        self.lines.order_by_key(|line| line.style);
        for line in &self.lines {
            for stretch in between_labels(&line.points, &self.texts) {
                marks.push(PaintedShape {
                    shape: Primitive::Path(stretch),
                    style: line.style,
                });
            }
        }
        marks.append(&mut self.symbols);
        Drawing {
            title: String::new(),
            description: String::new(),
            shortfalls: Vec::new(),
            bounds: self.bounds,
            marks,
            texts: self.texts,
        }
    }
}

/// The stretches of a line that no label covers.
fn between_labels(points: &[Point], texts: &[Text]) -> Vec<Vec<Point>> {
    let Some(&start) = points.first() else {
        return Vec::new();
    };
    let extent = Rect::around(points.iter().copied());
    let mut labels = Vec::new();
    for text in texts {
        if text.bounds.overlaps(extent) {
            labels.push(text.bounds);
        }
    }

    if labels.is_empty() && points.len() > 1 {
        return vec![points.to_vec()];
    }

    let mut stretches = Vec::new();
    // Empty while the line is under a label.
    let mut stretch = vec![start];
    for segment in segments(points) {
        for gap in gaps_in(segment, &labels) {
            if gap.low > 0.0 {
                stretch.push(segment.part_way(gap.low));
            }
            stretches.push(std::mem::take(&mut stretch));
            if gap.high < 1.0 {
                stretch.push(segment.part_way(gap.high));
            }
        }
        if !stretch.is_empty() {
            stretch.push(segment.p1);
        }
    }
    stretches.push(stretch);
    stretches.retain(|stretch| stretch.len() > 1);
    stretches
}

/// The fractions of a segment that labels cover, in order along it.
fn gaps_in(segment: Segment, labels: &[Rect]) -> Vec<Interval> {
    let mut gaps = Vec::new();
    for &label in labels {
        let gap = segment.inside(label);
        if !gap.is_empty() {
            gaps.push(gap);
        }
    }
    gaps.order_by(|a, b| a.low.total_cmp(&b.low));
    gaps
}

impl Wash {
    fn covers(&self, point: Point) -> bool {
        self.bounds.covers(point) && encloses(&self.rings, point)
    }

    /// plotters fills one polygon at a time, so the rings are joined by bridges that are crossed there and back.
    fn polygon(&self) -> PaintedShape {
        let mut points = self.rings.first().cloned().unwrap_or_default();
        let home = points.first().copied();
        for ring in self.rings.iter().skip(1) {
            points.extend(home);
            points.extend(ring);
            points.extend(ring.first());
        }
        PaintedShape {
            shape: Primitive::Path(points),
            style: Style::Fill(self.ink),
        }
    }
}
