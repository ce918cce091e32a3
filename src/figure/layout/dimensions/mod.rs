//! Sets out horizontal and vertical dimensions as a draughtsman does: in tiers around the object, the shortest
//! nearest, with those that meet end to end in one line.
//!
//! On each side of the object, a position is given by how far *along* that side it is and how far *out*.

mod line;
mod margin;
mod side;

pub(super) use self::line::{EXTENSION_GAP, EXTENSION_OVERSHOOT, TAIL};

use self::line::SheetDimension;
use self::margin::Margin;
use self::side::FrameSide;
use super::sheet::Sheet;
use super::view::View;
use crate::figure::geometry::Rect;
use crate::figure::sketch::Panel;
use crate::sorting::Sorting;

/// Draws the dimensions around `frame`, the part of the sheet that the object takes, and returns the frame widened
/// to the outermost tiers.
pub(super) fn draw(sheet: &mut Sheet, view: &View, frame: Rect, panel: &Panel) -> Rect {
    let mut dimensions = Vec::new();
    for dimension in &panel.dimensions {
        dimensions.push(SheetDimension::new(dimension, view));
    }
    dimensions.order_by(SheetDimension::innermost_first);

    let mut margins = Vec::new();
    for side in FrameSide::ALL {
        // The top of a beam belongs to its loads.
        if side != FrameSide::TOP || panel.loads.is_empty() {
            margins.push(Margin::new(side, frame));
        }
    }
    for dimension in dimensions {
        let Some(margin) = cheapest_margin(&mut margins, sheet, &dimension) else {
            continue;
        };
        match dimension.place_between_edges(sheet, margin.side, frame) {
            Some(place) => dimension.draw_between_edges(sheet, view, place),
            None => margin.add(dimension),
        }
    }

    for margin in &margins {
        margin.reserve_extensions(sheet);
    }
    let mut dimensioned = frame;
    for margin in margins {
        dimensioned = dimensioned.union_pt(margin.draw(sheet, view));
    }
    dimensioned
}

fn cheapest_margin<'a>(
    margins: &'a mut [Margin],
    sheet: &Sheet,
    dimension: &SheetDimension,
) -> Option<&'a mut Margin> {
    margins
        .iter_mut()
        .filter(|margin| margin.side.direction == dimension.direction)
        .min_by(|a, b| {
            a.cost(sheet, dimension)
                .total_cmp(&b.cost(sheet, dimension))
        })
}
