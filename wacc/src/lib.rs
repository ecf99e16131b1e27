//! An optimising compiler for the WACC language.
//!
//! [`build`] takes source text to a static ARM Linux executable, in memory. [`check`],
//! [`assembly`] and [`object`] stop earlier. All four are safe on any thread, however deeply the
//! program nests. The text must be shorter than 4 GiB. [`diagnose`] and [`format()`] serve editors.
//!
//! Without the default feature `cli`, the crate does no I/O and needs no thread.
//!
//! ```
//! use armemu::{Program, Streams};
//! use wacc::{Edition, Options, Phase, Source};
//!
//! let source = Source::new("double.wacc", "begin int n = 0; read n; println 2 * n end");
//! let executable = wacc::build(&source, Options::default())?;
//!
//! let (mut input, mut output, mut error) = ("21".as_bytes(), Vec::new(), Vec::new());
//! let streams = Streams::new(&mut input, &mut output, &mut error);
//! Program::load(&executable, &["double"])?.run(&Default::default(), streams)?;
//! assert_eq!(output, b"42\n");
//!
//! // A rejection displays as a terminal shows it.
//! let wrong = Source::new("wrong.wacc", "begin exit true end");
//! let rejection = wacc::check(&wrong, Edition::E2023).unwrap_err();
//! assert_eq!(rejection.phase(), Phase::Semantic);
//! assert!(rejection.to_string().contains("wrong.wacc:1:12"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![forbid(unsafe_code)]
#![cfg_attr(not(test), warn(clippy::disallowed_methods))]
// The command uses more of the compiler than the library offers.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod analysis;
mod arm;
#[cfg(feature = "cli")]
#[allow(clippy::disallowed_methods)]
mod cli;
mod diagnostics;
mod driver;
mod edition;
mod foreign;
mod functions;
#[cfg(feature = "internals")]
pub mod internals;
mod ir;
mod lower;
mod opt;
mod options;
mod passes;
#[cfg(feature = "playground")]
pub mod playground;
mod sema;
mod syntax;
mod threads;
mod thresholds;
mod tools;

pub use analysis::{Rejection, diagnose};
pub use armasm::isa::Processor;
#[cfg(feature = "cli")]
pub use cli::main;
pub use diagnostics::{Message, Phase};
pub use driver::{Error, assembly, build, check, object};
pub use edition::{Edition, UnknownEdition};
pub use options::{OptLevel, Options};
pub use tools::format::format;
pub use wacc_source::Source;
