//! The optimiser: one file a pass, whose order `passes.rs` gives.
//!
//! Every pass takes and leaves a function that the IR's verifier accepts. A run-time error is behaviour,
//! so no pass drops a check that can fail, or moves one past another check or a call. Nor does one
//! read memory where the source would not have, unless that is proved safe.

mod base_case;
pub(crate) mod chains;
pub(crate) mod clamp;
mod copy;
pub(crate) mod dead_code;
pub(crate) mod flow;
mod fold;
pub(crate) mod hoist;
pub(crate) mod inline;
pub(crate) mod number;
pub(crate) mod peel;
pub(crate) mod ranges;
pub(crate) mod sets;
pub(crate) mod strength;
pub(crate) mod tail_recursion;
#[cfg(test)]
mod tests;
pub(crate) mod thread;
pub(crate) mod unroll;
