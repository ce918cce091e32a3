//! The review on the class page: what waits for a person, what has been decided, and whose marks have moved.

use serde::Serialize;

use super::Adjustment;
use super::queue::{OpenAnswer, open_answers};
use crate::grade::class::{Class, Student};
use crate::grade::paper::Paper;
use crate::report::{Escaped, Markup};
use crate::wording::{counted, shortened};

const HTML: Markup = Markup::Html;
/// In the table of open answers. The files have them all.
const MOST_SHOWN: usize = 200;
/// Of those who gave one answer.
const MOST_NAMED: usize = 6;

/// The variable `review` of the template `grading/class`.
#[derive(Serialize)]
pub(in crate::grade) struct ReviewView {
    /// The names of the files to fill in.
    sheets: Vec<Escaped>,
    /// The commonest first.
    open: Vec<OpenView>,
    /// How many more there are than are shown.
    unshown: usize,
    decided: Vec<DecidedView>,
    changes: Vec<Escaped>,
}

#[derive(Serialize)]
struct OpenView {
    question: Escaped,
    stated: Escaped,
    why: Escaped,
    count: usize,
    students: Escaped,
    /// What to put under `student` to decide for them all. None for a single student.
    for_all: Option<Escaped>,
}

#[derive(Serialize)]
struct DecidedView {
    student: Escaped,
    question: Escaped,
    decision: Escaped,
    comment: Escaped,
}

impl ReviewView {
    pub fn new(paper: &Paper<'_>, class: &Class) -> Self {
        let mut open = open_answers(class);
        open.sort_by_key(|answer| std::cmp::Reverse(answer.students.len()));
        let mut decided = Vec::new();
        for student in &class.students {
            for (label, adjustment) in student.adjustments() {
                decided.push(DecidedView::new(student, &label, adjustment));
            }
        }
        let changes = class.changes.iter().flatten();
        Self {
            sheets: class
                .review_sheets
                .iter()
                .map(|name| HTML.text(name))
                .collect(),
            open: open
                .iter()
                .take(MOST_SHOWN)
                .map(|answer| OpenView::new(paper, answer))
                .collect(),
            unshown: open.len().saturating_sub(MOST_SHOWN),
            decided,
            changes: changes
                .map(|change| HTML.text(&change.to_string()))
                .collect(),
        }
    }
}

impl OpenView {
    fn new(paper: &Paper<'_>, answer: &OpenAnswer<'_>) -> Self {
        let count = answer.students.len();
        let mut ids: Vec<&str> = answer
            .students
            .iter()
            .map(|student| student.id.as_str())
            .collect();
        let for_all = (count > 1).then(|| HTML.text(&format!("like {}", ids[0])));
        if count > MOST_NAMED {
            ids.splice(MOST_NAMED.., ["…"]);
        }
        let example = answer.example();
        Self {
            question: HTML.text(&paper.items[answer.item].label),
            stated: HTML.text(&shortened(example.stated())),
            why: HTML.text(&example.why_it_needs_a_person().unwrap_or_default()),
            count,
            students: HTML.text(&ids.join(", ")),
            for_all,
        }
    }
}

impl DecidedView {
    fn new(student: &Student, label: &str, adjustment: &Adjustment) -> Self {
        let mut parts = Vec::new();
        if let Some(answer) = &adjustment.answer {
            parts.push(match adjustment.original.as_deref() {
                None | Some("") => format!("{answer} entered"),
                Some(original) => format!("“{}” taken as {answer}", shortened(original)),
            });
        }
        if let Some(points) = adjustment.points {
            parts.push(format!("points {} → {points}", adjustment.score_before));
        }
        match adjustment.days_late {
            Some(0) => parts.push("on time".into()),
            Some(days) => parts.push(format!("{} late", counted(days as usize, "day"))),
            None => {}
        }
        Self {
            student: HTML.text(&student.id),
            question: HTML.text(label),
            decision: HTML.text(&parts.join("; ")),
            comment: HTML.text(adjustment.comment.as_deref().unwrap_or_default()),
        }
    }
}
