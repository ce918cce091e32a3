//! Tries a problem at values of its unknowns, and says why if it has no root or several.

use std::cell::{Cell, RefCell};

use super::{Imbalance, one, several};
use crate::diagnostic::{Fault, Result};
use crate::expr::{Digits, Notation, Num, Value};
use crate::problem::Problem;
use crate::shapes::IntegrationBudget;
use crate::solve::givens::{self, Adopt, Supplied};
use crate::solve::{Solution, Variant};

/// The most parts that are placed in all the trials of one search. A textbook problem takes under 10,000.
const MOST_PLACINGS: usize = 400_000;

/// A problem whose unknowns are yet to be found.
pub(in crate::solve) struct Search<'a, 'p> {
    pub(super) problem: &'p Problem,
    pub(super) variant: &'a Variant,
    pub(super) adopt: Adopt<'a>,
    /// Shared by all the trials.
    budget: IntegrationBudget,
    placings: Cell<usize>,
    /// Why the latest trial that failed did so.
    fault: RefCell<Option<Fault>>,
    has_had_values: Cell<bool>,
}

impl<'a, 'p> Search<'a, 'p> {
    pub fn new(problem: &'p Problem, variant: &'a Variant, adopt: Adopt<'a>) -> Self {
        Self {
            problem,
            variant,
            adopt,
            budget: IntegrationBudget::new(1),
            placings: Cell::new(0),
            fault: RefCell::new(None),
            has_had_values: Cell::new(false),
        }
    }

    /// The value of each unknown, with its closed form where those are kept.
    pub fn roots(&self) -> Result<Vec<Num>> {
        if self.problem.unknowns.is_empty() {
            return Ok(Vec::new());
        }
        let root = self.only_root(&vec![None; self.problem.unknowns.len()])?;
        if self.variant.exact {
            return Ok(self.with_closed_forms(&root));
        }
        Ok(root.into_iter().map(Num::from).collect())
    }

    /// The value of each unknown. Those that are `held` keep that value, and their conditions are passed over.
    pub fn only_root(&self, held: &[Option<f64>]) -> Result<Vec<f64>> {
        let ends = givens::ranges_of_unknowns(self.problem, &self.numeric_variant(), self.adopt)?;
        let free: Vec<usize> = (0..held.len()).filter(|&at| held[at].is_none()).collect();
        let mut ranges = Vec::with_capacity(free.len());
        for &at in &free {
            ranges.push([ends[at][0].num.value(), ends[at][1].num.value()]);
        }
        let conditions = |values: &[f64]| self.imbalances(&merged(held, values), &free);
        let mut roots = Vec::new();
        if let [range] = ranges[..] {
            let condition = |value| conditions(&[value])?.pop();
            for root in one::roots(&condition, range) {
                roots.push(merged(held, &[root]));
            }
        } else {
            for root in several::roots(&conditions, &ranges) {
                roots.push(merged(held, &root));
            }
        }

        if self.placings.get() > MOST_PLACINGS || self.budget.is_spent() {
            return Err(self.fault_in_condition(
                "the figure is too large to solve for an unknown, which takes many trials".into(),
            ));
        }
        match roots.len() {
            0 => Err(self.no_root(&ends)),
            1 => Ok(roots.swap_remove(0)),
            _ => Err(self.several_roots(&roots, &ends)),
        }
    }

    fn numeric_variant(&self) -> Variant {
        Variant {
            exact: false,
            ..self.variant.clone()
        }
    }

    /// The problem at some values of its unknowns.
    pub(super) fn trial(&self, variant: Variant, unknowns: &[Num]) -> Result<Solution<'p>> {
        let supplied = Supplied {
            adopt: self.adopt,
            unknowns,
        };
        let givens = givens::evaluate(self.problem, &variant, supplied)?;
        Solution::of_givens(self.problem, variant, givens, self.budget.clone())
    }

    fn imbalances(&self, values: &[f64], conditions: &[usize]) -> Option<Vec<Imbalance>> {
        let parts: usize = self.problem.names.parts.iter().map(|it| it.len()).sum();
        self.placings.set(self.placings.get() + parts);
        if self.placings.get() > MOST_PLACINGS {
            return None;
        }
        match self.try_imbalances(values, conditions) {
            Ok(imbalances) => {
                self.has_had_values.set(true);
                Some(imbalances)
            }
            Err(fault) => {
                self.fault.replace(Some(fault));
                None
            }
        }
    }

    fn try_imbalances(&self, values: &[f64], conditions: &[usize]) -> Result<Vec<Imbalance>> {
        let unknowns: Vec<Num> = values.iter().map(|&value| value.into()).collect();
        let trial = self.trial(self.numeric_variant(), &unknowns)?;
        let mut imbalances = Vec::with_capacity(conditions.len());
        for &at in conditions {
            imbalances.push(trial.sides_of(at)?.imbalance());
        }
        Ok(imbalances)
    }

    fn no_root(&self, ends: &[[Value; 2]]) -> Fault {
        // Where no trial could be worked out, the range is not what is wrong.
        if !self.has_had_values.get()
            && let Some(fault) = self.fault.take()
        {
            return fault;
        }
        let mut ranges = Vec::new();
        for (at, [low, high]) in ends.iter().enumerate() {
            let (name, low, high) = (self.name(at), self.shown(low), self.shown(high));
            ranges.push(format!("`{name}` between {low} and {high}"));
        }
        let message = match &ranges[..] {
            [only] => format!("there is no root: no {only} meets this condition"),
            _ => format!(
                "there is no root: the conditions cannot all be met with {}",
                ranges.join(", and ")
            ),
        };
        let hint = match self.course_of_condition(ends) {
            Some(course) => format!("{course}; widen `between`, or check the condition"),
            None => "widen `between`, or check the condition".into(),
        };
        self.fault_in_condition(message).hint(hint)
    }

    /// What a lone condition's left side comes to at each end of the range.
    fn course_of_condition(&self, ends: &[[Value; 2]]) -> Option<String> {
        let [ends] = ends else { return None };
        let mut name = String::new();
        let mut values = Vec::new();
        for end in ends {
            let trial = self.trial(self.numeric_variant(), std::slice::from_ref(&end.num));
            let sides = trial.ok()?.sides_of(0).ok()?;
            let side = usize::from(sides.typed[0].names().is_empty());
            name = sides.typed[side].print(Notation::Unicode);
            values.push(self.shown(&sides.values[side]));
        }
        Some(format!("`{name}` goes from {}", values.join(" to ")))
    }

    fn several_roots(&self, roots: &[Vec<f64>], ends: &[[Value; 2]]) -> Fault {
        const MOST_LISTED: usize = 3;
        let mut listed = Vec::new();
        for root in roots.iter().take(MOST_LISTED) {
            let mut values = Vec::new();
            for (at, &value) in root.iter().enumerate() {
                let value = self.shown(&ends[at][0].with_num(value.into()));
                values.push(format!("{} = {value}", self.name(at)));
            }
            listed.push(match &values[..] {
                [only] => only.clone(),
                _ => format!("({})", values.join(", ")),
            });
        }
        if roots.len() > MOST_LISTED {
            let message = format!("there are several roots: {}, and more", listed.join(", "));
            return self.fault_in_condition(message).hint(
                "check that the conditions depend on each unknown, and that none repeats another",
            );
        }
        let message = format!("there are several roots: {}", listed.join(" and "));
        self.fault_in_condition(message)
            .hint("narrow `between` to the one that you mean")
    }

    fn fault_in_condition(&self, message: String) -> Fault {
        Fault::new(self.problem.unknowns[0].condition.span, message)
    }

    pub(super) fn name(&self, at: usize) -> &'p str {
        &self.problem.givens[self.problem.unknowns[at].given].name
    }

    fn shown(&self, value: &Value) -> String {
        let amount = value.with_unit(|dimension| self.problem.units.shown(dimension));
        amount.print_rounded(Notation::Unicode, Digits(4))
    }
}

/// The `held` values, with the gaps between them filled from `free`.
fn merged(held: &[Option<f64>], free: &[f64]) -> Vec<f64> {
    let mut free = free.iter().copied();
    let values = held.iter().filter_map(|held| held.or_else(|| free.next()));
    values.collect()
}
