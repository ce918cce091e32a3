//! Moodle's grading worksheet. Its headings are in the teacher's language, but their order is fixed:
//!
//! ```text
//! Identifier,Full name,Email address,Status,Group,Grade,Maximum grade
//! Participant 11,Al Lee,alee@example.edu,Submitted for grading - 2 hours late,Team A,,100.00
//! ```
//!
//! Only group work has `Group`. Where the marks are a scale's labels, those stand in place of the maximum.

use crate::grade::decimals::is_number;
use crate::grade::names::without_final_digits;
use crate::grade::role::{ColumnRole, cell};
use crate::grade::services::layout::{
    GradebookLayout, MarksColumn, Refusal, RosterTable, Standing,
};
use crate::input::{DayOrder, Moment};

/// How the word "Participant" starts in some of Moodle's languages.
const PARTICIPANT_WORDS: [&str; 8] = [
    "Partic",
    "Partec",
    "Teilnehm",
    "Deelnemer",
    "Deltag",
    "Deltak",
    "Osallistuja",
    "Uczestnik",
];
const STATUS_HEADINGS: [&str; 6] = ["status", "statut", "estado", "estatus", "stato", "tila"];
#[rustfmt::skip]
const GROUP_HEADINGS: [&str; 9] = [
    "group", "gruppe", "groupe", "grupo", "gruppo", "groep", "grupp", "grupa", "ryhmä",
];

const COMMENT_WORDS: [&str; 4] = ["feedback", "comment", "coment", "komment"];

pub(super) struct Worksheet {
    id_column: usize,
    name_column: Option<usize>,
    status_column: Option<usize>,
    group_column: Option<usize>,
    grade_column: Option<usize>,
    /// The maximum, or a scale's labels.
    limit_column: Option<usize>,
    time_column: Option<usize>,
}

impl Worksheet {
    /// None if the roster is no worksheet.
    pub fn of(table: &RosterTable) -> Option<Self> {
        let id_column = id_column(table)?;
        let limit_column = table
            .column_headed(&["maximumgrade", "scale"])
            .or_else(|| limit_by_layout(table));
        let grade_column = table
            .column_headed(&["grade"])
            .or(limit_column.and_then(|limit| limit.checked_sub(1)));
        let mut status_column = table.column_headed(&STATUS_HEADINGS);
        let mut group_column = table.column_headed(&GROUP_HEADINGS);
        let mut name_column = table.name_columns().first().copied();
        if table.column_headed(&["grade"]).is_none() && status_column.is_none() {
            // One of the two stands before the grade. A status is the name of no folder, so it can be tried as both.
            let before_grade = grade_column.and_then(|grade| grade.checked_sub(1));
            group_column = group_column.or(before_grade);
            status_column = before_grade;
        }
        // Where marking is blind there are no names, and the status comes second.
        if id_column == 0 && ![status_column, grade_column].contains(&Some(1)) {
            name_column = name_column.or(Some(1));
        }
        Some(Self {
            id_column,
            name_column,
            status_column,
            group_column,
            grade_column,
            limit_column,
            time_column: time_column(table, limit_column),
        })
    }
}

/// A worksheet is known by its first id.
fn id_column(table: &RosterTable) -> Option<usize> {
    let row = table.first_row();
    if table.headings().len() <= 2 {
        return None;
    }
    // An unknown word is believed only where no column is headed as the students' own.
    let has_student_column = table
        .roles
        .first()
        .is_some_and(|best| best.role <= ColumnRole::Student);
    let first = cell(row, 0);
    let is_in_place = participant_number(first).is_some()
        && (!has_student_column || starts_with_participant_word(first));
    match table.column_headed(&["identifier"]) {
        Some(moved) if starts_with_participant_word(cell(row, moved)) => Some(moved),
        _ => is_in_place.then_some(0),
    }
}

/// The last column that has a scale's labels, or one number for all after a column of grades.
fn limit_by_layout(table: &RosterTable) -> Option<usize> {
    for column in (2..table.headings().len()).rev() {
        let first = cell(table.first_row(), column);
        let mut is_constant = true;
        let mut follows_numbers = true;
        let mut follows_labels = true;
        for row in table
            .body()
            .filter(|row| participant_number(table.cell(*row, 0)).is_some())
        {
            let grade = table.cell(row, column - 1);
            is_constant &= table.cell(row, column) == first;
            follows_numbers &= grade.is_empty() || is_number(grade);
            follows_labels &= grade.is_empty() || first.lines().any(|label| label.trim() == grade);
        }
        let is_maximum = is_number(first) && follows_numbers;
        let is_scale = first.contains('\n') && follows_labels;
        if is_constant && (is_maximum || is_scale) {
            return Some(column);
        }
    }
    None
}

/// `Last modified (submission)`. In another language it is the first of two such headings after the maximum.
fn time_column(table: &RosterTable, limit_column: Option<usize>) -> Option<usize> {
    if let Some(column) = table.column_headed(&["lastmodifiedsubmission"]) {
        return Some(column);
    }
    let after_limit = limit_column?..table.headings().len();
    let mut bracketed = after_limit.filter(|column| table.heading(*column).contains(['(', '（']));
    let submission = bracketed.next();
    bracketed.next().and(submission)
}

/// The 11 of "Participant 11", in any language.
fn participant_number(identifier: &str) -> Option<&str> {
    let word = without_final_digits(identifier);
    let number = &identifier[word.len()..];
    // An id such as `stu017` is a word and a number too, so the word must look like Moodle's.
    let is_moodles = starts_with_participant_word(word) || word.ends_with(' ') || !word.is_ascii();
    if is_moodles && !number.is_empty() {
        Some(number)
    } else {
        None
    }
}

fn starts_with_participant_word(identifier: &str) -> bool {
    PARTICIPANT_WORDS
        .iter()
        .any(|word| identifier.starts_with(word))
}

pub(super) fn is_participant_word(name: &str) -> bool {
    starts_with_participant_word(name) && !name.trim().contains(' ')
}

impl GradebookLayout for Worksheet {
    fn id_column(&self) -> usize {
        self.id_column
    }

    fn marks_column(&self, _: &RosterTable, _title: &str) -> Option<MarksColumn> {
        self.grade_column.map(MarksColumn::Certain)
    }

    fn draws_for_own_ids(&self) -> bool {
        self.id_column == 0
    }

    fn name_columns(&self, _: &RosterTable) -> Vec<usize> {
        Vec::from_iter(self.name_column)
    }

    fn student_id<'c>(&self, cell: &'c str) -> &'c str {
        participant_number(cell).unwrap_or(cell)
    }

    fn refusal(&self, table: &RosterTable, column: usize) -> Option<Refusal> {
        let limit = self.limit_column?;
        if column == limit {
            return Some(Refusal::ReadOnly);
        }
        let is_scale = table.heading(limit).eq_ignore_ascii_case("scale")
            || cell(table.first_row(), limit).contains('\n');
        is_scale.then_some(Refusal::NotPoints)
    }

    fn maximum<'t>(&self, table: &'t RosterTable, row: usize, column: usize) -> Option<&'t str> {
        Some(table.cell(row, self.limit_column.unwrap_or(column + 1)))
    }

    /// In any language it comes last, after the time of marking. That is a dash until there is one.
    fn comments_column(&self, table: &RosterTable) -> Option<usize> {
        if table.column_headed(&["identifier"]).is_some()
            && table.column_headed(&["grade"]).is_some()
        {
            return table.column_headed(&["feedbackcomments"]);
        }
        let last = table.headings().len() - 1;
        if last <= self.limit_column? {
            return None;
        }
        let has_times = |column| {
            let is_time = |text: &str| {
                text == "-" || text.contains(':') && text.contains(|c: char| c.is_ascii_digit())
            };
            table.body().all(|row| is_time(table.cell(row, column)))
        };
        let heading = table.heading(last).to_lowercase();
        let is_named = COMMENT_WORDS.iter().any(|word| heading.contains(word));
        (is_named || has_times(last - 1) && !has_times(last)).then_some(last)
    }

    fn group<'t>(&self, table: &'t RosterTable, row: usize) -> Option<&'t str> {
        Some(table.cell(row, self.group_column?))
    }

    fn submitted(&self, table: &RosterTable, row: usize) -> Option<Moment> {
        let time = table.cell(row, self.time_column?);
        // Moodle names the month. A spreadsheet may have put numbers that could be read in two ways.
        let day_first = Moment::read(time, DayOrder::DayFirst);
        match (day_first, Moment::read(time, DayOrder::MonthFirst)) {
            (Some(one), Some(other)) if one != other => None,
            (one, other) => one.or(other),
        }
    }

    /// From `Extension granted until: Friday, 9 October 2026, 11:59 PM`.
    fn extension(&self, table: &RosterTable, row: usize) -> Option<Moment> {
        let status = table.cell(row, self.status_column?);
        let part = status
            .split(" - ")
            .skip(1)
            .filter(|part| part.contains(':'))
            .last()?;
        let time = part.split_once(": ").map_or(part, |(_, time)| time);
        Moment::read(time, DayOrder::DayFirst)
    }

    /// Every language has brackets in "Draft (not submitted)". After a dash, a length of time is how late the work
    /// is, and a time of day ends an extension.
    fn standing(&self, table: &RosterTable, row: usize) -> Standing {
        let Some(column) = self.status_column else {
            return Standing::Usual;
        };
        let mut parts = table.cell(row, column).split(" - ");
        if parts
            .next()
            .is_some_and(|state| state.contains(['(', '（']))
        {
            return Standing::Draft;
        }
        for part in parts {
            let has_number = part.contains(|c: char| c.is_ascii_digit());
            if has_number && !part.contains(':') && !part.ends_with("early") {
                return Standing::Late;
            }
        }
        Standing::Usual
    }
}
