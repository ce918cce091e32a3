//! Sketches the loads that lie along lines: what they act on, the fluid, the arrows and the sizes.

mod bodies;
mod combs;
mod pools;
mod sizes;

use super::path::Path;
use super::solve::LineLoad;
use crate::figure::geometry::Point;
use crate::figure::label::Label;
use crate::kinds::loads::solve::AppliedLoad;

/// An arc is sketched in steps of this many degrees.
const ARC_STEP: f64 = 3.0;

/// The loads on lines of one figure.
#[derive(Default)]
pub(in crate::kinds::loads) struct Lines<'a> {
    pub loads: Vec<SketchedLine<'a>>,
    /// Whether only what they act on is shown, as in a free-body diagram.
    pub is_freed: bool,
}

pub(in crate::kinds::loads) struct SketchedLine<'a> {
    pub load: &'a AppliedLoad,
    pub line: &'a LineLoad,
    /// Its place in the problem's list.
    pub index: usize,
    /// What the author has it labelled with, if not its size.
    pub caption: Option<Label>,
    pub name: Option<&'a str>,
}

impl Lines<'_> {
    pub fn is_empty(&self) -> bool {
        self.loads.is_empty()
    }

    pub fn has_fluid(&self) -> bool {
        self.loads.iter().any(|it| it.line.is_fluid())
    }
}

impl Path {
    /// Evenly spaced points from one end to the other.
    fn outline(&self) -> Vec<Point> {
        let steps = (self.turn().to_degrees() / ARC_STEP).ceil().max(1.0);
        let shares = (0..steps as u32).map(|step| f64::from(step) / steps);
        let mut points: Vec<Point> = shares.map(|share| point(self.place(share))).collect();
        points[0] = point(self.ends[0].point());
        points.push(point(self.ends[1].point()));
        points
    }
}

fn point([x, y]: [f64; 2]) -> Point {
    Point::new(x, y)
}

/// Joins each line to one that starts where it ends. Places within `slack` are one.
fn joined(mut lines: Vec<Vec<Point>>, slack: f64) -> Vec<Vec<Point>> {
    let mut chains: Vec<Vec<Point>> = Vec::new();
    while let Some(mut chain) = lines.pop() {
        loop {
            let meets = |first: &[Point], second: &[Point]| {
                (first.last().zip(second.first())).is_some_and(|(a, b)| a.distance(*b) <= slack)
            };
            if let Some(at) = lines.iter().position(|line| meets(&chain, line)) {
                chain.extend(&lines.remove(at)[1..]);
            } else if let Some(at) = lines.iter().position(|line| meets(line, &chain)) {
                chain = [&lines.remove(at), &chain[1..]].concat();
            } else {
                break;
            }
        }
        chains.push(chain);
    }
    chains
}
