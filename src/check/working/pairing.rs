//! Gives the rows of a table their pieces in one cut, so that no material is in two rows.

use std::borrow::Cow;

use super::case::TableCase;
use super::pieces::FigurePiece;
use super::reckoning::Reckoning;
use super::row::{Finding, JudgedRow, Setting};
use crate::problem::ColumnTerm;
use crate::sorting::Sorting;

/// What a row without a piece costs, counted in wrong cells.
pub(super) const UNMATCHED_COST: f64 = 1.8;
/// The same for leaving some of the figure out.
pub(super) const LEFT_OUT_COST: f64 = 0.7;
/// The same for a cell that is not plainly right. It only breaks ties.
const INDIRECT_COST: f64 = 0.01;
/// The search takes no more steps than this. The first pairing that it finds is nearly always the best.
const MOST_STEPS: usize = 500;

/// A piece that a row may stand for.
#[derive(Clone, Copy)]
pub(super) struct Suitor {
    /// Its place among the cut's pieces.
    pub piece: usize,
    cost: f64,
    /// Whether the cells that say which piece a row is are all right.
    pub is_certain: bool,
}

impl JudgedRow {
    pub fn cost(&self) -> f64 {
        let indirect = self.count(Finding::Carried) + self.count(Finding::Rounded);
        self.count(Finding::Mismatch) as f64 + INDIRECT_COST * indirect as f64
    }
}

impl TableCase<'_> {
    /// The pieces that more of a row's cells speak for than against, the best first.
    pub fn suitors(&self, row: usize, pieces: &[FigurePiece], setting: &Setting) -> Vec<Suitor> {
        let mut suitors = Vec::new();
        for (at, piece) in pieces.iter().enumerate() {
            if self.has_a_likeness(row, piece, setting) {
                let piece = self.as_worked(row, piece);
                suitors.extend(self.suitor(at, &self.judge_row(row, Some(&piece), setting)));
            }
        }
        suitors.order_by(|one, other| one.cost.total_cmp(&other.cost));
        suitors
    }

    /// A piece that touches the axis may be taken whole, as bh³/3 or mL²/3, with nothing left to transfer.
    pub fn as_worked<'p>(&self, row: usize, piece: &'p FigurePiece) -> Cow<'p, FigurePiece> {
        let mut worked = Cow::Borrowed(piece);
        for (at, line) in piece.lines.iter().enumerate() {
            let Some(own) = self.number(row, ColumnTerm::Own(line.axis)) else {
                continue;
            };
            let terms = [
                ColumnTerm::Distance(line.axis),
                ColumnTerm::Transfer(line.axis),
            ];
            let has_column = terms.iter().any(|&term| self.column_of(term).is_some());
            let is_nothing = |&term: &ColumnTerm| {
                self.number(row, term)
                    .is_none_or(|number| number.value == 0.0)
            };
            let total = line.own + line.transfer;
            if has_column
                && terms.iter().all(is_nothing)
                && Reckoning::exact(total).gives(own)
                && !Reckoning::exact(line.own).gives(own)
            {
                let whole = &mut worked.to_mut().lines[at];
                (whole.own, whole.distance, whole.transfer) = (total, 0.0, 0.0);
            }
        }
        worked
    }

    /// A quick test that spares most pieces a full one: at most one of a row's amount and coordinates is far out.
    fn has_a_likeness(&self, row: usize, piece: &FigurePiece, setting: &Setting) -> bool {
        let positions = self.coords.iter().copied().map(ColumnTerm::Position);
        let (mut near, mut far) = (0, 0);
        for term in positions.chain([ColumnTerm::Amount]) {
            if let Some(number) = self.number(row, term)
                && let Some(truth) = piece.value(term, &setting.datums)
            {
                let mut ways = vec![Reckoning::exact(-truth)];
                if let (ColumnTerm::Position(coord), Some(amount)) =
                    (term, self.number(row, ColumnTerm::Amount))
                {
                    ways.extend(piece.stretched(coord, amount.value, &setting.datums));
                }
                let is_near =
                    self.judge_cell(term, number, Some(truth), &ways).0 != Finding::Mismatch;
                *(if is_near { &mut near } else { &mut far }) += 1;
            }
        }
        far <= near.max(1)
    }

    fn suitor(&self, piece: usize, judged: &JudgedRow) -> Option<Suitor> {
        let (mut agreeing, mut against, mut has_amount) = (0, 0, false);
        for (column, finding) in self.table.columns.iter().zip(&judged.findings) {
            let (Some(term), Some(finding)) = (column.term, *finding) else {
                continue;
            };
            // The others are worked from these, and so say nothing more of which piece it is.
            let is_read_off_figure = match term {
                ColumnTerm::Amount | ColumnTerm::Position(_) | ColumnTerm::Own(_) => true,
                ColumnTerm::Moment(coord) => self.column_of(ColumnTerm::Position(coord)).is_none(),
                ColumnTerm::Distance(_) | ColumnTerm::Transfer(_) | ColumnTerm::Inertia(_) => false,
            };
            has_amount |= term == ColumnTerm::Amount;
            if finding.is_right() || is_read_off_figure && finding == Finding::Carried {
                agreeing += 1;
            } else if is_read_off_figure {
                against += 1;
            }
        }
        let is_certain = against == 0 && (has_amount || judged.count(Finding::Mismatch) == 0);
        (agreeing >= against.max(1)).then_some(Suitor {
            piece,
            cost: judged.cost(),
            is_certain,
        })
    }
}

/// For each row, its place among `pieces`. `suitors` has a list for each row, and `size` is how many rows the cut has.
pub(super) fn cheapest_pairing(
    suitors: &[Vec<Suitor>],
    pieces: &[FigurePiece],
    size: usize,
) -> Vec<Option<usize>> {
    let mut order: Vec<usize> = (0..suitors.len()).collect();
    // The surest rows choose first.
    let least_cost = |row: usize| {
        suitors[row]
            .first()
            .map_or(UNMATCHED_COST, |suitor| suitor.cost)
    };
    order.order_by(|&one, &other| least_cost(one).total_cmp(&least_cost(other)));
    let mut search = PairingSearch {
        suitors,
        pieces,
        is_taken: vec![false; size],
        pairing: vec![None; suitors.len()],
        best: vec![None; suitors.len()],
        best_cost: f64::INFINITY,
        steps_left: MOST_STEPS,
    };
    search.pair(&order, 0.0);
    search.best
}

/// Depth first, and cut short wherever it cannot beat the best so far.
struct PairingSearch<'a> {
    suitors: &'a [Vec<Suitor>],
    pieces: &'a [FigurePiece],
    /// For each row of the cut.
    is_taken: Vec<bool>,
    pairing: Vec<Option<usize>>,
    best: Vec<Option<usize>>,
    best_cost: f64,
    steps_left: usize,
}

impl PairingSearch<'_> {
    fn pair(&mut self, rows: &[usize], cost: f64) {
        if cost >= self.best_cost || self.steps_left == 0 {
            return;
        }
        self.steps_left -= 1;
        let Some((&row, later)) = rows.split_first() else {
            let cost = cost
                + if self.is_taken.contains(&false) {
                    LEFT_OUT_COST
                } else {
                    0.0
                };
            if cost < self.best_cost {
                self.best.clone_from(&self.pairing);
                self.best_cost = cost;
            }
            return;
        };
        for suitor in &self.suitors[row] {
            let members = &self.pieces[suitor.piece].members;
            if members.iter().any(|&member| self.is_taken[member]) {
                continue;
            }
            self.set_taken(members, true);
            self.pairing[row] = Some(suitor.piece);
            self.pair(later, cost + suitor.cost);
            self.set_taken(members, false);
        }
        self.pairing[row] = None;
        let own_cost = self.suitors[row].first().map_or(0.0, |suitor| suitor.cost);
        self.pair(later, cost + UNMATCHED_COST + own_cost);
    }

    fn set_taken(&mut self, members: &[usize], is_taken: bool) {
        for &member in members {
            self.is_taken[member] = is_taken;
        }
    }
}
