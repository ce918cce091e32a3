//! Submissions in, marks and gradebooks out.
//!
//! A [`Paper`] is what the set asks. Marking a class against it takes four steps:
//!
//! 1. `collect` reads every file into submissions, through `sheet` or `table`.
//! 2. `identify` says whose each submission is.
//! 3. `merge` keeps one answer to each question for each student.
//! 4. `marking` turns the answers into verdicts and points, which make a [`Class`]. `second_look` tries
//!    each way of taking work that is in doubt.
//!
//! `review` then applies a person's adjustments, and `late` takes the penalties. `classmates` looks for answers that
//! fit someone else's numbers.
//!
//! `feedback`, `feedback_zip`, `class_page`, `gradebook` and `upload` then write files. Whatever is particular to
//! Canvas, Moodle or another service stands in `services`.

mod assign;
mod autograder;
mod charts;
mod class;
mod class_page;
mod classmates;
mod collect;
mod decimals;
mod draw_warnings;
mod feedback;
mod feedback_figures;
mod feedback_zip;
mod file_stems;
#[cfg(fuzzing)]
pub(crate) mod fuzzing;
mod gradebook;
mod headings;
mod identify;
mod late;
mod loose_yaml;
mod marking;
mod merge;
mod names;
mod only;
mod paper;
mod review;
mod role;
mod roster;
mod second_look;
mod services;
mod sheet;
mod stale;
mod submission;
mod summary;
mod table;
mod tables;
mod timestamp;
mod upload;
mod upload_column;

use std::path::{Path, PathBuf};

pub(crate) use assign::Assignment;
pub(crate) use autograder::read_autograder_program;
pub use class::{Class, Scored, Student};
pub(crate) use feedback::{Feedback, TrueValues};
pub(crate) use feedback_zip::FeedbackZip;
pub(crate) use paper::{OnBadKey, Paper};
pub(crate) use review::{Adjustments, MarkChange};
pub(crate) use roster::Roster;
pub(crate) use services::roster_choices;
pub(crate) use upload::{Absentee, Upload};
pub(crate) use upload_column::RosterColumn;

use crate::diagnostic::Diagnostic;
use crate::problem::Set;

/// Marks the submissions in any mix of files, folders and zips against a set.
///
/// A submission that cannot be used costs only itself, and is listed in [`Class::errors`]. The
/// set's own files are never taken for submissions, so keep the submissions out of the folder that
/// it was loaded from.
///
/// # Errors
///
/// Nothing is marked if the set has no questions, or if one of its problems cannot be solved or
/// states an answer that disagrees with its solution.
pub fn grade(
    set: &Set,
    submissions: impl IntoIterator<Item = impl AsRef<Path>>,
) -> Result<Class, Vec<Diagnostic>> {
    let paper = Paper::new(set);
    paper.accept(OnBadKey::Stop)?;
    let roots: Vec<PathBuf> = submissions
        .into_iter()
        .map(|path| path.as_ref().into())
        .collect();
    Ok(paper.grade(&roots, None, &Adjustments::default(), &|_| {}))
}

impl Paper<'_> {
    /// Marks all that lies in `roots`, where `roster` says which ids are one student's.
    ///
    /// `on_marked` is called once for each student, with the size of the class.
    pub(crate) fn grade(
        &self,
        roots: &[PathBuf],
        roster: Option<&Roster>,
        adjustments: &Adjustments,
        on_marked: &(dyn Fn(usize) + Sync),
    ) -> Class {
        let mut excluded = adjustments.files.clone();
        excluded.extend(roster.map(|roster| roster.path.clone()));
        let collected = collect::collect(self, roots, &excluded);
        let mut class = Class {
            files: collected.files_on_disk,
            ..Class::default()
        };
        let (people, unread) = identify::identify(self, roster, collected.found, &mut class.errors);
        let scripts = merge::merge(self, people, &mut class.errors);
        self.mark_and_adjust(scripts, unread, roster, adjustments, &mut class, on_marked);
        if let Some(roster) = roster {
            roster.add_lateness(&mut class.students);
        }
        let remarks = self.take_late_penalties(&mut class);
        class.errors.extend(remarks);
        class
            .errors
            .extend(self.doubt_of_handouts(&class.students, roster));
        let matches = self.answers_for_classmates(&class.students, roster);
        class.errors.extend(matches);
        class
    }
}
