//! Turns verdicts into points.

use crate::check::{Diagnosis, Mark, MarkedTable};
use crate::codes::Verdict;
use crate::problem::{Problem, Question, Settings};

/// What an answer earns that follows rightly from an earlier wrong one, unless the set says.
const USUAL_CARRIED_SHARE: f64 = 0.5;

/// What one answer earns.
pub(crate) fn answer_points(problem: &Problem, question: &Question, mark: &Mark) -> f64 {
    tidy(question.points * share_earned(&problem.settings, mark))
}

/// What a student's own table earns. `marked` is None where none was handed in.
pub(crate) fn table_points(problem: &Problem, marked: Option<&MarkedTable>) -> f64 {
    let share = marked.map_or(0.0, |marked| marked.share);
    to_hundredths(share * problem.working_points).min(problem.working_points)
}

/// The share of the points that a mark earns, from 0 to 1.
///
/// The set's credit for a slip comes before its credit for a verdict. Where several slips explain
/// an answer, the student gets the kindest.
fn share_earned(settings: &Settings, mark: &Mark) -> f64 {
    let by_verdict = share_for_verdict(settings, mark);
    let shares = mark.diagnosis.iter();
    let shares = shares.filter_map(|diagnosis| share_for_slips(settings, diagnosis, by_verdict));
    shares.reduce(f64::max).unwrap_or(by_verdict)
}

/// Slips that are needed together earn the smallest of their shares, and one that the set does not list has the share
/// `unlisted`. None where it lists none of them.
fn share_for_slips(settings: &Settings, diagnosis: &Diagnosis, unlisted: f64) -> Option<f64> {
    let (mut smallest, mut is_listed) = (f64::MAX, false);
    for slip in diagnosis.slips() {
        let listed = settings
            .credit
            .slips
            .iter()
            .find(|(code, _)| *code == slip.code);
        smallest = smallest.min(listed.map_or(unlisted, |(_, share)| *share));
        is_listed |= listed.is_some();
    }
    is_listed.then_some(smallest)
}

fn share_for_verdict(settings: &Settings, mark: &Mark) -> f64 {
    for (verdict, share) in &settings.credit.verdicts {
        if mark.verdict == Some(*verdict) {
            return *share;
        }
    }
    match mark.verdict {
        Some(Verdict::Match | Verdict::Rounded) => 1.0,
        Some(Verdict::Carried) => USUAL_CARRIED_SHARE,
        _ => 0.0,
    }
}

/// Points without the noise of binary fractions, so that 0.1 + 0.2 is 0.3.
pub(crate) fn tidy(points: f64) -> f64 {
    // Adding zero turns the -0 of an empty sum into 0.
    (points * 1e6).round() / 1e6 + 0.0
}

/// Points rounded to two decimal places.
pub(crate) fn to_hundredths(points: f64) -> f64 {
    (points * 100.0).round() / 100.0
}
