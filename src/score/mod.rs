//! What `grade` and the practice pages must agree on: which problems count, how a person's numbers are read, and
//! what each verdict earns.

mod habits;
mod points;
mod reading;

pub(crate) use habits::with_points_grouping;
#[cfg(feature = "grading")]
pub(crate) use habits::{Evidence, Habits, evidence};
#[cfg(feature = "grading")]
pub(crate) use points::to_hundredths;
pub(crate) use points::{answer_points, table_points, tidy};
pub(crate) use reading::{NumberReading, OtherReading};

use crate::problem::{Problem, Set};

/// Whether a problem has a `find` or `answers`, and not just the usual questions of its kind. Where any problem of a
/// set has, only those earn points.
pub(crate) fn asks_own_questions(problem: &Problem) -> bool {
    problem
        .questions
        .iter()
        .any(|question| !question.is_default)
}

/// Whether each student has numbers of their own for this problem of the set.
pub(crate) fn is_personal(problem: &Problem, set: &Set) -> bool {
    if problem.is_drawn() {
        return true;
    }
    // A notebook's cell that draws nothing itself may still use the values of one that does.
    !problem.borrowed.is_empty()
        && set
            .problems
            .iter()
            .any(|other| other.is_drawn() && other.file() == problem.file())
}
