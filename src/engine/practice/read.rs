//! Says how an answer is read, while it is being typed.

use serde::Serialize;

use super::work::usual_decimal;
use crate::check::Marker;
use crate::expr::{DecimalMark, Notation, with_fresh_allowance};
use crate::problem::Set;
use crate::report::{Escaped, Markup};
use crate::score::NumberReading;
use crate::solve::Solution;

#[derive(Default, Serialize)]
pub(super) struct ReadAnswer {
    /// As it is taken, with its unit. None where it is no value.
    reading: Option<Escaped>,
    /// What was taken for granted, or why it is no value.
    notes: Vec<Escaped>,
}

pub(super) fn read(
    set: &Set,
    solution: &Solution<'_>,
    question: &str,
    text: &str,
    every_answer: &[String],
) -> ReadAnswer {
    let markup = Markup::Html;
    let mut questions = solution.questions();
    let asked = questions.find(|asked| asked.name == question);
    let Some(target) = asked.and_then(|asked| asked.target) else {
        return ReadAnswer::default();
    };
    let numbers = NumberReading::of(every_answer.iter().map(String::as_str), usual_decimal(set));
    let decimal = if numbers.has_decimal_commas {
        DecimalMark::Comma
    } else {
        solution.problem.settings.decimal
    };
    let mut echo = with_fresh_allowance(|| Marker::new(solution).echo(target, text, decimal));
    if let Some(doubt) = numbers.doubt
        && doubt.is_even
        && text.contains(&doubt.number)
    {
        let [usual, other] = doubt.readings;
        let note = format!("Your other numbers leave it open whether this is {usual} or {other}.");
        echo.notes.push(note);
    }

    let mut sides = Vec::new();
    if let Some(formula) = &echo.formula {
        sides.push(markup.math(&formula.print(Notation::Latex)));
    }
    sides.extend(echo.value.map(|value| markup.text(&value)));
    ReadAnswer {
        reading: (!sides.is_empty()).then(|| Escaped::joined(sides, " = ")),
        notes: echo.notes.iter().map(|note| markup.message(note)).collect(),
    }
}
