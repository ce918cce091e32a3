//! Turns the rows under a header into submissions, and points out those that look damaged.

use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;

use super::header::{AnswerColumn, AnswerHeader};
use super::prompts::PromptReader;
use super::units::{HeadingUnit, unit_in, with_unit};
use crate::grade::headings::before_brackets;
use crate::grade::late::Arrival;
use crate::grade::names::{is_summary_row, unformatted, unprotected, usable_name};
use crate::grade::paper::Paper;
use crate::grade::role::{ColumnRole, cell};
use crate::grade::submission::{
    AnswerFile, Author, Sequence, Submission, SubmittedAnswer, at_line,
};
use crate::grade::timestamp::{self, ColumnTimes, OrderDoubt};
use crate::input::{DayOrder, TextRow};
use crate::wording::shortened;

const DELIMITERS: [char; 3] = [',', ';', '\t'];

/// Reads one sheet's rows into `file`.
pub(super) struct AnswerRowReader<'a> {
    pub paper: &'a Paper<'a>,
    pub path: &'a Arc<Path>,
    pub header: &'a AnswerHeader<'a>,
    pub file: &'a mut AnswerFile,
}

impl AnswerRowReader<'_> {
    pub fn read(&mut self, rows: &[TextRow]) {
        let columns = self.header.answer_columns(self.path, rows, self.file);
        let ColumnTimes { times, doubt } = self.read_times(rows);
        let mut prompts = PromptReader::new(self.paper, self.header);
        for (row, time) in rows.iter().zip(times) {
            // Tables that were pasted together repeat their header.
            if row.cells == self.header.row.cells {
                continue;
            }
            let best_id = self
                .header
                .id_columns()
                .next()
                .map_or("", |at| cell(&row.cells, at));
            if is_summary_row(&row.cells, best_id) || prompts.is_without_attempt(row) {
                continue;
            }
            let mut submission = self.read_row(row, &columns);
            prompts.read(row, &mut submission, self.file);
            submission.sequence = time.map(Sequence::at);
            if doubt != Some(OrderDoubt::LatenessOpen) {
                submission.author.arrival = Arrival::of(time);
            }
            self.check_cells(row, &submission);
            self.check_id(row, &submission);
            self.check_dates(&submission);
            let author = &submission.author;
            if author.id.is_some() || author.name.is_some() || !submission.is_blank() {
                self.file.submissions.push(submission);
            }
        }
    }

    /// Each row's time. A guess that matters is listed.
    fn read_times(&mut self, rows: &[TextRow]) -> ColumnTimes {
        let cells: Vec<&str> = rows
            .iter()
            .map(|row| self.header.cell(row, ColumnRole::Time))
            .collect();
        let times = timestamp::read_column(&cells, self.paper.late_rules().due);
        let retype = "to settle it, write the dates as 2026-10-05";
        let (outcome, hint) = match times.doubt {
            // The order matters only to a student who has several rows.
            Some(OrderDoubt::Sequence) if self.repeats_a_student(rows) => (
                "and the month was taken to be first",
                "if that is wrong, sort the rows from earliest to latest",
            ),
            Some(OrderDoubt::LatenessSettled(DayOrder::MonthFirst)) => (
                "and the month was taken to be first, which puts them near `due`",
                retype,
            ),
            Some(OrderDoubt::LatenessSettled(DayOrder::DayFirst)) => (
                "and the day was taken to be first, which puts them near `due`",
                retype,
            ),
            Some(OrderDoubt::LatenessOpen) => ("so they do not say who is late", retype),
            Some(OrderDoubt::Sequence) | None => return times,
        };
        let message = format!("these dates could have the day or the month first, {outcome}");
        self.file
            .remark(at_line(self.path, Some(self.header.row.line), message).hint(hint));
        times
    }

    fn repeats_a_student(&self, rows: &[TextRow]) -> bool {
        let ids: HashSet<Option<String>> = rows.iter().map(|row| self.author(row).id).collect();
        ids.len() < rows.len()
    }

    fn read_row(&mut self, row: &TextRow, columns: &[AnswerColumn]) -> Submission {
        let mut submission = Submission::new(self.path.clone(), Some(row.line));
        submission.author = self.author(row);
        if self.header.is_long() {
            match self.long_answer(row) {
                Ok(answer) => submission.answers.push(answer),
                Err(message) => self.file.remark(submission.remark(message)),
            }
        }
        submission.answers.reserve_exact(columns.len());
        for column in columns {
            let text = cell(&row.cells, column.at);
            submission
                .answers
                .push(cell_answer(column.item, text, column.unit.as_deref()));
        }
        submission
    }

    /// The best id that the row has is the student's, and any others are aliases.
    fn author(&self, row: &TextRow) -> Author {
        let mut author = Author::default();
        for at in self.header.id_columns() {
            match usable_name(unprotected(cell(&row.cells, at))) {
                None => {}
                // Such as the dash in a row of units.
                Some(id) if !id.contains(char::is_alphanumeric) => {}
                // A form that does not record who answered writes this for everyone.
                Some(id) if id.eq_ignore_ascii_case("anonymous") => {}
                Some(id) if author.id.is_none() => author.id = Some(id),
                Some(alias) => author.aliases.push(alias),
            }
        }
        let names: Vec<&str> = self
            .header
            .columns(ColumnRole::Name)
            .map(|at| cell(&row.cells, at))
            .collect();
        author.name = usable_name(&names.join(" "));
        author
    }

    /// The one answer in a row of a long table, or why it is not marked.
    fn long_answer(&self, row: &TextRow) -> Result<SubmittedAnswer, String> {
        let problem = self.header.cell(row, ColumnRole::Problem);
        let quantity = self.header.cell(row, ColumnRole::Quantity);
        let Some(item) = self.long_item(problem, quantity) else {
            let label = format!("{problem}.{quantity}");
            let label = shortened(label.trim_start_matches('.'));
            return Err(format!(
                "`{label}` matches no question, so this row is not marked"
            ));
        };
        let mut unit = usable_name(self.header.cell(row, ColumnRole::Unit));
        if unit.is_none() {
            unit = match unit_in(self.paper, item, quantity) {
                HeadingUnit::Suits(unit) | HeadingUnit::Clashes(unit) => Some(unit),
                HeadingUnit::Usual => None,
            };
        }
        Ok(cell_answer(
            item,
            self.header.cell(row, ColumnRole::Answer),
            unit.as_deref(),
        ))
    }

    fn long_item(&self, problem: &str, quantity: &str) -> Option<usize> {
        if problem.is_empty() {
            return self.paper.item_labelled(quantity);
        }
        let exercise = self.paper.exercise_named(problem)?;
        self.paper.item_named(exercise, before_brackets(quantity))
    }

    /// Remarks on what a stray comma or quotation mark does to a row.
    fn check_cells(&mut self, row: &TextRow, submission: &Submission) {
        let width = self.header.row.cells.len();
        // `7,001` without quotes pushes a blank answer, too, past the last heading.
        let splits_id = |at| {
            unformatted(&format!(
                "{},{}",
                cell(&row.cells, at),
                cell(&row.cells, at + 1)
            ))
            .is_some()
        };
        let has_split_id = row.cells.len() > width && self.header.id_columns().any(splits_id);
        if has_split_id
            || row
                .cells
                .iter()
                .skip(width)
                .any(|text| !text.trim().is_empty())
        {
            let message = "this row has more cells than the header, so its answers may be under the wrong questions";
            let hint = "put a value that has a comma in quotes";
            self.file.remark(submission.remark(message).hint(hint));
        }
        // They are not read as rows, since a student could then type rows for others into a form.
        if row.cells.iter().any(|text| swallows_rows(text, width)) {
            let message = "a cell of this row runs on over lines that look like other rows, and those are not marked";
            let hint = "look for a stray quotation mark";
            self.file.remark(submission.remark(message).hint(hint));
        }
    }

    /// Remarks on a row that is known only by a lesser id, such as its email address.
    fn check_id(&mut self, row: &TextRow, submission: &Submission) {
        if let Some(id) = &submission.author.id
            && let Some(best) = self.header.id_columns().next()
            && cell(&row.cells, best).is_empty()
        {
            let message = format!("this row has no id, so it is marked as `{}`", shortened(id));
            self.file.remark(submission.remark(message));
        }
    }

    fn check_dates(&mut self, submission: &Submission) {
        for answer in &submission.answers {
            if !answer.is_date {
                continue;
            }
            let label = &self.paper.items[answer.item].label;
            let date = shortened(&answer.text);
            let message =
                format!("the answer to `{label}` is the date {date}, so it is marked unreadable");
            let hint = "a spreadsheet turns 3/4 or 3.4 into a date; format the column as text and type it again";
            self.file.remark(submission.remark(message).hint(hint));
        }
    }
}

/// Whether a cell has lines that look like rows of a table with `width` columns.
fn swallows_rows(text: &str, width: usize) -> bool {
    let mut later_lines = text.lines().skip(1).peekable();
    if later_lines.peek().is_none() {
        return false;
    }
    let has_whole_row =
        later_lines.any(|line| line.matches(DELIMITERS).count() + 1 >= width.max(2));
    has_whole_row || text.lines().all(|line| line.contains(DELIMITERS))
}

pub(super) fn cell_answer(item: usize, text: &str, unit: Option<&str>) -> SubmittedAnswer {
    if timestamp::is_date(text) {
        return SubmittedAnswer {
            is_date: true,
            ..SubmittedAnswer::new(item, text)
        };
    }
    match unit {
        Some(unit) => SubmittedAnswer::new(item, &with_unit(text, unit)),
        None => SubmittedAnswer::new(item, text),
    }
}
