//! Finds the gaps between stations that could be dimensioned, and the patterns that spare dimensions.
//!
//! A gap is a pair of stations, the lower first.

use super::feature::{SizeSpan, SizeText};
use super::stations::Stations;
use crate::figure::scene::wording::is_round;
use crate::sorting::Sorting;

/// It takes this many equal things to make a pattern.
pub(super) const SHORTEST_PATTERN: usize = 4;
/// With more typed positions or lone points than this, they are measured from their neighbours like anything else.
const MOST_FROM_DATUMS: usize = 4;
/// A gap with no datum at either end counts as this many times longer than it is.
const COST_WITHOUT_DATUM: f64 = 3.0;
/// What it costs for the two ends of a gap to be apart in the other direction, as a share of that distance.
const COST_OF_STAGGER: f64 = 0.1;
/// Stations of one coordinate past this many are each measured against the first few of the next only.
const MOST_PARTNERS: usize = 4;

/// How good a gap is. Earlier fields count for more, and less is better.
#[derive(PartialEq, PartialOrd)]
struct GapCost {
    is_untyped: bool,
    /// Whether its length would have to be rounded.
    is_awkward: bool,
    /// An `f32`, so that noise does not decide between equal gaps.
    length: f32,
}

impl Stations<'_> {
    /// The stations of each evenly spaced row of equal parts, such as ribs or bolt holes. The first size of a row is
    /// marked as typical of the rest.
    pub fn rows(&self, sizes: &mut [SizeSpan]) -> Vec<Vec<usize>> {
        let mut rows = Vec::new();
        let mut by_length: Vec<_> = sizes.iter_mut().collect();
        by_length.retain(|size| matches!(size.text, SizeText::Value(_)));
        by_length.order_by(|a, b| self.length_of(a).total_cmp(&self.length_of(b)));
        for equal in by_length.chunk_by_mut(|a, b| a.text == b.text) {
            equal.order_by_key(|size| self.ends_of(size)[0]);
            let mut row: Vec<_> = equal.iter().map(|size| self.ends_of(size)[0]).collect();
            row.dedup();
            if self.is_row(&row, self.length_of(equal[0])) {
                mark_first_as_typical(equal);
                rows.push(row);
            }
        }

        let mut centres = self.measurable();
        centres.retain(|&index| self.list[index].is_centre);
        if self.is_row(&centres, 0.0) {
            rows.push(centres);
        }
        rows
    }

    /// The gap that a size spans.
    pub fn ends_of(&self, size: &SizeSpan) -> [usize; 2] {
        gap_between(self.index(size.ends[0]), self.index(size.ends[1]))
    }

    fn length_of(&self, size: &SizeSpan) -> f64 {
        let [low, high] = self.ends_of(size);
        self.distance(low, high)
    }

    /// Whether the stations are enough for a pattern, and evenly spaced with gaps between parts of the given size.
    fn is_row(&self, row: &[usize], part_size: f64) -> bool {
        if row.len() < SHORTEST_PATTERN {
            return false;
        }
        let pitch = self.distance(row[0], row[1]);
        let is_even = row
            .windows(2)
            .all(|pair| (self.distance(pair[0], pair[1]) - pitch).abs() <= self.tolerance);
        is_even && pitch > part_size + self.tolerance
    }

    /// The gaps that could be dimensioned, best first. They are between neighbours, except that a typed position is
    /// better measured from the origin, and a lone point such as a hole's centre from that or an outer edge.
    pub fn gaps(&self, origin: Option<usize>) -> Vec<[usize; 2]> {
        let measurable = self.measurable();
        let (Some(&first), Some(&last)) = (measurable.first(), measurable.last()) else {
            return Vec::new();
        };
        let datums: Vec<usize> = [first, last].into_iter().chain(origin).collect();
        let mut gaps = self.between_neighbours(&measurable);
        let points = self.few(&measurable, |index| self.list[index].is_lone_point());
        for point in points {
            for &datum in &datums {
                gaps.push(gap_between(datum, point));
            }
        }
        let mut typed_gaps = Vec::new();
        if let Some(origin) = origin {
            let is_typed = |index: usize| self.list[index].is_typed && index != origin;
            for station in self.few(&measurable, is_typed) {
                typed_gaps.push(gap_between(origin, station));
            }
        }
        gaps.extend(&typed_gaps);
        gaps.retain(|&[low, high]| self.list[low].level != self.list[high].level);

        let mut costed = Vec::with_capacity(gaps.len());
        for gap in gaps {
            let is_awkward = !is_round(self.distance(gap[0], gap[1]));
            let cost = GapCost {
                is_untyped: is_awkward || !typed_gaps.contains(&gap),
                is_awkward,
                length: self.weighted_length(gap, &datums) as f32,
            };
            costed.push((cost, gap));
        }
        costed.order_by(|a, b| a.0.partial_cmp(&b.0).unwrap_or(std::cmp::Ordering::Equal));
        costed.into_iter().map(|(_, gap)| gap).collect()
    }

    /// The gaps between some stations, which are in order, best first.
    pub fn gaps_among(&self, stations: &[usize]) -> Vec<[usize; 2]> {
        let datums: Vec<usize> = stations.first().copied().into_iter().collect();
        let mut weighted = Vec::new();
        for gap in self.between_neighbours(stations) {
            weighted.push((self.weighted_length(gap, &datums), gap));
        }
        weighted.order_by(|a, b| a.0.total_cmp(&b.0));
        weighted.into_iter().map(|(_, gap)| gap).collect()
    }

    /// Those that pass a test, unless they are too many to measure from a datum.
    fn few(&self, stations: &[usize], test: impl Fn(usize) -> bool) -> Vec<usize> {
        let mut chosen = stations.to_vec();
        chosen.retain(|&index| test(index));
        if chosen.len() > MOST_FROM_DATUMS {
            chosen.clear();
        }
        chosen
    }

    /// From each station to those at the next coordinate. Together they join every station to every other.
    fn between_neighbours(&self, stations: &[usize]) -> Vec<[usize; 2]> {
        let levels: Vec<&[usize]> = stations
            .chunk_by(|&a, &b| self.list[a].level == self.list[b].level)
            .collect();
        let mut gaps = Vec::new();
        for pair in levels.windows(2) {
            for (low_rank, &low) in pair[0].iter().enumerate() {
                for (high_rank, &high) in pair[1].iter().enumerate() {
                    if low_rank.min(high_rank) < MOST_PARTNERS {
                        gaps.push([low, high]);
                    }
                }
            }
        }
        gaps
    }

    fn weighted_length(&self, [low, high]: [usize; 2], datums: &[usize]) -> f64 {
        let mut length = self.distance(low, high);
        if !datums.contains(&low) && !datums.contains(&high) {
            length *= COST_WITHOUT_DATUM;
        }
        let (low, high) = (self.list[low].extent, self.list[high].extent);
        if !low.is_empty() && !high.is_empty() {
            let shared = low.intersection(high);
            length += (shared.low - shared.high).max(0.0) * COST_OF_STAGGER;
        }
        length
    }

    /// From the first feature to the last, and from the origin to the first, or to the last if all lie before it.
    pub fn overall(&self, origin: Option<usize>) -> Vec<[usize; 2]> {
        let mut on_object = self.measurable();
        on_object.retain(|&index| !self.list[index].extent.is_empty());
        let (Some(&first), Some(&last)) = (on_object.first(), on_object.last()) else {
            return Vec::new();
        };
        let mut gaps = vec![[first, last]];
        if let Some(origin) = origin {
            let located = if origin >= last { last } else { first };
            gaps.push(gap_between(located, origin));
        }
        gaps.retain(|&[low, high]| self.list[low].level != self.list[high].level);
        gaps
    }
}

fn gap_between(first: usize, second: usize) -> [usize; 2] {
    [first.min(second), first.max(second)]
}

fn mark_first_as_typical(equal: &mut [&mut SizeSpan]) {
    let typical = equal[0].text.clone().into_label().unwrap_or_default();
    for size in equal.iter_mut() {
        size.text = SizeText::Hidden;
    }
    equal[0].text = SizeText::Authored(typical.and_words(" typ."));
}
