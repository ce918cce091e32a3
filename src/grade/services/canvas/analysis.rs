//! The student analysis of a quiz. Its headings are in the teacher's language, but their order is fixed:
//!
//! ```text
//! name,id,sis_id,section,section_id,section_sis_id,submitted,attempt,41: Find tee.ybar.,1.0,n correct,n incorrect,score
//! ```
//!
//! Each question is followed by a column that is headed with its points. The SIS ids and `attempt` may be missing, and
//! `root_account` may stand before `section`. An anonymous survey starts at `section`.

use crate::grade::decimals::is_number;
use crate::grade::names::is_digits;
use crate::grade::role::{ColumnRole, RoleColumn, cell};
use crate::grade::services::service::{ExportHeader, pass_over};

#[rustfmt::skip]
const OWN_HEADINGS: [&str; 8] = [
    "sis_id", "root_account", "section_id", "section_sis_id", "attempt", "n correct", "n incorrect", "score",
];
/// The columns after the last question's points.
const TOTALS: usize = 3;
/// The first place that `submitted` can have after a name and an id, and the first after the SIS ids too.
const TIME_AFTER_IDS: usize = 4;
const TIME_AFTER_SIS_IDS: usize = 6;

/// Does nothing to any other table.
pub(super) fn correct_roles(header: &ExportHeader<'_>, roles: &mut Vec<RoleColumn>) {
    if header.headings.iter().any(|heading| heading == "n correct") {
        by_headings(header, roles);
    } else if let Some(first) = first_question(header.headings) {
        by_layout(header, first, roles);
    }
}

fn by_headings(header: &ExportHeader<'_>, roles: &mut Vec<RoleColumn>) {
    pass_over(header, roles, |_, heading| {
        OWN_HEADINGS.contains(&heading) || is_number(heading)
    });
    if let Some(at) = header.headings.iter().position(|it| it == "sis_id") {
        let role = ColumnRole::Username;
        roles.push(RoleColumn { role, at });
    }
}

/// None unless numbered questions and their points take turns from there up to the totals.
fn first_question(headings: &[String]) -> Option<usize> {
    let is_question = |heading: &String| {
        heading
            .split_once(": ")
            .is_some_and(|(id, _)| is_digits(id))
    };
    let first = headings.iter().position(is_question)?;
    let pairs = headings.get(first..headings.len().checked_sub(TOTALS)?)?;
    let is_pair = |pair: &[String]| matches!(pair, [question, points] if is_question(question) && is_number(points.trim()));
    (!pairs.is_empty() && pairs.chunks(2).all(is_pair)).then_some(first)
}

/// The cells must bear the layout out, or the headings keep whatever roles they have.
fn by_layout(header: &ExportHeader<'_>, first_question: usize, roles: &mut Vec<RoleColumn>) {
    let is_time = |at: &usize| cell(header.first_row, *at).matches(':').count() >= 2;
    let Some(time) = (first_question.saturating_sub(2)..first_question).find(is_time) else {
        return;
    };
    let mut known = vec![(time, ColumnRole::Time)];
    if time >= TIME_AFTER_IDS {
        if !is_digits(cell(header.first_row, 1)) {
            return;
        }
        known.extend([(0, ColumnRole::Name), (1, ColumnRole::Id)]);
    }
    if time >= TIME_AFTER_SIS_IDS {
        known.push((2, ColumnRole::Username));
    }
    let totals = header.headings.len() - TOTALS;
    pass_over(header, roles, |at, heading| {
        at < first_question || at >= totals || is_number(heading)
    });
    for column in roles {
        if let Some((_, role)) = known.iter().find(|(at, _)| *at == column.at) {
            column.role = *role;
        }
    }
}
