//! What a student has typed for one problem, as `web/sheet/work.js` has it.

use serde::Deserialize;

use crate::diagnostic::{Fault, Span};
use crate::expr::DecimalMark;
use crate::input::{Content, Entry, Node};
use crate::problem::{Problem, Set, WorkingTable, read_working};
use crate::score::{asks_own_questions, tidy};
use crate::solve::Solution;

/// Typed text is in no file.
const NOWHERE: Span = Span { start: 0, end: 0 };

#[derive(Deserialize)]
pub(in crate::engine) struct Work {
    /// Its id.
    pub problem: String,
    pub draw: String,
    /// Each question's name, and its answer.
    pub answers: Vec<(String, String)>,
    /// The table, with each cell after its column's heading.
    #[serde(default)]
    rows: Vec<Vec<(String, String)>>,
    /// The one that the table is for, or empty.
    #[serde(default)]
    section: String,
}

impl Work {
    /// Empty where the question is left blank.
    pub fn answer_to(&self, question: &str) -> &str {
        let found = self.answers.iter().find(|(name, _)| name == question);
        found.map_or("", |(_, text)| text.trim())
    }

    /// It is read from the tree that an answer sheet would give. None where no cell has a value.
    pub fn table(&self, problem: &Problem) -> Result<Option<WorkingTable>, Fault> {
        if self.rows.is_empty() {
            return Ok(None);
        }
        let mut rows = Vec::new();
        for cells in &self.rows {
            let mut entries = Vec::new();
            for (heading, text) in cells {
                entries.push(entry(heading, Content::Text(text.clone())));
            }
            rows.push(node(Content::Map(entries)));
        }
        let mut table = Content::List(rows);
        if !self.section.is_empty() {
            table = Content::Map(vec![entry(&self.section, table)]);
        }
        Ok(read_working(problem, &node(table), "")?.table)
    }
}

fn node(content: Content) -> Node {
    Node {
        span: NOWHERE,
        content,
    }
}

fn entry(key: &str, content: Content) -> Entry {
    Entry {
        key: key.into(),
        key_span: NOWHERE,
        value: node(content),
    }
}

/// Whether `grade` marks it. One that it does not is still given verdicts.
pub(super) fn earns_points(problem: &Problem, set: &Set) -> bool {
    asks_own_questions(problem) || !set.problems.iter().any(asks_own_questions)
}

pub(super) fn points_on_offer(solution: &Solution<'_>) -> f64 {
    let for_answers: f64 = solution.questions().map(|question| question.points).sum();
    tidy(for_answers + solution.problem.working_points)
}

/// The mark that the set takes for its decimals.
pub(super) fn usual_decimal(set: &Set) -> DecimalMark {
    let first = set.problems.iter().find(|it| earns_points(it, set));
    first.map_or(set.settings.decimal, |problem| problem.settings.decimal)
}
