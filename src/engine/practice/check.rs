//! Marks a student's work, and says what they are to be shown of it. Nothing here holds a true value.

use std::sync::Arc;

use serde::Serialize;

use super::work::{Work, earns_points, usual_decimal};
use super::{problem_with_id, solved};
use crate::check::{Mark, MarkedTable, Marker, NamedPiece, Stated};
use crate::codes::Verdict;
use crate::expr::{DecimalMark, with_fresh_allowance};
use crate::figure::practice_figure;
use crate::problem::Set;
use crate::report::{AnswerView, Escaped, Markup, OwnTableView, Remarks, State};
use crate::score::{
    NumberReading, OtherReading, answer_points, table_points, tidy, with_points_grouping,
};
use crate::solve::Solution;
use crate::wording::sentence;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct CheckedProblem {
    id: String,
    score: f64,
    /// Whether every answer is right, and so is any table that earns points.
    is_solved: bool,
    answers: Vec<AnswerView>,
    table: Option<CheckedTable>,
    /// Why a table that was typed could not be marked.
    table_fault: Option<Escaped>,
    /// The handout's figure with what is in question marked. None where nothing is.
    figure: Option<Escaped>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct CheckedTable {
    score: f64,
    /// The places among the typed rows of those that count. Remarks number them from 1.
    rows: Vec<usize>,
    cells: Vec<CheckedCell>,
    /// For its summary and its remarks.
    view: OwnTableView,
}

#[derive(Serialize)]
struct CheckedCell {
    /// Its place among the typed rows.
    row: usize,
    column: String,
    verdict: Option<State>,
}

/// One way of taking the commas and points in all of the answers.
#[derive(Clone, Copy)]
struct Numerals {
    /// None where each problem's own setting holds.
    decimal: Option<DecimalMark>,
    do_points_group: bool,
}

/// The marks of one problem.
struct MarkedWork {
    marks: Vec<Mark>,
    table: Option<MarkedTable>,
    table_fault: Option<String>,
}

/// All of one student's work, with the problem that each piece of it is for.
struct Attempt<'a> {
    set: &'a Set,
    work: &'a [Work],
    solutions: Vec<Solution<'a>>,
}

pub(super) fn check(set: &Set, work: &[Work]) -> Result<Vec<CheckedProblem>, String> {
    let mut solutions = Vec::new();
    for each in work {
        solutions.push(solved(problem_with_id(set, &each.problem)?, &each.draw)?);
    }
    let attempt = Attempt {
        set,
        work,
        solutions,
    };
    let mut checked = Vec::new();
    for (solution, marked) in attempt.solutions.iter().zip(attempt.mark_fairly()) {
        checked.push(CheckedProblem::new(set, solution, marked));
    }
    Ok(checked)
}

impl Attempt<'_> {
    /// Where the student's own numbers leave a comma or a point in doubt, the kinder reading counts.
    fn mark_fairly(&self) -> Vec<MarkedWork> {
        let answers = self.work.iter().flat_map(|work| &work.answers);
        let texts = answers.map(|(_, text)| text.as_str());
        let reading = NumberReading::of(texts, usual_decimal(self.set));
        let mut numerals = Numerals {
            decimal: reading.has_decimal_commas.then_some(DecimalMark::Comma),
            do_points_group: false,
        };
        let usual = self.mark(numerals);
        let Some(doubt) = reading.doubt.filter(|doubt| doubt.is_even) else {
            return usual;
        };
        match doubt.other {
            OtherReading::Decimal(mark) => numerals.decimal = Some(mark),
            OtherReading::PointsGroup => numerals.do_points_group = true,
        }
        let other = self.mark(numerals);
        if right_answers(&other) > right_answers(&usual) {
            other
        } else {
            usual
        }
    }

    fn mark(&self, numerals: Numerals) -> Vec<MarkedWork> {
        let mut marked = Vec::new();
        for (work, solution) in self.work.iter().zip(&self.solutions) {
            let marker = Marker::new(solution);
            let stated_for = |marker: &Marker<'_>| self.stated(marker, work, numerals);
            let mut marks = with_fresh_allowance(|| marker.mark(&stated_for));
            let (mut table, mut table_fault) = (None, None);
            match work.table(solution.problem) {
                Ok(Some(typed)) => {
                    let usual = solution.problem.settings.decimal;
                    let decimal = numerals.decimal.unwrap_or(usual);
                    table = Some(marker.mark_table(&Arc::new(typed), decimal, &mut marks));
                }
                Ok(None) => {}
                Err(fault) => table_fault = Some(sentence(&fault.message)),
            }
            marked.push(MarkedWork {
                marks,
                table,
                table_fault,
            });
        }
        marked
    }

    /// The answers to a marker's problem, which is that of `current` or an earlier cell that it rests on.
    fn stated(&self, marker: &Marker<'_>, current: &Work, numerals: Numerals) -> Stated {
        let problem = marker.problem();
        let mut work = self.work.iter().find(|work| work.problem == problem.id);
        // Nothing is carried from a cell that `grade` would not read.
        if problem.id != current.problem && !earns_points(problem, self.set) {
            work = None;
        }
        let mut texts = Vec::new();
        for question in marker.questions() {
            let text = work.map_or("", |work| work.answer_to(&question.name));
            texts.push(Some(if numerals.do_points_group {
                with_points_grouping(text)
            } else {
                text.into()
            }));
        }
        Stated {
            texts,
            decimal: numerals.decimal.unwrap_or(problem.settings.decimal),
        }
    }
}

fn is_right(mark: &Mark) -> bool {
    mark.verdict.is_some_and(Verdict::is_right)
}

fn right_answers(marked: &[MarkedWork]) -> usize {
    let marks = marked.iter().flat_map(|work| &work.marks);
    marks.filter(|mark| is_right(mark)).count()
}

impl CheckedProblem {
    fn new(set: &Set, solution: &Solution<'_>, marked: MarkedWork) -> Self {
        let (problem, markup) = (solution.problem, Markup::Html);
        let table = marked.table.as_ref();
        let for_table = table_points(problem, table);
        let mut score = for_table;
        let mut answers = Vec::new();
        for (question, mark) in solution.questions().zip(&marked.marks) {
            score += answer_points(problem, question, mark);
            let view = AnswerView {
                // The page looks for the question by this, and does not show it.
                name: Escaped::trusted(question.name.clone()),
                ..AnswerView::default()
            };
            answers.push(view.marked(mark, Remarks::with_symbols(solution)));
        }
        let has_full_table = problem.working_points == 0.0
            || for_table == problem.working_points && table.is_some_and(MarkedTable::is_right);
        let figure = practice_figure(solution, &NamedPiece::all_in(&marked.marks), table);
        Self {
            id: problem.id.clone(),
            score: if earns_points(problem, set) {
                tidy(score)
            } else {
                0.0
            },
            is_solved: has_full_table && marked.marks.iter().all(is_right),
            answers,
            table: table.map(|table| CheckedTable::new(solution, table, for_table)),
            table_fault: marked.table_fault.map(|fault| markup.message(&fault)),
            figure: figure.map(|drawing| Escaped::trusted(drawing.svg())),
        }
    }
}

impl CheckedTable {
    fn new(solution: &Solution<'_>, marked: &MarkedTable, score: f64) -> Self {
        let rows = Vec::from_iter(marked.table.rows.iter().map(|row| row.typed_at));
        let mut cells = Vec::new();
        for cell in &marked.cells {
            cells.push(CheckedCell {
                row: rows[cell.row - 1],
                column: marked.table.columns[cell.place].heading.clone(),
                verdict: cell.mark.verdict.map(State::from),
            });
        }
        Self {
            score,
            rows,
            cells,
            view: OwnTableView::with_verdicts(marked, solution.problem, Markup::Html),
        }
    }
}
