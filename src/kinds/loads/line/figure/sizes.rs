//! What a figure must say of the loads on lines for a reader to solve it.

use super::{Lines, SketchedLine, point};
use crate::expr::{Dimension, Num};
use crate::figure::geometry::{Direction, Interval};
use crate::figure::label::Label;
use crate::figure::scene::Wording;
use crate::figure::sketch::{
    Callout, CalloutTarget, DimensionLine, Panel, Provenance, Schedule, Spot, Symbol, Witness,
};
use crate::geometry::{Coord, Vector};
use crate::kinds::loads::line::fluid::{Fluid, usual_unit};
use crate::kinds::loads::line::path::{Bend, Path};
use crate::kinds::loads::line::solve::Push;
use crate::sorting::Sorting;

impl Lines<'_> {
    /// The points that the dimensions must reach.
    pub fn places(&self) -> impl Iterator<Item = Vector> {
        self.loads.iter().flat_map(|it| it.line.ends().clone())
    }

    /// The radius of each arc, and the level of each surface.
    pub fn add_sizes(&self, panel: &mut Panel, wording: Wording) {
        let mut levels = Vec::new();
        for load in &self.loads {
            if let Some(bend) = &load.line.path.bend {
                add_radius(panel, &load.line.path, bend, wording);
            }
            if let Some(fluid) = load.line.fluid()
                && !self.is_freed
                && !levels.contains(&fluid.surface.value())
            {
                levels.push(fluid.surface.value());
                panel.dimensions.extend(self.depth(panel, fluid, wording));
            }
        }
    }

    /// From the surface to the end of a wall that gives the plainest label: of those, to the top of walls that are all
    /// under it, and otherwise to their foot. None where the other dimensions reach it.
    fn depth(&self, panel: &Panel, fluid: &Fluid, wording: Wording) -> Option<DimensionLine> {
        let mut ends = Vec::new();
        for load in &self.loads {
            if (load.line.fluid()).is_some_and(|it| it.surface.value() == fluid.surface.value()) {
                ends.extend(load.line.ends());
            }
        }
        let level = fluid.surface.value();
        let reaches_level = |it: &DimensionLine| {
            it.direction == Direction::Vertical && it.ends.iter().any(|end| end.at == level)
        };
        let is_reached = !wording.symbolic && panel.dimensions.iter().any(reaches_level);
        if is_reached || ends.iter().any(|end| fluid.depth(end).is_zero()) {
            return None;
        }
        ends.order_by(|a, b| a[Coord::Y].value().total_cmp(&b[Coord::Y].value()));
        if ends.iter().all(|end| fluid.depth(end).value() > 0.0) {
            ends.reverse();
        }
        let label_to = |end: &Vector| wording.length(&fluid.depth(end).abs());
        let terms = |end: &&Vector| label_to(end).text().matches(['+', '−']).count();
        let end = ends.into_iter().min_by_key(terms)?;
        let pool = panel.pools.iter().find(|pool| pool.surface.p0.y == level)?;
        let mut witnesses = [
            (end[Coord::Y].value(), Interval::at(end[Coord::X].value())),
            (
                level,
                Interval::between(pool.surface.p0.x, pool.surface.p1.x),
            ),
        ];
        witnesses.order_by(|a, b| a.0.total_cmp(&b.0));
        Some(DimensionLine {
            direction: Direction::Vertical,
            ends: witnesses.map(|(at, extent)| Witness {
                at,
                extent: Some(extent),
            }),
            between_edges: None,
            label: label_to(end),
            provenance: Provenance::Given,
        })
    }

    /// What a fluid is called in the figure: its material, its name, or else a number if others differ from it.
    pub(super) fn name_of(&self, load: &SketchedLine<'_>) -> Label {
        if let Some(material) = load.line.material {
            return Label::words(material);
        }
        // The name of one wall among several says nothing of the fluid.
        if let (Some(name), 1) = (
            load.name,
            self.loads.iter().filter(|it| it.line.is_fluid()).count(),
        ) {
            return Label::name(name);
        }
        let sort = |load: &SketchedLine<'_>| {
            let fluid = load.line.fluid()?;
            Some(fluid.specific_weight.value())
        };
        let mut sorts = Vec::new();
        for other in self.loads.iter().filter_map(sort) {
            if !sorts.contains(&other) {
                sorts.push(other);
            }
        }
        match sorts.iter().position(|&other| Some(other) == sort(load)) {
            Some(at) if sorts.len() > 1 => Label::words(&format!("fluid {}", at + 1)),
            _ => Label::default(),
        }
    }

    /// What each fluid weighs, how wide its wall is, and what a slanting load is per.
    pub fn footnotes(&self, wording: Wording) -> Vec<Label> {
        let widths = self.loads.iter().filter_map(|it| it.line.fluid());
        let widths: Vec<f64> = widths.map(|fluid| fluid.width.value()).collect();
        let has_one_width = widths.windows(2).all(|pair| pair[0] == pair[1]);
        let (mut notes, mut width_notes) = (Vec::new(), Vec::new());
        for load in &self.loads {
            let Some(fluid) = load.line.fluid() else {
                if load.line.path.chord().aligned_with().is_none() {
                    notes.push(Label::words("Loads are per unit of length along the slope"));
                }
                continue;
            };

            let mut name = self.name_of(load);
            if name.is_empty() {
                name = Label::words("Fluid");
            }
            let matter = load
                .caption
                .clone()
                .unwrap_or_else(|| matter(fluid, wording));
            if !matter.is_empty() {
                notes.push(name.clone().and_words(": ").and(&matter));
            }
            let mut note = Label::words("Width into the page");
            if !has_one_width {
                note = name
                    .and_words(": width from ")
                    .and(&ends_in_words(&load.line.path, wording));
            }
            width_notes.push(note.and_words(": ").and(&wording.length(&fluid.width)));
        }
        let mut distinct = Vec::new();
        for note in notes.into_iter().chain(width_notes) {
            if !distinct.contains(&note) {
                distinct.push(note);
            }
        }
        distinct
    }

    /// Their rows, for a table of loads whose columns are the kind, the size and the place.
    pub fn add_rows(&self, schedule: &mut Schedule, wording: Wording) {
        for load in &self.loads {
            let mut place = vec![ends_in_words(&load.line.path, wording)];
            if let Some(bend) = &load.line.path.bend {
                place.push(Label::words("radius ").and(&wording.length(&bend.radius)));
            }
            let (kind, size) = match &load.line.push {
                Push::Fluid(fluid) => {
                    let level = Label::formula("y").equals(&wording.length(&fluid.surface));
                    (
                        Label::words("fluid"),
                        Label::words("surface at ").and(&level),
                    )
                }
                Push::Distributed { heights, angle } => {
                    let way = match angle {
                        Some(angle) => Label::words("at ").and(&wording.angle(angle)),
                        None => Label::words("downward"),
                    };
                    let [from, to] = heights
                        .each_ref()
                        .map(|it| wording.value(it, Dimension::LINE_LOAD));
                    let size = if from == to {
                        from
                    } else {
                        from.and_words(" to ").and(&to)
                    };
                    (
                        Label::words("distributed, ").and(&way),
                        load.caption.clone().unwrap_or(size),
                    )
                }
            };
            schedule.add([vec![kind], vec![size], place]);
        }
    }
}

fn ends_in_words(path: &Path, wording: Wording) -> Label {
    let [from, to] = (path.ends.each_ref()).map(|end| {
        Label::pair(
            &wording.length(&end[Coord::X]),
            &wording.length(&end[Coord::Y]),
        )
    });
    from.and_words(" to ").and(&to)
}

/// `γ = 9810 N/m³`, or a density with the g that goes with it.
fn matter(fluid: &Fluid, wording: Wording) -> Label {
    let named = |name: &str, words: &str, value: &Num, dimension: Dimension| {
        let mut unit = usual_unit(wording.units, dimension);
        let is_large = wording.units.has_units() && !wording.units.is_us();
        if dimension == Dimension::SPECIFIC_WEIGHT && is_large {
            unit = unit.in_thousands_of_force();
        }
        let value = wording.in_unit(value, &unit);
        if value.text() == name {
            return Label::words(words).and(&value);
        }
        Label::formula(name).equals(&value)
    };
    match &fluid.density {
        Some(density) => named("ρ", "density ", &density.value, Dimension::DENSITY)
            .and_words(" and ")
            .and(&named("g", "", &density.gravity, Dimension::ACCELERATION)),
        None => named(
            "γ",
            "specific weight ",
            &fluid.specific_weight,
            Dimension::SPECIFIC_WEIGHT,
        ),
    }
}

fn add_radius(panel: &mut Panel, path: &Path, bend: &Bend, wording: Wording) {
    let centre = point(bend.centre.point());
    let start = (point(path.ends[0].point()) - centre).angle();
    // A wall may be wet on both sides.
    if (panel.callouts.iter()).any(|it| it.target.circle() == Some((centre, bend.radius.value()))) {
        return;
    }
    let mut label = wording.length(&bend.radius);
    if !label.text().starts_with(['r', 'R']) {
        label = Label::formula("r").equals(&label);
    }
    panel.callouts.push(Callout {
        target: CalloutTarget::Radius {
            centre,
            radius: bend.radius.value(),
            angles: Interval::between(start, start + bend.sense * path.turn()),
        },
        label,
        provenance: Provenance::Given,
    });
    panel.spots.push(Spot {
        at: centre,
        symbol: Symbol::Centre,
        label: None,
    });
}
