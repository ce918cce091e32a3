//! Makes a new part or load about as large as suits the problem: its other parts, or else its unit of length.

use super::value::Value;
use crate::expr::Dimension;
use crate::geometry::Coord;
use crate::problem::Problem;
use crate::shapes::{KeyKind, Shape};

/// The keys of points and loads whose numbers go with a power of length, if the forces are to stay the same.
const POWERS: [(&str, i32); 10] = [
    ("points", 1),
    ("at", 1),
    ("from", 1),
    ("to", 1),
    ("through", 1),
    ("x", 1),
    ("surface", 1),
    ("width", 1),
    ("couple", 1),
    ("distributed", -1),
];

/// The examples of loads suit a beam of this length.
const SPAN: f64 = 6.0;
/// Those of shapes suit a figure of this size.
const FIGURE: f64 = 10.0;

/// What the lengths of an example are multiplied by.
#[derive(Clone, Copy)]
pub(super) struct Scale(f64);

impl Scale {
    pub const ONE: Self = Self(1.0);

    /// The largest of 1, 2, 5, 10 and their like that is at most `factor`.
    fn at_most(factor: f64) -> Option<Self> {
        if !(1e-6..1e9).contains(&factor) {
            return None;
        }
        // Rounding must not take 1000 for 999.9.
        let factor = factor * (1.0 + 1e-9);
        let decade = 10_f64.powf(factor.log10().floor());
        let mut steps = [5.0, 2.0, 1.0].into_iter().map(|step| step * decade);
        steps.find(|&step| step <= factor).map(Self)
    }

    /// `unit` is the problem's unit of length.
    pub fn of_parts(problem: Option<&Problem>, unit: Option<&str>) -> Self {
        let by_size = problem
            .and_then(size_of_parts)
            .and_then(|size| Self::at_most(size / FIGURE));
        by_size.unwrap_or(match unit {
            Some("mm") => Self(20.0),
            Some("cm") => Self(2.0),
            _ => Self::ONE,
        })
    }

    /// By the named points of `problem` that are plain numbers.
    pub fn of_loads(problem: &Value, unit: Option<&str>) -> Self {
        let mut reach: f64 = 0.0;
        for (_, value) in problem.field("points").descendants(&[]) {
            reach = reach.max(number_in(value).unwrap_or(0.0).abs());
        }
        Self::at_most(reach / SPAN).unwrap_or(match unit {
            Some("mm") => Self(1000.0),
            Some("cm") => Self(100.0),
            Some("in") => Self(10.0),
            _ => Self::ONE,
        })
    }

    /// The `sizes` of a `shape`. One that has a curve stays as it is, since its formula would no longer be plain.
    pub fn part(self, shape: &Shape, sizes: &Value) -> Value {
        if shape.keys.iter().any(|key| key.kind == KeyKind::Curve) {
            return sizes.clone();
        }
        let mut scaled = sizes.entries().to_vec();
        for (name, value) in &mut scaled {
            if let Some(key) = shape.keys.iter().find(|key| key.name == name) {
                multiply(value, self.0.powi(power_of(key.kind)));
            }
        }
        Value::Map(scaled)
    }

    /// A load, or a whole problem with loads and points.
    pub fn loads(self, example: &Value) -> Value {
        let mut scaled = example.clone();
        for (path, _) in example.descendants(&[]) {
            let power = POWERS
                .iter()
                .find(|(key, _)| path.last() == Some(&(*key).into()));
            if let (Some((_, power)), Some(value)) = (power, scaled.at_mut(&path)) {
                multiply(value, self.0.powi(*power));
            }
        }
        scaled
    }
}

/// The longest side of the box round the parts. None where there are none, or they cannot be solved.
fn size_of_parts(problem: &Problem) -> Option<f64> {
    let solution = problem.solve().ok()?;
    let mut subjects = problem.subjects.iter();
    let table = solution.table(subjects.position(|it| !it.parts.parts.is_empty())?);
    let is_flat = table.rows.iter().all(|row| row.piece.outline().is_some());
    let coords = &Coord::ALL[..if is_flat { 2 } else { 3 }];
    let extents = coords.iter().filter_map(|&coord| table.extent(coord));
    extents
        .map(|it| it.most.value() - it.least.value())
        .reduce(f64::max)
}

/// The power of length that the numbers under such a key have.
fn power_of(kind: KeyKind) -> i32 {
    let area = Dimension::LENGTH * Dimension::LENGTH;
    match kind {
        KeyKind::Positive(dimension) | KeyKind::Signed(dimension) => {
            let powers = [(Dimension::LENGTH, 1), (area, 2), (area * area, 4)];
            powers
                .iter()
                .find(|(own, _)| *own == dimension)
                .map_or(0, |(_, power)| *power)
        }
        KeyKind::Point | KeyKind::Points | KeyKind::Range | KeyKind::Extents | KeyKind::Section => {
            1
        }
        KeyKind::Angle | KeyKind::Curve | KeyKind::Direction | KeyKind::Plane => 0,
    }
}

fn number_in(value: &Value) -> Option<f64> {
    value.as_text()?.parse().ok()
}

/// Multiplies every plain number within `value`.
fn multiply(value: &mut Value, factor: f64) {
    match value {
        Value::Text(text) => {
            if let Ok(number) = text.parse::<f64>() {
                // Without the noise of binary fractions.
                let rounded = format!("{:.9e}", number * factor).parse();
                *text = rounded.unwrap_or(number).to_string();
            }
        }
        Value::List(items) => items.iter_mut().for_each(|item| multiply(item, factor)),
        Value::Map(entries) => entries
            .iter_mut()
            .for_each(|(_, item)| multiply(item, factor)),
    }
}
