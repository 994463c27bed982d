//! MPFR keeps constants and scratch space for each thread, and asks that they be freed at its end.

use rug::float::{FreeCache, free_cache};

struct FreeOnDrop;

impl Drop for FreeOnDrop {
    fn drop(&mut self) {
        free_cache(FreeCache::Local);
    }
}

/// To be called wherever MPFR may fill a cache, since the thread may be any caller's.
pub(crate) fn free_when_the_thread_ends() {
    thread_local! {
        static GUARD: FreeOnDrop = const { FreeOnDrop };
    }
    // This fails only in a thread that is already ending.
    let _ = GUARD.try_with(|_| {});
}
