//! The axial force, the shear and the bending moment at any place along a beam, by the method of sections.

use super::actions::{Action, Burden, Cut, CutSide, Density, Source, Spread};
use super::reactions::reaction_of;
use super::solve::Member;
use super::statics::{Reaction, unless_noise};
use crate::diagnostic::{Fault, Result};
use crate::expr::Num;
use crate::geometry::{Coord, Vector};
use crate::kinds::loads::course::Course;
use crate::kinds::loads::keys::typed_loads;
use crate::kinds::loads::solve::{AppliedLoad, applied_loads};
use crate::solve::Solution;
use crate::sorting::Sorting;

/// Each station needs a pass over every load, and each of those that follow a curve needs an integral.
const MOST_LOADS: usize = 100;
const MOST_CURVES: usize = 10;
/// Loads with no supports balance if what is left is less than this share of them. Reactions that an author typed
/// among the loads have been rounded.
const BALANCED_WITHIN: f64 = 2e-3;

/// A beam with all that acts on it.
#[derive(Debug, Clone)]
pub(in crate::kinds) struct Beam<'s> {
    /// The x of its ends.
    pub range: [Num; 2],
    /// The y of its axis.
    pub(super) level: Num,
    /// The reactions, and then the loads.
    pub(super) burdens: Vec<Burden<'s>>,
    /// The distance within which two places are one.
    pub(super) slack: f64,
    /// Whether closed forms are kept.
    pub(super) exact: bool,
}

/// What one part of a beam applies to the other.
#[derive(Debug, Clone)]
pub(in crate::kinds) struct InternalForces {
    /// Tension is positive.
    pub axial: Num,
    /// The upward force on the left part.
    pub shear: Num,
    /// Sagging is positive.
    pub moment: Num,
}

/// One of the three.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::kinds) enum Effect {
    Axial,
    Shear,
    Moment,
}

impl InternalForces {
    pub fn get(&self, effect: Effect) -> &Num {
        match effect {
            Effect::Axial => &self.axial,
            Effect::Shear => &self.shear,
            Effect::Moment => &self.moment,
        }
    }
}

impl<'s> Beam<'s> {
    /// The beam that the loads of `subject` act on, or why there is none. In a rework it has the stated reactions.
    pub fn of(solution: &'s Solution<'_>, subject: usize) -> Result<Self> {
        let mut reactions = Vec::new();
        for support in &Member::of(solution, subject)?.supports {
            reactions.push(reaction_of(solution, subject, support.point)?);
        }
        Self::with_reactions(solution, subject, &reactions)
    }

    pub(super) fn with_reactions(
        solution: &'s Solution<'_>,
        subject: usize,
        reactions: &[Reaction],
    ) -> Result<Self> {
        let member = Member::of(solution, subject)?;
        let loads = applied_loads(&solution.subjects[subject]);
        require_beam(member, loads)?;
        let mut beam = Self {
            range: member.bar.range(),
            level: member.bar.corners[0][Coord::Y].clone(),
            burdens: Vec::new(),
            slack: member.bar.slack,
            exact: solution.variant.exact,
        };
        for (at, (support, reaction)) in member.supports.iter().zip(reactions).enumerate() {
            let whole = Action::new(
                Source::Support(at),
                reaction.force.clone(),
                support.at.clone(),
                reaction.couple.clone(),
            );
            beam.burdens.push(Burden {
                whole,
                spread: None,
            });
        }
        let typed = typed_loads(&solution.problem.subjects[subject]);
        for (at, load) in loads.iter().enumerate() {
            let Some(burden) = burden_of(at, load, &beam) else {
                let message = "the bending moment depends on where this couple acts";
                return Err(Fault::new(typed[at].span, message)
                    .hint("give it a place on the beam, as in `at: [2, 0]`"));
            };
            beam.burdens.push(burden);
        }
        if reactions.is_empty() {
            beam.require_balance()?;
        }
        Ok(beam)
    }

    fn require_balance(&self) -> Result<()> {
        let beyond = self.at(&Cut {
            x: self.range[1].clone(),
            just: CutSide::Right,
        });
        let force = beyond.axial.value().hypot(beyond.shear.value());
        let left_over = force.max(beyond.moment.value().abs() / self.length());
        if left_over <= BALANCED_WITHIN * self.gross_force() {
            return Ok(());
        }
        Err(Fault::unplaced(
            "there are too few supports: the beam has none, and its loads do not balance",
        )
        .hint("add them, as in `supports: {A: pin, B: roller}`"))
    }

    pub fn length(&self) -> f64 {
        self.range[1].value() - self.range[0].value()
    }

    /// The sum of the sizes of all that acts on it, a couple counting as a force at the beam's length.
    pub(super) fn gross_force(&self) -> f64 {
        let mut gross = 0.0;
        for Burden { whole, .. } in &self.burdens {
            let [x, y] = whole.force.point();
            gross += x.hypot(y) + whole.couple.value().abs() / self.length();
        }
        gross
    }

    /// From the equilibrium of the part to the left of the cut.
    pub fn at(&self, cut: &Cut) -> InternalForces {
        self.by_part(cut, CutSide::Left)
    }

    /// The shear alone of [`Self::at`], which needs no moments.
    pub(super) fn shear_at(&self, cut: &Cut) -> Num {
        let actions = self.actions_on(cut, CutSide::Left);
        let upward: Num = actions.iter().map(|it| it.force[Coord::Y].clone()).sum();
        unless_noise(&upward, self.gross_force())
    }

    /// From the equilibrium of the part on that `side`. The two agree unless a reaction is wrong.
    pub(super) fn by_part(&self, cut: &Cut, side: CutSide) -> InternalForces {
        self.balancing(&self.actions_on(cut, side), cut, side)
    }

    /// The side of a cut that has less acting on it, or else the left.
    pub(super) fn simpler_part(&self, cut: &Cut) -> CutSide {
        let [left, right] = [CutSide::Left, CutSide::Right].map(|side| {
            self.actions_on(cut, side)
                .iter()
                .map(Action::terms)
                .sum::<usize>()
        });
        if right < left {
            CutSide::Right
        } else {
            CutSide::Left
        }
    }

    /// All that acts on the part on that `side` of a cut.
    pub(super) fn actions_on(&self, cut: &Cut, side: CutSide) -> Vec<Action> {
        let mut actions = Vec::with_capacity(self.burdens.len());
        for burden in &self.burdens {
            burden.add_share(cut, side, self.slack, &mut actions);
        }
        actions
    }

    /// The internal forces that hold a part still under these `actions`.
    pub(super) fn balancing(&self, actions: &[Action], cut: &Cut, side: CutSide) -> InternalForces {
        let centre = Vector::planar(&cut.x, &self.level);
        let along = |coord| -> Num { actions.iter().map(|it| it.force[coord].clone()).sum() };
        let turning: Num = actions.iter().map(|action| action.moment(&centre)).sum();
        let sign = if side == CutSide::Left { 1.0 } else { -1.0 };
        let gross = self.gross_force();
        InternalForces {
            axial: unless_noise(&(along(Coord::X) * -sign), gross),
            shear: unless_noise(&(along(Coord::Y) * sign), gross),
            moment: unless_noise(&(turning * -sign), gross * self.length()),
        }
    }

    /// Its ends and every x where something acts, starts or stops, from left to right.
    pub(super) fn stations(&self) -> Vec<Num> {
        let mut stations = self.range.to_vec();
        for burden in &self.burdens {
            match &burden.spread {
                Some(spread) => stations.extend(spread.range().map(Num::clone)),
                None => stations.push(burden.whole.at[Coord::X].clone()),
            }
        }
        stations.order_by(|a, b| a.value().total_cmp(&b.value()));
        stations.dedup_by(|a, b| (a.value() - b.value()).abs() <= self.slack);
        stations
    }

    /// The loads that are spread over the stretch between two neighbouring stations.
    pub(super) fn spread_over(&self, [from, to]: [f64; 2]) -> Vec<&Spread<'s>> {
        let mut spreads = Vec::new();
        for spread in self.burdens.iter().filter_map(|it| it.spread.as_ref()) {
            let [start, end] = spread.range().map(Num::value);
            if (start..end).contains(&from.midpoint(to)) {
                spreads.push(spread);
            }
        }
        spreads
    }

    /// What those loads apply at `x`, together.
    pub(super) fn density(&self, spreads: &[&Spread<'_>], x: &Num) -> Density {
        let mut total = Density::default();
        for spread in spreads {
            let density = spread.density(x, &self.level);
            total.force = &total.force + &density.force;
            total.couple = total.couple + density.couple;
        }
        total
    }

    /// The same in plain numbers.
    pub(super) fn without_closed_forms(&self) -> Self {
        Self {
            range: self.range.each_ref().map(|end| end.value().into()),
            level: self.level.value().into(),
            burdens: (self.burdens.iter())
                .map(Burden::without_closed_forms)
                .collect(),
            slack: self.slack,
            exact: false,
        }
    }
}

fn require_beam(member: &Member, loads: &[AppliedLoad]) -> Result<()> {
    if !member.bar.is_beam {
        let message =
            "shear and bending moment are worked out only for a beam, which is straight along x";
        return Err(Fault::unplaced(message).hint(
            "if this is one, give its ends as in `member: [A, B]`; a load above or below it then acts through a bracket",
        ));
    }
    if loads.iter().any(|load| matches!(load.course, Course::Arc)) {
        let message =
            "a beam's shear and bending moment depend on where a curved wall is joined to it";
        return Err(Fault::unplaced(message)
            .hint("give what the wall passes on as a `force` and a `couple` at that place"));
    }
    let is_curved = |load: &&AppliedLoad| matches!(load.course, Course::Curved);
    if loads.len() > MOST_LOADS || loads.iter().filter(is_curved).count() > MOST_CURVES {
        return Err(Fault::unplaced(format!(
            "a beam's shear and bending moment are worked out for up to {MOST_LOADS} loads, of which {MOST_CURVES} may be curves"
        )));
    }
    Ok(())
}

/// None for a couple that has no place.
fn burden_of<'s>(index: usize, load: &'s AppliedLoad, beam: &Beam<'_>) -> Option<Burden<'s>> {
    let mut spread = match &load.course {
        Course::Point | Course::Arc => None,
        Course::Straight(ramp) => {
            let mut ramp = ramp.clone();
            if ramp.ends[0][Coord::X].value() > ramp.ends[1][Coord::X].value() {
                ramp.ends.reverse();
                ramp.intensity.reverse();
            }
            Some(Spread::Straight(ramp))
        }
        Course::Curved => Some(Spread::Curved(load.spread.as_ref()?, beam.exact)),
    };
    let at = match (&load.at, &spread) {
        (Some(at), _) => at.clone(),
        (None, Some(spread)) => Vector::along(Coord::X, spread.range()[0]),
        (None, None) => return None,
    };
    // A load on an upright line reaches the beam at one place.
    spread.take_if(|spread| spread.range()[1].value() - spread.range()[0].value() <= beam.slack);
    let whole = Action::new(
        Source::Load(index),
        load.force.clone(),
        at,
        load.couple.clone(),
    );
    Some(Burden { whole, spread })
}
