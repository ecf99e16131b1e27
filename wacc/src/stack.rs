//! Room on the host's stack for the stages that recurse over a program.
//!
//! The parser bounds nesting, and a deep program is handled on a thread whose stack fits it. An
//! ordinary program stays on the caller's thread, and pays nothing.

use std::{panic, thread};

use crate::diagnostics::{Code, Diagnostic};
use crate::syntax::Span;

/// Nesting beyond this is a syntax error.
pub(crate) const MAX_DEPTH: u32 = 2_000;

/// Nesting up to this fits on the stack of any ordinary thread.
pub(crate) const SHALLOW_DEPTH: u32 = 24;

/// One level can hold an operator of each precedence, and an unoptimised build has large frames.
const BYTES_PER_LEVEL: usize = 48 << 10;
const BASE_BYTES: usize = 2 << 20;

/// The host would not start the thread. That says nothing of whether the program is valid.
#[derive(Debug, thiserror::Error)]
#[error("the program nests deeply, and this machine would not start a thread with room for it")]
pub(crate) struct NoRoom;

impl From<NoRoom> for Diagnostic {
    fn from(error: NoRoom) -> Self {
        Code::NoRoom
            .at(Span::of(0, 0), error.to_string())
            .note("raise `ulimit -v` or `ulimit -u`, or move the inner part into a function")
    }
}

/// Runs `stage` on a stack with room to recurse through `depth` levels of nesting.
pub(crate) fn with_room_for<T: Send>(
    depth: u32,
    stage: impl FnOnce() -> T + Send,
) -> Result<T, NoRoom> {
    if depth <= SHALLOW_DEPTH {
        return Ok(stage());
    }
    thread::scope(|scope| {
        let builder = thread::Builder::new();
        let builder = builder.stack_size(BASE_BYTES + depth as usize * BYTES_PER_LEVEL);
        let result = builder.spawn_scoped(scope, stage).or(Err(NoRoom))?.join();
        Ok(result.unwrap_or_else(|payload| panic::resume_unwind(payload)))
    })
}
