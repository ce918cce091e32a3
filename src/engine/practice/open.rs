//! All that a practice page shows before anything is typed.

use std::collections::HashMap;

use serde::Serialize;

use super::work::{earns_points, points_on_offer};
use crate::problem::{Problem, Set};
use crate::report::{Escaped, HandoutItem, Markup, handout_items, item_keys, set_key};
use crate::score::is_personal;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct OpenedSet {
    /// What a browser keeps the work under.
    key: String,
    title: Option<Escaped>,
    course: Option<String>,
    contents: SetContents,
    items: Vec<OpenedItem>,
    /// Whether any problem is left out because it cannot be read or solved.
    is_incomplete: bool,
}

/// All that the set has, whichever items were asked for.
#[derive(Serialize)]
struct SetContents {
    /// Their keys.
    items: Vec<String>,
    /// Their ids.
    problems: Vec<String>,
}

/// A problem or a notebook. All the cells of a notebook have one draw.
#[derive(Serialize)]
struct OpenedItem {
    key: String,
    number: String,
    chapter: Option<String>,
    title: Escaped,
    html: Escaped,
    problems: Vec<OpenedProblem>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct OpenedProblem {
    id: String,
    max_score: f64,
    /// Whether another draw may give it other numbers.
    is_personal: bool,
    /// The ids of the notebook's cells whose values it takes, and which its solution therefore shows.
    rests_on: Vec<String>,
    has_hints: bool,
    has_solution: bool,
}

pub(super) fn open(
    set: &Set,
    draw: &str,
    draws: &HashMap<String, String>,
    only: Option<&str>,
) -> Result<OpenedSet, String> {
    let draw_of = |key: &str| draws.get(key).map_or(draw, String::as_str).to_owned();
    let handouts = handout_items(set, only, &draw_of).map_err(|error| error.message)?;
    let mut items = Vec::new();
    let mut is_incomplete = !set.errors.is_empty();
    for handout in handouts {
        match handout {
            Ok(handout) => {
                let draw = draw_of(&handout.key);
                items.push(opened_item(set, handout, &draw));
            }
            Err(_) => is_incomplete = true,
        }
    }
    let mut sources = Vec::from_iter(set.problems.iter().map(|it| it.source.text.as_bytes()));
    sources.dedup();
    let title = set.settings.title.as_ref();
    Ok(OpenedSet {
        key: format!("practice-{}", set_key(set, sources)),
        title: title.map(|title| Markup::Html.phrase(title)),
        course: set.settings.course.clone(),
        contents: SetContents {
            items: item_keys(set),
            problems: Vec::from_iter(set.problems.iter().map(|problem| problem.id.clone())),
        },
        items,
        is_incomplete,
    })
}

fn opened_item(set: &Set, handout: HandoutItem<'_>, draw: &str) -> OpenedItem {
    let mut problems = Vec::new();
    for problem in handout.problems {
        problems.extend(opened_problem(set, problem, draw));
    }
    OpenedItem {
        key: handout.key,
        number: handout.number,
        chapter: handout.chapter,
        title: handout.title,
        html: handout.html,
        problems,
    }
}

/// None for a notebook's cell that cannot be solved. The handout says so in its place.
fn opened_problem(set: &Set, problem: &Problem, draw: &str) -> Option<OpenedProblem> {
    let solution = problem.solve_for(draw).ok()?;
    let practice = problem.settings.practice;
    Some(OpenedProblem {
        id: problem.id.clone(),
        max_score: if earns_points(problem, set) {
            points_on_offer(&solution)
        } else {
            0.0
        },
        is_personal: is_personal(problem, set),
        rests_on: lender_ids(problem),
        has_hints: !practice.withholds_hints,
        has_solution: !practice.withholds_solutions,
    })
}

fn lender_ids(problem: &Problem) -> Vec<String> {
    let Some(earlier) = &problem.earlier else {
        return Vec::new();
    };
    let ledger = earlier.ledger();
    let mut ids = Vec::new();
    for borrowed in &problem.borrowed {
        ids.push(ledger.lenders[borrowed.lender].problem.id.clone());
    }
    ids
}
