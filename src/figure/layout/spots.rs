//! Draws marked points and writes their names.

use super::placement::{COMPASS, Tag};
use super::sheet::Sheet;
use super::view::View;
use crate::figure::geometry::{Point, PointExt, Vec2};
use crate::figure::label::Label;
use crate::figure::paint::{Ink, Pen};
use crate::figure::sketch::{Spot, Symbol};
use crate::sorting::Sorting;

// The radii of the symbols.
const DOT: f64 = 2.8;
const CENTRE_ARM: f64 = 4.0;
const PART_CENTROID: f64 = 2.1;
const CENTROID: f64 = 3.8;
const AXIS_END_RING: f64 = 6.0;
const AXIS_END_DOT: f64 = 2.0;

/// How far from its point a name may stand, best first.
const NAME_GAPS: [f64; 3] = [4.5, 7.5, 11.5];
const ORIGIN_NAME_GAP: f64 = 2.0;
const LONG_NAME: f64 = 60.0;
/// Points within this many pixels are in one place.
const SAME_PLACE: f64 = 1.0;

pub(super) fn draw(sheet: &mut Sheet, view: &View, spot: &Spot) {
    let at = view.point(spot.at);
    let ink = ink_of(spot.symbol);
    match spot.symbol {
        Symbol::Origin => {}
        Symbol::Dot => sheet.dot(at, DOT, ink),
        Symbol::Centre => {
            for arm in [Vec2::new(CENTRE_ARM, 0.0), Vec2::new(0.0, CENTRE_ARM)] {
                sheet.line(vec![at - arm, at + arm], Pen::Thin, ink);
            }
        }
        Symbol::PartCentroid => sheet.dot(at, PART_CENTROID, ink),
        Symbol::Centroid => sheet.dot(at, CENTROID, ink),
        Symbol::AxisEnd => {
            sheet.disc(at, AXIS_END_RING, Ink::Paper, ink);
            sheet.dot(at, AXIS_END_DOT, ink);
        }
    }
}

fn ink_of(symbol: Symbol) -> Ink {
    match symbol {
        Symbol::Centroid => Ink::Red,
        Symbol::AxisEnd => Ink::Blue,
        Symbol::Origin | Symbol::Dot | Symbol::Centre | Symbol::PartCentroid => Ink::Black,
    }
}

/// The name or names to write at a point of the sheet.
struct SpotName {
    at: Point,
    symbol: Symbol,
    label: Label,
}

pub(super) fn label(sheet: &mut Sheet, view: &View, spots: &[Spot]) {
    for name in names(view, spots) {
        let tag = Tag::new(&name.label, ink_of(name.symbol));
        if name.symbol == Symbol::Origin {
            label_origin(sheet, tag, name.at);
        } else {
            label_point(sheet, tag, name.at);
        }
    }
}

/// In the order that they choose their places, the centroid first. An axis that is seen end on adds its name to that
/// of any point in the same place.
fn names(view: &View, spots: &[Spot]) -> Vec<SpotName> {
    let mut spots: Vec<_> = spots.iter().collect();
    spots.order_by_key(|spot| spot.symbol != Symbol::Centroid);
    let mut names: Vec<SpotName> = Vec::new();
    for spot in spots {
        let Some(label) = &spot.label else { continue };
        let at = view.point(spot.at);
        if spot.symbol == Symbol::AxisEnd
            && let Some(shared) = names
                .iter_mut()
                .find(|name| name.symbol != Symbol::Origin && at.is_within(SAME_PLACE, name.at))
        {
            shared.label.add_to_list(label);
        } else {
            names.push(SpotName {
                at,
                symbol: spot.symbol,
                label: label.clone(),
            });
        }
    }
    names
}

/// The axes show where the origin is, so its name is only worth writing where that is tidy: behind it, for choice.
fn label_origin(sheet: &mut Sheet, tag: Tag, at: Point) {
    let diagonals = &COMPASS[..4];
    for &heading in diagonals.iter().rev() {
        let place = tag.beyond(at + heading * ORIGIN_NAME_GAP, heading);
        if sheet.is_blank(place.bounds) {
            tag.put(sheet, place);
            return;
        }
    }
}

fn label_point(sheet: &mut Sheet, tag: Tag, at: Point) {
    let mut places = Vec::new();
    for gap in NAME_GAPS {
        for heading in COMPASS {
            places.push(tag.beyond(at + heading * gap, heading));
        }
    }
    // A long name would wipe out a good stretch of an axis, so it hangs from a leader instead.
    if tag.size.width > LONG_NAME {
        places.retain(|place| sheet.is_clear(place.bounds));
    }
    tag.put_near(sheet, places, at);
}
