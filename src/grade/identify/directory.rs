//! Looks students up on the roster: by any id that it has for them, by name, or by group.

use std::collections::HashMap;

use crate::grade::names::{name_words, squashed, unformatted};
use crate::grade::roster::{Roster, RosterEntry};
use crate::solve::id_key;

/// More than any group has. It keeps a column that is the same for thousands from taking long.
const MOST_COMPARED: usize = 100;

/// The entries that share a key, one for each student.
type Index<'r> = HashMap<String, Vec<&'r RosterEntry>>;

/// Empty where there is no roster.
#[derive(Default)]
pub(in crate::grade) struct Directory<'r> {
    by_id: Index<'r>,
    by_alias: Index<'r>,
    by_name: Index<'r>,
    by_group: Index<'r>,
}

impl<'r> Directory<'r> {
    pub fn new(roster: Option<&'r Roster>) -> Self {
        let mut directory = Self::default();
        for entry in roster.iter().flat_map(|roster| &roster.entries) {
            insert(&mut directory.by_id, id_key(&entry.id), entry);
            for alias in entry.aliases.iter().chain([&entry.draw_id]) {
                insert(&mut directory.by_alias, id_key(alias), entry);
            }
            if let Some(name) = &entry.name {
                insert(&mut directory.by_name, name_key(name), entry);
            }
            if let Some(group) = &entry.group {
                insert(&mut directory.by_group, squashed(group), entry);
            }
        }
        directory
    }

    pub fn is_empty(&self) -> bool {
        self.by_id.is_empty()
    }

    /// The service's own id outranks any other, and an alias that two students share is no use.
    pub fn find(&self, id: &str) -> Option<&'r RosterEntry> {
        let key = id_key(id);
        match (get(&self.by_id, &key), get(&self.by_alias, &key)) {
            ([entry], _) | ([], [entry]) => Some(entry),
            ([], []) => self.find(&unformatted(&key)?),
            _ => None,
        }
    }

    /// A student other than `entry` for whom the roster has this id too.
    pub fn also_known_as(&self, id: &str, entry: &RosterEntry) -> Option<&'r RosterEntry> {
        let mut sharers = get(&self.by_alias, &id_key(id)).iter().copied();
        sharers.find(|other| !other.is_same_student(entry))
    }

    /// Those whose names have these words, in any order.
    pub fn named(&self, name: &str) -> &[&'r RosterEntry] {
        get(&self.by_name, &name_key(name))
    }

    /// A folder's name has lost some of the punctuation of its group's.
    pub fn members(&self, group: &str) -> &[&'r RosterEntry] {
        get(&self.by_group, &squashed(group))
    }
}

impl RosterEntry {
    pub(super) fn is_same_student(&self, other: &Self) -> bool {
        id_key(&self.id) == id_key(&other.id)
    }
}

fn insert<'r>(index: &mut Index<'r>, key: String, entry: &'r RosterEntry) {
    if key.is_empty() {
        return;
    }
    let entries = index.entry(key).or_default();
    let own_key = id_key(&entry.id);
    // A student's rows usually follow each other, so the search starts from the end.
    let mut recent = entries.iter().rev().take(MOST_COMPARED);
    if !recent.any(|earlier| id_key(&earlier.id) == own_key) {
        entries.push(entry);
    }
}

fn get<'i, 'r>(index: &'i Index<'r>, key: &str) -> &'i [&'r RosterEntry] {
    index.get(key).map_or(&[], Vec::as_slice)
}

fn name_key(name: &str) -> String {
    Vec::from_iter(name_words(name)).join(" ")
}
