//! From a grid of text to a table whose columns have meanings.

use std::sync::Arc;

use super::cells::tidy;
use super::grid::{TypedGrid, TypedHeading, cell};
use super::heading::{HeadedTerm, HeadingReader, HeadingSense};
use super::units::{is_only_unit, unit_in};
use super::{ColumnTerm, Weighting, WorkingColumn, WorkingRow, WorkingTable, pasted};
use crate::codes::WarningCode;
use crate::diagnostic::{Fault, Result};
use crate::expr::Need;
use crate::input::{Content, Node};
use crate::problem::{Problem, TermReader, fields};
use crate::warning::Warning;
use crate::wording::{listed, shortened};

pub(crate) struct ReadWorking {
    /// None where it has no rows.
    pub table: Option<WorkingTable>,
    /// The columns that are shown but cannot be checked.
    pub unchecked: Vec<Fault>,
}

/// Reads the `working` of a problem's own file.
///
/// A key that is no column is an error, as any unknown key is. A pasted table may well have columns of its own.
pub(in crate::problem) fn add_to_problem(
    problem: &mut Problem,
    node: &Node,
    source: &str,
) -> Result<()> {
    let ReadWorking { table, unchecked } = read_working(problem, node, source)?;
    let is_pasted = matches!(subject_of(problem, node)?.1.content, Content::Text(_));
    for fault in unchecked {
        if !is_pasted {
            return Err(fault);
        }
        problem.warnings.push(Warning {
            code: WarningCode::Reading,
            message: fault.message,
            span: node.span,
        });
    }
    problem.working = table.map(Arc::new);
    Ok(())
}

/// Reads `working_points`.
pub(in crate::problem) fn points(reader: &TermReader<'_>, node: &Node) -> Result<f64> {
    let first = reader.names.vocabularies.first();
    if first.is_none_or(|vocabulary| Weighting::of(&vocabulary.amount).is_none()) {
        return Err(no_parts(node));
    }
    Ok(reader.constant(node, "working_points", Need::NUMBER)?.value)
}

/// Reads a table for `problem`. `source` is the text that the spans of `node` point into.
pub(crate) fn read_working(problem: &Problem, node: &Node, source: &str) -> Result<ReadWorking> {
    let (subject, node) = subject_of(problem, node)?;
    let Some(reader) = HeadingReader::new(problem, subject) else {
        return Err(no_parts(node));
    };
    let grid = match &node.content {
        Content::Text(text) if !fields::is_blank(node) => {
            pasted::grid_of(text, node.span, &reader)?
        }
        Content::Text(_) | Content::Empty => TypedGrid::default(),
        Content::List(_) | Content::Map(_) => TypedGrid::of_rows(fields::items(node), source)?,
    };
    let mut builder = TableBuilder::new(problem, &reader, &grid, subject);
    for (at, heading) in grid.headings.iter().enumerate() {
        builder.add_column(at, heading);
    }
    Ok(builder.finish())
}

fn no_parts(node: &Node) -> Fault {
    let message = "`working` is a table of parts, but this problem has no section, wire or body";
    Fault::new(node.span, message)
}

/// The subject that a table is for, and the table. Among `sections` it stands under the name of one.
fn subject_of<'n>(problem: &Problem, node: &'n Node) -> Result<(usize, &'n Node)> {
    let sections = &problem.names.subjects;
    if problem.subjects.is_empty() {
        return Err(no_parts(node));
    }
    if let Content::Map(entries) = &node.content
        && let [entry] = &entries[..]
        && let Some(subject) = sections.find(entry.key.trim())
    {
        return Ok((subject, &entry.value));
    }
    let names: Vec<&str> = sections.iter().collect();
    if names.len() < 2 {
        return Ok((0, node));
    }
    let message = "`working` is the table of one section, and does not say which";
    let hint = format!(
        "write `working: {{{}: […]}}`; the sections are {}",
        names[0],
        listed(&names)
    );
    Err(Fault::new(node.span, message).hint(hint))
}

/// Takes a grid's columns one by one.
struct TableBuilder<'a> {
    problem: &'a Problem,
    reader: &'a HeadingReader<'a>,
    grid: &'a TypedGrid,
    /// What each heading that is a term says.
    terms: Vec<HeadedTerm>,
    /// Whether the grid's first row gives units and no values.
    has_row_of_units: bool,
    has_names: bool,
    table: WorkingTable,
    unchecked: Vec<Fault>,
}

impl<'a> TableBuilder<'a> {
    fn new(
        problem: &'a Problem,
        reader: &'a HeadingReader<'a>,
        grid: &'a TypedGrid,
        subject: usize,
    ) -> Self {
        let first_row = grid.rows.first().map(Vec::as_slice).unwrap_or_default();
        let (mut terms, mut under_terms) = (Vec::new(), Vec::new());
        for (at, heading) in grid.headings.iter().enumerate() {
            if let Some(HeadingSense::Term(term)) =
                reader.read(&heading.text).map(|read| read.sense)
            {
                terms.push(term);
                under_terms.push(cell(first_row, at));
            }
        }
        under_terms.retain(|text| !text.is_empty());
        let is_unit = |text: &&str| is_only_unit(text) && problem.names.given(text).is_none();
        let has_row_of_units = !under_terms.is_empty() && under_terms.iter().all(is_unit);
        let mut rows = Vec::new();
        for typed_at in usize::from(has_row_of_units)..grid.rows.len() {
            rows.push(WorkingRow {
                part: String::new(),
                typed_at,
                is_total: false,
                cells: Vec::new(),
            });
        }
        let table = WorkingTable {
            subject,
            weighting: weighting_of(&terms, reader.weighting),
            columns: Vec::new(),
            rows,
            decimal: None,
        };
        Self {
            problem,
            reader,
            grid,
            terms,
            has_row_of_units,
            has_names: false,
            table,
            unchecked: Vec::new(),
        }
    }

    fn add_column(&mut self, at: usize, heading: &TypedHeading) {
        let rows = self.grid.rows.iter();
        let mut cells: Vec<&str> = rows.map(|row| cell(row, at)).collect();
        let unit_below = if self.has_row_of_units {
            unit_in(cells.remove(0))
        } else {
            None
        };
        let mut column = WorkingColumn {
            heading: heading.text.clone(),
            name: heading.text.clone(),
            term: None,
            unit: None,
            is_plain_i: false,
        };
        let Some(read) = self.reader.read(&heading.text) else {
            if at == 0 && names_rows(heading, &cells) {
                self.add_names(&cells);
            } else if cells.iter().any(|text| !text.is_empty()) {
                self.leave_unchecked(heading, "is no column that gyrate knows");
                self.push(column, &cells);
            }
            return;
        };
        match read.sense {
            HeadingSense::Part if !self.has_names || self.repeats_names(&cells) => {
                self.add_names(&cells)
            }
            HeadingSense::Part | HeadingSense::Description => self.push(column, &cells),
            HeadingSense::Term(headed) if !self.is_in_weighting(headed) => {
                let weighting = self.table.weighting;
                // A column of volumes beside one of masses is a step on the way.
                if weighting != Weighting::Mass {
                    self.leave_unchecked(
                        heading,
                        &format!("is not for a table that goes by {}", weighting.noun()),
                    );
                }
                self.push(column, &cells);
            }
            HeadingSense::Term(headed) => {
                let term = self.term_of(headed);
                column.is_plain_i = headed.is_plain_i;
                column.name = if headed.names_axis {
                    term.full_name(self.table.weighting, &self.problem.names)
                } else {
                    term.name(self.table.weighting)
                };
                let unit = read.unit.or(unit_below);
                self.add_term(
                    WorkingColumn {
                        heading: read.name,
                        term: Some(term),
                        unit,
                        ..column
                    },
                    heading,
                    &cells,
                );
            }
        }
    }

    /// Volumes, areas or lengths can stand for a body's masses in finding its centroid, but not in its inertia.
    fn is_in_weighting(&self, headed: HeadedTerm) -> bool {
        let weighting = self.table.weighting;
        headed.weighting.is_none_or(|own| own == weighting)
            && (headed.term.axis().is_none() || weighting == self.reader.weighting)
    }

    /// A heading that may mean Ī or Ī + Ad² means the one that no other column holds.
    fn term_of(&self, headed: HeadedTerm) -> ColumnTerm {
        if !headed.is_plain_i {
            return headed.term;
        }
        let is_own = |other: &HeadedTerm| matches!(other.term, ColumnTerm::Own(_));
        let is_sum = |other: &HeadedTerm| matches!(other.term, ColumnTerm::Inertia(_));
        let mut explicit = self.terms.iter().filter(|other| !other.is_plain_i);
        if let ColumnTerm::Own(axis) = headed.term
            && explicit.clone().any(is_own)
        {
            return ColumnTerm::Inertia(axis);
        }
        if let ColumnTerm::Inertia(axis) = headed.term
            && !self.terms.iter().any(is_own)
        {
            let alike = self.terms.iter().filter(|other| **other == headed).count();
            let is_first_of_two =
                alike > 1 && self.table.column_of(ColumnTerm::Own(axis)).is_none();
            if is_first_of_two || explicit.any(is_sum) {
                return ColumnTerm::Own(axis);
            }
        }
        headed.term
    }

    /// A column that is there already, in another spelling or an earlier table, has its blanks filled.
    fn add_term(&mut self, column: WorkingColumn, heading: &TypedHeading, cells: &[&str]) {
        let Some(first) = column.term.and_then(|term| self.table.column_of(term)) else {
            return self.push(column, cells);
        };
        let agrees = |(row, text): (&WorkingRow, &&str)| {
            text.is_empty() || row.cells[first].is_empty() || row.cells[first] == *text
        };
        if self.table.columns[first].unit != column.unit
            || !self.table.rows.iter().zip(cells).all(agrees)
        {
            self.leave_unchecked(
                heading,
                "stands twice, and the second differs from the first",
            );
            return self.push(
                WorkingColumn {
                    term: None,
                    ..column
                },
                cells,
            );
        }
        for (row, text) in self.table.rows.iter_mut().zip(cells) {
            if !text.is_empty() {
                row.cells[first] = (*text).into();
            }
        }
    }

    fn push(&mut self, column: WorkingColumn, cells: &[&str]) {
        self.table.columns.push(column);
        for (row, text) in self.table.rows.iter_mut().zip(cells) {
            row.cells.push((*text).into());
        }
    }

    fn repeats_names(&self, cells: &[&str]) -> bool {
        let mut rows = self.table.rows.iter().zip(cells);
        rows.all(|(row, text)| text.is_empty() || row.part.is_empty() || row.part == *text)
    }

    fn add_names(&mut self, cells: &[&str]) {
        self.has_names = true;
        for (row, text) in self.table.rows.iter_mut().zip(cells) {
            if row.part.is_empty() {
                row.part = (*text).into();
            }
        }
    }

    fn leave_unchecked(&mut self, heading: &TypedHeading, why: &str) {
        let message = if heading.text.is_empty() {
            "a column has no heading, so it is not checked".into()
        } else {
            format!("`{}` {why}, so it is not checked", shortened(&heading.text))
        };
        let fault = Fault::new(heading.span, message).hint(self.reader.columns_in_words());
        self.unchecked.push(fault);
    }

    fn finish(mut self) -> ReadWorking {
        tidy(&mut self.table);
        ReadWorking {
            table: if self.table.rows.is_empty() {
                None
            } else {
                Some(self.table)
            },
            unchecked: self.unchecked,
        }
    }
}

/// The solver's own, unless the table is of a body and goes by its sizes alone.
fn weighting_of(terms: &[HeadedTerm], own: Weighting) -> Weighting {
    let used: Vec<Weighting> = terms.iter().filter_map(|term| term.weighting).collect();
    match used.first() {
        Some(&first) if own == Weighting::Mass && !used.contains(&own) => first,
        _ => own,
    }
}

/// Whether a first column with an unknown heading holds the rows' names or numbers.
fn names_rows(heading: &TypedHeading, cells: &[&str]) -> bool {
    let is_name = |(at, text): (usize, &&str)| {
        !text.starts_with(|c: char| c.is_ascii_digit() || c == '-')
            || **text == (at + 1).to_string()
    };
    heading.text.is_empty() || cells.iter().enumerate().all(is_name)
}
