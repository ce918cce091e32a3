//! The places along a beam where an internal force can be greatest or least.
//!
//! They are each side of each station, and wherever the force's slope changes sign between two stations. The number of
//! such a place comes from bisection. Its closed form is sought afterwards, and kept only if it agrees.

use super::actions::{Cut, CutSide, Spread};
use super::forces::{Beam, Effect};
use crate::expr::{Digits, Num};
use crate::geometry::Coord;
use crate::sorting::Sorting;

/// In how many steps a stretch is searched for a change of sign. Under curves, it also has its share of those for the
/// whole beam.
const LEAST_STEPS: u16 = 4;
const STEPS_UNDER_CURVES: f64 = 192.0;
/// Enough halvings to reach the last digit.
const HALVINGS: usize = 52;
const ROUND_DIGITS: Digits = Digits(8);
/// Two sizes that differ by less than this share are a tie, and two places are one.
const TIE: f64 = 1e-9;
/// Under a curve, a place is tried as a fraction of its stretch with a denominator up to this.
const LARGEST_DENOMINATOR: u8 = 8;

/// Where an internal force has its largest size.
#[derive(Debug, Clone)]
pub(in crate::kinds) struct Peak {
    /// The first such place.
    pub cut: Cut,
    /// With its sign.
    pub value: Num,
    /// Whether the same size is reached further along too.
    pub is_tied: bool,
}

/// The part of a beam between two neighbouring stations.
struct Stretch<'b> {
    /// In plain numbers.
    beam: &'b Beam<'b>,
    range: [f64; 2],
    spreads: Vec<&'b Spread<'b>>,
}

impl Beam<'_> {
    /// From left to right, every cut within the beam where `effect` can be greatest or least.
    pub fn critical_cuts(&self, effect: Effect) -> Vec<Cut> {
        let plain = self.without_closed_forms();
        let mut cuts = Vec::new();
        for ends in self.stations().windows(2) {
            let range = [ends[0].value(), ends[1].value()];
            let stretch = Stretch {
                beam: &plain,
                range,
                spreads: plain.spread_over(range),
            };
            let mut add = |x, just| cuts.push(Cut { x, just });
            add(ends[0].clone(), CutSide::Right);
            for root in stretch.level_places(effect) {
                add(self.in_closed_form(root, ends, effect), CutSide::Right);
            }
            add(ends[1].clone(), CutSide::Left);
        }
        cuts
    }

    pub fn peak(&self, effect: Effect) -> Peak {
        let plain = self.without_closed_forms();
        let cuts = self.critical_cuts(effect);
        let mut sizes = Vec::with_capacity(cuts.len());
        for Cut { x, just } in &cuts {
            let cut = Cut {
                x: x.value().into(),
                just: *just,
            };
            sizes.push(plain.at(&cut).get(effect).value().abs());
        }
        let least_tied = sizes.iter().copied().fold(0.0, f64::max) * (1.0 - TIE);
        let first = sizes.iter().position(|&size| size >= least_tied);
        let last = sizes.iter().rposition(|&size| size >= least_tied);
        let [first, last] = [first, last].map(|at| &cuts[at.unwrap_or_default()]);
        Peak {
            cut: first.clone(),
            value: self.at(first).get(effect).clone(),
            is_tied: last.x.value() - first.x.value() > self.slack,
        }
    }

    /// How fast `effect` grows along x at a cut, under these loads.
    fn slope(&self, effect: Effect, spreads: &[&Spread<'_>], cut: &Cut) -> Num {
        let density = self.density(spreads, &cut.x);
        match effect {
            Effect::Axial => -&density.force[Coord::X],
            Effect::Shear => density.force[Coord::Y].clone(),
            Effect::Moment => self.shear_at(cut) - density.couple,
        }
    }

    /// `root`, where `effect` is level between the stations `ends`, with its closed form if one is found.
    fn in_closed_form(&self, root: f64, ends: &[Num], effect: Effect) -> Num {
        if !self.exact {
            return root.into();
        }
        let (from, length) = (&ends[0], &ends[1] - &ends[0]);
        let spreads = self.spread_over([ends[0].value(), ends[1].value()]);
        let slope_at = |share: f64| {
            let just = if share == 1.0 {
                CutSide::Left
            } else {
                CutSide::Right
            };
            let x = from + &length * share;
            self.slope(effect, &spreads, &Cut { x, just })
        };
        let share = (root - from.value()) / length.value();
        let mut candidates = Vec::new();
        if are_straight(&spreads) {
            candidates = roots_of_parabola([0.0, 0.5, 1.0].map(slope_at));
        } else if let Some(fraction) = simple_fraction(share)
            && effect == Effect::Moment
        {
            // The symbols' own numbers may put it there by chance, so the slope must vanish for all of them.
            let slope = slope_at(fraction).refined(0.0);
            if slope.is_zero() && slope.closed_form().is_some() {
                candidates.push(fraction.into());
            }
        }
        for candidate in candidates {
            if (candidate.value() - share).abs() < TIE {
                return from + length * candidate;
            }
        }
        Num::approximate(root, true)
    }
}

impl Stretch<'_> {
    /// Where the slope of `effect` changes sign, strictly between the stations.
    fn level_places(&self, effect: Effect) -> Vec<f64> {
        if self.spreads.is_empty() {
            return Vec::new();
        }
        let [from, to] = self.range;
        let is_straight = are_straight(&self.spreads);
        let mut steps = LEAST_STEPS;
        if !is_straight {
            steps += (STEPS_UNDER_CURVES * (to - from) / self.beam.length()) as u16;
        }
        let mut places = Vec::new();
        for step in 0..=steps {
            places.push(from + (to - from) * f64::from(step) / f64::from(steps));
        }
        // Two roots within one step would hide each other, but the slope turns between them.
        if effect == Effect::Moment && is_straight {
            let slopes = [from, from.midpoint(to), to].map(|x| self.slope(effect, x));
            if keeps_its_sign(slopes) {
                return Vec::new();
            }
            let [a, b, _] = coefficients(slopes.map(Num::from)).map(|it| it.value());
            places.push(from + (to - from) * -b / (2.0 * a));
        } else if effect == Effect::Moment {
            places.extend(self.level_places(Effect::Shear));
        }
        places.retain(|x| (from..=to + self.beam.slack).contains(x));
        places.order_by(f64::total_cmp);

        let mut roots = Vec::new();
        let mut last_signed: Option<(f64, f64)> = None;
        for x in places {
            let slope = self.slope(effect, x);
            if slope == 0.0 || slope.is_nan() {
                continue;
            }
            if let Some((before, sign)) = last_signed
                && sign != slope.signum()
            {
                roots.push(self.bisect(effect, [before, x], sign));
            }
            last_signed = Some((x, slope.signum()));
        }
        let margin = 2.0 * self.beam.slack;
        roots.retain(|root| (from + margin..to - margin).contains(root));
        roots
    }

    fn slope(&self, effect: Effect, x: f64) -> f64 {
        let [from, to] = self.range;
        let just = if x < from.midpoint(to) {
            CutSide::Right
        } else {
            CutSide::Left
        };
        let x = x.min(to).into();
        self.beam
            .slope(effect, &self.spreads, &Cut { x, just })
            .value()
    }

    /// The slope has `sign` at the low end, and the other sign at the high one.
    fn bisect(&self, effect: Effect, [mut low, mut high]: [f64; 2], sign: f64) -> f64 {
        for _ in 0..HALVINGS {
            let middle = low.midpoint(high);
            let slope = self.slope(effect, middle);
            if slope == 0.0 {
                // What is taken for zero is a narrow band, and a round number in it is the root itself.
                let round = ROUND_DIGITS.rounded_value(middle);
                return if self.slope(effect, round) == 0.0 {
                    round
                } else {
                    middle
                };
            }
            if slope.signum() == sign {
                low = middle;
            } else {
                high = middle;
            }
        }
        low.midpoint(high)
    }
}

pub(super) fn are_straight(spreads: &[&Spread<'_>]) -> bool {
    spreads
        .iter()
        .all(|spread| matches!(spread, Spread::Straight(_)))
}

/// Whether the parabola that has these values at t = 0, ½ and 1 is sure not to change sign between them.
///
/// It lies within the triangle of its ends and the point where their tangents meet.
fn keeps_its_sign([start, middle, end]: [f64; 3]) -> bool {
    let corners = [start, 2.0 * middle - start.midpoint(end), end];
    corners.iter().all(|&value| value > 0.0) || corners.iter().all(|&value| value < 0.0)
}

/// a, b and c of the at² + bt + c that has these values at t = 0, ½ and 1.
fn coefficients([start, middle, end]: [Num; 3]) -> [Num; 3] {
    let a: Num = [&start * 2.0, &middle * -4.0, &end * 2.0].into_iter().sum();
    let b = end - &start - &a;
    [a, b, start]
}

/// The t at which the parabola or the line through these values, at t = 0, ½ and 1, is zero.
fn roots_of_parabola(values: [Num; 3]) -> Vec<Num> {
    let [a, b, c] = coefficients(values);
    if a.value().abs() <= TIE * b.value().abs() {
        return vec![-c / b];
    }
    let vertex = -(b / (&a * 2.0));
    let half_width = (vertex.squared() - c / a).sqrt();
    vec![&vertex - &half_width, vertex + half_width]
}

fn simple_fraction(share: f64) -> Option<f64> {
    for denominator in (2..=LARGEST_DENOMINATOR).map(f64::from) {
        let fraction = (share * denominator).round() / denominator;
        if (fraction - share).abs() < TIE {
            return Some(fraction);
        }
    }
    None
}
