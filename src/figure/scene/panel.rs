//! Sketches one view of a section, a wire or a body.

use super::axes::add_reference_axes;
use super::object::{MOST_NAMED, Object, SpatialAxis};
use super::part::ObjectPart;
use super::silhouette::{PARALLEL, project, project_step};
use super::sizes::Sizes;
use super::viewpoint::{PartInView, Viewpoint};
use super::wording::Wording;
use super::{axes, curves, findings, net, singled_out, walls, witnesses};
use crate::figure::geometry::{Rect, RectExt};
use crate::figure::label::Label;
use crate::figure::sketch::{AxisKind, ObjectView, Panel, PartSketch, Silhouette, Spot, Symbol};

pub(super) fn of(object: &Object, view: &Viewpoint, wording: Wording) -> Panel {
    let plane = view.plane;
    let silhouettes: Vec<_> = object
        .parts
        .iter()
        .map(|part| part.silhouette(plane))
        .collect();
    let size = Rect::around(silhouettes.iter().flat_map(Silhouette::points)).longer_side();
    let mut panel = Panel {
        caption: object.name.map(Label::words),
        object_view: Some(ObjectView {
            subject: object.subject,
            plane,
        }),
        ..Panel::default()
    };
    panel.audit.coords = vec![plane.first, plane.second];
    let mut sizes = Sizes::new(plane, wording, size);
    if object.has_axes {
        add_reference_axes(&mut panel, plane);
    } else {
        sizes = sizes.without_axes();
    }

    let mut holes = Vec::new();
    for (part, silhouette) in object.parts.iter().zip(&silhouettes) {
        if let Silhouette::Solid(rings) = silhouette
            && part.is_hole
            && object.makeup.is_some()
        {
            holes.extend_from_slice(rings);
        }
        let in_view = view.parts[part.row];
        sizes.add(part, silhouette, in_view);
        if in_view.callouts {
            curves::add(&mut panel, part, plane, wording);
        }
    }
    panel.parts = match &object.makeup {
        Some(makeup) => net::join(object, makeup, view, silhouettes, size),
        None => numbered_parts(object, view, silhouettes),
    };
    panel.parts.extend(walls::of(object, plane));
    add_points(&mut panel, &mut sizes, object, view);
    for axis in &object.axes {
        axes::add_axis(&mut panel, plane, axis, wording);
        if axis.kind == AxisKind::Named && axis.is_given && !axis.is_skew() {
            locate_axis(&mut sizes, view, axis);
        }
    }
    panel.audit.is_crowded |= object.has_more_axes;

    sizes.finish(&mut panel);
    if object.makeup.is_some() {
        witnesses::fit(&mut panel, holes, size);
    }
    singled_out::add(&mut panel, object, view);
    object.asked.withhold(&mut panel, plane);
    findings::add(&mut panel, object, view, wording, size);
    panel
}

/// The object as its table cuts it up.
fn numbered_parts(
    object: &Object,
    view: &Viewpoint,
    silhouettes: Vec<Silhouette>,
) -> Vec<PartSketch> {
    let mut sketches = Vec::with_capacity(silhouettes.len());
    let mut tint = 0;
    for (part, silhouette) in object.parts.iter().zip(silhouettes) {
        // A mirrored copy has the colour of the part that it copies.
        if part.row > 0 && !part.is_hole && !part.is_copy {
            tint += 1;
        }
        if let Some(form) = as_shown(silhouette, part, view.parts[part.row]) {
            let number = object.part_number(part.row);
            sketches.push(PartSketch { form, number, tint });
        }
    }
    sketches
}

fn add_points(panel: &mut Panel, sizes: &mut Sizes, object: &Object, view: &Viewpoint) {
    panel.audit.is_crowded |= object.points.len() > MOST_NAMED && !object.lists_points;
    for point in object.points.iter().take(MOST_NAMED) {
        if point.is_given && !object.lists_points {
            for &direction in &view.directions {
                sizes.locate_along(direction, &point.at);
            }
        }
        let at = project(view.plane, &point.at);
        panel
            .spots
            .push(Spot::named(at, Symbol::Dot, Label::name(point.name)));
    }
}

/// Turns the silhouette of a hole into a hole. `None` for one that is seen edge on, which does not show.
fn as_shown(silhouette: Silhouette, part: &ObjectPart, in_view: PartInView) -> Option<Silhouette> {
    if !part.is_hole {
        return Some(silhouette);
    }
    match silhouette {
        Silhouette::Solid(rings) if in_view.see_through => Some(Silhouette::Hole(rings)),
        Silhouette::Solid(rings) => Some(Silhouette::Cavity(rings)),
        Silhouette::Wire(_) => None,
        other => Some(other),
    }
}

/// A level or upright axis is located by its distance across, and any other by a point on it. A footnote
/// locates one that is skew.
fn locate_axis(sizes: &mut Sizes, view: &Viewpoint, axis: &SpatialAxis) {
    let heading = project_step(view.plane, &axis.direction);
    for &direction in &view.directions {
        let is_end_on = heading.hypot() < PARALLEL;
        if heading.get_coord(direction).abs() < PARALLEL && !is_end_on {
            sizes.locate_axis(direction, &axis.through);
        } else if is_end_on || axis.direction.aligned_with().is_none() {
            sizes.locate_along(direction, &axis.through);
        }
    }
}
