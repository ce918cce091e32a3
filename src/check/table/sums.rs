//! Adds up the columns of a table as a student does, with their slips and their rounding.

use std::borrow::Cow;
use std::ops::Range;

use super::plain_row::{RowChange, Triple};
use super::sheet::{Deed, Kept, TableSheet};
use super::whole_slips::{CentroidSums, WholeRule};
use crate::check::{Attempt, Sum, Written};
use crate::geometry::Coord;
use crate::quantity::{Amount, Centroid, FirstMoment, Property, Subscript};
use crate::solve::assumed_value;

/// One attempt at a table.
pub(super) struct Page<'p> {
    pub sheet: &'p TableSheet,
    pub attempt: &'p Attempt<'p>,
    pub whole_rule: Option<WholeRule>,
    /// What every row is multiplied by to make up a total that is given.
    share: f64,
}

/// The table that a row is being written in.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Table {
    OfCentroid,
    OfInertia,
}

impl<'p> Page<'p> {
    pub fn new(sheet: &'p TableSheet, attempt: &'p Attempt<'p>) -> Self {
        let mut page = Self {
            sheet,
            attempt,
            whole_rule: None,
            share: 1.0,
        };
        let mut keeps_total = false;
        for misstep in attempt.missteps() {
            match sheet.deeds[misstep] {
                Deed::OnWhole(slip) => page.whole_rule = Some(slip.rule),
                Deed::InRows { kept, .. } => keeps_total |= kept == Kept::Total,
            }
        }
        if keeps_total {
            let (mut given, mut left) = (0.0, 0.0);
            for (at, row) in sheet.rows.iter().enumerate() {
                given += row.amount;
                left += row.amount * page.change(at, Table::OfCentroid).amount_times;
            }
            page.share = given / left;
        }
        page
    }

    /// The last sum is not rounded, since it is the answer or goes into a formula that rounds its inputs.
    pub fn total(&self, sum: &Sum) -> Option<f64> {
        let quantity = sum.quantity;
        let (rows, per_copy) = match quantity.part {
            Some(part) => self.sheet.parts.get(part)?.clone(),
            None => (self.all_rows(), self.sheet.rows.len()),
        };
        if quantity.is::<Amount>() {
            return Some(self.amount_of(rows));
        }
        if let Subscript::Coord(coord) = quantity.subscript() {
            let at = self.taken_for(coord as usize);
            return match quantity.part {
                _ if quantity.is::<FirstMoment>() => Some(self.sums_of(rows, at).moment),
                _ if !quantity.is::<Centroid>() => None,
                Some(_) => Some(self.centroid_of(rows.start..rows.start + per_copy)[at]),
                None => Some(self.centroid_along(at)),
            };
        }
        self.total_of_inertia(sum, rows, per_copy)
    }

    pub fn all_rows(&self) -> Range<usize> {
        0..self.sheet.rows.len()
    }

    /// The coordinate that the student works along when asked for this one.
    pub fn taken_for(&self, at: usize) -> usize {
        match self.whole_rule {
            Some(WholeRule::Exchanged) if at < 2 => 1 - at,
            _ => at,
        }
    }

    /// A value with so many amounts and lengths in its dimension, as it is written down.
    #[inline]
    pub fn write(&self, sort: Written, value: f64, amounts: i32, lengths: i32) -> f64 {
        if self.attempt.hand.cuts(sort) {
            self.cut_short(sort, value, amounts, lengths)
        } else {
            value
        }
    }

    fn cut_short(&self, sort: Written, value: f64, amounts: i32, lengths: i32) -> f64 {
        let unit = self.sheet.amount_unit.powi(amounts) * self.sheet.length_unit.powi(lengths);
        self.attempt.hand.write(sort, value / unit) * unit
    }

    /// What the student stated for a property of the whole, if they work on from that.
    pub fn stated(&self, property: Property) -> Option<f64> {
        assumed_value(self.attempt.stated, property.of(self.sheet.subject).into())
    }

    /// Most rows have no slip or one, and then nothing is copied.
    #[inline]
    pub fn change(&self, row: usize, table: Table) -> Cow<'p, RowChange> {
        let mut all: Option<Cow<'p, RowChange>> = None;
        if self.share != 1.0 {
            all = Some(Cow::Owned(RowChange::scaled(self.share)));
        }
        for misstep in self.attempt.missteps() {
            if let Deed::InRows { way, place, kept } = self.sheet.deeds[misstep]
                && (kept != Kept::Centroid || table == Table::OfInertia)
                && self.sheet.places[place].has[row]
                && let Some(change) = &self.sheet.ways[way].changes[row]
            {
                match &mut all {
                    Some(all) => all.to_mut().add(change),
                    None => all = Some(Cow::Borrowed(change)),
                }
            }
        }
        all.unwrap_or(Cow::Borrowed(&RowChange::NONE))
    }

    pub fn amount(&self, row: usize, change: &RowChange) -> f64 {
        let amount = self.sheet.rows[row].amount * change.amount_times;
        self.write(Written::Amount, amount, 1, 0)
    }

    #[inline]
    pub fn position(&self, row: usize, change: &RowChange, at: usize) -> f64 {
        let row = &self.sheet.rows[row];
        let mut position = row.centroid[at] + change.shift[at];
        if self.attempt.hand.cuts(Written::Offset) {
            position =
                row.origin[at] + self.write(Written::Offset, position - row.origin[at], 0, 1);
        }
        self.write(Written::Position, position, 0, 1)
    }

    pub fn amount_of(&self, rows: Range<usize>) -> f64 {
        let amount = |row| self.amount(row, &self.change(row, Table::OfCentroid));
        rows.map(amount).sum()
    }

    /// The whole amount, as later steps take it.
    pub fn whole_amount(&self) -> f64 {
        let worked = || self.write(Written::Total, self.amount_of(self.all_rows()), 1, 0);
        self.stated(Amount::PROPERTY).unwrap_or_else(worked)
    }

    fn sums_of(&self, rows: Range<usize>, at: usize) -> CentroidSums {
        let mut sums = CentroidSums::default();
        for row in rows {
            let change = self.change(row, Table::OfCentroid);
            let (amount, position) = (self.amount(row, &change), self.position(row, &change, at));
            if amount == 0.0 {
                continue;
            }
            sums.amount += amount;
            sums.moment += self.write(
                Written::Moment,
                amount * position * change.moment_times,
                1,
                1,
            );
            sums.gross += amount.max(0.0);
            sums.positions += position;
            sums.rows += 1.0;
            let size = self.sheet.rows[row].size * change.amount_times;
            sums.size += size;
            sums.moment_by_size += size * position;
        }
        sums
    }

    /// Of some of the rows.
    pub fn centroid_of(&self, rows: Range<usize>) -> Triple {
        [0, 1, 2].map(|at| {
            let sums = self.sums_of(rows.clone(), at);
            sums.moment / sums.amount
        })
    }

    /// Of the whole.
    pub fn centroid_along(&self, at: usize) -> f64 {
        let mut sums = self.sums_of(self.all_rows(), at);
        sums.moment = self.write(Written::Total, sums.moment, 1, 1);
        sums.amount = self.write(Written::Total, sums.amount, 1, 0);
        sums.gross = self.write(Written::Total, sums.gross, 1, 0);
        sums.positions = self.write(Written::Total, sums.positions, 0, 1);
        if !self.attempt.stated.is_empty() {
            let moment = self.stated(FirstMoment::along(Coord::ALL[at]));
            sums.moment = moment.unwrap_or(sums.moment);
            sums.amount = self.stated(Amount::PROPERTY).unwrap_or(sums.amount);
        }
        match self.whole_rule {
            Some(WholeRule::Centroid(rule)) => rule(&sums),
            _ => sums.moment / sums.amount,
        }
    }
}
