//! The loaded beam above its shear and moment diagrams, all to one scale along x.

use super::free_body::add_known;
use crate::expr::{Dimension, Num};
use crate::figure::beam::{Graph, KeyValue, Station};
use crate::figure::geometry::{Interval, Point};
use crate::figure::label::Label;
use crate::figure::scene::Wording;
use crate::figure::sketch::{Arrangement, Guide, Panel, Provenance, Sketch};
use crate::figure::{Drawing, lay_out};
use crate::geometry::Coord;
use crate::kinds::loads::beam::actions::{Cut, CutSide};
use crate::kinds::loads::beam::forces::{Beam, Effect};
use crate::kinds::loads::beam::solve::Member;
use crate::kinds::loads::scenery::Scenery;
use crate::kinds::loads::sketch::{loaded_panel, wording_of};
use crate::solve::Solution;
use crate::sorting::Sorting;

/// A curve across the whole beam is drawn in this many steps.
const STEPS: f64 = 120.0;
/// With more key values than this, a graph shows only its largest.
const MOST_VALUES: usize = 16;
/// A closed form longer than this is left to the text.
const LONGEST_LABEL: usize = 24;
/// Two values that differ by less than this share are one.
const SAME_VALUE: f64 = 1e-9;

pub(in crate::kinds::loads::beam) fn diagrams(
    solution: &Solution<'_>,
    subject: usize,
    beam: &Beam<'_>,
    effects: &[Effect],
) -> Option<Drawing> {
    let wording = wording_of(solution);
    let member = Member::of(solution, subject).ok()?;
    // The panels line up only if none of them reaches past the beam.
    let mut scenery = Scenery::of(solution, subject);
    scenery
        .points
        .retain(|point| member.bar.spans(&point.at[Coord::X]));
    let mut loading = loaded_panel(&scenery, wording);
    for (support, reaction) in member.supports.iter().zip(&member.reactions) {
        let applied = (&reaction.force, &reaction.couple);
        add_known(
            &mut loading,
            &support.at,
            applied,
            wording,
            Provenance::Found,
        );
    }

    let mut places = beam.stations();
    places.extend(
        beam.critical_cuts(Effect::Moment)
            .into_iter()
            .map(|cut| cut.x),
    );
    places.order_by(|a, b| a.value().total_cmp(&b.value()));
    places.dedup_by_key(|x| x.value());

    let mut panels = vec![loading];
    for &effect in effects {
        let is_last = effects.last() == Some(&effect);
        let mut stations = Vec::new();
        for x in &places {
            let label = if is_last {
                short_label(x, Dimension::LENGTH, wording)
            } else {
                None
            };
            stations.push(Station {
                x: x.value(),
                label: label.unwrap_or_default(),
            });
        }
        let ends = beam.range.each_ref().map(|x| Point::new(x.value(), 0.0));
        panels.push(Panel {
            // They set the scale.
            guides: Vec::from(ends.map(|end| Guide::Curve(vec![end]))),
            graph: Some(Graph {
                name: Label::formula(effect.letter()),
                curve: curve(beam, effect),
                values: key_values(beam, effect, wording),
                stations,
            }),
            ..Panel::default()
        });
    }
    lay_out(&Sketch {
        title: "The beam with its shear and bending moment diagrams".into(),
        panels,
        arrangement: Arrangement::Column,
        ..Sketch::default()
    })
}

/// None where it would be too long, or would pass a symbol's nominal value off as a result.
fn short_label(value: &Num, dimension: Dimension, wording: Wording) -> Option<Label> {
    if !wording.symbolic {
        return Some(wording.value(value, dimension));
    }
    let form = value.closed_form()?;
    let is_short = wording.expression(&form).characters() <= LONGEST_LABEL;
    is_short.then(|| wording.value(value, dimension))
}

fn curve(beam: &Beam<'_>, effect: Effect) -> Vec<Point> {
    let plain = beam.without_closed_forms();
    let point = |x: f64, just| {
        let forces = plain.at(&Cut { x: x.into(), just });
        Point::new(x, forces.get(effect).value())
    };
    let mut curve = Vec::new();
    for pair in plain.critical_cuts(effect).windows(2) {
        let range = Interval::between(pair[0].x.value(), pair[1].x.value());
        if range.length() == 0.0 {
            continue;
        }
        curve.push(point(range.low, CutSide::Right));
        if !plain.spread_over([range.low, range.high]).is_empty() {
            let steps = (STEPS * range.length() / beam.length()).ceil();
            for step in 1..steps as u32 {
                curve.push(point(
                    range.part_way(f64::from(step) / steps),
                    CutSide::Right,
                ));
            }
        }
        curve.push(point(range.high, CutSide::Left));
    }
    curve
}

/// The value at each place where it can be extreme, the largest first. One that holds along a stretch is given once.
fn key_values(beam: &Beam<'_>, effect: Effect, wording: Wording) -> Vec<KeyValue> {
    let mut found: Vec<(Cut, Num)> = Vec::new();
    for cut in beam.critical_cuts(effect) {
        let value = beam.at(&cut).get(effect).clone();
        found.push((cut, value));
    }
    let largest = found
        .iter()
        .map(|it| it.1.value().abs())
        .fold(0.0, f64::max);
    let is_same = |a: f64, b: f64| (a - b).abs() <= SAME_VALUE * largest;

    let mut values = Vec::new();
    for run in found.chunk_by(|a, b| is_same(a.1.value(), b.1.value())) {
        let ((first, value), (last, _)) = (&run[0], &run[run.len() - 1]);
        let Some(label) = short_label(value, effect.dimension(), wording) else {
            continue;
        };
        if value.value() == 0.0 && largest > 0.0 {
            continue;
        }
        let side = match (run.len(), first.just) {
            (1, CutSide::Left) => -1.0,
            (1, CutSide::Right) => 1.0,
            _ => 0.0,
        };
        values.push(KeyValue {
            at: Point::new(first.x.value().midpoint(last.x.value()), value.value()),
            label,
            side,
            is_peak: largest > 0.0 && is_same(value.value().abs(), largest),
        });
    }
    values.order_by_key(|value| !value.is_peak);
    if values.len() > MOST_VALUES {
        values.truncate(1);
    }
    values
}
