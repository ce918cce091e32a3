//! Says an answer back before it is marked. It tells nothing of whether the answer is right.

use super::Marker;
use super::marking::{dimension_note, is_invisible};
use crate::expr::{DecimalMark, Expr, Notation};
use crate::quantity::Target;

/// It has neither a formula nor a value where the text cannot be read.
#[derive(Default)]
pub(crate) struct Echo {
    /// None for a plain number in the result's own unit, which `value` says as well.
    pub formula: Option<Expr>,
    /// With the result's unit. None where it has symbols or another dimension.
    pub value: Option<String>,
    pub notes: Vec<String>,
}

impl Marker<'_> {
    pub fn echo(&self, target: Target, text: &str, decimal: DecimalMark) -> Echo {
        let mut echo = Echo::default();
        let readings = match self.read(target, text.trim_matches(is_invisible), decimal) {
            Ok(readings) => readings,
            Err(why) => {
                echo.notes.push(why);
                return echo;
            }
        };
        echo.notes = readings.notes;
        let answer = &readings.answers[0];
        if let Some(second) = readings.answers.get(1) {
            let second = second.expr.print(Notation::Unicode);
            let note = format!("It could also mean {second}; brackets would say which.");
            echo.notes.push(note);
        }
        if let Some(found) = answer.wrong_dimension {
            let need = self.solution.need(target);
            echo.notes.push(dimension_note(&answer.expr, found, need));
        }

        let problem = self.problem();
        // A given may stand for an earlier cell's answer or follow from an unknown, and must then not be read out.
        let has_hidden_givens = !problem.borrowed.is_empty() || !problem.unknowns.is_empty();
        let may_tell = has_hidden_givens && !answer.expr.names().is_empty();
        if problem.has_symbols() || answer.wrong_dimension.is_some() || may_tell {
            echo.formula = Some(answer.expr.clone());
            return echo;
        }
        echo.value = Some(self.show(target, answer.nominal(), self.digits_of(answer)));
        if self.reading_note(target, answer).is_some() {
            echo.formula = Some(answer.expr.clone());
        }
        echo
    }
}
