//! The answers that need a person, with equal ones together.

use std::cmp::Reverse;
use std::collections::HashMap;

use crate::codes::{Slip, Verdict};
use crate::grade::class::{Class, Scored, Student};

/// A wrong answer within this share of the true value may be a matter of rounding.
const NEAR: f64 = 0.05;

/// What two answers to one question must share for one decision to serve both.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct AnswerKey {
    numbers: u64,
    verdict: Option<&'static str>,
    slip: Option<&'static str>,
    /// The value of a number, whatever its unit and its zeros, and else the text.
    value: String,
}

/// One answer to one question that nobody has decided, with all who gave it.
pub(in crate::grade) struct OpenAnswer<'a> {
    pub item: usize,
    /// In the class's order, and never empty.
    pub students: Vec<&'a Student>,
}

impl AnswerKey {
    pub fn of(result: &Scored) -> Self {
        let mark = &result.mark;
        let value = match mark.ratio {
            Some(ratio) if mark.formula.is_none() => format!("{ratio:.9e}"),
            _ => Vec::from_iter(result.stated().split_whitespace()).join(" "),
        };
        Self {
            numbers: result.numbers,
            verdict: mark.verdict.map(Verdict::code),
            slip: mark
                .diagnosis
                .first()
                .map(|likeliest| Slip::code(likeliest.code)),
            value,
        }
    }
}

impl Scored {
    /// Empty for a blank.
    pub(in crate::grade) fn stated(&self) -> &str {
        self.mark.stated.as_deref().unwrap_or_default()
    }

    /// Whether it needs a person, and none has decided it or commented on it.
    pub(super) fn is_open(&self) -> bool {
        self.adjustment.is_none() && self.why_it_needs_a_person().is_some()
    }

    pub(in crate::grade) fn why_it_needs_a_person(&self) -> Option<String> {
        let mark = &self.mark;
        if mark.verdict == Some(Verdict::Unreadable) {
            return Some("unreadable".into());
        }
        if mark.verdict != Some(Verdict::Mismatch) {
            return None;
        }
        // A formula's ratio holds only for the sizes that it is drawn with.
        if let (Some(ratio), None) = (mark.ratio, &mark.formula)
            && (ratio - 1.0).abs() <= NEAR
        {
            let percent = 100.0 * (ratio - 1.0).abs();
            let side = if ratio > 1.0 { "large" } else { "small" };
            let places = if percent < 1.0 { 2 } else { 1 };
            return Some(format!(
                "near the right value: {percent:.places$}% too {side}"
            ));
        }
        mark.diagnosis
            .is_empty()
            .then(|| "wrong with no diagnosis".into())
    }
}

impl Class {
    /// How many answers wait for a person.
    pub(crate) fn open_answers(&self) -> usize {
        let results = self.students.iter().flat_map(|student| &student.results);
        results.filter(|result| result.is_open()).count()
    }
}

impl OpenAnswer<'_> {
    /// As the first of its students gave it.
    pub fn example(&self) -> &Scored {
        &self.students[0].results[self.item]
    }
}

/// In the paper's order, and for each question the commonest first.
pub(in crate::grade) fn open_answers(class: &Class) -> Vec<OpenAnswer<'_>> {
    let mut answers: Vec<OpenAnswer<'_>> = Vec::new();
    let mut places = HashMap::new();
    for student in &class.students {
        for (item, result) in student.results.iter().enumerate() {
            if !result.is_open() {
                continue;
            }
            let at = *places
                .entry((item, AnswerKey::of(result)))
                .or_insert(answers.len());
            if at == answers.len() {
                answers.push(OpenAnswer {
                    item,
                    students: Vec::new(),
                });
            }
            answers[at].students.push(student);
        }
    }
    answers.sort_by_key(|answer| (answer.item, Reverse(answer.students.len())));
    answers
}
