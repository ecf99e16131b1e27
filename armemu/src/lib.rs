//! An emulator for static ARMv6K Linux programs.
//!
//! Load a [`Program`], [run](Program::run) it with [`Options`] and [`Streams`], and read the
//! [`Report`]. Runs share nothing, so any number may go on at once on different threads.
//!
//! ```
//! use armasm::source::Source;
//! use armemu::{Options, Outcome, Program, Streams};
//!
//! let text = r#"
//!         .global main
//! main:   push {r4, lr}
//!         adr r0, greeting
//!         bl puts
//!         mov r0, #42
//!         pop {r4, pc}
//! greeting:
//!         .asciz "hello"
//! "#;
//! let source = Source::new("hello.s", text);
//! let bytes = armasm::assemble(&armasm::parse(&source).unwrap()).unwrap();
//! let object = armlink::Input { name: "hello.o", bytes: &bytes };
//! let elf = armlink::link(&[object], &Default::default()).unwrap().bytes;
//!
//! let mut options = Options::default();
//! options.max_steps = Some(10_000);
//! let (mut input, mut output, mut error) = (std::io::empty(), Vec::new(), Vec::new());
//! let streams = Streams::new(&mut input, &mut output, &mut error);
//! let report = Program::load(&elf, &["hello"])?.run(&options, streams)?;
//!
//! assert_eq!(report.outcome, Outcome::Exited(42));
//! assert_eq!(output, b"hello\n");
//! # Ok::<(), armemu::LoadError>(())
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

mod alarm;
mod alignment;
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
#[cfg_attr(not(translator), path = "jit/absent.rs")]
mod jit;
mod linux;
mod memory;
mod options;
mod outcome;
mod profile;
mod program;
mod runtime;
mod semantics;
mod stop;
mod trace;

pub use check::{Checks, Finding, Leak, Tag};
pub use elf::LoadError;
pub use options::{Engine, Options, Streams};
pub use outcome::{Access, Cause, Fault, Limit, Location, Outcome, Report, Warning};
pub use profile::Profile;
pub use program::Program;
