//! The unit that a result is shown and answered in.

use super::Solution;
use crate::diagnostic::{Fault, Result};
use crate::expr::{Dimension, Expr, Measure, Need, Num, Scope, ShownUnit, Value};
use crate::problem::{AnswerUnit, Term, fault_at};
use crate::quantity::Target;

impl Solution<'_> {
    /// The unit that `target` is shown in, which is also that of a bare answer.
    pub(crate) fn unit(&self, target: Target) -> ShownUnit {
        if let Some(own) = self.problem.answer_units.get(&target)
            && let Ok(unit) = self.own_unit(target, own)
        {
            return unit;
        }
        self.usual_unit(target)
    }

    /// The one that it has unless its answer chooses another.
    fn usual_unit(&self, target: Target) -> ShownUnit {
        let units = self.problem.units;
        match (self.need(target), self.value(target)) {
            (Need::Angle, _) => ShownUnit::degrees(),
            // An inferred dimension is good enough to rule out a unit, but not to print one.
            (_, Ok(value)) if value.measure == Measure::Unknown => ShownUnit::NONE,
            (Need::Dimension(dimension), Ok(value))
                if units.has_units() || matches!(value.measure, Measure::Known(_)) =>
            {
                units.shown(dimension)
            }
            _ => ShownUnit::NONE,
        }
    }

    /// The unit of a dimension in the working, which has the force that the author typed.
    pub(crate) fn working_unit(&self, dimension: Dimension) -> ShownUnit {
        match self.problem.typed_force {
            Some(force) => self.problem.units.shown_with(force, dimension),
            None => self.problem.units.shown(dimension),
        }
    }

    /// The unit that the working ends in for `target`.
    pub(crate) fn unit_in_working(&self, target: Target) -> ShownUnit {
        let unit = self.unit(target);
        match self.need(target) {
            Need::Dimension(dimension)
                if unit != ShownUnit::NONE && !self.problem.answer_units.contains_key(&target) =>
            {
                self.working_unit(dimension)
            }
            _ => unit,
        }
    }

    /// Refuses a unit that does not suit the result.
    pub(super) fn own_unit(&self, target: Target, own: &AnswerUnit) -> Result<ShownUnit> {
        let (need, span) = (self.need(target), own.one.span);
        let name = self.problem.names.spell(target);
        if need != Need::Angle && self.value(target)?.measure == Measure::Unknown {
            let message = format!("`{name}` has a `unit`, but the problem has no `units`");
            return Err(Fault::new(span, message)
                .hint("add a line such as `units: mm`, which says what bare lengths are in"));
        }
        let expr = own.one.typed.expr();
        let is_angle =
            self.with_givens(|scope| scope.evaluate(expr).is_ok_and(|one| one.is_angle()));
        // A ratio such as TL/GJ is in radians as it stands. Whether one in `deg` has been converted yet cannot be told.
        let is_ratio = is_angle && need == Need::NUMBER && matches!(target, Target::Derived(_));
        match self.with_givens(|scope| scope.fit(expr, need)) {
            Ok(one) if is_angle == (need == Need::Angle) => Ok(own.written.sized(one.num.value())),
            Ok(one) if is_ratio && one.num.value() == 1.0 => Ok(own.written.sized(1.0)),
            _ if is_ratio => Err(Fault::new(
                span,
                format!("`{name}` is a plain number, which could be in radians or in degrees"),
            )
            .hint("multiply its formula by `1 rad` if it gives radians, or by `1 deg` if it gives degrees")),
            _ => {
                let what = match need {
                    Need::Angle => "an angle".into(),
                    Need::Dimension(_) | Need::Anything => need.dimension().in_words(),
                };
                let typed = own.written.unicode();
                let fault = Fault::new(
                    span,
                    format!("`{name}` is {what}, so it cannot be in {typed}"),
                );
                Err(match self.usual_unit(target).plain().as_str() {
                    "" => fault.hint("leave `unit` out"),
                    usual => fault.hint(format!("use a unit such as {usual}")),
                })
            }
        }
    }

    /// A formula whose givens are bare has the dimension of the unit that it is asked for in.
    pub(super) fn settled_by(
        &self,
        own: &AnswerUnit,
        formula: &Term,
        value: Value,
        scope: &Scope<'_>,
    ) -> Result<Value> {
        if matches!(value.measure, Measure::Known(_)) || value.is_angle() {
            return Ok(value);
        }
        let one = scope.evaluate(own.one.typed.expr());
        let one = one.map_err(|error| fault_at(own.one.span, error))?;
        if one.is_angle() && value.measure == Measure::Bare {
            return formula.value(scope, Need::Angle);
        }
        let dimension = one.measure.dimension().unwrap_or(Dimension::NONE);
        if dimension != Dimension::NONE && !self.problem.units.has_units() {
            return Ok(Value::new(value.num, Measure::Unknown));
        }
        let num = formula.value(scope, Need::Dimension(dimension))?.num;
        let scale = Num::decimal(self.scale_for_seconds(formula, dimension), scope.exact);
        Ok(Value::new(num / scale, Measure::Known(dimension)))
    }

    /// What takes a value of `dimension` from the working units to those that `formula` gives it in.
    ///
    /// I ω²/2 with a bare ω comes out in kg·mm²/s², which is a thousandth of the N·mm that an answer is worked in. So
    /// where a formula has a body's inertia and no force in it, its bare givens are taken to be in seconds.
    pub(crate) fn scale_for_seconds(&self, formula: &Term, dimension: Dimension) -> f64 {
        let mut factors = Vec::new();
        formula.typed.expr().walk(&mut |node| {
            if matches!(node, Expr::Name(_) | Expr::Unit(_))
                && let Ok(value) = self.with_results(|scope| scope.evaluate(node))
            {
                factors.extend(value.measure.dimension());
            }
        });
        let is_in_seconds = factors.contains(&(Dimension::MASS * Dimension::AREA))
            && factors.iter().all(|factor| factor.time() == 0.0);
        if is_in_seconds {
            self.problem
                .units
                .si(Dimension::TIME)
                .powf(dimension.time())
        } else {
            1.0
        }
    }
}
