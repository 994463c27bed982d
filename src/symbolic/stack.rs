//! Finds room for deep recursion, and says when it is used up.

use std::cell::Cell;
use std::thread;

use crate::threads;

/// The deepest input that the parser admits needs more stack than a thread has by default.
const DEEP: usize = 128 << 20;
/// What is used of the caller's own stack. Rust gives a thread twice as much.
const SHALLOW: usize = 1 << 20;

thread_local! {
    /// Where the task began on the stack, and how far from there it may go.
    static ROOM: Cell<(usize, usize)> = const { Cell::new((0, usize::MAX)) };
    static RAN_OUT: Cell<bool> = const { Cell::new(false) };
}

fn here() -> usize {
    let marker = 0_u8;
    std::ptr::from_ref(&marker).addr()
}

pub(super) fn has_room() -> bool {
    let (start, room) = ROOM.get();
    let has_room = start.abs_diff(here()) < room;
    RAN_OUT.set(RAN_OUT.get() || !has_room);
    has_room
}

/// Runs `task` here, and lets it use `room` bytes of stack from this point on.
pub(super) fn within<T>(room: usize, task: impl FnOnce() -> T) -> T {
    let outer = ROOM.replace((here(), room));
    let result = task();
    ROOM.set(outer);
    result
}

/// Runs `task` on a thread with a deep stack, or on this one if no other can start.
pub(super) fn with_deep_stack<T: Send>(task: impl FnOnce() -> T + Send) -> T {
    let mut task = Some(task);
    let mut run = |room| within(room, task.take().expect("the task runs once"));
    let elsewhere = thread::scope(|scope| {
        // The stack takes as much address space as a second thread would.
        threads::is_room_for(2).then_some(())?;
        let builder = thread::Builder::new().stack_size(DEEP);
        Some(builder.spawn_scoped(scope, || run(DEEP / 2)).ok()?.join())
    });
    match elsewhere {
        Some(outcome) => outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        None => run(SHALLOW),
    }
}

/// As [`with_deep_stack`], for a task that usually takes less time than starting a thread does.
/// It is tried here first, and run again if it ran out of room.
pub(super) fn with_enough_stack<T: Send>(task: impl Fn() -> T + Sync) -> T {
    RAN_OUT.set(false);
    let result = within(SHALLOW / 8, &task);
    if RAN_OUT.get() {
        with_deep_stack(&task)
    } else {
        result
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::symbolic::syntax::parse;

    #[test]
    fn nesting_past_the_room_is_refused() {
        let source = format!("{}1{} = 1 by algebra", "(".repeat(100), ")".repeat(100));
        assert!(with_deep_stack(|| parse(&source)).is_ok());
        let refusal = within(4096, || parse(&source)).unwrap_err();
        assert!(refusal.to_string().contains("the memory at hand"));
    }

    #[test]
    fn a_task_that_runs_out_of_room_is_run_again() {
        fn descend(levels: u32) -> bool {
            let frame = std::hint::black_box([0_u8; 4096]);
            levels == 0 || has_room() && descend(levels - 1) && std::hint::black_box(&frame)[0] == 0
        }
        let caller = thread::current().id();
        let run =
            |levels| with_enough_stack(|| (descend(levels), thread::current().id() == caller));
        assert_eq!(
            [run(1), run(1000), run(1)],
            [(true, true), (true, false), (true, true)]
        );
    }
}
