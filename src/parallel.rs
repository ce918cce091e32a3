//! Spreads independent work over the cores. Results keep their order, and do not depend on the number of threads.
//!
//! Without the `parallel` feature, all of it is done on the calling thread.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

use crate::expr::Allowance;

/// The result of `work` for each item.
pub(crate) fn map<'a, T: Sync, R: Send>(
    items: &'a [T],
    work: impl Fn(&'a T) -> R + Sync + Send,
) -> Vec<R> {
    consume(items.iter().collect(), |_, item| work(item))
}

/// Like [`map`], but stops at an error. It gives the first error in order, whichever came first in time.
pub(crate) fn try_map<'a, T: Sync, R: Send, E: Send>(
    items: &'a [T],
    work: impl Fn(&'a T) -> Result<R, E> + Sync + Send,
) -> Result<Vec<R>, E> {
    let first_failure = AtomicUsize::new(usize::MAX);
    let attempts = consume(items.iter().collect(), |index, item| {
        if index >= first_failure.load(Ordering::Relaxed) {
            return None;
        }
        let result = work(item);
        if result.is_err() {
            first_failure.fetch_min(index, Ordering::Relaxed);
        }
        Some(result)
    });
    attempts.into_iter().flatten().collect()
}

/// Like [`map`], giving `work` each item's index and the item itself.
pub(crate) fn consume<T: Send, R: Send>(
    items: Vec<T>,
    work: impl Fn(usize, T) -> R + Sync + Send,
) -> Vec<R> {
    let slots: Vec<Mutex<Slot<T, R>>> = items.into_iter().map(Slot::waiting).collect();
    for_each_index(slots.len(), &|index| {
        // Only this call ever takes the lock.
        let mut slot = slots[index].lock().unwrap_or_else(PoisonError::into_inner);
        slot.result = slot.item.take().map(|item| work(index, item));
    });
    let mut results = Vec::with_capacity(slots.len());
    for slot in slots {
        results.extend(slot.into_inner().ok().and_then(|slot| slot.result));
    }
    results
}

/// An item until it is worked on, and then its result.
struct Slot<T, R> {
    item: Option<T>,
    result: Option<R>,
}

impl<T, R> Slot<T, R> {
    fn waiting(item: T) -> Mutex<Self> {
        Mutex::new(Self {
            item: Some(item),
            result: None,
        })
    }
}

/// The work is behind a pointer so that the code which spreads it is compiled only once.
fn for_each_index(count: usize, work: &(dyn Fn(usize) + Sync)) {
    // Each item starts from the caller's allowance for algebra, not from whatever its thread was in the middle of.
    let callers = Allowance::current();
    // A thread that waits for the items takes up unrelated work meanwhile, which must not find the caller's job there.
    Allowance::NO_JOB.apply(|| spread(count, |index| callers.apply(|| work(index))));
}

#[cfg(feature = "parallel")]
fn spread(count: usize, work: impl Fn(usize) + Sync + Send) {
    use rayon::prelude::*;

    /// With fewer items than this, starting the other threads would take longer than the work.
    const WORTH_SPREADING: usize = 4;

    if count < WORTH_SPREADING {
        (0..count).for_each(work);
    } else {
        (0..count).into_par_iter().for_each(work);
    }
}

#[cfg(not(feature = "parallel"))]
fn spread(count: usize, work: impl Fn(usize)) {
    (0..count).for_each(work);
}
