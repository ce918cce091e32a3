//! All that is known of one question, whatever the answer.

use std::sync::OnceLock;

use super::Plan;
use super::casebook::SheetId;
use super::pairs::pairs;
use super::plan::written_unit;
use super::right_working::RightWorkings;
use super::shortlist::{Candidate, Shortlist};
use super::story::{Desk, Story};
use super::twists::{Twist, Twists};
use crate::check::Marker;
use crate::check::marker::MOST_SAMPLES;
use crate::quantity::Target;
use crate::solve::{Assumption, Solution};
use crate::sorting::Sorting;

/// How many single slips are tried for one question.
const MOST_TRIED: usize = 2_000;
const LEAST_TRIED: usize = 60;
/// The same for all of a problem's questions together, where each try counts once for each row.
const MOST_TRIED_IN_ALL: usize = 1_000_000;

/// Each piece is made when it is first needed.
pub(super) struct Inquiry {
    target: Target,
    ways: [OnceLock<Option<Ways>>; MOST_SAMPLES],
    twists: [OnceLock<Vec<Twist>>; MOST_SAMPLES],
    shortlist: OnceLock<Shortlist>,
    pub right_workings: RightWorkings,
}

/// The right way to a question's answer in one sample.
pub(super) struct Ways {
    pub plan: Plan,
    /// Those whose sums go into it.
    pub subjects: Vec<usize>,
    pub truth: f64,
    /// The size of the unit that it is written in.
    pub unit: f64,
    /// A value below this is zero.
    pub speck: f64,
}

impl Ways {
    fn new(sample: &Solution<'_>, target: Target) -> Option<Self> {
        let plan = Plan::of(sample, target)?;
        let truth = sample.float(target)?;
        let scale = if truth == 0.0 {
            sample.scale(target)
        } else {
            truth.abs()
        };
        let mut subjects = Vec::new();
        plan.add_subjects(&mut subjects);
        Some(Self {
            plan,
            subjects,
            truth,
            unit: written_unit(sample, target),
            speck: 1e-10 * scale,
        })
    }

    /// The author's own worksheet.
    pub fn home(&self) -> SheetId {
        SheetId {
            subject: self.subjects.first().copied().unwrap_or_default(),
            cut: 0,
        }
    }
}

impl Inquiry {
    pub fn new(target: Target) -> Self {
        Self {
            target,
            ways: Default::default(),
            twists: Default::default(),
            shortlist: OnceLock::new(),
            right_workings: RightWorkings::default(),
        }
    }

    /// None where the question has no value in that sample.
    pub fn desk<'d, 'a>(
        &'d self,
        marker: &'d Marker<'a>,
        sample: usize,
        stated: &'d [Assumption],
    ) -> Option<Desk<'d, 'a>> {
        let solution = &marker.samples()[sample];
        let ways = self.ways[sample].get_or_init(|| Ways::new(solution, self.target));
        Some(Desk {
            marker,
            solution,
            inquiry: self,
            ways: ways.as_ref()?,
            sample,
            stated,
        })
    }

    pub fn twists(&self, desk: &Desk<'_, '_>) -> &[Twist] {
        self.twists[desk.sample]
            .get_or_init(|| Twists::all(desk.solution, self.target, &desk.ways.plan))
    }

    /// The stories that need no other answer. `desk` is for the nominal sample.
    pub fn shortlist(&self, desk: &Desk<'_, '_>) -> &Shortlist {
        self.shortlist.get_or_init(|| {
            let load = desk.marker.questions().len() * desk.marker.rows.max(1);
            let most = (MOST_TRIED_IN_ALL / load.max(1)).clamp(LEAST_TRIED, MOST_TRIED);
            let mut candidates = self.singles(desk, most);
            if most == MOST_TRIED {
                candidates.extend(pairs(desk, &candidates));
            }
            Shortlist::new(desk, candidates)
        })
    }

    /// The stories with one slip that changes the answer, the likeliest first.
    fn singles(&self, desk: &Desk<'_, '_>, most: usize) -> Vec<Candidate> {
        let mut stories = self.with_one_misstep(desk);
        stories.order_by(|a, b| b.1.total_cmp(&a.1));
        stories.truncate(most);
        for (at, twist) in desk.twists().iter().enumerate() {
            stories.push((Story::on(desk.ways.home()).twisted(at), twist.odds));
        }
        let mut found = Vec::with_capacity(stories.len());
        for (story, odds) in stories {
            if let Some(candidate) = Candidate::new(desk, story, odds, desk.ways.truth) {
                found.push(candidate);
            }
        }
        found.order_by(|a, b| b.odds.total_cmp(&a.odds));
        found
    }

    /// Each with its odds.
    fn with_one_misstep(&self, desk: &Desk<'_, '_>) -> Vec<(Story, f64)> {
        let asked = self.target.quantity();
        let uses_inertia = asked.is_none_or(|asked| asked.definition().uses_inertia());
        let mut stories = Vec::new();
        for &subject in &desk.ways.subjects {
            for (cut, sheet) in desk.marker.worksheets(0, subject).iter().enumerate() {
                let right = Story::on(SheetId { subject, cut });
                for (at, misstep) in (0..=u16::MAX).zip(sheet.missteps()) {
                    if uses_inertia || !misstep.is_in_inertia {
                        stories.extend(right.and(at).map(|story| (story, misstep.odds)));
                    }
                }
            }
        }
        stories
    }
}
