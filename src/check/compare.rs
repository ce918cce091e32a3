//! Whether an answer is near enough to a value.

use std::f64::consts::FRAC_PI_2;

use super::Marker;
use super::answer::Answer;
use crate::codes::Verdict;
use crate::expr::Digits;
use crate::problem::{Question, Tolerance};
use crate::quantity::{Sign, Target};
use crate::solve::Solution;

const DEFAULT_TOLERANCE: f64 = 0.01;
/// A true zero is matched within this share of the figure's own scale.
const ZERO: f64 = 1e-6;
/// Even a tolerance of 0% allows for floating point.
const LEAST_TOLERANCE: f64 = 1e-12;
/// The tolerance is inclusive, and 45.45 − 45 is a hair over 0.45 in floating point.
const INCLUSIVE: f64 = 1.0 + 1e-9;

/// How one question's answers are compared.
#[derive(Debug, Clone, Copy)]
pub(super) struct Standard {
    pub target: Target,
    relative: f64,
    /// In the working units.
    absolute: f64,
    /// Whether the author set the tolerance, which rules out `rounded`.
    is_authors: bool,
    pub either_sign: bool,
}

impl Standard {
    pub fn new(solution: &Solution<'_>, question: &Question, target: Target) -> Self {
        let either_sign = may_have_either_sign(solution, target);
        let default = Self {
            target,
            relative: DEFAULT_TOLERANCE,
            absolute: 0.0,
            is_authors: false,
            either_sign,
        };
        let authors = Self {
            relative: 0.0,
            is_authors: true,
            ..default
        };
        match question
            .tolerance
            .as_ref()
            .or(solution.problem.tolerance.as_ref())
        {
            None => default,
            Some(Tolerance::Relative(relative)) => Self {
                relative: *relative,
                ..authors
            },
            Some(Tolerance::Absolute(term)) => {
                let (need, unit) = (solution.need(target), solution.unit(target));
                match solution.with_givens(|scope| scope.fit_in(term.typed.expr(), need, &unit)) {
                    Ok(absolute) => Self {
                        absolute: absolute.num.value(),
                        ..authors
                    },
                    // A default of `0.05 in` says nothing about an area.
                    Err(_) => default,
                }
            }
        }
    }

    /// Whether an answer may be right but for rounding, outside the tolerance.
    pub fn allows_rounding(&self) -> bool {
        !self.is_authors
    }

    /// The value among those that count as `value` that lies nearest to `stated`.
    pub fn nearest_form(&self, stated: f64, value: f64) -> f64 {
        match self.target {
            _ if self.either_sign => value.copysign(stated),
            Target::Quantity(quantity) => quantity.definition().nearest_equivalent(stated, value),
            Target::Derived(_) => value,
        }
    }

    /// `sample` gives the scale for a true zero.
    pub fn accepts(&self, stated: f64, value: f64, sample: &Solution<'_>) -> bool {
        let nearest = self.nearest_form(stated, value);
        // An angle that is named a few quarter turns on gets no wider a tolerance for that.
        let is_turned_on = nearest.abs() > FRAC_PI_2 && nearest.abs() != value.abs();
        let size = if is_turned_on {
            FRAC_PI_2
        } else {
            nearest.abs()
        };
        let allowed = if nearest == 0.0 {
            ZERO * sample.scale(self.target)
        } else {
            self.relative.max(LEAST_TOLERANCE) * size
        };
        (stated - nearest).abs() <= allowed.max(self.absolute) * INCLUSIVE
    }

    /// Whether `stated` is `value` rounded to the two or more digits that were typed.
    fn is_rounding(&self, answer: &Answer, stated: f64, value: f64) -> bool {
        let Some(typed) = answer.expr.mantissa() else {
            return false;
        };
        if self.is_authors || typed.value == 0.0 || stated == 0.0 {
            return false;
        }
        let in_typed_units = self.nearest_form(stated, value) * typed.value / stated;
        // Zeros that end a whole number may or may not be meant, so each count of digits is tried.
        for digits in typed.least_digits.max(2)..=typed.most_digits.min(15) {
            // An exact half may go either way, since many are taught to round it to even.
            for nudge in [1.0 - 1e-11, 1.0 + 1e-11] {
                let rounded = Digits(digits).rounded_value(in_typed_units * nudge);
                if (rounded - typed.value).abs() <= 1e-12 * typed.value {
                    return true;
                }
            }
        }
        false
    }
}

/// A question's true value, in the working units.
#[cfg(feature = "grading")]
#[derive(Debug, Clone, Copy)]
pub(crate) struct TrueValue {
    pub value: f64,
    /// How far from it an answer is still a `match`.
    pub margin: f64,
}

#[cfg(feature = "grading")]
impl Solution<'_> {
    /// None for a multiple choice.
    pub(crate) fn true_value_of(&self, question: &Question) -> Option<TrueValue> {
        if !question.choices.is_empty() {
            return None;
        }
        let target = question.target?;
        let (standard, value) = (Standard::new(self, question, target), self.float(target)?);
        let margin = (standard.relative.max(LEAST_TOLERANCE) * value.abs()).max(standard.absolute);
        Some(TrueValue { value, margin })
    }
}

fn may_have_either_sign(solution: &Solution<'_>, target: Target) -> bool {
    let Target::Quantity(quantity) = target else {
        return false;
    };
    match quantity.definition().sign() {
        Sign::Immaterial => true,
        Sign::NegativeForHoles => {
            let parts = &solution.problem.subjects[quantity.subject].parts.parts;
            quantity.part.is_some_and(|part| parts[part].hole)
        }
        Sign::NeverNegative => quantity
            .definition()
            .is_size_of_negative(solution, quantity),
        Sign::Convention(_) => false,
    }
}

impl<'a> Marker<'a> {
    /// None for a multiple choice that has only conditions.
    pub(super) fn standard(&self, at: usize) -> Option<Standard> {
        let question = self.questions()[at];
        Some(Standard::new(self.solution, question, question.target?))
    }

    /// `Match` or `Rounded` if the answer is that in every sample. `value_in` gives what it should be in each.
    pub(super) fn compare(
        &self,
        standard: &Standard,
        answer: &Answer,
        value_in: impl Fn(usize, &Solution<'a>) -> Option<f64>,
    ) -> Option<Verdict> {
        if answer.wrong_dimension.is_some() {
            return None;
        }
        let mut verdict = Verdict::Match;
        for (at, (sample, &stated)) in self.samples().iter().zip(&answer.values).enumerate() {
            let value = value_in(at, sample)?;
            if standard.accepts(stated, value, sample) {
                continue;
            }
            if !standard.is_rounding(answer, stated, value) {
                return None;
            }
            verdict = Verdict::Rounded;
        }
        Some(verdict)
    }

    pub(super) fn compare_with_truth(
        &self,
        standard: &Standard,
        answer: &Answer,
    ) -> Option<Verdict> {
        if answer.wrong_dimension.is_none()
            && let Target::Quantity(quantity) = standard.target
            && self
                .samples()
                .iter()
                .all(|sample| quantity.definition().is_indeterminate(sample, quantity))
        {
            return Some(Verdict::Match);
        }
        self.compare(standard, answer, |_, sample| sample.float(standard.target))
    }
}

/// Whether a value that was worked another way is anything but the true one again.
pub(super) fn differs(value: f64, truth: f64) -> bool {
    (value - truth).abs() > 1e-9 * truth.abs()
}
