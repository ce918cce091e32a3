//! What the controls of a form do. The page hands an edit back as it came, with whatever was typed or chosen.

use serde::{Deserialize, Serialize};

use super::placing::Place;
use super::renaming;
use super::text::{Changed, Document, Refusal, is_problem};
use super::value::{Path, Step, Value, below};

/// One change to a file.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(tag = "do", rename_all = "snake_case")]
pub(crate) enum Edit {
    /// Puts the typed text at `path`.
    Type {
        path: Path,
    },
    /// The same for one of `count` values in a list, which need not be there yet.
    TypeAmong {
        path: Path,
        index: usize,
        count: usize,
    },
    /// Puts the chosen word at `path`, or takes the key away if none is chosen.
    Choose {
        path: Path,
    },
    /// Takes away a key that has been left with no value.
    Tidy {
        path: Path,
    },
    /// Puts the chosen one of `ways` at `path`, and keeps what it shares with the old value.
    Rewrite {
        path: Path,
        ways: Vec<Value>,
    },
    /// Puts a whole value at `path`.
    Put {
        path: Path,
        value: Value,
    },
    /// Adds the entries of a map to the one at `path`.
    Merge {
        path: Path,
        value: Value,
    },
    /// Adds an item to the list at `path`.
    Insert {
        path: Path,
        index: usize,
        value: Value,
    },
    /// Adds an entry to the map at `path`.
    Add {
        path: Path,
        key: String,
        value: Value,
    },
    Remove {
        path: Path,
    },
    /// Moves the member at `index` of the list or map at `path` up or down by one.
    Move {
        path: Path,
        index: usize,
        is_up: bool,
    },
    /// Gives the entry at `path` the typed text for its key.
    Rekey {
        path: Path,
    },
    /// The same for a name that the rest of the problem may refer to.
    Rename {
        path: Path,
    },
    /// Gives the part or the load at `path` the typed name, wherever it is referred to.
    Name {
        path: Path,
    },
    /// Has the part at `path` placed by the chosen one of its own points, instead of by `old`.
    Anchor {
        path: Path,
        old: String,
    },
    /// Puts the point at `path` on the chosen point, with the offsets that it had.
    Aim {
        path: Path,
        count: usize,
    },
    /// Sets the offset of the point at `path` along one of its `count` axes.
    Shift {
        path: Path,
        axis: usize,
        count: usize,
        /// Whether its field holds a whole coordinate, even if that has come to read as an offset from a part.
        is_from_origin: bool,
    },
    /// Writes a value that stood for `{key: value}` in full, and then edits within it.
    Within {
        path: Path,
        key: String,
        then: Box<Edit>,
    },
    /// Has `key` take the place of its `rivals` in the map at `path`, as a diameter does a radius's, and then edits it.
    Instead {
        path: Path,
        key: String,
        rivals: Vec<String>,
        then: Box<Edit>,
    },
    /// Changes nothing, but turns to the chosen one of the file's problems.
    Open {
        path: Path,
    },
}

impl Edit {
    /// Gives the place that the author will want to go on at, if that is not where they are.
    pub(super) fn apply(&self, document: &mut Document, typed: &str) -> Changed<Option<Path>> {
        let typed = typed.trim();
        match self {
            Self::Type { path } => document.set(path, Value::text(typed))?,
            Self::TypeAmong { path, index, count } => {
                let mut items = document.at(path).items().to_vec();
                items.resize(items.len().max((*count).min(MOST_AMONG)), Value::text(""));
                if let Some(item) = items.get_mut(*index) {
                    *item = Value::text(typed);
                }
                document.set(path, Value::List(items))?;
            }
            Self::Choose { path } if typed.is_empty() => remove(document, path)?,
            Self::Choose { path } => document.set(path, Value::text(typed))?,
            Self::Tidy { path } => {
                let value = document.at(path);
                let is_list = matches!(value, Value::List(_));
                let is_empty =
                    value.is_blank() || is_list && value.items().iter().all(Value::is_blank);
                if is_empty && !document.is_commented(path) {
                    remove(document, path)?;
                }
            }
            Self::Rewrite { path, .. } if typed.is_empty() => remove(document, path)?,
            Self::Put { path, value } => document.set(path, value.clone())?,
            Self::Rewrite { path, ways } => {
                if let Some(way) = typed.parse().ok().and_then(|at: usize| ways.get(at)) {
                    document.set(path, carried_over(document.at(path), way))?;
                }
            }
            Self::Merge { path, value } => {
                for (key, value) in value.entries() {
                    let own = below(path, document.at(path).spelling(key));
                    if !document.at(path).has(key) {
                        document.insert_entry(path, usize::MAX, key, value.clone())?;
                    } else if document.at(&own).is_blank() {
                        document.set(&own, value.clone())?;
                    }
                }
            }
            Self::Insert { path, index, value } => {
                document.insert(path, *index, value.clone())?;
                let last = document.at(path).items().len().saturating_sub(1);
                return Ok(Some(below(path, last.min(*index))));
            }
            Self::Add { path, key, value } => {
                if document.at(path).position(&key.as_str().into()).is_none() {
                    document.add_entry(path, key, value.clone())?;
                }
                return Ok(Some(below(path, key.as_str())));
            }
            Self::Remove { path } => remove(document, path)?,
            Self::Move { path, index, is_up } => {
                return shift_member(document, path, *index, *is_up);
            }
            Self::Rekey { .. } | Self::Rename { .. } if typed.is_empty() => {
                return Err(Refusal("This needs a name.".into()));
            }
            Self::Rekey { path } => document.rename(path, typed)?,
            Self::Rename { path } => renaming::rename_entry(document, path, typed)?,
            Self::Name { path } => renaming::name_item(document, path, typed)?,
            Self::Anchor { path, old } => {
                let old = below(path, old.as_str());
                if document.at(&old).is_blank() {
                    document.set(&old, Value::text("O"))?;
                }
                document.rename(&old, typed)?;
            }
            Self::Aim { path, count } => {
                let place = Place::read(document.at(path), *count).aimed_at(typed);
                document.set(path, place.written())?;
            }
            Self::Shift {
                path,
                axis,
                count,
                is_from_origin,
            } => {
                let read = if *is_from_origin {
                    Place::as_written
                } else {
                    Place::read
                };
                let place = read(document.at(path), *count).shifted(*axis, typed);
                document.set(path, place.written())?;
            }
            Self::Within { path, key, then } => {
                let short = document.at(path).clone();
                if short.as_text().is_some() && !short.is_blank() {
                    document.set(path, Value::Map(vec![(key.clone(), short)]))?;
                }
                return then.apply(document, typed);
            }
            Self::Instead {
                path,
                key,
                rivals,
                then,
            } => {
                if !typed.is_empty() {
                    displace(document, path, key, rivals)?;
                }
                return then.apply(document, typed);
            }
            Self::Open { path } => return Ok(typed.parse().ok().map(|at: usize| below(path, at))),
        }
        Ok(None)
    }
}

/// No list of a fixed length is longer.
const MOST_AMONG: usize = 3;

/// Takes a member away. A problem's key goes with the last of its members.
fn remove(document: &mut Document, path: &[Step]) -> Changed {
    document.remove(path)?;
    let [problem @ .., _key, _member] = path else {
        return Ok(());
    };
    let holder = &path[..path.len() - 1];
    let rest = document.at(holder);
    let is_emptied = rest.items().is_empty() && rest.entries().is_empty();
    if is_problem(problem) && is_emptied && rest.as_text().is_none_or(str::is_empty) {
        document.remove(holder)?;
    }
    Ok(())
}

fn displace(document: &mut Document, path: &[Step], key: &str, rivals: &[String]) -> Changed {
    for rival in rivals {
        let old = below(path, rival.as_str());
        if document.at(path).has(key) {
            document.remove(&old)?;
        } else if document.at(path).has(rival) {
            document.rename(&old, key)?;
        }
    }
    Ok(())
}

fn shift_member(
    document: &mut Document,
    path: &[Step],
    index: usize,
    is_up: bool,
) -> Changed<Option<Path>> {
    let target = if is_up {
        index.saturating_sub(1)
    } else {
        index.saturating_add(1)
    };
    document.swap(path, index.min(target))?;
    Ok(Some(match document.at(path).entries().get(target) {
        Some((key, _)) => below(path, key.as_str()),
        None => below(path, target),
    }))
}

/// `way`, with the name of `old` and those of its values that fit.
fn carried_over(old: &Value, way: &Value) -> Value {
    let Value::Map(entries) = way else {
        return way.clone();
    };
    let mut carried = Vec::new();
    if old.has("name") {
        carried.push(("name".into(), old.field("name").clone()));
    }
    for (place, (key, start)) in entries.iter().enumerate() {
        let own = old.field(key);
        // The first value is what tells one way from another.
        let fits = !own.is_blank() && (place > 0 || own.is_like(start));
        if !start.is_blank() {
            carried.push((key.clone(), if fits { own } else { start }.clone()));
        }
    }
    Value::Map(carried)
}
