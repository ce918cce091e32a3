//! The part of a beam to one side of a cut, ready to be summed many times over with other numbers.

use super::worksheet::MemberSlip;
use crate::check::{Hand, Written};
use crate::kinds::loads::beam::actions::{Burden, Cut, CutSide, Source};
use crate::kinds::loads::beam::forces::{Beam, Effect};
use crate::kinds::loads::worksheet::LoadEntry;

/// Under a spread load, a survey has a cut at each of this many steps of the beam's length.
const SURVEY_STEPS: f64 = 32.0;

/// What a student has written down before making a cut.
pub(super) struct Writing<'a> {
    /// R_x, R_y and the couple of each support.
    pub reactions: &'a [[f64; 3]],
    pub loads: &'a [LoadEntry],
    pub slips: &'a [MemberSlip],
    pub hand: Hand,
}

pub(super) struct FreePart {
    /// Where it is cut.
    centre: [f64; 2],
    side: CutSide,
    shares: Vec<Share>,
}

/// One thing that acts on a part. Supports and loads are known by their places in their lists.
enum Share {
    Support(usize, [f64; 2]),
    Load(usize),
    Piece(LoadPiece),
}

/// What lies on the part of a load that the cut passes through.
struct LoadPiece {
    load: usize,
    /// ΣFx, ΣFy and the moment about the cut.
    sums: [f64; 3],
    /// From the cut to the end of the load on this side, along x.
    full_arm: f64,
}

impl FreePart {
    pub fn new(beam: &Beam<'_>, cut: &Cut, side: CutSide) -> Self {
        let mut part = Self {
            centre: [cut.x.value(), beam.level.value()],
            side,
            shares: Vec::new(),
        };
        for burden in &beam.burdens {
            part.shares.extend(part.share_of(burden, cut, beam.slack));
        }
        part
    }

    fn share_of(&self, burden: &Burden<'_>, cut: &Cut, slack: f64) -> Option<Share> {
        let mut actions = Vec::new();
        burden.add_share(cut, self.side, slack, &mut actions);
        let load = match actions.first()?.source {
            Source::Support(at) => return Some(Share::Support(at, burden.whole.at.point())),
            Source::Load(at) => at,
        };
        if !burden.is_cut_by(cut, slack) {
            return Some(Share::Load(load));
        }
        let mut sums = [0.0; 3];
        for action in &actions {
            let [x, y] = action.force.point();
            sums = added(sums, [x, y, action.moment(&self.centre.into()).value()]);
        }
        let far_end = burden.spread.as_ref()?.range()[usize::from(self.side == CutSide::Right)];
        let full_arm = far_end.value() - self.centre[0];
        Some(Share::Piece(LoadPiece {
            load,
            sums,
            full_arm,
        }))
    }

    /// N, V and M.
    pub fn forces(&self, written: &Writing<'_>) -> [f64; 3] {
        self.forces_with(written, |at| self.of_load(&written.loads[at], written))
    }

    /// `of_load` gives ΣFx, ΣFy and the moment about the cut for a load that lies wholly on the part.
    fn forces_with(&self, written: &Writing<'_>, of_load: impl Fn(usize) -> [f64; 3]) -> [f64; 3] {
        let mut sums = [0.0; 3];
        for share in &self.shares {
            let own = match share {
                Share::Support(at, place) => {
                    self.of_reaction(written.reactions[*at], *place, written)
                }
                Share::Load(at) => of_load(*at),
                Share::Piece(piece) => self.of_piece(piece, written),
            };
            sums = added(sums, own);
        }
        let sign = if self.side == CutSide::Left {
            1.0
        } else {
            -1.0
        };
        [-sign * sums[0], sign * sums[1], -sign * sums[2]]
    }

    fn of_reaction(
        &self,
        [x, y, mut couple]: [f64; 3],
        at: [f64; 2],
        written: &Writing<'_>,
    ) -> [f64; 3] {
        if written.slips.contains(&MemberSlip::NoReactions) {
            return [0.0; 3];
        }
        if written.slips.contains(&MemberSlip::NoSupportCouple) {
            couple = 0.0;
        } else if written.slips.contains(&MemberSlip::CouplesReversed) {
            couple = -couple;
        }
        let moment = (at[0] - self.centre[0]) * y - (at[1] - self.centre[1]) * x;
        [x, y, written.hand.write(Written::Moment, moment) + couple]
    }

    fn of_load(&self, load: &LoadEntry, written: &Writing<'_>) -> [f64; 3] {
        let mut load = *load;
        if written.slips.contains(&MemberSlip::CouplesReversed) {
            load.counts[2] = -load.counts[2];
        }
        let [x, y] = load.components(written.hand);
        [
            x,
            y,
            load.moment([self.centre[0], self.centre[1], 0.0], written.hand),
        ]
    }

    fn of_piece(&self, piece: &LoadPiece, written: &Writing<'_>) -> [f64; 3] {
        let (whole, slips) = (&written.loads[piece.load], written.slips);
        let is_left_out = whole.counts == [0.0; 3];
        let has_resultant = (whole.at[0] < self.centre[0]) == (self.side == CutSide::Left);
        if slips.contains(&MemberSlip::ResultantBeforeCut) && !has_resultant || is_left_out {
            return [0.0; 3];
        }
        if slips.contains(&MemberSlip::ResultantBeforeCut)
            || slips.contains(&MemberSlip::AllOfCutLoad)
        {
            return self.of_load(whole, written);
        }
        let [x, y, mut moment] = piece.sums;
        if slips.contains(&MemberSlip::PieceAtFullArm) {
            moment = y * piece.full_arm;
        }
        let hand = written.hand;
        [
            hand.write(Written::Amount, x),
            hand.write(Written::Amount, y),
            hand.write(Written::Moment, moment),
        ]
    }
}

fn added(first: [f64; 3], second: [f64; 3]) -> [f64; 3] {
    std::array::from_fn(|at| first[at] + second[at])
}

/// Cuts all along a beam, close enough to find its peaks to three digits whatever the reactions are.
pub(super) struct Survey {
    /// From left to right, each with whether it is at a station.
    parts: Vec<(FreePart, bool)>,
}

/// The largest size of an internal force, and its first place.
pub(super) struct FoundPeak {
    pub size: f64,
    pub x: f64,
}

impl Survey {
    pub fn of(beam: &Beam<'_>) -> Self {
        let mut parts = Vec::new();
        let mut add = |x: f64, just, is_at_station| {
            let cut = Cut { x: x.into(), just };
            parts.push((FreePart::new(beam, &cut, CutSide::Left), is_at_station));
        };
        for ends in beam.stations().windows(2) {
            let [from, to] = [ends[0].value(), ends[1].value()];
            add(from, CutSide::Right, true);
            if !beam.spread_over([from, to]).is_empty() {
                let steps = (SURVEY_STEPS * (to - from) / beam.length()).ceil();
                for step in 1..steps as u32 {
                    add(
                        from + (to - from) * f64::from(step) / steps,
                        CutSide::Right,
                        false,
                    );
                }
            }
            add(to, CutSide::Left, true);
        }
        Self { parts }
    }

    pub fn peak(&self, effect: Effect, written: &Writing<'_>) -> FoundPeak {
        // Rounding at every cut would only make a peak of its own noise.
        let written = Writing {
            hand: Hand::EXACT,
            ..*written
        };
        let mut peak = FoundPeak { size: 0.0, x: 0.0 };
        let Some((start, _)) = self.parts.first() else {
            return peak;
        };
        // Each load is worked out once, at the first cut, and its moment is carried from there to the others.
        let mut at_start = Vec::new();
        for load in written.loads {
            at_start.push((start.of_load(load, &written), load.moment_rate()));
        }
        let mut offer = |x: f64, value: f64| {
            if value.abs() > peak.size * (1.0 + 1e-9) {
                peak = FoundPeak {
                    size: value.abs(),
                    x,
                };
            }
        };
        let mut before: Option<(f64, [f64; 3])> = None;
        for (part, is_at_station) in &self.parts {
            let x = part.centre[0];
            let forces = part.forces_with(&written, |at| match at_start[at] {
                ([along, up, moment], Some(rate)) => {
                    [along, up, moment + rate * (x - start.centre[0])]
                }
                (_, None) => part.of_load(&written.loads[at], &written),
            });
            if let (Some((last_x, [_, shear, moment])), Effect::Moment) = (before, effect)
                && shear * forces[1] <= 0.0
                && shear != forces[1]
            {
                let run = (x - last_x) * shear / (shear - forces[1]);
                offer(last_x + run, moment + shear * run / 2.0);
            }
            if *is_at_station || effect != Effect::Moment {
                offer(x, forces[effect as usize]);
            }
            before = Some((x, forces));
        }
        peak
    }
}
