//! All the roots of one function in a range.
//!
//! The function may have gaps, where the figure cannot be built, and poles and jumps, which are no roots.

use super::Imbalance;
use crate::sorting::Sorting;

/// The range is first tried at the ends of this many equal steps.
const STEPS: u32 = 48;
/// A range that spans more than this ratio also gets steps of equal ratio, since its low end is crowded.
const WIDE: f64 = 20.0;
/// Enough halvings to use up a float's digits.
const HALVINGS: u32 = 64;
/// The edge of a gap is found to about a millionth of a step.
const HALVINGS_AT_A_GAP: u32 = 20;
/// A difference below this share of the function's usual size counts as none.
const NEGLIGIBLE: f64 = 1e-9;
/// Roots closer than this share of the range are one.
const SAME_ROOT: f64 = 1e-6;
/// Once this many are found, more would not change what is said.
const ENOUGH_ROOTS: usize = 4;

#[derive(Clone, Copy)]
struct Sample {
    x: f64,
    y: f64,
    /// That of the larger side of the condition.
    size: f64,
}

struct Scan<'a> {
    function: &'a dyn Fn(f64) -> Option<Imbalance>,
}

/// From low to high. `function` is None where it has no value.
pub(super) fn roots(function: &dyn Fn(f64) -> Option<Imbalance>, range: [f64; 2]) -> Vec<f64> {
    let scan = Scan { function };
    let mut roots = Vec::new();
    for run in scan.unbroken_runs(&trial_values(range)) {
        scan.add_roots(&run, &mut roots);
    }
    roots.order_by(f64::total_cmp);
    roots.dedup_by(|later, earlier| *later - *earlier <= SAME_ROOT * (range[1] - range[0]));
    roots
}

fn trial_values([low, high]: [f64; 2]) -> Vec<f64> {
    let mut values = vec![high];
    // A size's range often starts at 0, and its root may still be far below the first step.
    let least = if low == 0.0 { high * 1e-6 } else { low };
    let is_wide = least > 0.0 && high > WIDE * least;
    for step in 0..STEPS {
        let share = f64::from(step) / f64::from(STEPS);
        values.push(low + share * (high - low));
        if is_wide && step % 2 == 1 {
            values.push(least * (high / least).powf(share));
        }
    }
    values.order_by(f64::total_cmp);
    values
}

impl Sample {
    fn is_root(self) -> bool {
        self.y.abs() <= 1e-13 * self.size
    }

    fn is_across_zero_from(self, other: Self) -> bool {
        (self.y < 0.0) != (other.y < 0.0)
    }
}

impl Scan<'_> {
    fn at(&self, x: f64) -> Option<Sample> {
        let Imbalance { difference, size } = (self.function)(x)?;
        Some(Sample {
            x,
            y: difference,
            size,
        })
    }

    /// The samples between one gap and the next, out to the very edges of the gaps.
    fn unbroken_runs(&self, values: &[f64]) -> Vec<Vec<Sample>> {
        let mut runs = Vec::new();
        let mut run: Vec<Sample> = Vec::new();
        let mut in_gap = None;
        for &x in values {
            let Some(sample) = self.at(x) else {
                if let Some(&last) = run.last() {
                    run.push(self.edge(last, x));
                    runs.push(std::mem::take(&mut run));
                }
                in_gap = Some(x);
                continue;
            };
            if let Some(outside) = in_gap.take() {
                run.push(self.edge(sample, outside));
            }
            run.push(sample);
        }
        runs.push(run);
        runs
    }

    /// The last sample on the way from `inside` to `outside`, where there is none.
    fn edge(&self, mut inside: Sample, mut outside: f64) -> Sample {
        for _ in 0..HALVINGS_AT_A_GAP {
            let middle = inside.x.midpoint(outside);
            match self.at(middle) {
                Some(sample) => inside = sample,
                None => outside = middle,
            }
        }
        inside
    }

    fn add_roots(&self, run: &[Sample], roots: &mut Vec<f64>) {
        for (at, &sample) in run.iter().enumerate() {
            if roots.len() > 2 * ENOUGH_ROOTS {
                return;
            }
            if sample.is_root() {
                roots.push(sample.x);
                continue;
            }
            let Some(&next) = run.get(at + 1) else {
                continue;
            };
            if next.is_root() {
                continue;
            }
            if sample.is_across_zero_from(next) {
                roots.extend(self.between(sample, next));
            } else if at > 0 {
                roots.extend(self.in_dip([run[at - 1], sample, next]));
            }
        }
    }

    /// The root between samples of opposite sign. None where the function leaps over zero instead.
    fn between(&self, mut low: Sample, mut high: Sample) -> Option<f64> {
        let usual_size = low.y.abs().min(high.y.abs()).max(low.size.min(high.size));
        for _ in 0..HALVINGS {
            let x = low.x.midpoint(high.x);
            if x == low.x || x == high.x {
                break;
            }
            let middle = self.at(x)?;
            if middle.y == 0.0 {
                return Some(x);
            }
            if middle.is_across_zero_from(low) {
                high = middle;
            } else {
                low = middle;
            }
        }
        let best = if low.y.abs() < high.y.abs() {
            low
        } else {
            high
        };
        // Curves are integrated to fewer digits than a float has.
        (best.y.abs() <= 1e-6 * usual_size).then_some(best.x)
    }

    /// Where the function turns back from zero between three samples, it may touch zero or cross it twice.
    fn in_dip(&self, [mut low, mut nearest, mut high]: [Sample; 3]) -> Vec<f64> {
        let rim = low.y.abs().min(high.y.abs());
        if low.is_across_zero_from(nearest) || nearest.y.abs() >= rim * (1.0 - NEGLIGIBLE) {
            return Vec::new();
        }
        let (start, end) = (low, high);
        let usual_size = rim.max(nearest.size);
        for _ in 0..HALVINGS {
            let is_low_wider = nearest.x - low.x > high.x - nearest.x;
            let far = if is_low_wider { low } else { high };
            let Some(probe) = self.at(nearest.x.midpoint(far.x)) else {
                return Vec::new();
            };
            if probe.is_across_zero_from(nearest) && probe.y.abs() > NEGLIGIBLE * usual_size {
                let crossings = [self.between(start, probe), self.between(probe, end)];
                return crossings.into_iter().flatten().collect();
            }
            let is_nearer = probe.y * start.y.signum() < nearest.y * start.y.signum();
            match (is_nearer, is_low_wider) {
                (true, true) => (high, nearest) = (nearest, probe),
                (true, false) => (low, nearest) = (nearest, probe),
                (false, true) => low = probe,
                (false, false) => high = probe,
            }
        }
        if nearest.y.abs() <= NEGLIGIBLE * usual_size {
            vec![nearest.x]
        } else {
            Vec::new()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(function: fn(f64) -> f64, range: [f64; 2], expected: &[f64]) {
        let imbalance = |x| {
            let difference = function(x);
            difference.is_finite().then_some(Imbalance {
                difference,
                size: difference.abs(),
            })
        };
        let found = roots(&imbalance, range);
        assert_eq!(found.len(), expected.len(), "{found:?} for {expected:?}");
        for (found, expected) in found.iter().zip(expected) {
            assert!((found - expected).abs() < 1e-7, "{found} for {expected}");
        }
    }

    #[test]
    fn roots_are_found_wherever_they_hide() {
        check(|x| x * x - 2.0, [0.0, 5.0], &[2f64.sqrt()]);
        check(|x| x - 5.0, [0.0, 5.0], &[5.0]);
        check(|x| (x - 1.01).powi(2), [0.0, 5.0], &[1.01]);
        check(|x| (x - 3.01) * (x - 3.02), [1.0, 9.0], &[3.01, 3.02]);
        check(|x| (x - 1.01).sqrt() - 0.01, [0.0, 5.0], &[1.0101]);
        check(|x| (x - 0.002) * (x - 0.2), [0.0, 900.0], &[0.002, 0.2]);
    }

    #[test]
    fn poles_jumps_and_near_misses_are_no_roots() {
        check(|x| 1.0 / (x - 1.01), [0.0, 5.0], &[]);
        check(|x| (x - 1.01).signum(), [0.0, 5.0], &[]);
        check(|x| (x - 1.01).powi(2) + 1e-5, [0.0, 5.0], &[]);
    }
}
