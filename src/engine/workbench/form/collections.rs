//! Lists and maps that the author adds to.

use super::FormBuilder;
use crate::engine::workbench::declared::{Control, Slot};
use crate::engine::workbench::edit::Edit;
use crate::engine::workbench::offers::Picker;
use crate::engine::workbench::quantities::{meaning_of, symbol_of, usual_targets};
use crate::engine::workbench::value::{Path, Step, Value, below};
use crate::engine::workbench::widget::{Body, Choice, Icon, Input, Look, Widget};
use crate::engine::workbench::words::KeySource;
use crate::problem::lookup_key;

impl FormBuilder<'_> {
    /// The way to each item of a list. A lone item may stand without its list.
    pub(super) fn item_paths(&self, path: &[Step]) -> Vec<Path> {
        match self.at(path) {
            Value::List(items) => (0..items.len()).map(|index| below(path, index)).collect(),
            lone if lone.is_blank() => Vec::new(),
            Value::Text(_) | Value::Map(_) => vec![path.into()],
        }
    }

    /// The buttons that move and remove the member at `index` of the list or map at `path`.
    pub(super) fn tools(&self, path: &[Step], index: usize, name: &str) -> Vec<Widget> {
        let holder = self.at(path);
        let (own, count) = match holder.entries().get(index) {
            Some((key, _)) => (below(path, key.as_str()), holder.entries().len()),
            None if holder.items().is_empty() => (path.into(), 1),
            None => (below(path, index), holder.items().len()),
        };
        let shift = |is_up| Edit::Move {
            path: path.into(),
            index,
            is_up,
        };
        let mut tools = Vec::new();
        if index > 0 {
            tools.push(tool(Icon::Up, &format!("Move {name} up"), shift(true)));
        }
        if index + 1 < count {
            tools.push(tool(Icon::Down, &format!("Move {name} down"), shift(false)));
        }
        tools.push(tool(
            Icon::Remove,
            &format!("Remove {name}"),
            Edit::Remove { path: own },
        ));
        tools
    }

    pub(super) fn list(&self, slot: &Slot, member: &Slot, path: &[Step]) -> Widget {
        let paths = self.item_paths(path);
        let mut children = Vec::new();
        for (index, own) in paths.iter().enumerate() {
            let name = format!("{} {}", member.label, index + 1);
            let look = if self.at(own).entries().is_empty() {
                Look::Row
            } else {
                Look::Card
            };
            let mut numbered = member.clone();
            numbered.label.clone_from(&name);
            let field = self.field(&numbered, own);
            let item = Widget::group(index.to_string(), &name, look, vec![field]);
            children.push(
                item.at(own)
                    .with_tools(self.tools(path, index, &name.to_lowercase())),
            );
        }
        let insert = |value| Edit::Insert {
            path: path.into(),
            index: paths.len(),
            value,
        };
        for way in &member.ways {
            children.push(Widget::button(
                Icon::Add,
                &way.label,
                insert(without_blanks(&self.start_in(way, path))),
            ));
        }
        if member.ways.is_empty() {
            children.push(Widget::button(
                Icon::Add,
                add_label(slot),
                insert(self.start_of(slot, member)),
            ));
        }
        Widget::group(&slot.key, &slot.label, Look::List, children)
    }

    pub(super) fn named(&self, slot: &Slot, member: &Slot, path: &[Step]) -> Widget {
        let entries = self.at(path).entries();
        let mut children = Vec::new();
        for (index, (key, _)) in entries.iter().enumerate() {
            let own = below(path, key.as_str());
            let fields = vec![
                self.key_field(slot, key, &own),
                self.within(path).field(member, &own),
            ];
            let row = Widget::group(index.to_string(), key, Look::Row, fields);
            children.push(row.at(&own).with_tools(self.tools(path, index, key)));
        }
        if slot.words.keys == Some(KeySource::Quantities) {
            let picker = Picker::Quantities {
                path: path.into(),
                as_keys: true,
            };
            children.push(Widget::picker(Icon::Add, "Add a quantity", picker));
        }
        let mut names = slot.words.names.clone();
        if slot.words.keys == Some(KeySource::Points) {
            names = self.point_names();
        }
        let add = Edit::Add {
            path: path.into(),
            key: free_name(
                &names,
                &Vec::from_iter(entries.iter().map(|(key, _)| key.as_str())),
            ),
            value: self.start_of(slot, member),
        };
        children.push(Widget::button(Icon::Add, add_label(slot), add));
        Widget::group(&slot.key, &slot.label, Look::List, children)
    }

    fn key_field(&self, slot: &Slot, key: &str, path: &[Step]) -> Widget {
        let path = path.to_vec();
        let input = Body::Input(Input {
            value: key.into(),
            waits: true,
            ..Input::default()
        });
        match slot.words.keys {
            Some(KeySource::Points) => {
                let options = self
                    .point_names()
                    .into_iter()
                    .map(|it| Choice::new(&it, &it));
                Widget::select("key", "At the point", key, options.collect())
                    .doing(Edit::Rekey { path })
            }
            Some(KeySource::Quantities) => {
                Widget::new("key", "Quantity", input).doing(Edit::Rekey { path })
            }
            // Only the names directly under a problem's key are referred to.
            None if path.len() > self.problem.len() + 2 => {
                Widget::new("key", "Name", input).doing(Edit::Rekey { path })
            }
            None => Widget::new("key", "Name", input).doing(Edit::Rename { path }),
        }
    }

    /// The value of a new member.
    fn start_of(&self, slot: &Slot, member: &Slot) -> Value {
        match (&member.controls[..], &slot.words.start, member.ways.first()) {
            ([Control::Point, ..], _, _) => Value::List(vec![Value::text("0"); self.coords]),
            (_, Some(yaml), _) => Value::parse(yaml),
            (_, None, Some(way)) => without_blanks(&way.start),
            (_, None, None) => Value::text(""),
        }
    }

    /// A box to tick for each usual quantity and each that is listed, and a picker for the rest.
    pub(super) fn quantities(&self, slot: &Slot, path: &[Step]) -> Widget {
        let paths = self.item_paths(path);
        let target_of = |name: &str| self.names?.target(name);
        let mut boxes = Vec::new();
        let mut unboxed = Vec::from_iter(&paths);
        let answers = self.at(&self.problem).field("answers").entries();
        for target in self.names.map(usual_targets).unwrap_or_default() {
            let is_same =
                |path: &&Path| self.at(path).as_text().and_then(target_of) == Some(target);
            let listed = unboxed
                .iter()
                .position(is_same)
                .map(|at| unboxed.remove(at));
            let is_answered = answers
                .iter()
                .any(|(key, _)| target_of(key) == Some(target));
            if let Some(names) = self.names
                && (listed.is_some() || !is_answered)
            {
                boxes.push((names.spell(target), listed));
            }
        }
        for own in unboxed {
            boxes.push((self.at(own).as_text().unwrap_or_default().into(), Some(own)));
        }
        let mut children: Vec<Widget> = Vec::new();
        for (name, listed) in boxes {
            let target = target_of(&name);
            let body = Body::Check {
                is_on: listed.is_some(),
                symbol: self
                    .names
                    .zip(target)
                    .map(|(names, target)| symbol_of(names, target)),
            };
            let meaning = self
                .names
                .zip(target)
                .map(|(names, target)| meaning_of(names, target));
            let mut check = Widget::new(&name, &name, body).about(&meaning.unwrap_or_default());
            if children.iter().any(|other| other.key == name) {
                check.key += &children.len().to_string();
            }
            children.push(match listed {
                Some(own) => check.at(own).doing(Edit::Remove { path: own.clone() }),
                None => check.doing(Edit::Insert {
                    path: path.into(),
                    index: paths.len(),
                    value: Value::Text(name),
                }),
            });
        }
        let picker = Picker::Quantities {
            path: path.into(),
            as_keys: false,
        };
        children.push(Widget::picker(Icon::Add, "Other quantities", picker));
        Widget::group(&slot.key, &slot.label, Look::List, children)
    }
}

/// Its key is that of its icon, so that it keeps the focus when what it acts on is renamed.
pub(super) fn tool(icon: Icon, label: &str, edit: Edit) -> Widget {
    Widget {
        key: format!("{icon:?}"),
        ..Widget::button(icon, label, edit)
    }
}

pub(super) fn add_label(slot: &Slot) -> &str {
    slot.words.add.as_deref().unwrap_or("Add")
}

fn without_blanks(start: &Value) -> Value {
    let mut start = start.clone();
    if let Value::Map(entries) = &mut start {
        entries.retain(|(_, value)| !value.is_blank());
    }
    start
}

/// The first of `names` that is not `taken`, or else the first with a number.
pub(in crate::engine::workbench) fn free_name(names: &[String], taken: &[&str]) -> String {
    let is_free = |name: &String| taken.iter().all(|it| lookup_key(it) != lookup_key(name));
    let stem = names.first().map_or("name", String::as_str);
    let numbered = (2..).map(|number| format!("{stem}{number}"));
    names
        .iter()
        .cloned()
        .chain(numbered)
        .find(is_free)
        .unwrap_or_default()
}
