//! Credit for right work on an earlier wrong number. Such an answer is `carried`.

use super::answer::Answer;
use super::case::Case;
use super::compare::{Standard, differs};
use super::routes::{Route, routes_to};
use super::trail::Trail;
use super::{Mark, Marker};
use crate::codes::{Slip, Verdict};
use crate::expr::{Expr, Notation};
use crate::quantity::{Inertia, Sign, Stage, Target};
use crate::solve::Assumption;
use crate::sorting::Sorting;

/// With more wrong answers than this behind one result, they are tried singly and all together, not in every mix.
const MOST_MIXED: usize = 4;

/// A wrong answer that later ones may follow from.
pub(super) struct WrongValue {
    pub target: Target,
    /// For each sample.
    values: Vec<f64>,
    quoted: String,
    /// Whether it has the right digits in another unit.
    is_in_other_unit: bool,
}

impl WrongValue {
    pub fn in_sample(&self, sample: usize) -> Assumption {
        Assumption {
            target: self.target,
            value: self.values[sample],
        }
    }
}

/// How late in a solution a result comes. Answers are marked in this order, and within a stage as they are listed.
pub(super) fn stage(target: Target) -> Stage {
    match target {
        Target::Quantity(quantity) => quantity.definition().stage(quantity),
        Target::Derived(at) => Stage::Derived(at),
    }
}

/// A student who finds an area or an inertia negative should know better than to go on with it.
fn has_either_sign(target: Target) -> bool {
    let quantity = target.quantity();
    quantity.is_some_and(|quantity| matches!(quantity.definition().sign(), Sign::Convention(_)))
}

impl Marker<'_> {
    /// A wrong answer is carried on only if it has the right dimension, and is either explained or of the right sign
    /// and within a factor of ten. Otherwise a student could state A = 1 and earn the later marks with no work.
    pub(super) fn to_carry(
        &self,
        standard: &Standard,
        answer: &Answer,
        mark: &Mark,
    ) -> Option<WrongValue> {
        let target = standard.target;
        let mut values = Vec::with_capacity(answer.values.len());
        for (sample, &stated) in self.samples().iter().zip(&answer.values) {
            let truth = sample.float(target)?;
            values.push(if standard.either_sign {
                stated.copysign(truth)
            } else {
                stated
            });
        }
        let ratio = values[0] / self.nominal().float(target)?;
        let is_explained = !mark.diagnosis.is_empty() || mark.is(Verdict::Carried);
        let is_usable = answer.wrong_dimension.is_none()
            && (ratio > 0.0 || ratio < 0.0 && has_either_sign(target))
            && (is_explained || (0.1..=10.0).contains(&ratio));
        if !is_usable {
            return None;
        }
        let likeliest = mark.diagnosis.first();
        Some(WrongValue {
            target,
            values,
            quoted: self.quote(target, answer),
            is_in_other_unit: likeliest.is_some_and(|slip| slip.code == Slip::UnitSlip),
        })
    }

    /// The mark for an answer that follows from the earlier wrong ones, or that is wrong only through their slips.
    pub(super) fn carried(
        &self,
        standard: &Standard,
        answer: &Answer,
        trail: &mut Trail<'_>,
    ) -> Option<Mark> {
        let is_impossible = answer.nominal() < 0.0 && standard.target.whole::<Inertia>().is_some();
        if is_impossible || trail.wrong.is_empty() && trail.premises.is_empty() {
            return None;
        }
        let case = Case::new(self, standard, answer);
        let slip_in =
            (case.shares_slip(trail)).or_else(|| self.shares_unit(&case, trail.latest_wrong()));
        let note = match (
            self.carried_by_route(standard, answer, trail.latest_wrong()),
            slip_in,
        ) {
            (Some(note), _) => note,
            (None, Some(earlier)) => format!(
                "This is wrong only through the slip in {}, which is counted there.",
                self.problem().names.spell(earlier)
            ),
            (None, None) if case.follows_with_rounding(trail) => {
                "This follows from the wrong answers before it, with each step cut to three digits."
                    .into()
            }
            (None, None) => return None,
        };
        Some(Mark::of(Verdict::Carried).with_note(note))
    }

    /// The earlier answer that was worked in another unit of length, if this one is right in that unit too.
    fn shares_unit(&self, case: &Case<'_, '_>, wrong: &[WrongValue]) -> Option<Target> {
        // A wrong unit that is written after the number is chosen afresh for each answer.
        if case.answer.expr.any(|node| matches!(node, Expr::Unit(_))) {
            return None;
        }
        let lengths = |target| self.solution.need(target).dimension().length();
        for earlier in wrong.iter().filter(|earlier| earlier.is_in_other_unit) {
            let ratio = earlier.values[0] / self.nominal().float(earlier.target)?;
            // The earlier answer's own rounding must not be raised to a power.
            let ten = 10f64.powf(ratio.log10().round());
            let ratio = if (ratio / ten - 1.0).abs() < 0.05 {
                ten
            } else {
                ratio
            };
            let factor = ratio.powf(lengths(case.target()) / lengths(earlier.target));
            if factor != 1.0
                && case.answer.wrong_dimension.is_none()
                && case.is_right_times(factor.recip())
            {
                return Some(earlier.target);
            }
        }
        None
    }

    /// The note for an answer that some route leads to from some of the `wrong` ones.
    fn carried_by_route(
        &self,
        standard: &Standard,
        answer: &Answer,
        wrong: &[WrongValue],
    ) -> Option<String> {
        let target = standard.target;
        let routes = routes_to(self.solution, target);
        let truth = self.nominal().float(target)?;
        let mut relevant = Vec::new();
        for earlier in wrong {
            if self.changes(earlier, target, truth, &routes) {
                relevant.push(earlier);
            }
        }

        for used in mixes(&relevant) {
            for &route in &routes {
                if let Some(recomputed) = self.follows(standard, answer, truth, route, &used) {
                    return Some(self.recomputation(target, &used, recomputed));
                }
            }
        }
        None
    }

    /// Whether an earlier wrong answer makes any difference to `target`.
    fn changes(&self, earlier: &WrongValue, target: Target, truth: f64, routes: &[Route]) -> bool {
        for route in routes {
            if let Some(value) = route(self.nominal(), target, &[earlier.in_sample(0)])
                && differs(value, truth)
            {
                return true;
            }
        }
        false
    }

    /// What `route` gives from the `used` answers, if that is this answer.
    fn follows(
        &self,
        standard: &Standard,
        answer: &Answer,
        truth: f64,
        route: Route,
        used: &[&WrongValue],
    ) -> Option<f64> {
        let (target, stated) = (standard.target, answer.nominal());
        let recomputed = route(self.nominal(), target, &assumptions(used, 0))?;
        // An earlier answer that barely moves this one does not explain it.
        let from_recomputed = (stated - standard.nearest_form(stated, recomputed)).abs();
        let from_truth = (stated - standard.nearest_form(stated, truth)).abs();
        let is_explained = from_recomputed < from_truth / 2.0;
        if !is_explained {
            return None;
        }
        self.compare(standard, answer, |at, sample| {
            route(sample, target, &assumptions(used, at))
        })?;
        Some(recomputed)
    }

    /// The note on a carried answer.
    fn recomputation(&self, target: Target, used: &[&WrongValue], recomputed: f64) -> String {
        let problem = self.problem();
        let mut from = Vec::new();
        for earlier in used {
            from.push(format!(
                "{} = {}",
                problem.names.spell(earlier.target),
                earlier.quoted
            ));
        }
        let start = format!(
            "This follows correctly from the stated {}",
            from.join(" and ")
        );
        if problem.has_symbols() {
            return format!("{start}.");
        }
        let digits = problem.settings.digits;
        let working = match self.substitution(target, used) {
            Some(numbers) => format!("{} = ", numbers.print_rounded(Notation::Unicode, digits)),
            None => String::new(),
        };
        format!(
            "{start}: {} = {working}{}.",
            problem.names.spell(target),
            self.show(target, recomputed, digits)
        )
    }

    /// The last step with its numbers. A mark must give no true value away, so all of them must be the student's own.
    fn substitution(&self, target: Target, used: &[&WrongValue]) -> Option<Expr> {
        // With other numbers the last step may be another formula, so it is the reworked one whose inputs count.
        let reworked = self.solution.assuming(&assumptions(used, 0));
        let step = reworked.step(target.quantity()?).ok()??;
        for input in &step.inputs {
            // One that has no name, such as an area beyond a cut, may still be what another question asks for.
            let input = Target::from(input.quantity?);
            if used.iter().all(|earlier| earlier.target != input) {
                return None;
            }
        }
        match step
            .written(|input| Some(Expr::Substituted(Expr::number(input.value.value()).into())))
        {
            // A lone number would only repeat the result.
            Expr::Substituted(_) => None,
            numbers => Some(numbers),
        }
    }
}

/// The selections of wrong answers to try, the smallest first.
fn mixes<'w>(relevant: &[&'w WrongValue]) -> Vec<Vec<&'w WrongValue>> {
    let mut mixes = Vec::new();
    if relevant.len() > MOST_MIXED {
        mixes.extend(relevant.chunks(1).map(<[_]>::to_vec));
        mixes.push(relevant.to_vec());
        return mixes;
    }
    // Each bit of `members` stands for one answer. Counting down puts first, among mixes of one size, the one with the
    // latest answers, which is the shortest story.
    for members in (1..1_usize << relevant.len()).rev() {
        let mut mix = Vec::new();
        for (at, &earlier) in relevant.iter().enumerate() {
            if members & (1 << at) != 0 {
                mix.push(earlier);
            }
        }
        mixes.push(mix);
    }
    mixes.order_by_key(Vec::len);
    mixes
}

fn assumptions(used: &[&WrongValue], sample: usize) -> Vec<Assumption> {
    used.iter()
        .map(|earlier| earlier.in_sample(sample))
        .collect()
}
