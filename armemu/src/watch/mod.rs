//! A [`run`] from its start to its report, and what can watch it on the way: the checker, the
//! profiler and the tracer.
//!
//! Invariant: an observer that was not asked for costs nothing.

pub(crate) mod check;
mod observers;
pub(crate) mod profile;
pub(crate) mod run;
mod trace;
