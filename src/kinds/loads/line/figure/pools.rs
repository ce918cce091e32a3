//! The fluid against its walls. A problem gives only the walls, so a floor and banks are made up to hold it.

use super::{Lines, joined};
use crate::figure::beam::SupportSign;
use crate::figure::fluid::Pool;
use crate::figure::geometry::{
    Point, Rect, RectExt, Segment, SegmentExt, Vec2, edges, encloses, intersection,
};
use crate::figure::label::Label;
use crate::figure::sketch::Panel;
use crate::kinds::loads::line::keys::Side;
use crate::sorting::Sorting;

// As shares of the size of the walls: how far a pool runs from its wall, how far a bank rises above the surface, and
// how far a floor lies below a wall that has fluid under it.
const REACH: f64 = 0.85;
const FREEBOARD: f64 = 0.08;
const CLEARANCE: f64 = 0.35;

/// The walls that one fluid lies against, each with the fluid on its left.
struct Shore {
    surface: f64,
    specific_weight: f64,
    name: Label,
    walls: Vec<Vec<Point>>,
}

/// What holds a pool in, with the fluid on the left all the way round.
struct Basin {
    ring: Vec<Point>,
    banks: Vec<Vec<Point>>,
    lies: &'static str,
}

impl Lines<'_> {
    pub(super) fn add_pools(&self, panel: &mut Panel, has_slabs: bool) {
        for shore in self.shores() {
            for wall in joined(shore.walls, self.slack()) {
                let mut pool = pool(&wall, shore.surface, self.size());
                pool.name = shore.name.clone();
                if has_slabs {
                    pool.wall = wall;
                }
                panel.pools.push(pool);
            }
        }
    }

    fn shores(&self) -> Vec<Shore> {
        let mut shores: Vec<Shore> = Vec::new();
        for load in &self.loads {
            let Some(fluid) = load.line.fluid() else {
                continue;
            };
            let mut wall = load.line.path.outline();
            if fluid.side == Side::Right {
                wall.reverse();
            }
            let (surface, specific_weight) = (fluid.surface.value(), fluid.specific_weight.value());
            let is_same =
                |it: &&mut Shore| it.surface == surface && it.specific_weight == specific_weight;
            match shores.iter_mut().find(is_same) {
                Some(shore) => shore.walls.push(wall),
                None => shores.push(Shore {
                    surface,
                    specific_weight,
                    name: self.name_of(load),
                    walls: vec![wall],
                }),
            }
        }
        shores
    }

    /// Turns each pin and roller that stands out into a fluid towards the dry side.
    pub fn keep_supports_dry(&self, panel: &mut Panel) {
        let is_wet = |at: Point| panel.pools.iter().any(|pool| encloses(&pool.rings, at));
        for support in &mut panel.supports {
            let step = support.to_ground * (FREEBOARD * self.size());
            // A support on the floor or at the surface is only on the edge of the fluid.
            let is_side_wet = |at: Point| {
                [step.turn_90(), -step.turn_90()]
                    .iter()
                    .any(|&off| is_wet(at + off))
            };
            // A pin would otherwise hang in the bank above its gate.
            if support.sign == SupportSign::Pin && step.y > 0.0 && is_side_wet(support.at + step) {
                let is_wet_on_left = is_wet(support.at + step + step.turn_90());
                support.to_ground = Vec2::new(if is_wet_on_left { 1.0 } else { -1.0 }, 0.0);
            } else if support.sign != SupportSign::Wall
                && step.y == 0.0
                && is_side_wet(support.at + step)
                && !is_side_wet(support.at - step)
            {
                support.to_ground = -support.to_ground;
            }
        }
    }
}

fn pool(wall: &[Point], surface: f64, size: f64) -> Pool {
    let basin = basin(wall, surface, size);
    let bounds = Rect::around(basin.ring.iter().copied()).grown(size);
    let under = Rect::new(bounds.x0, bounds.y0.min(surface - size), bounds.x1, surface);
    let rings = intersection(
        std::slice::from_ref(&basin.ring),
        &[under.corners().to_vec()],
    );
    // The overlay rounds its points.
    let is_at_surface = |at: Point| (at.y - surface).abs() <= 1e-5 * bounds.longer_side();
    let mut tops: Vec<Segment> = rings.iter().flat_map(|ring| edges(ring)).collect();
    tops.retain(|edge| is_at_surface(edge.p0) && is_at_surface(edge.p1));
    tops.order_by(|a, b| a.step().x.abs().total_cmp(&b.step().x.abs()));
    let widest = tops.pop();
    let span = widest.map_or(Rect::around(basin.ring), |edge| edge.bounds());
    Pool {
        rings,
        surface: Segment::new((span.x0, surface), (span.x1, surface)),
        other_surfaces: tops,
        wall: Vec::new(),
        banks: basin.banks,
        name: Label::default(),
        lies: basin.lies,
    }
}

fn basin(wall: &[Point], surface: f64, size: f64) -> Basin {
    let (start, end) = (wall[0], wall[wall.len() - 1]);
    let rise = (end.y.min(surface) - start.y.min(surface)) / size;
    let is_level = rise.abs() < 1e-9 && (start.y < surface || wall.iter().any(|at| at.y < surface));
    if !is_level && end.y < start.y {
        return mirrored(basin(&mirrored_line(wall), surface, size));
    }
    let bounds = Rect::around(wall.iter().copied());
    let top = bounds.y1.max(surface + FREEBOARD * size);
    let above = |at: Point| Point::new(at.x, top);
    let bank_above = |at: Point| (at.y < surface).then(|| vec![at, above(at)]);
    let mut basin = Basin {
        ring: [wall, &[above(end)]].concat(),
        banks: Vec::from_iter(bank_above(end)),
        lies: "to the left of",
    };
    let (left, right) = (bounds.x0 - REACH * size, bounds.x1 + REACH * size);
    if is_level && start.x < end.x && wall[1].y > start.y {
        // An arch on the floor.
        let corners = [(right, end.y), (right, top), (left, top), (left, start.y)].map(Point::from);
        return Basin {
            ring: [wall, &corners].concat(),
            banks: vec![vec![corners[3], start], vec![end, corners[0]]],
            lies: "around",
        };
    }
    if is_level && start.x < end.x {
        basin.ring.push(above(start));
        basin.banks.extend(bank_above(start).map(reversed));
        basin.lies = "above";
        return basin;
    }

    basin.ring.push(Point::new(left, top));
    let first_step = wall[1] - start;
    let overhangs = first_step.x < 0.0 && (is_level || first_step.y <= 0.0);
    let floor = if overhangs {
        bounds.y0 - CLEARANCE * size
    } else {
        start.y
    };
    let mut bank = vec![Point::new(left, floor)];
    if is_level {
        // It floats, or hangs in the fluid.

        let floor = bounds.y0 - CLEARANCE * size;
        bank = vec![Point::new(left, floor), Point::new(right, floor)];
        basin.ring.extend(&bank);
        basin.ring.extend([Point::new(right, top), above(start)]);
        basin.banks.extend(bank_above(start).map(reversed));
        basin.lies = "under";
    } else {
        bank.extend([Point::new(start.x, floor), start]);
        bank.dedup();
        basin.ring.extend(&bank[..bank.len() - 1]);
    }
    basin.banks.push(bank);
    basin
}

fn reversed(mut line: Vec<Point>) -> Vec<Point> {
    line.reverse();
    line
}

/// Its left side stays its left.
fn mirrored_line(line: &[Point]) -> Vec<Point> {
    line.iter()
        .rev()
        .map(|at| Point::new(-at.x, at.y))
        .collect()
}

fn mirrored(basin: Basin) -> Basin {
    Basin {
        ring: mirrored_line(&basin.ring),
        banks: basin.banks.iter().map(|bank| mirrored_line(bank)).collect(),
        lies: "to the right of",
    }
}
