//! A list of loads as a student adds it up, in plain numbers.

use super::line::{Height, PlainLine};
use super::quantities::{Component, Crossing, Moment};
use super::solve::{AppliedLoad, applied_loads};
use crate::check::table::MOST_ROWS_SINGLED_OUT;
use crate::check::{
    Attempt, Hand, Mention, Misstep, MisstepId, NamedPiece, PieceSite, Sum, Told, Worksheet,
    Written,
};
use crate::codes::Slip;
use crate::expr::UnitSystem;
use crate::quantity::Target;
use crate::solve::Solution;

/// One way to get a load wrong.
pub(super) struct LoadSlip {
    pub code: Slip,
    /// Its odds in any one load, and from habit in all of them, on the scale of [`Misstep::odds`].
    pub one: f64,
    pub all: f64,
    /// It leaves a load as it is where the slip cannot be made there.
    pub make: fn(&mut LoadEntry),
    /// To follow "is what you get". `{load}` stands for the load.
    pub how: &'static str,
    pub advice: &'static str,
}

/// Gives the x and y that a force's moment is worked with, from its components and the right ones.
type ArmRule = fn([f64; 2], [f64; 2]) -> [f64; 2];

/// What a student writes down for one load.
#[derive(Clone, Copy, Default)]
pub(super) struct LoadEntry {
    pub force: [f64; 2],
    pub at: [f64; 2],
    couple: f64,
    /// Whether the couple is multiplied by its distance from the point, as a force would be.
    pub is_couple_levered: bool,
    /// How many times the moments of the x component, the y component and the couple are counted.
    pub counts: [f64; 3],
    pub arms: Option<ArmRule>,
    pub spread: Option<LoadSpread>,
    pub line: Option<PlainLine>,
}

/// Where a distributed load starts and ends, and its intensity there.
#[derive(Clone, Copy)]
pub(super) struct LoadSpread {
    pub range: [f64; 2],
    pub ends: [f64; 2],
}

pub(super) struct LoadSheet {
    subject: usize,
    loads: Vec<LoadEntry>,
    slips: Vec<&'static LoadSlip>,
    /// The `place` of each is that of its load, or [`EVERY_LOAD`].
    missteps: Vec<Misstep>,
}

const EVERY_LOAD: usize = usize::MAX;

impl LoadEntry {
    fn of(load: &AppliedLoad, units: UnitSystem) -> Self {
        let spread = load.spread.as_ref().and_then(|spread| {
            let (range, (_, curve)) = (spread.limits(), spread.curves.first()?);
            let ends = range.map(|end| curve.near(end));
            load.at.is_some().then_some(LoadSpread { range, ends })
        });
        Self {
            force: load.force.point(),
            at: load.at.as_ref().map_or([0.0; 2], |at| at.point()),
            couple: load.couple.value(),
            is_couple_levered: false,
            counts: [1.0; 3],
            arms: None,
            spread,
            line: PlainLine::of(load, units),
        }
    }

    fn is_changed_by(&self, slip: &LoadSlip) -> bool {
        let mut wrong = *self;
        (slip.make)(&mut wrong);
        let numbers = |load: &Self| {
            [
                load.force[0],
                load.force[1],
                load.at[0],
                load.at[1],
                load.couple,
            ]
        };
        let differs = |(a, b): (f64, f64)| (a - b).abs() > 1e-9 * b.abs();
        numbers(&wrong).into_iter().zip(numbers(self)).any(differs)
            || wrong.counts != self.counts
            || wrong.is_couple_levered && self.couple != 0.0
            || wrong.arms.is_some() && self.force != [0.0; 2] && self.spread.is_none()
    }

    pub fn components(&self, hand: Hand) -> [f64; 2] {
        let size = self.force[0].hypot(self.force[1]);
        self.force.map(|component| {
            if component == 0.0 {
                return 0.0;
            }
            hand.write(
                Written::Amount,
                size * hand.write(Written::Offset, component / size),
            )
        })
    }

    /// What its exact moment gains for each unit that the centre moves along x. None where a slip makes that uneven.
    pub fn moment_rate(&self) -> Option<f64> {
        let is_even = self.arms.is_none() && !self.is_couple_levered;
        is_even.then(|| -self.counts[1] * self.force[1])
    }

    pub fn moment(&self, [about_x, about_y, _]: [f64; 3], hand: Hand) -> f64 {
        let [mut x, y] = self.at;
        if let Some(LoadSpread {
            range: [from, _], ..
        }) = self.spread
        {
            x = from + hand.write(Written::Offset, x - from);
        }
        let force = self.components(hand);
        let mut arms = [x - about_x, y - about_y].map(|arm| hand.write(Written::Position, arm));
        if let Some(rule) = self.arms {
            arms = rule(force, arms);
        }
        let of_x = self.counts[0] * hand.write(Written::Moment, -arms[1] * force[0]);
        let of_y = self.counts[1] * hand.write(Written::Moment, arms[0] * force[1]);
        let lever = if self.is_couple_levered {
            arms[0].hypot(arms[1])
        } else {
            1.0
        };
        hand.write(Written::Line, of_x + of_y) + self.counts[2] * self.couple * lever
    }
}

impl LoadSheet {
    pub fn new(solution: &Solution<'_>, subject: usize, slips: [&'static [LoadSlip]; 2]) -> Self {
        let slips = Vec::from_iter(slips.into_iter().flatten());
        let applied = applied_loads(&solution.subjects[subject]);
        let mut sheet = Self {
            subject,
            loads: applied
                .iter()
                .map(|load| LoadEntry::of(load, solution.problem.units))
                .collect(),
            slips: slips.clone(),
            missteps: Vec::new(),
        };
        if applied.len() <= MOST_ROWS_SINGLED_OUT {
            for (number, slip) in slips.iter().enumerate() {
                sheet.add_missteps(number, slip);
            }
        }
        sheet
    }

    fn add_missteps(&mut self, number: usize, slip: &LoadSlip) {
        let mut places = Vec::new();
        for (at, load) in self.loads.iter().enumerate() {
            if load.is_changed_by(slip) {
                places.push((at, slip.one));
            }
        }
        match &mut places[..] {
            [] => {}
            [(_, odds)] => *odds += slip.all,
            _ if slip.all == 0.0 => {}
            _ => places.push((EVERY_LOAD, slip.all)),
        }
        for (place, odds) in places {
            self.missteps.push(Misstep {
                code: slip.code,
                odds,
                is_in_inertia: false,
                id: MisstepId {
                    slip: number,
                    way: 0,
                    place,
                },
            });
        }
    }

    pub fn all_as_written(&self, attempt: &Attempt<'_>) -> Vec<LoadEntry> {
        (0..self.loads.len())
            .map(|at| self.as_written(at, attempt))
            .collect()
    }

    fn as_written(&self, at: usize, attempt: &Attempt<'_>) -> LoadEntry {
        let mut load = self.loads[at];
        for misstep in attempt.missteps() {
            // A sheet that is built on this one has more missteps.
            let Some(misstep) = self.missteps.get(misstep) else {
                continue;
            };
            let MisstepId { slip, place, .. } = misstep.id;
            let slip = self.slips[slip];
            if place == at || place == EVERY_LOAD && self.loads[at].is_changed_by(slip) {
                (slip.make)(&mut load);
            }
        }
        load
    }
}

impl Worksheet for LoadSheet {
    fn missteps(&self) -> &[Misstep] {
        &self.missteps
    }

    fn total(&self, sum: &Sum, attempt: &Attempt<'_>) -> Option<f64> {
        let quantity = sum.quantity;
        let loads = quantity.part.map_or(0..self.loads.len(), |at| at..at + 1);
        let loads = loads.map(|at| self.as_written(at, attempt));
        if quantity.is::<Moment>() {
            return Some(
                loads
                    .map(|load| load.moment(sum.axis.through, attempt.hand))
                    .sum(),
            );
        }
        // Only a load on a straight line has its place read off the sheet.
        if quantity.is::<Crossing>() || quantity.is::<Height>() {
            let along = usize::from(quantity.is::<Height>());
            return Some(self.as_written(quantity.part?, attempt).at[along]);
        }
        if quantity.is::<Component>() {
            let along = quantity.subscript().coord().ok()? as usize;
            return Some(loads.map(|load| load.components(attempt.hand)[along]).sum());
        }
        None
    }

    fn tell(&self, misstep: usize, twins: &[usize], solution: &Solution<'_>, _: Target) -> Told {
        let names = &solution.problem.names.parts[self.subject];
        let mention = |misstep: usize| {
            let place = self.missteps[misstep].id.place;
            (place != EVERY_LOAD).then(|| Mention::of(names, "load", place))
        };
        let (part, mut words) = match mention(misstep) {
            Some(Mention { name, words }) => (Some(name), words),
            None => (None, "each load".into()),
        };
        for twin in twins.iter().filter_map(|&twin| mention(twin)) {
            words += &format!(" or {}", twin.words);
        }
        let slip = self.slips[self.missteps[misstep].id.slip];
        let mut told = Told::new(slip.code, slip.how.replace("{load}", &words), slip.advice);
        told.part = part;
        for &misstep in std::iter::once(&misstep).chain(twins) {
            if let Some(Mention { words, .. }) = mention(misstep) {
                told.named.push(NamedPiece {
                    subject: self.subject,
                    site: PieceSite::Load(self.missteps[misstep].id.place),
                    words,
                });
            }
        }
        told
    }
}
