//! `grades.csv` and `grades.xlsx`: a row for each student, with the points for each question and
//! the total.

use std::path::Path;

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Format, Workbook, XlsxError};

use super::class::{Class, Student};
use super::paper::Paper;
use crate::diagnostic::Diagnostic;
use crate::input::write_csv;
use crate::report::OutputFile;

/// Before the questions' columns.
const STUDENT_HEADINGS: [&str; 2] = ["student", "name"];
/// After the questions' columns.
pub(super) const TOTAL_HEADINGS: [&str; 2] = ["total", "max_score"];
/// What makes a spreadsheet run a cell, in narrow and wide forms.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// After the totals, in a class that has a deadline or late work. The other columns keep their places.
const LATE_HEADINGS: [&str; 3] = ["late", "days_late", "late_penalty"];

enum GradeCell {
    Text(String),
    Number(f64),
    Blank,
}

impl Paper<'_> {
    /// The same table in both formats.
    pub(crate) fn gradebooks(&self, class: &Class) -> Result<[OutputFile; 2], Diagnostic> {
        let mut headings = Vec::from(STUDENT_HEADINGS);
        for item in &self.items {
            headings.push(&item.label);
        }
        let table_labels = self.table_labels();
        headings.extend(table_labels.iter().map(String::as_str));
        headings.extend(TOTAL_HEADINGS);
        let mut rows: Vec<Vec<GradeCell>> = class.students.iter().map(cells).collect();
        if self.late_rules().due.is_some() || class.students.iter().any(|student| student.late) {
            headings.extend(LATE_HEADINGS);
            for (row, student) in rows.iter_mut().zip(&class.students) {
                row.extend(late_cells(student));
            }
        }
        if class.students.iter().any(|student| student.adjusted) {
            headings.push("adjusted");
            for (row, student) in rows.iter_mut().zip(&class.students) {
                row.push(adjusted_cell(student));
            }
        }

        let workbook = workbook(&headings, &rows).map_err(|error| {
            Diagnostic::of_file(
                Path::new("grades.xlsx"),
                format!("this cannot be written: {error}"),
            )
        })?;
        let header: Vec<String> = headings.into_iter().map(as_text).collect();
        let rows = std::iter::once(header).chain(rows.iter().map(|row| csv_row(row)));
        Ok([
            OutputFile::new("grades.csv", write_csv(rows)),
            OutputFile::new("grades.xlsx", workbook),
        ])
    }
}

/// A student's cells, as far as the totals.
fn cells(student: &Student) -> Vec<GradeCell> {
    let mut cells = vec![
        GradeCell::Text(student.id.clone()),
        GradeCell::Text(student.name.clone().unwrap_or_default()),
    ];
    let by_question = student.results.iter().map(|result| result.score);
    let for_points = student.tables.iter().filter(|table| table.max_score > 0.0);
    let points = by_question
        .chain(for_points.map(|table| table.score))
        .chain([student.score, student.max_score]);
    cells.extend(points.map(GradeCell::Number));
    cells
}

/// Their cells under [`LATE_HEADINGS`].
fn late_cells(student: &Student) -> [GradeCell; 3] {
    let mark = if student.late {
        GradeCell::Text("late".into())
    } else {
        GradeCell::Blank
    };
    let days = match student.lateness.days_late {
        Some(days) => GradeCell::Number(days.into()),
        None => GradeCell::Blank,
    };
    [mark, days, GradeCell::Number(student.lateness.late_penalty)]
}

/// The headings of the marks that a person has set.
fn adjusted_cell(student: &Student) -> GradeCell {
    let mut adjustments = student.adjustments();
    adjustments.retain(|(_, adjustment)| adjustment.changes_the_mark());
    let labels: Vec<String> = adjustments.into_iter().map(|(label, _)| label).collect();
    GradeCell::Text(labels.join(" "))
}

fn csv_row(cells: &[GradeCell]) -> Vec<String> {
    let mut row = Vec::with_capacity(cells.len());
    for cell in cells {
        row.push(match cell {
            GradeCell::Text(text) => as_text(text),
            GradeCell::Number(number) => number.to_string(),
            GradeCell::Blank => String::new(),
        });
    }
    row
}

/// Makes text safe for a cell of a CSV file.
///
/// A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. One that
/// splits at semicolons would find the start of a cell after each of those too.
pub(super) fn as_text(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for piece in text.replace(char::is_control, " ").split_inclusive(';') {
        if piece
            .trim_start_matches([' ', '"'])
            .starts_with(FORMULA_STARTS)
        {
            safe.push('\'');
        }
        safe.push_str(piece);
    }
    safe
}

fn workbook(headings: &[&str], rows: &[Vec<GradeCell>]) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    // A fixed date, so that the same marks give the same bytes.
    let created = ExcelDateTime::from_ymd(2000, 1, 1)?;
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&created));

    let sheet = workbook.add_worksheet().set_name("Grades")?;
    let bold = Format::new().set_bold();
    for (column, heading) in (0..=u16::MAX).zip(headings) {
        sheet.write_string_with_format(0, column, *heading, &bold)?;
    }
    for (row, cells) in (1..).zip(rows) {
        for (column, cell) in (0..=u16::MAX).zip(cells) {
            match cell {
                GradeCell::Text(text) => sheet.write_string(row, column, text)?,
                GradeCell::Number(number) => sheet.write_number(row, column, *number)?,
                GradeCell::Blank => continue,
            };
        }
    }
    sheet.set_freeze_panes(1, 1)?.autofit();
    workbook.save_to_buffer()
}
