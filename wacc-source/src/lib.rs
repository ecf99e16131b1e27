//! What every tool of the toolchain shares: [`Source`] text, and a [`Diagnostic`] about it.
//!
//! With the default feature `cli` it also reads and writes `files`, and talks to the `terminal`.
//! This crate knows no other part of the toolchain.
//!
//! ```
//! use wacc_source::{Diagnostic, Severity, Source, Span};
//!
//! let source = Source::new("prog.s", "nop\nmvo r0, #42");
//! let error = Diagnostic::new(Severity::Error, Span::of(4, 3), "unknown instruction");
//! let text = error.help("did you mean `mov`?").render(&source, false);
//! assert!(text.contains("prog.s:2:1"));
//! ```
#![forbid(unsafe_code)]
#![cfg_attr(not(test), warn(clippy::disallowed_methods))]

mod diagnostic;
mod encoding;
#[cfg(feature = "cli")]
#[allow(clippy::disallowed_methods)]
pub mod files;
mod lookalike;
mod printable;
mod refusal;
mod render;
mod source;
#[cfg(feature = "cli")]
#[allow(clippy::disallowed_methods)]
pub mod terminal;

pub use diagnostic::{Diagnostic, Edit, Fix, Kind, Label, Severity};
pub use encoding::{Encoding, SUBSTITUTE};
pub use lookalike::Lookalike;
pub use printable::{printable, printable_lines};
pub use render::Drawing;
pub use source::{Position, Source, Span};
