//! Puts a sketch into words, for a reader who cannot see it.
//!
//! It works from the sketch alone, so it gives away nothing that the picture does not.

mod outline;

use self::outline::{STRAIGHT, area_in_words, heading_in_words};
use super::geometry::{DIRECTIONS, Direction, Rect, RectExt};
use super::label::{Label, shortened};
use super::sketch::{
    AxisKind, CalloutTarget, DimensionLine, LoadGlyph, Panel, Silhouette, Sketch, Symbol,
};
use crate::sorting::Sorting;

/// In characters.
const LONGEST: usize = 4000;
/// A list in a description stops after this many items.
const MOST_ITEMS: usize = 24;

/// Some sentences, to follow the sketch's title.
pub(super) fn describe(sketch: &Sketch) -> String {
    let mut sentences = Vec::new();
    sentences.extend(sketch.picture.iter().map(|it| it.description.clone()));
    for (index, panel) in sketch.panels.iter().enumerate() {
        if let Some(caption) = &panel.caption {
            sentences.push(caption.text());
        } else if sketch.panels.len() > 1 {
            sentences.push(format!("View {}", index + 1));
        }
        add_panel(&mut sentences, panel);
    }
    for schedule in &sketch.schedules {
        let rows = schedule.rows.iter().map(|row| {
            let cells: Vec<String> = row.iter().map(Label::text).collect();
            cells.join(" ").trim().to_owned()
        });
        add_list(&mut sentences, "A table lists", rows.collect());
    }
    sentences.extend(sketch.footnotes.iter().map(Label::text));
    shortened(&(sentences.join(". ") + "."), LONGEST)
}

fn add_panel(sentences: &mut Vec<String>, panel: &Panel) {
    let forms = panel.parts.iter().map(|part| form_in_words(&part.form));
    add_list(sentences, "It shows", with_counts(forms));
    add_list(
        sentences,
        "There is",
        panel.pools.iter().map(|pool| pool.in_words()).collect(),
    );
    add_list(sentences, "Supports:", supports_in_words(panel));
    if let Some(graph) = &panel.graph {
        let opening = format!("From left to right, {} is", graph.name.text());
        add_list(sentences, &opening, graph.values_in_words());
    }
    let loads = panel.loads.iter().map(|load| load_in_words(&load.action));
    add_list(sentences, "Loads:", loads.collect());
    for direction in DIRECTIONS {
        let heading = match direction {
            Direction::Horizontal => "Widths:",
            Direction::Vertical => "Heights:",
        };
        add_list(sentences, heading, dimensions_in_words(panel, direction));
    }
    let mut notes = Vec::new();
    for callout in &panel.callouts {
        notes.push(match callout.target {
            CalloutTarget::Angle { .. } => format!("an angle of {}", callout.label.text()),
            CalloutTarget::Span { .. } => format!("{} on a slant", callout.label.text()),
            CalloutTarget::Radius { .. }
            | CalloutTarget::Diameter { .. }
            | CalloutTarget::Note(_) => callout.label.text(),
        });
    }
    add_list(sentences, "Labels:", notes);

    let mut points = Vec::new();
    for spot in &panel.spots {
        if let Some(label) = &spot.label
            && spot.symbol != Symbol::Origin
        {
            points.push(label.text());
        }
    }
    add_list(sentences, "Points:", points);
    let axes = panel.axes.iter().map(|axis| match axis.kind {
        AxisKind::Centroidal => format!("{} through the centroid", axis.label.text()),
        AxisKind::Reference | AxisKind::Named | AxisKind::Principal => axis.label.text(),
    });
    add_list(sentences, "Axes:", axes.collect());
}

fn supports_in_words(panel: &Panel) -> Vec<String> {
    let mut words = Vec::new();
    for support in &panel.supports {
        let spot = panel.spots.iter().rfind(|spot| spot.at == support.at);
        words.push(support.in_words(spot.and_then(|spot| spot.label.as_ref())));
    }
    words
}

/// Adds nothing for an empty list.
fn add_list(sentences: &mut Vec<String>, opening: &str, mut items: Vec<String>) {
    if items.len() > MOST_ITEMS {
        let rest = format!("and {} more", items.len() - MOST_ITEMS);
        items.truncate(MOST_ITEMS);
        items.push(rest);
    }
    if !items.is_empty() {
        sentences.push(format!("{opening} {}", items.join("; ")));
    }
}

/// Says once what follows itself: "a straight length (3 times)".
fn with_counts(items: impl Iterator<Item = String>) -> Vec<String> {
    let items: Vec<String> = items.collect();
    let runs = items.chunk_by(|a, b| a == b).map(|run| match run.len() {
        1 => run[0].clone(),
        count => format!("{} ({count} times)", run[0]),
    });
    runs.collect()
}

fn form_in_words(form: &Silhouette) -> String {
    match form {
        Silhouette::Solid(rings) => area_in_words(rings),
        Silhouette::Hole(rings) => format!("a cut-out: {}", area_in_words(rings)),
        Silhouette::Cavity(_) => "a hidden hole".into(),
        Silhouette::Wire(points) if points.len() == 2 => "a straight length".into(),
        Silhouette::Wire(_) => "a curved length".into(),
        Silhouette::Particle(_) => "a point".into(),
        Silhouette::Beam(_) => "a level beam".into(),
        Silhouette::Bar(points) if points.len() == 2 => "a straight bar".into(),
        Silhouette::Bar(_) => "a bent bar".into(),
    }
}

fn load_in_words(load: &LoadGlyph) -> String {
    match load {
        LoadGlyph::Force { force, label, .. } => {
            format!(
                "a force {}, pointing {}",
                label.text(),
                heading_in_words(*force)
            )
        }
        LoadGlyph::Couple {
            anticlockwise,
            label,
            ..
        } => {
            let sense = if *anticlockwise {
                "anticlockwise"
            } else {
                "clockwise"
            };
            format!("a couple {} {sense}", label.text())
        }
        LoadGlyph::Along(comb) => {
            let values: Vec<String> = comb.labels().map(Label::text).collect();
            let push = comb.teeth.iter().map(|tooth| tooth.push).sum();
            format!(
                "a load along a line, {}, pointing {}",
                values.join(" to "),
                heading_in_words(push)
            )
        }
        LoadGlyph::Distributed { labels, .. } => {
            let values: Vec<String> = labels.iter().map(|it| it.label.text()).collect();
            format!("a distributed load {}", values.join(" to "))
        }
    }
}

/// From left to right or from the bottom up, each with what it runs between.
fn dimensions_in_words(panel: &Panel, direction: Direction) -> Vec<String> {
    let object = Rect::around(panel.parts.iter().flat_map(|part| part.form.points()));
    let is_at = |at: f64, level: f64| (at - level).abs() <= object.longer_side() * STRAIGHT;
    let range = object.along(direction);
    let (near_side, far_side) = match direction {
        Direction::Horizontal => ("the far left", "the far right"),
        Direction::Vertical => ("the bottom", "the top"),
    };
    let mut landmarks = vec![
        (range.low, near_side.to_owned()),
        (range.high, far_side.into()),
    ];
    for spot in &panel.spots {
        let name = match &spot.label {
            Some(label) => label.text(),
            None if spot.symbol == Symbol::Centre => "a centre".into(),
            None => continue,
        };
        landmarks.push((spot.at.get_coord(direction), name));
    }
    let name_at = |at: f64| landmarks.iter().find(|(level, _)| is_at(at, *level));

    let mut dimensions: Vec<&DimensionLine> = panel.dimensions.iter().collect();
    dimensions.retain(|dimension| dimension.direction == direction);
    dimensions.order_by(|a, b| a.ends[0].at.total_cmp(&b.ends[0].at));
    let mut words = Vec::new();
    let mut reached = f64::NAN;
    for DimensionLine { ends, label, .. } in dimensions {
        let [low, high] = ends.map(|end| end.at);
        let mut phrase = label.text();
        if is_at(low, range.low) && is_at(high, range.high) {
            words.push(phrase + " overall");
            continue;
        }
        match name_at(low) {
            Some((_, name)) => phrase += &format!(" from {name}"),
            None if is_at(low, reached) => phrase += " on from there",
            None => {}
        }
        if let Some((_, name)) = name_at(high) {
            phrase += &format!(" to {name}");
        }
        words.push(phrase);
        reached = high;
    }
    words
}
