//! Finds every quantity that the working must show: those that are asked for, and all that they rest on.

use std::collections::HashSet;

use crate::check::Checked;
use crate::quantity::{Centroid, Gyration, Inertia, Product, Quantity, Target};
use crate::solve::Solution;

pub(super) struct Needs {
    /// For each subject, its quantities that are needed, each after those that it uses.
    pub in_order: Vec<Vec<Quantity>>,
    /// Those that do more than place the centroid or an axis through it, for which a short working may not need them.
    pub used: HashSet<Target>,
    seen: HashSet<Target>,
}

/// For each subject, the quantities that the questions rest on.
pub(in crate::report) fn quantities_needed(checked: &Checked<'_>) -> Vec<Vec<Quantity>> {
    Needs::of(checked).in_order
}

impl Needs {
    pub fn of(checked: &Checked<'_>) -> Self {
        let solution = &checked.solution;
        // The formulas go first and in order, so that none has to wait for a long chain of others.
        let mut wanted: Vec<Target> = (0..solution.problem.derived.len())
            .map(Target::Derived)
            .collect();
        wanted.extend(
            checked
                .questions
                .iter()
                .filter_map(|question| question.target),
        );
        for choice in checked
            .questions
            .iter()
            .flat_map(|question| &question.choices)
        {
            if let Some(term) = choice.term() {
                wanted.extend(solution.results_in(term.typed.expr()));
            }
        }
        for unknown in &solution.problem.unknowns {
            wanted.extend(solution.results_in(unknown.condition.typed.expr()));
        }
        let mut needs = Self {
            in_order: vec![Vec::new(); solution.subjects.len()],
            used: HashSet::new(),
            seen: HashSet::new(),
        };
        for target in wanted {
            needs.add(solution, target, true);
        }
        needs
    }

    fn add(&mut self, solution: &Solution<'_>, target: Target, is_used: bool) {
        if is_used {
            self.used.insert(target);
        }
        if !self.seen.insert(target) {
            return;
        }
        for input in solution.inputs(target) {
            self.add(solution, input, target.whole::<Centroid>().is_none());
        }
        if let Target::Quantity(quantity) = target {
            let places_axis =
                quantity.is::<Inertia>() || quantity.is::<Product>() || quantity.is::<Gyration>();
            for earlier in quantity.definition().groundwork(solution, quantity) {
                self.add(solution, earlier.into(), !places_axis);
            }
            self.in_order[quantity.subject].push(quantity);
        }
    }
}
