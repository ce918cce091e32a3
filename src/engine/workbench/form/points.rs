//! A point: where it is put, from a list of the places that it may use, and how far from there.

use super::FormBuilder;
use crate::engine::workbench::declared::{Slot, kind_keys, parts_under};
use crate::engine::workbench::edit::Edit;
use crate::engine::workbench::placing::{ORIGIN, Place};
use crate::engine::workbench::value::{Step, Value, below};
use crate::engine::workbench::widget::{Body, Choice, Input, Look, Widget};
use crate::geometry::Coord;
use crate::problem::{PartKeys, lookup_key};
use crate::shapes::Family;

/// An anchor in words: "top left".
pub(super) fn anchor_words(anchor: &str) -> String {
    match anchor {
        "at" => "own origin".into(),
        other => other.replace('_', " "),
    }
}

impl FormBuilder<'_> {
    /// Those under `points`, and then the origin.
    pub(super) fn point_names(&self) -> Vec<String> {
        let points = self.at(&self.problem).field("points").entries();
        let mut names = Vec::from_iter(points.iter().map(|(name, _)| name.clone()));
        names.push(ORIGIN.into());
        names
    }

    /// For a problem's own keys, whose points may be on its named points and on any of its parts.
    pub(super) fn among_subjects(&self) -> Self {
        let problem = self.at(&self.problem);
        let mut builder = self.clone();
        for (name, _) in problem.field("points").entries() {
            builder
                .targets
                .push(Choice::new(name, format!("point {name}")));
        }
        // The points are those of the last subject.
        let last = kind_keys()
            .filter(|key| key.is_subject() && problem.has(key.name))
            .last();
        if let Some(key) = last
            && let Some(keys) = parts_under(key.name)
        {
            builder = builder.among_parts(keys, problem.field(key.name).items(), &builder.targets);
            if !problem.field("points").has("C") {
                builder.targets.push(Choice::new("C", "the centroid"));
            }
        }
        builder
    }

    /// For points that may be on one of these `parts`, or on one of the `others`.
    pub(super) fn among_parts(&self, keys: &PartKeys, parts: &[Value], others: &[Choice]) -> Self {
        let mut builder = self.clone();
        builder.coords = if keys.family == Family::Area { 2 } else { 3 };
        builder.targets = others.to_vec();
        for part in parts {
            let name = part.field("name").as_text().unwrap_or_default();
            if name.is_empty() {
                continue;
            }
            for anchor in keys.anchors {
                let label = format!("{name}’s {}", anchor_words(anchor));
                builder
                    .targets
                    .push(Choice::new(format!("{}.{anchor}", lookup_key(name)), label));
            }
        }
        builder
    }

    /// For the members of the map at `path`. One named point would gain nothing by standing on another.
    pub(super) fn within(&self, path: &[Step]) -> Self {
        let mut builder = self.clone();
        if path == self.path_to(&self.problem, "points") {
            builder
                .targets
                .retain(|it| self.at(path).position(&it.value.as_str().into()).is_none());
        }
        builder
    }

    pub(super) fn point(&self, slot: &Slot, path: &[Step]) -> Widget {
        let fields = self.point_fields(&slot.label, path, false);
        // The list of places has the label, if there is one.
        let is_labelled = fields.iter().any(|field| field.label == slot.label);
        let label = if is_labelled { "" } else { &slot.label };
        Widget::group(&slot.key, label, Look::Cluster, fields)
    }

    /// `always_chosen` keeps the list of places even when it has only the origin.
    pub(super) fn point_fields(
        &self,
        label: &str,
        path: &[Step],
        always_chosen: bool,
    ) -> Vec<Widget> {
        let count = self.coords;
        let place = Place::read(self.at(path), count);
        let mut fields = Vec::new();
        if always_chosen || !self.targets.is_empty() || place.base != ORIGIN {
            let mut options = vec![Choice::new(ORIGIN, "coordinates")];
            options.extend_from_slice(&self.targets);
            let aim = Edit::Aim {
                path: path.into(),
                count,
            };
            fields.push(
                Widget::select("base", label, &place.base, options)
                    .doing(aim)
                    .at(path),
            );
        }
        if !place.takes_offsets() {
            return fields;
        }
        let mut offsets = Vec::new();
        for (axis, (offset, coord)) in place.offsets.iter().zip(Coord::ALL).enumerate() {
            let input = Input {
                value: offset.clone(),
                example: "0".into(),
                ..Input::default()
            };
            let label = if place.base == ORIGIN { "" } else { "Shift" };
            let shift = Edit::Shift {
                path: path.into(),
                axis,
                count,
                is_from_origin: place.base == ORIGIN,
            };
            let mut field = Widget::new(coord.name(), label, Body::Input(input));
            field.letter = coord.name().into();
            offsets.push(field.doing(shift).at(&below(path, axis)));
        }
        fields.push(Widget::group("offsets", "", Look::Cluster, offsets));
        fields
    }
}
