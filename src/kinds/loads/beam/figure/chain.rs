//! Dimensions a member as textbooks do: in one chain along each axis, from each place to the next.

use crate::figure::geometry::{Direction, Interval};
use crate::figure::scene::Wording;
use crate::figure::sketch::{DimensionLine, Panel, Provenance, Witness};
use crate::geometry::{Coord, Vector};
use crate::sorting::Sorting;

/// A chain of more links than this cannot be read.
const MOST_LINKS: usize = 14;
/// Places that are closer than this share of the chain's length are one.
const SAME_PLACE: f64 = 1e-9;

/// The panel's audit says if the `places` are too many.
pub(in crate::kinds::loads) fn add_chains(panel: &mut Panel, places: &[Vector], wording: Wording) {
    let mut size: f64 = 0.0;
    for place in places {
        size = place.point().into_iter().map(f64::abs).fold(size, f64::max);
    }
    for (direction, along) in [
        (Direction::Horizontal, Coord::X),
        (Direction::Vertical, Coord::Y),
    ] {
        let mut sorted: Vec<&Vector> = places.iter().collect();
        sorted.order_by(|a, b| a[along].value().total_cmp(&b[along].value()));
        let is_level =
            |a: &&Vector, b: &&Vector| b[along].value() - a[along].value() <= SAME_PLACE * size;
        let stations: Vec<&[&Vector]> = sorted.chunk_by(is_level).collect();
        if stations.len() > MOST_LINKS + 1 {
            panel.audit.is_crowded = true;
            continue;
        }
        for link in stations.windows(2) {
            panel.dimensions.push(DimensionLine {
                direction,
                ends: [witness(link[0], along), witness(link[1], along)],
                between_edges: None,
                label: wording.length(&(&link[1][0][along] - &link[0][0][along])),
                provenance: Provenance::Given,
            });
        }
    }
}

/// For places that share a coordinate `along` the chain.
fn witness(places: &[&Vector], along: Coord) -> Witness {
    let mut extent = Interval::EMPTY;
    for place in places {
        extent = extent.union(Interval::at(place[along.across()].value()));
    }
    Witness {
        at: places[0][along].value(),
        extent: Some(extent),
    }
}
