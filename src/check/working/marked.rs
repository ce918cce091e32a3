//! How a student's table went. Like a mark, it never quotes a true value.

use std::sync::Arc;

use serde::Serialize;

use crate::check::Mark;
use crate::codes::Verdict;
use crate::expr::UnitSystem;
use crate::problem::WorkingTable;
use crate::solve::Row;
use crate::wording::{counted, shortened};

#[derive(Debug, Clone)]
pub(crate) struct MarkedTable {
    pub table: Arc<WorkingTable>,
    /// Those that its bare numbers are taken to be in.
    pub units: UnitSystem,
    /// Row by row, for each cell that is checked and not blank.
    pub cells: Vec<CellMark>,
    pub notes: Vec<TableNote>,
    /// Whether the rows are the whole figure, and no more.
    pub adds_up: bool,
    /// The figure in the student's cut. Empty where nothing in it is to be pointed at.
    pub pieces: Vec<ShownPiece>,
    /// How much of a full table is right, from 0 to 1.
    #[cfg_attr(
        not(any(feature = "engine", feature = "grading")),
        expect(dead_code, reason = "only grading and practice give points")
    )]
    pub share: f64,
}

#[derive(Debug, Clone, Serialize)]
pub(crate) struct CellMark {
    /// From 1.
    pub row: usize,
    /// The column's name.
    pub column: String,
    /// It has no verdict where there is nothing to compare the cell with.
    #[serde(flatten)]
    pub mark: Mark,
    /// The column's place in the table.
    #[serde(skip)]
    pub place: usize,
}

/// Something that is said of a row, or of the whole table.
#[derive(Debug, Clone, Serialize)]
pub(crate) struct TableNote {
    pub code: NoteCode,
    /// From 1.
    pub row: Option<usize>,
    pub message: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum NoteCode {
    /// How the table was understood: its cut, its datum, its units or its signs.
    Reading,
    UnmatchedRow,
    DoesNotAddUp,
}

/// One piece of the figure, for drawing.
#[derive(Debug, Clone)]
pub(crate) struct ShownPiece {
    pub shape: Row,
    /// The student's row for it, from 1.
    pub row: Option<usize>,
    /// Whether that row has a wrong cell, or it has no row and should.
    pub is_marked: bool,
}

impl CellMark {
    /// Its slips and its notes, in one paragraph.
    pub fn explanation(&self) -> String {
        let slips: Vec<&str> = self
            .mark
            .diagnosis
            .iter()
            .map(|slip| &slip.message[..])
            .collect();
        let mut sentences = self.mark.notes.clone();
        if !slips.is_empty() {
            sentences.insert(0, slips.join(" Or: "));
        }
        sentences.join(" ")
    }

    /// Whether it is wrong in itself.
    pub fn is_at_fault(&self) -> bool {
        matches!(
            self.mark.verdict,
            Some(Verdict::Mismatch | Verdict::Unreadable)
        )
    }
}

impl TableNote {
    pub fn is_fault(&self) -> bool {
        self.code == NoteCode::DoesNotAddUp
    }
}

impl MarkedTable {
    pub fn is_right(&self) -> bool {
        self.adds_up && self.verdicts().all(Verdict::is_right)
    }

    pub fn verdicts(&self) -> impl Iterator<Item = Verdict> {
        self.cells.iter().filter_map(|cell| cell.mark.verdict)
    }

    /// "row 1 (flange), Ad²".
    pub fn place_of(&self, cell: &CellMark) -> String {
        let table = &self.table;
        let (row, column) = (&table.rows[cell.row - 1], &table.columns[cell.place]);
        let name = column.label(table.weighting);
        if row.is_total {
            format!("the sum of {name}")
        } else if row.part.is_empty() || row.part == cell.row.to_string() {
            format!("row {}, {name}", cell.row)
        } else {
            format!("row {} ({}), {name}", cell.row, shortened(&row.part))
        }
    }

    /// "12 cells: 11 match, 1 mismatch".
    pub fn summary(&self) -> String {
        let mut counts = Vec::new();
        for verdict in Verdict::ALL.iter().copied().map(Some).chain([None]) {
            let count = self
                .cells
                .iter()
                .filter(|cell| cell.mark.verdict == verdict)
                .count();
            if count > 0 {
                counts.push(format!(
                    "{count} {}",
                    verdict.map_or("unchecked", Verdict::code)
                ));
            }
        }
        let cells = counted(self.cells.len(), "cell");
        if counts.is_empty() {
            cells
        } else {
            format!("{cells}: {}", counts.join(", "))
        }
    }
}
