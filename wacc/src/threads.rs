//! The compiler's two uses of threads, neither of which it needs: a larger stack, and more cores.
//!
//! The parser bounds nesting, and a deep program is handled on a thread whose stack fits it. An
//! ordinary program stays on the caller's thread, and pays nothing.
#![allow(clippy::disallowed_methods)]

use std::{panic, thread};

use crate::diagnostics::{Code, Diagnostic};
use crate::syntax::Span;

const HAS_THREADS: bool = !cfg!(target_family = "wasm");

/// Nesting beyond this is a syntax error.
pub(crate) const MAX_DEPTH: u32 = if HAS_THREADS { 2_000 } else { SHALLOW_DEPTH };

/// Nesting up to this fits on the stack of any ordinary thread. WebAssembly has only the one, but its
/// frames are small.
pub(crate) const SHALLOW_DEPTH: u32 = if HAS_THREADS { 24 } else { 200 };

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

/// Applies `work` to each item, with some `Scratch` to reuse, and on several cores if `is_large`.
pub(crate) fn map<Item: Sync, Scratch: Default, Output: Send>(
    items: &[Item],
    is_large: bool,
    work: impl Fn(&mut Scratch, &Item) -> Output + Sync,
) -> Vec<Output> {
    #[cfg(feature = "cli")]
    if is_large && items.len() > 1 {
        use rayon::prelude::*;
        // The C library reserves 64 MiB of addresses for each thread's heap, so under `ulimit -v` a
        // thread for each core of a large machine would leave none.
        let threads = thread::available_parallelism().map_or(1, |cores| cores.get().min(4));
        if let Ok(pool) = rayon::ThreadPoolBuilder::new().num_threads(threads).build() {
            return pool.install(|| items.par_iter().map_init(Scratch::default, &work).collect());
        }
    }
    let (mut scratch, _) = (Scratch::default(), is_large);
    items.iter().map(|item| work(&mut scratch, item)).collect()
}
