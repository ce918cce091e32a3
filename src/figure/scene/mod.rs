//! The means for a kind of problem to make its sketch: views of an object, dimensions, axes and labels.

mod asked;
mod audit;
mod axes;
mod compose;
mod crossings;
mod curves;
mod diagnosed;
mod findings;
mod makeup;
mod marked;
mod net;
mod object;
mod panel;
mod part;
mod pictorial;
mod schedule;
mod silhouette;
mod singled_out;
mod sizes;
mod survey;
mod viewpoint;
mod views;
mod walls;
mod witnesses;
mod wording;

pub(crate) use axes::{add_origin, add_reference_axes, add_reference_axis};
pub(crate) use compose::{sketch_of_objects, sketch_of_panels};
pub(super) use diagnosed::{mark_named, mark_own_rows};
pub(crate) use makeup::Makeup;
pub(super) use marked::sketch_of_pieces;
pub(crate) use object::{MOST_NAMED, MarkedPoint, Object, SpatialAxis, asked, named_points};
pub(crate) use schedule::point_schedule;
pub(crate) use silhouette::{is_square, project, project_step};
pub(crate) use sizes::Sizes;
pub(crate) use views::{flat_view, spatial_views};
pub(crate) use wording::Wording;
