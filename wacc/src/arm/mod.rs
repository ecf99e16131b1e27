//! The back end: from the IR to ARMv6 assembly that follows the AAPCS.
//!
//! A function becomes [machine code](code) over virtual registers, and the later stages rewrite
//! that in place. The flags are never live from one block to the next, and nothing that the
//! register allocator inserts changes them, so it need not know that they exist.

mod allocate;
mod code;
mod emit;
pub(crate) mod frame;
mod homes;
pub(crate) mod known;
pub(crate) mod layout;
mod liveness;
pub(crate) mod peephole;
pub(crate) mod predicate;
mod print;
pub(crate) mod rename;
mod runtime;
mod select;

pub(crate) use allocate::Allocator;
pub(crate) use code::Code;
pub(crate) use emit::emit;
pub(crate) use select::select;
