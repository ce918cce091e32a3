//! Gives each symbol and given its value, drawing the random ones until they meet the problem's `require`.
//!
//! The order of the attempts decides what is drawn for a student, so it may never change.

use super::draw::Draw;
use super::range::SteppedRange;
use super::unknowns::alike;
use crate::diagnostic::Result;
use crate::diagnostic::{Fault, Span};
use crate::expr::{self, Dimension, Expr, Measure, Need, Num, Scope, Value};
use crate::problem::{Given, GivenValue, Problem, Term, fault_at};
use crate::sorting::Sorting;

/// Which numbers a problem is worked with.
#[derive(Debug, Clone, Default)]
pub(crate) struct Variant {
    /// The id that random givens are drawn for. It may be empty.
    pub student: String,
    /// At 0 the symbols have their nominal values. Each later trial moves every one by up to 20%, so that a formula
    /// can be tested at more than one point.
    pub trial: u32,
    /// Whether closed forms are kept.
    pub exact: bool,
}

/// How many draws are tried before `require` is taken to be impossible.
const MOST_ATTEMPTS: usize = 10_000;

/// Fewer attempts are made when each is long, so that an impossible `require` is refused at once.
/// It is in the measure of [`Problem::work_of_a_draw`].
const MOST_WORK: usize = 8_000_000;

/// The greatest share of its nominal value by which a trial moves a symbol, either way.
const GREATEST_SHIFT: f64 = 0.2;

/// Gives the value at an index of the problem's `borrowed`, from the givens that are known so far.
pub(super) type Adopt<'a> = &'a dyn Fn(usize, &[Value]) -> Value;

/// The values that a problem takes from elsewhere.
#[derive(Clone, Copy)]
pub(super) struct Supplied<'a> {
    pub adopt: Adopt<'a>,
    /// For each of its unknowns. Where this is empty, they and the givens that rest on them have no number.
    pub unknowns: &'a [Num],
}

/// The ends of each unknown's range, the lower first.
pub(super) fn ranges_of_unknowns(
    problem: &Problem,
    variant: &Variant,
    adopt: Adopt<'_>,
) -> Result<Vec<[Value; 2]>> {
    let supplied = Supplied {
        adopt,
        unknowns: &[],
    };
    let values = evaluate(problem, variant, supplied)?;
    let evaluator = GivenEvaluator {
        problem,
        variant,
        supplied,
    };
    let scope = Scope {
        lookup: &|name| evaluator.look_up(name, &values[..problem.givens.len()]),
        units: problem.units,
        exact: false,
        plain_radians: false,
    };
    let mut ranges = Vec::with_capacity(problem.unknowns.len());
    for unknown in &problem.unknowns {
        if let GivenValue::Unknown(ends) = &problem.givens[unknown.given].value {
            ranges.push(range_between(ends, &scope)?);
        }
    }
    Ok(ranges)
}

/// A range of bare numbers is one of lengths.
fn range_between(ends: &[Term; 2], scope: &Scope<'_>) -> Result<[Value; 2]> {
    let span = Span {
        start: ends[0].span.start,
        end: ends[1].span.end,
    };
    let typed = [
        ends[0].reading(scope, Need::Anything)?,
        ends[1].reading(scope, Need::Anything)?,
    ];
    // A given without a unit may be of any dimension, unless a part uses it as a length.
    let may_be_other = |end: &&Expr| {
        scope
            .evaluate(end)
            .is_ok_and(|value| value.measure == Measure::Unknown)
    };
    let bare = if scope.units.has_units() && !typed.iter().any(may_be_other) {
        Need::LENGTH
    } else {
        Need::Anything
    };
    let mut values = alike(typed, scope, bare).map_err(|error| fault_at(span, error))?;
    values.order_by(|first, second| first.num.value().total_cmp(&second.num.value()));
    if values[0].num.value() == values[1].num.value() {
        return Err(Fault::new(span, "the two ends of this range are the same")
            .hint("give a value below the root and one above it"));
    }
    Ok(values)
}

/// The values of the problem's givens, in order, followed by those that it borrows from earlier cells.
pub(super) fn evaluate(
    problem: &Problem,
    variant: &Variant,
    supplied: Supplied<'_>,
) -> Result<Vec<Value>> {
    let evaluator = GivenEvaluator {
        problem,
        variant,
        supplied,
    };
    let attempts = allowed_attempts(problem);
    let mut last_broken = Span::default();
    for attempt in 0..attempts as u32 {
        let mut values = evaluator.values_at(attempt)?;
        if let Some(requirement) = evaluator.broken_requirement(&values)? {
            last_broken = requirement;
            continue;
        }
        let given_count = values.len();
        for index in 0..problem.borrowed.len() {
            let borrowed = (supplied.adopt)(index, &values[..given_count]);
            values.push(borrowed);
        }
        return Ok(values);
    }

    if !problem.has_drawn_numbers() {
        let message = "the givens do not meet this requirement";
        return Err(Fault::new(last_broken, message));
    }
    let message = format!("no draw met this requirement in {attempts} tries, which is the limit");
    Err(Fault::new(last_broken, message).hint("widen the ranges, or loosen `require`"))
}

fn allowed_attempts(problem: &Problem) -> usize {
    if !problem.has_drawn_numbers() {
        return 1;
    }
    (MOST_WORK / problem.work_of_a_draw().max(1)).clamp(1, MOST_ATTEMPTS)
}

/// What stays the same from one attempt at a problem's givens to the next.
struct GivenEvaluator<'a> {
    problem: &'a Problem,
    variant: &'a Variant,
    supplied: Supplied<'a>,
}

impl GivenEvaluator<'_> {
    /// The value of every given at one attempt, each worked out from those before it.
    fn values_at(&self, attempt: u32) -> Result<Vec<Value>> {
        let problem = self.problem;
        let draw = Draw {
            seed: &problem.settings.seed,
            problem: &problem.id,
            student: &self.variant.student,
            attempt,
        };
        let mut values = Vec::with_capacity(problem.givens.len());
        for (index, given) in problem.givens.iter().enumerate() {
            let scope = Scope {
                lookup: &|name| self.look_up(name, &values),
                units: problem.units,
                // A symbol's closed form is its name, so its nominal value needs none.
                exact: self.variant.exact && !given.is_symbol,
                plain_radians: false,
            };
            if given.is_to_be_found && self.supplied.unknowns.is_empty() {
                values.push(Value::new(f64::NAN.into(), Measure::Unknown));
                continue;
            }
            let mut value = value_of(given, &scope, &draw)?;
            if let Some(at) = problem.unknowns.iter().position(|it| it.given == index) {
                value = value.with_num(self.supplied.unknowns[at].clone());
            }
            if given.is_symbol {
                value = as_symbol(given, index, &value, self.variant);
            }
            values.push(value);
        }
        Ok(values)
    }

    /// The place of the first requirement that `values` do not meet.
    fn broken_requirement(&self, values: &[Value]) -> Result<Option<Span>> {
        let scope = Scope {
            lookup: &|name| self.look_up(name, values),
            units: self.problem.units,
            exact: false,
            plain_radians: false,
        };
        for requirement in &self.problem.requirements {
            if !requirement.holds(&scope)? {
                return Ok(Some(requirement.span));
            }
        }
        Ok(None)
    }

    /// The value of a given that is among those `known` so far, or of something borrowed.
    fn look_up(&self, name: &str, known: &[Value]) -> std::result::Result<Value, expr::Error> {
        let names = &self.problem.names;
        if let Some(index) = names.given(name)
            && let Some(value) = known.get(index)
        {
            return Ok(value.clone());
        }
        match names.borrowed.find(name) {
            Some(index) => Ok((self.supplied.adopt)(index, known)),
            None => Err(expr::Error::new(format!("`{name}` has no value yet"))),
        }
    }
}

/// A given's value in this draw, or a symbol's nominal value, or for an unknown one of its dimension.
fn value_of(given: &Given, scope: &Scope<'_>, draw: &Draw<'_>) -> Result<Value> {
    let mut value = match &given.value {
        GivenValue::Fixed(term) => term.value(scope, Need::Anything)?,
        GivenValue::Unknown(ends) => {
            let [low, _] = range_between(ends, scope)?;
            low
        }
        GivenValue::OneOf(options) => {
            let index = draw.pick(&given.name, options.len() as u64);
            options[index as usize].value(scope, Need::Anything)?
        }
        GivenValue::Range { from, to, step } => {
            let range = SteppedRange::new(scope, from, to, step.as_deref())?;
            range.value_at(draw.pick(&given.name, range.count), scope)
        }
    };
    // A given that was typed with no unit may stand for anything, so its dimension is at best a guess.
    value.measure = match value.measure {
        Measure::Bare if value.is_angle() => Measure::Likely(Dimension::NONE),
        Measure::Bare | Measure::Unknown if given.is_length => Measure::Likely(Dimension::LENGTH),
        Measure::Bare => Measure::Unknown,
        measure => measure,
    };
    Ok(value)
}

/// The symbol at `index`, with the number that it has in the variant's trial.
fn as_symbol(given: &Given, index: usize, nominal: &Value, variant: &Variant) -> Value {
    let number = nominal.num.value() * (1.0 + shift_in_trial(index, variant.trial));
    if variant.exact {
        nominal.with_num(Num::symbol(&given.name, index, number))
    } else {
        nominal.with_num(number.into())
    }
}

/// The share of its nominal value by which the symbol at `index` is moved in a trial.
///
/// The multiples of an irrational stride spread evenly between 0 and 1 when their whole part is dropped (a Weyl
/// sequence). Square roots of primes are unrelated to each other, so no two symbols move in step.
fn shift_in_trial(index: usize, trial: u32) -> f64 {
    const PRIMES: [f64; 12] = [
        2.0, 3.0, 5.0, 7.0, 11.0, 13.0, 17.0, 19.0, 23.0, 29.0, 31.0, 37.0,
    ];
    /// Added each time that the primes are used up. It is above them all, so no stride comes twice.
    const LAP_OFFSET: usize = 40;

    if trial == 0 {
        return 0.0;
    }
    let laps = index / PRIMES.len();
    let stride = (PRIMES[index % PRIMES.len()] + (LAP_OFFSET * laps) as f64).sqrt();
    let fraction = (f64::from(trial) * stride).fract();
    2.0 * GREATEST_SHIFT * fraction - GREATEST_SHIFT
}
