//! Draws the object itself: its parts with their holes cut out, and the guides that go with it.

use std::f64::consts::TAU;

use super::occupancy::{Obstacle, Occupancy};
use super::sheet::Sheet;
use super::view::View;
use crate::figure::geometry::{
    Interval, Point, Rect, RectExt, Ring, Segment, SegmentExt, Vec2Ext, arc, edges, enclosed_area,
    encloses, intersection, net_area, segments,
};
use crate::figure::paint::{Ink, Pen};
use crate::figure::sketch::{Guide, PartSketch, Silhouette};
use crate::sorting::Sorting;

/// With more parts than this, nobody could match the figure to the table:
/// the parts share one tint, with no numbers or dashes.
pub(super) const MOST_TOLD_APART: usize = 150;
pub(super) const BEAM_HALF_DEPTH: f64 = 4.0;
const CENTRE_LINE_OVERRUN: f64 = 8.0;
/// The palest.
const PLOT_TINT: usize = 5;
const PARTICLE_RADIUS: f64 = 7.0;
/// From the middle of a wire, or the rim of a particle, to its outline.
const SLEEVE_GAP: f64 = 5.0;
/// For the outline of a part that is asked about. In blue it would pass for a wire, or for the wall of a shell.
const SINGLED_OUT: Ink = Ink::Red;
/// How far a solid may stick out of a hole, by rounding, and still be inside it.
const INSERT_TOLERANCE: f64 = 0.01;
/// How far the cutting may move an edge off the hole that made it.
const CUT_TOLERANCE: f64 = 0.05;
/// An edge lies along a hole if it touches the hole at all these fractions of its length.
const EDGE_PROBES: [f64; 3] = [0.1, 0.5, 0.9];

/// A part on the sheet.
pub(super) struct DrawnPart<'a> {
    pub part: &'a PartSketch,
    /// An area's rings, a wire's one line, or a particle's one point.
    pub paths: Vec<Vec<Point>>,
    pub bounds: Rect,
    /// In square pixels.
    area: f64,
}

impl<'a> DrawnPart<'a> {
    fn new(part: &'a PartSketch, view: &View) -> Self {
        let paths: Vec<_> = match &part.form {
            Silhouette::Solid(rings) | Silhouette::Hole(rings) | Silhouette::Cavity(rings) => {
                rings.iter().map(|ring| view.path(ring)).collect()
            }
            Silhouette::Wire(points) => vec![view.path(points)],
            Silhouette::Particle(at) => vec![vec![view.point(*at)]],
            Silhouette::Bar(axis) => vec![super::supports::bar_outline(&view.points(axis))],
            Silhouette::Beam(beam) => {
                let centre_line = Rect::from_points(view.point(beam.p0), view.point(beam.p1));
                let bar = centre_line.inflate(0.0, BEAM_HALF_DEPTH);
                vec![bar.corners().to_vec()]
            }
        };
        let bounds = Rect::around(paths.iter().flatten().copied());
        let mut drawn = Self {
            part,
            paths,
            bounds,
            area: 0.0,
        };
        if drawn.is_area() {
            drawn.area = drawn.paths.iter().map(|ring| enclosed_area(ring)).sum();
        }
        drawn
    }

    pub fn is_area(&self) -> bool {
        !matches!(
            self.part.form,
            Silhouette::Wire(_) | Silhouette::Particle(_)
        )
    }

    fn is_hole(&self) -> bool {
        matches!(self.part.form, Silhouette::Hole(_))
    }

    fn is_solid(&self) -> bool {
        matches!(
            self.part.form,
            Silhouette::Solid(_) | Silhouette::Beam(_) | Silhouette::Bar(_)
        )
    }

    pub fn covers(&self, point: Point) -> bool {
        self.is_area() && self.bounds.covers(point) && encloses(&self.paths, point)
    }

    /// Whether it lies inside one of the holes, like a pin in its bore.
    fn is_insert(&self, holes: &[&Self]) -> bool {
        holes.iter().any(|hole| {
            hole.bounds
                .grown(INSERT_TOLERANCE)
                .contains_rect(self.bounds)
        })
    }
}

/// Returns the parts as drawn, largest first, so that a small one shows on top of a large one.
pub(super) fn draw<'a>(
    sheet: &mut Sheet,
    view: &View,
    parts: &'a [PartSketch],
) -> Vec<DrawnPart<'a>> {
    let mut drawn: Vec<_> = parts
        .iter()
        .map(|part| DrawnPart::new(part, view))
        .collect();
    drawn.order_by(|a, b| b.area.total_cmp(&a.area));
    draw_solids(sheet, &drawn);
    for DrawnPart { part, paths, .. } in &drawn {
        for path in paths {
            match part.form {
                Silhouette::Cavity(_) => sheet.outline(path, Pen::Dashed, Ink::Black),
                Silhouette::Wire(_) => sheet.line(path.clone(), Pen::Wire, Ink::Blue),
                Silhouette::Particle(_) => {
                    sheet.disc(path[0], PARTICLE_RADIUS, Ink::Tint(part.tint), Ink::Black);
                }
                Silhouette::Solid(_)
                | Silhouette::Hole(_)
                | Silhouette::Beam(_)
                | Silhouette::Bar(_) => {}
            }
        }
    }
    drawn
}

/// Holes are cut out rather than painted over, so that they are clear on any background.
fn draw_solids(sheet: &mut Sheet, parts: &[DrawnPart]) {
    let holes: Vec<_> = parts.iter().filter(|part| part.is_hole()).collect();
    let solids: Vec<_> = parts.iter().filter(|part| part.is_solid()).collect();
    let are_told_apart = parts.len() <= MOST_TOLD_APART;
    if holes.is_empty() {
        for solid in solids {
            // Without numbers, a tint stands for a material, and those are few however many the parts are.
            let has_tint = are_told_apart || solid.part.number.is_none();
            let tint = if has_tint { solid.part.tint } else { 0 };
            draw_area(sheet, solid.paths.clone(), tint);
        }
    } else if are_told_apart {
        draw_with_holes(sheet, &solids, &holes);
    } else {
        draw_area(sheet, material(&solids, &holes), 0);
    }
}

fn draw_area(sheet: &mut Sheet, rings: Vec<Ring>, tint: usize) {
    for ring in &rings {
        sheet.outline(ring, Pen::Outline, Ink::Black);
    }
    sheet.wash(rings, Ink::Tint(tint));
}

/// Draws the holes dashed, and what they leave of each solid in its own tint.
fn draw_with_holes(sheet: &mut Sheet, solids: &[&DrawnPart], holes: &[&DrawnPart]) {
    let mut hole_edges = Occupancy::new();
    for hole in holes {
        for ring in &hole.paths {
            for edge in edges(ring) {
                hole_edges.insert(Obstacle::Firm(edge));
            }
            sheet.outline(ring, Pen::Dashed, Ink::Black);
        }
    }

    // A solid inside a hole shows, but it does not bring back what the hole took from the solids around it.
    let mut hosts = solids.to_vec();
    hosts.retain(|solid| !solid.is_insert(holes));
    let without_inserts = material(&hosts, holes);
    let with_inserts = if hosts.len() < solids.len() {
        material(solids, holes)
    } else {
        Vec::new()
    };

    for solid in solids {
        let is_cut = holes.iter().any(|hole| hole.bounds.overlaps(solid.bounds));
        let remains = if !is_cut {
            solid.paths.clone()
        } else if solid.is_insert(holes) {
            intersection(&solid.paths, &with_inserts)
        } else {
            intersection(&solid.paths, &without_inserts)
        };
        for ring in &remains {
            draw_own_edges(sheet, ring, &hole_edges);
        }
        sheet.wash(remains, Ink::Tint(solid.part.tint));
    }
}

/// The outline of wherever there are more solids than holes.
fn material(solids: &[&DrawnPart], holes: &[&DrawnPart]) -> Vec<Ring> {
    let mut rings: Vec<Ring> = Vec::new();
    for solid in solids {
        rings.extend_from_slice(&solid.paths);
    }
    for hole in holes {
        for ring in &hole.paths {
            rings.push(ring.iter().rev().copied().collect());
        }
    }
    net_area(&rings)
}

/// Leaves out the edges that a hole made, which get the hole's dashes.
fn draw_own_edges(sheet: &mut Sheet, ring: &[Point], hole_edges: &Occupancy) {
    let mut stretch = Vec::new();
    for edge in edges(ring) {
        if lies_along_hole(edge, hole_edges) {
            if !stretch.is_empty() {
                sheet.line(std::mem::take(&mut stretch), Pen::Outline, Ink::Black);
            }
            continue;
        }
        if stretch.is_empty() {
            stretch.push(edge.p0);
        }
        stretch.push(edge.p1);
    }
    sheet.line(stretch, Pen::Outline, Ink::Black);
}

fn lies_along_hole(edge: Segment, hole_edges: &Occupancy) -> bool {
    for fraction in EDGE_PROBES {
        let probe = Rect::at(edge.part_way(fraction)).grown(CUT_TOLERANCE);
        if !hole_edges.any_touching(probe, |_| true) {
            return false;
        }
    }
    true
}

pub(super) fn draw_guide(sheet: &mut Sheet, view: &View, guide: &Guide) {
    match guide {
        Guide::Line(points) => sheet.line(view.path(points), Pen::Thin, Ink::Black),
        Guide::Dashed(points) => sheet.yielding_line(view.path(points), Pen::Dotted, Ink::Grey),
        Guide::CentreLine(line) => {
            let (start, end) = (view.point(line.p0), view.point(line.p1));
            let overrun = (end - start).unit() * CENTRE_LINE_OVERRUN;
            sheet.yielding_line(vec![start - overrun, end + overrun], Pen::Chain, Ink::Grey);
        }
        Guide::Curve(points) => sheet.line(view.path(points), Pen::Bold, Ink::Blue),
        Guide::Shade(rings) => {
            let rings = rings.iter().map(|ring| view.path(ring)).collect();
            sheet.wash(rings, Ink::Strip);
        }
        Guide::Plot(points) => {
            let points = view.path(points);
            sheet.wash(vec![points.clone()], Ink::Tint(PLOT_TINT));
            sheet.line(points, Pen::Outline, Ink::Blue);
        }
        Guide::Strip(ring) => {
            let ring = view.path(ring);
            sheet.outline(&ring, Pen::Thin, Ink::Red);
            sheet.wash(vec![ring], Ink::Strip);
        }
        Guide::Part { ring, is_hole } => {
            let pen = if *is_hole { Pen::BoldDashed } else { Pen::Bold };
            sheet.outline(&view.path(ring), pen, SINGLED_OUT);
        }
        Guide::Sleeve(lines) => {
            for ring in sleeve(view, lines) {
                sheet.outline(&ring, Pen::Edge, SINGLED_OUT);
            }
        }
    }
}

/// The outline of all that is near some lines on the sheet.
fn sleeve(view: &View, lines: &[Vec<Point>]) -> Vec<Ring> {
    let round = Interval::between(0.0, TAU);
    let mut rings = Vec::new();
    for line in lines {
        let path = view.path(line);
        match path[..] {
            [] => {}
            [only] => rings.push(arc(only, PARTICLE_RADIUS + SLEEVE_GAP, round)),
            [first, .., last] => rings.extend([first, last].map(|end| arc(end, SLEEVE_GAP, round))),
        }
        for segment in segments(&path) {
            let left = segment.step().unit().turn_90() * SLEEVE_GAP;
            // Neighbours overlap, or the outside of a curve would have notches.
            let overlap = segment.step().unit();
            let (start, end) = (segment.p0 - overlap, segment.p1 + overlap);
            rings.push(vec![start - left, end - left, end + left, start + left]);
        }
    }
    net_area(&rings)
}
