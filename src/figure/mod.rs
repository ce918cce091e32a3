//! Lays out a drawing, then paints it with plotters.
//!
//! ```text
//! solution → sketch → layout → drawing → paint → SVG · PNG
//! ```
//!
//! Each kind of problem decides what to show, with the help of [`scene`]. The [`sketch`] that it makes is plain numbers
//! and labels, in the problem's own coordinates. [`layout`] knows only pixels, and finds room for everything.

pub(crate) mod beam;
mod describe;
pub(crate) mod fluid;
pub(crate) mod geometry;
mod kind;
pub(crate) mod label;
mod layout;
mod legibility;
mod paint;
pub(crate) mod picture;
pub(crate) mod scene;
pub(crate) mod sketch;
mod widths;

#[cfg(test)]
mod tests;

pub(crate) use kind::{Detail, SketchKind};
pub(crate) use layout::lay_out;
#[cfg(feature = "engine")]
pub(crate) use layout::{Thumbnail, lay_out_thumbnail};
pub(crate) use paint::{DARK_THEME_CSS, Drawing};

use self::label::Label;
use crate::check::{MarkedTable, NamedPiece};
use crate::expr::with_fresh_allowance;
use crate::problem::Problem;
use crate::solve::Solution;

/// The problem's figure. Where it holds several kinds, each has its own scale, and they stand one above another.
///
/// `None` when there is nothing to show.
pub(crate) fn figure(solution: &Solution, detail: Detail) -> Option<Drawing> {
    figure_with_marks(solution, detail, &[], None)
}

/// The handout's figure for a solution's numbers, with a mark on each part or load that is `named`. It gives away no
/// more than the handout does, whichever solution it is made from.
///
/// [`NamedPiece::all_in`] finds what a student's marks name. `None` when there is nothing to show.
#[cfg(any(feature = "engine", feature = "grading", test))]
pub(crate) fn diagnosed_figure(solution: &Solution, named: &[NamedPiece]) -> Option<Drawing> {
    handout_with_marks(solution, named, None)
}

/// The same, with a mark also on the piece of each row that a student's `table` has wrong. `None` where nothing is to
/// be marked.
#[cfg(feature = "engine")]
pub(crate) fn practice_figure(
    solution: &Solution,
    named: &[NamedPiece],
    table: Option<&MarkedTable>,
) -> Option<Drawing> {
    let table = table.filter(|table| !table.pieces.is_empty());
    if named.is_empty() && table.is_none() {
        return None;
    }
    handout_with_marks(solution, named, table)
}

#[cfg(any(feature = "engine", feature = "grading", test))]
fn handout_with_marks(
    solution: &Solution,
    named: &[NamedPiece],
    table: Option<&MarkedTable>,
) -> Option<Drawing> {
    let problem = solution.problem;
    if problem.borrowed.is_empty() && problem.unknowns.is_empty() {
        return figure_with_marks(solution, Detail::Question, named, table);
    }
    let handout = problem.solve_for_handout(Some(&solution.variant.student));
    figure_with_marks(&handout.ok()?, Detail::Question, named, table)
}

/// A piece with no `words` is marked but not named.
pub(crate) fn figure_with_marks(
    solution: &Solution,
    detail: Detail,
    named: &[NamedPiece],
    table: Option<&MarkedTable>,
) -> Option<Drawing> {
    let mut drawings = Vec::new();
    for group in solution.problem.kinds() {
        let mut sketch =
            with_fresh_allowance(|| group.kind.sketch(solution, group.subjects.clone(), detail));
        let mut marked = Vec::new();
        for piece in named {
            if group.subjects.contains(&piece.subject)
                && with_fresh_allowance(|| scene::mark_named(&mut sketch, solution, piece))
                && !piece.words.is_empty()
            {
                marked.push(piece.words.clone());
            }
        }
        if let Some(table) = table
            && group.subjects.contains(&table.table.subject)
        {
            marked.extend(with_fresh_allowance(|| {
                scene::mark_own_rows(&mut sketch, solution, table)
            }));
        }
        if !marked.is_empty() {
            sketch.title += &format!(", and a mark on {}", marked.join(" and "));
        }
        if sketch.panels.iter().any(|panel| panel.audit.is_crowded) {
            sketch
                .footnotes
                .push(Label::words("Not every size is shown"));
        }
        let Some(mut drawing) = lay_out(&sketch) else {
            continue;
        };
        if detail == Detail::Question {
            drawing.shortfalls = legibility::shortfalls(&sketch, &drawing);
        }
        drawings.push(drawing);
    }
    drawings.into_iter().reduce(Drawing::above)
}

/// The figure as a student's table cuts it, with the pieces marked that it has wrong. `None` where there are none.
pub(crate) fn marked_figure(problem: &Problem, marked: &MarkedTable) -> Option<Drawing> {
    /// In a figure of more pieces, nobody could find the one that is meant.
    const MOST_PIECES: usize = 100;

    let pieces = &marked.pieces;
    if pieces.is_empty() || pieces.len() > MOST_PIECES {
        return None;
    }
    let first_part = problem.subjects[marked.table.subject].parts.parts.first()?;
    lay_out(&scene::sketch_of_pieces(pieces, first_part))
}
