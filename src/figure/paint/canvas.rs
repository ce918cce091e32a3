//! Where things go in an image. The SVG and the PNG share it, so that they show the same picture.

use super::drawing::{Align, Text};
use crate::figure::geometry::{Point, Rect, RectExt};
use crate::figure::label::ASCENT;

/// plotters takes whole numbers, so everything is painted this much larger and then scaled back.
pub(super) const UNITS_PER_PIXEL: f64 = 10.0;
/// How far text starts inside the side and the top of its room, which has a little to spare.
const TEXT_INSET: f64 = 1.5;
const TEXT_TOP_INSET: f64 = 0.5;

/// A length in the units that are painted in.
pub(super) fn units(pixels: f64) -> i32 {
    (pixels * UNITS_PER_PIXEL).round() as i32
}

/// An image measures down from the top left.
pub(super) fn position(point: Point, page: Rect) -> (i32, i32) {
    (units(point.x - page.x0), units(page.y1 - point.y))
}

/// The start, the middle or the end of a text's baseline, as it is aligned.
pub(super) fn anchor(text: &Text, page: Rect) -> (i32, i32) {
    let across = text.bounds.x_range();
    let x = match text.align {
        Align::Left => across.low + TEXT_INSET,
        Align::Centre => across.middle(),
        Align::Right => across.high - TEXT_INSET,
    };
    let baseline = text.bounds.y1 - TEXT_TOP_INSET - ASCENT * text.font_size;
    position(Point::new(x, baseline), page)
}
