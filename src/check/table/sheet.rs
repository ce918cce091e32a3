//! A table of parts with every slip that can be made in it, in every place where it can be.

use std::ops::Range;

use super::MOST_ROWS_SINGLED_OUT;
use super::places::{Place, places_in};
use super::plain_row::{PlainRow, Reach, RowChange};
use super::row_slip::{Making, RowContext, RowSlip, RowSlips, Variant};
use super::sums::Page;
use super::whole_slips::{WHOLE_SLIPS, WholeSlip};
use crate::check::cuts::{Cut, CutPiece, CutStyle, other_cuts};
use crate::check::stories::symbol_length;
use crate::check::{Attempt, Misstep, MisstepId, Sum, TableColumn, Told, Worksheet};
use crate::expr::Expr;
use crate::quantity::Target;
use crate::solve::{Composite, Solution};

/// Past this many rows in a problem, not even a slip in every row is tried.
const MOST_ROWS: usize = 20 * MOST_ROWS_SINGLED_OUT;
/// Past this many in a table, only the classic slips are.
const MOST_ROWS_FOR_EVERY_SLIP: usize = 12;
/// How likely each other cut is beside the author's, in the order in which they are listed. Later ones are not tried.
const CUT_ODDS: [f64; 8] = [0.6, 0.6, 0.6, 0.45, 0.3, 0.2, 0.15, 0.15];
/// In another cut, a slip whose odds come to less than this is not tried.
const LEAST_ODDS_IN_CUT: f64 = 0.4;
/// What the odds of a slip that is not a classic are further multiplied by there.
const OTHER_SLIP_IN_CUT: f64 = 0.3;

pub(super) struct TableSheet {
    pub subject: usize,
    pub rows: Vec<PlainRow>,
    /// The rows of each of the author's parts, and how many of them one copy has. Another cut has none.
    pub parts: Vec<(Range<usize>, usize)>,
    pub figure: [Reach; 3],
    /// The true amount of the whole.
    pub amount: f64,
    /// The sizes of the units that lengths and amounts are written in.
    pub length_unit: f64,
    pub amount_unit: f64,
    /// None for the author's own.
    pub cut: Option<(CutStyle, Vec<CutPiece>)>,
    /// The place of that among the other cuts.
    pub cut_number: usize,
    pub places: Vec<Place>,
    pub ways: Vec<Way>,
    missteps: Vec<Misstep>,
    /// What each misstep is.
    pub deeds: Vec<Deed>,
}

/// One way to make one slip, with what it does to each row.
pub(super) struct Way {
    pub slip: &'static RowSlip,
    key: usize,
    odds: f64,
    pub formula: Option<Expr>,
    pub remark: &'static str,
    pub changes: Vec<Option<RowChange>>,
}

#[derive(Clone, Copy)]
pub(super) enum Deed {
    InRows {
        way: usize,
        place: usize,
        kept: Kept,
    },
    OnWhole(&'static WholeSlip),
}

/// What stayed right although the slip would have changed it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Kept {
    Nothing,
    /// A uniform body's mass was shared out over what the slip left.
    Total,
    /// The centroid was found first, or seen by symmetry, and the slip is in the table of inertia alone.
    Centroid,
}

impl RowSlips {
    /// The author's table of a subject, and then the other cuts of it.
    pub fn worksheets(&self, solution: &Solution<'_>, subject: usize) -> Vec<Box<dyn Worksheet>> {
        let tables = solution.subjects.iter();
        let size: usize = tables.map(|subject| subject.table.rows.len()).sum();
        if size > MOST_ROWS {
            return Vec::new();
        }
        let table = solution.table(subject);
        let mut own = TableSheet::new(solution, subject, table, size <= MOST_ROWS_SINGLED_OUT);
        for part in &table.parts {
            own.parts.push((part.rows.clone(), part.rows_per_copy));
        }
        own.add_row_slips(self, solution, table, 1.0);
        own.add_whole_slips();

        let mut sheets: Vec<Box<dyn Worksheet>> = vec![Box::new(own)];
        for (cut, odds) in other_cuts(solution, subject).into_iter().zip(CUT_ODDS) {
            let Cut {
                style,
                table,
                pieces,
            } = cut;
            let mut sheet = TableSheet::new(solution, subject, &table, true);
            sheet.cut = Some((style, pieces));
            sheet.cut_number = sheets.len() - 1;
            sheet.add_row_slips(self, solution, &table, odds);
            sheets.push(Box::new(sheet));
        }
        sheets
    }
}

impl TableSheet {
    /// With no slips yet.
    fn new(solution: &Solution<'_>, subject: usize, table: &Composite, singles_out: bool) -> Self {
        let rows: Vec<PlainRow> = table.rows.iter().map(PlainRow::of).collect();
        let mut figure = [[f64::MAX, f64::MIN]; 3];
        for row in &rows {
            for (whole, [low, high]) in figure.iter_mut().zip(row.reach) {
                *whole = [whole[0].min(low), whole[1].max(high)];
            }
        }
        let length_unit = symbol_length(solution);
        let amount = solution.vocabulary(subject).amount.dimension;
        Self {
            subject,
            amount: rows.iter().map(|row| row.amount).sum(),
            rows,
            parts: Vec::new(),
            figure,
            length_unit,
            amount_unit: length_unit.powf(amount.length()),
            cut: None,
            cut_number: 0,
            places: places_in(table, singles_out),
            ways: Vec::new(),
            missteps: Vec::new(),
            deeds: Vec::new(),
        }
    }

    /// `odds` are those of this cut.
    fn add_row_slips(
        &mut self,
        slips: &RowSlips,
        solution: &Solution<'_>,
        table: &Composite,
        odds: f64,
    ) {
        let subject = &solution.problem.subjects[self.subject];
        let is_total_given = (slips.is_total_given)(subject);
        for (number, slip) in slips.groups.iter().copied().flatten().enumerate() {
            let Some(odds) = self.odds_here(slip, odds) else {
                continue;
            };
            let first_way = self.ways.len();
            for (at, row) in table.rows.iter().enumerate() {
                let context = RowContext {
                    solution,
                    row,
                    plain: &self.rows[at],
                    table: &table.rows,
                    plain_table: &self.rows,
                    figure: self.figure,
                    is_amount_given: self.cut.is_none()
                        && (slips.is_amount_given)(&subject.parts.parts[row.part]),
                };
                for variant in variants(slip, &context) {
                    self.add_variant(slip, first_way, at, variant);
                }
            }
            for way in first_way..self.ways.len() {
                self.add_missteps(number, way, odds, is_total_given);
            }
        }
    }

    /// What a slip's odds are multiplied by on this sheet. None where it is not tried.
    fn odds_here(&self, slip: &RowSlip, mut odds: f64) -> Option<f64> {
        if !slip.code.is_classic() {
            if self.rows.len() > MOST_ROWS_FOR_EVERY_SLIP {
                return None;
            }
            if self.cut.is_some() {
                odds *= OTHER_SLIP_IN_CUT;
            }
        }
        if self.cut.is_some() && odds * slip.odds.one.max(slip.odds.all) < LEAST_ODDS_IN_CUT {
            return None;
        }
        Some(odds)
    }

    /// The slip's ways so far start at `first_way`.
    fn add_variant(
        &mut self,
        slip: &'static RowSlip,
        first_way: usize,
        row: usize,
        variant: Variant,
    ) {
        let mut ways = self.ways[first_way..].iter_mut();
        if let Some(way) = ways.find(|way| way.key == variant.key && way.formula == variant.formula)
        {
            way.changes[row] = Some(variant.change);
            return;
        }
        let mut changes = vec![None; self.rows.len()];
        changes[row] = Some(variant.change);
        self.ways.push(Way {
            slip,
            key: variant.key,
            odds: variant.odds,
            formula: variant.formula,
            remark: variant.remark,
            changes,
        });
    }

    fn add_missteps(&mut self, number: usize, at: usize, odds: f64, is_total_given: bool) {
        let way = &self.ways[at];
        let slip = way.slip;
        let is_in_inertia = matches!(slip.column, TableColumn::OwnInertia | TableColumn::Transfer);
        let first_row = way.changes.iter().position(Option::is_some).unwrap_or(0);
        let changes_amount =
            (way.changes.iter().flatten()).any(|change| change.amount_times != 1.0);
        let shared_out = if is_total_given && changes_amount {
            1.2
        } else {
            0.0
        };
        for (place, place_odds) in way.different_places(&self.places, self.cut.is_some()) {
            for (kept, share) in [
                (Kept::Total, shared_out),
                (Kept::Nothing, 1.0),
                (Kept::Centroid, slip.odds.after_centroid),
            ] {
                if share == 0.0 {
                    continue;
                }
                self.missteps.push(Misstep {
                    code: slip.code,
                    odds: odds * way.odds * place_odds * share,
                    is_in_inertia: is_in_inertia || kept == Kept::Centroid,
                    id: MisstepId {
                        slip: number,
                        way: (first_row * 1000 + way.key) * 3 + kept as usize,
                        place,
                    },
                });
                self.deeds.push(Deed::InRows {
                    way: at,
                    place,
                    kept,
                });
            }
        }
    }

    fn add_whole_slips(&mut self) {
        for (number, slip) in WHOLE_SLIPS.iter().enumerate() {
            self.missteps.push(Misstep {
                code: slip.code,
                odds: slip.odds,
                is_in_inertia: false,
                id: MisstepId {
                    slip: usize::MAX,
                    way: number,
                    place: 0,
                },
            });
            self.deeds.push(Deed::OnWhole(slip));
        }
    }
}

fn variants(slip: &RowSlip, context: &RowContext<'_>) -> Vec<Variant> {
    match slip.making {
        Making::OneWay(make) => Vec::from_iter(make(context).map(|change| Variant::new(0, change))),
        Making::Variously(make) => make(context),
        Making::LeavingOut => vec![Variant::new(0, RowChange::scaled(0.0))],
    }
}

impl Way {
    /// The rows that it changes when it is made in a place.
    pub fn rows_in(&self, place: &Place) -> impl Iterator<Item = usize> {
        (0..self.changes.len()).filter(|&row| place.has[row] && self.changes[row].is_some())
    }

    /// Each place with its odds. Places in which it changes the same rows count as the first of them.
    fn different_places(&self, places: &[Place], is_other_cut: bool) -> Vec<(usize, f64)> {
        let mut found: Vec<(usize, f64)> = Vec::new();
        for (at, place) in places.iter().enumerate() {
            let odds = place.odds_of(self.slip, is_other_cut);
            if odds == 0.0 || self.rows_in(place).next().is_none() {
                continue;
            }
            let mut earlier = found.iter_mut();
            match earlier.find(|(other, _)| self.rows_in(&places[*other]).eq(self.rows_in(place))) {
                Some((_, same)) => *same += odds,
                None => found.push((at, odds)),
            }
        }
        found
    }
}

impl Worksheet for TableSheet {
    fn missteps(&self) -> &[Misstep] {
        &self.missteps
    }

    fn total(&self, sum: &Sum, attempt: &Attempt<'_>) -> Option<f64> {
        Page::new(self, attempt).total(sum)
    }

    fn tell(
        &self,
        misstep: usize,
        twins: &[usize],
        solution: &Solution<'_>,
        asked: Target,
    ) -> Told {
        self.words_for(misstep, twins, solution, asked)
    }

    fn other_cut(&self) -> Option<&'static str> {
        self.cut.as_ref().map(|(style, _)| style.words())
    }
}
