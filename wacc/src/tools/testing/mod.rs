//! The test runner: it judges programs by their header comments, with our compiler or the user's.
//!
//! [`discover`] lists the tests, a `Runner` turns each into a `Record`, and `summary` and
//! `junit` turn records into text. Nothing here prints.
//!
//! Invariants: tests share nothing, so one that hangs, crashes or panics fails alone. Whatever a
//! test prints is bounded, and is escaped before it is shown. Assembly from the user's compiler
//! reads no file of the host.

pub(crate) mod assembly;
mod compiler;
mod diff;
pub(crate) mod discover;
mod execution;
pub(crate) mod header;
mod host;
pub(crate) mod junit;
pub(crate) mod pattern;
mod process;
mod record;
mod runner;
mod scratch;
mod script;
pub(crate) mod summary;
mod text;

pub(crate) use compiler::Compiler;
pub(crate) use host::STOP_SIGNALS;
pub(crate) use record::Record;
pub(crate) use runner::Runner;
