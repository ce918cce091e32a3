//! A card for each part: its picture, its sizes and its place.

use super::FormBuilder;
use super::collections::{add_label, free_name, tool};
use super::points::anchor_words;
use super::records::Fields;
use crate::engine::workbench::declared::{Control, Slot};
use crate::engine::workbench::edit::Edit;
use crate::engine::workbench::offers::Picker;
use crate::engine::workbench::pictures::{ShapePicture, example_of};
use crate::engine::workbench::value::{Step, Value, below};
use crate::engine::workbench::widget::{Body, Choice, Icon, Input, Look, Widget};
use crate::engine::workbench::words::in_words;
use crate::figure::Thumbnail;
use crate::problem::{PartKeys, proper_name};
use crate::shapes::{Family, ROLLED, Shape};

impl FormBuilder<'_> {
    pub(super) fn parts(&self, slot: &Slot, keys: &'static PartKeys, path: &[Step]) -> Widget {
        let paths = self.item_paths(path);
        let mut children = Vec::new();
        for (index, own) in paths.iter().enumerate() {
            let part = self.at(own);
            let name = match part.field("name").as_text() {
                Some("") | None => format!("part {}", index + 1),
                Some(name) => name.into(),
            };
            let mut tools = if own == path {
                let remove = Edit::Remove { path: path.into() };
                vec![tool(Icon::Remove, &format!("Remove {name}"), remove)]
            } else {
                self.tools(path, index, &name)
            };
            let card = if part.has("shape") {
                let picker = Picker::Reshape {
                    path: own.clone(),
                    family: keys.family.key().into(),
                };
                let mut change =
                    Widget::picker(Icon::Change, &format!("Change the shape of {name}"), picker);
                change.key = "change".into();
                tools.splice(0..0, [change, self.copy_button(path, index, part, &name)]);
                let earlier = self.at(path).items().get(..index).unwrap_or_default();
                self.among_parts(keys, earlier, &[]).card(keys, own)
            } else {
                Widget::group(
                    "",
                    "Part",
                    Look::Card,
                    vec![self.as_written("part", &name, own)],
                )
            };
            let mut card = card.at(own).with_tools(tools);
            card.key = index.to_string();
            card.label = format!("{}. {}", index + 1, card.label);
            children.push(card);
        }
        let picker = Picker::Shapes {
            path: path.into(),
            family: keys.family.key().into(),
        };
        children.push(Widget::picker(Icon::Add, add_label(slot), picker));
        Widget::group(&slot.key, &slot.label, Look::List, children)
    }

    fn copy_button(&self, list: &[Step], index: usize, part: &Value, name: &str) -> Widget {
        let mut copy = part.clone();
        let parts = self.at(list).items().iter();
        let mut taken = Vec::from_iter(parts.filter_map(|it| it.field("name").as_text()));
        taken.push(name);
        if let Some(own) = copy.at_mut(&[part.spelling("name").into()]) {
            *own = Value::Text(free_name(&[name.into()], &taken));
        }
        let insert = Edit::Insert {
            path: list.into(),
            index: index + 1,
            value: copy,
        };
        tool(Icon::Copy, &format!("Copy {name}"), insert)
    }

    fn card(&self, keys: &'static PartKeys, path: &[Step]) -> Widget {
        let part = self.at(path);
        let typed = part.field("shape").as_text().unwrap_or_default();
        let listed = keys.family.shape_named(typed);
        let picture = ShapePicture {
            family: keys.family.key().into(),
            shape: listed.map_or(typed, |shape| shape.name).into(),
            // A rolled shape's sizes are the table's.
            purpose: listed.map_or(Thumbnail::Outline, |_| Thumbnail::Sizes),
        };
        let mut fields = Fields::default();
        let mut known = vec!["shape", "name"];
        fields
            .common
            .push(self.name_field(&Slot::of_part("name", keys), path));
        if listed.is_none() {
            fields.common.push(self.designation(path));
        }
        let shape = listed.or((keys.family == Family::Area).then_some(&ROLLED));
        if let Some(shape) = shape {
            self.add_sizes(&mut fields, &mut known, shape, keys, path);
        }
        let mut modifiers = Vec::new();
        let names = keys.weightings.iter().chain(keys.modifiers);
        known.extend(names.clone());
        let mut slots = Vec::from_iter(names.map(|name| Slot::of_part(name, keys)));
        slots.sort_by_key(|slot| slot.words.rank);
        for slot in slots {
            let own = self.path_to(path, &slot.key);
            let mut field = self.field(&slot, &own);
            if keys.weightings.contains(&slot.key.as_str()) {
                self.displacing(&mut field, path, &slot.key, keys.weightings);
            }
            if slot.words.rare {
                fields.add(field, true, !self.at(&own).is_blank());
            } else if keys.weightings.contains(&slot.key.as_str()) {
                fields.common.push(field);
            } else {
                modifiers.push(field);
            }
        }
        let anchor = keys.anchors.iter().find(|anchor| part.has(anchor));
        known.extend(anchor);
        let first = std::mem::take(&mut fields.common);
        fields.common = vec![
            Widget::new("picture", "", Body::Picture { picture }),
            Widget::group("sizes", "", Look::Cluster, first),
            self.placement(keys, anchor.unwrap_or(&"at"), path),
        ];
        fields.common.extend(modifiers);
        fields.common.extend(self.strangers(path, &known));
        let label = match listed {
            Some(shape) => in_words(shape.name),
            None => typed.into(),
        };
        let mut children = fields.finish();
        if let (Some(fold), Some(shape)) = (children.last_mut(), shape) {
            fold.about = shape.about.into();
        }
        Widget::group("", &label, Look::Card, children)
    }

    fn add_sizes<'k>(
        &'k self,
        fields: &mut Fields,
        known: &mut Vec<&'k str>,
        shape: &Shape,
        keys: &PartKeys,
        path: &[Step],
    ) {
        let (part, example) = (self.at(path), example_of(shape));
        for &key in shape.keys {
            let mut slot = Slot::of_size(shape, key, keys);
            let mut spellings = part.entries().iter().map(|(typed, _)| typed.as_str());
            let names = Vec::from_iter(shape.keys.iter().map(|key| key.name));
            let typed = spellings.find(|typed| proper_name(typed, &names) == Some(key.name));
            let own = below(path, typed.unwrap_or(key.name));
            known.extend(typed);
            let is_needed = shape.needs.iter().any(|group| group.contains(&key.name));
            if shape
                .needs
                .iter()
                .any(|group| group.iter().skip(1).any(|it| *it == key.name))
            {
                slot.label = format!("or {}", slot.label.to_lowercase());
            }
            let is_rare = !is_needed && !example.has(key.name) && slot.ways.is_empty();
            let mut builder = self.clone();
            // A list of places beside each corner would bury the coordinates.
            if let [Control::List(_)] = slot.controls[..] {
                builder.targets.clear();
            }
            let mut field = builder.field(&slot, &own);
            let typed = typed.unwrap_or(key.name);
            let mut rivals = Vec::new();
            for (other, _) in part.entries() {
                if proper_name(other, &names).is_some_and(|it| shape.are_rivals(key.name, it)) {
                    rivals.push(other.as_str());
                }
            }
            self.displacing(&mut field, path, typed, &rivals);
            fields.add(field, is_rare, !self.at(&own).is_blank());
        }
    }

    /// Has typing in the `field` for `key` drop the other `alternatives` from the part at `path`.
    fn displacing(&self, field: &mut Widget, path: &[Step], key: &str, alternatives: &[&str]) {
        let part = self.at(path);
        let mut rivals = Vec::new();
        for &other in alternatives {
            if other != key && part.has(other) {
                rivals.push(part.spelling(other).to_owned());
            }
        }
        if rivals.is_empty() {
            return;
        }
        field.visit(&mut |widget| {
            if let Some(edit) = widget.edit.take() {
                widget.edit = Some(Edit::Instead {
                    path: path.into(),
                    key: part.spelling(key).into(),
                    rivals: rivals.clone(),
                    then: edit.into(),
                });
            }
        });
    }

    /// For a shape that is not in the list: a rolled one, or a given that stands for one.
    fn designation(&self, path: &[Step]) -> Widget {
        let own = self.path_to(path, "shape");
        let givens = self
            .names
            .into_iter()
            .flat_map(|names| names.shape_givens.iter());
        let input = Input {
            value: self.at(&own).as_text().unwrap_or_default().into(),
            suggestions: givens.map(String::from).collect(),
            // On the way to `tee20` it would be a tee, and this field would go.
            waits: true,
            ..Input::default()
        };
        Widget::new("shape", "Designation", Body::Input(input))
            .at(&own)
            .doing(Edit::Type { path: own })
    }

    /// "Put its bottom at the flange's top, shifted by so much."
    fn placement(&self, keys: &PartKeys, anchor: &str, path: &[Step]) -> Widget {
        let own = self.path_to(path, anchor);
        if Control::Point.shows(self.at(&own)) {
            let options = keys
                .anchors
                .iter()
                .map(|&it| Choice::new(it, anchor_words(it)));
            let edit = Edit::Anchor {
                path: path.into(),
                old: self.at(path).spelling(anchor).into(),
            };
            let mut fields =
                vec![Widget::select("anchor", "Put its", anchor, options.collect()).doing(edit)];
            fields.extend(self.point_fields("at", &own, true));
            return Widget::group("place", "", Look::Cluster, fields);
        }
        self.as_written(
            "place",
            &format!("Its {} is at", anchor_words(anchor)),
            &own,
        )
    }
}
