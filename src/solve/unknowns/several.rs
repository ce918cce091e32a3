//! The roots of two or three conditions in a box, by the Levenberg–Marquardt method from a grid of starts.
//!
//! It works in shares of each range, and with each condition divided by its usual size, so units play no part.

use super::Imbalance;
use crate::sorting::Sorting;

const MOST_STEPS: u32 = 60;
/// The share of a range by which an unknown is moved to find a slope.
const NUDGE: f64 = 1e-7;
/// Steps stop once the conditions are met as nearly as this.
const CONVERGED: f64 = 1e-14;
/// A start that gets no nearer than this has found no root.
const NEAR_ENOUGH: f64 = 1e-9;
/// With more damping than this, a step is too short to matter.
const MOST_DAMPING: f64 = 1e6;
/// Roots that are closer than this share of every range are one.
const SAME_ROOT: f64 = 1e-4;
const ENOUGH_ROOTS: usize = 4;

/// Gives every condition's imbalance at some values of the unknowns, or None where the figure cannot be built.
pub(super) type Conditions<'a> = &'a dyn Fn(&[f64]) -> Option<Vec<Imbalance>>;

struct Descent<'a> {
    conditions: Conditions<'a>,
    ranges: &'a [[f64; 2]],
    /// For each condition.
    usual_sizes: Vec<f64>,
}

/// Each root has a value for each of the `ranges`.
pub(super) fn roots(conditions: Conditions<'_>, ranges: &[[f64; 2]]) -> Vec<Vec<f64>> {
    let mut descent = Descent {
        conditions,
        ranges,
        usual_sizes: Vec::new(),
    };
    let mut starts = Vec::new();
    let mut sizes = vec![Vec::new(); ranges.len()];
    for start in grid(ranges.len()) {
        let Some(imbalances) = conditions(&descent.values_at(&start)) else {
            continue;
        };
        for (of_condition, imbalance) in sizes.iter_mut().zip(imbalances) {
            of_condition.push(imbalance.size);
        }
        starts.push(start);
    }
    descent.usual_sizes = sizes.into_iter().map(usual_size).collect();

    let mut found: Vec<Vec<f64>> = Vec::new();
    for start in starts {
        if let Some(root) = descent.root_from(start)
            && !found.iter().any(|other| is_same_root(other, &root))
        {
            found.push(root);
        }
        if found.len() == ENOUGH_ROOTS {
            break;
        }
    }
    found.order_by(|first, second| first[0].total_cmp(&second[0]));
    found.iter().map(|root| descent.values_at(root)).collect()
}

/// Starts in shares of each range. They are uneven, so that none has two unknowns equal, where symmetry could trap it.
fn grid(unknowns: usize) -> Vec<Vec<f64>> {
    let shares: &[f64] = if unknowns == 2 {
        &[0.02, 0.2, 0.45, 0.7, 0.93]
    } else {
        &[0.05, 0.45, 0.9]
    };
    let mut starts = vec![Vec::new()];
    for at in 0..unknowns {
        let mut longer = Vec::new();
        for start in &starts {
            for share in shares {
                longer.push([&start[..], &[share + 0.013 * at as f64]].concat());
            }
        }
        starts = longer;
    }
    starts
}

/// The median, or 1 if that is 0.
fn usual_size(mut sizes: Vec<f64>) -> f64 {
    sizes.order_by(f64::total_cmp);
    match sizes.get(sizes.len() / 2) {
        Some(&size) if size > 0.0 => size,
        _ => 1.0,
    }
}

fn is_same_root(first: &[f64], second: &[f64]) -> bool {
    let mut pairs = first.iter().zip(second);
    pairs.all(|(first, second)| (first - second).abs() <= SAME_ROOT)
}

fn dot(first: &[f64], second: &[f64]) -> f64 {
    first.iter().zip(second).map(|(a, b)| a * b).sum()
}

fn length(vector: &[f64]) -> f64 {
    dot(vector, vector).sqrt()
}

impl Descent<'_> {
    fn values_at(&self, shares: &[f64]) -> Vec<f64> {
        let mut values = Vec::with_capacity(shares.len());
        for (share, [low, high]) in shares.iter().zip(self.ranges) {
            values.push(low + share * (high - low));
        }
        values
    }

    fn residuals(&self, shares: &[f64]) -> Option<Vec<f64>> {
        let imbalances = (self.conditions)(&self.values_at(shares))?;
        let mut residuals = Vec::with_capacity(imbalances.len());
        for (imbalance, usual_size) in imbalances.iter().zip(&self.usual_sizes) {
            residuals.push(imbalance.difference / usual_size);
        }
        Some(residuals)
    }

    fn root_from(&self, mut shares: Vec<f64>) -> Option<Vec<f64>> {
        let mut residuals = self.residuals(&shares)?;
        let mut slopes = self.slopes(&shares, &residuals)?;
        let mut damping = 1e-3;
        for _ in 0..MOST_STEPS {
            if length(&residuals) < CONVERGED || damping > MOST_DAMPING {
                break;
            }
            let mut next = shares.clone();
            for (share, change) in next.iter_mut().zip(step(&slopes, &residuals, damping)) {
                *share = (*share + change).clamp(0.0, 1.0);
            }
            match self.residuals(&next) {
                Some(nearer) if length(&nearer) < length(&residuals) => {
                    (shares, residuals) = (next, nearer);
                    slopes = self.slopes(&shares, &residuals)?;
                    damping /= 10.0;
                }
                _ if length(&residuals) < NEAR_ENOUGH => break,
                _ => damping *= 10.0,
            }
        }
        (length(&residuals) < NEAR_ENOUGH).then_some(shares)
    }

    /// For each unknown, how fast every residual changes with it.
    fn slopes(&self, shares: &[f64], residuals: &[f64]) -> Option<Vec<Vec<f64>>> {
        let mut slopes = Vec::with_capacity(shares.len());
        for at in 0..shares.len() {
            let nudge = if shares[at] < 0.5 { NUDGE } else { -NUDGE };
            let mut nudged = shares.to_vec();
            nudged[at] += nudge;
            let mut changes = self.residuals(&nudged)?;
            for (change, residual) in changes.iter_mut().zip(residuals) {
                *change = (*change - residual) / nudge;
            }
            slopes.push(changes);
        }
        Some(slopes)
    }
}

/// Solves (JᵀJ + damping) step = −Jᵀr. The matrix is positive definite, so elimination needs no pivoting.
fn step(slopes: &[Vec<f64>], residuals: &[f64], damping: f64) -> Vec<f64> {
    let count = slopes.len();
    let mut rows = Vec::with_capacity(count);
    for (at, slope) in slopes.iter().enumerate() {
        let mut row: Vec<f64> = slopes.iter().map(|other| dot(slope, other)).collect();
        row[at] += damping * row[at] + f64::MIN_POSITIVE;
        row.push(-dot(slope, residuals));
        rows.push(row);
    }
    for at in 0..count {
        let pivot: Vec<f64> = rows[at].iter().map(|cell| cell / rows[at][at]).collect();
        for row in &mut rows {
            let factor = row[at];
            for (cell, of_pivot) in row.iter_mut().zip(&pivot) {
                *cell -= factor * of_pivot;
            }
        }
        rows[at] = pivot;
    }
    rows.iter().map(|row| row[count]).collect()
}
