//! Renames a part, a load, a point or the like, together with what refers to it.
//!
//! Only what can mean nothing else is changed: a name before a full stop, as in `web.top`, a subscript, and one that
//! stands alone where a point or a part is expected. Names in formulas are left to [`super::uses`].

use super::text::{Changed, Document, Refusal, is_problem};
use super::uses::rename_uses;
use super::value::{Step, Value, below};
use crate::problem::fields::is_key;
use crate::problem::{Names, catalogue, lookup_key};

/// The keys of a problem whose text is prose, in which only placeholders refer to anything.
pub(super) const PROSE: [&str; 4] = ["title", "statement", "notes", "ask"];
/// The keys under which a point's name stands alone.
pub(super) const HOLDING_POINTS: [&str; 7] = [
    "at", "from", "to", "through", "member", "supports", "points",
];
/// And those under which a part's does.
const HOLDING_PARTS: [&str; 3] = ["hide", "labels", "part"];

/// The keys of a problem under which quantities are named.
const ASKING: [&str; 4] = ["find", "answers", "derive", "solve"];
/// And those under which the author declares names.
pub(super) const DECLARING: [&str; 4] = ["given", "symbols", "derive", "solve"];

/// One name that becomes another.
struct Renaming<'a> {
    old: &'a str,
    new: &'a str,
    /// Whether the name alone refers to it, under this key.
    stands_alone: fn(&str) -> bool,
}

/// Sets the `name` of the part or the load at `path`.
pub(super) fn name_item(document: &mut Document, path: &[Step], new: &str) -> Changed {
    let list = &path[..path.len().saturating_sub(1)];
    let item = document.at(path);
    let key = below(path, item.spelling("name"));
    let old = item.field("name").as_text().unwrap_or_default().to_owned();
    if new.is_empty() {
        return document.remove(&key);
    }
    for other in document.at(list).items() {
        let taken = other.field("name").as_text().unwrap_or_default();
        if taken != old && lookup_key(taken) == lookup_key(new) {
            return Err(Refusal(format!("The name `{new}` is taken.")));
        }
    }
    document.set(&key, Value::text(new))?;
    if old.is_empty() {
        return Ok(());
    }
    let renaming = Renaming {
        old: &old,
        new,
        stands_alone: |key| HOLDING_PARTS.iter().any(|it| is_key(key, it)),
    };
    let problem = problem_of(path);
    match &list[problem.len().min(list.len())..] {
        [] | [_] => renaming.apply(document, problem),
        // Another of several sections may have a part of the same name.
        [_, Step::Key(section)] => {
            renaming.apply(document, list)?;
            let (old, new) = (format!("{section}.{old}"), format!("{section}.{new}"));
            let qualified = Renaming {
                old: &old,
                new: &new,
                ..renaming
            };
            qualified.apply(document, problem)
        }
        _ => renaming.apply(document, list),
    }
}

/// Gives the entry at `path` another key.
pub(super) fn rename_entry(document: &mut Document, path: &[Step], new: &str) -> Changed {
    document.rename(path, new)?;
    let [.., Step::Key(holder), Step::Key(old)] = path else {
        return Ok(());
    };
    if DECLARING.iter().any(|it| is_key(holder, it)) {
        return rename_uses(document, problem_of(path), holder, old, new);
    }
    let mut renaming = Renaming {
        old,
        new,
        stands_alone: |_| false,
    };
    if is_key(holder, "points") {
        renaming.stands_alone = |key| HOLDING_POINTS.iter().any(|it| is_key(key, it));
    }
    renaming.apply(document, problem_of(path))?;
    if is_key(holder, "points") || is_key(holder, "axes") {
        rename_subscripts(document, problem_of(path), old, new)?;
    }
    Ok(())
}

/// Renames the B of `M_B`, in the names that are neither built in nor the author's own.
fn rename_subscripts(document: &mut Document, problem: &[Step], old: &str, new: &str) -> Changed {
    let mut fixed = Vec::new();
    for entry in catalogue(&Names::default()) {
        fixed.extend(entry.names);
    }
    for key in DECLARING {
        let declared = document.at(problem).field(key).entries().iter();
        fixed.extend(declared.map(|(name, _)| name.clone()));
    }
    let change = |text: &str, key: &str| {
        let mut changed = String::new();
        let is_in_name = |it: char| it.is_alphanumeric() || it == '_';
        for piece in text.split_inclusive(|it| !is_in_name(it)) {
            let name = piece.trim_end_matches(|it| !is_in_name(it));
            let is_kept =
                piece.ends_with('.') || PROSE.contains(&key) || fixed.iter().any(|it| it == name);
            match name.strip_suffix(old) {
                Some(stem) if stem.ends_with('_') && !is_kept => {
                    changed.extend([stem, new, &piece[name.len()..]])
                }
                _ => changed += piece,
            }
        }
        changed
    };
    for key in ASKING {
        let scope = below(problem, document.at(problem).spelling(key));
        rewrite(document, &scope, &change)?;
    }
    Ok(())
}

/// Changes every text and every key within `scope`. `change` is also given the key that it stands under.
fn rewrite(
    document: &mut Document,
    scope: &[Step],
    change: &dyn Fn(&str, &str) -> String,
) -> Changed {
    let mut members = vec![(scope.to_vec(), document.at(scope).clone())];
    for (path, value) in document.at(scope).descendants(scope) {
        members.push((path, value.clone()));
    }
    // From the inside out, since a new key changes the way to all that is under it.
    for (path, value) in members.into_iter().rev() {
        if let Some(text) = value.as_text() {
            document.set(&path, Value::Text(change(text, last_key(&path))))?;
        }
        if let [holder @ .., Step::Key(key)] = &path[..]
            && path != scope
        {
            document.rename(&path, &change(key, last_key(holder)))?;
        }
    }
    Ok(())
}

fn problem_of(path: &[Step]) -> &[Step] {
    match path.get(..2) {
        Some(start) if is_problem(start) => start,
        _ => &[],
    }
}

impl Renaming<'_> {
    fn apply(&self, document: &mut Document, scope: &[Step]) -> Changed {
        rewrite(document, scope, &|text, key| self.in_text(text, key))
    }

    fn in_text(&self, text: &str, key: &str) -> String {
        if text == self.old && (self.stands_alone)(key) {
            return self.new.into();
        }
        if !PROSE.iter().any(|it| is_key(key, it)) {
            return self.in_formula(text);
        }
        let mut changed = String::new();
        for piece in text.split_inclusive("}}") {
            match piece.rsplit_once("{{") {
                Some((prose, name)) => changed.extend([prose, "{{", &self.in_formula(name)]),
                None => changed += piece,
            }
        }
        changed
    }

    fn in_formula(&self, text: &str) -> String {
        let new = lookup_key(self.new);
        let mut spellings = vec![self.old.to_owned(), lookup_key(self.old)];
        spellings.dedup();
        let mut text = text.to_owned();
        for old in spellings {
            let mut changed = String::new();
            let mut rest = text.as_str();
            while let Some((before, after)) = rest.split_once(&format!("{old}.")) {
                changed += before;
                // The digits of `2web.xmax` are a factor, but those of `t2web.xmax` are part of a name.
                let lead = changed.trim_end_matches(|it: char| it.is_ascii_digit());
                let is_whole = !lead.ends_with(|it: char| it.is_alphabetic() || it == '_')
                    && !changed.ends_with('.')
                    && after.starts_with(char::is_alphabetic);
                changed.extend([if is_whole { &new } else { &old }, "."]);
                rest = after;
            }
            text = changed + rest;
        }
        text
    }
}

pub(super) fn last_key(path: &[Step]) -> &str {
    for step in path.iter().rev() {
        if let Step::Key(key) = step {
            return key;
        }
    }
    ""
}
