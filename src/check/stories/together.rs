//! Explains a wrong answer in the light of the same student's other answers.

use super::evidence::{CONTRADICTED, CORROBORATED, NARROWED, RightCentroid};
use super::inquiry::Inquiry;
use super::premises::{premises_that_matter, second_slips};
use super::shortlist::{Candidate, Fitting, Shortlist};
use super::story::{Desk, Story};
use super::{Hand, Precision, Premise};
use crate::check::Diagnosis;
use crate::check::case::Case;
use crate::check::trail::Trail;
use crate::quantity::Product;
use crate::sorting::Sorting;

/// A classic slip with these odds or more is one that a marker would think of at once.
const PLAIN_ODDS: f64 = 0.9;

/// What was found of a wrong answer.
#[derive(Default)]
pub(in crate::check) struct Explanation {
    pub diagnosis: Vec<Diagnosis>,
    pub premises: Vec<Premise>,
}

impl Case<'_, '_> {
    /// `has_rival` says that the answer has the right digits. Then only a classic slip is worth telling as well.
    pub(in crate::check) fn explain(&self, trail: &Trail<'_>, has_rival: bool) -> Explanation {
        // A zero is a guess more often than it is a slip, except for a product of inertia without its transfer terms.
        let is_guess = self.is_zero() && self.target().whole::<Product>().is_none();
        let (inquiry, earlier) = (self.marker.inquiry(self.target()), trail.wrong_in(0));
        let (Some(desk), false) = (inquiry.desk(self.marker, 0, &earlier), is_guess) else {
            return Explanation::default();
        };
        let shortlist = inquiry.shortlist(&desk);
        let premises = premises_that_matter(&desk, trail);

        let ignores_slip = premises.iter().any(|premise| !premise.story.uses_stated);
        let centroid = RightCentroid::stated_in(trail, self.target());
        let centroid = centroid.map(|(target, along)| (self.marker.inquiry(target), along));
        let known = centroid.as_ref().and_then(|(inquiry, along)| {
            let desk = inquiry.desk(self.marker, 0, &[])?;
            Some(RightCentroid {
                along: *along,
                desk,
            })
        });
        let mut found = match &known {
            _ if ignores_slip => self.fitting(&desk, shortlist, CONTRADICTED, None, trail),
            Some(known) => self.fitting(&desk, shortlist, NARROWED, Some(known), trail),
            None => self.fitting(&desk, shortlist, 1.0, None, trail),
        };
        if !premises.is_empty() {
            let seconds = second_slips(&desk, &premises, trail);
            found.extend(self.fitting(&desk, &seconds, 1.0, None, trail));
        }
        // The true value is wrong only by a tight tolerance or by its unit, and needs no story.
        if self.is_truth() {
            found.clear();
        }
        if has_rival {
            found.retain(|each| !each.is_loose && is_plain(&desk, &each.candidate));
        }

        found.order_by(|a, b| b.score.total_cmp(&a.score));
        Explanation {
            diagnosis: self.tell(&desk, &found, has_rival),
            premises: self.premises_from(&found),
        }
    }

    /// Whether the answer is just what one classic slip gives, with all of its digits meant.
    pub(in crate::check) fn is_plainly_a_slip(&self) -> bool {
        let inquiry = self.marker.inquiry(self.target());
        let (Some(desk), Some(typed)) = (
            inquiry.desk(self.marker, 0, &[]),
            self.answer.expr.mantissa(),
        ) else {
            return false;
        };
        let precision = Precision::with_digits(typed.value, typed.most_digits.clamp(3, 4));
        let stated = self.answer.nominal();
        inquiry.shortlist(&desk).candidates.iter().any(|candidate| {
            let value = self.standard.nearest_form(stated, candidate.value);
            precision.is_near(stated, value)
                && is_plain(&desk, candidate)
                && self.holds_in_samples(&inquiry, &candidate.story, candidate.value, None)
        })
    }

    /// The stories of a list that give the answer in every sample, if together they are past its bar.
    fn fitting(
        &self,
        desk: &Desk<'_, '_>,
        list: &Shortlist,
        mut weight: f64,
        known: Option<&RightCentroid<'_, '_>>,
        trail: &Trail<'_>,
    ) -> Vec<Fitting> {
        let stated = self.answer.nominal();
        let nearest_form = |value| self.standard.nearest_form(stated, value);
        let mut found = list.fitting(desk, stated, self.precision, nearest_form);
        found.retain(|Fitting { candidate, .. }| {
            self.holds_in_samples(desk.inquiry, &candidate.story, candidate.value, Some(trail))
        });
        // In an answer in symbols, each sample is a test of its own.
        if self.is_formula() {
            weight *= CORROBORATED;
        }
        let mut total = 0.0;
        for fitting in &mut found {
            fitting.score *= weight * self.support_for(fitting.candidate.story, desk, trail);
            total += fitting.score;
        }
        if !list.is_past_bar(total, self.precision, known) {
            found.clear();
        }
        found
    }

    /// Whether the answer stands to the story in every sample as it does in the first, where that gives `nominal`.
    pub(super) fn holds_in_samples(
        &self,
        inquiry: &Inquiry,
        story: &Story,
        nominal: f64,
        trail: Option<&Trail<'_>>,
    ) -> bool {
        let drift = (self.answer.nominal() / nominal).abs();
        for (at, &stated) in self.answer.values.iter().enumerate().skip(1) {
            let earlier = trail.map_or(Vec::new(), |trail| trail.wrong_in(at));
            let desk = inquiry.desk(self.marker, at, &earlier);
            let Some(value) = desk.and_then(|desk| desk.value(story, Hand::EXACT)) else {
                return false;
            };
            let value = self.standard.nearest_form(stated, value);
            if !self.precision.is_near(stated, value)
                && !self.precision.is_near(stated, value * drift)
            {
                return false;
            }
        }
        true
    }
}

fn is_plain(desk: &Desk<'_, '_>, candidate: &Candidate) -> bool {
    let story = &candidate.story;
    candidate.odds >= PLAIN_ODDS && story.sheet.cut == 0 && desk.is_classic(story)
}
