//! Merges the features of one direction into stations, each of which a reader sees to be at one coordinate.

use std::collections::HashMap;

use super::feature::{Feature, FeatureId, FeatureKind};
use super::ties::Sets;
use crate::expr::Num;
use crate::figure::geometry::Interval;
use crate::figure::sketch::Witness;
use crate::sorting::Sorting;

/// Coordinates that differ by less than this share of the figure are one.
const SAME: f64 = 1e-6;
/// This many separate things in line are a row, and get a line through them in place of a dimension each.
const SHORTEST_ROW: usize = 3;

/// Features that are visibly at one coordinate.
pub(super) struct Station<'a> {
    pub at: f64,
    /// Empty for an axis with nothing on it.
    pub extent: Interval,
    /// `None` for a station that nobody measures from.
    pub coordinate: Option<&'a Num>,
    /// The place of its coordinate among the distinct ones.
    pub level: usize,
    /// Whether a round part is located by it.
    pub is_centre: bool,
    pub is_typed: bool,
}

impl Station<'_> {
    pub fn is_lone_point(&self) -> bool {
        self.extent.low == self.extent.high
    }

    /// The end of a dimension here.
    pub fn witness(&self) -> Witness {
        Witness {
            at: self.at,
            extent: (!self.extent.is_empty()).then_some(self.extent),
        }
    }
}

/// A line that has to be drawn for the features of a station to be seen in line.
pub(in crate::figure::scene) struct Alignment {
    pub at: f64,
    pub extent: Interval,
    pub is_centre_line: bool,
}

/// The stations of one direction, which are known by their indices.
pub(super) struct Stations<'a> {
    /// In rising order, and then in order across.
    pub list: Vec<Station<'a>>,
    pub alignments: Vec<Alignment>,
    /// Features that are no further apart than this are at one coordinate.
    pub tolerance: f64,
    /// For each feature, its station.
    of_feature: Vec<usize>,
}

impl<'a> Stations<'a> {
    pub fn of(features: &'a [Feature]) -> Self {
        let (mut along, mut across) = (Interval::EMPTY, Interval::EMPTY);
        for feature in features {
            if !feature.extent.is_empty() {
                along = along.union(Interval::at(feature.at));
                across = across.union(feature.extent);
            }
        }
        let mut stations = Self {
            list: Vec::new(),
            alignments: Vec::new(),
            tolerance: along.length().max(across.length() * SAME) * SAME,
            of_feature: vec![0; features.len()],
        };
        let reach = along.length().max(across.length()) * SAME;

        let mut order: Vec<usize> = (0..features.len()).collect();
        order.order_by(|&a, &b| features[a].at.total_cmp(&features[b].at));
        let mut rest = &mut order[..];
        let mut level = 0;
        while let Some(&first) = rest.first() {
            let highest = features[first].at + stations.tolerance;
            let count = rest
                .iter()
                .take_while(|&&id| features[id].at <= highest)
                .count();
            let (ids, later) = rest.split_at_mut(count.max(1));
            ids.order_by(|&a, &b| features[a].extent.low.total_cmp(&features[b].extent.low));
            let in_line = InLine::new(ids.iter().map(|&id| &features[id]).collect(), reach);
            stations.add_level(in_line, ids, level);
            rest = later;
            level += 1;
        }
        stations
    }

    /// `ids` are those of the features that are in line.
    fn add_level(&mut self, mut in_line: InLine<'a>, ids: &[usize], level: usize) {
        self.alignments.extend(in_line.join_what_is_seen());
        let at = in_line.features[0].at;
        let mut by_leader = HashMap::new();
        for (place, feature) in in_line.features.iter().enumerate() {
            let index = *by_leader
                .entry(in_line.sets.leader(place))
                .or_insert(self.list.len());
            if index == self.list.len() {
                self.list.push(Station {
                    at,
                    extent: Interval::EMPTY,
                    coordinate: None,
                    level,
                    is_centre: false,
                    is_typed: false,
                });
            }
            let station = &mut self.list[index];
            station.extent = station.extent.union(feature.extent);
            station.coordinate = station.coordinate.or(feature.coordinate.as_ref());
            station.is_centre |= feature.kind != FeatureKind::Plain;
            station.is_typed |= feature.is_typed;
            self.of_feature[ids[place]] = index;
        }
    }

    /// The station of a feature.
    pub fn index(&self, feature: FeatureId) -> usize {
        self.of_feature[feature.0]
    }

    /// From one station to another. It is negative backwards.
    pub fn distance(&self, from: usize, to: usize) -> f64 {
        self.list[to].at - self.list[from].at
    }

    /// The stations that a dimension may end at.
    pub fn measurable(&self) -> Vec<usize> {
        let mut indices: Vec<usize> = (0..self.list.len()).collect();
        indices.retain(|&index| self.list[index].coordinate.is_some());
        indices
    }

    /// Each station's image in the reference axis, if that is a line of symmetry, which a reader takes for granted.
    pub fn mirror_images(&self) -> Option<Vec<usize>> {
        let indices: Vec<usize> = (0..self.list.len()).collect();
        let same_level = |&a: &usize, &b: &usize| self.list[a].level == self.list[b].level;
        let images: Vec<usize> = indices
            .chunk_by(same_level)
            .rev()
            .flatten()
            .copied()
            .collect();
        for (station, &image) in self.list.iter().zip(&images) {
            let image = &self.list[image];
            let is_mirrored = self.are_close(station.at, -image.at)
                && self.are_close(station.extent.low, image.extent.low)
                && self.are_close(station.extent.high, image.extent.high);
            if !is_mirrored {
                return None;
            }
        }
        Some(images)
    }

    /// The ends of empty extents are infinite, and have no difference.
    fn are_close(&self, first: f64, second: f64) -> bool {
        first == second || (first - second).abs() <= 2.0 * self.tolerance
    }
}

/// The features at one coordinate, in order across, and which of them are seen to be in line.
struct InLine<'a> {
    features: Vec<&'a Feature>,
    sets: Sets,
    /// Features that are no further apart than this touch.
    reach: f64,
}

impl<'a> InLine<'a> {
    fn new(features: Vec<&'a Feature>, reach: f64) -> Self {
        Self {
            sets: Sets::new(features.len()),
            features,
            reach,
        }
    }

    /// Joins the features that a reader sees to be in line, and returns the line that it takes to show that, if any.
    fn join_what_is_seen(&mut self) -> Option<Alignment> {
        self.join_touching();
        self.join_kin();
        let measured = self.places(|feature| feature.coordinate.is_some());
        // An axis runs across the whole figure.
        if self.features.iter().any(|it| it.extent.is_empty()) {
            self.sets.join_all(&measured);
            return None;
        }
        let centres = self.places(|feature| feature.kind == FeatureKind::Centre);
        self.sets.join_all(&centres);

        let mut leaders: Vec<usize> = measured.iter().map(|&it| self.sets.leader(it)).collect();
        leaders.sort_unstable();
        leaders.dedup();
        let is_row = leaders.len() >= SHORTEST_ROW;
        if is_row {
            self.sets.join_all(&measured);
        }
        let joined = if is_row {
            measured[0]
        } else {
            *centres.first()?
        };
        let extent = self.extent_of_set(joined);
        (extent.length() > self.reach).then_some(Alignment {
            at: self.features[0].at,
            extent,
            is_centre_line: !centres.is_empty(),
        })
    }

    fn places(&self, test: fn(&Feature) -> bool) -> Vec<usize> {
        let mut places: Vec<usize> = (0..self.features.len()).collect();
        places.retain(|&place| test(self.features[place]));
        places
    }

    fn join_touching(&mut self) {
        let mut furthest = f64::NEG_INFINITY;
        for (place, feature) in self.features.iter().enumerate() {
            if !feature.extent.is_empty() && feature.extent.low <= furthest + self.reach {
                self.sets.join(place - 1, place);
            }
            furthest = furthest.max(feature.extent.high);
        }
    }

    fn join_kin(&mut self) {
        let mut firsts = HashMap::new();
        for (place, feature) in self.features.iter().enumerate() {
            if let Some(kin) = feature.kin {
                self.sets.join(*firsts.entry(kin).or_insert(place), place);
            }
        }
    }

    fn extent_of_set(&mut self, member: usize) -> Interval {
        let leader = self.sets.leader(member);
        let mut extent = Interval::EMPTY;
        for (place, feature) in self.features.iter().enumerate() {
            if self.sets.leader(place) == leader {
                extent = extent.union(feature.extent);
            }
        }
        extent
    }
}
