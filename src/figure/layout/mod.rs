//! Decides where everything in a sketch goes, in pixels.
//!
//! Each panel is drawn on a sheet of its own, in order of how little freedom things have: the object, then its
//! dimensions, then the axes, and last the labels that can go almost anywhere. A label is only written where the
//! sheet has room, and the sheet grows to hold it, so labels cannot overlap or be clipped.

mod axes;
mod beside;
mod callouts;
mod dimensions;
mod fluids;
mod graph;
mod loads;
mod numbers;
mod occupancy;
mod page;
mod panel;
mod parts;
mod picture;
mod placement;
mod radii;
mod schedules;
mod sheet;
mod spots;
mod stacking;
mod supports;
#[cfg(feature = "engine")]
mod thumbnail;
mod view;

#[cfg(test)]
pub(super) mod tests;

use self::page::{Plate, Spread};
use self::picture::Pictorial;
#[cfg(feature = "engine")]
pub(crate) use self::thumbnail::{Thumbnail, lay_out_thumbnail};
use self::view::View;
use super::geometry::Size;
use super::paint::Drawing;
use super::sketch::{Arrangement, Panel, Sketch};

// The most pixels that the object may take: alone, and beside others. Dimensions go around that.
const ROOM_ALONE: Size = Size::new(370.0, 320.0);
const ROOM_FOR_MANY_PARTS: Size = Size::new(480.0, 440.0);
const ROOM_SHARED: Size = Size::new(175.0, 230.0);
const ROOM_STACKED: Size = Size::new(370.0, 190.0);
const ROOM_IN_COLUMN: Size = Size::new(440.0, 220.0);
const HEIGHT_OF_AN_ASIDE: f64 = 160.0;
/// A lone object with more parts than this gets more room.
const FEW_PARTS: usize = 8;
/// Panels go one above the other if that lets them be this many times larger.
const WORTH_STACKING: f64 = 1.5;
/// The object is never shrunk below this share of its size to make room for its labels.
const MOST_SHRINKING: f64 = 0.62;

/// How the panels share the page.
struct PageGrid {
    /// For the object of each panel.
    room: Size,
    per_row: usize,
}

/// `None` if the sketch has nothing that can be drawn.
pub(crate) fn lay_out(sketch: &Sketch) -> Option<Drawing> {
    let mut panels = Vec::new();
    let mut views = Vec::new();
    for panel in sketch.panels.iter().filter(|panel| !panel.is_pictorial) {
        if let Some(view) = View::of(panel) {
            panels.push(panel);
            views.push(view);
        }
    }
    if panels.is_empty() {
        return None;
    }
    if let Some(pictorial) = Pictorial::of(sketch) {
        let spread = beside::arrange(&pictorial, &panels, &mut views);
        return Some(page::compose(spread, sketch));
    }

    let mut grid = choose_grid(sketch.arrangement, &panels, &views);
    if sketch.is_aside {
        grid.room.height = grid.room.height.min(HEIGHT_OF_AN_ASIDE);
    }
    let scale = scale_to_fit(&views, grid.room);
    let mut plates = draw_plates(&panels, &mut views, scale);

    // How much room the labels take is only known once they are placed.
    let excess = page::excess_width(&plates, grid.per_row);
    if excess > 0.0 {
        let shrinking = 1.0 - excess / widest_object(&views, scale);
        plates = draw_plates(&panels, &mut views, scale * shrinking.max(MOST_SHRINKING));
    }
    let spread = Spread::filled(plates, sketch.arrangement);
    Some(page::compose(spread, sketch))
}

fn choose_grid(arrangement: Arrangement, panels: &[&Panel], views: &[View]) -> PageGrid {
    let (room, per_row) = match panels {
        _ if arrangement == Arrangement::Column => (ROOM_IN_COLUMN, 1),
        [only] if only.parts.len() > FEW_PARTS => (ROOM_FOR_MANY_PARTS, 1),
        [_] => (ROOM_ALONE, 1),
        [_, _] | [_, _, _] if are_long_and_low(views) => (ROOM_STACKED, 1),
        _ => (ROOM_SHARED, 2),
    };
    PageGrid { room, per_row }
}

fn are_long_and_low(views: &[View]) -> bool {
    scale_to_fit(views, ROOM_STACKED) > WORTH_STACKING * scale_to_fit(views, ROOM_SHARED)
}

/// The largest scale at which every object fits in `room`. Any will do for objects that have no size.
fn scale_to_fit(views: &[View], room: Size) -> f64 {
    let mut scale = f64::INFINITY;
    for view in views {
        let extent = view.extent();
        scale = scale.min(room.width / extent.width);
        scale = scale.min(room.height / extent.height);
    }
    if scale.is_finite() { scale } else { 1.0 }
}

/// In pixels.
fn widest_object(views: &[View], scale: f64) -> f64 {
    let widths = views.iter().map(|view| view.extent().width * scale);
    widths.fold(0.0, f64::max)
}

fn draw_plates<'a>(panels: &[&'a Panel], views: &mut [View], scale: f64) -> Vec<Plate<'a>> {
    let mut plates = Vec::new();
    for (panel, view) in panels.iter().zip(views) {
        view.scale = scale;
        plates.push(Plate::new(panel::draw(panel, view), panel, view));
    }
    plates
}
