//! The neutral axis, with the normal stress plotted at right angles to it.

use super::plot::{PlotFrame, StressFigure};
use crate::expr::{Dimension, Num};
use crate::figure::Drawing;
use crate::figure::geometry::{Interval, Point, Ring, Vec2, Vec2Ext};
use crate::figure::label::Label;
use crate::figure::scene::Wording;
use crate::figure::sketch::{
    AxisKind, AxisSketch, Callout, CalloutTarget, Guide, Provenance, Spot, Symbol,
};
use crate::geometry::Vector;
use crate::kinds::section::stress::field::{Fibre, Field};
use crate::kinds::section::stress::keys::Action;
use crate::quantity::{PointId, Quantity, Subscript};
use crate::sorting::Sorting;

/// More values than this would crowd the plot.
const MOST_MARKED: usize = 8;

/// The stress before any modular ratio, as a straight line in the level across the neutral axis.
struct Slope {
    across: Vec2,
    /// The level of the centroid, and the stress there.
    centre: [f64; 2],
    rise: f64,
}

impl Slope {
    fn of(field: Field<'_>, centroid: Point) -> Option<Self> {
        let [x, y] = field.gradient().ok()?.point();
        let gradient = Vec2::new(x, y);
        // The plot goes to the right of the section, or else under it.
        let across = match gradient.unit() {
            _ if gradient == Vec2::ZERO => Vec2::new(0.0, 1.0),
            unit if unit.y < 0.0 || unit.y == 0.0 && unit.x < 0.0 => -unit,
            unit => unit,
        };
        let at_centroid = Fibre {
            point: Vector::from([centroid.x, centroid.y]),
            ratio: Num::ONE,
        };
        Some(Self {
            across,
            centre: [
                centroid.to_vec2().dot(across),
                field.stress(&at_centroid).ok()?,
            ],
            rise: gradient.dot(across),
        })
    }

    fn at(&self, level: f64) -> f64 {
        self.centre[1] + self.rise * (level - self.centre[0])
    }

    /// The ranges of level that some rings cover.
    fn ranges(&self, rings: &[Ring]) -> Vec<Interval> {
        let mut each = Vec::new();
        for ring in rings {
            let levels = ring
                .iter()
                .map(|corner| Interval::at(corner.to_vec2().dot(self.across)));
            each.push(levels.fold(Interval::EMPTY, Interval::union));
        }
        each.order_by(|a, b| a.low.total_cmp(&b.low));
        let mut ranges: Vec<Interval> = Vec::new();
        for range in each {
            match ranges.last_mut() {
                Some(last) if range.low <= last.high => *last = last.union(range),
                _ => ranges.push(range),
            }
        }
        ranges
    }
}

/// None where the section is not bent, so that there is nothing to see.
pub(in crate::kinds::section::stress) fn bending_figure(
    field: Field<'_>,
    stresses: &[(Quantity, Fibre)],
) -> Option<Drawing> {
    let mut figure = StressFigure::new(field.solution, field.subject)?;
    let slope = Slope::of(field, figure.centroid)?;
    if slope.rise == 0.0 {
        return None;
    }
    let (mut lines, mut stress_range, mut levels) = (Vec::new(), Interval::EMPTY, Interval::EMPTY);
    for material in &figure.materials {
        for range in slope.ranges(&material.rings) {
            let line = [range.low, range.high]
                .map(|level| [level, material.ratio.value() * slope.at(level)]);
            stress_range = stress_range.union(Interval::between(line[0][1], line[1][1]));
            levels = levels.union(range);
            lines.push(line);
        }
    }
    let frame = figure.frame(slope.across, stress_range)?;
    for line in &lines {
        figure.plot(&frame, line);
    }
    let is_axis_shown = add_neutral_axis(&mut figure, &slope, levels);
    mark_stresses(&mut figure, &frame, &slope, stresses);

    let mut footnote = Label::words("Tension is positive");
    if is_axis_shown {
        footnote = footnote.and_words(". NA is the neutral axis");
    }
    if let Some(place) = &field.actions.place {
        let wording = Wording::of(field.solution);
        figure.panel.caption =
            Some(Label::words("At ").and(&wording.result("x", place, Dimension::LENGTH)));
    }
    let what = if field.actions.has(Action::Axial) {
        "normal"
    } else {
        "bending"
    };
    figure.finish(
        &format!("The {what} stress across the section"),
        vec![footnote],
    )
}

/// False where an axial force has moved it far off the section.
fn add_neutral_axis(figure: &mut StressFigure<'_>, slope: &Slope, levels: Interval) -> bool {
    let shift = -slope.centre[1] / slope.rise;
    if !levels
        .grown(0.3 * levels.length())
        .contains(slope.centre[0] + shift)
    {
        return false;
    }
    let through = figure.centroid + slope.across * shift;
    let heading = if slope.across.y == 0.0 {
        Vec2::new(0.0, 1.0)
    } else {
        Vec2::new(slope.across.y, -slope.across.x)
    };
    let label = Label::words("NA");
    figure.panel.axes.push(AxisSketch {
        through,
        heading,
        kind: AxisKind::Centroidal,
        label,
    });
    if heading.x != 0.0 && heading.y != 0.0 {
        let reach = 0.45 * figure.size();
        figure.panel.guides.push(Guide::Dashed(vec![
            through,
            through + Vec2::new(reach, 0.0),
        ]));
        let wording = Wording::of(figure.solution);
        let label = if wording.symbolic {
            Label::formula("θ")
        } else {
            wording.angle(&heading.angle().abs().into())
        };
        figure.panel.callouts.push(Callout {
            target: CalloutTarget::Angle {
                vertex: through,
                angles: Interval::between(0.0, heading.angle()),
                reach,
            },
            label,
            provenance: Provenance::Found,
        });
    }
    true
}

/// Each result on the plot, with a line back to its fibre.
fn mark_stresses(
    figure: &mut StressFigure<'_>,
    frame: &PlotFrame,
    slope: &Slope,
    stresses: &[(Quantity, Fibre)],
) {
    let solution = figure.solution;
    let slants = slope.across.x != 0.0 && slope.across.y != 0.0;
    let mut marked: Vec<Point> = Vec::new();
    for (quantity, fibre) in stresses.iter().take(MOST_MARKED) {
        let Ok(value) = solution.number(*quantity) else {
            continue;
        };
        let [x, y] = fibre.point.point();
        let on_section = Point::new(x, y);
        let level = on_section.to_vec2().dot(slope.across);
        let at = frame.point(level, value.value());
        let name = match quantity.subscript() {
            Subscript::Point(point @ (PointId::Named(_) | PointId::Origin)) => {
                Some(solution.problem.names.point_name(point))
            }
            _ => None,
        };
        if name.is_some() || slants {
            figure.panel.spots.push(Spot {
                at: on_section,
                symbol: Symbol::Dot,
                label: name.map(Label::name),
            });
        }
        figure
            .panel
            .guides
            .push(Guide::Dashed(vec![on_section, frame.point(level, 0.0)]));
        if marked
            .iter()
            .all(|other| (at - *other).magnitude() > 1e-6 * figure.size())
        {
            let symbol = solution
                .problem
                .names
                .lexicon(quantity.subject)
                .spell(quantity.property);
            let symbol = if quantity.part.is_some() {
                "σ".into()
            } else {
                symbol.replacen("sigma", "σ", 1)
            };
            let label = figure.stress_label(&symbol, &value);
            figure.mark(at, label);
            marked.push(at);
        }
    }
}
