//! A point as the form shows it: another point, and offsets from that.
//!
//! The format has no key for an offset. `web.top` moved up by 2 is written with the part's positions, as
//! `[(web.xmin + web.xmax)/2, web.ymax + 2]`, and is known again by how those coordinates begin.

use super::value::Value;
use crate::geometry::Coord;
use crate::problem::{Anchor, lookup_key};
use crate::quantity::Side;

/// The name of the origin.
pub(super) const ORIGIN: &str = "O";

#[derive(Debug, PartialEq)]
pub(super) struct Place {
    /// `O`, a named point, or an anchor such as `web.top`.
    pub base: String,
    /// One for each axis, as typed. A blank one is zero.
    pub offsets: Vec<String>,
}

impl Place {
    /// `count` is how many coordinates a point has here.
    pub fn read(value: &Value, count: usize) -> Self {
        let written = Self::as_written(value, count);
        Self::on_a_part(&written.offsets).unwrap_or(written)
    }

    /// The same, but coordinates are never taken for offsets from a part.
    pub fn as_written(value: &Value, count: usize) -> Self {
        let mut offsets = Vec::new();
        for item in value.items() {
            offsets.push(item.as_text().unwrap_or_default().to_owned());
        }
        offsets.resize(
            count.min(Coord::ALL.len()).max(offsets.len()),
            String::new(),
        );
        let base = value.as_text().unwrap_or_default();
        Self {
            base: if base.is_empty() { ORIGIN } else { base }.into(),
            offsets,
        }
    }

    fn on_a_part(coordinates: &[String]) -> Option<Self> {
        let (part, _) = coordinates
            .first()?
            .trim_start_matches('(')
            .split_once('.')?;
        for anchor in Anchor::NAMES {
            let base = format!("{part}.{anchor}");
            let mut offsets = Vec::new();
            for (typed, coord) in coordinates.iter().zip(Coord::ALL) {
                offsets.extend(coordinate_of(&base, coord).and_then(|it| offset_after(typed, &it)));
            }
            if offsets.len() == coordinates.len() {
                return Some(Self { base, offsets });
            }
        }
        None
    }

    /// Whether expressions can say where its base lies, as they cannot for a named point.
    pub fn takes_offsets(&self) -> bool {
        self.base == ORIGIN || coordinate_of(&self.base, Coord::X).is_some()
    }

    pub fn aimed_at(mut self, base: &str) -> Self {
        // Coordinates are no offsets from anything but the origin.
        if self.base == ORIGIN || base == ORIGIN {
            self.offsets.fill(String::new());
        }
        self.base = base.into();
        self
    }

    pub fn shifted(mut self, axis: usize, by: &str) -> Self {
        if let Some(offset) = self.offsets.get_mut(axis) {
            *offset = by.into();
        }
        self
    }

    pub fn written(&self) -> Value {
        let is_moved = self.offsets.iter().any(|offset| !offset.is_empty());
        if self.base != ORIGIN && !(is_moved && self.takes_offsets()) {
            return Value::text(&self.base);
        }
        let mut coordinates = Vec::new();
        for (offset, coord) in self.offsets.iter().zip(Coord::ALL) {
            let text = match (coordinate_of(&self.base, coord), offset.as_str()) {
                (None, "") if coord == Coord::Z => break,
                (None, "") => "0".into(),
                (None, offset) => offset.into(),
                (Some(base), "") => base,
                (Some(base), offset) => match offset.strip_prefix('-') {
                    Some(size) => format!("{base} - {}", size.trim_start()),
                    None => format!("{base} + {offset}"),
                },
            };
            coordinates.push(Value::text(text.trim_end()));
        }
        Value::List(coordinates)
    }
}

/// An expression for one coordinate of an anchor such as `web.top`.
fn coordinate_of(base: &str, coord: Coord) -> Option<String> {
    let (part, anchor) = base.rsplit_once('.')?;
    if !part.starts_with(char::is_alphabetic) {
        return None;
    }
    let stem = format!("{}.{}", lookup_key(part), coord.name());
    let side = match (Anchor::named(anchor)?, coord) {
        (Anchor::Origin, _) => return None,
        (Anchor::Centroid, _) => return Some(format!("{stem}bar")),
        (Anchor::Box { across, .. }, Coord::X) => across,
        (Anchor::Box { up, .. }, Coord::Y) => up,
        (Anchor::Box { .. }, Coord::Z) => None,
    };
    Some(match side {
        Some(Side::Left | Side::Bottom) => format!("{stem}min"),
        Some(Side::Right | Side::Top) => format!("{stem}max"),
        None => format!("({stem}min + {stem}max)/2"),
    })
}

/// What `typed` adds to `base`, if it is that and a sum.
fn offset_after(typed: &str, base: &str) -> Option<String> {
    let rest = typed.strip_prefix(base)?.trim_start();
    if let Some(size) = rest.strip_prefix('-') {
        return Some(format!("-{}", size.trim_start()));
    }
    if rest.is_empty() {
        return Some(String::new());
    }
    Some(rest.strip_prefix('+')?.trim_start().into())
}
