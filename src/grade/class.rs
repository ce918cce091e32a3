//! The result of marking: a class, its students, and how each did on each question.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::Serialize;

use super::late::Lateness;
use super::review::{Adjustment, MarkChange};
use super::services::ReturnAddress;
use super::submission::at_line;
use super::tables::ScoredTable;
use crate::check::Mark;
use crate::diagnostic::Diagnostic;
pub(super) use crate::score::{tidy, to_hundredths};

/// A class's marks.
#[derive(Debug, Default, Serialize)]
#[non_exhaustive]
pub struct Class {
    /// In the natural order of their ids.
    pub students: Vec<Student>,
    /// What needs a person's eye: files that could not be read, answers of no known student or question, and second
    /// submissions.
    pub errors: Vec<Diagnostic>,
    /// Whether some of the work that was handed in is not marked at all.
    pub has_unmarked_work: bool,
    /// Since the marks that were in the output folder. None where it had none.
    #[serde(skip_serializing_if = "has_no_changes")]
    pub(crate) changes: Option<Vec<MarkChange>>,
    /// The names of the review's files that have rows.
    #[serde(skip)]
    pub(crate) review_sheets: Vec<String>,
    /// The warnings about the set that arise only with some students' numbers. No student is to see them.
    #[serde(skip)]
    pub(crate) set_warnings: Vec<Diagnostic>,
    /// The files on disk that were read, so that none is overwritten.
    #[serde(skip)]
    pub(crate) files: Vec<PathBuf>,
}

fn has_no_changes(changes: &Option<Vec<MarkChange>>) -> bool {
    changes.as_ref().is_none_or(Vec::is_empty)
}

/// One student's marks.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Student {
    /// As it was typed. Ids that differ only in letter case are one student's.
    #[serde(rename = "student")]
    pub id: String,
    /// Where a submission gives one.
    pub name: Option<String>,
    /// Whether the download says so, or the work came after the set's `due`.
    pub late: bool,
    #[serde(flatten)]
    pub(crate) lateness: Lateness,
    /// The points earned, less any penalty for being late.
    pub score: f64,
    /// The points on offer.
    pub max_score: f64,
    /// Whether a person has set any of their answers, points or days late.
    pub(crate) adjusted: bool,
    /// To the submission as a whole.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) adjustment: Option<Adjustment>,
    /// One for each question, in the set's order.
    pub results: Vec<Scored>,
    /// One for each problem whose table they handed in, or would have earned points for.
    pub(crate) tables: Vec<ScoredTable>,
    #[serde(skip)]
    pub(crate) identity: Identity,
}

impl Student {
    /// What they are told of their work as a whole.
    pub(super) fn remarks(&self) -> Vec<String> {
        let mut lines = Vec::from_iter(self.adjustment.iter().flat_map(Adjustment::remarks));
        lines.extend(self.late_remark());
        lines
    }

    /// What a person has decided for them, with the label of what it is about.
    pub(super) fn adjustments(&self) -> Vec<(String, &Adjustment)> {
        let mut all = Vec::new();
        for result in &self.results {
            if let Some(adjustment) = &result.adjustment {
                all.push((format!("{}.{}", result.problem, result.name), adjustment));
            }
        }
        for table in &self.tables {
            if let Some(adjustment) = &table.adjustment {
                all.push((ScoredTable::label(&table.problem), adjustment));
            }
        }
        if let Some(adjustment) = &self.adjustment {
            let is_about_days = adjustment.days_late.is_some() && adjustment.points.is_none();
            let label = if is_about_days { "late" } else { "total" };
            all.push((label.into(), adjustment));
        }
        all
    }
}

/// The ids that a student goes by besides the one that is shown, and where their work came from.
#[derive(Debug, Clone, Default)]
pub(crate) struct Identity {
    /// None if they are not on the roster, or there is none.
    pub roster_id: Option<String>,
    /// The id that their numbers are drawn for.
    pub draw_id: String,
    /// Ids that their handout may have been drawn for instead.
    pub other_draw_ids: Vec<String>,
    /// Their name as the roster has it.
    pub roster_name: Option<String>,
    /// None unless their work came in a service's download.
    pub(super) return_address: Option<ReturnAddress>,
    /// The file and line of their latest submission.
    pub place: Option<(Arc<Path>, Option<usize>)>,
}

impl Identity {
    /// A message that points at the latest submission.
    pub fn remark(&self, message: String) -> Diagnostic {
        match &self.place {
            Some((file, line)) => at_line(file, *line, message),
            None => at_line(Path::new(""), None, message),
        }
    }
}

/// How one student did on one question.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Scored {
    /// The problem's id.
    pub problem: String,
    /// As the table of quantities spells it.
    pub name: String,
    /// The answer, its verdict and its diagnosis.
    #[serde(flatten)]
    pub mark: Mark,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) adjustment: Option<Adjustment>,
    /// The same for students who have the same numbers for this problem.
    #[serde(skip)]
    pub(crate) numbers: u64,
    /// The points earned.
    pub score: f64,
    /// The points on offer.
    pub max_score: f64,
}
