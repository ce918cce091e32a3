//! A page for each student, with their own answers and nothing of anyone else's.

use serde::Serialize;

use super::paper::Exercise;
use super::{Class, Paper, Scored, Student, tidy};
use crate::check::Checked;
use crate::diagnostic::Diagnostic;
use crate::expr::Notation;
use crate::figure::DARK_THEME_CSS;
use crate::report::file_names::FileNames;
use crate::report::markup::{Marked, Markup};
use crate::report::templates::Templates;
use crate::report::view::{AnswerView, ProblemContext, ProblemView};
use crate::report::{Edition, OutputFile, font_file};

const HTML: Markup = Markup::Html;

/// Writes the pages one at a time, so that a large class's need not all be held.
pub(crate) struct Feedback<'a> {
    pub(super) paper: &'a Paper<'a>,
    pub(super) class: &'a Class,
    pub(super) templates: Templates,
    /// Each student's page, from the output folder.
    pub(super) paths: Vec<String>,
    reveal: bool,
    /// For each problem. None where each student has numbers of their own.
    shared: Vec<Option<Setting>>,
}

/// What a page shows of a problem, whatever the answers to it.
#[derive(Clone, Serialize)]
struct Setting {
    title: Marked,
    /// Each question's true value. Empty unless they are revealed.
    values: Vec<Marked>,
    solution: Option<Marked>,
}

#[derive(Serialize)]
struct PageView {
    title: Marked,
    course: Option<Marked>,
    student: Marked,
    name: Option<Marked>,
    score: String,
    reveal: bool,
    figure_css: &'static str,
    problems: Vec<MarkedProblem>,
}

#[derive(Serialize)]
struct MarkedProblem {
    title: Marked,
    score: String,
    rows: Vec<Row>,
    solution: Option<Marked>,
}

#[derive(Serialize)]
struct Row {
    answer: AnswerView,
    score: String,
}

impl<'a> Feedback<'a> {
    /// With `reveal`, the pages have the true values and the worked solutions.
    pub fn new(paper: &'a Paper<'a>, class: &'a Class, reveal: bool) -> Result<Self, Diagnostic> {
        let ids: Vec<&str> = class.students.iter().map(|student| student.id.as_str()).collect();
        let paths = file_stems(&ids).into_iter().map(|stem| format!("feedback/{stem}.html")).collect();
        let mut feedback = Self { paper, class, templates: Templates::new(HTML)?, paths, reveal, shared: Vec::new() };
        let shared =
            |exercise: &Exercise<'_>| (!exercise.is_personal).then(|| feedback.setting(&exercise.key)).transpose();
        feedback.shared = paper.exercises.iter().map(shared).collect::<Result<_, _>>()?;
        Ok(feedback)
    }

    /// Worked solutions share one copy of the maths font. A page that is sent alone falls back on the system's.
    pub fn font(&self) -> Option<OutputFile> {
        self.reveal.then(font_file)
    }

    /// The page of the student in place `at`.
    pub fn page(&self, at: usize) -> Result<OutputFile, Diagnostic> {
        let student = &self.class.students[at];
        let view = PageView {
            title: HTML.text(self.paper.title()),
            course: self.paper.set.settings.course.as_ref().map(|course| HTML.text(course)),
            student: HTML.text(&student.id),
            name: student.name.as_ref().map(|name| HTML.text(name)),
            score: out_of(&student.results),
            reveal: self.reveal,
            figure_css: if self.reveal { DARK_THEME_CSS } else { "" },
            problems: (0..self.shared.len())
                .map(|exercise| self.problem(student, exercise))
                .collect::<Result<_, _>>()?,
        };
        Ok(OutputFile::new(&self.paths[at], self.templates.render("feedback", &view)?.into_bytes()))
    }

    fn problem(&self, student: &Student, at: usize) -> Result<MarkedProblem, Diagnostic> {
        let Exercise { problem, items, .. } = &self.paper.exercises[at];
        let setting = match &self.shared[at] {
            Some(shared) => shared.clone(),
            None => self.setting(&problem.solve_for(&student.id)?.check())?,
        };
        let results = &student.results[items.clone()];
        let row = |(at, result): (usize, &Scored)| {
            let answer = AnswerView {
                name: HTML.text(&result.name),
                value: setting.values.get(at).cloned(),
                ..AnswerView::default()
            };
            Row { answer: answer.marked(&result.mark, HTML), score: out_of(std::slice::from_ref(result)) }
        };
        let rows = results.iter().enumerate().map(row).collect();
        Ok(MarkedProblem { title: setting.title, score: out_of(results), rows, solution: setting.solution })
    }

    fn setting(&self, checked: &Checked<'_>) -> Result<Setting, Diagnostic> {
        let problem = checked.problem();
        // A title may quote the answer to an earlier cell.
        let hidden = (!self.reveal && !problem.borrowed.is_empty())
            .then(|| problem.solve_for_handout(Some(&checked.solution.variant.student)))
            .transpose()?;
        let filled = |title: &str| {
            hidden.as_ref().map_or_else(|| checked.solution.fill_in(title), |hidden| hidden.fill_in(title))
        };
        let title = problem.title().map_or_else(|| HTML.text(&problem.id), |title| HTML.phrase(&filled(title)));
        if !self.reveal {
            return Ok(Setting { title, values: Vec::new(), solution: None });
        }
        let values =
            (0..checked.results.len()).map(|at| HTML.text(&checked.true_value(at, Notation::Unicode))).collect();
        let view = checked.view(Edition::Solutions, HTML, &mut |drawing| Marked::trusted(drawing.svg()));
        // The instructor's file and the check of their own key are not the student's business.
        let view = ProblemView {
            title: HTML.text("Worked solution"),
            anchor: HTML.text(&format!("solution-{}", problem.id)),
            source: None,
            state: None,
            is_checked: false,
            ..view
        };
        let context =
            ProblemContext { problem: &view, edition: Edition::Solutions, heading_level: 3, is_homework: false };
        Ok(Setting { title, values, solution: Some(self.templates.render("problem", &context)?) })
    }
}

/// "3.5 / 4".
fn out_of(results: &[Scored]) -> String {
    let sum = |points: fn(&Scored) -> f64| tidy(results.iter().map(points).sum());
    format!("{} / {}", sum(|result| result.score), sum(|result| result.max_score))
}

/// A distinct file name for each id. An id that is fit to be one keeps it, whatever the others are.
pub(super) fn file_stems(ids: &[&str]) -> Vec<String> {
    let mut order: Vec<usize> = (0..ids.len()).collect();
    order.sort_by_cached_key(|at| FileNames::default().claim(ids[*at]) != ids[*at]);
    let (mut names, mut stems) = (FileNames::default(), vec![String::new(); ids.len()]);
    order.into_iter().for_each(|at| stems[at] = names.claim(ids[at]));
    stems
}
