//! Warnings that arise with some students' numbers.

use std::collections::HashSet;

use super::class::Student;
use super::paper::Paper;
use super::roster::Roster;
use crate::codes::{Verdict, WarningCode};
use crate::diagnostic::Diagnostic;
use crate::solve::Solution;
use crate::warning::Warning;

/// Fewer students than this may all be wrong by themselves.
const FEWEST_MISFITS: usize = 3;

/// Whether a warning means that a student's numbers make no sense of the problem. Any other is only advice.
pub(super) fn spoils_draw(warning: &Warning, solution: &Solution<'_>) -> bool {
    const OF_GEOMETRY: [WarningCode; 3] = [
        WarningCode::Overlap,
        WarningCode::HoleOutside,
        WarningCode::Unchecked,
    ];
    // A review gives those codes too, but from an estimate.
    warning.code == WarningCode::Choices
        || OF_GEOMETRY.contains(&warning.code) && solution.warnings.contains(warning)
}

impl Paper<'_> {
    /// A warning if most of the class seems to have worked other numbers than they are marked on.
    pub(super) fn doubt_of_handouts(
        &self,
        students: &[Student],
        roster: Option<&Roster>,
    ) -> Option<Diagnostic> {
        let drawn = self
            .exercises
            .iter()
            .find(|exercise| exercise.is_personal)?;
        let fits = Vec::from_iter(
            students
                .iter()
                .filter_map(|student| self.fits_own_numbers(student)),
        );
        let misfits = fits.iter().filter(|fits| !**fits).count();
        if misfits < FEWEST_MISFITS || 2 * misfits <= fits.len() {
            return None;
        }
        let message = format!(
            "the answers of {misfits} of {} students do not fit the numbers drawn for them, so their handouts may have had other numbers",
            fits.len()
        );
        let hint = match roster {
            Some(_) => {
                "before you upload, check that the roster, the `seed` and the problems are those that `assign` was given"
            }
            None => "give `--roster` the file that `assign` was given, and grade again",
        };
        Some(Diagnostic::of_file(drawn.problem.file(), message).hint(hint))
    }

    /// Whether as many of their answers to drawn problems are right as are wrong with no diagnosis. None if they gave none.
    fn fits_own_numbers(&self, student: &Student) -> Option<bool> {
        let (mut answered, mut right, mut unexplained) = (0, 0, 0);
        for (item, result) in self.items.iter().zip(&student.results) {
            if !self.exercises[item.exercise].is_personal || result.stated().is_empty() {
                continue;
            }
            answered += 1;
            let mark = &result.mark;
            if mark.verdict.is_some_and(Verdict::is_right) {
                right += 1;
            } else if mark.verdict == Some(Verdict::Mismatch) && mark.diagnosis.is_empty() {
                unexplained += 1;
            }
        }
        (answered > 0).then_some(right >= unexplained)
    }

    /// The first of the warnings at each place, unless the set's own warnings tell of that place already.
    pub(super) fn once_each(&self, of_draws: Vec<Diagnostic>) -> Vec<Diagnostic> {
        let mut told = HashSet::new();
        for warning in &self.warnings {
            told.insert((warning.file.clone(), warning.line, warning.column));
        }
        let mut warnings = Vec::new();
        for warning in of_draws {
            if told.insert((warning.file.clone(), warning.line, warning.column)) {
                warnings.push(warning);
            }
        }
        warnings
    }
}
