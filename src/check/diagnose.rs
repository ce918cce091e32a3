//! Finds the slips that would give a wrong answer.

use super::Diagnosis;
use super::case::Case;
use super::trail::Trail;
use crate::codes::Slip;
use crate::sorting::Sorting;

const MOST_DIAGNOSES: usize = 3;

impl Case<'_, '_> {
    /// The likeliest first, and one for each code. `trail` gains the slips that later answers may share.
    pub(super) fn diagnose(&self, trail: &mut Trail<'_>) -> Vec<Diagnosis> {
        let mut found = self.with_right_digits();
        let has_right_digits = !found.is_empty();
        let explanation = self.explain(trail, has_right_digits);
        trail.add_premises(explanation.premises);
        found.extend(explanation.diagnosis);
        if found.is_empty() {
            found.extend(self.slips_in_condition().unwrap_or_default());
        }
        if has_right_digits {
            // A weight given for a mass may well have the unit of a force, and that is the better story for it.
            if found.iter().any(|each| each.code == Slip::WeightForMass) {
                found.retain(|each| each.code != Slip::WrongDimension);
            }
            found.order_by_key(|diagnosis| diagnosis.code.rank());
            found.dedup_by_key(|diagnosis| diagnosis.code);
        }
        found.truncate(MOST_DIAGNOSES);
        found
    }
}
