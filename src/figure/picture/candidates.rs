//! Finds every line of the page across which what is seen might change.

use super::facet::Facet;
use super::space::Vec3;
use super::stage::{REACH, Stage};
use super::{Effort, Unpictured};
use crate::figure::geometry::{Interval, Point, Rect, RectExt, Segment, SegmentExt};
use crate::sorting::Sorting;

/// Points that are closer than this are one.
pub(super) const TOUCHING: f64 = 1e-8;

/// No piece crosses another, or ends part of the way along one.
pub(super) fn of(stage: &Stage) -> Result<Vec<Segment>, Unpictured> {
    let mut lines = stage.outlines.clone();
    for facet in &stage.facets {
        let block = &stage.blocks[facet.block];
        // Only the front of a solid can be seen, and the back of a hole.
        if block.is_sheet || facet.is_front() == (block.count > 0) {
            lines.extend(facet.shade_lines.iter().map(|line| line.chord));
        }
    }
    add_intersections(stage, &mut lines)?;

    // A hole may run on far beyond the body.
    let page = Rect::at(Point::ORIGIN).grown(REACH);
    let mut on_page = Vec::with_capacity(lines.len());
    for line in lines {
        let inside = line.inside(page);
        if !inside.is_empty() && line.step().hypot() * inside.length() > TOUCHING {
            on_page.push(Segment::new(
                line.part_way(inside.low),
                line.part_way(inside.high),
            ));
        }
    }
    cut_at_crossings(&on_page, stage.effort)
}

/// Adds the lines in which facets of different blocks cut each other.
fn add_intersections(stage: &Stage, lines: &mut Vec<Segment>) -> Result<(), Unpictured> {
    if stage.blocks.len() < 2 {
        return Ok(());
    }
    let bounds: Vec<Rect> = stage.facets.iter().map(Facet::bounds).collect();
    for_each_overlap(&bounds, stage.effort, |first, second| {
        let (first, second) = (&stage.facets[first], &stage.facets[second]);
        let are_apart =
            first.low.z > second.high.z + TOUCHING || second.low.z > first.high.z + TOUCHING;
        if first.block != second.block && !are_apart {
            stage
                .effort
                .spend(first.corner_count() + second.corner_count())?;
            add_intersection(first, second, lines);
        }
        Ok(())
    })
}

fn add_intersection(first: &Facet, second: &Facet, lines: &mut Vec<Segment>) {
    let heading = first.normal.cross(second.normal);
    if heading.dot(heading) < TOUCHING * TOUCHING {
        return;
    }
    let heading = heading.unit();
    let in_first = cuts(first, second, heading);
    if in_first.is_empty() {
        return;
    }
    let range_of = |[from, to]: [Vec3; 2]| Interval::between(from.dot(heading), to.dot(heading));
    for other in cuts(second, first, heading) {
        for &cut in &in_first {
            let shared = range_of(cut).intersection(range_of(other));
            if shared.length() > TOUCHING {
                let at = |level: f64| (cut[0] + heading * (level - cut[0].dot(heading))).on_page();
                lines.push(Segment::new(at(shared.low), at(shared.high)));
            }
        }
    }
}

/// The stretches in which the plane of `knife` meets a facet. They run along `heading`.
fn cuts(facet: &Facet, knife: &Facet, heading: Vec3) -> Vec<[Vec3; 2]> {
    let level = knife.normal.dot(knife.rings[0][0]);
    let mut stretches = Vec::new();
    let mut crossings = Vec::new();
    for ring in &facet.rings {
        let mut from = ring[ring.len() - 1];
        let mut start = knife.normal.dot(from) - level;
        for &to in ring {
            let end = knife.normal.dot(to) - level;
            if start.abs() <= TOUCHING && end.abs() <= TOUCHING {
                stretches.push([from, to]);
            } else if (start > TOUCHING) != (end > TOUCHING) {
                crossings.push(from + (to - from) * (start / (start - end)).clamp(0.0, 1.0));
            }
            (from, start) = (to, end);
        }
    }
    crossings.order_by(|a, b| a.dot(heading).total_cmp(&b.dot(heading)));
    stretches.extend(crossings.as_chunks::<2>().0);
    stretches
}

fn cut_at_crossings(lines: &[Segment], effort: &Effort) -> Result<Vec<Segment>, Unpictured> {
    /// The steps of work that it takes to try one line against another.
    const CROSSING_COST: usize = 4;
    let bounds: Vec<Rect> = lines.iter().map(|line| line.bounds()).collect();
    let mut shares = vec![Vec::new(); lines.len()];
    for_each_overlap(&bounds, effort, |first, second| {
        add_cuts(lines[first], lines[second], &mut shares[first]);
        add_cuts(lines[second], lines[first], &mut shares[second]);
        effort.spend(CROSSING_COST)
    })?;
    let mut pieces = Vec::new();
    for (line, mut shares) in lines.iter().zip(shares) {
        let least = TOUCHING / line.step().hypot();
        shares.retain(|&share| share > least && share < 1.0 - least);
        shares.order_by(f64::total_cmp);
        shares.dedup_by(|next, kept| *next - *kept < least);
        let mut start = line.p0;
        for share in shares {
            let end = line.part_way(share);
            pieces.push(Segment::new(start, end));
            start = end;
        }
        pieces.push(Segment::new(start, line.p1));
    }
    Ok(pieces)
}

/// Adds the shares of the way along `line` at which `other` crosses it or ends on it. They may lie beyond its ends.
fn add_cuts(line: Segment, other: Segment, shares: &mut Vec<f64>) {
    let step = line.step();
    let (start, end) = (other.p0 - line.p0, other.p1 - line.p0);
    let (start_aside, end_aside) = (step.cross(start), step.cross(end));
    let slack = TOUCHING * step.hypot();
    let (starts_on_it, ends_on_it) = (start_aside.abs() <= slack, end_aside.abs() <= slack);
    if starts_on_it {
        shares.push(step.dot(start) / step.hypot2());
    }
    if ends_on_it {
        shares.push(step.dot(end) / step.hypot2());
    }
    if !starts_on_it && !ends_on_it && (start_aside > 0.0) != (end_aside > 0.0) {
        let crossing = start.lerp(end, start_aside / (start_aside - end_aside));
        shares.push(step.dot(crossing) / step.hypot2());
    }
}

/// Visits each pair of rectangles that touch, by a sweep from left to right.
fn for_each_overlap(
    bounds: &[Rect],
    effort: &Effort,
    mut visit: impl FnMut(usize, usize) -> Result<(), Unpictured>,
) -> Result<(), Unpictured> {
    /// How many rectangles can be passed over in a step of work.
    const PASSED_IN_A_STEP: usize = 4;
    let mut sorted: Vec<_> = bounds
        .iter()
        .map(|it| it.grown(TOUCHING))
        .enumerate()
        .collect();
    sorted.order_by(|a, b| a.1.x0.total_cmp(&b.1.x0));
    for (at, &(first, this)) in sorted.iter().enumerate() {
        let later = &sorted[at + 1..];
        let reached = later.partition_point(|(_, other)| other.x0 <= this.x1);
        effort.spend(reached / PASSED_IN_A_STEP)?;
        for (second, other) in &later[..reached] {
            if other.y0 <= this.y1 && this.y0 <= other.y1 {
                visit(first, *second)?;
            }
        }
    }
    Ok(())
}
