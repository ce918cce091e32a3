//! Locates the pieces that have no sizes of their own: polygons by their corners, and curves by their ends.

use super::gathered::Sizes;
use super::seen::SeenPart;
use crate::expr::Num;
use crate::figure::geometry::{Direction, Interval, RectExt};
use crate::figure::scene::part::ObjectPart;
use crate::figure::scene::survey::{Feature, FeatureId, FeatureKind, SizeSpan, SizeText};
use crate::figure::scene::viewpoint::coord_along;
use crate::figure::scene::wording::is_round;
use crate::figure::sketch::PartFact;
use crate::geometry::Vector;
use crate::sorting::Sorting;

/// A curve that is drawn through more points than this has only its extremes located.
const MOST_CURVE_LEVELS: usize = 32;

impl Sizes {
    /// The coordinates of a piece's corners and turning points, in rising order.
    fn levels(&self, seen: &SeenPart, direction: Direction) -> Vec<Num> {
        let ObjectPart { piece, pose, .. } = seen.part;
        let coord = coord_along(self.plane, direction);
        let own_direction = pose.own_direction(&Vector::unit(coord));
        let mut levels = piece.levels(&own_direction, self.wording.symbolic);
        if levels.is_empty() {
            levels.push(Num::ZERO);
        }
        levels.order_by(|a, b| a.value().total_cmp(&b.value()));
        levels.dedup_by(|a, b| a.value() == b.value());
        if levels.len() > MOST_CURVE_LEVELS && !piece.is_polygon() {
            levels.drain(1..levels.len() - 1);
        }
        for level in &mut levels {
            *level = &pose.origin[coord] + &*level;
        }
        levels
    }

    fn can_be_worded(&self, coordinate: &Num) -> bool {
        !self.wording.symbolic || coordinate.closed_form().is_some()
    }

    /// Has the dimensions reach each corner, and returns the features that it made of them.
    pub(super) fn add_corners(&mut self, seen: &SeenPart, direction: Direction) -> Vec<FeatureId> {
        let runs = seen.runs(direction);
        let mut corners = Vec::new();
        // The levels rise, as the runs do.
        let mut first = 0;
        for coordinate in self.levels(seen, direction) {
            if !self.can_be_worded(&coordinate) {
                continue;
            }
            let near = Interval::at(coordinate.value()).grown(seen.tolerance());
            while runs.get(first).is_some_and(|run| run.at < near.low) {
                first += 1;
            }
            for run in runs[first..].iter().take_while(|run| run.at <= near.high) {
                corners.push(Feature::measured(coordinate.clone(), run.extent));
            }
        }
        if seen.is_mirrored_along(direction.cross(), self.wording) {
            for corner in &mut corners {
                corner.kin = Some(seen.part.kin);
            }
        }
        if seen.is_mirrored_along(direction, self.wording) {
            return self.add_mirrored_corners(seen, direction, corners);
        }
        let mut features = Vec::new();
        for corner in corners {
            features.push(self.add_feature(seen, direction, corner));
        }
        features
    }

    /// Locates a piece that is given by curves.
    pub(super) fn add_curve_levels(&mut self, seen: &SeenPart, direction: Direction) {
        let (part, coord) = (seen.part, coord_along(self.plane, direction));
        let is_across_face = part.pose.axes[2].aligned_with() == Some(coord) && !part.is_turned();
        if part.variable_in_figure() == Some(coord) {
            self.add_range(seen, direction);
        } else if is_across_face {
            self.add_corners(seen, direction);
        } else {
            self.add_heights(seen, direction);
        }
        self.state(seen, PartFact::Place(coord));
    }

    /// The two ends of the range that its curves run over.
    fn add_range(&mut self, seen: &SeenPart, direction: Direction) {
        let part = seen.part;
        let (Some(integration), Some(own)) = (&part.piece.integration, part.own_variable()) else {
            return;
        };
        let ends = integration.range.each_ref().map(|limit| {
            let end = part.pose.place(&Vector::along(own, limit));
            let feature = self.edge_feature(seen, direction, &end);
            self.add_feature(seen, direction, feature)
        });
        // A solid of revolution has a mark of its own for its length.
        let text = part.text_of(integration.variable.name(), Default::default());
        if !matches!(text, SizeText::Value(_)) && !part.is_turned() {
            let between_edges = None;
            self.planner(direction).add_size(SizeSpan {
                ends,
                between_edges,
                text,
            });
        }
    }

    /// The equations fix these, so a handout dimensions only the round ones, as a textbook does.
    fn add_heights(&mut self, seen: &SeenPart, direction: Direction) {
        let part = seen.part;
        let base = part.pose.origin[coord_along(self.plane, direction)].value();
        let is_implied = part.is_question && !part.hides_a_curve();
        let mut implied = Vec::new();
        if part.is_turned() {
            let mut axis = self.point_feature(direction, &part.pose.origin);
            axis.extent = seen.bounds.along(direction.cross());
            axis.kind = FeatureKind::Centre;
            implied.push(self.add_feature(seen, direction, axis));
        } else {
            implied.extend(self.planner(direction).origin());
        }
        for coordinate in self.levels(seen, direction) {
            let at = coordinate.value();
            let Some(extent) = seen.extent_at(direction, at) else {
                continue;
            };
            let is_plain = self.wording.symbolic || is_round(at) || at == base;
            if self.can_be_worded(&coordinate) && (is_plain || !is_implied) {
                self.add_feature(seen, direction, Feature::measured(coordinate, extent));
            } else {
                implied.push(self.add_feature(seen, direction, Feature::unmeasured(at, extent)));
            }
        }
        self.planner(direction).add_group(implied);
    }
}
