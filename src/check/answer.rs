//! Reads a stated answer and works it out.

use super::Marker;
use crate::expr::{
    self, Cause, Context, DecimalMark, Dimension, Expr, Measure, Need, Scope, ShownUnit, Syntax,
};
use crate::quantity::Target;
use crate::solve::{Candidates, Known};
use crate::sorting::Sorting;
use crate::wording::{sentence, shortened};

const DIMENSION_WAS_INFERRED: &str = "A given has no unit, so the kind of unit that this needs was inferred from how that given is used and named.";

/// One reading of an answer.
#[derive(Debug, Clone)]
pub(super) struct Answer {
    pub expr: Expr,
    /// In the working units, for each of the marker's samples.
    pub values: Vec<f64>,
    /// The dimension that it has, when that is not the one needed.
    pub wrong_dimension: Option<Dimension>,
}

impl Answer {
    /// Its value for the numbers of the figure.
    pub fn nominal(&self) -> f64 {
        self.values[0]
    }
}

pub(super) struct Readings {
    /// One, or two for `4r/3pi`. One that has the right dimension comes first.
    pub answers: Vec<Answer>,
    pub notes: Vec<String>,
}

/// An answer's value in one sample.
struct SampleValue {
    value: f64,
    wrong_dimension: Option<Dimension>,
}

impl Marker<'_> {
    /// The error says, in a sentence, why the text is no value.
    pub(super) fn read_as_typed(
        &self,
        target: Target,
        text: &str,
        decimal: DecimalMark,
    ) -> Result<Readings, String> {
        if text.eq_ignore_ascii_case("n/a") {
            return Err("This gives no value.".into());
        }
        let problem = self.problem();
        let syntax = Syntax {
            is_declared: &|name| {
                problem.names.given(name).is_some() && !problem.is_to_be_found(name)
            },
            decimal,
            has_units: problem.units.has_units(),
            context: Context::Answer,
        };
        let typed = syntax.read(text).map_err(|error| self.explain(error))?;
        let need = self.solution.need(target);
        let exprs = self
            .solution
            .with_givens(|scope| typed.readings(scope, need))
            .map_err(|error| self.explain(error))?;

        let (mut answers, mut first_error) = (Vec::new(), None);
        for expr in exprs {
            match self.work_out(target, expr, Known::Givens) {
                Ok(answer) => answers.push(answer),
                Err(why) => first_error = first_error.or(Some(why)),
            }
        }
        if answers.is_empty()
            && let Some(why) = first_error
        {
            return Err(why);
        }
        answers.dedup_by(|second, first| {
            second.values == first.values && second.wrong_dimension == first.wrong_dimension
        });
        answers.order_by_key(|answer| answer.wrong_dimension.is_some());
        let mut notes = typed.notes;
        if answers[0].wrong_dimension.is_some() && self.measure_of(target) == Measure::Unknown {
            notes.push(DIMENSION_WAS_INFERRED.into());
        }
        Ok(Readings { answers, notes })
    }

    /// A choice may use results, and an answer may not.
    pub(super) fn work_out(
        &self,
        target: Target,
        expr: &Expr,
        known: Known,
    ) -> Result<Answer, String> {
        let measure = self.measure_of(target);
        let has_unit =
            expr.any(|node| matches!(node, Expr::Unit(unit) if unit.dimension != Dimension::NONE));
        if has_unit && self.is_in_no_units(measure) {
            return Err("This problem has no units, so give the answer without any.".into());
        }
        let mut scale = 1.0;
        if has_unit
            && measure == Measure::Unknown
            && let Target::Derived(at) = target
            && let Some(dimension) = self.dimension_of(expr, known)
        {
            let formula = &self.problem().derived[at].formula;
            scale = self.solution.scale_for_seconds(formula, dimension);
        }

        let need = if has_unit {
            self.need_with_unit(target, expr, known)
        } else {
            self.need_without_unit(target, expr)
        };
        let unit = self.solution.unit(target);
        let mut answer = Answer {
            expr: expr.clone(),
            values: Vec::new(),
            wrong_dimension: None,
        };
        for sample in self.samples() {
            match sample.in_scope(known, |scope| value_in(scope, expr, need, &unit)) {
                Ok(SampleValue {
                    value,
                    wrong_dimension,
                }) => {
                    answer.values.push(value * scale);
                    answer.wrong_dimension = wrong_dimension.or(answer.wrong_dimension);
                }
                Err(error) if answer.values.is_empty() => return Err(self.explain(error)),
                // An answer that has no value at other sizes is wrong there, which is not the same as unreadable.
                Err(_) => answer.values.push(f64::NAN),
            }
        }
        let is_labelled = has_unit || is_plain_angle(expr);
        if is_labelled && answer.wrong_dimension.is_none() {
            answer.wrong_dimension = self.misfit_of_unit(target, expr, known);
        }
        Ok(answer)
    }

    fn measure_of(&self, target: Target) -> Measure {
        match self.solution.value(target) {
            Ok(value) => value.measure,
            Err(_) => Measure::Unknown,
        }
    }

    /// Whether a result rests on a bare given that nothing gives a unit to. A figure's sizes need `units` for that.
    fn is_in_no_units(&self, measure: Measure) -> bool {
        let problem = self.problem();
        match measure {
            Measure::Unknown => !problem.units.has_units(),
            Measure::Likely(_) => !problem.units.has_units() && !problem.subjects.is_empty(),
            Measure::Bare | Measure::Known(_) => false,
        }
    }

    /// The target's own need, unless that cannot fairly be asked of an answer that has no unit with a dimension.
    fn need_without_unit(&self, target: Target, expr: &Expr) -> Need {
        let need = self.solution.need(target);
        // The 30 of `30 a` may be a size in the file's units. Agreeing at other values of the symbols is test enough.
        let is_in_symbols = self.problem().has_symbols() && !expr.names().is_empty();
        let is_only_inferred = matches!(target, Target::Derived(_))
            && self.measure_of(target) == Measure::Unknown
            && !expr.any(|node| matches!(node, Expr::Unit(_)));
        if need != Need::Angle && (is_in_symbols || is_only_inferred) {
            Need::Anything
        } else {
            need
        }
    }

    /// A formula with a bare given in it takes any dimension that it may have.
    fn need_with_unit(&self, target: Target, expr: &Expr, known: Known) -> Need {
        if let Some(candidates) = self.candidates_of(target)
            && let Some(found) = self.dimension_of(expr, known)
            && candidates.allows(found)
        {
            return Need::Anything;
        }
        self.solution.need(target)
    }

    /// The dimensions that `target` may have, where a bare given leaves that open.
    fn candidates_of(&self, target: Target) -> Option<&Candidates> {
        let Target::Derived(at) = target else {
            return None;
        };
        let is_open = matches!(
            self.measure_of(target),
            Measure::Likely(_) | Measure::Unknown
        );
        if is_open && self.solution.need(target) != Need::Angle {
            Some(self.solution.candidates_of_formula(at))
        } else {
            None
        }
    }

    /// The dimension of an answer whose unit cannot fit, whatever the bare givens in it or in the result stand for.
    fn misfit_of_unit(&self, target: Target, expr: &Expr, known: Known) -> Option<Dimension> {
        let mut allowed = match self.solution.need(target) {
            Need::Dimension(needed) => Candidates::just(needed),
            _ => self.candidates_of(target)?.clone(),
        };
        if let Some(open) = self.candidates_of(target) {
            allowed = allowed.plus(open.clone());
        }
        let offered = self.solution.candidates_of_answer(expr);
        let as_mass = offered.times(&Candidates::just(Dimension::NONE / Dimension::ACCELERATION));
        if allowed.meets(&offered) || (has_pounds(expr) && allowed.meets(&as_mass)) {
            return None;
        }
        if !expr.names().is_empty() {
            return self.dimension_of(&expr.unit()?, known);
        }
        // Where one dimension is needed, fitting the value to it has had the last word.
        if self.solution.need(target) != Need::Anything {
            return None;
        }
        self.dimension_of(expr, known)
    }

    fn dimension_of(&self, expr: &Expr, known: Known) -> Option<Dimension> {
        self.solution
            .in_scope(known, |scope| scope.evaluate(expr))
            .ok()?
            .measure
            .dimension()
    }

    /// An error as a sentence for a student.
    fn explain(&self, error: expr::Error) -> String {
        let message = match &error.cause {
            Cause::UnknownName(name) => self.explain_name(name),
            Cause::Other => error.message,
        };
        match error.hint {
            Some(hint) => sentence(&format!("{message}; {hint}")),
            None => sentence(&message),
        }
    }

    fn explain_name(&self, name: &str) -> String {
        let names = &self.problem().names;
        if self.problem().is_to_be_found(name) {
            return format!(
                "`{name}` is to be found, so an answer cannot use it; put its value in"
            );
        }
        if names.target_in_expression(name).is_some() {
            return format!(
                "`{name}` is a quantity's name, not a value; an answer may use only numbers, units and the givens"
            );
        }
        if ["nan", "inf", "infinity"].contains(&name.to_lowercase().as_str()) {
            return format!("`{name}` is not a finite value");
        }
        match names
            .givens
            .iter()
            .find(|given| given.eq_ignore_ascii_case(name))
        {
            Some(given) => format!(
                "`{name}` is not a known name; capitals matter, and this problem has `{given}`"
            ),
            None => format!("`{}` is not a known name or unit", shortened(name)),
        }
    }
}

/// Such as `30 deg` or `0.5 rad`, but not `2 sin(30 deg)`.
fn is_plain_angle(expr: &Expr) -> bool {
    matches!(expr.unit(), Some(Expr::Unit(unit)) if unit.is_angle()) && expr.names().is_empty()
}

/// Whether it has a unit of force that may stand for a mass.
fn has_pounds(expr: &Expr) -> bool {
    expr.any(|node| matches!(node, Expr::Unit(unit) if unit.doubles_as_mass()))
}

/// A bare number is in `unit`. A wrong dimension is no error, but a wrong answer.
fn value_in(
    scope: &Scope<'_>,
    expr: &Expr,
    need: Need,
    unit: &ShownUnit,
) -> expr::Result<SampleValue> {
    let misfit = match scope.fit_in(expr, need, unit) {
        Ok(value) => {
            return Ok(SampleValue {
                value: value.num.value(),
                wrong_dimension: None,
            });
        }
        Err(misfit) => misfit,
    };
    let raw = scope.evaluate(expr)?;
    match raw.measure.dimension() {
        Some(found) if found != need.dimension() => Ok(SampleValue {
            value: raw.num.value(),
            wrong_dimension: Some(found),
        }),
        _ => Err(misfit),
    }
}
