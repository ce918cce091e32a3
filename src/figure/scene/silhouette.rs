//! What a piece looks like from one direction.

use std::f64::consts::TAU;

use super::part::ObjectPart;
use crate::figure::geometry::{
    Interval, Point, Rect, RectExt, Ring, Vec2, Vec2Ext, arc, enclosed_area,
};
use crate::figure::sketch::Silhouette;
use crate::geometry::{Outline, Plane, Vector};
use crate::shapes::{PieceForm, Solid};
use crate::sorting::Sorting;

/// Curves are flattened to this share of their own size, which is well under a pixel.
const TOLERANCE: f64 = 3e-4;
/// The same for a part that is [finely drawn](ObjectPart::is_finely_drawn).
const FINE_TOLERANCE: f64 = 1e-5;
/// Directions that differ by less than this, in radians, are the same.
pub(super) const PARALLEL: f64 = 1e-6;

/// The orthographic projection of a position onto a plane.
pub(crate) fn project(plane: Plane, vector: &Vector) -> Point {
    Point::new(vector[plane.first].value(), vector[plane.second].value())
}

/// The same for a direction or a force.
pub(crate) fn project_step(plane: Plane, vector: &Vector) -> Vec2 {
    project(plane, vector).to_vec2()
}

/// Whether a direction is level or upright.
pub(crate) fn is_square(heading: Vec2) -> bool {
    heading.x.abs().min(heading.y.abs()) <= PARALLEL * heading.magnitude()
}

impl ObjectPart<'_> {
    /// Whether its own z points at the viewer: an area is then seen face on, and a cylinder end on.
    pub(super) fn faces(&self, plane: Plane) -> bool {
        self.own_z(plane).magnitude() < PARALLEL
    }

    /// Whether its own z lies in the plane of the view.
    pub(super) fn is_side_on(&self, plane: Plane) -> bool {
        self.pose.axes[2][plane.normal()].value().abs() < PARALLEL
    }

    /// Whether it has the same outline at every depth along the line of sight.
    pub(super) fn is_prismatic(&self, plane: Plane) -> bool {
        let is_square_on = self.is_upright() && self.pose.axes[2].aligned_with().is_some();
        match &self.piece.form {
            PieceForm::Area(_) | PieceForm::Placeholder(_) => true,
            PieceForm::Solid(Solid::Box { .. }) => self.faces(plane) || is_square_on,
            PieceForm::Solid(Solid::Extruded { .. }) => {
                self.faces(plane) || (is_square_on && self.piece.is_rectangle())
            }
            PieceForm::Solid(Solid::Turned { profile, .. } | Solid::Shell { profile, .. }) => {
                self.faces(plane) && profile.iter().all(|[_, radius]| *radius == profile[0][1])
            }
            PieceForm::Wire(_)
            | PieceForm::Solid(Solid::Rod { .. } | Solid::Particle | Solid::Torus { .. }) => false,
        }
    }

    pub fn is_sphere(&self) -> bool {
        matches!(&*self.piece.shape, "sphere" | "spherical shell")
    }

    /// Whether it is hollow and seen from the side, and so is shown cut along its axis.
    pub(super) fn is_cut_open(&self, plane: Plane) -> bool {
        let is_hollow = matches!(self.piece.form, PieceForm::Solid(Solid::Turned { bore_radius, .. }) if bore_radius > 0.0);
        (is_hollow || self.piece.is_torus()) && self.is_side_on(plane)
    }

    /// How its own x axis appears.
    pub(super) fn own_x(&self, plane: Plane) -> Vec2 {
        project_step(plane, &self.pose.axes[0])
    }

    /// How its own z axis appears.
    pub(super) fn own_z(&self, plane: Plane) -> Vec2 {
        project_step(plane, &self.pose.axes[2])
    }

    /// Whether an outline that runs anticlockwise in its own axes appears to run clockwise.
    fn is_seen_mirrored(&self, plane: Plane) -> bool {
        let own_y = project_step(plane, &self.pose.axes[1]);
        self.own_x(plane).cross(own_y) < 0.0
    }

    /// Where one of its own points appears.
    pub(super) fn seen(&self, plane: Plane, own: [f64; 3]) -> Point {
        let placed = self.pose.place_values(own);
        Point::new(placed[plane.first as usize], placed[plane.second as usize])
    }

    /// Its shape as if it were solid, even where it is a hole.
    pub(super) fn silhouette(&self, plane: Plane) -> Silhouette {
        match &self.piece.form {
            PieceForm::Area(outline) | PieceForm::Placeholder(outline) => {
                self.extruded(plane, outline, 0.0)
            }
            PieceForm::Wire(points) => {
                let seen = points.iter().map(|point| self.seen(plane, point.values()));
                Silhouette::Wire(seen.collect())
            }
            PieceForm::Solid(solid) => self.solid(plane, solid),
        }
    }

    fn solid(&self, plane: Plane, solid: &Solid) -> Silhouette {
        let origin = self.seen(plane, [0.0; 3]);
        match solid {
            Solid::Particle => Silhouette::Particle(origin),
            Solid::Rod { length } => hull(vec![origin, self.seen(plane, [0.0, 0.0, *length])]),
            Solid::Extruded { outline, height } => self.extruded(plane, outline, *height),
            Solid::Box { corner } => {
                let [x, y, height] = corner.values();
                let base = Rect::around([Point::ORIGIN, Point::new(x, y)]);
                self.prism(plane, &base.corners(), height)
            }
            Solid::Turned {
                profile,
                bore_radius,
            } => self.turned(plane, profile, *bore_radius),
            Solid::Shell { profile, .. } => self.turned(plane, profile, 0.0),
            Solid::Torus { major, minor } => self.torus(plane, *major, *minor),
        }
    }

    fn turned(&self, plane: Plane, profile: &[[f64; 2]], bore: f64) -> Silhouette {
        if self.faces(plane) {
            turned_end_on(self.seen(plane, [0.0; 3]), profile, bore)
        } else if self.is_side_on(plane) && profile.len() >= 2 {
            self.turned_side_on(plane, profile, bore)
        } else {
            self.turned_obliquely(plane, profile)
        }
    }

    /// From the side, it is shown cut along its axis.
    fn torus(&self, plane: Plane, major: f64, minor: f64) -> Silhouette {
        let centre = self.seen(plane, [0.0; 3]);
        if self.faces(plane) {
            return turned_end_on(centre, &[[0.0, major + minor]], major - minor);
        }
        if self.is_side_on(plane) {
            let outward = self.own_z(plane).turn_90() * major;
            let sections = [centre - outward, centre + outward].map(|at| circle(at, minor));
            return Silhouette::Solid(sections.into());
        }
        let section = circle(Point::new(0.0, major), minor);
        let profile: Vec<_> = section.iter().step_by(3).map(|at| [at.x, at.y]).collect();
        self.turned_obliquely(plane, &profile)
    }

    /// An outline in its own xy plane, swept along its own z.
    fn extruded(&self, plane: Plane, outline: &Outline, height: f64) -> Silhouette {
        let rough = Rect::around(flattened(outline, f64::INFINITY).concat());
        let share = if self.is_finely_drawn {
            FINE_TOLERANCE
        } else {
            TOLERANCE
        };
        let mut rings = flattened(outline, rough.longer_side() * share);
        if rings.is_empty() {
            return Silhouette::Particle(self.seen(plane, [0.0; 3]));
        }
        if !self.faces(plane) {
            return self.prism(plane, &rings.concat(), height);
        }
        let is_mirrored = self.is_seen_mirrored(plane);
        for ring in &mut rings {
            for point in ring.iter_mut() {
                *point = self.seen(plane, [point.x, point.y, 0.0]);
            }
            if is_mirrored {
                ring.reverse();
            }
        }
        Silhouette::Solid(rings)
    }

    /// The hull of the prism that stands on points of its own xy plane.
    fn prism(&self, plane: Plane, base: &[Point], height: f64) -> Silhouette {
        let mut corners = Vec::with_capacity(2 * base.len());
        for point in base {
            corners.push(self.seen(plane, [point.x, point.y, 0.0]));
            corners.push(self.seen(plane, [point.x, point.y, height]));
        }
        hull(corners)
    }

    /// The hull of the circles that the profile sweeps out.
    fn turned_obliquely(&self, plane: Plane, profile: &[[f64; 2]]) -> Silhouette {
        let mut points = Vec::new();
        for &[z, radius] in profile {
            for point in circle(Point::ORIGIN, radius) {
                points.push(self.seen(plane, [point.x, point.y, z]));
            }
        }
        hull(points)
    }

    /// A profile as it is seen from the side: to the right of its axis, and to the left.
    pub(super) fn flanks(&self, plane: Plane, profile: &[[f64; 2]]) -> [Vec<Point>; 2] {
        let left = self.own_z(plane).turn_90();
        let (mut on_right, mut on_left) = (Vec::new(), Vec::new());
        for &[z, radius] in profile {
            let on_axis = self.seen(plane, [0.0, 0.0, z]);
            on_right.push(on_axis - left * radius);
            on_left.push(on_axis + left * radius);
        }
        [on_right, on_left]
    }

    /// From the side, a hollow piece is shown cut along its axis.
    fn turned_side_on(&self, plane: Plane, profile: &[[f64; 2]], bore: f64) -> Silhouette {
        let [right_outside, left_outside] = self.flanks(plane, profile);
        if bore > 0.0 {
            let inside: Vec<_> = profile.iter().map(|&[z, _]| [z, bore]).collect();
            let [right_inside, left_inside] = self.flanks(plane, &inside);
            let right_wall = ring_between(right_outside, right_inside);
            let left_wall = ring_between(left_inside, left_outside);
            Silhouette::Solid(vec![right_wall, left_wall])
        } else {
            Silhouette::Solid(vec![ring_between(right_outside, left_outside)])
        }
    }
}

fn turned_end_on(centre: Point, profile: &[[f64; 2]], bore: f64) -> Silhouette {
    let mut widest: f64 = 0.0;
    for &[_, radius] in profile {
        widest = widest.max(radius);
    }
    let mut rings = vec![circle(centre, widest)];
    if bore > 0.0 {
        let mut gap = circle(centre, bore);
        gap.reverse();
        rings.push(gap);
    }
    Silhouette::Solid(rings)
}

fn circle(centre: Point, radius: f64) -> Ring {
    arc(centre, radius, Interval::between(0.0, TAU))
}

/// Out along the right side and back along the left, which is anticlockwise.
fn ring_between(mut right: Vec<Point>, left: Vec<Point>) -> Ring {
    right.extend(left.into_iter().rev());
    // The two sides meet at the tip of a cone.
    right.dedup();
    right
}

fn flattened(outline: &Outline, tolerance: f64) -> Vec<Ring> {
    let mut rings = Vec::new();
    for ring in outline.flatten(tolerance) {
        rings.push(ring.into_iter().map(|[x, y]| Point::new(x, y)).collect());
    }
    rings
}

/// The convex hull, by Andrew's monotone chain. One with no area is a line or a point.
fn hull(mut points: Vec<Point>) -> Silhouette {
    points.order_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    let mut corners = half_hull(points.iter().copied());
    corners.extend(half_hull(points.iter().rev().copied()));

    let first = points.first().copied().unwrap_or_default();
    let one_end = furthest(&corners, first);
    let other_end = furthest(&corners, one_end);
    let length = (other_end - one_end).magnitude();
    if 2.0 * enclosed_area(&corners) > PARALLEL * length * length {
        Silhouette::Solid(vec![corners])
    } else if length > 0.0 {
        Silhouette::Wire(vec![one_end, other_end])
    } else {
        Silhouette::Particle(first)
    }
}

/// The chain of left turns through sorted points, less the last, with which the other half starts.
fn half_hull(points: impl Iterator<Item = Point>) -> Vec<Point> {
    let mut chain: Vec<Point> = Vec::new();
    for point in points {
        while let [.., before, last] = chain[..]
            && (last - before).cross(point - last) <= 0.0
        {
            chain.pop();
        }
        chain.push(point);
    }
    chain.pop();
    chain
}

fn furthest(points: &[Point], from: Point) -> Point {
    let furthest = points
        .iter()
        .copied()
        .max_by(|&a, &b| (a - from).magnitude().total_cmp(&(b - from).magnitude()));
    furthest.unwrap_or(from)
}
