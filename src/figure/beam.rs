//! The parts of a sketch that only a member on supports has.

use super::geometry::{Point, Vec2};
use super::label::Label;
use crate::sorting::Sorting;

/// The usual sign for a support.
#[derive(Debug)]
pub(crate) struct SupportSketch {
    pub at: Point,
    pub sign: SupportSign,
    /// From the member to the ground or the wall, and of length one.
    pub to_ground: Vec2,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum SupportSign {
    Pin,
    Roller,
    Wall,
}

/// A value that varies along a beam. Its x is the panel's own, and its heights are to a scale of their own.
#[derive(Debug)]
pub(crate) struct Graph {
    /// The value's letter.
    pub name: Label,
    /// From left to right. A jump is two points with one x.
    pub curve: Vec<Point>,
    /// In the order in which they choose their places.
    pub values: Vec<KeyValue>,
    pub stations: Vec<Station>,
}

/// A point of a graph, with its value.
#[derive(Debug)]
pub(crate) struct KeyValue {
    pub at: Point,
    pub label: Label,
    /// −1 for a value just left of a jump, 1 for one just right of it, and otherwise 0.
    pub side: f64,
    /// Whether it is the largest.
    pub is_peak: bool,
}

/// An x that is ruled across a graph. Its label, which may be empty, stands under the graph.
#[derive(Debug)]
pub(crate) struct Station {
    pub x: f64,
    pub label: Label,
}

impl SupportSketch {
    pub(super) fn in_words(&self, name: Option<&Label>) -> String {
        let noun = match self.sign {
            SupportSign::Pin => "a pin",
            SupportSign::Roller => "a roller",
            SupportSign::Wall => "a fixed support",
        };
        match name {
            Some(name) => format!("{noun} at {}", name.text()),
            None => noun.into(),
        }
    }
}

impl Graph {
    /// Its values from left to right.
    pub(super) fn values_in_words(&self) -> Vec<String> {
        let mut values: Vec<&KeyValue> = self.values.iter().collect();
        values.order_by(|a, b| a.at.x.total_cmp(&b.at.x).then(a.side.total_cmp(&b.side)));
        values.iter().map(|value| value.label.text()).collect()
    }
}
