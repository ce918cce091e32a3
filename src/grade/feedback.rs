//! A page for each student, with their own answers and nothing of anyone else's.

use serde::Serialize;

use super::class::{Class, Scored, Student, tidy};
use super::feedback_figures::SharedFigures;
use super::file_stems::file_stems;
use super::paper::{Exercise, Paper};
use super::review::Adjustment;
use super::tables::ScoredTable;
use crate::check::NamedPiece;
use crate::diagnostic::Diagnostic;
use crate::expr::Notation;
use crate::figure::{DARK_THEME_CSS, Drawing};
use crate::report::{
    AnswerView, Escaped, Markup, OutputFile, OwnTableView, Remarks, Templates, font_file,
    worked_solution,
};
use crate::solve::Solution;

const HTML: Markup = Markup::Html;

/// Whether feedback gives the true values, and the worked solutions with them.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum TrueValues {
    Hidden,
    Revealed,
}

/// Writes the pages one at a time, so that a large class's need not all be held.
pub(crate) struct Feedback<'a> {
    pub(super) paper: &'a Paper<'a>,
    pub(super) class: &'a Class,
    pub(super) templates: Templates,
    /// Each student's page, from the output folder.
    pub(super) paths: Vec<String>,
    true_values: TrueValues,
    /// For each exercise. None where each student has numbers of their own.
    shared: Vec<Option<ExerciseView>>,
    figures: SharedFigures,
}

/// What a page shows of a problem, whatever the answers to it.
#[derive(Clone)]
struct ExerciseView {
    title: Escaped,
    /// For each question.
    symbols: Vec<Escaped>,
    /// Each question's true value. Empty unless they are revealed.
    values: Vec<Escaped>,
    solution: Option<Escaped>,
}

/// The variables of the template `grading/feedback`.
#[derive(Serialize)]
struct FeedbackView {
    title: Escaped,
    course: Option<Escaped>,
    /// Whom it is for: one student, or all of a group.
    readers: Vec<Reader>,
    /// Whether it reaches them under another extension than its own.
    is_renamed: bool,
    score: String,
    /// On the whole of the work: its lateness, and what a grader has said.
    remarks: Vec<Escaped>,
    reveal: bool,
    figure_css: &'static str,
    problems: Vec<MarkedProblem>,
}

#[derive(Serialize)]
struct Reader {
    id: Escaped,
    name: Option<Escaped>,
}

#[derive(Serialize)]
struct MarkedProblem {
    title: Escaped,
    score: String,
    rows: Vec<MarkedAnswer>,
    /// The handout's, where some answer has a diagnosis.
    figure: Option<Escaped>,
    /// What is marked on it.
    marked: Vec<Escaped>,
    own_table: Option<OwnTableView>,
    /// None where the table earns no points.
    table_score: Option<String>,
    table_adjustment: Vec<Escaped>,
    solution: Option<Escaped>,
}

#[derive(Serialize)]
struct MarkedAnswer {
    answer: AnswerView,
    /// What a grader has decided or said.
    adjustment: Vec<Escaped>,
    score: String,
}

impl<'a> Feedback<'a> {
    pub fn new(
        paper: &'a Paper<'a>,
        class: &'a Class,
        true_values: TrueValues,
    ) -> Result<Self, Diagnostic> {
        let mut feedback = Self {
            paper,
            class,
            templates: Templates::for_grading()?,
            paths: Vec::new(),
            true_values,
            shared: Vec::new(),
            figures: SharedFigures::default(),
        };
        let ids: Vec<&str> = class
            .students
            .iter()
            .map(|student| student.id.as_str())
            .collect();
        for stem in file_stems(&ids) {
            feedback.paths.push(format!("feedback/{stem}.html"));
        }
        for exercise in &paper.exercises {
            let view = if exercise.is_personal {
                None
            } else {
                Some(feedback.exercise_view(exercise, &exercise.key.solution)?)
            };
            feedback.shared.push(view);
        }
        Ok(feedback)
    }

    /// Worked solutions share one copy of the maths font. A page that is sent alone falls back on
    /// the system's.
    pub fn font(&self) -> Option<OutputFile> {
        match self.true_values {
            TrueValues::Revealed => Some(font_file()),
            TrueValues::Hidden => None,
        }
    }

    /// The page of the student in place `at`.
    pub fn page(&self, at: usize) -> Result<OutputFile, Diagnostic> {
        let page = self.render(at, &[at], false)?;
        Ok(OutputFile::new(&self.paths[at], page.into_bytes()))
    }

    /// The marks of the student in place `at`, under the names of those in the places `readers`.
    pub(super) fn render(
        &self,
        at: usize,
        readers: &[usize],
        is_renamed: bool,
    ) -> Result<Escaped, Diagnostic> {
        let student = &self.class.students[at];
        let mut problems = Vec::new();
        for exercise in 0..self.paper.exercises.len() {
            problems.push(self.marked_problem(student, exercise)?);
        }
        let reveal = self.true_values == TrueValues::Revealed;
        let has_figure = problems.iter().any(|problem| problem.figure.is_some());
        let view = FeedbackView {
            title: HTML.text(self.paper.title()),
            course: self.course(),
            score: format!("{} / {}", student.score, student.max_score),
            remarks: student
                .remarks()
                .iter()
                .map(|line| HTML.text(line))
                .collect(),
            readers: readers
                .iter()
                .map(|&at| Reader::of(&self.class.students[at]))
                .collect(),
            is_renamed,
            reveal,
            figure_css: if reveal || has_figure || !student.tables.is_empty() {
                DARK_THEME_CSS
            } else {
                ""
            },
            problems,
        };
        self.templates.render("grading/feedback", &view)
    }

    pub(super) fn course(&self) -> Option<Escaped> {
        let course = self.paper.set.settings.course.as_ref()?;
        Some(HTML.text(course))
    }

    fn marked_problem(
        &self,
        student: &Student,
        exercise: usize,
    ) -> Result<MarkedProblem, Diagnostic> {
        let posed @ Exercise { problem, items, .. } = &self.paper.exercises[exercise];
        let own;
        let (solution, view) = match &self.shared[exercise] {
            Some(shared) => (&posed.key.solution, shared.clone()),
            None => {
                own = problem.solve_for(&student.identity.draw_id)?;
                (&own, self.exercise_view(posed, &own)?)
            }
        };
        let results = &student.results[items.clone()];
        let mut rows = Vec::with_capacity(results.len());
        for (at, result) in results.iter().enumerate() {
            let answer = AnswerView {
                name: HTML.text(&result.name),
                symbol: view.symbols[at].clone(),
                value: view.values.get(at).cloned(),
                ..AnswerView::default()
            };
            rows.push(MarkedAnswer {
                answer: answer.marked(&result.mark, Remarks::with_symbols(solution)),
                adjustment: told(result.adjustment.as_ref()),
                score: out_of(std::slice::from_ref(result), None),
            });
        }
        let named = NamedPiece::all_in(results.iter().map(|result| &result.mark));
        let mut figure = None;
        if results
            .iter()
            .any(|result| !result.mark.diagnosis.is_empty())
        {
            figure = self.figures.get(exercise, solution, &named);
        }
        let mut words = Vec::from_iter(named.iter().map(|piece| piece.words.as_str()));
        words.dedup();
        let table = student.table_for(posed);
        let marked = table.and_then(|table| table.marked.as_ref());
        let inline = &mut |drawing: &Drawing| Escaped::trusted(drawing.svg());
        Ok(MarkedProblem {
            own_table: marked.map(|marked| OwnTableView::marked(marked, problem, HTML, inline)),
            table_adjustment: told(table.and_then(|table| table.adjustment.as_ref())),
            table_score: table
                .filter(|table| table.max_score > 0.0)
                .map(|table| out_of(&[], [table])),
            title: view.title,
            score: out_of(results, table),
            rows,
            figure,
            marked: words.iter().map(|words| HTML.text(words)).collect(),
            solution: view.solution,
        })
    }

    fn exercise_view(
        &self,
        exercise: &Exercise<'_>,
        solution: &Solution<'_>,
    ) -> Result<ExerciseView, Diagnostic> {
        let mut view = ExerciseView {
            title: self.title(solution)?,
            symbols: Vec::new(),
            values: Vec::new(),
            solution: None,
        };
        for item in &self.paper.items[exercise.items.clone()] {
            view.symbols.push(match item.question.target {
                Some(target) => HTML.math(&solution.symbol(target)),
                None => HTML.text(&item.question.name),
            });
        }
        if self.true_values == TrueValues::Revealed {
            let checked = exercise
                .problem
                .solve_for(&solution.variant.student)?
                .check();
            for at in 0..checked.results.len() {
                view.values
                    .push(HTML.text(&checked.true_value(at, Notation::Unicode)));
            }
            view.solution = Some(worked_solution(&checked, &self.templates)?);
        }
        Ok(view)
    }

    /// A problem's title with its placeholders filled in, or else its id.
    fn title(&self, solution: &Solution<'_>) -> Result<Escaped, Diagnostic> {
        let problem = solution.problem;
        // A title may quote an unknown or the answer to an earlier cell, which a handout's solution withholds.
        let for_handout;
        let withholds = !problem.borrowed.is_empty() || !problem.unknowns.is_empty();
        let solution = if self.true_values == TrueValues::Hidden && withholds {
            for_handout = problem.solve_for_handout(Some(&solution.variant.student))?;
            &for_handout
        } else {
            solution
        };
        Ok(match problem.title() {
            Some(title) => HTML.phrase(&solution.fill_in(title)),
            None => HTML.text(&problem.id),
        })
    }
}

fn told(adjustment: Option<&Adjustment>) -> Vec<Escaped> {
    let lines = adjustment.into_iter().flat_map(Adjustment::remarks);
    lines.map(|line| HTML.text(&line)).collect()
}

impl Reader {
    /// The roster's name comes first, since a download may have run it together.
    fn of(student: &Student) -> Self {
        let name = student
            .identity
            .roster_name
            .as_ref()
            .or(student.name.as_ref());
        Self {
            id: HTML.text(&student.id),
            name: name.map(|name| HTML.text(name)),
        }
    }
}

/// "3.5 / 4".
fn out_of<'t>(results: &[Scored], tables: impl IntoIterator<Item = &'t ScoredTable>) -> String {
    let mut score = 0.0;
    let mut max_score = 0.0;
    for result in results {
        score += result.score;
        max_score += result.max_score;
    }
    for table in tables {
        score += table.score;
        max_score += table.max_score;
    }
    format!("{} / {}", tidy(score), tidy(max_score))
}
