//! Warns of a hole whose modular ratio is not that of the material that it cuts.

use super::patch::{Patch, has_true_outline};
use super::survey::{CoverageSurvey, WrongHost};
use super::warnings::patches;
use crate::codes::WarningCode;
use crate::problem::PartList;
use crate::solve::{Composite, Solution};
use crate::sorting::Sorting;
use crate::warning::{MOST_WARNINGS, Warning, in_digits, is_same_material};

/// Whether there is both a hole and a modular ratio.
fn may_have_wrong_ratio(list: &PartList) -> bool {
    list.parts.iter().any(|part| part.hole)
        && list.parts.iter().any(|part| part.weighting.is_some())
}

/// A warning for each hole that cuts a material other than its own.
pub(crate) fn wrong_ratios(solution: &Solution<'_>, subject: usize) -> Vec<Warning> {
    let list = &solution.problem.subjects[subject].parts;
    if !may_have_wrong_ratio(list) {
        return Vec::new();
    }
    let table = solution.table(subject);
    let patches = patches(list, table);
    let mut survey = CoverageSurvey::new(&patches);
    let unseen = ratios_without_outline(table);

    let mut warnings = Vec::new();
    let mut last_warned = None;
    for (index, hole) in patches.iter().enumerate() {
        let ratio = ratio_of(table, hole.part);
        // A hole may well be cut from a part whose outline is unknown.
        let may_cut_unseen = unseen.iter().any(|&other| is_same_material(ratio, other));
        if !hole.is_hole || may_cut_unseen || last_warned == Some(hole.part) {
            continue;
        }
        let is_alike = |other: &Patch<'_>| is_same_material(ratio, ratio_of(table, other.part));
        if let Some(host) = survey.wrong_host(index, &is_alike) {
            warnings.push(warning(list, table, hole.part, &host));
            last_warned = Some(hole.part);
        }
        if warnings.len() == MOST_WARNINGS || survey.gave_up() {
            break;
        }
    }
    warnings
}

fn ratio_of(table: &Composite, part: usize) -> f64 {
    match &table.parts[part].intensity {
        Some(ratio) => ratio.value(),
        None => 1.0,
    }
}

fn ratios_without_outline(table: &Composite) -> Vec<f64> {
    let mut ratios = Vec::new();
    for row in &table.rows {
        if !row.hole && !has_true_outline(row) {
            ratios.push(ratio_of(table, row.part));
        }
    }
    ratios.order_by(f64::total_cmp);
    ratios.dedup_by(|later, earlier| is_same_material(*later, *earlier));
    ratios
}

fn warning(list: &PartList, table: &Composite, hole: usize, host: &WrongHost) -> Warning {
    let host_ratio = in_digits(ratio_of(table, host.part));
    let cure = if !host.holds_all {
        "split it into a hole for each material, each with that material's `modular_ratio`"
    } else if list.parts[host.part].weighting.is_some() {
        "give the hole the same `modular_ratio`"
    } else {
        "remove the hole's `modular_ratio`"
    };
    let part = &list.parts[hole];
    Warning {
        code: WarningCode::HoleMaterial,
        message: format!(
            "{}, a hole, has a modular ratio of {}, but cuts {}, whose ratio is {host_ratio}; {cure}",
            list.describe(hole),
            in_digits(ratio_of(table, hole)),
            list.describe(host.part),
        ),
        span: match &part.weighting {
            Some(weighting) => weighting.term.span,
            None => part.span,
        },
    }
}
