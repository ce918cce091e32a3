//! Draws one panel, in an order that lets whatever has the least freedom choose its place first.

use super::axes::AxisLine;
use super::sheet::Sheet;
use super::view::View;
use super::{callouts, dimensions, fluids, graph, loads, numbers, parts, spots, supports};
use crate::figure::geometry::{Rect, RectExt};
use crate::figure::paint::Drawing;
use crate::figure::sketch::{Callout, CalloutTarget, Panel};
use crate::sorting::Sorting;

pub(super) fn draw(panel: &Panel, view: &View) -> Drawing {
    let mut sheet = Sheet::new();
    for pool in &panel.pools {
        fluids::draw_pool(&mut sheet, view, pool);
    }
    let parts = parts::draw(&mut sheet, view, &panel.parts);
    for guide in &panel.guides {
        parts::draw_guide(&mut sheet, view, guide);
    }
    for spot in &panel.spots {
        spots::draw(&mut sheet, view, spot);
    }
    for support in &panel.supports {
        supports::draw(&mut sheet, view, support);
    }
    loads::draw(&mut sheet, view, &panel.loads, &parts);
    if let Some(graph) = &panel.graph {
        graph::draw(&mut sheet, view, graph);
    }

    let axes = AxisLine::all(&panel.axes, view);
    let frame = frame(&sheet, view, panel, &axes);
    for axis in &axes {
        axis.reserve(&mut sheet, frame);
    }
    let dimensioned = dimensions::draw(&mut sheet, view, frame, panel);
    for axis in &axes {
        axis.draw(&mut sheet, view, frame, dimensioned);
    }

    // Arcs, and then radii, have little choice of where to go, so they come before the names of points.
    draw_callouts(&mut sheet, view, panel, CalloutStage::Angles);
    draw_callouts(&mut sheet, view, panel, CalloutStage::Lengths);
    spots::label(&mut sheet, view, &panel.spots);
    draw_callouts(&mut sheet, view, panel, CalloutStage::Notes);
    for pool in &panel.pools {
        fluids::name_pool(&mut sheet, view, pool);
    }
    numbers::draw(&mut sheet, &parts);
    sheet.finish()
}

/// The part of the sheet that the object takes, with its points and axes. Dimensions stand outside it.
fn frame(sheet: &Sheet, view: &View, panel: &Panel, axes: &[AxisLine]) -> Rect {
    let marked = Rect::around(panel.spots.iter().map(|spot| view.point(spot.at)));
    let to_scale = view.frame().grown(numbers::margin(&panel.parts));
    let mut frame = sheet.bounds().union(marked).union(to_scale);
    for axis in axes {
        frame = axis.take_into(frame);
    }
    frame
}

/// The callouts that are drawn together.
#[derive(Clone, Copy, PartialEq, Eq)]
enum CalloutStage {
    Angles,
    Lengths,
    Notes,
}

fn draw_callouts(sheet: &mut Sheet, view: &View, panel: &Panel, stage: CalloutStage) {
    // A smaller circle has fewer places for its label than one around it, so it chooses first.
    let mut in_order: Vec<&Callout> = panel.callouts.iter().collect();
    in_order.order_by(|a, b| radius_of(a).total_cmp(&radius_of(b)));
    for callout in in_order {
        let its_stage = match callout.target {
            CalloutTarget::Angle { .. } => CalloutStage::Angles,
            CalloutTarget::Radius { .. }
            | CalloutTarget::Diameter { .. }
            | CalloutTarget::Span { .. } => CalloutStage::Lengths,
            CalloutTarget::Note(_) => CalloutStage::Notes,
        };
        if its_stage == stage {
            callouts::draw(sheet, view, callout, &panel.callouts);
        }
    }
}

/// Zero for what is not round.
fn radius_of(callout: &Callout) -> f64 {
    callout.target.circle().map_or(0.0, |(_, radius)| radius)
}
