//! Room on the host's stack for the stages that recurse over a program.
//!
//! The parser bounds nesting, and a deep program is handled on a thread whose stack fits it. An
//! ordinary program stays on the caller's thread, and pays nothing.

use std::{panic, thread};

/// Nesting beyond this is a syntax error.
pub(crate) const MAX_DEPTH: u32 = 2_000;

/// Nesting up to this fits on the stack of any ordinary thread.
pub(crate) const SHALLOW_DEPTH: u32 = 24;

/// One level can hold an operator of each precedence, and an unoptimised build has large frames.
const BYTES_PER_LEVEL: usize = 48 << 10;
const BASE_BYTES: usize = 2 << 20;

/// Runs `stage` on a stack with room to recurse through `depth` levels of nesting.
pub(crate) fn with_room_for<T: Send>(depth: u32, stage: impl FnOnce() -> T + Send) -> T {
    if depth <= SHALLOW_DEPTH {
        return stage();
    }
    thread::scope(|scope| {
        thread::Builder::new()
            .stack_size(BASE_BYTES + depth as usize * BYTES_PER_LEVEL)
            .spawn_scoped(scope, stage)
            .expect("the host has no memory left for a stack")
            .join()
            .unwrap_or_else(|payload| panic::resume_unwind(payload))
    })
}
