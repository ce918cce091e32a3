//! Finds the subjects that a problem lists, before anything in them is read.

use super::fields::{self, Fields, peek};
use super::keys::kind_keys;
use super::{Holds, KindKey};
use crate::diagnostic::{Fault, Result, Span};
use crate::input::Entry;
use crate::kinds::{KINDS, Kind};
use crate::sorting::Sorting;
use crate::wording::listed_with;

const MOST_PARTS: usize = 10_000;
const MOST_POINTS: usize = 100_000;

/// One subject, found but not yet read.
pub(super) struct Listed<'a> {
    pub kind: &'static dyn Kind,
    /// Its name under `sections`.
    pub name: Option<&'a str>,
    pub entry: &'a Entry,
}

/// A key that holds subjects, as it stands in one problem.
struct UsedKey<'a> {
    kind: &'static dyn Kind,
    key: &'static KindKey,
    entry: &'a Entry,
}

/// In the order of the kinds.
pub(super) fn subjects<'a>(fields: &Fields<'a>, text: &str) -> Result<Vec<Listed<'a>>> {
    let used = used_keys(fields);
    require_compatible(&used)?;
    let mut subjects = Vec::new();
    for used in &used {
        let listed = listed_under(used, text)?;
        if listed
            .iter()
            .all(|subject| fields::items(&subject.entry.value).is_empty())
        {
            return Err(empty(used.key, used.entry));
        }
        require_within_limits(&listed, used.entry.key_span)?;
        subjects.extend(listed);
    }
    Ok(subjects)
}

fn used_keys<'a>(fields: &Fields<'a>) -> Vec<UsedKey<'a>> {
    let mut used = Vec::new();
    for (kind, key) in kind_keys() {
        if key.is_subject()
            && let Some(entry) = fields.entry(key.name)
            && !fields::is_blank(&entry.value)
        {
            used.push(UsedKey { kind, key, entry });
        }
    }
    used
}

fn require_compatible(used: &[UsedKey<'_>]) -> Result<()> {
    let mut as_typed: Vec<&UsedKey<'_>> = used.iter().collect();
    as_typed.order_by_key(|used| used.entry.key_span.start);
    for (at, second) in as_typed.iter().enumerate() {
        for first in &as_typed[..at] {
            let (one, other) = (first.key, second.key);
            if !one.goes_with.contains(&other.name) && !other.goes_with.contains(&one.name) {
                let message = format!(
                    "`{}` and `{}` are both given, but a problem is about one of them",
                    one.name, other.name
                );
                return Err(Fault::new(second.entry.key_span, message).hint("keep one of them"));
            }
        }
    }
    Ok(())
}

fn listed_under<'a>(used: &UsedKey<'a>, text: &str) -> Result<Vec<Listed<'a>>> {
    let UsedKey { kind, key, entry } = *used;
    let Holds::NamedLists(part_keys) = key.holds else {
        return Ok(vec![Listed {
            kind,
            name: None,
            entry,
        }]);
    };
    let lists = match fields::entries(&entry.value, text, &format!("`{}`", key.name)) {
        Ok(lists) => lists,
        Err(fault) => {
            let (one, several) = (part_keys.family.key(), key.name);
            return Err(fault.hint(format!(
                "for one {one} write `{one}`; `{several}` names several, as in `bar: [parts]`"
            )));
        }
    };
    Ok(lists
        .iter()
        .map(|entry| Listed {
            kind,
            name: Some(entry.key.trim()),
            entry,
        })
        .collect())
}

/// The parts in the section of a plate or a prism count too.
fn require_within_limits(subjects: &[Listed<'_>], span: Span) -> Result<()> {
    let (mut parts, mut points) = (0, 0);
    for subject in subjects {
        for item in fields::items(&subject.entry.value) {
            let nested = peek(item, "section").map(fields::items).unwrap_or_default();
            for part in std::iter::once(item).chain(nested) {
                parts += 1;
                points += peek(part, "points")
                    .map(fields::items)
                    .unwrap_or_default()
                    .len();
            }
        }
    }
    if parts > MOST_PARTS {
        return Err(Fault::new(
            span,
            "this problem has more than 10,000 parts, which is the limit",
        ));
    }
    if points > MOST_POINTS {
        return Err(Fault::new(
            span,
            "this problem has more than 100,000 polygon points, which is the limit",
        ));
    }
    Ok(())
}

/// Refuses a key such as `mass` in a problem that has no subject of that key's kind.
pub(super) fn require_details_in_place(fields: &Fields<'_>, subjects: &[Listed<'_>]) -> Result<()> {
    for (kind, key) in kind_keys() {
        if let Holds::Detail {
            misplaced, instead, ..
        } = key.holds
            && let Some(entry) = fields.entry(key.name)
            && !fields::is_blank(&entry.value)
            && subjects
                .iter()
                .all(|subject| subject.kind.name() != kind.name())
        {
            return Err(Fault::new(entry.key_span, misplaced).hint(instead));
        }
    }
    Ok(())
}

/// The error for a problem that has nothing to work out. `whole` is where the problem is.
pub(super) fn no_subject(fields: &Fields<'_>, whole: Span) -> Fault {
    for (_, key) in kind_keys() {
        if key.is_subject()
            && let Some(entry) = fields.entry(key.name)
        {
            return empty(key, entry);
        }
    }
    Fault::new(
        Span {
            end: whole.start,
            ..whole
        },
        "this problem has no parts",
    )
    .hint(how_to_add_subject())
}

/// Shows the first kind, which is the commonest, and names the others.
pub(super) fn how_to_add_subject() -> String {
    let mut others = Vec::new();
    for kind in &KINDS[1..] {
        others.push(kind.name());
    }
    format!(
        "add a line `section:` and under it the parts, like `- {{shape: rectangle, b: 4, h: 2}}`; or use {}",
        listed_with(&others, "or")
    )
}

fn empty(key: &KindKey, entry: &Entry) -> Fault {
    let fault = Fault::new(entry.key_span, format!("`{}` has nothing in it", key.name));
    match key.holds {
        Holds::Parts(keys) | Holds::NamedLists(keys) => fault.hint(keys.how_to_write()),
        Holds::Items { how_to_write, .. } => fault.hint(how_to_write),
        Holds::Detail { .. } => fault,
    }
}
