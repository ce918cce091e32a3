//! What a report needs from each kind.

use std::ops::Range;

use super::Working;
use crate::figure::Detail;
use crate::report::{Escaped, Markup, PlaceFigure, StepView};
use crate::solve::Solution;

pub(crate) trait ExplainKind {
    /// What a reader must be told of a subject because its figure does not show it, such as a density.
    fn facts(
        &self,
        solution: &Solution<'_>,
        subject: usize,
        markup: Markup,
        detail: Detail,
    ) -> Vec<Escaped>;

    /// The cells of the solution for its subjects. Only `sections` gives a kind more than one.
    fn working(
        &self,
        working: &Working<'_>,
        subjects: Range<usize>,
        place_figure: PlaceFigure<'_>,
    ) -> Vec<StepView>;

    /// What a student is told to do before any of a subject's quantities, in Markdown and with no value in it.
    #[cfg_attr(not(feature = "engine"), allow(dead_code))]
    fn first_hints(&self, _solution: &Solution<'_>, _subject: usize) -> Vec<&'static str> {
        Vec::new()
    }

    /// The cells that follow those of every kind, since they may use another's results.
    fn conclusions(
        &self,
        _working: &Working<'_>,
        _subjects: Range<usize>,
        _place_figure: PlaceFigure<'_>,
    ) -> Vec<StepView> {
        Vec::new()
    }
}
