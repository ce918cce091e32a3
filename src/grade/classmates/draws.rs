//! The true values of one problem for all of a class, arranged to find those that lie near an answer.

use std::collections::HashMap;
use std::ops::Range;

use super::Classmate;
use crate::check::TrueValue;
use crate::expr::with_fresh_allowance;
use crate::grade::paper::{Exercise, Paper};
use crate::parallel;

/// How many draws are tried on each side of an answer.
const NEAREST: usize = 16;

/// Numbers that give the same answers count as one draw. A question is known by its place in the exercise.
pub(super) struct Draws {
    /// The exercise's, among the paper's items.
    pub items: Range<usize>,
    draws: Vec<Draw>,
    /// For each classmate. None where their numbers cannot be solved.
    of_classmate: Vec<Option<usize>>,
    /// For each question, each draw after its true value, in rising order.
    sorted: Vec<Vec<(f64, usize)>>,
}

struct Draw {
    /// For each question. A multiple choice has none.
    values: Vec<Option<TrueValue>>,
    /// The classmates who have it.
    holders: Vec<usize>,
}

impl Draws {
    pub fn of(paper: &Paper<'_>, exercise: &Exercise<'_>, classmates: &[Classmate<'_>]) -> Self {
        let items = &paper.items[exercise.items.clone()];
        let solved = parallel::map(classmates, |classmate| {
            let solution = exercise.problem.solve_for(classmate.draw_id).ok()?;
            let values = items
                .iter()
                .map(|item| solution.true_value_of(item.question));
            Some(with_fresh_allowance(|| Vec::from_iter(values)))
        });

        let mut draws: Vec<Draw> = Vec::new();
        let mut of_classmate = Vec::with_capacity(classmates.len());
        let mut known: HashMap<Vec<u64>, usize> = HashMap::new();
        for (classmate, values) in solved.into_iter().enumerate() {
            let Some(values) = values else {
                of_classmate.push(None);
                continue;
            };
            let bits = values.iter().flatten().map(|it| it.value.to_bits());
            let at = *known.entry(bits.collect()).or_insert(draws.len());
            if at == draws.len() {
                let holders = Vec::new();
                draws.push(Draw { values, holders });
            }
            draws[at].holders.push(classmate);
            of_classmate.push(Some(at));
        }

        let mut sorted = vec![Vec::new(); items.len()];
        for (question, column) in sorted.iter_mut().enumerate() {
            for (at, draw) in draws.iter().enumerate() {
                column.extend(draw.values[question].map(|it| (it.value, at)));
            }
            column.sort_by(|a: &(f64, usize), b| a.0.total_cmp(&b.0));
        }
        Self {
            items: exercise.items.clone(),
            draws,
            of_classmate,
            sorted,
        }
    }

    pub fn len(&self) -> usize {
        self.draws.len()
    }

    pub fn draw_of(&self, classmate: usize) -> Option<usize> {
        self.of_classmate[classmate]
    }

    pub fn holders(&self, draw: usize) -> &[usize] {
        &self.draws[draw].holders
    }

    pub fn value(&self, draw: usize, question: usize) -> Option<TrueValue> {
        self.draws[draw].values[question]
    }

    /// The few draws whose true values lie nearest to an answer.
    pub fn near(&self, question: usize, answer: f64) -> impl Iterator<Item = usize> {
        let column = &self.sorted[question];
        let middle = column.partition_point(|(value, _)| *value < answer);
        let around = middle.saturating_sub(NEAREST)..column.len().min(middle + NEAREST);
        column[around].iter().map(|(_, draw)| *draw)
    }
}
