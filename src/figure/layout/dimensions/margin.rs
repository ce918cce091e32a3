//! Stacks the dimensions on one side of the object in tiers, and draws their extension lines.

use super::line::{EXTENSION_GAP, EXTENSION_OVERSHOOT, SheetDimension};
use super::side::FrameSide;
use crate::figure::geometry::{Point, Rect, RectExt, Segment};
use crate::figure::layout::sheet::Sheet;
use crate::figure::layout::view::View;
use crate::figure::paint::{Ink, Pen};
use crate::figure::sketch::{Provenance, Witness};
use crate::sorting::Sorting;

/// The first tier leaves room for a point's name beside the object.
const FIRST_TIER: f64 = 30.0;
const TIER_SPACING: f64 = 23.0;
/// Between a label and the tier next to it.
const LABEL_CLEARANCE: f64 = 7.0;
/// Extension lines closer than this are one.
const SAME_EXTENSION: f64 = 0.3;

// What each trait of a place costs or saves, as the pixels of extension line that it is worth.
const COST_OF_TIER: f64 = 70.0;
const COST_OF_GIVEN_ON_ODD_SIDE: f64 = 45.0;
const COST_OF_FOUND_ON_ODD_SIDE: f64 = 130.0;
const COST_OF_SEAM: f64 = 160.0;
const COST_OF_TWIN: f64 = 500.0;
const SAVING_OF_CHAIN: f64 = 90.0;

/// The dimensions on one side.
pub(super) struct Margin {
    pub side: FrameSide,
    frame: Rect,
    /// From the object outwards.
    tiers: Vec<Vec<SheetDimension>>,
    /// Those that are drawn so far.
    extensions: Vec<ExtensionLine>,
}

/// How far out the extension line at a coordinate has been drawn.
struct ExtensionLine {
    along: f64,
    out: f64,
}

impl Margin {
    pub fn new(side: FrameSide, frame: Rect) -> Self {
        Self {
            side,
            frame,
            tiers: Vec::new(),
            extensions: Vec::new(),
        }
    }

    /// How far out the frame reaches.
    fn edge(&self) -> f64 {
        self.side.reach_of(self.frame)
    }

    /// The first tier outside all that the dimension overlaps.
    fn tier_for(&self, dimension: &SheetDimension) -> usize {
        for (index, tier) in self.tiers.iter().enumerate().rev() {
            if tier.iter().any(|other| other.clashes_with(dimension)) {
                return index + 1;
            }
        }
        0
    }

    /// What it costs to put a dimension here, in pixels of extension line.
    pub fn cost(&self, sheet: &Sheet, dimension: &SheetDimension) -> f64 {
        let index = self.tier_for(dimension);
        let mut cost = self.extension_length(sheet, dimension) + index as f64 * COST_OF_TIER;

        // Other things being equal, what is given stands above and to the left, and what is found opposite.
        let is_for_given = self.side == FrameSide::TOP || self.side == FrameSide::LEFT;
        match dimension.provenance {
            Provenance::Given if !is_for_given => cost += COST_OF_GIVEN_ON_ODD_SIDE,
            Provenance::Found if is_for_given => cost += COST_OF_FOUND_ON_ODD_SIDE,
            Provenance::Given | Provenance::Found => {}
        }
        // Side by side, the equal sizes of two parts would read as one size given twice.
        if self
            .tiers
            .iter()
            .flatten()
            .any(|other| other.has_span_of(dimension))
        {
            cost += COST_OF_TWIN;
        }
        if let Some(tier) = self.tiers.get(index)
            && tier.iter().any(|other| other.adjoins(dimension))
        {
            cost -= SAVING_OF_CHAIN;
        }
        cost
    }

    /// How much extension line a dimension needs to get out of the frame on this side. One that runs on through
    /// the object counts for more, as it would pass for a seam.
    fn extension_length(&self, sheet: &Sheet, dimension: &SheetDimension) -> f64 {
        let mut length = 0.0;
        for end in dimension.ends {
            if let Some(extent) = end.extent {
                length += self.edge() - self.side.reach(extent);
                let out = self.side.reach(extent) + EXTENSION_GAP;
                let is_tinted = |aside: f64| sheet.is_tinted(self.side.point(end.at + aside, out));
                if is_tinted(-1.0) && is_tinted(1.0) {
                    length += COST_OF_SEAM;
                }
            }
        }
        length
    }

    pub fn add(&mut self, dimension: SheetDimension) {
        let index = self.tier_for(&dimension);
        match self.tiers.get_mut(index) {
            Some(tier) => tier.push(dimension),
            None => self.tiers.push(vec![dimension]),
        }
    }

    /// Keeps the labels of inner tiers off the extension lines that will pass them.
    pub fn reserve_extensions(&self, sheet: &mut Sheet) {
        let (side, edge) = (self.side, self.edge());
        for (index, tier) in self.tiers.iter().enumerate().skip(1) {
            let out = edge + FIRST_TIER + TIER_SPACING * index as f64;
            for dimension in tier {
                for end in dimension.ends {
                    sheet.reserve(Segment::new(
                        side.point(end.at, edge),
                        side.point(end.at, out),
                    ));
                }
            }
        }
    }

    /// Returns a point on the outermost tier.
    pub fn draw(mut self, sheet: &mut Sheet, view: &View) -> Point {
        let side = self.side;
        let mut out = self.edge();
        let mut spacing = FIRST_TIER;
        let mut inner_labels: Vec<Rect> = Vec::new();
        for mut tier in std::mem::take(&mut self.tiers) {
            // A label that stands past the end of its line must not take the place of its neighbour's.
            tier.order_by_key(|dimension| !dimension.sits_in_line());
            out = (out + spacing).max(self.clear_of_labels(&tier, out, &inner_labels));
            spacing = TIER_SPACING;
            for dimension in &tier {
                dimension.draw_line(sheet, view, side.level(out));
                for end in dimension.ends {
                    self.draw_extension(sheet, end, dimension.provenance, out);
                }
            }
            for dimension in tier {
                inner_labels.extend(dimension.write_label(sheet, view, side, out));
            }
        }
        side.point(self.frame.along(side.direction).middle(), out)
    }

    /// How far out a tier must stand for its labels to clear the tier at `inner`, and its lines the labels inside it.
    fn clear_of_labels(&self, tier: &[SheetDimension], inner: f64, inner_labels: &[Rect]) -> f64 {
        let mut out = inner;
        for dimension in tier {
            out = out.max(inner + dimension.half_thickness() + LABEL_CLEARANCE);
            for &label in inner_labels {
                let shared = label
                    .along(self.side.direction)
                    .intersection(dimension.with_tails());
                if !shared.is_empty() {
                    out = out.max(self.side.reach_of(label) + LABEL_CLEARANCE);
                }
            }
        }
        out
    }

    /// Draws the extension line for one end of a dimension, going on from any that is there already.
    fn draw_extension(
        &mut self,
        sheet: &mut Sheet,
        end: Witness,
        provenance: Provenance,
        tier_out: f64,
    ) {
        let side = self.side;
        // An axis is drawn on past every tier at its forward end.
        if end.extent.is_none() && side.is_forward() {
            return;
        }
        let existing = self
            .extensions
            .iter()
            .rfind(|line| (line.along - end.at).abs() < SAME_EXTENSION);
        let start = match (existing, end.extent) {
            (Some(line), _) => line.out,
            (None, Some(extent)) => side.reach(extent) + EXTENSION_GAP,
            (None, None) => self.edge() + EXTENSION_GAP,
        };
        let out = tier_out + EXTENSION_OVERSHOOT;
        if start < out {
            let ink = match provenance {
                Provenance::Given => Ink::Grey,
                Provenance::Found => Ink::Red,
            };
            let line = vec![side.point(end.at, start), side.point(end.at, out)];
            sheet.yielding_line(line, Pen::Hair, ink);
            self.extensions.push(ExtensionLine { along: end.at, out });
        }
    }
}
