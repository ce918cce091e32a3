//! Marks, on a handout's sketch, the parts and loads that a diagnosis names. It adds no size and no number.

use std::collections::BTreeMap;

use super::part::ObjectPart;
use super::singled_out::PartOutline;
use crate::check::cuts::other_cuts;
use crate::check::{MarkedTable, NamedPiece, PieceSite};
use crate::figure::geometry::{Point, Ring, intersection, net_area};
use crate::figure::label::Label;
use crate::figure::sketch::{
    Callout, CalloutTarget, Guide, LoadGlyph, LoadPlace, Panel, ProfileLabel, Provenance,
    Silhouette, Sketch,
};
use crate::geometry::Plane;
use crate::problem::Part;
use crate::solve::{Row, Solution};

/// Returns whether the sketch shows the piece. `solution` is the one that it was made from.
pub(in crate::figure) fn mark_named(
    sketch: &mut Sketch,
    solution: &Solution<'_>,
    piece: &NamedPiece,
) -> bool {
    let cuts;
    let (table, places) = match &piece.site {
        PieceSite::Load(load) => {
            let panel = sketch.panels.first_mut();
            return panel.is_some_and(|panel| mark_load(panel, *load, &piece.words));
        }
        PieceSite::Rows(rows) => (solution.table(piece.subject), rows),
        PieceSite::InCut { cut, rows } => {
            cuts = other_cuts(solution, piece.subject);
            let Some(cut) = cuts.get(*cut) else {
                return false;
            };
            (&cut.table, rows)
        }
    };
    let rows = Vec::from_iter(places.iter().filter_map(|&at| table.rows.get(at)));
    mark_in_each_view(sketch, solution, piece.subject, &rows, &piece.words)
}

/// Marks the piece of each row that a student's own table has wrong, and what it leaves out. Gives the words for those
/// that the sketch shows.
pub(in crate::figure) fn mark_own_rows(
    sketch: &mut Sketch,
    solution: &Solution<'_>,
    table: &MarkedTable,
) -> Vec<String> {
    /// More marks than this would bury the figure.
    const MOST_MARKS: usize = 8;

    let mut by_row: BTreeMap<Option<usize>, Vec<&Row>> = BTreeMap::new();
    for piece in table.pieces.iter().filter(|piece| piece.is_marked) {
        by_row.entry(piece.row).or_default().push(&piece.shape);
    }
    let mut shown = Vec::new();
    for (row, shapes) in by_row.into_iter().take(MOST_MARKS) {
        let words = match row {
            Some(row) => format!("your row {row}"),
            None => "not in your table".into(),
        };
        if mark_in_each_view(sketch, solution, table.table.subject, &shapes, &words) {
            shown.push(words);
        }
    }
    shown
}

/// Returns whether the sketch has any view of the subject.
fn mark_in_each_view(
    sketch: &mut Sketch,
    solution: &Solution<'_>,
    subject: usize,
    rows: &[&Row],
    words: &str,
) -> bool {
    let parts = &solution.problem.subjects[subject].parts.parts;
    let (Some(typed), false) = (parts.first(), rows.is_empty()) else {
        return false;
    };
    let mut is_shown = false;
    for panel in &mut sketch.panels {
        if let Some(view) = panel.object_view
            && view.subject == subject
        {
            mark_rows(panel, view.plane, rows, typed, words);
            is_shown = true;
        }
    }
    is_shown
}

/// A heavy outline and a name say which is meant where there is no colour.
fn mark_rows(panel: &mut Panel, plane: Plane, rows: &[&Row], typed: &Part, words: &str) {
    // A part's first row is its outside, and any later ones are its gaps.
    let is_hole = rows[0].hole;
    let parts = Vec::from_iter(rows.iter().map(|row| ObjectPart::unlabelled(row, typed)));
    let outline = PartOutline::of(&parts, is_hole, plane);
    if !is_hole {
        let shade = intersection(&outline.rings, &material_of(panel));
        if !shade.is_empty() {
            panel.guides.push(Guide::Shade(shade));
        }
    }
    let targets = outline.leader_targets(&parts[0]);
    outline.add_to(panel, is_hole);
    add_name(panel, targets, words);
}

/// Where a panel has material, so that a shade leaves the holes clear.
fn material_of(panel: &Panel) -> Vec<Ring> {
    let (mut solids, mut holes) = (Vec::new(), Vec::new());
    for part in &panel.parts {
        if let Silhouette::Solid(rings) = &part.form {
            solids.extend_from_slice(rings);
        } else if let Silhouette::Hole(rings) = &part.form {
            holes.extend_from_slice(rings);
        }
    }
    let mut rings = net_area(&solids);
    for mut hole in holes {
        hole.reverse();
        rings.push(hole);
    }
    net_area(&rings)
}

/// A part that the handout names already keeps that one label.
fn add_name(panel: &mut Panel, targets: Vec<Point>, words: &str) {
    if words.is_empty() {
        return;
    }
    let bare = words.trim_matches(['“', '”']).replace('_', " ");
    for callout in &mut panel.callouts {
        if matches!(callout.target, CalloutTarget::Note(_)) && callout.label.text() == bare {
            callout.provenance = Provenance::Found;
            return;
        }
    }
    panel.callouts.push(Callout {
        target: CalloutTarget::Note(targets),
        label: Label::words(words),
        provenance: Provenance::Found,
    });
}

fn mark_load(panel: &mut Panel, load: usize, words: &str) -> bool {
    let Some(site) = panel.load_sites.iter().find(|site| site.load == load) else {
        return false;
    };
    match site.place.clone() {
        LoadPlace::Glyph(at) => {
            let sketch = &mut panel.loads[at];
            sketch.provenance = Provenance::Found;
            if words.is_empty() {
                return true;
            }
            let label = first_label(&mut sketch.action);
            *label = if label.is_empty() {
                Label::words(words)
            } else {
                Label::words(words).and_words(": ").and(label)
            };
        }
        LoadPlace::Wall(line) => {
            let middle = line[(line.len() - 1) / 2].midpoint(line[line.len() / 2]);
            panel.guides.push(Guide::Sleeve(vec![line]));
            add_name(panel, vec![middle], words);
        }
    }
    true
}

/// The label that a load's name goes before. One with none is given an empty one.
fn first_label(glyph: &mut LoadGlyph) -> &mut Label {
    match glyph {
        LoadGlyph::Force { label, .. } | LoadGlyph::Couple { label, .. } => label,
        LoadGlyph::Along(comb) => match comb.labels.iter_mut().find(|end| !end.is_empty()) {
            Some(end) => end,
            None => &mut comb.label,
        },
        LoadGlyph::Distributed {
            profile, labels, ..
        } => {
            if labels.is_empty() {
                labels.push(ProfileLabel {
                    at: profile.get(profile.len() / 2).copied().unwrap_or_default(),
                    label: Label::default(),
                });
            }
            &mut labels[0].label
        }
    }
}
