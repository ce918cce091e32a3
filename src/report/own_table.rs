//! A student's own table as a page shows it. These names are public: the book's page on templates lists them.

use serde::Serialize;

use super::markup::{Escaped, Markup};
use super::problem_view::PlaceFigure;
use super::view::{Head, State, Table, TableCell, TableRow};
use crate::check::MarkedTable;
use crate::expr::UnitSystem;
use crate::figure;
use crate::problem::{Problem, WorkingColumn, WorkingTable};
use crate::wording::sentence;

#[derive(Serialize)]
pub(crate) struct OwnTableView {
    /// One for each cell of a row. The rows' numbers and names come before those.
    heads: Vec<Head>,
    rows: Vec<OwnRowView>,
    // The rest is empty until it is marked.
    /// "12 cells: 11 match, 1 mismatch".
    summary: String,
    remarks: Vec<OwnTableRemark>,
    figure: Option<Escaped>,
}

#[derive(Serialize)]
struct OwnRowView {
    /// From 1.
    number: usize,
    part: Escaped,
    is_total: bool,
    cells: Vec<OwnCellView>,
}

#[derive(Serialize)]
struct OwnCellView {
    text: Escaped,
    is_numeric: bool,
    verdict: Option<State>,
}

#[derive(Serialize)]
struct OwnTableRemark {
    /// The cell that it is about, if it is about one.
    place: Option<Escaped>,
    message: Escaped,
    is_fault: bool,
}

impl OwnTableView {
    /// As it was typed, with nothing that gyrate worked out.
    pub fn new(table: &WorkingTable, problem: &Problem, markup: Markup) -> Self {
        let mut rows = Vec::with_capacity(table.rows.len());
        for (at, row) in table.rows.iter().enumerate() {
            let mut cells = Vec::with_capacity(row.cells.len());
            for (text, column) in row.cells.iter().zip(&table.columns) {
                cells.push(OwnCellView {
                    text: markup.text(text),
                    is_numeric: column.term.is_some(),
                    verdict: None,
                });
            }
            let part = if row.is_total {
                "Σ"
            } else if row.part == (at + 1).to_string() {
                ""
            } else {
                &row.part
            };
            rows.push(OwnRowView {
                number: at + 1,
                part: markup.text(part),
                is_total: row.is_total,
                cells,
            });
        }
        Self {
            heads: table
                .columns
                .iter()
                .map(|column| head(column, table, problem, problem.units, markup))
                .collect(),
            rows,
            summary: String::new(),
            remarks: Vec::new(),
            figure: None,
        }
    }

    /// As a table of the working, with no verdicts. A row that has no name goes by its number.
    pub(super) fn into_plain(self, markup: Markup) -> Table {
        let mut heads = vec![Head {
            label: markup.text("Part"),
            unit: Escaped::default(),
            is_numeric: false,
        }];
        heads.extend(self.heads);
        let mut rows = Vec::with_capacity(self.rows.len());
        for row in self.rows {
            let name = if row.part.as_str().is_empty() {
                markup.text(&row.number.to_string())
            } else {
                row.part
            };
            let mut cells = vec![TableCell {
                text: name,
                ..TableCell::default()
            }];
            for cell in row.cells {
                cells.push(TableCell {
                    text: cell.text,
                    is_numeric: cell.is_numeric,
                    is_flagged: false,
                });
            }
            rows.push(TableRow {
                is_total: row.is_total,
                cells,
            });
        }
        Table {
            heads,
            rows,
            is_flagged: false,
        }
    }

    /// With a verdict on each cell, and the figure where there is a piece to point at.
    pub fn marked(
        marked: &MarkedTable,
        problem: &Problem,
        markup: Markup,
        place_figure: PlaceFigure<'_>,
    ) -> Self {
        let figure = figure::marked_figure(problem, marked);
        Self {
            figure: figure.map(|drawing| place_figure(&drawing)),
            ..Self::with_verdicts(marked, problem, markup)
        }
    }

    /// The same with no figure.
    pub fn with_verdicts(marked: &MarkedTable, problem: &Problem, markup: Markup) -> Self {
        let mut view = Self::new(&marked.table, problem, markup);
        view.summary = marked.summary();
        for (shown, column) in view.heads.iter_mut().zip(&marked.table.columns) {
            *shown = head(column, &marked.table, problem, marked.units, markup);
        }
        for cell in &marked.cells {
            view.rows[cell.row - 1].cells[cell.place].verdict = cell.mark.verdict.map(State::from);
            if cell.is_at_fault() {
                let place = sentence(&marked.place_of(cell));
                view.remarks.push(OwnTableRemark {
                    place: Some(markup.text(&place)),
                    message: markup.message(&cell.explanation()),
                    is_fault: true,
                });
            }
        }
        for note in &marked.notes {
            view.remarks.push(OwnTableRemark {
                place: None,
                message: markup.message(&note.message),
                is_fault: note.is_fault(),
            });
        }
        view
    }
}

fn head(
    column: &WorkingColumn,
    table: &WorkingTable,
    problem: &Problem,
    units: UnitSystem,
    markup: Markup,
) -> Head {
    let unit = match (&column.unit, column.term) {
        (Some(unit), _) => unit.clone(),
        (None, Some(term)) if units.has_units() && !problem.has_symbols() => {
            units.shown(term.dimension(table.weighting)).unicode()
        }
        (None, _) => String::new(),
    };
    Head {
        label: markup.text(&column.label(table.weighting)),
        unit: markup.text(&unit),
        is_numeric: column.term.is_some(),
    }
}
