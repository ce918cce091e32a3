//! The figures on the feedback pages. Students who have the same numbers and slip in the same parts share one.

use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::check::NamedPiece;
use crate::figure::diagnosed_figure;
use crate::report::Escaped;
use crate::solve::Solution;

/// How many bytes of figures are kept, since there may be no two alike.
const MOST_BYTES: usize = 8 << 20;

/// It only saves time: the pages are the same whichever figures it holds.
#[derive(Default)]
pub(super) struct SharedFigures(Mutex<Kept>);

#[derive(Default)]
struct Kept {
    figures: HashMap<FigureKey, Option<Escaped>>,
    bytes: usize,
}

/// All that a figure depends on.
#[derive(PartialEq, Eq, Hash)]
struct FigureKey {
    exercise: usize,
    /// The bits of each given, and of each value from an earlier cell.
    numbers: Vec<u64>,
    /// A rolled shape may be drawn for each student too.
    shapes: Vec<String>,
    named: Vec<NamedPiece>,
}

impl SharedFigures {
    /// The handout's figure for a solution of the exercise in this place, with what is `named` marked.
    pub fn get(
        &self,
        exercise: usize,
        solution: &Solution<'_>,
        named: &[NamedPiece],
    ) -> Option<Escaped> {
        let key = FigureKey::new(exercise, solution, named);
        if let Some(figure) = self.kept().figures.get(&key) {
            return figure.clone();
        }
        let figure =
            diagnosed_figure(solution, named).map(|drawing| Escaped::trusted(drawing.svg()));
        let mut kept = self.kept();
        if kept.bytes < MOST_BYTES {
            kept.bytes += figure.as_ref().map_or(0, |svg| svg.as_str().len());
            kept.figures.insert(key, figure.clone());
        }
        figure
    }

    fn kept(&self) -> MutexGuard<'_, Kept> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl FigureKey {
    fn new(exercise: usize, solution: &Solution<'_>, named: &[NamedPiece]) -> Self {
        let mut numbers = Vec::new();
        for given in solution.givens.iter() {
            numbers.push(given.num.value().to_bits());
        }
        let mut shapes = Vec::new();
        for row in solution.subjects.iter().flat_map(|it| &it.table.rows) {
            if row.piece.profile.is_some() {
                shapes.push(row.piece.shape.to_string());
            }
        }
        Self {
            exercise,
            numbers,
            shapes,
            named: named.to_vec(),
        }
    }
}
