//! Matches a key as it was typed to the key that it stands for, and says what was meant when none matches.

use super::guesses::WordTable;
use super::misspelling::misspelling_of;
use crate::diagnostic::Fault;
use crate::input::Entry;
use crate::wording::{listed, shortened};

/// Other spellings of a key, each with the key that it stands for. One applies only where that key is allowed.
pub(super) const SYNONYMS: [(&str, &str); 7] = [
    ("width", "b"),
    ("height", "h"),
    ("radius", "r"),
    ("diameter", "d"),
    ("inner_radius", "r_inner"),
    ("inner_diameter", "d_inner"),
    ("thickness", "t"),
];

/// A hint lists the keys of a map only if it has no more than this many.
const MOST_LISTED: usize = 6;

/// Whether `typed` is `name`, whatever its letter case and whether its words are joined by spaces or hyphens.
///
/// So `Inner radius` is `inner_radius`.
pub(crate) fn is_key(typed: &str, name: &str) -> bool {
    let typed = typed.trim();
    if typed.len() != name.len() {
        return false;
    }
    for (typed, known) in typed.bytes().zip(name.bytes()) {
        let is_joiner = known == b'_' && matches!(typed, b' ' | b'-');
        if !is_joiner && !typed.eq_ignore_ascii_case(&known) {
            return false;
        }
    }
    true
}

/// The one of `known` that `typed` stands for, itself or as a synonym.
pub(crate) fn proper_name(typed: &str, known: &[&'static str]) -> Option<&'static str> {
    if let Some(name) = find_key(typed, known) {
        return Some(name);
    }
    for (synonym, name) in SYNONYMS {
        if is_key(typed, synonym) {
            return find_key(name, known);
        }
    }
    None
}

fn find_key(typed: &str, known: &[&'static str]) -> Option<&'static str> {
    known.iter().copied().find(|name| is_key(typed, name))
}

/// The fault of a key that is none of `known`. `what` names the map that it is in.
pub(super) fn unknown_key(entry: &Entry, what: &str, known: &[&'static str]) -> Fault {
    let message = format!("`{}` is not a key of {what}", shortened(&entry.key));
    let hint = match likely_meant(&entry.key, known) {
        Some(name) => format!("did you mean `{name}`?"),
        None if known.len() <= MOST_LISTED => format!("its keys are {}", listed(known)),
        None => "remove it, or start the line with `#` to keep it as a comment".into(),
    };
    Fault::new(entry.key_span, message).hint(hint)
}

fn likely_meant(typed: &str, known: &[&'static str]) -> Option<&'static str> {
    const MEANT: WordTable = WordTable(&[
        ("min", "from"),
        ("max", "to"),
        ("tol", "tolerance"),
        ("point at", "through"),
    ]);
    if let Some(name) = MEANT.find(typed)
        && known.contains(&name)
    {
        return Some(name);
    }
    let mut spellings = known.to_vec();
    for (synonym, name) in SYNONYMS {
        if known.contains(&name) {
            spellings.push(synonym);
        }
    }
    misspelling_of(typed, spellings)
}

/// The fault of a key that its map already has, perhaps in another spelling.
pub(crate) fn repeated(entry: &Entry, first_spelling: &str) -> Fault {
    let mut message = format!("`{}` is given twice", shortened(&entry.key));
    if first_spelling != entry.key {
        message += &format!(", first as `{first_spelling}`");
    }
    // Two parts with no dash between them read as one map.
    let hint = if is_key(&entry.key, "shape") {
        "start each part with a dash, as in `- shape: circle`"
    } else {
        "remove or rename one of them"
    };
    Fault::new(entry.key_span, message).hint(hint)
}
