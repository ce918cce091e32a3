//! What lies beyond a straight line that cuts an outline.
//!
//! Measure u along the line and v away from it. By Green's theorem the area beyond the line is −∮ v du, and its first
//! moment about the line is −∮ v²/2 du. Both are zero along the line itself, so it is enough to sum over the stretches
//! of the boundary that lie beyond it, in any order. An arc is its chord and a segment of its ellipse.

use std::f64::consts::{PI, TAU};

use super::bend::{Bend, EllipticalArc, SEARCH_STEPS};
use super::outline::Outline;
use super::polygon::{Point, dot};
use super::vector::{Coord, Vector};
use crate::expr::{Function, Num};
use crate::sorting::Sorting;

/// The side of a line that is kept.
pub(crate) struct HalfPlane {
    /// A unit vector, at right angles to the line and into the half plane.
    pub direction: Vector,
    /// How far along `direction` the line lies.
    pub level: Num,
    /// A corner that is nearer to the line than this is on it.
    pub noise: f64,
    /// Whether closed forms are kept.
    pub exact: bool,
}

/// The part of an area that lies in a half plane.
#[derive(Debug, Clone, Default)]
pub(crate) struct Portion {
    pub area: Num,
    /// Its first moment about the line.
    pub moment: Num,
    /// The length over which it meets the line.
    pub width: Num,
}

/// A point as its u and v.
struct Place {
    along: Num,
    beyond: Num,
}

impl Outline {
    /// Exact for lines and arcs. Any other curve is integrated to about ten digits, and leaves no closed form.
    pub fn beyond(&self, half: &HalfPlane) -> Portion {
        let mut stretches = Vec::new();
        for contour in &self.0 {
            for (start, end, bend) in contour.edges() {
                match bend {
                    None => stretches.extend(half.of_line(start, end)),
                    Some(Bend::Arc(arc)) => half.of_arc(arc, [start, end], &mut stretches),
                    Some(curve @ Bend::Curve(_)) => half.of_curve(curve, &mut stretches),
                }
            }
        }
        Portion {
            area: stretches.iter().map(|each| each.area.clone()).sum(),
            moment: stretches.iter().map(|each| each.moment.clone()).sum(),
            width: stretches.into_iter().map(|each| each.width).sum(),
        }
    }
}

/// What a straight stretch adds.
fn chord(from: &Place, to: &Place) -> Portion {
    let width = &from.along - &to.along;
    let (first, last) = (&from.beyond, &to.beyond);
    Portion {
        area: &width * (first + last) / 2.0,
        moment: &width * (first.squared() + first * last + last.squared()) / 6.0,
        width,
    }
}

impl HalfPlane {
    fn place(&self, point: &Vector) -> Place {
        let Vector([x, y, _]) = &self.direction;
        let mut beyond = point.dot(&self.direction) - &self.level;
        if beyond.value().abs() <= self.noise {
            beyond = beyond.refined(0.0);
        }
        Place {
            along: &point[Coord::X] * y - &point[Coord::Y] * x,
            beyond,
        }
    }

    fn of_line(&self, start: &Vector, end: &Vector) -> Option<Portion> {
        let (from, to) = (self.place(start), self.place(end));
        let (first, last) = (from.beyond.value(), to.beyond.value());
        if first <= 0.0 && last <= 0.0 {
            return None;
        }
        if first >= 0.0 && last >= 0.0 {
            return Some(chord(&from, &to));
        }
        let run = (&to.along - &from.along) * &from.beyond / (&from.beyond - &to.beyond);
        let crossing = Place {
            along: &from.along + run,
            beyond: Num::ZERO,
        };
        Some(if first > 0.0 {
            chord(&from, &crossing)
        } else {
            chord(&crossing, &to)
        })
    }

    fn of_arc(&self, arc: &EllipticalArc, ends: [&Vector; 2], stretches: &mut Vec<Portion>) {
        let centre = self.place(&arc.centre).beyond;
        let stretched = arc.stretched(&self.direction);
        let reach = arc.reach_along(&self.direction);
        let [x, y] = stretched.point();
        let farthest = y.atan2(x);
        let is_crossed = centre.value().abs() < reach.value() - self.noise;

        let mut stops = vec![Stop::at(arc, arc.from, ends[0])];
        if is_crossed {
            let normal = &stretched * &(Num::ONE / &reach);
            stops.extend(crossings(arc, &normal, farthest, &(-&centre / &reach)));
        }
        stops.push(Stop::at(arc, arc.to, ends[1]));

        for pair in stops.windows(2) {
            let mut middle = centre.value();
            if is_crossed {
                let angle = pair[0].angle.midpoint(pair[1].angle);
                middle += reach.value() * (angle - farthest).cos();
            }
            if middle > 0.0 {
                stretches.push(self.of_sweep(arc, &pair[0], &pair[1], &centre));
            }
        }
    }

    /// A stretch of an arc, whose centre lies `centre` beyond the line.
    fn of_sweep(&self, arc: &EllipticalArc, from: &Stop, to: &Stop, centre: &Num) -> Portion {
        let place = |stop: &Stop| self.place(&(&arc.centre + &arc.stretched(&stop.on_circle)));
        let mut portion = chord(&place(from), &place(to));

        // On a unit circle, the segment over a chord c has the moment |c|³/12 about the centre.
        let scale = &arc.radii[0] * &arc.radii[1];
        let sine = from.on_circle.cross(&to.on_circle)[Coord::Z].clone();
        let area = &scale * (from.angle_to(to, self.exact) - sine) / 2.0;
        let across = &to.on_circle - &from.on_circle;
        let outwards = Vector::planar(&across[Coord::Y], &-&across[Coord::X]);
        let arm = arc.stretched(&outwards).dot(&self.direction);
        portion.moment = portion.moment + scale * across.dot(&across) * arm / 12.0 + &area * centre;
        portion.area = portion.area + area;
        portion
    }

    fn of_curve(&self, curve: &Bend, stretches: &mut Vec<Portion>) {
        let (direction, level) = (self.direction.point(), self.level.value());
        let along = [direction[1], -direction[0]];
        let place_at = |t: f64| {
            let point = curve.at(t);
            [dot(point, along), dot(point, direction) - level]
        };
        for range in ranges_beyond(&|t| place_at(t)[1], self.noise) {
            let [area, moment] = integrate(&place_at, range);
            let width = place_at(range[0])[0] - place_at(range[1])[0];
            stretches.push(Portion {
                area: Num::approximate(area, self.exact),
                moment: Num::approximate(moment, self.exact),
                width: Num::approximate(width, self.exact),
            });
        }
    }
}

/// A place on an arc, taken back to the unit circle that its ellipse is stretched from.
struct Stop {
    angle: f64,
    on_circle: Vector,
}

impl Stop {
    fn at(arc: &EllipticalArc, angle: f64, point: &Vector) -> Self {
        let Vector([x, y, _]) = point - &arc.centre;
        Self {
            angle,
            on_circle: Vector::planar(&(x / &arc.radii[0]), &(y / &arc.radii[1])),
        }
    }

    /// Negative where the arc runs clockwise.
    fn angle_to(&self, other: &Self, exact: bool) -> Num {
        let sweep = other.angle - self.angle;
        if !exact {
            return sweep.into();
        }
        let cosine = self.on_circle.dot(&other.on_circle);
        let mut size = (cosine.refined(cosine.value().clamp(-1.0, 1.0))).apply(Function::Acos);
        if sweep.abs() > PI {
            size = Num::pi(true) * 2.0 - size;
        }
        (size * sweep.signum()).refined(sweep)
    }
}

/// Where an arc is `height` along the unit `normal` of its unit circle, in the order that it comes to them.
/// `farthest` is the angle of that normal.
fn crossings(arc: &EllipticalArc, normal: &Vector, farthest: f64, height: &Num) -> Vec<Stop> {
    /// A crossing within this angle of an end is that end.
    const MARGIN: f64 = 1e-12;
    let sideways = Vector::planar(&-&normal[Coord::Y], &normal[Coord::X]);
    let half_chord = (Num::ONE - height.squared()).sqrt();
    let sense = (arc.to - arc.from).signum();
    let mut stops = Vec::new();
    for side in [-1.0, 1.0] {
        let angle = farthest + side * height.value().acos();
        let travelled = (sense * (angle - arc.from)).rem_euclid(TAU);
        if travelled > MARGIN && travelled < (arc.to - arc.from).abs() - MARGIN {
            stops.push(Stop {
                angle: arc.from + sense * travelled,
                on_circle: &(normal * height) + &(&sideways * &(&half_chord * side)),
            });
        }
    }
    stops.order_by(|a, b| (sense * a.angle).total_cmp(&(sense * b.angle)));
    stops
}

/// The ranges of t, from 0 to 1, in which `height` is above zero.
fn ranges_beyond(height: &dyn Fn(f64) -> f64, noise: f64) -> Vec<[f64; 2]> {
    let mut ranges = Vec::new();
    let mut before = (0.0, height(0.0));
    let mut start = 0.0;
    for step in 1..=SEARCH_STEPS {
        let t = step as f64 / SEARCH_STEPS as f64;
        let here = (t, height(t));
        match (before.1 > noise, here.1 > noise) {
            (false, true) if before.1 >= -noise => start = before.0,
            (false, true) => start = root(height, before.0, t),
            (true, false) if here.1 >= -noise => ranges.push([start, t]),
            (true, false) => ranges.push([start, root(height, t, before.0)]),
            (true, true) | (false, false) => {}
        }
        before = here;
    }
    if before.1 > noise {
        ranges.push([start, 1.0]);
    }
    ranges
}

/// By bisection, between a place where `function` is negative and one where it is positive.
fn root(function: &dyn Fn(f64) -> f64, mut negative: f64, mut positive: f64) -> f64 {
    const HALVINGS: usize = 46;
    for _ in 0..HALVINGS {
        let middle = negative.midpoint(positive);
        if function(middle) > 0.0 {
            positive = middle;
        } else {
            negative = middle;
        }
    }
    positive
}

/// The area and the moment under a curve whose u and v are given for each t.
fn integrate(place_at: &dyn Fn(f64) -> Point, [from, to]: [f64; 2]) -> [f64; 2] {
    /// Halving alone could take a wave for straight.
    const FIRST_PIECES: u8 = 16;
    let width = (to - from) / f64::from(FIRST_PIECES);
    let mut totals = [0.0; 2];
    for piece in 0..FIRST_PIECES {
        let start = from + f64::from(piece) * width;
        add_piece(place_at, [start, start + width], 0, &mut totals);
    }
    totals
}

/// Romberg's method on chords. A piece that it does not settle, as at a kink, is halved.
fn add_piece(
    place_at: &dyn Fn(f64) -> Point,
    [from, to]: [f64; 2],
    depth: u8,
    totals: &mut [f64; 2],
) {
    const DEEPEST: u8 = 8;
    const TOLERANCE: f64 = 1e-9;
    let places: [Point; 9] =
        std::array::from_fn(|at| place_at(from + (to - from) * at as f64 / 8.0));
    let by_chords = [8, 4, 2, 1].map(|stride| chords(&places, stride));
    let mut best = [0.0; 2];
    let mut is_settled = true;
    for (which, best) in best.iter_mut().enumerate() {
        let [one, two, four, eight] = by_chords.map(|sums| sums[which]);
        let rough = (64.0 * four - 20.0 * two + one) / 45.0;
        let fine = (64.0 * eight - 20.0 * four + two) / 45.0;
        *best = fine + (fine - rough) / 63.0;
        is_settled &= (fine - rough).abs() <= TOLERANCE * (best.abs() + totals[which].abs());
    }
    if is_settled || depth == DEEPEST {
        totals[0] += best[0];
        totals[1] += best[1];
        return;
    }
    let middle = from.midpoint(to);
    add_piece(place_at, [from, middle], depth + 1, totals);
    add_piece(place_at, [middle, to], depth + 1, totals);
}

/// What [`chord`] gives, in plain numbers, from each of `places` to the one `stride` further on.
fn chords(places: &[Point], stride: usize) -> [f64; 2] {
    let (mut area, mut moment) = (0.0, 0.0);
    for at in (stride..places.len()).step_by(stride) {
        let ([start, first], [end, last]) = (places[at - stride], places[at]);
        area += (start - end) * (first + last) / 2.0;
        moment += (start - end) * (first * first + first * last + last * last) / 6.0;
    }
    [area, moment]
}
