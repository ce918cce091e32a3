//! A way in for `cargo fuzz` to what only the command reaches. No other build has it.

use std::path::{Path, PathBuf};

use super::{Adjustments, Paper};
use crate::problem::Set;

/// Marks `submissions` with the table of `adjustments`, and makes the review's files without writing them.
pub fn grade_adjusted(set: &Set, submissions: &[PathBuf], adjustments: &Path) {
    let folder = adjustments.with_extension("marks");
    let Ok(adjustments) = Adjustments::read(&[adjustments.into()], &folder) else {
        return;
    };
    let paper = Paper::new(set);
    let mut class = paper.grade(submissions, None, &adjustments, &|_| {});
    paper.review(&mut class, None, &adjustments, &folder);
}
