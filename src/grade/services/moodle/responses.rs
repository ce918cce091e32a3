//! The report of a quiz's responses. Its headings are in the teacher's language, but their order is fixed:
//!
//! ```text
//! Last name,First name,Email address,State,Started on,Completed,Time taken,Grade/4.00,Question 1,Response 1,Right answer 1
//! ```
//!
//! The site chooses the ids that follow the names, and the teacher which of each question's three columns there are.

use crate::grade::decimals::is_number;
use crate::grade::role::{ColumnRole, RoleColumn, cell};
use crate::grade::services::service::ExportHeader;

const NAMES: usize = 2;
/// How far before the grade the state stands, and the time of completion.
const STATE_BEFORE_GRADE: usize = 4;
const TIME_BEFORE_GRADE: usize = 2;

/// `Response 2` answers the question whose text is under `Question 2`. It does nothing to any other table.
pub(super) fn correct_roles(header: &ExportHeader<'_>, roles: &mut Vec<RoleColumn>) {
    let mut known = by_headings(header.headings);
    if known.is_empty() {
        known = by_layout(header, roles).unwrap_or_default();
    }
    if known.is_empty() {
        return;
    }
    let mut is_placed = vec![false; header.headings.len()];
    for column in &known {
        is_placed[column.at] = true;
    }
    roles.retain(|column| !is_placed[column.at]);
    for column in roles.iter() {
        is_placed[column.at] = true;
    }
    roles.extend(known);
    for (at, mentioned) in header.mentions.iter().enumerate() {
        if mentioned.is_empty() && !is_placed[at] {
            let role = ColumnRole::Bookkeeping;
            roles.push(RoleColumn { role, at });
        }
    }
}

/// Empty unless the report is in English.
fn by_headings(headings: &[String]) -> Vec<RoleColumn> {
    let mut known = Vec::new();
    for (at, pair) in headings.windows(2).enumerate() {
        if let Some(number) = pair[0].trim().strip_prefix("Question ")
            && pair[1].trim().strip_prefix("Response ") == Some(number)
        {
            let role = ColumnRole::Prompt;
            known.push(RoleColumn { role, at });
        }
    }
    if !known.is_empty()
        && let Some(at) = headings.iter().position(|it| it.trim() == "Completed")
    {
        let role = ColumnRole::Time;
        known.push(RoleColumn { role, at });
    }
    known
}

/// `roles` are those that the headings suggest.
fn by_layout(header: &ExportHeader<'_>, roles: &[RoleColumn]) -> Option<Vec<RoleColumn>> {
    let headings = header.headings;
    if header.mentions.iter().any(|items| !items.is_empty()) {
        return None;
    }
    let is_grade = |heading: &String| {
        heading
            .rsplit_once('/')
            .is_some_and(|(_, most)| is_number(most.trim()))
    };
    let grade = headings.iter().position(is_grade)?;
    let state = grade.checked_sub(STATE_BEFORE_GRADE)?;
    if state < NAMES {
        return None;
    }
    // The quiz's overall feedback may come between.
    let first = (grade + 1..headings.len()).find(|&at| !number_in(&headings[at]).is_empty())?;

    let mut known = Vec::new();
    let mut at = first;
    for columns in headings[first..].chunk_by(|a, b| number_in(a) == number_in(b)) {
        match columns {
            [_, _, _] => {}
            [_, second] if is_surely_response(second) => {}
            _ => return None,
        }
        known.push((at, ColumnRole::Prompt));
        at += columns.len();
    }
    known.extend((0..NAMES).map(|at| (at, ColumnRole::Name)));
    known.push((grade - TIME_BEFORE_GRADE, ColumnRole::Time));
    for at in NAMES..state {
        if cell(header.first_row, at).contains('@') && roles.iter().all(|own| own.at != at) {
            known.push((at, ColumnRole::Email));
        }
    }
    Some(
        known
            .into_iter()
            .map(|(at, role)| RoleColumn { role, at })
            .collect(),
    )
}

fn number_in(heading: &str) -> &str {
    heading.trim_matches(|c: char| !c.is_ascii_digit())
}

/// The second of two columns could be the right answer, which must never be marked as the student's. That takes two
/// words wherever letters have capitals.
fn is_surely_response(heading: &str) -> bool {
    let mut words = heading
        .split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty());
    match (words.next(), words.next()) {
        (Some(word), None) => word.starts_with(char::is_uppercase),
        _ => false,
    }
}
