//! Changes YAML in its text, so that comments, the order of keys, quotes, brackets and blank lines survive.
//!
//! Each change is made twice: to the text by a [`patches::Patch`], and to the bare [`Value`]. The new text is kept only
//! if it reads back as that value, so a layout that nobody foresaw can refuse a change but cannot spoil a file.

mod patches;
mod spelling;
#[cfg(test)]
mod tests;

use self::patches::{Collection, Patch};
use super::value::{BLANK, Path, Step, Value, below};
use crate::diagnostic::Fault;
use crate::input::{Member, Style, Written, lay_out_yaml};
use crate::problem::fields::is_key;
use crate::problem::problem_keys;

/// Why a change was not made, in words for the author.
#[derive(Debug, PartialEq)]
pub(super) struct Refusal(pub String);

pub(super) type Changed<T = ()> = Result<T, Refusal>;

fn unforeseen() -> Refusal {
    Refusal(
        "The form cannot make this change in the file as it is laid out. Make it in the text."
            .into(),
    )
}

/// A file that is being edited.
pub(super) struct Document {
    text: String,
    written: Written,
    value: Value,
}

/// Whether `path` leads to a problem: the whole file, or an item of its `problems`.
pub(super) fn is_problem(path: &[Step]) -> bool {
    match path {
        [] => true,
        [Step::Key(key), Step::Index(_)] => is_key(key, "problems"),
        _ => false,
    }
}

impl Document {
    pub fn new(text: String) -> Result<Self, Fault> {
        let written = lay_out_yaml(&text)?;
        Ok(Self {
            value: Value::of(&written),
            text,
            written,
        })
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn at(&self, path: &[Step]) -> &Value {
        self.value.at(path)
    }

    /// The innermost member that the byte at `offset` belongs to.
    pub fn path_at(&self, offset: usize) -> Path {
        let mut path = Path::new();
        let mut written = &self.written;
        loop {
            let mut members = written.members().iter();
            let holds = |it: &Member| (it.head.start..=it.span().end).contains(&offset);
            let Some(index) = members.position(holds) else {
                return path;
            };
            let member = &written.members()[index];
            path.push(match self.at(&path) {
                Value::Map(_) => member.key.as_str().into(),
                Value::List(_) | Value::Text(_) => index.into(),
            });
            written = &member.value;
        }
    }

    /// The line, from 1, on which the member at `path` starts.
    pub fn line_of(&self, path: &[Step]) -> usize {
        let start = self.member(path).map_or(0, |member| member.head.start);
        self.text[..start].matches('\n').count() + 1
    }

    /// The place in the text of the first byte of the value at `path`.
    pub fn inside(&self, path: &[Step]) -> usize {
        self.written_at(path)
            .map_or(0, |written| written.span.start)
    }

    /// Whether a comment follows the member at `path` on its line.
    pub fn is_commented(&self, path: &[Step]) -> bool {
        let rest = self.member(path).map(|it| &self.text[it.span().end..]);
        rest.is_some_and(|rest| rest.trim_start_matches(' ').starts_with('#'))
    }

    fn member(&self, path: &[Step]) -> Option<&Member> {
        let (step, parent) = path.split_last()?;
        let index = self.at(parent).position(step)?;
        self.written_at(parent)?.members().get(index)
    }

    fn written_at(&self, path: &[Step]) -> Option<&Written> {
        if path.is_empty() {
            return Some(&self.written);
        }
        Some(&self.member(path)?.value)
    }

    fn collection(&self, path: &[Step]) -> Changed<Collection<'_>> {
        let is_list_of_problems = is_problem(&below(path, 0));
        Ok(Collection {
            text: &self.text,
            written: self.written_at(path).ok_or_else(unforeseen)?,
            levels: usize::from(is_problem(path) || is_list_of_problems),
        })
    }

    /// Keeps the first of `patches` after which the file says what it did, but with `value` at `path`.
    fn commit(&mut self, patches: Vec<Patch>, path: &[Step], value: Value) -> Changed {
        let mut wanted = self.value.clone();
        *wanted.at_mut(path).ok_or_else(unforeseen)? = value;
        for patch in patches {
            let mut text = self.text.clone();
            text.replace_range(patch.range, &patch.text);
            if let Ok(changed) = Self::new(text)
                && changed.value == wanted
            {
                *self = changed;
                return Ok(());
            }
        }
        Err(unforeseen())
    }

    /// Puts `value` at `path`, and adds whatever keys lead there.
    pub fn set(&mut self, path: &[Step], value: Value) -> Changed {
        if *self.at(path) == value {
            return Ok(());
        }
        let Some((step, parent)) = path.split_last() else {
            return self.fill_empty_file(value);
        };
        let Some(member) = self.member(path) else {
            return match step {
                Step::Key(key) => self.add_entry(parent, key, value),
                Step::Index(index) => self.insert(parent, *index, value),
            };
        };
        if !value.items().is_empty() && value.items().len() == self.at(path).items().len() {
            for (index, item) in value.items().iter().enumerate() {
                self.set(&below(path, index), item.clone())?;
            }
            return Ok(());
        }
        if !value.entries().is_empty() && !self.at(path).entries().is_empty() {
            return self.set_entries(path, value.entries());
        }
        let patches = self.collection(parent)?.replace(member, &value);
        self.commit(patches, path, value)
    }

    /// Changes a map key by key, so that those which stay keep their places and their comments.
    fn set_entries(&mut self, path: &[Step], entries: &[(String, Value)]) -> Changed {
        let mut index = 0;
        for (key, value) in entries {
            match self.at(path).position(&key.as_str().into()) {
                Some(own) => {
                    self.set(&below(path, key.as_str()), value.clone())?;
                    index = own;
                }
                None => self.insert_entry(path, index, key, value.clone())?,
            }
            index += 1;
        }
        for (old, _) in self.at(path).entries().to_vec() {
            if entries.iter().all(|(key, _)| *key != old) {
                self.remove(&below(path, old.as_str()))?;
            }
        }
        Ok(())
    }

    /// Writes a map after any comments that the file has.
    fn fill_empty_file(&mut self, value: Value) -> Changed {
        let mut text = String::new();
        if !self.text.is_empty() && !self.text.ends_with('\n') {
            text.push('\n');
        }
        for (key, value) in value.entries() {
            text += &spelling::entry(key, value, 0, 1);
            text.push('\n');
        }
        let range = self.text.len()..self.text.len();
        self.commit(vec![Patch { range, text }], &[], value)
    }

    /// Adds a key to the map at `path`, even with no value.
    pub fn add_entry(&mut self, path: &[Step], key: &str, value: Value) -> Changed {
        let index = usual_place(path, self.at(path).entries(), key);
        self.insert_entry(path, index, key, value)
    }

    /// The same before the entry at `index`, or at the end.
    pub fn insert_entry(
        &mut self,
        path: &[Step],
        index: usize,
        key: &str,
        value: Value,
    ) -> Changed {
        let mut entries = match self.at(path) {
            Value::Map(entries) => entries.clone(),
            blank if blank.is_blank() => {
                return self.set(path, Value::Map(vec![(key.into(), value)]));
            }
            Value::Text(_) | Value::List(_) => return Err(unforeseen()),
        };
        let index = index.min(entries.len());
        let patch = self.collection(path)?.insert(index, Some(key), &value);
        entries.insert(index, (key.into(), value));
        self.commit(vec![patch], path, Value::Map(entries))
    }

    /// Adds an item to the list at `path`, before the one at `index` or at the end.
    pub fn insert(&mut self, path: &[Step], index: usize, value: Value) -> Changed {
        let mut items = match self.at(path) {
            Value::List(items) => items.clone(),
            blank if blank.is_blank() => return self.set(path, Value::List(vec![value])),
            // A lone item may stand without its list.
            lone => return self.set(path, Value::List(vec![lone.clone(), value])),
        };
        let index = index.min(items.len());
        let patch = self.collection(path)?.insert(index, None, &value);
        items.insert(index, value);
        self.commit(vec![patch], path, Value::List(items))
    }

    pub fn remove(&mut self, path: &[Step]) -> Changed {
        let (step, parent) = path.split_last().ok_or_else(unforeseen)?;
        let Some(index) = self.at(parent).position(step) else {
            return Ok(());
        };
        let collection = self.collection(parent)?;
        let mut rest = self.at(parent).clone();
        match &mut rest {
            Value::List(items) => drop(items.remove(index)),
            Value::Map(entries) => drop(entries.remove(index)),
            Value::Text(_) => return Err(unforeseen()),
        }
        // With no lines left, it is no list or map any more.
        if collection.written.members().len() == 1 && collection.written.style == Style::Indented {
            rest = BLANK.clone();
        }
        self.commit(vec![collection.remove(index)], parent, rest)
    }

    /// Exchanges the member at `index` of the list or map at `path` with the next.
    pub fn swap(&mut self, path: &[Step], index: usize) -> Changed {
        let collection = self.collection(path)?;
        if index.saturating_add(1) >= collection.written.members().len() {
            return Err(unforeseen());
        }
        let mut swapped = self.at(path).clone();
        match &mut swapped {
            Value::List(items) => items.swap(index, index + 1),
            Value::Map(entries) => entries.swap(index, index + 1),
            Value::Text(_) => return Err(unforeseen()),
        }
        self.commit(vec![collection.swap(index)], path, swapped)
    }

    /// Gives the entry at `path` another key, in the same place.
    pub fn rename(&mut self, path: &[Step], key: &str) -> Changed {
        let (step, parent) = path.split_last().ok_or_else(unforeseen)?;
        if *step == key.into() {
            return Ok(());
        }
        if self.at(parent).position(&key.into()).is_some() {
            return Err(Refusal(format!("The name `{key}` is taken.")));
        }
        let head = self.member(path).ok_or_else(unforeseen)?.head;
        let mut entries = self.at(parent).entries().to_vec();
        let index = self.at(parent).position(step).ok_or_else(unforeseen)?;
        entries.get_mut(index).ok_or_else(unforeseen)?.0 = key.into();
        let patch = Patch {
            range: head.start..head.end,
            text: spelling::scalar(key, Style::Plain, true),
        };
        self.commit(vec![patch], parent, Value::Map(entries))
    }
}

/// Where a person would put a new `key` among the `entries` of the map at `path`.
fn usual_place(path: &[Step], entries: &[(String, Value)], key: &str) -> usize {
    if !is_problem(path) {
        return if key == "name" { 0 } else { entries.len() };
    }
    let rank = |key: &str| problem_keys().iter().position(|it| is_key(key, it));
    let Some(own) = rank(key) else {
        return entries.len();
    };
    let mut earlier = entries.iter();
    match earlier.rposition(|(other, _)| rank(other).is_some_and(|other| other < own)) {
        Some(index) => index + 1,
        None => 0,
    }
}
