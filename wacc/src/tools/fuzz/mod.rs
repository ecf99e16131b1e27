//! Programs with known behaviour on which to test a compiler, and the shrinking of one that fails.
//!
//! The [`Oracle`] says what a program should do. A [`Suite`] takes programs from three sources:
//! `probes.txt` aims at the places where compilers break, `invalid.txt` breaks one rule at a time,
//! and `random` makes what nobody thought of.
//!
//! Invariant: a seed gives the same programs on every host, so no draw depends on the size of `usize`.

mod features;
mod random;
mod reference;
mod sample;
mod shrink;
mod suite;
mod template;
#[cfg(test)]
mod tests;

pub(crate) use features::{Feature, Features};
pub use reference::End;
pub(crate) use sample::Oracle;
pub use sample::Sample;
pub(crate) use shrink::{Judge, shrink};
pub(crate) use suite::Suite;

/// A number less than `bound`.
fn below(random: &mut fastrand::Rng, bound: usize) -> usize {
    random.u32(..bound as u32) as usize
}
