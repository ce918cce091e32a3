//! Moodle: the names in its zip of submissions, and the report of a quiz's responses.
//!
//! Work is in a folder `Full Name_11_assignsubmission_file`, or in files whose names start so. The 11 is the
//! participant's number, which the worksheet has too. A group's folder has the group's name and number instead.

mod gradebook;
mod responses;
mod worksheet;

use std::path::Path;

use super::layout::{GradebookLayout, RosterTable};
use super::return_address::{PAGE_NAME, ReturnAddress, ReturnRoute};
use super::service::{Attribution, ExportHeader, Naming, Service};
use crate::grade::names::{is_digits, stem_of, usable_name};
use crate::grade::role::{ColumnRole, RoleColumn};
use crate::grade::submission::{Author, IdSource};

static UPLOAD_ZIP: ReturnRoute = ReturnRoute {
    instructions: "Give it to Upload multiple feedback files in a zip, in Moodle.",
    is_renamed: false,
};

pub(super) struct Moodle;

impl Service for Moodle {
    fn naming(&self) -> Naming {
        Naming::Distinctive
    }

    fn read_name(&self, name: &str) -> Option<Attribution> {
        let (sender, _) = name.split_once("_assignsubmission_")?;
        let (full_name, id) = match sender.rsplit_once('_') {
            Some((full_name, number)) if is_digits(number) => (full_name, number),
            Some(_) => return None,
            // The default group has no number.
            None => (sender, sender),
        };
        // Where marking is blind, everyone is called "Participant".
        let is_blind = worksheet::is_participant_word(full_name);
        let author = Author {
            id: Some(usable_name(id)?),
            id_source: if is_blind {
                IdSource::Service
            } else {
                IdSource::ParticipantOrGroup
            },
            name: usable_name(full_name),
            ..Author::default()
        };
        Some(Attribution {
            authors: vec![author],
            sequence: None,
        })
    }

    /// Moodle splits the name at its underscores, and takes the second piece for the number.
    fn return_address(&self, name: &str) -> Option<ReturnAddress> {
        let (sender, rest) = name.split_once("_assignsubmission_")?;
        let Some((full_name, number)) = sender.rsplit_once('_') else {
            return Some(UPLOAD_ZIP.refusal("Moodle takes no feedback for its default group"));
        };
        let start = format!("{}_{number}_assignsubmission", full_name.replace('_', " "));
        Some(match rest.split_once('_') {
            // Before Moodle 4.1, a folder's name ends in an underscore.
            None | Some((_, "")) => UPLOAD_ZIP.folder(&format!("{start}_{rest}")),
            Some((plugin, _)) => UPLOAD_ZIP.file(&format!("{start}_{plugin}_{PAGE_NAME}")),
        })
    }

    fn original_stem(&self, file: &Path) -> Option<String> {
        let stem = stem_of(file);
        let (_, original) = stem.split_once("_assignsubmission_file_")?;
        Some(original.to_owned())
    }

    fn is_text_entry(&self, name: &str) -> bool {
        name.ends_with("onlinetext.html")
    }

    fn own_headings(&self) -> &'static [(&'static str, ColumnRole)] {
        &[("identifier", ColumnRole::Id), ("idnumber", ColumnRole::Id)]
    }

    fn correct_roles(&self, header: &ExportHeader<'_>, roles: &mut Vec<RoleColumn>) {
        responses::correct_roles(header, roles);
    }

    fn gradebook_name(&self) -> Option<&'static str> {
        Some("a Moodle grading worksheet")
    }

    fn recognise_gradebook(&self, table: &RosterTable) -> Option<Box<dyn GradebookLayout>> {
        if let Some(worksheet) = worksheet::Worksheet::of(table) {
            return Some(Box::new(worksheet));
        }
        Some(Box::new(gradebook::GradeExport::of(table)?))
    }
}
