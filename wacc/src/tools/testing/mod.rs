//! The test runner: it judges programs by their header comments, with our compiler or the user's.
//!
//! [`discover`] lists the tests, a `Runner` turns each into a `Record`, and `summary` and
//! `junit` turn records into text. Nothing here prints.
//!
//! Invariants: tests share nothing, so one that hangs, crashes or panics fails alone. Whatever a
//! test prints is bounded, and is escaped before it is shown. Assembly for arm32 reads no file of the host.

pub(crate) mod assembly;
mod compiler;
mod diff;
pub(crate) mod discover;
mod execution;
mod expectation;
pub(crate) mod header;
mod host;
pub(crate) mod junit;
mod keep;
mod native;
pub(crate) mod pattern;
mod process;
mod record;
mod runner;
mod scratch;
mod script;
pub(crate) mod summary;
mod target;
mod text;

pub(crate) use compiler::Compiler;
pub(crate) use host::STOP_SIGNALS;
pub(crate) use record::{Hint, Record, Stage};
pub(crate) use runner::{Backend, Runner};
pub(crate) use script::Script;
pub(crate) use target::{TARGET_FILE, Target};
