//! Lists the different cuts of a section.

use super::grid::{GridBlock, MaterialGrid};
use super::plain_shapes::PlainShapes;
use super::styles::blocks_in;
use super::taken_apart::{Leftover, Recut, Splitting, TakenApart};
use super::words::describe;
use super::{Cut, CutStyle};
use crate::problem::NameList;
use crate::shapes::PieceForm;
use crate::solve::{Composite, Row, Solution, gross_amount};

/// A section with more rows than this is not cut afresh.
const MOST_AUTHOR_ROWS: usize = 24;
/// Nobody chooses a cut with more rows than this.
const MOST_ROWS: usize = 12;
const MOST_CUTS: usize = 24;
/// Rows whose numbers differ by less than this share of the figure's are the same row.
const SAME_ROW: f64 = 1e-8;

const USUAL_STYLES: &[CutStyle] = &[
    CutStyle::Across,
    CutStyle::Upright,
    CutStyle::BlockLessGaps,
    CutStyle::OutlineLessHoles,
];

/// The ways in which a student may cut a subject, other than the author's. It is empty for all but a section.
///
/// - Every cut has the same sums as `solution.table(subject)`, and no two cuts have the same rows.
/// - The usual ones come first: level strips, upright strips, and a block less its gaps. Then come those that split
///   sloping sides and rings, those that cut one part alone, and last the mixed ones. A caller that fears a chance
///   match can stop early.
/// - There are at most [`MOST_CUTS`], of at most [`MOST_ROWS`] rows each. Building them costs as much as solving
///   some tens of problems, so call this once, and only when it is needed.
/// - For a problem in symbols, call it for each sample. Samples of the same build give the same cuts in the same
///   order, which [`Cut::style`] and the number of rows will confirm.
pub(crate) fn other_cuts(solution: &Solution<'_>, subject: usize) -> Vec<Cut> {
    let author = solution.table(subject);
    let is_area = |row: &Row| {
        matches!(
            row.piece.form,
            PieceForm::Area(_) | PieceForm::Placeholder(_)
        )
    };
    if author.rows.len() > MOST_AUTHOR_ROWS || !author.rows.iter().all(is_area) {
        return Vec::new();
    }
    let mut search = CutSearch {
        author,
        names: &solution.problem.names.parts[subject],
        shapes: PlainShapes(solution.problem.units),
        found: Vec::new(),
    };
    for splitting in [
        Splitting::None,
        Splitting::TrianglesAdded,
        Splitting::TrianglesCutAway,
    ] {
        search.add_cuts(Recut::Everything, splitting, USUAL_STYLES);
        if author.rows.iter().any(|row| row.hole) {
            search.add_cuts(Recut::AllButHoles, splitting, USUAL_STYLES);
        }
    }
    if author.parts.len() > 1 {
        for part in 0..author.parts.len() {
            let rows = author.rows_of(Some(part));
            if rows.len() > 1 || rows.iter().any(|row| row.piece.is_polygon()) {
                search.add_cuts(Recut::Part(part), Splitting::None, USUAL_STYLES);
            }
        }
    }
    search.add_cuts(Recut::Everything, Splitting::None, &[CutStyle::Mixed]);
    search.found
}

struct CutSearch<'a> {
    author: &'a Composite,
    names: &'a NameList,
    shapes: PlainShapes,
    found: Vec<Cut>,
}

impl CutSearch<'_> {
    fn add_cuts(&mut self, recut: Recut, splitting: Splitting, styles: &[CutStyle]) {
        let apart = TakenApart::new(&self.author.rows, recut, splitting, self.shapes);
        let is_split = apart.leftovers.iter().any(|row| row.kept_row.is_none());
        if splitting != Splitting::None && !is_split {
            return;
        }
        let Some(grid) = MaterialGrid::new(&apart.outlines) else {
            return;
        };
        for &style in styles {
            for blocks in blocks_in(style, &grid) {
                self.add_cut(style, &grid, &blocks, &apart.leftovers);
            }
        }
    }

    fn add_cut(
        &mut self,
        style: CutStyle,
        grid: &MaterialGrid,
        blocks: &[GridBlock],
        leftovers: &[Leftover],
    ) {
        if self.found.len() == MOST_CUTS || blocks.len() + leftovers.len() > MOST_ROWS {
            return;
        }
        let mut summaries: Vec<_> = blocks
            .iter()
            .map(|block| RowSummary::of_block(grid, block))
            .collect();
        summaries.extend(
            leftovers
                .iter()
                .map(|leftover| RowSummary::of(&leftover.row)),
        );
        // Many styles lead to the same cut, so its rows are built only once it is known to be new.
        if self.is_known(&summaries) {
            return;
        }
        let mut rows = Vec::new();
        for block in blocks {
            match self.shapes.rectangle(grid.bounds_of(block), block.weight) {
                Some(row) => rows.push(row),
                None => return,
            }
        }
        let mut kept_rows = vec![None; rows.len()];
        for leftover in leftovers {
            rows.push(leftover.row.clone());
            kept_rows.push(leftover.kept_row);
        }
        let table = Composite::of_rows(rows);
        let pieces = describe(&table, style, &kept_rows, self.author, self.names);
        self.found.push(Cut {
            style,
            table,
            pieces,
        });
    }

    /// Whether the author's table or a cut that was found has the same rows, in any order.
    fn is_known(&self, rows: &[RowSummary]) -> bool {
        let near_amount = SAME_ROW * gross_amount(&self.author.rows);
        let near_place = SAME_ROW * self.author.reach();
        let is_among = |row: &RowSummary, others: &[Row]| {
            others.iter().map(RowSummary::of).any(|other| {
                (row.amount - other.amount).abs() <= near_amount
                    && (row.x - other.x).hypot(row.y - other.y) <= near_place
                    && row.shape == other.shape
            })
        };
        let mut tables = self.found.iter().map(|cut| &cut.table).chain([self.author]);
        tables.any(|table| {
            table.rows.len() == rows.len() && rows.iter().all(|row| is_among(row, &table.rows))
        })
    }
}

/// Enough of a row to tell it from another.
struct RowSummary<'a> {
    shape: &'a str,
    amount: f64,
    /// Of its centroid.
    x: f64,
    y: f64,
}

impl<'a> RowSummary<'a> {
    fn of(row: &'a Row) -> Self {
        let [x, y] = row.centroid.point();
        Self {
            shape: &row.piece.shape,
            amount: row.amount.value(),
            x,
            y,
        }
    }

    fn of_block(grid: &MaterialGrid, block: &GridBlock) -> Self {
        let bounds = grid.bounds_of(block);
        Self {
            shape: "rectangle",
            amount: bounds.area() * block.weight,
            x: bounds.low[0].midpoint(bounds.high[0]),
            y: bounds.low[1].midpoint(bounds.high[1]),
        }
    }
}
