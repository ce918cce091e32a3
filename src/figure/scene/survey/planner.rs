//! Gathers the features and sizes of one direction, and picks the dimensions for them.

use std::collections::BTreeMap;

use super::feature::{Feature, FeatureId, SizeSpan, SizeText};
use super::gaps::SHORTEST_PATTERN;
use super::stations::{Alignment, Stations};
use super::ties::Ties;
use crate::expr::Num;
use crate::figure::geometry::{Direction, Interval};
use crate::figure::label::Label;
use crate::figure::scene::wording::Wording;
use crate::figure::sketch::{DimensionLine, Provenance};
use crate::sorting::Sorting;

/// More dimensions than this in one direction cannot be read.
const MOST_DIMENSIONS: usize = 22;
/// Past this many, it is not worth wording dimensions to look for repeats.
const MOST_WORDED: usize = 200;

/// What there is to dimension in one direction.
pub(in crate::figure::scene) struct DimensionPlanner {
    direction: Direction,
    features: Vec<Feature>,
    /// The reference axis, in a figure that has one.
    origin: Option<FeatureId>,
    /// The features of one group are a known distance apart, once their part's sizes are given.
    groups: Vec<Vec<FeatureId>>,
    sizes: Vec<SizeSpan>,
    /// By the first row of their part.
    clusters: BTreeMap<usize, Cluster>,
}

/// The features of one part, which are dimensioned from each other first. If it is placed by its centroid, a dimension
/// from anything else would give away where in the part that lies.
#[derive(Default)]
pub(in crate::figure::scene) struct Cluster {
    pub features: Vec<FeatureId>,
    pub centroid: Option<FeatureId>,
}

/// What fixes a figure in one direction.
pub(in crate::figure::scene) struct Survey {
    pub dimensions: Vec<DimensionLine>,
    pub alignments: Vec<Alignment>,
    /// Whether that would take too many dimensions, so that these are only the overall size and the offset.
    pub is_crowded: bool,
}

impl DimensionPlanner {
    /// Starts with the reference axis alone, or with nothing in a figure that has no axes.
    pub fn new(direction: Direction, has_axis: bool) -> Self {
        let mut planner = Self {
            direction,
            features: Vec::new(),
            origin: None,
            groups: Vec::new(),
            sizes: Vec::new(),
            clusters: BTreeMap::new(),
        };
        if has_axis {
            let axis = Feature::measured(Num::ZERO, Interval::EMPTY);
            planner.origin = Some(planner.add_feature(axis));
        }
        planner
    }

    pub fn origin(&self) -> Option<FeatureId> {
        self.origin
    }

    pub fn add_feature(&mut self, feature: Feature) -> FeatureId {
        self.features.push(feature);
        FeatureId(self.features.len() - 1)
    }

    /// Features that need no dimensions between them, as their part's sizes fix them.
    pub fn add_group(&mut self, features: Vec<FeatureId>) {
        self.groups.push(features);
    }

    pub fn cluster(&mut self, first_row: usize) -> &mut Cluster {
        self.clusters.entry(first_row).or_default()
    }

    pub fn add_size(&mut self, size: SizeSpan) {
        self.sizes.push(size);
    }

    pub fn survey(mut self, wording: Wording) -> Survey {
        let stations = Stations::of(&self.features);
        let origin = self.origin.map(|origin| stations.index(origin));
        let mut plan = DimensionPlan {
            direction: self.direction,
            wording,
            ties: Ties::new(&stations, origin),
            stations: &stations,
            chosen: Vec::new(),
        };
        if stations.list.len() <= MOST_WORDED {
            for row in stations.rows(&mut self.sizes) {
                plan.add_row(&row);
            }
        }
        // What the author hides or words goes first, so that an equal size beside it does not give it away.
        self.sizes
            .order_by_key(|size| matches!(size.text, SizeText::Value(_)));
        for size in self.sizes {
            plan.add_size(size);
        }
        for group in &self.groups {
            let tied: Vec<usize> = group.iter().map(|&id| stations.index(id)).collect();
            plan.ties.tie_all(&tied);
        }
        for cluster in self.clusters.values() {
            plan.add_cluster(cluster);
        }
        if plan.add_gaps(origin) {
            return Survey {
                dimensions: plan.chosen,
                alignments: stations.alignments,
                is_crowded: false,
            };
        }
        plan.chosen.clear();
        for ends in stations.overall(origin) {
            plan.add_gap(ends);
        }
        Survey {
            dimensions: plan.chosen,
            alignments: Vec::new(),
            is_crowded: true,
        }
    }
}

/// The dimensions that are chosen so far, and what they tell the reader.
struct DimensionPlan<'a> {
    direction: Direction,
    wording: Wording,
    stations: &'a Stations<'a>,
    ties: Ties,
    chosen: Vec<DimensionLine>,
}

impl DimensionPlan<'_> {
    fn dimension(&self, ends: [usize; 2], label: Label) -> DimensionLine {
        DimensionLine {
            direction: self.direction,
            ends: ends.map(|end| self.stations.list[end].witness()),
            between_edges: None,
            label,
            provenance: Provenance::Given,
        }
    }

    /// The distance between two stations. `None` unless both can be measured from.
    fn distance(&self, [low, high]: [usize; 2]) -> Option<Label> {
        let low = self.stations.list[low].coordinate?;
        let high = self.stations.list[high].coordinate?;
        Some(self.wording.length(&(high - low)))
    }

    fn add_gap(&mut self, ends: [usize; 2]) {
        if let Some(label) = self.distance(ends) {
            self.chosen.push(self.dimension(ends, label));
        }
    }

    /// One dimension for a row of evenly spaced stations.
    fn add_row(&mut self, row: &[usize]) {
        let Some(pitch) = self.distance([row[0], row[1]]) else {
            return;
        };
        let last = row.len() - 1;
        self.chosen
            .push(self.dimension([row[0], row[last]], times(last, &pitch)));
        self.ties.tie_all(row);
    }

    fn add_size(&mut self, size: SizeSpan) {
        let ends = self.stations.ends_of(&size);
        let is_news = self.ties.tie(ends);
        let label = match size.text {
            SizeText::Value(label) if is_news => label,
            SizeText::Authored(label) if is_news || !self.has(&label) => label,
            SizeText::Value(_) | SizeText::Authored(_) | SizeText::Hidden => return,
        };
        self.chosen.push(DimensionLine {
            between_edges: size.between_edges,
            ..self.dimension(ends, label)
        });
    }

    fn add_cluster(&mut self, cluster: &Cluster) {
        let mut members: Vec<usize> = cluster
            .features
            .iter()
            .map(|&id| self.stations.index(id))
            .collect();
        members.sort_unstable();
        members.dedup();
        for ends in self.stations.gaps_among(&members) {
            if self.is_past_wording() {
                return;
            }
            if self.ties.tie(ends) {
                self.add_gap(ends);
            }
        }
        if let (Some(centroid), Some(&member)) = (cluster.centroid, members.first()) {
            self.ties.tie([self.stations.index(centroid), member]);
        }
    }

    /// Whether it has so many dimensions already that none will be kept.
    fn is_past_wording(&self) -> bool {
        self.chosen.len() > MOST_WORDED
    }

    fn has(&self, label: &Label) -> bool {
        self.chosen.iter().any(|chosen| chosen.label == *label)
    }

    /// Adds the gaps that are still unknown. Returns whether that leaves few enough dimensions to read.
    fn add_gaps(&mut self, origin: Option<usize>) -> bool {
        if self.is_past_wording() {
            return false;
        }
        let mut gaps = self.stations.gaps(origin);
        gaps.retain(|&ends| self.ties.tie(ends));
        if self.chosen.len() + gaps.len() > MOST_WORDED {
            return false;
        }
        for ends in gaps {
            self.add_gap(ends);
        }
        self.chosen = join_repeats(std::mem::take(&mut self.chosen));
        self.chosen.len() <= MOST_DIMENSIONS
    }
}

/// Such as "6 × 40 mm".
fn times(count: usize, pitch: &Label) -> Label {
    Label::words(&format!("{count} × ")).and(pitch)
}

/// Replaces each long chain of equal dimensions, end to end, by one that counts them.
fn join_repeats(mut dimensions: Vec<DimensionLine>) -> Vec<DimensionLine> {
    dimensions.order_by(|a, b| a.ends[0].at.total_cmp(&b.ends[0].at));
    let mut chains: Vec<Vec<DimensionLine>> = Vec::new();
    for next in dimensions {
        match chains.iter_mut().find(|chain| continues(chain, &next)) {
            Some(chain) => chain.push(next),
            None => chains.push(vec![next]),
        }
    }
    let mut joined = Vec::new();
    for chain in chains {
        if chain.len() < SHORTEST_PATTERN {
            joined.extend(chain);
            continue;
        }
        let (first, last) = (&chain[0], &chain[chain.len() - 1]);
        joined.push(DimensionLine {
            ends: [first.ends[0], last.ends[1]],
            between_edges: None,
            label: times(chain.len(), &first.label),
            ..*first
        });
    }
    joined
}

fn continues(chain: &[DimensionLine], next: &DimensionLine) -> bool {
    match chain.last() {
        Some(last) => last.ends[1].at == next.ends[0].at && last.label == next.label,
        None => false,
    }
}
