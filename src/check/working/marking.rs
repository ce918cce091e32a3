//! Gives each cell its mark, and goes back over the final answers in the light of the table.

use std::sync::Arc;

use super::case::TableCase;
use super::conclusions::{FinalAnswer, conclusions, regrade};
use super::interpretation::Interpretation;
use super::notes::notes;
use super::numbers::SpoiledCell;
use super::reading::TableReading;
use super::row::Finding;
use super::share::share_right;
use super::slips::WrongCell;
use super::{CellMark, MarkedTable, ShownPiece};
use crate::check::{Mark, Marker};
use crate::codes::Verdict;
use crate::expr::DecimalMark;
use crate::problem::WorkingTable;
use crate::sorting::Sorting;

const UNVERIFIED: &str =
    "Its row is matched to no piece of the figure, so this is taken as it stands.";
const ROUNDED_BY_TABLE: &str =
    "This is what the table gives. It is off only through the rounding there.";

impl Marker<'_> {
    /// `marks` are those of the same student's answers. One that follows from a wrong cell becomes `carried`.
    pub fn mark_table(
        &self,
        table: &Arc<WorkingTable>,
        decimal: DecimalMark,
        marks: &mut [Mark],
    ) -> MarkedTable {
        let answers = self.final_answers(marks, decimal);
        let others = table.other_headings(self.problem());
        let TableReading {
            table,
            case,
            found,
            units,
            spoiled,
            mut remarks,
        } = self.best_reading(table, &others, decimal, &answers);
        remarks.extend(notes(&case, &found));

        let cells = cell_marks(&case, &found, spoiled);
        let marked = MarkedTable {
            table: table.clone(),
            units,
            pieces: shown_pieces(&found, &cells),
            cells,
            notes: remarks,
            adds_up: found.adds_up,
            share: share_right(&case, &found),
        };
        self.regrade_answers(&marked, &case, &found, &answers, marks);
        marked
    }

    fn regrade_answers(
        &self,
        marked: &MarkedTable,
        case: &TableCase<'_>,
        found: &Interpretation<'_>,
        answers: &[FinalAnswer],
        marks: &mut [Mark],
    ) {
        let conclusions = conclusions(case, found);
        let wrong: Vec<&CellMark> = marked
            .cells
            .iter()
            .filter(|cell| cell.mark.is(Verdict::Mismatch))
            .collect();
        let is_explained = wrong.iter().all(|cell| !cell.mark.diagnosis.is_empty());
        let note = match wrong[..] {
            [cell] => format!(
                "This follows correctly from the table, which goes wrong at {}.",
                marked.place_of(cell)
            ),
            _ => format!(
                "This follows correctly from the table, which has {} wrong cells.",
                wrong.len()
            ),
        };
        // Rows that are not the figure are a mistake that no cell is marked for, so an answer must be.
        if !found.adds_up {
            return;
        }
        for answer in answers {
            let mark = &mut marks[answer.at];
            if !mark.is(Verdict::Mismatch) {
                continue;
            }
            if !wrong.is_empty() && self.follows_from_table(answer, &conclusions, is_explained) {
                regrade(mark, Verdict::Carried, note.clone());
            } else if marked.is_right()
                && mark.diagnosis.is_empty()
                && self.is_rounded_by_table(answer, &conclusions)
            {
                regrade(mark, Verdict::Rounded, ROUNDED_BY_TABLE.into());
            }
        }
    }
}

fn cell_marks(
    case: &TableCase<'_>,
    found: &Interpretation<'_>,
    spoiled: Vec<SpoiledCell>,
) -> Vec<CellMark> {
    let table = case.table;
    let cell = |row: usize, place: usize, mut mark: Mark| {
        mark.stated = Some(table.rows[row].cells[place].clone());
        CellMark {
            row: row + 1,
            column: table.columns[place].name.clone(),
            mark,
            place,
        }
    };
    let mut cells = Vec::new();
    for SpoiledCell { row, column, mark } in spoiled {
        cells.push(cell(row, column, mark));
    }
    for (row, judged) in found.rows.iter().enumerate() {
        for (place, column) in table.columns.iter().enumerate() {
            let (Some(finding), Some(term), Some(number)) = (
                judged.findings[place],
                column.term,
                case.numbers[row][place],
            ) else {
                continue;
            };
            let mark = match finding {
                Finding::Match => Mark::of(Verdict::Match),
                Finding::Rounded => Mark::of(Verdict::Rounded),
                Finding::Carried => Mark::of(Verdict::Carried),
                Finding::Mismatch => mismatch(WrongCell::new(case, found, row, term, number)),
                Finding::Unverified => Mark::default().with_note(UNVERIFIED),
            };
            cells.push(cell(row, place, mark));
        }
    }
    cells.order_by_key(|cell| (cell.row, cell.place));
    cells
}

fn mismatch(cell: WrongCell<'_>) -> Mark {
    let advice = cell.advice();
    let mut mark = Mark::of(Verdict::Mismatch);
    mark.diagnosis = cell.diagnose();
    if mark.diagnosis.is_empty() {
        mark.notes.push(advice);
    }
    mark
}

fn shown_pieces(found: &Interpretation<'_>, cells: &[CellMark]) -> Vec<ShownPiece> {
    let is_left_out = !found.adds_up && found.unmatched.is_empty();
    let mut shown = Vec::new();
    for shape in found.shapes.iter() {
        shown.push(ShownPiece {
            shape: shape.clone(),
            row: None,
            is_marked: is_left_out,
        });
    }
    for (row, piece) in found.pieces.iter().enumerate() {
        let is_marked = cells
            .iter()
            .any(|cell| cell.row == row + 1 && cell.is_at_fault());
        for &member in piece.iter().flat_map(|piece| &piece.members) {
            shown[member].row = Some(row + 1);
            shown[member].is_marked = is_marked;
        }
    }
    if shown.iter().any(|piece| piece.is_marked) {
        shown
    } else {
        Vec::new()
    }
}
