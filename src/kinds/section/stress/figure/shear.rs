//! The area beyond a cut, shaded, with the shear stress at each level plotted beside it.

use super::given::cut_label;
use super::plot::StressFigure;
use crate::figure::Drawing;
use crate::figure::geometry::{Interval, Point, RectExt, Vec2, intersection};
use crate::figure::label::Label;
use crate::figure::sketch::{AxisKind, AxisSketch, Guide};
use crate::geometry::Coord;
use crate::kinds::section::principal::I_XC;
use crate::kinds::section::stress::GreatestShear;
use crate::kinds::section::stress::level::AreaBeyond;
use crate::kinds::section::stress::loading::shear_force;
use crate::kinds::section::stress::peak::ShearProfile;
use crate::quantity::{Quantity, Side};
use crate::solve::Solution;
use crate::sorting::Sorting;

/// The curve has at least this many steps over the whole depth.
const STEPS: f64 = 48.0;

/// `lead` is the Q that is taken there, and `stress` the result to mark. Without one there is no plot.
pub(in crate::kinds::section::stress) fn shear_figure(
    solution: &Solution<'_>,
    lead: Quantity,
    beyond: &AreaBeyond,
    stress: Option<Quantity>,
) -> Option<Drawing> {
    let mut figure = StressFigure::new(solution, lead.subject)?;
    let (side, level) = (beyond.slicer.side, beyond.slicer.level.value());
    shade(&mut figure, side, level, "A′");

    let coord = side.coord();
    let name = if coord == Coord::X { "y_c" } else { "x_c" };
    figure.panel.axes.push(AxisSketch {
        through: figure.centroid,
        kind: AxisKind::Centroidal,
        ..line_at(coord, level, Label::formula(name))
    });
    if let Ok(cut) = lead.subscript().cut() {
        figure
            .panel
            .axes
            .push(line_at(coord, level, cut_label(solution, cut)));
    } else if lead.is::<GreatestShear>() {
        figure
            .panel
            .axes
            .push(line_at(coord, level, Label::words("cut")));
    }

    let title = match stress.and_then(|stress| plot(&mut figure, stress, level)) {
        Some(()) => "The area beyond the cut, and the shear stress at each level",
        None => "The area beyond the cut",
    };
    figure.finish(title, Vec::new())
}

/// The line on which `coord` is `level`.
pub(super) fn line_at(coord: Coord, level: f64, label: Label) -> AxisSketch {
    let (heading, through) = match coord {
        Coord::X => (Vec2::new(0.0, 1.0), Point::new(level, 0.0)),
        Coord::Y | Coord::Z => (Vec2::new(1.0, 0.0), Point::new(0.0, level)),
    };
    AxisSketch {
        through,
        heading,
        kind: AxisKind::Named,
        label,
    }
}

pub(super) fn shade(figure: &mut StressFigure<'_>, side: Side, level: f64, name: &str) {
    let mut kept = figure.bounds.grown(figure.size());
    match side {
        Side::Top => kept.y0 = level,
        Side::Bottom => kept.y1 = level,
        Side::Right => kept.x0 = level,
        Side::Left => kept.x1 = level,
    }
    let kept = [kept.corners().to_vec()];
    let mut corners = Vec::new();
    for material in &figure.materials {
        let rings = intersection(&material.rings, &kept);
        for ring in &rings {
            corners.extend(ring.windows(2).map(|ends| ends[0].midpoint(ends[1])));
        }
        figure.panel.guides.push(Guide::Shade(rings));
    }
    // The name points at the edge that is farthest from the cut.
    let depth = |point: &Point| {
        (if side.coord() == Coord::X {
            point.x
        } else {
            point.y
        } - level)
            .abs()
    };
    corners.order_by(|a, b| depth(b).total_cmp(&depth(a)));
    corners.truncate(4);
    if !corners.is_empty() {
        figure.note(corners, Label::formula(name));
    }
}

/// None where there is nothing to plot, as where the section has a gap.
fn plot(figure: &mut StressFigure<'_>, stress: Quantity, level: f64) -> Option<()> {
    let solution = figure.solution;
    let profile = ShearProfile::of(solution.table(stress.subject), false).ok()?;
    let shear = shear_force(solution, stress.subject).ok()?.value.value();
    let per_ratio = shear / solution.float(I_XC.of(stress.subject))?;
    let stations = profile.stations();
    let depth = stations.last()? - stations.first()?;

    let mut curve = Vec::new();
    for pair in stations.windows(2) {
        let steps = (STEPS * (pair[1] - pair[0]) / depth).ceil().max(1.0) as usize;
        for step in 0..=steps {
            let y = pair[0] + (pair[1] - pair[0]) * step as f64 / steps as f64;
            let ratios = profile.ratios(y).ok()?;
            curve.push([
                y,
                per_ratio
                    * if step == 0 {
                        ratios.above
                    } else {
                        ratios.below
                    },
            ]);
        }
    }
    let greatest = curve.iter().map(|&[_, tau]| tau).fold(0.0, f64::max);
    let frame = figure.frame(Vec2::new(0.0, 1.0), Interval::between(0.0, greatest))?;
    figure.plot(&frame, &curve);

    let value = solution.number(stress).ok()?;
    let name = if stress.is::<GreatestShear>() {
        "τ_max"
    } else {
        "τ"
    };
    let label = figure.stress_label(name, &value);
    figure.mark(frame.point(level, value.value()), label);
    Some(())
}
