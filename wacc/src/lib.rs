//! An optimising compiler for the WACC language.
//!
//! [`build`] takes source text to a static ARMv6 Linux executable, in memory. [`check`],
//! [`assembly`] and [`object`] stop earlier. All four are safe on any thread, however deeply the
//! program nests. The text must be shorter than 4 GiB.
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

mod analysis;
mod arm;
mod cli;
mod codegen;
mod depth;
mod diagnostics;
mod driver;
mod edition;
mod foreign;
mod format;
#[cfg(feature = "internals")]
pub mod internals;
mod ir;
mod lower;
mod lsp;
mod opt;
mod sema;
mod stack;
mod syntax;
mod testing;
mod thresholds;

pub use analysis::Rejection;
pub use armasm::source::Source;
pub use cli::main;
pub use codegen::OptLevel;
pub use diagnostics::Phase;
pub use driver::{Error, Options, assembly, build, check, object};
pub use edition::{Edition, UnknownEdition};
