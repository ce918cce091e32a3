//! The last word to a person: the answers that need one go out in `review.csv`, and their decisions come back.
//!
//! 1. `rows` reads a table of adjustments, and `adjustments` joins those of this run to those that are kept.
//! 2. `ruling` checks what each row asks for, and `audience` finds whom it is for.
//! 3. `apply` settles the rows about one answer, and changes the marks. `by_hand` adds those who have no other marks.
//! 4. `queue` finds what still needs a person, `sheets` writes that down, and `changes` says whose marks moved.

mod adjustments;
mod apply;
mod audience;
mod by_hand;
mod cells;
mod changes;
mod page;
mod queue;
mod rows;
mod ruling;
mod sheets;

use std::path::Path;

use serde::Serialize;

pub(crate) use adjustments::Adjustments;
pub(crate) use changes::MarkChange;
pub(super) use page::ReviewView;
pub(super) use rows::is_review_header;

use super::class::Class;
use super::paper::Paper;
use super::roster::Roster;
use crate::report::OutputFile;

/// What a person has decided about one answer, one table or a whole submission.
#[derive(Debug, Clone, Default, Serialize)]
pub(crate) struct Adjustment {
    /// What was marked in place of the student's answer.
    pub answer: Option<String>,
    /// What overrides the mark.
    pub points: Option<f64>,
    /// Only the whole submission has these.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub days_late: Option<u32>,
    pub comment: Option<String>,
    /// What the student wrote, where `answer` stands in its place.
    pub original: Option<String>,
    /// The points that it had before.
    pub score_before: f64,
}

impl Adjustment {
    pub(super) fn changes_the_mark(&self) -> bool {
        self.answer.is_some() || self.points.is_some() || self.days_late.is_some()
    }

    /// What the student is told of it.
    pub(super) fn remarks(&self) -> Vec<String> {
        let mut lines = Vec::new();
        if let Some(answer) = &self.answer {
            lines.push(match self.original.as_deref() {
                None | Some("") => format!("Your grader entered {answer} for you."),
                Some(original) => {
                    format!("You wrote “{original}”, which your grader took as {answer}.")
                }
            });
        }
        if let Some(points) = self.points {
            lines.push(format!("Your grader set the points to {points}."));
        }
        if self.days_late == Some(0) {
            lines.push("Your grader counts this work as on time.".into());
        }
        if let Some(comment) = &self.comment {
            lines.push(format!("From your grader: {comment}"));
        }
        lines
    }
}

/// Whether `grade` writes a file of this name for a review.
pub(super) fn is_review_output(name: &str) -> bool {
    name == adjustments::KEPT || sheets::number_of(name).is_some()
}

impl Paper<'_> {
    /// The files of the review that belong in `folder`. The class is told what has changed since the marks that are there.
    pub(crate) fn review(
        &self,
        class: &mut Class,
        roster: Option<&Roster>,
        adjustments: &Adjustments,
        folder: &Path,
    ) -> Vec<OutputFile> {
        class.changes = self.changes_since(&folder.join("grades.csv"), class, roster);
        let mut files = self.review_sheets(class, roster, adjustments, folder);
        files.extend(adjustments.file_to_keep());
        files
    }
}
