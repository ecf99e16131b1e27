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
//! The crate has five layers, and each uses only those before it: the `machine`, the `engine`s that
//! execute its instructions, what can `watch` a run, the [`Debugger`], and the command line, `cli`.
//! Only the last uses files or the terminal, and it is left out without the feature of its name.
//!
//! Invariants: nothing that a guest does crashes the host, or reaches past its three streams.
//!
//! When the translator first starts, it installs a handler for SIGSEGV, which passes on any fault
//! that is not its own.

#![cfg_attr(not(test), warn(clippy::disallowed_methods))]
// The front ends use more of the lower layers than the library offers.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

#[cfg(feature = "cli")]
#[allow(clippy::disallowed_methods)]
pub mod cli;
mod debug;
mod engine;
mod machine;
#[cfg(feature = "playground")]
pub mod playground;
mod watch;

pub use debug::commands::{Debugger, Reply};
pub use debug::session::Host;
pub use engine::{Engine, EngineUsed};
pub use machine::elf::LoadError;
pub use machine::fault::{Access, Cause};
pub use machine::streams::Streams;
pub use watch::check::{Checks, Finding, Leak, Tag};
pub use watch::profile::Profile;
pub use watch::run::{Fault, Limit, Location, Options, Outcome, Program, Report, Warning};
