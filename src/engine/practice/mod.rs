//! What the practice pages ask: the handout, verdicts, how an answer is read, hints and the worked solution.
//!
//! A `draw` is the id that a problem's numbers are drawn for. The page makes it from the student's own id, and makes
//! another when they ask for new numbers.

mod check;
mod hints;
mod open;
mod read;
mod work;

use std::collections::HashMap;

use serde::Deserialize;
use serde_json::Value;

use super::to_value;
use crate::problem::{Problem, Set};
use crate::report::solution_html;
use crate::solve::Solution;
use crate::wording::shortened;
use work::Work;

#[derive(Deserialize)]
#[serde(tag = "step", rename_all = "snake_case")]
pub(super) enum PracticeAsk {
    /// The set's handouts. `draws` has those items that are not to have `draw`, and `only` leaves out all but one.
    Open {
        draw: String,
        #[serde(default)]
        draws: HashMap<String, String>,
        only: Option<String>,
    },
    /// Marks all of a student's work together, as `grade` marks a sheet.
    Check { work: Vec<Work> },
    /// How one answer is read. `every_answer` shows what the student's commas are for.
    Read {
        problem: String,
        draw: String,
        question: String,
        text: String,
        every_answer: Vec<String>,
    },
    /// All of a problem's hints, in order.
    Hints { problem: String, draw: String },
    /// A problem's worked solution, under a heading of this level.
    Solution {
        problem: String,
        draw: String,
        heading_level: u8,
    },
}

impl PracticeAsk {
    pub fn answer(self, set: &Set) -> Result<Value, String> {
        match self {
            Self::Open { draw, draws, only } => {
                to_value(open::open(set, &draw, &draws, only.as_deref())?)
            }
            Self::Check { work } => to_value(check::check(set, &work)?),
            Self::Read {
                problem,
                draw,
                question,
                text,
                every_answer,
            } => {
                let solution = solved(problem_with_id(set, &problem)?, &draw)?;
                to_value(read::read(set, &solution, &question, &text, &every_answer))
            }
            Self::Hints { problem, draw } => {
                let problem = problem_with_id(set, &problem)?;
                if problem.settings.practice.withholds_hints {
                    return Err("This set gives no hints.".into());
                }
                to_value(hints::hints(&solved(problem, &draw)?))
            }
            Self::Solution {
                problem,
                draw,
                heading_level,
            } => {
                let problem = problem_with_id(set, &problem)?;
                if problem.settings.practice.withholds_solutions {
                    return Err("This set does not show its solutions.".into());
                }
                let html = solution_html(set, problem, &draw, heading_level);
                to_value(html.map_err(|_| cannot_be_solved(problem))?)
            }
        }
    }
}

fn problem_with_id<'s>(set: &'s Set, id: &str) -> Result<&'s Problem, String> {
    let found = set.problems.iter().find(|problem| problem.id == id);
    found.ok_or_else(|| format!("The set has no problem “{}”.", shortened(id)))
}

fn solved<'p>(problem: &'p Problem, draw: &str) -> Result<Solution<'p>, String> {
    problem
        .solve_for(draw)
        .map_err(|_| cannot_be_solved(problem))
}

/// The error itself may quote the file or a result, so a student is not shown it.
fn cannot_be_solved(problem: &Problem) -> String {
    format!(
        "The problem “{}” cannot be worked out with these numbers. Tell your instructor.",
        shortened(&problem.id)
    )
}
