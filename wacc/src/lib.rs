//! An optimising compiler for the WACC language.

#![forbid(unsafe_code)]

mod analysis;
mod diagnostics;
mod edition;
mod sema;
mod stack;
mod syntax;

pub use analysis::Rejection;
pub use diagnostics::Phase;
pub use edition::{Edition, UnknownEdition};
#[doc(hidden)]
pub use {analysis::analyse, sema::typed};
