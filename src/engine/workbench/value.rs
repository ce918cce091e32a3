//! What a file says, without how it is laid out, and the way to a place in it.

use serde::{Deserialize, Serialize};

use crate::input::{Holding, Written, lay_out_yaml};
use crate::problem::fields::is_key;

/// A value of YAML. An empty text is no value.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Value {
    Text(String),
    List(Vec<Value>),
    Map(Vec<(String, Value)>),
}

/// The way from a list or a map to one of its members.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Step {
    Index(usize),
    /// As it is typed in the file.
    Key(String),
}

/// The way from the top of a file to a value.
pub(super) type Path = Vec<Step>;

/// What stands at every place that has no value.
pub(super) static BLANK: Value = Value::Text(String::new());

impl From<usize> for Step {
    fn from(index: usize) -> Self {
        Self::Index(index)
    }
}

impl From<&str> for Step {
    fn from(key: &str) -> Self {
        Self::Key(key.into())
    }
}

/// `path`, and one step further.
pub(super) fn below(path: &[Step], step: impl Into<Step>) -> Path {
    let mut path = path.to_vec();
    path.push(step.into());
    path
}

impl Value {
    pub fn text(text: impl Into<String>) -> Self {
        Self::Text(text.into())
    }

    /// Reads YAML of the program's own, such as a shape's example.
    pub fn parse(yaml: &str) -> Self {
        match lay_out_yaml(yaml) {
            Ok(written) => Self::of(&written),
            Err(_) => Self::text(yaml),
        }
    }

    pub fn of(written: &Written) -> Self {
        let members = written.members().iter();
        match &written.holds {
            // The line end that closes a text under `|` or `>` is nothing that its author typed.
            Holding::Text(text) => Self::text(text.trim_end_matches('\n')),
            Holding::List(_) => Self::List(members.map(|item| Self::of(&item.value)).collect()),
            Holding::Map(_) => Self::Map(
                members
                    .map(|entry| (entry.key.clone(), Self::of(&entry.value)))
                    .collect(),
            ),
        }
    }

    pub fn is_blank(&self) -> bool {
        *self == BLANK
    }

    /// Whether both are texts, both lists or both maps.
    pub fn is_like(&self, other: &Self) -> bool {
        std::mem::discriminant(self) == std::mem::discriminant(other)
    }

    pub fn as_text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            Self::List(_) | Self::Map(_) => None,
        }
    }

    /// None unless it is a list.
    pub fn items(&self) -> &[Self] {
        match self {
            Self::List(items) => items,
            Self::Text(_) | Self::Map(_) => &[],
        }
    }

    /// None unless it is a map.
    pub fn entries(&self) -> &[(String, Self)] {
        match self {
            Self::Map(entries) => entries,
            Self::Text(_) | Self::List(_) => &[],
        }
    }

    /// The key `name` as this map spells it.
    pub fn spelling<'a>(&'a self, name: &'a str) -> &'a str {
        let mut keys = self.entries().iter().map(|(key, _)| key.as_str());
        if keys.clone().any(|key| key == name) {
            return name;
        }
        keys.find(|key| is_key(key, name)).unwrap_or(name)
    }

    /// What is under the key `name`, in any letter case.
    pub fn field(&self, name: &str) -> &Self {
        self.at(&[self.spelling(name).into()])
    }

    pub fn has(&self, name: &str) -> bool {
        self.position(&self.spelling(name).into()).is_some()
    }

    /// The place of a member among the others.
    pub fn position(&self, step: &Step) -> Option<usize> {
        match step {
            Step::Index(index) => self.items().get(*index).map(|_| *index),
            Step::Key(key) => self.entries().iter().position(|(own, _)| own == key),
        }
    }

    /// A blank where `path` leads nowhere.
    pub fn at(&self, path: &[Step]) -> &Self {
        let Some((step, rest)) = path.split_first() else {
            return self;
        };
        match (self, self.position(step)) {
            (Self::List(items), Some(index)) => items[index].at(rest),
            (Self::Map(entries), Some(index)) => entries[index].1.at(rest),
            (Self::Text(_), _) | (_, None) => &BLANK,
        }
    }

    pub fn at_mut(&mut self, path: &[Step]) -> Option<&mut Self> {
        let Some((step, rest)) = path.split_first() else {
            return Some(self);
        };
        let index = self.position(step)?;
        match self {
            Self::List(items) => items[index].at_mut(rest),
            Self::Map(entries) => entries[index].1.at_mut(rest),
            Self::Text(_) => None,
        }
    }

    /// Each text and each list or map within it, with the way to it from `path`. What holds others comes first.
    pub fn descendants(&self, path: &[Step]) -> Vec<(Path, &Self)> {
        let mut found = Vec::new();
        let items = self.items().iter().enumerate();
        let items = items.map(|(index, item)| (below(path, index), item));
        let entries = self.entries().iter();
        let entries = entries.map(|(key, value)| (below(path, key.as_str()), value));
        for (path, member) in items.chain(entries) {
            let deeper = member.descendants(&path);
            found.push((path, member));
            found.extend(deeper);
        }
        found
    }
}
