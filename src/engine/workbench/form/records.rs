//! The fields of a map whose keys are the format's.

use super::FormBuilder;
use crate::engine::workbench::declared::{Control, Slot, Way};
use crate::engine::workbench::edit::Edit;
use crate::engine::workbench::value::{Step, below};
use crate::engine::workbench::widget::{Body, Icon, Input, Look, Widget};

impl FormBuilder<'_> {
    /// A field for each slot, with the rare ones in a fold. `others` are keys that have their widgets elsewhere.
    pub(super) fn fields_of(&self, slots: &[Slot], path: &[Step], others: &[&str]) -> Vec<Widget> {
        let mut fields = Fields::default();
        for slot in slots {
            let own = self.path_to(path, &slot.key);
            let mut widget = self.field(slot, &own);
            if let [
                Control::Record(_) | Control::List(_) | Control::Named(_),
                ..,
            ] = slot.controls[..]
                && path.is_empty()
            {
                let is_written = !self.at(&own).is_blank();
                widget = widget.looking(Look::Fold, &slot.label).open_if(is_written);
            }
            fields.add(widget, slot.words.rare, !self.at(&own).is_blank());
        }
        let mut known = others.to_vec();
        known.extend(slots.iter().map(|slot| slot.key.as_str()));
        fields.common.extend(self.strangers(path, &known));
        fields.finish()
    }

    /// Those of one `way`, those that belong to none of the `ways`, and any others that the file has.
    pub(super) fn fields_of_way(
        &self,
        slots: &[Slot],
        ways: &[Way],
        way: Option<&Way>,
        path: &[Step],
    ) -> Vec<Widget> {
        let mut fields = Fields::default();
        let mut slots = Vec::from_iter(slots);
        slots.sort_by_key(|slot| way.and_then(|way| way.start.position(&slot.key.as_str().into())));
        for &slot in &slots {
            let own = self.path_to(path, &slot.key);
            let is_in_way = way.is_some_and(|way| way.start.has(&slot.key));
            let is_in_any = ways.iter().any(|way| way.start.has(&slot.key));
            if is_in_any && !is_in_way && !self.at(path).has(&slot.key) {
                continue;
            }
            let is_needed = way.is_some_and(|way| !way.start.field(&slot.key).is_blank());
            let is_rare = slot.words.rare || is_in_way && !is_needed;
            let mut widget = if slot.key == "name" {
                self.name_field(slot, path)
            } else {
                self.field(slot, &own)
            };
            if is_needed {
                // Without its key it would be taken for another way.
                widget.visit(&mut keep_when_empty);
            } else {
                widget = self.removable(widget, slot, &own);
            }
            fields.add(widget, is_rare, !self.at(&own).is_blank());
        }
        let known = Vec::from_iter(slots.iter().map(|slot| slot.key.as_str()));
        fields.common.extend(self.strangers(path, &known));
        fields.finish()
    }

    /// A point cannot be left empty, so one that is optional gets a button.
    fn removable(&self, widget: Widget, slot: &Slot, path: &[Step]) -> Widget {
        if !matches!(slot.controls[..], [Control::Point]) || self.at(path).is_blank() {
            return widget;
        }
        let remove = Edit::Remove { path: path.into() };
        widget.with_tools(vec![Widget::button(
            Icon::Remove,
            "Remove this point",
            remove,
        )])
    }

    /// The name of the part or the load at `path`.
    pub(super) fn name_field(&self, slot: &Slot, path: &[Step]) -> Widget {
        let own = self.path_to(path, "name");
        let input = Input {
            value: self.at(&own).as_text().unwrap_or_default().into(),
            waits: true,
            ..Input::default()
        };
        let widget = Widget::new("name", &slot.label, Body::Input(input));
        widget
            .about(&slot.about)
            .at(&own)
            .doing(Edit::Name { path: path.into() })
    }

    /// A map that may be written as the value of its key `short` alone. The fields are the same either way.
    pub(super) fn short_record(&self, slot: &Slot, short: &str, path: &[Step]) -> Widget {
        let mut slots = &[][..];
        for control in &slot.controls {
            if let Control::Record(own) = control {
                slots = own;
            }
        }
        let is_short = self.at(path).as_text().is_some();
        let mut fields = Fields::default();
        for own in slots {
            let own_path = self.path_to(path, &own.key);
            let mut widget;
            if is_short && own.key == short {
                widget = self.field(own, path);
                widget.visit(&mut keep_when_empty);
            } else {
                widget = self.field(own, &own_path);
                if is_short {
                    widget.visit(&mut |widget| spell_out_first(widget, path, short));
                }
            }
            fields.add(widget, own.words.rare, !self.at(&own_path).is_blank());
        }
        let known = Vec::from_iter(slots.iter().map(|slot| slot.key.as_str()));
        fields.common.extend(self.strangers(path, &known));
        Widget::group(&slot.key, "", Look::Bare, fields.finish())
    }

    /// The entries of the map at `path` that are none of `known`: other spellings, and mistakes.
    pub(super) fn strangers(&self, path: &[Step], known: &[&str]) -> Vec<Widget> {
        let map = self.at(path);
        let mut widgets = Vec::new();
        for (index, (key, _)) in map.entries().iter().enumerate() {
            if known.iter().any(|name| map.spelling(name) == key) {
                continue;
            }
            let own = below(path, key.as_str());
            let remove = Edit::Remove { path: own.clone() };
            let remove = Widget::button(Icon::Remove, &format!("Remove {key}"), remove);
            let field = vec![self.as_written("value", key, &own)];
            widgets.push(
                Widget::group(format!("other {index}"), key, Look::Row, field)
                    .with_tools(vec![remove]),
            );
        }
        widgets
    }
}

fn keep_when_empty(widget: &mut Widget) {
    if let Body::Input(input) = &mut widget.body {
        input.tidy = None;
    }
}

fn spell_out_first(widget: &mut Widget, path: &[Step], short: &str) {
    if let Some(edit) = widget.edit.take() {
        widget.edit = Some(Edit::Within {
            path: path.into(),
            key: short.into(),
            then: edit.into(),
        });
    }
}

/// Fields being sorted into the common and the rare.
#[derive(Default)]
pub(super) struct Fields {
    pub common: Vec<Widget>,
    rare: Vec<Widget>,
    is_any_rare_written: bool,
}

impl Fields {
    /// A rare field stays in the fold once it has a value, so that it does not move while it is typed in.
    pub fn add(&mut self, widget: Widget, is_rare: bool, is_written: bool) {
        if is_rare {
            self.rare.push(widget);
            self.is_any_rare_written |= is_written;
        } else {
            self.common.push(widget);
        }
    }

    pub fn finish(mut self) -> Vec<Widget> {
        if !self.rare.is_empty() {
            let fold = Widget::group("more", "More", Look::Fold, self.rare);
            self.common.push(fold.open_if(self.is_any_rare_written));
        }
        self.common
    }
}
