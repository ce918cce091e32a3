//! Puts together a value that YAML has split at its commas.
//!
//! Between braces a comma ends a value, so `{I_x: 4,500}` arrives as `I_x: 4` and a key `500` with
//! no colon.

use crate::grade::loose_yaml::starts_with_colon;
use crate::input::{Content, Entry};
use crate::problem::fields;

/// Those at the start of `following` that are really the rest of the value of `owner`. `yaml` is
/// the text that they were parsed from.
pub(super) fn rest_of_value<'e>(yaml: &str, owner: &Entry, following: &'e [Entry]) -> &'e [Entry] {
    let is_in_brackets = match &owner.value.content {
        Content::Text(text) => text.matches('(').count() > text.matches(')').count(),
        _ => false,
    };
    for (at, entry) in following.iter().enumerate() {
        let continues = is_in_brackets || entry.key.starts_with(|c: char| c.is_ascii_digit());
        if !continues || !is_lone_key(yaml, entry) {
            return &following[..at];
        }
    }
    following
}

fn is_lone_key(yaml: &str, entry: &Entry) -> bool {
    let after_key = yaml.get(entry.key_span.end..).unwrap_or_default();
    matches!(entry.value.content, Content::Empty) && !starts_with_colon(after_key)
}

/// The value as it was typed. A space after a comma is kept, since `4, 500` is not `4,500`.
pub(super) fn joined(yaml: &str, mut value: String, rest: &[Entry]) -> String {
    for piece in rest {
        value.push(',');
        if yaml
            .get(..piece.key_span.start)
            .unwrap_or_default()
            .ends_with(' ')
        {
            value.push(' ');
        }
        value.push_str(&piece.key);
    }
    value
}

/// The id that starts with `start`, which is all that YAML takes of `{student: 7,001}`.
pub(super) fn whole_id(yaml: &str, start: String, entries: &[Entry]) -> String {
    match entries
        .iter()
        .position(|entry| fields::is_key(&entry.key, "student"))
    {
        Some(at) => joined(
            yaml,
            start,
            rest_of_value(yaml, &entries[at], &entries[at + 1..]),
        ),
        None => start,
    }
}
