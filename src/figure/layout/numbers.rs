//! Circles each part's number: inside the part where it fits, and otherwise at the end of a leader.

use super::parts::{DrawnPart, MOST_TOLD_APART};
use super::placement::{COMPASS, Tag, best_place};
use super::sheet::Sheet;
use crate::figure::geometry::{
    Interval, Point, PointExt, Rect, RectExt, SegmentExt, Vec2Ext, edges, segments,
};
use crate::figure::paint::Ink;
use crate::figure::sketch::PartSketch;
use crate::sorting::Sorting;

/// With more parts than this, only those with room inside get a number.
const MOST_LEADERS: usize = 40;
/// From this many parts on, so many numbers may need leaders that they are left a margin of their own.
const CROWD: usize = 9;
const CROWD_MARGIN: f64 = 22.0;

/// The heights at which an area is searched, as fractions of its own, from its middle outwards.
const SCAN_LINES: [f64; 7] = [0.5, 0.68, 0.32, 0.82, 0.18, 0.94, 0.06];
const MOST_CHORDS: usize = 12;
/// A chord no longer than this lies between edges that coincide.
const SLIVER: f64 = 0.01;
/// A chord longer than this is tried at several fractions of its length, and a shorter one only at its middle.
const LONG_CHORD: f64 = 40.0;
const ALONG_LONG_CHORD: [f64; 5] = [0.5, 0.3, 0.7, 0.14, 0.86];

/// Where along a wire its number may stand, and how far from it.
const ALONG_WIRE: [f64; 4] = [0.4, 0.6, 0.25, 0.75];
const BESIDE_WIRE: f64 = 23.0;

const MOST_TARGETS: usize = 5;
const TARGET_SPACING: f64 = 12.0;
/// The radius of the dot with which a leader ends in an area.
const LEADER_DOT: f64 = 1.3;

/// The room that the numbers need around the object, inside its dimensions.
pub(super) fn margin(parts: &[PartSketch]) -> f64 {
    if (CROWD..=MOST_LEADERS).contains(&parts.len()) {
        CROWD_MARGIN
    } else {
        0.0
    }
}

/// `parts` are in the order of painting, largest first.
pub(super) fn draw(sheet: &mut Sheet, parts: &[DrawnPart]) {
    if parts.len() > MOST_TOLD_APART {
        return;
    }
    // Small parts have the fewest places to choose from, so they choose first.
    for (index, part) in parts.iter().enumerate().rev() {
        let Some(number) = part.part.number else {
            continue;
        };
        let sites = if part.is_area() {
            NumberSites::in_area(part, &parts[index + 1..])
        } else {
            NumberSites::beside_line(&part.paths[0])
        };
        let badge = Tag::badge(number);
        let places = sites.centres.iter().map(|&centre| badge.centred(centre));
        if let Some(place) = best_place(sheet, places) {
            badge.put(sheet, place);
        } else if parts.len() <= MOST_LEADERS {
            let targets = spread_out(sheet, sites.targets);
            let target = badge.put_on_leader(sheet, &targets);
            if let Some(target) = target
                && part.is_area()
            {
                sheet.dot(target, LEADER_DOT, Ink::Black);
            }
        }
    }
}

/// Where a part's number might go, best first.
struct NumberSites {
    /// For the circle itself.
    centres: Vec<Point>,
    /// For the end of a leader.
    targets: Vec<Point>,
}

impl NumberSites {
    /// A part that is wholly hidden by those painted `later` can only have a leader.
    fn in_area(part: &DrawnPart, later: &[DrawnPart]) -> Self {
        let mut over = Vec::new();
        for other in later {
            if other.is_area() && other.bounds.overlaps(part.bounds) {
                over.push(other);
            }
        }
        let centres = inner_points(part, &over);
        let targets = if centres.is_empty() {
            inner_points(part, &[])
        } else {
            centres.clone()
        };
        Self { centres, targets }
    }

    fn beside_line(line: &[Point]) -> Self {
        let mut centres = Vec::new();
        let mut targets = Vec::new();
        for fraction in ALONG_WIRE {
            let Some(point) = point_along(line, fraction) else {
                continue;
            };
            targets.push(point);
            for heading in COMPASS {
                centres.push(point + heading * BESIDE_WIRE);
            }
        }
        Self { centres, targets }
    }
}

/// Points well inside what shows of an area under the parts `over` it, from its middle outwards.
fn inner_points(part: &DrawnPart, over: &[&DrawnPart]) -> Vec<Point> {
    let mut points = Vec::new();
    for height in SCAN_LINES {
        let y = part.bounds.y_range().part_way(height);
        for ends in cuts_at(y, part, over).windows(2).take(MOST_CHORDS) {
            let chord = Interval::between(ends[0], ends[1]);
            let middle = Point::new(chord.middle(), y);
            if chord.length() <= SLIVER || !shows_at(middle, part, over) {
                continue;
            }
            if chord.length() > LONG_CHORD {
                for fraction in ALONG_LONG_CHORD {
                    points.push(Point::new(chord.part_way(fraction), y));
                }
            } else {
                points.push(middle);
            }
        }
    }
    points
}

fn shows_at(point: Point, part: &DrawnPart, over: &[&DrawnPart]) -> bool {
    part.covers(point) && !over.iter().any(|other| other.covers(point))
}

/// Each x at which an edge of any of the parts passes a height, in rising order.
fn cuts_at(y: f64, part: &DrawnPart, over: &[&DrawnPart]) -> Vec<f64> {
    let mut cuts = Vec::new();
    for part in over.iter().chain([&part]) {
        for ring in &part.paths {
            for edge in edges(ring) {
                if let Some(x) = edge.x_at(y) {
                    cuts.push(x);
                }
            }
        }
    }
    cuts.order_by(f64::total_cmp);
    cuts
}

/// The point a fraction of the way along a line. `None` if it has no points.
fn point_along(line: &[Point], fraction: f64) -> Option<Point> {
    let length: f64 = segments(line)
        .map(|segment| segment.step().magnitude())
        .sum();
    let mut left_to_go = length * fraction;
    for segment in segments(line) {
        let step = segment.step().magnitude();
        left_to_go -= step;
        if left_to_go < 0.0 {
            return Some(segment.part_way(1.0 + left_to_go / step));
        }
    }
    line.first().copied()
}

/// A handful of the points, preferring those where a leader's end would not be lost among other marks.
fn spread_out(sheet: &Sheet, mut points: Vec<Point>) -> Vec<Point> {
    if !points.iter().all(|&point| sheet.has_symbol_near(point)) {
        points.retain(|&point| !sheet.has_symbol_near(point));
    }
    points.sort_by_cached_key(|&point| !sheet.is_clear(Rect::at(point)));
    let mut kept: Vec<Point> = Vec::new();
    for point in points {
        if kept.len() == MOST_TARGETS {
            break;
        }
        if !kept
            .iter()
            .any(|&other| point.is_within(TARGET_SPACING, other))
        {
            kept.push(point);
        }
    }
    kept
}
