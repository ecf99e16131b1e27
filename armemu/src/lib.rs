//! An emulator for static ARMv6K Linux programs.
//!
//! Load a [`Program`], [run](Program::run) it with [`Options`] and [`Streams`], and read the
//! [`Report`]. Runs share nothing, so any number may go on at once on different threads.
//!
//! ```no_run
//! use armemu::{Options, Program, Streams};
//!
//! let elf = std::fs::read("hello")?;
//! let (mut input, mut output, mut error) = (std::io::empty(), Vec::new(), Vec::new());
//! let streams = Streams::new(&mut input, &mut output, &mut error);
//! let report = Program::load(&elf, &["hello"])?.run(&Options::default(), streams)?;
//! assert_eq!(report.outcome.exit_code(), 0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Two engines share one processor state and one memory. The interpreter defines what every
//! instruction does and reports every fault. On x86-64 Linux a translator takes over hot code, and
//! hands back whatever is rare or goes wrong.
//!
//! Invariants: both engines give the same output, outcome and count. Nothing that a guest does
//! crashes the host or reaches past its three streams. Only [`cli`], and the debugger that it
//! opens, use the terminal.
//!
//! When the translator first starts, it installs a handler for SIGSEGV, which passes on any fault
//! that is not its own.

mod check;
pub mod cli;
mod cpu;
mod debug;
mod debuginfo;
mod elf;
mod engine;
#[cfg(feature = "internals")]
pub mod internals;
mod interp;
#[cfg(translator)]
mod jit;
mod linux;
mod memory;
mod options;
mod outcome;
mod profile;
mod program;
mod semantics;
mod stack;
mod stop;
mod trace;

pub use check::{Checks, Finding, Leak, Place, Tag};
pub use elf::LoadError;
pub use options::{Engine, Options, Streams};
pub use outcome::{Access, Cause, Fault, Limit, Location, Outcome, Report, Warning};
pub use profile::Profile;
pub use program::Program;
