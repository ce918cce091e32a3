//! The extreme fibres: how far the material reaches once its holes are cut.

use std::collections::BTreeSet;

use super::{Composite, Row};
use crate::expr::Num;
use crate::geometry::Coord;
use crate::quantity::Side;
use crate::sorting::Sorting;

/// Levels that are nearer than this share of the whole depth are one level.
const SAME_LEVEL: f64 = 1e-11;
/// Holes that leave less than this share of the width have taken it all.
const SLIVER: f64 = 1e-7;

/// A corner or a turning point of a row.
struct Corner {
    /// How far it lies towards the side in question.
    out: f64,
    level: Num,
    row: usize,
}

impl Composite {
    /// The coordinate of the outermost material on one side. None when some part has no outline.
    pub fn fibre(&self, side: Side) -> Option<Num> {
        self.fibres[side as usize]
            .get_or_init(|| self.find_fibre(side))
            .clone()
    }

    /// The material ends at a corner of some row. So this goes inwards from corner to corner, and stops at the first
    /// that has material just inside it.
    fn find_fibre(&self, side: Side) -> Option<Num> {
        if self
            .rows
            .iter()
            .any(|row| !row.hole && row.piece.outline().is_none())
        {
            return None;
        }
        let outwards = if side.is_high() { 1.0 } else { -1.0 };
        let corners = self.corners_from_outside(side.coord(), outwards);
        let noise = SAME_LEVEL * (corners.first()?.out - corners.last()?.out);
        let mut reached = BTreeSet::new();
        let mut outer = &corners[0];
        for inner in &corners {
            if outer.out - inner.out > noise {
                if self.has_material(
                    &reached,
                    side.coord(),
                    outwards * outer.out.midpoint(inner.out),
                ) {
                    return Some(outer.level.clone());
                }
                outer = inner;
            }
            reached.insert(inner.row);
        }
        None
    }

    fn corners_from_outside(&self, coord: Coord, outwards: f64) -> Vec<Corner> {
        let mut corners = Vec::new();
        for (at, row) in self.rows.iter().enumerate() {
            for level in row.levels(coord, self.exact) {
                corners.push(Corner {
                    out: outwards * level.value(),
                    level,
                    row: at,
                });
            }
        }
        corners.order_by(|a, b| b.out.total_cmp(&a.out));
        corners
    }

    /// Whether the holes among `rows` leave any of the others' width where `coord` is `level`.
    fn has_material(&self, rows: &BTreeSet<usize>, coord: Coord, level: f64) -> bool {
        if rows.iter().all(|&row| !self.rows[row].hole) {
            return true;
        }
        let (mut solid, mut cut) = (0.0, 0.0);
        for &row in rows {
            let row = &self.rows[row];
            if row.hole {
                cut += width_at(row, coord, level);
            } else {
                solid += width_at(row, coord, level);
            }
        }
        cut < solid * (1.0 - SLIVER)
    }
}

fn width_at(row: &Row, coord: Coord, level: f64) -> f64 {
    match row.piece.outline() {
        Some(outline) => outline.chord(
            row.own_direction(coord).point(),
            level - row.pose.origin[coord].value(),
        ),
        None => 0.0,
    }
}
