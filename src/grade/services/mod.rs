//! The services that work is downloaded from and marks are uploaded to.
//!
//! Each is one module that implements [`Service`], and one line in [`SERVICES`]. The rest of
//! grading asks the functions here, which ask every service in turn.

mod layout;
mod return_address;
mod service;

use std::path::{Path, PathBuf};

pub(super) use layout::{GradebookLayout, MarksColumn, Refusal, RosterTable, Standing};
pub(super) use return_address::{ReturnAddress, ReturnRoute};
use service::Service;
pub(super) use service::{Attribution, ExportHeader, Manifest, Naming};

use super::names::{is_digits, name_of, squashed, stem_of};
use super::role::{ColumnRole, RoleColumn};
use crate::diagnostic::{Diagnostic, Source};
use crate::input::Moment;

mod blackboard;
mod brightspace;
mod canvas;
mod google_forms;
pub(super) mod gradescope;
mod microsoft_forms;
mod moodle;

/// Where two recognise the same file, the earlier counts.
const SERVICES: &[&dyn Service] = &[
    &canvas::Canvas,
    &moodle::Moodle,
    &blackboard::Blackboard,
    &brightspace::Brightspace,
    &google_forms::GoogleForms,
    &gradescope::Gradescope,
    &microsoft_forms::MicrosoftForms,
];

/// How a form may lead up to what it asks for, as in "What is your student ID?".
const QUESTION_OPENINGS: [&str; 4] = ["whatisyour", "pleaseenteryour", "enteryour", "your"];

/// Whose a file or folder is, if a service with this kind of naming gave it its name.
pub(super) fn read_name(name: &str, naming: Naming) -> Option<Attribution> {
    for service in SERVICES {
        if service.naming() == naming
            && let Some(mut attribution) = service.read_name(name)
        {
            for author in &mut attribution.authors {
                author.return_address = service.return_address(name);
            }
            return Some(attribution);
        }
    }
    None
}

/// The stems that a file may have had before a download renamed it, the likeliest first.
pub(super) fn original_stems(file: &Path) -> Vec<String> {
    let stem = original_stem(file);
    match without_copy_number(&stem) {
        Some(first_copy) => vec![stem.clone(), first_copy.to_owned()],
        None => vec![stem],
    }
}

fn original_stem(file: &Path) -> String {
    for naming in [Naming::Distinctive, Naming::Ambiguous] {
        for service in SERVICES {
            if service.naming() == naming
                && let Some(stem) = service.original_stem(file)
            {
                return stem;
            }
        }
    }
    stem_of(file).into_owned()
}

/// A second upload of `tee.yaml` is `tee-1.yaml`, and a second download is `tee (1).yaml`.
fn without_copy_number(stem: &str) -> Option<&str> {
    let (start, copy) = stem.trim_end_matches(')').rsplit_once(['-', '('])?;
    if is_digits(copy) {
        Some(start.trim())
    } else {
        None
    }
}

/// None if the file is no service's list of submissions.
pub(super) fn read_manifest(source: &Source) -> Option<Result<Manifest, Diagnostic>> {
    SERVICES
        .iter()
        .find_map(|service| service.read_manifest(source))
}

/// The role that a heading gives its column, in everyday words or in some service's own.
pub(super) fn role_of(heading: &str) -> Option<ColumnRole> {
    let whole = squashed(heading.split('(').next().unwrap_or(heading));
    let words = QUESTION_OPENINGS
        .iter()
        .find_map(|opening| whole.strip_prefix(opening))
        .unwrap_or(&whole);
    for service in SERVICES {
        for (own, role) in service.own_headings() {
            if *own == words {
                return Some(*role);
            }
        }
    }
    ColumnRole::of_everyday_heading(words)
}

/// Whether one of these headings is that of a column of ids.
pub(super) fn heads_ids(headings: &[String]) -> bool {
    headings
        .iter()
        .any(|heading| role_of(heading).is_some_and(ColumnRole::identifies))
}

/// Lets the service that exported a table of answers put right the roles of its columns.
pub(super) fn correct_roles(header: &ExportHeader<'_>, roles: &mut Vec<RoleColumn>) {
    for service in SERVICES {
        service.correct_roles(header, roles);
    }
}

/// None if the roster is no service's gradebook.
pub(super) fn recognise_gradebook(table: &RosterTable) -> Option<Box<dyn GradebookLayout>> {
    SERVICES
        .iter()
        .find_map(|service| service.recognise_gradebook(table))
}

/// Whether a file holds what a student typed into a text box. Any other page may be a report with the true values.
pub(super) fn is_text_entry(name: &str) -> bool {
    SERVICES.iter().any(|service| service.is_text_entry(name))
}

/// What the student typed, if the file is some service's receipt for an attempt.
pub(super) fn typed_in_receipt<'t>(name: &str, text: &'t str) -> Option<&'t str> {
    SERVICES
        .iter()
        .find_map(|service| service.typed_in_receipt(name, text))
}

/// When an attempt was handed in, if the file is some service's receipt for it.
pub(super) fn time_in_receipt(name: &str, bytes: &[u8]) -> Option<Moment> {
    SERVICES
        .iter()
        .find_map(|service| service.time_in_receipt(name, bytes))
}

/// The page that would list the download in which this file or folder lies.
pub(super) fn index_beside(path: &Path) -> Option<PathBuf> {
    for service in SERVICES {
        if let Some(index) = service.index_name()
            && service.read_name(&name_of(path)).is_some()
        {
            return Some(path.with_file_name(index));
        }
    }
    None
}

/// For the help of `--roster`: "A Canvas gradebook or a Moodle grading worksheet", with `others`
/// as further choices.
pub(crate) fn roster_choices(others: &[&str]) -> String {
    let mut choices: Vec<&str> = Vec::new();
    for service in SERVICES {
        choices.extend(service.gradebook_name());
    }
    choices.extend(others);
    let mut text = match &choices[..] {
        [most @ .., last] if most.len() > 1 => format!("{}, or {last}", most.join(", ")),
        few => few.join(" or "),
    };
    if let Some(initial) = text.get_mut(..1) {
        initial.make_ascii_uppercase();
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A heading that is misspelt for the look-up, or that an earlier service has, would never count.
    #[test]
    fn each_services_own_headings_get_their_roles() {
        for service in SERVICES {
            for (heading, role) in service.own_headings() {
                assert_eq!(role_of(heading), Some(*role), "{heading}");
            }
        }
    }

    #[test]
    fn a_distinctive_name_outranks_an_ambiguous_one() {
        let file = Path::new("A B_11_assignsubmission_file_ab_12_903_tee-1.yaml");
        assert_eq!(original_stems(file), ["ab_12_903_tee-1", "ab_12_903_tee"]);
    }
}
