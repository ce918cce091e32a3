//! Right working whose steps were rounded to three digits on the way.

use std::sync::OnceLock;

use super::casebook::SheetId;
use super::precision::Fit;
use super::story::{Desk, Story};
use super::{Hand, Precision};
use crate::check::case::Case;
use crate::solve::Assumption;
use crate::sorting::Sorting;

/// Working that has lost more than this share of the answer needed more digits, and is not right.
const MOST_LOST: f64 = 0.15;

/// What right working comes to.
#[derive(Default)]
pub(super) struct RightWorkings {
    /// By the common hands, on the author's worksheet.
    usual: OnceLock<Vec<f64>>,
    /// By every hand, in other cuts too.
    any: OnceLock<Vec<f64>>,
}

impl Case<'_, '_> {
    /// Whether the answer is what right working gives with each step rounded or truncated to three digits.
    ///
    /// `earlier` holds the student's right answers so far, which they may have worked on with as they stated them.
    pub(in crate::check) fn is_right_by_hand(&self, earlier: &[Assumption]) -> bool {
        let stated = self.answer.nominal();
        if self.answer.wrong_dimension.is_some() || !self.is_within_reach(stated) {
            return false;
        }
        let inquiry = self.marker.inquiry(self.target());
        let Some(desk) = inquiry.desk(self.marker, 0, earlier) else {
            return false;
        };
        if self.is_by_hand_times(1.0) || self.goes_on_rightly(&desk) {
            return true;
        }
        // There are so many rarer hands that one of them may give what a small slip does.
        let any = inquiry
            .right_workings
            .any
            .get_or_init(|| by_any_hand(&desk));
        self.is_among(stated, any) && !self.is_plainly_a_slip()
    }

    /// Whether the answer is `factor` times what right working gives by a common hand.
    pub(in crate::check) fn is_by_hand_times(&self, factor: f64) -> bool {
        let stated = self.answer.nominal() / factor;
        if !self.is_within_reach(stated) {
            return false;
        }
        let inquiry = self.marker.inquiry(self.target());
        let Some(desk) = inquiry.desk(self.marker, 0, &[]) else {
            return false;
        };
        let usual = &inquiry.right_workings.usual;
        let usual = usual.get_or_init(|| by_common_hands(&desk, Story::on(desk.ways.home())));
        self.is_among(stated, usual)
    }

    fn goes_on_rightly(&self, desk: &Desk<'_, '_>) -> bool {
        if desk.stated.is_empty() {
            return false;
        }
        let values = by_common_hands(desk, Story::going_on(desk.ways.home()));
        self.is_among(self.answer.nominal(), &values)
    }

    /// Whether rounding could have moved the truth to `stated` at all. It does not change the form of a formula.
    fn is_within_reach(&self, stated: f64) -> bool {
        let Some(truth) = self.marker.nominal().float(self.target()) else {
            return false;
        };
        let truth = self.standard.nearest_form(stated, truth);
        (stated - truth).abs() < MOST_LOST * truth.abs() && !self.is_formula()
    }

    /// Whether `stated` is one of `values`, written with the answer's digits.
    pub(super) fn is_among(&self, stated: f64, values: &[f64]) -> bool {
        // 50 is not 50.4 to three digits, though it may be 50.0.
        let precision = match self.answer.expr.mantissa() {
            Some(typed) if self.precision.digits < 3 => Precision::with_digits(typed.value, 3),
            _ => self.precision,
        };
        values.iter().any(|&value| {
            let value = self.standard.nearest_form(stated, value);
            precision.fits(Fit::ByHand, stated, value)
        })
    }
}

pub(super) fn by_common_hands(desk: &Desk<'_, '_>, story: Story) -> Vec<f64> {
    let mut values = Vec::from_iter(desk.value(&story, Hand::EXACT));
    for (hand, _) in Hand::COMMON {
        values.extend(desk.value(&story, hand));
    }
    values
}

fn by_any_hand(desk: &Desk<'_, '_>) -> Vec<f64> {
    let home = desk.ways.home();
    let mut values = Vec::new();
    for hand in Hand::all() {
        values.extend(desk.value(&Story::on(home), hand));
    }
    let sheets = desk.marker.worksheets(0, home.subject).len();
    for cut in 1..sheets {
        let story = Story::on(SheetId { cut, ..home });
        for hand in Hand::usual() {
            values.extend(desk.value(&story, hand));
        }
    }
    values.order_by(f64::total_cmp);
    values.dedup();
    values
}
