//! Whose marks differ from those in the `grades.csv` that is about to be replaced.

use std::fmt;
use std::path::Path;

use serde::Serialize;

use super::audience::StudentFinder;
use super::cells::plain;
use crate::diagnostic::Diagnostic;
use crate::expr::DecimalMark;
use crate::grade::class::{Class, Student};
use crate::grade::decimals::read_points;
use crate::grade::paper::Paper;
use crate::grade::role::cell;
use crate::grade::roster::Roster;
use crate::grade::tables::ScoredTable;
use crate::input::{Storage, read_table};

/// How one student's marks have moved since the last run.
#[derive(Debug, Serialize)]
pub(crate) struct MarkChange {
    student: String,
    /// None where they had no mark.
    from: Option<f64>,
    /// None where they no longer have one.
    to: Option<f64>,
    questions: Vec<ColumnChange>,
}

#[derive(Debug, Serialize)]
struct ColumnChange {
    /// Its heading in the gradebook.
    question: String,
    from: f64,
    to: f64,
}

/// `s017: 1 → 4 (tee.I_xc 0 → 3)`.
impl fmt::Display for MarkChange {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [from, to] = [self.from, self.to]
            .map(|score| score.map_or("no mark".into(), |score| score.to_string()));
        write!(out, "{}: {from} → {to}", self.student)?;
        let mut parts = Vec::new();
        for ColumnChange { question, from, to } in &self.questions {
            parts.push(format!("{question} {from} → {to}"));
        }
        if parts.is_empty() {
            return Ok(());
        }
        write!(out, " ({})", parts.join(", "))
    }
}

impl Paper<'_> {
    /// None where there are no earlier marks to compare.
    pub(super) fn changes_since(
        &self,
        grades: &Path,
        class: &mut Class,
        roster: Option<&Roster>,
    ) -> Option<Vec<MarkChange>> {
        if !grades.is_file() {
            return None;
        }
        let changes = self.compare(grades, &class.students, roster);
        if changes.is_none() {
            let message = "the marks that this held could not be read, so the new ones are not compared with them";
            class.errors.push(Diagnostic::of_file(grades, message));
        }
        changes
    }

    fn compare(
        &self,
        grades: &Path,
        students: &[Student],
        roster: Option<&Roster>,
    ) -> Option<Vec<MarkChange>> {
        let table = read_table(&Storage::default(), grades).ok()?;
        let (header, rows) = table.rows.split_first()?;
        let headings: Vec<String> = header.cells.iter().map(|heading| plain(heading)).collect();
        let column = |name: &str| headings.iter().position(|heading| heading == name);
        let (id_column, total_column) = (column("student")?, column("total")?);
        let mark = if table.delimiter == b';' {
            DecimalMark::Comma
        } else {
            DecimalMark::Point
        };
        let number = |cells: &[String], at: usize| read_points(cell(cells, at), mark);

        let finder = StudentFinder::new(students, roster);
        let mut old_rows = vec![None; students.len()];
        let mut gone = Vec::new();
        for row in rows {
            let id = plain(cell(&row.cells, id_column));
            match finder.find(&id) {
                Some(at) if old_rows[at].is_none() => old_rows[at] = Some(&row.cells),
                Some(_) | None => gone.push(MarkChange {
                    student: id,
                    from: number(&row.cells, total_column),
                    to: None,
                    questions: Vec::new(),
                }),
            }
        }
        let mut changes = Vec::new();
        for (student, old_row) in students.iter().zip(old_rows) {
            let mut questions = Vec::new();
            for (question, to) in self.columns_of(student) {
                if let Some((cells, at)) = old_row.zip(column(&question))
                    && let Some(from) = number(cells, at)
                    && from != to
                {
                    questions.push(ColumnChange { question, from, to });
                }
            }
            let from = old_row.and_then(|cells| number(cells, total_column));
            if from != Some(student.score) || !questions.is_empty() {
                changes.push(MarkChange {
                    student: student.id.clone(),
                    from,
                    to: Some(student.score),
                    questions,
                });
            }
        }
        changes.extend(gone);
        Some(changes)
    }

    /// What makes up a student's total, under the gradebook's headings.
    fn columns_of(&self, student: &Student) -> Vec<(String, f64)> {
        let mut columns = Vec::new();
        for (item, result) in self.items.iter().zip(&student.results) {
            columns.push((item.label.clone(), result.score));
        }
        for table in &student.tables {
            columns.push((ScoredTable::label(&table.problem), table.score));
        }
        columns.push(("late_penalty".into(), student.lateness.late_penalty));
        columns
    }
}
