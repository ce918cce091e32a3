//! One view of a shape, small enough to stand beside its fields with its labels still at their full size.

use super::page::{self, Plate, Spread};
use super::picture::Pictorial;
use super::view::View;
use super::{draw_plates, scale_to_fit};
use crate::figure::geometry::Size;
use crate::figure::paint::Drawing;
use crate::figure::sketch::{Arrangement, CalloutTarget, Sketch};

/// The most pixels that the object may take.
const ROOM: Size = Size::new(104.0, 88.0);
/// A share of a pictorial view's usual size.
const PICTORIAL_ZOOM: f64 = 0.5;

/// What a thumbnail is for.
#[derive(Debug, Clone, Copy, PartialEq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Thumbnail {
    /// To know the shape by.
    Outline,
    /// To tell which size is which.
    Sizes,
}

/// `None` if the sketch has nothing that can be drawn.
pub(crate) fn lay_out_thumbnail(mut sketch: Sketch, purpose: Thumbnail) -> Option<Drawing> {
    sketch.schedules.clear();
    sketch.footnotes.clear();
    for panel in &mut sketch.panels {
        panel.caption = None;
        let callouts = &mut panel.callouts;
        callouts.retain(|callout| !matches!(callout.target, CalloutTarget::Note(_)));
        if purpose == Thumbnail::Outline {
            callouts.clear();
            panel.dimensions.clear();
        }
    }
    let plates = match Pictorial::of(&sketch) {
        Some(pictorial) if purpose == Thumbnail::Outline => {
            vec![Plate::of_picture(pictorial.draw(PICTORIAL_ZOOM))]
        }
        _ => {
            let flat = sketch.panels.iter().filter(|panel| !panel.is_pictorial);
            let panel = flat.max_by_key(|panel| panel.dimensions.len() + panel.callouts.len())?;
            let mut views = [View::of(panel)?];
            let scale = scale_to_fit(&views, ROOM);
            draw_plates(&[panel], &mut views, scale)
        }
    };
    Some(page::compose(
        Spread::filled(plates, Arrangement::Rows),
        &sketch,
    ))
}
