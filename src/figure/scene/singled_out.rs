//! Outlines and names, on a handout, the parts that its questions are about.

use std::collections::{BTreeSet, HashSet};

use super::object::{MOST_NAMED, Object};
use super::part::ObjectPart;
use super::sizes::note_target;
use super::viewpoint::Viewpoint;
use crate::figure::geometry::{Point, Ring, encloses, seamless_area};
use crate::figure::label::Label;
use crate::figure::sketch::{Callout, CalloutTarget, Guide, Panel, Provenance, Silhouette};
use crate::geometry::Plane;
use crate::problem::{Choice, Term};
use crate::quantity::Target;
use crate::solve::Solution;

/// The places of a subject's parts that the questions are about, outright or through choices and formulas.
pub(super) fn parts_asked(solution: &Solution, subject: usize) -> BTreeSet<usize> {
    let (problem, names) = (solution.problem, &solution.problem.names);
    let mut targets = Vec::new();
    let mut terms: Vec<&Term> = Vec::new();
    for question in solution.questions() {
        targets.extend(question.target);
        terms.extend(question.choices.iter().filter_map(Choice::term));
    }
    let mut parts = BTreeSet::new();
    let mut followed = HashSet::new();
    loop {
        for term in terms.drain(..) {
            for name in term.typed.expr().names() {
                targets.extend(names.target_in_expression(name));
                if subject == 0
                    && names.is_position(name)
                    && let Some((part, _)) = name.rsplit_once('.')
                {
                    parts.extend(names.parts[subject].find(part));
                }
            }
        }
        match targets.pop() {
            None => return parts,
            Some(Target::Quantity(quantity)) if quantity.subject == subject => {
                parts.extend(quantity.part);
            }
            Some(Target::Derived(index)) if followed.insert(index) => {
                terms.push(&problem.derived[index].formula);
                terms.extend(problem.unknowns.get(index).map(|it| &it.condition));
            }
            Some(Target::Quantity(_) | Target::Derived(_)) => {}
        }
    }
}

/// Adds them to one view. That comes after its sizes, so that no name takes the place of one.
pub(super) fn add(panel: &mut Panel, object: &Object, view: &Viewpoint) {
    let parts = object.parts.chunk_by(|a, b| a.index == b.index);
    let asked = parts.filter_map(|rows| Some((rows[0].asked_name.as_ref()?, rows)));
    for (count, (name, rows)) in asked.enumerate() {
        if count == MOST_NAMED {
            panel.audit.is_crowded = true;
            return;
        }
        let copies =
            Vec::from_iter(rows.chunk_by(|a, b| a.first_row_of_copy == b.first_row_of_copy));
        let mut targets = Vec::new();
        for copy in &copies {
            let is_hole = copy[0].typed.hole;
            let outline = PartOutline::of(copy, is_hole, view.plane);
            targets.extend(outline.leader_targets(&copy[0]));
            outline.add_to(panel, is_hole);
        }
        // A part's quantities are those of all its mirror images together.
        let label = match copies.len() {
            1 => Label::words(name),
            2 => Label::words(name).and_words(" (both)"),
            all => Label::words(name).and_words(&format!(" (all {all})")),
        };
        prefer_unshared(&mut targets, object, rows[0].index, view.plane);
        panel.callouts.push(Callout {
            target: CalloutTarget::Note(targets),
            label,
            provenance: Provenance::Given,
        });
    }
}

/// How one copy of a part appears in a view.
pub(super) struct PartOutline {
    /// With no seams between its pieces.
    pub rings: Vec<Ring>,
    /// What has no area there. A particle is a line of one point.
    lines: Vec<Vec<Point>>,
}

impl PartOutline {
    /// `is_hole` is whether the part as a whole is one.
    pub fn of(rows: &[ObjectPart], is_hole: bool, plane: Plane) -> Self {
        let (mut rings, mut lines) = (Vec::new(), Vec::new());
        for row in rows {
            let is_gap = row.is_hole != is_hole;
            match row.silhouette(plane) {
                Silhouette::Solid(own) if !is_gap => rings.extend(own),
                Silhouette::Solid(own) if row.faces(plane) => {
                    for mut ring in own {
                        ring.reverse();
                        rings.push(ring);
                    }
                }
                // From the side, a gap is hidden.
                _ if is_gap => {}
                Silhouette::Particle(at) => lines.push(vec![at]),
                line => lines.push(line.points().collect()),
            }
        }
        if !rings.is_empty() {
            rings = seamless_area(&rings);
        }
        Self { rings, lines }
    }

    /// Where a leader may end that names it. `first` is its first row.
    pub fn leader_targets(&self, first: &ObjectPart) -> Vec<Point> {
        let form = match self.lines.first() {
            Some(line) if self.rings.is_empty() => line_as_form(line),
            _ => Silhouette::Solid(self.rings.clone()),
        };
        match note_target(first, &form) {
            CalloutTarget::Note(points) => points,
            _ => Vec::new(),
        }
    }

    pub fn add_to(self, panel: &mut Panel, is_hole: bool) {
        for ring in self.rings {
            panel.guides.push(Guide::Part { ring, is_hole });
        }
        if !self.lines.is_empty() {
            panel.guides.push(Guide::Sleeve(self.lines));
        }
    }
}

fn line_as_form(line: &[Point]) -> Silhouette {
    match line {
        [only] => Silhouette::Particle(*only),
        _ => Silhouette::Wire(line.to_vec()),
    }
}

/// Keeps the places for a leader that lie in no other part, unless there are none.
fn prefer_unshared(targets: &mut Vec<Point>, object: &Object, index: usize, plane: Plane) {
    let mut unshared = targets.clone();
    for other in object.parts.iter().filter(|other| other.index != index) {
        if let Silhouette::Solid(rings) = other.silhouette(plane) {
            unshared.retain(|&target| !encloses(&rings, target));
        }
    }
    if !unshared.is_empty() {
        *targets = unshared;
    }
}
