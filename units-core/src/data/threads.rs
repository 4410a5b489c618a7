//! Work on all cores where the feature `parallel` allows it.

pub(super) use crate::engine::map_if;

/// Does two jobs, side by side if they are `large`. The first stays on this thread.
#[cfg(any(feature = "csv", feature = "parquet"))]
pub(super) fn beside<A, B: Send>(
    large: bool,
    here: impl FnOnce() -> A,
    there: impl FnOnce() -> B + Send,
) -> (A, B) {
    #[cfg(feature = "parallel")]
    // This thread need not be the pool's, and would then be a second one.
    if large && rayon::current_num_threads() > 1 {
        let mut second = None;
        let first = rayon::in_place_scope(|scope| {
            scope.spawn(|_| second = Some(there()));
            here()
        });
        return (first, second.expect("a scope waits for its jobs"));
    }
    let _ = large;
    (here(), there())
}

/// How many blocks to work on at a time.
#[cfg(feature = "csv")]
pub(super) fn blocks_per_round() -> usize {
    #[cfg(feature = "parallel")]
    return 4 * rayon::current_num_threads().min(32);
    #[cfg(not(feature = "parallel"))]
    1
}

/// So many rows are read or written sooner than threads are started.
#[cfg(feature = "arrow")]
pub(super) const FEW_ROWS: usize = 10_000;
