//! The arrows of a distributed load, the diagram of a pressure, and the force that either comes to.

use super::{Lines, SketchedLine, point};
use crate::expr::{Dimension, Num};
use crate::figure::Detail;
use crate::figure::fluid::{Comb, Tooth};
use crate::figure::geometry::{Direction, Interval, Vec2Ext};
use crate::figure::label::Label;
use crate::figure::scene::{Wording, project_step};
use crate::figure::sketch::{
    DimensionLine, LoadGlyph, LoadPlace, LoadSite, LoadSketch, Panel, Provenance, Witness,
};
use crate::geometry::{Coord, Plane};
use crate::kinds::loads::beam::Member;
use crate::kinds::loads::glyphs::add_slant;
use crate::kinds::loads::line::fluid::Fluid;
use crate::kinds::loads::line::path::Path;
use crate::kinds::loads::line::solve::{Push, heading};

impl Lines<'_> {
    /// The largest intensity of the distributed loads.
    pub fn heaviest(&self) -> f64 {
        let mut heaviest = f64::MIN_POSITIVE;
        for load in &self.loads {
            if let Push::Distributed { heights, .. } = &load.line.push {
                heaviest = (heights.iter()).fold(heaviest, |most, it| most.max(it.value().abs()));
            }
        }
        heaviest
    }

    /// Distributed loads are to the scale of the `heaviest`. Finding a pressure is the student's job.
    pub fn add_combs(
        &self,
        panel: &mut Panel,
        member: Option<&Member>,
        heaviest: f64,
        wording: Wording,
    ) {
        if self.is_freed {
            return;
        }
        let mut pressures = Vec::new();
        for load in &self.loads {
            match &load.line.push {
                Push::Distributed { heights, angle } => {
                    add_distributed(panel, load, (heights, angle.as_ref()), heaviest, wording);
                }
                Push::Fluid(fluid) if wording.detail == Detail::Solution => {
                    let stretches = fluid.stretches.iter();
                    pressures.extend(stretches.map(|stretch| pressure(fluid, stretch, wording)));
                }
                Push::Fluid(_) => panel.load_sites.push(LoadSite {
                    load: load.index,
                    place: LoadPlace::Wall(load.line.path.outline()),
                }),
            }
        }
        let teeth = pressures.iter().flat_map(|comb| &comb.teeth);
        let highest = teeth.fold(f64::MIN_POSITIVE, |most, it| most.max(it.push.magnitude()));
        let (is_on_bar, mut written) = (!self.has_slabs(member), Vec::new());
        for mut comb in pressures {
            for tooth in &mut comb.teeth {
                tooth.push /= highest;
            }
            // Walls that meet have one pressure there.
            for label in comb.labels.iter_mut().chain([&mut comb.label]) {
                if written.contains(label) {
                    *label = Label::default();
                }
                written.push(label.clone());
            }
            panel.loads.push(LoadSketch {
                action: LoadGlyph::Along(Comb { is_on_bar, ..comb }),
                provenance: Provenance::Found,
            });
        }
    }

    /// The one force that a lone load comes to, where it meets its line. Returns whether there is one.
    pub fn add_resultant(&self, panel: &mut Panel, wording: Wording) -> bool {
        let [SketchedLine { load, line, .. }] = &self.loads[..] else {
            return false;
        };
        let Some(meets) = &line.meets else {
            return false;
        };
        let action = LoadGlyph::Force {
            at: point(meets.point()),
            force: project_step(Plane::XY, &load.force).unit(),
            label: wording.result("R", &load.force.length(), Dimension::FORCE),
        };
        let provenance = Provenance::Found;
        panel.loads.push(LoadSketch { action, provenance });
        for (coord, direction, name) in [
            (Coord::X, Direction::Horizontal, "x̄"),
            (Coord::Y, Direction::Vertical, "ȳ"),
        ] {
            let is_plain = line.path.bend.is_none() && line.path.chord()[coord].is_zero();
            if is_plain || meets[coord].value().abs() <= self.slack() {
                continue;
            }
            let witness = |at: f64, across: f64| Witness {
                at,
                extent: Some(Interval::at(across)),
            };
            panel.dimensions.push(DimensionLine {
                direction,
                ends: [
                    witness(0.0, 0.0),
                    witness(meets[coord].value(), meets[coord.across()].value()),
                ],
                between_edges: None,
                label: wording.result(name, &meets[coord], Dimension::LENGTH),
                provenance,
            });
        }
        true
    }
}

fn add_distributed(
    panel: &mut Panel,
    load: &SketchedLine<'_>,
    (heights, angle): (&[Num; 2], Option<&Num>),
    heaviest: f64,
    wording: Wording,
) {
    let along = project_step(Plane::XY, &heading(angle));
    let teeth = [0, 1].map(|end| Tooth {
        at: point(load.line.ends()[end].point()),
        push: along * (heights[end].value() / heaviest),
    });
    let mut comb = labelled(teeth.into(), heights, |height| {
        wording.value(height, Dimension::LINE_LOAD)
    });
    if let Some(caption) = &load.caption {
        (comb.labels, comb.label) = (Default::default(), caption.clone());
    }
    panel.add_given_load(load.index, LoadGlyph::Along(comb));
    if let Some(angle) = angle {
        // The angle stands clear of the arrows, on the far side of the line.
        let sum = teeth[0].push + teeth[1].push;
        let onward = if sum.dot(along) < 0.0 { -along } else { along };
        add_slant(
            panel,
            teeth[0].at.midpoint(teeth[1].at),
            onward,
            angle,
            wording,
            true,
        );
    }
}

/// Its teeth are as long as the pressure.
fn pressure(fluid: &Fluid, stretch: &Path, wording: Wording) -> Comb {
    let mut teeth = Vec::new();
    for at in stretch.outline() {
        let across = match &stretch.bend {
            Some(bend) => (at - point(bend.centre.point())) * (bend.sense * fluid.side.sign()),
            None => project_step(Plane::XY, &fluid.across(&stretch.chord())),
        };
        let pressure = fluid.specific_weight.value() * (fluid.surface.value() - at.y);
        let push = across.unit() * pressure;
        teeth.push(Tooth { at, push });
    }
    let ends = stretch.ends.each_ref().map(|end| fluid.pressure(end));
    let mut comb = labelled(teeth, &ends, |pressure| pressure_label(pressure, wording));
    if stretch.bend.is_some() && !comb.label.is_empty() {
        // The middle of an arc is not level with its ends.
        comb.labels[0] = std::mem::take(&mut comb.label);
    }
    comb
}

fn pressure_label(pressure: &Num, wording: Wording) -> Label {
    let usual = wording.units.shown_pressure();
    if usual == wording.units.shown(Dimension::STRESS) {
        return wording.value(pressure, Dimension::STRESS);
    }
    wording.in_unit(pressure, &usual)
}

/// With one label for a uniform load, and otherwise one at each end that is loaded.
fn labelled(teeth: Vec<Tooth>, ends: &[Num; 2], label_of: impl Fn(&Num) -> Label) -> Comb {
    let [first, second] = ends.each_ref().map(|value| {
        if value.is_zero() {
            return Label::default();
        }
        label_of(&value.abs())
    });
    let (labels, label) = if ends[0].is_same_as(&ends[1], 0.0) {
        (Default::default(), first)
    } else {
        ([first, second], Label::default())
    };
    Comb {
        teeth,
        labels,
        label,
        is_on_bar: true,
    }
}
