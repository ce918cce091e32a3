//! The point of a section, or of some of its parts, that lies farthest in any direction once the holes are cut.

use super::Row;
use crate::expr::Num;
use crate::geometry::{Crossing, Point, Vector};
use crate::sorting::Sorting;

/// Levels that are nearer than this share of the whole depth are one level.
const SAME_LEVEL: f64 = 1e-11;
/// Holes that leave less than this share of the width have taken it all.
const SLIVER: f64 = 1e-7;
/// How far inside a corner to look for material, as a share of the way to the next.
const JUST_INSIDE: f64 = 1e-4;

/// Some rows of a table, as the material that they make up.
pub(crate) struct Region<'t> {
    pub own: Vec<&'t Row>,
    /// Other rows of the same material. Their holes cut the region too, unless they fill them again.
    pub others: Vec<&'t Row>,
}

/// A corner or a turning point of a row.
struct Landmark {
    point: Vector,
    /// How far it lies in the direction in question.
    out: f64,
}

impl Region<'_> {
    /// `direction` need not be a unit vector. None where there is no material, or where a row has no outline.
    ///
    /// This goes inwards from corner to corner, and stops at the first that has material just inside it.
    pub fn outermost(&self, direction: &Vector, exact: bool) -> Option<Vector> {
        let [x, y] = direction.point();
        let unit = [x / x.hypot(y), y / x.hypot(y)];
        let landmarks = self.landmarks(direction, unit, exact)?;
        if self.rows().all(|row| !row.hole) {
            return Some(landmarks.into_iter().next()?.point);
        }
        let noise = SAME_LEVEL * (landmarks.first()?.out - landmarks.last()?.out);
        let levels: Vec<_> = landmarks.chunk_by(|a, b| a.out - b.out <= noise).collect();
        for pair in levels.windows(2) {
            let (outer, inner) = (pair[0][0].out, pair[1][0].out);
            let inside = |share: f64| outer + (inner - outer) * share;
            if let Some(near) = self.material_at(unit, inside(JUST_INSIDE)) {
                return nearest(pair[0], near);
            }
            for share in [0.5, 1.0 - JUST_INSIDE] {
                if self.material_at(unit, inside(share)).is_some() {
                    return self.last_material(unit, inside(share), outer, exact);
                }
            }
        }
        None
    }

    /// Whether there is material within `margin` of `point`, to its left or right, or above or below it.
    pub fn is_near(&self, point: Point, margin: f64) -> bool {
        for (direction, along) in [([0.0, 1.0], point[0]), ([1.0, 0.0], -point[1])] {
            let level = direction[0] * point[0] + direction[1] * point[1];
            for offset in [-margin, 0.0, margin] {
                let spans = self.spans_at(direction, level + offset);
                if (spans.iter()).any(|[from, to]| (from - margin..=to + margin).contains(&along)) {
                    return true;
                }
            }
        }
        false
    }

    fn rows(&self) -> impl Iterator<Item = &Row> {
        self.own.iter().chain(&self.others).copied()
    }

    /// From the outside inwards.
    fn landmarks(&self, direction: &Vector, unit: Point, exact: bool) -> Option<Vec<Landmark>> {
        let of_row = |row: &Row| {
            let own_direction = row.pose.own_direction(direction);
            let mut found = Vec::new();
            for own in row.piece.outline()?.landmarks(&own_direction, exact) {
                let point = row.pose.place(&own);
                let [x, y] = point.point();
                let out = x * unit[0] + y * unit[1];
                found.push(Landmark { point, out });
            }
            Some(found)
        };
        let mut landmarks = Vec::new();
        for row in self.own.iter().filter(|row| !row.hole) {
            landmarks.extend(of_row(row)?);
        }
        // A hole's corners matter only as far out as there is material to cut.
        let reach = landmarks
            .iter()
            .map(|it| it.out)
            .fold(f64::NEG_INFINITY, f64::max);
        for row in self.rows().filter(|row| row.hole) {
            landmarks.extend(
                of_row(row)
                    .into_iter()
                    .flatten()
                    .filter(|it| it.out <= reach),
            );
        }
        landmarks.order_by(|a, b| b.out.total_cmp(&a.out));
        Some(landmarks)
    }

    /// Where the material ends between two levels. That is at no corner where a hole runs out over a part's edge.
    fn last_material(
        &self,
        unit: Point,
        mut inside: f64,
        mut outside: f64,
        exact: bool,
    ) -> Option<Vector> {
        const HALVINGS: usize = 40;
        for _ in 0..HALVINGS {
            let middle = inside.midpoint(outside);
            match self.material_at(unit, middle) {
                Some(_) => inside = middle,
                None => outside = middle,
            }
        }
        let [x, y] = (self.material_at(unit, inside)?).map(|value| Num::approximate(value, exact));
        Some(Vector::planar(&x, &y))
    }

    /// A point of the material on the line that lies `level` along `unit`.
    fn material_at(&self, unit: Point, level: f64) -> Option<Point> {
        let [along, _] = *self.spans_at(unit, level).first()?;
        Some([
            level * unit[0] + along * unit[1],
            level * unit[1] - along * unit[0],
        ])
    }

    /// The stretches of material on the line that lies `level` along `unit`, measured as [`Crossing::along`] is.
    pub fn spans_at(&self, unit: Point, level: f64) -> Vec<[f64; 2]> {
        let mut events = Vec::new();
        for (at, row) in self.rows().enumerate() {
            for crossing in crossings_of(row, unit, level) {
                let step = if crossing.enters == row.hole { -1 } else { 1 };
                events.push((crossing.along, step, at < self.own.len()));
            }
        }
        events.order_by(|a, b| a.0.total_cmp(&b.0));
        let (Some(first), Some(last)) = (events.first(), events.last()) else {
            return Vec::new();
        };
        let sliver = SLIVER * (last.0 - first.0);
        let (mut own_layers, mut layers) = (0, 0);
        let mut spans = Vec::new();
        for pair in events.windows(2) {
            let ((from, step, is_own), to) = (pair[0], pair[1].0);
            layers += step;
            if is_own {
                own_layers += step;
            }
            if own_layers > 0 && layers > 0 && to - from > sliver {
                spans.push([from, to]);
            }
        }
        spans
    }
}

/// In the figure's axes.
fn crossings_of(row: &Row, [x, y]: Point, level: f64) -> Vec<Crossing> {
    let Some(outline) = row.piece.outline() else {
        return Vec::new();
    };
    let own = row
        .pose
        .own_direction(&Vector::planar(&x.into(), &y.into()));
    let [origin_x, origin_y] = row.pose.origin.point();
    let mut crossings = outline.crossings(own.point(), level - origin_x * x - origin_y * y);
    for crossing in &mut crossings {
        if row.pose.is_mirrored() {
            crossing.along = -crossing.along;
            crossing.enters = !crossing.enters;
        }
        crossing.along += origin_x * y - origin_y * x;
    }
    crossings
}

fn nearest(landmarks: &[Landmark], [x, y]: Point) -> Option<Vector> {
    let distance = |landmark: &Landmark| {
        let point = landmark.point.point();
        (point[0] - x).hypot(point[1] - y)
    };
    let nearest = (landmarks.iter()).min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
    Some(nearest.point.clone())
}
