//! Stable sorts that share one copy of the algorithm.
//!
//! The standard library compiles a whole sort anew for each comparison that it is given. With a hundred of them, that
//! was an eighth of all the code in a release build. Its own methods are for the few sorts that show in a profile.

use std::cmp::Ordering;

/// Each method gives the same order as its namesake in the standard library, `sort_by` or `sort_by_key`.
pub(crate) trait Sorting<T> {
    fn order_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);

    fn order_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.order_by(|a, b| key(a).cmp(&key(b)));
    }
}

impl<T> Sorting<T> for [T] {
    fn order_by(&mut self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        let partners = swaps_that_sort(self.len(), &mut |a, b| compare(&self[a], &self[b]));
        for (place, &partner) in partners.iter().enumerate() {
            self.swap(place, partner);
        }
    }
}

/// For each place in turn, the place to swap it with. `compare` is given the places of two items before any has moved.
#[inline(never)]
fn swaps_that_sort(count: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Vec<usize> {
    if (1..count).all(|at| compare(at - 1, at).is_le()) {
        return Vec::new();
    }
    let mut sources: Vec<usize> = (0..count).collect();
    sources.sort_by(|&a, &b| compare(a, b));

    let mut destinations = vec![0; count];
    for (place, &source) in sources.iter().enumerate() {
        destinations[source] = place;
    }
    for place in 0..count {
        // The item that is here now goes to where the one that belongs here was.
        let (partner, destination) = (sources[place], destinations[place]);
        sources[destination] = partner;
        destinations[partner] = destination;
    }
    sources
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn the_order_is_that_of_the_standard_stable_sort(keys in prop::collection::vec(0..12, 0..80)) {
            let mut ours: Vec<(usize, i32)> = keys.into_iter().enumerate().collect();
            let mut standard = ours.clone();
            ours.order_by_key(|&(_, key)| key);
            standard.sort_by_key(|&(_, key)| key);
            prop_assert_eq!(ours, standard);
        }
    }
}
