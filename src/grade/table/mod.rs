//! Reads tables of answers: wide ones, with a row for each student, and long ones, with a row for
//! each answer.

mod header;
mod prompts;
mod rows;
mod units;

use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;

use super::decimals::Habits;
use super::gradebook::TOTAL_HEADINGS;
use super::paper::Paper;
use super::review::is_review_header;
use super::role::MOST_TITLE_ROWS;
use super::services;
use super::submission::{AnswerFile, AnswerLayout, Submission};
use crate::diagnostic::{Diagnostic, Source};
use crate::expr::DecimalMark;
use crate::input::{self, TextRow};
use header::AnswerHeader;
use rows::AnswerRowReader;
use units::{HeadingUnit, unit_in, with_unit};

/// Each gets a page, so one invented table must not be able to fill the disk.
const MOST_STUDENTS: usize = 50_000;

/// Whether the rows start with a header that names both students and answers.
pub(super) fn has_class_header(paper: &Paper<'_>, rows: &[TextRow]) -> bool {
    rows.iter().take(MOST_TITLE_ROWS).any(|row| {
        services::heads_ids(&row.cells) && AnswerHeader::new(paper, row, None).has_answers()
    })
}

/// Reads every sheet of an xlsx or ods file.
pub(super) fn read_workbook(
    paper: &Paper<'_>,
    path: &Path,
    bytes: &[u8],
) -> Result<AnswerFile, Diagnostic> {
    let sheets = input::read_workbook(bytes).map_err(|reason| Diagnostic::of_file(path, reason))?;
    read_sheets(paper, path, &sheets)
}

/// Reads CSV or TSV.
pub(super) fn read_text(paper: &Paper<'_>, source: &Source) -> Result<AnswerFile, Diagnostic> {
    let table = input::parse_untrusted_table(&source.text)
        .map_err(|reason| Diagnostic::of_file(&source.path, reason))?;
    let mut file = read_sheets(paper, &source.path, &[table.rows])?;
    // Spreadsheets write semicolons where the comma is the decimal mark.
    if table.delimiter == b';' && shows_decimal_commas(&file.submissions) {
        for submission in &mut file.submissions {
            submission.decimal = Some(DecimalMark::Comma);
        }
    }
    Ok(file)
}

fn read_sheets(
    paper: &Paper<'_>,
    path: &Path,
    sheets: &[Vec<TextRow>],
) -> Result<AnswerFile, Diagnostic> {
    let shared_path = Arc::<Path>::from(path);
    let mut file = AnswerFile {
        layout: AnswerLayout::Table,
        ..AnswerFile::default()
    };
    let mut passed_over = Vec::new();
    for (rows, number) in sheets.iter().zip(1..) {
        if rows.is_empty() {
            continue;
        }
        let Some((header, body)) = split_at_header(paper, rows) else {
            passed_over.push(number);
            continue;
        };
        if header
            .row
            .cells
            .windows(TOTAL_HEADINGS.len())
            .any(|headings| headings == TOTAL_HEADINGS)
        {
            let message = "this is a table of marks that gyrate wrote, not of answers";
            return Err(Diagnostic::of_file(path, message));
        }
        if is_review_header(&header.row.cells) {
            let error = Diagnostic::of_file(path, "this is a table of adjustments, not of answers");
            return Err(error.hint("name it with `--adjust`"));
        }
        let mut reader = AnswerRowReader {
            paper,
            path: &shared_path,
            header: &header,
            file: &mut file,
        };
        reader.read(body);
    }

    if file.submissions.is_empty() {
        return Err(match file.remarks.into_iter().next() {
            Some(remark) => remark,
            None if sheets
                .iter()
                .flatten()
                .take(MOST_TITLE_ROWS)
                .any(lacks_prompts) =>
            {
                let message = "this report has responses, but not the questions that they answer";
                Diagnostic::of_file(path, message)
                    .hint("download it again with the question text shown")
            }
            None => no_answers(paper, path),
        });
    }
    let students: HashSet<_> = file.submissions.iter().map(|row| &row.author.id).collect();
    if students.len() > MOST_STUDENTS {
        let message = "this table has more than 50,000 students, which is the limit";
        return Err(Diagnostic::of_file(path, message));
    }
    for number in passed_over {
        let message = format!("sheet {number} has no column for a question, so it is not marked");
        file.remark(Diagnostic::of_file(path, message));
    }
    Ok(file)
}

/// The header and the rows under it.
///
/// The header is the first row that names questions. One that has ids too is preferred, and after
/// that one with several cells, since a title may name a question.
fn split_at_header<'a>(
    paper: &'a Paper<'a>,
    rows: &'a [TextRow],
) -> Option<(AnswerHeader<'a>, &'a [TextRow])> {
    let mut candidates = Vec::new();
    for (at, row) in rows.iter().enumerate().take(MOST_TITLE_ROWS) {
        let body = &rows[at + 1..];
        let header = AnswerHeader::new(paper, row, body.first());
        if header.has_answers() {
            candidates.push((header, body));
        }
    }
    candidates.into_iter().min_by_key(|(header, _)| {
        let lacks_ids = header.id_columns().next().is_none();
        (lacks_ids, header.row.cells.len() == 1)
    })
}

fn lacks_prompts(row: &TextRow) -> bool {
    row.cells.iter().any(|heading| heading == "Response 1")
}

fn no_answers(paper: &Paper<'_>, path: &Path) -> Diagnostic {
    let example = paper.items.first().map_or("tee.I_xc", |item| &item.label);
    let hint = format!(
        "a sheet has `student` and `answers`; a table has a column `student` and one for each question, such as `{example}`"
    );
    Diagnostic::of_file(path, "no answers to this set were found in this file").hint(hint)
}

fn shows_decimal_commas(rows: &[Submission]) -> bool {
    let answers = rows.iter().flat_map(|row| &row.answers);
    Habits::of(answers.map(|answer| answer.text.as_str())).suggest_decimal_commas()
}

impl Paper<'_> {
    /// An answer, with the unit that the words which ask for it give to a bare number.
    pub(super) fn with_unit_of_heading(&self, item: usize, heading: &str, answer: &str) -> String {
        match unit_in(self, item, heading) {
            HeadingUnit::Suits(unit) => with_unit(answer, &unit),
            HeadingUnit::Usual | HeadingUnit::Clashes(_) => answer.to_owned(),
        }
    }
}
