//! The widget for one slot.

use super::FormBuilder;
use crate::engine::workbench::declared::{Control, Slot, Way};
use crate::engine::workbench::edit::Edit;
use crate::engine::workbench::value::{Step, Value, below};
use crate::engine::workbench::widget::{Body, Choice, Input, InputSize, Look, Widget};
use crate::engine::workbench::words::Manner;
use crate::problem::materials::material_names;

/// What a flag that is set may say.
const YES: [&str; 3] = ["true", "yes", "on"];

impl FormBuilder<'_> {
    pub(super) fn field(&self, slot: &Slot, path: &[Step]) -> Widget {
        let value = self.at(path);
        let mut widget = match (&slot.words.short, slot.control_for(value)) {
            (_, None) => return self.as_written(&slot.key, &slot.label, path),
            (Some(short), Some(_)) => self.short_record(slot, short, path),
            (None, Some(_)) if !slot.ways.is_empty() => self.one_of_ways(slot, path),
            (None, Some(control)) => self.control(slot, control, path),
        };
        widget.key.clone_from(&slot.key);
        widget.letter.clone_from(&slot.words.letter);
        widget.about(&slot.about).at(path)
    }

    fn control(&self, slot: &Slot, control: &Control, path: &[Step]) -> Widget {
        let text = self.at(path).as_text().unwrap_or_default();
        let choose = Edit::Choose { path: path.into() };
        match control {
            Control::Text => self.input(slot, path),
            Control::Flag => {
                let is_on = YES.iter().any(|yes| text.eq_ignore_ascii_case(yes));
                let body = Body::Check {
                    is_on,
                    symbol: None,
                };
                Widget::new(&slot.key, &slot.label, body).doing(choose)
            }
            Control::Choice(words) => {
                let unset = match self.inherited_unit {
                    Some(unit) if slot.key == "length" => format!("{unit}, as in the set"),
                    _ => slot.words.unset.clone().unwrap_or("—".into()),
                };
                let mut options = vec![Choice::new("", unset)];
                options.extend(words.iter().map(|(word, label)| Choice::new(word, label)));
                Widget::select(&slot.key, &slot.label, text, options).doing(choose)
            }
            Control::Point => self.point(slot, path),
            Control::Tuple(count) => self.tuple(slot, *count, path),
            Control::List(member) => self.list(slot, member, path),
            Control::Named(member) => self.named(slot, member, path),
            Control::Record(slots) => {
                Widget::group(&slot.key, "", Look::Bare, self.fields_of(slots, path, &[]))
            }
            Control::Parts(keys) => self.parts(slot, keys, path),
            Control::Quantities => self.quantities(slot, path),
        }
    }

    fn input(&self, slot: &Slot, path: &[Step]) -> Widget {
        let value = self.at(path).as_text().unwrap_or_default();
        let mut input = Input {
            value: value.into(),
            example: slot.words.example.clone(),
            suggestions: slot.words.suggest.clone(),
            // A member is removed by its button, and not for being empty.
            tidy: (slot.key != "*").then(|| Edit::Tidy { path: path.into() }),
            ..Input::default()
        };
        match slot.words.manner {
            // A field of one line would drop the line ends.
            _ if value.contains('\n') => input.size = InputSize::Prose,
            Some(Manner::Prose) => input.size = InputSize::Prose,
            Some(Manner::Line) => input.size = InputSize::Line,
            Some(Manner::Material) => {
                input.suggestions = material_names().map(String::from).collect()
            }
            Some(Manner::Flag | Manner::Pair | Manner::Direction | Manner::Quantities) | None => {}
        }
        Widget::new(&slot.key, &slot.label, Body::Input(input))
            .doing(Edit::Type { path: path.into() })
    }

    fn tuple(&self, slot: &Slot, count: usize, path: &[Step]) -> Widget {
        let mut inputs = Vec::new();
        for index in 0..count {
            let own = below(path, index);
            let input = Input {
                value: self.at(&own).as_text().unwrap_or_default().into(),
                tidy: Some(Edit::Tidy { path: path.into() }),
                ..Input::default()
            };
            let label = slot.words.each.get(index).cloned();
            let label = label.unwrap_or_else(|| (index + 1).to_string());
            let edit = Edit::TypeAmong {
                path: path.into(),
                index,
                count,
            };
            inputs.push(
                Widget::new(index.to_string(), label, Body::Input(input))
                    .doing(edit)
                    .at(&own),
            );
        }
        Widget::group(&slot.key, &slot.label, Look::Cluster, inputs)
    }

    /// A choice of the way to write it, and the fields of the way that it is written in.
    fn one_of_ways(&self, slot: &Slot, path: &[Step]) -> Widget {
        let value = self.at(path);
        let is_member = slot.key == "*";
        let control = slot.control_for(value);
        let is_word = matches!(control, Some(Control::Choice(_)));
        let chosen = match value.as_text() {
            Some("") if !is_member => None,
            Some(_) if is_word => slot.ways.iter().position(|way| way.start == *value),
            _ => nearest_way(&slot.ways, value),
        };
        let mut options = Vec::new();
        if !is_member {
            options.push(Choice::new("", slot.words.unset.as_deref().unwrap_or("—")));
        }
        for (index, way) in slot.ways.iter().enumerate() {
            options.push(Choice::new(index.to_string(), &way.label));
        }
        let shown = match chosen {
            Some(index) => index.to_string(),
            None => value.as_text().unwrap_or_default().into(),
        };
        let edit = Edit::Rewrite {
            path: path.into(),
            ways: slot
                .ways
                .iter()
                .map(|way| self.start_in(way, path))
                .collect(),
        };
        let label = if is_word { &slot.label } else { "Kind" };
        let mut children = vec![
            Widget::select("way", label, &shown, options)
                .doing(edit)
                .at(path),
        ];
        match control {
            Some(Control::Record(slots)) => {
                let way = chosen.map(|index| &slot.ways[index]);
                children.extend(self.fields_of_way(slots, &slot.ways, way, path));
            }
            Some(control) if !is_word => children.push(self.control(slot, control, path).at(path)),
            Some(_) | None => {}
        }
        Widget::group(&slot.key, "", Look::Bare, children)
    }

    /// For what the form has no widget for: a text as it stands, and anything else as a pointer to its line.
    pub(super) fn as_written(&self, key: &str, label: &str, path: &[Step]) -> Widget {
        let widget = match self.at(path).as_text() {
            Some(text) if !path.is_empty() && !text.contains('\n') => {
                let input = Input {
                    value: text.into(),
                    tidy: Some(Edit::Tidy { path: path.into() }),
                    ..Input::default()
                };
                Widget::new(key, label, Body::Input(input)).doing(Edit::Type { path: path.into() })
            }
            _ => {
                let line = self.document.line_of(path);
                Widget::new(key, label, Body::Note { line })
                    .about("This is written in a way that the form has no fields for. It is kept as it is.")
            }
        };
        widget.at(path)
    }
}

/// The way that has most in common with `value`, and of equals the first.
fn nearest_way(ways: &[Way], value: &Value) -> Option<usize> {
    let mut best: Option<(usize, isize)> = None;
    for (index, way) in ways.iter().enumerate() {
        if !way.start.is_like(value) {
            continue;
        }
        let mut score = 0;
        // The first key is the one that says what it is.
        for (place, (key, start)) in way.start.entries().iter().enumerate() {
            let weight = if place == 0 { 10 } else { 1 };
            if value.has(key) {
                let is_decisive = place == 0 && value.field(key).is_like(start);
                score += weight * if is_decisive { 3 } else { 2 };
            } else if !start.is_blank() {
                score -= 1;
            }
        }
        if best.is_none_or(|(_, best)| score > best) {
            best = Some((index, score));
        }
    }
    best.map(|(index, _)| index)
}
