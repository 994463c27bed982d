//! Work on several threads, or on the calling thread where no others can start.
//!
//! A thread that waits here takes up other work. So hold no lock across a call, and make none
//! while a `LazyLock` or a `OnceLock` is being filled.

use std::hint::black_box;
use std::sync::LazyLock;

use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

/// The address space that a thread may take. Beside its stack, glibc maps 128 MB to give it a heap.
const ROOM_FOR_A_THREAD: usize = 160 << 20;

static POOL: LazyLock<Option<ThreadPool>> = LazyLock::new(|| start(wanted()));

/// The results of `work`, in the order of the items.
pub(crate) fn map<T: Send, R: Send>(
    items: impl IntoIterator<Item = T>,
    work: impl Fn(T) -> R + Sync,
) -> Vec<R> {
    let items: Vec<T> = items.into_iter().collect();
    let in_parallel = |items: Vec<T>| items.into_par_iter().with_max_len(1).map(&work).collect();
    if items.len() > 1 {
        if is_in_a_pool() {
            return in_parallel(items);
        }
        if let Some(pool) = &*POOL {
            return pool.install(|| in_parallel(items));
        }
    }
    items.into_iter().map(work).collect()
}

/// The results of two pieces of work. The second stays on this thread, where it can reuse the
/// memory that the caller has freed.
pub(crate) fn join<A: Send, B: Send>(
    one: impl FnOnce() -> A + Send,
    other: impl FnOnce() -> B + Send,
) -> (A, B) {
    if is_in_a_pool() {
        return rayon::join(one, other);
    }
    let Some(pool) = &*POOL else {
        return (one(), other());
    };
    let mut first = None;
    let second = pool.in_place_scope(|scope| {
        scope.spawn(|_| first = Some(one()));
        other()
    });
    (first.expect("a scope waits for its work"), second)
}

/// A caller that runs in a pool of its own keeps the work there.
fn is_in_a_pool() -> bool {
    rayon::current_thread_index().is_some()
}

/// One thread for each core, or as many as rayon's variable says.
fn wanted() -> usize {
    let cores = || std::thread::available_parallelism().map_or(1, usize::from);
    let asked = std::env::var("RAYON_NUM_THREADS").ok();
    asked
        .and_then(|text| text.parse().ok())
        .filter(|&count| count > 0)
        .unwrap_or_else(cores)
}

fn start(threads: usize) -> Option<ThreadPool> {
    if threads < 2 || !is_room_for(threads) {
        return None;
    }
    ThreadPoolBuilder::new().num_threads(threads).build().ok()
}

/// Under a limit on memory, threads that only just start would leave none for their work, and a
/// failed allocation ends the process. So the room is first reserved, untouched, and given back.
pub(crate) fn is_room_for(threads: usize) -> bool {
    let reserve = |_| {
        let mut room = Vec::<u8>::new();
        room.try_reserve_exact(ROOM_FOR_A_THREAD).map(|()| room)
    };
    black_box((0..threads).map(reserve).collect::<Result<Vec<_>, _>>()).is_ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_their_order_however_the_calls_nest() {
        let row = |i: u32| join(|| map(0..i, |j| j * j), || i);
        let expected = |i: u32| ((0..i).map(|j| j * j).collect(), i);
        assert_eq!(map(0..40, row), (0..40).map(expected).collect::<Vec<_>>());
    }

    #[test]
    fn a_pool_of_the_callers_keeps_the_work() {
        let pool = ThreadPoolBuilder::new().num_threads(3).build().unwrap();
        let is_inside = |_| pool.current_thread_index().is_some();
        assert_eq!(pool.install(|| map(0..9, is_inside)), [true; 9]);
    }
}
