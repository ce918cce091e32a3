//! Shows givens and results in a list or in the middle of a sentence.

use crate::expr::{Digits, Dimension, Expr, Need, Notation, Op, Scope, ShownUnit, Value};
use crate::problem::{GivenValue, placeholders};
use crate::quantity::Target;
use crate::solve::Solution;

/// A student works from a given, so it is never rounded as short as a result is.
pub(super) const GIVEN_DIGITS: Digits = Digits(7);

/// Keeps a number and its unit on one line.
const NO_BREAK_SPACE: &str = "\u{a0}";

impl Solution<'_> {
    /// Markdown with each `{{ name }}` replaced by its value.
    pub(crate) fn fill_in(&self, markdown: &str) -> String {
        self.replace_placeholders(markdown, |_, expr, digits, in_math| {
            in_markdown(expr, digits, in_math)
        })
    }

    /// Text for a terminal, with each `{{ name }}` replaced by its value.
    pub(crate) fn fill_in_plain(&self, text: &str) -> String {
        self.replace_placeholders(text, |_, expr, digits, _| {
            expr.print_rounded(Notation::Unicode, digits)
        })
    }

    /// `write` is given each name, its value, its digits, and whether it is in math. Other braces stay as they are.
    pub(super) fn replace_placeholders(
        &self,
        text: &str,
        write: impl Fn(&str, &Expr, Digits, bool) -> String,
    ) -> String {
        let names = &self.problem.names;
        let mut filled = String::new();
        let mut copied_to = 0;
        for placeholder in placeholders(text) {
            let name = placeholder.name;
            // In `$\frac{{A}}{2}$` the braces are LaTeX's own, although `A` is a result.
            let is_result = !placeholder.may_be_latex && names.target_in_expression(name).is_some();
            let value = if let Some(designation) = self.designation_of(name) {
                if placeholder.in_math {
                    designation_in_latex(designation)
                } else {
                    without_markup(designation)
                }
            } else if (is_result || names.given_or_borrowed(name).is_some())
                && let Some((expr, digits)) = self.shown_by_name(name)
            {
                write(name, &expr, digits, placeholder.in_math)
            } else {
                continue;
            };
            filled += &text[copied_to..placeholder.range.start];
            filled += &value;
            copied_to = placeholder.range.end;
        }
        filled + &text[copied_to..]
    }

    /// Any value of the problem by its name, with the digits to show it to.
    pub(super) fn shown_by_name(&self, name: &str) -> Option<(Expr, Digits)> {
        let names = &self.problem.names;
        if let Some(index) = names.given(name)
            && !self.problem.is_to_be_found(name)
        {
            return Some((self.given_as_typed(index), GIVEN_DIGITS));
        }
        let is_formula_of_unknown =
            names.given(name).is_some() && names.derived.find(name).is_none();
        let expr = if let Some(target) = names.target(name)
            && !is_formula_of_unknown
        {
            self.result_as_shown(target)?
        } else if self.is_symbolic(name) {
            let index = names.given_or_borrowed(name)?;
            self.givens[index].num.closed_form()?
        } else {
            // It is a borrowed number, or the position of a part.
            let value = self.with_results(|scope| (scope.lookup)(name)).ok()?;
            self.in_shown_unit(&value)
        };
        Some((expr, self.problem.settings.digits))
    }

    /// A result: its closed form in a problem with symbols, and otherwise its number and unit.
    pub(super) fn result_as_shown(&self, target: Target) -> Option<Expr> {
        self.result_in(target, self.unit(target))
    }

    pub(super) fn result_in(&self, target: Target, unit: ShownUnit) -> Option<Expr> {
        let value = self.value(target).ok()?;
        if self.variant.exact
            && let Some(closed_form) = value.num.closed_form()
        {
            // A closed form carries no unit, so one with no symbols left in it is better shown as a number.
            let needs_unit = closed_form.names().is_empty() && unit != ShownUnit::NONE;
            if !needs_unit {
                return Some(match self.problem.unknown_asked_by(target) {
                    Some(_) => with_factor_rounded(closed_form),
                    None => closed_form,
                });
            }
        }
        Some(unit.attach(Expr::number(value.num.value() / unit.size)))
    }

    /// A value with the unit that the problem is worked in. A bare given has none.
    pub(super) fn in_shown_unit(&self, value: &Value) -> Expr {
        value.with_unit(|dimension| self.working_unit(dimension))
    }

    /// `L = 6 ft = 72 in` in LaTeX, for each given that is no symbol. A handout leaves the conversion to the student.
    pub(super) fn list_givens(&self, with_conversions: bool) -> impl Iterator<Item = String> {
        let mut lines = Vec::new();
        for (index, given) in self.problem.givens.iter().enumerate() {
            if given.is_symbol || matches!(given.value, GivenValue::Unknown(_)) {
                continue;
            }
            let typed = self.given_as_listed(index);
            let mut line = format!(
                "{} = {}",
                Expr::name(&given.name).print(Notation::Latex),
                typed.print_rounded(Notation::Latex, GIVEN_DIGITS)
            );
            if with_conversions && let Some(converted) = self.converted(&typed, &self.givens[index])
            {
                line += " = ";
                line += &converted.print_rounded(Notation::Latex, self.problem.settings.digits);
            }
            lines.push(line);
        }
        for given in &self.problem.shape_givens {
            if let Some(designation) = self.designation_of(&given.name) {
                let name = Expr::name(&given.name).print(Notation::Latex);
                lines.push(format!("{name} = {}", designation_in_latex(designation)));
            }
        }
        // A solution's working starts with the conditions.
        if !with_conversions {
            for at in 0..self.problem.unknowns.len() {
                lines.extend(self.condition_as_listed(at).map(|sides| sides.join(" = ")));
            }
        }
        lines.into_iter()
    }

    /// A given as it was typed, with the problem's unit added to a length that has none.
    fn given_as_listed(&self, index: usize) -> Expr {
        let given = &self.problem.givens[index];
        if given.is_to_be_found
            && let GivenValue::Fixed(formula) = &given.value
        {
            return formula.typed.expr().clone();
        }
        let typed = self.given_as_typed(index);
        let units = self.problem.units;
        let is_bare_length = self.problem.givens[index].is_length
            && !typed.any(|node| matches!(node, Expr::Unit(_) | Expr::Name(_)));
        if is_bare_length && units.has_units() {
            units.shown(Dimension::LENGTH).attach(typed)
        } else {
            typed
        }
    }

    /// A given's `value` in the problem's units, where that is another number and another unit than was `typed`.
    fn converted(&self, typed: &Expr, value: &Value) -> Option<Expr> {
        if value.is_angle() || !typed.names().is_empty() {
            return None;
        }
        let converted = self.in_shown_unit(value);
        // There and back through the working units, a number may lose its last digit.
        let is_same_number = (bare_number(typed) - bare_number(&converted)).abs()
            <= 1e-12 * bare_number(typed).abs();
        if typed.unit() == converted.unit() || is_same_number {
            return None;
        }
        Some(converted)
    }

    /// A given as its author would write it: a symbol by its name, and a value in the unit that it was typed in.
    pub(super) fn given_as_typed(&self, index: usize) -> Expr {
        let given = &self.problem.givens[index];
        let value = &self.givens[index];
        if given.is_symbol {
            return Expr::name(&given.name);
        }
        if given.is_to_be_found && self.variant.exact {
            let form = value.num.closed_form();
            return form.unwrap_or_else(|| Expr::name(&given.name));
        }
        self.with_givens(|scope| {
            let mut readings = Vec::new();
            for term in given.terms() {
                if let Ok(reading) = term.reading(scope, Need::Anything) {
                    readings.push(reading);
                }
            }
            if matches!(given.value, GivenValue::Fixed(_))
                && let [only] = readings[..]
                && (is_plain_amount(only) || self.has_symbolic_name(only))
            {
                return only.clone();
            }
            // It is random or is worked out from others, so its value is shown.
            match in_typed_unit(value, &readings, scope) {
                Some(expr) => expr,
                None => self.in_shown_unit(value),
            }
        })
    }

    fn has_symbolic_name(&self, expr: &Expr) -> bool {
        expr.names().iter().any(|name| self.is_symbolic(name))
    }

    /// Whether `name` is a given or a borrowed value that has a symbol in its closed form.
    fn is_symbolic(&self, name: &str) -> bool {
        if self.variant.exact
            && let Some(index) = self.problem.names.given_or_borrowed(name)
            && let Some(closed_form) = self.givens[index].num.closed_form()
        {
            return !closed_form.names().is_empty();
        }
        false
    }
}

/// A root such as 0.932441048a was found as a number, so it is rounded like one.
fn with_factor_rounded(root: Expr) -> Expr {
    match root {
        Expr::Negate(inner) => with_factor_rounded(*inner).negated(),
        Expr::Binary(Op::Multiply, factor, symbol) => match *factor {
            Expr::Number(literal) if literal.value.fract() != 0.0 => {
                Expr::binary(Op::Multiply, Expr::number(literal.value), *symbol)
            }
            _ => Expr::Binary(Op::Multiply, factor, symbol),
        },
        other => other,
    }
}

fn designation_in_latex(designation: &str) -> String {
    format!("\\text{{{}}}", without_markup(designation))
}

/// An author's table may call a row anything, so what Markdown or LaTeX would act on gives way to a space.
fn without_markup(designation: &str) -> String {
    let is_plain = |character: char| character.is_alphanumeric() || ".,/-+()×".contains(character);
    designation
        .replace('*', "×")
        .replace(|character| !is_plain(character), " ")
}

/// Whether an expression reads as one amount, such as `3/4 in`: it has no name and no sum in it.
fn is_plain_amount(expr: &Expr) -> bool {
    !expr.any(|node| {
        matches!(
            node,
            Expr::Name(_) | Expr::Binary(Op::Add | Op::Subtract, ..)
        )
    })
}

/// A value in the first unit that its `readings` have. None if they have none, or it is of another dimension.
fn in_typed_unit(value: &Value, readings: &[&Expr], scope: &Scope<'_>) -> Option<Expr> {
    let unit = first_unit(readings)?;
    let one = scope.evaluate(&unit).ok()?;
    if one.measure.dimension() != value.measure.dimension() {
        return None;
    }
    let number = GIVEN_DIGITS.rounded_value(value.num.value() / one.num.value());
    Some(unit.with_leading_factor(Expr::number(number)))
}

fn first_unit(readings: &[&Expr]) -> Option<Expr> {
    for reading in readings {
        if let Some(unit) = reading.unit()
            && unit.names().is_empty()
        {
            return Some(unit);
        }
    }
    None
}

/// The 6 of `6 ft`, for an expression that has no names.
fn bare_number(expr: &Expr) -> f64 {
    expr.without_units().compute(false, &|_| 1.0.into()).value()
}

/// A value as it stands in a sentence, or in a formula if it is `in_math`.
pub(super) fn in_markdown(expr: &Expr, digits: Digits, in_math: bool) -> String {
    if in_math {
        // The braces keep it together under a power or in a fraction.
        format!("{{{}}}", expr.print_rounded(Notation::Latex, digits))
    } else if expr.names().is_empty() {
        let text = expr.print_rounded(Notation::Unicode, digits);
        text.replace(' ', NO_BREAK_SPACE)
    } else {
        format!("${}$", expr.print_rounded(Notation::Latex, digits))
    }
}
