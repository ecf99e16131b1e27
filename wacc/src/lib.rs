//! An optimising compiler for the WACC language.
//!
//! [`build`] takes source text to a static ARMv6 Linux executable, in memory. [`check`],
//! [`assembly`] and [`object`] stop earlier. All four are safe on any thread, however deeply the
//! program nests. The text must be shorter than 4 GiB.
//!
//! ```
//! let source = wacc::Source::new("hello.wacc", r#"begin println "hello" end"#);
//! let executable = wacc::build(&source, wacc::Options::default())?;
//! assert!(executable.starts_with(b"\x7fELF"));
//! # Ok::<(), wacc::Error>(())
//! ```

#![forbid(unsafe_code)]

mod analysis;
mod arm;
mod cli;
mod codegen;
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

pub use analysis::Rejection;
pub use armasm::source::Source;
pub use cli::main;
pub use codegen::OptLevel;
pub use diagnostics::Phase;
pub use driver::{Error, Options, assembly, build, check, object};
pub use edition::{Edition, UnknownEdition};
