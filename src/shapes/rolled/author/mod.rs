//! An author's own designations, read from the CSV files that `set.yaml` names.
//!
//! Such a table is often pasted from a catalogue, so title rows, a row of units, subheadings and
//! decimal commas are all understood.

mod complaint;
mod header;
mod numerals;
mod property;
mod row;
#[cfg(test)]
mod tests;
mod unit;

use std::collections::BTreeMap;
use std::path::Path;

use super::designation::{Designation, plain_capitals};
use super::profile::Profile;
use crate::diagnostic::Diagnostic;
use crate::input::{Storage, TextRow, read_table};
use crate::wording::shortened;
use complaint::Complaint;
use header::ProfileHeader;
use numerals::decimal_mark_of;
use row::ProfileReader;
use unit::LengthUnit;

/// The rows of all of a set's own tables.
#[derive(Debug, Default)]
pub(crate) struct AuthorTables {
    profiles: Vec<Profile>,
    /// Where each name is in `profiles`.
    index_of: BTreeMap<ProfileName, usize>,
}

/// A name apart from its spelling.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
enum ProfileName {
    Standard(Designation),
    /// In capitals, without spaces.
    Other(String),
}

impl ProfileName {
    fn of(name: &str) -> Self {
        match Designation::parse(name) {
            Some(designation) => Self::Standard(designation),
            None => Self::Other(plain_capitals(name).replace(' ', "")),
        }
    }
}

impl AuthorTables {
    /// Adds every row of a table, or none. `default_unit` is that of columns which state none.
    pub fn add(
        &mut self,
        storage: &Storage,
        path: &Path,
        default_unit: Option<&str>,
    ) -> Result<(), Diagnostic> {
        let table = read_table(storage, path)?;
        let source = path.file_name().unwrap_or_default().to_string_lossy();
        self.add_table(&table.rows, table.delimiter, default_unit, &source)
            .map_err(|complaint| complaint.in_file(path))
    }

    /// The row that has this name, however it is spelled.
    pub fn find(&self, name: &str) -> Option<Profile> {
        // Most sets have no tables, and need not have the name parsed.
        if self.profiles.is_empty() {
            return None;
        }
        let index = *self.index_of.get(&ProfileName::of(name))?;
        self.profiles.get(index).cloned()
    }

    /// In the order of the tables.
    pub fn names(&self) -> Vec<String> {
        self.profiles
            .iter()
            .map(|profile| profile.name.clone())
            .collect()
    }

    fn add_table(
        &mut self,
        rows: &[TextRow],
        delimiter: u8,
        default_unit: Option<&str>,
        source: &str,
    ) -> Result<(), Complaint> {
        let (header, body) = ProfileHeader::find(rows)?;
        let numerals = body.iter().flat_map(|row| header.numerals(row));
        let reader = ProfileReader {
            header: &header,
            decimal_mark: decimal_mark_of(numerals, delimiter),
            default_unit: default_unit.and_then(LengthUnit::named),
            source,
        };

        // The new rows are held apart until all of them have been read.
        let mut profiles = Vec::new();
        let mut index_of = BTreeMap::new();
        for row in body {
            // A row with no numbers is a subheading or a footnote.
            if header.numerals(row).next().is_none() {
                continue;
            }
            let profile = reader.profile(row)?;
            let name = ProfileName::of(&profile.name);
            if self.index_of.contains_key(&name) || index_of.contains_key(&name) {
                let name = shortened(&profile.name);
                let message = format!("`{name}` is in the set's tables twice");
                let hint = "delete or rename one of the two rows";
                return Err(Complaint::new(row, message, hint));
            }
            index_of.insert(name, self.profiles.len() + profiles.len());
            profiles.push(profile);
        }
        self.profiles.append(&mut profiles);
        self.index_of.append(&mut index_of);
        Ok(())
    }
}
