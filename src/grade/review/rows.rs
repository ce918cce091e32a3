//! Reads a table of adjustments, as a spreadsheet in any country saves it.

use std::path::{Path, PathBuf};

use super::cells::plain;
use crate::diagnostic::{Diagnostic, nearest};
use crate::expr::DecimalMark;
use crate::grade::decimals::Habits;
use crate::grade::names::{is_digits, squashed};
use crate::grade::role::{MOST_TITLE_ROWS, cell};
use crate::grade::services::role_of;
use crate::grade::submission::at_line;
use crate::input::{self, TextRow, ZIP_SIGNATURE};
use crate::wording::shortened;

pub(super) const HEADINGS: [&str; 7] = [
    "student", "question", "stated", "why", "answer", "points", "comment",
];
/// Those that a person fills in.
const DECISIONS: [&str; 3] = ["answer", "points", "comment"];
/// What the table of kept adjustments has besides.
pub(super) const KEPT_HEADINGS: [&str; 2] = ["from", "round"];

/// What one row says. Each cell is trimmed, and empty where the table has no such column.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct RowCells {
    pub student: String,
    pub question: String,
    pub stated: String,
    /// With no comma that could be read in two ways.
    pub answer: String,
    pub points: String,
    pub comment: String,
}

pub(super) struct AdjustRow {
    pub cells: RowCells,
    pub file: PathBuf,
    pub line: usize,
    /// The file that a person wrote it in. Empty once that is gone.
    pub origin: String,
    /// Rises with each run that brings new rows.
    pub round: u32,
}

#[derive(Default)]
pub(super) struct AdjustTable {
    /// Filled in or not.
    pub rows: Vec<AdjustRow>,
    /// What could not be taken as it stood.
    pub remarks: Vec<Diagnostic>,
    /// Whether anything is written outside the known columns.
    has_other_text: bool,
    /// None for a workbook.
    delimiter: Option<u8>,
}

/// The place of each known heading.
struct AdjustHeader<'a> {
    row: &'a TextRow,
    names: Vec<String>,
}

impl RowCells {
    pub fn is_filled(&self) -> bool {
        !(self.answer.is_empty() && self.points.is_empty() && self.comment.is_empty())
    }
}

impl AdjustRow {
    pub fn remark(&self, message: impl Into<String>) -> Diagnostic {
        at_line(&self.file, Some(self.line), message)
    }

    /// Says why the row does nothing.
    pub fn refusal(&self, why: &str) -> Diagnostic {
        self.remark(format!("{why}, so this row is not applied"))
    }
}

/// Whether these are the headings of a table that `grade` wrote for a review.
pub(in crate::grade) fn is_review_header(cells: &[String]) -> bool {
    let has = |name: &&str| cells.iter().any(|cell| cell == name);
    has(&"stated") && DECISIONS.iter().all(has)
}

impl AdjustTable {
    /// Reads CSV or TSV, or every sheet of a workbook.
    pub fn read(path: &Path) -> Result<Self, Diagnostic> {
        let mut table = Self::read_as_written(path)?;
        table.settle_decimals();
        Ok(table)
    }

    /// For rows that come from several tables, and whose numbers were settled in those.
    pub fn read_as_written(path: &Path) -> Result<Self, Diagnostic> {
        let bytes = input::read_whole(path)?;
        let (sheets, delimiter) =
            parse(&bytes).map_err(|reason| Diagnostic::of_file(path, reason))?;
        let mut table = Self {
            delimiter,
            ..Self::default()
        };
        let mut has_header = false;
        for (rows, number) in sheets.iter().zip(1..) {
            let Some(at) = rows
                .iter()
                .take(MOST_TITLE_ROWS)
                .position(|row| AdjustHeader::of(row).is_complete())
            else {
                if !rows.is_empty() {
                    let message = format!(
                        "sheet {number} has no columns of adjustments, so it is passed over"
                    );
                    table.remarks.push(Diagnostic::of_file(path, message));
                }
                continue;
            };
            has_header = true;
            table.has_other_text |= at > 0;
            table.read_sheet(path, &AdjustHeader::of(&rows[at]), &rows[at + 1..])?;
        }
        if !has_header {
            let hint = "it needs the headings `student` and `question`, and one of `answer`, `points` and `comment`";
            return Err(Diagnostic::of_file(path, "this is not a table of adjustments").hint(hint));
        }
        Ok(table)
    }

    /// Whether a person has written anything in it.
    pub fn is_touched(&self) -> bool {
        self.has_other_text
            || !self.remarks.is_empty()
            || self.rows.iter().any(|row| row.cells.is_filled())
    }

    fn read_sheet(
        &mut self,
        path: &Path,
        header: &AdjustHeader<'_>,
        rows: &[TextRow],
    ) -> Result<(), Diagnostic> {
        for (at, name) in header.names.iter().enumerate() {
            let about_header = |message: String| at_line(path, Some(header.row.line), message);
            let is_filled = rows.iter().any(|row| !cell(&row.cells, at).is_empty());
            if HEADINGS.contains(&name.as_str()) {
                if header.column(name) != Some(at) {
                    return Err(about_header(format!("two columns are headed `{name}`"))
                        .hint("rename or delete one"));
                }
            } else if is_filled {
                self.has_other_text = true;
                self.remarks.extend(header.misnamed(at).map(about_header));
            }
        }
        for row in rows.iter().filter(|row| row.cells != header.row.cells) {
            let text = |name| plain(header.cell(row, name));
            let mut adjustment = AdjustRow {
                cells: RowCells {
                    student: text("student"),
                    question: text("question"),
                    stated: text("stated"),
                    answer: text("answer"),
                    points: text("points"),
                    comment: comment(header.cell(row, "comment")),
                },
                file: path.into(),
                line: row.line,
                origin: text("from"),
                round: text("round").parse().unwrap_or(0),
            };
            if !text("problem").is_empty() && !adjustment.cells.question.contains('.') {
                adjustment
                    .cells
                    .question
                    .insert_str(0, &format!("{}.", text("problem")));
            }
            self.has_other_text |= row
                .cells
                .iter()
                .skip(header.names.len())
                .any(|text| !text.is_empty());
            if self.delimiter.is_some() && header.is_out_of_step(row) {
                let why = "a comma, a semicolon or a quotation mark seems to have moved the cells";
                self.remarks.push(
                    adjustment
                        .refusal(why)
                        .hint("put a value that has a comma or a semicolon in quotes"),
                );
            } else {
                self.rows.push(adjustment);
            }
        }
        Ok(())
    }

    /// Rewrites each answer such as `2,403` as the table's other numbers say, and refuses it where they do not.
    fn settle_decimals(&mut self) {
        let typed = self
            .rows
            .iter()
            .flat_map(|row| [row.cells.answer.as_str(), &row.cells.points]);
        let habits = Habits::of(typed);
        let mark = match (habits.decimal_comma, habits.decimal_point) {
            (Some(_), None) => Some(DecimalMark::Comma),
            (None, Some(_)) => Some(DecimalMark::Point),
            (None, None) if self.delimiter == Some(b';') && !habits.has_points() => {
                Some(DecimalMark::Comma)
            }
            (None, None) | (Some(_), Some(_)) => None,
        };
        for mut row in std::mem::take(&mut self.rows) {
            match with_settled_numbers(&row.cells.answer, mark) {
                Ok(answer) => {
                    row.cells.answer = answer;
                    self.rows.push(row);
                }
                Err(number) => {
                    let why = format!("`{number}` could have decimals or thousands");
                    self.remarks.push(
                        row.refusal(&why)
                            .hint("type it with no mark, or with another digit"),
                    );
                }
            }
        }
    }
}

/// The sheets, and the delimiter of a table that is text.
fn parse(bytes: &[u8]) -> Result<(Vec<Vec<TextRow>>, Option<u8>), String> {
    if bytes.starts_with(ZIP_SIGNATURE) {
        return Ok((input::read_workbook(bytes)?, None));
    }
    let table = input::parse_untrusted_table(&input::decode(bytes)?)?;
    Ok((vec![table.rows], Some(table.delimiter)))
}

/// On one line. An apostrophe that opens a quotation stays.
fn comment(cell: &str) -> String {
    let text = Vec::from_iter(cell.split_whitespace()).join(" ");
    match text.strip_prefix('\'') {
        Some(rest) if rest.starts_with(char::is_alphabetic) => text,
        _ => plain(&text),
    }
}

/// The error is a number that `mark` does not settle.
fn with_settled_numbers(answer: &str, mark: Option<DecimalMark>) -> Result<String, String> {
    if mark == Some(DecimalMark::Comma)
        && let Some(number) = Habits::of([answer]).open_point
    {
        return Err(number.into());
    }
    let mut settled = answer.to_owned();
    while let Some(number) = Habits::of([settled.as_str()]).open_comma {
        let plain = match mark {
            Some(DecimalMark::Comma) => number.replace(',', "."),
            Some(DecimalMark::Point) => number.replace(',', ""),
            None => return Err(number.into()),
        };
        settled = settled.replace(number, &plain);
    }
    Ok(settled)
}

impl<'a> AdjustHeader<'a> {
    fn of(row: &'a TextRow) -> Self {
        let mut names = Vec::new();
        for heading in &row.cells {
            let name = squashed(heading);
            names.push(match name.as_str() {
                "answers" | "comments" | "questions" | "students" => {
                    name.trim_end_matches('s').into()
                }
                "point" => "points".into(),
                "quantity" => "question".into(),
                _ => name,
            });
        }
        let ids = (0..names.len()).filter_map(|at| Some((role_of(&row.cells[at])?, at)));
        if !names.iter().any(|name| name == "student")
            && let Some((role, at)) = ids.min()
            && role.identifies()
        {
            names[at] = "student".into();
        }
        Self { row, names }
    }

    fn column(&self, name: &str) -> Option<usize> {
        self.names.iter().position(|own| own == name)
    }

    fn cell<'r>(&self, row: &'r TextRow, name: &str) -> &'r str {
        self.column(name).map_or("", |at| cell(&row.cells, at))
    }

    fn is_complete(&self) -> bool {
        let has = |name: &&str| self.column(name).is_some();
        ["student", "question"].iter().all(has) && DECISIONS.iter().any(has)
    }

    /// A message, if the column in place `at` seems to be meant for decisions.
    fn misnamed(&self, at: usize) -> Option<String> {
        let meant = match self.names[at].as_str() {
            "score" | "mark" | "marks" | "grade" | "pts" => "points",
            "feedback" => "comment",
            name => nearest(name, DECISIONS)?,
        };
        let heading = shortened(&self.row.cells[at]);
        Some(format!(
            "the column `{heading}` is passed over, since only one headed `{meant}` counts"
        ))
    }

    /// Whether a comma has split a cell, as in `0,5`, or a quotation mark has joined rows.
    fn is_out_of_step(&self, row: &TextRow) -> bool {
        let width = self.names.len();
        let is_row = |line: &str| line.matches([',', ';', '\t']).count() + 1 >= width;
        let is_split = |name| {
            self.column(name).is_some_and(|at| {
                let (own, next) = (cell(&row.cells, at), cell(&row.cells, at + 1));
                let is_before_comment = self.column("comment") == Some(at + 1) && is_digits(next);
                let is_too_long =
                    row.cells.len() > width && next.starts_with(|c: char| c.is_ascii_digit());
                is_digits(own) && (is_before_comment || is_too_long)
            })
        };
        row.cells
            .iter()
            .skip(width)
            .any(|text| !text.trim().is_empty())
            || is_split("answer")
            || is_split("points")
            || row
                .cells
                .iter()
                .any(|text| text.lines().skip(1).any(is_row))
    }
}
