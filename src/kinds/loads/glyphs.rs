//! The arrows, arcs and diagrams that stand for the given loads. Each is scaled to the largest of its own sort.

use super::scenery::{MOST_FREE_COUPLES, PointForce, Scenery, SpreadLoad};
use super::solve::acute_angle;
use crate::expr::{Dimension, Num};
use crate::figure::geometry::{Interval, Point, Rect, RectExt, Vec2, Vec2Ext};
use crate::figure::label::Label;
use crate::figure::scene::{Wording, is_square, project, project_step};
use crate::figure::sketch::{
    Callout, CalloutTarget, Guide, LoadGlyph, Panel, ProfileLabel, Provenance, Silhouette,
};
use crate::geometry::{Coord, Plane, Vector};
use crate::shapes::{Curve, Integration};

/// A load's diagram is sampled in this many steps.
const PROFILE_STEPS: u8 = 48;
/// An intensity that is less than this share of the heaviest is nothing.
const NEGLIGIBLE: f64 = 1e-9;
/// How far the arms of a force's angle run, as a share of the figure's width.
const SLANT_REACH: f64 = 0.12;

pub(super) fn add_forces(panel: &mut Panel, scenery: &Scenery<'_>, wording: Wording) {
    let mut strongest = f64::MIN_POSITIVE;
    for PointForce { force, .. } in &scenery.forces {
        strongest = strongest.max(project_step(Plane::XY, force).magnitude());
    }
    for PointForce {
        force,
        at,
        aim,
        caption,
    } in &scenery.forces
    {
        let arrow = project_step(Plane::XY, force) * strongest.recip();
        let size = match aim {
            Some(aim) => wording.value(&aim.size.abs(), Dimension::FORCE),
            None => force_label(force, wording),
        };
        panel.add_given_load(
            caption.index,
            LoadGlyph::Force {
                at: project(Plane::XY, at),
                force: arrow,
                label: caption.authored().unwrap_or(size),
            },
        );
        if let (Some(aim), false) = (aim, scenery.is_crowded()) {
            add_slant(
                panel,
                project(Plane::XY, at),
                -arrow.unit(),
                &aim.angle,
                wording,
                false,
            );
        }
    }
}

/// Marks the acute angle between the level and a line at `angle`, which leaves `vertex` along `arm`. That arm is drawn
/// too if it `needs_arm`. A line that is level or upright needs no mark.
pub(super) fn add_slant(
    panel: &mut Panel,
    vertex: Point,
    arm: Vec2,
    angle: &Num,
    wording: Wording,
    needs_arm: bool,
) {
    if is_square(arm) {
        return;
    }
    let mut extent = Rect::around(panel.parts.iter().flat_map(|part| part.form.points()));
    for guide in &panel.guides {
        if let Guide::Curve(points) = guide {
            extent = extent.union(Rect::around(points.iter().copied()));
        }
    }
    // A panel has twice as much room across as up. One with no extent has a pixel to the unit.
    let size = extent
        .x_range()
        .length()
        .max(2.0 * extent.y_range().length());
    let reach = SLANT_REACH * if size > 0.0 { size } else { 400.0 };
    let level = Vec2::new(arm.x.signum(), 0.0);
    let end = vertex + level * reach;
    let is_along_beam = panel.parts.iter().any(|part| {
        matches!(part.form, Silhouette::Beam(beam) if beam.p0.y == end.y && (beam.p0.x..=beam.p1.x).contains(&end.x))
    });
    if !is_along_beam {
        panel.guides.push(Guide::Dashed(vec![vertex, end]));
    }
    if needs_arm {
        panel
            .guides
            .push(Guide::Dashed(vec![vertex, vertex + arm * reach]));
    }
    let to_arm = level.cross(arm).atan2(level.dot(arm));
    panel.callouts.push(Callout {
        target: CalloutTarget::Angle {
            vertex,
            angles: Interval::between(level.angle(), level.angle() + to_arm),
            reach,
        },
        label: wording.angle(&acute_angle(angle, wording.symbolic)),
        provenance: Provenance::Given,
    });
}

/// A slanting force is given by its components, as it was typed.
fn force_label(force: &Vector, wording: Wording) -> Label {
    if is_square(project_step(Plane::XY, force)) {
        return wording.value(&force.length(), Dimension::FORCE);
    }
    Label::pair(
        &wording.value(&force[Coord::X], Dimension::FORCE),
        &wording.value(&force[Coord::Y], Dimension::FORCE),
    )
}

pub(super) fn add_couples(panel: &mut Panel, scenery: &Scenery<'_>, wording: Wording) {
    let mut free_places = free_places(scenery).into_iter();
    for load in &scenery.couples {
        let place = match load.at {
            Some(at) => Some(project(Plane::XY, at)),
            None => free_places.next(),
        };
        let Some(at) = place else { continue };
        let size = wording.value(&load.moment.abs(), Dimension::MOMENT);
        let label = load.caption.authored().unwrap_or(size);
        panel.add_given_load(
            load.caption.index,
            LoadGlyph::Couple {
                at,
                anticlockwise: load.moment.value() > 0.0,
                label,
            },
        );
    }
}

/// A couple acts nowhere in particular, so each is sketched in the middle of the widest gap that is left.
fn free_places(scenery: &Scenery<'_>) -> Vec<Point> {
    let mut gaps: Vec<Interval> = scenery
        .stations
        .windows(2)
        .map(|pair| Interval::between(pair[0], pair[1]))
        .collect();
    if gaps.iter().all(|gap| gap.length() == 0.0) {
        gaps = vec![scenery.span()];
    }
    let mut places = Vec::new();
    while places.len() < scenery.couples.len().min(MOST_FREE_COUPLES)
        && let Some(widest) = gaps
            .iter_mut()
            .max_by(|a, b| a.length().total_cmp(&b.length()))
    {
        let upper_half = Interval::between(widest.middle(), widest.high);
        widest.high = upper_half.low;
        gaps.push(upper_half);
        places.push(Point::new(
            upper_half.low,
            scenery.level_under([upper_half.low, upper_half.high]),
        ));
    }
    places
}

pub(super) fn add_distributed(panel: &mut Panel, scenery: &Scenery<'_>, wording: Wording) {
    let mut profiles = Vec::new();
    let mut heaviest = scenery.lines.heaviest();
    for load in &scenery.distributed {
        let Some(profile) = LoadProfile::sampled(load) else {
            continue;
        };
        for sample in &profile.samples {
            heaviest = heaviest.max(sample.y.abs());
        }
        profiles.push(profile);
    }
    scenery
        .lines
        .add_combs(panel, scenery.member, heaviest, wording);
    for mut profile in profiles {
        for sample in &mut profile.samples {
            sample.y /= heaviest;
        }
        let level = scenery.level_under(profile.load.limits());
        panel.add_given_load(profile.index, profile.into_glyph(level, wording));
    }
}

/// What a table says of a distributed load's downward intensity: its value at each end, or its equation.
pub(super) fn intensity_in_words(load: &SpreadLoad<'_>, wording: Wording) -> Label {
    let Some(mut profile) = LoadProfile::sampled(load) else {
        return Label::default();
    };
    let peak = profile
        .samples
        .iter()
        .fold(f64::MIN_POSITIVE, |peak, it| peak.max(it.y.abs()));
    for sample in &mut profile.samples {
        sample.y /= peak;
    }
    if let Some(label) = profile.only_label(wording) {
        return label;
    }
    let [start, end] =
        [0, 1].map(|end| wording.value(&profile.value_at(end), Dimension::LINE_LOAD));
    if start == end {
        start
    } else {
        start.and_words(" to ").and(&end)
    }
}

struct LoadProfile<'a> {
    load: &'a Integration,
    /// Its place in the problem's list.
    index: usize,
    authored: Option<Label>,
    curve: &'a Curve,
    /// Each is an x and the downward intensity there.
    samples: Vec<Point>,
}

fn share_at(step: u8) -> f64 {
    f64::from(step) / f64::from(PROFILE_STEPS)
}

impl<'a> LoadProfile<'a> {
    fn sampled(
        &SpreadLoad {
            spread: load,
            caption,
        }: &SpreadLoad<'a>,
    ) -> Option<Self> {
        let (_, curve) = load.curves.first()?;
        let [from, to] = load.limits();
        let mut samples = Vec::new();
        for share in (0..=PROFILE_STEPS).map(share_at) {
            samples.push(Point::new(
                Interval::between(from, to).part_way(share),
                curve.along([from, to], share),
            ));
        }
        Some(Self {
            load,
            index: caption.index,
            authored: caption.authored(),
            curve,
            samples,
        })
    }

    fn ends(&self) -> [Point; 2] {
        [self.samples[0], self.samples[usize::from(PROFILE_STEPS)]]
    }

    fn is_straight(&self) -> bool {
        let [first, last] = self.ends();
        (0..).zip(&self.samples).all(|(step, sample)| {
            (first.lerp(last, share_at(step)).y - sample.y).abs() < NEGLIGIBLE
        })
    }

    /// The author's words or the equation, unless its values at the ends are what it is labelled with.
    fn only_label(&self, wording: Wording) -> Option<Label> {
        if self.authored.is_some() || self.is_straight() {
            return self.authored.clone();
        }
        Some(Label::formula("w").equals(&wording.expression(&self.curve.typed)))
    }

    /// A uniform load has one value, a straight one has a value at each end, and any other has its equation.
    fn into_glyph(self, level: f64, wording: Wording) -> LoadGlyph {
        let size_at = |end| wording.value(&self.value_at(end).abs(), Dimension::LINE_LOAD);
        if let Some(label) = self.only_label(wording) {
            let labels = vec![ProfileLabel {
                at: self.peak_near_middle(),
                label,
            }];
            return LoadGlyph::Distributed {
                profile: self.samples,
                level,
                labels,
            };
        }
        let ends = self.ends();
        let mut labels = Vec::new();
        if ends[0].y == ends[1].y {
            labels.push(ProfileLabel {
                at: ends[0].lerp(ends[1], 0.5),
                label: size_at(0),
            });
        } else {
            for (end, at) in ends.into_iter().enumerate() {
                if at.y.abs() > NEGLIGIBLE {
                    labels.push(ProfileLabel {
                        at,
                        label: size_at(end),
                    });
                }
            }
        }
        LoadGlyph::Distributed {
            profile: ends.into(),
            level,
            labels,
        }
    }

    /// The highest point of the middle half, where a label is clear of the neighbouring loads.
    fn peak_near_middle(&self) -> Point {
        let count = self.samples.len();
        let middle = self.samples[count / 4..count * 3 / 4].iter().copied();
        middle
            .max_by(|a, b| a.y.abs().total_cmp(&b.y.abs()))
            .unwrap_or_default()
    }

    /// `end` is 0 for the start of the load and 1 for its end.
    fn value_at(&self, end: usize) -> Num {
        let number = self.curve.along(self.load.limits(), end as f64);
        self.curve
            .symbolic
            .at(Coord::X.name(), &self.load.range[end], number)
    }
}
