//! The boundary that is left when outlines are joined and holes are cut.
//!
//! Every edge runs with its material on the left. Where two parts meet, or a hole opens through a side, two edges run
//! along each other in opposite directions. So each edge is split wherever another one ends, and such pairs are dropped.

use std::f64::consts::PI;

use super::bend::{Bend, SEARCH_STEPS};
use super::outline::Outline;
use super::polygon::Point;
use super::pose::Pose;
use super::vector::{Coord, Vector};
use crate::expr::Num;
use crate::sorting::Sorting;

/// A curve is measured as a chain of this many chords, and again of half as many to cancel most of the error.
const CHORDS: usize = 4096;

/// An outline in its place.
pub(crate) struct PlacedOutline<'a> {
    pub outline: &'a Outline,
    pub pose: &'a Pose,
    pub is_hole: bool,
}

/// An unbroken length of one edge.
#[derive(Debug, Clone)]
pub(crate) struct Stretch {
    /// The place of its outline among those that were given.
    pub owner: usize,
    pub course: Course,
    pub ends: [Vector; 2],
    pub length: Num,
    pub centroid: Vector,
    /// Enough of its points to tell which side of a line it keeps to.
    pub points: Vec<Point>,
}

#[derive(Debug, Clone)]
pub(crate) enum Course {
    Straight,
    /// The angle is in radians.
    Circular {
        radius: Num,
        angle: Num,
    },
    Curved,
}

/// The edges of some outlines, each split where another ends.
pub(crate) struct Boundary<'a> {
    edges: Vec<PlacedEdge<'a>>,
    /// Points that are nearer than this are the same.
    noise: f64,
    exact: bool,
}

struct PlacedEdge<'a> {
    owner: usize,
    pose: &'a Pose,
    bend: Option<&'a Bend>,
    /// From its start to its end. Between each two lies one segment.
    stops: Vec<Stop>,
    /// Whether it runs with its material on the right.
    is_backwards: bool,
    /// For each segment, whether another runs back along it.
    is_shared: Vec<bool>,
}

#[derive(Clone)]
struct Stop {
    /// From 0 at the edge's start to 1 at its end.
    t: f64,
    point: Vector,
}

/// A segment's start, middle and end, with its material on the left.
struct Segment {
    edge: usize,
    index: usize,
    marks: [Point; 3],
}

fn distance(first: Point, second: Point) -> f64 {
    (first[0] - second[0]).hypot(first[1] - second[1])
}

impl<'a> Boundary<'a> {
    /// None where there are more than `most_edges`, since each is compared with all the others.
    pub fn of(
        outlines: &[PlacedOutline<'a>],
        noise: f64,
        exact: bool,
        most_edges: usize,
    ) -> Option<Self> {
        let mut edges = Vec::new();
        for (owner, placed) in outlines.iter().enumerate() {
            for (start, end, bend) in placed.outline.0.iter().flat_map(|it| it.edges()) {
                let [start, end] = [start, end].map(|point| placed.pose.place(point));
                if bend.is_none() && distance(start.point(), end.point()) <= noise {
                    continue;
                }
                edges.push(PlacedEdge {
                    owner,
                    pose: placed.pose,
                    bend,
                    stops: vec![
                        Stop {
                            t: 0.0,
                            point: start,
                        },
                        Stop { t: 1.0, point: end },
                    ],
                    is_backwards: placed.is_hole != placed.pose.is_mirrored(),
                    is_shared: Vec::new(),
                });
            }
            if edges.len() > most_edges {
                return None;
            }
        }
        let mut boundary = Self {
            edges,
            noise,
            exact,
        };
        boundary.split();
        boundary.pair_off();
        Some(boundary)
    }

    fn split(&mut self) {
        let starts = self.edges.iter().map(|edge| edge.stops[0].point.clone());
        let corners: Vec<Vector> = starts.collect();
        for edge in &mut self.edges {
            let samples = edge.points([0.0, 1.0], SEARCH_STEPS);
            for corner in &corners {
                let is_known =
                    |stop: &Stop| distance(stop.point.point(), corner.point()) <= self.noise;
                if let Some(t) = edge.place_of(corner.point(), &samples, self.noise)
                    && !edge.stops.iter().any(is_known)
                {
                    edge.stops.push(Stop {
                        t,
                        point: corner.clone(),
                    });
                }
            }
            edge.stops
                .order_by(|first, second| first.t.total_cmp(&second.t));
            edge.is_shared = vec![false; edge.stops.len() - 1];
        }
    }

    fn pair_off(&mut self) {
        let mut unpaired: Vec<Segment> = Vec::new();
        for segment in self.segments() {
            let [start, middle, end] = segment.marks;
            // Two tracings of one curve need not go at the same pace, so the middle is looked for on the other edge.
            let runs_back = |other: &Segment| {
                distance(other.marks[0], end) <= self.noise
                    && distance(other.marks[2], start) <= self.noise
                    && self.passes_through(other, middle)
            };
            let Some(at) = unpaired.iter().position(runs_back) else {
                unpaired.push(segment);
                continue;
            };
            for paired in [unpaired.swap_remove(at), segment] {
                self.edges[paired.edge].is_shared[paired.index] = true;
            }
        }
    }

    fn passes_through(&self, segment: &Segment, point: Point) -> bool {
        let edge = &self.edges[segment.edge];
        let range = edge.stops[segment.index].t..=edge.stops[segment.index + 1].t;
        let samples = edge.points([0.0, 1.0], SEARCH_STEPS);
        let place = edge.place_of(point, &samples, self.noise);
        place.is_some_and(|t| range.contains(&t))
    }

    fn segments(&self) -> Vec<Segment> {
        let mut segments = Vec::new();
        for (at, edge) in self.edges.iter().enumerate() {
            for (index, pair) in edge.stops.windows(2).enumerate() {
                let middle = edge.at(pair[0].t.midpoint(pair[1].t));
                let mut marks = [pair[0].point.point(), middle, pair[1].point.point()];
                if edge.is_backwards {
                    marks.reverse();
                }
                segments.push(Segment {
                    edge: at,
                    index,
                    marks,
                });
            }
        }
        segments
    }

    /// What is not shared, in the order of the outlines and their edges.
    pub fn stretches(&self) -> Vec<Stretch> {
        let mut stretches = Vec::new();
        for edge in &self.edges {
            let mut first = 0;
            for run in edge.is_shared.chunk_by(|a, b| a == b) {
                let stops = [&edge.stops[first], &edge.stops[first + run.len()]];
                if !run[0] {
                    stretches.push(edge.stretch(stops, self.exact));
                }
                first += run.len();
            }
        }
        stretches
    }

    /// The length of every edge, shared or not.
    pub fn length_of_all_edges(&self) -> f64 {
        let mut length = 0.0;
        for edge in &self.edges {
            length += edge.stretch(edge.ends(), false).length.value();
        }
        length
    }
}

impl PlacedEdge<'_> {
    fn ends(&self) -> [&Stop; 2] {
        // While an edge is being split, its end is still the second of its stops.
        let end = self.stops.iter().find(|stop| stop.t == 1.0);
        [&self.stops[0], end.unwrap_or(&self.stops[1])]
    }

    fn at(&self, t: f64) -> Point {
        if let Some(bend) = self.bend {
            return self.pose.place_point(bend.at(t));
        }
        let [start, end] = self.ends().map(|stop| stop.point.point());
        [0, 1].map(|axis| start[axis] + (end[axis] - start[axis]) * t)
    }

    /// The ends of equal steps from one `t` to another. A straight edge needs only one step.
    fn points(&self, [from, to]: [f64; 2], steps: usize) -> Vec<Point> {
        let steps = if self.bend.is_some() { steps } else { 1 };
        let t_of = |step: usize| from + (to - from) * step as f64 / steps as f64;
        (0..=steps).map(|step| self.at(t_of(step))).collect()
    }

    /// The `t` at which it passes through `point`, if it does. `samples` are its own points at equal steps.
    fn place_of(&self, point: Point, samples: &[Point], noise: f64) -> Option<f64> {
        /// Each keeps two thirds of the step.
        const ROUNDS: usize = 80;
        let step = 1.0 / (samples.len() - 1) as f64;
        let slack = if self.bend.is_some() { 1.1 } else { 1.0 };
        for (index, chord) in samples.windows(2).enumerate() {
            let detour = distance(chord[0], point) + distance(point, chord[1]);
            if detour > slack * distance(chord[0], chord[1]) + noise {
                continue;
            }
            let (mut from, mut to) = (index as f64 * step, (index + 1) as f64 * step);
            for _ in 0..ROUNDS {
                let third = (to - from) / 3.0;
                if distance(self.at(from + third), point) < distance(self.at(to - third), point) {
                    to -= third;
                } else {
                    from += third;
                }
            }
            if distance(self.at(from), point) <= noise {
                return Some(from);
            }
        }
        None
    }

    fn stretch(&self, stops: [&Stop; 2], exact: bool) -> Stretch {
        let (ends, range) = (
            stops.map(|stop| stop.point.clone()),
            stops.map(|stop| stop.t),
        );
        let chord = &ends[1] - &ends[0];
        let (course, length, centroid) = match self.bend {
            None => {
                let middle = &ends[0] + &(&chord * &Num::from(0.5));
                (Course::Straight, chord.length(), middle)
            }
            Some(Bend::Arc(arc)) if arc.radii[0].is_same_as(&arc.radii[1], 0.0) => {
                let (radius, centre) = (arc.radii[0].clone(), self.pose.place(&arc.centre));
                let angle = if range == [0.0, 1.0] {
                    arc.angle.abs()
                } else {
                    let angle = arc.angle.value().abs() * (range[1] - range[0]);
                    part_of_turn(angle, &chord.length() / &radius, exact)
                };
                // Round an anticlockwise arc, ∫(p − centre) ds is the radius times the chord turned clockwise.
                let is_clockwise = (arc.to < arc.from) != self.pose.is_mirrored();
                let scale = Num::from(if is_clockwise { -1.0 } else { 1.0 }) / &angle;
                let offset = Vector::planar(&chord[Coord::Y], &-&chord[Coord::X]);
                let (length, centroid) = (&radius * &angle, &centre + &(&offset * &scale));
                (Course::Circular { radius, angle }, length, centroid)
            }
            Some(Bend::Arc(_) | Bend::Curve(_)) => {
                let [fine, coarse] =
                    [CHORDS, CHORDS / 2].map(|n| chain_sums(&self.points(range, n)));
                let [length, x, y] = [0, 1, 2].map(|at| (4.0 * fine[at] - coarse[at]) / 3.0);
                let number = |value| Num::approximate(value, exact);
                let centroid = Vector::planar(&number(x / length), &number(y / length));
                (Course::Curved, number(length), centroid)
            }
        };
        Stretch {
            owner: self.owner,
            course,
            ends,
            length,
            centroid,
            points: self.points(range, SEARCH_STEPS),
        }
    }
}

/// The angle of a part of an arc. It has a closed form if it is a whole number of degrees whatever the symbols are.
fn part_of_turn(angle: f64, chord_over_radius: Num, exact: bool) -> Num {
    let degrees = angle.to_degrees().round();
    let is_whole = (degrees.to_radians() - angle).abs() < 1e-8;
    let is_constant = || {
        let form = chord_over_radius.closed_form();
        form.is_some_and(|form| form.names().is_empty())
    };
    if is_whole && (!exact || is_constant()) {
        return (Num::pi(exact) * degrees / 180.0).refined(degrees * PI / 180.0);
    }
    Num::approximate(angle, exact)
}

/// The length of a chain of chords, and its first moments ∫x ds and ∫y ds.
fn chain_sums(points: &[Point]) -> [f64; 3] {
    let mut sums = [0.0; 3];
    for chord in points.windows(2) {
        let length = distance(chord[0], chord[1]);
        sums[0] += length;
        sums[1] += length * chord[0][0].midpoint(chord[1][0]);
        sums[2] += length * chord[0][1].midpoint(chord[1][1]);
    }
    sums
}
