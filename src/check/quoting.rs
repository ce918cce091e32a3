//! Says an answer back to the student who gave it.

use super::Marker;
use super::answer::Answer;
use crate::expr::{Digits, Expr, Notation};
use crate::quantity::Target;
use crate::wording::shortened;

/// However many digits were typed, no more than this are quoted.
const MOST_DIGITS_QUOTED: u8 = 12;

impl Marker<'_> {
    /// A bare number gains the result's own unit. Anything else is quoted as it was read.
    pub(super) fn quote(&self, target: Target, answer: &Answer) -> String {
        let has_unit = answer.expr.any(|node| matches!(node, Expr::Unit(_)));
        if has_unit || answer.wrong_dimension.is_some() || self.problem().has_symbols() {
            return shortened(&answer.expr.print(Notation::Unicode));
        }
        self.show(target, answer.nominal(), self.digits_of(answer))
    }

    /// As many as were typed, or as many as the report shows if that is more.
    pub(super) fn digits_of(&self, answer: &Answer) -> Digits {
        let typed = answer.expr.mantissa().map_or(0, |typed| typed.least_digits);
        Digits(
            typed
                .min(MOST_DIGITS_QUOTED)
                .max(self.problem().settings.digits.0),
        )
    }

    /// A value in the working units, with the unit that `target` is shown in.
    pub(super) fn show(&self, target: Target, value: f64, digits: Digits) -> String {
        let unit = self.solution.unit(target);
        unit.after(&digits.round(value / unit.size).to_string())
    }

    /// Says how an answer was taken, unless it is plainly a number in the result's own unit.
    pub(super) fn reading_note(&self, target: Target, answer: &Answer) -> Option<String> {
        // A given may stand for an earlier cell's answer, which must not be read out.
        let may_tell = !self.problem().borrowed.is_empty() && !answer.expr.names().is_empty();
        if self.problem().has_symbols() || answer.wrong_dimension.is_some() || may_tell {
            return None;
        }
        let shown = answer.nominal() / self.solution.unit(target).size;
        let without_unit = answer
            .expr
            .without_units()
            .compute(false, &|_| f64::NAN.into())
            .value();
        if answer.expr.mantissa().is_some() && (without_unit - shown).abs() <= 1e-9 * shown.abs() {
            return None;
        }
        Some(format!(
            "Read as {}.",
            self.show(target, answer.nominal(), self.digits_of(answer))
        ))
    }
}
