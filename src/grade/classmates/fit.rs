//! How well one student's wrong answers to a problem fit other numbers, and how easily they would by accident.

use std::collections::BTreeSet;

use super::draws::Draws;
use crate::check::Mark;
use crate::codes::Verdict;
use crate::grade::class::Scored;

/// As a share of the true value, how widely wrong answers are taken to scatter at the most.
const WIDEST_SCATTER: f64 = 0.5;
/// No agreement counts as closer than this share, however many digits are typed.
const CLOSEST: f64 = 1e-5;

pub(super) struct WrongAnswer {
    /// Its place in the exercise.
    question: usize,
    /// In the working units.
    value: f64,
    /// Half a unit in its last digit, as a share of it.
    coarseness: f64,
    /// How widely answers that are so wrong scatter, as a share. None where a slip explains it, so that it is no evidence.
    scatter: Option<f64>,
}

/// Another draw than the student's, for which some of their wrong answers are right.
pub(super) struct Fit {
    pub draw: usize,
    /// The places of those in the exercise.
    pub questions: Vec<usize>,
    /// That of their all being so near by accident.
    pub chance: f64,
}

pub(super) fn is_unexplained(mark: &Mark) -> bool {
    mark.verdict == Some(Verdict::Mismatch) && mark.diagnosis.is_empty()
}

impl WrongAnswer {
    /// Among one exercise's `results`, which are those of the classmate in place `student`.
    pub fn all(results: &[Scored], draws: &Draws, student: usize) -> Vec<Self> {
        let mut wrong = Vec::new();
        for (question, Scored { mark, .. }) in results.iter().enumerate() {
            if matches!(mark.verdict, Some(Verdict::Mismatch | Verdict::Carried))
                && let (Some(value), Some(stated)) = (mark.value, &mark.stated)
                && let Some(own) = draws.draw_of(student)
                && let Some(truth) = draws.value(own, question)
            {
                let error = (value / truth.value - 1.0).abs();
                wrong.push(Self {
                    question,
                    value,
                    coarseness: coarseness(stated),
                    scatter: is_unexplained(mark).then_some(error.min(WIDEST_SCATTER)),
                });
            }
        }
        wrong
    }

    /// That of its being so near a draw's true value by accident. None where it is not right for that draw.
    fn chance(&self, draws: &Draws, draw: usize) -> Option<f64> {
        let truth = draws.value(draw, self.question)?;
        let miss = (self.value - truth.value).abs();
        if miss > truth.margin {
            return None;
        }
        let Some(scatter) = self.scatter else {
            return Some(1.0);
        };
        let nearness = (miss / self.value.abs()).max(self.coarseness).max(CLOSEST);
        Some((nearness / scatter).min(1.0))
    }
}

impl Fit {
    /// The least likely by accident first.
    pub fn all(wrong: &[WrongAnswer], draws: &Draws, student: usize) -> Vec<Self> {
        let mut candidates = BTreeSet::new();
        for answer in wrong.iter().filter(|answer| answer.scatter.is_some()) {
            let near = draws.near(answer.question, answer.value);
            candidates.extend(near.filter(|&draw| answer.chance(draws, draw).is_some()));
        }
        let mut fits = Vec::new();
        for draw in candidates {
            if Some(draw) == draws.draw_of(student) {
                continue;
            }
            let mut fit = Self {
                draw,
                questions: Vec::new(),
                chance: 1.0,
            };
            for answer in wrong {
                if let Some(chance) = answer.chance(draws, draw) {
                    fit.questions.push(answer.question);
                    fit.chance *= chance;
                }
            }
            fits.push(fit);
        }
        fits.sort_by(|a, b| a.chance.total_cmp(&b.chance));
        fits
    }
}

/// Of the first number in an answer. Zeros at its end do not count, since slips give round numbers too.
fn coarseness(stated: &str) -> f64 {
    let from_number = stated.trim_start_matches(|c: char| !c.is_ascii_digit());
    let mut digits = String::new();
    for character in from_number.chars() {
        match character {
            '0'..='9' => digits.push(character),
            '.' | ',' => {}
            _ => break,
        }
    }
    let whole: f64 = digits.trim_matches('0').parse().unwrap_or(0.5);
    0.5 / whole
}
